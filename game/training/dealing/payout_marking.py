"""Marking a take, a push or a payout. Deal and the drills both mark with this."""

from collections.abc import Mapping, Sequence

from game.rules import chips
from game.rules.explanations import sum_of, why
from game.rules.money import Cents
from game.rules.settlements import Settlement
from game.rules.table import Table
from game.training.dealing.moves import DutyGroup
from game.training.dealing.verdicts import Mark, Verdict
from game.training.dealing.wording import payout_text
from game.training.diagnosis import Settling, diagnose, mispaid
from game.training.skills import payout_skill


def mark_settling(
    table: Table, settlement: Settlement, bets: Mapping[str, Cents], given: Settling, paid_with: Sequence[Cents] = ()
) -> Verdict:
    """`bets` are the seat's. Any chips of the right value are right, and a cleaner cut is mentioned."""
    skill, reason = payout_skill(table, settlement), why(table, settlement)
    if given == Settling.of(settlement):
        cleanest = chips.cut(settlement.pay)
        cleaner = f"A cleaner cut: {chips.spoken(cleanest)}." if len(paid_with) > sum(cleanest.values()) else ""
        return Verdict((Mark(DutyGroup.PAYOUTS, skill, True),), sum_of(settlement), reason, cleaner, settlement)
    misstep = diagnose(table, settlement, bets, given)
    mark = Mark(DutyGroup.PAYOUTS, skill, False, misstep.slip if misstep else None, mispaid(table, settlement, given))
    headline = f"You {given.done}. {misstep.sentence if misstep else ''}".strip()
    return Verdict((mark,), headline, reason, payout_text(settlement), settlement)
