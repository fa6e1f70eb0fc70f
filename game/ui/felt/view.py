"""A felt on a screen. Give it a round and what to show over it; it animates whatever has changed."""

from collections.abc import Callable, Sequence

from game.rules.money import Cents
from game.rules.round import Round
from game.rules.settlements import Outcome, Settlement, Spot
from game.rules.steps import Burn, Peek, RollDice, Shuffle, Step
from game.rules.table import DEALER, Table
from game.tables.layout_files import Layout
from game.training.duties.props import Area, Prop
from game.ui.art.chips import draw_ahead
from game.ui.art.signals import hand_signal
from game.ui.felt import fixtures
from game.ui.felt.chip_scene import USUAL_DIAMETERS
from game.ui.felt.cloth import cloth
from game.ui.felt.drawing import draw_labels, draw_sprites
from game.ui.felt.geometry import FeltGeometry
from game.ui.felt.motion import Motion
from game.ui.felt.pictures.picture import Look
from game.ui.felt.pictures.registry import PICTURES
from game.ui.felt.pieces import CardPiece, ChipPiece, Piece, Scene, Showing
from game.ui.felt.placards import Placards
from game.ui.felt.rack import draw_dealers_rack
from game.ui.felt.rings import draw_rings
from game.ui.felt.seating import Seating
from game.ui.kit import theme
from game.ui.kit.box import Box, Point
from game.ui.kit.frame import Frame
from game.ui.kit.steady import SteadyParts, steady_each
from game.ui.settings import Settings
from game.ui.sound import SoundName

LINGER_SECONDS = 1.0
"""The least time that a payout lies beside its wager, if nothing else is settled."""
_ROLL_SECONDS, _COUNT_SECONDS = 0.8, 0.25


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
        self._scene, self._is_stale = Scene(), True
        self._lay_outs = 0
        self._is_setting_off = False
        """Whether pieces were set moving in this very frame. Laying them out took its time, and none has left its place
        yet, so the felt is drawn anew only in the next."""
        self._is_behind = True
        """Whether the last frame was such a one. The felt never waits for two."""
        self._parts = SteadyParts()
        self._look: tuple[object, ...] = ()
        self.has_title = True
        """False where the band is given to the dealer's calls."""
        self._round: Round | None = None
        self._showing = Showing()
        self._seating, self._motion, self._placards = Seating(), Motion(), Placards()
        self._steps_seen = self._settlements_seen = 0
        self._step_seen: Step | None = None
        self._cards_seen = 0
        self._arrived: dict[Prop, float] = {}
        """How far each prop that moves has come."""
        self._paid: tuple[Settlement, ...] = ()
        self._is_seat_done = False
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
            bets = [piece for piece in self._scene.pieces if isinstance(piece, ChipPiece) and self._showing.bets]
            self._motion.follow(bets, self._source, self._sink)
            self._paid, self._is_seat_done = (), False
        elif round:
            if steps != self._steps_seen:
                self._mark_the_step()
            self._mark_settlements(round, showing.settlements(round)[self._settlements_seen :])
        self._round, self._showing = round, showing
        self._steps_seen, self._settlements_seen = steps, len(showing.settlements(round))
        self._step_seen, self._cards_seen = (round.step, _cards_and_bets(round)) if round else (None, 0)
        self._is_stale = True

    @property
    def scene(self) -> Scene:
        """It is laid out only when it is wanted, so steps that are hurried past cost nothing."""
        self._catch_up()
        return self._scene

    def set_table(self, table: Table) -> None:
        self.geometry = FeltGeometry(self.geometry.box, table, self._layout_of(table), self.from_players_side)
        self._paid = ()
        self._round, self._meters, self._counting = None, [jackpot.meter for jackpot in table.jackpots], []
        self._is_stale = True

    @property
    def is_moving(self) -> bool:
        self._catch_up()
        is_arriving = any(share < 1 for share in (self._rolled, *self._arrived.values()))
        return self._motion.is_moving or is_arriving or self._linger > 0 or self._counting != self._meters

    @property
    def is_ready(self) -> bool:
        """Whether the next step may start."""
        if not self._settings.slowness:
            return True
        self._catch_up()
        has_been_seen = not self._paid or self._linger < LINGER_SECONDS * 0.45
        return self._motion.is_nearly_still and self._rolled >= 1 and has_been_seen

    def update(self, seconds: float) -> None:
        passed = seconds / self._settings.slowness if self._settings.slowness else 1e6
        self._motion.update(passed)
        self._is_setting_off = False
        self._rolled = min(1.0, self._rolled + passed / _ROLL_SECONDS)
        self._arrived = {
            prop: min(1.0, share + passed / PICTURES[type(prop)].seconds) for prop, share in self._arrived.items()
        }
        if len(self._counting) != len(self._meters):
            self._counting = list(self._meters)
        share = min(1.0, passed / _COUNT_SECONDS)
        self._counting = [
            meter if abs(meter - shown) < 1 or share == 1 else shown + (meter - shown) * share * 2 / (1 + share)
            for shown, meter in zip(self._counting, self._meters, strict=True)
        ]
        self._linger -= seconds / max(0.6, self._settings.slowness)
        if self._is_seat_done and self._linger <= 0:
            self._paid, self._is_seat_done = (), False
            self._is_stale = True

    def hurry(self) -> None:
        self._catch_up()
        self._motion.finish()
        self._is_setting_off = False
        self._rolled, self._counting = 1, list(self._meters)

    # Drawing

    def draw(self, frame: Frame, box: Box) -> None:
        if (box, self.from_players_side) != (self.geometry.box, self.geometry.from_players_side):
            was_turned = self.from_players_side != self.geometry.from_players_side
            self.geometry = FeltGeometry(box, self.geometry.table, self.geometry.layout, self.from_players_side)
            self._is_stale = True
            if was_turned or self._steps_seen:
                self.hurry()
        self._catch_up()
        self._is_behind = self._is_setting_off
        if not self._is_setting_off:
            moving = self._motion.moment, self._rolled, self._arrived, self._meters_shown
            chosen = self._placards.page, self.has_title, self._settings.four_colours
            if self._look[:1] == (self._lay_outs,) and self._motion.is_moving:  # a frame that only slides has time
                draw_ahead(self.geometry.table.rack, tuple(map(frame.px, USUAL_DIAMETERS)))
            self._look = self._lay_outs, moving, chosen
        self._parts.draw("felt", self._draw, frame, self.geometry, self._look)

    def _draw(self, frame: Frame, geometry: FeltGeometry, look: object) -> None:
        """`look` stands for all else that the picture depends on."""
        box, round = geometry.box, self._round
        with frame.clipped(box), frame.text_as_given():
            frame.picture(cloth(geometry, frame.scale, self.has_title), (box.x, box.y), (0, 0))
            _draw_seats(frame, self.scene.seats.values())
            draw_rings(frame, self.scene.rings, geometry)
            taken = {geometry.area(prop.where) for prop in self._showing.props if isinstance(prop.where, Area)}
            if free := [each for each in geometry.placard_boxes if each not in taken]:
                with frame.clipped(free[0].inset(-4, 0) if len(free) == 1 else box):
                    self._draw_placards(frame)
            fixtures.draw_shoe(frame, geometry, round)
            draw_dealers_rack(frame, geometry, is_out_of_reach=bool(self._showing.own_seats))
            self._draw_light(frame)
            fixtures.draw_dice(frame, geometry, round.dice if round else (), self._rolled)
            self._draw_pieces(frame)

    @property
    def _meters_shown(self) -> list[Cents]:
        return list(map(round, self._counting if len(self._counting) == len(self._meters) else self._meters))

    def _draw_placards(self, frame: Frame) -> None:
        proof, cursor = self._showing.proof, self._showing.cursor
        wager, lit = proof.wager if proof else cursor.wager if cursor else "", proof.lines if proof else ()
        self._placards.draw(frame, self.geometry, self._meters_shown, wager, lit, self._showing.hides_pays)

    def _draw_light(self, frame: Frame) -> None:
        place, hand, scene = self._showing.place, self._showing.hand, self.scene
        if place is None:
            return
        box = self.geometry.dealer_box.inset(-2, -1) if place == DEALER else scene.seats[place]
        frame.plate(box, (255, 244, 214, 26), 14, (*theme.ACCENT, 190))
        if hand is not None and (place, 1) in scene.hands and (place, hand) in scene.hands:
            frame.plate(scene.hands[place, hand], (255, 244, 214, 40), 8, theme.ACCENT_HOVER, 1.5)

    def _draw_pieces(self, frame: Frame) -> None:
        scene, four_colours = self.scene, self._settings.four_colours
        if self._showing.cursor and (box := scene.wagers.get(self._showing.cursor)):
            frame.plate(box.inset(-1), (0, 0, 0, 50), 9, theme.FOCUS, 2)
        for name, box in scene.signals:
            frame.picture(hand_signal(name, frame.px(box.w)), box.centre)
        draw_sprites(frame, self._motion, four_colours)
        look = Look(self.geometry.table, self._showing.amounts, four_colours, self.from_players_side)
        for prop, box in scene.props:
            PICTURES[type(prop)].draw(frame, box, prop, look._replace(arrived=self._arrived.get(prop, 1)))
        awaited = self._motion.on_their_way
        labels = [label for label in scene.labels if label.after not in awaited] if awaited else scene.labels
        draw_labels(frame, labels, self.geometry.layout.lettering)

    # From one moment to the next

    def _catch_up(self) -> None:
        if not self._is_stale:
            return
        self._is_stale, self._lay_outs = False, self._lay_outs + 1
        self._scene = self._seating.lay_out(self.geometry, self._round, self._showing, self._paid)
        moving = (prop for prop, _ in self._scene.props if PICTURES[type(prop)].seconds and self._settings.slowness)
        self._arrived = {prop: self._arrived.get(prop, 0) for prop in moving}  # a hurry does not cut these short
        started = self._motion.follow(self._scene.pieces, self._source, self._sink)
        self._is_setting_off = self._motion.is_moving and not self._is_behind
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
                self._motion.send(
                    CardPiece(None, geometry.shoe.centre, 56, None), geometry.discards.centre, wait=card * 0.04
                )
        elif isinstance(done, Burn):
            self._motion.send(CardPiece(None, geometry.discards.centre, 56, None), geometry.shoe.centre)
        elif isinstance(done, Peek):
            self._motion.nudge((DEALER, 1), (0, 14 * geometry.inward))
        elif isinstance(done, RollDice):
            self._sound("dice")
            self._rolled = 0

    def _mark_settlements(self, round: Round, settled: Sequence[Settlement]) -> None:
        """Payouts lie beside their wagers until the seat is done: until the dealer settles another, or play goes on."""
        if self._paid and (self._cards_seen != _cards_and_bets(round) or round.step is None):
            self._is_seat_done = True
        for each in settled:
            if each.wager in round.table.sensors and not each.lines:
                continue  # nothing is done about it
            if self._is_seat_done or any(other.seat != each.seat for other in self._paid):
                self._paid, self._is_seat_done = (), False
            if each.outcome is Outcome.PAY:
                self._paid, self._linger = (*self._paid, each), LINGER_SECONDS
                self._sound("jackpot") if each.is_share else None
        self._is_seat_done = bool(self._paid) and (self._is_seat_done or round.step is None)

    def _source(self, piece: Piece) -> Point:
        if isinstance(piece, CardPiece):
            return self.geometry.shoe.centre
        return self.geometry.rack.centre if piece.is_payout else self.geometry.rail(piece.spot.seat)

    def _sink(self, piece: Piece) -> Point:
        if isinstance(piece, CardPiece):
            return self.geometry.discards.centre
        round, spot = self._round, piece.spot
        ended = next((each for each in self._showing.settlements(round) if Spot.of(each) == spot), None)
        if piece.is_payout and not (ended and ended.pay):
            return self.geometry.rack.centre
        if round and not piece.is_payout:
            if spot.wager in round.table.sensors and round.sensors_locked:
                return self.geometry.rack.centre
            if ended and ended.outcome in (Outcome.TAKE, Outcome.TAKE_HALF):
                return self.geometry.rack.centre
            if not ended and (spot.seat, 1) in self.scene.hands:
                return self.scene.hands[spot.seat, 0].centre  # attack wagers are gathered up at a split
        return self.geometry.rail(spot.seat)


@steady_each
def _draw_seats(frame: Frame, seat: Box) -> None:
    """A lane of darker cloth holds each seat's things together, wherever they have been pushed to."""
    frame.plate(seat.inset(1, 0), (0, 0, 0, 44), 14)


def _cards_and_bets(round: Round) -> int:
    """A count that changes whenever a card is dealt or turned, or a bet is made."""
    return sum(len(place.cards) + place.face_up + len(place.bets) for place in round.places.values())
