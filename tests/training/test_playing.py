from concurrent.futures import Future
from random import Random

import pytest

from game.rules.cards import parse_cards
from game.rules.errors import RuleError
from game.rules.plays import Action, Play
from game.rules.round_records import record_of, replay
from game.rules.settlements import Spot
from game.rules.steps import Turn
from game.rules.table import DEALER
from game.tables.round_files import round_text
from game.training.playing.analyst import Analyst
from game.training.playing.bets import Bets
from game.training.playing.coaching import CoachMode
from game.training.playing.sitting import PlaySitting
from game.training.playing.tally import MOST_MISTAKES, MOST_POINTS, PlayScore
from tests.support.rounds import noted, played, seat, table_from

HIT, STAND, SPLIT = Play(Action.HIT), Play(Action.STAND), Play(Action.SPLIT)


class Worker:
    """Does each job at once, or holds them all until `release`."""

    def __init__(self, holds=False):
        self.holds, self.jobs = holds, []

    def run(self, job):
        self.jobs.append((future := Future(), job))
        if not self.holds:
            self.release()
        return future

    def release(self):
        while self.jobs:
            future, job = self.jobs.pop(0)
            future.set_result(job())


class Record:
    def __init__(self):
        self.attempts, self.rounds = [], []

    def attempt(self, attempt):
        self.attempts.append(attempt)

    def round(self, *saved):
        self.rounds.append(saved)


def sit(table, bankroll=1000_00, seed=1, staged=(), worker=None, odds=None):
    table, record = table_from(table), Record()
    analyst = Analyst(worker or Worker(), odds or Worker())
    meters = [jackpot.meter for jackpot in table.jackpots]
    return PlaySitting(table, seed, bankroll, analyst, record, lambda: 0.0, lambda: meters, staged), record


def run_on(sitting):
    while sitting.can_advance:
        sitting.advance()
    sitting.catch_up()


def deal(sitting, bets, cards=None, dealer=None):
    """Deal seat 3 these cards from the sitting's own shoe, for real money."""
    if cards:
        sitting.round.shoe.shuffle()
        sitting.round.shoe.stage({DEALER: parse_cards(dealer), 3: parse_cards(cards)})
    sitting.bets.lay({3: bets})
    sitting.deal()
    run_on(sitting)


def answer(sitting, *replies):
    for reply in replies:
        sitting.coaching.answer(reply)
        run_on(sitting)


def test_the_two_wagers_of_split_to_double_move_together_and_undo_together():
    bets = Bets(table_from("split-to-double"), [3])
    bets.add(Spot(3, "blackjack-or-bust"), 25_00)
    bets.take_off(Spot(3, "blackjack"), 5_00)
    assert bets.placed == {3: {"blackjack": 20_00, "blackjack-or-bust": 20_00}}
    bets.undo()
    assert bets.total == 50_00


def test_a_sensor_takes_its_fixed_wager_whatever_the_chip():
    bets, sensor = Bets(table_from("split-to-double"), [3]), Spot(3, "jackpot-1")
    bets.add(sensor, 100_00)
    assert bets.on(sensor) == 1_00
    bets.add(sensor, 100_00)
    assert not bets.placed


@pytest.mark.parametrize(
    ("table", "placed", "bankroll", "words"),
    [
        ("triple-luck", {}, 100_00, "Put a bet on Blackjack first."),
        ("triple-luck", {"blackjack": 4_00}, 100_00, "under the $5 minimum"),
        ("triple-luck-every-wager", {"blackjack": 5_00, "top-3": 1_00}, 100_00, "only with a 21+3 wager"),
        ("triple-luck", {"blackjack": 50_00}, 49_75, "you have $49.75"),
        ("high-card-flush", {"ante": 50_00}, 99_00, "Keep $50 of your $99 for the Raise"),
    ],
)
def test_bets_that_cannot_be_dealt_say_why(table, placed, bankroll, words):
    sitting, _ = sit(table, bankroll)
    sitting.bets.lay({3: placed})
    with pytest.raises(RuleError) as refused:
        sitting.deal()
    assert words in str(refused.value)


def test_a_mistake_is_costed_and_recorded_under_its_skill():
    sitting, record = sit("game: triple-luck")
    deal(sitting, {"blackjack": 100_00}, "As 7d", "2h Td 7c")
    advice = sitting.coaching.question.advice
    assert advice.value_of(Play(Action.DOUBLE)) == pytest.approx(11_62.62, abs=0.01)  # Farmer's 0.116262
    answer(sitting, HIT)
    assert [(each.skill, each.right) for each in record.attempts] == [("strategy/soft", False)]
    assert sitting.tally.given_up == round(advice.best.value) - round(advice.value_of(HIT)) > 1_00


def test_a_near_tie_is_neither_warned_against_nor_marked_wrong():
    sitting, record = sit("game: triple-luck")
    sitting.coaching.mode = CoachMode.WARN
    deal(sitting, {"blackjack": 100_00}, "Ts 6d", "Th 7c")
    answer(sitting, STAND)
    assert not sitting.in_round
    assert record.attempts[0].right
    assert not sitting.tally.mistakes


def test_the_expected_result_is_the_edge_less_what_was_given_up():
    sitting, _ = sit("{game: triple-luck, wagers: {21+3-classic: PT-FLT-213-03}}")
    deal(sitting, {"blackjack": 100_00, "21+3-classic": 10_00}, "6s 5d", "8h Td")
    answer(sitting, STAND)
    tally = sitting.tally
    side = tally.sides["21+3 Classic"]
    assert (side.staked, side.actual, side.expected) == (10_00, -10_00, pytest.approx(-32.386, abs=0.01))
    assert tally.standing.expected == pytest.approx(-61.54 - 32.386 - tally.given_up, abs=0.5)
    assert tally.standing.actual == sitting.net == -110_00


def test_a_warning_waits_for_slow_advice_and_saves_the_money_but_not_the_mark():
    worker = Worker(holds=True)
    sitting, record = sit("game: triple-luck", worker=worker)
    coaching = sitting.coaching
    coaching.mode = CoachMode.WARN
    deal(sitting, {"blackjack": 10_00}, "Ts Td", "6h Td 2c")
    answer(sitting, HIT)
    assert (coaching.checking, coaching.warning, sitting.round.seats[3].plays) == (HIT, None, [])
    worker.release()
    sitting.catch_up()
    assert coaching.warning == HIT
    coaching.think_again()
    answer(sitting, STAND)
    assert (sitting.bankroll, sitting.tally.given_up, record.attempts[0].right) == (1010_00, 0, False)


def test_decisions_made_before_their_advice_are_all_marked_in_order():
    worker = Worker(holds=True)
    sitting, record = sit("game: triple-luck", worker=worker)
    deal(sitting, {"blackjack": 10_00}, "2s 3d 4c", "9h Td")
    answer(sitting, HIT, STAND)
    assert (sitting.in_round, sitting.is_valuing, record.attempts) == (False, True, [])
    worker.release()
    sitting.catch_up()
    assert [each.right for each in record.attempts] == [True, False]
    assert sitting.tally.standing.rounds == 1


def test_a_play_that_cannot_be_afforded_is_refused_and_not_held_against_the_player():
    sitting, record = sit("game: triple-luck", bankroll=14_00)
    deal(sitting, {"blackjack": 10_00}, "8s 8d", "6h Td 2c")
    with pytest.raises(RuleError, match=r"That takes \$10, and you have \$4 left"):
        sitting.coaching.answer(SPLIT)
    question = sitting.coaching.question
    assert question.affordable.usual == Play(Action.DOUBLE, 4_00)
    assert question.advice.why.startswith("Split would be best, but you have only $4 left. Stand beats Hit: ")
    assert "You do not have enough chips for rule" in question.explain()
    answer(sitting, STAND)
    assert record.attempts[0].right


def test_leaving_plays_the_round_out_at_its_best_and_marks_nothing():
    sitting, record = sit("game: triple-luck")
    deal(sitting, {"blackjack": 10_00}, "6s 5d 2c", "6h Td 3c")
    sitting.end()
    assert (sitting.bankroll, record.rounds[0][1:3], record.attempts) == (980_00, (-20_00, 980_00), [])


def test_a_staged_round_keeps_its_neighbours_and_touches_no_bankroll_or_meter():
    seats = [seat("blackjack: 10, blackjack-or-bust: 10, jackpot-1: 1", f"K{suit} Q{suit}", "stand") for suit in "shd"]
    seats.append(seat("blackjack: 15, blackjack-or-bust: 15", "6c 5c 9c", "double 45"))
    staged = noted("split-to-double", "7h Td", *seats)
    sitting, record = sit("split-to-double", bankroll=0, staged=[staged])
    assert (sitting.bets.seats, sitting.bets.total, sitting.is_broke) == ((1, 2, 3), 63_00, False)
    sitting.deal()
    run_on(sitting)
    answer(sitting, STAND, STAND, STAND)
    assert sitting.last_round.seats == staged.seats
    assert (sitting.bankroll, record.rounds[0][2:]) == (0, (None, ()))
    sitting.next_round()
    assert sitting.is_broke


def test_a_round_that_runs_out_of_cards_on_the_players_own_hit_is_void_and_costs_nothing():
    sitting, record = sit("game: triple-luck")
    deal(sitting, {"blackjack": 10_00}, "2s 3d", "9h Td")
    sitting.round.shoe.cards.clear()
    sitting.round.shoe.discards.clear()
    answer(sitting, HIT)
    assert (sitting.in_round, sitting.bankroll, record.rounds) == (False, 1000_00, [("", 0, 1000_00, [])])


def play_at_random(table, seed, rounds, bankroll):
    sitting, record = sit(table, bankroll, seed, odds=Worker(holds=True))
    random = Random(seed)
    sitting.seat(3, 2)
    while sitting.rounds < rounds and not sitting.is_broke:
        for spot in random.choices(sitting.bets.spots, k=5):
            sitting.bets.add(spot, random.choice((5_00, 25_00)))
            if sitting.bets.refusal(sitting.purse):
                sitting.bets.undo()
        if not sitting.bets.placed:
            continue
        before = sitting.bankroll
        sitting.deal()
        run_on(sitting)
        while question := sitting.coaching.question:
            affordable = question.affordable
            plain = [Play(action) for action in Action] if isinstance(affordable.step, Turn) else [0]
            replies = [*plain, affordable.usual, *map(affordable.sized, affordable.multiples)]
            answer(sitting, random.choice([each for each in replies if not affordable.refusal(each)]))
            assert sitting.play.cash >= 0
        assert sitting.bankroll - before == sum(map(replay(record_of(sitting.round)).net, sitting.play.bets))
        assert record.rounds[-1][:3] == (round_text(sitting.last_round), sitting.bankroll - before, sitting.bankroll)
        sitting.next_round()
    return sitting, record


@pytest.mark.parametrize(
    "table", ["triple-attack", "split-to-double", "triple-luck-every-wager", "high-card-flush-dice"]
)
def test_wild_play_with_a_short_bankroll_never_overdraws_it_and_repeats_with_its_seed(table):
    sitting, record = play_at_random(table, 5, 25, 400_00)
    assert sitting.rounds > 3
    assert record.rounds == play_at_random(table, 5, 25, 400_00)[1].rounds


def test_only_the_dearest_mistakes_are_kept():
    sitting, _ = sit("game: triple-luck", odds=Worker(holds=True))
    for bet in range(5, 25):
        deal(sitting, {"blackjack": bet * 1_00}, "6s 5d", "9h Td")
        answer(sitting, STAND)
        sitting.next_round()
    assert [each.affordable.step.stake // 1_00 for each in sitting.tally.mistakes] == list(
        range(24, 24 - MOST_MISTAKES, -1)
    )


def test_the_plot_is_thinned_evenly_and_ends_at_the_last_round():
    round = played("triple-luck", "9h Td", seat("blackjack: 10", "Ks Qs", "stand"))
    tally = PlayScore()
    for _ in range(5001):
        tally.add_round(round.table, round.settlements, {"blackjack": -6.0}, [])
    *thinned, last = tally.history
    assert MOST_POINTS / 2 <= len(thinned) <= MOST_POINTS
    assert [each.rounds for each in thinned] == list(range(0, 5001, thinned[1].rounds))
    assert last == (5001, 5001 * 10_00, 5001 * -6)


def test_advice_does_not_wait_for_the_short_rules_and_then_owns_up_to_an_exception():
    odds = Worker(holds=True)
    sitting, _ = sit("game: triple-luck", odds=odds)
    deal(sitting, {"blackjack": 10_00}, "4s 4d 4c 4h", "Th 7d")
    question = sitting.coaching.question
    assert question.explain() == question.advice.why
    odds.release()
    assert question.explain().endswith(": Hit everything else.")
    answer(sitting, HIT, HIT)
    told = sitting.coaching.question.explain(HIT)
    assert told.startswith("Stand beats Hit: ")
    assert " (“Hit everything else”), but this hand is an exception." in told
