"""The art is checked by its pixels: what a trainee must be able to read and count."""

import subprocess
import sys
from itertools import groupby

import pygame
import pytest

from game.folders import ASSETS
from game.rules.cards import DECK, Suit, parse_card
from game.rules.chips import CHIP_OF, CHIPS
from game.ui import fonts
from game.ui.art.cards import ASPECT, card_back, card_face, card_shadow, cut_card
from game.ui.art.chips import chip_face, chip_piles, chip_stack, denomination
from game.ui.art.dice import die
from game.ui.art.fittings import app_icon, discard_rack, sensor, shoe
from game.ui.art.index import corner_index
from game.ui.art.signals import hand_signal
from game.ui.art.suits import suit_colour, suit_sign
from game.ui.art.svg import render

RED, GREEN, BLACK = CHIP_OF[5_00], CHIP_OF[25_00], CHIP_OF[100_00]


def pixels(surface):
    return pygame.image.tobytes(surface, "RGBA")


def all_differ(surfaces):
    """Even without their colours."""
    seen = [pixels(pygame.transform.grayscale(surface)) for surface in surfaces]
    return len(set(seen)) == len(seen)


def patches(surface, colour, within, least=1):
    return len(pygame.mask.from_threshold(surface, colour, (within, within, within, 255)).connected_components(least))


def bands(pile):
    """Count chips as an eye does, by the dark lines down the front of a pile."""
    column = [pile.get_at((pile.width // 2, y)) for y in range(pile.height)]
    dark = [max(colour[:3]) < 48 for colour in column if colour.a > 200]
    return sum(is_dark for is_dark, _ in groupby(dark))


@pytest.mark.parametrize("height", [40, 41, 76, 133, 330])
def test_cards_are_exactly_their_size_with_round_corners(height):
    for card in (card_face(parse_card("Qh"), height), card_back(height), cut_card(height)):
        assert card.size == (round(height * ASPECT), height)
        assert card.get_at((0, 0)).a < 128
        assert card.get_at((0, height // 2)).a == card.get_at((card.width - 1, height // 2)).a == 255


@pytest.mark.parametrize("height", [40, 45, 56, 76, 150, 330])
def test_the_index_lies_in_the_part_that_a_fan_shows(height):
    width = round(height * ASPECT)
    for card in DECK:
        ink = render(width, height, corner_index(card, width, height, "#000000")).get_bounding_rect(32)
        assert ink.left >= 1
        assert ink.right <= width * 0.36
        assert height * 0.48 < ink.bottom <= height * 0.52


@pytest.mark.parametrize("four_colour", [False, True])
def test_every_card_is_known_by_its_corner(four_colour):
    assert all_differ(card_face(card, 40, four_colour).subsurface(0, 0, 10, 20) for card in DECK)


def test_each_court_card_has_its_own_portrait():
    assert all_differ(card_face(card, 100).subsurface(28, 8, 38, 60) for card in DECK if card.is_face)


def test_suits_differ_in_shape_and_a_four_colour_deck_has_four_colours():
    assert all_differ(suit_sign(suit, 12, (0, 0, 0)) for suit in Suit)
    assert len({suit_colour(suit, False) for suit in Suit}) == 2
    assert len({suit_colour(suit, True) for suit in Suit}) == 4


def test_a_shadow_surrounds_its_card_and_fades_out():
    shadow = card_shadow(76)
    assert shadow.height - 76 == shadow.width - card_back(76).width > 0
    assert shadow.get_at((0, 40)).a < 4 < shadow.get_at((4, 40)).a < shadow.get_at((30, 40)).a


def test_chips_are_marked_with_their_values():
    assert [denomination(chip) for chip in CHIPS] == ["5K", "1K", "500", "100", "25", "5", "2½", "1", "25¢"]
    assert all_differ(chip_face(chip, 40) for chip in CHIPS)
    assert {chip_face(chip, 41).size for chip in CHIPS} == {(41, 41)}


@pytest.mark.parametrize("diameter", [22, 30, 47, 130])
@pytest.mark.parametrize("chip", CHIPS, ids=lambda chip: chip.colour)
def test_every_chip_in_a_pile_shows_as_one_band(chip, diameter):
    def below_the_face(count):
        pile, face = chip_stack((chip,) * count, diameter), round(diameter * 0.6)
        return pile.subsurface(0, face + 1, pile.width, pile.height - face - 1)

    assert [bands(below_the_face(count)) for count in (1, 2, 7, 20)] == [1, 2, 7, 20]


def test_a_pile_steps_sideways_after_a_group_and_at_a_new_colour():
    straight = chip_stack((RED,), 30).width
    assert chip_stack((RED,) * 5, 30).width == chip_stack((GREEN,) * 4, 30).width == straight
    for stepped in ((RED,) * 6, (GREEN,) * 5, (GREEN, RED)):
        assert chip_stack(stepped, 30).width > straight


@pytest.mark.parametrize("across", [1, 2, 3, 9])
def test_a_payout_hides_none_of_its_piles(across):
    payout = chip_piles(((BLACK, 2), (GREEN, 9), (RED, 6)), 60, across)
    assert patches(payout, "#fbf8ee", 3, least=200) == 1 + 3 + 2
    assert payout.width // 60 == min(across, 6)


def test_no_chips_draw_nothing():
    assert not chip_stack((), 30).get_bounding_rect()
    assert not chip_piles((), 30, 3).get_bounding_rect()


@pytest.mark.parametrize("pips", range(1, 7))
def test_a_die_shows_its_pips(pips):
    assert patches(die(pips, 28), "white", 40) == pips


def test_hand_signals_are_round_badges_that_all_differ():
    badges = [hand_signal(name, 52) for name in ("hit", "stand", "double", "split", "surrender", "fold")]
    assert all_differ(badges)
    for badge in badges:
        assert badge.size == (52, 52)
        assert [badge.get_at(corner).a for corner in ((2, 2), (49, 2), (2, 49), (49, 49))] == [0] * 4


@pytest.mark.parametrize("fitting", [shoe, discard_rack])
def test_fittings_show_how_full_they_are(fitting):
    assert all_differ(fitting(76, share) for share in (0, 0.002, 0.5, 1))
    assert fitting(76, 0.51) is fitting(76, 0.52)
    assert fitting(76, 1.2) is fitting(76, 1)
    assert fitting(76, 1).size == (76, 99)


def test_only_a_lit_sensor_has_a_star():
    assert [patches(sensor(24, lit), "#fffbe6", 12) for lit in (False, True)] == [0, 1]


def test_the_shipped_icon_is_the_drawn_one():
    shipped = pygame.image.load(ASSETS / "icon.png")
    assert shipped.size == (512, 512)
    drawn = pygame.transform.average_color(app_icon(512))
    assert pygame.transform.average_color(shipped) == pytest.approx(drawn, abs=2)


@pytest.mark.parametrize("name", ["Ann", "Zoë", "Nguyễn Thị", "Дмитрий"])
def test_names_that_the_typeface_can_spell_never_search_the_system(name, monkeypatch):
    monkeypatch.setattr(fonts, "_system_files", lambda: pytest.fail("searched the system's fonts"))
    assert fonts.font_for(name, 20, "bold") is fonts.font(20, "bold")


def test_a_missing_letter_comes_from_a_system_font_past_a_damaged_one(monkeypatch, tmp_path):
    damaged = tmp_path / "damaged.ttf"
    damaged.write_bytes(b"not a font")
    monkeypatch.setattr(fonts, "_system_files", lambda: (str(damaged), fonts._FILES["regular"]))
    assert fonts.font_for("ʃ", 20, "serif").name == "Source Sans Pro"
    assert fonts.font_for("王", 20, "serif") is fonts.font(20, "serif")


def test_art_needs_no_window_nor_numpy_and_outlives_a_restart_of_pygame():
    script = """
import sys, pygame
from game.ui import fonts, sound
from game.ui.art import dice, fittings, signals
for size in (64, 65, 66):
    fittings.app_icon(size)
    fonts.font(20).render("again", True, "white")
    pygame.quit()
assert "numpy" not in sys.modules
"""
    assert subprocess.run([sys.executable, "-c", script], cwd=ASSETS.parent, check=False).returncode == 0
