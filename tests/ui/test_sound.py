import wave
from array import array
from typing import get_args

import pygame
import pytest

from game.folders import ASSETS
from game.ui import sound
from game.ui.sound import SoundName, Sounds


@pytest.fixture(autouse=True)
def closed_mixer(monkeypatch):
    monkeypatch.setenv("SDL_AUDIODRIVER", "dummy")
    pygame.mixer.quit()
    yield
    pygame.mixer.quit()


@pytest.fixture
def heard(monkeypatch):
    """The volume of each sound played."""
    volumes = []

    class Overheard(pygame.mixer.Sound):
        def play(self):
            volumes.append(self.get_volume())

    monkeypatch.setattr(pygame.mixer, "Sound", Overheard)
    return volumes


@pytest.mark.parametrize("name", get_args(SoundName))
def test_each_sound_plays_at_the_set_volume(name, heard):
    Sounds().play(name, 0.5)
    assert heard == [0.5]


@pytest.mark.parametrize("name", get_args(SoundName))
def test_each_sound_is_short_quiet_and_free_of_clicks_at_its_ends(name):
    with wave.open(str(ASSETS / "sounds" / f"{name}.wav")) as file:
        samples = array("h", file.readframes(file.getnframes()))
        assert len(samples) < 2 * file.getframerate()
    assert 0.1 < max(map(abs, samples)) / 32767 < 0.4
    assert samples[0] == samples[-1] == 0


def test_the_mixer_opens_only_for_a_sound_that_will_be_heard(driver):
    app = driver.app
    app.settings.muted = True
    app.sound("chip")
    app.settings.muted, app.settings.volume = False, 0
    app.sound("chip")
    assert not pygame.mixer.get_init()
    app.settings.volume = 60
    app.sound("chip")
    assert pygame.mixer.get_init()


def test_a_quick_repeat_is_dropped_but_another_sound_is_not(heard):
    sounds = Sounds(clock=iter([0, 0.03, 0.03, 0.05]).__next__)
    counts = []
    for name in ("chip", "chip", "card", "chip"):
        sounds.play(name, 1)
        counts.append(len(heard))
    assert counts == [1, 1, 2, 3]


def test_without_a_device_it_is_silent_and_does_not_look_again(monkeypatch, heard):
    sounds = Sounds()
    monkeypatch.setenv("SDL_AUDIODRIVER", "none-such")
    sounds.play("card", 1)
    monkeypatch.setenv("SDL_AUDIODRIVER", "dummy")
    sounds.play("chip", 1)
    assert not heard
    assert not pygame.mixer.get_init()


def test_a_lost_file_is_silent(monkeypatch, tmp_path, heard):
    monkeypatch.setattr(sound, "ASSETS", tmp_path)
    Sounds().play("card", 1)
    assert not heard
