"""Card tags that a person can keep, from the effects of removal: small whole numbers that add up to 0 over a deck."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import floor
from typing import NamedTuple

import numpy as np

from game.odds.draws import Floats
from game.rules.cards import Card

_GOOD_MATCH = 0.95
_LARGEST_TAG = 10
_SCALES_FOR_EACH_TAG = 4
_PLACES = 11
"""Effects that agree to so many places differ only by rounding in the arithmetic."""


class Tags(NamedTuple):
    of_card: Mapping[Card, int]
    match: float
    """Their correlation with the effects of removal: 1 is perfect."""

    @property
    def suit_exceptions(self) -> dict[Card, int]:
        """The cards whose tag is not the usual one for their rank."""
        usual = self.by_rank
        return {card: tag for card, tag in self.of_card.items() if tag != usual[card.rank]}

    @property
    def by_rank(self) -> dict[int, int]:
        each = defaultdict(list)
        for card, tag in self.of_card.items():
            each[card.rank].append(tag)
        return {rank: max(tags, key=tags.count) for rank, tags in each.items()}


def match(effects: Floats, tags: Sequence[int]) -> float:
    return float(np.corrcoef(effects, tags)[0, 1]) if any(tags) else 0.0


def tags_for(deck: Sequence[Card], effects: Floats) -> Tags | None:
    """The smallest that match well, or else the best. None where every card has the same effect."""
    effects = (effects - effects.mean()).round(_PLACES)
    if not effects.any():
        return None
    groups: dict[tuple[int, float], list[Card]] = defaultdict(list)
    for card, effect in zip(deck, effects.tolist(), strict=True):
        groups[card.points, effect].append(card)
    shares, sizes = np.array([effect for _, effect in groups]) / abs(effects).max(), list(map(len, groups.values()))
    found = []
    for largest in range(1, _LARGEST_TAG + 1):
        for scale in largest - np.arange(_SCALES_FOR_EACH_TAG) / _SCALES_FOR_EACH_TAG:
            if tags := _balanced((shares * scale).tolist(), sizes):
                of_card = {card: tag for cards, tag in zip(groups.values(), tags, strict=True) for card in cards}
                found.append(Tags(of_card, match(effects, [of_card[card] for card in deck])))
        if any(each.match >= _GOOD_MATCH for each in found):
            break
    return max(found, key=lambda each: round(each.match, 6), default=None)


def _balanced(wanted: Sequence[float], sizes: Sequence[int]) -> tuple[int, ...]:
    """Each rounded up or down, as near as can be with a total of 0. Nothing, if no rounding gives that."""
    nearest: dict[int, tuple[float, tuple[int, ...]]] = {0: (0.0, ())}
    for value, size in zip(wanted, sizes, strict=True):
        before, nearest = nearest, {}
        for total, (error, tags) in before.items():
            for tag in {floor(value), -floor(-value)}:
                tried = error + size * (tag - value) ** 2, (*tags, tag)
                nearest[total + size * tag] = min(tried, nearest.get(total + size * tag, tried))
    return nearest[0][1] if 0 in nearest else ()
