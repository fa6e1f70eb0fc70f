"""Crowded felts: random rounds at six seats with many splits, at every step and with all that a screen can add."""

from dataclasses import replace
from random import Random

import pygame

from game.rules import chips
from game.rules.cards import Card, Suit
from game.rules.plays import Action, Play
from game.rules.round import begin_round
from game.rules.round_records import Replay, record_of
from game.rules.shoe import Shoe
from game.rules.steps import Turn
from game.tables.library import Library
from game.ui.art.index import INDEX_HEIGHT, INDEX_WIDTH
from game.ui.felt.pieces import CardPiece
from game.ui.felt.view import FeltView
from game.ui.kit.box import Box
from game.ui.kit.frame import Attention, Frame
from game.ui.screens.base import BAR_HEIGHT
from game.ui.screens.desk.commentary import moments_of
from game.ui.screens.table.screen import PANEL_HEIGHT
from game.ui.settings import Settings
from tests.support.rounds import random_player

MOST_HANDS = 4


def crowded_round(table, random):
    """Each seat is dealt up to four of a kind, and splits them all."""
    shoe, any_play = Shoe(table, random), random_player(random)
    if table.is_blackjack:
        hands = random.choice([(MOST_HANDS,), (1, 2, 3, MOST_HANDS), (1, 1, MOST_HANDS)])
        ranks = enumerate(random.sample(range(2, 10), 6), 1)
        shoe.stage({seat: [Card(rank, suit) for suit in Suit][: random.choice(hands)] for seat, rank in ranks})
    round = begin_round(table, shoe, range(1, 7), None)

    def decide(step):
        if isinstance(step, Turn) and Action.SPLIT in step.legal:
            if len(round.seats[step.seat].hands) < MOST_HANDS:
                return Play(Action.SPLIT)
            step = replace(step, barred={**step.barred, Action.SPLIT: "enough"})
        return any_play(step)

    round.run(decide)
    return record_of(round)


def felt_box(frame):
    return frame.area.cut_top(BAR_HEIGHT)[1].cut_bottom(PANEL_HEIGHT)[1]


def new_frame(size):
    return Frame(size, 1, Attention())


def crowded_felts(table, seed, size, from_players_side):
    """The one felt, at each moment of a round in turn."""
    random = Random(f"{table.name} {seed} {size} {from_players_side}")
    record = crowded_round(table, random)
    felt = FeltView(table, Settings(speed="none"), Library().layout, lambda name: None, from_players_side)
    felt.draw(frame := new_frame(size), felt_box(frame))
    replay = Replay(record)
    for moment in moments_of(record):
        while replay.round.steps_done < moment.steps:
            replay.advance()
        felt.show(replay.round, _varied(moment.showing, replay.round, random))
        yield felt


def _varied(showing, round, random):
    """As Deal or Play might show it."""
    if not round.dealer.face_up:
        showing = showing._replace(betting="Bust Bonus has been offered")
    if random.random() < 0.5:
        showing = showing._replace(held=frozenset(), flushes=dict.fromkeys(round.seats, random.choice([None, *Suit])))
    if random.random() < 0.2:
        showing = showing._replace(counted=showing.place, amounts=random.random() < 0.5)
    if showing.proof and random.random() < 0.6:
        in_hand = [
            chip.value for chip, count in chips.cut(showing.proof.pay, round.table.rack).items() for _ in range(count)
        ]
        showing = showing._replace(
            proof=None, broken_down=showing.cursor, chips_in_hand=tuple(in_hand[:80] * random.randint(0, 1))
        )
    return showing._replace(results=random.choice(["dealer", "player"]))


def index_of(card):
    """A sideways card is turned to the left, and nothing is dealt on top of it."""
    box = card.box
    return box if card.sideways else Box(box.x, box.y, box.w * INDEX_WIDTH, box.h * INDEX_HEIGHT)


def overlap(one, other):
    shared = one.overlap(other)
    return shared.w > 0.5 and shared.h > 0.5


def things_on(felt):
    """Each with its box and its kind, and cards in the order that they are drawn."""
    scene, geometry = felt.scene, felt.geometry
    fixed = (*geometry.placard_boxes, geometry.band, geometry.rack, geometry.shoe, geometry.discards)
    yield from ((box, "fixture", None) for box in fixed)
    yield from ((piece.box, "card" if isinstance(piece, CardPiece) else "chips", piece) for piece in scene.pieces)
    yield from ((label.box, "label", label) for label in scene.labels)
    yield from ((box, "signal", name) for name, box in scene.signals)
    yield from ((ring.box.inset(ring.box.w * 0.15), "spot", ring) for ring in scene.rings if not ring.is_in_use)


def covered(felt):
    """Only cards may overlap, and only so that each face still shows its index."""
    things, room = list(things_on(felt)), pygame.FRect(felt.geometry.box.inset(-0.5))
    places = [pygame.FRect(box) for box, _, _ in things]
    for order, (box, kind, thing) in enumerate(things):
        if not room.contains(places[order]):
            yield "off the felt", thing
        for earlier in places[order].collidelistall(places[:order]):
            under_box, under_kind, under = things[earlier]
            if kind == under_kind == "card":
                if under.card and overlap(index_of(under), box):
                    yield under, thing
            elif overlap(under_box, box):
                yield under, thing
