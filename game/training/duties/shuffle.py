"""Shuffling, and the burn that follows it."""

from game.rules.procedure import Procedure
from game.rules.steps import Burn, Shuffle
from game.rules.table import Table
from game.training.duties.duty import Duty, Fault, Kind, Point, SoFar
from game.training.duties.moves import Move, Verb

SHUFFLE = Verb("shuffle", "shuffle", "shuffled")
BURN = Verb("burn", "burn a card", "burned a card")


class ShuffleShoe(Duty):
    step, verbs, label, key, heading = Shuffle, (SHUFFLE,), "Shuffle", "m", "Shoe"
    point = Procedure.SHUFFLE

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_blackjack

    @classmethod
    def rule(cls, table: Table) -> str:
        if not cls.is_asked_at(table):
            return "The shoe is shuffled for you, when it is new and after the round in which the cut card comes out."
        return "Shuffle a new shoe. When the cut card comes out, finish that round and shuffle again."

    @classmethod
    def is_due(cls, point: Point, step: Shuffle) -> bool:
        return step.mid_round or not point.record.shuffled

    def set_up(self, point: Point, step: Shuffle) -> None:
        if step.mid_round:
            self.title, self.reason = "Shuffle the discards", "The shoe is empty. Cards on the felt stay out of it."

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        if any(duty.shows_cards and duty.move in so_far.moves for duty in so_far.done):
            return Fault(Kind.RULE, "A shuffle in the middle of a round changes the cards.")
        return Fault(None, "The cards are already shuffled.")


class ShuffleDeck(ShuffleShoe):
    heading = "Deal"

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return not table.is_blackjack

    @classmethod
    def rule(cls, table: Table) -> str:
        shuffle = "Shuffle for" if cls.is_asked_at(table) else "The deck is shuffled for you in"
        return f"{shuffle} every round, once the bets are closed."


class BurnCard(Duty):
    step, label, key, heading = Burn, "Burn", "z", "Shoe"
    verbs, point = (BURN,), Procedure.BURN

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_blackjack

    @classmethod
    def rule(cls, table: Table) -> str:
        burn = "burn one card" if cls.is_asked_at(table) else "one card is burned for you"
        return f"After that shuffle, {burn}: it goes to the discards unseen."

    @classmethod
    def is_due(cls, point: Point, step: Burn) -> bool:
        return not point.record.shuffled

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        if SHUFFLE() in so_far.moves[-2:]:
            return Fault(None, "No burn is needed now.")
        return Fault(Kind.RULE, "A card is burned only after a shuffle. Burning another changes the cards.")
