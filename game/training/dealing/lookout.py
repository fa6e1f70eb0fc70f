"""Marking what the trainee does about the players' hands: catches, misses and false alarms.

A cheat never holds up the round, which would give it away. It lies on the felt until the floor puts it back.
"""

from game.training.dealing.progress import DutyProgress
from game.training.dealing.verdicts import Error, Findings, Mark, Verdict
from game.training.duties.cheats import MOVES_OF_GRACE, CatchACheat, LeaveItAlone, PlayersMove
from game.training.duties.deal import CARD
from game.training.duties.duty import Duty, Kind
from game.training.duties.floor import FLOOR
from game.training.duties.moves import GO_ON, Move
from game.training.slips import Slip


class Lookout:
    def __init__(self, progress: DutyProgress, findings: Findings) -> None:
        self._progress, self._findings = progress, findings
        self._moves = [duty for duty in progress.script if isinstance(duty, PlayersMove) and progress.is_mine(duty)]
        self._unjudged = [duty for duty in self._moves if isinstance(duty, LeaveItAlone) and duty in progress.undone]
        self._is_new = False
        """Whether a hand has come into view since the trainee's last move."""
        self.just_missed: dict[CatchACheat, Error] = {}
        """By the move in hand."""

    @property
    def _in_view(self) -> list[PlayersMove]:
        progress = self._progress
        return [duty for duty in self._moves if duty in progress.passed_over and duty in progress.undone]

    @property
    def _cheats(self) -> list[CatchACheat]:
        return [duty for duty in self._in_view if isinstance(duty, CatchACheat)]

    def let_by(self, duty: PlayersMove) -> None:
        """The round goes on past it. An honest move stays undone only where the automatic dealer would hide it."""
        progress = self._progress
        later = (each for each in progress.waiting if each.move and not each.is_optional)
        following = next((each for each in later if not isinstance(each, PlayersMove)), duty)
        progress.pass_over(duty)
        if not duty.move and progress.is_mine(following):
            progress.finish(duty)
        else:
            self._is_new = True

    def holds_up(self, duty: Duty) -> bool:
        """Whether the automatic dealer must leave this duty until the trainee has had a chance to call."""
        if duty.move is None or self._progress.is_mine(duty):
            return False
        return (self._is_new and not duty.is_optional) or any(each.is_too_late_at(duty.move) for each in self._cheats)

    def watch(self, move: Move) -> bool:
        """Before any move is marked. Returns whether nothing more is to be made of it."""
        if not self._moves:
            return False
        progress, self.just_missed, self._is_new = self._progress, {}, False
        for honest in self._in_view:
            if not honest.move:
                progress.finish(honest)
        if move.verb is FLOOR:
            return False
        for cheat in self._cheats:
            if cheat.is_taken_up_by(move) and not any(duty.is_done_by(move) for duty in progress.waiting[:1]):
                self._charge(cheat, f"{cheat.event_words}, and you dealt with the player yourself.", Kind.PROCEDURE)
                return True
            since = progress.moves[progress.passed_over[cheat] :]
            is_late = sum(each.verb is not CARD for each in since) > MOVES_OF_GRACE
            is_let_go = move.verb is GO_ON and not all(map(progress.is_mine, progress.waiting[:1]))
            if is_late or is_let_go or cheat.is_too_late_at(move):
                missed = cheat.omission()
                self.just_missed[cheat] = self._charge(cheat, missed.sentence, cheat.if_skipped, missed.slip)
        for duty in [duty for duty in self._unjudged if duty in progress.passed_over]:
            self._unjudged.remove(duty)
            self._findings.say(Verdict((Mark(duty.group, duty.skill, True),), "", duty=duty))
        late = (cheat.event for cheat in self.just_missed if cheat.is_on_an_empty_spot)
        return any((move.place, move.what) == (event.seat, event.wager) for event in late)

    def excuse_for(self, wager: Duty) -> Error | None:
        """The miss through which this wager lay wrong as the trainee settled it."""
        return next((error for cheat, error in self.just_missed.items() if wager.place in cheat.seats), None)

    def allow_for_a_skip(self) -> None:
        """After a move that ran past a cheat. A call just before it was for that cheat, so it is no second slip.

        If the move ran past the cheat's seat too, there was nothing to catch.
        """
        progress, findings = self._progress, self._findings
        for cheat in self._cheats:
            if progress.passed_over[cheat] == len(progress.moves) and progress.moves[-2:-1] == [FLOOR()]:
                findings.withdraw(len(progress.moves) - 1)
                progress.finish(cheat)
            elif any(
                each.move and each.index > cheat.index and cheat.is_too_late_at(each.move) for each in progress.done
            ):
                progress.finish(cheat)

    def catch(self) -> bool:
        """The floor is called. Returns whether a cheat was in view."""
        cheats = self._cheats
        for cheat in cheats:
            self._progress.finish(cheat)
            marks = (Mark(cheat.group, cheat.skill, True),)
            verdict = Verdict(marks, f"Caught. {cheat.event_words}.", cheat.reason, duty=cheat)
            self._findings.say(verdict)
            self._findings.catches.append(verdict)
        return bool(cheats)

    @property
    def _honest_in_view(self) -> list[LeaveItAlone]:
        progress = self._progress
        honest = (duty for duty in self._moves if isinstance(duty, LeaveItAlone) and duty in progress.passed_over)
        return [duty for duty in honest if duty.is_still_there(progress.done)]

    def allow_for_a_call(self) -> None:
        """The floor is called at no cost. An honest move in view was not left alone, so it earns nothing."""
        self._findings.uncounted.update(self._honest_in_view)
        self._unjudged = [duty for duty in self._unjudged if duty not in self._findings.uncounted]

    def charge_a_false_alarm(self) -> bool:
        """The floor is called for nothing. Returns whether an honest move was in view, which the error then names."""
        duty = next(iter(self._honest_in_view), None)
        if duty:
            self._unjudged = [each for each in self._unjudged if each is not duty]
            marks = (Mark(duty.group, duty.skill, False, Slip.FALSE_ALARM),)
            reason = f"{duty.reason} House practice is to leave that alone."
            headline = f"A false alarm. {duty.event_words}, which is no cheat."
            self._findings.charge(Verdict(marks, headline, reason, kind=Kind.PROCEDURE, duty=duty, failed=[duty]))
        return duty is not None

    def _charge(self, cheat: CatchACheat, headline: str, kind: Kind, slip: Slip | None = None) -> Error:
        self._progress.finish(cheat)
        self._findings.left_out.add(cheat)
        marks, working = (Mark(cheat.group, cheat.skill, False, slip),), f"The floor steps in. {cheat.put_back}"
        verdict = Verdict(marks, headline, cheat.reason, working, kind=kind, duty=cheat, failed=[cheat])
        return self._findings.charge(verdict)
