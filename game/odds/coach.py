"""The coach: the value of every legal answer to a decision, worked out from the table's own rules."""

from functools import lru_cache

from game.odds.advice import Advice
from game.odds.attacks import attacks_on
from game.odds.draws import VALUES, shoe_after
from game.odds.hand_text import read_hand
from game.odds.offer_advice import advise_offer
from game.odds.scope import require_in_scope
from game.odds.turn_advice import advise_turn
from game.odds.views import TurnView, View, view_of
from game.rules.round import Round
from game.rules.steps import Offer, Turn
from game.rules.table import Table


class Coach:
    """In view are the seat's own cards and the up-card, out of a fresh shoe less the view's `seen` cards.

    Nothing here needs a lock, and the work is many short array operations, so it can run beside a window. For that,
    take `view_of(round, decision)` on the window's thread and hand the view to `advise_on` on the other.
    """

    def __init__(self, table: Table) -> None:
        require_in_scope(table)
        self.table = table
        self._advice = lru_cache(maxsize=512)(self._work_out)

    def warm(self) -> None:
        """Build the tables that advice shares, in about a tenth of a second. Advice then takes a frame or so."""
        table = self.table
        if not table.is_blackjack:
            return
        for points in VALUES:
            first, second, up = [card for card in table.game.deck if card.points == points][:3]
            self.advise_hand(f"{first} {second} v {up}")
            if table.game.has_attacks:
                attacks_on(table, points, table.main_range[0])

    def advise(self, round: Round, decision: Turn | Offer) -> Advice:
        """`decision` is the round's present step."""
        return self.advise_on(view_of(round, decision))

    def advise_on(self, view: View) -> Advice:
        return self._advice(view)

    def advise_hand(self, text: str) -> Advice:
        """For a typed hand. Divide a value by the advice's `stake` for its share of the wager. Raises FeltworkError."""
        return self.advise_on(read_hand(self.table, text))

    def _work_out(self, view: View) -> Advice:
        if isinstance(view, TurnView):
            return advise_turn(view, shoe_after(self.table, view.seen))
        return advise_offer(self.table, view)


@lru_cache(maxsize=4)
def coach_at(table: Table) -> Coach:
    """One for each table, so that Play and the drills share what it has worked out."""
    return Coach(table)
