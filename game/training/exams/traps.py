"""A table's traps: the payouts that a dealer gets wrong by doing what other tables have taught."""

from typing import NamedTuple

from game.rules import wagers
from game.rules.blackjack_rules import BlackjackRules
from game.rules.settlements import Reason
from game.rules.table import Table
from game.training.catalogue import endings_of
from game.training.drills.payouts import Paid, PayQuestion, Target, find_paid, pay_question
from game.training.drills.positions import NoQuestionError, Source
from game.training.duties.payout_mistakes import payout_mistakes
from game.training.slips import Slip

_TRIES = 20


class Trap(NamedTuple):
    name: str
    target: Target
    slip: Slip | None = None
    """A mistake that must give another figure than the right one, or the question would catch nobody."""


def traps_of(table: Table) -> list[Trap]:
    """The costliest habits first. A blackjack is one at 3 to 2 as well, since other tables pay it otherwise."""
    if table.is_blackjack:
        main, rules = table.game.round.main_wager, table.blackjack
        odds = f"{rules.blackjack_pays.numerator} to {rules.blackjack_pays.denominator}"
        habit = None if rules.blackjack_pays == BlackjackRules.blackjack_pays else Slip.THREE_TO_TWO
        traps = [
            Trap(f"a blackjack at {odds}", Target(main, Reason.BLACKJACK), habit),
            Trap("a dealer's 22", Target(main, Reason.DEALER_22)),
            Trap("two blackjacks", Target(main, Reason.BOTH_BLACKJACK)),
            Trap("an automatic 21", Target(main, Reason.TWENTY_ONE)),
            Trap("a Charlie", Target(main, Reason.CHARLIE)),
            Trap("suited insurance", Target(wagers.INSURANCE, Reason.INSURED_SUITED)),
            Trap("a surrender", Target(main, Reason.SURRENDER)),
        ]
    else:
        traps = [
            Trap("the Raise when the dealer does not qualify", Target(wagers.RAISE, Reason.NOT_QUALIFIED)),
            Trap("the Ante when the dealer does not qualify", Target(wagers.ANTE, Reason.NOT_QUALIFIED)),
            Trap("tied flushes", Target(wagers.RAISE, Reason.TIE)),
        ]
    endings = endings_of(table)
    return [trap for trap in traps if (trap.target.wager, trap.target.reason) in endings]


def trap_question(source: Source, trap: Trap) -> PayQuestion | None:
    """None where the table's own limits leave no such round."""
    try:
        for _ in range(_TRIES):
            paid = find_paid(source, trap.target)
            if trap.slip is None or _catches(paid, trap.slip):
                break
    except NoQuestionError:
        return None
    return pay_question(paid, source.stakes)


def _catches(paid: Paid, slip: Slip) -> bool:
    settlement = paid.settlement
    bets = paid.position.round().seats[settlement.seat].bets
    return any(mistake.slip is slip for mistake in payout_mistakes(paid.record.table, settlement, bets))
