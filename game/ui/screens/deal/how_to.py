"""What the guide says of making a move: its keys, and its way on the felt."""

from game.rules.money import dollars
from game.rules.words import capitalised
from game.training.duties.bets import REFUSE
from game.training.duties.buttons import MENUS, Button, Row
from game.training.duties.clear import CLEAR, CLEAR_SEAT
from game.training.duties.deal import CARD
from game.training.duties.duty import Duty
from game.training.duties.flush import SET
from game.training.duties.readings import CALL
from game.training.duties.settle import PAY, PUSH, SIZE, TAKE
from game.training.duties.shuffle import BURN, SHUFFLE
from game.training.duties.signals import SPLIT
from game.training.duties.tokes import PAY_TOKE, PUSH_TOKE, TAKE_TOKE, SettleToke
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


def how_to(duty: Duty, lit: Button | None, chips_only: bool, open_menu: Row | None = None) -> str:
    """Which keys do it, and how the mouse does."""
    move = duty.move
    if lit is None:
        if move and move.verb is CALL:
            return _how_to_call(move.what)
        return f"First point at seat {move.place}: click it, or use the arrow keys." if move and move.place else ""
    key = f"{key_cap(lit.key)} ({lit.label})" if lit.key else lit.label
    label, opens = MENUS.get(lit.row, ("", ""))
    menu = f"Press {key_cap(opens)} ({label})" if opens and lit.row is not open_menu else ""
    keys = f"{menu} and then {key}" if menu else f"Press {key}"
    if lit.takes_amount and move and move.amount:
        amount = dollars(move.amount)
        first = f"pick {amount} in chips" if chips_only and lit.row is not Row.SAY else f"type {amount.lstrip('$')}"
        keys = f"{f'{menu}, {first}' if menu else capitalised(first)}, then press {key}"
    way = "" if chips_only and lit.takes_amount else _way_on_the_felt(duty)
    return f"{keys}, or {way}." if way else f"{keys}."


def _how_to_call(total: str) -> str:
    _, is_soft, high = total.rpartition("/")
    clicks = "Bust" if total.isdecimal() and int(total) > 21 else f"Soft and then {high}" if is_soft else high
    return f"Type {total}, or on the felt click {clicks}."


def _way_on_the_felt(duty: Duty) -> str:
    if duty.move is None or duty.by_mouse:
        return duty.by_mouse
    if isinstance(duty, SettleToke):
        is_even_money = duty.toke.pay == duty.toke.stake
        verbs = {TAKE_TOKE: TAKE, PUSH_TOKE: PUSH, PAY_TOKE: SIZE if is_even_money else PAY}
        return _WAYS.get(verbs.get(duty.move.verb, duty.move.verb), "").replace("the bet", "the toke")
    if duty.move.verb is REFUSE and duty.signal and not duty.signal.cost:
        return ""  # no chips were put out to hand back
    return _WAYS.get(SIZE if duty.settlement and duty.settlement.is_even_money else duty.move.verb, "")
