"""Synthesise assets/sounds/*.wav. The noise is seeded, so every run writes the same sounds."""

import wave
from collections.abc import Iterable
from pathlib import Path
from typing import TypeAlias

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from game.folders import ASSETS

Samples: TypeAlias = NDArray[np.float64]

RATE = 32_000


def moments(seconds: float) -> Samples:
    return np.arange(round(seconds * RATE), dtype=np.float64) / RATE


def struck(seconds: float, rise: float, decay: float) -> Samples:
    """A loudness that rises quickly and dies away."""
    t = moments(seconds)
    loudness: Samples = (1 - np.exp(-t / rise)) * np.exp(-t / decay)
    return loudness


def hiss(rng: Generator, seconds: float, pitch: float, octaves: float) -> Samples:
    """Noise in a band around a pitch."""
    count = len(moments(seconds))
    pitches = np.maximum(np.fft.rfftfreq(count, 1 / RATE), 1)
    band = np.exp(-0.5 * (np.log2(pitches / pitch) / octaves) ** 2)
    noise = np.fft.irfft(np.fft.rfft(rng.standard_normal(count)) * band, count)
    return np.asarray(noise / noise.std(), dtype=np.float64)


def ring(seconds: float, rise: float, modes: Iterable[tuple[float, float, float]]) -> Samples:
    """A struck body, from the pitch, strength and decay of each of its modes."""
    t = moments(seconds)
    return mix(
        (0, level * np.sin(2 * np.pi * pitch * t) * struck(seconds, rise, decay)) for pitch, level, decay in modes
    )


def mix(parts: Iterable[tuple[float, Samples]]) -> Samples:
    """Sounds added together, each from its starting time."""
    timed = [(round(start * RATE), samples) for start, samples in parts]
    total = np.zeros(max(start + len(samples) for start, samples in timed))
    for start, samples in timed:
        total[start : start + len(samples)] += samples
    return total


def pat(rng: Generator) -> Samples:
    """Something light landing on felt."""
    return hiss(rng, 0.07, 320, 0.9) * struck(0.07, 0.001, 0.012)


def snap(rng: Generator) -> Samples:
    """The edge of a card let go."""
    return hiss(rng, 0.04, 2400, 0.9) * struck(0.04, 0.0004, 0.005)


def slide(rng: Generator, seconds: float, pitch: float) -> Samples:
    """Card over card or cloth."""
    swell: Samples = np.sin(np.pi * moments(seconds) / seconds) ** 2
    return hiss(rng, seconds, pitch, 0.9) * swell


def clack(rng: Generator, pitch: float) -> Samples:
    """Two small hard things meeting."""
    pitch *= rng.uniform(0.93, 1.07)
    modes = ((pitch, 1, 0.007), (pitch * 1.58, 0.7, 0.005), (pitch * 2.31, 0.4, 0.003), (pitch * 0.36, 0.35, 0.006))
    return ring(0.06, 0.0002, modes) + 0.6 * hiss(rng, 0.06, pitch * 1.3, 0.8) * struck(0.06, 0.0001, 0.002)


def note(pitch: float, decay: float) -> Samples:
    """A wooden bar under a soft mallet."""
    return ring(decay * 5, 0.003, ((pitch, 1, decay), (pitch * 2, 0.16, decay / 2), (pitch * 4, 0.07, decay / 5)))


def card(rng: Generator) -> Samples:
    return mix([(0, 0.45 * slide(rng, 0.12, 2000)), (0.085, pat(rng)), (0.085, 0.4 * snap(rng))])


def flip(rng: Generator) -> Samples:
    return mix([(0, 0.25 * slide(rng, 0.06, 1300)), (0.045, snap(rng)), (0.06, 0.6 * pat(rng))])


def chip(rng: Generator) -> Samples:
    return mix([(0, clack(rng, 2700)), (0, 0.3 * pat(rng)), (0.032, 0.3 * clack(rng, 2900))])


def chips(rng: Generator) -> Samples:
    falls = (0, 0.05, 0.088, 0.135, 0.165, 0.205, 0.228)
    return mix([(0, 0.4 * pat(rng)), *((at, rng.uniform(0.6, 1) * (1 - 2 * at) * clack(rng, 2700)) for at in falls)])


def shuffle(rng: Generator) -> Samples:
    """A riffle, the halves pushed together, and two taps to square them."""
    riffle = [
        (0.55 * share**0.85 + rng.uniform(0, 0.005), (0.3 + np.sin(np.pi * share)) * rng.uniform(0.4, 0.8) * snap(rng))
        for share in np.linspace(0, 1, 42)
    ]
    return mix([*riffle, (0.6, 0.22 * slide(rng, 0.22, 1700)), (0.86, pat(rng)), (0.98, 0.7 * pat(rng))])


def dice(rng: Generator) -> Samples:
    bounces = (0, 0.035, 0.11, 0.16, 0.235, 0.28, 0.335, 0.37, 0.41, 0.435)
    return mix((at, (1 - 1.8 * at) * mix([(0, clack(rng, 1600)), (0, 0.6 * pat(rng))])) for at in bounces)


def sounds(rng: Generator) -> dict[str, tuple[Samples, float]]:
    """Each sound, with its peak as a share of full scale."""
    fanfare = (523.25, 659.26, 783.99, 1046.5, 783.99, 1046.5)
    chord = [(0.62, 0.6 * note(pitch, 0.22)) for pitch in (523.25, 783.99, 1318.5)]
    return {
        "card": (card(rng), 0.24),
        "flip": (flip(rng), 0.26),
        "chip": (chip(rng), 0.32),
        "chips": (chips(rng), 0.32),
        "shuffle": (shuffle(rng), 0.26),
        "dice": (dice(rng), 0.34),
        "right": (mix([(0, 0.8 * note(659.26, 0.06)), (0.075, note(987.77, 0.08))]), 0.18),
        "wrong": (mix([(0, note(293.66, 0.06)), (0.12, note(233.08, 0.09))]), 0.26),
        "jackpot": (mix([*((0.1 * beat, note(pitch, 0.12)) for beat, pitch in enumerate(fanfare)), *chord]), 0.34),
    }


def write(path: Path, samples: Samples, peak: float) -> None:
    fade_out = np.minimum(1, moments(len(samples) / RATE)[::-1] / 0.01)
    scaled = samples * fade_out * peak / np.abs(samples).max()
    with wave.open(str(path), "wb") as file:
        file.setnchannels(1)
        file.setsampwidth(2)
        file.setframerate(RATE)
        file.writeframes(np.round(scaled * 32767).astype("<i2").tobytes())


def main() -> None:
    for name, (samples, peak) in sounds(np.random.default_rng(21)).items():
        write(ASSETS / "sounds" / f"{name}.wav", samples, peak)


if __name__ == "__main__":
    main()
