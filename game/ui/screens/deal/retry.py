"""An error from the debrief, dealt again up to its moment and asked again."""

from collections.abc import Callable, Set

from game.rules.round import Round
from game.rules.round_records import RoundRecord
from game.training.dealing.marking import mark
from game.training.dealing.moves import DutyGroup, Move
from game.training.dealing.round_dealing import task_after
from game.training.dealing.sitting import Level
from game.training.dealing.tally import Mistake, Rerun
from game.training.dealing.tasks import Station, Task
from game.training.dealing.verdicts import Verdict
from game.ui.felt.pieces import Showing
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button
from game.ui.screens.base import Shell
from game.ui.screens.deal.dealers_place import DealersPlace
from game.ui.screens.table.prompt import Feedback, draw_prompt


class RetryScreen(DealersPlace):
    def __init__(self, app: Shell, mistake: Mistake, put_right: Callable[[], object]) -> None:
        super().__init__(app, mistake.record.table, Level.PRACTICE)
        self._mistake, self._put_right = mistake, put_right
        self._rerun = Rerun(mistake)
        self._task: Task | None = mistake.task
        self._solved: Verdict | None = None
        self.narrate("Dealing the round again…")

    @property
    def round(self) -> Round:
        return self._rerun.round

    @property
    def task(self) -> Task | None:
        return self._task if self._rerun.arrived else None

    @property
    def duties(self) -> Set[DutyGroup]:
        return frozenset(DutyGroup)

    @property
    def can_advance(self) -> bool:
        return not self._rerun.arrived

    def advance(self) -> float:
        self._rerun.advance()
        return 0

    def answer(self, move: Move) -> Verdict:
        assert self._task is not None
        verdict = mark(self.round, self._task, move)
        self._task = task_after(self._task, move, verdict) if verdict.right else self._mistake.task
        if self._task is None:
            self._solved = verdict
            self.hold_for_verdict(is_right=True)
            self._put_right()
        return verdict

    def table_shows(self) -> Showing:
        task = self._mistake.task
        if not self._rerun.arrived:
            return Showing(totals=False)
        bets = {task.bad_bets.seat: task.bad_bets.bets} if task.bad_bets else {}
        tells = task.station in (Station.CALL, Station.DRAW, Station.RAISE)
        return Showing(bets, task.signal, totals=not tells, proof=self._solved.settlement if self._solved else None)

    def round_to_save(self) -> RoundRecord | None:
        return self._mistake.record

    def draw(self, frame: Frame) -> None:
        detail = f"Round {self._mistake.round_number} · {self._mistake.verdict.headline}"
        prompt, controls = self.draw_table(frame, "Try again", detail if self._solved else self.round.table.name)
        if self._solved:
            draw_prompt(frame, prompt, "That is right", Feedback.of(self._solved))
            button(frame, controls.centred(240, 84), "Back to the debrief", self.back, "space", style="primary")
        else:
            self.draw_panel(frame, prompt, controls)
