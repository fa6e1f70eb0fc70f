"""The one place that says what to do now, and how the last answer went."""

import re
from collections.abc import Callable
from functools import partial
from typing import Literal, NamedTuple

from game.training.dealing.verdicts import Verdict
from game.training.hand_signals import Signal
from game.ui.art.signals import hand_signal
from game.ui.fonts import Face
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.steady import steady

_LOOKS = {
    "right": (f"{theme.TICK} ", theme.RIGHT, theme.RIGHT_GROUND),
    "wrong": (f"{theme.CROSS} ", theme.WRONG, theme.WRONG_GROUND),
    "caution": ("! ", theme.CAUTION, theme.CAUTION_GROUND),
    "note": ("", theme.ACCENT, theme.BUTTON_OFF),
    "stop": ("", theme.ACCENT_HOVER, theme.BUTTON),
}
_READABLE = 12.5
"""The smallest type that a lesson is given in."""
_READ_ON = "Click here to read it all."


class Feedback(NamedTuple):
    kind: Literal["right", "wrong", "caution", "note", "stop"]
    """A caution costs money but is not wrong. A stop is a note on something that was just tried, and did no harm."""
    headline: str
    reason: str = ""
    working: str = ""

    @classmethod
    def of(cls, verdict: Verdict) -> "Feedback":
        return cls("right" if verdict.right else "wrong", verdict.headline, verdict.reason, verdict.working)


def draw_prompt(
    frame: Frame,
    box: Box,
    prompt: str,
    feedback: Feedback | None = None,
    signal: Signal | None = None,
    open_text: Callable[[str, str], object] | None = None,
) -> None:
    """A player's hand signal is shown close up beside the words. Notices and tips take the place of the feedback.

    With `open_text`, feedback that would be too small to read is cut short, and a click opens all of it.
    """
    heading, rest = box.cut_top(26, 4)
    if signal:
        picture, rest = rest.cut_right(rest.h, 6)
        frame.picture(hand_signal(signal.play.action, frame.px(picture.h)), picture.centre)
    frame.text(prompt, heading, theme.HEADING, face="semibold")
    if not feedback:
        return
    if open_text and not _is_readable(frame, rest, feedback):
        whole = "\n\n".join(filter(None, [feedback.headline, feedback.reason, feedback.working]))
        frame.add(Control("Read it all", rest, partial(open_text, prompt, whole)))
        feedback = _cut_short(frame, rest, feedback)
    frame.message_box = rest
    draw_feedback(frame, rest, feedback)


@steady
def draw_feedback(frame: Frame, box: Box, feedback: Feedback, size: float = 15) -> None:
    """All three parts shrink together until they fit."""
    _, ink, ground = _LOOKS[feedback.kind]
    frame.plate(box, ground, 6)
    frame.plate(box._replace(w=4), ink, 2)
    room = _room(box)
    while size > 9 and sum(_heights(frame, room, feedback, size)) > room.h:
        size -= 0.5
    heights = _heights(frame, room, feedback, size)
    y = room.y + max(0.0, room.h - sum(heights)) / 2
    for (text, colour, face), height in zip(_parts(feedback), heights, strict=True):
        y += frame.paragraph(text, Box(room.x, y, room.w, height), size, colour, face)


def _room(box: Box) -> Box:
    return box.cut_left(13)[1].cut_right(8)[1].inset(0, 4)


def _parts(feedback: Feedback) -> list[tuple[str, theme.Colour, Face]]:
    sign, ink, _ = _LOOKS[feedback.kind]
    return [
        (sign + feedback.headline if feedback.headline else "", ink, "semibold"),
        (feedback.reason, theme.TEXT, "regular"),
        (feedback.working, theme.TEXT, "bold"),
    ]


def _heights(frame: Frame, room: Box, feedback: Feedback, size: float) -> list[float]:
    return [frame.paragraph_height(text, room.w, size, face) for text, _, face in _parts(feedback)]


def _is_readable(frame: Frame, box: Box, feedback: Feedback) -> bool:
    room = _room(box)
    return sum(_heights(frame, room, feedback, _READABLE / frame.text_scale)) <= room.h


def _cut_short(frame: Frame, box: Box, feedback: Feedback) -> Feedback:
    """The reason loses its last sentences, and if that is not enough the working goes too."""
    sentences = re.split(r"(?<=\.) ", feedback.reason)
    shorter = [
        feedback._replace(reason=" ".join([*sentences[:count], _READ_ON]), working=working)
        for working in (feedback.working, "")
        for count in range(len(sentences), -1, -1)
    ]
    return next((each for each in shorter if _is_readable(frame, box, each)), shorter[-1])
