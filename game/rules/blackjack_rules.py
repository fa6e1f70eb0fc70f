"""The playing rules of a blackjack table, as data that the round and the coach both read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from game.rules.money import EVEN_MONEY
from game.rules.plays import Action
from game.rules.seats import Hand

_PLAYS_BUT_STANDING = len(Action) - 1


@dataclass(frozen=True)
class BlackjackRules:
    """The defaults are those of ordinary blackjack."""

    hits_soft_17: bool = True
    blackjack_pays: Fraction = Fraction(3, 2)
    both_blackjack_pays: Fraction | None = None
    """What a blackjack is paid against the dealer's. None is a push."""
    insurance_pays: Fraction = Fraction(2)
    suited_insurance_pays: Fraction | None = None
    may_hit: bool = True
    double_any_cards: bool = False
    """Whether a hand of three or more cards may double."""
    double_totals: range | None = None
    """The hard totals that may double. None is any hand."""
    double_after_split: bool = True
    double_times: int = 1
    """The largest double, as a multiple of the hand's wager."""
    double_for_less: bool = True
    max_hands: int | None = 4
    split_any_first: bool = False
    """Whether any first two cards may be split. A re-split always needs equal values."""
    resplit_aces: bool = True
    hit_split_aces: bool = True
    double_split_aces: bool = True
    split_deals_both: bool = False
    """Whether both split hands get their second card at once."""
    surrender: bool = False
    twenty_one_wins: bool = False
    double_on_21: bool = False
    charlie: int | None = None
    """How many cards win by themselves."""
    dealer_22_pushes: bool = False
    automatic_win_pays: Fraction = EVEN_MONEY
    _known: dict[tuple[object, ...], Mapping[Action, str]] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )

    def is_charlie(self, hand: Hand) -> bool:
        return self.charlie is not None and len(hand.cards) >= self.charlie and hand.total <= 21

    def wins_at_once(self, hand: Hand) -> bool:
        return (self.twenty_one_wins and hand.total == 21) or self.is_charlie(hand)

    def dealer_pushes_with(self, total: int) -> bool:
        """Whether a dealer's total is the 22 that pushes and is not called a bust."""
        return self.dealer_22_pushes and total == 22

    def has_choice(self, hand: Hand, hands: int) -> bool:
        """Whether a hand takes a play. `hands` is how many its seat has."""
        if hand.double or hand.total > 21 or self.is_charlie(hand):
            return False
        if hand.total == 21 and not (self.double_on_21 and hand.from_split):
            return False
        return len(self.barred(hand, hands)) < _PLAYS_BUT_STANDING

    def barred(self, hand: Hand, hands: int) -> Mapping[Action, str]:
        """Each action that a hand may not take, with the reason.

        >>> hand = Hand()
        >>> for serial, card in enumerate(parse_cards("Ks 9h")):
        ...     hand.add(card, serial)
        >>> BlackjackRules().barred(hand, hands=1)[Action.SPLIT]
        'the two cards must have the same value'
        """
        points = hand.points
        key = (points[0], points[1], len(points) == 2, hand.total, hand.soft, hand.from_split, hands)
        if (barred := self._known.get(key)) is None:
            split_ace = hand.from_split and points[0] == 1
            reasons = {
                Action.HIT: self._bar_hit(split_ace),
                Action.DOUBLE: self._bar_double(hand, split_ace),
                Action.SPLIT: self._bar_split(hand, hands, split_ace),
                Action.SURRENDER: self._bar_surrender(hand),
            }
            barred = self._known[key] = {action: reason for action, reason in reasons.items() if reason}
        return barred

    def _bar_hit(self, split_ace: bool) -> str | None:
        if not self.may_hit:
            return "this game has no hitting; the only way to a third card is a double"
        return "a split ace takes no hit at this table" if split_ace and not self.hit_split_aces else None

    def _bar_double(self, hand: Hand, split_ace: bool) -> str | None:
        if len(hand.cards) > 2 and not self.double_any_cards:
            return "only a two-card hand may double"
        if split_ace and not self.double_split_aces:
            return "a split ace gets one card and no double at this table"
        if hand.from_split and not self.double_after_split:
            return "this table has no double after a split"
        if self.double_totals is not None and (hand.soft or hand.total not in self.double_totals):
            return f"this table doubles only on hard {self.double_totals[0]} to {self.double_totals[-1]}"
        return None

    def _bar_split(self, hand: Hand, hands: int, split_ace: bool) -> str | None:
        if len(hand.cards) > 2:
            return "only a two-card hand may be split"
        if hand.cards[0].points != hand.cards[1].points:
            if not self.split_any_first:
                return "the two cards must have the same value"
            if hand.from_split:
                return "a re-split needs two cards of the same value"
        if self.max_hands is not None and hands >= self.max_hands:
            return f"a seat may have at most {self.max_hands} hands"
        return "aces are not re-split at this table" if split_ace and not self.resplit_aces else None

    def _bar_surrender(self, hand: Hand) -> str | None:
        if not self.surrender:
            return "this table has no surrender"
        return "only the first two cards may be surrendered" if hand.from_split or len(hand.cards) > 2 else None
