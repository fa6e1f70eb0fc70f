"""The debrief after a sitting in Deal, with an audition's verdict."""

from collections.abc import Callable, Set
from functools import partial
from math import floor

from game.rules.duty_groups import GAME_GROUPS, DutyGroup
from game.rules.explanations import sum_of
from game.rules.money import dollars
from game.rules.words import counted, run_together
from game.training.dealing.audition import least_pace
from game.training.dealing.score import KeptCatch, KeptError
from game.training.dealing.sitting import DealSitting, Level
from game.training.duties.duty import Kind
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import button, cells, figure, marked, nothing_yet, panel, retry_button
from game.ui.screens.base import Screen, Shell
from game.ui.screens.deal.retry import DealRetryScreen


class Debrief(Screen):
    def __init__(
        self, app: Shell, sitting: DealSitting, seed: int, deal_again: Callable[[], Screen], levels: Set[Level]
    ) -> None:
        """`levels` are those at which moves were made, since the guide can be turned off and on."""
        super().__init__(app)
        self._level = "Partly guided" if len(levels) > 1 else min(levels, default=sitting.setup.level).capitalize()
        self._had_hints = Level.PRACTICE in levels
        self._sitting, self._seed, self._deal_again = sitting, seed, deal_again
        self._duties, self._errors = Scroll(), Scroll()
        self._put_right: set[int] = set()

    def draw(self, frame: Frame) -> None:
        sitting = self._sitting
        detail = f"{sitting.table.name} · {self._level} · shuffle number {self._seed}"
        figures, body = self.page(frame, "Debrief", detail).cut_top(96, 14)
        buttons, body = body.cut_bottom(42, 14)
        self._draw_figures(frame, figures)
        left, right = body.columns((1, 1.35), 14)
        with self._duties.area(frame, panel(frame, left)) as flow:
            if sitting.setup.level is Level.AUDITION:
                self._draw_verdict(frame, flow)
            self._draw_duties(frame, flow)
        self._draw_errors(frame, panel(frame, right, "Errors"))
        pair, conditions = buttons.cut_right(380, 14)
        frame.text(f"Conditions: {sitting.setup.conditions}", conditions, 16, theme.DIM)
        home, again = pair.columns(2, 10)
        button(frame, home, "Done", self.back)
        button(frame, again, "Deal again", lambda: self.app.replace(self._deal_again()), "d", style="primary")

    def _draw_figures(self, frame: Frame, box: Box) -> None:
        score, players = self._sitting.score, self._sitting.players_by_round
        who = counted(players[0], "player") if len(set(players)) == 1 else "these players"
        money, rule, procedure = (score.errors[kind] for kind in Kind)
        pace = str(floor(score.rounds_an_hour)) if score.rounds_an_hour else "–"
        figures = (
            ("Money errors", str(money), f"{dollars(score.overpaid)} overpaid, {dollars(score.underpaid)} underpaid"),
            ("Rule errors", str(rule), "Moves that break a rule or change the cards"),
            (
                "Clean rounds",
                f"{score.clean_rounds} of {score.rounds}",
                f"{counted(procedure, 'procedure error')} in all",
            ),
            (
                "Rounds per hour" + ", not counting time between rounds" * bool(self._sitting.table.parts),
                pace,
                f"An audition with {who} asks for {least_pace(*players)}",
            ),
        )
        for cell, each, is_bad in zip(box.columns(len(figures), 14), figures, (money, rule, 0, 0), strict=True):
            figure(frame, cell, *each, theme.WRONG if is_bad else theme.TEXT)

    def _draw_verdict(self, frame: Frame, flow: Flow) -> None:
        requirements = self._sitting.requirements()
        passed = all(each.met for each in requirements)
        words, ink = marked("You passed the audition" if passed else "Not passed yet", passed)
        frame.text(words, flow.take(32, 2), 24, ink, "semibold")
        cells(frame, flow.take(24, 0), ("", "To pass", "You"), (2, 1.3, 1), "<>>", heading=True)
        for each in requirements:
            name = f"{theme.TICK if each.met else theme.CROSS} {each.name}"
            colour = theme.TEXT if each.met else theme.WRONG
            cells(frame, flow.take(26, 0), (name, each.mark, each.reached), (2, 1.3, 1), "<>>", colour)
        flow.take(4)

    def _draw_duties(self, frame: Frame, flow: Flow) -> None:
        shares, score = (2.2, 1.2, 1.1), self._sitting.score
        if groups := [group for group in GAME_GROUPS if group in score.groups]:
            flow.heading("Duty by duty")
            hints = "Not counting hints" if self._had_hints else ""
            cells(frame, flow.take(24, 0), (hints, "Moves right", "Time each"), shares, "<>>", heading=True)
        for group in groups:
            its = score.groups[group]
            texts = group.label, f"{its.right} of {its.asked}", f"{its.seconds / its.asked:.1f} s"
            cells(frame, flow.take(30, 0), texts, shares, "<>>")
        for group in DutyGroup:
            if rows := list(score.tally.rows(group)):
                flow.heading(group.label)
            for row in rows:
                cells(frame, flow.take(26, 0), (*row, ""), (2.6, 0.8, 1.1), "<>>")

    def _draw_errors(self, frame: Frame, box: Box) -> None:
        errors, catches = self._sitting.score.kept, self._sitting.score.catches
        if not (errors or catches):
            advice = "To make it harder, add players or deal rare hands more often."
            nothing_yet(frame, box, "No errors", advice)
            return
        with self._errors.area(frame, box) as flow:
            for number, kept in sorted(enumerate(errors), key=lambda each: each[1].error.kind.rank):
                self._draw_error(frame, flow, number, kept)
            if not errors:
                frame.text("No errors", flow.take(26, 6), 16, theme.DIM)
            if catches:
                flow.heading("Cheats you caught")
            for number, catch in enumerate(catches):
                self._draw_catch(frame, flow, number, catch)

    def _draw_catch(self, frame: Frame, flow: Flow, number: int, catch: KeptCatch) -> None:
        verdict = catch.verdict
        buttons = _row(frame, flow, f"Round {catch.round_number}", f"{verdict.headline} {verdict.reason}")
        if catch.record and verdict.duty:
            see = buttons.columns(2, 6)[1]
            open_it = partial(self.app.routes.step_through, self.app, catch.record, verdict.duty.index)
            button(frame, see.centred(see.w, 36), "See it", open_it, name=f"See catch {number + 1}")

    def _draw_error(self, frame: Frame, flow: Flow, number: int, kept: KeptError) -> None:
        error = kept.error
        verdict = error.verdict
        words = run_together(verdict.headline, verdict.reason, sum_of(verdict.settlement) if verdict.settlement else "")
        heading = " · ".join(filter(None, [f"Round {kept.round_number}", error.kind.label, verdict.about]))
        buttons = _row(frame, flow, heading, words)
        if kept.record:
            see, retry = buttons.columns(2, 6)
            open_it = partial(self.app.routes.step_through, self.app, kept.record, error.duty.index)
            button(frame, see.centred(see.w, 36), "See it", open_it, name=f"See error {number + 1}")
            open_it = partial(self._retry, number, kept)
            retry_button(frame, retry, f"Try error {number + 1} again", open_it, number in self._put_right)

    def _retry(self, number: int, kept: KeptError) -> None:
        self.app.push(DealRetryScreen(self.app, kept, self._sitting.setup, partial(self._put_right.add, number)))


def _row(frame: Frame, flow: Flow, heading: str, words: str) -> Box:
    """Returns the room for its buttons."""
    box = flow.take(max(56, 30 + frame.paragraph_height(words, flow.w - 250, 14)), 6)
    frame.plate(box, theme.BAR)
    buttons, room = box.inset(12, 5).cut_right(212, 10)
    where, what = room.cut_top(18)
    frame.text(heading, where, theme.SMALL, theme.DIM)
    frame.paragraph(words, what, 14)
    return buttons
