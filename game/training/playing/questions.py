"""One decision put to the player, and what the coach makes of the answer."""

from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass
from functools import cached_property

from game.odds.advice import Advice
from game.odds.rule_quotes import follows, quote_rule
from game.odds.short_rules import RuleList, Strategy
from game.odds.views import TurnView, View
from game.rules import wagers
from game.rules.flushes import best_flush, flush_text
from game.rules.round_records import RoundRecord
from game.rules.steps import Offer
from game.rules.totals import count
from game.rules.wagers import Opens, Settles
from game.training.playing.affordable import AffordablePlays, Reply


@dataclass
class PlayersQuestion:
    affordable: AffordablePlays
    view: View
    so_far: RoundRecord
    """The round up to this moment."""
    decisions_before: int
    """How many decisions the round has had, every seat's counted."""
    round_number: int
    coming: Future[Advice]
    rules: Future[Strategy]
    choose_list: Callable[[Strategy], RuleList]
    """Which of the two lists the player is learning."""
    asked_at: float
    round_name: str = ""
    """As in "Round 4", which leaves practice hands out of the count."""
    is_practice: bool = False
    """Whether the round is staged, so that no money is at stake."""
    helped: bool = False
    """Whether a hint or a chart was asked for."""
    warned: Reply | None = None
    """The first answer that the coach warned against."""
    reply: Reply | None = None
    """What was played."""
    seconds: float = 0
    by_coach: bool = False
    """Whether the coach answered, for a player who had left."""

    @property
    def advice(self) -> Advice | None:
        """None until it has been worked out."""
        return self.coming.result() if self.coming.done() else None

    def explain(self, reply: Reply | None = None) -> str:
        """Once the advice has come: the best play beside this one, and the short rule as soon as that is known."""
        advice = self.coming.result()
        said = [advice.why if reply is None else advice.explain(reply)]
        if self.rules.done():
            if reply is not None and self.errs_by_rule(reply) and not follows(self._list, self.view, advice, reply):
                other = "beginner's" if self._list is self.rules.result().full else "full"
                said.append(f"You followed the {other} list.")
            said.append(quote_rule(self._list, self.view, advice, reply))
        return " ".join(said).strip()

    @cached_property
    def _list(self) -> RuleList:
        return self.choose_list(self.rules.result())

    def errs_by_rule(self, reply: Reply) -> bool:
        """Whether this is a mistake that either list of short rules tells the player to make."""
        advice = self.advice
        if not (advice and self.rules.done() and advice.is_mistake(reply)):
            return False
        strategy = self.rules.result()
        return any(follows(rules, self.view, advice, reply) for rules in (strategy.full, strategy.beginner))

    @property
    def first_choice(self) -> Reply:
        """What the player is marked on: a warning saves the money, not the mark."""
        reply = self.reply if self.warned is None else self.warned
        assert reply is not None
        return reply

    @property
    def side_wager(self) -> str:
        """The wager on offer, if the main game's edge leaves it out, as it does insurance and Bust Bonus."""
        step = self.affordable.step
        if isinstance(step, Offer) and wagers.named(step.wager).settles is not Settles.WITH_HAND:
            return step.wager
        return ""

    @property
    def is_scored(self) -> bool:
        """Bust Bonus and its like are the player's to take or leave: each is in no score and under no skill."""
        return self.side_wager not in self.so_far.table.opened_after_check

    @property
    def situation(self) -> str:
        """Such as "Soft 18 against 9♠"."""
        view = self.view
        if isinstance(view, TurnView):
            total, soft = count(view.cards)
            hand = f"{'Soft' if soft else 'Hard'} {total}"
            if view.kind == "pair":
                hand = "Pair of aces" if soft else f"Pair of {total // 2}s"
                hand = "Two face cards" if all(card.is_face for card in view.cards) else hand
            return f"{hand} against {view.up.label}"
        wager = wagers.named(view.wager)
        if wager.opens is Opens.AFTER_DEAL:
            return flush_text(best_flush(view.cards))
        mine = f" on {view.cards[0].label}" if wager.opens is Opens.DURING_DEAL else ""
        return wager.title + mine + (f" against {view.up.label}" if view.up else "")
