"""One round at a table, step by step. Each game supplies the steps that are its own."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from typing import Any, get_args

from game.rules import side_wagers, wagers
from game.rules.cards import Card
from game.rules.errors import RuleError
from game.rules.jackpots import MeterChange
from game.rules.misdeals import BURNED, LOOSE, Misdeal, Mishap
from game.rules.money import Cents
from game.rules.seats import Seat
from game.rules.settlements import Outcome, Reason, Settlement
from game.rules.shoe import Shoe
from game.rules.steps import (
    Answer,
    ClearCards,
    CloseBets,
    Decision,
    LockSensors,
    PlaceBets,
    PutRight,
    Settle,
    Shuffle,
    Step,
    Steps,
)
from game.rules.table import DEALER, Table
from game.rules.words import counted

_DECISIONS = frozenset(get_args(Decision))
"""Looking a step's type up here is quicker than `isinstance`, which a simulation feels."""


class OutOfCardsError(Exception):
    """The shoe and the discards are both empty."""


class Round(ABC):
    """`step` is what comes next, and `advance` does it. Whoever sits at the table, the rules are all in here."""

    main_wager: str
    """The name under which a seat's hands are settled."""

    def __init__(self, table: Table, shoe: Shoe, seats: Iterable[int], meters: Sequence[Cents] | None = None) -> None:
        self.table = table
        self.shoe = shoe
        self.seats = {number: Seat(number) for number in sorted(seats)}
        self.playing = list(self.seats.values())
        """The seats that are in the round. Only a misdeal takes one out."""
        self.dealer = Seat(DEALER)
        self.dealer.face_up = False
        self.places = {DEALER: self.dealer} | self.seats
        """Everywhere that has cards. Dealing by the dice adds the open seats."""
        self.opening_meters = table.meters if meters is None else tuple(meters)
        self.meters = list(self.opening_meters)
        self.meter_changes: list[MeterChange] = []
        self.settlements: list[Settlement] = []
        self.shared_wins: list[Settlement] = []
        """Those that share an aggregate limit with others, each from the time that it is due."""
        self.dice: tuple[int, ...] = ()
        self.sensors_locked = False
        self.peeked = False
        """Whether the dealer has checked the hole card."""
        self.void = False
        self.misdeal, shoe.misdeal = shoe.misdeal, None
        """One that is still to come."""
        self.misdealt: Misdeal | None = None
        """One that has come."""
        self.returned: list[Settlement] = []
        """Those of the settlements that a misdeal gave back. They come before all the others."""
        self.reshuffled_after = 0
        """How many cards were out when the shoe ran dry, if it did."""
        self.steps_done = 0
        """Counted from the first bet, so that a replay agrees. A shuffle and a burn before it count up to 0."""
        self._steps = self._whole_round()
        self.step: Step | None = next(self._steps)

    def advance(self, answer: Answer = None) -> None:
        """Do the present step. A decision that is not legal raises RuleError and changes nothing."""
        step: Any = self.step
        if type(step) in _DECISIONS:
            if refusal := "a player must decide" if answer is None else step.refusal(answer):
                raise RuleError(refusal)
        elif answer is not None and not (isinstance(step, Settle) and answer in step.due):
            raise RuleError("that is not due now")
        self.steps_done += 1
        try:
            self.step = self._steps.send(answer)
        except StopIteration:
            self.step = None

    def run(self, decide: Callable[[Decision], Answer]) -> None:
        """Finish the round with the automatic dealer."""
        step: Any = self.step
        while step is not None:
            if type(step) in _DECISIONS:
                self.advance(decide(step))
            else:
                self.step = self._next_decision()
            step = self.step

    def nets(self, seat: int) -> dict[str, Cents]:
        """A seat's net win so far, by wager."""
        nets: dict[str, Cents] = {}
        for settlement in self.settlements:
            if settlement.seat == seat:
                nets[settlement.wager] = nets.get(settlement.wager, 0) + settlement.net
        return nets

    def net(self, seat: int) -> Cents:
        return sum(settlement.net for settlement in self.settlements if settlement.seat == seat)

    def open_wagers(self, seat: Seat) -> list[tuple[str, int, Cents]]:
        """The wager, hand and stake of all that a seat still has at risk."""
        return [(wager, 0, seat.bets[wager]) for wager in seat.riding]

    @property
    def from_the_right(self) -> Iterable[Seat]:
        return reversed(self.seats.values())

    @property
    def is_called_off(self) -> bool:
        """Whether a misdeal has left no hand to play."""
        return bool(self.returned) and not self.playing

    @property
    def misdeal_in_view(self) -> Misdeal | None:
        return self.step.misdeal if isinstance(self.step, PutRight) else None

    def _next_decision(self) -> Step | None:
        """Do the dealer's duties up to it, the present one first."""
        for step in self._steps:
            self.steps_done += 1
            if type(step) in _DECISIONS:
                return step
        self.steps_done += 1
        return None

    # The steps

    @abstractmethod
    def _play(self) -> Steps:
        """All of the round up to the last settlement."""

    def _whole_round(self) -> Steps:
        try:
            yield from self._play()
        except OutOfCardsError:
            self._declare_void()
        yield ClearCards(None)
        for place in self.places.values():
            for hand in place.hands:
                hand.cleared = True
        self.shoe.end_round()

    def _take_bets(self) -> Steps:
        for seat in self.seats.values():
            bets = yield PlaceBets(seat.number, self.table)
            for wager in self.table.opening_spots:
                if wager in bets:
                    self._accept(seat, wager, bets[wager])
        yield CloseBets()
        if self.table.jackpots:
            yield from self._any_misdeal(Mishap.LIT_SENSOR)
            yield LockSensors()
            self._lock_sensors()
            yield from self._any_misdeal(Mishap.DARK_SENSOR)

    def _accept(self, seat: Seat, wager: str, amount: Cents) -> None:
        seat.bets[wager] = amount
        seat.riding.append(wager)

    def _lock_sensors(self) -> None:
        self.sensors_locked = True
        for index, (sensor, jackpot) in enumerate(self.table.sensors.items()):
            lit = sum(sensor in seat.bets for seat in self.seats.values())
            if jackpot.progressive and lit and jackpot.increment:
                self._set_meter(index, self.meters[index] + lit * jackpot.increment, counted(lit, "wager"))

    def _set_meter(self, sensor: int, amount: Cents, reason: str) -> None:
        self.meter_changes.append(MeterChange(sensor, self.meters[sensor], amount, reason))
        self.meters[sensor] = amount

    def _refill(self) -> Steps:
        if not self.shoe.discards:
            raise OutOfCardsError
        self.reshuffled_after = len(self.shoe.on_felt)
        yield Shuffle(mid_round=True)
        self.shoe.shuffle()

    def _judge(self, seat: Seat, wager: str, cards: Sequence[Card], dealer: Sequence[Card]) -> Settlement:
        meter = self.meters[wagers.SENSORS.index(wager)] if wager in wagers.SENSORS else 0
        judged = side_wagers.judge(self.table, seat.number, wager, seat.bets[wager], cards, dealer, meter)
        if judged.pay and wager in self.table.aggregate_limits:
            all_won = side_wagers.won_by_all(self.table, wager, self._bettors(wager, len(cards)), dealer)
            judged = side_wagers.within_the_limit(self.table, judged, all_won)
            if judged.limited and judged.limited.is_shared:
                self.shared_wins.append(judged)
        return judged

    def _bettors(self, wager: str, cards: int) -> list[side_wagers.Bettor]:
        """The seats that have won a side wager or still may, each with its first so many cards."""
        paid = {each.seat for each in self.settlements if each.wager == wager and each.lines}
        live = (seat for seat in self.seats.values() if wager in seat.riding or seat.number in paid)
        return [(seat.bets[wager], seat.cards[:cards]) for seat in live]

    def _settle(self, any_order: Iterable[Settlement], in_turn: Iterable[Settlement] = ()) -> Steps:
        """Settle wagers of one seat. Those of `in_turn` keep their order; the others may come at any point."""
        free, queue = list(any_order), list(in_turn)
        if self.sensors_locked:
            free, queue = self._needing_the_dealer(free), self._needing_the_dealer(queue)
        while due := (*queue[:1], *free):
            chosen = (yield Settle(due)) or due[0]
            (free if chosen in free else queue).remove(chosen)
            self._record(chosen)

    def _needing_the_dealer(self, settlements: Iterable[Settlement]) -> list[Settlement]:
        """A losing jackpot wager is just recorded: its chip was collected before the deal."""
        left = []
        for settlement in settlements:
            if settlement.wager in wagers.SENSORS and not settlement.lines:
                self._record(settlement)
            else:
                left.append(settlement)
        return left

    def _record(self, settlement: Settlement) -> None:
        self.settlements.append(settlement)
        seat = self.seats[settlement.seat]
        if settlement.wager in seat.riding:
            seat.riding.remove(settlement.wager)
        else:
            seat.hands[settlement.hand].settled = True
        if settlement.lines and settlement.is_share:
            self._pay_from_meter(settlement)

    def _pay_from_meter(self, settlement: Settlement) -> None:
        sensor = wagers.SENSORS.index(settlement.wager)
        jackpot, line = self.table.jackpots[sensor], settlement.lines[0]
        if jackpot.progressive:
            reason = f"{line.pays} paid to seat {settlement.seat} for {line.name}"
            self._set_meter(sensor, self.meters[sensor] - settlement.pay, reason)
            if not self.meters[sensor]:
                self._set_meter(sensor, jackpot.seed, "restarted at its seed")

    # Misdeals

    def _is_misdealt(self, seat: Seat, *mishaps: Mishap) -> bool:
        return self.misdeal is not None and self.misdeal.seat == seat.number and self.misdeal.mishap in mishaps

    def _any_misdeal(self, *mishaps: Mishap) -> Iterable[Step]:
        """Stop for the floor if one of these happens here. In most rounds that is no step at all."""
        return self._put_right(self.misdeal) if self.misdeal and self.misdeal.mishap in mishaps else ()

    def _put_right(self, misdeal: Misdeal) -> Steps:
        """A card that is burned belongs to no hand, and goes to the discards with the rest."""
        self.misdeal = None
        if misdeal.mishap in BURNED:
            if not self.shoe.can_deal(LOOSE):
                return
            misdeal = misdeal._replace(card=self.shoe.draw(LOOSE))
        self.misdealt = misdeal
        yield PutRight(misdeal)

    def _leave_out_a_missed_seat(self) -> None:
        self.playing = [seat for seat in self.playing if not self._is_misdealt(seat, Mishap.NO_CARDS)]

    def _return_a_dead_hand(self) -> Steps:
        for seat in self.seats.values():
            if seat not in self.playing:
                yield from self._any_misdeal(Mishap.NO_CARDS)
                self._return_wagers(seat, Reason.DEAD_HAND)

    def _return_wagers(self, seat: Seat, reason: Reason) -> None:
        """A jackpot wager goes back too, and what it added comes off the meter."""
        for wager in self.open_wagers(seat):
            self.returned.append(Settlement(seat.number, *wager, Outcome.PUSH, reason, 0, 0))
            self._record(self.returned[-1])
        for index, (sensor, jackpot) in enumerate(self.table.sensors.items()):
            if sensor in seat.bets and jackpot.progressive and jackpot.increment:
                self._set_meter(index, self.meters[index] - jackpot.increment, f"wager returned to seat {seat.number}")

    def _declare_void(self) -> None:
        """No card is left to finish with: every wager goes back, those already settled too."""
        self.void = True
        staked = [(done.seat, done.wager, done.hand, done.stake) for done in self.settlements]
        for seat in self.seats.values():
            staked += [(seat.number, *wager) for wager in self.open_wagers(seat)]
            seat.riding.clear()
            for hand in seat.hands:
                hand.settled = True
        self.settlements = [Settlement(*wager, Outcome.PUSH, Reason.VOID, 0, 0) for wager in staked]
        for sensor, opening in enumerate(self.opening_meters):
            if self.meters[sensor] != opening:
                self._set_meter(sensor, opening, "void round")


def begin_round(table: Table, shoe: Shoe, seats: Iterable[int], meters: Sequence[Cents] | None = None) -> Round:
    """A new round of the table's game, for these seat numbers.

    >>> shoe = Shoe(table, Random(1))
    >>> shoe.stage({3: parse_cards("As Kh"), DEALER: parse_cards("9c 8d")})
    >>> round = begin_round(table, shoe, seats=[3])
    >>> round.step
    Shuffle(mid_round=False)
    >>> round.advance()
    >>> round.step
    Burn()
    >>> round.run(lambda step: {"blackjack": 10_00} if isinstance(step, PlaceBets) else 0)
    >>> round.nets(3)
    {'blackjack': 1500}
    """
    return table.game.round(table, shoe, seats, meters)
