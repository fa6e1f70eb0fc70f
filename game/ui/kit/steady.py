"""Remembering what a drawing function drew, for the parts of a screen that seldom change while others move."""

from collections.abc import Callable, Hashable, Iterable
from functools import wraps
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from game.ui.kit.box import Point
from game.ui.kit.canvas import Canvas
from game.ui.kit.frame import Control, Frame

P = ParamSpec("P")
C = TypeVar("C", bound=Canvas)
T = TypeVar("T", bound=Hashable)
R = TypeVar("R")

_KEPT = 256


class _Drawn:
    """What one call added to a canvas, and what it returned."""

    __slots__ = "cut_short", "result", "strokes", "texts"

    def __init__(self, draw: Callable[Concatenate[C, P], Any], canvas: C, /, *args: P.args, **more: P.kwargs) -> None:
        strokes, texts, cut_short = len(canvas.strokes), len(canvas.texts), len(canvas.cut_short)
        self.result = draw(canvas, *args, **more)
        self.strokes, self.texts = canvas.strokes[strokes:], canvas.texts[texts:]
        self.cut_short = canvas.cut_short[cut_short:]

    def add_to(self, canvas: Canvas) -> None:
        canvas.strokes += self.strokes
        canvas.texts += self.texts
        canvas.cut_short += self.cut_short


def _keep(kept: dict[Hashable, _Drawn], key: Hashable, drawn: _Drawn) -> None:
    if len(kept) >= _KEPT:
        del kept[next(iter(kept))]
    kept[key] = drawn


def steady(draw: Callable[Concatenate[C, P], None]) -> Callable[Concatenate[C, P], None]:
    """For a function that only draws, adds no control, and depends on nothing but its hashable arguments."""
    kept: dict[Hashable, _Drawn] = {}

    @wraps(draw)
    def again(canvas: C, /, *args: P.args, **more: P.kwargs) -> None:
        key = args, *more.items(), canvas.scale, canvas.text_scale, canvas.clip
        if known := kept.get(key):
            known.add_to(canvas)
        else:
            _keep(kept, key, _Drawn(draw, canvas, *args, **more))

    return again


def steady_each(draw: Callable[Concatenate[C, T, P], None]) -> Callable[Concatenate[C, Iterable[T], P], None]:
    """The same for many small things, of which a few change at a time. The function that it makes takes them all."""
    kept: dict[Hashable, _Drawn] = {}
    kept_for: object = None

    def again(canvas: C, things: Iterable[T], /, *args: P.args, **more: P.kwargs) -> None:
        nonlocal kept_for
        if kept_for != (source := (args, more, canvas.scale, canvas.text_scale, canvas.clip)):
            kept_for = source
            kept.clear()
        for thing in things:
            if known := kept.get(thing):
                known.add_to(canvas)
            else:
                _keep(kept, thing, _Drawn(draw, canvas, thing, *args, **more))

    return again


class _Part(NamedTuple):
    source: object
    pointer: Point | None
    drawn: _Drawn
    controls: list[Control]

    def looks_the_same_to(self, pointer: Point | None) -> bool:
        if pointer == self.pointer:
            return True
        return all(control.under(pointer) == control.under(self.pointer) for control in self.controls)


class SteadyParts:
    """The same for parts that have controls. Their owner keeps this, since the controls' actions hold on to it."""

    def __init__(self) -> None:
        self._parts: dict[Hashable, _Part] = {}

    def draw(
        self, part: Hashable, draw: Callable[Concatenate[Frame, P], R], frame: Frame, *args: P.args, **more: P.kwargs
    ) -> R:
        """`draw` depends on nothing but its arguments, the focus, and which of its controls are pointed at or carried.

        Only a part's last look is kept.
        """
        attention, known = frame.attention, self._parts.get(part)
        held = attention.focus, attention.carried, attention.carried and attention.pointer
        source = args, more, held, frame.scale, frame.text_scale, frame.clip, frame.scroll, frame.live
        is_the_same = known and known.source == source and known.looks_the_same_to(attention.pointer)
        if known and is_the_same and frame.add_again(known.controls):
            known.drawn.add_to(frame)
        else:
            first, drawn = len(frame.controls), _Drawn(draw, frame, *args, **more)
            known = self._parts[part] = _Part(source, attention.pointer, drawn, frame.controls[first:])
        result: R = known.drawn.result
        return result
