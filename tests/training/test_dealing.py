"""The trainee's side of a round, without the window."""

from collections import Counter
from random import Random

import pytest

from game.rules import side_wagers
from game.rules.bets import Breach, bet_faults
from game.rules.settlements import Reason
from game.tables.library import Library
from game.training.dealing import audition
from game.training.dealing.marking import mark
from game.training.dealing.moves import DutyGroup, Move, Verb
from game.training.dealing.sitting import DealSitting, Level, RareHands, Setup
from game.training.dealing.tally import Tally
from game.training.dealing.verdicts import Mark
from game.training.dealing.wording import guide, question
from game.training.diagnosis import Settling, diagnose, missteps
from game.training.players import HABITS, SimulatedPlayer
from game.training.requests import bad_opening_bets
from game.training.staging import fits, stage_line
from tests.support.rounds import table_from

TABLES = {entry.key: entry.table for entry in Library().tables if entry.shipped}


class Clock:
    now = 0.0

    def __call__(self):
        return self.now


def dealt(table, rounds, on_task=lambda sitting, task: None, clock=None, **choices):
    """A sitting dealt without an error, and its finished rounds."""
    sitting, finished = DealSitting(table, Setup(Level.PRACTICE, **choices), 3, clock or Clock()), []
    while len(finished) < rounds:
        sitting.advance()
        while task := sitting.dealing.task:
            on_task(sitting, task)
            needs_floor = "call the floor" in guide(sitting.round, task).duty
            assert sitting.answer(Move(Verb.CALL_FLOOR) if needs_floor else task.right)[0].right
        if sitting.dealing.over:
            finished.append(sitting.round)
            shoe = sitting.round.shoe
            assert Counter(shoe.cards + shoe.discards) == Counter(table.game.deck * table.decks)
            sitting.next_round()
    return sitting, finished


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_every_task_has_words_and_no_other_plain_move_is_right(table):
    def check(sitting, task):
        assert question(sitting.round, task)
        assert all(guide(sitting.round, task))
        for verb in Verb:
            verdict = mark(sitting.round, task, Move(verb))
            if verdict.marks and verdict.right and verb is not Verb.CALL_FLOOR:
                assert Move(verb) == task.right or (verb is Verb.CALL_BUST and sitting.round.dealer.hands[0].is_bust)

    dealt(table, 8, check, players=4, rare_hands=RareHands.OFTEN)


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_each_known_misstep_is_wrong_and_is_diagnosed(table):
    _, rounds = dealt(table, 15, players=4, rare_hands=RareHands.ALWAYS, duties=frozenset())
    checked = 0
    for round in rounds:
        for settlement in round.settlements:
            bets = round.seats[settlement.seat].bets
            assert diagnose(table, settlement, bets, Settling.of(settlement)) is None
            for misstep in missteps(table, settlement, bets):
                assert diagnose(table, settlement, bets, misstep.settling).settling == misstep.settling
                checked += 1
    assert checked > 50


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_every_line_can_be_staged_from_cards_that_the_shoe_holds(table):
    random = Random(1)
    for wager, paytable in table.paytables.items():
        for line in paytable.lines_for(table.decks):
            staged = stage_line(table, wager, line, random)
            assert line in side_wagers.lines_made(table, wager, staged.cards, staged.dealer)
            assert fits(table, staged.cards + staged.dealer)


def test_a_line_that_the_shoe_cannot_make_is_not_staged():
    table = TABLES["triple-luck-double-deck"]
    assert stage_line(table, "triple-luck", table.paytables["triple-luck"].lines[0], Random(1)) is None


@pytest.mark.parametrize(
    ("table", "wanted"),
    [
        ("triple-attack", {Reason.CHARLIE, "Queen of Hearts Pair with Dealer Blackjack in Hearts"}),
        ("triple-luck", {"Three 8s, Suited", "Queen of Hearts Pair with Dealer Blackjack"}),
        ("high-card-flush", {"7-Card Straight Flush", Reason.TIE}),
    ],
)
def test_the_rare_hands_come_when_asked_for(table, wanted):
    _, rounds = dealt(TABLES[table], 250, players=1, rare_hands=RareHands.ALWAYS, duties=frozenset())
    settlements = [settlement for round in rounds for settlement in round.settlements]
    assert wanted <= {each.reason for each in settlements} | {line.name for each in settlements for line in each.lines}


def test_players_bet_legally_at_a_table_with_awkward_limits():
    table = table_from(
        """
        game: triple-luck
        limits: {min: 12, max: 33, side_min: 2, side_max: 7}
        smallest_chip: 5
        wagers: {21+3-classic: PT-FLT-213-03, top-3: PT-FLT-TOP3-01, bust-bonus: PT-FLT-BB-01}
        """
    )
    sitting, _ = dealt(table, 40, players=6, rare_hands=RareHands.OFTEN)
    assert sitting.tally.rounds == 40


def test_every_kind_of_bad_opening_bet_is_tried():
    random, breaches = Random(1), set()
    for name in ("split-to-double-two-sensors", "triple-attack-four-spots"):
        for habit in HABITS * 10:
            bad = bad_opening_bets(TABLES[name], 1, SimulatedPlayer(habit, random).bets(TABLES[name]), random)
            breaches.add(next(bet_faults(TABLES[name], bad.bets)).breach)
    assert breaches == {Breach.OUT_OF_LIMITS, Breach.UNEQUAL, Breach.TOP_3_ALONE, Breach.FIFTH_SPOT}


def test_pace_leaves_out_the_shuffle():
    clock = Clock()

    def take_time(sitting, task):
        clock.now += 500 if task.right.verb is Verb.SHUFFLE else 36 if task.right.verb is Verb.CLOSE_BETS else 0

    sitting, _ = dealt(TABLES["high-card-flush"], 3, take_time, clock)
    assert sitting.tally.rounds_an_hour == pytest.approx(100)


def test_an_audition_is_failed_by_any_one_mark():
    tally = Tally(rounds=12, dealing_seconds=900, slowest_bonus=30, slowest_insurance=10)
    for number in range(100):
        tally.add(Mark(DutyGroup.PAYOUTS, "", number > 0), 1)
    assert all(each.met for each in audition.requirements(tally, 4, 15, 900))
    tally.add(Mark(DutyGroup.PAYOUTS, "", False), 1)
    unmet = [each for each in audition.requirements(tally, 3, 15, 899) if not each.met]
    assert [(each.name, each.mark, each.reached) for each in unmet] == [
        ("Payouts right", "99%", "98%"),
        ("Rounds an hour", "52", "48"),
        ("Time at the table", "15:00", "14:59"),
    ]
