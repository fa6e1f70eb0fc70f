"""One sentence on why a blackjack play is best, made from the hand's own chances."""

from typing import NamedTuple

from game.odds.advice import Choice
from game.odds.views import TurnView
from game.odds.wording import a_card, often, on_the_dollar, only
from game.rules.plays import Action
from game.rules.totals import count

_WEAK_DEALER = 1 / 3


class Chances(NamedTuple):
    dealer_bust: float
    """Not counting a 22 that pushes."""
    stand_win: float
    stand_lose: float
    bust: float
    """On the next card."""
    card_win: float
    """After just one more card."""
    card_lose: float


class Reasons:
    """`choices` are best first. A sentence claims nothing but their order and the chances that it quotes."""

    def __init__(self, view: TurnView, choices: tuple[Choice, ...], chances: Chances) -> None:
        self.view, self.chances = view, chances
        self.best, self.second = choices[:2]
        self.total, soft = count(view.cards)
        self.hand, up = f"soft {self.total}" if soft else str(self.total), a_card(view.up)
        busts = "busts with 23 or more" if view.terms.rules.dealer_22_pushes else "busts"
        self.dealer = f"With {up} up the dealer {busts} {often(chances.dealer_bust)} of the time"
        self.standing = f"Standing on {self.hand} against {up} wins {only(chances.stand_win)} of the time"
        self.one_card = (
            f"With just one more card you win {often(chances.card_win)} of the time and lose {often(chances.card_lose)}"
        )
        self.can_bust = chances.bust > 1e-9

    def sentence(self) -> str:
        reasons = {
            Action.STAND: self._stand,
            Action.HIT: self._hit,
            Action.DOUBLE: self._double,
            Action.SPLIT: self._split,
            Action.SURRENDER: self._surrender,
        }
        return reasons[Action(self.best.name)]()

    def _stand(self) -> str:
        bust, loses = often(self.chances.bust), often(self.chances.stand_lose)
        if self.second.name == Action.SPLIT:
            return f"{self.standing} and loses {loses}; two new hands would be worth less."
        if self.total < 17 and self.can_bust:
            return f"{self.dealer} and a card would bust you {bust}, so leave the drawing to the dealer."
        if self.total < 17:
            return f"{self.dealer}, and a card is not worth the wager that it would cost."
        if self.can_bust:
            return f"{self.standing}, and a card would bust you {bust} of the time."
        return f"{self.standing} and loses {loses}; drawing to it is worth less."

    def _hit(self) -> str:
        if self.second.name == Action.DOUBLE and self.second.slope > 0:
            return f"{self.one_card}, but being free to draw again is worth more than a double."
        if len(self.view.cards) + 1 == self.view.terms.rules.charlie:
            return f"{self.standing}, and one more card makes a Charlie {often(1 - self.chances.bust)} of the time."
        if self.second.name == Action.SPLIT:
            return f"{self.standing}, so take a card; two hands from {a_card(self.view.cards[0])} would be worth less."
        if self.can_bust:
            return f"{self.standing}, so the {often(self.chances.bust)} risk of busting is worth taking."
        return f"{self.standing}, and the next card cannot bust you."

    def _double(self) -> str:
        if self.best.slope > 0 and often(self.chances.card_win) == often(self.chances.card_lose):
            return "With just one more card you win a shade more often than you lose, so put out all that you may."
        if self.best.slope > 0:
            return f"{self.one_card}, so put out all that you may."
        return f"{self.standing}, and only a double gets you a card, so buy it as cheaply as you may."

    def _split(self) -> str:
        if self.best.value <= 0:
            return f"{self.standing}; two fresh starts still lose on average, but they lose less."
        if self.chances.dealer_bust > _WEAK_DEALER:
            return f"{self.dealer}, so two hands earn more than one {self.hand}."
        starts = " and ".join(dict.fromkeys(map(a_card, self.view.cards)))
        return f"{self.standing}, but two hands that start from {starts} earn more."

    def _surrender(self) -> str:
        if self.view.terms.bust_stake:
            return f"{self.standing}, and with Blackjack or Bust even your best play loses more than giving up costs."
        played_on = on_the_dollar(self.second.value / self.view.stake)
        return f"{self.standing}, and even your best play {played_on}, which is more than giving up costs."
