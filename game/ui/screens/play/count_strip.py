"""The strip under the felt that has the count, and each wager's edge for the shoe as it stands."""

from collections.abc import Sequence
from concurrent.futures import Future

from game.odds.hi_lo import Count, with_sign
from game.odds.wording import rests_on
from game.rules.table import Table
from game.training.playing.questions import PlayersQuestion
from game.training.playing.shoe_watch import CountMode, Edges
from game.training.playing.sitting import PlaySitting
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import Action, button

HEIGHT = 38
_WORKING = "…"
COACH_AND_COUNT = "The coach advises for a fresh shoe, and also accepts a play that is right for the cards left."

StripCell = tuple[str, str, theme.Colour]


def count_cells(count: Count) -> list[StripCell]:
    return [
        ("Running count", with_sign(count.running), theme.ACCENT),
        ("Decks left", f"{count.decks_left:.1f}", theme.TEXT),
        ("True count", with_sign(count.true, 1), theme.ACCENT),
    ]


def edge_cells(table: Table, edges: Edges) -> list[StripCell]:
    if not edges.coming:
        return [("Too few cards", "no exact numbers", theme.DIM)]
    given = {table.game.opening_wagers[0]: rests_on(table)}
    return [
        _cell(table.title(wager) + given.get(wager, ""), -each.result() if _has_come(each) else None)
        for wager, each in edges.coming.items()
    ]


def draw_cells(frame: Frame, box: Box, cells: Sequence[StripCell], is_past: bool = False) -> None:
    """From the left, and closer together where there are many."""
    widths = [max(frame.text_width(name, 12), 60) + 18 for name, _, _ in cells]
    for cell, (name, value, ink) in zip(box._replace(w=min(box.w, sum(widths))).columns(widths), cells, strict=True):
        top, bottom = cell.inset(2, 0).rows((1, 1.3))
        frame.text(name, top, 12, theme.DIM, align="centre")
        frame.text(value, bottom, 16, theme.FAINT if is_past else ink, "semibold", "centre")


def draw_count_strip(frame: Frame, box: Box, sitting: PlaySitting, show_page: Action, check: Action) -> None:
    frame.fill(box, theme.PANEL)
    more, room = box.inset(14, 2).cut_right(116, 8)
    with frame.text_as_given():
        button(frame, more.inset(0, 2), "Counting", show_page, "f7", size=14, tip=COACH_AND_COUNT)
        if sitting.watch.mode is CountMode.ASKED:
            _draw_hidden(frame, room, sitting, check)
        else:
            _draw_shown(frame, room, sitting)


def _draw_hidden(frame: Frame, box: Box, sitting: PlaySitting, check: Action) -> None:
    cell, words = box.cut_right(170, 8)
    refusal = "Check it between rounds." if sitting.in_round else ""
    button(frame, cell.inset(0, 2), "Check my count", check, "f8", size=14, refusal=refusal)
    state = "Keep the Hi-Lo count: you will be asked for it." if sitting.seen else "A fresh shoe: start from 0."
    if sitting.play and not sitting.in_round and not sitting.seen:
        state = "The cut card is out: start again from 0."
    frame.text(f"{state} {COACH_AND_COUNT}", words, 14, theme.DIM)


def _draw_shown(frame: Frame, box: Box, sitting: PlaySitting) -> None:
    table, seen, in_round = sitting.table, sitting.seen, sitting.in_round
    counts, room = box.cut_left(270, 6)
    draw_cells(frame, counts, count_cells(Count.of(table, seen)))
    caption, room = room.cut_left(112, 4)
    frame.fill(caption._replace(w=1), theme.LINE)
    offer = _offer_cell(table, sitting.coaching.question)
    if offer or not in_round:
        when = "right now" if offer else "next round" if seen else "after the shuffle"
        cells = [offer] if offer else edge_cells(table, sitting.edges())
    else:
        edges = sitting.watch.last_edges
        when, cells = "before this deal", edge_cells(table, edges) if edges else []
    for row, words in zip(caption.inset(10, 1).rows(2), ("Your edge", when), strict=True):
        frame.text(words, row, 13, theme.DIM)
    if cells:
        draw_cells(frame, room, cells, is_past=in_round and not offer)


def _offer_cell(table: Table, question: PlayersQuestion | None) -> StripCell | None:
    """For insurance or a side wager that is open now."""
    if question is None or not question.side_wager:
        return None
    title = table.title(question.side_wager)
    if question.advice is None:
        return _cell(title, None)
    live = question.advice.live
    made = next((choice for choice in live.choices if choice.amount), None) if live else None
    return _cell(title, made.slope) if made else None


def _cell(title: str, net: float | None) -> StripCell:
    if net is None:
        return title, _WORKING, theme.DIM
    return title, f"{with_sign(100 * net, 2)}%", theme.RIGHT if net > 0 else theme.TEXT


def _has_come(future: Future[float]) -> bool:
    return future.done() and not future.cancelled()
