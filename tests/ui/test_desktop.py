"""The window on a real desktop: its size, the screen saver, a touchpad and a finger."""

import ctypes
import struct

import pygame
import pytest

from game.ui import display
from game.ui.kit import sdl
from game.ui.screens.dialogs import Choice, Picker
from game.ui.settings import Settings
from game.ui.window import Window
from tests.support.dealer import stage


@pytest.mark.parametrize(
    ("screen", "scaling", "remembered", "size"),
    [
        ((1366, 768), 1, (0, 0), (1211, 681)),
        ((1366, 768), 1.25, (0, 0), (1173, 660)),
        ((1366, 768), 1.5, (0, 0), (1134, 638)),
        ((1280, 720), 1, (0, 0), (1125, 633)),
        ((1280, 720), 1.25, (0, 0), (1088, 612)),
        ((1280, 720), 1.5, (0, 0), (1049, 590)),
        ((1024, 600), 1, (0, 0), (912, 513)),
        ((1920, 1080), 1, (0, 0), (1518, 854)),
        ((1920, 1080), 1.5, (0, 0), (1689, 950)),
        ((1920, 1080), 1, (1500, 900), (1500, 900)),
        ((1366, 768), 1, (1280, 720), (1280, 681)),
        ((1366, 768), 1, (3000, 1700), (1350, 681)),
    ],
)
def test_the_window_fits_with_its_title_bar_above_the_taskbar(monkeypatch, screen, scaling, remembered, size):
    pygame.display.init()
    usable = pygame.Rect(0, 0, screen[0], screen[1] - 48 * scaling)
    top, side = int(31 * scaling), int(8 * scaling)
    monkeypatch.setattr(sdl, "usable_desktop", lambda: usable)
    monkeypatch.setattr(sdl, "display_scaling", lambda: scaling)
    monkeypatch.setattr(sdl, "window_borders", lambda window: (top, side, side, side))
    window = Window(Settings(window_width=remembered[0], window_height=remembered[1]))
    (x, y), (w, h) = window._window.position, window._window.size
    window.close()
    assert (w, h) == size
    assert usable.contains(x - side, y - top, w + 2 * side, h + top + side)


def test_the_screen_may_sleep():
    pygame.display.quit()
    display.start_pygame()
    assert pygame.display.get_allow_screensaver()


def pick(driver):
    chosen = []
    driver.app.push(Picker(driver.app, "Pick", [Choice(n, f"Row {n}") for n in range(60)], None, chosen.append))
    return chosen, driver.look().scrolls[0]


def test_a_touchpad_loses_none_of_its_travel(driver):
    """Forty eighths of a step, as SDL reports them and through pygame's own filter, go as far as five steps."""
    _, scroll = pick(driver)
    driver.wheel(scroll.box.centre, -5)
    by_wheel = scroll.offset
    for move in range(1, 41):
        whole = -1 if move % 8 == 0 else 0
        event = struct.pack("4I2iI2f20x", pygame.MOUSEWHEEL, 0, 0, 0, 0, whole, 0, 0, -0.125)
        sdl.library().SDL_PushEvent(ctypes.create_string_buffer(event))
    driver.tick()
    assert scroll.offset == 2 * by_wheel > 0


def test_a_finger_drags_a_list_without_pressing_and_a_tap_presses(driver):
    chosen, scroll = pick(driver)
    x, y = driver.control("Row 8").box.centre
    driver.drag_from((x, y), (x, y - 200), touch=True)
    assert (scroll.offset, chosen) == (pytest.approx(200, abs=1), [])
    x, y = driver.control("Row 9").box.centre
    driver.drag_from((x, y), (x + 100, y), touch=True)
    assert not chosen
    driver.drag_from((x, y), (x + 4, y + 5), touch=True)
    assert chosen == [9]


def test_a_finger_drags_the_scroll_bar_and_carries_cards_and_chips(driver):
    pick(driver)
    bar = driver.control("Scroll").box
    driver.drag_from((bar.centre[0], bar.y + 5), (bar.centre[0], bar.bottom), touch=True)
    assert driver.control("Row 59").under(driver.control("Row 59").box.centre)
    screen = stage(driver, "{table: triple-luck, dealer: Kc 9d, seats: [{bets: {blackjack: 35}, cards: As Qd}]}")
    driver.click("No more bets")
    for place in ("seat 1", "dealer") * 2:
        driver.drag("Felt: shoe", f"Felt: {place}", touch=True)
    driver.click_each("Felt: Check", "Blackjack")
    driver.drag("25 chip", "Felt: seat 1 blackjack 0", touch=True)
    assert screen.controls.panel.amount.chips == [25_00]
