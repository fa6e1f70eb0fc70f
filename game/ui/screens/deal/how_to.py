"""What the guide says of making a move: its keys, and its way on the felt."""

from game.rules.money import dollars
from game.training.duties.bets import REFUSE
from game.training.duties.buttons import Button
from game.training.duties.clear import CLEAR, CLEAR_SEAT
from game.training.duties.deal import CARD
from game.training.duties.duty import Duty
from game.training.duties.flush import SET
from game.training.duties.settle import PAY, PUSH, SIZE, TAKE
from game.training.duties.shuffle import BURN, SHUFFLE
from game.training.duties.signals import SPLIT
from game.ui.kit.keys import key_cap

_WAYS = {
    CARD: "click the shoe, then the hand",
    BURN: "click the shoe, then the discards",
    SHUFFLE: "drag the discards to the shoe",
    TAKE: "drag it to the rack",
    PUSH: "drag it to the player's rail",
    SIZE: "click Size in at the rack",
    PAY: "click chips in the rack, then the bet",
    CLEAR_SEAT: "drag the cards to the discards",
    CLEAR: "click the discards",
    REFUSE: "drag the chips to the player's rail",
    SPLIT: "drag one card aside",
    SET: "click a card of that suit",
}


def how_to(duty: Duty, lit: Button | None, chips_only: bool) -> str:
    """Which keys do it, and how the mouse does."""
    move = duty.move
    if lit is None:
        if move and move.what.isdecimal() and int(move.what) > 21:
            return f"Type {move.what}, or on the felt click Bust."
        soft = "Soft and then " if move and "/" in move.what else ""
        return f"Type {move.what}, or on the felt click {soft}{move.what.rpartition('/')[2]}." if move else ""
    keys = f"Press {key_cap(lit.key)} ({lit.label})" if lit.key else f"Press {lit.label}"
    if lit.takes_amount and move and move.amount:
        amount = dollars(move.amount)
        keys = f"{f'Pick {amount} in chips' if chips_only else f'Type {amount[1:]}'}, then p{keys[1:]}"
    is_without_chips = duty.signal is not None and not duty.signal.cost and move is not None and move.verb is REFUSE
    way = _WAYS.get(SIZE if duty.settlement and duty.settlement.odds == 1 else move.verb) if move else ""
    return f"{keys}, or {way}." if way and not (is_without_chips or (chips_only and lit.takes_amount)) else f"{keys}."
