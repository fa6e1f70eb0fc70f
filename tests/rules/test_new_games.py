"""A new blackjack game, with Spanish 21 as the example. What is said of it must be right, or else refused."""

from dataclasses import dataclass, replace
from fractions import Fraction

import pytest

from game.odds.charts import charts_for
from game.odds.coach import Coach
from game.odds.simulation import simulate
from game.odds.table_odds import house_edge, table_odds
from game.printing.dealer_card import write_dealer_card
from game.rules.blackjack import BlackjackRound
from game.rules.blackjack_rules import BlackjackRules
from game.rules.cards import DECK, TEN
from game.rules.described import undescribed
from game.rules.errors import FeltworkError
from game.rules.explanations import why
from game.rules.games import GAMES
from game.rules.settlements import Reason
from game.rules.triple_luck import TRIPLE_LUCK
from game.tables.library import Library
from game.training.catalogue import skills_of
from tests.support.pdf import text_of
from tests.support.rounds import nets, played, random_rounds, refusal, seat, table_from

SPANISH = "game: spanish-21"
THREE_TO_TWO = Fraction(3, 2)
RULES = BlackjackRules(both_blackjack_pays=THREE_TO_TWO, double_any_cards=True, surrender=True, twenty_one_wins=True)
"""As much of Spanish 21 as the rules can say: all but the bonus 21s."""


class Spanish21Round(BlackjackRound):
    def _hand_wins(self, seat, index, reason, odds):
        hand = seat.hands[index]
        if hand.total == 21 and not hand.double:
            is_bonus = len(hand.cards) == 5 or sorted(card.rank for card in hand.cards) in ([6, 7, 8], [7, 7, 7])
            odds = THREE_TO_TWO if is_bonus else Fraction(min(len(hand.cards) - 4, 3)) if len(hand.cards) > 5 else odds
        return super()._hand_wins(seat, index, reason, odds)


class TwentyOneBreaksTies(BlackjackRound):
    def _against_dealer(self, seat, index):
        if seat.hands[index].total == 21:
            return self._hand_wins(seat, index, Reason.HIGHER, Fraction(1))
        return super()._against_dealer(seat, index)


@dataclass(frozen=True)
class BonusRules(BlackjackRules):
    five_card_21_pays: Fraction | None = None


@pytest.fixture
def spanish(monkeypatch):
    """Adds the game, and gives its table."""

    def spanish(round=BlackjackRound, rules=RULES, **changes):
        table_from("triple-luck")  # the shipped files are read once, and must not keep this game
        game = replace(
            TRIPLE_LUCK,
            id="spanish-21",
            name="Spanish 21",
            round=round,
            deck=tuple(card for card in DECK if card.rank != TEN),
            side_wagers=(),
            options=(),
            blackjack_rules=lambda options: replace(rules, **changes),
        )
        monkeypatch.setitem(GAMES, game.id, game)
        return table_from(SPANISH)

    return spanish


def hand(dealer, cards, plays=""):
    return played(SPANISH, dealer, seat("blackjack: 10", cards, plays))


def explained(round):
    return why(round.table, round.settlements[0])


@pytest.mark.parametrize(("cards", "plays"), [("2s 3h 4d 5c 7s", "hit, hit, hit"), ("6s 7h 8d", "hit")])
def test_a_bonus_21_is_paid_but_not_explained_as_even_money(spanish, cards, plays):
    spanish(Spanish21Round)
    round = hand("9c Kd", cards, plays)
    assert nets(round) == {"blackjack": 15}
    with pytest.raises(FeltworkError, match=r"Spanish 21 .* cannot be explained: it has 'pay \$15' on \$10"):
        explained(round)


def test_its_other_hands_are_explained(spanish):
    spanish(Spanish21Round)
    assert explained(hand("9c Kd", "9s 5h 7d", "hit")) == "Any 21 wins automatically, at even money."
    assert explained(hand("Kd Ac", "As Qh")) == "Blackjack against the dealer's blackjack pays 3 to 2."


def test_21_is_not_said_to_beat_21(spanish):
    spanish(TwentyOneBreaksTies, twenty_one_wins=False)
    with pytest.raises(FeltworkError, match="cannot be explained"):
        explained(hand("9c 5d 7c", "9s 5h 7d", "hit"))


def test_a_payout_that_is_not_at_its_odds_is_not_explained(spanish):
    table, win = spanish(), hand("9c Kd", "Ks Qh", "stand").settlements[0]
    with pytest.raises(FeltworkError, match=r"'pay \$1,010' on \$10"):
        why(table, win._replace(pay=1010_00, net=1010_00))


@pytest.mark.parametrize(
    ("game", "cause"),
    [
        ({"round": Spanish21Round}, "Spanish21Round has its own _hand_wins"),
        ({"rules": BonusRules(five_card_21_pays=THREE_TO_TWO)}, "its rule five_card_21_pays"),
        ({"rules": BonusRules()}, "a class of their own, BonusRules"),
        ({"double_times": 2}, "a double for less"),
    ],
    ids=["a round", "a rule", "a class of rules", "rules that do not go together"],
)
def test_the_odds_and_the_card_refuse_what_the_rules_do_not_say(spanish, tmp_path, game, cause):
    table = spanish(**game)
    for ask in (house_edge, table_odds, charts_for, Coach, lambda table: simulate(table, rounds=10, seed=1)):
        with pytest.raises(FeltworkError, match=f"the odds of Spanish 21 would be wrong, because .*{cause}"):
            ask(table)
    with pytest.raises(FeltworkError, match=f"the dealer's card of Spanish 21 would be wrong, because .*{cause}"):
        write_dealer_card(tmp_path / "card.pdf", table)
    assert not list(tmp_path.iterdir())
    assert not [skill for skill in skills_of(table) if skill.topic == "strategy"]


def test_the_odds_follow_what_the_rules_do_say(spanish):
    """Six Spanish decks have 288 cards: 24 aces and 72 face cards."""
    two_blackjacks = (2 * 24 * 72) * (2 * 23 * 71) / (288 * 287 * 286 * 285)
    assert house_edge(spanish(both_blackjack_pays=None)) - house_edge(spanish()) == pytest.approx(1.5 * two_blackjacks)
    values = {choice.name: choice.value for choice in Coach(spanish()).advise_hand("Ks Qh v 9d").choices}
    assert values["hit"] / 5_00 == pytest.approx(2 * 24 / 285 - 1), "an ace always wins, and any other card busts"


def test_the_words_take_their_figures_from_the_rules(spanish, tmp_path):
    table = spanish(charlie=5, automatic_win_pays=THREE_TO_TWO)
    charlie = hand("9c Kd", "2s 3h 4d 5c 2d", "hit, hit, hit")
    assert explained(charlie) == "Five cards without a bust is a Charlie: it wins automatically, at 3 to 2."
    assert explained(hand("9c Kd", "9s 5h 7d", "hit")) == "Any 21 wins automatically, at 3 to 2."
    write_dealer_card(tmp_path / "card.pdf", table)
    pays = "Blackjack against the dealer's 3 to 2 Any other 21 3 to 2 5 cards without a bust 3 to 2"
    assert pays in text_of(tmp_path / "card.pdf")


def test_the_card_words_a_21_that_wins_without_a_charlie(spanish, tmp_path):
    write_dealer_card(tmp_path / "card.pdf", spanish())
    assert "pay any 21, before you go on" in " ".join(text_of(tmp_path / "card.pdf").split())


def test_the_round_doubles_as_the_rules_say(spanish):
    spanish(double_times=2, double_for_less=False)
    assert nets(hand("9c Kd", "6s 5h 9d", "double 20")) == {"blackjack": 30}
    too_much = seat("blackjack: 10", "6s 5h 9d", "double 25")
    assert "$20, the lesser of two times the Blackjack wager" in refusal(SPANISH, "9c Kd", too_much)


def test_every_shipped_table_plays_as_its_rules_say():
    """A payout written into a shared round, with no rule to say so, shows here as a settlement that is refused."""
    for entry in Library().tables:
        assert undescribed(entry.table) == ()
        for round in random_rounds(entry.table, 300):
            assert all(why(entry.table, settlement).endswith(".") for settlement in round.settlements)
