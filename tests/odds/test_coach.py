from random import Random

import pytest

from game.odds.best_plays import BestPlays
from game.odds.charts import charts_for, locate
from game.odds.coach import Coach
from game.odds.simulation import FreshShoe
from game.odds.views import view_of
from game.rules.errors import FeltworkError
from game.rules.plays import Action, Play
from game.rules.round import begin_round
from game.rules.steps import PlaceBets
from tests.odds.staging import decision_after

HIT, STAND, DOUBLE, SPLIT, SURRENDER = map(Play, Action)


def advice_after(table, *deal, **bet):
    return Coach(table).advise(*decision_after(table, *deal, **bet))


def test_a_near_tie_is_not_a_mistake(table_of):
    advice = advice_after(table_of("triple-luck"), "Ts 6d", "Th 7c")
    assert (advice.best.answer, advice.kind, advice.is_close) == (HIT, "hard", True)
    assert advice.cost_of(STAND) == pytest.approx(6.278, abs=0.001)
    assert [advice.is_near_tie(play) for play in (HIT, STAND, DOUBLE)] == [False, True, False]
    assert [advice.is_mistake(play) for play in (HIT, STAND, DOUBLE)] == [False, False, True]


def test_a_double_for_less_is_valued_at_its_amount(table_of):
    advice = advice_after(table_of("triple-luck"), "6s 5d", "6h 7c")
    assert advice.best.label == "Double $10"
    assert advice.value_of(Play(Action.DOUBLE, 5_00)) == pytest.approx(0.75 * advice.best.value)
    assert advice.cost_of(DOUBLE) == 0


def test_a_surrender_gets_back_whole_chips(table_of):
    table = table_of("triple-luck", "smallest_chip: 1", surrender=True)
    assert advice_after(table, "Ts 6d", "Th 7c", bet=5_00).value_of(SURRENDER) == pytest.approx(-3_00)


@pytest.mark.parametrize(
    ("cards", "dealer", "bet", "amount"),
    [("6s 5d", "6h 7c", 10_00, 40_00), ("6s 5d", "6h 7c", 150_00, 400_00), ("6s 4d", "Th 7c", 10_00, 10_00)],
)
def test_the_best_size_of_a_double(table_of, cards, dealer, bet, amount):
    assert advice_after(table_of("split-to-double"), cards, dealer, bet=bet).best.answer == Play(Action.DOUBLE, amount)


def test_a_split_ace_that_may_not_hit_doubles_for_one_chip(table_of):
    advice = advice_after(table_of("triple-attack", hit_split_aces=False), "As Ad 2c 5c", "Kh 7c", 0, 0, SPLIT)
    assert advice.best.answer == Play(Action.DOUBLE, 25)


def test_blackjack_or_bust_counts_only_while_it_rides_and_a_bust_can_lose_it(table_of):
    def second_hand(one_bust_loses, first_play):
        table = table_of("split-to-double", any_bust_loses_bust_wager=one_bust_loses)
        return advice_after(
            table, "Ts 9d 6c Kc 4c" if first_play is DOUBLE else "Ts 9d 6c 4c", "6h 7c", SPLIT, first_play
        )

    lost, last_hope = second_hand(True, DOUBLE), second_hand(False, DOUBLE)
    dealer_busts = (lost.value_of(STAND) / 10_00 + 1) / 2
    assert last_hope.value_of(STAND) == pytest.approx(lost.value_of(STAND) + 10_00 * (2 * dealer_busts - 1))
    at_risk, safe = second_hand(True, STAND), second_hand(False, STAND)
    assert at_risk.value_of(STAND) == pytest.approx(safe.value_of(STAND))
    assert safe.value_of(DOUBLE) - at_risk.value_of(DOUBLE) == pytest.approx(10_00 * 2 * 0.44 * 0.385, rel=0.03)
    assert last_hope.cost_of(DOUBLE) - lost.cost_of(DOUBLE) == pytest.approx(10_00 * 2 * 0.44 * 0.385, rel=0.03)


def test_attacks_and_a_part_attack(table_of):
    table = table_of("triple-attack")
    second, third = advice_after(table, "As", "6h"), advice_after(table, "7s", "Kh", 0)
    assert (second.kind, second.best.answer, third.best.answer) == ("attack", 10_00, 0)
    assert second.cost_of(5_00) == pytest.approx(second.best.value / 2)
    assert third.is_mistake(25)


def test_insurance_counts_the_suited_pay_and_the_seats_cards(table_of):
    advice = advice_after(table_of("triple-attack"), "Kh 9c", "Ah 7c", 10_00, 0)
    assert advice.value_of(10_00) == pytest.approx(10_00 * ((23 * 6 + 72 * 3) / 381 - 1))
    assert (advice.kind, advice.best.name) == ("insurance", "pass")
    assert "5 to 1" in advice.why


def test_bust_bonus_counts_the_seats_cards(table_of):
    table = table_of("triple-luck", "decks: 1\nwagers: {bust-bonus: PT-FLT-BB-01}")
    in_suit, out_of_suit = (advice_after(table, cards, "7h 7c").value_of(10_00) for cards in ("Kh 9h", "Ks 9s"))
    assert in_suit < out_of_suit < 0


def test_a_raise_under_the_table_maximum(table_of):
    advice = advice_after(table_of("high-card-flush"), "As Ks 9s 7s 4s 2s 3h", "", bet=150_00)
    assert (advice.kind, advice.best.answer, advice.value_of(0)) == ("raise", 400_00, -150_00)
    assert advice.is_mistake(150_00)


@pytest.mark.parametrize(
    ("game", "hand", "named"),
    [
        ("triple-luck", "", "two cards"),
        ("triple-luck", "8s 8d", "up-card"),
        ("triple-luck", "8s 8d v Th 9h", "one card"),
        ("triple-luck", "8s 8x v Th", "not a card"),
        ("triple-luck", "As Kd v 2h", "blackjack"),
        ("triple-luck", "Ts Kd 5c v 2h", "bust"),
        ("triple-attack", "Ts 8d v 2h", "10s"),
        ("triple-attack", "2s 2d 2c 3s 3d 3c v 2h", "Charlie"),
        ("split-to-double", "2s 3d 4c v 2h", "third card"),
        ("high-card-flush", "As Ks", "seven"),
        ("high-card-flush", "As As 2s 3s 4s 5s 6s", "2 times"),
    ],
)
def test_a_bad_hand_is_refused(table_of, game, hand, named):
    with pytest.raises(FeltworkError, match=named):
        Coach(table_of(game)).advise_hand(hand)


@pytest.mark.parametrize(
    ("game", "more", "rules"),
    [
        ("triple-luck", "decks: 1\nwagers: {bust-bonus: PT-FLT-BB-01}", {"surrender": True, "resplit_aces": True}),
        ("triple-attack", "", {"hit_split_aces": False}),
        ("split-to-double", "", {}),
        ("high-card-flush", "", {}),
    ],
)
def test_coach_chart_and_playbook_agree_wherever_play_wanders(table_of, game, more, rules):
    table, random = table_of(game, more, **rules), Random(1)
    coach, best_plays, charts, shoe = Coach(table), BestPlays(table, 5_00), charts_for(table), FreshShoe(table, random)
    charted = []

    def decide(decision):
        if isinstance(decision, PlaceBets):
            return dict.fromkeys(table.game.opening_wagers, 5_00)
        advice, place = coach.advise(dealt, decision), locate(charts, view_of(dealt, decision))
        assert advice.why.endswith(".")
        assert not any(decision.refusal(choice.answer) for choice in advice.choices)
        if advice.kind in ("insurance", "bust-bonus"):
            assert place.chart.key == advice.kind
        else:
            uncounted_hands = len(dealt.seats[1].hands) > 1
            assert (
                advice.cost_of(best_plays.answer(dealt, decision)) <= (0.05 if uncounted_hands else 1e-4) * advice.stake
            )
            charted.append(place.cell.play == advice.best.name or place.cell.code[1:] != "" or advice.is_close)
        return SPLIT if SPLIT in (choice.answer for choice in advice.choices) else random.choice(advice.choices).answer

    for _ in range(80):
        dealt = begin_round(table, shoe, [1])
        dealt.run(decide)
    assert sum(charted) >= 0.97 * len(charted) > 50
