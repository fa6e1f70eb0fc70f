"""What is kept from frame to frame gives the same picture and controls as drawing and painting everything afresh."""

from contextlib import closing
from unittest.mock import patch

import pygame

from game.ui.kit.painter import _fill
from game.ui.kit.steady import SteadyParts
from tests.support.dealer import by_keys, by_mouse, deal_until, right_move, sit_down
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


def test_a_move_is_answered_in_its_own_frame_and_the_felt_follows_in_the_next(tmp_path):
    with closing(Driver(tmp_path, speed="normal")) as driver:
        screen = sit_down(driver, "triple-luck", players=1)
        deal_until(driver, "card")
        driver.settle()
        felt = screen.felt.geometry.box

        def on_the_felt():
            return [each for each in driver.app.frame.strokes if each[2] == driver.app.frame.pixels(felt)]

        before = on_the_felt()
        by_keys(driver, right_move(screen))
        assert driver.sees("You dealt a card")
        assert on_the_felt() == before
        driver.tick(1 / 60)
        assert on_the_felt() != before
