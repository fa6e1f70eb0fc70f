"""Payout questions in an order that takes each wager in turn and, in the end, every line."""

from collections.abc import Iterator
from itertools import cycle, islice
from random import Random
from typing import NamedTuple

from game.rules.errors import FeltworkError
from game.rules.money import Cents
from game.rules.round_records import RoundRecord, replay
from game.rules.settlements import Settlement
from game.rules.table import Table
from game.rules.winning_hands import Reads
from game.training.catalogue import skill_title
from game.training.drills.payouts import Paid, Target, find_paid, lines_at_the_end, targets_of, unseen
from game.training.drills.positions import NoQuestionError, Source, Stakes
from game.training.skills import payout_skill

MOST_QUESTIONS = 10_000


class WorksheetQuestion(NamedTuple):
    record: RoundRecord
    """A whole round with one seat, which is seat 1."""
    settlement: Settlement
    """All of one wager: it is never spread over split hands."""
    line: str | None
    """The paytable's line, or for a main wager how it ended. None for a loss."""
    note: str
    """What the cards do not show, such as a surrender or a fold."""
    meter: Cents
    """For a jackpot, what its meter shows once this round's wager is in."""

    @property
    def seat(self) -> int:
        return self.settlement.seat

    @property
    def pay(self) -> Cents:
        return self.settlement.pay


def targets_in_turn(table: Table, random: Random) -> Iterator[Target]:
    """For ever. The main game counts as one wager, and no line comes again until its wager's others have."""
    groups: dict[str, list[Target]] = {}
    for target in targets_of(table):
        group = groups.setdefault("" if target.reason else target.wager, [])
        is_each_card = target.line and table.paytables[target.wager].kind.reads is Reads.EACH_CARD
        group += [target._replace(lines=lines) for lines in (1, 2)] if is_each_card else [target]
    turns = [cycle(random.sample(group, len(group))) for group in groups.values()]
    while True:
        yield from map(next, random.sample(turns, len(turns)))


def payout_questions(table: Table, count: int, seed: int) -> list[WorksheetQuestion]:
    """The same seed gives the same questions, and a longer worksheet begins as a shorter one does."""
    if not 1 <= count <= MOST_QUESTIONS:
        raise FeltworkError(f"a worksheet has 1 to {MOST_QUESTIONS:,} questions, not {count:,}")
    return list(islice(_questions(table, Random(f"{seed}/worksheet")), count))


def _questions(table: Table, random: Random) -> Iterator[WorksheetQuestion]:
    impossible: list[Target] = []
    for target in targets_in_turn(table, random):
        if target not in impossible:
            try:
                yield _written(find_paid(Source(table, random, random.choice(list(Stakes)), (1,)), target, whole=True))
            except NoQuestionError:
                impossible.append(target)


def _written(paid: Paid) -> WorksheetQuestion:
    round, settlement = replay(paid.record), paid.settlement
    line = " + ".join(line.name for line in lines_at_the_end(round, settlement)) or None
    if line is None and settlement.net >= 0:
        line = skill_title(payout_skill(round.table, settlement))
    meters = dict(zip(round.table.sensors, round.meters, strict=True))
    meter = settlement.meter if settlement.lines else meters.get(settlement.wager, 0)
    return WorksheetQuestion(paid.record, settlement, line, unseen(round, settlement), meter)
