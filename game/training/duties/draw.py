"""The dealer's own blackjack hand: draw or stand."""

from collections.abc import Iterator, Set

from game.rules.duty_groups import DutyGroup
from game.rules.round import Round
from game.rules.steps import Deal, DealerStands, Purpose
from game.rules.table import DEALER, Table
from game.rules.totals import dealer_draws
from game.training.duties.deal import CARD, GiveCard
from game.training.duties.duty import Clause, Duty, Mistake, Point
from game.training.duties.moves import Move
from game.training.duties.readings import CALL, Reading
from game.training.skills import Topic, skill_id
from game.training.slips import Slip


class Draw(GiveCard):
    heading, group, purposes = "Your hand", DutyGroup.DRAWING, (Purpose.DRAW,)
    doing_nothing = "Stand"

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_blackjack

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        rules = table.blackjack
        soft = "on soft 17" if rules.hits_soft_17 else "stand on every 17"
        yield Clause(f"You draw to 16 and {soft}.", "dealer_hits_soft_17")
        if rules.dealer_22_pushes:
            yield Clause("Your 22 pushes every hand still standing.", "dealer-22")
        call = ", then call your total" if table.call_totals else ""
        yield Clause(f"Draw only while a wager depends on it{call}.", "a-draw-that-decides-nothing")

    def set_up(self, point: Point, step: Deal) -> None:
        super().set_up(point, step)
        self.part, self.skill, self._held = ("turn", DEALER), _skill(point.round), _held(point.round)
        self.title, self.reason = "Draw a card", _why(point.round)
        self.is_routine = not _is_close(point.round)

    def mistakes(self) -> Iterator[Mistake]:
        slip = Slip.STOOD_ON_SOFT_17 if self._held == "soft 17" else None
        yield Mistake(slip, None, f"You stood on {self._held}.")

    def is_welcome_from(self, groups: Set[DutyGroup]) -> bool:
        return DutyGroup.DEALING in groups


class Stand(Duty):
    """There is nothing to do: calling the total, or settling, implies it."""

    step, heading, group = DealerStands, "Your hand", DutyGroup.DRAWING
    doing_nothing = "Stand"

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_blackjack

    def set_up(self, point: Point, step: DealerStands) -> None:
        hand = point.round.dealer.hands[0]
        self.place, self.part = DEALER, ("turn", DEALER)
        self.skill, self._held, self._total = _skill(point.round), _held(point.round), hand.total
        self._would_draw = dealer_draws(hand.total, hand.soft, self.table.blackjack.hits_soft_17)
        self.reading = Reading.plain(DEALER, hand.cards)
        self.title, self.reason = "Stand", _why(point.round)
        self.is_routine = not (step.needed and _is_close(point.round))
        if self._would_draw:
            self.reason = "No wager depends on your hand now, so house procedure draws no cards."

    def mistakes(self) -> Iterator[Mistake]:
        if self._would_draw:
            yield Mistake(None, CARD(DEALER), "No card is needed.", kind=None)
        else:
            yield Mistake(Slip.DREW_ON_17 if self._total <= 21 else None, CARD(DEALER), f"You drew on {self._held}.")

    def allows_afterwards(self, move: Move) -> bool | None:
        """A dealer who draws when nothing depends on it may call whatever that makes."""
        return True if self._would_draw and move.verb is CALL else super().allows_afterwards(move)


def _skill(round: Round) -> str:
    return skill_id(Topic.DRAW, "soft" if round.dealer.hands[0].soft else "hard")


def _is_close(round: Round) -> bool:
    hand = round.dealer.hands[0]
    return hand.soft or 15 <= hand.total <= 17


def _held(round: Round) -> str:
    hand = round.dealer.hands[0]
    return f"soft {hand.total}" if hand.soft else str(hand.total)


def _why(round: Round) -> str:
    hand, hits_soft_17, has = round.dealer.hands[0], round.table.blackjack.hits_soft_17, f"You have {_held(round)}"
    if (hand.total, hand.soft) == (17, True):
        return f"{has}, and this table {'hits' if hits_soft_17 else 'stands on'} soft 17."
    if hand.is_bust:
        return f"{has}, which is over 21, so you take no more cards."
    if hand.soft and hand.total > 17:
        return f"{has}. The dealer stands on 18 or more, soft or hard."
    return f"{has}. The dealer draws to 16 and stands on {'hard 17' if hits_soft_17 else '17'}."
