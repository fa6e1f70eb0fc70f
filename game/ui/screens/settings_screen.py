"""The settings, over whatever screen is open."""

from functools import partial

from game import __version__
from game.rules.cards import parse_cards
from game.ui.felt.drawing import draw_card
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow
from game.ui.kit.widgets import labelled, segments
from game.ui.screens.dialogs import Dialog
from game.ui.settings import SPEEDS

_VOLUMES = {volume: str(volume) for volume in range(20, 101, 20)}
_SWITCHES = (
    ("Sound", "muted", {False: "On", True: "Muted"}),
    ("Window", "full_screen", {False: "In a window", True: "Full screen"}),
    ("Text", "larger_text", {False: "Usual", True: "Larger"}),
    ("Rack", "left_handed", {False: "Right-handed", True: "Left-handed"}),
    ("Deck", "four_colours", {False: "Two colors", True: "Four colors"}),
)
_SAMPLE = parse_cards("As Kh Qd Jc")


class SettingsDialog(Dialog):
    def draw(self, frame: Frame) -> None:
        settings = self.app.settings
        flow = Flow(frame, self.sheet(frame, "Settings", 600, 450))
        row = labelled(frame, flow.take(38), "Animation", 110)
        speeds = {speed: speed.capitalize() for speed in SPEEDS}
        segments(frame, row, "Animation", speeds, settings.speed, partial(setattr, settings, "speed"))
        segments(
            frame, labelled(frame, flow.take(38), "Volume", 110), "Volume", _VOLUMES, settings.volume, self._volume
        )
        for label, name, choices in _SWITCHES:
            row = labelled(frame, flow.take(38), label, 110)
            segments(frame, row, label, choices, getattr(settings, name), partial(setattr, settings, name))
        for cell, card in zip(flow.take(64, 12).cut_left(120)[1].centred(240).columns(4), _SAMPLE, strict=True):
            draw_card(frame, card, cell.centre, 64, settings.four_colours)
        about = f"Feltwork {__version__}. Your records, tables and settings are kept in {self.app.home}"
        frame.paragraph(about, flow.take(52), theme.SMALL, theme.DIM)

    def _volume(self, volume: int) -> None:
        self.app.settings.volume, self.app.settings.muted = volume, False
        self.app.sound("chips")
