"""What a player may answer to a decision with the chips that they have left."""

from dataclasses import dataclass, replace
from typing import TypeAlias

from game.odds.advice import FOLD, PASS, Advice, ValuedChoice, best_first
from game.rules import wagers
from game.rules.money import Cents, dollars, round_down
from game.rules.plays import Action, Play
from game.rules.steps import Offer, Turn
from game.rules.wagers import Opens
from game.rules.words import sentence

Reply: TypeAlias = Play | Cents


@dataclass(frozen=True)
class AffordablePlays:
    step: Turn | Offer
    cash: Cents

    @property
    def verb(self) -> str:
        """The word for the one answer that takes an amount."""
        return "Double" if isinstance(self.step, Turn) else wagers.named(self.step.wager).verb.capitalize()

    @property
    def limits(self) -> tuple[Cents, Cents]:
        """The least and the most for that answer. The most is under the least where none can be made."""
        step = self.step
        least, most = (step.least_double, step.most_double) if isinstance(step, Turn) else (step.least, step.most)
        return least, min(most, round_down(self.cash, step.chip))

    @property
    def usual(self) -> Reply:
        """A double matches the wager, a side wager is the minimum, and any other wager is made in full."""
        step, (least, most) = self.step, self.limits
        if isinstance(step, Turn):
            wanted = step.stake
        else:
            wanted = least if wagers.named(step.wager).opens is Opens.AFTER_CHECK else most
        return self.sized(max(least, min(wanted, most)))

    @property
    def multiples(self) -> list[Cents]:
        """Where a double or a raise may be more than the wager, each whole multiple and the most."""
        step = self.step
        if isinstance(step, Turn):
            unit, most = step.stake, step.most_double
        else:
            unit, most = (step.least if wagers.named(step.wager).opens is Opens.AFTER_DEAL else step.most), step.most
        return [*range(unit, most, unit), most] if most > unit else []

    def sized(self, amount: Cents) -> Reply:
        return Play(Action.DOUBLE, amount) if isinstance(self.step, Turn) else amount

    def cost(self, reply: Reply) -> Cents:
        if isinstance(reply, Play):
            assert isinstance(self.step, Turn)
            return self.step.cost(reply)
        return reply

    def label(self, reply: Reply) -> str:
        if isinstance(reply, Play) and reply.action is not Action.DOUBLE:
            return reply.action.capitalize()
        if reply == 0 and isinstance(self.step, Offer):
            return (FOLD if wagers.named(self.step.wager).passing_folds else PASS).capitalize()
        return f"{self.verb} {dollars(self.cost(reply))}"

    def refusal(self, reply: Reply) -> str:
        """The rules' reason first, and then the bankroll's."""
        step, cost = self.step, self.cost(reply)
        if isinstance(step, Turn):
            assert isinstance(reply, Play)
            illegal = step.refusal(reply)
        else:
            illegal = step.refusal(cost)
        if illegal:
            return sentence(illegal)
        return f"That takes {dollars(cost)}, and you have {dollars(self.cash)} left." if cost > self.cash else ""

    def within(self, advice: Advice) -> Advice:
        """Advice on what can be afforded, so that nobody is marked wrong for being short of chips."""
        choices = best_first(filter(None, (self._afforded(advice, choice) for choice in advice.choices)))
        if choices[0].name == advice.best.name:
            return replace(advice, choices=choices)
        proviso = f"{advice.best.label} would be best, but you have only {dollars(self.cash)} left."
        return replace(advice, choices=choices, proviso=proviso)

    def _afforded(self, advice: Advice, choice: ValuedChoice) -> ValuedChoice | None:
        if choice.name.capitalize() != self.verb:
            return None if self.refusal(choice.answer) else choice
        least, most = self.limits
        if most < least:
            return None
        return choice if choice.amount <= most else advice.choice_of(self.sized(most))
