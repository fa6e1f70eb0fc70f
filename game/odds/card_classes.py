"""Every way that the cards of a side wager can fall, in classes of deals that agree on some facts.

Each class is put to the rules' own tests, so any paytable of a kind is judged as the table judges it. A test is shown
only the facts that the whole class shares, so it cannot tell two deals of a class apart unnoticed. If it asks for more,
every deal is judged by itself, or where there are too many for that, the odds are refused.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import combinations, combinations_with_replacement, permutations, product
from math import comb, perm, prod
from types import SimpleNamespace
from typing import TypeAlias, assert_never, cast

import numpy as np

from game.odds.dealer import finished_hands
from game.odds.draws import ACE_POINTS, BLACKJACKS, ONE_OF, POINTS, VALUES, Floats, Ints, counts_of
from game.odds.terms import DEALER_BUSTS
from game.rules.cards import ACE, RANKS, Card, Suit
from game.rules.errors import UndescribedError
from game.rules.flushes import best_straight_flush
from game.rules.high_card_flush import HAND_SIZE
from game.rules.totals import is_blackjack
from game.rules.winning_hands import Kind, Reads, WagerCards

Deck: TypeAlias = tuple[Card, ...]
Made: TypeAlias = frozenset[str]
"""The names of all the winning hands that some cards make."""
Chances: TypeAlias = Mapping[tuple[Made, ...], float]
"""The chance of each result. A result is what the cards make, or in Double Match what each of the two makes."""
_Classes: TypeAlias = Iterator[tuple[tuple[Made, ...], float]]


# What all the deals of a class share, by the names in WagerCards.
_TWO_CARDS = ("cards", "suit", "blackjack")
_BLACKJACK_OR_BUST = ("blackjack", "dealer_busts")
_MATCH = ("different_ranks", "different_cards", "one_suit")
_THREE_CARDS = (*_MATCH, "ranks", "points", "in_specific_suit")
_DEALER_HAND = ("dealer_points", "dealer_total", "dealer_busts", "dealer_suited")
_SEVEN_CARDS = ("flush_length", "run_length", "run_is_ace_high")


class ToldApartError(UndescribedError):
    """A winning hand asks about something in which the deals of one class differ."""


@cache
def chances_of(kind: Kind, deck: Deck, decks: int, suit: Suit = Suit.SPADES) -> Chances:
    """From a fresh shoe, with `suit` as a jackpot's specific suit. For Blackjack or Bust, only its blackjacks."""
    match kind.reads:
        case Reads.TWO_CARDS:
            return _summed(_two_cards(kind, deck, decks, suit))
        case Reads.THREE_CARDS | Reads.EACH_CARD:
            classes = _three_cards if kind.reads is Reads.THREE_CARDS else _each_card
            try:
                return _summed(classes(kind, deck, decks, suit))
            except ToldApartError:
                return _summed(_every_three_cards(kind, deck, decks, suit))
        case Reads.BLACKJACK_OR_BUST:
            return _summed(_blackjacks(kind, deck, decks))
        case Reads.LONGEST_FLUSH | Reads.LONGEST_RUN:
            return _summed(_seven_cards(kind, deck))
        case Reads.DEALER_HAND:
            raise ValueError(f"{kind.title} depends on how the dealer draws, so it needs dealer_chances")
        case _:
            assert_never(kind.reads)


def dealer_chances(kind: Kind, shoe: Sequence[Card], up: Card, *, hits_soft_17: bool, checked: bool) -> Chances:
    """For the dealer's finished hand, which once `checked` is no blackjack. `shoe` is the unseen cards and `up`."""
    drawn, orders, made = _dealer_hands(kind, up.points, hits_soft_17, checked)
    deals = np.array([perm(len(shoe) - 1, size) for size in range(drawn.sum(1).max() + 1)], float)[drawn.sum(1)]

    def chances(cards: Sequence[Card]) -> Floats:
        """By hand, the chance that it is drawn from these cards alone."""
        left = np.array(counts_of(cards)) - ONE_OF[up.points - 1]
        ways = np.array([[perm(count, copies) for copies in range(drawn.max() + 1)] for count in left], float)
        by_hand: Floats = orders * ways[POINTS - 1, drawn].prod(1) / deals
        return by_hand

    either, suited = chances(shoe), chances([card for card in shoe if card.suit is up.suit])
    each = np.concatenate([suited, either - suited]) / either.sum()
    return _summed(zip(made, each.tolist(), strict=True))


def _facts(example: WagerCards, names: Iterable[str]) -> SimpleNamespace:
    """Stands for all the deals that share these facts with `example`."""
    return SimpleNamespace(**{name: getattr(example, name) for name in names})


def _made(kind: Kind, shown: WagerCards | SimpleNamespace) -> Made:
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


def _summed(classes: Iterable[tuple[tuple[Made, ...], float]]) -> Chances:
    chances: dict[tuple[Made, ...], float] = defaultdict(float)
    for result, chance in classes:
        if chance > 0:
            chances[result] += chance
    return dict(chances)


def _deal_chance(cards: Sequence[Card], deck: Deck, decks: int) -> float:
    """The chance of just these cards, in this order."""
    ways = prod(max(decks - cards[:place].count(card), 0) for place, card in enumerate(cards))
    return ways / perm(len(deck) * decks, len(cards))


def _two_cards(kind: Kind, deck: Deck, decks: int, suit: Suit) -> _Classes:
    """Two cards that a dealer blackjack could matter to are taken with each such blackjack, and with none."""
    blackjacks = list(filter(is_blackjack, product(deck, repeat=2)))
    # The round does not wait for the check on behalf of the other hands, so they may not ask about it.
    at_once = Kind.of(kind.name, kind.title, kind.reads, (h for h in kind.hands.values() if not h.needs_hole_card))
    facts = (*_TWO_CARDS, "dealer_blackjack")
    for cards in product(deck, repeat=2):
        chance, alone = _deal_chance(cards, deck, decks), WagerCards(cards, (), suit)
        try:
            made = _made(kind, _facts(alone, _TWO_CARDS))
        except ToldApartError:
            _made(at_once, _facts(alone, _TWO_CARDS))
            for dealer in blackjacks:
                with_blackjack = _deal_chance(cards + dealer, deck, decks)
                chance -= with_blackjack
                yield (_made(kind, _facts(WagerCards(cards, dealer, suit), facts)),), with_blackjack
            made = _made(kind, _facts(alone, facts))
        yield (made,), chance


def _blackjacks(kind: Kind, deck: Deck, decks: int) -> _Classes:
    """The main game's odds count the dealer's busts, and take them all to pay alike."""
    _made(kind, _facts(DEALER_BUSTS, _BLACKJACK_OR_BUST))
    if neither := _made(kind, _facts(WagerCards(()), _BLACKJACK_OR_BUST)):
        raise ToldApartError(f"the odds of {kind.title} cannot be worked out: {min(neither)} is no blackjack or bust")
    rest = 1.0
    for cards in filter(is_blackjack, product(deck, repeat=2)):
        chance = _deal_chance(cards, deck, decks)
        rest -= chance
        yield (_made(kind, _facts(WagerCards(cards), _BLACKJACK_OR_BUST)),), chance
    yield (neither,), rest


def _three_cards(kind: Kind, deck: Deck, decks: int, suit: Suit) -> _Classes:
    """The order of the three does not matter, nor their suits beyond which agree and whether all are the named one."""
    patterns: dict[object, list[tuple[Suit, ...]]] = defaultdict(list)
    for suits in product(Suit, repeat=3):
        patterns[tuple(map(suits.index, suits)), set(suits) == {suit}].append(suits)
    for ranks in combinations_with_replacement(sorted({card.rank for card in deck}), 3):
        orders = len(set(permutations(ranks)))
        for alike in patterns.values():
            cards = tuple(map(Card, ranks, alike[0]))
            made = _made(kind, _facts(WagerCards(cards[:2], cards[2:], suit), _THREE_CARDS))
            yield (made,), orders * len(alike) * _deal_chance(cards, deck, decks)


def _each_card(kind: Kind, deck: Deck, decks: int, suit: Suit) -> _Classes:
    """Any dealer's card is as easy to match as any other."""
    dealer = deck[:1]
    made = {card: _made(kind, _facts(WagerCards((card,), dealer, suit), _MATCH)) for card in deck}
    for cards in combinations_with_replacement(deck, 2):
        chance = len(deck) * len(set(cards)) * _deal_chance(dealer + cards, deck, decks)
        yield tuple(made[card] for card in cards), chance


def _every_three_cards(kind: Kind, deck: Deck, decks: int, suit: Suit) -> _Classes:
    """Each deal is a class of its own, which takes a second or two."""
    for first, second, dealers in product(deck, repeat=3):
        judged = [(first,), (second,)] if kind.reads is Reads.EACH_CARD else [(first, second)]
        result = tuple(_made(kind, WagerCards(cards, (dealers,), suit)) for cards in judged)
        yield result, _deal_chance((first, second, dealers), deck, decks)


@cache
def _dealer_hands(kind: Kind, up: int, hits_soft_17: bool, checked: bool) -> tuple[Ints, Floats, list[tuple[Made]]]:
    """The dealer's finished hands from one up-card.

    By hand and value, the cards drawn. By hand, the orders that they can come in. Then what each hand makes when it is
    suited, followed by what each makes when it is not.
    """
    counts, orders = finished_hands(hits_soft_17)
    possible = orders[:, up - 1] > 0
    drawn, orders = counts[possible] - ONE_OF[up - 1], orders[possible, up - 1]
    if not checked and (hole_card := dict(BLACKJACKS).get(up)):
        drawn, orders = np.vstack([drawn, ONE_OF[hole_card - 1]]), np.append(orders, 1)
    examples = {points: Card(ACE if points == ACE_POINTS else points, Suit.SPADES) for points in VALUES}
    suited, unsuited, shared = [], [], cache(lambda made: (made,))  # one copy of a result serves thousands of hands
    for hand in drawn:
        dealer = tuple(examples[points] for points in (up, *np.repeat(POINTS, hand).tolist()))
        facts = _facts(WagerCards((), dealer), _DEALER_HAND)
        suited.append(shared(_made(kind, facts)))
        facts.dealer_suited = False
        unsuited.append(shared(_made(kind, facts)))
    return drawn, orders, suited + unsuited


def _seven_cards(kind: Kind, deck: Deck) -> _Classes:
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
