"""The coach's answer to one decision."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Protocol, TypeAlias

from game.odds.wording import money
from game.rules.errors import RuleError
from game.rules.money import Cents, dollars, signed
from game.rules.plays import Play

NEAR_TIE = 0.01
"""An answer that gives up no more than this share of the wager is a near tie."""
_NOTHING = 1e-9
PASS, FOLD = "pass", "fold"

Given: TypeAlias = Play | Cents
"""An answer to a Turn or an Offer."""


@dataclass(frozen=True)
class ValuedChoice:
    name: str
    """hit, stand, double, split or surrender; attack, insure, bet or raise; pass or fold."""
    answer: Play | Cents
    """What to give `Round.advance`."""
    value: float
    """The expected net in cents."""
    amount: Cents = 0
    """What a double or an offered wager puts out."""
    slope: float = 0.0
    """What each cent more of `amount` adds to the value."""

    @property
    def label(self) -> str:
        """Stand, or Double $20."""
        return self.name.capitalize() + (f" {dollars(self.amount)}" if self.amount else "")


class Reasons(Protocol):
    def between(self, best: ValuedChoice, other: ValuedChoice) -> str:
        """What puts one play ahead of another, to follow a colon. It is empty where only their values can tell."""


@dataclass(frozen=True)
class Advice:
    """A turn's values are for the hand in play and any Blackjack or Bust; a raise's include the Ante."""

    kind: str
    """The detail of the strategy skill: hard, soft, pair, attack, insurance or raise. Or a side wager's name."""
    choices: tuple[ValuedChoice, ...]
    """Each legal play, best first. The best has its best amount; a double or an offer that loses has its usual one."""
    reasons: Reasons
    stake: Cents
    """The hand's wager, the Ante, or the most that an offer takes."""
    proviso: str = ""
    """A sentence that comes first, where a better play is out of reach."""
    live: "Advice | None" = None
    """For a player who is counting: the advice for the cards that are left."""
    count_insures: bool = False
    """Whether it is insurance, at a true count that calls for it."""

    @property
    def best(self) -> ValuedChoice:
        return self.choices[0]

    @property
    def margin(self) -> float:
        """How many cents the best play gains over the next."""
        return self.best.value - self.choices[1].value

    @property
    def is_close(self) -> bool:
        """Whether the two best plays are a near tie."""
        return self.margin <= NEAR_TIE * self.stake

    @property
    def why(self) -> str:
        """The best play beside the next best."""
        return self.explain(self.best.answer)

    def explain(self, answer: Given) -> str:
        """The best play beside this answer, or beside the next best if this answer is the best."""
        made = self.choice_of(answer)
        others = (made,) if (made.name, made.amount) != (self.best.name, self.best.amount) else self.choices[1:2]
        return " ".join(filter(None, (self.proviso, *map(self._compared, others))))

    def choice_of(self, answer: Given) -> ValuedChoice:
        """Any legal answer, valued at its own amount."""
        if isinstance(answer, Play):
            choice = next((choice for choice in self.choices if choice.name == answer.action), None)
            if choice is None:
                raise RuleError(f"this hand cannot {answer.action}")
            amount = (answer.amount or self.stake) if choice.amount else 0
        else:
            choice = self._offered() if answer else next(choice for choice in self.choices if not choice.amount)
            amount = answer
        return ValuedChoice(
            choice.name, answer, choice.value + choice.slope * (amount - choice.amount), amount, choice.slope
        )

    def offers(self, answer: Given) -> bool:
        """Whether this kind of answer is among the choices, which leave out what cannot be afforded."""
        if isinstance(answer, Play):
            return any(choice.name == answer.action for choice in self.choices)
        return any(bool(answer) == (choice.name not in (PASS, FOLD)) for choice in self.choices)

    def value_of(self, answer: Given) -> float:
        return self.choice_of(answer).value

    def cost_of(self, answer: Given) -> float:
        """The cents that an answer gives up: 0 for the best, and for one that the count makes right."""
        return 0.0 if self.right_by_count(answer) else max(self.best.value - self.value_of(answer), 0.0)

    def cents_given_up(self, answer: Given) -> Cents:
        """The cost as it is shown: the difference between the two values, each to the cent."""
        return round(self.best.value) - round(self.value_of(answer)) if self.cost_of(answer) else 0

    def is_near_tie(self, answer: Given) -> bool:
        """Whether an answer is not the best, yet too close to mark wrong. A bad bet is not excused by being small."""
        stake = self.choice_of(answer).amount if self.best.name == PASS else self.stake
        return 0 < self.cost_of(answer) <= NEAR_TIE * stake

    def is_mistake(self, answer: Given) -> bool:
        return self.cost_of(answer) > 0 and not self.is_near_tie(answer)

    def right_by_count(self, answer: Given) -> str:
        """Why the count allows an answer that is not the best for a fresh shoe, if it does."""
        live = self.live
        if self.value_of(answer) >= self.best.value:
            return ""
        if live and not live.is_mistake(answer):
            verdict = f"a near tie with {live.best.label}" if live.is_near_tie(answer) else "best"
            return f"For the cards left it is {verdict}, at {signed(round(live.value_of(answer)))}."
        return "The true count is high enough to insure." if self.count_insures and answer else ""

    def _compared(self, other: ValuedChoice) -> str:
        best, lead = self.best, self.best.value - other.value
        ours, theirs = (each.label if best.name == other.name else each.name.capitalize() for each in (best, other))
        if lead < _NOTHING:
            return f"{ours} and {theirs} are worth the same."
        beats = f"{ours} {'barely beats' if self.is_near_tie(other.answer) else 'beats'} {theirs}"
        if reason := self.reasons.between(best, other):
            return f"{beats}: {reason}."
        return f"{beats}, by {money(lead / self.stake)} per $1 of the wager."

    def _offered(self) -> ValuedChoice:
        return next(choice for choice in self.choices if choice.name not in (PASS, FOLD))


def best_first(choices: Iterable[ValuedChoice]) -> tuple[ValuedChoice, ...]:
    """Of two that tie, the one that puts out less."""
    return tuple(sorted(choices, key=lambda choice: (-round(choice.value, 9), choice.amount)))
