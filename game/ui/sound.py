"""The table's sounds."""

import time
from collections.abc import Callable
from typing import Literal

import pygame

from game.folders import ASSETS

SoundName = Literal["card", "flip", "chip", "chips", "shuffle", "dice", "right", "wrong", "jackpot"]

_LEAST_GAP = 0.04  # seconds; closer repeats would only add up to one loud sound


class Sounds:
    """Plays sounds by name. The mixer opens at the first one, and a computer that cannot play them stays silent."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._loaded: dict[SoundName, pygame.mixer.Sound] = {}
        self._played_at: dict[SoundName, float] = {}
        self._has_device = True

    def play(self, name: SoundName, volume: float) -> None:
        """`volume` is from 0 to 1."""
        if not volume:
            return
        now = self._clock()
        if name in self._played_at and now - self._played_at[name] < _LEAST_GAP:
            return
        self._played_at[name] = now
        if sound := self._sound(name):
            sound.set_volume(volume)
            sound.play()

    def _sound(self, name: SoundName) -> pygame.mixer.Sound | None:
        if not self._mixer_is_open():
            return None
        if name not in self._loaded:
            try:
                self._loaded[name] = pygame.mixer.Sound(ASSETS / "sounds" / f"{name}.wav")
            except (pygame.error, OSError):  # a lost or damaged file is no reason to stop the round
                return None
        return self._loaded[name]

    def _mixer_is_open(self) -> bool:
        if self._has_device:
            try:
                if not pygame.mixer.get_init():
                    self._loaded.clear()
                    pygame.mixer.init()
            except (pygame.error, NotImplementedError):  # no device, or a pygame built without a mixer
                self._has_device = False  # looking again at every card would stall the table
        return self._has_device
