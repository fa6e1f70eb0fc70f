"""Cards that are easy to misread. They are only proposed: the rules core says what they make."""

from random import Random

from game.rules.cards import ACE, KING, QUEEN, Card, Suit
from game.rules.flushes import QUALIFYING_RANK, best_flush
from game.rules.high_card_flush import HAND_SIZE
from game.rules.table import Table
from game.rules.winning_hands import GoesBy, Reads
from game.training import staging

Cards = tuple[Card, ...]
_SAME_COLOUR = {
    Suit.SPADES: Suit.CLUBS,
    Suit.CLUBS: Suit.SPADES,
    Suit.HEARTS: Suit.DIAMONDS,
    Suit.DIAMONDS: Suit.HEARTS,
}
_RANKS = range(2, ACE + 1)


def for_wager(table: Table, wager: str, random: Random) -> tuple[Cards, Cards]:
    """The seat's cards and the dealer's, or none for a wager that has no hard case here."""
    kind, suit = table.paytables[wager].kind, staging.any_suit(random)

    def in_one_colour(*ranks: int) -> Cards:
        return tuple(Card(rank, random.choice((suit, suit, _SAME_COLOUR[suit]))) for rank in ranks)

    def ten() -> int:
        return random.choice([card.rank for card in table.game.deck if card.points == 10])

    if kind.reads is Reads.LONGEST_RUN:
        return _hidden_run(table, suit, random), ()
    if kind.reads is Reads.LONGEST_FLUSH:
        length = random.randint(3, HAND_SIZE - 1)
        cards = _of(suit, length, random) + _of(_SAME_COLOUR[suit], min(3, HAND_SIZE - length), random)
        return _filled(table, cards, random), ()
    if kind.reads is Reads.DEALER_HAND:
        dealer = [card._replace(suit=suit) for card in staging.dealer_hand(table, random)]
        odd = random.randrange(len(dealer))
        dealer[odd] = dealer[odd]._replace(suit=_SAME_COLOUR[suit])
        return tuple(random.sample(table.game.deck, 2)), tuple(dealer)
    if kind.reads is Reads.TWO_CARDS:
        ranks = random.choice(([ACE, 9], [ten(), ten()], [ten(), ten()]))
        return in_one_colour(*random.sample(ranks, 2)), tuple(random.sample(table.game.deck, 2))
    if kind.reads is Reads.THREE_CARDS and kind.goes_by is not GoesBy.MATCHING_RANKS:
        ranks = random.choice(([ACE, 2, 3], [QUEEN, KING, ACE], [ten(), ten(), ten()]))
        if kind.goes_by is GoesBy.TOTAL:
            ranks = [ACE, random.choice(_RANKS), random.choice(_RANKS)]
        *mine, up = in_one_colour(*random.sample(ranks, 3))
        return tuple(mine), (up,)
    return (), ()


def close_flushes(table: Table, random: Random) -> tuple[Cards, Cards]:
    """Two of one length, which only a lower card parts. Either may be the better."""
    length, (mine, dealers) = random.choice((3, 4, 4, 5)), random.sample(list(Suit), 2)
    ranks = sorted(random.sample(_RANKS, length + 1), reverse=True)
    left_out = random.sample(range(1, length + 1), 2)
    flushes = [
        [Card(rank, suit) for rank in ranks if rank != ranks[place]]
        for suit, place in zip((mine, dealers), left_out, strict=True)
    ]
    cards = _filled(table, flushes[0], random, tuple(flushes[1]))
    return cards, _filled(table, flushes[1], random, cards)


def close_qualifier(table: Table, qualifies: bool, random: Random) -> Cards:
    """A dealer's three-card flush that is 9 high, or 8 high."""
    top, suit = QUALIFYING_RANK if qualifies else QUALIFYING_RANK - 1, staging.any_suit(random)
    return _filled(table, [Card(rank, suit) for rank in (top, *random.sample(range(2, top), 2))], random)


def _hidden_run(table: Table, suit: Suit, random: Random) -> Cards:
    """Outside the best flush, inside a longer one, or with its ace low. Two in a row are a near miss."""
    length = random.choice((2, 3, 3, 3, 4, 5, 6))
    way = random.choice(("outside", "outside", "inside", "ace low") if length <= 3 else ("inside", "ace low"))
    low = 1 if way == "ace low" else random.randint(1, ACE - length + 1)
    run = [Card(ACE if rank == 1 else rank, suit) for rank in range(low, low + length)]
    if way == "outside":
        run += _of(random.choice([other for other in Suit if other is not suit]), 4, random)
    elif way == "inside":
        others = [card for card in table.game.deck if card.suit is suit and card not in run]
        run += random.sample(others, min(2, HAND_SIZE - length))
    return _filled(table, run, random)


def _of(suit: Suit, count: int, random: Random) -> list[Card]:
    return [Card(rank, suit) for rank in random.sample(_RANKS, count)]


def _filled(table: Table, cards: list[Card], random: Random, dealt: Cards = ()) -> Cards:
    """Seven cards in no order, with the same best flush."""
    spare = [
        card for card in table.game.deck if card not in dealt and all(card.suit is not each.suit for each in cards)
    ]
    while best_flush(hand := cards + random.sample(spare, HAND_SIZE - len(cards))) != best_flush(cards):
        pass
    return tuple(random.sample(hand, HAND_SIZE))
