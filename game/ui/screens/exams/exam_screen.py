"""Taking an exam: the briefing, then its questions and dealt rounds with no help, under one clock."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from game.records.exam_papers import Paper
from game.records.exams import ExamHeading
from game.rules.errors import FeltworkError
from game.rules.procedure import Procedure
from game.rules.round_records import RoundRecord
from game.rules.words import capitalised
from game.tables.exam_files import Drill, Exam, Hiding
from game.training.attempts import Attempt
from game.training.dealing.sitting import DealSitting, Level, Setup
from game.training.dealing.verdicts import Verdict
from game.training.drills.questions import AnyQuestion
from game.training.drills.sitting import Answered
from game.training.duties.moves import Move
from game.training.exams.attempt import ExamAttempt
from game.training.exams.clock import ExamClock
from game.training.exams.question_set import QuestionSet, set_questions
from game.training.stopwatch import minutes_text
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.screens.base import Shell
from game.ui.screens.deal.screen import SittingAtTheTable
from game.ui.screens.dialogs import Dialog, Message, ask_to_leave
from game.ui.screens.exams.result import ResultScreen
from game.ui.screens.people.trainees import ask_to_rename
from game.ui.screens.quiz.asking import Asking
from game.ui.screens.table.prompt import Feedback
from game.ui.screens.table.screen import TableScreen

_DEALT_ROUNDS = "In a dealt round every duty is yours. In the score it is one question, right only if it has no error."
_CHIPS_ONLY = "Chips only: build each payout from the rack, or size into the bet."
_HIDING = {
    Hiding.NOWHERE: "Every bet shows its amount.",
    Hiding.SOME: "Amounts are hidden in dealt rounds and in some questions: count the chips.",
    Hiding.EVERYWHERE: "Amounts are hidden: count the chips.",
}
_LEAVING = "If you leave early, the exam is recorded as abandoned. The clock is still running."


def start_exam(app: Shell, exam: Exam) -> None:
    """A result must say whose it is, so a trainee with no name is asked for one first."""
    if app.trainee.is_nameless:
        ask_to_rename(app, app.trainee, partial(start_exam, app, exam))
    else:
        app.push(Briefing(app, exam))


class Briefing(Dialog):
    """The questions are made while it is read."""

    def __init__(self, app: Shell, exam: Exam) -> None:
        super().__init__(app)
        self._exam, self._wants_to_begin = exam, False
        trainee_id, exams = app.trainee.id, app.records.exams
        self._paper = Paper.of(exam, trainee_id, exams.next_number(trainee_id, exam.id), exams.home)
        self._questions = app.coach_thread.run(partial(set_questions, exam, trainee_id, self._paper.number))
        points = [f"To pass you also need: {'; '.join(exam.other_marks)}."] if exam.other_marks else []
        points.append("There is no rules page and no feedback until the end, and an answer cannot be changed.")
        if exam.withholds:
            points.append("You will see your score, but only your trainer will see the answers.")
        if exam.minutes:
            points.append(
                "The clock never stops, even if the computer sleeps. Questions left when time runs out count as wrong."
            )
        if any(section.drill is None for section in exam.sections):
            points.append(_DEALT_ROUNDS)
        pays = any(section.drill in (Drill.PAY, Drill.SEAT, Drill.JACKPOT) for section in exam.sections)
        if pays and exam.table.asks(Procedure.FLOOR_CALL):
            points.append("Where a payout needs the floor, call it before you pay.")
        if exam.chips_only:
            points.append(_CHIPS_ONLY + (" A jackpot's odd cents are added for you." if exam.table.jackpots else ""))
        points.append(_HIDING[exam.hiding])
        points.append("If you leave early, the exam is recorded as abandoned, and counts as an attempt.")
        self._text = f"{exam.title}, attempt {self._paper.number}: {exam.terms}.\n"
        self._text += f"{capitalised(exam.to_pass)}.\n\n" + "\n".join(f"•  {point}" for point in points)

    def update(self, seconds: float) -> None:
        if self._wants_to_begin and self._questions.done():
            try:
                ExamRun(self.app, self._questions.result(), self._paper).go_on()
            except FeltworkError as error:
                self.app.replace(Message(self.app, "This exam cannot be prepared", str(error)))

    def closed(self) -> None:
        self._questions.cancel()

    def draw(self, frame: Frame) -> None:
        begin = ("Preparing the questions…" if self._wants_to_begin else "Begin", self._begin, "return")
        height = frame.paragraph_height(self._text, 720, 16) + 4
        title = f"{self.app.trainee.name}, are you ready?"
        frame.paragraph(
            self._text, self.sheet(frame, title, 720, height, [("Not now", self.back, "escape"), begin]), 16
        )

    def _begin(self) -> None:
        self._wants_to_begin = True


class ExamRun:
    """Keeps the clock and the record while the exam's screens follow one another."""

    def __init__(self, app: Shell, questions: QuestionSet, paper: Paper) -> None:
        exam = questions.exam
        pass_mark, seconds = float(exam.pass_mark * 100), exam.minutes * 60
        heading = ExamHeading(exam.title, questions.fingerprint, pass_mark, seconds, exam.conditions)
        self.log = app.records.exams.begin(app.trainee.id, heading, exam.table, exam.seed, paper)
        self.attempt = ExamAttempt(questions, ExamClock(app.clock, app.records.database.clock))
        self.exam = exam
        self._app = app

    def go_on(self) -> None:
        """Put whatever comes next in place of the top screen."""
        app = self._app
        if self.attempt.is_over:
            self._grade()
        elif isinstance(asks := self.attempt.item.asks, RoundRecord):
            app.replace(ExamRound(app, self, asks))
        else:
            screen = app.screen if isinstance(app.screen, ExamQuestions) else ExamQuestions(app, self)
            screen.pose(asks)
            if screen is not app.screen:
                app.replace(screen)
        app.screen.hold_input()

    def question_answered(self, answered: Answered) -> None:
        attempt = self.attempt
        if not attempt.time_is_up:
            section, error = attempt.item.section.title, attempt.answer(answered.answer)
            self.log.hold(attempt.marks)
            self.log.answer(section, answered.attempt(self.exam.table), error)
        self.go_on()

    def round_dealt(self, moves: Sequence[Move], text: str = "") -> None:
        """`text` is the round's file. There is none if time ran out on it."""
        attempt = self.attempt
        section, error = attempt.item.section.title, attempt.deal(moves)
        self.log.hold(attempt.marks)
        self.log.dealt_round(section, error, text)
        self.go_on()

    def draw_table(self, screen: TableScreen, frame: Frame) -> tuple[Box, Box]:
        attempt, left = self.attempt, self.attempt.seconds_left
        figures = [
            ("Question", f"{attempt.done + 1} of {len(attempt.questions.items)}"),
            ("Time", minutes_text(attempt.seconds)) if left is None else ("Time left", minutes_text(left)),
        ]
        return screen.draw_table(frame, "Exam", f"{attempt.item.section.title} · {self._app.trainee.name}", figures)

    def _grade(self) -> None:
        grade, left = self.attempt.finish()
        self.log.hold(self.attempt.marks, grade.requirements)
        self.log.grade(grade.score, grade.passed, self.attempt.seconds, grade.sections, left)
        self._app.records.back_up()
        if result := self._app.records.exams.get(self.log.id):
            self._app.replace(ResultScreen(self._app, result))
        else:
            self._app.replace(Message(self._app, "The exam is over", "Its trainee is no longer in the records."))


class _UnderExam(TableScreen):
    gives_help = False
    run: ExamRun

    @property
    def leaving_costs(self) -> str:
        return _LEAVING

    def back(self) -> None:
        ask_to_leave(self.app, "Leave the exam?", _LEAVING, partial(self.app.remove, self))

    def update(self, seconds: float) -> None:
        if self.run.attempt.time_is_up:
            self.time_ran_out()
        else:
            super().update(seconds)

    def time_ran_out(self) -> None:
        self.run.go_on()


class ExamQuestions(_UnderExam, Asking):
    def __init__(self, app: Shell, run: ExamRun) -> None:
        super().__init__(app, run.exam.table)
        self.run = run
        self.chips_only, self.hides_amounts = run.exam.chips_only, run.exam.hiding is Hiding.EVERYWHERE
        self._asked_at = 0.0

    def pose(self, question: AnyQuestion) -> None:
        super().pose(question)
        self._asked_at = self.app.clock()

    def answered(self, question: AnyQuestion, answer: Any) -> None:
        self.run.question_answered(Answered.of(question, answer, self.app.clock() - self._asked_at))

    def draw(self, frame: Frame) -> None:
        self.draw_question(frame, *self.run.draw_table(self, frame))


class ExamRound(_UnderExam, SittingAtTheTable):
    def __init__(self, app: Shell, run: ExamRun, record: RoundRecord) -> None:
        chips_only, hides_amounts = run.exam.chips_only, run.exam.hiding is not Hiding.NOWHERE
        setup = Setup(Level.AUDITION, players=len(record.seats), chips_only=chips_only, hides_amounts=hides_amounts)
        super().__init__(app, DealSitting(record.table, setup, run.exam.seed, app.clock, staged=[record]))
        self.run = run
        self._feedback = Feedback("note", "Deal this round from start to finish. Every duty is yours.")

    def make(self, move: Move) -> list[Verdict]:
        """A key that wakes the computer may come before the next look at the clock."""
        return [] if self.run.attempt.time_is_up else super().make(move)

    def record(self, attempts: Sequence[Attempt]) -> None:
        for attempt in attempts:
            self.run.log.attempt(attempt)

    def round_ended(self, text: str) -> None:
        self.run.round_dealt(self.dealing.progress.moves, text)

    def time_ran_out(self) -> None:
        self.run.round_dealt(self.dealing.progress.moves)

    def draw(self, frame: Frame) -> None:
        self.draw_panel(frame, *self.run.draw_table(self, frame))
