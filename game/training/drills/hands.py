"""Cards to stage for a payout question: a chosen ending, a chosen line, or a hand that only looks like one."""

from collections.abc import Callable, Iterator
from itertools import repeat
from random import Random
from typing import assert_never

from game.rules import side_wagers, wagers
from game.rules.cards import ACE, JACK, KING, QUEEN, Card
from game.rules.high_card_flush import HAND_SIZE
from game.rules.paytables import Line
from game.rules.plays import Action
from game.rules.settlements import Reason
from game.rules.table import Table
from game.rules.totals import total
from game.rules.winning_hands import GoesBy, Reads
from game.training import staging
from game.training.drills import hard_cases
from game.training.staging import StagedHand

HARD_SHARE = 0.6
_HARD_TRIES, _LOOK_ALIKE_TRIES = 40, 6
_Proposal = Callable[[Table, str, Random], tuple[tuple[Card, ...], tuple[Card, ...]]]


def for_line(table: Table, wager: str, line: Line | None, random: Random) -> StagedHand | None:
    """Cards that this line pays, or that lose for None. Most losers are near misses, and many winners hard to read."""
    for propose in _proposals(wager, line, random):
        cards, dealer = propose(table, wager, random)
        if cards and staging.fits(table, (*cards, *dealer)):
            made = side_wagers.lines_made(table, wager, cards, dealer)
            if table.paytables[wager].best_of(made) == line:
                return StagedHand(cards, dealer, wager)
    return staging.stage_line(table, wager, line, random)


def _proposals(wager: str, line: Line | None, random: Random) -> Iterator[_Proposal]:
    if random.random() < (HARD_SHARE if line else HARD_SHARE / 2):
        yield from repeat(hard_cases.for_wager, _HARD_TRIES)
    if not wagers.named(wager).needs_draw and random.random() < (0.3 if line else 0.85):
        for _ in range(_LOOK_ALIKE_TRIES):
            yield _altered_winner if line is None and random.random() < 0.4 else _look_alike


def for_ending(table: Table, wager: str, reason: Reason, random: Random) -> StagedHand | None:
    """Cards and plays that make this ending likely. None where ordinary rounds bring it often enough."""
    if not table.is_blackjack:
        return _for_flushes(table, reason, random)
    match reason:
        case Reason.INSURED | Reason.INSURED_SUITED | Reason.NO_DEALER_BLACKJACK:
            ace, ten = sorted(staging.blackjack(table, random), reverse=True)
            return StagedHand((), (ace,) if reason is Reason.NO_DEALER_BLACKJACK else (ace, ten), wager)
        case Reason.CHARLIE:
            return staging.charlie(table, random)
        case Reason.DEALER_22:
            return staging.dealer_22(table, random)
        case Reason.BOTH_BLACKJACK:
            return staging.two_blackjacks(table, random)._replace(wager="")
        case Reason.BLACKJACK:
            return StagedHand(staging.blackjack(table, random), ())
        case Reason.DEALER_BLACKJACK:
            return StagedHand((), staging.blackjack(table, random))
        case Reason.SURRENDER:
            return StagedHand(totalling(table, random, 15, 16), (), plays=(Action.SURRENDER,))
        case Reason.BUST:
            draw = Action.HIT if table.blackjack.may_hit else Action.DOUBLE
            return StagedHand(totalling(table, random, 12, 16), (), plays=(draw,))
        case Reason.HIGHER | Reason.LOWER | Reason.TIE | Reason.DEALER_BUST | Reason.TWENTY_ONE:
            return _for_totals(table, random)
        case (
            Reason.LINE
            | Reason.NO_LINE
            | Reason.FOLD
            | Reason.NOT_QUALIFIED
            | Reason.VOID
            | Reason.DEAD_HAND
            | Reason.MISDEAL
        ):
            return None
        case _:
            assert_never(reason)


def _for_totals(table: Table, random: Random) -> StagedHand | None:
    """Often a double, or a hand whose ace must be counted with care."""
    chance = random.random()
    if chance < 0.35:
        return StagedHand(totalling(table, random, 9, 11), (), plays=(Action.DOUBLE,))
    if chance < 0.65:
        ace, low = (Card(rank, staging.any_suit(random)) for rank in (ACE, random.randint(2, 6)))
        return StagedHand(tuple(random.sample((ace, low), 2)), ())
    return None


def _for_flushes(table: Table, reason: Reason, random: Random) -> StagedHand | None:
    """Often a close call: between the two flushes, or over the qualifier."""
    if reason is Reason.TIE:
        return staging.tied_flushes(table, random)
    if reason is Reason.FOLD or random.random() >= HARD_SHARE:
        return None
    if reason is Reason.NOT_QUALIFIED or random.random() < 0.25:
        return StagedHand((), hard_cases.close_qualifier(table, reason is not Reason.NOT_QUALIFIED, random))
    return StagedHand(*hard_cases.close_flushes(table, random), wagers.RAISE)


def totalling(table: Table, random: Random, least: int, most: int) -> tuple[Card, ...]:
    """Two cards with a total in this range."""
    while not least <= total(cards := random.sample(table.game.deck, 2)) <= most:
        pass
    return tuple(cards)


def _look_alike(table: Table, wager: str, random: Random) -> tuple[tuple[Card, ...], tuple[Card, ...]]:
    """K-A-2, which does not wrap, or faces that have one value and not one rank."""
    kind, suit = table.paytables[wager].kind, staging.any_suit(random)
    reads = kind.reads
    if reads in (Reads.LONGEST_FLUSH, Reads.LONGEST_RUN):
        wrapped = [Card(rank, suit) for rank in (KING, ACE, 2)]
        cards = wrapped + random.sample([card for card in table.game.deck if card.suit is not suit], HAND_SIZE - 3)
        return tuple(random.sample(cards, HAND_SIZE)), ()
    wraps = reads is Reads.THREE_CARDS and kind.goes_by is not GoesBy.MATCHING_RANKS
    ranks = [KING, ACE, 2] if wraps else [KING, QUEEN, JACK if reads is not Reads.TWO_CARDS else KING]
    one_suit = random.random() < 0.3
    first, second, third = (
        Card(rank, suit if one_suit else staging.any_suit(random)) for rank in random.sample(ranks, 3)
    )
    other = random.choice(table.game.deck)
    is_on_the_hole_card = wagers.named(wager).on_hole_card or reads is Reads.TWO_CARDS
    return (first, second), (other, third) if is_on_the_hole_card else (third, other)


def _altered_winner(table: Table, wager: str, random: Random) -> tuple[tuple[Card, ...], tuple[Card, ...]]:
    """One of the lowest winners, with one card a rank or a suit out."""
    lowest = table.paytables[wager].lines_for(table.decks)[-2:]
    winner = staging.stage_line(table, wager, random.choice(lowest), random) if lowest else None
    if winner is None:
        return (), ()
    cards = list(winner.cards)
    place = random.randrange(len(cards))
    card = cards[place]
    near = [each for each in table.game.deck if abs(each.rank - card.rank) + (each.suit is not card.suit) == 1]
    cards[place] = random.choice(near)
    return tuple(cards), winner.dealer
