"""What came up in a sitting apart from the game itself, counted as a trainee would: one buy-in is one thing."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator

from game.rules.duty_groups import GAME_GROUPS, DutyGroup
from game.training.dealing.progress import DutyProgress
from game.training.dealing.verdicts import Findings, Verdict
from game.training.duties.cheats import CatchACheat
from game.training.duties.duty import Duty
from game.training.duties.floor import FLOOR
from game.training.duties.job_duty import EventDuty
from game.training.duties.large_wins import PayPartAtOnce
from game.training.slips import Slip


class JobTally:
    def __init__(self) -> None:
        self._came_up: Counter[tuple[DutyGroup, str]] = Counter()
        self._right: Counter[tuple[DutyGroup, str]] = Counter()
        self._errors: Counter[tuple[DutyGroup, str]] = Counter()
        """Those that have a row of their own."""

    def add_round(self, progress: DutyProgress, findings: Findings) -> None:
        """What the trainee never came to, or left half done by ending the sitting, is not counted."""
        verdicts = [verdict for said in findings.by_move for verdict in said]
        failed = {duty for verdict in verdicts for duty in verdict.failed} | set(_spoiled(progress, findings))
        right = {verdict.duty for verdict in verdicts if verdict.right and verdict.marks} - findings.uncounted
        things: defaultdict[tuple[DutyGroup, str, Hashable], set[Duty]] = defaultdict(set)
        for duty in (duty for duty in progress.script if duty.counted_as):
            thing: Hashable = duty.event if isinstance(duty, EventDuty) and not duty.counted_under else duty
            things[duty.counted_under or duty.group, duty.counted_as, thing].add(duty)
        for (group, row, thing), duties in things.items():
            is_wrong = any(duty in duties or duty.part is thing for duty in failed)
            if is_wrong or (duties & right and duties.isdisjoint(progress.undone)):
                self._came_up[group, row] += 1
                self._right[group, row] += not is_wrong
        for verdict in (error.verdict for error in findings.errors if error.verdict.marks):
            if (group := verdict.marks[0].group) not in GAME_GROUPS and (row := _row_of_its_own(verdict)):
                self._errors[group, row] += 1

    def rows(self, group: DutyGroup) -> Iterator[tuple[str, str]]:
        """What is counted, and the count."""
        for (its, row), count in self._came_up.items():
            if its is group:
                yield row, f"{self._right[its, row]} of {count}"
        yield from ((row, str(count)) for (its, row), count in sorted(self._errors.items()) if its is group)


def _spoiled(progress: DutyProgress, findings: Findings) -> Iterator[Duty]:
    """Duties that an error was about, though it left them to be done: a prize mispaid, or a move made out of time."""
    counted = [duty for duty in progress.script if duty.counted_as]
    for move, said in zip(progress.moves, findings.by_move, strict=True):
        for error in (verdict for verdict in said if verdict.kind):
            if error.settlement:
                yield from (
                    duty for duty in counted if isinstance(duty, PayPartAtOnce) and duty.goes_with is error.duty
                )
            elif error.marks and error.duty and not error.failed and move.verb is not FLOOR:
                alike = (duty for duty in counted if duty.group is error.marks[0].group and move.verb in duty.verbs)
                meant = [duty for duty in alike if move.place in (None, duty.place)]
                yield from [duty for duty in meant if duty.index >= error.duty.index][:1] or meant[-1:]


def _row_of_its_own(error: Verdict) -> str:
    if error.slip is Slip.FALSE_ALARM:
        return "False alarms"
    if any(isinstance(duty, CatchACheat) for duty in error.failed):
        return "Cheats missed" if error.slip is Slip.MISSED_CHEAT else "Cheats refused without the floor"
    return "" if error.failed else "Moves that were not due"
