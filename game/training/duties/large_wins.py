"""A large prize: what is paid right away, and what by check."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from game.rules.job_parts import JobPart
from game.rules.large_win_events import WANTS_LESS_NOW
from game.rules.large_wins import LIMIT_TIMES, PAID_AT_ONCE, by_check
from game.rules.money import Cents, dollars
from game.rules.settlements import Settlement, Spot
from game.rules.steps import Settle
from game.rules.table import Table
from game.training.duties.buttons import Button, Row
from game.training.duties.duty import Clause, Duty, Fault, Kind, Mistake, Point, SoFar, no_move
from game.training.duties.moves import Move, Verb
from game.training.duties.props import Prop, Tag
from game.training.duties.with_a_wager import WithAWager, at_its_seat
from game.training.skills import job_skill
from game.training.slips import Slip

AT_ONCE = Verb(
    "now SEAT AMOUNT", "pay {amount} of {whose} prize right away", "paid {amount} of {whose} prize right away"
)
PART_NOW = "Pay now, rest by check"
"""Its button."""
_LEAST = dollars(PAID_AT_ONCE)
_FOR_JACKPOTS = "230-15-673 and 230-15-690"
CHECKS = Clause(
    f"A prize up to {_LEAST} is paid right away. Of a larger one, at least {_LEAST} is paid right away "
    "and the rest by check within 24 hours, unless the player asks for more of it by check.",
    law="230-15-186",
)
JACKPOTS = Clause("The same goes for a jackpot.", law=_FOR_JACKPOTS)
LIMITS = Clause(
    "A room may post an aggregate limit on what one deal pays on one kind of prize, to all players together. The top "
    f"odds must be {LIMIT_TIMES} to 1 or more, and the limit at least {LIMIT_TIMES} times the maximum wager.",
    law="230-15-490",
)
SHARING = Clause(
    "Winners share the limit in proportion to their wins, rounded down to the smallest chip.", "sharing-a-limit"
)
TAX_FORM = Clause("A large win may need a tax form. That is the floor's job.")


@dataclass(frozen=True)
class PaidNow(Tag):
    """It also tells the felt how much of that wager's prize to show in chips."""

    spot: Spot
    amount: Cents


def may_go_by_check(table: Table, settlement: Settlement) -> bool:
    return table.has(JobPart.LARGE_WINS) and by_check(settlement.pay) > 0


class PayPartAtOnce(WithAWager):
    """Any amount that the law allows is right. Each wager's win is a prize of its own."""

    job_part, verbs, if_skipped = JobPart.LARGE_WINS, (AT_ONCE,), Kind.RULE
    skill, counted_as = job_skill(JobPart.LARGE_WINS, "check"), "Now or by check, for each prize"

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield CHECKS
        if table.jackpots:
            yield JACKPOTS
        yield from (LIMITS, SHARING, TAX_FORM)

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button(PART_NOW, "n", Row.MORE, at_its_seat(AT_ONCE), takes_amount=True)

    @classmethod
    def is_due(cls, point: Point, step: Settle) -> bool:
        return by_check(step.due[0].pay) > 0

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        here = [duty for duty in (*so_far.done, *so_far.open_wagers(move.place or 0)) if duty.place == move.place]
        if prizes := [duty.prize for duty in here if isinstance(duty, cls)]:
            return no_move(f"That was done already for {' and '.join(prizes)}.")
        if not any(duty.settlement and duty.settlement.pay and so_far.is_ready(duty) for duty in here):
            return no_move(f"Seat {move.place} has no prize to pay.")
        if any(duty.settlement and duty.settlement.pay == move.amount for duty in here):
            return Fault(None, f"A prize up to {_LEAST} is all paid right away, so this step is not needed.")
        return Fault(Kind.RULE, f"No prize over {_LEAST} is due there. {CHECKS.cited}", Slip.WRONG_AT_ONCE)

    def set_up(self, point: Point, step: Settle) -> None:
        asked = (each for each in point.record.events if each.kind is WANTS_LESS_NOW and each.seat == self.place)
        self.wanted = next((event.amounts[0] for event in asked), 0)
        prize = self.players.pay
        check = by_check(prize, self.wanted or PAID_AT_ONCE)
        self.move, self._now = AT_ONCE(self.place, amount=prize - check), prize - check
        self._wager = self.table.title(self.players.wager)
        self.prize = f"seat {self.place}'s {self._wager} prize"
        self.title = f"Seat {self.place}: {dollars(prize - check)} now, {dollars(check)} by check"
        why = f"At least {_LEAST} of this {self._wager} prize is paid now, and the rest by check within 24 hours."
        if self.wanted:
            why = (
                f"The player wants only {dollars(self.wanted)} of this {self._wager} prize now, and the rest by check."
            )
        self.reason = (JACKPOTS if self.players.wager in self.table.sensors else CHECKS)._replace(text=why).cited

    @property
    def rest(self) -> Cents:
        """What goes by check."""
        return self.players.pay - self._now

    def is_meant_by(self, paid: Cents | None) -> bool:
        """Whether Pay with this amount is a try at it. Any other is a try at the whole prize."""
        return paid in (self._now, PAID_AT_ONCE)

    def is_done_by(self, move: Move) -> bool:
        least, most = (self.wanted, self.wanted) if self.wanted else (PAID_AT_ONCE, self.players.pay)
        return self.is_named_by(move) and least <= (move.amount or 0) <= most

    def to_do(self) -> str:
        return f"pay {dollars(self._now)} of {self.prize} right away"

    def did(self, move: Move) -> str:
        return f"You paid {dollars(move.amount or 0)} of {self.prize} right away."

    def take_note_of(self, move: Move) -> None:
        self._now = move.amount or 0

    def mistake_in(self, move: Move, fits_further_on: bool) -> Mistake | None:
        if not self.is_named_by(move) or self.is_done_by(move):
            return None
        cause = "That is too little." if (move.amount or 0) < PAID_AT_ONCE else "That is more than the prize."
        cause = f"The player asked for {dollars(self.wanted)} now." if self.wanted else cause
        return Mistake(Slip.WRONG_AT_ONCE, move, f"{self.did(move)} {cause}")

    def omission(self) -> Mistake:
        prize = f"seat {self.place}'s {dollars(self.players.pay)} {self._wager} prize"
        return Mistake(Slip.WRONG_AT_ONCE, None, f"You never said how much of {prize} is paid right away.")

    def props(self, done: Sequence[Duty]) -> Iterator[Prop]:
        if any(duty.ends_the_round for duty in done):
            return
        if self in done:
            words = f"{dollars(self._now)} now\n{dollars(self.rest)} by check" if self.rest else "All paid now"
            if self.goes_with not in done:  # the check would give the whole prize away
                words = f"{dollars(self._now)} now\nHow much in all?"
            yield PaidNow(self.place, f"{self._wager}\n{words}", Spot.of(self.players), self._now, name=self.prize)
            return
        if self.wanted:
            words = f"Wants {dollars(self.wanted)} now"
        elif self.goes_with in done:
            words = "How much now?"
        else:
            return
        yield Tag(self.place, f"{self._wager}\n{words}", name=self.prize, opens=Row.MORE)
