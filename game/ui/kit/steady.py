"""Remembering what a drawing function drew, for the parts of a screen that seldom change while others move."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

from game.ui.kit.canvas import Canvas
from game.ui.kit.painter import Stroke

P = ParamSpec("P")
C = TypeVar("C", bound=Canvas)

_KEPT = 150


def steady(draw: Callable[Concatenate[C, P], None]) -> Callable[Concatenate[C, P], None]:
    """For a function that only draws, adds no control, and depends on nothing but its hashable arguments."""
    drawn: dict[Hashable, tuple[list[Stroke], list[str], list[str]]] = {}

    @wraps(draw)
    def again(canvas: C, /, *args: P.args, **kwargs: P.kwargs) -> None:
        key = args, tuple(kwargs.items()), canvas.scale, canvas.text_scale, canvas.clip
        if known := drawn.get(key):
            canvas.strokes += known[0]
            canvas.texts += known[1]
            canvas.cut_short += known[2]
            return
        strokes, texts, cut_short = len(canvas.strokes), len(canvas.texts), len(canvas.cut_short)
        draw(canvas, *args, **kwargs)
        if len(drawn) >= _KEPT:
            del drawn[next(iter(drawn))]
        drawn[key] = canvas.strokes[strokes:], canvas.texts[texts:], canvas.cut_short[cut_short:]

    return again
