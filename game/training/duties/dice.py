"""Rolling the dice that choose where a High Card Flush deal starts."""

from collections.abc import Iterator

from game.rules.steps import RollDice
from game.rules.table import Table
from game.training.duties.duty import Clause, Duty, Kind
from game.training.duties.moves import Verb


class RollTheDice(Duty):
    step, label, key, heading = RollDice, "Roll the dice", "*", "Deal"
    verbs = (Verb("dice", "roll the dice", "rolled the dice"),)
    if_skipped = Kind.RULE

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_dealt_by_dice

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield Clause("After the shuffle, roll three dice. They choose who gets the first packet.", "dealing")
