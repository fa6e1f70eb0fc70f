"""Every High Card Flush hand, summed by its best flush, and kept on disk."""

import hashlib
from contextlib import suppress
from functools import cache
from itertools import combinations_with_replacement, permutations
from math import comb
from typing import NamedTuple

import numpy as np

from game import folders
from game.odds.draws import Floats
from game.odds.flush_counts import MASKS, masks_of, showdown
from game.rules.cards import DECK, Suit
from game.rules.errors import FeltworkError
from game.rules.flushes import raise_multiple
from game.rules.high_card_flush import HAND_SIZE
from game.rules.money import Cents
from game.rules.table import Table
from game.tables.text_files import write_bytes

FOLD_NET = -1.0
"""The net of a fold, in Antes."""
LENGTHS = range(2, HAND_SIZE + 1)
_FILE_NAME = "high-card-flush-1.bin"
"""The number changes whenever the contents would."""
_DIGEST_SIZE = 32


class Survey(NamedTuple):
    """Each is by the mask of the best flush. The first five are sums over hands, weighted by their chances."""

    chance: Floats
    unqualified: Floats
    lead: Floats
    """The chance to beat a qualified dealer, less the chance to lose."""
    raises: Floats
    net: Floats
    """With the better of a fold and a raise of one Ante."""
    worst: Floats
    """The net of a raise of one Ante, with the least helpful cards in the other suits."""
    best: Floats

    def house_edge(self, table: Table, ante: Cents | None = None) -> float:
        more = (most_raise(table, length, ante) - 1 for length in LENGTHS)
        leads = (self.lead[masks_of(length)].sum() for length in LENGTHS)
        return -float(self.net.sum() + sum(extra * lead for extra, lead in zip(more, leads, strict=True)))


def most_raise(table: Table, length: int, ante: Cents | None) -> float:
    """The largest raise in Antes. The table maximum caps it only for a real Ante."""
    times = raise_multiple(length)
    return times if ante is None else min(times, table.main_range[1] / ante)


@cache
def survey() -> Survey:
    """Read from the cache folder, or worked out and saved there if it can be."""
    path = folders.user_folder() / "cache" / _FILE_NAME
    size = len(Survey._fields) * MASKS * 8
    with suppress(OSError), path.open("rb") as file:
        digest, data = file.read(_DIGEST_SIZE), file.read(size)
        if len(data) == size and hashlib.sha256(data).digest() == digest:
            return Survey(*np.frombuffer(data, "<f8").reshape(-1, MASKS))
    found = count_every_hand()
    data = np.array(found, "<f8").tobytes()
    with suppress(FeltworkError):
        write_bytes(path, hashlib.sha256(data).digest() + data)
    return found


def count_every_hand() -> Survey:
    sums, worst, best = np.zeros((5, MASKS)), np.full(MASKS, np.inf), np.full(MASKS, -np.inf)
    for shape in combinations_with_replacement(range(HAND_SIZE, -1, -1), len(Suit)):
        if sum(shape) != HAND_SIZE:
            continue
        length, *rest = shape
        each = len(Suit) * len(set(permutations(rest))) / comb(len(DECK), HAND_SIZE)
        for flush in masks_of(length).tolist():
            others = [masks_of(size)[masks_of(size) <= flush] if size == length else masks_of(size) for size in rest]
            # A hand whose best flush comes in several suits is met once for each of them.
            equal_flushes = 1 + sum(np.ix_(*((masks == flush).astype(int) for masks in others)))
            chances, result = each / equal_flushes, showdown(flush, others)
            net = result.net(1)
            parts = (1, result.unqualified, result.win - result.lose, net > FOLD_NET, np.maximum(net, FOLD_NET))
            sums[:, flush] += [np.sum(chances * part) for part in parts]
            worst[flush], best[flush] = min(worst[flush], net.min()), max(best[flush], net.max())
    return Survey(*np.vstack([sums, worst, best]))
