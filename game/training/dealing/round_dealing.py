"""One round with a trainee in the dealer's place: the marker, and the felt that catches up with it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import filterfalse

from game.rules.duty_groups import DutyGroup
from game.rules.money import Cents
from game.rules.round import Round
from game.rules.round_records import Replay, RoundRecord
from game.rules.settlements import Settlement, Spot
from game.rules.steps import PlaceBets
from game.rules.table import DEALER
from game.training.dealing.marker import Marker
from game.training.dealing.script import script_of
from game.training.duties.calls import CallTheHand
from game.training.duties.cheats import PlayersMove
from game.training.duties.clear import CLEAR, CLEAR_SEAT
from game.training.duties.draw import Stand
from game.training.duties.duty import Duty, Stage
from game.training.duties.job_duty import JobDuty, props_of
from game.training.duties.moves import Verb
from game.training.duties.props import Prop
from game.training.duties.registry import duties_at
from game.training.duties.signals import SPLIT
from game.training.duties.turn import TurnSeatsCards
from game.training.duties.with_a_wager import WithAWager
from game.training.hand_signals import Signal

_ASIDE_MOVES = 3


class RoundDealing:
    """The marker puts the table right at once. `advance` then shows that, one thing at a time."""

    def __init__(
        self, record: RoundRecord, start: int = 0, twins: tuple[Round, Round] | None = None, stop: int | None = None
    ) -> None:
        """With `start`, the felt is dealt up to that duty first. `twins` are new rounds on copies of the real shoe."""
        self.groups = record.groups
        ahead = Replay(record, twins and twins[0])
        self.marker = Marker(script_of(ahead), self.groups, start, stop)
        self._goes_to_the_end = stop is None
        self.is_void = ahead.round.void
        """Whether the cards will run out."""
        self.progress = self.marker.progress
        self._replay = Replay(record, twins and twins[1])
        self._shown: list[Duty] = []
        self._not_shown = list(self.progress.script)
        self._until = 0 if record.shuffled else self.round.steps_done
        self._signal: Signal | None = None
        self._banner = "Betting is open"

    @property
    def round(self) -> Round:
        return self._replay.round

    @property
    def record(self) -> RoundRecord:
        """With the trainee's moves so far."""
        return replace(self._replay.record, dealt=tuple(map(str, self.progress.moves)))

    @property
    def due(self) -> Duty | None:
        """What a faultless dealer would do now, once the felt has caught up."""
        return next(self._to_do(), None)

    @property
    def due_in_the_game(self) -> Duty | None:
        """The same for a trainee who has not seen a cheat, and is not to be shown it."""
        due = self.due
        if not isinstance(due, PlayersMove):
            return due
        others = (each for each in self._to_do() if not isinstance(each, PlayersMove))
        return None if self.can_go_on else next(others, None)

    def _to_do(self) -> Iterator[Duty]:
        mine = () if self.can_advance else filter(self.progress.is_mine, self.progress.undone)
        return (duty for duty in mine if not (self._is_past_tidying(duty) or self.progress.is_formality(duty)))

    def _is_past_tidying(self, duty: Duty) -> bool:
        """Finished hands that still lie there when the dealer's is turned go to the discards by themselves."""
        return duty.is_optional and duty.move is not None and self.round.dealer.face_up

    def seats_awaiting(self, verb: Verb) -> set[int]:
        """Those at which a toke, a prize or a finished hand lies waiting for such a move."""
        if verb is CLEAR_SEAT:
            return {seat for seat, _ in self.hands_left if seat in self.round.seats}
        left = (duty for duty in self.progress.undone if verb in duty.verbs and isinstance(duty, WithAWager))
        return {duty.place for duty in left if duty.is_on_the_felt(self.progress)}

    @cached_property
    def is_all_mine(self) -> bool:
        return all(duty.is_asked_of(self.groups) for duty in duties_at(self.round.table))

    @property
    def can_go_on(self) -> bool:
        """Whether the automatic dealer waits where there may be something to refuse or to draw, or nothing."""
        due = self.due
        if due is None or due.group not in (DutyGroup.BETS, DutyGroup.DRAWING, DutyGroup.CHEATS):
            return False
        after = (duty for duty in self.progress.waiting if duty.move and duty.group is not due.group)
        return not self.progress.is_mine(next(filterfalse(self.progress.is_formality, after), due))

    @property
    def stage(self) -> Stage:
        """That of the next duty, which tells nothing but whether the opening cards are out."""
        return next((duty.stage for duty in self.progress.waiting), Stage.SHOWDOWN)

    @property
    def is_between_rounds(self) -> bool:
        """Whether a shift's layout is clear, with the shuffle done and no bet down."""
        round = self.round
        awaits_bets = isinstance(round.step, PlaceBets) and not any(seat.bets for seat in round.seats.values())
        return bool(round.table.parts) and (awaits_bets or round.step is None)

    @property
    def is_signal_waiting(self) -> bool:
        return any(duty.signal for duty in self.progress.waiting[:1])

    @property
    def is_over(self) -> bool:
        return self.round.step is None and not self._not_shown

    @property
    def can_advance(self) -> bool:
        is_behind = len(self._shown) < len(self.progress.done) or self.round.steps_done < self._step_awaited
        return not self.is_over and (is_behind or self._clears_by_itself)

    def advance(self) -> Duty | None:
        """Do one step, or take up the next duty that is done. Returns that duty, or one whose signal is now shown."""
        if self.round.steps_done < self._until:
            self._replay.advance()
        elif len(self._shown) < len(self.progress.done):
            return self._show(self.progress.done[len(self._shown)])
        elif self._clears_by_itself:
            self.marker.make(CLEAR())
        else:
            self._until = self._step_awaited
        return None

    def catch_up(self) -> None:
        while self.can_advance:
            self.advance()

    @property
    def _step_awaited(self) -> int:
        return max(self._until, *(duty.steps_before for duty in self.progress.waiting[:1] or self.progress.script[-1:]))

    @property
    def _clears_by_itself(self) -> bool:
        progress = self.progress
        is_next = progress.undone[:1] == [progress.clearing] and self._goes_to_the_end
        return is_next and not progress.is_mine(progress.clearing)

    def _show(self, duty: Duty) -> Duty | None:
        is_in_turn = duty not in self.progress.early
        if is_in_turn and self._until < duty.steps_before:
            self._until = duty.steps_before
            return None
        is_answered = self.progress.is_mine(duty) and duty.move
        if duty.signal and duty.signal is not self._signal and not is_answered:
            self._signal = duty.signal
            return duty
        self._shown.append(duty)
        self._not_shown.remove(duty)
        if duty.move:
            self._signal = None
            leaves_it_open = duty.group is DutyGroup.BETS or isinstance(duty, JobDuty)
            ends_the_betting = duty.place is not None and not leaves_it_open
            self._banner = duty.banner or ("" if ends_the_betting or duty.shows_cards else self._banner)
        if is_in_turn:
            following = self.progress.script[duty.index + 1 :]
            last_step = self.progress.clearing.steps_before + 1
            self._until = max(self._until, following[0].steps_before if following else last_step)
        return duty if duty.move else None

    # What the felt shows. The round itself settles, clears and turns in the right order, which the trainee may not.

    @property
    def moment(self) -> object:
        """It differs whenever any of these may."""
        return self, len(self.progress.moves), len(self._shown), self.round.steps_done, self._until, self._signal

    @property
    def _left_behind(self) -> list[Duty]:
        steps = self.round.steps_done
        return [duty for duty in self._not_shown if duty.steps_before < steps]

    @property
    def signal(self) -> Signal | None:
        """A stand stays in view until the dealer's next move."""
        here = (duty for duty in self.progress.waiting[:1] if duty.steps_before == self.round.steps_done)
        awaited = next((duty.signal for duty in here), None) if not self.can_advance else None
        return awaited or self._signal

    @property
    def props(self) -> tuple[Prop, ...]:
        return props_of(self.progress.script, self.round.steps_done, self._shown)

    @property
    def aside(self) -> str:
        """What the guide says of the last few moves, or of what the players did meanwhile: the latest note alone."""
        moves = 0
        for duty in reversed(self._shown):
            moves += self.progress.is_required(duty)
            if moves > _ASIDE_MOVES or duty.floor_says:
                break
            if duty.aside and self.progress.is_mine(duty):
                return duty.aside
        return ""

    @property
    def banner(self) -> str:
        return self._banner if any(seat.bets for seat in self.round.seats.values()) else ""

    @property
    def settled(self) -> tuple[Settlement, ...]:
        if self.round.void:
            return tuple(self.round.settlements)
        return (*self.round.returned, *(duty.settlement for duty in self._shown if duty.settlement))

    @property
    def settled_as_done(self) -> tuple[Settlement, ...]:
        """For a trainee who is told nothing, and must not be shown the right payout in place of their own."""
        done = {wager.settlement: stacks.as_done for wager, stacks in self.marker.payouts.stacks.items()}
        return tuple(done.get(each, each) for each in self.settled)

    @property
    def stacks_left(self) -> dict[Spot, dict[str, Cents]]:
        """Of each wager that is settled in part."""
        return {
            wager.spot: {name: wager.stacks[name] for name in stacks.open}
            for wager, stacks in self.marker.payouts.stacks.items()
            if stacks.is_part_settled
        }

    @property
    def bad_bets(self) -> dict[int, Mapping[str, Cents]]:
        round = self.round
        return {seat: bets for duty in self._not_shown for seat, bets in duty.bets_shown(round).items()}

    @property
    def hands_left(self) -> frozenset[tuple[int, int]]:
        """Places and hands that the round has cleared, and the trainee has not."""
        left = (duty for duty in self._left_behind if not self._is_past_tidying(duty))
        return frozenset(hand for duty in left for hand in duty.holds_hands)

    @property
    def seats_face_down(self) -> frozenset[int]:
        return frozenset(duty.place or 0 for duty in self._left_behind if isinstance(duty, TurnSeatsCards))

    @property
    def meters(self) -> list[Cents]:
        """A prize comes off its meter when the trainee pays it."""
        unpaid = [duty.settlement for duty in self._left_behind if duty.settlement and duty.settlement.lines]
        return [
            next((win.meter for win in unpaid if win.wager == sensor), meter)
            for sensor, meter in zip(self.round.table.sensors, self.round.meters, strict=True)
        ]

    @property
    def _flushes_to_read(self) -> frozenset[tuple[int, int]]:
        """The seat in hand stays one to the last, or its label would tell that nothing more is due there."""
        left = [duty.settlement for duty in self._not_shown if duty.settlement]
        turned = [duty.place for duty in self._shown if isinstance(duty, TurnSeatsCards)]
        places = {each.seat for each in left} | {DEALER for each in left if each.dealer} | set(turned[-1:])
        return frozenset((place or DEALER, 0) for place in places)

    @property
    def totals_to_hide(self) -> frozenset[tuple[int, int]]:
        """The places and hands whose totals would give away an answer that is still to come."""
        round, groups = self.round, self.groups
        if not round.table.is_blackjack:
            return self._flushes_to_read
        called: dict[tuple[int | None, int | None], int] = {}
        for duty in self._shown:
            if isinstance(duty, CallTheHand):
                called[duty.place, duty.hand] = len(duty.reading.cards)
            elif duty.move and duty.move.verb is SPLIT:
                called.pop((duty.place, duty.hand), None)
        hidden = {
            (number, index)
            for number, place in round.places.items()
            for index, hand in enumerate(place.hands)
            if DutyGroup.CALLS in groups and called.get((number, index)) != len(hand.cards)
        }
        if DutyGroup.DRAWING in groups and any(isinstance(duty, Stand) for duty in self._not_shown):
            hidden.add((DEALER, 0))
        return frozenset(hidden)
