"""A table's lesson, part by part. It runs as Practice does, with a guide that does nothing for the trainee."""

from game.rules.flushes import by_suit, strength
from game.rules.job_parts import JobPart
from game.rules.round_records import RoundRecord
from game.rules.table import Table
from game.rules.words import counted
from game.training.dealing.sitting import Level, Setup
from game.training.dealing.verdicts import Verdict
from game.training.duties.buttons import Button
from game.training.duties.duty import Duty
from game.training.duties.flush import SET
from game.training.duties.moves import Move
from game.training.duties.raises import CheckTheRaise
from game.training.duties.settle import SettleWager
from game.training.duties.tokes import SettleToke
from game.training.lessons.course import Course, milestone_of
from game.training.lessons.parts import LessonScene
from game.training.path import LESSON, LESSON_SKIPPED
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.keys import key_cap
from game.ui.kit.widgets import button
from game.ui.screens.base import Shell
from game.ui.screens.deal.dealers_place import DealersPlace
from game.ui.screens.deal.lesson_dialogs import Introduction, PartList
from game.ui.screens.dialogs import Message
from game.ui.screens.table.prompt import Feedback, draw_prompt


class LessonScreen(DealersPlace):
    def __init__(self, app: Shell, table: Table, job_part: JobPart | None = None) -> None:
        self.table = table.with_parts(job_part) if job_part else table
        self._job_part = job_part
        self.course = Course(table, app.records.milestones.reached(app.trainee.id, table.game.id), job_part)
        self._scene_number = 0
        self._is_introduced = self._has_ended = False
        super().__init__(app, self.scene.dealt(), Setup(Level.PRACTICE))

    @property
    def scene(self) -> LessonScene:
        return self.course.part.scenes[self._scene_number]

    @property
    def is_scene_done(self) -> bool:
        due = self.dealing.due
        return not (self.dealing.can_advance or self.corrections) and (due is None or due.index >= self.scene.stop)

    def make(self, move: Move) -> list[Verdict]:
        return self.dealing.marker.make(move)

    def round_to_save(self) -> RoundRecord | None:
        return self.scene.record

    def key(self, name: str) -> bool:
        return not self.is_scene_done and super().key(name)

    # Going through the parts

    @property
    def can_advance(self) -> bool:
        return super().can_advance or not self._is_introduced or self.is_scene_done != self._has_ended

    def advance(self) -> float:
        if super().can_advance:
            return super().advance()
        if not self._is_introduced:
            self._introduce()
            return 0
        self._has_ended = self.is_scene_done
        self.hold_for_verdict(is_right=True)
        self._record_the_part()
        return 0

    def closed(self) -> None:
        """The last move counts, even if the trainee leaves while the felt is still showing it."""
        self.corrections.clear()
        self.dealing.catch_up()
        self._record_the_part()

    def _record_the_part(self) -> None:
        if self._is_last_scene and self.is_scene_done:
            self.course.finish_part()
            self._reach(milestone_of(self.course.part))
            if not (self.course.left or self._job_part):
                self._reach(LESSON)

    @property
    def _is_last_scene(self) -> bool:
        return self._scene_number == len(self.course.part.scenes) - 1

    def _introduce(self) -> None:
        self._is_introduced = True
        choices = [
            ("Skip the lesson", self._skip, "s"),
            ("All parts", self._list_parts, ""),
            ("Skip this part", self._next_part, ""),
            ("Deal it", self.hold_input, "return"),
        ]
        self.app.push(Introduction(self.app, self.table, self.course, choices, lambda: self.app.remove(self)))

    def _list_parts(self) -> None:
        self.app.push(PartList(self.app, self.table, self.course, self._open_part, self._skip))

    def _open_part(self, place: int) -> None:
        self.course.place = place
        self._deal(0)
        self._introduce()

    def _deal(self, scene_number: int) -> None:
        self._scene_number, self._has_ended, self._feedback, self.is_guiding = scene_number, False, None, False
        self.take_up(self.scene.dealt())
        self.refresh()
        self.felt.hurry()
        self.hold_input()

    def _next(self) -> None:
        self._next_part() if self._is_last_scene else self._deal(self._scene_number + 1)

    def _next_part(self) -> None:
        app, course = self.app, self.course
        if course.following is not None:
            self._open_part(course.following)
        elif left := course.left:
            text = f"You have {counted(len(left), 'part')} left to take. Practice grades you on every part."
            choices = (
                ("Skip the lesson", self._skip, "s"),
                ("Take the rest", lambda: self._open_part(left[0]), "return"),
            )
            app.push(Message(app, "The lesson is not finished", text, *choices))
        else:
            self._leave(LESSON)
            advice = "Next, deal whole rounds with the guide. Once they feel easy, move up to Practice."
            if self._job_part:
                advice = "Next, try its drill in Quiz, or turn on Full shift in Deal."
            app.push(Message(app, "The lesson is done", advice))

    def _skip(self) -> None:
        self._leave(LESSON_SKIPPED)

    def _reach(self, milestone: str) -> None:
        self.app.records.milestones.reach(self.app.trainee.id, self.table.game.id, milestone)

    def _leave(self, milestone: str) -> None:
        self.app.remove(self)
        if not self._job_part:  # a short lesson is no stage of the path, and its list is still open
            self._reach(milestone)
            self.app.routes.deal_setup(self.app, self.table, Level.GUIDED if milestone == LESSON else "")

    # The guide

    def refresh(self) -> None:
        self.is_guiding = (self.is_guiding or self.course.part.is_guided) and not self.is_scene_done
        super().refresh()

    def point_out(self, due: Duty) -> None:
        """Pointing is the trainee's, as it will be in Practice."""

    def how_to(self, due: Duty) -> tuple[Button | None, str]:
        """First whatever must be done by hand before the move."""
        move, pointer = due.move, self.controls.pointer
        lit, how = super().how_to(due)
        if isinstance(due, SettleWager) and pointer.spot_in_hand != due.spot:
            thing = "sensor" if due.spot.wager in self.table.sensors else "bet"
            return None, f"Point at it: click the {thing}, or press {'↓' if pointer.seat == due.place else '← or →'}."
        if isinstance(due, SettleToke):
            return lit, how
        if move and move.place and lit is None:
            return None, f"Point at seat {move.place}: click it, or press ← or → until the white frame is there."
        if suit := self._setting(due):
            return suit, f"First set the hand: click one of its {suit.label.lower()}, or press {key_cap(suit.key)}."
        return lit, how

    def _setting(self, due: Duty) -> Button | None:
        """The button that sets out the best flush of a hand that has been turned against the dealer's."""
        is_compared = isinstance(due, CheckTheRaise) or bool(due.settlement and due.settlement.dealer)
        if self.table.is_blackjack or not is_compared or not due.place:
            return None
        flushes = by_suit(self.round.seats[due.place].cards)
        best = [flush[0].suit for flush in flushes if strength(flush) == strength(flushes[0])]
        if self.controls.flushes.get(due.place) in best:
            return None
        return next(each for each in self.controls.panel.buttons if each.move == SET(what=best[0].value))

    def _hint(self) -> None:
        self.is_guiding = True

    def draw(self, frame: Frame) -> None:
        course = self.course
        detail = f"{course.place + 1} of {len(course.parts)}: {course.part.heading}"
        links = [("Parts", self._list_parts, ""), ("Skip", self._skip, "")]
        hint = [] if course.part.is_guided else [("Hint", self._hint, "f12")]
        prompt, controls = self.draw_table(frame, "Lesson", detail, links=[*hint, *links])
        if self.is_scene_done:
            self._draw_ending(frame, prompt, controls)
        else:
            self.draw_panel(frame, prompt, controls)

    def _draw_ending(self, frame: Frame, prompt: Box, controls: Box) -> None:
        errors, scenes = len(self.dealing.marker.findings.errors), len(self.course.part.scenes)
        heading = (
            "This part is done" if self._is_last_scene else f"Example {self._scene_number + 1} of {scenes} is done"
        )
        if errors:
            feedback = Feedback("note", f"You made {counted(errors, 'error')}.", "Deal it again, or go on.")
        else:
            last = [duty for duty in self.scene.duties if duty.move][-1]
            feedback = Feedback("right", "No errors.", last.reason if last.settlement else "", last.working)
        draw_prompt(frame, prompt, heading, feedback, open_text=self.open_text)
        again, onward = controls.centred(500, 84).columns(2, 16)
        button(frame, again, "Deal it again", lambda: self._deal(self._scene_number), "backspace")
        is_the_end = self._is_last_scene and self.course.following is None
        label = "Finish" if is_the_end else "Next part" if self._is_last_scene else "Next example"
        button(frame, onward, label, self._next, "return", "space", style="primary", name="Next")
