"""Judging a wager that a paytable pays."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TypeAlias, assert_never

from game.rules import wagers
from game.rules.cards import Card
from game.rules.flushes import best_flush, best_straight_flush
from game.rules.large_wins import Limited
from game.rules.money import Cents, at_odds
from game.rules.paytables import Line, Odds
from game.rules.settlements import Outcome, Reason, Settlement
from game.rules.table import Table
from game.rules.totals import is_blackjack, needs_a_check
from game.rules.winning_hands import Reads, WagerCards

Bettor: TypeAlias = tuple[Cents, Sequence[Card]]
"""A seat's stake on a side wager, and the cards that the wager reads."""


def lines_made(table: Table, wager: str, cards: Sequence[Card], dealer: Sequence[Card]) -> tuple[Line, ...]:
    """The lines that pay: none, one, or for Double Match one for each card.

    `cards` are the seat's first two or its seven; `dealer` is as much of the dealer's hand as is known.
    """
    paytable = table.paytables[wager]
    suit = table.specific_suit(wager)
    if paytable.kind.reads is Reads.EACH_CARD:
        judged = [WagerCards((card,), (_matched_card(wager, dealer),), suit) for card in cards]
    else:
        in_play = dealer[:1] if paytable.kind.reads is Reads.THREE_CARDS else dealer
        judged = [WagerCards(tuple(cards), tuple(in_play), suit)]
    return tuple(filter(None, map(paytable.match, judged)))


def judge(
    table: Table, seat: int, wager: str, stake: Cents, cards: Sequence[Card], dealer: Sequence[Card], meter: Cents = 0
) -> Settlement:
    """Settle a side wager or a jackpot on these cards.

    >>> won = judge(table, 1, "21+3-classic", stake=5_00, cards=parse_cards("As 2h"), dealer=parse_cards("3d"))
    >>> won.lines[0].name, dollars(won.pay)
    ('Straight', '$45')
    """
    lines = lines_made(table, wager, cards, dealer)
    mine, dealers = _deciding_cards(table, wager, lines, tuple(cards), tuple(dealer))
    if not lines:
        return Settlement(seat, wager, 0, stake, Outcome.TAKE, Reason.NO_LINE, 0, -stake, mine, dealers)
    odds = None
    if wager in table.sensors:
        pay = table.sensors[wager].prize(lines[0], meter)
        net = pay - stake
    else:
        odds = sum((line.pays.ratio for line in lines if isinstance(line.pays, Odds)), Fraction())
        pay = net = at_odds(stake, odds, table.smallest_chip)
    return Settlement(seat, wager, 0, stake, Outcome.PAY, Reason.LINE, pay, net, mine, dealers, odds, lines, 0, meter)


def within_the_limit(table: Table, win: Settlement, all_won: Cents) -> Settlement:
    """A judged wager under the table's aggregate limit, when the deal's wins on it come to `all_won`."""
    limit = table.aggregate_limits.get(win.wager, all_won)
    if not win.pay or all_won <= limit:
        return win
    limited = Limited(win.pay, all_won, limit)
    pay = limited.share(table.smallest_chip)
    return win._replace(outcome=Outcome.PAY if pay else Outcome.PUSH, pay=pay, net=pay, limited=limited)


def won_by_all(table: Table, wager: str, bettors: Iterable[Bettor], dealer: Sequence[Card]) -> Cents:
    """Before any limit."""
    return sum(judge(table, 0, wager, stake, cards, dealer).pay for stake, cards in bettors)


def limit_waits_for_hole_card(table: Table, wager: str, bettors: Sequence[Bettor], up_card: Card) -> bool:
    """Whether the winners may have to share an aggregate limit, in parts that a dealer blackjack would change."""
    if not any(waits_for_hole_card(table, wager, cards, up_card) for _, cards in bettors):
        return False
    most = max(won_by_all(table, wager, bettors, dealer) for dealer in _as_checked(table, up_card))
    return most > table.aggregate_limits[wager]


def waits_for_hole_card(table: Table, wager: str, cards: Sequence[Card], up_card: Card) -> bool:
    """Whether a dealer blackjack would change what these two cards are paid."""
    if not (needs_a_check(up_card) and table.paytables[wager].needs_hole_card):
        return False
    made = (lines_made(table, wager, cards, dealer) for dealer in _as_checked(table, up_card))
    return len({tuple(line.pays for line in lines) for lines in made}) > 1


def _as_checked(table: Table, up_card: Card) -> list[tuple[Card, ...]]:
    """All that the check can find: no blackjack, or any one."""
    return [(up_card,), *((up_card, hole) for hole in table.game.deck if hole.points + up_card.points == 11)]


def _matched_card(wager: str, dealer: Sequence[Card]) -> Card:
    return dealer[1 if wagers.named(wager).on_hole_card else 0]


def _deciding_cards(
    table: Table, wager: str, lines: tuple[Line, ...], cards: tuple[Card, ...], dealer: tuple[Card, ...]
) -> tuple[tuple[Card, ...], tuple[Card, ...]]:
    kind = table.paytables[wager].kind
    match kind.reads:
        case Reads.TWO_CARDS:
            return cards, dealer[:2] if lines and kind.hands[lines[0].name].needs_hole_card else ()
        case Reads.THREE_CARDS:
            return cards, dealer[:1]
        case Reads.EACH_CARD:
            matched = _matched_card(wager, dealer)
            return tuple(card for card in cards if card.rank == matched.rank) or cards, (matched,)
        case Reads.DEALER_HAND:
            return (), dealer
        case Reads.BLACKJACK_OR_BUST:
            return (cards, ()) if lines and is_blackjack(cards) else ((), dealer)
        case Reads.LONGEST_FLUSH:
            return best_flush(cards), ()
        case Reads.LONGEST_RUN:
            return best_straight_flush(cards), ()
        case _:
            assert_never(kind.reads)
