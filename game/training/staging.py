"""Cards that make a chosen hand, so that one-in-a-million lines can be practised.

Likely cards are proposed at random and the rules core judges them, so a staged hand is always what it claims to be.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from random import Random
from typing import NamedTuple, assert_never

from game.rules import side_wagers, wagers
from game.rules.cards import ACE, JACK, QUEEN, Card, Suit
from game.rules.high_card_flush import HAND_SIZE
from game.rules.paytables import Line
from game.rules.plays import Action
from game.rules.shoe import Shoe
from game.rules.table import Game, Table
from game.rules.totals import count, dealer_draws, is_blackjack, total
from game.rules.wagers import Opens
from game.rules.winning_hands import QUEEN_OF_HEARTS, Reads

_TRIES = 20_000
_SUITS = tuple(Suit)


class StagedHand(NamedTuple):
    cards: tuple[Card, ...]
    """The first cards that a seat gets."""
    dealer: tuple[Card, ...]
    """The first cards that the dealer gets."""
    wager: str = ""
    """A wager that the seat must make for the hand to matter."""
    plays: tuple[Action, ...] = ()
    """The first plays that the seat must make."""


def stage_line(table: Table, wager: str, line: Line | None, random: Random) -> StagedHand | None:
    """Fresh cards that this line pays, or that lose for None. None where the table's shoe cannot make the line."""
    paytable = table.paytables[wager]
    if line is not None and line not in paytable.lines_for(table.decks):
        return None
    for tried in range(_TRIES):
        cards, dealer = _propose(table, wager, random, unusual=tried > _TRIES // 4)
        lines = side_wagers.lines_made(table, wager, cards, dealer)
        if paytable.best_of(lines) == line and fits(table, (*cards, *dealer)):
            stands = paytable.kind.reads is Reads.BLACKJACK_OR_BUST and not is_blackjack(cards)
            return StagedHand(cards, dealer, wager, (Action.STAND,) if stands else ())
    return None


def fits(table: Table, cards: Sequence[Card]) -> bool:
    """Whether a full shoe holds all these cards."""
    return all(copies <= table.decks and card in table.game.deck for card, copies in Counter(cards).items())


def rare_hand(table: Table, shoe: Shoe, random: Random) -> StagedHand | None:
    """One of the table's rare hands, from cards that the shoe now holds. None if a few tries find none."""
    for _ in range(12):
        specials = _specials(table)
        if table.paytables and (not specials or random.random() < 0.65):
            wager = random.choice(list(table.paytables))
            lines = table.paytables[wager].lines_for(table.decks) or (None,)
            staged = stage_line(table, wager, lines[int(random.triangular(0, len(lines), 0))], random)
        else:
            staged = random.choice(specials)(table, random)
        if staged and shoe.holds((*staged.cards, *staged.dealer)):
            return staged
    return None


# Proposals for paytable lines


def _propose(table: Table, wager: str, random: Random, unusual: bool) -> tuple[tuple[Card, ...], tuple[Card, ...]]:
    """`unusual` is for a line that ordinary dealer's hands have not made: it tries few ranks, and blackjacks."""
    match reads := table.paytables[wager].kind.reads:
        case Reads.LONGEST_FLUSH | Reads.LONGEST_RUN:
            return seven_cards(table, random), ()
        case Reads.DEALER_HAND | Reads.BLACKJACK_OR_BUST:
            cards = blackjack(table, random) if random.random() < 0.4 else _some(table, random, 2)
            if not unusual:
                return cards, dealer_hand(table, random)
            if wagers.named(wager).opens is Opens.BEFORE_DEAL and random.random() < 0.1:
                return cards, blackjack(table, random)
            ranks = {card.rank for card in _some(table, random, random.randint(1, 5))}
            return cards, dealer_hand(table, random, [card for card in table.game.deck if card.rank in ranks])
        case Reads.TWO_CARDS:
            cards = (QUEEN_OF_HEARTS,) * 2 if random.random() < 0.1 else _related(table, random, 2)
            return cards, blackjack(table, random) if random.random() < 0.15 else _some(table, random, 2)
        case Reads.THREE_CARDS | Reads.EACH_CARD:
            first, second, third = _related(table, random, 3)
            other = _some(table, random, 1)[0]
            return (first, second), (other, third) if wagers.named(wager).on_hole_card else (third, other)
        case _:
            assert_never(reads)


def any_suit(random: Random) -> Suit:
    return random.choice(_SUITS)


def _some(table: Table, random: Random, cards: int, only: Callable[[Card], bool] | None = None) -> tuple[Card, ...]:
    deck = table.game.deck
    return tuple(random.choices(deck if only is None else list(filter(only, deck)), k=cards))


def _related(table: Table, random: Random, cards: int) -> tuple[Card, ...]:
    """Cards that often share a suit, a rank or a run."""
    first = _some(table, random, 1)[0]
    ranks = random.choice(
        (
            [first.rank] * cards,
            [random.choice((7, QUEEN, random.randint(QUEEN, ACE)))] * cards,
            [(first.rank + step - 2) % 13 + 2 for step in range(cards)],
            [random.randint(10, ACE - 1) for _ in range(cards)],
            [card.rank for card in _some(table, random, cards)],
            [card.rank for card in _some(table, random, cards)],
        )
    )
    random.shuffle(ranks)
    one_suit = random.random() < 0.35
    return tuple(Card(rank, first.suit if one_suit else any_suit(random)) for rank in ranks)


@cache
def _tens(game: Game) -> list[Card]:
    return [card for card in game.deck if card.points == 10]


def blackjack(table: Table, random: Random) -> tuple[Card, ...]:
    """An ace and a ten-value card in either order, suited more often than by chance."""
    ace, ten = Card(ACE, any_suit(random)), random.choices(_tens(table.game))[0]
    ten = random.choice((ten, ten, ten._replace(suit=ace.suit), ten._replace(rank=JACK)))
    return (ace, ten) if random.random() < 0.5 else (ten, ace)


def dealer_hand(table: Table, random: Random, deck: Sequence[Card] = ()) -> tuple[Card, ...]:
    """A dealer's hand drawn to the table's rule and not a blackjack, often all of one suit."""
    while True:
        suit = any_suit(random) if random.random() < 0.4 else None
        eights = random.random() < 0.05
        cards: list[Card] = []
        while len(cards) < 2 or dealer_draws(*count(cards), table.blackjack.hits_soft_17):
            card = random.choice(deck or table.game.deck)
            cards.append(Card(8 if eights else card.rank, suit or card.suit))
        if not is_blackjack(cards):
            return tuple(cards)


def seven_cards(table: Table, random: Random) -> tuple[Card, ...]:
    """Seven different cards, built round a run or a flush of any length."""
    length, suit = random.randint(1, HAND_SIZE), any_suit(random)
    if random.random() < 0.6:
        low = random.randint(1, ACE - length + 1)
        ranks = [ACE if rank == 1 else rank for rank in range(low, low + length)]
    else:
        ranks = random.sample(range(2, ACE + 1), length)
    cards = [Card(rank, suit) for rank in ranks]
    cards += random.sample([card for card in table.game.deck if card not in cards], HAND_SIZE - length)
    random.shuffle(cards)
    return tuple(cards)


# Rare hands of the main game


def _until(make: Callable[[], tuple[Card, ...]], good: Callable[[tuple[Card, ...]], bool]) -> tuple[Card, ...]:
    while not good(cards := make()):
        pass
    return cards


def charlie(table: Table, random: Random) -> StagedHand:
    length = table.blackjack.charlie or 0
    cards = _until(
        lambda: _some(table, random, length, lambda card: card.points <= 5),
        lambda cards: total(cards) < 21 and all(total(cards[:dealt]) < 18 for dealt in range(2, length)),
    )
    return StagedHand(cards, dealer_hand(table, random), plays=(Action.HIT,) * (length - 2))


def dealer_22(table: Table, random: Random) -> StagedHand:
    dealer = _until(lambda: dealer_hand(table, random), lambda cards: total(cards) == 22)
    return StagedHand(_some(table, random, 2, lambda card: card.points >= 9), dealer, plays=(Action.STAND,))


def dealer_soft_17(table: Table, random: Random) -> StagedHand:
    dealer = _until(
        lambda: dealer_hand(table, random), lambda cards: (17, True) in (count(cards[:2]), count(cards[:3]))
    )
    return StagedHand(_some(table, random, 2, lambda card: card.points >= 9), dealer, plays=(Action.STAND,))


def two_blackjacks(table: Table, random: Random) -> StagedHand:
    return StagedHand(blackjack(table, random), blackjack(table, random), wagers.INSURANCE)


def many_splits(table: Table, random: Random) -> StagedHand:
    rank = random.choice((2, 3, 6, 7, 8, 9))
    cards = _some(table, random, 4, lambda card: card.rank == rank)
    return StagedHand(cards, dealer_hand(table, random), plays=(Action.SPLIT,) * 3)


def long_flush(table: Table, random: Random) -> StagedHand:
    return StagedHand(seven_cards(table, random), (), wagers.RAISE)


def tied_flushes(table: Table, random: Random) -> StagedHand:
    """Two four-card flushes with the same ranks."""
    ranks, (mine, dealers, *rest) = random.sample(range(2, ACE + 1), 4), random.sample(_SUITS, 4)
    others = random.sample([card for card in table.game.deck if card.suit in rest], 6)
    cards, dealer = ([Card(rank, suit) for rank in ranks] for suit in (mine, dealers))
    held, dealt = (tuple(random.sample(hand, HAND_SIZE)) for hand in (cards + others[:3], dealer + others[3:]))
    return StagedHand(held, dealt, wagers.RAISE)


def _specials(table: Table) -> list[Callable[[Table, Random], StagedHand]]:
    if not table.is_blackjack:
        return [long_flush, tied_flushes]
    specials: list[Callable[[Table, Random], StagedHand]] = [dealer_soft_17, two_blackjacks, many_splits]
    if table.blackjack.charlie:
        specials += [charlie, charlie]  # twice as often as the others
    if table.blackjack.dealer_22_pushes:
        specials.append(dealer_22)
    return specials
