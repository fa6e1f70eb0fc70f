"""The marker: moves in, errors out. One slip is one error, and the table is always put right."""

from collections.abc import Sequence, Set
from dataclasses import dataclass
from typing import NamedTuple

from game.rules.duty_groups import EVERY_DUTY, DutyGroup
from game.rules.money import dollars
from game.rules.round_records import Replay, RoundRecord
from game.rules.words import capitalised
from game.training.dealing.lookout import Lookout
from game.training.dealing.move_text import parse_move
from game.training.dealing.payouts import Payouts
from game.training.dealing.progress import DutyProgress
from game.training.dealing.script import script_of
from game.training.dealing.verdicts import Error, Findings, Mark, Verdict
from game.training.duties.bets import REFUSE
from game.training.duties.cash import CountItIn, asking_for_color
from game.training.duties.cheats import PlayersMove
from game.training.duties.clear import CLEAR
from game.training.duties.deal import GiveCard
from game.training.duties.duty import Duty, Fault, Kind, Mistake, Stage
from game.training.duties.floor import FLOOR, CallTheFloor
from game.training.duties.job_duty import EventDuty, JobDuty
from game.training.duties.large_wins import AT_ONCE, PayPartAtOnce
from game.training.duties.misdeals import StopForAMisdeal
from game.training.duties.moves import GO_ON, Move
from game.training.duties.peek import CheckForBlackjack
from game.training.duties.raises import CheckTheRaise
from game.training.duties.registry import duties_at, verbs_asked
from game.training.duties.settle import SettleWager
from game.training.duties.tokes import SettleToke
from game.training.skills import RUNNING
from game.training.slips import Slip

_JUST_MADE = 3
"""For how many moves a trainee may still be calling the floor to a slip of their own."""
_GOOD_DEAL = Fault(
    Kind.PROCEDURE,
    "That is a false alarm: the deal was right, and nothing else needs the floor. By house practice you go on.",
    Slip.FALSE_ALARM,
)


@dataclass
class _Owed:
    """A duty that was done for the trainee, who may still make its move."""

    duty: Duty
    moves_left: int
    is_likely: bool = False
    """Whether a key may just have been pressed twice, so that the trainee never meant to skip it."""


class _Doubt(NamedTuple):
    """The last move was wrong, and may have been meant for any duty up to `reach`. The next move will show."""

    error: Error
    move: Move
    reach: int


class Marker:
    """
    >>> from game.tables.library import Library
    >>> from game.tables.round_files import parse_round
    >>> record = parse_round('''
    ...     table: {game: triple-luck}
    ...     dealer: 9c 9d
    ...     seats: [{bets: {blackjack: 30}, cards: As Kh}]
    ...     duties: [payouts]
    ...     dealt: [size 1 blackjack]''', Library())
    >>> [(error.kind.value, error.mispaid) for error in Marker.of(record).findings.errors]
    [('money', -1500)]
    """

    def __init__(
        self, script: Sequence[Duty], groups: Set[DutyGroup] = EVERY_DUTY, start: int = 0, stop: int | None = None
    ) -> None:
        """`groups` are the trainee's duties. With `start`, marking begins at that duty of the script.

        With `stop`, the automatic dealer goes no further than that one.
        """
        self._stop = len(script) if stop is None else stop
        self.progress = DutyProgress(script, groups, start)
        self.findings = Findings()
        self.payouts = Payouts(self.progress, self.findings)
        self._lookout = Lookout(self.progress, self.findings)
        self._verbs = verbs_asked(self.progress.table, groups) | {FLOOR, CLEAR, GO_ON}
        self._owed: list[_Owed] = []
        self._doubt: _Doubt | None = None
        self._made_too_soon: list[Move] = []
        """Moves that were charged, and that a later duty calls for. Leaving that one out is no second slip."""
        self._implied: list[Duty] = []
        """Duties with nothing to do that the round has gone past, and that the next move bears out or not."""
        if not start or stop is not None or any(isinstance(duty, PlayersMove) for duty in script[start : start + 1]):
            self._let_the_round_go_on()

    @classmethod
    def of(cls, record: RoundRecord) -> "Marker":
        """A recorded round, with its moves marked. Raises FeltworkError for one that cannot be read."""
        moves = list(map(parse_move, record.dealt))
        marker = cls(script_of(Replay(record)), record.groups)
        for move in moves:
            marker.make(move)
        return marker

    @property
    def is_cleared(self) -> bool:
        return not self.progress.undone

    @property
    def is_finished(self) -> bool:
        """Whether the trainee has nothing left to do."""
        return not any(map(self.progress.is_required, self.progress.undone))

    @property
    def faultless_moves(self) -> list[Move]:
        script = self.progress.script
        faultless = Marker(script, self.progress.groups)
        for duty in script:
            if duty.move and duty in faultless.progress.undone and (self.progress.is_mine(duty) or duty.ends_the_round):
                faultless.make(duty.move)
        return faultless.progress.moves

    def make(self, move: Move) -> list[Verdict]:
        """Mark a move, and go on as far as the trainee's next duty. Returns all that there is to say of it."""
        self.progress.moves.append(move)
        self.findings.by_move.append([])
        is_layout_clear = self.progress.clearing in self.progress.done
        if self.is_cleared or (is_layout_clear and move.verb is CLEAR):
            self.findings.remark(move.done(self.progress.table), "The round was over by then.")
        elif move.verb not in self._verbs:
            self.findings.remark(move.done(self.progress.table), "That is not one of your duties in this round.")
        elif self._lookout.watch(move):
            pass
        elif move.verb is FLOOR:
            self._call_the_floor(move)
            if all(verdict.is_remark for verdict in self.findings.by_move[-1]):
                self._lookout.allow_for_a_call()
        elif is_layout_clear and not any(issubclass(kind, JobDuty) for kind in self._judges(move)):
            self._go_on_to_the_next_round()
        elif wager := self.payouts.wager_named_by(move):
            self._settle(wager, move)
        else:
            self._run_the_round(move)
        self._lookout.allow_for_a_skip()
        self._let_the_round_go_on()
        return self.findings.by_move[-1]

    # What a move means

    def _run_the_round(self, move: Move) -> None:
        target = self._duty_that_fits(move)
        if target and (self._is_early(target) or not self._left_out(target)) and not self._makes_up_for(move, target):
            self._honor(target, move)
        elif (request := asking_for_color(self.progress)) and move == REFUSE(request.place):
            self.findings.say(Verdict((Mark(request.group, "", True),), request.did(move), request.reason))
        elif self._is_late_or_repeated(move, target):
            return
        elif target and self._is_in_doubt(target):
            self._honor(target, move)
        elif tried := self._duty_tried(move, target):
            self._charge_mistake(move, *tried, target)
        elif target and self._is_within_reach(target):
            self._honor(target, move)
        else:
            judge = self._judge_of(move)
            fault = judge.stray(move, self.progress) if judge else Fault(None, "")
            if fault.kind and (overlooked := self._overlooked):
                self._charge_omission(overlooked, overlooked[-1])
                for duty in overlooked:
                    self._do_for_the_trainee(duty)
            else:
                self._charge_stray(move, fault, target, judge)

    def _judge_of(self, move: Move) -> type[Duty] | None:
        """A move that is the trainee's only on the floor's ruling, such as a burn, is judged as one."""
        judges = self._judges(move)
        asked = [kind for kind in judges if kind.is_asked_of(self.progress.groups)]
        return next(iter(asked if asked and asked[0].needs_a_look else judges), None)

    @property
    def _overlooked(self) -> list[Duty]:
        """A misdeal in view, with its ruling. A wrong move there, such as a total with the extra card, comes of it."""
        due = self.progress.next_required
        if due and due.needs_a_look and due.move == FLOOR() and self.progress.is_in_view(due):
            return [duty for duty in self.progress.waiting if duty.part is due.part]
        return []

    def _settle(self, wager: SettleWager, move: Move) -> None:
        prize = self.payouts.prize_paid_in_part(wager, move)
        if prize and (self._is_early(prize) or self._is_within_reach(prize)):
            self._pay_part_now(prize, AT_ONCE(prize.place, amount=move.amount))
        elif not self.payouts.is_open_to(wager, move):
            self.payouts.settle_again(wager, move)
        elif self._is_early(wager) or self._is_within_reach(wager) or self._bears_out_the_doubt(wager, move):
            left_out = self._left_out(wager)
            unseen = (GiveCard, CheckForBlackjack) if wager.settlement.lines else GiveCard
            changes_it = any(isinstance(duty, unseen) or duty.group is DutyGroup.BETS for duty in left_out)
            changes_it |= any(duty.needs_a_look for duty in left_out)
            error = self._go_to(wager)
            self.payouts.settle(wager, move, self._lookout.excuse_for(wager) or (error if changes_it else None))
        else:
            reason = f"The cards in view do not decide that wager yet, so it stays where it is. {wager.why_it_waits}"
            self._charge_stray(move, Fault(Kind.PROCEDURE, reason.strip(), Slip.TOO_EARLY, wager), wager)

    def _pay_part_now(self, prize: PayPartAtOnce, move: Move) -> None:
        if mistake := prize.mistake_in(move, False):
            self._charge_mistake(move, prize, mistake, None)
        else:
            self._honor(prize, move)
        assert isinstance(prize.goes_with, SettleWager)
        self.payouts.see_that_the_floor_is_here(prize.goes_with)

    def _call_the_floor(self, move: Move) -> None:
        """It answers whatever in view needs the floor. With nothing, the duty that minds it most judges it."""
        progress = self.progress
        is_caught = self._lookout.catch()
        mine = (duty for duty in progress.undone if progress.is_mine(duty) and not isinstance(duty, PlayersMove))
        stops = (duty for duty in mine if duty.must_be_seen)
        if stop := next((duty for duty in stops if duty.is_done_by(move) and progress.is_in_view(duty)), None):
            self._honor(stop, move)
            self.payouts.call_the_floor()
        elif covered := self.payouts.call_the_floor():
            marks = (Mark(covered[0].group, covered[0].skill, True),)
            self.findings.say(Verdict(marks, "The floor is here", "The cards are confirmed.", duty=covered[0]))
        elif is_caught:
            return
        elif tried := self._floor_in_place_of(move):
            self._charge_mistake(move, *tried, None)
        elif any(duty.move == move for duty in progress.done) or self._has_a_grave_error:
            self.findings.remark("The floor is here.")
        elif seat := self.payouts.seat_over_the_limit:
            wins = f"Seat {seat} wins over {dollars(progress.table.floor_above)} in all"
            self.findings.remark("The floor is here.", f"{wins}, but that limit is for each wager. No call was needed.")
        elif request := asking_for_color(progress):
            self.findings.remark("The floor is here.", request.reason)
        elif DutyGroup.CHEATS in progress.groups and self._may_need_the_floor:
            self.findings.remark("The floor is here.", f"{'The deal was right. ' * self._is_just_dealt}Nobody cheated.")
        elif not self._lookout.charge_a_false_alarm():
            asked = [kind for kind in self._judges(move) if kind.is_asked_of(progress.groups)]
            judge = next((kind for kind in asked if kind.stray(move, progress).kind), CallTheFloor)
            fault = judge.stray(move, progress)
            if self._is_just_dealt:
                judge, fault = StopForAMisdeal, _GOOD_DEAL
            self._charge_stray(move, fault, None, judge)
            self._doubt = None  # it was no try at the next duty

    @property
    def _is_just_dealt(self) -> bool:
        """Whether the first cards were dealt for a trainee who looks for misdeals, and nothing has been done since."""
        progress = self.progress
        made = (duty for duty in reversed(progress.done) if duty.is_done_for_you or progress.is_required(duty))
        last = next(made, None)
        return last is not None and last.is_done_for_you and StopForAMisdeal.is_asked_of(progress.groups)

    def _floor_in_place_of(self, move: Move) -> tuple[Duty, Mistake] | None:
        """The duty at hand, if calling the floor is one of its own mistakes."""
        due = self.progress.next_required
        mistake = next((each for each in due.mistakes() if each.move == move), None) if due else None
        return (due, mistake) if due and mistake else None

    @property
    def _may_need_the_floor(self) -> bool:
        """Whether a call could fairly be for something other than a cheat, so that it is no false alarm."""
        progress, errors = self.progress, self.findings.errors
        due = progress.next_required
        is_after_a_slip = bool(errors) and len(progress.moves) - errors[-1].move <= _JUST_MADE
        is_job = isinstance(due, JobDuty) and not isinstance(due, PlayersMove)
        is_odd = due is not None and (
            is_job or (due.move is not None and due.move.verb in (REFUSE, *CheckTheRaise.verbs))
        )
        has_begun = any(
            duty.shows_cards or isinstance(duty, PlayersMove) for duty in (*progress.done, *progress.passed_over)
        )
        is_about_the_last_round = len(progress.moves) == 1 and not has_begun
        return is_after_a_slip or (is_odd and due is not None and progress.is_in_view(due)) or is_about_the_last_round

    def _judges(self, move: Move) -> list[type[Duty]]:
        return [kind for kind in duties_at(self.progress.table) if move.verb in kind.verbs]

    def _go_on_to_the_next_round(self) -> None:
        """The layout is clear, so a move of the game itself leaves out all that was still to do."""
        progress = self.progress
        if left_out := list(filter(progress.is_required, progress.undone)):
            self._charge_omission(left_out, left_out[-1])
        for duty in list(progress.undone):
            progress.finish(duty)

    @property
    def _has_a_grave_error(self) -> bool:
        return any(error.kind is not Kind.PROCEDURE for error in self.findings.errors)

    def _duty_that_fits(self, move: Move) -> Duty | None:
        progress = self.progress
        if move.verb is GO_ON:
            return next((duty for duty in progress.waiting if not progress.is_mine(duty)), None)
        mine = (duty for duty in progress.undone if progress.is_mine(duty) or move.verb is CLEAR)
        fitting = (duty for duty in mine if duty.is_done_by(move))
        return next((duty for duty in fitting if not duty.must_be_seen or progress.is_in_view(duty)), None)

    def _left_out(self, target: Duty) -> list[Duty]:
        if not self._made_too_soon:
            return self.progress.skipped_by(target)
        made = list(self._made_too_soon)
        left_out = []
        for duty in self.progress.skipped_by(target):
            if credit := next((move for move in made if duty.is_done_by(move)), None):
                made.remove(credit)
            else:
                left_out.append(duty)
        return left_out

    def _is_early(self, target: Duty) -> bool:
        """Such as a blackjack that is paid at once, before play has reached its seat."""
        if not (target.may_come_early and self.progress.is_ready(target)):
            return False
        return any(duty.place != target.place for duty in self.progress.skipped_by(target))

    def _is_within_reach(self, target: Duty) -> bool:
        """A little further on: past one card or one turn at most, whatever plain steps go with it."""
        progress = self.progress
        if self._is_doubled:
            return sum(progress.is_required(duty) for duty in progress.waiting if duty.index < target.index) <= 1
        return len({duty.part for duty in self._left_out(target)} - {None, target.part}) <= 1

    @property
    def _is_doubled(self) -> bool:
        """Whether the move is the last one over again, as when a key is pressed twice."""
        moves = self.progress.moves
        return len(moves) > 1 and moves[-1] == moves[-2]

    def _is_in_doubt(self, target: Duty) -> bool:
        doubt = self._doubt
        return doubt is not None and all(duty.index <= doubt.reach for duty in self._left_out(target))

    def _bears_out_the_doubt(self, wager: SettleWager, move: Move) -> bool:
        """The same early move over again does not, or a slip of the hand would play out the whole table."""
        return self._doubt is not None and self._doubt.move != move and self._is_in_doubt(wager)

    def _makes_up_for(self, move: Move, target: Duty) -> bool:
        """Whether it is likelier to be a skipped move, made late, than the later one that it also fits."""
        owed = [each for each in self._owed if each.duty.is_done_by(move)]
        if not owed:
            return False
        due = self.progress.next_required
        return (due is not None and due.index < target.index) or any(each.is_likely for each in owed)

    def _is_late_or_repeated(self, move: Move, target: Duty | None) -> bool:
        if owed := next((each for each in self._owed if each.duty.is_done_by(move)), None):
            self._owed.remove(owed)
            if target and self._is_within_reach(target):  # it could be either, so neither is missed later
                self._made_too_soon.append(move)
            return True
        progress = self.progress
        paused_at = [duty for duty in progress.waiting[:1] if duty.move is None]
        behind = reversed((*progress.done, *paused_at))
        last = next((duty for duty in behind if duty.allows_afterwards(move) is not None), None)
        if last is None or not last.allows_afterwards(move):
            return False
        calls = [duty for duty in progress.undone if duty.is_call_of(last.reading) and progress.is_mine(duty)]
        if calls and not calls[0].is_done_by(move):
            return False
        if calls or (target and self._is_within_reach(target)):
            self._made_too_soon.append(move)
        if not calls and last.is_done_by(move):
            self.findings.remark(move.done(progress.table), "That was already done.")
        return True

    def _duty_tried(self, move: Move, target: Duty | None) -> tuple[Duty, Mistake] | None:
        """The duty at hand that the move is a wrong try at."""
        progress, fits = self.progress, target is not None and self._is_within_reach(target)
        at_hand = [duty for duty in progress.undone if duty.is_named_by(move) and progress.is_ready(duty)]
        last = progress.script[-1]
        to_do = [*self._left_out(last), *([] if last.ends_the_round else [last])]
        needs_an_unseen_card = target is not None and any(duty.shows_cards for duty in self._left_out(target))
        for duty in filter(progress.is_mine, progress.waiting):
            if duty is target and needs_an_unseen_card:
                break
            if progress.is_required(duty) and not duty.stays_for(progress.clearing) and duty not in to_do:
                continue
            is_in_view = duty.needs is None or progress.is_ready(duty) or not progress.is_mine(duty.needs)
            if is_in_view and (duty.move or not fits):
                at_hand.append(duty)
            if duty in to_do and (duty.part is not None or not needs_an_unseen_card):
                break
        if move.amount is not None:  # it names its duty, even past a move that was left out
            named = (duty for duty in progress.waiting if isinstance(duty, EventDuty) and move.verb in duty.verbs)
            at_hand += [duty for duty in named if progress.is_mine(duty) and progress.is_in_view(duty)][:1]
        for duty in (*at_hand, *([] if fits else reversed(self._implied))):
            if mistake := duty.mistake_in(move, fits and target is not None and target.part != duty.part):
                return duty, mistake
        return None

    # What comes of it

    def _honor(self, duty: Duty, move: Move) -> None:
        error = self._go_to(duty)
        if duty.ends_the_round:
            self._clear_what_is_left(duty)
        if not error and (fault := duty.objection(self.progress)):
            self._charge_stray(move, fault, None)
            return
        if self.progress.is_mine(duty):
            marks = (Mark(duty.group, duty.skill, True),)
            self.findings.say(Verdict(marks, duty.did(move) + self.payouts.left_after(duty), duty.reason, duty=duty))
        duty.take_note_of(move)
        self.progress.finish(duty)
        if error:  # it may have been a wrong key for the duty before, or the last key pressed twice
            self._owed.append(_Owed(duty, duty.owed_for if self._is_doubled else 1))
            for each in self._owed:
                each.is_likely = self._is_doubled

    def _clear_what_is_left(self, clearing: Duty) -> None:
        """A hand that was never turned is an error of its own only where no wager is left to be charged for it."""
        progress = self.progress
        unseen = [duty for duty in progress.before(clearing) if duty.shows_cards and progress.is_required(duty)]
        if unseen := [duty for duty in unseen if not progress.open_wagers(duty.place)]:
            self._charge_omission(unseen, clearing)
        if self.findings.errors or progress.open_wagers():
            self.findings.left_out.update(filter(progress.is_required, progress.before(clearing)))
        self.payouts.clear()
        for left in progress.before(clearing):
            progress.finish(left)

    def _go_to(self, target: Duty) -> Error | None:
        """Bring the table up to a duty. Whatever that leaves out is one error, which is returned."""
        progress, is_early = self.progress, self._is_early(target)
        left_out = [] if is_early else self._left_out(target)
        error = self._charge_omission(left_out, target) if left_out else None
        skips_a_turn = any(duty.part for duty in left_out) and len(left_out) > 1
        at_risk = progress.open_wagers() if error else []
        rushed = [wager for wager in at_risk if skips_a_turn or not progress.is_ready(wager)]
        for each in () if target.settlement else self._owed:
            each.moves_left -= 1
        self._owed = [each for each in self._owed if each.moves_left > 0]
        count = len(progress.done)
        for duty in progress.before(target):
            if progress.is_mine(duty) and duty.move and duty.stays_for(target):
                self._pass_over(duty, target, is_early)
                if error and duty in rushed and progress.passed_over.get(duty) == len(progress.moves):
                    self.payouts.blamed.setdefault(duty, error)
            elif not is_early:
                if duty.ends_the_round:
                    self._clear_what_is_left(duty)
                self._do_for_the_trainee(duty)
        if is_early:
            self._come_early(target)
        if isinstance(target, GiveCard):  # from here on, a shuffle or a burn would change the cards
            self._owed = [each for each in self._owed if not progress.is_formality(each.duty)]
        if progress.moves[-2:-1] == [FLOOR()] and len(progress.done) > count and self.payouts.call_the_floor():
            self.findings.withdraw(len(progress.moves) - 1)  # it was called for what has just come into view
        for duty in () if error else self._implied:  # what was swept past with a slip earns no credit
            self.findings.say(Verdict((Mark(duty.group, duty.skill, True),), "", duty=duty))
        self._implied, self._doubt = [], None
        return error

    def _pass_over(self, duty: Duty, target: Duty, is_early: bool) -> None:
        if is_early and duty.stage >= target.stage:
            return
        if duty.is_passed_by(target):
            self.progress.pass_over(duty)
            if duty.is_late_after(target):
                self.progress.late.setdefault(duty, len(self.progress.moves))
        elif target.shows_cards and isinstance(duty, SettleWager) and not any(self.findings.by_move[-1]):
            reason = "The rules of this game allow it. The usual way is to settle the side wagers first."
            self.findings.remark("You checked your hole card before the side wagers.", reason, target)

    def _come_early(self, target: Duty) -> None:
        """A blackjack that is paid needs no call when play reaches it."""
        progress = self.progress
        progress.early.add(target)
        for duty in progress.before(target):
            if duty.may_come_early and duty.place == target.place and not duty.settlement:
                progress.early.add(duty)
                self._do_for_the_trainee(duty)

    def _do_for_the_trainee(self, duty: Duty) -> None:
        progress = self.progress
        progress.finish(duty)
        if progress.is_mine(duty) and duty.move is None:
            self._implied += [] if duty.settlement else [duty]
        elif credit := next((move for move in self._made_too_soon if duty.is_done_by(move)), None):
            self._made_too_soon.remove(credit)
        elif duty.is_done_for_you:  # a trainee may deal along out of habit
            self._owed.append(_Owed(duty, 1))
        elif duty.is_welcome_from(progress.groups) and not progress.is_required(duty):
            self._owed.append(_Owed(duty, len(progress.script)))
        elif progress.is_mine(duty):
            self._owed.append(_Owed(duty, duty.owed_for))

    def _let_the_round_go_on(self) -> None:
        """The automatic dealer does its duties, but waits where the trainee might have something to refuse or draw."""
        progress = self.progress
        for duty in progress.waiting:
            if duty.ends_the_round or duty.index >= self._stop:
                return
            if isinstance(duty, PlayersMove) and progress.is_mine(duty):
                self._lookout.let_by(duty)
                continue
            if self._lookout.holds_up(duty):
                return
            is_a_pause = duty.move is None and not duty.is_optional and not progress.is_mine(self._next_step(duty))
            if progress.is_required(duty) or (progress.is_mine(duty) and is_a_pause) or self._would_tell(duty):
                return
            if progress.is_mine(duty) and duty.move and duty.stays_for(progress.clearing):
                progress.pass_over(duty)
            else:
                self._do_for_the_trainee(duty)

    def _would_tell(self, duty: Duty) -> bool:
        """Whether closing the bets for the trainee would show that they are good. Their own next move does it."""
        progress = self.progress
        closes_the_bets = progress.is_formality(duty) and bool(duty.banner)
        if not closes_the_bets or DutyGroup.BETS not in progress.groups:
            return False
        following = self._next_step(duty)
        return progress.is_mine(following) and not following.needs_a_look

    def _next_step(self, duty: Duty) -> Duty:
        later = self.progress.script[duty.index + 1 :]
        return next((each for each in later if each.move and not self.progress.is_formality(each)), duty)

    # Errors

    def _charge_omission(self, left_out: Sequence[Duty], target: Duty) -> Error:
        self.findings.left_out.update(left_out)
        gravest = min(left_out, key=lambda duty: duty.if_skipped.rank)
        slip, _, sentence, *_ = gravest.omission()
        turn = [duty for duty in self.progress.script if duty.part == gravest.part and self.progress.is_required(duty)]
        is_a_turn = gravest.part and not isinstance(gravest, EventDuty)
        if is_a_turn and gravest.place and len(turn) > 1 and set(turn) <= set(left_out):
            sentence = f"You skipped seat {gravest.place}."
        elif sentence.startswith("You did not"):  # it may yet be done, too late
            went_on = self.progress.moves[-1].done(gravest.table).removeprefix("You ")
            sentence = f"{sentence.removesuffix('.')} before you {went_on}"
        done_for_you = "; ".join(duty.to_do() for duty in left_out if duty.move)
        working = f"Done for you, before your own move: {done_for_you}."
        marks = (Mark(gravest.group, gravest.skill, False, slip),)
        verdict = Verdict(marks, sentence, gravest.reason, working, None, gravest.if_skipped, left_out[0], left_out)
        error = self.findings.charge(verdict, self._doubt.error if self._doubt and self._is_in_doubt(target) else None)
        error.on_tokes -= sum(duty.toke.net for duty in left_out if isinstance(duty, SettleToke))
        return error

    def _charge_mistake(self, move: Move, duty: Duty, mistake: Mistake, meant: Duty | None) -> None:
        if mistake.kind is None:
            self.findings.remark(mistake.sentence, duty.reason, duty)
            return
        if duty in self._implied:
            self._implied.remove(duty)
        marks = (Mark(duty.group, duty.skill, False, mistake.slip, mistake.mispaid),)
        working = f"{'Done for you' if duty.move else 'Right'}: {duty.title}."
        verdict = Verdict(marks, mistake.sentence, duty.reason, working, None, mistake.kind, duty, [duty])
        of_its_part = (each for each in self.findings.errors if each.duty.part is duty.part)
        miscounts = (each for each in of_its_part if any(mark.mispaid for mark in each.verdict.marks))
        error = self.findings.charge(verdict, next(miscounts, None) if mistake.mispaid and duty.part else None)
        if isinstance(duty, SettleToke):
            error.on_tokes = duty.mispaid_by(move)
        elif not isinstance(duty, CountItIn):  # no money moves until the chips are cut
            error.mispaid = mistake.mispaid or error.mispaid
        if duty.move:
            self._go_to(duty)
            self._do_for_the_trainee(duty)
        self._keep_in_doubt(error, move, meant, duty.index)

    def _charge_stray(self, move: Move, fault: Fault, meant: Duty | None, judge: type[Duty] | None = None) -> None:
        progress = self.progress
        if fault.kind is None:
            if fault.reason:
                self.findings.remark(fault.headline or move.done(progress.table), fault.reason)
            return
        due = progress.next_required or progress.script[-1]
        is_a_mispay = fault.kind is Kind.MONEY and not (judge and judge.group is DutyGroup.TOKES)
        amount = (move.amount or 0) if is_a_mispay else 0
        at_hand = (*reversed(self._implied), *(duty for duty in progress.waiting if duty.index <= due.index))
        tried = next((duty for duty in at_hand if move.verb in duty.verbs and not duty.settlement), None)
        if tried in self._implied:
            self._implied.remove(tried)
        asked = (kind for kind in duties_at(progress.table) if kind.is_asked_of(progress.groups))
        its_group = next((kind.group for kind in asked if move.verb in kind.verbs), DutyGroup.PROCEDURE)
        group, skill = (tried.group, tried.skill) if tried else (its_group, RUNNING)
        if judge and issubclass(judge, JobDuty) and not tried:
            group, skill = judge.group, judge.skill
        marks = (Mark(group, skill, False, fault.slip, amount),)
        is_to_come = due in progress.waiting and (isinstance(due, PlayersMove) or not progress.is_in_view(due))
        is_told = progress.is_mine(due) and not (due.settlement or is_to_come)
        working = f"Due now: {capitalised(due.title)}." if is_told else ""
        did = move.done(progress.table)
        did = f"{did.removesuffix('.')} twice in a row." if self._is_doubled else did
        moment = progress.waiting[0] if is_to_come else due
        verdict = Verdict(marks, did, fault.reason, working, None, fault.kind, moment)
        is_again = self._doubt is not None and self._doubt.move == move
        earlier = (
            self._doubt.error if self._doubt and is_again else fault.wager and self.payouts.blamed.get(fault.wager)
        )
        error = self.findings.charge(verdict, earlier or None)
        error.mispaid += amount
        error.on_tokes += (move.amount or 0) if fault.kind is Kind.MONEY and not is_a_mispay else 0
        if fault.wager:
            self.payouts.blamed.setdefault(fault.wager, error)
        self._keep_in_doubt(error, move, None if is_again else meant, max(due.index, meant.index if meant else 0))

    def _keep_in_doubt(self, error: Error, move: Move, meant: Duty | None, reach: int) -> None:
        self._doubt = _Doubt(error, move, max(reach, meant.index) if meant else reach)
        if meant and meant.stage <= Stage.PLAY:
            self._made_too_soon.append(move)
