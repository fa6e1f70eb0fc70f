"""Skills: the kinds of question that a trainee can master.

An id is "topic/detail", and belongs to a game. Ids are stored in trainees' records, so they must never change.
"""

from __future__ import annotations

from enum import StrEnum
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from game.rules.paytables import Line, Paytable
    from game.rules.settlements import Settlement
    from game.rules.table import Table

NO_LINE = "none"
"""Stands for the line in the skill of a losing wager."""


class Topic(StrEnum):
    PAY = "pay"
    """pay/PAYTABLE/LINE, pay/PAYTABLE/none for a loser, or pay/WAGER/REASON where no paytable decides."""
    SEAT = "seat"
    """seat/all."""
    NAME = "name"
    """name/PAYTABLE."""
    RECALL = "recall"
    """recall/PAYTABLE/LINE. Older records have recall/PAYTABLE, for any of its lines."""
    JACKPOT = "jackpot"
    """jackpot/share or jackpot/multiplied."""
    TOTAL = "total"
    """total/hard, soft, bust, or automatic for a blackjack, a winning 21 or a Charlie."""
    DRAW = "draw"
    """draw/hard or draw/soft."""
    OUTCOME = "outcome"
    """outcome/main: win, lose or push."""
    FLUSH = "flush"
    """flush/best or flush/qualifier."""
    DICE = "dice"
    """dice/start."""
    LIMIT = "limit"
    """limit/insurance, attack, double, raise or bust-bonus."""
    LEGAL = "legal"
    """legal/bets or legal/play."""
    CHIPS = "chips"
    """chips/count, cut or odds."""
    CATCH = "catch"
    """catch/error."""
    STRATEGY = "strategy"
    """strategy/hard, soft, pair, attack, insurance or raise."""
    RULE = "rule"
    """A short rule, as `rule_skills` spells it. These are a player's, and no part of a table's skills."""
    COUNT = "count"
    """count/running, decks or true. They are a player's, and no part of a table's skills."""
    PROCEDURE = "procedure"
    """procedure/running, dealing, order or floor. Only Deal asks these."""
    JOB = "job"
    """job/PART/DETAIL, for the rest of the job. No mastery figure and no stage of the path includes them."""


def skill_id(topic: Topic, detail: str) -> str:
    return f"{topic}/{detail}"


def job_skill(part: str, detail: str) -> str:
    return skill_id(Topic.JOB, f"{part}/{detail}")


RUNNING, DEALING, ORDER = (skill_id(Topic.PROCEDURE, each) for each in ("running", "dealing", "order"))
ROUTINE_SKILLS = RUNNING, DEALING, ORDER
RUNNING_COUNT, DECKS_LEFT, TRUE_COUNT = (skill_id(Topic.COUNT, each) for each in ("running", "decks", "true"))
COUNT_SKILLS = RUNNING_COUNT, DECKS_LEFT, TRUE_COUNT


def is_rule(skill: str) -> bool:
    return skill.startswith(f"{Topic.RULE}/")


def is_retired(skill: str) -> bool:
    """Whether it is the recall of a whole paytable. Its answers are kept, but each line is now asked by itself."""
    topic, _, detail = skill.partition("/")
    if topic != Topic.RECALL:
        return False
    from game.rules.winning_hands import KINDS  # the home screen asks this before the rules are loaded

    return not any(detail.rpartition("/")[2] in kind.hands for kind in KINDS.values())


def line_skill(paytable: Paytable, line: Line | None) -> str:
    return skill_id(Topic.PAY, f"{paytable.id}/{line.name if line else NO_LINE}")


def recall_skill(paytable: Paytable, line: Line) -> str:
    return skill_id(Topic.RECALL, f"{paytable.id}/{line.name}")


def payout_skill(table: Table, settlement: Settlement) -> str:
    """The skill that settling this wager tries."""
    if settlement.wager in table.paytables:
        paytable = table.paytables[settlement.wager]
        return line_skill(paytable, paytable.best_of(settlement.lines))
    return skill_id(Topic.PAY, f"{settlement.wager}/{settlement.reason}")
