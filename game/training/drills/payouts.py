"""Pay this wager, and jackpot prizes."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from random import Random
from typing import NamedTuple

from game.rules import side_wagers, wagers
from game.rules.cards import labels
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
from game.rules.winning_hands import Reads
from game.training.catalogue import endings_of
from game.training.dealing.script import script_of
from game.training.dealing.stacks import mark_whole
from game.training.dealing.verdicts import Mark, Verdict
from game.training.drills import hands
from game.training.drills.positions import NoQuestionError, RoundPosition, Source, Stakes
from game.training.drills.questions import Question, QuestionView
from game.training.duties.duty import Kind
from game.training.duties.floor import FLOOR, CallTheFloor, never_alone
from game.training.duties.moves import Move, moves_in_words
from game.training.duties.names import spot_name
from game.training.duties.settle import OUTCOMES, SettleWager, right_move
from game.training.skills import Topic, line_skill, payout_skill, skill_id
from game.training.slips import Slip
from game.training.staging import StagedHand

WITHOUT_STAKE = "Give the winnings only, without the stake."
NEEDLESS_CALL = "You did not need to call the floor."
_PRIZE_ONLY = "Give the prize only: the stake is not returned."
_LARGER_WAGERS = (2_00, 3_00, 5_00)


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
class PayQuestion(Question[Move | tuple[Move, ...]]):
    """The answer is the move that settles the wager, after a call for the floor if one is made."""

    settlement: Settlement
    position: RoundPosition = field()

    @cached_property
    def duty(self) -> SettleWager:
        script = script_of(Replay(self.position.record))
        return next(each for each in script if isinstance(each, SettleWager) and each.settlement == self.settlement)

    @property
    def needs_floor(self) -> bool:
        return self.settlement.needs_floor(self.position.record.table)

    @property
    def right_answer(self) -> Move | tuple[Move, ...]:
        move = right_move(self.settlement)
        return (FLOOR(), move) if self.needs_floor else move

    @property
    def solution(self) -> str:
        return f"Call the floor, then pay {sum_of(self.settlement)}" if self.needs_floor else sum_of(self.settlement)

    def mark(self, answer: Move | tuple[Move, ...]) -> Verdict:
        """As in Deal, paying without the floor is an error and a needless call is not."""
        *calls, move = answer if isinstance(answer, tuple) else (answer,)
        verdict = mark_whole(self.duty, move)
        if calls and verdict.right and not self.needs_floor:
            return replace(verdict, working=f"{NEEDLESS_CALL} {verdict.working}".strip())
        if calls or not self.needs_floor or OUTCOMES[move.verb] is not Outcome.PAY:
            return verdict
        alone = Mark(CallTheFloor.group, CallTheFloor.skill, False, Slip.NO_FLOOR)
        if not verdict.right:
            return replace(
                verdict, marks=(*verdict.marks, alone), headline=f"{verdict.headline} It needs the floor too."
            )
        headline = "The amount is right, but you paid it without calling the floor."
        reason = f"{verdict.reason} {never_alone(self.duty.table, self.settlement)}"
        return replace(verdict, marks=(alone,), headline=headline, reason=reason, working="", kind=Kind.PROCEDURE)

    def in_words(self, answer: Move | tuple[Move, ...]) -> str:
        return moves_in_words(answer if isinstance(answer, tuple) else [answer], self.position.record.table)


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
        return "The player has raised." if settlement.wager == wagers.ANTE else ""
    if any(play.action is Action.SURRENDER for play in seat.plays):
        return "The player has surrendered."
    return " ".join(filter(None, [_checked(round, settlement), _after_a_split(round, settlement)]))


def _checked(round: Round, settlement: Settlement) -> str:
    table, up_card, cards = round.table, round.dealer.cards[0], round.seats[settlement.seat].cards[:2]
    if round.dealer.face_up or not needs_a_check(up_card):
        return ""
    is_side = table.is_side_wager(settlement.wager)
    if is_side and not side_wagers.waits_for_hole_card(table, settlement.wager, cards, up_card):
        return ""
    return "You have checked: no blackjack."


def _after_a_split(round: Round, settlement: Settlement) -> str:
    """The first two cards have been parted, and the house says what one bust among the hands costs."""
    table, seat = round.table, round.seats[settlement.seat]
    if len(seat.hands) == 1 or settlement.wager not in table.paytables:
        return ""
    if settlement.wager == wagers.BLACKJACK_OR_BUST:
        return bust_wager_rule(table)
    is_on_the_dealer = table.paytables[settlement.wager].kind.reads is Reads.DEALER_HAND
    return "" if is_on_the_dealer else f"The first two cards were {labels(seat.cards[:2])}."


def bust_wager_rule(table: Table) -> str:
    lost = "any one hand" if table.options["any_bust_loses_bust_wager"] else "every hand"
    return f"After a split, Blackjack or Bust is lost here when {lost} busts."


def pointing_at(round: Round, settlement: Settlement, stakes: Stakes) -> QuestionView:
    hand = settlement.hand if settlement.wager == round.main_wager else None
    return QuestionView(stakes.labelled, place=settlement.seat, hand=hand, spot=Spot.of(settlement))


def stake_note(table: Table, wager: str) -> str:
    if wager in table.sensors:
        return _PRIZE_ONLY
    may_have_several = table.is_blackjack and wager == table.game.round.main_wager
    return f"{WITHOUT_STAKE} Count all of its stacks together." if may_have_several else WITHOUT_STAKE


def pay_question(paid: Paid, stakes: Stakes) -> PayQuestion:
    return question_at(paid.position, paid.settlement, stakes)


def question_at(position: RoundPosition, settlement: Settlement, stakes: Stakes) -> PayQuestion:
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
