"""Remembering what a drawing function drew, for the parts of a screen that seldom change while others move."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

from game.ui.kit.canvas import Canvas
from game.ui.kit.frame import Control, Frame
from game.ui.kit.painter import Stroke

P = ParamSpec("P")
C = TypeVar("C", bound=Canvas)

_KEPT = 256


def steady(draw: Callable[Concatenate[C, P], None]) -> Callable[Concatenate[C, P], None]:
    """For a function that only draws, adds no control, and depends on nothing but its hashable arguments."""
    drawn: dict[Hashable, tuple[list[Stroke], list[str], list[str]]] = {}

    @wraps(draw)
    def again(canvas: C, /, *args: P.args, **kwargs: P.kwargs) -> None:
        key = args, *kwargs.items(), canvas.scale, canvas.text_scale, canvas.clip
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


class SteadyParts:
    """The same for parts that have controls. Their owner keeps this, since the controls' actions hold on to it."""

    def __init__(self) -> None:
        self._parts: dict[Hashable, tuple[object, list[Stroke], list[str], list[str], list[Control]]] = {}

    def draw(
        self, part: Hashable, draw: Callable[Concatenate[Frame, P], None], frame: Frame, *args: P.args, **more: P.kwargs
    ) -> None:
        """`draw` depends on nothing but its arguments, the pointer and the focus. Only a part's last look is kept."""
        attention = frame.attention.pointer, frame.attention.focus, frame.attention.carried
        source = args, more, attention, frame.scale, frame.text_scale, frame.clip, frame.scroll, frame.live
        known = self._parts.get(part)
        if known and known[0] == source and frame.add_again(known[4]):
            frame.strokes += known[1]
            frame.texts += known[2]
            frame.cut_short += known[3]
            return
        strokes, texts, cut, controls = len(frame.strokes), len(frame.texts), len(frame.cut_short), len(frame.controls)
        draw(frame, *args, **more)
        drawn = frame.strokes[strokes:], frame.texts[texts:], frame.cut_short[cut:], frame.controls[controls:]
        self._parts[part] = source, *drawn
