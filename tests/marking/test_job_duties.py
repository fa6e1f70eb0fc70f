"""A part of the job needs only its own duties: a made-up one is read, marked and dealt with no other change."""

import pytest

from game.rules.events import EventKind
from game.rules.job_parts import JobPart
from game.tables import event_text
from game.training.duties import registry
from game.training.duties.buttons import Button, Row
from game.training.duties.duty import Fault, Kind
from game.training.duties.job_duty import EventDuty, StopForTheFloor
from game.training.duties.moves import Verb
from game.training.duties.props import Tag
from game.ui.screens.desk.commentary import moments_of
from tests.support.dealer import deal_until, moves_by_keys, stage
from tests.support.marking import Case, check, round_of
from tests.support.rounds import noted_from

SPILLS = EventKind(JobPart.CHEATS, "seat SEAT spills AMOUNTS")
WIPE = Verb("wipe SEAT AMOUNT", "wipe {place}", "wiped {place}")


class Notice(StopForTheFloor):
    job_part, events, floor_says = JobPart.CHEATS, (SPILLS,), "Wipe it up."

    @classmethod
    def stray(cls, move, so_far):
        return Fault(Kind.PROCEDURE, "A false alarm.")


class Wipe(EventDuty):
    job_part, events, verbs = JobPart.CHEATS, (SPILLS,), (WIPE,)

    @classmethod
    def buttons(cls, table):
        yield Button("Wipe", "w", Row.MORE, lambda aim: WIPE(aim.seat, amount=aim.amount), takes_amount=True)

    def set_up(self, point, step):
        self.move = WIPE(self.place, amount=sum(self.event.amounts))

    def props(self, done):
        if self not in done:
            yield Tag(self.place, "A spill", name="spill", move=self.move)


@pytest.fixture(autouse=True)
def _registered(monkeypatch):
    monkeypatch.setattr(registry, "all_duties", lambda: [*registry.DUTIES, Notice, Wipe])
    monkeypatch.setattr(event_text, "KINDS", [SPILLS])


def spilling(moment):
    more = f"parts: [cheats]\nevents: [seat 1 spills 5 2.50 at {moment}]"
    return round_of("triple-luck", "9c 9d", "blackjack: 10 | Ks 9d | stand", more=more)


MINE, PUT_RIGHT = "cheats dealing", "floor, wipe 1 7.50"
AT_THE_END = "cheats procedure payouts", "no more bets, turn dealer, size 1 blackjack"


@pytest.mark.parametrize(
    "case",
    [
        Case(spilling("start"), MINE, f"{PUT_RIGHT}, card 1"),
        Case(spilling("card 2"), MINE, f"card 1, {PUT_RIGHT}, card dealer"),
        Case(spilling("card 2"), MINE, "card 1, card dealer, card 1", "procedure@2", says="did not call the floor"),
        Case(spilling("card 2"), MINE, f"card 1, card dealer, {PUT_RIGHT}, card 1", "procedure@2"),
        Case(spilling("card 2"), MINE, "card 1, wipe 1 7.50, card dealer", "procedure@2"),
        Case(spilling("card 3"), MINE, f"card 1, floor, card dealer, {PUT_RIGHT}", "procedure@2", says="false alarm"),
        Case(spilling("card 2"), "dealing", "floor, card 1, card dealer", says="No payout needs the floor"),
        Case(spilling("end"), AT_THE_END[0], f"{AT_THE_END[1]}, clear, {PUT_RIGHT}"),
        Case(spilling("end"), AT_THE_END[0], f"{AT_THE_END[1]}, clear, no more bets, card 1", "procedure@5"),
        Case(spilling("end"), "cheats", PUT_RIGHT),
    ],
    ids=lambda case: case.dealt,
)
def test_an_event_is_marked_and_one_slip_is_one_error(case):
    check(case)


@pytest.mark.parametrize("moment", ["start", "turn 1", "end"])
def test_its_props_its_menu_and_the_ruling_are_in_deal(driver, moment):
    screen = stage(driver, spilling(moment))
    dealing = screen.dealing
    deal_until(driver, "floor")
    assert driver.sees("A spill")
    moves_by_keys(driver, "floor")
    driver.settle()
    assert driver.sees("Wipe it up.")
    driver.click("Felt: spill") if moment == "start" else moves_by_keys(driver, "wipe 1 7.50")
    driver.settle()
    assert not driver.sees("A spill")
    assert (dealing.marker.findings.errors, dealing.is_over) == ([], moment == "end")
    assert any(each.showing.props for each in moments_of(noted_from(spilling(moment))))
