"""Settle this seat: each wager at the moment, and in the order, that Deal has it."""

from dataclasses import dataclass, field
from itertools import groupby

from game.rules import wagers
from game.rules.money import Cents, dollars
from game.rules.round_records import Replay, RoundRecord, record_of
from game.rules.settlements import Outcome, Reason, Settlement
from game.training.dealing.script import script_of
from game.training.dealing.verdicts import Verdict
from game.training.drills import hands
from game.training.drills.payouts import NEEDLESS_CALL, PayQuestion, question_at, targets_of
from game.training.drills.positions import RoundPosition, Source, Stakes
from game.training.drills.questions import Question, QuestionView
from game.training.duties.floor import FLOOR
from game.training.duties.moves import Move, moves_in_words
from game.training.duties.settle import OUTCOMES, SettleWager, right_move
from game.training.staging import StagedHand

_MOST_AT_A_SEAT = 6


@dataclass(frozen=True, kw_only=True)
class SeatQuestion(Question[tuple[Move, ...]]):
    """The answer is a move for each part in turn, with any calls for the floor among them. They are marked together."""

    parts: tuple[PayQuestion, ...]
    position: RoundPosition = field()

    @property
    def settlements(self) -> tuple[Settlement, ...]:
        return tuple(part.settlement for part in self.parts)

    @property
    def meters(self) -> list[Cents]:
        """As they stand before any prize is paid. A meter that fell would give the prize away."""
        return RoundPosition(self.position.record, min(part.position.steps for part in self.parts)).round().meters

    @property
    def right_answer(self) -> tuple[Move, ...]:
        moves = list(map(right_move, self.settlements))
        first = next((place for place, part in enumerate(self.parts) if part.needs_floor), None)
        return tuple(moves if first is None else [*moves[:first], FLOOR(), *moves[first:]])

    @property
    def solution(self) -> str:
        table = self.position.record.table
        return "; ".join(f"{table.title(part.settlement.wager)}: {part.solution}" for part in self.parts)

    def verdicts(self, answer: tuple[Move, ...]) -> list[Verdict]:
        """One for each part. As in Deal, one call covers the seat, and one that is left out is one error."""
        verdicts: list[Verdict] = []
        is_covered = False
        for move in answer:
            part = self.parts[len(verdicts)]
            if move.verb is FLOOR:
                is_covered |= self._shows_the_need(len(verdicts))
                continue
            verdicts.append(part.mark((FLOOR(), move) if is_covered and part.needs_floor else move))
            is_covered |= part.needs_floor and OUTCOMES[move.verb] is Outcome.PAY
        return verdicts

    def _shows_the_need(self, place: int) -> bool:
        """Whether a large win is in view at this part. In blackjack, the first two cards show a side wager's."""
        now, is_blackjack = self.parts[place].duty, self.position.record.table.is_blackjack
        large = (part.duty for part in self.parts[place:] if part.needs_floor)
        return any(
            win.sweep == now.sweep or (is_blackjack and win.settlement.lines and win.settlement.cards) for win in large
        )

    def mark(self, answer: tuple[Move, ...]) -> Verdict:
        wrong = [verdict for verdict in self.verdicts(answer) if not verdict.right]
        if wrong:
            marks = tuple(mark for verdict in wrong for mark in verdict.marks)
            headline = f"You settled {len(wrong)} of {len(self.parts)} incorrectly."
            return Verdict(marks, headline, "\n".join(verdict.says for verdict in wrong))
        paid = dollars(sum(each.pay for each in self.settlements))
        is_needless = FLOOR() in answer and not any(part.needs_floor for part in self.parts)
        remark = NEEDLESS_CALL if is_needless else ""
        return Verdict(self._marks(True), "Every wager is right", f"You pay {paid} in all.", remark)

    def in_words(self, answer: tuple[Move, ...]) -> str:
        return moves_in_words(answer, self.position.record.table)


def seat(source: Source, skill: str) -> SeatQuestion:
    table, random = source.table, source.random
    winners = [target for target in targets_of(table) if target.line]

    def stage() -> StagedHand | None:
        if not winners:
            return hands.for_ending(table, wagers.INSURANCE, Reason.NO_DEALER_BLACKJACK, random)
        target = random.choice(winners)
        return hands.for_line(table, target.wager, target.line, random)

    least = 2 if winners else 1
    rounds = source._replace(side_chance=0.45 + 0.15 * source.stakes).rounds(stage)
    round = next(round for round in rounds if least <= len(round.settlements) <= _MOST_AT_A_SEAT)
    return seat_question(record_of(round), skill, source.stakes)


def seat_question(record: RoundRecord, skill: str, stakes: Stakes) -> SeatQuestion:
    """For a round with one seat."""
    [only] = record.seats
    parts = tuple(
        question_at(RoundPosition(record, wager.steps_before), wager.settlement, stakes)
        for wager in _in_turn([duty for duty in script_of(Replay(record)) if isinstance(duty, SettleWager)])
    )
    return SeatQuestion(
        skill=skill,
        prompt=f"Settle all of seat {only.number}",
        position=parts[0].position,
        view=QuestionView(stakes.labelled, place=only.number),
        parts=parts,
    )


def _in_turn(script: list[SettleWager]) -> list[SettleWager]:
    """The sensors come last in their pass, won or lost, so that their place tells nothing."""

    def sensor(wager: SettleWager) -> str:
        return wager.spot.wager if wager.spot.wager in wagers.SENSORS else ""

    return [wager for _, sweep in groupby(script, lambda each: each.sweep) for wager in sorted(sweep, key=sensor)]
