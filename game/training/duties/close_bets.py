"""Closing the betting."""

from game.rules.procedure import Procedure
from game.rules.steps import CloseBets
from game.rules.table import Table
from game.training.duties.duty import Duty
from game.training.duties.moves import Verb


class CallNoMoreBets(Duty):
    step, label, key, heading = CloseBets, "No more bets", "n", "Bets"
    verbs = (Verb("no more bets", 'call "no more bets"', 'called "no more bets"'),)
    if_stray, banner = None, "No more bets"
    point = Procedure.NO_MORE_BETS

    @classmethod
    def rule(cls, table: Table) -> str:
        first = "any card" if table.is_blackjack else "the shuffle"
        if not cls.is_asked_at(table):
            return f"The bets must be good before {first}. Closing them needs no call here."
        return f'When the bets are good, call "no more bets". That comes before {first}.'
