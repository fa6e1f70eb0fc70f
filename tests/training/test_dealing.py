"""The trainee's side of a round, without the window."""

from collections import Counter
from dataclasses import replace
from random import Random

import pytest

from game.rules import side_wagers
from game.rules.bets import Breach, bet_faults
from game.rules.duty_groups import DutyGroup
from game.rules.round_records import Replay
from game.rules.settlements import Reason
from game.tables.library import Library
from game.tables.round_files import parse_round, round_text
from game.training.dealing import audition
from game.training.dealing.marker import Marker
from game.training.dealing.move_text import parse_move
from game.training.dealing.score import DealScore
from game.training.dealing.script import script_of
from game.training.dealing.sitting import DealSitting, Level, RareHands, Setup
from game.training.dealing.tries import bad_opening_bets, with_tries
from game.training.duties.duty import Kind
from game.training.duties.payout_mistakes import Settling, diagnose, payout_mistakes
from game.training.duties.signals import RefusePlay
from game.training.players import HABITS, SimulatedPlayer
from game.training.staging import fits, stage_line
from tests.support.rounds import noted, seat, table_from

TABLES = {entry.key: entry.table for entry in Library().tables if entry.shipped}


class Clock:
    now = 0.0

    def __call__(self):
        return self.now


def dealt(table, rounds, on_duty=lambda sitting, duty: None, clock=None, **choices):
    """A sitting dealt without an error, and its finished rounds."""
    sitting, finished = DealSitting(table, Setup(Level.PRACTICE, **choices), 3, clock or Clock()), []
    while len(finished) < rounds:
        if due := sitting.dealing.due:
            on_duty(sitting, due)
            assert all(verdict.right for verdict in sitting.make(due.move))
            continue
        sitting.advance()
        if sitting.dealing.is_over:
            finished.append(sitting.round)
            shoe = sitting.round.shoe
            assert (shoe.cards, shoe.discards) == (sitting.shoe.cards, sitting.shoe.discards)
            assert Counter(shoe.cards + shoe.discards) == Counter(table.game.deck * table.decks)
            on_duty(sitting, None)
            sitting.next_round()
    return sitting, finished


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_every_duty_has_words_and_a_saved_round_is_marked_as_it_was_dealt(table):
    def check(sitting, duty):
        if duty:
            assert all([duty.title, duty.reason, duty.omission().sentence])
            if random.random() < 0.1 and duty.move.place != 6 and not sitting.round.dice:
                sitting.make(parse_move("card 6"))
            return
        again = Marker.of(parse_round(round_text(sitting.dealing.record), Library()))
        live = sitting.dealing.marker.findings
        assert [(each.move, each.verdict) for each in again.findings.errors] == [
            (e.move, e.verdict) for e in live.errors
        ]

    random = Random(1)
    sitting, _ = dealt(table, 4, check, players=3, rare_hands=RareHands.OFTEN)
    assert sitting.score.rounds == 4


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_each_known_mistake_is_wrong_and_is_diagnosed(table):
    _, rounds = dealt(table, 15, players=4, rare_hands=RareHands.ALWAYS, duties=frozenset())
    checked = 0
    for round in rounds:
        for settlement in round.settlements:
            bets = round.seats[settlement.seat].bets
            assert diagnose(table, settlement, bets, Settling.of(settlement)) is None
            for mistake in payout_mistakes(table, settlement, bets):
                assert diagnose(table, settlement, bets, mistake.settling).settling == mistake.settling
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
    assert sitting.score.rounds == 40


def test_every_kind_of_bad_opening_bet_is_tried():
    random, breaches = Random(1), set()
    for name in ("split-to-double-two-sensors", "triple-attack-four-spots"):
        for habit in HABITS * 10:
            bets = SimulatedPlayer(habit, random).bets(TABLES[name])
            shown = {
                wager: cents for wager, cents in (bets | bad_opening_bets(TABLES[name], bets, random)).items() if cents
            }
            breaches.add(next(bet_faults(TABLES[name], shown)).breach)
    assert breaches == {Breach.OUT_OF_LIMITS, Breach.UNEQUAL, Breach.TOP_3_ALONE, Breach.FIFTH_SPOT}


@pytest.mark.parametrize(("game", "less", "most"), [("split-to-double", {5_00}, 40_00), ("triple-luck", set(), 10_00)])
def test_a_double_for_less_is_tried_only_where_it_is_illegal(game, less, most):
    bets = "blackjack: 10" + ", blackjack-or-bust: 10" * (game == "split-to-double")
    record = noted(f"game: {game}", "9c 9d", seat(bets, "6s 5d 9h", "double"))
    tried = [with_tries(Replay(record), {DutyGroup.SIGNALS}, 1, Random(seed)) for seed in range(40)]
    doubles = {each.seats[0].tried_plays[0].amount: each for each in tried}
    assert {amount for amount in doubles if amount and amount <= most} == less
    if 5_00 in doubles:
        (refusal,) = (duty for duty in script_of(Replay(doubles[5_00])) if isinstance(duty, RefusePlay))
        assert "A double of $5 is under the minimum of $10." in refusal.reason


def test_pace_leaves_out_the_shuffle():
    clock = Clock()

    def take_time(sitting, duty):
        clock.now += {"shuffle": 500, "no more bets": 36}.get(str(duty and duty.move), 0)

    sitting, _ = dealt(TABLES["high-card-flush"], 3, take_time, clock)
    assert sitting.score.rounds_an_hour == pytest.approx(100)


def test_an_audition_is_failed_by_any_one_mark():
    def unmet(score, players=4, seconds=900):
        return [each[:3] for each in audition.requirements(score, [players], 15, seconds) if not each.met]

    score = DealScore(Counter({Kind.RULE: 1, Kind.PROCEDURE: 5}), rounds=15, clean_rounds=12, dealing_seconds=1200)
    assert unmet(score) == []
    assert unmet(replace(score, errors=Counter({Kind.MONEY: 1}))) == [("Money errors", "none", "1")]
    assert unmet(replace(score, errors=Counter({Kind.RULE: 2}))) == [("Rule errors", "at most 1", "2")]
    assert unmet(replace(score, clean_rounds=11)) == [("Clean rounds", "at least 80%", "11 of 15")]
    assert unmet(score, players=3) == [("Rounds per hour", "at least 52", "45")]
    assert unmet(score, seconds=899) == [("Time at the table", "15:00", "14:59")]


def test_routine_moves_count_once_a_round_in_the_record():
    sitting, _ = dealt(TABLES["triple-luck"], 3, players=6)
    skills = Counter(attempt.skill for attempt in sitting.new_attempts())
    assert (skills["procedure/dealing"], skills["procedure/running"], skills["procedure/order"]) == (3, 3, 3)
