"""The dealer's hands on the money: the rack, the wagers, and a payout in the making."""

from collections.abc import Mapping
from functools import partial
from typing import Protocol

from game.rules.chips import Chip
from game.rules.settlements import Spot
from game.training.duties.moves import Verb
from game.training.duties.settle import PAY, PUSH, SIZE, TAKE
from game.ui.art.chips import denomination
from game.ui.felt.drawing import draw_piles
from game.ui.felt.pieces import ChipPiece, Scene
from game.ui.felt.piles import broken_down
from game.ui.felt.rack import parts_of_rack
from game.ui.felt.view import FeltView
from game.ui.kit.box import Box, Point
from game.ui.kit.frame import Control, Frame
from game.ui.kit.steady import SteadyParts
from game.ui.kit.widgets import tab
from game.ui.screens.table.button_panel import ButtonPanel
from game.ui.screens.table.rack import draw_chip_key

OUTLINE = (255, 255, 255, 110)
_YOUR_CHIPS = "Those are your own chips. Click the bet beside them to pay, or drag them back to the rack."


class Pointing(Protocol):
    """Where the hand is. A drill keeps it on the wager that it asks about."""

    @property
    def spot_in_hand(self) -> Spot | None: ...
    def point_at(self, spot: Spot) -> None: ...


class RackControls:
    """Each gesture presses one of the panel's buttons."""

    def __init__(self, felt: FeltView, panel: ButtonPanel, pointer: Pointing) -> None:
        self._felt, self._panel, self._pointer = felt, panel, pointer
        self._parts = SteadyParts()

    def draw(self, frame: Frame) -> None:
        with frame.text_as_given():
            self._add_wagers(frame)
            self._add_rack(frame)

    def _add_wagers(self, frame: Frame) -> None:
        self._parts.draw("wagers", self._add_wagers_of, frame, self._felt.scene)

    def _add_wagers_of(self, frame: Frame, scene: Scene) -> None:
        for spot, box in (scene.emptied | scene.wagers).items():  # a click on an emptied one must not fall through
            name = f"Felt: seat {spot.seat} {spot.wager} {spot.hand}"
            drop = partial(self._drop_wager, spot) if spot in scene.wagers else None
            if frame.add(Control(name, box, partial(self._click_wager, spot), takes_focus=False, drop=drop)) and drop:
                frame.plate(box.inset(-1), None, 9, OUTLINE)
            if at := frame.carried_to(name):
                stacks = (piece for piece in scene.pieces if isinstance(piece, ChipPiece) and piece.spot == spot)
                if stack := next(stacks, None):
                    draw_piles(frame, stack.piles, (at[0], at[1] + 10))
        payouts = (piece for piece in scene.pieces if isinstance(piece, ChipPiece) and piece.is_payout)
        if in_hand := next((piece for piece in payouts if piece.spot in scene.wagers), None):
            name, tell = "Felt: chips in hand", partial(self._panel.complain, _YOUR_CHIPS)
            frame.add(Control(name, in_hand.box, tell, takes_focus=False, drop=self._drop_chips_in_hand))
            if at := frame.carried_to(name):
                draw_piles(frame, in_hand.piles, (at[0], at[1] + 10))

    def _add_rack(self, frame: Frame) -> None:
        panel, (left, tubes, right) = self._panel, parts_of_rack(self._felt.geometry)
        for verb, well, words in ((TAKE, left, "Take"), (SIZE, right, "Size in")):
            if panel.button_for(verb):
                drop = self._drop_sizing if verb is SIZE else None
                tab(frame, well, words, f"Felt: {words}", partial(panel.make, verb), drop)
        if at := frame.carried_to("Felt: Size in"):
            chip = min(tubes, key=lambda chip: abs(chip.value - 5_00))
            draw_piles(frame, broken_down({chip: 4}), (at[0], at[1] + 10))
        if panel.takes_money:
            self._parts.draw("tubes", self._add_tubes, frame, tubes, panel.chips_only)

    def _add_tubes(self, frame: Frame, tubes: Mapping[Chip, Box], shows_keys: bool) -> None:
        panel = self._panel
        for chip, tube in tubes.items():
            name, amount = f"{denomination(chip)} chip", panel.amount
            pick, put_back = partial(self._pick, chip), partial(amount.take_back, chip)
            drop = partial(self._drop_chip, chip)
            if frame.add(Control(name, tube, pick, other_action=put_back, repeats=True, drop=drop), 6):
                frame.plate(tube, None, 6, OUTLINE)
            if shows_keys:
                draw_chip_key(frame, tube, panel.keyed_chips.index(chip) + 1)
            if at := frame.carried_to(name):
                draw_piles(frame, broken_down({chip: 1}), (at[0], at[1] + 10))

    def _pick(self, chip: Chip) -> None:
        self._panel.amount.add(chip)

    def _click_wager(self, spot: Spot) -> None:
        """It only points, unless chips from the rack are in hand and lie beside no other wager."""
        pays = bool(self._panel.amount.chips) and self._pointer.spot_in_hand in (None, spot)
        self._pointer.point_at(spot)
        if pays and self._pointer.spot_in_hand == spot:
            self._panel.make(PAY)

    def _drop_wager(self, spot: Spot, at: Point) -> None:
        """While a payout is in the making, it is those chips that go back to the rack."""
        geometry = self._felt.geometry
        self._pointer.point_at(spot)
        if self._pointer.spot_in_hand != spot:
            return
        if self._panel.amount.chips:
            self._drop_chips_in_hand(at)
        elif geometry.rack.inset(-14).holds(at):
            self._panel.make(SIZE if parts_of_rack(geometry)[2].holds(at) else TAKE)
        elif geometry.is_at_the_rail(spot.seat, at):
            self._panel.make(self._giving_back(spot))

    def _drop_chips_in_hand(self, at: Point) -> None:
        if self._felt.geometry.rack.inset(-14).holds(at):
            self._panel.amount.clear()
            self._panel.complain("Your own chips went back to the rack. The bet is still there.")
        elif self._point_at_wager(at):
            self._panel.make(PAY)

    def _giving_back(self, spot: Spot) -> Verb:
        return PUSH

    def _drop_sizing(self, at: Point) -> None:
        if self._point_at_wager(at):
            self._panel.make(SIZE)

    def _drop_chip(self, chip: Chip, at: Point) -> None:
        """It is set beside the bet. More may follow, so it takes a click on the bet to pay."""
        if self._point_at_wager(at):
            self._pick(chip)

    def _point_at_wager(self, at: Point) -> bool:
        spot = next((spot for spot, box in self._felt.scene.wagers.items() if box.holds(at)), None)
        if spot:
            self._pointer.point_at(spot)
        return spot is not None and self._pointer.spot_in_hand == spot
