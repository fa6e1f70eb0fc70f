"""The value of standing, hitting and doubling, for a hand and all that it can become.

The hole card is as likely to be any unseen card as the next one dealt is, so it may be thought of as dealt last. A
value here is an expected net that counts a dealer blackjack as nothing; divided by `live`, it is the value given that
the dealer has none. Arrays run by set of cards drawn, by shoe, and by up-card.
"""

from functools import cache

import numpy as np

from game.odds.dealer import BUSTS, FINISHES, finishes
from game.odds.draws import ACE_POINTS, ACES, ONE_OF, Flags, Floats, Ints, Points, best_totals, draws
from game.odds.terms import Terms
from game.rules.plays import Action

_MOST_ESTIMATED_DRAWS = 7
_RARE_DRAWS = 5
"""A hand takes this many more cards so seldom that single precision there cannot move the sixth place."""
_FREAK_DRAWS = 7
"""And this many so seldom that an estimate cannot."""
FIRST_SHOE = 0
"""The shoe as it stands. Only a split has others, each with one more of its pair cards gone."""
WIN, LOSS = 1, -1


class HandTree:
    """`shoes` lack the hand's cards and hold the up-card. `forfeit` is what a bust gives up if the dealer busts too.

    A tree that starts from one card estimates the dealer's chances; any other is exact to six places.
    """

    def __init__(
        self, terms: Terms, start: Points, shoes: Ints, ups: Points, *, forfeit: float, from_split: bool = False
    ) -> None:
        rules = terms.rules
        self.terms, self.ups = terms, ups
        split_ace = from_split and start[0] == ACE_POINTS
        hits = rules.may_hit and (rules.hit_split_aces or not split_ace)
        most_draws = ((rules.charlie or 21) if hits else 3) - len(start)
        estimated = len(start) == 1
        self.draws = draws(21 - sum(start), min(most_draws, _MOST_ESTIMATED_DRAWS) if estimated else most_draws)
        self.cards = self.draws.size + len(start)
        has_ace = (self.draws.counts[:, ACES] > 0) | (ACE_POINTS in start)
        self.total, self.soft = best_totals(self.draws.hard + sum(start), has_ace)
        self._wins_at_once = (self.cards >= (rules.charlie or 99)) | ((self.total == 21) & rules.twenty_one_wins)
        may_draw = ((self.total < 21) | (rules.double_on_21 and from_split)) & (self.draws.size < self.draws.size[-1])
        self.may_hit: Flags = may_draw & hits
        self.may_double: Flags = may_draw & self._doubles(from_split, split_ace)

        # By set, shoe and value. A set that a short shoe cannot deal has no chance, but its values must be finite.
        left = np.maximum(shoes - self.draws.counts[:, None], 0)
        self._left = left.astype(float)
        self._unseen = np.maximum(left.sum(2, keepdims=True) - 1.0, 1)  # the up-card is in the shoes, but is seen
        self.finishes = self._finishes(left, estimated_from=2 if estimated else _FREAK_DRAWS)
        """By set, shoe, up-card and the dealer's finish."""
        self.live: Floats = self.finishes @ np.ones(len(FINISHES))
        """The chance of no dealer blackjack."""
        self.dealer_bust: Floats = self.finishes @ BUSTS.astype(float)
        self.stand = self._standing(self._results())
        # Adding `live` turns a net into what comes back, which for a bust is the nothing that `after_a_card` counts.
        self.one_card = self.after_a_card(self.stand + self.live) - self.live
        """The value of taking just one card, for each unit that the hand then carries."""
        self._forfeited = np.zeros_like(self.live)
        if forfeit:
            self._forfeited = forfeit * (self.dealer_bust - self.after_a_card(self.dealer_bust))
        self.double = self.double_for(np.where(self.one_card > 0, terms.most_double, terms.least_double))
        self.hit, self.best = self._work_back()

    def slim(self) -> None:
        """For a tree that is kept: let go of all shoes but the first, and of what `standing_chance` needs."""
        del self.finishes
        for name, array in list(vars(self).items()):
            if isinstance(array, np.ndarray) and array.ndim > 2 and array.shape[1] > 1:
                setattr(self, name, array[:, :1].copy())

    def forget_best_play(self) -> None:
        """For a tree that is kept to be played another way, in all its shoes."""
        del self.finishes, self.one_card, self._forfeited, self.double, self.hit, self.best
        self.dealer_bust = self.dealer_bust[:, :1].copy()

    def double_for(self, size: Floats | float) -> Floats:
        return (1 + size) * self.one_card - self._forfeited

    def values(self, index: int) -> dict[Action, Floats]:
        """One hand's legal plays of these three, by up-card, from the first shoe."""
        plays = (
            (Action.STAND, self.stand, True),
            (Action.HIT, self.hit, self.may_hit[index]),
            (Action.DOUBLE, self.double, self.may_double[index]),
        )
        return {action: value[index, FIRST_SHOE] for action, value, legal in plays if legal}

    def bust_wager(self, index: int) -> Floats:
        """The value of Blackjack or Bust to a hand that does not bust."""
        value: Floats = (
            self.terms.bust_return * self.dealer_bust[index, FIRST_SHOE]
            - self.terms.bust_stake * self.live[index, FIRST_SHOE]
        )
        return value

    def standing_chance(self, result: int) -> Floats:
        """The chance that each hand has this result, WIN or LOSS, if it stands."""
        return self._standing((np.sign(self._results()) == result).astype(float))

    def next_card(self, sets: slice) -> Floats:
        """By set, shoe, up-card and value, the chance that such a card comes next."""
        left = self._left[sets, :, None] - ONE_OF[np.array(self.ups) - 1]
        chances: Floats = np.maximum(left, 0) / self._unseen[sets, :, :, None]
        return chances

    def after_a_card(self, values: Floats, sets: slice | None = None) -> Floats:
        """The mean of `values` over the next card, with a bust as nothing."""
        if sets is None:  # a size at a time, which keeps the arrays small enough to be quick
            return np.concatenate([self.after_a_card(values, level) for level in self.draws.levels])
        child, ups = self.draws.child[sets], np.array(self.ups) - 1
        fits = child >= 0  # by set and next card
        each = values.take(child, axis=0)  # by set, next card, shoe and up-card
        left = self._left[sets] * fits[:, None]  # by set, shoe and next card
        total = (left[:, :, None] @ each.transpose(0, 2, 1, 3))[:, :, 0]
        # The shoes hold the up-card, which cannot be drawn, so one card of its value is taken off the sum.
        up_card = each[:, ups, :, np.arange(len(ups))].transpose(1, 2, 0) * fits[:, None, ups]
        mean: Floats = (total - up_card) / self._unseen[sets]
        return mean

    def _doubles(self, from_split: bool, split_ace: bool) -> Flags:
        rules = self.terms.rules
        barred = (from_split and not rules.double_after_split) or (split_ace and not rules.double_split_aces)
        allowed: Flags = ((self.cards == 2) | rules.double_any_cards) & (not barred)
        if rules.double_totals is not None:
            allowed &= ~self.soft & np.isin(self.total, rules.double_totals)
        return allowed

    def _exact(self, shoes: Ints) -> Floats:
        hits_soft_17, rare = self.terms.rules.hits_soft_17, self.draws.size.searchsorted(_RARE_DRAWS)
        chances = finishes(shoes[:rare].reshape(-1, 10), self.ups, hits_soft_17)
        if rare < len(shoes):
            rough = finishes(shoes[rare:].reshape(-1, 10), self.ups, hits_soft_17, rough=True)
            chances = np.concatenate([chances, rough])
        return chances.reshape(*shoes.shape[:2], *chances.shape[1:])

    def _finishes(self, shoes: Ints, estimated_from: int) -> Floats:
        """From so many cards drawn, the sum of what each would do alone, grown as the shoe shrinks."""
        rest = slice(self.draws.size.searchsorted(estimated_from), None)
        exact = self._exact(shoes[: rest.start])
        if len(exact) == len(shoes):
            return exact
        alone = exact[self.draws.levels[1]] - exact[0]
        chances: Floats = np.tensordot(self.draws.counts[rest, : len(alone)].astype(float), alone, 1)
        chances *= (self._unseen[1] / self._unseen[rest])[..., None]
        chances += exact[0]
        return np.concatenate([exact, chances])

    def _results(self) -> Floats:
        """By hand and the dealer's finish, the net of standing."""
        rules = self.terms.rules
        results = _showdown(rules.dealer_22_pushes)[self.total]
        results[self._wins_at_once] = float(rules.automatic_win_pays)
        return results

    def _standing(self, results: Floats) -> Floats:
        flat = self.finishes.reshape(len(results), -1, len(FINISHES))
        return (flat @ results[:, :, None]).reshape(self.finishes.shape[:3])

    def _work_back(self) -> tuple[Floats, Floats]:
        """The values of a hit and of the best play, from the longest hands to the shortest."""
        live = self.live
        back = np.where(self.may_double[:, None, None], np.maximum(self.stand, self.double), self.stand) + live
        hit = np.zeros_like(live)
        for level in reversed(self.draws.levels[:-1]) if self.may_hit.any() else ():
            hit[level] = self.after_a_card(back, level)
            np.maximum(back[level], hit[level], out=back[level], where=self.may_hit[level, None, None])
        return hit - live, back - live


@cache
def _showdown(dealer_22_pushes: bool) -> Floats:
    results: Floats = np.sign(np.arange(22.0)[:, None] - FINISHES)
    results[:, BUSTS] = 1
    if dealer_22_pushes:
        results[:, FINISHES == 22] = 0
    return results
