"""How much practice each payout deserves: by how often it comes at a table, and the money that it moves.

Both are measured by dealing the table to simulated players, a few rounds for each question so that nobody waits.
"""

from collections import defaultdict
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from math import sqrt
from random import Random

from game.rules.table import Table
from game.training.drills.positions import NoQuestionError, Source
from game.training.players import SEATS_TAKEN
from game.training.skills import Topic, payout_skill

LEAST = 0.1
"""The weight of the rarest line, beside 1 for a common one."""
_ROUNDS_A_BATCH, _BATCHES = 20, 25
_NOTHING_TO_WORK_OUT = 0.5
"""A take or a push has no sum to get wrong."""


def weight_of(table: Table, skill: str, asked: int) -> float:
    """From LEAST to 1, once so many questions have been `asked`. Recall goes by its line, and other drills weigh 1."""
    topic, _, detail = skill.partition("/")
    if topic not in (Topic.PAY, Topic.RECALL):
        return 1
    return _weights(table, min(asked + 1, _BATCHES)).get(f"{Topic.PAY}/{detail}", LEAST)


@lru_cache(maxsize=8 * _BATCHES)
def _weights(table: Table, batches: int) -> dict[str, float]:
    """Square roots keep one large prize, or one very common hand, from crowding out the rest."""
    costs, paid = _dealt(table, batches)
    heavy = sorted(costs.values())[len(costs) * 3 // 4] if costs else 1
    return {
        skill: max(LEAST, min(1, sqrt(cost / heavy)) * (1 if skill in paid else _NOTHING_TO_WORK_OUT))
        for skill, cost in costs.items()
    }


@lru_cache(maxsize=8 * _BATCHES)
def _dealt(table: Table, batches: int) -> tuple[dict[str, float], frozenset[str]]:
    """What was at stake in each skill's settlements, added up, and which skills paid anything."""
    if not batches:
        return {}, frozenset()
    before, paid = _dealt(table, batches - 1)
    costs = defaultdict(float, before)
    rounds = Source(table, Random(f"weights/{batches}"), seats=SEATS_TAKEN[3], side_chance=1).rounds()
    with suppress(NoQuestionError):
        for round in islice(rounds, _ROUNDS_A_BATCH):
            for settlement in round.settlements:
                skill = payout_skill(table, settlement)
                costs[skill] += sqrt(max(settlement.pay, settlement.stake))
                paid |= {skill} if settlement.pay else set()
    return costs, paid
