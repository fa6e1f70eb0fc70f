"""The hands that a paytable line can name, for each kind of paytable. What they pay is in config/."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

from game.rules.cards import ACE, JACK, KING, QUEEN, Card, Suit, suited
from game.rules.flushes import best_flush, best_straight_flush
from game.rules.standings import Standing
from game.rules.totals import is_blackjack, total
from game.rules.words import spelled


class WagerCards(NamedTuple):
    """The cards that a side wager is judged on, and facts about them.

    Where a fact will do, a winning hand should ask for it and not for the cards. The odds count deals by these facts,
    and for a hand that looks further they must go through every deal, or refuse where there are too many.
    """

    cards: tuple[Card, ...]
    """The seat's first two cards, or its seven. Double Match judges one card at a time."""
    dealer: tuple[Card, ...] = ()
    """The dealer's cards as far as they are known, up-card first. Double Match gives the one card to match."""
    suit: Suit = Suit.SPADES
    """A jackpot's specific suit."""

    @property
    def blackjack(self) -> tuple[Card, ...]:
        """The seat's cards if they are a blackjack, and otherwise none."""
        return self.cards if is_blackjack(self.cards) else ()

    @property
    def dealer_blackjack(self) -> tuple[Card, ...]:
        return self.dealer[:2] if is_blackjack(self.dealer[:2]) else ()

    # The seat's cards together with one of the dealer's

    @property
    def with_up_card(self) -> tuple[Card, ...]:
        return (*self.cards, self.dealer[0])

    @property
    def ranks(self) -> list[int]:
        """Lowest first."""
        return sorted([card.rank for card in self.with_up_card])

    @property
    def points(self) -> list[int]:
        """Lowest first, with an ace as 1."""
        return sorted([card.points for card in self.with_up_card])

    @property
    def one_suit(self) -> bool:
        return suited(self.with_up_card)

    @property
    def in_specific_suit(self) -> bool:
        return self.dealer[0].suit is self.suit and self.one_suit

    @property
    def different_ranks(self) -> int:
        return len({card.rank for card in self.with_up_card})

    @property
    def different_cards(self) -> int:
        return len(set(self.with_up_card))

    # The dealer's finished hand

    @property
    def dealer_up(self) -> int:
        """The up-card's value, with an ace as 1."""
        return self.dealer[0].points

    @property
    def dealer_points(self) -> list[int]:
        """The up-card, and then the others from the lowest."""
        return [self.dealer[0].points, *sorted(card.points for card in self.dealer[1:])]

    @property
    def dealer_total(self) -> int:
        return total(self.dealer)

    @property
    def dealer_busts(self) -> bool:
        return self.dealer_total > 21

    @property
    def dealer_suited(self) -> bool:
        return suited(self.dealer)

    # Seven cards

    @property
    def flush_length(self) -> int:
        return len(best_flush(self.cards))

    @property
    def run_length(self) -> int:
        """Of the longest straight flush."""
        return len(best_straight_flush(self.cards))

    @property
    def run_is_ace_high(self) -> bool:
        return best_straight_flush(self.cards)[0].rank == ACE


Test: TypeAlias = Callable[[WagerCards], bool]


class Definition(NamedTuple):
    """A winning hand in words, and an example that makes no better hand. A specific suit is written as spades."""

    text: str
    cards: str
    dealer: str = ""
    standing: Standing = Standing.APPROVED


class WinningHand(NamedTuple):
    name: str
    made_by: Test
    definition: Definition | None = None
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
    """The dealer's finished hand."""
    BLACKJACK_OR_BUST = auto()
    """The seat's blackjack, or else whether the dealer busts. The seat's own bust loses, so it depends on play."""
    LONGEST_FLUSH = auto()
    """Seven cards, of which the best flush is shown."""
    LONGEST_RUN = auto()
    """Seven cards, of which the best straight flush is shown."""


class GoesBy(Enum):
    """What a dealer looks for in the cards, which decides how a loser is explained and what it is mistaken for."""

    PATTERN = auto()
    TOTAL = auto()
    MATCHING_RANKS = auto()
    BUST = auto()


@dataclass(frozen=True, eq=False)
class PaytableKind:
    """A family of paytables that name the same hands."""

    name: str
    title: str
    reads: Reads
    hands: Mapping[str, WinningHand]
    """Best first."""
    goes_by: GoesBy = GoesBy.PATTERN

    @classmethod
    def of(
        cls, name: str, title: str, reads: Reads, hands: Iterable[WinningHand], goes_by: GoesBy = GoesBy.PATTERN
    ) -> "PaytableKind":
        return cls(name, title, reads, {hand.name: hand for hand in hands}, goes_by)

    @property
    def has_suited_twins(self) -> bool:
        """Whether every hand comes both plain and suited, so that a placard sets the two in one row."""
        return all(name.endswith(", Suited") or f"{name}, Suited" in self.hands for name in self.hands)

    @property
    def is_jackpot(self) -> bool:
        return self.name.endswith("-jackpot")

    def __reduce__(self) -> tuple[Callable[[str], "PaytableKind"], tuple[str]]:
        return kind_named, (self.name,)


_READING = Standing.READING

# Two cards

QUEEN_OF_HEARTS = Card(QUEEN, Suit.HEARTS)


def _twenty(s: WagerCards) -> bool:
    return (s.cards[0].points, s.cards[1].points) in ((10, 10), (1, 9), (9, 1))


def _queens(s: WagerCards) -> bool:
    return s.cards[0].rank == s.cards[1].rank == QUEEN


def _ladies(s: WagerCards) -> bool:
    return s.cards == (QUEEN_OF_HEARTS, QUEEN_OF_HEARTS)


def _identical(s: WagerCards) -> bool:
    return s.cards[0] == s.cards[1]


def _dealer_in(s: WagerCards, suit: Suit) -> bool:
    return all(card.suit is suit for card in s.dealer_blackjack)


def _ladies_with(name: str, words: str, dealer: str, blackjack: Test) -> WinningHand:
    return WinningHand(
        f"{_LADIES} with Dealer {name}",
        lambda s: _ladies(s) and bool(s.dealer_blackjack) and blackjack(s),
        Definition(f"Two Q♥, and the dealer has {words}.", "Qh Qh", dealer),
        least_decks=2,
        needs_hole_card=True,
    )


_LADIES = "Queen of Hearts Pair"
_LUCKY_LADIES = (
    WinningHand(
        f"{_LADIES} with Dealer Blackjack, Specific Suit",
        lambda s: _ladies(s) and bool(s.dealer_blackjack) and _dealer_in(s, s.suit),
        Definition("Two Q♥, and the dealer has a blackjack all in the jackpot's suit.", "Qh Qh", "As Ks", _READING),
        least_decks=2,
        needs_hole_card=True,
        names_suit=True,
    ),
    _ladies_with("Blackjack in Hearts", "a blackjack all in hearts", "Ah Kh", lambda s: _dealer_in(s, Suit.HEARTS)),
    _ladies_with("Suited Blackjack", "a blackjack in one suit", "Ad Kd", lambda s: suited(s.dealer_blackjack)),
    _ladies_with("Blackjack", "any blackjack", "As Kd", lambda s: True),
    WinningHand(_LADIES, _ladies, Definition("Both cards are the Q♥.", "Qh Qh"), least_decks=2),
    WinningHand(
        "Pair of Queens with Dealer Blackjack",
        lambda s: _queens(s) and bool(s.dealer_blackjack),
        Definition("Any two queens, and the dealer has any blackjack.", "Qs Qd", "As Kd"),
        needs_hole_card=True,
    ),
    WinningHand(
        "Suited Pair of Queens",
        lambda s: _queens(s) and _identical(s),
        Definition("Two queens of one suit.", "Qs Qs"),
        least_decks=2,
    ),
    WinningHand(
        "Suited Kings, Jacks or 10s",
        lambda s: _twenty(s) and _identical(s) and not _queens(s),
        Definition("Two kings, two jacks or two 10s, of one suit.", "Jd Jd", standing=_READING),
        least_decks=2,
    ),
    WinningHand("Pair of Queens", _queens, Definition("Two queens, in any suits.", "Qs Qd")),
    WinningHand(
        "Matched 20",
        lambda s: _twenty(s) and _identical(s),
        Definition("A 20 of one rank and one suit.", "Ks Ks", standing=_READING),
        least_decks=2,
    ),
    WinningHand(
        "Paired 20",
        lambda s: _twenty(s) and s.cards[0].rank == s.cards[1].rank,
        Definition("A 20 of one rank, in any suits.", "Ks Kd", standing=_READING),
    ),
    WinningHand(
        "Suited 20",
        lambda s: _twenty(s) and suited(s.cards),
        Definition("A 20 in one suit. The ranks may differ.", "Ks Js"),
    ),
    WinningHand("Any 20", _twenty, Definition("Two cards worth ten each, or an ace and a 9.", "As 9d", "", _READING)),
    WinningHand("Queen of Hearts", lambda s: QUEEN_OF_HEARTS in s.cards, Definition("A Q♥ with any card.", "Qh 5c")),
    WinningHand(
        "Any Queen",
        lambda s: QUEEN in (s.cards[0].rank, s.cards[1].rank),
        Definition("A queen with any card.", "Qs 5d"),
    ),
)

_SUITED_ROYALS = (
    WinningHand(
        "King-Queen Suited",
        lambda s: suited(s.cards) and {card.rank for card in s.cards} == {KING, QUEEN},
        Definition("A king and a queen of one suit.", "Ks Qs"),
    ),
    WinningHand(
        "Two Suited Face Cards",
        lambda s: suited(s.cards) and all(card.is_face for card in s.cards),
        Definition("Jacks, queens or kings of one suit, even two of one rank.", "Qd Jd", standing=_READING),
    ),
    WinningHand("Two-Card Flush", lambda s: suited(s.cards), Definition("Any two cards of one suit.", "9c 4c")),
)

_DOUBLE_MATCH = (
    WinningHand(
        "Suited Match",
        lambda s: s.different_cards == 1,
        Definition("The rank and the suit of the dealer's card.", "8d", "8d"),
        least_decks=2,
    ),
    WinningHand(
        "Unsuited Match",
        lambda s: s.different_ranks == 1,
        Definition("The rank of the dealer's card. A king does not match a queen.", "Kh", "Kc"),
    ),
)

# Three cards


def _trips(s: WagerCards) -> bool:
    return s.different_ranks == 1


def _suited_trips(s: WagerCards) -> bool:
    return s.different_cards == 1


def _straight(s: WagerCards) -> bool:
    low, middle, high = s.ranks
    return middle == low + 1 and (high == middle + 1 or (low == 2 and high == ACE))


def _high_trips(name: str, least_rank: int, words: str) -> tuple[WinningHand, WinningHand]:
    def made(s: WagerCards) -> bool:
        return _suited_trips(s) and s.ranks[0] >= least_rank

    def defined(where: str, suit: Suit) -> Definition:
        card = Card(least_rank, suit)
        return Definition(f"{words}, all in {where}.", f"{card} {card}", str(card))

    return (
        WinningHand(
            f"{name}, Specific Suit",
            lambda s: made(s) and s.in_specific_suit,
            defined("the jackpot's suit", Suit.SPADES),
            least_decks=3,
            names_suit=True,
        ),
        WinningHand(f"{name}, Suited", made, defined("one suit", Suit.DIAMONDS), least_decks=3),
    )


def _totals(wanted: int) -> Test:
    """Each ace is 1 or 11; only one can be 11 in a total that pays."""

    def made(s: WagerCards) -> bool:
        points = s.points
        return sum(points) == wanted or (1 in points and sum(points) + 10 == wanted)

    return made


def _total_of(wanted: int, cards: str, up_card: str) -> WinningHand:
    definition = Definition(f"The three cards make {wanted}. An ace is 1 or 11.", cards, up_card, _READING)
    return WinningHand(f"Total of {wanted}", _totals(wanted), definition)


_SUITED_TRIPS = WinningHand(
    "Suited Three of a Kind", _suited_trips, Definition("All of one rank and one suit.", "5h 5h", "5h"), least_decks=3
)
_TRIPS = WinningHand("Three of a Kind", _trips, Definition("All of one rank, in any suits.", "5h 5c", "5d"))
_POKER = (
    _SUITED_TRIPS,
    WinningHand(
        "Straight Flush",
        lambda s: s.one_suit and _straight(s),
        Definition("Three ranks in a row, in one suit.", "9c Jc", "Tc"),
    ),
    _TRIPS,
    WinningHand(
        "Straight",
        _straight,
        Definition("Three ranks in a row. A-2-3 and Q-K-A count, but not K-A-2.", "As 2h", "3d", _READING),
    ),
    WinningHand("Flush", lambda s: s.one_suit, Definition("Any three cards of one suit.", "Kd 8d", "3d")),
)
_POKER_JACKPOT = (
    *_high_trips("Three Aces", ACE, "Three aces"),
    *_high_trips("Three Aces or Kings", KING, "Three aces or three kings"),
    *_high_trips("Three Aces, Kings or Queens", QUEEN, "Three aces, three kings or three queens"),
    *_POKER,
)
_TRIPLE_MATCH = (
    _SUITED_TRIPS,
    _TRIPS,
    WinningHand(
        "Suited Pair",
        lambda s: s.different_cards < 3,
        Definition("Any two of the three have one rank and one suit.", "9s 4h", "9s", _READING),
        least_decks=2,
    ),
    WinningHand(
        "Pair", lambda s: s.different_ranks < 3, Definition("Any two of the three have one rank.", "9s 4h", "9d")
    ),
)
_TRIPLE_LUCK = (
    WinningHand(
        "Suited 7-7-7",
        lambda s: s.ranks == [7, 7, 7] and s.one_suit,
        Definition("Three 7s of one suit.", "7d 7d", "7d"),
        least_decks=3,
    ),
    WinningHand(
        "Suited 6-7-8",
        lambda s: s.ranks == [6, 7, 8] and s.one_suit,
        Definition("A 6, a 7 and an 8 of one suit.", "6c 8c", "7c"),
    ),
    WinningHand("7-7-7", lambda s: s.ranks == [7, 7, 7], Definition("Three 7s, in any suits.", "7d 7s", "7h")),
    WinningHand("6-7-8", lambda s: s.ranks == [6, 7, 8], Definition("A 6, a 7 and an 8, in any order.", "8h 6s", "7d")),
    WinningHand(
        "Suited 21",
        lambda s: _totals(21)(s) and s.one_suit,
        Definition("A total of 21, all in one suit.", "Kh 9h", "2h"),
    ),
    _total_of(21, "Ks Qd", "Ah"),
    _total_of(20, "As 5d", "4c"),
    _total_of(19, "9h 7s", "3d"),
)

# The dealer's finished hand

_SUPER_BLACKJACKS = [{Card(ACE, Suit.SPADES), Card(JACK, black)} for black in (Suit.SPADES, Suit.CLUBS)]


def _three_eights(s: WagerCards) -> bool:
    return s.dealer_up == 8 and s.dealer_total == 24 and s.dealer_points == [8, 8, 8]


def _bust_from(points: int) -> tuple[WinningHand, WinningHand]:
    def made(s: WagerCards) -> bool:
        return s.dealer_up == points and s.dealer_busts

    name = f"{'Ace' if points == 1 else points} Up"
    ranks = "A5K9" if points == 1 else "J6Q" if points == 10 else f"{points}{'K' if points < 7 else 6}Q"
    up = "a 10, jack, queen or king up" if points == 10 else "that up-card"
    one_suit, mixed = (" ".join(map("".join, zip(ranks, suits, strict=False))) for suits in ("ssss", "shcd"))
    return (
        WinningHand(
            f"{name}, Suited",
            lambda s: made(s) and s.dealer_suited,
            Definition(f"A bust all in one suit, with {up}.", "", one_suit, _READING),
        ),
        WinningHand(name, made, Definition(f"A bust with {up}.", "", mixed)),
    )


_BLACKJACK_OR_BUST = (
    WinningHand(
        "Super Blackjack",
        lambda s: set(s.blackjack) in _SUPER_BLACKJACKS,
        Definition("The A♠ with the J♠ or the J♣.", "As Jc"),
    ),
    WinningHand("Suited Blackjack", lambda s: suited(s.blackjack), Definition("A blackjack in one suit.", "Ah Kh")),
    WinningHand(
        "Blackjack", lambda s: bool(s.blackjack), Definition("An ace and a card worth ten, as first dealt.", "Ad Qs")
    ),
    WinningHand(
        "Dealer Bust",
        lambda s: s.dealer_busts,
        Definition("The dealer goes over 21 while this wager is still in play.", "", "6h Ks 9d"),
    ),
)
_BUST_BONUS = (
    WinningHand(
        "Three 8s, Suited",
        lambda s: _three_eights(s) and s.dealer_suited,
        Definition("The dealer's hand is 8-8-8 in one suit.", "", "8c 8c 8c"),
        least_decks=3,
    ),
    WinningHand(
        "Three 8s", _three_eights, Definition("The dealer's hand is 8-8-8. It is paid instead of 8 Up.", "", "8c 8h 8s")
    ),
    *(hand for points in range(1, 11) for hand in _bust_from(points)),
)

# Seven cards


def _hearts(ranks: str) -> str:
    return " ".join(f"{rank}h" for rank in ranks)


def _flush_of(length: int) -> WinningHand:
    definition = Definition(f"Any {spelled(length)} cards of one suit.", _hearts("KJ97532"[:length]))
    return WinningHand(f"{length}-Card Flush", lambda s: s.flush_length >= length, definition)


def _straight_flush_of(length: int) -> WinningHand:
    words, ranks = f"{spelled(length).capitalize()} ranks in a row, in one suit.", "3456789"[:length]
    if length == 3:
        definition = Definition(f"{words} A-2-3 and Q-K-A count, but not K-A-2.", _hearts("A23"), standing=_READING)
    else:
        definition = Definition(words, _hearts(ranks))
    return WinningHand(f"{length}-Card Straight Flush", lambda s: s.run_length >= length, definition)


def _seven_or_ace_high_six(s: WagerCards) -> bool:
    return s.run_length == 7 or (s.run_length == 6 and s.run_is_ace_high)


_STRAIGHT_FLUSH = (
    WinningHand(
        "7-Card or Ace-High 6-Card Straight Flush",
        _seven_or_ace_high_six,
        Definition("Seven ranks in a row in one suit, or the six from 9 to ace.", _hearts("9TJQKA"), standing=_READING),
    ),
    *map(_straight_flush_of, range(7, 2, -1)),
)

KINDS = {
    kind.name: kind
    for kind in (
        PaytableKind.of("suited-royals", "Suited Royals", Reads.TWO_CARDS, _SUITED_ROYALS),
        PaytableKind.of("double-match", "Double Match", Reads.EACH_CARD, _DOUBLE_MATCH, GoesBy.MATCHING_RANKS),
        PaytableKind.of("triple-match", "Triple Match", Reads.THREE_CARDS, _TRIPLE_MATCH, GoesBy.MATCHING_RANKS),
        PaytableKind.of(
            "blackjack-or-bust", "Blackjack or Bust", Reads.BLACKJACK_OR_BUST, _BLACKJACK_OR_BUST, GoesBy.BUST
        ),
        PaytableKind.of("triple-luck", "Triple Luck", Reads.THREE_CARDS, _TRIPLE_LUCK, GoesBy.TOTAL),
        PaytableKind.of("21+3-classic", "21+3 Classic", Reads.THREE_CARDS, _POKER),
        PaytableKind.of("21+3-xtreme", "21+3 Xtreme", Reads.THREE_CARDS, _POKER),
        PaytableKind.of("top-3", "Top 3", Reads.THREE_CARDS, _POKER),
        PaytableKind.of("lucky-ladies", "Lucky Ladies", Reads.TWO_CARDS, _LUCKY_LADIES),
        PaytableKind.of("bust-bonus", "Bust Bonus", Reads.DEALER_HAND, _BUST_BONUS, GoesBy.BUST),
        PaytableKind.of("flush", "Flush", Reads.LONGEST_FLUSH, map(_flush_of, range(7, 3, -1))),
        PaytableKind.of("straight-flush", "Straight Flush", Reads.LONGEST_RUN, _STRAIGHT_FLUSH),
        PaytableKind.of("21+3-jackpot", "21+3 Jackpot", Reads.THREE_CARDS, _POKER_JACKPOT),
        PaytableKind.of("lucky-ladies-jackpot", "Lucky Ladies Jackpot", Reads.TWO_CARDS, _LUCKY_LADIES),
        PaytableKind.of("queens-jackpot", "Queens Jackpot", Reads.TWO_CARDS, _LUCKY_LADIES),
        PaytableKind.of("straight-flush-jackpot", "Straight Flush Jackpot", Reads.LONGEST_RUN, _STRAIGHT_FLUSH),
    )
}


def kind_named(name: str) -> PaytableKind:
    return KINDS[name]
