"""All that a trainee dealer works with: the buttons, the felt, the pointer and the digits."""

import re
from collections.abc import Callable
from functools import partial

from game.rules.cards import Suit
from game.rules.duty_groups import DutyGroup
from game.rules.job_parts import JobPart
from game.rules.money import DOLLAR, Cents
from game.rules.settlements import Spot
from game.training.dealing.round_dealing import RoundDealing
from game.training.duties.buttons import Aim, Button, Row
from game.training.duties.calls import CallTheHand
from game.training.duties.clear import CLEAR
from game.training.duties.duty import Duty, Stage
from game.training.duties.floor import FLOOR
from game.training.duties.flush import SET
from game.training.duties.large_wins import AT_ONCE
from game.training.duties.moves import GO_ON, Move
from game.training.duties.names import spot_name
from game.training.duties.props import Prop
from game.training.duties.readings import CALL, total_call
from game.training.duties.registry import buttons_for
from game.training.duties.settle import PAY, SIZE, SettleWager
from game.training.duties.tokes import SettleToke
from game.ui.felt.pictures.tokes import is_a_toke, toke_spot
from game.ui.felt.pieces import Showing
from game.ui.felt.view import FeltView
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.screens.table.button_panel import ButtonPanel
from game.ui.screens.table.calls_band import CallsBand
from game.ui.screens.table.felt_controls import FeltControls
from game.ui.screens.table.pointer import Pointer
from game.ui.screens.table.toke_buttons import for_tokes_too
from game.ui.settings import Settings

KEYS = (
    ("← →", "Point at the next seat"),
    ("↑ ↓", "Point at the seat's next wager"),
    ("0 to 9", "Type a total or a payout. With chips only, pick up a chip for the chosen wager"),
    ("/", "Between the two ways of a soft total: 7/17, or just /17"),
    ("Backspace", "Undo a digit or a chip"),
)
_NO_WAGERS = "No wager is on the table. To call an amount, open Say. To cut chips, open More."
_FINISHED_TOTAL = re.compile(r"[4-9]|[1-3]\d|\d{0,2}/(?:[3-9]|[12]\d)")


class DealerControls:
    """Each finished move goes to `make`. What stops a move from being one goes to `complain`."""

    def __init__(
        self,
        dealing: RoundDealing,
        felt: FeltView,
        settings: Settings,
        make: Callable[[Move], object],
        complain: Callable[[str], object],
        go_on: str = "Go on",
    ) -> None:
        table, buttons = dealing.round.table, buttons_for(dealing.round.table, dealing.groups)
        if go_on and not dealing.is_all_mine:
            buttons.append(Button(go_on, "space", Row.PLAYERS, GO_ON()))
        self.dealing, self.pointer = dealing, Pointer(dealing)
        if table.has(JobPart.TOKES) and DutyGroup.TOKES in dealing.groups:
            buttons = for_tokes_too(buttons, table, lambda aim: self.pointer.toke_at(aim.spot))
        if table.has(JobPart.CASH) and DutyGroup.CASH in dealing.groups:
            buttons = [
                each._replace(move=partial(self._settling, each)) if each.row is Row.MONEY else each for each in buttons
            ]
        self.panel = ButtonPanel(table, buttons, lambda: self.aim, self._give, complain)
        self.panel.type_key, self.panel.due_on = self._type, self._due_on
        self.on_felt = FeltControls(felt, self.panel, self.pointer, dealing)
        self.flushes: dict[int, Suit] = {}
        """The suit that the trainee has set out at each seat. Like counting a stack, that is no move."""
        self._band = CallsBand(self.panel, lambda call: self._give(CALL(what=call)), self._is_the_low_half)
        self._felt, self._settings, self._make, self._complain = felt, settings, make, complain
        self._was_warned = False

    def key(self, name: str) -> bool:
        if name in ("left", "right"):
            self.pointer.across(1 if (name == "right") != self._felt.from_players_side else -1)
        elif name in ("up", "down"):
            self.pointer.within(1 if name == "down" else -1)
        elif name == "escape" and self.panel.menu:
            self.panel.menu = None
        elif name == "return" and (self._call_in_hand or self._is_the_call_that_is_due):
            self._call()
        else:
            return self._type(name) or (name == "return" and self._has_just_called)
        self.on_felt.holds_card = False
        return True

    def shown(self, showing: Showing) -> Showing:
        """With what the dealer has in hand."""
        pointer, wager = self.pointer, self.pointer.wager
        is_just_looking = pointer.is_placed and (wager is None or not self.dealing.progress.is_ready(wager))
        is_checking_bets = is_just_looking and self.dealing.stage < Stage.PLAY
        return showing._replace(
            cursor=pointer.spot_in_hand,
            broken_down=pointer.last_placed,
            counted=pointer.seat if is_checking_bets and not showing.amounts else None,
            chips_in_hand=tuple(self.panel.amount.chips),
        )

    def draw(self, frame: Frame, box: Box, lit: Button | None = None) -> None:
        spot, panel = self.pointer.spot_in_hand, self.panel
        panel.is_call = self._takes_a_total
        panel.draw(frame, box, self._settings.left_handed, lit, self._name_of(spot) if spot else "")
        self.on_felt.draw(frame)
        for prop, place in self._felt.scene.props:
            if prop.move or prop.opens:
                frame.add(Control(f"Felt: {prop.name}", place, partial(self._click_prop, prop), takes_focus=False))
        if not panel.menu and (calls := panel.row(Row.CALLS)):
            with frame.text_as_given():
                self._band.draw(frame, self._felt.geometry.band, calls, lit if lit in calls else None)

    def _name_of(self, spot: Spot) -> str:
        return f"Seat {spot.seat}, toke" if is_a_toke(spot) else spot_name(self.dealing.round, spot)

    @property
    def has_calls(self) -> bool:
        """Whether it takes the felt's band."""
        return bool(self.panel.row(Row.CALLS))

    def point_out(self, duty: Duty) -> None:
        """Put the pointer where this duty's move must be aimed."""
        if isinstance(duty, SettleWager):
            self.pointer.point_at(duty.spot)
        elif isinstance(duty, SettleToke):
            self.pointer.point_at(toke_spot(duty.place, duty.shown.wager))
        elif duty.move and duty.move.place and not any(each.move == duty.move for each in self.panel.buttons):
            self.pointer.lift()
            self.pointer.seat = duty.move.place
        else:
            self.pointer.lift()

    def button_for(self, duty: Duty) -> Button | None:
        """Once the duty is pointed out: the button that does it. A total has none."""
        aim = self.aim._replace(amount=duty.move.amount if duty.move else None)
        for each in sorted(self.panel.buttons, key=lambda each: each.row is not self.panel.menu):
            move = each.press(aim)
            if isinstance(move, Move) and _does(move, duty):
                return each
        return None

    # Moves

    @property
    def aim(self) -> Aim:
        pointer, signal = self.pointer, self.dealing.signal
        asking = signal.seat if signal and not pointer.is_placed and self.dealing.is_signal_waiting else None
        seat, awaiting = asking or pointer.seat, self.dealing.seats_awaiting
        return Aim(self.dealing.round, seat, pointer.spot, None, awaiting, pointer.is_placed)

    def _settling(self, button: Button, aim: Aim) -> Move | str:
        """Between rounds, an amount is meant for the cash."""
        return _NO_WAGERS if aim.spot is None and self.dealing.is_between_rounds else button.press(aim)

    def _click_prop(self, prop: Prop) -> None:
        if prop.move:
            self._give(prop.move)
        elif isinstance(prop.where, int):
            self.pointer.point_at_seat(prop.where)
            self.panel.menu = prop.opens

    def _give(self, move: Move) -> None:
        progress, payouts = self.dealing.progress, self.dealing.marker.payouts
        wager = payouts.wager_named_by(move)
        if move.verb is PAY and wager in progress.done and (prize := payouts.prize_waiting_on(wager)):
            move, wager = AT_ONCE(prize.place, amount=move.amount), None
        self.on_felt.holds_card = False
        if move.verb is SET and (seat := self._seat_to_set):
            self.flushes[seat] = Suit(move.what)
            return
        if hindrance := self._hindrance(move, wager):
            self._complain(hindrance)
            return
        if move.verb is not CALL and self._call_in_hand:
            self._call()
            if not all(verdict.right for said in self.dealing.marker.findings.by_move[-1:] for verdict in said):
                return
        if move.verb is not FLOOR:  # a payout that is ready waits for them
            self.panel.amount.clear()
        count = len(progress.done)
        self._make(move)
        done = [
            duty for duty in filter(progress.is_mine, progress.done[count:]) if duty.move and move.verb in duty.verbs
        ]
        if wager and payouts.prize_waiting_on(wager):
            self.pointer.point_at(wager.spot)
        elif wager and (wager in done or wager.move is None):
            self.pointer.follow(wager)
        elif done and move.verb is AT_ONCE and done[-1].goes_with in progress.done:
            self.pointer.follow(done[-1].goes_with)
        elif done and not wager and done[-1].group is not DutyGroup.PAYOUTS:
            self.pointer.follow(next((duty for duty in reversed(done) if duty.is_done_by(move)), done[-1]))

    def _hindrance(self, move: Move, wager: SettleWager | None) -> str:
        """What would stop a dealer's hand at a real table, where a key has nothing to stop it."""
        progress, was_warned = self.dealing.progress, self._was_warned
        left = self._left_to_settle if move.verb is CLEAR else ""
        self._was_warned = bool(left)
        if left and not was_warned:
            return f"Clear ends the round, and {left}. To end it anyway, press Clear again."
        if wager and move.verb is SIZE and wager.spot.wager in wager.table.sensors:
            return "A sensor has no chips to size into."
        if wager is None or wager.move is None:
            return ""
        if wager in progress.done:
            self.panel.amount.clear()
            is_half_done = self.dealing.marker.payouts.prize_waiting_on(wager)
            return "Enter the part that is paid now, and Pay." if is_half_done else f"{wager.name} is already settled."
        if not progress.is_ready(wager) and not progress.skipped_by(wager):
            return "The cards do not decide that wager yet. Go on, and the automatic dealer will deal them."
        return ""

    @property
    def _left_to_settle(self) -> str:
        progress = self.dealing.progress
        if len(progress.open_wagers()) > 1:
            return "wagers are still on the felt"
        tokes = (duty for duty in progress.undone if isinstance(duty, SettleToke) and progress.is_mine(duty))
        return "a toke is not settled yet" if any(toke.is_on_the_felt(progress) for toke in tokes) else ""

    @property
    def _seat_to_set(self) -> int | None:
        """The seat in hand, once its seven cards are turned."""
        seat, dealing = self.dealing.round.seats.get(self.pointer.seat or 0), self.dealing
        return seat.number if seat and seat.face_up and seat.number not in dealing.seats_face_down else None

    def _due_on(self, spot: Spot) -> Cents:
        if toke := self.pointer.toke_at(spot):
            return toke.toke.pay
        return next((wager.settlement.pay for wager in self.dealing.progress.open_wagers() if wager.spot == spot), 0)

    # Digits

    def _type(self, name: str) -> bool:
        amount = self.panel.amount
        if self.panel.menu or self.dealing.is_between_rounds:
            return self.panel.key(name)
        if self.panel.chips_only and name != "/" and not self._is_for_a_total:
            return self.panel.key(name)
        if name == "/" and self._next_call:
            amount.typed, amount.chips = f"{amount.typed.partition('/')[0][:2]}/", []
        elif not amount.key(name):
            return False
        call, typed = self._next_call, _as_a_call(amount.typed)
        if call and typed and (self._is_finished if self._takes_a_total else self._is_surely(call, typed)):
            self._call()
        elif amount.typed and self.dealing.stage is Stage.DEAL and DutyGroup.DEALING in self.dealing.groups:
            amount.clear()
            self._complain("Digits type totals and payouts. Cards go to the seats with the keys under them, Q to Y.")
        return True

    @property
    def _next_call(self) -> CallTheHand | None:
        """The next hand that is the trainee's to call. Where the house calls none, the last that was reached."""
        progress = self.dealing.progress
        if DutyGroup.CALLS not in progress.groups:
            return None
        calls = progress.undone if progress.table.call_totals else reversed(progress.done)
        return next((duty for duty in calls if isinstance(duty, CallTheHand)), None)

    @property
    def _takes_a_total(self) -> bool:
        """A number is a total, unless the hand is on a wager, or wagers are waiting, or the cards are not yet out."""
        progress = self.dealing.progress
        if self.panel.menu or self.dealing.is_between_rounds:
            return False
        if "/" in self.panel.amount.typed:
            return True
        due = progress.next_required
        is_for_calls = due is not None and due.stage > Stage.DEAL and due.group is not DutyGroup.PAYOUTS
        return is_for_calls and self._next_call is not None and not self.pointer.is_on_chips

    @property
    def _is_for_a_total(self) -> bool:
        """Where digits are otherwise chips. A wager that is only being looked at takes none."""
        is_paying = self._decided_in_hand is not None
        return self._takes_a_total or bool(self.panel.amount.typed) or (self._next_call is not None and not is_paying)

    @property
    def _decided_in_hand(self) -> Spot | None:
        """The wager or the toke that the hand is on, once the cards have decided it."""
        duty = self.pointer.wager or self.pointer.toke
        return self.pointer.spot_in_hand if duty and self.dealing.progress.is_ready(duty) else None

    @property
    def _is_finished(self) -> bool:
        typed = self.panel.amount.typed
        return bool(_FINISHED_TOTAL.fullmatch(typed)) and not self._is_half_a_call(typed)

    def _is_the_low_half(self, total: str) -> bool:
        call = self._next_call
        return call is not None and total.isdecimal() and call.is_done_by(CALL(what=f"{total}/{int(total) + 10}"))

    def _is_half_a_call(self, total: str) -> bool:
        """With an ace in the hand, a low total may be the first half of a soft one."""
        call = self._next_call
        has_an_ace = call is not None and any(card.points == 1 for card in call.reading.cards)
        return has_an_ace and total.isdecimal() and int(total) <= 11

    def _is_surely(self, call: CallTheHand, typed: Move) -> bool:
        """Just the next hand's total is a call even so, or a trainee who has looked at a wager could not go on."""
        progress, spot = self.dealing.progress, self._decided_in_hand
        if spot and (pay := self._due_on(spot)):
            could_be_its_payout = str(pay).startswith(self.panel.amount.typed)
            if could_be_its_payout or call is not progress.next_required:
                return False
        return call in progress.undone and call.is_done_by(typed)

    @property
    def _call_in_hand(self) -> Move | None:
        """A total that is typed, and is waiting to see whether more follows."""
        typed = self.panel.amount.typed
        return _as_a_call(typed) if self._takes_a_total and _FINISHED_TOTAL.fullmatch(typed) else None

    @property
    def _is_the_call_that_is_due(self) -> bool:
        """A hand that was left on a wager does not turn the next total into a mispay."""
        call, typed, spot = self._next_call, _as_a_call(self.panel.amount.typed), self.pointer.spot
        if not (call and typed and call.is_done_by(typed)) or self.dealing.progress.skipped_by(call):
            return False
        is_the_payout = spot is not None and typed.what.isdecimal() and int(typed.what) * DOLLAR == self._due_on(spot)
        return not is_the_payout

    @property
    def _has_just_called(self) -> bool:
        """Enter after a finished total is habit, and no payout."""
        last = self.dealing.progress.moves[-1:]
        return any(move.verb is CALL for move in last) and not (self.panel.amount or self.pointer.is_placed)

    def _call(self) -> None:
        if move := _as_a_call(self.panel.amount.typed):
            self._give(move)


def _as_a_call(typed: str) -> Move | None:
    """'17', '7/17', or for a soft total either half after the slash."""
    first, slash, second = typed.partition("/")
    if not re.fullmatch(r"\d{1,2}|\d{0,2}/\d{1,2}", typed):
        return None
    if slash and not first:
        return CALL(what=total_call(int(second) + 10 * (int(second) <= 11), soft=True))
    return CALL(what="/".join(map(str, sorted(int(way) for way in (first, second) if way))))


def _does(move: Move, duty: Duty) -> bool:
    """Even money is sized into, however many stacks it is."""
    if duty.move is None:
        return move.verb is GO_ON
    if isinstance(duty, SettleWager):
        return move.verb is (SIZE if duty.settlement.is_even_money else duty.move.verb) and duty.is_named_by(move)
    return move == duty.move
