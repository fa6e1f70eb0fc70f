"""Misdeals: what they do to the cards and the money, and how they are marked. MISDEAL_ROUNDS=5 tries more."""

import os
from collections import Counter
from dataclasses import replace
from random import Random

import pytest

from game.rules.job_parts import FULL_SHIFT, JobPart
from game.rules.misdeals import BURNED, WRONG_SIZES, Mishap
from game.rules.round import begin_round
from game.rules.round_records import Replay, record_of, replay
from game.rules.shoe import Shoe
from game.rules.tokes import settle_tokes
from game.tables.faults import FileError
from game.tables.library import Library
from game.tables.round_files import parse_round, round_text
from game.training.dealing.marker import Marker
from game.training.dealing.round_dealing import RoundDealing
from game.training.dealing.script import script_of
from game.training.dealing.sitting import DealSitting, Setup
from game.training.drills.making import ask
from game.training.drills.positions import Source, Stakes
from game.training.duties.floor import FLOOR
from game.training.duties.misdeals import RETURN_ALL, RETURN_SEAT, MisdealDuty, mishaps_at
from game.training.duties.tokes import TokeChips
from game.training.job import misdeals
from tests.support.marking import Case, check, round_of
from tests.support.misdeals import (
    ATTACK,
    BURNS,
    FACE_UP,
    HITS,
    LIT,
    NO_CARDS,
    ONE_CARD,
    OVERDRAWN,
    SEEN,
    SIX,
    TAKEN,
    UNSEEN,
    having,
)
from tests.support.rounds import nets, noted_from, random_player, table_from

ROUNDS = int(os.environ.get("MISDEAL_ROUNDS", "1"))
GAMES = ["triple-luck", "triple-attack", "split-to-double", "high-card-flush"]
ONE_OF_EACH_FAMILY = GAMES if ROUNDS > 1 else ["triple-attack", "high-card-flush"]


def shipped(game):
    """With a progressive jackpot."""
    table = table_from(game).with_parts(JobPart.MISDEALS)
    jackpots = (replace(each, progressive=True, seed=100_00, increment=25) for each in table.jackpots)
    return replace(table, jackpots=tuple(jackpots))


DEALING = "misdeals dealing"


@pytest.mark.parametrize(
    "case",
    [
        Case(FACE_UP, DEALING, "card 1, floor, burn, card dealer, card 1"),
        Case(FACE_UP, DEALING, "card 1, card dealer, card 1", "procedure@2", says="itself is not your error"),
        Case(FACE_UP, DEALING, "card 1, burn, card dealer", "procedure@2", says="did not call the floor"),
        Case(FACE_UP, DEALING, "card 1, floor, use next, card dealer", "procedure@3", says="not the ruling"),
        Case(FACE_UP, "dealing", "card 1, card dealer, card 1"),
        Case(FACE_UP, DEALING, "floor, card 1, floor, burn", "procedure@1", says="Nothing is wrong"),
        Case(UNSEEN, DEALING, "card 1, floor, use next, card dealer"),
        Case(UNSEEN, DEALING, "card 1, floor, burn, card dealer", "procedure@3", says="house practice"),
        Case(SEEN, "misdeals", "floor, offer card, burn"),
        Case(BURNS, "misdeals", "floor, burn"),
        Case(TAKEN, "misdeals signals", "floor, offer card, card 1"),
        Case(OVERDRAWN, "misdeals payouts", "floor, burn, size 1 blackjack"),
        Case(OVERDRAWN, "misdeals payouts", "size 1 blackjack", "procedure@1", says="after you had 18"),
        Case(OVERDRAWN, "misdeals payouts", "take 1 blackjack", "procedure@1", -20, says="did not call the floor"),
        Case(OVERDRAWN, "misdeals drawing payouts", "card dealer, size 1 blackjack", "procedure@1"),
        Case(OVERDRAWN, "misdeals calls", "call 19, call 20, call 18", "procedure@2", says="did not call the floor"),
        Case(ONE_CARD, DEALING, "floor, card 1"),
        Case(NO_CARDS, "misdeals payouts", "floor, push 1 first-attack, size 2 attack"),
        Case(NO_CARDS, DEALING, "floor, return seat 1"),
        Case(NO_CARDS, DEALING, "floor, return seat 2", "procedure@2"),
        Case(SIX, DEALING, "floor, return all"),
        Case(LIT, DEALING, "floor, reset sensor 1, card 1"),
        Case(having("the cards are dealt for you at card 1"), "misdeals dealing calls", "card 1, card dealer, call 19"),
        Case(FACE_UP, DEALING, "use next, card 1, floor, burn", says="There is no misdeal on the table"),
        Case(FACE_UP, DEALING, "burn, return all, card 1, floor, burn", says="That was not a move"),
        Case(FACE_UP, f"{DEALING} procedure", "no more bets, burn", "rule@2", says="changes the cards"),
        Case(FACE_UP, DEALING, "card 1, use next", "procedure@2", says="did not call the floor"),
        Case(UNSEEN, DEALING, "card 1, floor, offer card", "procedure@3", says="The floor's ruling is to keep"),
    ],
    ids=lambda case: case.dealt,
)
def test_a_misdeal_is_marked(case):
    check(case)


def test_replay_gives_the_nets_and_the_meters_after_a_ruling():
    dead, void, overdrawn = (replay(noted_from(each)) for each in (NO_CARDS, SIX, OVERDRAWN))
    assert (nets(dead, 1), nets(dead, 2)) == ({"attack": 0, "jackpot-1": 0}, {"attack": 5, "jackpot-1": -1})
    assert dead.meters == [9000_25]
    assert (nets(void, 1), nets(void, 2)) == ({"ante": 0}, {"ante": 0})
    assert nets(overdrawn) == {"blackjack": 10}  # 19 beats the 18 that stands, and not 20


def test_a_dead_hands_toke_goes_back_with_its_wagers():
    record = noted_from(NO_CARDS.replace("cards:  none", "tokes: {first-attack: 2}, cards: none"))
    assert [(each.stake, each.net) for each in settle_tokes(replay(record), 1, record.seats[0].tokes).values()] == [
        (2_00, 0)
    ]
    dealing, on_the_felt = RoundDealing(record), []
    for move in dealing.marker.faultless_moves:
        dealing.marker.make(move)
        dealing.catch_up()
        on_the_felt += [str(move)] * any(isinstance(prop, TokeChips) for prop in dealing.props)
    assert (on_the_felt[-1], dealing.is_over, dealing.marker.findings.errors) == ("floor", True, [])


@pytest.mark.parametrize(
    ("round", "cause"),
    [
        (having("the dealer overdraws 2h at showdown", dealer="9c 6d Kd"), "stands on 17 to 21"),
        (having("seat 1 has six cards at card 1"), "needs High Card Flush"),
        (having("seat 2 has one card at card 1"), "nobody plays at seat 2"),
        (having("seat 1 has one card at card 2"), "write it at card 1"),
        (having("5h 6h lies face up in the shoe at card 2"), "name one card"),
        (having("7h is drawn and taken at turn 1", HITS), "7h as its third card"),
        (having("seat 1 has jackpot-1 lit with no chip at bets"), "not a jackpot sensor"),
        (having("a card is drawn unseen at card 2, a card is drawn unseen at card 3"), "only one misdeal"),
        (having("10h lies face up in the shoe at card 2", "first-attack: 5 | Ks 9d | stand", table=ATTACK), "10s"),
        (round_of("triple-luck", "9c 9d", "blackjack: 10 | none"), "seat 1 is missing a card"),
    ],
    ids=lambda each: each[:30],
)
def test_a_misdeal_that_cannot_have_happened_is_refused(round, cause):
    with pytest.raises(FileError, match=cause):
        noted_from(round)


@pytest.mark.parametrize("game", GAMES)
def test_cards_and_money_are_conserved(game):
    table, random = shipped(game), Random(game)
    shoe, decide, seen = Shoe(table, random), random_player(random), set()
    whole = Counter(shoe.discards)
    for mishap in mishaps_at(table) * 4 * ROUNDS:
        seats = random.sample(range(1, 7), random.randint(2, 6))
        misdeals.stage_mishap(mishap, table, seats, shoe, random)
        round = begin_round(table, shoe, seats)
        while round.step:
            out = Counter(shoe.on_felt)
            round.advance(decide(round.step) if hasattr(round.step, "refusal") else None)
        record = misdeals.with_mishap(mishap, record_of(round), random)
        held = Counter(card for place in round.places.values() for card in place.cards)
        misdeal = record.misdeal
        burned = [misdeal.card] if misdeal and misdeal.mishap in BURNED else []
        assert (Counter(shoe.cards + shoe.discards), out) == (whole, held + Counter(burned))
        given_back = seats if mishap in WRONG_SIZES else [misdeal.seat] if mishap is Mishap.NO_CARDS else []
        for seat in round.seats.values():
            mine = [each for each in round.settlements if each.seat == seat.number]
            assert not round.open_wagers(seat)
            if seat.number in given_back:
                assert sum(each.stake for each in mine) == sum(seat.bets.values())
                assert not any(each.net or each.pay for each in mine)
            else:
                assert not set(mine) & set(round.returned)
        for sensor, opening, meter in zip(table.sensors, round.opening_meters, round.meters, strict=True):
            played = [each for each in round.settlements if each.wager == sensor and each.seat not in given_back]
            assert meter == opening + 25 * len(played) or any(each.is_share for each in played)
        again = replay(record)
        assert (again.settlements, again.meters, again.misdealt) == (round.settlements, round.meters, misdeal)
        seen.add(misdeal and misdeal.mishap)
    assert seen >= set(mishaps_at(table)) - {Mishap.TAKEN}


@pytest.mark.parametrize("game", GAMES)
def test_each_misdeal_is_saved_and_each_slip_at_it_is_one_error(game):
    table, library = shipped(game), Library()
    for seed, mishap in enumerate(mishaps_at(table) * ROUNDS):
        record = misdeals.round_with(Source(table, Random(seed)), mishap)
        assert parse_round(round_text(record), library) == record
        script = script_of(Replay(record))
        right = Marker(script, record.groups).faultless_moves
        faultless, mine = Marker(script, record.groups), []
        for place, move in enumerate(right):
            mine += [place] * any(isinstance(each.duty, MisdealDuty) for each in faultless.make(move))
        assert (faultless.findings.errors, faultless.is_cleared, right[mine[0]]) == ([], True, FLOOR())
        wrong = RETURN_SEAT(6) if table.is_blackjack or RETURN_ALL() in right else RETURN_ALL()
        slips = [right[: mine[0]] + right[mine[-1] + 1 :]]
        slips += [right[:place] + instead + right[place + 1 :] for place in mine for instead in ([], [wrong])]
        for moves in slips:
            marker = Marker(script, record.groups)
            for move in moves:
                marker.make(move)
            assert len(marker.findings.errors) == 1, (mishap, moves, [e.verdict.says for e in marker.findings.errors])


@pytest.mark.parametrize("game", ONE_OF_EACH_FAMILY)
def test_in_a_full_shift_the_felt_the_file_and_the_marks_agree(game, monkeypatch):
    monkeypatch.setattr(misdeals, "MISDEAL_CHANCE", 1)
    sitting, library, count = DealSitting(table_from(game), Setup(parts=FULL_SHIFT), 2, lambda: 0.0), Library(), 0
    for _ in range(2 * ROUNDS):
        for move in sitting.dealing.marker.faultless_moves:
            sitting.make(move)
        sitting.dealing.catch_up()
        record = parse_round(round_text(sitting.dealing.record), library)
        marker = Marker.of(record)
        assert (sitting.dealing.is_over, marker.is_finished, marker.findings.errors) == (True, True, [])
        assert replay(record).settlements == sitting.round.settlements
        assert Counter(sitting.round.shoe.cards) == Counter(sitting.shoe.cards)
        count += record.misdeal is not None
        sitting.next_round()
    assert count


@pytest.mark.parametrize("game", ONE_OF_EACH_FAMILY)
def test_the_drill_asks_both_when_something_is_wrong_and_when_nothing_is(game):
    table, random, lengths = table_from(game), Random(1), set()
    for skill in misdeals.Misdeals.skills_at(table):
        for each in [ask(table, skill.id, Stakes.ODD, random) for _ in range(2 if table.is_blackjack else 4)]:
            assert each.mark(each.right_answer).right
            assert not each.mark(each.right_answer[1:] or (FLOOR(),)).right
            lengths.add(len(each.right_answer))
    assert {0, 2} <= lengths
