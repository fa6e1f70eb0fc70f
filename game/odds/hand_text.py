"""A hand as it is typed: "8s 8d v Th", "As", "As v 6h", or seven cards."""

import re
from dataclasses import replace

from game.odds.seen import cards_left, check_copies
from game.odds.terms import terms_of
from game.odds.views import Cards, OfferView, TurnView, View
from game.rules import wagers
from game.rules.cards import parse_cards
from game.rules.errors import FeltworkError
from game.rules.flushes import best_flush, raise_multiple
from game.rules.high_card_flush import HAND_SIZE
from game.rules.money import Cents
from game.rules.plays import Action
from game.rules.seats import Seat
from game.rules.table import Table
from game.rules.totals import is_blackjack

_AGAINST = re.compile(r"\b(?:versus|vs|v)\b\.?", re.IGNORECASE)


def read_hand(table: Table, text: str, seen: Cards = ()) -> View:
    """The decision that a hand asks about, at the table's least bet but with no cap or rounding.

    The `seen` cards are gone from the shoe, besides the hand's own.
    """
    try:
        cards, *dealer = map(parse_cards, _AGAINST.split(text))
        in_view = sum(dealer, cards)
        check_copies(table, in_view)
        check_copies(table, in_view + seen, "in this hand and the cards seen")
        stake = table.main_range[0]
        if not table.is_blackjack:
            return _seven_cards(cards, dealer, stake)
        view = replace(_blackjack(table, cards, dealer, stake), seen=seen)
        if isinstance(view, TurnView) and all(is_blackjack((view.up, c)) for c in cards_left(table, in_view + seen)):
            raise ValueError("every card that is left gives the dealer blackjack, so this hand is never played")
        return view
    except ValueError as error:
        raise FeltworkError(f'"{text[:80]}": {error}') from None


def _seven_cards(cards: Cards, dealer: list[Cards], ante: Cents) -> View:
    if dealer:
        raise ValueError("the dealer shows no card in High Card Flush; give only your seven")
    if len(cards) != HAND_SIZE:
        raise ValueError(f"a High Card Flush hand is seven cards, not {len(cards)}")
    most = ante * raise_multiple(len(best_flush(cards)))
    return OfferView(wagers.RAISE, cards, up=None, least=ante, most=most, typed=True)


def _blackjack(table: Table, cards: Cards, dealer: list[Cards], stake: Cents) -> View:
    if dealer and [len(part) for part in dealer] != [1]:
        raise ValueError("give just one card after the v: the dealer's up-card")
    up = dealer[0][0] if dealer else None
    if len(cards) == 1 and table.game.has_attacks:
        attack = wagers.THIRD_ATTACK if up else wagers.SECOND_ATTACK
        return OfferView(attack, cards, up, least=table.smallest_chip, most=stake, typed=True)
    if len(cards) < 2 or up is None:
        raise ValueError('give at least two cards and then the up-card, in quotes, such as "8s 8d v Kh"')
    rules = table.blackjack
    return TurnView(
        cards=cards,
        up=up,
        legal=_legal(table, cards),
        stake=stake,
        least_double=table.smallest_chip if rules.double_for_less else stake,
        most_double=stake * rules.double_times,
        terms=terms_of(table),
    )


def _legal(table: Table, cards: Cards) -> tuple[Action, ...]:
    rules, seat = table.blackjack, Seat(1)
    for card in cards:
        seat.take(card)
    hand = seat.hands[0]
    if hand.is_bust:
        raise ValueError(f"this hand is bust at {hand.total}, so there is nothing to decide")
    if len(cards) > 2 and not rules.may_hit:
        raise ValueError(f"in {table.game.name} a third card comes only with a double, which ends the hand")
    if not rules.has_choice(hand, 1):
        what = "a blackjack" if hand.is_blackjack else "a Charlie" if rules.is_charlie(hand) else "21"
        raise ValueError(f"this hand is {what}, so there is nothing to decide")
    return tuple(action for action in Action if action not in rules.barred(hand, 1))
