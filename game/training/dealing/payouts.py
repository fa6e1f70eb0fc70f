"""Marking the money of a round: each wager's amount, the order of settling, and the floor."""

from collections import Counter
from dataclasses import replace

from game.rules.duty_groups import DutyGroup
from game.rules.large_wins import PAID_AT_ONCE
from game.rules.procedure import Procedure
from game.training.dealing.progress import DutyProgress
from game.training.dealing.stacks import Stacks
from game.training.dealing.verdicts import Error, Findings, Mark, Verdict
from game.training.duties.duty import Duty, Kind
from game.training.duties.floor import CallTheFloor
from game.training.duties.large_wins import PayPartAtOnce
from game.training.duties.moves import Move
from game.training.duties.settle import OUTCOMES, PAY, SIZE, SettleWager
from game.training.skills import ORDER

_WHOLE_FIRST = "Your amount was read as the whole prize. Give that first, and then the part that is paid now."


class Payouts:
    def __init__(self, progress: DutyProgress, findings: Findings) -> None:
        self._progress, self._findings = progress, findings
        self.stacks = {duty: Stacks(duty) for duty in progress.script if isinstance(duty, SettleWager)}
        self.blamed: dict[Duty, Error] = {}
        """Wagers that an error is already about. Settling one late, or never, is the same slip."""
        self._mispays: dict[SettleWager, Error] = {}
        self._late_sweeps: set[object] = set()
        self._prizes = [duty for duty in progress.script if isinstance(duty, PayPartAtOnce) and progress.is_mine(duty)]

    def wager_named_by(self, move: Move) -> SettleWager | None:
        if move.verb not in OUTCOMES:
            return None
        return next((wager for wager in self.stacks if wager.is_named_by(move)), None)

    def prize_paid_in_part(self, wager: SettleWager, move: Move) -> PayPartAtOnce | None:
        """The large prize of which Pay gives the part that is due now.

        Once a prize's own wager is settled, the move may name another wager.
        """
        progress = self._progress
        if move.verb is not PAY or (move.amount == wager.settlement.pay and wager in progress.undone):
            return None
        due = [each for each in self._prizes if each in progress.undone and progress.is_ready(each)]
        meant = (each for each in due if each.goes_with is wager or each.goes_with in progress.done)
        return next((each for each in meant if each.is_meant_by(move.amount)), None)

    def prize_waiting_on(self, wager: SettleWager | None) -> PayPartAtOnce | None:
        """Its large prize, until the part that is paid now has been given."""
        return next((each for each in self._prizes if each.goes_with is wager and each in self._progress.undone), None)

    def _as_whole(self, wager: SettleWager, move: Move) -> Move:
        """After the part that is paid now, the check's amount stands for the whole prize."""
        prize = next((each for each in self._prizes if each.goes_with is wager and each in self._progress.done), None)
        is_the_rest = prize is not None and move.verb is PAY and move.amount == prize.rest
        return replace(move, amount=wager.settlement.pay, chips=()) if is_the_rest else move

    def left_after(self, duty: Duty) -> str:
        """What to add to the verdict on the part of a prize that is paid now."""
        is_open = duty in self._prizes and duty.goes_with in self._progress.undone
        return " Now give the whole prize, or the check's amount, with Pay." if is_open else ""

    def is_open_to(self, wager: SettleWager, move: Move) -> bool:
        return wager.move is not None and wager in self._progress.undone and self.stacks[wager].has_open(move)

    def settle(self, wager: SettleWager, move: Move, unseen_through: Error | None) -> None:
        """`unseen_through` is an error that changed the cards or the bet just now, which excuses a wrong amount."""
        stacks, is_first_move = self.stacks[wager], not self.stacks[wager].is_part_settled
        verdict = stacks.settle(self._as_whole(wager, move))
        self._mark_the_order(wager, is_first_move)
        if move.verb in (PAY, SIZE):
            self.see_that_the_floor_is_here(wager)
        if DutyGroup.PAYOUTS not in self._progress.groups:
            stacks.open = []
        elif verdict.right:
            self._findings.say(verdict)
        elif unseen_through:
            said, did = unseen_through.verdict, move.done(wager.table).removeprefix("You ")
            unseen_through.verdict = replace(said, headline=f"{said.headline} Then, by mistake, you {did}")
            self._note_mispay(wager, unseen_through)
        else:
            if self.prize_waiting_on(wager) and PAID_AT_ONCE < (move.amount or 0) < wager.settlement.pay:
                verdict = replace(verdict, reason=f"{verdict.reason} {_WHOLE_FIRST}")
            self._note_mispay(wager, self._findings.charge(verdict))
        if not stacks.open:
            self._close(wager)

    def settle_again(self, wager: SettleWager, move: Move) -> None:
        """A move on a wager, or a stack, that needs nothing more."""
        stacks = self.stacks[wager]
        if wager in self._mispays and wager.move:
            if stacks.go_on_with(move):
                self._note_mispay(wager, self._mispays[wager])
        elif verdict := stacks.settle_again(move):
            self._note_mispay(wager, self._findings.charge(verdict, self._mispays.get(wager)))
        elif wager.move is None:
            self._findings.remark("There is nothing to take.", wager.rule(wager.table), wager)

    def clear(self) -> None:
        """Each wager that is still there is a money error, and is settled for the trainee."""
        for wager in self._progress.open_wagers():
            verdict = self.stacks[wager].abandon()
            earlier = self._mispays.get(wager) or self.blamed.get(wager)
            is_spent = earlier is not None and earlier.kind is Kind.MONEY and earlier.duty is not wager
            self._note_mispay(wager, self._findings.charge(verdict, None if is_spent else earlier))
            self._close(wager)

    def call_the_floor(self) -> list[Duty]:
        """Returns the calls that this covers: those of every seat whose cards show the need."""
        progress = self._progress
        large = (wager for wager in progress.open_wagers() if wager.settlement.needs_floor(wager.table))
        seats = {wager.place for wager in large if progress.is_ready(wager)}
        covered: list[Duty] = [call for call in self._floor_calls() if progress.is_ready(call) or call.place in seats]
        for call in covered:
            progress.early.add(call)
            progress.finish(call)
        return covered

    @property
    def seat_over_the_limit(self) -> int | None:
        """One whose wins in view need the floor only if they are added up, as they need not be."""
        progress, table = self._progress, self._progress.table
        won: Counter[int] = Counter()
        for wager in filter(progress.is_ready, self.stacks):
            won[wager.place] += wager.settlement.pay
        over = (seat for seat, pay in won.items() if pay > table.floor_above)
        return next(over, None) if table.asks(Procedure.FLOOR_CALL) else None

    def _floor_calls(self) -> list[CallTheFloor]:
        return [duty for duty in self._progress.undone if isinstance(duty, CallTheFloor)]

    def see_that_the_floor_is_here(self, wager: SettleWager) -> None:
        """If it is not, it is called for the trainee, and then covers all that one call would have."""
        call = next((call for call in self._floor_calls() if call.place == wager.place), None)
        if call and wager.settlement.needs_floor(wager.table) and self._progress.is_mine(call):
            slip, _, sentence, kind, _ = call.omission()
            marks = (Mark(call.group, call.skill, False, slip),)
            self._findings.charge(Verdict(marks, sentence, call.reason, kind=kind, duty=call, failed=[call]))
            self.call_the_floor()

    def _mark_the_order(self, wager: SettleWager, is_first_move: bool) -> None:
        if DutyGroup.ORDER not in self._progress.groups or wager in self.blamed:
            return
        if wager not in self._progress.late:
            if is_first_move and wager.table.asks(Procedure.SETTLING_ORDER):
                self._findings.say(Verdict((Mark(DutyGroup.ORDER, ORDER, True),), "", duty=wager))
        elif wager.sweep not in self._late_sweeps:
            self._late_sweeps.add(wager.sweep)
            self._charge_the_order(wager)

    def _charge_the_order(self, late: SettleWager) -> None:
        """The error is named for the first wager of its pass that was left behind, and the move that left it."""
        progress = self._progress
        left = (each for each in progress.open_wagers() if each in progress.late and each not in self.blamed)
        first = next(each for each in left if each.sweep == late.sweep)
        went_on = progress.moves[progress.late[first] - 1].done(progress.table).removesuffix(".")
        marks = (Mark(DutyGroup.ORDER, ORDER, False, first.slip_if_left),)
        headline = f"Out of order. {went_on} before you had settled {first.words}."
        self._findings.charge(Verdict(marks, headline, first.rule(first.table), kind=Kind.PROCEDURE, duty=first))

    def _note_mispay(self, wager: SettleWager, error: Error) -> None:
        self._mispays[wager] = error
        error.mispaid = sum(self.stacks[each].mispaid for each, its in self._mispays.items() if its is error)

    def _close(self, wager: SettleWager) -> None:
        self._progress.finish(wager)
        for call in self._floor_calls():
            at_its_seat = (each for each in self._progress.open_wagers() if each.place == call.place)
            if not any(each.settlement.needs_floor(each.table) for each in at_its_seat):
                self._progress.finish(call)
