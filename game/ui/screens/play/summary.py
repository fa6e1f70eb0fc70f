"""The summary of a sitting in Play: skill set apart from luck."""

from collections.abc import Callable
from functools import partial

from game.rules.money import dollars, signed
from game.rules.words import counted, score_percent
from game.training.playing.questions import PlayersQuestion
from game.training.playing.sitting import PlaySitting
from game.training.playing.tally import cost_of_mistake
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.plots import Series, line_plot
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import button, cells, figure, nothing_yet, panel, retry_button
from game.ui.screens.base import Screen, Shell
from game.ui.screens.play.remarks import cost_text, worth
from game.ui.screens.play.results import net_colour
from game.ui.screens.play.retry import PlayRetryScreen

_EXPECTED = (150, 190, 240)
_SIDE_SHARES = (2.4, 1, 1, 1)


class Summary(Screen):
    """With `leave`, the player is on the way out, and Escape leaves the table too."""

    def __init__(self, app: Shell, sitting: PlaySitting, leave: Callable[[], object] | None = None) -> None:
        super().__init__(app)
        self._sitting, self._leave = sitting, leave
        self._sides, self._mistakes = Scroll(), Scroll()
        self._put_right: set[tuple[int, int]] = set()

    def update(self, seconds: float) -> None:
        self._sitting.catch_up()

    def back(self) -> None:
        self.app.pop()
        if self._leave:
            self._leave()

    def draw(self, frame: Frame) -> None:
        sitting = self._sitting
        played = counted(sitting.rounds - sitting.staged_rounds, "round")
        if sitting.staged_rounds:
            played += f", not counting {counted(sitting.staged_rounds, 'practice hand')}"
        detail = f"{sitting.table.name} · {played} · shuffle number {sitting.seed}"
        figures, body = self.page(frame, "Summary", detail).cut_top(96, 14)
        self._draw_figures(frame, figures)
        left, right = body.columns(2, 14)
        sides, plot = left.cut_bottom(min(250, 100 + 26 * max(1, len(sitting.tally.sides))), 14)
        buttons, right = right.cut_bottom(42, 14)
        self._draw_plot(frame, panel(frame, plot, "Your bankroll, up or down"))
        self._draw_sides(frame, panel(frame, sides))
        self._draw_mistakes(frame, panel(frame, right, "Most costly mistakes"))
        stay, done = buttons.cut_right(380)[0].columns(2, 10)
        button(
            frame, buttons.cut_left(150)[0], "Practice", self._practise, "t", tip="The short rules, and your mistakes"
        )
        if self._leave:
            button(frame, stay, "Play on", self.app.pop, "p")
        label = "Leave the table" if self._leave else "Back to the table"
        button(frame, done, label, self.back, "return", *([] if self._leave else ["f6"]), style="primary")

    def _practise(self) -> None:
        self.app.pop()
        self.app.routes.learn(self.app, self._sitting.table, self._sitting)

    def _draw_figures(self, frame: Frame, box: Box) -> None:
        sitting, tally = self._sitting, self._sitting.tally
        accuracy, given_up, expected, actual = box.columns(4, 14)
        right = f"{tally.right:,} of {tally.decisions:,}" + (f", {tally.helped:,} with help" if tally.helped else "")
        if tally.practice_decisions:
            right += f" · practice: {tally.practice_right:,} of {tally.practice_decisions:,}"
        figure(
            frame,
            accuracy,
            "Decisions right",
            score_percent(tally.right / tally.decisions) if tally.decisions else "–",
            right,
        )
        made = (each for each in tally.mistakes if each.reply == each.first_choice and not each.is_practice)
        listed = sum(map(cost_of_mistake, made))
        parts = f"{dollars(listed)} listed below, {dollars(tally.given_up - listed)} in other plays"
        note = "Against best play, on average" if listed == tally.given_up else parts
        figure(frame, given_up, "Value given up", dollars(tally.given_up), note)
        if sitting.is_valuing:
            figure(frame, expected, "Expected result", "…", "Working it out")
            luck = ""
        else:
            best = signed(round(tally.standing.expected) + tally.given_up)
            note = f"{best} with best play, minus {dollars(tally.given_up)}"
            figure(frame, expected, "Expected result", worth(tally.standing.expected), note)
            luck = f"Luck: {signed(sitting.net - round(tally.standing.expected))}"
        figure(frame, actual, "Actual result", signed(sitting.net), luck, net_colour(sitting.net))

    def _draw_plot(self, frame: Frame, box: Box) -> None:
        history = self._sitting.tally.history
        if len(history) > 1:
            actual = Series("Actual", tuple((each.rounds, each.actual) for each in history))
            expected = Series("Expected", tuple((each.rounds, each.expected) for each in history), _EXPECTED, True)
            line_plot(frame, box, (actual, expected), lambda x: f"Round {x:,.0f}" if x else "Start", worth)
        elif self._sitting.is_valuing:
            nothing_yet(frame, box, "Working it out…", "The first results for a table take a few seconds.")
        else:
            nothing_yet(
                frame, box, "No rounds yet", "Play a round and it is plotted here. Practice hands are left out."
            )

    def _draw_sides(self, frame: Frame, box: Box) -> None:
        sides = self._sitting.tally.sides
        heading, box = box.cut_top(28, 2)
        frame.text("What the side wagers cost", heading, theme.HEADING, theme.ACCENT, "semibold")
        if not sides:
            frame.text("" if self._sitting.is_valuing else "You made none.", box.cut_top(30)[0], colour=theme.DIM)
            return
        rows = [(title, each.staked, round(each.expected), each.actual) for title, each in sides.items()]
        if len(rows) > 1:
            staked, actual = sum(row[1] for row in rows), sum(row[3] for row in rows)
            rows.insert(0, ("All together", staked, sum(row[2] for row in rows), actual))
        with self._sides.area(frame, box) as flow:
            cells(frame, flow.take(22, 0), ("", "Wagered", "Expected", "Actual"), _SIDE_SHARES, "<>>>", heading=True)
            for title, staked, expected, actual in rows:
                texts = title, dollars(staked), worth(expected), signed(actual)
                cells(frame, flow.take(24, 0), texts, _SIDE_SHARES, "<>>>")

    def _draw_mistakes(self, frame: Frame, box: Box) -> None:
        tally = self._sitting.tally
        if not tally.mistakes:
            advice = (
                "Every play was the best, or a near tie."
                if tally.decisions or tally.practice_decisions
                else "Each is listed here, to try again."
            )
            nothing_yet(frame, box, "No mistakes", advice)
            return
        with self._mistakes.area(frame, box) as flow:
            for number, mistake in enumerate(tally.mistakes, 1):
                self._draw_mistake(frame, flow.take(56, 6), number, mistake)

    def _draw_mistake(self, frame: Frame, box: Box, number: int, mistake: PlayersQuestion) -> None:
        """The best play is not named, so that trying again is a fair test."""
        frame.plate(box, theme.BUTTON_OFF)
        retry, words = box.inset(12, 5).cut_right(104, 10)
        where, what = words.rows(2)
        frame.text(f"{mistake.round_name} · {mistake.situation}", where, face="semibold")
        gave = "gave up" if mistake.reply == mistake.first_choice else "would have given up"
        played = f"{mistake.affordable.label(mistake.first_choice)} {gave} {cost_text(cost_of_mistake(mistake))}"
        played += ", by a short rule" * mistake.errs_by_rule(mistake.first_choice)
        frame.text(played, what, 14, theme.DIM)
        key = mistake.round_number, mistake.decisions_before

        def try_again() -> None:
            self.app.push(PlayRetryScreen(self.app, mistake, partial(self._put_right.add, key)))

        retry_button(frame, retry, f"Try mistake {number} again", try_again, key in self._put_right)
