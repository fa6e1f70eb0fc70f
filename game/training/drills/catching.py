"""Catch the error: the automatic dealer runs a round, and sometimes makes one mistake."""

from dataclasses import dataclass, field
from enum import StrEnum

from game.rules import wagers
from game.rules.duty_groups import EVERY_DUTY
from game.rules.money import dollars
from game.rules.round_records import Replay, RoundRecord, record_of
from game.rules.shoe import Shoe
from game.training import staging
from game.training.dealing.script import script_of
from game.training.dealing.tries import with_tries
from game.training.dealing.verdicts import Verdict
from game.training.drills.acts import Act, right_act, wrong_acts
from game.training.drills.payouts import bust_wager_rule
from game.training.drills.positions import SEAT, RoundPosition, Source
from game.training.drills.questions import Question
from game.training.duties.signals import house_rules
from game.training.slips import Slip
from game.training.staging import StagedHand

CLEAN_SHARE = 0.3
_ROUNDS_LOOKED_AT = 6
_MOST_ACTS = 14
_TRY_CHANCE = 0.1
_ROUTINE_SHARE = 0.2
"""Of the right acts of dealing and moving on, which come too often to stop for each."""


class Catch(StrEnum):
    CAUGHT = "Caught"
    MISSED = "Missed"
    FALSE_ALARM = "False alarms"
    CLEAN = "Clean rounds passed"


@dataclass(frozen=True, kw_only=True)
class CatchQuestion(Question[int | None]):
    """The answer is the number of the act at which the dealer is stopped, or None if every act is passed."""

    acts: tuple[Act, ...]
    """A mistake is always the last: the round goes no further."""
    position: RoundPosition = field()

    @property
    def right_answer(self) -> int | None:
        return len(self.acts) - 1 if self.acts[-1].slip else None

    @property
    def solution(self) -> str:
        last = self.acts[-1]
        return (
            f"That is an error: {last.slip.label[0].lower()}{last.slip.label[1:]}"
            if last.slip
            else "The dealer is right"
        )

    @property
    def house_rules(self) -> str:
        """Those that the felt does not print. They are the same all round, so they give nothing away."""
        table = self.position.record.table
        rules = [house_rules(table)] if table.is_blackjack else []
        if wagers.BLACKJACK_OR_BUST in table.paytables:
            rules.append(bust_wager_rule(table))
        if table.is_dealt_by_dice:
            rules.append(f"The dice count {table.dice_direction}.")
        return " ".join([*rules, f"Round down to {dollars(table.smallest_chip)}."])

    def result(self, answer: int | None) -> Catch:
        if answer is None:
            return Catch.CLEAN if self.right_answer is None else Catch.MISSED
        return Catch.CAUGHT if answer == self.right_answer else Catch.FALSE_ALARM

    def mark(self, answer: int | None) -> Verdict:
        result, act = self.result(answer), self.acts[-1 if answer is None else answer]
        if result is Catch.CLEAN:
            return Verdict(self._marks(True), "A clean round", "The dealer made no error.")
        if act.slip is None:
            return Verdict(self._marks(False), "A false alarm: the dealer was right.", act.truth, "", act.proof)
        is_caught = result is Catch.CAUGHT
        headline = f"{'Caught.' if is_caught else 'You missed an error.'} {act.fault or f'{act.slip.label}.'}"
        return Verdict(self._marks(is_caught, None if is_caught else act.slip), headline, act.truth, "", act.proof)

    def in_words(self, answer: int | None) -> str:
        return "No error" if answer is None else f"Error: {self.acts[answer].words}"


def catch(source: Source, skill: str) -> CatchQuestion:
    """Each kind of mistake that a few rounds allow is as likely as another. Clean rounds are chosen the same way."""
    table, random = source.table, source.random
    source = source._replace(seats=(SEAT, SEAT + 1)[: 1 + (source.stakes > 0)], side_chance=0.4)

    def stage() -> StagedHand | None:
        if table.is_blackjack and random.random() < 0.2:
            return staging.dealer_soft_17(table, random)
        return staging.rare_hand(table, Shoe(table, random), random) if random.random() < 0.6 else None

    chances: dict[Slip | None, list[tuple[RoundRecord, list[Act], Act]]] = {}
    for number, round in enumerate(source.rounds(stage)):
        if number >= _ROUNDS_LOOKED_AT and chances:
            break
        record = with_tries(Replay(record_of(round)), EVERY_DUTY, _TRY_CHANCE, random)
        right, wrong = acts_of(record, source)
        for act in wrong if len(right) <= _MOST_ACTS else ():
            chances.setdefault(act.slip, []).append((record, right, act))
    record, acts, mistake = random.choice(random.choice(list(chances.values())))
    if random.random() >= CLEAN_SHARE:
        acts = [*(act for act in acts if act.duty < mistake.duty), mistake]
    return CatchQuestion(skill=skill, prompt="Catch the error", position=RoundPosition(record, 0), acts=tuple(acts))


def acts_of(record: RoundRecord, source: Source) -> tuple[list[Act], list[Act]]:
    """The right acts of a round, and each mistake that could be made in it."""
    script, replay = script_of(Replay(record)), Replay(record)
    right: list[Act] = []
    wrong: list[Act] = []
    for duty in script:
        round = replay.go_to(duty.steps_before)
        if (act := right_act(round, script, duty)) and (not duty.is_routine or source.random.random() < _ROUTINE_SHARE):
            right.append(act)
        wrong += wrong_acts(round, script, duty)
    return right, wrong
