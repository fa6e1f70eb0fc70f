"""A sitting in Deal."""

from collections.abc import Sequence
from dataclasses import replace

from game.records.sitting_log import SittingLog
from game.rules.money import Cents, dollars
from game.rules.round_records import RoundRecord
from game.rules.table import Table
from game.tables.round_files import round_text
from game.training.attempts import Attempt
from game.training.dealing.sitting import DealSitting, Level, RareHands, Setup
from game.training.dealing.verdicts import Verdict
from game.training.duties.duty import Duty, Kind
from game.training.duties.moves import Move
from game.training.seeds import seed_or_new
from game.training.stopwatch import minutes_text
from game.ui.kit.frame import Frame
from game.ui.screens.base import CORRECTION_SECONDS, Shell
from game.ui.screens.deal.dealers_place import DealersPlace
from game.ui.screens.deal.debrief import Debrief
from game.ui.screens.dialogs import ask_to_leave


class SittingAtTheTable(DealersPlace):
    """Deals a sitting round after round. A subclass says what becomes of each answer and each round."""

    def __init__(self, app: Shell, sitting: DealSitting) -> None:
        super().__init__(app, sitting.dealing, sitting.setup)
        self.sitting = sitting
        self._last_round: RoundRecord | None = None

    def record(self, attempts: Sequence[Attempt]) -> None:
        """These are for the trainee's record."""

    def round_ended(self, text: str) -> None:
        """Go on to the next round, or leave. `text` is the round's file, or empty for a void round."""
        self.next_round()

    def next_round(self, meters: Sequence[Cents] | None = None) -> None:
        if not self.dealing.progress.is_mine(self.dealing.progress.clearing):  # it ended by itself
            self.hold_input()
        self.sitting.next_round(meters)
        self.take_up(self.sitting.dealing)

    def make(self, move: Move) -> list[Verdict]:
        verdicts = self.sitting.make(move)
        self.record(self.sitting.new_attempts())
        if self.level is not Level.AUDITION and not all(verdict.right for verdict in verdicts):
            self.sitting.stopwatch.pause()
        return verdicts

    def go_on(self) -> None:
        super().go_on()
        self.uncovered()

    def covered(self) -> None:
        if self.level is not Level.AUDITION:
            self.sitting.stopwatch.pause()

    def uncovered(self) -> None:
        if not self.corrections:
            self.sitting.stopwatch.resume()

    @property
    def can_advance(self) -> bool:
        return super().can_advance or self.dealing.is_over

    def advance_the_round(self) -> Duty | None:
        return self.sitting.advance()

    def advance(self) -> float:
        if not self.dealing.is_over:
            return super().advance()
        self.record(self.sitting.new_attempts())
        if self.round.void:
            self.app.notify("The cards ran out. Every wager went back, because that round was void.")
            self.round_ended("")
        else:
            self._last_round = self.dealing.record
            self.round_ended(round_text(self._last_round))
        return 0

    def round_to_save(self) -> RoundRecord | None:
        return self._last_round


class DealScreen(SittingAtTheTable):
    def __init__(
        self, app: Shell, table: Table, setup: Setup, seed: int | None = None, rounds: Sequence[RoundRecord] = ()
    ) -> None:
        self.seed = seed_or_new(seed)
        rounds = [replace(each, duties=None) if each.dealt else each for each in rounds]  # those were someone else's
        meters = app.records.meters.amounts(table)
        super().__init__(app, DealSitting(table, setup, self.seed, app.clock, meters, rounds))
        self._log: SittingLog = app.records.sittings.begin(app.trainee.id, "deal", table, setup.level, self.seed)
        self._levels_used: set[Level] = set()
        self._has_switched = False
        """Whether the guide has been turned off or on. From then on it counts as a hint at every move."""

    def make(self, move: Move) -> list[Verdict]:
        verdicts = super().make(move)
        self._levels_used.add(self.level)
        self.sitting.is_helped |= self._has_switched and self.level is Level.GUIDED
        return verdicts

    def record(self, attempts: Sequence[Attempt]) -> None:
        for attempt in attempts:  # a guided answer is on the screen, so its speed says nothing
            self._log.attempt(attempt._replace(seconds=0) if self.level is Level.GUIDED else attempt)

    def round_ended(self, text: str) -> None:
        sitting = self.sitting
        self._log.round(text, meter_changes=() if sitting.is_staged else self.round.meter_changes)
        if sitting.is_at_its_end:
            self._end()
        else:
            self.next_round(self.app.records.meters.amounts(sitting.table))

    @property
    def leaving_costs(self) -> str:
        if rounds := self.setup.rounds:
            return (
                f"A full shift is {rounds} rounds. What you have dealt is kept, but you cannot come back to the rest."
            )
        return "If you leave early, the audition counts as not passed." if self.level is Level.AUDITION else ""

    def back(self) -> None:
        if self.leaving_costs:
            ask_to_leave(
                self.app,
                "Leave the shift?" if self.setup.rounds else "Leave the audition?",
                self.leaving_costs,
                self._end,
            )
        else:
            self._end()

    def closed(self) -> None:
        sitting, score = self.sitting, self.sitting.score
        sitting.end()
        passed = all(each.met for each in sitting.requirements()) if self.level is Level.AUDITION else None
        summary = {"rounds_an_hour": score.rounds_an_hour, "overpaid": score.overpaid, "underpaid": score.underpaid}
        summary |= {f"{kind}_errors": score.errors[kind] for kind in Kind}
        summary |= {"chips_only": sitting.setup.chips_only, "hides_amounts": sitting.setup.hides_amounts}
        summary |= {"full_shift": True} if sitting.setup.is_full_shift else {}
        self._log.finish(summary | {"clean_rounds": score.clean_rounds, "players": sitting.setup.players}, passed)

    def draw(self, frame: Frame) -> None:
        sitting, score = self.sitting, self.sitting.score_so_far
        of = f" of {sitting.setup.rounds}" if sitting.setup.rounds and not sitting.is_staged else ""
        shift = "Full shift, round" if sitting.setup.is_full_shift and not sitting.is_staged else "Round"
        details = [f"{shift} {sitting.round_number}{of}", self.round.table.name]
        if sitting.is_staged or sitting.setup.rare_hands is not RareHands.FAIR:
            details.insert(1, "Round from a file" if sitting.is_staged else "Rare hands on")
        if self.level is Level.AUDITION:
            left = sitting.setup.minutes * 60 - sitting.stopwatch.seconds
            figures = [("Time left", minutes_text(left) if left > 0 else "last round")]
        else:
            figures = [
                ("Errors", str(score.errors.total())),
                ("Mispaid", dollars(score.overpaid + score.underpaid)),
                ("Clean", f"{score.clean_rounds} of {score.rounds}"),
            ]
        links = [("Hint", self._hint, "f12")] if self.level is Level.PRACTICE else []
        if self.level is not Level.AUDITION:
            links.append(("Guide off" if self.level is Level.GUIDED else "Guide on", self._switch_the_guide, "ctrl+g"))
        self.draw_panel(frame, *self.draw_table(frame, self.level.capitalize(), " · ".join(details), figures, links))

    def _hint(self) -> None:
        self.is_guiding = self.sitting.is_helped = True

    def _switch_the_guide(self) -> None:
        self.is_guiding = self.level is not Level.GUIDED
        self.level = Level.GUIDED if self.is_guiding else Level.PRACTICE
        self._has_switched = self.sitting.is_helped = True

    def _end(self) -> None:
        if self.sitting.score.groups:
            again = self.sitting.table, self.sitting.setup
            self.app.replace(
                Debrief(self.app, self.sitting, self.seed, lambda: DealScreen(self.app, *again), self._levels_used)
            )
            self.app.screen.hold_input(CORRECTION_SECONDS)
        else:
            self.app.remove(self)
