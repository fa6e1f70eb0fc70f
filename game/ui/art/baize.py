"""Cloth with nothing printed on it."""

from functools import lru_cache
from random import Random

import pygame

from game.ui.art import svg


def lit_cloth(size: tuple[int, int], colour: tuple[int, int, int]) -> pygame.Surface:
    """Cloth under a lamp. The light is a smooth gradient; the grain is laid on at true size."""
    base = svg.code(colour)
    stops = (0, svg.mixed(base, "#ffffff", 0.05), 1), (0.55, base, 1), (1, svg.mixed(base, "#000000", 0.5), 1)
    light = svg.render(128, 128, svg.glow("lamp", 64, 66, 92, *stops), svg.box(0, 0, 128, 128, 0, "url(#lamp)"))
    opaque = pygame.Surface(light.size, depth=32)
    opaque.blit(light)
    surface, grain = pygame.transform.smoothscale(opaque, size), _grain()
    for x in range(0, size[0], grain.width):
        for y in range(0, size[1], grain.height):
            surface.blit(grain, (x, y), special_flags=pygame.BLEND_RGB_SUB)
    return surface


@lru_cache(maxsize=1)
def _grain() -> pygame.Surface:
    side = 160
    shades = Random(1).randbytes(side * side).translate(bytes(value % 7 for value in range(256)))
    pixels = bytearray(side * side * 3)
    for channel in range(3):
        pixels[channel::3] = shades
    grain = pygame.Surface((side, side), depth=32)
    grain.blit(pygame.image.frombytes(bytes(pixels), (side, side), "RGB"))
    return grain
