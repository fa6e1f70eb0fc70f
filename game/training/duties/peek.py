"""Checking the hole card for a blackjack."""

from collections.abc import Iterator

from game.rules.cards import TEN
from game.rules.steps import Peek
from game.rules.table import Table
from game.training.duties.duty import Clause, Duty, Kind, Mistake, Point, Stage
from game.training.duties.moves import Move, Verb
from game.training.slips import Slip

PEEK = Verb("peek", "check for blackjack", "checked for blackjack")


class CheckForBlackjack(Duty):
    step, label, key, heading = Peek, "Check", "k", "Check"
    verbs = (PEEK,)
    if_skipped, shows_cards = Kind.RULE, True

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_blackjack

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        ten = "ten-value" if any(card.rank == TEN for card in table.game.deck) else "face"
        words = f"With an ace or a {ten} card up, check the hole card for blackjack before anyone acts."
        yield Clause(words, "checking-for-blackjack")

    def set_up(self, point: Point, step: Peek) -> None:
        self.stage = Stage.CHECK

    def mistakes(self) -> Iterator[Mistake]:
        yield Mistake(Slip.FORGOT_CHECK, None, "You did not check for blackjack.")

    def allows_afterwards(self, move: Move) -> bool | None:
        return True if move == self.move else None
