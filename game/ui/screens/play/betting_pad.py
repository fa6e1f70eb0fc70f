"""Putting bets on the felt, with the mouse or the keyboard."""

from collections.abc import Callable
from functools import partial

from game.rules import wagers
from game.rules.chips import Chip
from game.rules.errors import FeltworkError
from game.rules.money import Cents, dollars
from game.rules.settlements import Spot
from game.rules.table import Table
from game.training.playing.bets import Bets
from game.training.playing.big_bets import BigBets
from game.training.playing.sitting import PlaySitting
from game.ui.felt.view import FeltView
from game.ui.kit import theme
from game.ui.kit.box import Box, Point
from game.ui.kit.frame import Control, Frame
from game.ui.kit.keys import ARROWS, key_caps
from game.ui.kit.widgets import button
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Message
from game.ui.screens.table.prompt import Feedback, draw_prompt
from game.ui.screens.table.rack import Amount, draw_rack, split_for_hand

KEYS = (
    ("← → ↑ ↓", "Betting: go to another spot"),
    ("0 to 9", "Type a bet, a double or any other amount"),
    ("Space or +", "Betting: add the chosen chip"),
    ("−", "Betting: take the chosen chip off"),
    ("[ and ]", "Betting: choose a lower or higher chip"),
    (key_caps("delete"), "Betting: clear the spot"),
)
OPENS_THE_BETTING = {*ARROWS, *"0123456789+="}
_MOST_TYPED = 9
_HOW = "Pick a chip and click a spot; a right click takes one off. Or move with the arrows and type an amount."


class BigBetWarning(Message):
    """Enter does not pass it, as that may be pressed twice. The edges join the words once they are worked out."""

    def __init__(self, app: Shell, big_bets: BigBets, bets: Bets, bankroll: Cents, deal: Callable[[], object]) -> None:
        super().__init__(app, "This bet has worse odds", "", ("Deal anyway", deal, "d"), dismiss="Change my bet")
        self._caution = partial(big_bets.caution, bets)
        left = dollars(bankroll - bets.total)
        self._cost = f"These bets come to {dollars(bets.total)}, which leaves you {left} to play the round with."

    def draw(self, frame: Frame) -> None:
        self._text = ". ".join(self._caution() or ()) + f"\n\n{self._cost}"
        super().draw(frame)


class BettingPad:
    def __init__(self, sitting: PlaySitting, felt: FeltView, deal: Callable[[], object], big_bets: BigBets) -> None:
        self._big_bets = big_bets
        self._sitting, self._felt, self._deal = sitting, felt, deal
        self._cursor = self._bets.spots[0]
        self._typed, self._before_typing = Amount(), self._bets.placed
        least = sitting.table.bet_range(self._cursor.wager)[0]
        self._chip = next((chip for chip in self._rack if chip.value <= least), self._rack[-1])

    @property
    def cursor(self) -> Spot:
        spots = self._bets.spots
        return self._cursor if self._cursor in spots else spots[0]

    @property
    def felt_cursor(self) -> Spot:
        """The felt knows the attack wagers as one."""
        spot = self.cursor
        return spot._replace(wager=wagers.named(spot.wager).part_of or spot.wager)

    def point_at(self, spot: Spot) -> None:
        self._cursor = spot
        self._typed.clear()

    def add_chip(self, spot: Spot) -> None:
        self.point_at(spot)
        self._bets.add(spot, self._chip.value)

    def key(self, name: str) -> bool:
        spot = self.cursor
        if name in ARROWS:
            self.point_at(self._toward(*ARROWS[name]))
        elif name in ("space", "+", "="):
            self.add_chip(spot)
        elif name == "-":
            self._take_chip(spot)
        elif name in ("[", "]"):
            higher = (chip for chip in reversed(self._rack) if chip.value > self._chip.value)
            lower = (chip for chip in self._rack if chip.value < self._chip.value)
            self._chip = next(higher if name == "]" else lower, self._chip)
        elif name == "backspace" and not self._typed:
            self._bets.undo()
        else:
            return self._type(name)
        return True

    def _type(self, name: str) -> bool:
        """The bet follows the typing, and one undo takes all of it back."""
        bets, typed = self._bets, self._typed
        if not typed:
            self._before_typing = bets.placed
        if not typed.key(name):
            return False
        typed.typed = typed.typed[:_MOST_TYPED]
        if name != "$" and not self._typing_fault():
            if bets.placed is not self._before_typing:
                bets.undo()
            bets.put(self.cursor, typed.value)
        return True

    # Drawing

    def draw_spots(self, frame: Frame) -> None:
        geometry, table = self._felt.geometry, self._table
        for seat in self._bets.seats:
            for wager in geometry.spots:
                spot, box = Spot(seat, wager), geometry.spot(seat, wager).inset(-3 * (wager in table.sensors))
                later = "" if wager in table.opening_spots else self._offered_later(wager)
                add, take = partial(self.add_chip, spot), None if later else partial(self._take_chip, spot)
                name = f"Seat {seat}: {table.title(wager)}"
                if frame.add(
                    Control(name, box, add, refusal=later, takes_focus=False, other_action=take, repeats=True)
                ):
                    frame.plate(box.inset(-2), None, 30, theme.ACCENT_HOVER, 2)
                if spot == self.cursor and self.felt_cursor not in self._felt.scene.wagers:
                    frame.plate(box.inset(-2), None, 30, theme.FOCUS, 3)

    def draw(self, frame: Frame, prompt: Box, controls: Box, left_handed: bool) -> None:
        sitting, bets = self._sitting, self._bets
        refusal = self._typing_fault() or bets.refusal(sitting.purse)
        draw_prompt(frame, prompt, "Place your bets", self._guidance(refusal))
        buttons, rack = split_for_hand(controls, 290, left_handed)
        pick = partial(setattr, self, "_chip")
        draw_rack(frame, rack, self._rack, pick, chosen=self._chip, drop=self._drop_chip)
        deal, small = split_for_hand(buttons, 160, left_handed)
        repeat, undo, clear = small.rows(3, 6)
        no_last = "" if sitting.last_bets else "There are no earlier bets to repeat."
        button(frame, repeat, "Repeat", self._then(partial(bets.lay, sitting.last_bets)), "r", refusal=no_last)
        no_undo = "" if bets.can_undo else "Nothing to undo."
        button(frame, undo, "Undo", self._then(bets.undo), "u", refusal=no_undo, repeats=True)
        no_bets = "" if bets.placed else "There are no bets to clear."
        button(frame, clear, "Clear", self._then(partial(bets.lay, {})), "x", refusal=no_bets)
        note = f"{dollars(bets.total)} in all" if bets.placed else ""
        button(frame, deal, "Deal", self._then(self._deal), "return", style="primary", refusal=refusal, note=note)

    def _offered_later(self, wager: str) -> str:
        is_off = wager in self._sitting.unoffered
        return f"{self._table.title(wager)} is offered once cards are out{', if you turn it on in Options' * is_off}."

    def _guidance(self, refusal: str) -> Feedback:
        spot, table = self.cursor, self._table
        least, most = table.bet_range(spot.wager)
        limits = f"{dollars(least)} to {dollars(most)}" if most > least else f"a fixed {dollars(least)}"
        opening = table.game.opening_wagers
        title = " and ".join(map(table.title, opening if spot.wager in opening else (spot.wager,)))
        headline = f"{title}: {limits}{' each' if spot.wager in opening and len(opening) > 1 else ''}"
        if refusal and (self._bets.placed or self._typed):
            return Feedback("wrong", refusal, headline)
        if caution := self._big_bets.caution(self._bets):
            return Feedback("caution", caution[0], f"{caution[1]} {headline}.")
        if self._sitting.staged:
            return Feedback("note", headline, "These cards are set up for practice. No money is at stake.")
        return Feedback("note", headline, _HOW)

    @property
    def _bets(self) -> Bets:
        return self._sitting.bets

    @property
    def _table(self) -> Table:
        return self._bets.table

    @property
    def _rack(self) -> tuple[Chip, ...]:
        return self._table.rack

    def _then(self, action: Callable[[], object]) -> Callable[[], None]:
        """An action that ends the typing."""

        def both() -> None:
            self._typed.clear()
            action()

        return both

    def _drop_chip(self, chip: Chip, at: Point) -> None:
        self._chip = chip
        for spot in self._bets.spots:
            if self._felt.geometry.spot(spot.seat, spot.wager).inset(-3).holds(at):
                self.add_chip(spot)
                return

    def _take_chip(self, spot: Spot) -> None:
        self.point_at(spot)
        self._bets.take_off(spot, self._chip.value)

    def _typing_fault(self) -> str:
        try:
            _ = self._typed.value
        except FeltworkError as error:
            return str(error)
        return ""

    def _toward(self, across: int, down: int) -> Spot:
        """Along the cursor's row through all the player's seats, or to the nearest spot of the seat's next row."""
        geometry, here = self._felt.geometry, self.cursor
        at = {spot: geometry.spot(spot.seat, spot.wager).centre for spot in self._bets.spots}
        x, y = at[here]
        if across:
            row = geometry.spots[here.wager].row
            ahead = [spot for spot in at if geometry.spots[spot.wager].row == row and (at[spot][0] - x) * across > 0]
            return min(ahead, key=lambda spot: abs(at[spot][0] - x), default=here)
        ahead = [spot for spot in at if spot.seat == here.seat and (at[spot][1] - y) * down > 10]
        return min(ahead, key=lambda spot: (round(abs(at[spot][1] - y) / 40), abs(at[spot][0] - x)), default=here)
