"""What a sitting adds up to, with skill set apart from luck. It stays the same size however long the sitting."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from game.rules import wagers
from game.rules.money import Cents
from game.rules.settlements import Settlement
from game.rules.table import Table
from game.rules.wagers import Settles
from game.training.playing.questions import PlayersQuestion

MOST_MISTAKES = 12
MOST_POINTS = 300


class BankrollPoint(NamedTuple):
    """The bankroll's change after so many rounds."""

    rounds: int = 0
    actual: Cents = 0
    expected: float = 0


@dataclass
class SideCost:
    staked: Cents = 0
    expected: float = 0
    actual: Cents = 0


def cost_of_mistake(question: PlayersQuestion) -> Cents:
    return question.coming.result().cents_given_up(question.first_choice)


@dataclass
class PlayScore:
    decisions: int = 0
    right: int = 0
    helped: int = 0
    given_up: Cents = 0
    """By what was played."""
    practice_decisions: int = 0
    practice_right: int = 0
    """Staged rounds are in these two and in the mistakes, and in nothing else."""
    mistakes: list[PlayersQuestion] = field(default_factory=list)
    """The most costly, in that order."""
    sides: defaultdict[str, SideCost] = field(default_factory=lambda: defaultdict(SideCost))
    """By the wager's title."""
    standing: BankrollPoint = field(default_factory=BankrollPoint)
    _points: list[BankrollPoint] = field(default_factory=lambda: [BankrollPoint()])
    _stride: int = 1

    @property
    def history(self) -> list[BankrollPoint]:
        return [*(point for point in self._points if point.rounds < self.standing.rounds), self.standing]

    def mark(self, question: PlayersQuestion) -> bool:
        """Count an answered question whose advice has come. Returns whether it was right."""
        advice = question.coming.result()
        right = not advice.is_mistake(question.first_choice)
        assert question.reply is not None
        if question.is_practice:
            self.practice_decisions += 1
            self.practice_right += right
        else:
            self.decisions += 1
            self.right += right
            self.helped += question.helped
            self.given_up += advice.cents_given_up(question.reply)
        if not right:
            self.mistakes = sorted([*self.mistakes, question], key=cost_of_mistake, reverse=True)[:MOST_MISTAKES]
        return right

    def add_round(
        self,
        table: Table,
        results: Sequence[Settlement],
        worth: Mapping[str, float],
        questions: Sequence[PlayersQuestion],
    ) -> None:
        """`worth` is each opening wager's with best play. The player's own answers then move it."""
        expected = defaultdict(float, worth)
        for question in questions:
            advice, reply = question.coming.result(), question.reply
            assert reply is not None
            if question.side_wager:
                expected[question.side_wager] += advice.value_of(reply)
            else:
                expected[table.game.opening_wagers[0]] -= advice.cents_given_up(reply)
        later = (wager for wager in table.game.later_wagers if wagers.named(wager).settles is not Settles.WITH_HAND)
        sides = (*table.game.side_wagers, *table.sensors, *later)
        for result in (result for result in results if result.wager in sides):
            side = self.sides[table.title(result.wager)]
            side.staked += result.stake
            side.actual += result.net
        for wager in {result.wager for result in results}.intersection(sides):
            self.sides[table.title(wager)].expected += expected[wager]
        self._move_on(sum(result.net for result in results), sum(expected.values()))

    def _move_on(self, actual: Cents, expected: float) -> None:
        before = self.standing
        self.standing = BankrollPoint(before.rounds + 1, before.actual + actual, before.expected + expected)
        if self.standing.rounds % self._stride == 0:
            self._points.append(self.standing)
        if len(self._points) > MOST_POINTS:
            self._points, self._stride = self._points[::2], self._stride * 2
