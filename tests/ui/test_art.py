"""The art is checked by its pixels: what a trainee must be able to read and count."""

import subprocess
import sys
from itertools import groupby
from math import ceil
from pathlib import Path

import pygame
import pytest

from game.folders import ASSETS
from game.rules.cards import ACE, DECK, Card, Suit, parse_card
from game.rules.chips import USUAL_CHIPS
from game.ui import fonts
from game.ui.art import chips
from game.ui.art.cards import ASPECT, PAPER, card_back, card_face, card_shadow, cut_card
from game.ui.art.chips import chip_face, chip_stack, denomination
from game.ui.art.dice import die
from game.ui.art.fittings import app_icon, discard_rack, sensor, shoe
from game.ui.art.index import INDEX_HEIGHT, INDEX_WIDTH, corner_index
from game.ui.art.signals import hand_signal
from game.ui.art.suits import suit_colour, suit_sign
from game.ui.art.svg import code, render
from game.ui.felt.drawing import draw_piles
from game.ui.felt.piles import cut_down
from game.ui.kit.painter import Painter
from tests.support.crowds import new_frame

BLACK, GREEN, RED = USUAL_CHIPS[3:6]


def pixels(surface):
    return pygame.image.tobytes(surface, "RGBA")


def all_differ(surfaces):
    """Even without their colors."""
    # grayscale misreads the rows of a subsurface, so it is given a copy.
    seen = [pixels(pygame.transform.grayscale(surface.copy())) for surface in surfaces]
    return len(set(seen)) == len(seen)


def patches(surface, colour, within, least=1):
    return len(pygame.mask.from_threshold(surface, colour, (within, within, within, 255)).connected_components(least))


def turned(surface):
    return pygame.transform.rotate(surface, 180)


def index_of(face):
    return face.subsurface(0, 0, int(face.width * INDEX_WIDTH), int(face.height * INDEX_HEIGHT))


def picture_of(face):
    side = ceil(face.width * INDEX_WIDTH)
    return face.subsurface(side, 1, face.width - 2 * side, face.height - 2)


def inked(surface):
    """What is nearer to a black suit's ink than to the paper."""
    dark = pygame.mask.from_threshold(surface, suit_colour(Suit.SPADES, False), (110, 110, 110, 255))
    return dark.overlap_mask(pygame.mask.from_surface(surface, 254), (0, 0))


def pips_of(card, height, four_colour=False):
    picture = picture_of(card_face(card, height, four_colour))
    ink = pygame.mask.from_threshold(picture, suit_colour(card.suit, four_colour), (130, 130, 130, 255))
    return ink.connected_components(2)


def unlikeness(one, other):
    """The greatest difference in any channel of any pixel."""
    return max(abs(a - b) for a, b in zip(pixels(one), pixels(other), strict=True))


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


@pytest.mark.parametrize("height", [30, 34, 40, 45, 56, 76, 150, 330])
def test_the_index_lies_in_the_part_that_a_fan_shows(height):
    width = round(height * ASPECT)
    for card in DECK:
        ink = render(width, height, corner_index(card, width, height, "#000000")).get_bounding_rect(32)
        assert ink.left >= 1
        assert ink.right <= width * INDEX_WIDTH
        assert height * 0.38 < ink.bottom <= height * INDEX_HEIGHT


@pytest.mark.parametrize("four_colour", [False, True])
def test_every_card_is_known_by_its_corner(four_colour):
    assert all_differ(index_of(card_face(card, 34, four_colour)) for card in DECK)


@pytest.mark.parametrize("height", [30, 34, 42, 51, 64, 82, 160])
def test_both_corners_hold_the_same_index_and_nothing_else(height):
    for card in DECK:
        face = card_face(card, height)
        alone = pygame.Surface(face.size, pygame.SRCALPHA)
        alone.fill(PAPER)
        alone.blit(render(*face.size, corner_index(card, *face.size, code(suit_colour(card.suit, False)))))
        edge = ceil(height * 0.035)  # clear of the card's gray edge and round corner
        inside = pygame.Rect(edge, edge, ceil(face.width * INDEX_WIDTH) - edge, ceil(height * INDEX_HEIGHT) - edge)
        assert unlikeness(face.subsurface(inside), alone.subsurface(inside)) <= 2, card
        assert pixels(turned(face).subsurface(inside)) == pixels(face.subsurface(inside)), card


@pytest.mark.parametrize("rank", [6, 9])
def test_a_six_or_a_nine_is_underlined_at_every_size(rank):
    """So neither, turned round, is the other: the bar would be above it."""
    for height in range(30, 251):
        ink = inked(index_of(card_face(Card(rank, Suit.SPADES), height)))
        digit, bar, *_ = sorted(ink.get_bounding_rects(), key=lambda part: part.top)
        assert digit.bottom < bar.top, height
        assert bar.width >= max(digit.width, 3 * bar.height), height


@pytest.mark.parametrize("height", [34, 64, 160])
def test_a_six_turned_round_is_not_a_nine(height):
    def rank_of(card):
        index = index_of(card_face(card, height))
        digit, bar, *_ = sorted(inked(index).get_bounding_rects(), key=lambda part: part.top)
        return index.subsurface(digit.union(bar))

    six, nine = inked(turned(rank_of(parse_card("6s")))), inked(rank_of(parse_card("9s")))
    assert six.overlap_area(nine, (0, 0)) < 0.75 * nine.count()


def test_a_ten_is_a_one_and_an_open_zero_at_every_size():
    for height in range(30, 251):
        index = index_of(card_face(parse_card("Ts"), height))
        ink = inked(index)
        assert sum(dark for dark, _ in groupby(ink.get_at((x, height // 6)) for x in range(index.width))) == 3, height


@pytest.mark.parametrize("four_colour", [False, True])
@pytest.mark.parametrize("height", [50, 57, 64, 82, 90, 160, 250])
def test_a_number_card_has_its_count_of_pips(height, four_colour):
    for card in DECK:
        if card.rank <= 10:
            assert len(pips_of(card, height, four_colour)) == card.rank, card


def test_pips_stand_in_the_usual_columns():
    def columns(rank):
        across = [pip.centroid()[0] / pip.get_size()[0] for pip in pips_of(Card(rank, Suit.DIAMONDS), 160)]
        return "".join(str(sum(int(x * 3) == column for x in across)) for column in range(3))

    assert [columns(rank) for rank in range(2, 11)] == ["020", "030", "202", "212", "303", "313", "323", "414", "424"]


@pytest.mark.parametrize("name", ["2s", "4h", "Tc", "Jc", "Qh", "Ks"])
@pytest.mark.parametrize("height", [64, 81])
def test_the_lower_part_of_a_picture_is_the_upper_part_turned_round(name, height):
    picture = picture_of(card_face(parse_card(name), height))
    upper = pygame.Rect(0, 0, picture.width, height * 0.42)
    assert pixels(turned(picture).subsurface(upper)) == pixels(picture.subsurface(upper))


def test_an_ace_has_one_large_pip_in_the_middle():
    (ace,), (two, _) = (pips_of(Card(rank, Suit.SPADES), 82) for rank in (ACE, 2))
    assert ace.count() > 2 * two.count()
    assert ace.centroid() == pytest.approx([side / 2 for side in ace.get_size()], abs=2)


def test_each_court_card_has_its_own_portrait():
    assert all_differ(picture_of(card_face(card, 100)).subsurface(0, 0, 27, 42) for card in DECK if card.is_face)


def test_suits_differ_in_shape_and_a_four_colour_deck_has_four_colours():
    assert all_differ(suit_sign(suit, 12, (0, 0, 0)) for suit in Suit)
    assert len({suit_colour(suit, False) for suit in Suit}) == 2
    assert len({suit_colour(suit, True) for suit in Suit}) == 4


def test_a_shadow_surrounds_its_card_and_fades_out():
    shadow = card_shadow(76)
    assert shadow.height - 76 == shadow.width - card_back(76).width > 0
    assert shadow.get_at((0, 40)).a < 4 < shadow.get_at((4, 40)).a < shadow.get_at((30, 40)).a


def test_chips_are_marked_with_their_values():
    assert [denomination(chip) for chip in USUAL_CHIPS] == ["5K", "1K", "500", "100", "25", "5", "2½", "1", "25¢"]
    assert all_differ(chip_face(chip, 40) for chip in USUAL_CHIPS)
    assert {chip_face(chip, 41).size for chip in USUAL_CHIPS} == {(41, 41)}


@pytest.mark.parametrize("diameter", [22, 30, 47, 130])
@pytest.mark.parametrize("chip", USUAL_CHIPS, ids=lambda chip: chip.colour)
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


@pytest.mark.parametrize("room", [300, 400, 900])
def test_a_payout_hides_none_of_its_piles(room):
    frame, payout = new_frame((1280, 720)), pygame.Surface((room, 120))
    draw_piles(frame, cut_down({BLACK: 2, GREEN: 9, RED: 6}, 60).within(room, 120), (room / 2, 120))
    Painter().paint(payout, frame.strokes)
    assert patches(payout, "#fbf8ee", 3, least=120) == 1 + 3 + 2
    assert all(payout.get_rect().inflate(2, 0).contains(place) for _, place, _ in frame.strokes)


def test_no_chips_draw_nothing():
    assert not chip_stack((), 30).get_bounding_rect()
    assert not cut_down({}, 30).piles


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


@pytest.mark.parametrize("length", [0, 10, 2000])
def test_a_missing_letter_comes_from_a_system_font_past_a_damaged_one(monkeypatch, tmp_path, length):
    fonts._choice.cache_clear()
    fonts._best_file.cache_clear()
    damaged = tmp_path / "damaged.ttf"
    damaged.write_bytes(Path(fonts._FILES["regular"]).read_bytes()[:length])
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


def test_the_signs_that_need_no_search_are_in_every_face():
    assert [fonts._missing(path, "".join(fonts._IN_EVERY_FACE)) for path in fonts._FILES.values()] == [0] * 4


def test_a_pile_of_chips_that_were_drawn_ahead_needs_no_new_chip():
    for _ in range(9):  # four looks of each chip, and then nothing is left to draw
        chips.draw_ahead((GREEN, RED), (23,))
    drawn = chips._lying.cache_info().misses
    for pile in ((GREEN, GREEN, RED), (RED, RED, GREEN), (GREEN, RED), (RED, GREEN)):
        chip_stack(pile, 23)
    assert chips._lying.cache_info().misses == drawn
