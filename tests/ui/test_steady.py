"""What is kept from frame to frame gives the same picture and controls as drawing and painting everything afresh."""

from contextlib import closing
from unittest.mock import patch

import pygame

from game.ui.kit.painter import _fill
from game.ui.kit.steady import SteadyParts
from tests.support.dealer import by_keys, by_mouse, right_move, sit_down
from tests.support.driver import Driver


def described(frame):
    return frame.texts, [(each.name, each.box, each.keys) for each in frame.controls]


def painted_whole(frame, like):
    surface = like.copy()
    for source, place, clip in frame.strokes:
        surface.set_clip(clip)
        if isinstance(source, pygame.Surface):
            surface.blit(source, place[:2])
        else:
            _fill(surface, source, surface.get_clip().clip(place))
    return surface


def test_a_round_looks_the_same_with_nothing_kept(tmp_path):
    with closing(Driver(tmp_path, speed="fast", paints=True)) as driver:
        app, screen, moves = driver.app, sit_down(driver, "triple-luck-every-wager", players=1), 0
        while not screen.sitting.score.rounds:
            if screen.dealing.due:
                moves += 1
                (by_mouse if moves % 2 else by_keys)(driver, right_move(screen))
            driver.tick(0.1)
            with patch.object(SteadyParts, "draw", lambda parts, part, draw, *given: draw(*given)):
                afresh = app._describe()
            assert described(app.frame) == described(afresh)
            shown = app.window.surface
            assert shown.get_buffer().raw == painted_whole(afresh, shown).get_buffer().raw
        assert moves > 10
