"""What mastery needs to know about a duty, in Deal or in a drill."""

from game.rules.duty_groups import DutyGroup
from game.rules.settlements import Settlement
from game.training.attempts import Facts, is_awkward
from game.training.duties.bets import REFUSE
from game.training.duties.duty import Duty
from game.training.duties.raises import CUT
from game.training.skills import Topic


def has_awkward_stake(settlement: Settlement) -> bool:
    return any(map(is_awkward, settlement.stacks))


def duty_facts(duty: Duty, counted: bool = False) -> Facts:
    """Letting a good bet stand takes no sum, so only a limit that must be enforced is awkward."""
    if duty.skill.startswith(Topic.JOB):
        return Facts()
    if duty.settlement:
        return Facts(awkward=has_awkward_stake(duty.settlement), counted=counted)
    if duty.group in (DutyGroup.BETS, DutyGroup.SIGNALS):
        refuses = duty.move is not None and duty.move.verb in (REFUSE, CUT)
        is_a_limit = duty.skill.startswith(Topic.LIMIT)
        return Facts(awkward=refuses) if is_a_limit else Facts("refuse" if refuses else "allow")
    return Facts(str(duty.move or "no move"))
