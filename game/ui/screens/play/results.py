"""How each wager of a round ended, and why."""

from collections.abc import Sequence
from typing import NamedTuple

from game.rules.explanations import sum_of, why
from game.rules.money import Cents, signed
from game.rules.settlements import Outcome
from game.training.playing.round_play import RoundPlay
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Dialog
from game.ui.screens.table.prompt import Feedback, draw_feedback

_SIZE = 14


class Result(NamedTuple):
    wager: str
    net: Cents
    why: str


def results_of(play: RoundPlay) -> list[Result]:
    round, results = play.round, []
    for each in play.results:
        name = round.table.title(each.wager)
        if each.wager == round.main_wager and len(round.seats[each.seat].hands) > 1:
            name = f"Hand {each.hand + 1}"
        if len(play.bets) > 1:
            name = f"Seat {each.seat} · {name}"
        working = f" {sum_of(each)}." if each.outcome in (Outcome.PAY, Outcome.TAKE_HALF) else ""
        results.append(Result(name, each.net, why(round.table, each) + working))
    return results


def net_colour(net: float) -> theme.Colour:
    return theme.RIGHT if net > 0 else theme.WRONG if net < 0 else theme.TEXT


def draw_results(frame: Frame, flow: Flow, results: Sequence[Result]) -> None:
    names = max(frame.text_width(each.wager, _SIZE, "semibold") for each in results)
    nets = max(frame.text_width(signed(each.net), _SIZE, "bold") for each in results)
    line, room = frame.paragraph_height("0", 99, _SIZE), flow.w - names - nets - 24
    for each in results:
        row = flow.take(frame.paragraph_height(each.why, room, _SIZE), 5)
        frame.text(each.wager, Box(row.x, row.y, names + 2, line), _SIZE, face="semibold")
        amount = Box(row.x + names + 10, row.y, nets + 2, line)
        frame.text(signed(each.net), amount, _SIZE, net_colour(each.net), "bold", "right")
        frame.paragraph(each.why, row.cut_right(room)[0], _SIZE, theme.DIM)
    flow.take(0, 3)


class ResultsDialog(Dialog):
    other_keys = (("↑ ↓ PgUp PgDn", "Scroll"),)

    def __init__(self, app: Shell, play: RoundPlay, reviews: Sequence[Feedback]) -> None:
        super().__init__(app)
        self._title, self._results, self._reviews = f"This round: {signed(play.net)}", results_of(play), reviews
        self._scroll = Scroll()

    def draw(self, frame: Frame) -> None:
        frame.key("Close the results", self.back, "w", "return")
        height = 28 * len(self._results) + 86 * len(self._reviews) + 44
        with self._scroll.area(frame, self.sheet(frame, self._title, 860, height)) as flow:
            draw_results(frame, flow, self._results)
            if self._reviews:
                flow.heading("Your decisions")
            for review in self._reviews:
                draw_feedback(frame, flow.take(80, 6), review)
