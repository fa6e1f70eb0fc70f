"""An answer as a result holds it: a few strings, from which it can be marked again."""

from collections.abc import Sequence
from typing import Any

from game.rules.errors import FeltworkError
from game.training.dealing.move_text import parse_move
from game.training.drills.catching import CatchQuestion
from game.training.drills.payouts import PayQuestion
from game.training.drills.questions import AmountQuestion, AnyQuestion, ChoiceQuestion, DutyQuestion, Figure
from game.training.drills.seats import SeatQuestion
from game.training.drills.stretches import StretchQuestion
from game.training.duties.floor import FLOOR
from game.training.duties.moves import Move
from game.training.duties.settle import OUTCOMES


class UnreadableAnswerError(FeltworkError):
    def __init__(self) -> None:
        super().__init__("That does not answer the question.")


def written(answer: Figure | Move | tuple[Move, ...] | int | None) -> tuple[str, ...]:
    if isinstance(answer, Figure):
        return (str(answer.amount),)
    if isinstance(answer, tuple):
        return tuple(map(str, answer))
    return () if answer is None else (str(answer),)


def read_answer(question: AnyQuestion, given: Sequence[str]) -> Any:
    """Raises FeltworkError."""
    match question:
        case CatchQuestion():
            return _number(given, len(question.acts)) if given else None
        case ChoiceQuestion():
            return _number(given, len(question.options))
        case AmountQuestion():
            return Figure(_number(given, 10**17))
        case DutyQuestion() if len(given) == 1:
            return parse_move(given[0])
        case StretchQuestion():
            return tuple(map(parse_move, given))
        case PayQuestion():
            return _settling(given, 1)
        case SeatQuestion():
            return _settling(given, len(question.parts))
    raise UnreadableAnswerError


def _number(given: Sequence[str], below: int) -> int:
    if len(given) != 1 or len(given[0]) > 17 or not given[0].isdecimal() or int(given[0]) >= below:
        raise UnreadableAnswerError
    return int(given[0])


def _settling(given: Sequence[str], wagers: int) -> tuple[Move, ...]:
    """A move for each wager, with any calls for the floor before them."""
    moves = tuple(map(parse_move, given))
    verbs = [move.verb for move in moves if move.verb is not FLOOR]
    if len(verbs) != wagers or moves[-1].verb is FLOOR or not all(verb in OUTCOMES for verb in verbs):
        raise UnreadableAnswerError
    return moves
