"""The end of a sitting of drills: the score, the speed, and each question that was missed."""

from functools import partial
from typing import Any, NamedTuple

from game.rules.words import run_together, score_percent
from game.training.catalogue import skill_title
from game.training.dealing.verdicts import Verdict
from game.training.drills.catching import Catch
from game.training.drills.questions import AnyQuestion
from game.training.drills.sitting import Answered, DrillSitting, Mode
from game.training.stopwatch import minutes_text
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import Action, button, button_width, figure, nothing_yet, panel, retry_button
from game.ui.screens.base import Screen, Shell
from game.ui.screens.quiz.correcting import Correcting


class Next(NamedTuple):
    """What the score screen leads on to."""

    label: str
    start: Action


class ScoreScreen(Screen):
    def __init__(self, app: Shell, sitting: DrillSitting, then: Next | None) -> None:
        super().__init__(app)
        self._sitting, self._then = sitting, then
        self._missed = [each for each in sitting.answers if not each.verdict.right]
        self._figures = _figures(sitting)
        self._put_right: set[int] = set()
        self._scroll = Scroll()

    def draw(self, frame: Frame) -> None:
        sitting = self._sitting
        body = self.page(frame, "Your score", f"{sitting.mode.label} · {sitting.table.name} · {self.app.trainee.name}")
        figures, body = body.cut_top(96, 14)
        buttons, body = body.cut_bottom(42, 14)
        for cell, each in zip(figures.columns(len(self._figures), 14), self._figures, strict=True):
            figure(frame, cell, *each)
        self._draw_missed(frame, panel(frame, body, "What you missed"))
        self._draw_buttons(frame, buttons)

    def _draw_missed(self, frame: Frame, box: Box) -> None:
        if not self._missed:
            nothing_yet(frame, box, f"{theme.TICK} Nothing", "Every answer was right.")
            return
        with self._scroll.area(frame, box) as flow:
            for number, missed in enumerate(self._missed):
                verdict = missed.verdict
                said = run_together(verdict.headline, verdict.reason, verdict.working.replace("\n", " "))
                row = flow.take(max(66, 32 + frame.paragraph_height(said, flow.w - 146, 14)), 6)
                frame.plate(row, theme.BUTTON_OFF)
                retry, words = row.inset(12, 5).cut_right(112, 10)
                title, what = words.cut_top(19)
                frame.text(_subject(missed.question), title, 14, theme.ACCENT, "semibold")
                frame.paragraph(said, what, 14)
                again, name = partial(self._try_again, number, missed), f"Try miss {number + 1} again"
                retry_button(frame, retry.centred(retry.w, 56), name, again, number in self._put_right)

    def _draw_buttons(self, frame: Frame, box: Box) -> None:
        """A sprint ends in mid-answer, so there Enter must not lead on."""
        choices: list[tuple[str, Action, str]] = [("Done", self.back, "escape")]
        if self._missed:
            skills = [each.question.skill for each in self._missed]
            practise = partial(self.app.routes.practise, self.app, self._sitting.table, skills)
            choices.append(("Practice these", partial(self._lead_on, practise), "m"))
        if self._then:
            key = "g" if self._sitting.mode is Mode.SPRINT else "return"
            choices.append((self._then.label, partial(self._lead_on, self._then.start), key))
        widths = [max(170.0, button_width(frame, label, key) + 12) for label, _, key in choices]
        cells = box.cut_right(sum(widths) + 10 * len(widths))[0].columns(widths, 10)
        for cell, (label, action, key) in zip(cells, choices, strict=True):
            button(frame, cell, label, action, key, style="primary" if cell is cells[-1] else "plain")

    def _lead_on(self, start: Action) -> None:
        self.app.remove(self)
        start()

    def _try_again(self, number: int, missed: Answered) -> None:
        self.app.push(TryAgain(self.app, self._sitting, missed.question, partial(self._put_right.add, number)))


def _subject(question: AnyQuestion) -> str:
    return question.subject or skill_title(question.skill)


def _figures(sitting: DrillSitting) -> list[tuple[str, str, str]]:
    asked, catches = len(sitting.answers), sitting.catches
    slowest = max(sitting.answers, key=lambda each: each.seconds)
    figures = [
        ("Score", f"{sitting.right} of {asked}", f"{score_percent(sitting.right / asked)} right"),
        (
            "Speed",
            f"{sitting.pace:.1f} s",
            f"For a typical answer, and {minutes_text(sitting.stopwatch.seconds)} in all",
        ),
    ]
    if not catches:
        return [*figures, ("Slowest", f"{slowest.seconds:.1f} s", _subject(slowest.question))]
    errors = catches[Catch.CAUGHT] + catches[Catch.MISSED]
    return [
        *figures,
        ("Errors caught", f"{catches[Catch.CAUGHT]} of {errors}", f"{catches[Catch.MISSED]} missed"),
        ("False alarms", str(catches[Catch.FALSE_ALARM]), f"{Catch.CLEAN}: {catches[Catch.CLEAN]}"),
    ]


class TryAgain(Correcting):
    """The very question again. Its answer has been seen, so this try is not recorded."""

    def __init__(self, app: Shell, sitting: DrillSitting, question: AnyQuestion, put_right: Action) -> None:
        super().__init__(app, sitting.table)
        self._put_right = put_right
        self.pose(question)

    def first_answered(self, question: AnyQuestion, answer: Any) -> Verdict:
        verdict = question.mark(answer)
        if verdict.right:
            self._put_right()
        return verdict

    def draw(self, frame: Frame) -> None:
        prompt, controls = self.draw_table(frame, "Try again", self.felt.geometry.table.name)
        self.draw_panel(frame, prompt, controls, "Back to my score", self.back)
