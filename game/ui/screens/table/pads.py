"""The buttons for each kind of answer. They turn clicks and keys into moves, and mark nothing."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from game.rules.cards import Suit
from game.rules.errors import FeltworkError
from game.rules.money import Cents
from game.rules.settlements import Outcome, Spot
from game.rules.table import DEALER, Table
from game.training.dealing.moves import Move, Verb
from game.training.diagnosis import Settling
from game.training.requests import PLAY_KEYS
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button, button_width
from game.ui.screens.table.rack import Amount, draw_amount_and_rack, split_for_hand


class Key(NamedTuple):
    label: str
    move: Move
    keys: tuple[str, ...]


def key(label: str, verb: Verb, *keys: str) -> Key:
    return Key(label, Move(verb), keys)


SIGNALS = (
    *(
        Key(action.capitalize(), Move(Verb.ANSWER_SIGNAL, action=action), (letter,))
        for action, letter in PLAY_KEYS.items()
    ),
    key("Refuse", Verb.REFUSE, "x"),
)
DRAW_OR_STAND = (
    Key("Draw", Move(Verb.DEAL, DEALER), ("d",)),
    key("Stand", Verb.STAND, "s"),
    key("Bust", Verb.CALL_BUST, "b"),
)
CLEAR_OR_LEAVE = (key("Clear the cards", Verb.CLEAR, "c"), key("Leave them", Verb.LEAVE, "l"))
SUITS = tuple(Key(f"{suit.sign} {suit.capitalize()}", Move(Verb.SET_FLUSH, suit=suit), (suit[0],)) for suit in Suit)
QUALIFIER = (key("Qualifies", Verb.CALL_QUALIFIES, "y"), key("Does not qualify", Verb.CALL_NOT_QUALIFIED, "n"))


class Pads:
    """It holds what has been typed or built so far. `lit` is the move to make stand out, if any."""

    def __init__(self, make: Callable[[Move], object], complain: Callable[[str], object]) -> None:
        self.amount = Amount()
        self.total = ""
        self.lit: Move | None = None
        self.left_handed = False
        self.shows_sum = True
        self._make = make
        self._complain = complain

    def clear(self) -> None:
        self.amount.clear()
        self.total = ""

    def row(self, frame: Frame, box: Box, keys: Sequence[Key], widest: float = 190) -> None:
        """Large buttons, side by side."""
        box = box.centred(len(keys) * (widest + 8), 84)
        for cell, each in zip(box.columns(len(keys), 8), keys, strict=True):
            self._button(frame, cell, each)

    def strip(self, frame: Frame, box: Box, keys: Sequence[Key]) -> None:
        """Small buttons, each as wide as its words."""
        widths = [button_width(frame, each.label, each.keys[0], 13.5) - 12 for each in keys]
        box = box._replace(w=min(box.w, sum(widths) * 1.5))
        for cell, each in zip(box.columns(widths, 4), keys, strict=True):
            self._button(frame, cell, each, 13.5)

    def _button(self, frame: Frame, box: Box, each: Key, size: float = theme.BODY) -> None:
        action = partial(self._make, each.move)
        button(
            frame, box, each.label, action, *each.keys, style="primary" if each.move == self.lit else "plain", size=size
        )

    # Money

    def settling(self, frame: Frame, box: Box, table: Table, spot: Spot | None, has_floor: bool = True) -> None:
        """The rack, with take, push and pay for the wager at `spot`."""
        outcomes = [("Take", Outcome.TAKE, "t"), ("Push", Outcome.PUSH, "u")]
        if table.is_blackjack and table.blackjack.surrender:
            outcomes.insert(1, ("Half", Outcome.TAKE_HALF, "a"))
        buttons, rack = split_for_hand(box, 74 * (len(outcomes) + has_floor) + 84, self.left_handed)
        draw_amount_and_rack(frame, rack, "Paying", self.amount, table.smallest_chip, self.left_handed, self.shows_sum)
        cells = iter(buttons.centred(buttons.w, 84).columns([1] * (len(outcomes) + has_floor) + [1.25], 6))
        if has_floor:
            self._button(frame, next(cells), key("Floor", Verb.CALL_FLOOR, "f"))
        lit = self.lit.settling.outcome if self.lit and self.lit.settling else None
        nowhere = "" if spot else "Point at a wager first: click it, or use the arrow keys."
        for label, outcome, letter in outcomes:
            action = partial(self._make, Move(Verb.SETTLE, spot=spot, settling=Settling(outcome)))
            button(
                frame,
                next(cells),
                label,
                action,
                letter,
                style="primary" if outcome is lit else "plain",
                refusal=nowhere,
            )
        empty = "" if self.amount else "Type the payout, or build it from the rack, without the stake."

        def pay(amount: Cents) -> Move:
            return Move(Verb.SETTLE, spot=spot, settling=Settling(Outcome.PAY, amount), chips=tuple(self.amount.chips))

        is_lit = lit is Outcome.PAY or (self.lit is None and bool(self.amount))
        hand_over = partial(self._with_amount, pay)
        button(
            frame,
            next(cells),
            "Pay",
            hand_over,
            "return",
            "p",
            style="primary" if is_lit else "plain",
            refusal=nowhere or empty,
        )

    def raise_check(self, frame: Frame, box: Box, table: Table) -> None:
        buttons, rack = split_for_hand(box, 290, self.left_handed)
        draw_amount_and_rack(frame, rack, "Cut to", self.amount, table.smallest_chip, self.left_handed, self.shows_sum)
        good, cut = buttons.centred(buttons.w, 84).columns(2, 6)
        self._button(frame, good, key("Raise is good", Verb.ALLOW, "space"))
        empty = "" if self.amount else "Type the most that this hand may raise, or build it from the rack."
        action = partial(self._with_amount, lambda amount: Move(Verb.CUT_BACK, number=amount))
        button(frame, cut, "Cut it back", action, "return", style="primary" if self.amount else "plain", refusal=empty)

    def _with_amount(self, move: Callable[[Cents], Move]) -> None:
        try:
            amount = self.amount.value
        except FeltworkError as error:
            self._complain(str(error))
        else:
            self._make(move(amount))

    # Totals

    def type_total(self, name: str) -> bool:
        """Take a digit, a slash, Backspace or Delete."""
        if name in ("backspace", "delete"):
            self.total = self.total[:-1] if name == "backspace" else ""
        elif len(name) == 1 and name in "0123456789/":
            self.total = (self.total + name)[:5]
        else:
            return False
        return True

    def calls(self, frame: Frame, box: Box, table: Table) -> None:
        """Every total to click, or a number to type; S or a slash calls it soft."""
        side, numbers = split_for_hand(box, 270, self.left_handed)
        hard = [Key(str(total), Move(Verb.CALL_TOTAL, number=total), ()) for total in range(4, 23)]
        soft = [Key(f"{n - 10}/{n}", Move(Verb.CALL_TOTAL, number=n, soft=True), ()) for n in range(12, 21)]
        for row, keys in zip(numbers.rows(3, 4), (hard[:10], hard[10:], soft), strict=True):
            for cell, each in zip(row.columns(len(keys), 4), keys, strict=True):
                self._button(frame, cell, each)
        top, bottom = side.rows(2, 6)
        typed, call, call_soft = top.columns(3, 6)
        frame.plate(typed, theme.WELL, 8, theme.LINE)
        frame.text(
            self.total or "type",
            typed,
            26 if self.total else 14,
            theme.ACCENT if self.total else theme.FAINT,
            "semibold",
            "centre",
        )
        empty = "" if self.total else "Type the total first, or click it."
        button(frame, call, "Call", partial(self._call, False), "return", refusal=empty)
        button(frame, call_soft, "Soft", partial(self._call, True), "s", refusal=empty, name="Call it soft, both ways")
        named = [key("Bust", Verb.CALL_BUST, "b"), key("Blackjack", Verb.CALL_BLACKJACK, "j")]
        if table.blackjack.charlie:
            named.append(key("Charlie", Verb.CALL_CHARLIE, "c"))
        for cell, each in zip(bottom.columns(len(named), 6), named, strict=True):
            self._button(frame, cell, each, 14)

    def _call(self, soft: bool) -> None:
        ways = sorted(int(way) for way in self.total.split("/") if way)
        if soft and len(ways) == 1 and ways[0] <= 11:  # either way of a soft total names it
            ways.append(ways[0] + 10)
        if len(ways) == 1 or (len(ways) == 2 and ways[1] - ways[0] == 10):
            self._make(Move(Verb.CALL_TOTAL, number=ways[-1], soft=soft or len(ways) == 2))
        else:
            self._complain("Type one total, such as 17, or a soft one both ways, such as 7/17.")
