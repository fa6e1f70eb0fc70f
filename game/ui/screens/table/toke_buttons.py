"""A toke that is pointed at is settled with the same buttons as any wager."""

from collections.abc import Callable, Sequence
from functools import partial

from game.rules.table import Table
from game.training.duties.buttons import Aim, Button
from game.training.duties.moves import Move
from game.training.duties.settle import HALF, PAY, PUSH, SIZE, TAKE, SettleShowdown
from game.training.duties.tokes import HALF_TOKE, PAY_TOKE, PUSH_TOKE, TAKE_TOKE, SettleToke
from game.ui.felt.pictures.tokes import is_a_toke

_VERBS = {TAKE: TAKE_TOKE, HALF: HALF_TOKE, PUSH: PUSH_TOKE, SIZE: PAY_TOKE, PAY: PAY_TOKE}


def for_tokes_too(buttons: Sequence[Button], table: Table, toke_at: Callable[[Aim], SettleToke | None]) -> list[Button]:
    """The wagers' buttons are there for the tokes even where the automatic dealer settles the wagers."""
    money = {each.label: each for each in SettleShowdown.buttons(table)}

    def press(button: Button, aim: Aim) -> Move | str:
        move, toke = button.press(aim), toke_at(aim)
        if isinstance(move, str) or not (aim.spot and is_a_toke(aim.spot)):
            return move
        if toke is None:  # such as one on a dead hand
            return "No cards decide that toke."
        amount = toke.shown.stake if move.verb is SIZE else move.amount
        return _VERBS[move.verb](toke.place, amount=amount)

    others = [each for each in buttons if each.label not in money]
    return [*(each._replace(move=partial(press, each)) for each in money.values()), *others]
