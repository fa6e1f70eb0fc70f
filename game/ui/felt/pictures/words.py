"""A tag at a seat, and what the floor or the guide says."""

from game.training.duties.large_wins import PaidNow
from game.training.duties.props import Prop, Speech, Tag
from game.ui.felt.drawing import draw_label
from game.ui.felt.pictures.picture import Look, Picture
from game.ui.felt.pieces import Label, label_width
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame

_TAG, _TAG_LINE, _SPEECH, _SMALLEST = 13, 18, 17, 11


def _draw_tag(frame: Frame, box: Box, tag: Tag, look: Look) -> None:
    lines = tag.text.splitlines()
    for line, row in zip(lines, box.centred(box.w, _TAG_LINE * len(lines)).rows(len(lines), 0), strict=True):
        draw_label(frame, Label(line, row.centre, "accent", _TAG, box.w))


def _draw_speech(frame: Frame, box: Box, speech: Speech, look: Look) -> None:
    sizes, width = range(_SPEECH, _SMALLEST - 1, -1), box.w - 28
    size = next((each for each in sizes if frame.paragraph_height(speech.text, width, each) <= box.h - 44), _SMALLEST)
    plate = box.centred(box.w - 4, min(box.h, frame.paragraph_height(speech.text, width, size) + 40))
    frame.plate(plate, theme.WELL, 10, theme.ACCENT)
    name, words = plate.inset(12, 8).cut_top(20, 2)
    frame.text(f"{speech.speaker} says", name, theme.SMALL, theme.ACCENT, "semibold")
    frame.paragraph(speech.text, words, size)


_A_TAG = Picture(lambda tag: max(label_width(line, _TAG) for line in tag.text.splitlines()) + 4, _draw_tag)
PICTURES: dict[type[Prop], Picture] = {
    Tag: _A_TAG,
    PaidNow: _A_TAG,
    Speech: Picture(lambda speech: min(400, 150 + 3 * len(speech.text)), _draw_speech),
}
