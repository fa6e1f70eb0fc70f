"""How far counting goes against each wager: its tags, and by simulation how often the player has the edge."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from game.odds.draws import BLACKJACKS, VALUES, Flags, Floats, Ints, points_of
from game.odds.hi_lo import Count, hi_lo
from game.odds.shoe_nets import dealer_hand_nets, first_card_nets, insurance_nets
from game.odds.table_odds import house_edge, wager_odds
from game.odds.tags import Tags, tags_for
from game.rules import wagers
from game.rules.cards import ACE, Card, Suit
from game.rules.money import Cents
from game.rules.shoe import CUT_CARD_DEPTH
from game.rules.table import Table
from game.rules.winning_hands import Reads

SHOES, LOOKS = 2_500, 8
"""So many shoes are shuffled, and each is looked at so many times, at random, before its cut card."""
_SEED = 21
_FEWEST_LOOKS = 40
"""A true count that fewer looks reach is too rare to say anything about."""
_INSURED_ACE = Card(ACE, Suit.SPADES)


class Estimate(NamedTuple):
    mean: float
    error: float
    """Its standard error. The looks at one shoe are taken together."""


class Trigger(NamedTuple):
    """The true count at which a wager turns in the player's favor, and what comes of betting from there up."""

    true_count: float
    share: Estimate
    net: float


class Study(NamedTuple):
    fresh_net: float
    tags: Tags | None
    ahead: Estimate
    """How often the wager favors a player who knows just which cards are left."""
    net_when_ahead: float
    by_tags: Trigger | None = None
    by_hi_lo: Trigger | None = None
    goes_by_up_card: bool = False
    """Whether the up-card matters so much that no true count is given."""


def study(table: Table, wager: str, meters: Sequence[Cents] = (), seed: int = _SEED) -> Study:
    """For the first opening wager, insurance or a paytable's wager of a blackjack table. Nets are for each unit."""
    return _study(table, wager, tuple(meters) if wager in table.sensors else (), seed)


def count_says_insure(table: Table, seen: Sequence[Card]) -> bool:
    """Whether either true count, to one place or to the nearest whole number, is as high as the study asks."""
    found = study(table, wagers.INSURANCE)
    systems = [(hi_lo, found.by_hi_lo), *([(found.tags.of_card.__getitem__, found.by_tags)] if found.tags else [])]
    for tag, trigger in systems:
        true = Count.of(table, seen, tag).true
        if trigger and max(round(true, 1), np.floor(true + 0.5)) >= round(trigger.true_count, 1):
            return True
    return False


@lru_cache(maxsize=32)
def _study(table: Table, wager: str, meters: tuple[Cents, ...], seed: int) -> Study:
    deck, is_insurance = table.game.deck, wager == wagers.INSURANCE
    shoes, ups, holes = _looks(table, seed, _INSURED_ACE if is_insurance else None)
    fresh = np.full((len(deck), 1), float(table.decks))
    one_gone = fresh - np.eye(len(deck))
    offered, goes_by_up_card = np.ones(len(ups), bool), False
    if is_insurance:
        less_ace = fresh - np.array([[card == _INSURED_ACE] for card in deck])
        fresh_net = insurance_nets(table, less_ace, _INSURED_ACE.suit).item()
        effects = np.mean([insurance_nets(table, one_gone, suit) for suit in Suit], 0)
        nets = insurance_nets(table, shoes, _INSURED_ACE.suit)
    elif wager not in table.paytables:
        fresh_net, effects = _by_value(table, lambda seen: -house_edge(table, None, seen))
        # Each card that is gone adds its effect, which grows as the shoe shrinks.
        nets = fresh_net + (effects - effects.mean()) @ (fresh - shoes) * (fresh.sum() - 1) / shoes.sum(0)
    elif table.paytables[wager].kind.reads is Reads.DEALER_HAND:
        fresh_net, effects = _by_value(table, lambda seen: -(wager_odds(table, wager, seen=seen).house_edge or 0))
        nets, goes_by_up_card = dealer_hand_nets(table, wager, shoes, ups), True
        if wager in table.opened_after_check:
            points = np.array(points_of(deck))
            offered = np.array([pair not in BLACKJACKS for pair in zip(points[ups], points[holes], strict=True)])
    else:
        fresh_net = first_card_nets(table, wager, meters, fresh).item()
        effects, nets = (first_card_nets(table, wager, meters, each) for each in (one_gone, shoes))
    tags, ahead = tags_for(deck, effects), offered & (nets > 1e-12)
    found = Study(fresh_net, tags, _share(ahead, offered), _mean(nets, ahead), goes_by_up_card=goes_by_up_card)
    if goes_by_up_card or tags is None:
        return found
    return found._replace(
        by_tags=_trigger([tags.of_card[card] for card in deck], shoes, nets),
        by_hi_lo=_trigger(list(map(hi_lo, deck)), shoes, nets),
    )


def _by_value(table: Table, net: Callable[[tuple[Card, ...]], float]) -> tuple[float, Floats]:
    """The net from a fresh shoe, and by card the net without it, for a wager in which no suit is special."""
    deck = table.game.deck
    one_of = {card.points: card for card in deck}
    return net(()), np.array([net((one_of[points],)) for points in VALUES])[np.array(points_of(deck)) - 1]


def _looks(table: Table, seed: int, up: Card | None) -> tuple[Floats, Ints, Ints]:
    """By card and look, the cards not yet seen; then by look, the next two. Any `up` card has been seen at them all."""
    deck, random = table.game.deck, np.random.default_rng(seed)
    pack = np.arange(len(deck), dtype=np.int8).repeat(table.decks)
    if up:
        pack = np.delete(pack, deck.index(up) * table.decks)
    shuffled = random.permuted(np.tile(pack, (SHOES, 1)), axis=1)
    cuts = len(pack) * (1 - random.uniform(*CUT_CARD_DEPTH, SHOES))
    depths = (random.random((SHOES, LOOKS)) * cuts[:, None]).astype(int)
    left = np.array(
        [
            np.bincount(shoe[depth:], minlength=len(deck))
            for shoe, each in zip(shuffled, depths, strict=True)
            for depth in each
        ],
        float,
    )
    first, second = (np.take_along_axis(shuffled, depths + more, 1).ravel().astype(int) for more in (0, 1))
    return np.ascontiguousarray(left.T), first, second


def _share(chosen: Flags, among: Flags) -> Estimate:
    hits, tries = (each.reshape(SHOES, LOOKS).sum(1) for each in (chosen, among))
    mean = hits.sum() / tries.sum()
    return Estimate(float(mean), float(np.std(hits - mean * tries, ddof=1) / tries.mean() / SHOES**0.5))


def _mean(nets: Floats, chosen: Flags) -> float:
    return float(nets[chosen].mean()) if chosen.any() else 0.0


def _trigger(tags: Sequence[int], shoes: Floats, nets: Floats) -> Trigger | None:
    """Where a curve fitted to the nets rises through zero, if the looks from there up bear it out."""
    true = (np.mean(tags) - np.array(tags)) @ shoes / shoes.sum(0) * len(tags)
    curve = np.polynomial.Polynomial.fit(true, nets, 2)
    for root in curve.roots():
        if not root.imag and true.min() < root.real and curve.deriv()(root.real) > 0:
            above = true >= root.real
            if above.sum() >= _FEWEST_LOOKS and _mean(nets, above) > 0:
                return Trigger(float(root.real), _share(above, np.ones_like(above)), _mean(nets, above))
    return None
