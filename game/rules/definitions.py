"""Paytable lines in words and in cards, as one table has them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, assert_never

from game.rules import wagers
from game.rules.cards import Card, Suit, parse_cards
from game.rules.paytables import Line
from game.rules.side_wagers import lines_made
from game.rules.standings import Standing
from game.rules.table import Table
from game.rules.winning_hands import Reads

Cards = tuple[Card, ...]


class DefinedLine(NamedTuple):
    name: str
    text: str
    standing: Standing
    cards: Cards
    """The seat's part of an example."""
    dealer: Cards


def defined_line(table: Table, wager: str, line: Line) -> DefinedLine | None:
    """None where its winning hand has no definition. The example suits a jackpot's specific suit.

    >>> pair = defined_line(table, "lucky-ladies", table.paytables["lucky-ladies"].lines[2])
    >>> pair.text, pair.cards == parse_cards("Qs Qs")
    ('Two queens of one suit.', True)
    """
    definition = table.paytables[wager].kind.hands[line.name].definition
    if definition is None:
        return None
    example = parse_cards(definition.cards), parse_cards(definition.dealer)
    if wager in table.sensors:
        paid = (each for each in _in_each_suit(*example) if lines_made(table, wager, *each) == (line,))
        example = next(paid, example)
    return DefinedLine(line.name, definition.text, definition.standing, *example)


def defined_lines(table: Table, wager: str) -> dict[Line, DefinedLine]:
    """Best first. Of lines that share a definition, as Bust Bonus's up-cards do, only the first is given."""
    defined: dict[Line, DefinedLine] = {}
    for line in table.paytables[wager].lines_for(table.decks):
        each = defined_line(table, wager, line)
        if each and all(each.text != earlier.text for earlier in defined.values()):
            defined[line] = each
    return defined


def cards_read(table: Table, wager: str) -> str:
    """Which cards decide a wager, as a sentence."""
    paytable = table.paytables[wager]
    match paytable.kind.reads:
        case Reads.TWO_CARDS:
            checked = ", and for some lines a dealer blackjack" if paytable.needs_hole_card else ""
            return f"Reads the first two cards{checked}."
        case Reads.THREE_CARDS:
            return "Reads the first two cards and the up-card."
        case Reads.EACH_CARD:
            return f"Each of the first two cards that matches the {wagers.named(wager).dealer_card} is paid."
        case Reads.DEALER_HAND:
            return "Reads the dealer's finished hand."
        case Reads.BLACKJACK_OR_BUST:
            return "Reads the first two cards, or else the dealer's finished hand."
        case Reads.LONGEST_FLUSH | Reads.LONGEST_RUN:
            return "Reads the player's seven cards."
        case _:
            assert_never(paytable.kind.reads)


def _in_each_suit(cards: Cards, dealer: Cards) -> Iterator[tuple[Cards, Cards]]:
    """Queens of hearts must stay as they are, so the dealer's cards are also changed alone."""
    for suit in Suit:
        yield cards, _traded(dealer, suit)
        yield _traded(cards, suit), _traded(dealer, suit)


def _traded(cards: Sequence[Card], suit: Suit) -> Cards:
    """With this suit for spades, and spades for it."""
    trade = {Suit.SPADES: suit, suit: Suit.SPADES}
    return tuple(card._replace(suit=trade.get(card.suit, card.suit)) for card in cards)
