"""Why one blackjack play beats another, from the hand's own chances."""

from dataclasses import dataclass
from typing import NamedTuple

from game.odds.advice import ValuedChoice
from game.odds.claims import Claim, WinsAndLosses, first_true, joined, nets, on_the_dollar
from game.odds.views import TurnView
from game.odds.wording import a_card, often
from game.rules.plays import Action
from game.rules.totals import count

_NEVER = 1e-9
_LOWEST_DEALER_TOTAL = 17


class HandChances(NamedTuple):
    dealer_bust: float
    """Not counting a 22 that pushes."""
    standing: WinsAndLosses
    one_card: WinsAndLosses
    bust: float
    """On the next card."""
    bust_wager: float
    """What Blackjack or Bust is worth to a hand that does not bust, for each unit of the wager."""
    bust_forfeits: bool
    """Whether a bust of this hand would lose that wager."""
    split_may_bust: bool
    """Whether best play of a split's hands ever risks a bust, and so Blackjack or Bust."""


@dataclass(frozen=True)
class TurnReasons:
    view: TurnView
    chances: HandChances

    def between(self, best: ValuedChoice, other: ValuedChoice) -> str:
        match Action(best.name), Action(other.name):
            case Action.DOUBLE, Action.DOUBLE:
                claims = [joined(self._one_card, ", so ", on_the_dollar("what you add", best.slope))]
            case Action.STAND, Action.HIT:
                claims = self._stand_not_hit()
            case Action.HIT, Action.STAND:
                claims = self._hit_not_stand()
            case Action.STAND | Action.HIT, Action.DOUBLE:
                claims = self._not_double(best, other)
            case Action.DOUBLE, Action.STAND | Action.HIT:
                claims = self._double(best, other)
            case _:
                claims = []
        return first_true(*claims, *self._by_value(best, other))

    # Sentences, the most telling first

    def _stand_not_hit(self) -> list[Claim]:
        rules, chances = self.view.terms.rules, self.chances
        busts = "busts with 23 or more" if rules.dealer_22_pushes else "busts"
        dealer = Claim(
            f"with {a_card(self.view.up)} up the dealer {busts} {often(chances.dealer_bust)} of the time",
            count(self.view.cards)[0] < _LOWEST_DEALER_TOTAL,
        )
        return [
            joined(dealer, ", and ", self._bust),
            joined(self._standing, ", and ", self._bust),
            joined(self._standing, "; ", self._card_does_worse),
        ]

    def _hit_not_stand(self) -> list[Claim]:
        bust = self.chances.bust
        charlie = Claim(
            f"one more card makes a Charlie {often(1 - bust)} of the time",
            len(self.view.cards) + 1 == self.view.terms.rules.charlie,
        )
        return [
            joined(self._standing, ", and ", charlie),
            joined(self._standing, ", and ", Claim("the next card cannot bust you", bust <= _NEVER)),
            joined(self._standing, Claim(f", so the {often(bust)} risk of a bust is worth taking", bust > _NEVER)),
        ]

    def _not_double(self, best: ValuedChoice, double: ValuedChoice) -> list[Claim]:
        loses = Claim(", so the extra wager loses money", double.slope < 0 and self.chances.one_card.lead < 0)
        if best.name == Action.HIT:
            free = Claim(", but being free to hit again is worth more than the extra wager", double.slope > 0)
            return [joined(self._one_card, loses), joined(self._one_card, free)]
        costs_both = Claim(", which can lose Blackjack or Bust too", self._may_forfeit(double))
        return [
            joined(self._standing, ", and ", self._bust, costs_both),
            joined(self._standing, "; ", self._card_does_worse),
            joined(self._one_card, loses),
        ]

    def _double(self, double: ValuedChoice, other: ValuedChoice) -> list[Claim]:
        view, chances = self.view, self.chances
        gains = double.slope > 0 and chances.one_card.lead > 0
        in_full = Claim(", so double for the most you can", gains and view.most_double > view.stake)
        cheaply = Claim(
            ". Only a double gets you that card, so double for the least",
            double.slope < 0 and Action.HIT not in view.legal and double.amount == view.least_double,
        )
        pays = Claim(", so the extra wager makes money", gains)
        both = joined(self._standing, "; ", self._one_card) if other.name == Action.STAND else self._one_card
        outweighs = Claim(
            ", but with more money on it",
            gains and other.name == Action.STAND and chances.one_card.lead < chances.standing.lead,
        )
        return [joined(both, ending) for ending in (outweighs, in_full, pays, cheaply)]

    def _by_value(self, best: ValuedChoice, other: ValuedChoice) -> list[Claim]:
        """A re-split is charged for what it takes from hands that wait, so its value is not the net of its hands."""
        view, plays = self.view, (best, other)
        is_net = not (view.waiting and any(play.name == Action.SPLIT for play in plays))

        def both(opening: str, less: float, holds: bool) -> Claim:
            first, second = (play.value / view.stake - less for play in plays)
            said = nets(self._doing(best), first, self._doing(other), second, "the wager")
            return joined(Claim(opening, holds and is_net), said)

        if not view.terms.bust_stake:
            return [both("", 0, True)]
        the_rest = on_the_dollar("Both values include that wager, which", self.chances.bust_wager)
        is_apart = not any(map(self._may_forfeit, plays))
        return [
            joined(both("not counting Blackjack or Bust, ", self.chances.bust_wager, is_apart), ". ", the_rest),
            both("counting Blackjack or Bust, ", 0, True),
        ]

    # Their parts

    @property
    def _hand(self) -> str:
        total, soft = count(self.view.cards)
        return f"soft {total}" if soft else str(total)

    @property
    def _standing(self) -> Claim:
        return self.chances.standing.told(f"standing on {self._hand}")

    @property
    def _one_card(self) -> Claim:
        return self.chances.one_card.told("taking just one card")

    @property
    def _card_does_worse(self) -> Claim:
        return self._one_card._replace(holds=self.chances.one_card.shown_lead < self.chances.standing.shown_lead)

    @property
    def _bust(self) -> Claim:
        return Claim(f"a card would bust you {often(self.chances.bust)} of the time", self.chances.bust > _NEVER)

    def _doing(self, play: ValuedChoice) -> str:
        return {
            Action.STAND: f"standing on {self._hand}",
            Action.HIT: f"hitting {self._hand}",
            Action.DOUBLE: f"doubling {self._hand}",
            Action.SPLIT: "playing two hands",
            Action.SURRENDER: "giving up",
        }[Action(play.name)]

    def _may_forfeit(self, play: ValuedChoice) -> bool:
        """Whether the play can lose Blackjack or Bust where standing would win it."""
        view, chances = self.view, self.chances
        if not view.terms.bust_stake or play.name == Action.STAND:
            return False
        if play.name == Action.DOUBLE:
            return chances.bust > _NEVER and chances.bust_forfeits
        return play.name != Action.SPLIT or chances.split_may_bust
