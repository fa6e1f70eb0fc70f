"""Advice on the wagers that are made after the first card: attacks, insurance, side wagers and the raise."""

from collections import Counter
from typing import assert_never

from game.odds.advice import FOLD, PASS, Advice, Choice, best_first
from game.odds.attacks import attacks_on
from game.odds.card_classes import dealer_chances
from game.odds.flush_counts import hand_showdown
from game.odds.paytable_odds import odds_from
from game.odds.views import OfferView
from game.odds.wording import a_card, often, on_the_dollar, only
from game.rules import wagers
from game.rules.cards import Card
from game.rules.money import odds_text
from game.rules.table import Table
from game.rules.wagers import Opens


def advise_offer(table: Table, view: OfferView) -> Advice:
    wager = wagers.named(view.wager)
    match wager.opens:
        case Opens.AFTER_DEAL:
            return _raise(view)
        case Opens.DURING_DEAL:
            net, why = _attack(table, view)
        case Opens.BEFORE_CHECK:
            net, why = _insurance(table, view)
        case Opens.AFTER_CHECK:
            net, why = _side_wager(table, view)
        case Opens.BEFORE_DEAL:
            raise ValueError(f"{wager.title} is made before the deal, so it is never offered")
        case _:
            assert_never(wager.opens)
    choices = (Choice(PASS, 0, 0.0), Choice(wager.verb, view.most, net * view.most, amount=view.most, slope=net))
    return Advice(view.kind, best_first(choices), why, view.most)


def _attack(table: Table, view: OfferView) -> tuple[float, str]:
    bet = None if view.typed else table.main_range[0]
    first = view.cards[0]
    attacks = attacks_on(table, first.points, bet, view.seen)
    net, start = attacks.second, a_card(first)
    if view.up is not None:
        net, start = attacks.third[view.up.points - 1], f"{start} against {a_card(view.up)}"
    verdict = "add all that you may" if net > 0 else "add nothing to it"
    return float(net), f"A hand that starts with {start} {on_the_dollar(net)}, so {verdict}."


def _unseen(table: Table, seen: tuple[Card, ...]) -> list[Card]:
    return list((Counter(table.game.deck * table.decks) - Counter(seen)).elements())


def _insurance(table: Table, view: OfferView) -> tuple[float, str]:
    assert view.up is not None
    rules, unseen = table.blackjack, _unseen(table, (*view.cards, view.up, *view.seen))
    tens = [card for card in unseen if card.points == 10]
    suited = sum(card.suit is view.up.suit for card in tens)
    in_suit = rules.suited_insurance_pays or rules.insurance_pays
    net = float(suited * (1 + in_suit) + (len(tens) - suited) * (1 + rules.insurance_pays)) / len(unseen) - 1
    pays = odds_text(rules.insurance_pays) + (f" ({odds_text(in_suit)} suited)" if rules.suited_insurance_pays else "")
    chance = only(len(tens) / len(unseen))
    return net, f"The dealer has blackjack {chance} of the time, so at {pays} insurance {on_the_dollar(net)}."


def _side_wager(table: Table, view: OfferView) -> tuple[float, str]:
    assert view.up is not None
    paytable, shoe = table.paytables[view.wager], _unseen(table, view.cards + view.seen)
    chances = dealer_chances(paytable.kind, shoe, view.up, hits_soft_17=table.blackjack.hits_soft_17, checked=True)
    odds = odds_from(paytable, table.decks, chances)
    wins = f"With {a_card(view.up)} up {table.title(view.wager)} wins {often(odds.hit_rate)} of the time"
    return -odds.house_edge, f"{wins}, and at its odds that {on_the_dollar(-odds.house_edge)}."


def _raise(view: OfferView) -> Advice:
    ante, result = view.least, hand_showdown(view.cards)
    lead = float(result.win - result.lose)
    amount = view.most if lead > 0 else view.least
    raised = Choice("raise", amount, float(result.net(amount / ante)) * ante, amount, lead)
    choices = best_first((Choice(FOLD, 0, -ante), raised))
    unqualified, win, lose = map(float, result)
    if choices[0] is not raised:
        why = f"This flush loses {often(lose)} of the time, and after a raise each loss costs twice what a fold does."
    elif lead > 0 and often(win) == often(lose):
        why = "This flush beats a qualified dealer a shade more often than it loses, so raise in full."
    elif lead > 0:
        why = f"This flush beats a qualified dealer {often(win)} of the time and loses {often(lose)}, so raise in full."
    else:
        why = (
            f"This flush loses {often(lose)} of the time, but the dealer fails to qualify {often(unqualified)} and is "
            f"beaten {often(win)}, so a raise does better than a fold."
        )
    return Advice(view.kind, choices, why, ante)
