"""The odds of a paytable: each line's chance, the hit rate, the house edge, and a jackpot's break-even meter."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from game.odds.card_classes import Chances, Deck, Made, Result, chances_of, dealer_chances
from game.odds.draws import BLACKJACKS, VALUES, counts_of
from game.rules import wagers
from game.rules.cards import Suit
from game.rules.money import DOLLAR, Cents
from game.rules.paytables import Line, Odds, Paytable, Prize, Share
from game.rules.table import Game
from game.rules.wagers import Opens
from game.rules.winning_hands import PaytableKind, Reads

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

    def jackpot_return(self, meter: Cents, wager: Cents) -> float:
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
    paytable: Paytable,
    game: Game,
    decks: int,
    *,
    hits_soft_17: bool = True,
    wager: str = "",
    suit: Suit = Suit.SPADES,
    seen: Deck = (),
) -> PaytableOdds:
    """From a shoe less the `seen` cards, for `wager` or else the game's first that this kind pays.

    A wager that opens after the check is taken whenever it is offered. Blackjack or Bust has only its blackjacks.
    """
    kind = paytable.kind
    if kind.reads is not Reads.DEALER_HAND:
        return odds_from(paytable, decks, chances_of(kind, game.deck, decks, suit, seen))
    offers = _offers(kind, game.deck, decks, seen, hits_soft_17, opens_after_check(paytable, game, wager))
    return odds_from(paytable, decks, _mean(offers))


def opens_after_check(paytable: Paytable, game: Game, wager: str = "") -> bool:
    """Whether the player sees the up-card before making the wager, and so needs the edge for each."""
    wager = wager or next((each for each in game.side_wagers if wagers.kind_of(each) == paytable.kind.name), "")
    return bool(wager) and wagers.named(wager).opens is Opens.AFTER_CHECK


def edge_by_up_card(
    paytable: Paytable, game: Game, decks: int, *, hits_soft_17: bool = True, seen: Deck = ()
) -> dict[str, float]:
    """For A, 2 to 9 and T, given that the dealer has no blackjack. One that the shoe cannot offer is left out."""
    offers, edges = _offers(paytable.kind, game.deck, decks, seen, hits_soft_17, True), {}
    for points, letter in UP_CARD_LETTERS.items():
        if with_it := [offer for offer in offers if offer.up == points]:
            edges[letter] = odds_from(paytable, decks, _mean(with_it)).house_edge
    return edges


def odds_from(paytable: Paytable, decks: int, chances: Chances) -> PaytableOdds:
    lines, hit_rate = dict.fromkeys(paytable.lines_for(decks), 0.0), 0.0
    for result, chance in chances.items():
        paid = lines_paid(lines, result)
        if paid:
            hit_rate += chance
        for line in paid:
            lines[line] += chance
    return PaytableOdds(paytable, lines, hit_rate)


def lines_paid(lines: Collection[Line], result: Result) -> list[Line]:
    return [line for made in result if (line := _first_line(lines, made))]


def _first_line(lines: Iterable[Line], made: Made) -> Line | None:
    return next((line for line in lines if line.name in made), None)


class _Offer(NamedTuple):
    """A wager on the dealer's hand, with an up-card of one value and suit."""

    up: int
    weight: float
    chances: Chances


def _offers(kind: PaytableKind, deck: Deck, decks: int, seen: Deck, hits_soft_17: bool, checked: bool) -> list[_Offer]:
    """Each is weighted by how often its up-card comes, and if `checked`, with no blackjack under it."""
    cards = list((Counter(deck * decks) - Counter(seen)).elements())
    shoe, offers = counts_of(cards), []
    for suit in Suit:
        in_suit = counts_of(card for card in cards if card.suit is suit)
        for up, copies in zip(VALUES, in_suit, strict=True):
            blackjacks = sum(shoe[hole - 1] for first, hole in BLACKJACKS if first == up) if checked else 0
            if weight := copies * (len(cards) - 1 - blackjacks):
                offers.append(_Offer(up, weight, dealer_chances(kind, shoe, in_suit, up, hits_soft_17, checked)))
    return offers


def _mean(offers: Sequence[_Offer]) -> Chances:
    chances: dict[Result, float] = defaultdict(float)
    whole = sum(offer.weight for offer in offers)
    for offer in offers:
        for result, chance in offer.chances.items():
            chances[result] += chance * offer.weight / whole
    return chances
