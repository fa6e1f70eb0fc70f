"""A player's hand. An honest move and a cheat are drawn alike, and differ only in where the hand goes and when."""

from game.training.duties.cheats import PlayersHand, Reach
from game.training.duties.props import Prop
from game.ui.art.reaching import DEPTH, WIDTH, reaching_hand
from game.ui.felt.drawing import draw_label
from game.ui.felt.pictures.picture import Look, Picture
from game.ui.felt.pieces import Label
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame

_FRAMES = 12


def _draw_hand(frame: Frame, box: Box, hand: PlayersHand, look: Look) -> None:
    assert isinstance(hand.where, int)
    room = (box.cut_bottom if look.from_players_side else box.cut_top)(min(box.h, DEPTH))[0]
    along, side = round(look.arrived * _FRAMES) / _FRAMES, 1 if hand.toward > hand.where else -1
    size = frame.px(room.w), frame.px(room.h)
    frame.picture(reaching_hand(hand.reach.name.lower(), *size, along, side, look.from_players_side), room.centre)
    if hand.reach is Reach.TIDIES:  # at a real table it is plain that these are no bet
        words = (room.cut_top if look.from_players_side else room.cut_bottom)(room.h * 0.36)[0]
        draw_label(frame, Label("Not a bet", words.centre, "plain", 11, words.w))


PICTURES: dict[type[Prop], Picture] = {PlayersHand: Picture(lambda hand: WIDTH, _draw_hand, seconds=0.9)}
