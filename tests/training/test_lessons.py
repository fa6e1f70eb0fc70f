"""Practice marks nothing that the table's lesson has not taught, and the lesson says only what is true of the table.

`LESSON_ROUNDS=500` compares more rounds of Practice.
"""

import os
import re
from functools import cache

import pytest

from game.rules import steps, wagers
from game.rules.bets import bet_faults
from game.rules.money import dollars
from game.rules.round_records import Replay
from game.tables.library import Library
from game.training.dealing import sitting
from game.training.dealing.sitting import DealSitting, Level, RareHands, Setup
from game.training.duties import registry
from game.training.duties.bets import CheckBets
from game.training.duties.calls import CallTheHand
from game.training.duties.duty import Duty, Stage
from game.training.duties.floor import CallTheFloor
from game.training.duties.moves import Verb
from game.training.duties.settle import PAY, SIZE
from game.training.lessons.lesson import lesson_for
from tests.support.rounds import table_from

ROUNDS = int(os.environ.get("LESSON_ROUNDS", "10"))
SHIPPED = [entry.key for entry in Library().tables if entry.shipped]
OWN = {
    "one deck, strict": """{game: triple-luck, decks: 1, smallest_chip: 1, limits: {min: 15, max: 50, side_max: 5},
        floor_above: 60, rules: {dealer_hits_soft_17: no, blackjack_pays: "6:5", double_on: 10-11, surrender: yes,
        double_after_split: no, max_hands: 2}, wagers: {lucky-ladies: Ours, triple-luck: Wide},
        paytables: [{id: Ours, wager: lucky-ladies, lines: {Suited 20: 12, Any 20: 9 to 2}},
                    {id: Wide, wager: triple-luck, lines: {6-7-8: 40}}]}""",
    "bare and silent": "{game: triple-luck, call_totals: no, limits: {min: 25, max: 25}}",
    "split aces stand": """{game: triple-attack, smallest_chip: 5, rules: {hit_split_aces: no}, floor_above: 100,
        limits: {side_min: 5}, wagers: {double-match-down: PT-FLT-TA-DM-01}}""",
    "every bust": """{game: split-to-double, rules: {any_bust_loses_bust_wager: no, max_hands: 2}, call_totals: no,
        jackpots: [{paytable: PT-BJS-LL-34, type: house, wager: 5, meter: 900}]}""",
    "nothing marked": """{game: triple-luck, smallest_chip: 1, chips: {blue: 1, yellow: 5, gray: 20, black: 100},
        wagers: {lucky-ladies: PT-FLT-LL-03}, jackpots: [{paytable: PT-BJS-LL-32, type: house, meter: 900}],
        procedure: {shuffle: no, burn: no, no_more_bets: no, lock_sensors: no, soft_both_ways: no,
                    settling_order: no, money_first: no, floor_call: no}}""",
    "quiet flush": """{game: high-card-flush, procedure: {shuffle: no, no_more_bets: no, set_flush: no,
        call_qualifier: no, settling_order: no, money_first: no}}""",
    "bare flush": "{game: high-card-flush, limits: {min: 10, max: 15}, rules: {dealing: dice-clockwise}}",
    "jackpot alone": """{game: high-card-flush, floor_above: 200,
        jackpots: [{paytable: PT-BJS-HCF-SF-06, type: house, wager: 2, meter: 7000}]}""",
}
every_table = pytest.mark.parametrize("name", [*SHIPPED, *OWN])


@cache
def lesson_at(name):
    table = table_from(OWN.get(name, name))
    return table, lesson_for(table)


def text_of(name, part=""):
    table, parts = lesson_at(name)
    return " ".join(" ".join([each.heading, *each.paragraphs(table)]) for each in parts if each.id.startswith(part))


def asked(duties, record):
    """Each kind of thing that these duties ask. A paytable's lines are one kind: the drills teach the figures."""
    table, kinds = record.table, set()
    for duty in duties:
        name, end = type(duty).__name__, duty.settlement
        if duty.is_waived:
            continue
        kinds.add((name, "no move" if not duty.move else "a move"))
        kinds.add(("move", (PAY if duty.move.verb is SIZE else duty.move.verb).form) if duty.move else (name,))
        if end:
            kinds |= {(end.wager, end.outcome, end.reason), ("doubled", bool(end.double)), ("split", bool(end.hand))}
            is_on_sight = table.is_side_wager(end.wager) and not wagers.named(end.wager).waits_for_dealer
            if table.is_blackjack and is_on_sight and duty.move and duty.stage > Stage.SIDE_WAGERS:
                kinds.add(("waits for the check",))
        else:
            kinds.add((name, duty.skill, bool(duty.move)))
        if duty.signal:
            kinds.add((duty.signal.play.action, "refused" if duty.signal.refusal else "allowed"))
        if isinstance(duty, CallTheHand):
            kinds.add(("call", re.sub(r"\d+", "N", duty.move.what)))
        if isinstance(duty, CallTheFloor):
            kinds.add(("floor", "a share" if duty.win.is_share else "a large payout"))
        if isinstance(duty, CheckBets) and duty.move and duty.skill == CheckBets.skill:
            seat = next(seat for seat in record.seats if seat.number == duty.place)
            opening = {wager: amount for wager, amount in seat.bets.items() if wager in table.opening_spots}
            fault = next(bet_faults(table, seat.bets_shown(opening, table.opening_spots)))
            kinds.add((fault.breach, table.is_side_wager(fault.wager)))
        if duty.title == "Shuffle the discards":
            kinds.add((duty.title,))
    return kinds


def taught(parts):
    """The last part has no guide, so it teaches nothing new."""
    scenes = (scene for part in parts if part.is_guided for scene in part.scenes)
    return set().union(*(asked(scene.duties, scene.record) for scene in scenes))


def practiced(table):
    dealt = DealSitting(table, Setup(Level.PRACTICE, players=6, rare_hands=RareHands.ALWAYS), 12, lambda: 0)
    kinds = set()
    for _ in range(ROUNDS):
        if not dealt.dealing.is_void:
            kinds |= asked(dealt.dealing.progress.script, dealt.dealing.record)
        dealt.next_round()
    return kinds


@every_table
def test_practice_marks_nothing_that_the_lesson_has_not_taught(name, monkeypatch):
    monkeypatch.setattr(sitting, "TRY_CHANCE", 0.3)
    table, parts = lesson_at(name)
    marked = practiced(table)
    assert len(marked) > 25
    assert marked - taught(parts) == set()
    assert asked(parts[-1].scenes[0].duties, parts[-1].scenes[0].record) - taught(parts) == set()


@every_table
def test_every_duty_is_done_and_its_rule_is_given(name):
    table, parts = lesson_at(name)
    done = {type(duty) for part in parts if part.is_guided for scene in part.scenes for duty in scene.duties}
    never_arise = (
        {CallTheFloor} if name in ("bare and silent", "bare flush", "quiet flush", "nothing marked") else set()
    )
    duties = set(registry.duties_at(table)) - never_arise
    assert {duty for duty in duties if duty.is_asked_at(table)} - done == set()
    assert [duty for duty in duties if duty.rule(table) not in text_of(name)] == []


@every_table
def test_every_wager_has_a_part_and_is_in_the_whole_round(name):
    table, parts = lesson_at(name)
    assert [part.wager for part in parts if part.wager] == list(table.paytables)
    [last] = parts[-1].scenes
    assert last.duties == last.script
    assert {wager for seat in last.record.seats for wager in seat.bets} >= table.paytables.keys()


@every_table
def test_the_parts_are_short_and_are_true_rounds_of_the_table(name):
    table, parts = lesson_at(name)
    assert len({part.id for part in parts}) == len(parts)
    assert max(part.moves for part in parts[:-1]) <= 12
    assert sum(part.moves for part in parts) <= 130
    for scene in (scene for part in parts for scene in part.scenes):
        assert scene.record.table == table
        assert not Replay(scene.record).finish().void
        marker = scene.dealt().marker
        for duty in marker.progress.script[scene.start : scene.stop]:
            if duty.move and duty in marker.progress.undone:
                marker.make(duty.move)
        assert (len(marker.progress.moves), marker.findings.errors) == (scene.moves, [])


@every_table
def test_every_dollar_figure_is_the_tables(name):
    table, _ = lesson_at(name)
    limits = table.limits
    figures = {limits.min, limits.max, limits.side_min, limits.side_max, table.floor_above}
    figures |= {5_00} if table.options.get("four_spot_limit") else set()
    prizes = {table.pays_text(wager, line) for wager, paytable in table.paytables.items() for line in paytable.lines}
    assert set(re.findall(r"\$[\d,.]*\d", text_of(name))) <= {*map(dollars, figures), *prizes}


@pytest.mark.parametrize(
    ("name", "said", "unsaid"),
    [
        ("triple-luck", ["pays 3 to 2", "adds the player's first two cards", "Draw for it even"], ["Break the habit"]),
        ("one deck, strict", ["pays 6 to 5", "$15 to $50", "$60", "shuffle the discards"], ["Queens wait", "sensor"]),
        ("bare and silent", [], ["side wagers", "7/17", "call it", "Bust Bonus", "Call the floor"]),
        (
            "triple-attack",
            ["no 10s", "pays 1 to 1", "Charlie", "22 is a push", "3 to 1", "5 to 1", "any number of cards", "at both"],
            ["Surrender"],
        ),
        (
            "split-to-double",
            ["equal bets", "pays 2 to 1", "simply beats you", "Any first two cards may be split", "surrender pushes"],
            ["means hit", "A hit or"],
        ),
        ("high-card-flush", ["Push every Raise", "Cut back", "A fold loses only the Ante"], ["dice", "lackjack"]),
        ("bare flush", ["dice"], ["Bonuses", "sensor"]),
    ],
)
def test_it_says_how_the_table_differs_and_nothing_of_other_tables(name, said, unsaid):
    text = text_of(name)
    assert [words for words in said if words not in text] == []
    assert [words for words in unsaid if words in text] == []


def test_a_new_duty_gets_a_part(monkeypatch):
    class ClearHands(Duty):
        step, label, key, heading = steps.CloseBets, "Clear hands", "\\", "Bets"
        verbs = (Verb("show hands", "show your empty hands", "showed your empty hands"),)

        @classmethod
        def rule(cls, table):
            return "Show the camera your empty hands."

    monkeypatch.setattr(registry, "DUTIES", [*registry.DUTIES[:4], ClearHands, *registry.DUTIES[4:]])
    table = table_from("high-card-flush")
    part = lesson_for(table)[-2]
    assert (part.heading, part.paragraphs(table)) == ("Clear hands", ["Show the camera your empty hands."])
    assert [str(duty.move) for scene in part.scenes for duty in scene.duties] == ["show hands"]
