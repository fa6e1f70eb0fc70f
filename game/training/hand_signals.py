"""What a blackjack player asks for, by hand or by key."""

from typing import NamedTuple

from game.rules.money import Cents
from game.rules.plays import Action, Play
from game.rules.steps import Turn

PLAY_KEYS = {Action.HIT: "h", Action.STAND: "s", Action.DOUBLE: "d", Action.SPLIT: "p", Action.SURRENDER: "r"}
"""A play has the same key wherever the user is the player."""


class Signal(NamedTuple):
    """A hand signal, with the chips put out for it."""

    seat: int
    hand: int
    play: Play
    cost: Cents
    refusal: str | None

    @classmethod
    def of(cls, turn: Turn, play: Play) -> "Signal":
        return cls(turn.seat, turn.hand, play, turn.cost(play), turn.refusal(play))
