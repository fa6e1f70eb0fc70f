"""Every way that the cards of a side wager can fall, in classes of deals that agree on some facts.

Each class is put to the rules' own tests, so any paytable of a kind is judged as the table judges it. A test is shown
only the facts that the whole class shares, so it cannot tell two deals of a class apart unnoticed. If it asks for more,
every deal is judged by itself, or where there are too many for that, the odds are refused.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import combinations, combinations_with_replacement, count, permutations, product
from math import comb, prod
from types import SimpleNamespace
from typing import NamedTuple, TypeAlias, assert_never, cast

import numpy as np

from game.odds.dealer import finished_hands
from game.odds.draws import (
    ACE_POINTS,
    ACES,
    BLACKJACKS,
    ONE_OF,
    POINTS,
    VALUES,
    Counts,
    Floats,
    Ints,
    best_totals,
)
from game.odds.terms import DEALER_BUSTS
from game.rules.cards import ACE, RANKS, Card, Suit
from game.rules.errors import UndescribedError
from game.rules.flushes import best_straight_flush
from game.rules.high_card_flush import HAND_SIZE
from game.rules.totals import is_blackjack
from game.rules.winning_hands import KINDS, PaytableKind, Reads, WagerCards

Deck: TypeAlias = tuple[Card, ...]
Made: TypeAlias = frozenset[str]
"""The names of all the winning hands that some cards make."""
Result: TypeAlias = tuple[Made, ...]
"""What the cards make, or in Double Match what each of the two makes."""
Chances: TypeAlias = Mapping[Result, float]
_Classes: TypeAlias = Iterator[tuple[Result, float]]
_EachDeal: TypeAlias = Iterator[tuple[tuple[Card, ...], int, Result]]
"""The cards, ways and result of each deal, as in `Deals`."""
_Numbered: TypeAlias = defaultdict[Result, int]
"""Gives each new result the next number."""


# What all the deals of a class share, by the names in WagerCards.
_TWO_CARDS = ("cards", "suit", "blackjack")
_BLACKJACK_OR_BUST = ("blackjack", "dealer_busts")
_MATCH = ("different_ranks", "different_cards", "one_suit")
_THREE_CARDS = (*_MATCH, "ranks", "points", "in_specific_suit")
_DEALER_FINISH = ("dealer_up", "dealer_total", "dealer_busts", "dealer_suited")
_DEALER_HAND = ("dealer_points", *_DEALER_FINISH)
_SEVEN_CARDS = ("flush_length", "run_length", "run_is_ace_high")


class ToldApartError(UndescribedError):
    """A winning hand asks about something in which the deals of one class differ."""


class Deals(NamedTuple):
    """Deals of so many cards. A deal's chance is `ways` times that of drawing just its cards, in one order."""

    cards: Ints
    """By deal and card, a place in the deck."""
    ways: Floats
    """Below zero where the deal is taken off one with fewer cards that includes it."""
    result: Ints
    """By deal, a place in the list of results."""

    def chances(self, shoes: Floats) -> Floats:
        """By deal and shoe. `shoes` is how many there are of each card, by card and shoe."""
        size = self.cards.shape[1]
        left = np.maximum(shoes - np.arange(size)[:, None, None], 0)  # by copies already drawn, card and shoe
        chances: Floats = self.ways[:, None] * left[0, self.cards[:, 0]]
        for place in range(1, size):
            card = self.cards[:, place]
            chances *= left[(self.cards[:, :place] == card[:, None]).sum(1), card]
        chances /= np.prod(shoes.sum(0) - np.arange(size)[:, None], 0)
        return chances


@lru_cache(maxsize=256)
def chances_of(kind: PaytableKind, deck: Deck, decks: int, suit: Suit = Suit.SPADES, seen: Deck = ()) -> Chances:
    """From a shoe less the `seen` cards, with `suit` as a jackpot's. For Blackjack or Bust, only its blackjacks."""
    if kind.reads in (Reads.LONGEST_FLUSH, Reads.LONGEST_RUN):
        assert not seen
        return _summed(_seven_cards(kind, deck))
    results, every = deals_of(kind, deck, suit)
    gone = Counter(seen)
    shoe = np.array([[decks - gone[card]] for card in deck], float)
    chances = sum(np.bincount(deals.result, deals.chances(shoe)[:, 0], len(results)) for deals in every)
    return _summed(zip(results, np.asarray(chances).tolist(), strict=True))


@lru_cache(maxsize=12)
def deals_of(kind: PaytableKind, deck: Deck, suit: Suit) -> tuple[list[Result], list[Deals]]:
    """The results of a wager on the first cards of a round, and the deals that give each. They hold for any shoe."""
    twin = next((each for each in KINDS.values() if (each.reads, each.hands) == (kind.reads, kind.hands)), kind)
    if twin is not kind:
        return deals_of(twin, deck, suit)
    results: _Numbered = defaultdict(count().__next__)
    match kind.reads:
        case Reads.TWO_CARDS:
            deals = _gathered(_two_cards(kind, deck, suit), deck, results)
        case Reads.THREE_CARDS | Reads.EACH_CARD:
            classes = _three_cards if kind.reads is Reads.THREE_CARDS else _each_card
            try:
                deals = [classes(kind, deck, suit, results)]
            except ToldApartError:
                deals = _gathered(_every_three_cards(kind, deck, suit), deck, results)
        case Reads.BLACKJACK_OR_BUST:
            deals = _gathered(_blackjacks(kind, deck), deck, results)
        case Reads.DEALER_HAND | Reads.LONGEST_FLUSH | Reads.LONGEST_RUN:
            raise ValueError(f"{kind.title} is not decided by the first cards of a round")
        case _:
            assert_never(kind.reads)
    return list(results), deals


@lru_cache(maxsize=256)
def dealer_chances(
    kind: PaytableKind, shoe: Counts, in_suit: Counts, up: int, hits_soft_17: bool, checked: bool
) -> Chances:
    """For the dealer's finished hand, which once `checked` is no blackjack.

    `shoe` is the unseen cards and the up-card, and `in_suit` those of them in the up-card's suit.
    """
    results, chances = dealer_results(kind, np.array([shoe]), np.array([in_suit]), up, hits_soft_17, checked)
    return _summed(zip(results, chances[:, 0].tolist(), strict=True))


def dealer_results(
    kind: PaytableKind, shoes: Ints, in_suit: Ints, up: int, hits_soft_17: bool, checked: bool
) -> tuple[list[Result], Floats]:
    """For many shoes, given by shoe and value: the results, and the chances by result and shoe."""
    drawn, orders, results, of_hand = _dealer_hands(kind, up, hits_soft_17, checked)
    sizes = drawn.sum(1)
    draws = _ways_to_draw(shoes.sum(1) - 1, sizes.max())[sizes]

    def chances(cards: Ints) -> Floats:
        """By hand and shoe, the chance that it is drawn from these cards alone."""
        by_hand: Floats = orders[:, None] / np.maximum(draws, 1)
        for left, copies in zip((cards - ONE_OF[up - 1]).T, drawn.T, strict=True):
            by_hand *= _ways_to_draw(left, copies.max())[copies]
        return by_hand

    either, suited = chances(shoes), chances(in_suit)
    by_result = np.eye(len(results))[of_hand].T @ np.concatenate([suited, either - suited])
    live = either.sum(0)
    return results, by_result / np.where(live > 0, live, 1)


def _ways_to_draw(cards: Ints, most: int) -> Floats:
    """By number drawn and shoe, in how many orders they can come out of so many cards."""
    factors = np.maximum(cards - np.arange(most, dtype=float)[:, None], 0)
    return np.vstack([np.ones(len(cards)), factors.cumprod(0)])


def _facts(example: WagerCards, names: Iterable[str]) -> SimpleNamespace:
    """Stands for all the deals that share these facts with `example`."""
    return SimpleNamespace(**{name: getattr(example, name) for name in names})


def _made(kind: PaytableKind, shown: WagerCards | SimpleNamespace) -> Made:
    cards, made = cast(WagerCards, shown), []
    for hand in kind.hands.values():
        try:
            if hand.made_by(cards):
                made.append(hand.name)
        except AttributeError as asked:
            if asked.obj is not shown or isinstance(shown, WagerCards):
                raise
            raise ToldApartError(
                f"the odds of {kind.title} cannot be worked out: its hand {hand.name} asks about '{asked.name}', "
                f"and the odds of such a wager go only by {', '.join(vars(shown))}"
            ) from None
    return frozenset(made)


def _summed(classes: Iterable[tuple[Result, float]]) -> Chances:
    chances: dict[Result, float] = defaultdict(float)
    for result, chance in classes:
        if chance > 0:
            chances[result] += chance
    return dict(chances)


def _gathered(each: _EachDeal, deck: Deck, results: _Numbered) -> list[Deals]:
    places = {card: place for place, card in enumerate(deck)}
    by_size = defaultdict(list)
    for cards, ways, result in each:
        by_size[len(cards)].append((*[places[card] for card in cards], ways, results[result]))
    return [Deals(rows[:, :-2], rows[:, -2].astype(float), rows[:, -1]) for rows in map(np.array, by_size.values())]


def _two_cards(kind: PaytableKind, deck: Deck, suit: Suit) -> _EachDeal:
    """Two cards that a dealer blackjack could matter to are taken with each such blackjack, and with none."""
    blackjacks = list(filter(is_blackjack, product(deck, repeat=2)))
    # The round does not wait for the check on behalf of the other hands, so they may not ask about it.
    at_once = PaytableKind.of(
        kind.name, kind.title, kind.reads, (h for h in kind.hands.values() if not h.needs_hole_card)
    )
    facts = (*_TWO_CARDS, "dealer_blackjack")
    for cards in product(deck, repeat=2):
        alone = WagerCards(cards, (), suit)
        try:
            made = _made(kind, _facts(alone, _TWO_CARDS))
        except ToldApartError:
            _made(at_once, _facts(alone, _TWO_CARDS))
            made = _made(kind, _facts(alone, facts))
            for dealer in blackjacks:
                yield cards + dealer, 1, (_made(kind, _facts(WagerCards(cards, dealer, suit), facts)),)
                yield cards + dealer, -1, (made,)
        yield cards, 1, (made,)


def _blackjacks(kind: PaytableKind, deck: Deck) -> _EachDeal:
    """The main game's odds count the dealer's busts, and take them all to pay alike."""
    _made(kind, _facts(DEALER_BUSTS, _BLACKJACK_OR_BUST))
    if neither := _made(kind, _facts(WagerCards(()), _BLACKJACK_OR_BUST)):
        raise ToldApartError(
            f"the odds of {kind.title} cannot be worked out: {min(neither)} is not a blackjack or a bust"
        )
    for cards in product(deck, repeat=2):
        made = _made(kind, _facts(WagerCards(cards), _BLACKJACK_OR_BUST)) if is_blackjack(cards) else neither
        yield cards, 1, (made,)


def _three_cards(kind: PaytableKind, deck: Deck, suit: Suit, results: _Numbered) -> Deals:
    """The order of the three does not matter, nor their suits beyond which agree and whether all are the named one."""
    examples: dict[object, tuple[Suit, ...]] = {}
    every_suits = list(product(Suit, repeat=3))
    alike = [examples.setdefault((tuple(map(each.index, each)), set(each) == {suit}), each) for each in every_suits]
    patterns, ranks = list(examples.values()), sorted({card.rank for card in deck})
    rank_sets = list(combinations_with_replacement(range(len(ranks)), 3))

    def result(rank_set: tuple[int, ...], suits: tuple[Suit, ...]) -> int:
        cards = tuple([Card(ranks[rank], each) for rank, each in zip(rank_set, suits, strict=True)])
        return results[_made(kind, _facts(WagerCards(cards[:2], cards[2:], suit), _THREE_CARDS)),]

    by_pattern = np.array([[result(rank_set, suits) for suits in patterns] for rank_set in rank_sets])
    places = np.array([[deck.index(Card(rank, each)) for each in Suit] for rank in ranks])
    cards = places[np.array(rank_sets)[:, None], np.array(list(product(range(len(Suit)), repeat=3)))]
    orders = np.array([len(set(permutations(rank_set))) for rank_set in rank_sets], float)
    by_suits = by_pattern[:, list(map(patterns.index, alike))]
    return Deals(cards.reshape(-1, 3), orders.repeat(len(every_suits)), by_suits.ravel())


def _each_card(kind: PaytableKind, deck: Deck, suit: Suit, results: _Numbered) -> Deals:
    """A card stands to the dealer's in one of four ways, by whether its rank and its suit are the same."""
    ranks, suits = np.array([card.rank for card in deck]), np.array([list(Suit).index(card.suit) for card in deck])
    stands = 2 * (ranks == ranks[:, None]) + (suits == suits[:, None])
    examples = [deck[stands[0].tolist().index(way)] for way in range(4)]
    made = [_made(kind, _facts(WagerCards((card,), deck[:1], suit), _MATCH)) for card in examples]
    by_ways = np.array([[results[first, second] for second in made] for first in made])
    dealer, first, second = np.indices((len(deck),) * 3).reshape(3, -1)
    dealer, first, second = (cards[first <= second] for cards in (dealer, first, second))
    result = by_ways[stands[dealer, first], stands[dealer, second]]
    return Deals(np.column_stack([dealer, first, second]), 1.0 + (first != second), result)


def _every_three_cards(kind: PaytableKind, deck: Deck, suit: Suit) -> _EachDeal:
    """Each deal is a class of its own, which takes a second or two."""
    for first, second, dealers in product(deck, repeat=3):
        judged = [(first,), (second,)] if kind.reads is Reads.EACH_CARD else [(first, second)]
        yield (first, second, dealers), 1, tuple(_made(kind, WagerCards(cards, (dealers,), suit)) for cards in judged)


@cache
def _dealer_hands(
    kind: PaytableKind, up: int, hits_soft_17: bool, checked: bool
) -> tuple[Ints, Floats, list[Result], Ints]:
    """The dealer's finished hands from one up-card.

    By hand and value, the cards drawn. By hand, the orders that they can come in. The results. Then which result each
    hand has when it is suited, followed by which each has when it is not.
    """
    counts, orders = finished_hands(hits_soft_17)
    possible = orders[:, up - 1] > 0
    drawn, orders = counts[possible] - ONE_OF[up - 1], orders[possible, up - 1]
    if not checked and (hole_card := dict(BLACKJACKS).get(up)):
        drawn, orders = np.vstack([drawn, ONE_OF[hole_card - 1]]), np.append(orders, 1)
    examples = {points: Card(ACE if points == ACE_POINTS else points, Suit.SPADES) for points in VALUES}
    results: _Numbered = defaultdict(count().__next__)

    def judged(hand: Ints, shared: Sequence[str]) -> tuple[int, int]:
        dealer = tuple(examples[points] for points in (up, *np.repeat(POINTS, hand).tolist()))
        facts = _facts(WagerCards((), dealer), shared)
        suited = _made(kind, facts)
        facts.dealer_suited = False
        unsuited = _made(kind, facts)
        return results[suited,], results[unsuited,]

    totals, _ = best_totals(drawn @ POINTS + up, (drawn[:, ACES] > 0) | (up == ACE_POINTS))
    of_hand = np.empty((len(drawn), 2), np.int64)  # by hand, and then suited or not
    for total in set(totals.tolist()):  # the hands of one total are one class, unless a winning hand tells them apart
        alike = totals == total
        try:
            of_hand[alike] = judged(drawn[alike][0], _DEALER_FINISH)
        except ToldApartError:
            of_hand[alike] = [judged(hand, _DEALER_HAND) for hand in drawn[alike]]
    return drawn, orders, list(results), of_hand.T.ravel()


def _seven_cards(kind: PaytableKind, deck: Deck) -> _Classes:
    """A suit's holding matters by its length, its longest run, and whether that run is ace high."""
    holdings = _holdings()

    def hands(first: int, cards_left: int, suits_left: int) -> Iterator[tuple[int, ...]]:
        if not suits_left:
            if not cards_left:
                yield ()
            return
        for index in range(first, len(holdings)):
            if (left := cards_left - len(holdings[index][0])) >= 0:
                yield from ((index, *rest) for rest in hands(index, left, suits_left - 1))

    for chosen in hands(0, HAND_SIZE, len(Suit)):
        cards = tuple(Card(rank, suit) for suit, index in zip(Suit, chosen, strict=True) for rank in holdings[index][0])
        ways = len(set(permutations(chosen))) * prod(holdings[index][1] for index in chosen)
        yield (_made(kind, _facts(WagerCards(cards), _SEVEN_CARDS)),), ways / comb(len(deck), HAND_SIZE)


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
