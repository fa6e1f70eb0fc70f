"""Dealing the opening cards, or in High Card Flush the packets."""

from collections.abc import Iterator

from game.rules.duty_groups import DutyGroup
from game.rules.high_card_flush import CLOCKWISE, COUNTERCLOCKWISE, order_by_dice
from game.rules.steps import Deal, Purpose
from game.rules.table import DEALER, SEATS, Table
from game.training.duties.buttons import Button, Row
from game.training.duties.duty import Clause, Duty, Fault, Kind, Mistake, Point, SoFar
from game.training.duties.moves import Move, Verb
from game.training.duties.readings import CALL, Reading
from game.training.skills import DEALING, Topic, skill_id
from game.training.slips import Slip

CARD = Verb("card PLACE", "deal {card} to {place}", "dealt {card} to {place}")
SEAT_KEYS = dict(enumerate("qwerty", 1)) | {DEALER: "d"}
"""The digits type totals and payouts, so each seat has the letter under its digit."""


class GiveCard(Duty):
    """What all cards have in common, whatever they are dealt for."""

    step, verbs, if_skipped, shows_cards = Deal, (CARD,), Kind.RULE, True
    purposes: tuple[Purpose, ...]

    @classmethod
    def is_due(cls, point: Point, step: Deal) -> bool:
        return step.purpose in cls.purposes

    def set_up(self, point: Point, step: Deal) -> None:
        self.move, self.place = CARD(step.place), step.place
        if self.table.is_blackjack and (place := point.round.places[step.place]).face_up:
            self.hand, card = step.hand, point.record.written_cards[step.place][len(place.cards)]
            self.reading = Reading.plain(step.place, (*place.hands[step.hand].cards, card))


class DealOpeningCard(GiveCard):
    heading, group = "Deal", DutyGroup.DEALING
    purposes = (Purpose.OPENING, Purpose.BY_DICE)
    skill = DEALING
    owed_for = SEATS + 1  # a deal that starts at the wrong place comes round to the right one last

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        if table.is_dealt_by_dice:
            side = "left" if table.options["dealing"] == CLOCKWISE else "right"
            yield Clause(
                f"Count yourself as 1 and go on to your {side}, open seats too. The first packet goes where the count "
                "ends, and each place after it gets one, the same way around.",
                "dealing",
            )
        elif table.is_blackjack:
            yield Clause("From your left, go around twice with yourself last.")
            yield Clause("Your first card is up and your second is down.", "up-card")
        else:
            yield Clause("From your left, give each player a packet, and yourself last.")
            yield Clause("Each hand is seven cards, face down.", "seven-cards")

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        for place, key in SEAT_KEYS.items():
            yield Button(
                f"Card to seat {place}" if place else "Yourself", key, Row.CARDS, CARD(place), face=str(place or "")
            )

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        whose = f"Seat {move.place} is" if move.place else "You are"
        return Fault(Kind.RULE, f"{whose} not due {'a card' if so_far.table.is_blackjack else 'a packet'} now.")

    def set_up(self, point: Point, step: Deal) -> None:
        super().set_up(point, step)
        self.part, self._dice = self.index, point.round.dice if step.purpose is Purpose.BY_DICE else ()
        if self._dice:
            self.skill, self.is_routine = skill_id(Topic.DICE, "start"), False
            self.reason = (
                f"The dice show {' + '.join(map(str, self._dice))} = {sum(self._dice)}. {self.rule(self.table)}"
            )
        elif step.place == DEALER and self.table.is_blackjack:
            self.title = "Deal your hole card" if point.round.dealer.cards else "Deal your up-card"

    def mistakes(self) -> Iterator[Mistake]:
        if self._dice:
            dealing = str(self.table.options["dealing"])
            backward = order_by_dice(COUNTERCLOCKWISE if dealing == CLOCKWISE else CLOCKWISE, self._dice)[0]
            _, after, *_, before = order_by_dice(dealing, self._dice)
            miscounts = {
                after: "You counted one place too far: the dealer is 1.",
                before: "You counted one place short.",
                backward: "You counted around the other way.",
            }
            miscounts.pop(self.place or DEALER, None)
            yield from (Mistake(Slip.MISREAD_DICE, CARD(place), words) for place, words in miscounts.items())
        elif self.place != DEALER:
            yield Mistake(Slip.SKIPPED_SEAT, None, f"You skipped seat {self.place}.")

    def allows_afterwards(self, move: Move) -> bool | None:
        """Once the hole card is down, a call is for the hand that play reaches."""
        return False if self.place == DEALER and move.verb is CALL else super().allows_afterwards(move)
