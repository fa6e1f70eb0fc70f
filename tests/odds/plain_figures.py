"""Every figure that the coach may quote, by plain counting. It reads a view and shares no other code with game.odds."""

from collections import Counter
from functools import cache, cached_property
from itertools import combinations
from math import comb, perm, prod

import numpy as np

from game.rules.cards import DECK, Suit
from game.rules.flushes import best_flush
from game.rules.plays import Action
from game.rules.totals import dealer_draws
from tests.odds.brute_force import cards_in, hand_of, remove

KNOWN = {}


def counted(cards):
    held = Counter(card.points for card in cards)
    return tuple(held[points] for points in range(1, 11))


def unseen(table, view):
    hands = (view.cards, *getattr(view, "played", ()), *getattr(view, "waiting", ()), view.seen)
    gone = Counter(card for hand in hands for card in hand) + Counter([view.up] if view.up else [])
    return list((Counter(table.game.deck * table.decks) - gone).elements())


@cache
def dealer_hands(up, hits_soft_17):
    """Each finished hand but a blackjack: its drawn cards by value, its total, and its number of orders."""
    finished, drawing = Counter(), {(): 1}
    while drawing:
        before, drawing = drawing, Counter()
        for cards, orders in before.items():
            for points in range(1, 11):
                after = tuple(sorted((*cards, points)))
                hand = hand_of((up, *after), False)
                if dealer_draws(hand.total, hand.soft, hits_soft_17):
                    drawing[after] += orders
                elif not hand.is_blackjack:
                    finished[after] += orders
    drawn = np.array([[cards.count(points) for cards in finished] for points in range(1, 11)])
    totals = np.array([hand_of((up, *cards), False).total for cards in finished])
    return drawn, totals, np.array(list(finished.values()), float)


@cache
def ways(count):
    return np.array([float(perm(count, taken)) for taken in range(14)])


def hand_chances(up, hits_soft_17, shoe, size):
    """Of each of `dealer_hands`, from just these cards of a shoe of this size."""
    drawn, _, orders = dealer_hands(up, hits_soft_17)
    each_value = (ways(count)[taken] for count, taken in zip(shoe, drawn, strict=True))
    return prod(each_value, start=orders / ways(size)[drawn.sum(0)])


@cache
def dealer(up, hits_soft_17, shoe):
    """By total. What they lack of 1 is a blackjack."""
    totals = dealer_hands(up, hits_soft_17)[1]
    return np.bincount(totals, hand_chances(up, hits_soft_17, shoe, sum(shoe)), 27).tolist()


def no_blackjack(up, shoe):
    return 1 - {1: shoe[9], 10: shoe[0]}.get(up, 0) / sum(shoe)


def standing(rules, up, shoe, cards):
    """The chances of a win, a loss, a dealer's bust with no bust of ours, and of no blackjack."""
    live = no_blackjack(up, shoe)
    if sum(cards) > 21:
        return 0, live, 0, live
    hand, totals = hand_of(cards, True), dealer(up, rules.hits_soft_17, shoe)
    busts = sum(totals[22:])
    if rules.wins_at_once(hand):
        return live, 0, busts, live
    win = sum(totals[: hand.total]) + busts - totals[22] * rules.dealer_22_pushes
    return win, sum(totals[hand.total + 1 : 22]), busts, live


def draws(shoe, cards):
    """An ace comes first only in a hand that began with it, since a split ace has rules of its own."""
    first, rest = (cards[:1], cards[1:]) if cards[0] == 1 else ((), cards)
    return [(p, remove(shoe, card), (*first, *sorted((*rest, card), reverse=True))) for card, p in cards_in(shoe)]


def one_card(rules, up, shoe, cards):
    each = draws(shoe, cards)
    return np.dot([chance for chance, _, _ in each], [standing(rules, up, rest, drawn) for _, rest, drawn in each])


def nets(rules, *at):
    """Hashing a table's rules is slow, so each has a cache of its own."""
    known = KNOWN.setdefault(id(rules), (rules, {}))[1]
    if at not in known:
        known[at] = _nets(rules, *at)
    return known[at]


def _nets(rules, up, shoe, cards, hands, sizes, forfeit):
    """Of each legal stand, hit and double. A bust gives up `forfeit` where the dealer busts too."""
    hand = hand_of(cards, hands > 1)
    win, lose, busts, _ = standing(rules, up, shoe, cards)
    found = {Action.STAND: win - lose}
    if rules.has_choice(hand, hands):
        barred = rules.barred(hand, hands)
        if Action.HIT not in barred:
            found[Action.HIT] = sum(
                p
                * (
                    max(nets(rules, up, rest, drawn, hands, sizes, 0).values())
                    if sum(drawn) < 22
                    else -no_blackjack(up, rest)
                )
                for p, rest, drawn in draws(shoe, cards)
            )
        if Action.DOUBLE not in barred:
            win, lose, kept, _ = one_card(rules, up, shoe, cards)
            found[Action.DOUBLE] = max((1 + size) * (win - lose) for size in sizes) - forfeit * (busts - kept)
    return found


def split_estimate(rules, up, shoe, cards, hands, sizes, forfeit):
    """Every hand draws from the same shoe, so with re-splits it is only near the truth."""
    most_hands = rules.max_hands or hands + 6

    def after(first, second):
        return max(nets(rules, up, remove(shoe, second), (first, second), 2, sizes, forfeit).values())

    @cache
    def waiting(firsts, hands):
        if not firsts:
            return 0
        first, value = firsts[0], 0
        for second, chance in cards_in(shoe):
            kept = after(first, second) + waiting(firsts[1:], hands)
            if second == first and hands < most_hands and (first != 1 or rules.resplit_aces):
                kept = max(kept, waiting((first, *firsts), hands + 1))
            value += chance * kept
        return value

    return waiting(cards, hands + 1)


class TurnFigures:
    """Chances and nets are given no dealer blackjack, and nets are for each unit of the hand's wager."""

    def __init__(self, table, view):
        self.table, self.view, self.rules = table, view, table.blackjack
        cards, hands = tuple(card.points for card in view.cards), 1 + len(view.played) + len(view.waiting)
        at = self.rules, view.up.points, counted(unseen(table, view)), cards
        *stood, self._live = standing(*at)
        self.hand = hand_of(cards, hands > 1)
        self.stand_win, self.stand_lose, self._busts = (chance / self._live for chance in stood)
        self.card_win, self.card_lose, self._kept, _ = one_card(*at) / self._live
        self.dealer_bust = self._busts - dealer(at[1], self.rules.hits_soft_17, at[2])[22] / self._live * (
            self.rules.dealer_22_pushes
        )
        busting = ((p, rest, drawn) for p, rest, drawn in draws(at[2], cards) if hand_of(drawn, True).is_bust)
        self.bust = sum(p * standing(*at[:2], rest, drawn)[3] for p, rest, drawn in busting) / self._live
        self.rides = bool(view.terms.bust_stake)
        others_bust = not view.waiting and all(sum(card.points for card in hand) > 21 for hand in view.played)
        self.forfeit = 2 * self.rides * (table.options.get("any_bust_loses_bust_wager") or others_bust)
        self.bust_wager = (2 * self._busts - 1) * self.rides
        self._at = *at, hands, (view.terms.least_double, view.terms.most_double)

    def net(self, choice):
        """Blackjack or Bust included."""
        match choice.name:
            case "surrender":
                chip, stake = self.table.smallest_chip, self.view.stake
                return -1 if self.rides else stake // 2 // chip * chip / stake - 1
            case "double":
                net = (1 + choice.amount / self.view.stake) * (self.card_win - self.card_lose)
                net -= self.forfeit * (self._busts - self._kept)
            case "split":
                return self.split(2 * self.rides * self.view.terms.one_bust_loses) + self.bust_wager
            case _:
                net = nets(*self._at, 0)[Action(choice.name)] / self._live
        return net + self.bust_wager

    def split(self, forfeit):
        return split_estimate(*self._at, forfeit) / self._live


def attack(table, view):
    rules, shoe, first = table.blackjack, counted(unseen(table, view)), view.cards[0].points
    sizes = (1 if view.typed else table.smallest_chip / table.main_range[0], 1)

    def dealt(up, shoe, cards):
        live = standing(rules, up, shoe, cards)[3]
        if hand_of(cards, False).is_blackjack:
            return live * rules.blackjack_pays + (1 - live) * (rules.both_blackjack_pays or 0)
        splits = [split_estimate(rules, up, shoe, cards, 1, sizes, 0)] if cards[0] == cards[1] else []
        return max([*nets(rules, up, shoe, cards, 1, sizes, 0).values(), *splits]) - (1 - live)

    ups = [(view.up.points, 1, shoe)] if view.up else [(up, p, remove(shoe, up)) for up, p in cards_in(shoe)]
    return sum(p * q * dealt(up, *after) for up, p, rest in ups for q, *after in draws(rest, (first,)))


def insurance(table, view):
    """The chance that it wins, and its net."""
    rules, holes = table.blackjack, unseen(table, view)
    suited = rules.suited_insurance_pays or rules.insurance_pays
    pays = [suited if hole.suit is view.up.suit else rules.insurance_pays for hole in holes if hole.points == 10]
    return len(pays) / len(holes), float(sum(pays) + len(pays)) / len(holes) - 1


def bust_bonus(table, view):
    """The chance that it wins, and its net."""
    up, cards, soft_17 = view.up.points, unseen(table, view), table.blackjack.hits_soft_17
    pays = {line.name: float(line.pays.ratio) for line in table.paytables[view.wager].lines_for(table.decks)}
    drawn, totals, _ = dealer_hands(up, soft_17)
    every = hand_chances(up, soft_17, counted(cards), len(cards))
    suited = hand_chances(up, soft_17, counted(card for card in cards if card.suit is view.up.suit), len(cards))
    eights, line, back = (up == 8) & (drawn[7] == 2) & (drawn.sum(0) == 2), f"{'Ace' if up == 1 else up} Up", 0
    for chances, ending in ((suited, ", Suited"), (every - suited, "")):
        back += chances @ ((totals > 21) * (1 + np.where(eights, pays[f"Three 8s{ending}"], pays[line + ending])))
    return every[totals > 21].sum() / every.sum(), back / every.sum() - 1


class FlushFigures:
    """Shares of all the dealer's hands."""

    def __init__(self, view):
        self._left = [[card.rank for card in DECK if card.suit is suit and card not in view.cards] for suit in Suit]
        self._mine = tuple(card.rank for card in best_flush(view.cards))
        self.unqualified = self._below(3, lambda ranks: ranks[0] < 9)

    @cached_property
    def win(self):
        return max(self._below(len(self._mine), lambda ranks: ranks < self._mine) - self.unqualified, 0)

    @cached_property
    def lose(self):
        return 1 - max(self._below(len(self._mine), lambda ranks: ranks <= self._mine), self.unqualified)

    def net(self, antes):
        return self.unqualified + (1 + antes) * (self.win - self.lose) if antes else -1

    def _below(self, length, is_lower):
        hands = [1]
        for ranks in self._left:
            lower = sum(map(is_lower, combinations(sorted(ranks, reverse=True), length)))
            hands = np.convolve(hands, [*(comb(len(ranks), size) for size in range(length)), lower])
        return hands[7] / comb(45, 7)
