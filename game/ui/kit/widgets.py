"""Buttons, choices and the other small parts of a screen."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Literal, TypeAlias, TypeVar

from game.ui.kit import theme
from game.ui.kit.box import Box, Point
from game.ui.kit.canvas import Align
from game.ui.kit.frame import Control, Frame
from game.ui.kit.keys import key_cap
from game.ui.kit.steady import steady
from game.ui.kit.theme import Colour

T = TypeVar("T")
Action: TypeAlias = Callable[[], object]
Style: TypeAlias = Literal["plain", "primary", "quiet", "felt"]

_TALL = 50
"""From this height a button's key goes under its label, not beside it."""


def button(
    frame: Frame,
    box: Box,
    label: str,
    action: Action,
    *keys: str,
    style: Style = "plain",
    refusal: str = "",
    tip: str = "",
    name: str = "",
    note: str = "",
    size: float = theme.BODY,
    repeats: bool = False,
) -> None:
    """The first key is printed on it. With a `refusal` it is disabled, and says why. `note` is a small extra line."""
    hovered = frame.add(Control(name or label, box, action, keys, refusal, tip, repeats=repeats))
    _button_face(frame, box, label, key_cap(keys[0]) if keys else "", note, size, style, hovered, bool(refusal))


@steady
def _button_face(
    frame: Frame, box: Box, label: str, cap: str, note: str, size: float, style: Style, hovered: bool, is_off: bool
) -> None:
    ink, faint = (theme.TEXT, theme.DIM) if style != "primary" else (theme.ON_ACCENT, (84, 66, 28))
    if is_off:
        ink = faint = theme.FAINT
        frame.plate(box, None if style == "quiet" else theme.BUTTON_OFF)
    elif style == "primary":
        frame.plate(box, theme.ACCENT_HOVER if hovered else theme.ACCENT)
    elif style == "felt":
        _felt_plate(frame, box, hovered)
    elif hovered or style == "plain":
        frame.plate(box, theme.BUTTON_HOVER if hovered else theme.BUTTON)
    inner = box.inset(5, 0)
    if box.h >= _TALL and (cap or note):
        lines = [(label, size + 2, ink), (note, theme.SMALL + 1, ink), (cap, theme.SMALL - 1, faint)]
        lines = [line for line in lines if line[0]]
        for row, (text, px, colour) in zip(
            inner.centred(inner.w, 21 * len(lines)).rows(len(lines)), lines, strict=True
        ):
            frame.text(text, row, px, colour, "semibold", "centre")
        return
    cap_size = size - 3 if cap[:1].isalnum() else size + 3  # a lone sign is lost in small type
    cap_width = frame.text_width(cap, cap_size, "semibold") + 5 if cap else 0
    cap_box, label_box = inner.centred(frame.text_width(label, size, "semibold") + cap_width).cut_right(cap_width)
    frame.text(label, label_box, size, ink, "semibold", "centre")
    frame.text(cap, cap_box, cap_size, faint, "semibold", "right")


def tab(
    frame: Frame, box: Box, label: str, name: str, action: Action, drop: Callable[[Point], object] | None = None
) -> None:
    """A small button for the mouse or a finger. The keyboard does the same another way, so Tab passes it by."""
    hovered = frame.add(Control(name, box, action, takes_focus=False, drop=drop))
    _tab_face(frame, box, label, hovered)


@steady
def _tab_face(frame: Frame, box: Box, label: str, hovered: bool) -> None:
    _felt_plate(frame, box, hovered)
    frame.text(label, box, 14, face="semibold", align="centre")


def _felt_plate(frame: Frame, box: Box, hovered: bool) -> None:
    frame.plate(box, (255, 255, 255, 60) if hovered else (0, 0, 0, 105), 6, (*theme.ACCENT, 120))


def button_width(frame: Frame, label: str, key: str = "", size: float = theme.BODY) -> float:
    return frame.text_width(label, size, "semibold") + frame.text_width(key_cap(key), size - 3, "semibold") + 28


def segments(
    frame: Frame,
    box: Box,
    name: str,
    choices: Mapping[T, str],
    chosen: T,
    choose: Callable[[T], object],
    refusals: Mapping[T, str] | None = None,
) -> None:
    """One of a few choices, side by side. Each control is named 'name: label'."""
    frame.plate(box, theme.WELL, 8, theme.LINE)
    widths = [frame.text_width(label, theme.BODY, "semibold") + 30 for label in choices.values()]
    if max(widths) * len(widths) <= box.w:
        widths = [1] * len(widths)
    for cell, (value, label) in zip(box.inset(3).columns(widths, 2), choices.items(), strict=True):
        refusal = (refusals or {}).get(value, "")
        hovered = frame.add(Control(f"{name}: {label}", cell, partial(choose, value), refusal=refusal), 6)
        if value == chosen or hovered:
            frame.plate(cell, (theme.FAINT if refusal else theme.ACCENT) if value == chosen else theme.BUTTON, 6)
        ink = theme.ON_ACCENT if value == chosen else theme.FAINT if refusal else theme.TEXT
        frame.text(label, cell.inset(3, 0), theme.BODY, ink, "semibold", "centre")


def tick_box(
    frame: Frame, box: Box, label: str, ticked: bool, change: Callable[[bool], object], refusal: str = "", tip: str = ""
) -> None:
    if frame.add(Control(label, box, partial(change, not ticked), refusal=refusal, tip=tip), 6):
        frame.plate(box, theme.BUTTON, 6)
    square, words = box.inset(4, 0).cut_left(20, 9)
    square = square.centred(20, 20)
    ground = (theme.FAINT if refusal else theme.ACCENT) if ticked else theme.WELL
    frame.plate(square, ground, 5, None if ticked else theme.FAINT)
    with frame.text_as_given():
        frame.text(theme.TICK if ticked else "", square, 15, theme.ON_ACCENT, "bold", "centre")
    frame.text(label, words, colour=theme.FAINT if refusal else theme.TEXT)


def chooser(frame: Frame, box: Box, name: str, shown: str, open_list: Action, *keys: str, refusal: str = "") -> None:
    """A closed list, showing its choice. `open_list` usually opens a `dialogs.Picker`."""
    hovered = frame.add(Control(name, box, open_list, keys, refusal), 6)
    frame.plate(box, theme.BUTTON if hovered else theme.WELL, 6, theme.LINE)
    arrow, words = box.inset(10, 0).cut_right(14, 4)
    frame.text(shown, words, colour=theme.FAINT if refusal else theme.TEXT)
    frame.text("▼", arrow, 9, theme.DIM, align="right")


def labelled(frame: Frame, box: Box, label: str, width: float = 170) -> Box:
    """Print a label at the left of a row, and return the rest of the row."""
    words, rest = box.cut_left(width, 10)
    frame.text(label, words, colour=theme.DIM)
    return rest


def panel(frame: Frame, box: Box, title: str = "") -> Box:
    """A card to group things on. Returns the room inside it."""
    frame.plate(box, theme.PANEL, 12)
    inner = box.inset(18, 14)
    if title:
        heading, inner = inner.cut_top(26, 8)
        frame.text(title, heading, theme.HEADING, theme.ACCENT, "semibold")
    return inner


def figure(frame: Frame, box: Box, label: str, value: str, note: str = "", colour: Colour = theme.TEXT) -> None:
    """A headline number on a card, about 96 high."""
    frame.plate(box, theme.PANEL, 12)
    top, middle, bottom = box.inset(16, 8).rows((1, 1.9, 1))
    frame.text(label, top, theme.SMALL, theme.DIM)
    frame.text(value, middle, 28, colour, "semibold")
    frame.text(note, bottom, theme.SMALL, theme.DIM)


def cells(
    frame: Frame,
    box: Box,
    texts: Sequence[str],
    shares: Sequence[float],
    aligns: str,
    colour: Colour = theme.TEXT,
    heading: bool = False,
) -> None:
    """One row of a table. `aligns` has <, ^ or > for each column."""
    sides: dict[str, Align] = {"<": "left", "^": "centre", ">": "right"}
    for cell, text, align in zip(box.columns(shares, 8), texts, aligns, strict=True):
        frame.text(
            text, cell, theme.SMALL if heading else theme.BODY, theme.DIM if heading else colour, align=sides[align]
        )
    frame.fill(Box(box.x, box.bottom - 1, box.w, 1), theme.LINE if heading else theme.BUTTON_OFF)


def nothing_yet(frame: Frame, box: Box, headline: str, advice: str) -> Box:
    """What an empty screen or list says. Returns a place for the button that does the first thing."""
    top, rest = box.centred(520, 160).cut_top(30, 4)
    frame.text(headline, top, theme.HEADING, face="semibold", align="centre")
    height = frame.paragraph(advice, rest.cut_top(70)[0], colour=theme.DIM, align="centre")
    return Box(rest.x, rest.y + height + 14, rest.w, 40).centred(240)


def progress_bar(frame: Frame, box: Box, share: float, colour: Colour = theme.ACCENT) -> None:
    """A thin bar that is filled by a share from 0 to 1."""
    frame.plate(box, theme.WELL, box.h / 2)
    if share > 0:
        frame.plate(box._replace(w=max(box.h, box.w * min(1, share))), colour, box.h / 2)


def marked(words: str, is_right: bool) -> tuple[str, Colour]:
    """Words after a tick or a cross, and their color."""
    return (f"{theme.TICK} {words}", theme.RIGHT) if is_right else (f"{theme.CROSS} {words}", theme.WRONG)


def retry_button(frame: Frame, box: Box, name: str, try_again: Action, is_put_right: bool) -> None:
    """For one row of a list of mistakes."""
    label = f"{theme.TICK} Corrected" if is_put_right else "Try again"
    button(frame, box.centred(box.w, 36), label, try_again, name=name)
