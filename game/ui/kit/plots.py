"""Line plots."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from math import ceil, floor, log10
from typing import NamedTuple

import pygame

from game.ui.art import svg
from game.ui.kit import theme
from game.ui.kit.box import Box, Point
from game.ui.kit.frame import Frame

_MOST_POINTS = 400


class Series(NamedTuple):
    name: str
    points: tuple[Point, ...]
    colour: tuple[int, int, int] = theme.ACCENT
    dashed: bool = False
    """Give a second series dashes, so that color alone never tells them apart."""


def line_plot(
    frame: Frame,
    box: Box,
    series: Sequence[Series],
    x_text: Callable[[float], str],
    y_text: Callable[[float], str],
    y_covers: Sequence[float] = (),
) -> None:
    """`y_covers` are values that the scale must reach, such as 0 and 1. Every series needs a point."""
    if len(series) > 1:
        legend, box = box.cut_top(20, 6)
        for each in reversed(series):
            entry, legend = legend.cut_right(frame.text_width(each.name, theme.SMALL) + 34, 14)
            sample, words = entry.cut_left(28, 6)
            _lines(frame, sample, (each._replace(points=((0, 0.5), (1, 0.5))),), (0, 1, 0, 1))
            frame.text(each.name, words, theme.SMALL, theme.DIM)
    xs, ys = zip(*(point for each in series for point in each.points), strict=True)
    ticks = _ticks(min(*ys, *y_covers, ys[0]), max(*ys, *y_covers, ys[0]))
    x_axis, box = box.inset(0, 6).cut_bottom(14, 6)
    y_axis, box = box.cut_left(max(frame.text_width(y_text(tick), theme.SMALL) for tick in ticks), 8)
    for tick in ticks:
        y = box.bottom - box.h * (tick - ticks[0]) / (ticks[-1] - ticks[0])
        frame.fill(Box(box.x, y, box.w, 1), theme.BUTTON)
        frame.text(y_text(tick), Box(y_axis.x, y - 8, y_axis.w, 16), theme.SMALL, theme.DIM, align="right")
    under, first, last = Box(box.x, x_axis.y, box.w, x_axis.h), min(xs), max(xs)
    frame.text(x_text(first), under, theme.SMALL, theme.DIM, align="left" if last > first else "centre")
    frame.text(x_text(last) if last > first else "", under, theme.SMALL, theme.DIM, align="right")
    span = (first, last) if last > first else (first - 1, last + 1)
    _lines(frame, box, tuple(series), (*span, ticks[0], ticks[-1]))


def _ticks(low: float, high: float) -> list[float]:
    """Round values that span the range in about four steps."""
    rough = (high - low or abs(high) or 1) / 4
    power = 10 ** floor(log10(rough))
    step = next(power * times for times in (1, 2, 5, 10) if power * times >= rough)
    first = floor(low / step + 1e-9)
    return [step * number for number in range(first, max(first + 1, ceil(high / step - 1e-9)) + 1)]


def _lines(frame: Frame, box: Box, series: tuple[Series, ...], bounds: tuple[float, float, float, float]) -> None:
    frame.picture(_drawn(frame.px(box.w), frame.px(box.h), frame.px(2), series, bounds), box.centre)


@lru_cache(maxsize=8)
def _drawn(
    w: int, h: int, stroke: int, series: tuple[Series, ...], bounds: tuple[float, float, float, float]
) -> pygame.Surface:
    left, right, low, high = bounds
    margin, shapes = 2 * stroke, []
    for each in series:
        points = (*each.points[: -1 : len(each.points) // _MOST_POINTS + 1], each.points[-1])
        placed = [(margin + w * (x - left) / (right - left), margin + h * (high - y) / (high - low)) for x, y in points]
        dashes = {"stroke_dasharray": f"{3 * stroke} {3 * stroke}"} if each.dashed else {}
        outline = "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in placed)
        shapes.append(svg.line(outline, svg.code(each.colour), stroke, **dashes))
        if len(placed) <= 40 and h > 12 * stroke and not each.dashed:
            shapes += [svg.disc(x, y, 1.7 * stroke, svg.code(each.colour)) for x, y in placed]
    return svg.render(w + 2 * margin, h + 2 * margin, *shapes)
