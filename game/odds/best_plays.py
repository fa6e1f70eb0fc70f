"""The coach's best answers, looked up rather than worked out: quick enough for a million rounds."""

from game.odds.analysis import analyse
from game.odds.attacks import attacks_on
from game.odds.draws import VALUES, Floats, Points
from game.odds.flush_counts import hand_showdown, suit_masks
from game.odds.flush_survey import FOLD_NET, survey
from game.odds.hands import FIRST_SHOE
from game.odds.scope import require_in_scope
from game.rules import wagers
from game.rules.money import Cents
from game.rules.plays import Action, Play
from game.rules.round import Round
from game.rules.seats import Seat
from game.rules.steps import Offer, Turn
from game.rules.table import Table
from game.rules.wagers import Opens

_PLAYS = {action: Play(action) for action in Action}
_DOUBLE = _PLAYS[Action.DOUBLE]


class BestPlays:
    """The play that the house edge assumes, for a `bet` as in `house_edge`. It passes insurance and side wagers.

    It differs from the coach only after a split, where it leaves the cards of the seat's other hands uncounted.
    """

    def __init__(self, table: Table, bet: Cents | None = None) -> None:
        require_in_scope(table)
        if table.is_blackjack:
            self._analysis = analyse(table, bet)
        else:
            self._survey = survey()
        if table.game.has_attacks:
            self._attacks = [attacks_on(table, first, bet) for first in VALUES]
        self._known: dict[object, list[tuple[Play, bool]]] = {}

    def answer(self, round: Round, decision: Turn | Offer) -> Play | Cents:
        seat = round.seats[decision.seat]
        if isinstance(decision, Turn):
            return self._play(seat, decision, round.dealer.hands[0].points[0])
        if not round.table.is_blackjack:
            return decision.most if self._raises(seat) else 0
        if wagers.named(decision.wager).opens is not Opens.DURING_DEAL:
            return 0
        attacks, up = self._attacks[seat.cards[0].points - 1], round.dealer.cards
        return decision.most if (attacks.third[up[0].points - 1] if up else attacks.second) > 0 else 0

    def _raises(self, seat: Seat) -> bool:
        flush = suit_masks(seat.cards)[0]
        if self._survey.worst[flush] > FOLD_NET:
            return True
        return bool(self._survey.best[flush] > FOLD_NET and hand_showdown(seat.cards).net(1) > FOLD_NET)

    def _play(self, seat: Seat, turn: Turn, up: int) -> Play:
        cards, hands = seat.hands[turn.hand].points, len(seat.hands)
        waiting: Points | None = None
        if hands > 1 and Action.SPLIT not in turn.barred:
            waiting = tuple(hand.cards[0].points for hand in seat.hands[turn.hand + 1 :] if len(hand.cards) == 1)
        key = (cards, hands, waiting)
        if (by_up_card := self._known.get(key)) is None:
            by_up_card = self._known[key] = self._by_up_card(cards, hands, waiting)
        play, card_gains = by_up_card[up - 1]
        if play is not _DOUBLE:
            return play
        least = max(turn.least_double, turn.stake if self._analysis.terms.least_double == 1 else 0)
        return Play(play.action, turn.most_double if card_gains else least)

    def _by_up_card(self, cards: Points, hands: int, waiting: Points | None) -> list[tuple[Play, bool]]:
        """The best play, and whether one card gains. `waiting` is None unless the hand may be split again."""
        analysis = self._analysis
        tree, drawn = (analysis.tree, cards) if hands == 1 else (analysis.paired[cards[0]].tree, cards[1:])
        if len(drawn) >= tree.draws.size[-1]:
            tree, drawn = analysis.tree, cards
        index = tree.draws.find(drawn)
        values = analysis.starts[cards] if hands == 1 and len(cards) == 2 else tree.values(index)
        if waiting is not None:
            values = values | {Action.SPLIT: self._resplit(cards[0], hands, waiting)}
        by_action = {action: value.tolist() for action, value in values.items()}
        plays = [_PLAYS[action] for action in by_action]
        best = (plays[each.index(max(each))] for each in zip(*by_action.values(), strict=True))
        return list(zip(best, (tree.one_card[index, FIRST_SHOE] > 0).tolist(), strict=True))

    def _resplit(self, card: int, hands: int, waiting: Points) -> Floats:
        later = None
        for other in reversed(waiting):
            later = self._analysis.paired[other].before(later)
        return self._analysis.paired[card].resplit(later, hands)
