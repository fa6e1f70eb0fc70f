"""Playing cards and their text form."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

TEN, JACK, QUEEN, KING, ACE = range(10, 15)
RANKS = range(2, ACE + 1)
POINTS_OF_RANK = {rank: 1 if rank == ACE else min(rank, 10) for rank in RANKS}
_LETTERS = dict(zip(RANKS, "23456789TJQKA", strict=True))
_RANK_NAMES = {JACK: "jack", QUEEN: "queen", KING: "king", ACE: "ace"}


class Suit(StrEnum):
    SPADES = "spades"
    HEARTS = "hearts"
    DIAMONDS = "diamonds"
    CLUBS = "clubs"

    @property
    def sign(self) -> str:
        return _SIGNS[self]

    @property
    def is_red(self) -> bool:
        return self in (Suit.HEARTS, Suit.DIAMONDS)


_SIGNS = dict(zip(Suit, "♠♥♦♣", strict=True))
_SUITS = {mark: suit for suit, hollow in zip(Suit, "♤♡♢♧", strict=True) for mark in (suit[0], suit.sign, hollow)}
_RANKS = {"10": TEN} | {letter.lower(): rank for rank, letter in _LETTERS.items()}


class Card(NamedTuple):
    rank: int
    suit: Suit

    @property
    def points(self) -> int:
        """The blackjack value, with an ace as 1."""
        return POINTS_OF_RANK[self.rank]

    @property
    def is_face(self) -> bool:
        return JACK <= self.rank <= KING

    @property
    def label(self) -> str:
        """The card as a person reads it: 10♠."""
        return rank_label(self.rank) + self.suit.sign

    def __str__(self) -> str:
        """The card as a round file writes it: Ts."""
        return _LETTERS[self.rank] + self.suit[0]


DECK = tuple(Card(rank, suit) for suit in Suit for rank in RANKS)


def rank_label(rank: int) -> str:
    """The corner index of a rank: 2 to 10, J, Q, K or A."""
    return "10" if rank == TEN else _LETTERS[rank]


def rank_name(rank: int) -> str:
    return _RANK_NAMES.get(rank, str(rank))


def parse_card(text: str) -> Card:
    word = text.strip().lower().replace("\ufe0f", "").replace("\ufe0e", "")  # phones add these after a suit sign
    rank, suit = _RANKS.get(word[:-1]), _SUITS.get(word[-1:])
    if rank is None or suit is None:
        raise ValueError(f"'{text}' is not a card; write the rank and then the suit, such as Qh, Ts or 10s")
    return Card(rank, suit)


def parse_cards(text: str) -> tuple[Card, ...]:
    """Read cards as a person might type them.

    >>> written(parse_cards("10s, q♥ AD"))
    'Ts Qh Ad'
    """
    return tuple(parse_card(word) for word in text.replace(",", " ").split())


def written(cards: Iterable[Card]) -> str:
    return " ".join(map(str, cards))


def labels(cards: Iterable[Card]) -> str:
    return " ".join(card.label for card in cards)


def suited(cards: Iterable[Card]) -> bool:
    return len({card.suit for card in cards}) == 1
