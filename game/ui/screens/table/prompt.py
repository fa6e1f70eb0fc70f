"""The one place that says what to do now, and how the last answer went."""

from typing import Literal, NamedTuple

from game.training.dealing.verdicts import Verdict
from game.ui.fonts import Face
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.steady import steady

_LOOKS = {
    "right": (f"{theme.TICK} ", theme.RIGHT, theme.RIGHT_GROUND),
    "wrong": (f"{theme.CROSS} ", theme.WRONG, theme.WRONG_GROUND),
    "note": ("", theme.ACCENT, theme.BUTTON_OFF),
}


class Feedback(NamedTuple):
    kind: Literal["right", "wrong", "note"]
    headline: str
    reason: str = ""
    working: str = ""

    @classmethod
    def of(cls, verdict: Verdict) -> "Feedback":
        kind: Literal["right", "wrong", "note"] = "note" if not verdict.marks else "right" if verdict.right else "wrong"
        return cls(kind, verdict.headline, verdict.reason, verdict.working)


def draw_prompt(frame: Frame, box: Box, prompt: str, feedback: Feedback | None = None) -> None:
    heading, rest = box.cut_top(26, 4)
    frame.text(prompt, heading, theme.HEADING, face="semibold")
    if feedback:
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
