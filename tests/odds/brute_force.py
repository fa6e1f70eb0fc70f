"""Best play by plain recursion over every card of every hand. It shares no code with game.odds."""

from functools import cache

from game.rules.cards import ACE, Card, Suit
from game.rules.plays import Action
from game.rules.seats import Hand
from game.rules.totals import dealer_draws


def remove(shoe, points):
    return (*shoe[: points - 1], shoe[points - 1] - 1, *shoe[points:])


def cards_in(shoe):
    size = sum(shoe)
    return [(points, count / size) for points, count in enumerate(shoe, 1) if count]


@cache
def hand_of(cards, from_split):
    hand = Hand(1, from_split)
    for points in cards:
        hand.add(Card(ACE if points == 1 else points, Suit.SPADES), 0)
    return hand


@cache
def next_cards(up, cards, hits_soft_17, values):
    """Each card that makes no blackjack, how many like it were drawn, the new hand, whether it draws, and its total."""
    found = []
    for points in values:
        after = tuple(sorted((*cards, points)))
        hand = hand_of(after, False)
        if not hand.is_blackjack:
            draws = dealer_draws(hand.total, hand.soft, hits_soft_17)
            found.append((points, cards.count(points) - (points == up), after, draws, hand.total))
    return found


class BruteForce:
    """`shoe` is the unseen cards. Each decision knows all the seat's cards, and that the dealer has no blackjack."""

    def __init__(self, table, up):
        self.rules, self.up = table.blackjack, up
        self.has_bust_wager = "blackjack-or-bust" in table.wagers
        self.one_bust_loses = table.options.get("any_bust_loses_bust_wager")
        self.dealer, self.best, self.standing = cache(self.dealer), cache(self.best), cache(self.standing)

    def values(self, shoe, cards, waiting=(), hands=1):
        """Each legal play's value, the waiting hands' included."""
        plays = self.plays(shoe, cards, waiting, hands, (False, True))
        return {action: value / sum(self.dealer(shoe).values()) for action, value in plays.items()}

    def dealer(self, shoe):
        """The chance of each total, with a blackjack left out."""
        totals, drawing = {}, {(self.up,): 1.0}
        unseen, values = sum(shoe), tuple(points for points, _ in cards_in(shoe))
        while drawing:
            before, drawing = drawing, {}
            for cards, chance in before.items():
                each = chance / unseen
                for points, drawn, after, draws, total in next_cards(self.up, cards, self.rules.hits_soft_17, values):
                    if (left := shoe[points - 1] - drawn) <= 0:
                        continue
                    if draws:
                        drawing[after] = drawing.get(after, 0) + each * left
                    else:
                        totals[total] = totals.get(total, 0) + each * left
            unseen -= 1
        return totals

    def best(self, shoe, cards, waiting, hands, busts):
        if len(cards) == 1:
            return self.draw(shoe, cards, lambda rest, drawn: self.best(rest, drawn, waiting, hands, busts))
        if not self.rules.has_choice(hand_of(cards, hands > 1), hands):
            return self.finish(shoe, cards, 1, waiting, hands, busts)
        return max(self.plays(shoe, cards, waiting, hands, busts).values())

    def plays(self, shoe, cards, waiting, hands, busts):
        def double(size):
            return self.draw(shoe, cards, lambda rest, drawn: self.finish(rest, drawn, 1 + size, waiting, hands, busts))

        plays = {
            Action.STAND: lambda: self.finish(shoe, cards, 1, waiting, hands, busts),
            Action.HIT: lambda: self.draw(
                shoe, cards, lambda rest, drawn: self.best(rest, drawn, waiting, hands, busts)
            ),
            Action.DOUBLE: lambda: max(map(double, {1, self.rules.double_times})),
            Action.SPLIT: lambda: self.best(shoe, cards[:1], (cards[1], *waiting), hands + 1, busts),
            Action.SURRENDER: lambda: -(1 if self.has_bust_wager else 0.5) * sum(self.dealer(shoe).values()),
        }
        barred = self.rules.barred(hand_of(cards, hands > 1), hands)
        return {action: play() for action, play in plays.items() if action not in barred}

    def draw(self, shoe, cards, then):
        return sum(
            chance * then(remove(shoe, points), (cards[0], *sorted((*cards[1:], points))))
            for points, chance in cards_in(shoe)
        )

    def finish(self, shoe, cards, stake, waiting, hands, busts):
        """Later cards cannot change what a finished hand is worth on average, so it is valued here."""
        hand, dealer = hand_of(cards, True), self.dealer(shoe)
        net = stake * self.standing(shoe, hand)
        any_bust, all_bust = busts[0] or hand.is_bust, busts[1] and hand.is_bust
        if waiting:
            busts = (any_bust, all_bust) if self.has_bust_wager else busts
            return net + self.best(shoe, waiting[:1], waiting[1:], hands, busts)
        if not self.has_bust_wager:
            return net
        lost = any_bust if self.one_bust_loses else all_bust
        return net + sum(chance * (1 if total > 21 and not lost else -1) for total, chance in dealer.items())

    def standing(self, shoe, hand):
        return sum(chance * self.result(hand, total) for total, chance in self.dealer(shoe).items())

    def result(self, hand, dealer):
        if hand.is_bust or self.rules.wins_at_once(hand):
            return -1 if hand.is_bust else 1
        if dealer > 21:
            return 0 if dealer == 22 and self.rules.dealer_22_pushes else 1
        return (hand.total > dealer) - (hand.total < dealer)
