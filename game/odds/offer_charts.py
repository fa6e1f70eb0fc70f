"""The charts of the blackjack wagers that are offered once cards are out: attacks, insurance and Bust Bonus."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations

from game.odds.advice import PASS
from game.odds.attacks import attacks_on
from game.odds.blackjack_charts import UP_CARDS, card_label
from game.odds.chart_data import Chart, ChartCell
from game.odds.chart_rows import in_runs, merged
from game.odds.offer_advice import advise_offer
from game.odds.paytable_odds import UP_CARD_LETTERS, edge_by_up_card
from game.odds.views import OfferView
from game.odds.wording import money
from game.rules import wagers
from game.rules.cards import ACE, KING, QUEEN, Card, Suit
from game.rules.money import DOLLAR, Cents
from game.rules.table import Table

ANY_UP_CARD, ANY_HAND = "Any", "Any hand"
_LABELS = tuple(map(card_label, UP_CARDS))


def attack_charts(table: Table, bet: Cents) -> Iterator[Chart]:
    each = {card_label(first): attacks_on(table, first, bet) for first in UP_CARDS}
    second = {first: [attacks.second] for first, attacks in each.items()}
    third = {first: [attacks.third[up - 1] for up in UP_CARDS] for first, attacks in each.items()}
    tens = "This game has no 10s, so 10 stands for a jack, queen or king."
    when = "Use it when you have one card and the dealer has none."
    yield _chart(table, wagers.SECOND_ATTACK, (ANY_UP_CARD,), second, when, tens)
    when = "Use it when you have one card and the dealer shows one, whether or not you made the Second Attack."
    yield _chart(table, wagers.THIRD_ATTACK, _LABELS, third, when, tens)


def insurance_chart(table: Table) -> Chart:
    """Only the ten-value cards in a hand move it, and where a suited blackjack pays more, their suits."""
    up = Card(ACE, Suit.SPADES)
    cards = [Card(rank, suit) for rank in (2, QUEEN, KING) for suit in (up.suit, Suit.HEARTS)]
    views = (OfferView(wagers.INSURANCE, hand, up, DOLLAR, DOLLAR) for hand in combinations(cards, 2))
    nets = [advise_offer(table, view).value_of(DOLLAR) / DOLLAR for view in views]
    when, note = "Use it when the dealer shows an ace.", f"Depending on your cards, {_spread(nets)}."
    return _chart(table, wagers.INSURANCE, ("A",), {ANY_HAND: [max(nets)]}, when, note)


def side_wager_chart(table: Table, wager: str) -> Chart:
    soft_17 = table.blackjack.hits_soft_17
    edges = edge_by_up_card(table.paytables[wager], table.game, table.decks, hits_soft_17=soft_17)
    nets = [-edges[UP_CARD_LETTERS[up]] for up in UP_CARDS]
    when = "Use it once the dealer is known to have no blackjack, before you play your hand."
    note = f"Depending on the up-card, {_spread(nets)}. The coach counts your own cards too."
    return _chart(table, wager, _LABELS, {ANY_HAND: nets}, when, note)


def _spread(nets: list[float]) -> str:
    least, most = min(nets), max(nets)
    if most < 0:
        return f"it loses {' to '.join(dict.fromkeys((money(most), money(least))))} on the dollar"
    return f"it makes up to {money(most)} on the dollar"


def _chart(
    table: Table, wager: str, columns: tuple[str, ...], nets: Mapping[str, Iterable[float]], applies: str, note: str
) -> Chart:
    """The codes are the keys that make and pass an offer."""
    verb, is_attack = wagers.named(wager).verb, wager in wagers.ATTACKS

    def cell(net: float) -> ChartCell:
        if net > 0:
            return ChartCell("Y", verb, verb.capitalize() + " in full" * is_attack, float(net))
        return ChartCell("N", PASS, "Pass", -float(net))

    chart = Chart(
        key=wager,
        title=table.title(wager),
        kind=wagers.ATTACK if is_attack else wager,
        applies=applies,
        row_heading="Your first card" if is_attack else "Your hand",
        column_heading="Dealer's up-card",
        columns=columns,
        rows=tuple(nets),
        cells=tuple(tuple(map(cell, row)) for row in nets.values()),
        note=note,
    )
    return merged(chart, in_runs)
