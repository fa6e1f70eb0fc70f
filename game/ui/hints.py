"""A passing notice, and the tip or refusal of the control under the pointer. At a table they keep off the felt."""

from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame

_WIDEST_TIP, _WIDEST_NOTICE = 340, 760


def draw_notice(frame: Frame, text: str) -> None:
    if frame.message_box:
        _message(frame, text, frame.message_box)
    else:
        _bubble(frame, text, _sized(frame, text, _WIDEST_NOTICE, 16), frame.area.centre[0], 4, 16)


def draw_tip(frame: Frame) -> None:
    control = frame.focused or frame.control_at(frame.attention.pointer)
    text = control and (control.refusal or control.tip)
    if text and frame.message_box:
        _message(frame, text, frame.message_box)
    elif control and text:
        size = _sized(frame, text, _WIDEST_TIP, 14)
        above = control.box.y - size[1] - 8
        _bubble(frame, text, size, control.box.centre[0], above if above > 4 else control.box.bottom + 8, 14)


def _message(frame: Frame, text: str, box: Box) -> None:
    frame.plate(box, theme.WELL, 6, theme.ACCENT, 2)
    room = box.inset(12, 2)
    frame.paragraph(text, room.centred(room.w, frame.paragraph_height(text, room.w, 16)), 16)


def _sized(frame: Frame, text: str, widest: float, size: float) -> tuple[float, float]:
    w = min(widest, frame.text_width(text, size) + 2)
    return w + 24, min(200.0, frame.paragraph_height(text, w, size)) + 14


def _bubble(frame: Frame, text: str, size: tuple[float, float], x: float, top: float, text_size: float) -> None:
    box = Box(max(6.0, min(x - size[0] / 2, frame.area.w - size[0] - 6)), top, *size)
    frame.plate(box, theme.WELL, 8, theme.ACCENT)
    frame.paragraph(text, box.inset(12, 7), text_size)
