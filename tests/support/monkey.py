"""Seeded random clicks, keys and resizes across every screen."""

import os
from collections import Counter
from contextlib import nullcontext
from random import Random
from unittest.mock import patch

import pygame

from game.ui.screens.home import HomeScreen

_KEYS = (
    *"abcdefghijklmnopqrstuvwxyz0123456789.,/$?=-é",
    *("return", "space", "tab", "left", "right", "up", "down") * 3,
    *("shift+tab", "backspace", "delete", "page up", "page down", "home", "end", "ctrl+a", "ctrl+s", "ctrl+z"),
    *("ctrl+1", "ctrl+5", "ctrl+v", "ctrl+backspace", "shift+return", "alt+h"),
    *(f"f{number}" for number in range(1, 11)),
)
_SIZES = ((1280, 720), (1920, 1080), (960, 540), (1281, 1000), (2200, 720), (1366, 768))
_HASTE = 0.2
"""The share of inputs that come without a look at the screen."""
_WAYS_OUT = ("Leave", "Discard", "Discard them")
_LITTLE_TO_DO = ("SettingsDialog", "RulesPage", "KeyList", "PlayOptions", "OddsPage")


class Monkey:
    """It favors the controls that it has used least, so that it gets deep into every screen."""

    def __init__(self, driver, seed):
        self.driver = driver
        self.screens = Counter()
        self._random = Random(seed)
        self._used = Counter()

    def run(self, inputs, stay=250):
        """Every `stay` inputs it must find the way home, or that screen is a dead end."""
        home = str(self.driver.app.home)  # so that the file chooser never wanders into real folders
        with patch("game.training.seeds.SystemRandom", lambda: self._random), patch.dict(os.environ, HOME=home):
            for done in range(1, inputs + 1):
                self.screens[type(self.driver.screen).__name__] += 1
                with self.driver.hurried() if self._random.random() < _HASTE else nullcontext():
                    self._act()
                assert self.driver.app.running
                if done % stay == 0:
                    self.go_home()

    def go_home(self):
        driver = self.driver
        for _ in range(40):
            if isinstance(driver.screen, HomeScreen):
                return
            ways_out = [name for name in driver.names if name in _WAYS_OUT and driver.screen.is_dialog]
            driver.click(ways_out[0]) if ways_out else driver.press("escape")
            if driver.names == ["Stop"]:  # work on another thread takes real time to stop
                driver.settle()
        raise AssertionError(f"no way home from {[type(each).__name__ for each in driver.app.screens]}: {driver.names}")

    def _act(self):
        driver, random, frame = self.driver, self._random, self.driver.app.frame
        anywhere = random.uniform(0, frame.area.w), random.uniform(0, frame.area.h)
        roll = random.random()
        if type(driver.screen).__name__ in _LITTLE_TO_DO and random.random() < 0.2:
            driver.press("escape")
        elif roll < 0.5:
            self._click_a_control()
        elif roll < 0.56:
            driver.click_at(anywhere, random.choice((pygame.BUTTON_LEFT, pygame.BUTTON_RIGHT)))
        elif roll < 0.96:
            driver.press(*random.choices(_KEYS, k=random.choice((1, 1, 1, 3))))
        elif roll < 0.965:
            driver.press("escape")
        elif roll < 0.99:
            driver.wheel(anywhere, random.choice((-3, -1, 2)))
        elif roll < 0.997:
            driver.tick(random.choice((1, 20, 200)))
        else:
            driver.resize(random.choice(_SIZES))
        driver.tick(random.choice((0, 0.016, 0.1)))

    def _click_a_control(self):
        screen = type(self.driver.screen).__name__
        controls = [each for each in self.driver.app.frame.controls if each.under(each.box.centre)]
        leaves = ("Back", "Cancel", "Keys", "Settings", "Rules", "Window: Full screen")
        weights = [
            (0.1 if each.name in leaves else 1) / (1 + self._used[screen, each.name]) ** 0.5 for each in controls
        ]
        if controls:
            control = self._random.choices(controls, weights)[0]
            self._used[screen, control.name] += 1
            if control.drop and self._random.random() < 0.5:
                self.driver.drag_from(control.box.centre, self._random.choice(controls).box.centre)
            else:
                self.driver.click_at(control.box.centre)
