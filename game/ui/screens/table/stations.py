"""Which pad a task gets, and what on the felt can be clicked for it."""

from collections.abc import Callable, Set

from game.rules import wagers
from game.rules.money import dollars
from game.rules.round import Round
from game.rules.settlements import Spot
from game.rules.table import DEALER, SEATS, Table
from game.training.dealing.moves import DutyGroup, Move, Verb
from game.training.dealing.round_dealing import first_cards_are_out
from game.training.dealing.tasks import Station, Task
from game.training.requests import Signal
from game.ui.art.signals import hand_signal
from game.ui.felt.drawing import draw_label, draw_stack
from game.ui.felt.pieces import Label
from game.ui.felt.view import FeltView
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.screens.base import Shell
from game.ui.screens.table import pads
from game.ui.screens.table.cursor import Cursor
from game.ui.screens.table.pads import Key, Pads, key

_PLAIN_ROWS = {
    Station.DRAW: pads.DRAW_OR_STAND,
    Station.CARDS: pads.CLEAR_OR_LEAVE,
    Station.FLUSH: pads.SUITS,
    Station.QUALIFIER: pads.QUALIFIER,
}
_GO_ON = key("To the players", Verb.GO_ON, "space")


def procedure_keys(table: Table, pointed_seat: int | None) -> list[Key]:
    """Everything that running this table's round can call for, whether or not it is due."""
    blackjack, by_dice = table.is_blackjack, table.is_dealt_by_dice
    keys = (
        (True, key("Shuffle", Verb.SHUFFLE, "m")),
        (blackjack, key("Burn", Verb.BURN, "b")),
        (True, key("No more bets", Verb.CLOSE_BETS, "n")),
        (bool(table.jackpots), key("Lock", Verb.LOCK_SENSORS, "l")),
        (by_dice, key("Roll the dice", Verb.ROLL_DICE, "r")),
        (table.game.has_attacks, key("Attack", Verb.OPEN_ATTACK, "a")),
        (blackjack, key("Insurance", Verb.OPEN_INSURANCE, "i")),
        (blackjack, key("Check", Verb.PEEK, "k")),
        (wagers.BUST_BONUS in table.wagers, key("Bust Bonus", Verb.OPEN_BUST_BONUS, "o")),
        (blackjack, _GO_ON._replace(label="Players")),
        (True, Key("Hole card" if blackjack else "Turn my hand", Move(Verb.TURN_OVER, DEALER), ("h",))),
        (not blackjack, Key("Turn the seat's hand", Move(Verb.TURN_OVER, pointed_seat), ("v",))),
        (True, key("Clear", Verb.CLEAR, "c")),
    )
    return [each for offered, each in keys if offered]


class Stations:
    """The dealer's controls. Each finished move goes to `make`."""

    def __init__(self, app: Shell, felt: FeltView, make: Callable[[Move], object]) -> None:
        self.pads = Pads(self._checked, app.notify)
        self.cursor = Cursor()
        self._app = app
        self._felt = felt
        self._make = make
        self._counted: int | None = None
        """The seat whose bets the arrow keys have reached, while bets are checked."""

    def key(self, name: str, round: Round, task: Task) -> bool:
        if task.station is Station.CALL:
            return self.pads.type_total(name)
        rightward = -1 if self._felt.from_players_side else 1
        if task.station is Station.BETS and name in ("left", "right"):
            seats = list(round.seats)[:: rightward if name == "right" else -rightward]
            self._counted = seats[(seats.index(self._counted) + 1) % len(seats) if self._counted in seats else 0]
            return True
        if task.station is Station.RUN and first_cards_are_out(round):
            if name in ("left", "right"):
                self.cursor.across(round, rightward if name == "right" else -rightward)
            elif name in ("up", "down"):
                self.cursor.within(round, 1 if name == "down" else -1)
            return name in ("left", "right", "up", "down") or self.pads.amount.key(name)
        return task.station in (Station.SETTLE, Station.RAISE) and self.pads.amount.key(name)

    def draw(self, frame: Frame, box: Box, round: Round, task: Task, duties: Set[DutyGroup]) -> None:
        self.pads.left_handed = self._app.settings.left_handed
        match task.station:
            case Station.RUN:
                self._running(frame, box, round, duties)
                return
            case Station.SETTLE:
                self.pads.settling(frame, box.centred(box.w, 104), round.table, task.right.spot)
            case Station.BETS:
                self._bets(frame, box, round)
            case Station.SIGNAL:
                assert task.signal
                self.pads.row(frame, self._signal(frame, box, task.signal), pads.SIGNALS)
            case Station.CALL:
                self.pads.calls(frame, box, round.table)
            case Station.RAISE:
                self.pads.raise_check(frame, box.centred(box.w, 104), round.table)
            case _:
                self.pads.row(frame, box, _PLAIN_ROWS[task.station])
        if task.station is Station.FLUSH:
            self._felt.add_cards(frame, DEALER, lambda card: self._make(Move(Verb.SET_FLUSH, suit=card.suit)))
        elif task.station is not Station.BETS:
            self._felt.add_wagers(frame)

    def _checked(self, move: Move) -> None:
        self._counted = None
        if move.verb is Verb.TURN_OVER and move.place is None:
            self._app.notify("Point at a seat first with the arrow keys, or click its cards.")
        else:
            self._make(move)

    def _running(self, frame: Frame, box: Box, round: Round, duties: Set[DutyGroup]) -> None:
        table, spot = round.table, self.cursor.spot
        strip, box = box.cut_top(28, 6)
        if DutyGroup.PROCEDURE in duties:
            self.pads.strip(frame, strip, procedure_keys(table, spot.seat if spot else None))
        elif first_cards_are_out(round):
            self.pads.strip(frame, strip, [_GO_ON._replace(label="Nothing more to settle")])
        if not first_cards_are_out(round):
            if DutyGroup.DEALING in duties:
                seats = [Key(f"Seat {seat}", Move(Verb.DEAL, seat), (str(seat),)) for seat in range(1, SEATS + 1)]
                dealer = Key("Dealer", Move(Verb.DEAL, DEALER), ("d", "0"))
                self.pads.row(frame, box, [*seats[:: self._felt.geometry.inward], dealer])
                self._felt.add_places(frame, lambda place: self._make(Move(Verb.DEAL, place)))
            return
        if DutyGroup.PROCEDURE in duties:
            hidden = [place for place, seat in round.places.items() if not (seat.face_up or seat.hands[0].cleared)]
            self._felt.add_hands(frame, hidden, lambda place: self._make(Move(Verb.TURN_OVER, place)))
        if {DutyGroup.ORDER, DutyGroup.PAYOUTS} <= duties:
            self.pads.settling(frame, box, table, spot)
            self._felt.add_wagers(frame, self._point_at)

    def _point_at(self, spot: Spot) -> None:
        self.cursor.spot = spot

    def _bets(self, frame: Frame, box: Box, round: Round) -> None:
        refusals = [Key(f"Refuse {seat}", Move(Verb.REFUSE, seat), (str(seat),)) for seat in round.seats]
        self.pads.row(
            frame, box, [*refusals[:: self._felt.geometry.inward], key("All good", Verb.ALLOW, "space", "return")]
        )

        def refuse(place: int) -> None:
            if place in round.seats:
                self._checked(Move(Verb.REFUSE, place))

        hovered = self._felt.add_places(frame, refuse)
        if (seat := self._counted or hovered) and seat in round.seats:
            self._felt.count_seat(frame, seat)

    def _signal(self, frame: Frame, box: Box, signal: Signal) -> Box:
        """The signal close up, with any chips put out. Returns the room that is left."""
        picture, box = box.cut_left(190, 8)
        hand, chips = picture.cut_left(112)
        frame.picture(hand_signal(signal.play.action, frame.px(108)), hand.centre)
        if signal.cost:
            draw_stack(frame, signal.cost, (chips.centre[0], chips.bottom - 38), 44)
            if self.pads.shows_sum:
                draw_label(frame, Label(dollars(signal.cost), (chips.centre[0], chips.bottom - 10), size=theme.SMALL))
        return box
