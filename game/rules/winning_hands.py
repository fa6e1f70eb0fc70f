"""The hands that a paytable line can name, for each kind of paytable. What they pay is in config/."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

from game.rules.cards import ACE, JACK, KING, QUEEN, Card, Suit, suited
from game.rules.flushes import best_flush, best_straight_flush
from game.rules.totals import is_blackjack, total


class WagerCards(NamedTuple):
    """The cards that a side wager is judged on."""

    cards: tuple[Card, ...]
    """The seat's first two cards, or its seven. Double Match judges one card at a time."""
    dealer: tuple[Card, ...] = ()
    """The dealer's cards as far as they are known, up-card first. Double Match gives the one card to match."""
    suit: Suit = Suit.SPADES
    """A jackpot's specific suit."""


Test: TypeAlias = Callable[[WagerCards], bool]


class WinningHand(NamedTuple):
    name: str
    made_by: Test
    least_decks: int = 1
    needs_hole_card: bool = False
    names_suit: bool = False
    """Whether it must be in a jackpot's specific suit."""


class Reads(Enum):
    """Which cards a kind of paytable looks at."""

    TWO_CARDS = auto()
    """The seat's first two, and for some lines a dealer blackjack."""
    THREE_CARDS = auto()
    """The seat's first two and the up-card."""
    EACH_CARD = auto()
    """Each of the seat's first two against one dealer card."""
    DEALER_HAND = auto()
    """The dealer's finished hand, and for Blackjack or Bust the seat's first two."""
    SEVEN_CARDS = auto()


@dataclass(frozen=True, eq=False)
class Kind:
    """A family of paytables that name the same hands."""

    name: str
    title: str
    reads: Reads
    hands: Mapping[str, WinningHand]

    @property
    def is_jackpot(self) -> bool:
        return self.name.endswith("-jackpot")

    def __reduce__(self) -> tuple[Callable[[str], "Kind"], tuple[str]]:
        return kind_named, (self.name,)


# Two cards

QUEEN_OF_HEARTS = Card(QUEEN, Suit.HEARTS)


def _twenty(s: WagerCards) -> bool:
    return total(s.cards) == 20


def _queens(s: WagerCards) -> bool:
    return all(card.rank == QUEEN for card in s.cards)


def _ladies(s: WagerCards) -> bool:
    return s.cards == (QUEEN_OF_HEARTS, QUEEN_OF_HEARTS)


def _identical(s: WagerCards) -> bool:
    return s.cards[0] == s.cards[1]


def _ladies_against(blackjack: Test) -> Test:
    return lambda s: _ladies(s) and is_blackjack(s.dealer[:2]) and blackjack(s)


def _dealer_in(s: WagerCards, suit: Suit) -> bool:
    return all(card.suit is suit for card in s.dealer[:2])


_LADIES = "Queen of Hearts Pair"
_LUCKY_LADIES = (
    WinningHand(
        f"{_LADIES} with Dealer Blackjack, Specific Suit",
        _ladies_against(lambda s: _dealer_in(s, s.suit)),
        least_decks=2,
        needs_hole_card=True,
        names_suit=True,
    ),
    WinningHand(
        f"{_LADIES} with Dealer Blackjack in Hearts", _ladies_against(lambda s: _dealer_in(s, Suit.HEARTS)), 2, True
    ),
    WinningHand(f"{_LADIES} with Dealer Suited Blackjack", _ladies_against(lambda s: suited(s.dealer[:2])), 2, True),
    WinningHand(f"{_LADIES} with Dealer Blackjack", _ladies_against(lambda s: True), 2, True),
    WinningHand(_LADIES, _ladies, 2),
    WinningHand("Pair of Queens with Dealer Blackjack", lambda s: _queens(s) and is_blackjack(s.dealer[:2]), 1, True),
    WinningHand("Suited Pair of Queens", lambda s: _queens(s) and _identical(s), 2),
    WinningHand("Suited Kings, Jacks or 10s", lambda s: _twenty(s) and _identical(s) and not _queens(s), 2),
    WinningHand("Pair of Queens", _queens),
    WinningHand("Matched 20", lambda s: _twenty(s) and _identical(s), 2),
    WinningHand("Paired 20", lambda s: _twenty(s) and s.cards[0].rank == s.cards[1].rank),
    WinningHand("Suited 20", lambda s: _twenty(s) and suited(s.cards)),
    WinningHand("Any 20", _twenty),
    WinningHand("Queen of Hearts", lambda s: QUEEN_OF_HEARTS in s.cards),
    WinningHand("Any Queen", lambda s: any(card.rank == QUEEN for card in s.cards)),
)

_SUITED_ROYALS = (
    WinningHand("King-Queen Suited", lambda s: suited(s.cards) and {card.rank for card in s.cards} == {KING, QUEEN}),
    WinningHand("Two Suited Face Cards", lambda s: suited(s.cards) and all(card.is_face for card in s.cards)),
    WinningHand("Two-Card Flush", lambda s: suited(s.cards)),
)

_DOUBLE_MATCH = (
    WinningHand("Suited Match", lambda s: s.cards[0] == s.dealer[0], 2),
    WinningHand("Unsuited Match", lambda s: s.cards[0].rank == s.dealer[0].rank),
)

# Three cards


def _three(s: WagerCards) -> tuple[Card, ...]:
    return (*s.cards, s.dealer[0])


def _ranks(s: WagerCards) -> list[int]:
    return sorted(card.rank for card in _three(s))


def _flush(s: WagerCards) -> bool:
    return suited(_three(s))


def _trips(s: WagerCards) -> bool:
    return s.cards[0].rank == s.cards[1].rank == s.dealer[0].rank


def _suited_trips(s: WagerCards) -> bool:
    return s.cards[0] == s.cards[1] == s.dealer[0]


def _straight(s: WagerCards) -> bool:
    low, middle, high = _ranks(s)
    return middle == low + 1 and (high == middle + 1 or (low == 2 and high == ACE))


def _high_trips(name: str, least_rank: int) -> tuple[WinningHand, WinningHand]:
    def made(s: WagerCards) -> bool:
        return _suited_trips(s) and s.cards[0].rank >= least_rank

    return (
        WinningHand(f"{name}, Specific Suit", lambda s: made(s) and s.cards[0].suit is s.suit, 3, names_suit=True),
        WinningHand(f"{name}, Suited", made, 3),
    )


def _totals(wanted: int) -> Test:
    """Each ace is 1 or 11; only one can be 11 in a total that pays."""

    def made(s: WagerCards) -> bool:
        points = [card.points for card in _three(s)]
        return sum(points) == wanted or (1 in points and sum(points) + 10 == wanted)

    return made


_SUITED_TRIPS = WinningHand("Suited Three of a Kind", _suited_trips, 3)
_TRIPS = WinningHand("Three of a Kind", _trips)
_POKER = (
    _SUITED_TRIPS,
    WinningHand("Straight Flush", lambda s: _flush(s) and _straight(s)),
    _TRIPS,
    WinningHand("Straight", _straight),
    WinningHand("Flush", _flush),
)
_POKER_JACKPOT = (
    *_high_trips("Three Aces", ACE),
    *_high_trips("Three Aces or Kings", KING),
    *_high_trips("Three Aces, Kings or Queens", QUEEN),
    *_POKER,
)
_TRIPLE_MATCH = (
    _SUITED_TRIPS,
    _TRIPS,
    WinningHand("Suited Pair", lambda s: len(set(_three(s))) < 3, 2),
    WinningHand("Pair", lambda s: len(set(_ranks(s))) < 3),
)
_TRIPLE_LUCK = (
    WinningHand("Suited 7-7-7", lambda s: _ranks(s) == [7, 7, 7] and _flush(s), 3),
    WinningHand("Suited 6-7-8", lambda s: _ranks(s) == [6, 7, 8] and _flush(s)),
    WinningHand("7-7-7", lambda s: _ranks(s) == [7, 7, 7]),
    WinningHand("6-7-8", lambda s: _ranks(s) == [6, 7, 8]),
    WinningHand("Suited 21", lambda s: _totals(21)(s) and _flush(s)),
    *(WinningHand(f"Total of {wanted}", _totals(wanted)) for wanted in (21, 20, 19)),
)

# The dealer's finished hand

_SUPER_BLACKJACKS = [{Card(ACE, Suit.SPADES), Card(JACK, black)} for black in (Suit.SPADES, Suit.CLUBS)]


def _dealer_busts(s: WagerCards) -> bool:
    return total(s.dealer) > 21


def _three_eights(s: WagerCards) -> bool:
    return [card.rank for card in s.dealer] == [8, 8, 8]


def _bust_from(points: int) -> tuple[WinningHand, WinningHand]:
    def made(s: WagerCards) -> bool:
        return s.dealer[0].points == points and _dealer_busts(s)

    name = f"{'Ace' if points == 1 else points} Up"
    return WinningHand(f"{name}, Suited", lambda s: made(s) and suited(s.dealer)), WinningHand(name, made)


_BLACKJACK_OR_BUST = (
    WinningHand("Super Blackjack", lambda s: set(s.cards) in _SUPER_BLACKJACKS),
    WinningHand("Suited Blackjack", lambda s: is_blackjack(s.cards) and suited(s.cards)),
    WinningHand("Blackjack", lambda s: is_blackjack(s.cards)),
    WinningHand("Dealer Bust", _dealer_busts),
)
_BUST_BONUS = (
    WinningHand("Three 8s, Suited", lambda s: _three_eights(s) and suited(s.dealer), 3),
    WinningHand("Three 8s", _three_eights),
    *(hand for points in range(1, 11) for hand in _bust_from(points)),
)

# Seven cards


def _flush_of(length: int) -> WinningHand:
    return WinningHand(f"{length}-Card Flush", lambda s: len(best_flush(s.cards)) >= length)


def _straight_flush_of(length: int) -> WinningHand:
    return WinningHand(f"{length}-Card Straight Flush", lambda s: len(best_straight_flush(s.cards)) >= length)


def _seven_or_ace_high_six(s: WagerCards) -> bool:
    run = best_straight_flush(s.cards)
    return len(run) == 7 or (len(run) == 6 and run[0].rank == ACE)


_STRAIGHT_FLUSH = (
    WinningHand("7-Card or Ace-High 6-Card Straight Flush", _seven_or_ace_high_six),
    *map(_straight_flush_of, range(7, 2, -1)),
)

KINDS = {
    name: Kind(name, title, reads, {hand.name: hand for hand in hands})
    for name, title, reads, hands in (
        ("suited-royals", "Suited Royals", Reads.TWO_CARDS, _SUITED_ROYALS),
        ("double-match", "Double Match", Reads.EACH_CARD, _DOUBLE_MATCH),
        ("triple-match", "Triple Match", Reads.THREE_CARDS, _TRIPLE_MATCH),
        ("blackjack-or-bust", "Blackjack or Bust", Reads.DEALER_HAND, _BLACKJACK_OR_BUST),
        ("triple-luck", "Triple Luck", Reads.THREE_CARDS, _TRIPLE_LUCK),
        ("21+3-classic", "21+3 Classic", Reads.THREE_CARDS, _POKER),
        ("21+3-xtreme", "21+3 Xtreme", Reads.THREE_CARDS, _POKER),
        ("top-3", "Top 3", Reads.THREE_CARDS, _POKER),
        ("lucky-ladies", "Lucky Ladies", Reads.TWO_CARDS, _LUCKY_LADIES),
        ("bust-bonus", "Bust Bonus", Reads.DEALER_HAND, _BUST_BONUS),
        ("flush", "Flush", Reads.SEVEN_CARDS, tuple(map(_flush_of, range(7, 3, -1)))),
        ("straight-flush", "Straight Flush", Reads.SEVEN_CARDS, _STRAIGHT_FLUSH),
        ("21+3-jackpot", "21+3 Jackpot", Reads.THREE_CARDS, _POKER_JACKPOT),
        ("lucky-ladies-jackpot", "Lucky Ladies Jackpot", Reads.TWO_CARDS, _LUCKY_LADIES),
        ("queens-jackpot", "Queens Jackpot", Reads.TWO_CARDS, _LUCKY_LADIES),
        ("straight-flush-jackpot", "Straight Flush Jackpot", Reads.SEVEN_CARDS, _STRAIGHT_FLUSH),
    )
}


def kind_named(name: str) -> Kind:
    return KINDS[name]
