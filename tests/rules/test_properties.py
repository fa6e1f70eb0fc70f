"""What holds for every round, tried on seeded random play."""

import re
from collections import Counter
from functools import cache
from random import Random

import pytest

from game.rules.explanations import sum_of, why
from game.rules.money import dollars
from game.rules.plays import Action
from game.rules.round import begin_round
from game.rules.round_records import record_of, replay
from game.rules.settlements import Outcome, Reason
from game.rules.shoe import Shoe
from game.rules.steps import Decision, Offer, PlaceBets, Turn
from game.rules.totals import total
from game.rules.wagers import SENSORS
from game.tables.library import Library
from game.tables.round_files import parse_round, round_text
from tests.support.rounds import random_player, random_rounds, table_from

TABLES = [
    *(entry.key for entry in Library().tables if entry.shipped),
    "{game: triple-luck, decks: 1, smallest_chip: 1, rules: {surrender: yes, hit_split_aces: yes, resplit_aces: yes}}",
    "{game: split-to-double, limits: {max: 30}, rules: {any_bust_loses_bust_wager: no}}",
    "{game: triple-attack, smallest_chip: 5, rules: {hit_split_aces: no}}",
    "{game: high-card-flush, rules: {dealing: dice-clockwise}}",
]
MOST_STEPS = 2000
pytestmark = pytest.mark.parametrize("table", TABLES)


@cache
def rounds_at(table):
    return list(random_rounds(table_from(table), 120, seed=7))


def put_out(step, answer):
    """The chips that a decision takes from the player."""
    if isinstance(step, PlaceBets):
        return sum(answer.values())
    return answer if isinstance(step, Offer) else step.cost(answer)


def test_every_round_ends_and_money_and_cards_are_conserved(table):
    table, random = table_from(table), Random(11)
    shoe, decide = Shoe(table, random), random_player(random)
    pack = Counter(table.game.deck * table.decks)
    for _ in range(120):
        round, staked = begin_round(table, shoe, range(1, 7)), Counter()
        while step := round.step:
            answer = decide(step) if isinstance(step, Decision) else None
            if answer is not None:
                staked[step.seat] += put_out(step, answer)
            assert not isinstance(step, Turn) or (Action.STAND in step.legal and len(step.legal) > 1)
            round.advance(answer)
            assert round.steps_done < MOST_STEPS
        for number, seat in round.seats.items():
            assert sum(each.stake for each in round.settlements if each.seat == number) == staked[number]
            assert not round.open_wagers(seat)
            assert Counter(card for hand in seat.hands for card in hand.cards) == Counter(seat.cards)
        assert Counter(shoe.cards + shoe.discards) == pack
        assert not Counter(card for place in round.places.values() for card in place.cards) - pack


def test_each_settlement_adds_up_and_each_meter_follows_its_log(table):
    for round in rounds_at(table):
        for each in round.settlements:
            if each.outcome is Outcome.PAY and each.wager in SENSORS:
                assert each.net == each.pay - each.stake
            elif each.outcome is Outcome.PAY:
                assert each.net == each.pay
                assert 0 <= each.stake * each.odds - each.pay < round.table.smallest_chip
            elif each.outcome is not Outcome.TAKE_HALF:
                assert (each.pay, each.net) == (0, -each.stake if each.outcome is Outcome.TAKE else 0)
            assert each.wager in SENSORS or each.net % round.table.smallest_chip == 0
        meters = list(round.opening_meters)
        for change in round.meter_changes:
            assert change.before == meters[change.sensor]
            meters[change.sensor] = change.after
        assert meters == round.meters


def test_a_saved_round_replays_to_the_same_result(table):
    library = Library()
    for round in rounds_at(table)[:30]:
        again = replay(parse_round(round_text(record_of(round)), library))
        assert (again.settlements, again.meters, again.dice) == (round.settlements, round.meters, round.dice)


def test_explanations_agree_with_their_settlements(table):
    for round in rounds_at(table):
        for each in round.settlements:
            reason, arithmetic = why(round.table, each), sum_of(each)
            assert reason.endswith(".")
            assert dollars(each.pay if each.outcome is Outcome.PAY else each.stake) in arithmetic
            assert all(line.name in reason for line in each.lines)
            assert ("beats" in reason) == (each.reason is Reason.HIGHER)
            assert ("loses" in arithmetic) == (each.outcome is Outcome.TAKE)
            if round.table.is_blackjack and each.reason in (Reason.HIGHER, Reason.LOWER, Reason.TIE):
                hand = round.seats[each.seat].hands[each.hand]
                assert list(map(int, re.findall(r"\d+", reason))) == [total(hand.cards), total(round.dealer.cards)]
