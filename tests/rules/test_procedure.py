"""The order of a blackjack round, the shoe, and what happens when it runs out."""

from random import Random

import pytest

from game.rules.errors import RuleError
from game.rules.plays import Action, Play
from game.rules.round import begin_round
from game.rules.round_records import Replay
from game.rules.settlements import Reason
from game.rules.shoe import Shoe
from game.rules.steps import Burn, CallHand, DealerStands, Decision, Offer, PlaceBets, Settle, Shuffle, Turn
from tests.support.rounds import noted, played, refusal, seat, story, table_from

BET = "blackjack: 10"
ONE_DECK = """
game: triple-luck
decks: 1
jackpots: [{paytable: LL/JP 1, type: progressive, meter: 900, seed: 500, increment: 0.25}]
"""


def steps_of(record, kind):
    replaying, steps = Replay(record), []
    while replaying.round.step:
        steps.append(replaying.round.step)
        replaying.advance()
    return [step for step in steps if isinstance(step, kind)]


def hit_to_17(round):
    """Play the round out, and return its steps."""
    steps = []
    while step := round.step:
        steps.append(step)
        if isinstance(step, PlaceBets):
            round.advance({"blackjack": 10_00, "jackpot-1": 1_00})
        elif isinstance(step, Turn):
            low = round.seats[step.seat].hands[step.hand].total < 17
            round.advance(Play(Action.HIT if low else Action.STAND))
        else:
            round.advance(0 if isinstance(step, Offer) else None)
    return steps


def test_a_whole_round_in_order():
    seats = (
        seat(f"{BET}, lucky-ladies: 1, insurance: 5", "Kh 6s Qd", "hit"),
        seat(f"{BET}, bust-bonus: 1", "9h 9s Kc 8d", "split, stand, stand"),
        seat(f"{BET}, lucky-ladies: 1, jackpot-1: 1", "Kd Js", "stand"),
        seat(f"{BET}, insurance: 5", "As Jh"),
    )
    assert ", ".join(story(noted("triple-luck", "Ac 5c 2c", *seats))) == (
        "Shuffle, Burn, CloseBets, LockSensors, "
        + "Deal 1, Deal 2, Deal 3, Deal 4, Deal 0, " * 2
        + "pay 3 lucky-ladies, pay 3 jackpot-1, take 1 lucky-ladies, "
        "OpenBetting insurance, Peek, take 4 insurance, take 1 insurance, OpenBetting bust-bonus, "
        "CallHand 1, Deal 1, CallHand 1, take 1 blackjack, ClearCards 1, "
        "CallHand 2, Deal 2, CallHand 2, Deal 2, CallHand 2, CallHand 3, CallHand 4, pay 4 blackjack, ClearCards 4, "
        "TurnOver 0, Deal 0, DealerStands, CallHand 0, "
        "pay 3 blackjack, take 2.2 blackjack, pay 2 blackjack, take 2 bust-bonus, ClearCards None"
    )


@pytest.mark.parametrize(("up", "peeks", "insures"), [("Ac", True, True), ("Tc", True, False), ("9c", False, False)])
def test_the_dealer_checks_under_an_ace_or_a_ten(up, peeks, insures):
    told = story(noted("game: triple-luck", f"{up} 9d", seat(BET, "Kh 9s", "stand")))
    assert ("Peek" in told, "OpenBetting insurance" in told) == (peeks, insures)


@pytest.mark.parametrize(
    ("paytable", "cards", "waits"), [("01", "Qh Qh", True), ("01", "Qs Qs", False), ("04", "Qh Qh", False)]
)
def test_only_queens_whose_pay_depends_on_a_blackjack_wait_for_the_check(paytable, cards, waits):
    table = f"game: triple-luck, wagers: {{lucky-ladies: PT-FLT-LL-{paytable}}}"
    told = story(noted(table, "Kc 9d", seat(f"{BET}, lucky-ladies: 1", cards, "stand")))
    assert (told.index("pay 1 lucky-ladies") > told.index("Peek")) == waits


def test_soft_totals_are_called_both_ways():
    calls = steps_of(noted("game: triple-luck", "9c 9d", seat(BET, "Ah 5s 9h", "hit, stand")), CallHand)
    assert [(call.total, call.both_ways) for call in calls] == [(16, True), (15, False), (18, False)]


def test_the_dealer_does_not_draw_when_no_wager_depends_on_it():
    round = noted("game: triple-luck", "6c 9d 4s", seat(BET, "Kh 5s 9h", "hit"))
    assert steps_of(round, DealerStands) == [DealerStands(needed=False)]
    replaying = Replay(round)
    replaying.finish()
    assert replaying.warnings() == ["the dealer never drew 4s"]


@pytest.mark.parametrize(
    ("dealer", "cards", "plays", "words"),
    [
        ("6c 9d", "Kh 9s", "stand", "line 2: the dealer is missing a card after 6c 9d"),
        ("6c 9d", "Kh 2s 9h", "hit, hit", "'hit' is left over"),
        ("9c 9d", "Kh 2s", "hit", "seat 1 is missing a card after Kh 2s"),
        ("9c 9d", "Kh 2s", "", "a play is missing for Kh 2s; add one of: hit, stand, double"),
        ("9c 9c", "9c Ks", "stand", "3 copies of the card 9c, more than a shoe of 2 decks"),
    ],
)
def test_a_round_that_cannot_have_happened(dealer, cards, plays, words):
    assert words in refusal("game: triple-luck, decks: 2", dealer, seat(BET, cards, plays))


def test_an_illegal_answer_changes_nothing():
    replaying = Replay(noted("game: triple-luck", "9c 9d", seat(BET, "Kh 9s", "stand")))
    while step := replaying.round.step:
        if isinstance(step, Decision | Settle):
            with pytest.raises(RuleError):
                replaying.round.advance({} if isinstance(step, PlaceBets) else Play(Action.SPLIT))
            assert replaying.round.step is step
        replaying.advance()
    assert replaying.round.net(1) == 10_00


@pytest.mark.parametrize(("bet", "called"), [(5, False), (5.25, True)])
def test_the_floor_is_called_above_the_house_threshold(bet, called):
    round = played("game: triple-luck, floor_above: 5", "9c 9d", seat(f"blackjack: {bet}", "Kh 9s", "stand"))
    assert round.settlements[0].needs_floor(round.table) == called


def test_one_card_is_burned_and_the_shuffle_comes_after_the_cut_card():
    table = table_from("triple-luck")
    shoe = Shoe(table, Random(1))
    first = begin_round(table, shoe, [1])
    assert hit_to_17(first)[:2] == [Shuffle(), Burn()]
    assert len(shoe) == 312 - 1 - len(first.dealer.cards) - len(first.seats[1].cards)
    while not shoe.shuffle_due:
        before = len(shoe)
        assert not any(isinstance(step, Shuffle | Burn) for step in hit_to_17(begin_round(table, shoe, [1])))
    assert before >= 312 * 0.2
    assert len(shoe) <= 312 * 0.3
    assert hit_to_17(begin_round(table, shoe, [1]))[:2] == [Shuffle(), Burn()]


def test_a_round_that_outlasts_the_shoe_goes_on_with_earlier_discards():
    table, outlasted = table_from(ONE_DECK), 0
    shoe = Shoe(table, Random(2))
    for _ in range(40):
        round = begin_round(table, shoe, range(1, 7))
        refilled = Shuffle(mid_round=True) in hit_to_17(round)
        seen = [card for place in round.places.values() for card in place.cards]
        assert len(seen) == len(set(seen))
        assert not round.void
        assert shoe.shuffle_due or not refilled
        outlasted += refilled
    assert outlasted


def test_a_round_that_uses_every_card_is_void_and_every_wager_goes_back():
    table = table_from(ONE_DECK)
    shoe = Shoe(table, Random(3))
    del shoe.discards[18:]
    round = begin_round(table, shoe, range(1, 7))
    hit_to_17(round)
    assert round.void
    assert {(each.reason, each.net) for each in round.settlements} == {(Reason.VOID, 0)}
    assert sum(each.stake for each in round.settlements) == 6 * 11_00
    assert round.meters == [900_00]
