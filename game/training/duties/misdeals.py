"""Misdeals: stop, touch nothing and call the floor, and then carry out its ruling."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Self, assert_never

from game.rules.cards import Card, labels
from game.rules.job_parts import JobPart
from game.rules.misdeal_events import KIND_OF, event_of
from game.rules.misdeals import BURNED, WRONG_SIZES, Misdeal, Mishap
from game.rules.round import Round
from game.rules.steps import Deal, Purpose, PutRight, Step
from game.rules.table import Table
from game.rules.words import spelled
from game.training.duties.bets import REFUSE
from game.training.duties.buttons import POINT_AT_A_SEAT, Button, Row
from game.training.duties.deal import CARD, GiveCard
from game.training.duties.duty import Duty, Fault, Kind, Mistake, Point, SoFar, no_move
from game.training.duties.job_duty import EventDuty, StopForTheFloor
from game.training.duties.moves import Move, Verb
from game.training.duties.props import Area, Prop
from game.training.duties.settle import PUSH
from game.training.duties.shuffle import BURN
from game.training.skills import job_skill
from game.training.slips import Slip

USE_NEXT = Verb("use next", "keep the card as the next one", "kept the card as the next one")
OFFER_CARD = Verb("offer card", "offer the card to the next player", "offered the card to the next player")
RETURN_SEAT = Verb("return seat SEAT", "return {place}'s wagers", "returned {place}'s wagers")
RETURN_ALL = Verb("return all", "return every wager", "returned every wager")
RESET_SENSOR = Verb("reset sensor SEAT", "reset {place}'s sensor", "reset {place}'s sensor")
_RULINGS = (BURN, USE_NEXT, OFFER_CARD, RETURN_SEAT, RETURN_ALL, RESET_SENSOR, CARD)

CARDS, DRAW, HANDS, SENSORS = (job_skill(JobPart.MISDEALS, each) for each in ("cards", "draw", "hands", "sensors"))
SKILL_OF = {
    **dict.fromkeys((Mishap.FACE_UP, Mishap.UNSEEN, Mishap.SEEN, Mishap.TAKEN), CARDS),
    Mishap.OVERDRAWN: DRAW,
    **dict.fromkeys((Mishap.NO_CARDS, Mishap.ONE_CARD, *WRONG_SIZES), HANDS),
    **dict.fromkeys((Mishap.LIT_SENSOR, Mishap.DARK_SENSOR), SENSORS),
}
_STOP = "The misdeal itself is not your error. By house practice you stop, touch nothing and call the floor."


@dataclass(frozen=True)
class LooseCard(Prop):
    """A card that belongs to no hand."""

    card: Card | None
    """None is face down."""


class MisdealDuty(EventDuty):
    """It arises where the round stops for one of its `mishaps`."""

    job_part, events, needs_a_look = JobPart.MISDEALS, tuple(KIND_OF.values()), True
    step: ClassVar[type[Step]] = PutRight
    mishaps: ClassVar[Sequence[Mishap]] = tuple(Mishap)
    is_routine, counted_as = False, "Floor called and ruling followed"

    def __init__(self, point: Point, step: Any) -> None:
        assert point.round.misdealt
        self.misdeal: Misdeal = point.round.misdealt
        self.skill = SKILL_OF[self.misdeal.mishap]
        super().__init__(point, step)
        self.place = self.misdeal.seat or None

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return super().is_used(table) and not set(cls.mishaps).isdisjoint(mishaps_at(table))

    @classmethod
    def arising(cls, point: Point) -> Iterator[Self]:
        round, step = point.round, point.round.step
        if point.event or not round.misdealt or round.misdealt.mishap not in cls.mishaps:
            return
        if isinstance(step, cls.step) and cls.is_due(point, step):
            event = next((each for each in point.record.events if each.kind in cls.events), event_of(round.misdealt))
            yield cls(point._replace(event=event), step)


class StopForAMisdeal(MisdealDuty, StopForTheFloor):
    @classmethod
    def rule(cls, table: Table) -> str:
        return (
            "At a misdeal, stop, touch nothing and call the floor. The floor gives the ruling, and you carry it out. "
            "The misdeal itself is never counted against you."
        )

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        """Where there may be cheats too, it is one of their false alarms."""
        kind = None if so_far.table.has(JobPart.CHEATS) else Kind.PROCEDURE
        return Fault(kind, "Nothing is wrong with the deal, so by house practice you go on.")

    def set_up(self, point: Point, step: PutRight) -> None:
        misdeal, round = self.misdeal, point.round
        what, ruling = _in_words(misdeal, round)
        self.title, self.reason = "Misdeal: stop and call the floor", f"{what} {_STOP}"
        self.floor_says = f"Not your error. {ruling}"
        last_dealt = [duty.place for duty in point.earlier if duty.shows_cards and duty.place]
        self._beside = misdeal.seat or (last_dealt[-1] if last_dealt else next(iter(round.seats)))

    def omission(self) -> Mistake:
        return Mistake(Slip.MISSED_MISDEAL, None, "You did not call the floor.", Kind.PROCEDURE)

    def props(self, done: Sequence[Duty]) -> Iterator[Prop]:
        """The dealer's extra card, the hands and the sensors are shown where they always are."""
        mishap, card = self.misdeal.mishap, self.misdeal.card
        if SKILL_OF[mishap] != CARDS:
            return
        since = [duty for duty in done if duty.index > self.index]
        if not any(
            duty.shows_cards or (duty.part is self.event and duty.verbs[0] in (BURN, USE_NEXT)) for duty in since
        ):
            yield LooseCard(Area.SHOE if mishap is Mishap.FACE_UP else self._beside, card)


class CarryOutTheRuling(MisdealDuty):
    """A subclass names its verb, and its `label` and `key` in the More menu unless the move has a button already."""

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        verb = cls.verbs[0]
        if cls.key and "SEAT" in verb.form:
            yield Button(cls.label, cls.key, Row.MORE, lambda aim: verb(aim.seat) if aim.seat else POINT_AT_A_SEAT)
        elif cls.key:
            yield Button(cls.label, cls.key, Row.MORE, verb())

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        left = (duty for duty in so_far.script if isinstance(duty, MisdealDuty) and duty not in so_far.done)
        if not any(map(so_far.is_in_view, left)):
            return no_move("There is no misdeal on the table. That move is only for the floor's ruling on one.")
        return Fault(Kind.PROCEDURE, "By house practice you do that only on the floor's ruling.")

    def set_up(self, point: Point, step: Any) -> None:
        verb = self.verbs[0]
        self.move = verb(self.misdeal.seat) if verb in (RETURN_SEAT, RESET_SENSOR, CARD) else verb()
        self.reason = self._ruled(self.rule(self.table))

    def _ruled(self, rule: str) -> str:
        return f"The floor's ruling is to {self.to_do()}. By house practice, {rule[0].lower()}{rule[1:]}"

    def mistake_in(self, move: Move, fits_further_on: bool) -> Mistake | None:
        if move.verb not in _RULINGS or self.is_done_by(move) or (move.verb is CARD and fits_further_on):
            return None
        return Mistake(Slip.WRONG_RULING, move, f"{move.done(self.table)} That was not the ruling.", Kind.PROCEDURE)

    def omission(self) -> Mistake:
        return super().omission()._replace(slip=Slip.WRONG_RULING)


class UseAsTheNextCard(CarryOutTheRuling):
    mishaps, verbs, label, key = (Mishap.UNSEEN,), (USE_NEXT,), "Keep as next card", "p"

    @classmethod
    def rule(cls, table: Table) -> str:
        return "A card that is drawn in error and not seen is the next card."


class OfferTheCard(CarryOutTheRuling):
    mishaps, verbs, label, key = (Mishap.SEEN, Mishap.TAKEN), (OFFER_CARD,), "Offer the card", "o"

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return super().is_used(table) and not table.burn_seen_card

    @classmethod
    def rule(cls, table: Table) -> str:
        return "A card that is drawn in error and seen is offered to the next player, and burned if it is turned down."

    def set_up(self, point: Point, step: PutRight) -> None:
        super().set_up(point, step)
        is_taken = self.misdeal.mishap is Mishap.TAKEN
        answer = "wants it. Deal it on the player's signal." if is_taken else "does not want it. Burn it."
        self.floor_says = f"Seat {self.misdeal.seat} {answer}"


class BurnTheCard(CarryOutTheRuling):
    mishaps, verbs = BURNED, (BURN,)

    @classmethod
    def rule(cls, table: Table) -> str:
        seen = ", one that is drawn in error and seen," if table.burn_seen_card else ""
        return f"Burn a card that lies face up in the shoe{seen} or one that you draw past a standing total."

    def to_do(self) -> str:
        return f"burn the {_name(self.misdeal)}"

    def set_up(self, point: Point, step: PutRight) -> None:
        super().set_up(point, step)
        self.title = f"Burn the {_name(self.misdeal)}"
        if self.misdeal.mishap is Mishap.SEEN and not self.table.burn_seen_card:
            self.reason = self._ruled(OfferTheCard.rule(self.table))


class ReturnADeadHand(CarryOutTheRuling):
    mishaps, verbs, label, key = (Mishap.NO_CARDS,), (RETURN_SEAT,), "Return seat's wagers", "r"

    @classmethod
    def rule(cls, table: Table) -> str:
        return "A seat with no cards has a dead hand: return its wagers, side wagers and tokes too."

    def set_up(self, point: Point, step: PutRight) -> None:
        super().set_up(point, step)
        self.gives_back = {self.misdeal.seat}

    def is_done_by(self, move: Move) -> bool:
        """So does handing back any of them."""
        return move.verb in (RETURN_SEAT, PUSH, REFUSE) and move.place == self.place


class GiveTheSecondCard(CarryOutTheRuling, GiveCard):
    mishaps, verbs, step, purposes = (Mishap.ONE_CARD,), (CARD,), Deal, (Purpose.LATE,)
    if_skipped, must_be_seen = Kind.PROCEDURE, False

    @classmethod
    def rule(cls, table: Table) -> str:
        return "A seat with one card gets its second after the others."

    def set_up(self, point: Point, step: Deal) -> None:
        GiveCard.set_up(self, point, step)
        super().set_up(point, step)


class VoidTheRound(CarryOutTheRuling):
    mishaps, verbs, label, key = tuple(WRONG_SIZES), (RETURN_ALL,), "Return all wagers", "v"

    @classmethod
    def rule(cls, table: Table) -> str:
        return "A hand of six or eight cards voids all hands: return every wager."

    def set_up(self, point: Point, step: PutRight) -> None:
        super().set_up(point, step)
        self.gives_back = set(point.round.seats)

    def is_done_by(self, move: Move) -> bool:
        """So does starting to hand them back."""
        return move == self.move or (move.verb in (RETURN_SEAT, PUSH, REFUSE) and move.place in self.gives_back)


class ResetTheSensor(CarryOutTheRuling):
    mishaps, verbs, label, key = (Mishap.LIT_SENSOR, Mishap.DARK_SENSOR), (RESET_SENSOR,), "Reset sensor", "s"

    @classmethod
    def rule(cls, table: Table) -> str:
        return "If jackpot chips and lit sensors disagree, settle that before the deal: reset the sensor."


DUTIES = (
    StopForAMisdeal,
    UseAsTheNextCard,
    OfferTheCard,
    BurnTheCard,
    ReturnADeadHand,
    GiveTheSecondCard,
    VoidTheRound,
    ResetTheSensor,
)


def mishaps_at(table: Table) -> list[Mishap]:
    """Those that can happen at this table."""
    sensors = [Mishap.LIT_SENSOR, Mishap.DARK_SENSOR] if table.jackpots else []
    if not table.is_blackjack:
        return [Mishap.NO_CARDS, *WRONG_SIZES, *sensors]
    seen = [Mishap.SEEN] if table.burn_seen_card else [Mishap.SEEN, Mishap.TAKEN]
    return [Mishap.FACE_UP, Mishap.UNSEEN, *seen, Mishap.OVERDRAWN, Mishap.NO_CARDS, Mishap.ONE_CARD, *sensors]


def _name(misdeal: Misdeal) -> str:
    return labels([misdeal.card]) if misdeal.card else "card"


def _in_words(misdeal: Misdeal, round: Round) -> tuple[str, str]:
    """What is wrong, and the floor's ruling."""
    seat, card, table = f"seat {misdeal.seat}", _name(misdeal), round.table
    match misdeal.mishap:
        case Mishap.FACE_UP:
            return f"The {card} lies face up in the shoe.", f"The {card} is face up in the shoe. Burn it."
        case Mishap.UNSEEN:
            return "An extra card came out, face down.", "Nobody saw that card. Keep it as the next card."
        case Mishap.SEEN | Mishap.TAKEN:
            ruling = "Burn it." if table.burn_seen_card else f"Offer it to {seat}."
            return f"The {card} came out face up, and nobody asked for it.", f"The {card} was seen. {ruling}"
        case Mishap.OVERDRAWN:
            total = round.dealer.hands[0].total
            return f"The {card} came out after you had {total}.", f"Your {total} stands. Burn the {card}."
        case Mishap.NO_CARDS:
            return f"There are no cards at {seat}.", f"The hand at {seat} is dead. Return that seat's wagers."
        case Mishap.ONE_CARD:
            return f"There is only one card at {seat}.", f"Deal {seat} its second card now."
        case Mishap.SIX_CARDS | Mishap.EIGHT_CARDS:
            has = f"There are {spelled(WRONG_SIZES[misdeal.mishap])} cards at {seat}."
            return has, f"{has} All hands are void. Return every wager."
        case Mishap.LIT_SENSOR:
            return f"A sensor at {seat} is lit with no chip.", f"With no chip there is no wager. Reset {seat}'s sensor."
        case Mishap.DARK_SENSOR:
            counts = f"The chip was down in time, so it plays. Reset {seat}'s sensor."
            return f"A sensor at {seat} has a chip and did not light.", counts
        case _:
            assert_never(misdeal.mishap)
