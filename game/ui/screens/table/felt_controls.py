"""The dealer's hands on the felt: the shoe, the rack, the discards, and all that can be moved between them.

Anything that can be dragged can also be clicked, and then the place where it is to go. Each gesture presses one of the
panel's buttons, so the felt can make no move that the keys cannot.
"""

from collections.abc import Sequence
from functools import partial

from game.rules.chips import Chip
from game.rules.settlements import Spot
from game.rules.table import DEALER
from game.training.dealing.round_dealing import RoundDealing
from game.training.duties.bets import REFUSE
from game.training.duties.clear import CLEAR, CLEAR_SEAT
from game.training.duties.deal import CARD, DealOpeningCard
from game.training.duties.flush import SET, SetOutFlush
from game.training.duties.moves import Verb
from game.training.duties.peek import PEEK
from game.training.duties.settle import PUSH
from game.training.duties.shuffle import BURN, SHUFFLE
from game.training.duties.signals import SPLIT
from game.training.duties.turn import TURN
from game.ui.felt.drawing import draw_card
from game.ui.felt.pictures.tokes import is_a_toke
from game.ui.felt.pieces import CardPiece, Scene
from game.ui.felt.view import FeltView
from game.ui.kit import theme
from game.ui.kit.box import Box, Point
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import tab
from game.ui.screens.table.button_panel import ButtonPanel
from game.ui.screens.table.pointer import Pointer
from game.ui.screens.table.rack_controls import OUTLINE, RackControls

_CARRIED_CARD = 56


class FeltControls(RackControls):
    """The cards, as well as the money."""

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
            self._parts.draw("places", self._add_places, frame, self._felt.scene, self.holds_card)
            self._add_wagers(frame)
            self._add_rack(frame)
            self._parts.draw("tabs", self._add_tabs, frame, self._felt.scene, self._round.dealer.face_up)
            self._add_shoe(frame)

    def _add_places(self, frame: Frame, scene: Scene, holds_card: bool) -> None:
        for place, box in self._places.items():
            self._add_place(frame, place, box, holds_card)
        for place in self._round.places:
            self._parts.draw(place, self._add_cards, frame, place, scene.cards_at(place))

    @property
    def _places(self) -> dict[int, Box]:
        """A packet may be due at an open seat, and a card may be dealt to one by mistake."""
        return self._felt.scene.seats | {DEALER: self._felt.geometry.dealer_box}

    def _add_place(self, frame: Frame, place: int, box: Box, holds_card: bool) -> None:
        name = "Felt: dealer" if place == DEALER else f"Felt: seat {place}"
        drop = partial(self._drop_cards, place) if place == DEALER else None
        hovered = frame.add(Control(name, box, partial(self._click_place, place), takes_focus=False, drop=drop))
        if holds_card and not self._felt.scene.cards_at(place) and place in self._round.places:
            room = self._felt.scene.hands[place, 0]
            frame.plate(room.centred(54, 74), (255, 255, 255, 24), 6, OUTLINE)
        if hovered and (holds_card or frame.carried_to("Felt: shoe") or place in self._round.seats):
            frame.plate(box, None, 14, OUTLINE)

    def _add_cards(self, frame: Frame, place: int, cards: Sequence[CardPiece]) -> None:
        for number, piece in enumerate(cards):
            name, suit = f"Felt: card {place} {number}", piece.card.suit.value if piece.card else ""
            click, drop = partial(self._click_card, place, suit), partial(self._drop_cards, place)
            frame.add(Control(name, piece.box, click, takes_focus=False, drop=drop))
            if at := frame.carried_to(name):
                draw_card(frame, None, at, _CARRIED_CARD, False)

    def _add_tabs(self, frame: Frame, scene: Scene, is_dealer_up: bool) -> None:
        """Beside cards that are face down. They are there whether or not it is time."""
        panel = self._panel
        hidden = {place: [c.box for c in scene.cards_at(place) if not c.card] for place in self._round.places}
        if hidden[DEALER]:
            row = self._felt.geometry.dealer_box.cut_top(64)[0]
            for verb, box in ((PEEK, row.cut_left(92)[0]), (TURN, row.cut_right(92)[0])):
                if each := panel.button_for(verb):
                    press = partial(panel.press, each)
                    tab(frame, box.centred(92, 36), each.label, f"Felt: {each.label}", press)
        elif is_dealer_up and panel.button_for(TURN):
            for seat in filter(hidden.get, self._round.seats):
                packet = hidden[seat][0].joined(hidden[seat][-1])
                at = packet.centre[0], packet.centre[1] + (packet.h / 2 + 22) * self._felt.geometry.inward
                tab(frame, Box.around(at, 92, 34), "Turn over", f"Felt: turn {seat}", partial(self._turn, seat))

    def _add_shoe(self, frame: Frame) -> None:
        geometry, panel = self._felt.geometry, self._panel
        if panel.button_for(CARD) or panel.button_for(BURN):
            shoe = Control("Felt: shoe", geometry.shoe, self._click_shoe, takes_focus=False, drop=self._drop_card)
            if frame.add(shoe) or self.holds_card:
                frame.plate(geometry.shoe.inset(-1), None, 9, theme.FOCUS if self.holds_card else OUTLINE, 2)
            if at := frame.carried_to("Felt: shoe"):
                draw_card(frame, None, at, _CARRIED_CARD, False)
            elif self.holds_card:
                draw_card(frame, None, geometry.shoe.moved(0, 4).centre, 68, False)
        box = geometry.discards
        if frame.add(Control("Felt: discards", box, self._click_discards, takes_focus=False, drop=self._drop_discards)):
            frame.plate(box.inset(-1), None, 9, OUTLINE, 2)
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
        if is_a_toke(spot):
            return PUSH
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
