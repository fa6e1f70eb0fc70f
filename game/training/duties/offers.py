"""Opening the wagers that are made after the first card."""

from collections.abc import Iterator

from game.rules import wagers
from game.rules.blackjack import BlackjackRound
from game.rules.steps import OpenBetting
from game.rules.table import Table
from game.rules.wagers import Opens
from game.training.duties.buttons import Aim, Button, Row
from game.training.duties.duty import Clause, Duty, Fault, Kind, Mistake, Point, SoFar, Stage
from game.training.duties.moves import Move, Verb
from game.training.slips import Slip

OPEN = Verb("open OFFER", "offer {offer}", "offered {offer}")


class _Offering(Duty):
    step, verbs, if_skipped = OpenBetting, (OPEN,), Kind.RULE
    slip = Slip.FORGOT_OFFER

    @classmethod
    def offered(cls, table: Table) -> list[str]:
        raise NotImplementedError

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return bool(cls.offered(table))

    @classmethod
    def is_due(cls, point: Point, step: OpenBetting) -> bool:
        return step.wager in cls.offered(point.round.table)

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        table = so_far.table
        if next((duty.move for duty in reversed(so_far.done) if duty.move), None) == move:
            return Fault(None, "That was already done.")
        rules = (each.rule(table) for each in _Offering.__subclasses__() if move.what in each.offered(table))
        return Fault(Kind.RULE, next(rules, "This table has no such wager."))

    def set_up(self, point: Point, step: OpenBetting) -> None:
        self.move, self._wager = OPEN(what=step.wager), step.wager
        self.banner = f"{wagers.title(step.wager)} has been offered"

    def mistakes(self) -> Iterator[Mistake]:
        yield Mistake(self.slip, None, f"You did not offer {wagers.title(self._wager)}.")


class OfferAttack(_Offering):
    heading = "Attacks"

    @classmethod
    def offered(cls, table: Table) -> list[str]:
        return [wager for wager in table.game.later_wagers if wagers.named(wager).opens is Opens.DURING_DEAL]

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield Clause(
            "Offer the Second Attack when each player has one card, and the Third after your up-card. "
            "Neither may be more than the First.",
            "attacks",
        )

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        def next_attack(aim: Aim) -> Move:
            return OPEN(what=wagers.THIRD_ATTACK if aim.round.dealer.cards else wagers.SECOND_ATTACK)

        yield Button("Offer attack", "a", Row.PROCEDURE, next_attack)


class OfferInsurance(_Offering):
    heading, slip = "Check", Slip.FORGOT_INSURANCE
    is_routine = False

    @classmethod
    def offered(cls, table: Table) -> list[str]:
        return [wager for wager in table.game.later_wagers if wagers.named(wager).opens is Opens.BEFORE_CHECK]

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        assert issubclass(table.game.round, BlackjackRound)
        yield Clause("With an ace up, offer insurance before you check.", "offering-insurance")
        yield Clause(f"It is at most {table.game.round.insurance_limit}.", "insurance")

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button("Insurance", "i", Row.PROCEDURE, OPEN(what=wagers.INSURANCE))

    def set_up(self, point: Point, step: OpenBetting) -> None:
        super().set_up(point, step)
        self.stage = Stage.CHECK


class OfferSideWager(_Offering):
    """A side wager that is bet once the cards are out, such as Bust Bonus."""

    heading = "Late bets"

    @classmethod
    def offered(cls, table: Table) -> list[str]:
        return list(table.opened_after_check)

    @classmethod
    def rule(cls, table: Table) -> str:
        titles = " and ".join(map(wagers.title, cls.offered(table)))
        return f"Offer {titles} once you cannot have blackjack, before anyone acts."

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        for place, wager in enumerate(cls.offered(table)):
            key = "" if place or OfferAttack.is_used(table) else "a"
            yield Button(f"Offer {wagers.title(wager)}", key, Row.PROCEDURE, OPEN(what=wager))

    def set_up(self, point: Point, step: OpenBetting) -> None:
        super().set_up(point, step)
        self.stage = Stage.PLAY
