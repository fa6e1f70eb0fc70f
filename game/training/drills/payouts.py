"""Pay this wager, settle this seat, and jackpot prizes."""

from dataclasses import dataclass, field, replace
from random import Random
from typing import NamedTuple

from game.rules import side_wagers, wagers
from game.rules.explanations import sum_of
from game.rules.money import DOLLAR, dollars
from game.rules.paytables import Line, Prize, Share
from game.rules.plays import Action
from game.rules.round import Round
from game.rules.round_records import Replay, RoundRecord, record_of, replay
from game.rules.settlements import Outcome, Reason, Settlement, Spot
from game.rules.steps import Settle
from game.rules.table import Table
from game.rules.totals import needs_a_check
from game.training.catalogue import endings_of
from game.training.dealing.script import script_of
from game.training.dealing.stacks import mark_whole
from game.training.dealing.verdicts import Verdict
from game.training.drills import hands
from game.training.drills.positions import NoQuestionError, RoundPosition, Source, Stakes
from game.training.drills.questions import Question, QuestionView
from game.training.duties.moves import Move
from game.training.duties.names import spot_name
from game.training.duties.settle import SettleWager, right_move
from game.training.skills import Topic, line_skill, payout_skill, skill_id
from game.training.staging import StagedHand

WITHOUT_STAKE = "Give the winnings only, without the stake."
_PRIZE_ONLY = "Give the prize only: the stake is not returned. For no prize, take."
_LARGER_WAGERS = (2_00, 3_00, 5_00)
_MOST_AT_A_SEAT = 6


class Target(NamedTuple):
    """How a wager is to end: by a reason, by a line, or with neither as a loser on its paytable."""

    wager: str
    reason: Reason | None = None
    line: Line | None = None
    lines: int | None = None
    """How many lines must pay, where that matters. Double Match can have two."""

    def skill(self, table: Table) -> str:
        if self.reason:
            return skill_id(Topic.PAY, f"{self.wager}/{self.reason}")
        return line_skill(table.paytables[self.wager], self.line)


class Paid(NamedTuple):
    """One wager of a finished round."""

    record: RoundRecord
    settlement: Settlement

    @property
    def position(self) -> RoundPosition:
        """When it is due. A losing jackpot wager never is, so for that, as soon as the cards decide it."""
        return next(
            RoundPosition(self.record, round.steps_done)
            for round in Replay(self.record).each_step()
            if self.settlement in (*round.settlements, *(round.step.due if isinstance(round.step, Settle) else ()))
        )


@dataclass(frozen=True, kw_only=True)
class PayQuestion(Question[Move]):
    settlement: Settlement
    position: RoundPosition = field()

    @property
    def right_answer(self) -> Move:
        return right_move(self.settlement)

    @property
    def solution(self) -> str:
        return sum_of(self.settlement)

    def mark(self, answer: Move) -> Verdict:
        return _mark(self.position.record, self.settlement, answer)


@dataclass(frozen=True, kw_only=True)
class SeatQuestion(Question[tuple[Move, ...]]):
    """All of a seat's wagers, answered in the order of `settlements` and marked together."""

    settlements: tuple[Settlement, ...]
    position: RoundPosition = field()

    def round(self) -> Round:
        """A picture of the finished cards with every wager put back."""
        round = self.position.round()
        round.settlements.clear()
        round.meters = [
            next((each.meter for each in self.settlements if each.wager == sensor and each.lines), meter)
            for sensor, meter in zip(round.table.sensors, round.meters, strict=True)
        ]
        for seat in round.seats.values():
            seat.face_up = True
            for hand in seat.hands:
                hand.cleared = hand.settled = False
        return round

    @property
    def right_answer(self) -> tuple[Move, ...]:
        return tuple(map(right_move, self.settlements))

    @property
    def solution(self) -> str:
        table = self.position.record.table
        return "; ".join(f"{table.title(each.wager)}: {sum_of(each)}" for each in self.settlements)

    def verdicts(self, answer: tuple[Move, ...]) -> list[Verdict]:
        return [_mark(self.position.record, *pair) for pair in zip(self.settlements, answer, strict=True)]

    def mark(self, answer: tuple[Move, ...]) -> Verdict:
        wrong = [verdict for verdict in self.verdicts(answer) if not verdict.right]
        if not wrong:
            paid = dollars(sum(each.pay for each in self.settlements))
            return Verdict(self._marks(True), f"All {len(answer)} wagers are right", f"You hand over {paid} in all.")
        first = wrong[0]
        assert first.settlement
        headline = f"{self.position.record.table.title(first.settlement.wager)}: {first.headline}"
        marks = tuple(mark for verdict in wrong for mark in verdict.marks)
        return replace(first, marks=marks, headline=headline, duty=None)


def _mark(record: RoundRecord, settlement: Settlement, move: Move) -> Verdict:
    script = script_of(Replay(record))
    return mark_whole(
        next(each for each in script if isinstance(each, SettleWager) and each.settlement == settlement), move
    )


def targets_of(table: Table) -> list[Target]:
    """Every ending of the main game, and each paytable's lines and its loser."""
    targets = [Target(wager, reason) for wager, reason in endings_of(table)]
    for wager, paytable in table.paytables.items():
        targets += [Target(wager, line=line) for line in (*paytable.lines_for(table.decks), None)]
    return targets


def lines_at_the_end(round: Round, settlement: Settlement) -> tuple[Line, ...]:
    """By the finished cards. A line that pays no more than the one below it is settled before the hole card shows."""
    if not (settlement.lines and round.table.is_blackjack):
        return settlement.lines
    cards = round.seats[settlement.seat].cards[:2]
    return side_wagers.lines_made(round.table, settlement.wager, cards, round.dealer.cards)


def find_paid(source: Source, target: Target, whole: bool = False) -> Paid:
    """A round in which the first seat's wager ends so. With `whole`, the wager is not spread over split hands."""
    table, random = source.table, source.random

    def stage() -> StagedHand | None:
        if target.reason:
            return hands.for_ending(table, target.wager, target.reason, random)
        if staged := hands.for_line(table, target.wager, target.line, random):
            return staged
        raise NoQuestionError(table)

    def fits(round: Round, settlement: Settlement) -> bool:
        if target.reason:
            return settlement.reason is target.reason
        lines = lines_at_the_end(round, settlement)
        best = table.paytables[target.wager].best_of(lines)
        return best == target.line and target.lines in (None, len(lines))

    def candidates(round: Round) -> list[Settlement]:
        mine = [each for each in round.settlements if (each.seat, each.wager) == (source.seats[0], target.wager)]
        return [] if whole and len(mine) > 1 else [each for each in mine if fits(round, each)]

    return next(Paid(record_of(round), found[0]) for round in source.rounds(stage) if (found := candidates(round)))


def unseen(round: Round, settlement: Settlement) -> str:
    """What a dealer would know at this moment that the cards do not show."""
    table, seat = round.table, round.seats[settlement.seat]
    if not table.is_blackjack:
        if wagers.RAISE not in seat.bets:
            return "The player has folded."
        is_gone = round.step is not None and settlement.wager == wagers.ANTE
        return "The Raise has just been settled." if is_gone else ""
    if any(play.action is Action.SURRENDER for play in seat.plays):
        return "The player has surrendered."
    up_card = round.dealer.cards[0]
    if round.dealer.face_up or not needs_a_check(up_card):
        return ""
    is_side = table.is_side_wager(settlement.wager)
    if is_side and not side_wagers.waits_for_hole_card(table, settlement.wager, seat.cards[:2], up_card):
        return ""
    return "You have checked: no blackjack."


def pointing_at(round: Round, settlement: Settlement, stakes: Stakes) -> QuestionView:
    hand = settlement.hand if settlement.wager == round.main_wager else None
    return QuestionView(stakes.labelled, place=settlement.seat, hand=hand, spot=Spot.of(settlement))


def stake_note(table: Table, wager: str) -> str:
    return _PRIZE_ONLY if wager in table.sensors else f"{WITHOUT_STAKE} Count all of its stacks together."


def pay_question(paid: Paid, stakes: Stakes) -> PayQuestion:
    position, settlement = paid.position, paid.settlement
    round = position.round()
    return PayQuestion(
        skill=payout_skill(round.table, settlement),
        prompt=f"{spot_name(round, Spot.of(settlement))}: take, push or pay",
        note=f"{unseen(round, settlement)} {stake_note(round.table, settlement.wager)}".strip(),
        position=position,
        view=pointing_at(round, settlement, stakes),
        settlement=settlement,
    )


def question_on(record: RoundRecord) -> PayQuestion:
    """The most telling wager of a noted round: a paytable's line first, and then the largest payout."""
    settlement = max(replay(record).settlements, key=lambda each: (bool(each.lines), each.pay, each.stake))
    return pay_question(Paid(record, settlement), Stakes.ROUND)


def pay(source: Source, skill: str) -> PayQuestion:
    targets = [target for target in targets_of(source.table) if target.skill(source.table) == skill]
    return pay_question(find_paid(source, source.random.choice(targets)), source.stakes)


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
    order = [round.main_wager, *table.game.later_wagers, *table.paytables]
    settlements = tuple(sorted(round.settlements, key=lambda each: (order.index(each.wager), each.hand)))
    return SeatQuestion(
        skill=skill,
        prompt=f"Settle all of seat {source.seats[0]}",
        note=unseen(round, settlements[0]),
        position=RoundPosition(record_of(round), round.steps_done - 1),
        view=QuestionView(source.stakes.labelled, place=source.seats[0]),
        settlements=settlements,
    )


def jackpot(source: Source, skill: str) -> PayQuestion:
    """A percentage of a meter that stands at a new figure, or a dollar prize on a larger fixed wager."""
    table, random = source.table, source.random
    kind = Share if skill.endswith("share") else Prize
    prizes = [each for each in targets_of(table) if each.line and isinstance(each.line.pays, kind)]
    target = random.choice(prizes)
    varied = _with_other_terms(table, target.wager, kind is Prize, source.stakes, random)
    question = pay_question(find_paid(source._replace(table=varied), target), source.stakes)
    settlement = question.settlement
    assert settlement.outcome is Outcome.PAY
    terms = f"The fixed wager is {dollars(settlement.stake)} here."
    if kind is Prize:
        terms = f"This hand pays {settlement.lines[0].pays} on a $1 wager. {terms}"
    view = replace(question.view, hides_pays=kind is Prize)
    return replace(question, skill=skill, note=f"{terms} {question.note}", view=view)


def _with_other_terms(table: Table, sensor: str, larger: bool, stakes: Stakes, random: Random) -> Table:
    own = table.sensors[sensor]
    wager = own.wager
    if wager == DOLLAR and (larger or random.random() < 0.4):
        wager = random.choice(_LARGER_WAGERS)
    step = (100_00, 5_00, 5)[stakes]
    meter = max(1, random.randint(own.meter // 2, own.meter * 2) // step) * step
    varied = replace(own, wager=wager, meter=meter)
    return replace(table, jackpots=tuple(varied if name == sensor else each for name, each in table.sensors.items()))
