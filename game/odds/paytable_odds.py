"""The odds of a paytable: each line's chance, the hit rate, the house edge, and a jackpot's break-even meter."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache

from game.odds.card_classes import Chances, Deck, Made, chances_of, dealer_chances
from game.odds.draws import BLACKJACKS, VALUES
from game.rules import wagers
from game.rules.cards import Card, Suit
from game.rules.money import DOLLAR, Cents
from game.rules.paytables import Line, Odds, Paytable, Prize, Share
from game.rules.table import Game
from game.rules.wagers import Opens
from game.rules.winning_hands import Kind, Reads

UP_CARD_LETTERS = dict(zip(VALUES, "A23456789T", strict=True))


@dataclass(frozen=True)
class PaytableOdds:
    paytable: Paytable
    lines: dict[Line, float]
    """The chance of each line that the shoe can make. Double Match can pay twice, so there it is pays a round."""
    hit_rate: float

    def mean(self, value: Callable[[Line], float]) -> float:
        return sum(chance * value(line) for line, chance in self.lines.items())

    @property
    def house_edge(self) -> float:
        """For a paytable of odds. A jackpot has `jackpot_return`."""
        return 1 - self.hit_rate - self.mean(lambda line: float(line.pays.ratio) if isinstance(line.pays, Odds) else 0)

    def jackpot_return(self, meter: Cents, wager: Cents = DOLLAR) -> float:
        """What comes back for each unit wagered. Above 1, the player has the edge."""
        return self._prizes + self._shares * meter / wager

    def break_even_meter(self, wager: Cents = DOLLAR) -> float | None:
        """The meter in cents at which the return is 1, or None where no line pays from the meter."""
        return max(1 - self._prizes, 0) * wager / self._shares if self._shares else None

    @property
    def _prizes(self) -> float:
        return self.mean(lambda line: line.pays.amount / DOLLAR if isinstance(line.pays, Prize) else 0)

    @property
    def _shares(self) -> float:
        return self.mean(lambda line: float(line.pays.fraction) if isinstance(line.pays, Share) else 0)


def paytable_odds(
    paytable: Paytable, game: Game, decks: int, *, hits_soft_17: bool = True, wager: str = "", suit: Suit = Suit.SPADES
) -> PaytableOdds:
    """From a fresh shoe, for `wager` or else the game's first that this kind pays.

    A wager that opens after the check is taken whenever it is offered. Blackjack or Bust has only its blackjacks.
    """
    kind = paytable.kind
    if kind.reads is not Reads.DEALER_HAND:
        return odds_from(paytable, decks, chances_of(kind, game.deck, decks, suit))
    checked = opens_after_check(paytable, game, wager)
    offered = {points: _up_card_chance(game.deck * decks, points, checked) for points in VALUES}
    chances: dict[tuple[Made, ...], float] = defaultdict(float)
    for points in VALUES:
        for result, chance in _dealer_chances(kind, game.deck, decks, points, hits_soft_17, checked=checked).items():
            chances[result] += chance * offered[points] / sum(offered.values())
    return odds_from(paytable, decks, chances)


def opens_after_check(paytable: Paytable, game: Game, wager: str = "") -> bool:
    """Whether the player sees the up-card before making the wager, and so needs the edge for each."""
    wager = wager or next((each for each in game.side_wagers if wagers.kind_of(each) == paytable.kind.name), "")
    return bool(wager) and wagers.named(wager).opens is Opens.AFTER_CHECK


def edge_by_up_card(paytable: Paytable, game: Game, decks: int, *, hits_soft_17: bool = True) -> dict[str, float]:
    """For A, 2 to 9 and T, given that the dealer has no blackjack."""
    edges = {}
    for points, letter in UP_CARD_LETTERS.items():
        chances = _dealer_chances(paytable.kind, game.deck, decks, points, hits_soft_17, checked=True)
        edges[letter] = odds_from(paytable, decks, chances).house_edge
    return edges


def odds_from(paytable: Paytable, decks: int, chances: Chances) -> PaytableOdds:
    lines, hit_rate = dict.fromkeys(paytable.lines_for(decks), 0.0), 0.0
    for result, chance in chances.items():
        paid = [line for made in result if (line := _first_line(lines, made))]
        if paid:
            hit_rate += chance
        for line in paid:
            lines[line] += chance
    return PaytableOdds(paytable, lines, hit_rate)


def _first_line(lines: Iterable[Line], made: Made) -> Line | None:
    return next((line for line in lines if line.name in made), None)


@cache
def _dealer_chances(kind: Kind, deck: Deck, decks: int, points: int, hits_soft_17: bool, *, checked: bool) -> Chances:
    up = next(card for card in deck if card.points == points)
    return dealer_chances(kind, deck * decks, up, hits_soft_17=hits_soft_17, checked=checked)


def _up_card_chance(shoe: tuple[Card, ...], points: int, checked: bool) -> float:
    """The chance of this up-card, and if `checked`, of no blackjack under it."""
    ups = sum(card.points == points for card in shoe)
    blackjacks = sum((points, card.points) in BLACKJACKS for card in shoe) if checked else 0
    return ups / len(shoe) * (1 - blackjacks / (len(shoe) - 1))
