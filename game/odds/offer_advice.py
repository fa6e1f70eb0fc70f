"""Advice on the wagers that are made after the first card: attacks, insurance, side wagers and the raise."""

from typing import NamedTuple, assert_never

from game.odds.advice import FOLD, PASS, Advice, ValuedChoice, best_first
from game.odds.attacks import attacks_on
from game.odds.card_classes import dealer_chances
from game.odds.claims import Claim, WinsAndLosses, first_true, joined, nets, on_the_dollar
from game.odds.draws import counts_of
from game.odds.flush_counts import hand_showdown
from game.odds.paytable_odds import odds_from
from game.odds.seen import cards_left
from game.odds.views import OfferView
from game.odds.wording import a_card, often
from game.rules import wagers
from game.rules.money import odds_text
from game.rules.table import Table
from game.rules.wagers import Opens


class _OfferReasons(NamedTuple):
    worth: Claim
    """What each dollar of the wager makes, which settles both whether to make it and for how much."""

    def between(self, best: ValuedChoice, other: ValuedChoice) -> str:
        in_full = Claim(", so bet the most you can", best.slope > 0)
        return first_true(joined(self.worth, in_full), self.worth)


class _RaiseReasons(NamedTuple):
    view: OfferView
    unqualified: float
    qualified: WinsAndLosses
    """Of the deals in which the dealer qualifies."""

    def between(self, best: ValuedChoice, other: ValuedChoice) -> str:
        ante, record = self.view.least, self.qualified.told("against a dealer who qualifies, this flush")
        if best.name == other.name:
            return first_true(
                joined(record, Claim(", so raise the most you can", best.slope > 0)),
                joined(record, Claim(", so make the smallest raise", best.slope < 0)),
            )
        ours, theirs = ("folding" if play.name == FOLD else "raising" for play in (best, other))
        values = nets(ours, best.value / ante, theirs, other.value / ante, "the Ante")
        rescue = Claim(f", but the dealer fails to qualify in {often(self.unqualified)} of deals", best.slope < 0)
        return first_true(
            joined(record, Claim(", so raise the most you can", best.slope > 0 and self.view.most > ante)),
            joined(record, Claim("", best.slope > 0)),
            joined(record, rescue),
            joined(record, "; ", values),
            record,
        )


def advise_offer(table: Table, view: OfferView) -> Advice:
    wager = wagers.named(view.wager)
    match wager.opens:
        case Opens.AFTER_DEAL:
            return _raise(view)
        case Opens.DURING_DEAL:
            net, worth = _attack(table, view)
        case Opens.BEFORE_CHECK:
            net, worth = _insurance(table, view)
        case Opens.AFTER_CHECK:
            net, worth = _side_wager(table, view)
        case Opens.BEFORE_DEAL:
            raise ValueError(f"{wager.title} is made before the deal, so it is never offered")
        case _:
            assert_never(wager.opens)
    choices = (
        ValuedChoice(PASS, 0, 0.0),
        ValuedChoice(wager.verb, view.most, net * view.most, amount=view.most, slope=net),
    )
    return Advice(view.kind, best_first(choices), _OfferReasons(worth), view.most)


def _attack(table: Table, view: OfferView) -> tuple[float, Claim]:
    bet = None if view.typed else table.main_range[0]
    first = view.cards[0]
    attacks = attacks_on(table, first.points, bet, view.seen)
    net, start = attacks.second, a_card(first)
    if view.up is not None:
        net, start = attacks.third[view.up.points - 1], f"{start} against {a_card(view.up)}"
    return float(net), on_the_dollar(f"a hand that starts with {start}", float(net))


def _insurance(table: Table, view: OfferView) -> tuple[float, Claim]:
    assert view.up is not None
    rules, unseen = table.blackjack, cards_left(table, (*view.cards, view.up, *view.seen))
    tens = [card for card in unseen if card.points == 10]
    suited = sum(card.suit is view.up.suit for card in tens)
    in_suit = rules.suited_insurance_pays or rules.insurance_pays
    net = float(suited * (1 + in_suit) + (len(tens) - suited) * (1 + rules.insurance_pays)) / len(unseen) - 1
    pays = odds_text(rules.insurance_pays) + (f" ({odds_text(in_suit)} suited)" if rules.suited_insurance_pays else "")
    chance = f"the dealer has blackjack {often(len(tens) / len(unseen))} of the time"
    return net, on_the_dollar(f"{chance}, so at {pays} insurance", net)


def _side_wager(table: Table, view: OfferView) -> tuple[float, Claim]:
    assert view.up is not None
    paytable, shoe = table.paytables[view.wager], cards_left(table, view.cards + view.seen)
    in_suit, hits_soft_17 = counts_of(card for card in shoe if card.suit is view.up.suit), table.blackjack.hits_soft_17
    chances = dealer_chances(paytable.kind, counts_of(shoe), in_suit, view.up.points, hits_soft_17, checked=True)
    odds = odds_from(paytable, table.decks, chances)
    wins = f"with {a_card(view.up)} up {table.title(view.wager)} wins {often(odds.hit_rate)} of the time"
    return -odds.house_edge, on_the_dollar(f"{wins}, and at its odds it", -odds.house_edge)


def _raise(view: OfferView) -> Advice:
    ante, result = view.least, hand_showdown(view.cards)
    lead = float(result.win - result.lose)
    amount = view.most if lead > 0 else view.least
    raised = ValuedChoice("raise", amount, float(result.net(amount / ante)) * ante, amount, lead)
    choices = best_first((ValuedChoice(FOLD, 0, -ante), raised))
    unqualified, win, lose = map(float, result)
    qualified = WinsAndLosses(win / (1 - unqualified), lose / (1 - unqualified))
    return Advice(view.kind, choices, _RaiseReasons(view, unqualified, qualified), ante)
