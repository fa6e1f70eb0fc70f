"""The one place that says what to do now, and how the last answer went."""

from typing import Literal, NamedTuple

from game.training.dealing.verdicts import Verdict
from game.training.hand_signals import Signal
from game.ui.art.signals import hand_signal
from game.ui.fonts import Face
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.steady import steady

_LOOKS = {
    "right": (f"{theme.TICK} ", theme.RIGHT, theme.RIGHT_GROUND),
    "wrong": (f"{theme.CROSS} ", theme.WRONG, theme.WRONG_GROUND),
    "caution": ("! ", theme.CAUTION, theme.CAUTION_GROUND),
    "note": ("", theme.ACCENT, theme.BUTTON_OFF),
    "stop": ("", theme.ACCENT_HOVER, theme.BUTTON),
}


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
    frame: Frame, box: Box, prompt: str, feedback: Feedback | None = None, signal: Signal | None = None
) -> None:
    """A player's hand signal is shown close up beside the words. Notices and tips take the place of the feedback."""
    heading, rest = box.cut_top(26, 4)
    if signal:
        picture, rest = rest.cut_right(rest.h, 6)
        frame.picture(hand_signal(signal.play.action, frame.px(picture.h)), picture.centre)
    frame.text(prompt, heading, theme.HEADING, face="semibold")
    if feedback:
        frame.message_box = rest
        draw_feedback(frame, rest, feedback)


@steady
def draw_feedback(frame: Frame, box: Box, feedback: Feedback, size: float = 15) -> None:
    """All three parts shrink together until they fit."""
    sign, ink, ground = _LOOKS[feedback.kind]
    frame.plate(box, ground, 6)
    frame.plate(box._replace(w=4), ink, 2)
    room = box.cut_left(13)[1].cut_right(8)[1].inset(0, 4)
    parts: list[tuple[str, theme.Colour, Face]] = [
        (sign + feedback.headline if feedback.headline else "", ink, "semibold"),
        (feedback.reason, theme.TEXT, "regular"),
        (feedback.working, theme.TEXT, "bold"),
    ]

    def heights() -> list[float]:
        return [frame.paragraph_height(text, room.w, size, face) for text, _, face in parts]

    while size > 9 and sum(heights()) > room.h:
        size -= 0.5
    y = room.y + max(0.0, room.h - sum(heights())) / 2
    for (text, colour, face), height in zip(parts, heights(), strict=True):
        y += frame.paragraph(text, Box(room.x, y, room.w, height), size, colour, face)
