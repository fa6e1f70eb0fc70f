"""One round with a trainee in the dealer's place."""

from collections.abc import Generator, Set
from dataclasses import replace
from random import Random
from typing import TypeAlias

from game.rules import wagers
from game.rules.plays import Play
from game.rules.round import Round
from game.rules.settlements import Reason, Settlement
from game.rules.steps import (
    Answer,
    Burn,
    CallHand,
    ClearCards,
    CloseBets,
    Duty,
    LockSensors,
    Offer,
    OpenBetting,
    PlaceBets,
    RollDice,
    Settle,
    Shuffle,
    Step,
    Turn,
)
from game.rules.table import DEALER, SEATS
from game.training import requests
from game.training.dealing.marking import mark
from game.training.dealing.moves import DutyGroup, Move, Verb
from game.training.dealing.tasks import GO_ON, Station, Task, bets_task, cards_task, duty_task, signal_task
from game.training.dealing.verdicts import Verdict
from game.training.dealing.wording import guide
from game.training.requests import BadBets, Signal
from game.training.seating import Company

_Beats: TypeAlias = Generator[None, None, None]
_BAD_BET_TIMES = 2.5
"""How much likelier a bad bet is than an illegal play: a whole round of betting has only one chance of it."""
ENDS_A_HAND = (Reason.BUST, Reason.BLACKJACK, Reason.TWENTY_ONE, Reason.CHARLIE, Reason.SURRENDER, Reason.FOLD)


class RoundDealing:
    """While there is a `task`, it waits for `answer`. Otherwise `advance` moves the round on by one thing to be seen.

    The round itself only ever takes right answers, so after an error it goes on from the correct state.
    """

    def __init__(
        self, round: Round, players: Company, duties: Set[DutyGroup], random: Random, mischief: float = 0
    ) -> None:
        """`duties` are the trainee's. `mischief` is the chance that a player's bet or play is first an illegal one."""
        self.round = round
        self.duties = duties
        self.task: Task | None = None
        self.narration = ""
        """What the automatic dealer did in the last beat."""
        self.betting = ""
        """Where the betting stands, until the dealer's next move."""
        self._called: set[tuple[int, ...]] = set()
        self.bad_bets: BadBets | None = None
        self.signal: Signal | None = None
        self.answers: list[Answer] = []
        """What each step but a shuffle or a burn was answered with, so that any moment can be set up again."""
        self.over = False
        self._company = players
        self._random = random
        self._mischief = mischief
        self._chosen: Settlement | None = None
        self._play_has_begun = self._has_called_own_bust = False
        self._floor_is_at: int | None = None
        self._beats = self._whole_round()

    def advance(self) -> None:
        if self.task is None and not self.over:
            self.narration = ""
            try:
                next(self._beats)
            except StopIteration:
                self.over = True

    def answer(self, move: Move) -> Verdict:
        """Mark a move. The felt stays as it is until the next beat, so that a correction can point at it."""
        assert self.task is not None
        verdict = mark(self.round, self.task, move)
        if move.verb is Verb.CALL_FLOOR and verdict.marks and self.task.right.spot:
            self._floor_is_at = self.task.right.spot.seat
        if self.task.station is Station.DRAW:
            self._has_called_own_bust = move.verb is Verb.CALL_BUST and verdict.right
        self.task = task_after(self.task, move, verdict)
        self._chosen = verdict.settlement if self.task is None else None
        return verdict

    @property
    def totals_to_hide(self) -> frozenset[tuple[int, int]]:
        """The places and hands whose totals would give away an answer that is still to come."""
        round, calls = self.round, DutyGroup.CALLS in self.duties
        if not round.table.is_blackjack:
            checked = {settlement.seat for settlement in round.settlements}
            return frozenset((seat, 0) for seat in round.seats if DutyGroup.BETS in self.duties and seat not in checked)
        return frozenset(
            (number, index)
            for number, place in round.places.items()
            for index, hand in enumerate(place.hands)
            if (number, *hand.serials) not in self._called
            and (calls or (number == DEALER and DutyGroup.DRAWING in self.duties))
        )

    def finish(self) -> None:
        """Let the automatic dealer do all that is left."""
        self.duties, self.task = frozenset(), None
        while not self.over:
            self.advance()

    def _whole_round(self) -> _Beats:
        while (step := self.round.step) is not None:
            if isinstance(step, PlaceBets | Offer):
                yield from self._betting(step)
            elif isinstance(step, Turn):
                yield from self._turn(step)
            else:
                yield from self._duty(step)

    def _advance(self, answer: Answer = None) -> None:
        if not isinstance(self.round.step, Shuffle | Burn):
            self.answers.append(answer)
        self.betting = _betting_after(self.round.step, self.betting)
        self.round.advance(answer)

    def _ask(self, task: Task) -> _Beats:
        if task.family in self.duties:
            self.task = task
            yield
        else:
            self.narration = guide(self.round, task).duty

    def _tempted(self, family: DutyGroup, times: float = 1) -> bool:
        return self._random.random() < self._mischief * times and family in self.duties

    def _betting(self, first: PlaceBets | Offer) -> _Beats:
        """Every seat bets, and the trainee checks the amounts. One seat may first show a bad bet."""
        wager = first.wager if isinstance(first, Offer) else ""
        culprit = self._random.choice(list(self.round.seats)) if self._tempted(DutyGroup.BETS, _BAD_BET_TIMES) else None
        while isinstance(step := self.round.step, PlaceBets | Offer):
            answer = self._company.answer(step)
            if step.seat == culprit:
                answer = self._misbehave(step, answer)
            self._advance(answer)
            if wager == wagers.RAISE:
                yield
        if wager != wagers.RAISE and any(not wager or wager in seat.bets for seat in self.round.seats.values()):
            yield from self._ask(bets_task(wager, self.bad_bets))
            self.bad_bets = None
            yield

    def _misbehave(self, step: PlaceBets | Offer, answer: Answer) -> Answer:
        """Show a bad bet, and return what the round is told."""
        if isinstance(step, PlaceBets):
            assert isinstance(answer, dict)
            self.bad_bets = requests.bad_opening_bets(step.table, step.seat, answer, self._random)
            return answer
        if step.wager == wagers.RAISE:
            return requests.oversize_raise(step, self._random) or answer
        if step.most < step.least:
            return answer
        self.bad_bets = requests.too_large(step, self.round.seats[step.seat].bets, self._random)
        return step.most

    def _turn(self, turn: Turn) -> _Beats:
        total = self.round.seats[turn.seat].hands[turn.hand].total
        illegal = requests.illegal_play(turn, total, self._random) if self._tempted(DutyGroup.SIGNALS) else None
        play = self._company.answer(turn)
        assert isinstance(play, Play)
        for asked in (illegal, play) if illegal else (play,):
            self.signal = Signal.of(turn, asked)
            yield from self._ask(signal_task(self.signal))
            if self.narration:
                yield
            self.signal = None
        self._advance(play)
        yield

    def _duty(self, step: Duty) -> _Beats:
        if isinstance(step, CallHand) and step.place != DEALER and not self._play_has_begun:
            self._play_has_begun = True
            yield from self._ask(GO_ON)
            self.betting = ""
        if isinstance(step, Settle):
            yield from self._settle(step)
            return
        if (task := duty_task(self.round, step)) and not (isinstance(step, CallHand) and self._has_called_own_bust):
            yield from self._ask(task)
        if isinstance(step, CallHand):
            self._called.add((step.place, *self.round.places[step.place].hands[step.hand].serials))
        self._advance()
        while isinstance(step, ClearCards) and _clears_an_open_seat(self.round):
            self._advance()
        yield

    def _settle(self, step: Settle) -> _Beats:
        task = duty_task(self.round, step)
        assert task is not None
        task = replace(task, floor_called=self._floor_is_at == step.due[0].seat)
        if not {DutyGroup.ORDER, DutyGroup.PAYOUTS} <= self.duties:
            task = pointed_out(task)
        self._chosen = None
        yield from self._ask(task)
        settlement = self._chosen or step.due[0]
        self._advance(settlement)
        yield
        if self._ends_a_hand(step, settlement):
            yield from self._ask(cards_task(self.round, settlement.seat))
            if self.round.step == ClearCards(settlement.seat):
                self._advance()
                yield

    def _ends_a_hand(self, step: Settle, settlement: Settlement) -> bool:
        """Whether that was the last thing to settle for a hand that ended before the dealer's."""
        if len(step.due) > 1 or self.round.dealer.face_up:
            return False
        return settlement.reason in ENDS_A_HAND or settlement.wager == wagers.BLACKJACK_OR_BUST


def _betting_after(step: Step | None, before: str) -> str:
    match step:
        case PlaceBets():
            return "Betting is open"
        case CloseBets():
            return "No more bets"
        case OpenBetting(wager):
            return f"{wagers.title(wager)} has been offered"
        case Offer() | LockSensors() | Shuffle() | RollDice():
            return before
    return ""


def _clears_an_open_seat(round: Round) -> bool:
    return isinstance(round.step, ClearCards) and round.step.place not in (None, *round.seats)


def pointed_out(task: Task) -> Task:
    """The same settlement, with the wager chosen for the trainee."""
    assert task.right.spot
    return replace(task, station=Station.SETTLE, family=DutyGroup.PAYOUTS, place=task.right.spot.seat)


def task_after(task: Task, move: Move, verdict: Verdict) -> Task | None:
    """What is left of a task after a move: nothing, the task itself, or its payout alone."""
    if not verdict.stays:
        return None
    if move.verb is Verb.CALL_FLOOR:
        return replace(task, floor_called=True) if verdict.marks else task
    return pointed_out(task) if isinstance(task.step, Settle) and verdict.marks and not verdict.settlement else task


def first_cards_are_out(round: Round) -> bool:
    if round.table.is_blackjack:
        return len(round.dealer.cards) >= 2
    seats = SEATS if round.table.is_dealt_by_dice else len(round.seats)
    return sum(bool(place.cards) for place in round.places.values()) == seats + 1
