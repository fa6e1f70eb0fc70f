"""The parts that teach High Card Flush itself."""

from collections.abc import Iterator

from game.rules import wagers
from game.rules.money import EVEN_MONEY, odds_text
from game.rules.procedure import Procedure
from game.rules.settlements import Reason
from game.rules.table import Table
from game.training.duties.bets import CheckBets
from game.training.duties.clear import ClearFinishedHand, ClearLayout, ClearOpenSeats
from game.training.duties.close_bets import CallNoMoreBets
from game.training.duties.deal import DealOpeningCard
from game.training.duties.dice import RollTheDice
from game.training.duties.duty import Stage
from game.training.duties.flush import CallTheQualifier, SetOutFlush
from game.training.duties.raises import CheckTheRaise
from game.training.duties.settle import SettleFinishedHand, SettleShowdown
from game.training.duties.shuffle import ShuffleDeck
from game.training.duties.turn import TurnOwnCards, TurnSeatsCards
from game.training.lessons import controls
from game.training.lessons.parts import LessonScene, Part, from_the_right, opening_steps, rules, settling
from game.training.lessons.rounds import Player, staged

_RAISES = (wagers.RAISE,)


def first_round(table: Table) -> Iterator[Part]:
    """One plain round, in four parts."""
    round = staged(
        table,
        "Kd 4c 8d 2s 5d Jh 7c",
        Player(3, "9s Ah 7s 2d 5s Qc 3s", bets=_RAISES),
        Player(2, "Kh Td 6h 9c 3h 8c Js", bets=_RAISES),
        Player(4, "9h 4h Qs 6s 7d 3d 2c"),
        seed=1,
    )
    yield Part(
        "deal",
        "Start a round",
        [controls.THE_GUIDE, rules(CallNoMoreBets, ShuffleDeck), rules(RollTheDice, DealOpeningCard, ClearOpenSeats)],
        [round.cut(CheckBets, lambda duty: duty.stage is Stage.DEAL)],
    )
    yield Part(
        "fold",
        "A fold",
        [rules(SettleFinishedHand, ClearFinishedHand), "A seat with no Raise has folded.", controls.POINTING],
        [round.cut(SettleFinishedHand, ClearFinishedHand)],
    )
    yield Part(
        "own-flush",
        "Your flush",
        ["A hand is just its best flush.", rules(TurnOwnCards, SetOutFlush), rules(CallTheQualifier)],
        [round.cut(TurnOwnCards, CallTheQualifier)],
    )
    yield Part(
        "showdown",
        "The longer flush wins",
        [
            rules(TurnSeatsCards, SettleShowdown, ClearLayout),
            "The longer flush wins, or the higher one if they are the same length. "
            f"A winner's Raise and Ante are each paid {odds_text(EVEN_MONEY)}, so size in: "
            "match each stack with the same chips.",
            controls.SETTING,
        ],
        [round.cut(TurnSeatsCards, ClearLayout)],
    )


def hands(table: Table) -> Iterator[Part]:
    tie = staged(table, "Qs 4h Ts 8h 6s 3d 2c", Player(3, "Qd 5c Td 9h 6d 2s 7c", bets=_RAISES))
    yield Part(
        "tie",
        "Flushes of the same length",
        [
            "Compare the highest cards, then the next, and so on. Suits have no rank.",
            f"{tie.why(Reason.TIE)} Push the Raise and the Ante.",
        ],
        [tie.cut(TurnSeatsCards, settling())],
    )
    short = staged(table, "8c As 6c Kh 3c Qd 4d", Player(3, "Jh 9s 7h 5s 2h Td 2c", bets=_RAISES))
    yield Part(
        "qualifier",
        "When you do not qualify",
        [
            rules(CallTheQualifier),
            "If you fall short, no hands are compared. Push every Raise, and pay every Ante that is still in.",
        ],
        [short.cut(SetOutFlush, settling())],
    )
    raises = staged(
        table,
        "Qs Ts 6s 4s 8h 3d 2c",
        Player(3, "Ah 5d 9h 7s 6h Jd 2h", bets=_RAISES, minimums=1, overbets=wagers.RAISE),
        Player(4, "Kc 5h Jc 8c 9d 6c 3c", bets=_RAISES, minimums=1),
    )
    yield Part(
        "raise",
        "Check each raise",
        [
            rules(CheckTheRaise),
            "You cannot tell until you turn the hand, so check it then, before you settle. To cut a raise back, type "
            "the most that is allowed and press Cut back.",
        ],
        [raises.cut(TurnSeatsCards, CheckTheRaise)],
    )


def last_round(table: Table, bets: tuple[list[str], list[str]]) -> LessonScene:
    return staged(
        table,
        "Ac 9h Kc 2h 7c 8s Td",
        Player(3, "4d 2s 5d 9s 6d Jh 3c", bets=bets[0]),
        Player(4, "Qh 4s Th Js 6h 8d 3h", bets=[*bets[1], *_RAISES]),
    )


def order(table: Table) -> list[str]:
    """A round in outline."""
    asked = {"turn": True, "set": table.asks(Procedure.SET_FLUSH), "call": table.asks(Procedure.CALL_QUALIFIER)}
    own_hand = " and ".join(", ".join(verb for verb in asked if asked[verb]).rsplit(", ", 1))
    return [
        *opening_steps(table),
        "shuffle" if table.asks(Procedure.SHUFFLE) else "",
        "roll the dice" if table.is_dealt_by_dice else "",
        "deal",
        "take the folds",
        f"{own_hand} your hand",
        f"turn and settle each seat {from_the_right(table)}",
        "clear",
    ]
