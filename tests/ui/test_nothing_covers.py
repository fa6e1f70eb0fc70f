"""Nothing on the felt covers anything, at any step of a crowded round. CROWDED_ROUNDS sets how many are tried."""

import os
from itertools import islice, pairwise
from math import hypot
from unittest.mock import patch

import pygame
import pytest

from game.rules import wagers
from game.rules.table import DEALER
from game.tables.library import Library
from game.ui.felt.drawing import draw_label, draw_piles
from game.ui.felt.pieces import CardPiece, ChipPiece, Showing
from game.ui.felt.seating import Seating
from tests.support.crowds import covered, crowded_felts, felt_box, new_frame

TABLES = [entry.key for entry in Library().tables]
SIZES = [(1280, 720), (1366, 768), (1920, 1080)]
ROOMS = {felt_box(new_frame(size)): size for size in SIZES}
"""A felt is laid out in units, so two sizes that give it the same room need be tried only once."""
ROUNDS = int(os.environ.get("CROWDED_ROUNDS", "1"))


@pytest.fixture(autouse=True)
def _fonts():
    pygame.display.init()


def gap(point, box):
    return hypot(max(box.x - point[0], 0, point[0] - box.right), max(box.y - point[1], 0, point[1] - box.bottom))


def misplaced(felt):
    scene, inward = felt.scene, felt.geometry.inward
    hands = {key: box for key, box in scene.hands.items() if key[0] != DEALER}
    for label in scene.labels:
        spot = label.result_of
        if spot and spot.wager in (wagers.BLACKJACK, wagers.ATTACK):
            nearest = min(hands, key=lambda key: gap(label.at, hands[key]))
            if nearest != (spot.seat, spot.hand):
                yield label, "is nearer", nearest
        elif spot and not (scene.emptied[spot].holds(label.at) and scene.seats[spot.seat].holds(label.at)):
            yield label, "is not at its wager"
    for (first, one), (second, other) in pairwise(sorted(hands.items())):
        if (other.centre[0] - one.centre[0]) * inward <= 0 or (first[0] == second[0] and one.y != other.y):
            yield first, "is not in line before", second


@pytest.mark.parametrize("size", ROOMS.values(), ids=str)
@pytest.mark.parametrize("from_players_side", [False, True])
@pytest.mark.parametrize("table", TABLES)
def test_nothing_covers_anything_and_each_result_is_nearest_its_hand(table, from_players_side, size):
    for seed in range(ROUNDS):
        for step, felt in enumerate(crowded_felts(Library().table(table), seed, size, from_players_side)):
            assert not [*covered(felt), *misplaced(felt)], f"round {seed}, step {step}"
            faces = [piece.height for piece in felt.scene.pieces if isinstance(piece, CardPiece) and piece.card]
            assert min(faces, default=99) >= 28, f"round {seed}, step {step}"


@pytest.mark.parametrize("size", SIZES, ids=str)
@pytest.mark.parametrize("table", TABLES)
def test_chips_and_words_are_drawn_whole_inside_the_room_that_they_are_given(table, size):
    every = 1 if ROUNDS > 1 else 25
    for felt in islice(crowded_felts(Library().table(table), 0, size, from_players_side=False), 0, None, every):
        for thing in (*felt.scene.labels, *(piece for piece in felt.scene.pieces if isinstance(piece, ChipPiece))):
            frame = new_frame(size)
            draw_piles(frame, thing.piles, thing.at) if isinstance(thing, ChipPiece) else draw_label(frame, thing)
            assert not frame.cut_short
            room = pygame.Rect(frame.pixels(thing.box)).inflate(4, 4)
            for source, (x, y, *_), _ in frame.strokes:
                if isinstance(source, pygame.Surface) and (ink := source.get_bounding_rect(160)):
                    assert room.contains(ink.move(x, y)), thing
    felt.draw(frame := new_frame(size), felt_box(frame))
    assert not frame.cut_short


@pytest.mark.parametrize("table", TABLES if ROUNDS > 1 else ["triple-attack", "high-card-flush"])
def test_seats_kept_from_the_last_moment_lie_as_if_laid_out_afresh(table):
    for seed in range(ROUNDS):
        for step, felt in enumerate(crowded_felts(Library().table(table), seed, SIZES[0], from_players_side=False)):
            kept = felt.scene
            with patch.object(Showing, "at", lambda showing, seat, round: showing):
                afresh = Seating().lay_out(felt.geometry, felt._round, felt._showing, felt._paid)
            assert kept == afresh, f"round {seed}, step {step}"
