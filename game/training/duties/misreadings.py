"""The wrong paytable lines that a winner's own cards could lead a dealer to."""

from collections.abc import Iterator

from game.rules.cards import ACE, KING, Card, Suit
from game.rules.paytables import Line
from game.rules.settlements import Settlement
from game.rules.table import Table
from game.rules.winning_hands import GoesBy, PaytableKind, Reads, WagerCards


def lines_mistaken_for(table: Table, settlement: Settlement) -> list[Line]:
    """Lower lines that the cards make too, then those that one misread card would make. The nearest come first."""
    s, paytable = settlement, table.paytables[settlement.wager]
    kind, lines, paid = paytable.kind, paytable.lines_for(table.decks), s.lines[0]
    place = lines.index(paid)
    others = sorted((line for line in lines if line != paid), key=lambda line: abs(lines.index(line) - place))
    if kind.reads in (Reads.LONGEST_FLUSH, Reads.LONGEST_RUN):
        return [line for line in others if abs(lines.index(line) - place) == 1]
    suit = table.specific_suit(s.wager)
    seen = WagerCards(s.cards, s.dealer, suit)
    made = [line for line in others if _makes(kind, line, seen)]
    misread = {next((line for line in lines if _makes(kind, line, each)), None) for each in _misread(kind, seen)}
    twins = (paid.name.removesuffix(", Suited"), f"{paid.name}, Suited") if kind.has_suited_twins else ()
    return made + [line for line in others if line not in made and (line in misread or line.name in twins)]


def _makes(kind: PaytableKind, line: Line, cards: WagerCards) -> bool:
    return kind.hands[line.name].made_by(cards)


def _misread(kind: PaytableKind, seen: WagerCards) -> Iterator[WagerCards]:
    every, mine = (*seen.cards, *seen.dealer), len(seen.cards)
    for place, card in enumerate(every):
        for other in _taken_for(kind, card, {each.rank for each in every}):
            cards = (*every[:place], other, *every[place + 1 :])
            yield seen._replace(cards=cards[:mine], dealer=cards[mine:])


def _taken_for(kind: PaytableKind, card: Card, held: set[int]) -> Iterator[Card]:
    """Another suit, another rank of its value, or where runs and totals count, the next rank."""
    yield from (card._replace(suit=suit) for suit in Suit)
    if card.points == 10:
        yield from (card._replace(rank=rank) for rank in range(10, ACE))
    if kind.reads is Reads.THREE_CARDS and kind.goes_by is not GoesBy.MATCHING_RANKS:
        beside = {(card.rank + step - 2) % 13 + 2 for step in (-1, 1)}
        yield from (card._replace(rank=rank) for rank in beside - held)
        if held == {KING, ACE, 2} and card.rank == KING:  # as if a straight could wrap
            yield card._replace(rank=3)
