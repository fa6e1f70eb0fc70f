"""A felt on a screen. Give it a round and what to show over it; it animates whatever has changed."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from game.rules import wagers
from game.rules.money import Cents
from game.rules.round import Round
from game.rules.seats import Seat
from game.rules.settlements import Outcome, Settlement, Spot
from game.rules.steps import Burn, Peek, RollDice, Shuffle, Step
from game.rules.table import DEALER, Table
from game.tables.layout_files import Layout
from game.ui.felt import fixtures
from game.ui.felt.card_scene import CardScene
from game.ui.felt.chip_scene import EXTRA_NAMES, ChipScene
from game.ui.felt.cloth import cloth
from game.ui.felt.counting import draw_cut_down
from game.ui.felt.drawing import draw_label, draw_sprite
from game.ui.felt.geometry import FeltGeometry
from game.ui.felt.motion import Motion, Sprite
from game.ui.felt.pieces import CardPiece, ChipPiece, Label, Piece, Scene, Showing
from game.ui.felt.placards import Placards
from game.ui.felt.spots import draw_spot_words
from game.ui.kit import theme
from game.ui.kit.box import Box, Point
from game.ui.kit.frame import Control, Frame
from game.ui.settings import Settings
from game.ui.sound import SoundName

LINGER_SECONDS = 1.0
"""How long a payout lies beside its wager before the player takes both."""
_ROLL_SECONDS, _COUNT_SECONDS = 0.8, 0.25
_OUTLINE = (255, 255, 255, 90)


class FeltView:
    def __init__(
        self,
        table: Table,
        settings: Settings,
        layout_of: Callable[[Table], Layout],
        sound: Callable[[SoundName], object],
        from_players_side: bool = False,
    ) -> None:
        self._settings, self._layout_of, self._sound = settings, layout_of, sound
        self.from_players_side = from_players_side
        self.geometry = FeltGeometry(Box(0, 40, 1280, 544), table, layout_of(table), from_players_side)
        self.scene = Scene()
        self._round: Round | None = None
        self._showing = Showing()
        self._motion, self._placards = Motion(), Placards()
        self._steps_seen = self._settlements_seen = 0
        self._step_seen: Step | None = None
        self._lingering: tuple[Settlement, ...] = ()
        self._linger = 0.0
        self._rolled = 1.0
        self._meters: Sequence[Cents] = [jackpot.meter for jackpot in table.jackpots]
        self._counting: list[float] = []

    def show(self, round: Round | None, showing: Showing, meters: Sequence[Cents] | None = None) -> None:
        """Call this whenever the round may have moved; it is cheap when nothing has.

        `meters` stand in for the round's.
        """
        if round is not None and round.table is not self.geometry.table:
            self.set_table(round.table)
        self._meters = list(meters if meters is not None else round.meters if round else self._meters)
        is_new = round is not self._round
        steps = round.steps_done if round else 0
        if not is_new and steps == self._steps_seen and showing == self._showing:
            return
        if is_new:
            bets = [piece for piece in self.scene.pieces if isinstance(piece, ChipPiece) and self._showing.bets]
            self._motion.follow(bets, self._source, self._sink)
            self._lingering = ()
        elif round:
            if steps != self._steps_seen:
                self._mark_the_step()
            self._mark_settlements(round, showing.settlements(round)[self._settlements_seen :])
        self._round, self._showing = round, showing
        self._steps_seen, self._settlements_seen = steps, len(showing.settlements(round))
        self._step_seen = round.step if round else None
        self._lay_out()

    def set_table(self, table: Table) -> None:
        self.geometry = FeltGeometry(self.geometry.box, table, self._layout_of(table), self.from_players_side)
        self._round, self._meters, self._counting = None, [jackpot.meter for jackpot in table.jackpots], []
        self._lay_out()

    @property
    def is_moving(self) -> bool:
        return self._motion.is_moving or self._rolled < 1 or bool(self._lingering) or self._counting != self._meters

    @property
    def is_ready(self) -> bool:
        """Whether the next step may start."""
        has_been_seen = not self._lingering or self._linger < LINGER_SECONDS * 0.45 or not self._settings.slowness
        return self._motion.is_nearly_still and self._rolled >= 1 and has_been_seen

    def update(self, seconds: float) -> None:
        passed = seconds / self._settings.slowness if self._settings.slowness else 1e6
        self._motion.update(passed)
        self._rolled = min(1.0, self._rolled + passed / _ROLL_SECONDS)
        if len(self._counting) != len(self._meters):
            self._counting = list(self._meters)
        share = min(1.0, passed / _COUNT_SECONDS)
        self._counting = [
            meter if abs(meter - shown) < 1 or share == 1 else shown + (meter - shown) * share * 2 / (1 + share)
            for shown, meter in zip(self._counting, self._meters, strict=True)
        ]
        self._linger -= seconds / max(0.6, self._settings.slowness)
        if self._lingering and self._linger <= 0:
            self._lingering = ()
            self._lay_out()

    def hurry(self) -> None:
        self._motion.finish()
        self._rolled, self._counting = 1, list(self._meters)

    # Drawing

    def draw(self, frame: Frame, box: Box) -> None:
        if (box, self.from_players_side) != (self.geometry.box, self.geometry.from_players_side):
            was_turned = self.from_players_side != self.geometry.from_players_side
            self.geometry = FeltGeometry(box, self.geometry.table, self.geometry.layout, self.from_players_side)
            self._lay_out()
            if was_turned or self._steps_seen:
                self._motion.finish()
        geometry, showing, round = self.geometry, self._showing, self._round
        with frame.clipped(box), frame.text_as_given():
            frame.picture(cloth(geometry, frame.scale), (box.x, box.y), (0, 0))
            draw_spot_words(frame, geometry, frozenset(self.scene.covered))
            self._draw_placards(frame)
            fixtures.draw_shoe(frame, geometry, round)
            self._draw_light(frame)
            bets = {number: seat.bets for number, seat in round.seats.items()} if round else {}
            fixtures.draw_sensors(frame, geometry, {**bets, **showing.bets})
            fixtures.draw_dice(frame, geometry, round.dice if round else (), self._rolled)
            self._draw_pieces(frame)
            self._draw_pointers(frame)

    def _draw_placards(self, frame: Frame) -> None:
        proof, cursor = self._showing.proof, self._showing.cursor
        meters = (
            [round(shown) for shown in self._counting] if len(self._counting) == len(self._meters) else self._meters
        )
        wager = proof.wager if proof else cursor.wager if cursor else ""
        self._placards.draw(frame, self.geometry, meters, wager, proof.lines if proof else (), self._showing.hides_pays)

    def _draw_light(self, frame: Frame) -> None:
        place, hand = self._showing.place, self._showing.hand
        if place is None:
            return
        box = self.geometry.dealer_box.inset(-4, -3) if place == DEALER else self.geometry.seat_box(place)
        frame.plate(box, (255, 244, 214, 26), 14, (*theme.ACCENT, 190))
        if hand is not None and (place, 1) in self.scene.hands and (place, hand) in self.scene.hands:
            frame.plate(self.scene.hands[place, hand], (255, 244, 214, 40), 8, theme.ACCENT_HOVER, 1.5)

    def _draw_pieces(self, frame: Frame) -> None:
        four_colours, amounts = self._settings.four_colours, self._showing.amounts
        on_top: list[Sprite] = []
        for sprite in self._motion:
            if sprite.is_leaving or (isinstance(sprite.piece, ChipPiece) and sprite.piece.payout_side):
                on_top.append(sprite)
            else:
                draw_sprite(frame, sprite, four_colours)
        if self._showing.cursor and (box := self.scene.wagers.get(self._showing.cursor)):
            frame.plate(box.inset(-2), None, 30 if box.h <= 60 else 9, theme.FOCUS, 3)
        for label in self.scene.labels:
            if self._motion.has_arrived(label.after):
                draw_label(frame, label)
        for sprite in on_top:
            draw_sprite(frame, sprite, four_colours, amounts)

    def _draw_pointers(self, frame: Frame) -> None:
        showing, round = self._showing, self._round
        fixtures.draw_signals(frame, self.geometry, round, showing.signal, self.scene.wagers)
        if showing.betting:
            at = self.geometry.title[0], self.geometry.title[1] - 32 * self.geometry.inward
            draw_label(frame, Label(showing.betting, at, "accent", 14))
        place, hand = showing.place, showing.hand
        if round and showing.cursor:
            place, hand = showing.cursor.seat, showing.cursor.hand if showing.cursor.wager == round.main_wager else None
        seat = round.seats.get(place) if round and place else None
        is_open = round and seat and Spot(seat.number, round.main_wager, hand or 0) in self.scene.wagers
        if seat and is_open and hand is not None and _is_crowded(seat, hand):
            four_colours = self._settings.four_colours
            fixtures.draw_close_up(frame, self.geometry, seat.hands[hand], showing.amounts, four_colours)
        elif round and not showing.amounts:
            self._cut_down(frame, self._spots_in_hand(round))

    def _spots_in_hand(self, round: Round) -> list[Spot]:
        """The wagers whose amounts the dealer needs just now."""
        cursor, signal = self._showing.cursor, self._showing.signal
        if signal and signal.cost:
            return [Spot(signal.seat, round.main_wager, signal.hand)]
        if cursor and cursor.wager == wagers.RAISE:  # it is checked against the Ante
            return [Spot(cursor.seat, wagers.ANTE), cursor]
        return [cursor] if cursor else []

    def _cut_down(self, frame: Frame, spots: Sequence[Spot]) -> None:
        stacks = sorted(
            (piece for piece in self.scene.pieces if isinstance(piece, ChipPiece) and piece.spot in spots),
            key=lambda piece: (piece.name in EXTRA_NAMES, spots.index(piece.spot), piece.at[0]),
        )
        title = self.geometry.table.title
        if named := tuple(
            (each.name or title(each.spot.wager), each.amount) for each in stacks if not each.payout_side
        ):
            draw_cut_down(frame, self.geometry, named, self._showing.amounts)

    def count_seat(self, frame: Frame, seat: int) -> None:
        """Outline a seat, and name and cut down all its wagers. Call this after `draw`."""
        with frame.text_as_given():
            frame.plate(self.geometry.seat_box(seat), None, 14, _OUTLINE)
            self._cut_down(frame, [spot for spot in self.scene.wagers if spot.seat == seat])

    # What can be clicked. Call these after `draw`.

    def add_seats(self, frame: Frame, seats: Iterable[int], click: Callable[[int], object]) -> int | None:
        """Make these seats clickable. Returns the one that the mouse is on."""
        hovered = None
        for seat in seats:
            box = self.geometry.seat_box(seat)
            if frame.add(Control(f"Felt: seat {seat}", box, partial(click, seat), takes_focus=False)):
                if self._showing.amounts:  # otherwise the seat is counted, and outlined for that
                    frame.plate(box, None, 14, _OUTLINE)
                hovered = seat
        return hovered

    def add_wagers(self, frame: Frame, click: Callable[[Spot], object] | None = None) -> None:
        """Name each wager when the pointer is on it, and make it clickable."""
        emptied = self.scene.emptied if click else {}  # or a click on one would fall through to another wager
        for spot, box in (emptied | self.scene.wagers).items():
            action = partial(click, spot) if click else lambda: None
            tip = "" if spot in emptied else f"{self.geometry.table.title(spot.wager)} wager"
            control = Control(
                f"Felt: seat {spot.seat} {spot.wager} {spot.hand}", box, action, tip=tip, takes_focus=False
            )
            if frame.add(control) and click and tip:
                frame.plate(box.inset(-2), None, 30 if box.h <= 60 else 9, (255, 255, 255, 130), 2)

    # From one moment to the next

    def _lay_out(self) -> None:
        self.scene = Scene()
        if self._round:
            CardScene(self.scene, self.geometry, self._round, self._showing).lay_out()
        ChipScene(self.scene, self.geometry, self._round, self._showing, self._lingering).lay_out()
        started = self._motion.follow(self.scene.pieces, self._source, self._sink)
        cards = [sprite for sprite in started if isinstance(sprite.piece, CardPiece)]
        if cards:
            self._sound("card" if cards[0].is_new or cards[0].is_leaving else "flip")
        elif started:
            self._sound("chip" if len(started) == 1 else "chips")
        if not self._settings.slowness:
            self.hurry()

    def _mark_the_step(self) -> None:
        """Show what leaves no piece behind: a shuffle, a burn, a peek and a roll."""
        geometry, done = self.geometry, self._step_seen
        if isinstance(done, Shuffle):
            self._sound("shuffle")
            for card in range(12):
                self._motion.send(CardPiece(None, geometry.shoe, 56, None), geometry.discards, wait=card * 0.04)
        elif isinstance(done, Burn):
            self._motion.send(CardPiece(None, geometry.discards, 56, None), geometry.shoe)
        elif isinstance(done, Peek):
            self._motion.nudge((DEALER, 1), (0, 14 * geometry.inward))
        elif isinstance(done, RollDice):
            self._sound("dice")
            self._rolled = 0

    def _mark_settlements(self, round: Round, settled: Sequence[Settlement]) -> None:
        """A payout lies beside its wager for a moment."""
        if paid := [each for each in settled if each.outcome is Outcome.PAY]:
            self._lingering, self._linger = (paid[-1],), LINGER_SECONDS
            if paid[-1].is_share:
                self._sound("jackpot")
        elif settled or round.step is None:
            self._lingering = ()

    def _source(self, piece: Piece) -> Point:
        if isinstance(piece, CardPiece):
            return self.geometry.shoe
        return self.geometry.rack if piece.payout_side else self.geometry.rail(piece.spot.seat)

    def _sink(self, piece: Piece) -> Point:
        if isinstance(piece, CardPiece):
            return self.geometry.discards
        round, spot = self._round, piece.spot
        if round and not piece.payout_side:
            ended = next((each for each in self._showing.settlements(round) if Spot.of(each) == spot), None)
            if spot.wager in round.table.sensors and round.sensors_locked:
                return self.geometry.rack
            if ended and ended.outcome in (Outcome.TAKE, Outcome.TAKE_HALF):
                return self.geometry.rack
            if not ended and (spot.seat, 1) in self.scene.hands:
                return self.scene.hands[spot.seat, 0].centre  # attack wagers are gathered up at a split
        return self.geometry.rail(spot.seat)


def _is_crowded(seat: Seat, hand: int) -> bool:
    """Whether the seat has this hand, among so many that it is drawn small."""
    return len(seat.hands) > 2 and hand < len(seat.hands)
