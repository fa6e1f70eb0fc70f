"""The debrief after a sitting in Deal, with an audition's verdict."""

from collections.abc import Callable
from functools import partial

from game.rules.explanations import sum_of
from game.rules.money import dollars
from game.rules.words import score_percent
from game.training.dealing.moves import DutyGroup
from game.training.dealing.sitting import DealSitting, Level
from game.training.dealing.tally import PACE_MARKS, Mistake
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import button, cells, figure, marked, nothing_yet, panel, retry_button
from game.ui.screens.base import Screen, Shell
from game.ui.screens.deal.retry import RetryScreen


class Debrief(Screen):
    def __init__(self, app: Shell, sitting: DealSitting, seed: int, deal_again: Callable[[], Screen]) -> None:
        super().__init__(app)
        self._sitting, self._seed, self._deal_again = sitting, seed, deal_again
        self._duties, self._errors = Scroll(), Scroll()
        self._put_right: set[int] = set()

    def draw(self, frame: Frame) -> None:
        sitting = self._sitting
        detail = f"{sitting.table.name} · {sitting.setup.level.capitalize()} · seed {self._seed}"
        figures, body = self.page(frame, "Debrief", detail).cut_top(96, 14)
        buttons, body = body.cut_bottom(42, 14)
        self._draw_figures(frame, figures)
        left, right = body.columns((1, 1.15), 14)
        with self._duties.area(frame, panel(frame, left)) as flow:
            if sitting.setup.level is Level.AUDITION:
                self._draw_verdict(frame, flow)
            self._draw_duties(frame, flow)
        self._draw_errors(frame, panel(frame, right, "Errors"))
        home, again = buttons.cut_right(380)[0].columns(2, 10)
        button(frame, home, "Done", self.back)
        button(frame, again, "Deal again", lambda: self.app.replace(self._deal_again()), "d", style="primary")

    def _draw_figures(self, frame: Frame, box: Box) -> None:
        tally, players = self._sitting.tally, self._sitting.setup.players
        overall = tally.overall
        pace = f"{tally.rounds_an_hour:.0f}" if tally.rounds_an_hour else "–"
        figures = (
            (
                "Duties right",
                score_percent(overall.accuracy),
                f"{overall.right} of {overall.asked}, in {tally.rounds} whole rounds",
            ),
            ("Rounds an hour", pace, f"The mark for {players} at plain blackjack is {PACE_MARKS[players]}"),
            ("Overpaid", dollars(tally.overpaid), "The house would have lost this"),
            ("Underpaid", dollars(tally.underpaid), "Players would have been short of this"),
        )
        for cell, each in zip(box.columns(len(figures), 14), figures, strict=True):
            figure(frame, cell, *each)

    def _draw_verdict(self, frame: Frame, flow: Flow) -> None:
        requirements = self._sitting.requirements()
        passed = all(each.met for each in requirements)
        words, ink = marked("You passed the audition" if passed else "Not passed yet", passed)
        frame.text(words, flow.take(32, 2), 24, ink, "semibold")
        cells(frame, flow.take(24, 0), ("", "Mark", "You"), (2.4, 1, 1.3), "<>>", heading=True)
        for each in requirements:
            name = f"{theme.TICK if each.met else theme.CROSS} {each.name}"
            colour = theme.TEXT if each.met else theme.WRONG
            cells(frame, flow.take(26, 0), (name, each.mark, each.reached), (2.4, 1, 1.3), "<>>", colour)
        flow.take(4)

    def _draw_duties(self, frame: Frame, flow: Flow) -> None:
        flow.heading("Duty by duty")
        shares, scores = (2.2, 1.2, 1, 1.1), self._sitting.tally.scores
        cells(frame, flow.take(24, 0), ("", "Right", "Accuracy", "Time each"), shares, "<>>>", heading=True)
        for family in filter(scores.__contains__, DutyGroup):
            score = scores[family]
            texts = (
                family.label,
                f"{score.right} of {score.asked}",
                score_percent(score.accuracy),
                f"{score.average_seconds:.1f} s",
            )
            cells(frame, flow.take(30, 0), texts, shares, "<>>>")

    def _draw_errors(self, frame: Frame, box: Box) -> None:
        mistakes = self._sitting.tally.mistakes
        if not mistakes:
            nothing_yet(
                frame, box, "No errors", "For a harder sitting, add players or bring the rare hands more often."
            )
            return
        with self._errors.area(frame, box) as flow:
            for number, mistake in enumerate(mistakes):
                self._draw_error(frame, flow.take(62, 6), number, mistake)

    def _draw_error(self, frame: Frame, box: Box, number: int, mistake: Mistake) -> None:
        frame.plate(box, theme.BAR)
        retry, words = box.inset(12, 5).cut_right(104, 10)
        where, what = words.rows((1, 2))
        verdict = mistake.verdict
        family = next(mark.family for mark in verdict.marks if not mark.right)
        about, right = family.label, verdict.working or verdict.reason
        if settlement := verdict.settlement:
            about, right = f"Seat {settlement.seat}, {mistake.record.table.title(settlement.wager)}", sum_of(settlement)
        frame.text(f"Round {mistake.round_number} · {about}", where, theme.SMALL, theme.DIM)
        frame.paragraph(f"{verdict.headline} Right: {right}", what, 14)
        open_it = partial(self._retry, number, mistake)
        retry_button(frame, retry, f"Try error {number + 1} again", open_it, number in self._put_right)

    def _retry(self, number: int, mistake: Mistake) -> None:
        self.app.push(RetryScreen(self.app, mistake, partial(self._put_right.add, number)))
