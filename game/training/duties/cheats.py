"""Watching the players' hands: calling the floor to a cheat, leaving an honest move alone, and mentioning a counter."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from game.rules import cheat_events, wagers
from game.rules.cheat_events import (
    ALWAYS_BETS,
    BETS_LATE,
    CAPS,
    DOUBLES,
    JUMPS,
    PINCHES,
    PUTS_OUT,
    SORTS,
    TIDIES,
    TRADES,
)
from game.rules.events import EventKind
from game.rules.job_parts import JobPart
from game.rules.money import Cents, dollars
from game.rules.round import Round
from game.rules.table import Table
from game.training.duties.bets import REFUSE, CheckBets
from game.training.duties.buttons import Button, Row
from game.training.duties.clear import CLEAR, CLEAR_SEAT
from game.training.duties.deal import CARD
from game.training.duties.duty import Duty, Fault, Kind, Mistake, Point, SoFar
from game.training.duties.floor import FLOOR
from game.training.duties.job_duty import EventDuty, StopForTheFloor
from game.training.duties.moves import Move, Verb
from game.training.duties.props import Area, Prop, Tag
from game.training.duties.raises import CheckTheRaise
from game.training.duties.settle import OUTCOMES
from game.training.duties.turn import TURN
from game.training.skills import job_skill
from game.training.slips import Slip

MOVES_OF_GRACE = 3
"""How many moves a trainee may make with a cheat in view. Dealing a card is too quick to count as one."""
MENTION = Verb("mention", "mention the bet to the floor", "mentioned a bet to the floor")
CAPPING, PINCHING, LATE_BETS, TRADING, COUNTING = (
    job_skill(JobPart.CHEATS, name) for name in ("capping", "pinching", "late-bets", "trading", "counting")
)
SKILL_OF = {CAPS: CAPPING, PINCHES: PINCHING, BETS_LATE: LATE_BETS, TRADES: TRADING}


class Reach(Enum):
    """Where a player's hand goes."""

    PUTS = auto()
    """Over the line, with chips."""
    TAKES = auto()
    """Back over the line, with chips."""
    TIDIES = auto()
    """To chips behind the line."""
    PASSES = auto()
    """To a neighbor, with a card."""
    SORTS = auto()


@dataclass(frozen=True)
class PlayersHand(Prop):
    reach: Reach
    toward: int = 0
    """The seat that a card goes to."""


class PlayersMove(EventDuty):
    """A player's hand moves, and the round goes on. `Lookout` marks what the trainee does about it."""

    job_part, verbs, is_routine = JobPart.CHEATS, (FLOOR,), False
    if_stray = None
    event_words = ""
    """What the player did: 'Seat 3 added $10 to its Ante wager'."""

    @property
    def seats(self) -> list[int]:
        return [seat for seat in (self.event.seat, self.event.other) if seat]

    def stays_for(self, later: Duty) -> bool:
        return True

    def is_too_late_at(self, move: Move) -> bool:
        """Whether the move acts on that seat's chips or cards as they lie."""
        at_the_seat = move.place in self.seats and move.verb in (*OUTCOMES, *CheckTheRaise.verbs, TURN, CLEAR_SEAT)
        return at_the_seat or move.verb is CLEAR

    def _hands(self, reach: Reach, wager: str = "") -> list[PlayersHand]:
        pairs = zip(self.seats, self.seats[::-1], strict=True)
        return [PlayersHand(seat, reach, other if other != seat else 0, beside=wager) for seat, other in pairs]


class CatchACheat(PlayersMove, StopForTheFloor):
    events, if_skipped = cheat_events.CHEATS, Kind.RULE
    counted_as = "Cheats caught"

    @classmethod
    def rule(cls, table: Table) -> str:
        cards = "" if table.is_blackjack else " trades cards,"
        return (
            f"If a player adds to a bet or takes from it once cards are out,{cards} or bets after the close, "
            "stop and call the floor. Do not accuse anyone, and touch nothing."
        )

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        reason = (
            "That is a false alarm: nobody cheated, and nothing else needs the floor. When to call is house practice."
        )
        return Fault(Kind.PROCEDURE, reason, Slip.FALSE_ALARM)

    def set_up(self, point: Point, step: Any) -> None:
        event, amount = self.event, sum(self.event.amounts)
        seat, title, chips = f"Seat {event.seat}", self.table.title(event.wager), dollars(amount)
        stake = point.seat(event.seat).bets.get(event.wager, 0)
        self._lies_as = stake + (-amount if event.kind is PINCHES else amount)
        change = f"the stack goes from {dollars(stake)} to {dollars(self._lies_as)}"
        put_back = f"Seat {event.seat}'s {title} wager goes back to {dollars(stake)}."
        words: dict[EventKind, tuple[str, str, str, str]] = {
            CAPS: (
                "caps a bet",
                f"added {chips} to its {title} wager with cards out",
                f"a hand that reaches a bet when no bet or double is due: {change}",
                put_back,
            ),
            PINCHES: (
                "pinches a bet",
                f"took {chips} from its {title} wager with cards out",
                f"a hand that brings chips back over the line: {change}",
                put_back,
            ),
            BETS_LATE: (
                "bets late",
                f"put {chips} on {title} after betting on it had closed",
                "chips on a spot that was empty at the close",
                f"Seat {event.seat}'s late {title} bet goes back to the player.",
            ),
            TRADES: (
                f"trades a card with seat {event.other}",
                f"traded a card with seat {event.other}",
                "a card that leaves its own seat",
                f"Seats {event.seat} and {event.other} get their own cards back.",
            ),
        }
        does, did, look_for, self.put_back = words[event.kind]
        self.skill, self.event_words = SKILL_OF[event.kind], f"{seat} {did}"
        self.title, self.floor_says = f"{seat} {does}: call the floor", f"{self.put_back} I will take it from here."
        self.reason = f"Look for {look_for}. House practice is to call the floor and accuse nobody."

    def mistakes(self) -> Iterator[Mistake]:
        yield Mistake(Slip.MISSED_CHEAT, None, f"{self.event_words}, and you did not call the floor.")

    @property
    def is_on_an_empty_spot(self) -> bool:
        return self.event.kind is BETS_LATE

    def is_taken_up_by(self, move: Move) -> bool:
        """Whether the dealer deals with the player directly, in place of calling the floor."""
        return move.verb is REFUSE and move.place in self.seats

    def props(self, done: Sequence[Duty]) -> Iterator[Prop]:
        if self not in done:
            reach = {PINCHES: Reach.TAKES, TRADES: Reach.PASSES}.get(self.event.kind, Reach.PUTS)
            yield from self._hands(reach, self.event.wager)

    def bets_shown(self, round: Round) -> Mapping[int, Mapping[str, Cents]]:
        event = self.event
        if not event.wager or round.steps_done < self.steps_before:
            return {}
        return {event.seat: {**round.seats[event.seat].bets, event.wager: self._lies_as}}


class LeaveItAlone(PlayersMove):
    events, counted_as = cheat_events.HONEST, "Honest moves left alone"

    @classmethod
    def rule(cls, table: Table) -> str:
        play = "a double" if table.is_blackjack else "a Raise, a player sorting their own cards"
        return f"Leave honest moves alone: a bet at its moment, {play}, or chips tidied behind the line."

    def set_up(self, point: Point, step: Any) -> None:
        event, table = self.event, self.table
        main = table.game.opening_wagers[0]
        title = table.title(event.wager)
        is_attack = event.wager in wagers.ATTACKS
        words: dict[EventKind, tuple[str, str, Reach, str, str]] = {
            TIDIES: (
                "tidies chips",
                "The hand stays behind the line, and no bet changes",
                Reach.TIDIES,
                main,
                PINCHING,
            ),
            SORTS: ("sorts cards", "Every card stays at its own seat", Reach.SORTS, "", TRADING),
            DOUBLES: (
                "doubles",
                "It is this player's turn, and the chips go beside the bet",
                Reach.PUTS,
                main,
                CAPPING,
            ),
            PUTS_OUT: (
                f"puts out its {title} bet on time",
                f"This is the moment to bet {title}",
                Reach.PUTS,
                event.wager,
                LATE_BETS if is_attack or table.is_side_wager(event.wager) else CAPPING,
            ),
        }
        does, why, self._reach, self._beside, self.skill = words[event.kind]
        self.move, self.event_words = None, f"Seat {event.seat} {does}"
        self.title, self.reason = f"Seat {event.seat} {does}: nothing to call", f"{why}."
        self.aside = f"{self.event_words}, which is no cheat. {why}."

    def is_still_there(self, done: Sequence[Duty]) -> bool:
        """A hand that bets is gone by the dealer's next move. Any other stays as long as a cheat's would."""
        since = [duty.move for duty in done if duty.index > self.index and duty.move and not duty.is_optional]
        if self._reach is Reach.PUTS:
            return not since and not any(duty.banner for duty in done if duty.index > self.index)
        is_settled = any(map(self.is_too_late_at, since))
        return not is_settled and sum(move.verb is not CARD for move in since) <= MOVES_OF_GRACE

    def props(self, done: Sequence[Duty]) -> Iterator[Prop]:
        if self.is_still_there(done):
            yield from self._hands(self._reach, self._beside)


class ShowTheHabit(EventDuty):
    """A round must be fair by itself, so the felt remembers the earlier ones for the dealer."""

    job_part, events, skill = JobPart.CHEATS, (JUMPS, ALWAYS_BETS), ""

    def props(self, done: Sequence[Duty]) -> Iterator[Prop]:
        if not any(duty.shows_cards for duty in done):
            yield Tag(Area.LEFT, "Late in the shoe")
            words = "First time" if self.event.kind is JUMPS else "Every round"
            yield Tag(self.event.seat, words, beside=self.event.wager)


class MentionCounting(EventDuty):
    """It may come at any time between the bets and the first card."""

    job_part, events, verbs, skill = JobPart.CHEATS, (JUMPS,), (MENTION,), COUNTING
    if_stray, is_routine, counted_as = None, False, "Counters' bets mentioned"
    floor_says = "Thanks. Keep dealing."

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return super().is_used(table) and bool(countable_wagers(table))

    @classmethod
    def rule(cls, table: Table) -> str:
        return (
            "A side bet that jumps from nothing to the maximum late in a shoe suggests counting. "
            "That is not cheating: mention it to the floor, and deal on."
        )

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button("Mention to the floor", "w", Row.MORE, MENTION())

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        """A round does not know the earlier ones, so a bet at the maximum may have jumped unless its tag says not."""
        table, script = so_far.table, so_far.script
        are_bets_down = any(so_far.is_in_view(duty) for duty in script if isinstance(duty, CheckBets))
        sides = (duty.settlement for duty in script if duty.settlement and are_bets_down)
        countable = (each for each in sides if each.wager in countable_wagers(table))
        largest = next((each for each in countable if each.stake == table.bet_range(each.wager)[1]), None)
        if any(isinstance(duty, cls) for duty in so_far.done):
            reason = "The floor knows of that bet already."
        elif any(isinstance(duty, ShowTheHabit) and duty.event.kind is ALWAYS_BETS for duty in script):
            reason = "A bet that is the same in every round suggests nothing."
        elif largest:
            did = f"You mentioned seat {largest.seat}'s maximum bet on {table.title(largest.wager)}."
            reason = "That is right if it jumped from nothing late in the shoe. Otherwise no mention is needed."
            return Fault(None, reason, headline=did)
        else:
            reason = "No side bet has jumped from nothing to the maximum. If you saw a cheat, press Floor."
        return Fault(None, reason, headline="No mention was needed.")

    def set_up(self, point: Point, step: Any) -> None:
        self.reason = f"{self.rule(self.table)} This is house practice."

    def mistakes(self) -> Iterator[Mistake]:
        yield Mistake(Slip.FALSE_ALARM, FLOOR(), "You stopped the game for a legal bet.", Kind.PROCEDURE)

    def stays_for(self, later: Duty) -> bool:
        return not later.shows_cards and later.needs is None

    def is_passed_by(self, later: Duty) -> bool:
        return False


def countable_wagers(table: Table) -> list[str]:
    """The side wagers that are bet before a deal from a shoe."""
    return [wager for wager in cheat_events.opening_sides(table) if table.is_blackjack and wager not in table.needs]
