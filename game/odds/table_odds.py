"""The true odds of a table: its main game and every wager on it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache

from game.odds.analysis import analyse
from game.odds.attacks import attacks_on
from game.odds.card_classes import Deck, chances_of
from game.odds.draws import VALUES
from game.odds.flush_survey import survey
from game.odds.paytable_odds import PaytableOdds, edge_by_up_card, lines_paid, paytable_odds
from game.odds.scope import require_in_scope
from game.odds.terms import DEALER_BUSTS, paid, returned, terms_of
from game.odds.wording import rests_on
from game.rules import wagers
from game.rules.cards import Suit
from game.rules.money import Cents, at_odds, dollars, round_down
from game.rules.paytables import Line, Odds
from game.rules.table import Table
from game.rules.winning_hands import Reads

_WORTH_A_NOTE = 0.00005


@dataclass(frozen=True)
class WagerOdds:
    wager: str
    title: str
    odds: PaytableOdds
    """The paytable, each line's chance and the hit rate."""
    pays: tuple[str, ...]
    """What each line of `odds.lines` pays at this table: a jackpot's prizes are multiplied by its fixed wager."""
    house_edge: float | None
    """For a jackpot, 1 less its return at `meter`. None for Blackjack or Bust, which counts in the main game."""
    meter: Cents | None = None
    break_even_meter: float | None = None
    """In cents."""
    edge_by_up_card: Mapping[str, float] = field(default_factory=dict)
    """Only for a wager that opens after the check."""


@dataclass(frozen=True)
class TableOdds:
    house_edge: float
    """Of the main game. Below zero it favors the player."""
    per: str
    """The wager that the edge is a share of."""
    wagers: tuple[WagerOdds, ...]
    warnings: tuple[str, ...]
    """One plain sentence for each thing that favors the player."""
    notes: tuple[str, ...]
    """The table's own notes, and where its limits or chips change the edge."""


def percent(fraction: float, places: int = 2) -> str:
    return f"{fraction:.{places}%}"


def house_edge(table: Table, bet: Cents | None = None, seen: Deck = ()) -> float:
    """The main game's edge for each unit of the first opening wager, with best play, once the `seen` cards are gone.

    With a `bet`, payouts are rounded to the table's chips, its maximum caps a double or a raise, and a double may be
    for less.
    """
    return _house_edge(table, bet, seen)


@lru_cache(maxsize=256)
def _house_edge(table: Table, bet: Cents | None, seen: Deck) -> float:
    require_in_scope(table)
    if not table.is_blackjack:
        return survey().house_edge(table, bet)
    analysis = analyse(table, bet, seen)
    net = analysis.net
    if table.game.has_attacks:
        net += float(analysis.card_chances @ [attacks_on(table, first, bet, seen).gain for first in VALUES])
    if paytable := table.wagers.get(wagers.BLACKJACK_OR_BUST):
        chances = chances_of(paytable.kind, table.game.deck, table.decks, Suit.SPADES, seen)
        blackjacks = sum(chance for (made,), chance in chances.items() if made)
        net += _odds(table, wagers.BLACKJACK_OR_BUST, seen).mean(lambda line: returned(table, line, bet)) - blackjacks
    return -net


def table_odds(table: Table, meters: Sequence[Cents] | None = None, seen: Deck = ()) -> TableOdds:
    """All that an odds page shows. `meters` are the jackpots' present meters, where they are not the table's own."""
    edge, per = house_edge(table, None, seen), table.title(table.game.opening_wagers[0])
    each = tuple(wager_odds(table, wager, meters, seen) for wager in table.paytables)
    warnings = []
    if edge < 0:
        what = "What is left of the shoe" if seen else "This table"
        warnings.append(
            f"{what} favors the player: best play wins {percent(-edge)} of the {per} wager{rests_on(table)}."
        )
    warnings += filter(None, map(_warning, each))
    notes = (*table.notes, *_limit_notes(table, seen), *_aggregate_notes(table, seen))
    return TableOdds(edge, per, each, tuple(warnings), notes)


def wager_odds(table: Table, wager: str, meters: Sequence[Cents] | None = None, seen: Deck = ()) -> WagerOdds:
    """One wager of `table.paytables`. It needs no analysis of the main game, save for Blackjack or Bust."""
    require_in_scope(table)
    odds, title = _odds(table, wager, seen), table.title(wager)
    if jackpot := table.sensors.get(wager):
        meter = jackpot.meter if meters is None else meters[wagers.SENSORS.index(wager)]
        prizes, edge = tuple(map(jackpot.prize_text, odds.lines)), 1 - odds.jackpot_return(meter, jackpot.wager)
        break_even = odds.break_even_meter(jackpot.wager)
        return WagerOdds(wager, title, odds, prizes, edge, meter=meter, break_even_meter=break_even)
    pays = tuple(str(line.pays) for line in odds.lines)
    if odds.paytable.kind.reads is Reads.BLACKJACK_OR_BUST:
        on_a_bust = odds.paytable.match(DEALER_BUSTS)
        busts = {line: analyse(table, None, seen).dealer_bust_chance() for line in odds.lines if line == on_a_bust}
        odds = PaytableOdds(odds.paytable, odds.lines | busts, odds.hit_rate + sum(busts.values()))
        return WagerOdds(wager, title, odds, pays, house_edge=None)
    edges = {}
    if wager in table.opened_after_check:
        hits_soft_17 = table.blackjack.hits_soft_17
        edges = edge_by_up_card(odds.paytable, table.game, table.decks, hits_soft_17=hits_soft_17, seen=seen)
    return WagerOdds(wager, title, odds, pays, odds.house_edge, edge_by_up_card=edges)


def opening_values(table: Table, bets: Mapping[str, Cents], meters: Sequence[Cents] | None = None) -> dict[str, float]:
    """The expected net in cents of each of a seat's opening bets, with best play.

    The first opening wager has the whole main game: later attacks, raises, doubles, splits and Blackjack or Bust.
    """
    main = table.game.opening_wagers[0]
    values = {main: -house_edge(table, bets[main]) * bets[main]}
    for wager, bet in bets.items():
        if wager in table.sensors:
            values[wager] = -(wager_odds(table, wager, meters).house_edge or 0) * bet
        elif wager in table.game.side_wagers:
            values[wager] = _side_net(table, wager, bet) * bet
    return values


def _odds(table: Table, wager: str, seen: Deck) -> PaytableOdds:
    hits_soft_17 = not table.is_blackjack or table.blackjack.hits_soft_17
    suit = table.specific_suit(wager)
    return paytable_odds(
        table.paytables[wager], table.game, table.decks, hits_soft_17=hits_soft_17, wager=wager, suit=suit, seen=seen
    )


def _side_net(table: Table, wager: str, bet: Cents, seen: Deck = ()) -> float:
    """For each unit bet, by a player who shares no aggregate limit with another."""
    odds = _odds(table, wager, seen)
    won = odds.mean(lambda line: paid(table, line.pays.ratio, bet) if isinstance(line.pays, Odds) else 0)
    return won - (1 - odds.hit_rate) - _over_the_limit(table, wager, bet, seen) / bet


def _over_the_limit(table: Table, wager: str, bet: Cents, seen: Deck) -> float:
    """The mean, in cents, that an aggregate limit keeps from one winner. Double Match's two lines count together."""
    if wager not in table.aggregate_limits:
        return 0
    paytable, chip = table.paytables[wager], table.smallest_chip
    most = round_down(table.aggregate_limits[wager], chip)
    wins: Iterable[tuple[Iterable[Line], float]] = (((line,), p) for line, p in _odds(table, wager, seen).lines.items())
    if paytable.kind.reads is Reads.EACH_CARD:
        chances = chances_of(paytable.kind, table.game.deck, table.decks, Suit.SPADES, seen)
        wins = ((lines_paid(paytable.lines_for(table.decks), result), p) for result, p in chances.items())

    def won(lines: Iterable[Line]) -> Cents:
        return at_odds(bet, sum((line.pays.ratio for line in lines if isinstance(line.pays, Odds)), Fraction()), chip)

    return sum(chance * max(0, won(lines) - most) for lines, chance in wins)


def _aggregate_notes(table: Table, seen: Deck) -> Iterator[str]:
    for wager, limit in table.aggregate_limits.items():
        bet = table.bet_range(wager)[1]
        has = f"{table.title(wager)} has an aggregate limit of {dollars(limit)}"
        who = f"one winner at the maximum bet, {dollars(bet)}"
        if _over_the_limit(table, wager, bet, seen):
            yield f"{has}. For {who}, {_edge_text(-_side_net(table, wager, bet, seen))} with it."
        else:
            yield f"{has}. It takes nothing from {who}."


def _edge_text(edge: float) -> str:
    return f"the house edge is {percent(edge)}" if edge >= 0 else f"the player has {percent(-edge)}"


def _warning(each: WagerOdds) -> str:
    if ups := [up for up, edge in each.edge_by_up_card.items() if edge < 0]:
        return f"{each.title} favors the player with these up-cards: {', '.join(ups).replace('T', '10')}."
    if each.house_edge is None or each.house_edge >= 0:
        return ""
    at_meter = "" if each.meter is None else f" with its meter at {dollars(each.meter)}"
    return f"{each.title} favors the player by {percent(-each.house_edge)}{at_meter}."


def _limit_notes(table: Table, seen: Deck) -> list[str]:
    notes, plain = [], house_edge(table, None, seen)
    for bet in dict.fromkeys(table.main_range):
        edge = house_edge(table, bet, seen)
        if abs(edge - plain) > _WORTH_A_NOTE:
            cause = _held_back(table, bet) if edge > plain else "a split ace can buy its card by doubling for one chip"
            notes.append(f"On a bet of {dollars(bet)} {_edge_text(edge)}, because {cause}.")
    return notes


def _held_back(table: Table, bet: Cents) -> str:
    if not table.is_blackjack:
        return "the table maximum caps a raise"
    if terms_of(table, bet).most_double < terms_of(table).most_double:
        return "the table maximum caps a double"
    return "payouts are rounded down to the smallest chip"
