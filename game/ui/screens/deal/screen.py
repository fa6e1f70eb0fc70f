"""A sitting in Deal."""

from collections.abc import Sequence, Set

from game.records.sitting_log import SittingLog
from game.rules.money import dollars
from game.rules.round import Round
from game.rules.round_records import RoundRecord, record_of
from game.rules.table import Table
from game.rules.words import score_percent
from game.tables.round_files import round_text
from game.training.attempts import Attempt
from game.training.dealing.moves import DutyGroup, Move
from game.training.dealing.sitting import DealSitting, Level, RareHands, Setup, StagedRound
from game.training.dealing.tasks import Task
from game.training.dealing.verdicts import Verdict
from game.training.seeds import seed_or_new
from game.training.stopwatch import minutes_text
from game.ui.felt.pieces import Showing
from game.ui.kit.frame import Frame
from game.ui.screens.base import Shell
from game.ui.screens.deal.dealers_place import DealersPlace
from game.ui.screens.deal.debrief import Debrief
from game.ui.screens.dialogs import ask_to_leave

_SIGNAL_SECONDS, _CALL_SECONDS, _ROUND_SECONDS = 0.7, 0.15, 0.35


class SittingAtTheTable(DealersPlace):
    """Deals a sitting round after round. A subclass says what becomes of each answer and each round."""

    def __init__(self, app: Shell, sitting: DealSitting) -> None:
        super().__init__(app, sitting.round.table, sitting.setup.level)
        self.sitting = sitting
        self._last_round: RoundRecord | None = None

    @property
    def round(self) -> Round:
        return self.sitting.round

    @property
    def task(self) -> Task | None:
        return self.sitting.dealing.task

    @property
    def duties(self) -> Set[DutyGroup]:
        return self.sitting.dealing.duties

    def answered(self, verdict: Verdict, attempts: Sequence[Attempt]) -> None:
        """A move has been marked."""

    def round_ended(self, text: str) -> None:
        """Go on to the next round, or leave. `text` is the round's file, or empty for a void round."""
        self.sitting.next_round()

    def answer(self, move: Move) -> Verdict:
        verdict, attempts = self.sitting.answer(move)
        self.answered(verdict, attempts)
        if not verdict.right and self.level is not Level.AUDITION:
            self.sitting.stopwatch.pause()
        return verdict

    def go_on(self) -> None:
        super().go_on()
        self.sitting.stopwatch.resume()

    def covered(self) -> None:
        if self.level is not Level.AUDITION:
            self.sitting.stopwatch.pause()

    def uncovered(self) -> None:
        if not self.correction:
            self.sitting.stopwatch.resume()

    @property
    def can_advance(self) -> bool:
        return self.task is None and self.correction is None

    def advance(self) -> float:
        dealing = self.sitting.dealing
        if dealing.over:
            if self.round.void:
                self.app.notify("The cards ran out. Every wager went back, as that round was void.")
            else:
                self._last_round = record_of(self.round)
            self.round_ended("" if self.round.void or not self._last_round else round_text(self._last_round))
            return 0
        self.sitting.advance()
        self.narrate(dealing.narration and f"Automatic: {dealing.narration}")  # or it would read as an order
        if dealing.task:
            return 0
        if dealing.over:
            return _ROUND_SECONDS
        if dealing.signal:
            return _SIGNAL_SECONDS
        return _CALL_SECONDS if dealing.narration else 0

    def table_shows(self) -> Showing:
        dealing = self.sitting.dealing
        bets = {dealing.bad_bets.seat: dealing.bad_bets.bets} if dealing.bad_bets else {}
        return Showing(bets, dealing.signal, hidden_totals=dealing.totals_to_hide, betting=dealing.betting)

    def round_to_save(self) -> RoundRecord | None:
        return self._last_round


class DealScreen(SittingAtTheTable):
    def __init__(
        self, app: Shell, table: Table, setup: Setup, seed: int | None = None, rounds: Sequence[RoundRecord] = ()
    ) -> None:
        self.seed = seed_or_new(seed)
        meters = app.records.meters.amounts(table)
        super().__init__(app, DealSitting(table, setup, self.seed, app.clock, meters, map(StagedRound, rounds)))
        self._log: SittingLog = app.records.sittings.begin(app.trainee.id, "deal", table, setup.level, self.seed)

    def answered(self, verdict: Verdict, attempts: Sequence[Attempt]) -> None:
        for attempt in attempts:  # a guided answer is on the screen, so its speed says nothing
            self._log.attempt(attempt._replace(seconds=0) if self.level is Level.GUIDED else attempt)

    def round_ended(self, text: str) -> None:
        sitting = self.sitting
        self._log.round(text, meter_changes=() if sitting.is_staged else self.round.meter_changes)
        if sitting.time_is_up:
            self._end()
        else:
            sitting.next_round(self.app.records.meters.amounts(sitting.table))

    @property
    def leaving_costs(self) -> str:
        return "An audition that is left early counts as not passed." if self.level is Level.AUDITION else ""

    def back(self) -> None:
        if self.leaving_costs:
            ask_to_leave(self.app, "Leave the audition?", self.leaving_costs, self._end)
        else:
            self._end()

    def closed(self) -> None:
        sitting, tally = self.sitting, self.sitting.tally
        sitting.end()
        passed = all(each.met for each in sitting.requirements()) if self.level is Level.AUDITION else None
        summary = {"rounds_an_hour": tally.rounds_an_hour, "overpaid": tally.overpaid, "underpaid": tally.underpaid}
        self._log.finish(summary | {"players": sitting.setup.players}, passed)

    def draw(self, frame: Frame) -> None:
        sitting, tally = self.sitting, self.sitting.tally
        details = [self.round.table.name, f"round {tally.rounds + (not sitting.dealing.over)}"]
        if sitting.is_staged or sitting.setup.rare_hands is not RareHands.FAIR:
            details.insert(0, "Staged round" if sitting.is_staged else "Rare hands on")
        if self.level is Level.AUDITION:
            left = sitting.setup.minutes * 60 - sitting.stopwatch.seconds
            figures = [("Time left", minutes_text(left) if left > 0 else "last round")]
        else:
            figures = [
                ("Right", score_percent(tally.overall.accuracy) if tally.scores else "–"),
                ("Pace", f"{tally.rounds_an_hour:.0f}/h" if tally.rounds_an_hour else "–"),
                ("Mispaid", dollars(tally.overpaid + tally.underpaid)),
            ]
        self.draw_panel(frame, *self.draw_table(frame, self.level.capitalize(), " · ".join(details), figures))

    def _end(self) -> None:
        if self.sitting.tally.scores:
            again = self.sitting.table, self.sitting.setup
            self.app.replace(Debrief(self.app, self.sitting, self.seed, lambda: DealScreen(self.app, *again)))
        else:
            self.app.remove(self)
