"""Every way that the cards of a side wager can fall, in classes that no winning hand tells apart.

One showing of each class is put to the rules' own tests, so any paytable of a kind is judged as the table judges it.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import combinations, combinations_with_replacement, permutations, product
from math import comb, perm, prod
from typing import TypeAlias

import numpy as np

from game.odds.dealer import BUSTS, finishes
from game.odds.draws import counts_of
from game.rules.cards import ACE, KING, RANKS, Card, Suit
from game.rules.flushes import best_straight_flush
from game.rules.high_card_flush import HAND_SIZE
from game.rules.winning_hands import Kind, Reads, WagerCards

Deck: TypeAlias = tuple[Card, ...]
Made: TypeAlias = frozenset[str]
"""The names of all the winning hands that a showing makes."""
Chances: TypeAlias = Mapping[tuple[Made, ...], float]
"""The chance of each result. A result has one showing, or in Double Match two."""
_Classes: TypeAlias = Iterator[tuple[Sequence[WagerCards], float]]

_OTHER_SUIT = dict(zip(Suit, [*Suit][1:] + [*Suit][:1], strict=True))


@cache
def chances_of(kind: Kind, deck: Deck, decks: int) -> Chances:
    """From a fresh shoe. For Blackjack or Bust, only what the first two cards make."""
    classes = {
        Reads.TWO_CARDS: _two_cards,
        Reads.DEALER_HAND: _two_cards,
        Reads.THREE_CARDS: _three_cards,
        Reads.EACH_CARD: _each_card,
        Reads.SEVEN_CARDS: _seven_cards,
    }[kind.reads]
    return _summed(kind, classes(kind, deck, decks))


def bust_chances(kind: Kind, shoe: Sequence[Card], up: Card, hits_soft_17: bool) -> Chances:
    """Bust Bonus, given no dealer blackjack. `shoe` is every unseen card and the up-card."""
    in_suit = [card for card in shoe if card.suit is up.suit]
    counts = np.array([counts_of(shoe), counts_of(in_suit)])
    ends = finishes(counts, (up.points,), hits_soft_17, np.full(2, len(shoe)))[:, 0]
    busts = ends[:, BUSTS].sum(1) / ends[0].sum()
    eights = np.zeros(2)
    if up.points == 8:
        eights = (counts[:, 7] - 1) * (counts[:, 7] - 2) / perm(len(shoe) - 1, 2)
    bust_ranks = {1: (5, KING, KING), 7: (9, KING), 8: (7, KING), 9: (7, KING), 10: (6, KING)}
    classes = []
    for ranks, (either, suited) in ((bust_ranks.get(up.points, (KING, KING)), busts - eights), ((8, 8), eights)):
        for suit, chance in ((up.suit, suited), (_OTHER_SUIT[up.suit], either - suited)):
            classes.append(([WagerCards((), (up, *(Card(rank, suit) for rank in ranks)))], float(chance)))
    return _summed(kind, iter(classes))


@lru_cache(maxsize=4096)
def _made(kind: Kind, showing: WagerCards) -> Made:
    return _shared(frozenset(name for name, hand in kind.hands.items() if hand.made_by(showing)))


@cache
def _shared(made: Made) -> Made:
    """One copy of each set of names serves thousands of showings."""
    return made


def _summed(kind: Kind, classes: _Classes) -> Chances:
    chances: dict[tuple[Made, ...], float] = defaultdict(float)
    for showings, chance in classes:
        if chance > 0:
            chances[tuple(_made(kind, showing) for showing in showings)] += chance
    return dict(chances)


def _deal_chance(cards: Sequence[Card], deck: Deck, decks: int) -> float:
    """The chance of just these cards, in this order."""
    ways = prod(max(decks - cards[:place].count(card), 0) for place, card in enumerate(cards))
    return ways / perm(len(deck) * decks, len(cards))


def _two_cards(kind: Kind, deck: Deck, decks: int) -> _Classes:
    """Two cards that a dealer blackjack could matter to are taken with each such blackjack."""
    waiting = [hand.made_by for hand in kind.hands.values() if hand.needs_hole_card]
    samples = [(Card(ACE, suit), Card(KING, suit)) for suit in Suit]
    blackjacks = [(ace, ten) for ace in deck if ace.points == 1 for ten in deck if ten.points == 10]
    for cards in combinations_with_replacement(deck, 2):
        orders = len(set(cards))
        chance = orders * _deal_chance(cards, deck, decks)
        if any(made_by(WagerCards(cards, dealer)) for dealer in samples for made_by in waiting):
            for dealer in blackjacks:
                with_blackjack = 2 * orders * _deal_chance(cards + dealer, deck, decks)
                chance -= with_blackjack
                yield [WagerCards(cards, dealer)], with_blackjack
        yield [WagerCards(cards)], chance


def _three_cards(kind: Kind, deck: Deck, decks: int) -> _Classes:
    """The order of the three does not matter, nor their suits beyond which agree and whether all are the named one."""
    patterns: dict[object, list[tuple[Suit, ...]]] = defaultdict(list)
    for suits in product(Suit, repeat=3):
        patterns[tuple(map(suits.index, suits)), set(suits) == {WagerCards(()).suit}].append(suits)
    for ranks in combinations_with_replacement(sorted({card.rank for card in deck}), 3):
        orders = len(set(permutations(ranks)))
        for alike in patterns.values():
            cards = tuple(map(Card, ranks, alike[0]))
            yield [WagerCards(cards[:2], cards[2:])], orders * len(alike) * _deal_chance(cards, deck, decks)


def _each_card(kind: Kind, deck: Deck, decks: int) -> _Classes:
    """Any dealer's card is as easy to match as any other."""
    dealer = deck[:1]
    for cards in combinations_with_replacement(deck, 2):
        chance = len(deck) * len(set(cards)) * _deal_chance(dealer + cards, deck, decks)
        yield [WagerCards((card,), dealer) for card in cards], chance


def _seven_cards(kind: Kind, deck: Deck, decks: int) -> _Classes:
    """A suit's holding matters by its length, its longest run, and whether that run is ace high."""
    holdings = _holdings()

    def hands(first: int, cards_left: int, suits_left: int) -> Iterator[tuple[int, ...]]:
        if not suits_left:
            yield from [()] * (cards_left == 0)
            return
        for index in range(first, len(holdings)):
            if (left := cards_left - len(holdings[index][0])) >= 0:
                yield from ((index, *rest) for rest in hands(index, left, suits_left - 1))

    for chosen in hands(0, HAND_SIZE, len(Suit)):
        cards = tuple(Card(rank, suit) for suit, index in zip(Suit, chosen, strict=True) for rank in holdings[index][0])
        ways = len(set(permutations(chosen))) * prod(holdings[index][1] for index in chosen)
        yield [WagerCards(cards)], ways / comb(len(deck), HAND_SIZE)


@cache
def _holdings() -> list[tuple[tuple[int, ...], int]]:
    """One suit's ranks for each class of holding, and how many holdings the class has."""
    suit = [Card(rank, Suit.SPADES) for rank in RANKS]
    examples: dict[object, tuple[int, ...]] = {}
    sizes: Counter[tuple[int, ...]] = Counter({(): 1})
    for length in range(1, HAND_SIZE + 1):
        for cards in combinations(suit, length):
            run = best_straight_flush(cards)
            sizes[examples.setdefault((length, len(run), run[0].rank == ACE), tuple(card.rank for card in cards))] += 1
    return list(sizes.items())
