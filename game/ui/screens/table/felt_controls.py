"""The dealer's hands on the felt: the shoe, the rack, the discards, and all that can be moved between them.

Anything that can be dragged can also be clicked, and then the place where it is to go. Each gesture presses one of the
panel's buttons, so the felt can make no move that the keys cannot.
"""

from functools import partial
from typing import Protocol

from game.rules import chips
from game.rules.chips import Chip
from game.rules.settlements import Spot
from game.rules.table import DEALER
from game.training.dealing.round_dealing import RoundDealing
from game.training.duties.bets import REFUSE
from game.training.duties.clear import CLEAR, CLEAR_SEAT
from game.training.duties.deal import CARD, DealOpeningCard
from game.training.duties.flush import SET, SetOutFlush
from game.training.duties.moves import Move, Verb
from game.training.duties.peek import PEEK
from game.training.duties.settle import PAY, PUSH, SIZE, TAKE
from game.training.duties.shuffle import BURN, SHUFFLE
from game.training.duties.signals import SPLIT
from game.training.duties.turn import TURN
from game.ui.art.chips import denomination
from game.ui.felt.drawing import draw_card, draw_piles
from game.ui.felt.pieces import ChipPiece
from game.ui.felt.piles import broken_down
from game.ui.felt.rack import parts_of_rack
from game.ui.felt.view import FeltView
from game.ui.kit import theme
from game.ui.kit.box import Box, Point
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import tab
from game.ui.screens.table.button_panel import ButtonPanel
from game.ui.screens.table.pointer import Pointer

_OUTLINE = (255, 255, 255, 110)
_CARRIED_CARD = 56
_YOUR_CHIPS = "Those are your own chips. Click the bet beside them to pay, or drag them back to the rack."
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


def way_on_the_felt(move: Move) -> str:
    return _WAYS.get(move.verb, "")


class Pointing(Protocol):
    """Where the hand is. A drill keeps it on the wager that it asks about."""

    @property
    def spot_in_hand(self) -> Spot | None: ...
    def point_at(self, spot: Spot) -> None: ...


class RackControls:
    """The money: the rack, and the wagers."""

    def __init__(self, felt: FeltView, panel: ButtonPanel, pointer: Pointing) -> None:
        self._felt, self._panel, self._pointer = felt, panel, pointer

    def draw(self, frame: Frame) -> None:
        with frame.text_as_given():
            self._add_wagers(frame)
            self._add_rack(frame)

    def _add_wagers(self, frame: Frame) -> None:
        scene = self._felt.scene
        for spot, box in (scene.emptied | scene.wagers).items():  # a click on an emptied one must not fall through
            name = f"Felt: seat {spot.seat} {spot.wager} {spot.hand}"
            drop = partial(self._drop_wager, spot) if spot in scene.wagers else None
            if frame.add(Control(name, box, partial(self._click_wager, spot), takes_focus=False, drop=drop)) and drop:
                frame.plate(box.inset(-1), None, 9, _OUTLINE)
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
            draw_piles(frame, broken_down({chips.CHIP_OF[5_00]: 4}), (at[0], at[1] + 10))
        if not panel.takes_money:
            return
        for chip, tube in tubes.items():
            name, amount = f"{denomination(chip)} chip", panel.amount
            pick, put_back = partial(self._pick, chip), partial(amount.take_back, chip)
            drop = partial(self._drop_chip, chip)
            if frame.add(Control(name, tube, pick, other_action=put_back, repeats=True, drop=drop), 6):
                frame.plate(tube, None, 6, _OUTLINE)
            if panel.chips_only:
                key = Box(tube.centre[0] - 15, tube.bottom - 8, 30, 11)
                frame.plate(key, theme.BUTTON, 3)
                frame.text(f"key {panel.keyed_chips.index(chip) + 1}", key, 10, face="semibold", align="centre")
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


class FeltControls(RackControls):
    """The cards too."""

    _pointer: Pointer

    def __init__(self, felt: FeltView, panel: ButtonPanel, pointer: Pointer, dealing: RoundDealing) -> None:
        super().__init__(felt, panel, pointer)
        self._dealing, self._round, self._progress = dealing, dealing.round, dealing.progress
        self.holds_card = False
        """Whether a card has been drawn from the shoe, so that the next click says where it goes."""
        self._was_drawn, self._deals_to_bets = False, True
        """Whether a click on a bet deals that card. It only counts the bet, for a trainee who deals to the cards."""

    def draw(self, frame: Frame) -> None:
        with frame.text_as_given():
            for place, box in self._places.items():
                self._add_place(frame, place, box)
            for place in self._round.places:
                self._add_cards(frame, place)
            self._add_wagers(frame)
            self._add_rack(frame)
            self._add_tabs(frame)
            self._add_shoe(frame)

    @property
    def _places(self) -> dict[int, Box]:
        """A packet may be due at an open seat, and a card may be dealt to one by mistake."""
        return self._felt.scene.seats | {DEALER: self._felt.geometry.dealer_box}

    def _add_place(self, frame: Frame, place: int, box: Box) -> None:
        name = "Felt: dealer" if place == DEALER else f"Felt: seat {place}"
        drop = partial(self._drop_cards, place) if place == DEALER else None
        hovered = frame.add(Control(name, box, partial(self._click_place, place), takes_focus=False, drop=drop))
        if self.holds_card and not self._felt.scene.cards_at(place) and place in self._round.places:
            room = self._felt.scene.hands[place, 0]
            frame.plate(room.centred(54, 74), (255, 255, 255, 24), 6, _OUTLINE)
        if hovered and (self.holds_card or frame.carried_to("Felt: shoe") or place in self._round.seats):
            frame.plate(box, None, 14, _OUTLINE)

    def _add_cards(self, frame: Frame, place: int) -> None:
        cards = self._felt.scene.cards_at(place)
        for number, piece in enumerate(cards):
            name, suit = f"Felt: card {place} {number}", piece.card.suit.value if piece.card else ""
            click, drop = partial(self._click_card, place, suit), partial(self._drop_cards, place)
            frame.add(Control(name, piece.box, click, takes_focus=False, drop=drop))
            if at := frame.carried_to(name):
                draw_card(frame, None, at, _CARRIED_CARD, False)

    def _add_tabs(self, frame: Frame) -> None:
        """Beside cards that are face down. They are there whether or not it is time."""
        scene, panel = self._felt.scene, self._panel
        hidden = {place: [c.box for c in scene.cards_at(place) if not c.card] for place in self._round.places}
        if hidden[DEALER]:
            row = self._felt.geometry.dealer_box.cut_top(64)[0]
            for verb, box in ((PEEK, row.cut_left(92)[0]), (TURN, row.cut_right(92)[0])):
                if each := panel.button_for(verb):
                    press = partial(panel.press, each)
                    tab(frame, box.centred(92, 36), each.label, f"Felt: {each.label}", press)
        elif self._round.dealer.face_up and panel.button_for(TURN):
            for seat in filter(hidden.get, self._round.seats):
                packet = hidden[seat][0].joined(hidden[seat][-1])
                at = packet.centre[0], packet.centre[1] + (packet.h / 2 + 22) * self._felt.geometry.inward
                tab(frame, Box.around(at, 92, 34), "Turn over", f"Felt: turn {seat}", partial(self._turn, seat))

    def _add_shoe(self, frame: Frame) -> None:
        geometry, panel = self._felt.geometry, self._panel
        if panel.button_for(CARD) or panel.button_for(BURN):
            shoe = Control("Felt: shoe", geometry.shoe, self._click_shoe, takes_focus=False, drop=self._drop_card)
            if frame.add(shoe) or self.holds_card:
                frame.plate(geometry.shoe.inset(-1), None, 9, theme.FOCUS if self.holds_card else _OUTLINE, 2)
            if at := frame.carried_to("Felt: shoe"):
                draw_card(frame, None, at, _CARRIED_CARD, False)
            elif self.holds_card:
                draw_card(frame, None, geometry.shoe.moved(0, 4).centre, 68, False)
        box = geometry.discards
        if frame.add(Control("Felt: discards", box, self._click_discards, takes_focus=False, drop=self._drop_discards)):
            frame.plate(box.inset(-1), None, 9, _OUTLINE, 2)
        if at := frame.carried_to("Felt: discards"):
            draw_card(frame, None, at, _CARRIED_CARD, False)

    # Clicks

    def _click_shoe(self) -> None:
        """A card that was drawn by a click goes back. One that came to hand by itself stays."""
        self.holds_card = not (self.holds_card and self._was_drawn)
        self._was_drawn = True

    def _click_place(self, place: int) -> None:
        if self.holds_card:
            self._deals_to_bets = self._deals_to_bets and place == DEALER
            self._deal_to(place)
        elif place == DEALER and self._round.dealer.cards and not self._round.dealer.face_up:
            self._panel.complain("Use the tabs beside your cards.")
        elif place in self._round.seats:
            self._pointer.point_at_seat(place)
        elif place in self._round.places:
            self._pointer.point_at_cards(place)

    def _click_wager(self, spot: Spot) -> None:
        if self.holds_card and self._deals_to_bets:
            self._deal_to(spot.seat)
            return
        super()._click_wager(spot)
        if spot.wager in self._round.table.sensors and not self._round.sensors_locked:
            self._panel.complain("A click on a sensor only looks at it. It does not lock it.")

    def _click_card(self, place: int, suit: str) -> None:
        """A click on a card of a seven-card hand sets out its suit."""
        if self.holds_card or not suit or not self._panel.button_for(SET):
            self._click_place(place)
        elif place != DEALER or not any(isinstance(duty, SetOutFlush) for duty in self._progress.done):
            self._pointer.point_at_cards(place)
            self._panel.make_just(SET(what=suit))

    def _click_discards(self) -> None:
        is_burning, self.holds_card = self.holds_card, False
        self._panel.make(BURN if is_burning else CLEAR)

    def _pick(self, chip: Chip) -> None:
        self.holds_card = False
        super()._pick(chip)

    def _turn(self, seat: int) -> None:
        self._pointer.point_at_cards(seat)
        self._panel.make(TURN)

    def _deal_to(self, place: int) -> None:
        """While the opening cards go out, the hand goes back to the shoe by itself."""
        self._panel.make_just(CARD(place))
        self._was_drawn = False
        self.holds_card = any(isinstance(duty, DealOpeningCard) for duty in self._progress.undone)

    # Drags

    def _drop_card(self, at: Point) -> None:
        self.holds_card = False
        if self._felt.geometry.discards.holds(at):
            self._panel.make(BURN)
        elif (place := next((place for place, box in self._places.items() if box.holds(at)), None)) is not None:
            self._panel.make_just(CARD(place))

    def _giving_back(self, spot: Spot) -> Verb:
        """Chips that go back before the cards have decided them are refused."""
        wager, signal = self._pointer.wager, self._dealing.signal
        if signal and signal.seat == spot.seat and self._dealing.is_signal_waiting:
            return REFUSE if signal.cost else PUSH  # the same whether or not the signal is legal
        return PUSH if wager and self._progress.is_ready(wager) else REFUSE

    def _drop_cards(self, place: int, at: Point) -> None:
        """A card that is drawn aside, at a seat that has put out chips, is split."""
        signal, self.holds_card = self._dealing.signal, False
        if not self._felt.geometry.discards.inset(-14).holds(at):
            if signal and signal.seat == place and signal.cost and self._places[place].holds(at):
                self._panel.make_just(SPLIT(place))
        elif place == DEALER or (self._round.dealer.face_up and not self._progress.open_wagers()):
            self._panel.make_just(CLEAR())
        elif self._round.dealer.face_up and not self._progress.open_wagers(place):
            self._panel.complain("Once your hand is up, the cards all go together, after the last wager.")
        else:
            self._panel.make_just(CLEAR_SEAT(place))

    def _drop_discards(self, at: Point) -> None:
        if self._felt.geometry.shoe.inset(-14).holds(at):
            self._panel.make(SHUFFLE)
