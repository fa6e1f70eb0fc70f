"""One frame of a screen: what is drawn, and the controls that can be clicked or keyed."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Protocol

from game.ui.kit import theme
from game.ui.kit.box import Box, Point
from game.ui.kit.canvas import Canvas


class Scrollable(Protocol):
    """What input needs of a `Scroll`."""

    box: Box

    @property
    def overflows(self) -> bool: ...
    def move(self, down: float) -> None: ...
    def reveal(self, box: Box) -> None: ...


class Editable(Protocol):
    """What input needs of a `TextField`. Text input is on while its control has the focus."""

    def type(self, typed: str) -> None: ...
    def key(self, name: str) -> bool: ...


@dataclass(slots=True)
class Control:
    name: str
    """What it does, in words. The key list shows it, and the keyboard focus follows it from frame to frame."""
    box: Box
    action: Callable[[], object]
    keys: tuple[str, ...] = ()
    refusal: str = ""
    """Why it is disabled, if it is."""
    tip: str = ""
    takes_focus: bool = True
    other_action: Callable[[], object] | None = None
    """For the right mouse button."""
    drags: bool = False
    """Whether its action is repeated while the mouse is dragged."""
    drop: Callable[[Point], object] | None = None
    """Makes it something to carry, and is told where it was let go. Its action then waits for the button to come up."""
    repeats: bool = False
    """Whether it is meant to be clicked several times in a row, so that both clicks of a double-click count."""
    field: Editable | None = None
    scroll: Scrollable | None = None
    """The scrolling area that it is in."""
    clip: Box | None = None

    def under(self, point: Point | None) -> bool:
        return point is not None and self.box.holds(point) and (self.clip is None or self.clip.holds(point))


@dataclass
class Attention:
    """Where the pointer and the keyboard are. It outlives the frame."""

    pointer: Point | None = None
    focus: str = ""
    carried: str = ""
    """The name of the control that is being dragged somewhere."""
    composing: str = ""
    """What an input method is putting together for the field that has the focus."""


class Frame(Canvas):
    def __init__(self, size: tuple[int, int], text_scale: float, attention: Attention, strip_height: float = 0) -> None:
        super().__init__(size, text_scale, strip_height)
        self.attention = attention
        self.controls: list[Control] = []
        self.scrolls: list[Scrollable] = []
        self.scroll: Scrollable | None = None
        self.live = True
        """False while drawing a screen that a dialog covers."""
        self.message_box: Box | None = None
        """Where notices and tips go, on a screen that has nothing which they may float over."""
        self.caret: Box | None = None
        """Where typing goes in the field that has the focus. An input method's candidates appear beside it."""
        self._names: set[str] = set()

    def add(self, control: Control, radius: float = 8) -> bool:
        """Make a control live and ring it if it has the keyboard focus. Returns whether the pointer is on it."""
        if not self.live:
            return False
        name, copies = control.name, 1
        while control.name in self._names:
            copies += 1
            control.name = f"{name} ({copies})"
        self._names.add(control.name)
        control.clip, control.scroll = self.clip, self.scroll
        self.controls.append(control)
        if control.name == self.attention.focus:
            self.plate(control.box.inset(-3), None, radius + 3, theme.FOCUS, 2)
        return control.under(self.attention.pointer) and not control.refusal

    def add_again(self, controls: Sequence[Control]) -> bool:
        """Take over controls from an earlier frame, unless one's name is in use."""
        names = [control.name for control in controls]
        if is_free := self._names.isdisjoint(names):
            self._names.update(names)
            self.controls += controls
        return is_free

    def carried_to(self, name: str) -> Point | None:
        """Where the pointer is, while it drags this control."""
        return self.attention.pointer if self.live and self.attention.carried == name else None

    def named(self, name: str) -> Control | None:
        return next((control for control in self.controls if control.name == name), None)

    def key(self, name: str, action: Callable[[], object], *keys: str) -> None:
        """A key with no button of its own."""
        self.add(Control(name, Box(0, 0, 0, 0), action, keys, takes_focus=False))

    @contextmanager
    def shrunk(self, box: Box, w: float) -> Iterator[Box]:
        """Draw in `box` something laid out `w` units wide: smaller, but as sharp. Yields the box in those units."""
        factor, first = box.w / w, len(self.controls)
        before = scale, clip, pointer = self.scale, self.clip, self.attention.pointer
        self.scale, self.clip = scale * factor, clip and clip.times(1 / factor)
        self.attention.pointer = pointer and (pointer[0] / factor, pointer[1] / factor)
        try:
            yield box.times(1 / factor)
        finally:
            self.scale, self.clip, self.attention.pointer = before
            self.controls[first:] = [
                replace(control, box=control.box.times(factor), clip=control.clip and control.clip.times(factor))
                for control in self.controls[first:]
            ]

    def control_at(self, point: Point | None) -> Control | None:
        return next((control for control in reversed(self.controls) if control.under(point)), None) if point else None

    @property
    def focused(self) -> Control | None:
        return self.named(self.attention.focus) if self.attention.focus else None
