"""Every claim of the coach against plain counting. COACH_SWEEP=1 tries every opening hand at every shipped table."""

import os
from collections import Counter
from dataclasses import replace
from itertools import combinations, combinations_with_replacement
from random import Random

import pytest

from game.odds.coach import Coach
from game.odds.hand_text import read_hand
from game.odds.short_strategy import strategy_for
from game.odds.simulation import FreshShoe
from game.odds.views import OfferView, view_of
from game.rules.cards import DECK, Suit, parse_cards
from game.rules.flushes import best_flush
from game.rules.plays import Action, Play
from game.rules.round import begin_round
from game.rules.steps import PlaceBets
from tests.odds import plain_figures
from tests.odds.sentences import reading_of
from tests.support.rounds import table_from

SWEEP = bool(os.environ.get("COACH_SWEEP"))
BLACKJACK, FLUSH = ["triple-luck", "triple-attack", "split-to-double"], ["high-card-flush"]
if SWEEP:
    BLACKJACK += ["triple-luck-double-deck", "triple-luck-every-wager", "triple-attack-four-spots"]
    BLACKJACK += ["split-to-double-two-sensors", "{game: triple-attack, rules: {hit_split_aces: false}}"]
    BLACKJACK += ["{game: split-to-double, rules: {any_bust_loses_bust_wager: false}}"]
    FLUSH += ["high-card-flush-dice"]
RANKS = "A23456789K"
SAMPLE = {"K": ["46", "56", "K2", "K6", "K8", "99", "A8"], "A": ["K6", "AK"], "6": ["A8", "K3", "56"]}
"""By up-card. Small hands take long to count."""


def answers_to(view):
    """Each legal play, and a wager at its least, its most and between."""
    if isinstance(view, OfferView):
        return {0, view.least, view.most, (view.least + view.most) // 2}
    sizes = {view.least_double, view.stake, view.most_double} if Action.DOUBLE in view.legal else ()
    return {
        *(Play(each) for each in view.legal if each is not Action.DOUBLE),
        *(Play(Action.DOUBLE, each) for each in sizes),
    }


def check(table, views):
    coach, rules, tally = Coach(table), strategy_for(table).full, Counter()
    for view in views:
        advice = coach.advise_on(view)
        reading = reading_of(table, view, advice)
        read = [reading.check(answer) for answer in answers_to(view)]
        exceptions = {reading.check_rule(rules, answer) for answer in answers_to(view)}
        tally.update(decisions=1, exceptions=sum(exceptions), sentences=len(read), claims=sum(map(len, read)))
    print(f"\n{table.name}: {dict(tally)}")
    plain_figures.dealer.cache_clear()
    plain_figures.KNOWN.clear()
    assert tally["claims"] > tally["sentences"] > tally["decisions"] > 0


def opening_decisions(table, up, hands):
    for first, second in hands:
        cards = parse_cards(f"{first}s {second}d")
        if {first, second} != {"A", "K"}:
            yield read_hand(table, f"{first}s {second}d v {up}h")
        offers = ["insurance"] * (up == "A") + list(table.opened_after_check)
        for wager in offers:
            yield from (OfferView(wager, cards, *parse_cards(f"{up}{suit}"), 1_00, 10_00) for suit in "hs")


@pytest.mark.parametrize("name", BLACKJACK)
def test_every_claim_about_an_opening_hand(name):
    table, every = table_from(name), list(combinations_with_replacement(RANKS, 2))
    hands = dict.fromkeys(RANKS, every) if SWEEP else SAMPLE
    views = [view for up in hands for view in opening_decisions(table, up, hands[up])]
    if table.game.has_attacks:
        attacks = [f"{first}s{against}" for first in RANKS for against in ("", *(f" v {up}h" for up in RANKS))]
        views += (read_hand(table, text) for text in (attacks if SWEEP else ["Ks v 7h"]))
    check(table, views)


@pytest.mark.parametrize("name", FLUSH)
def test_every_claim_about_a_flush(name):
    """Each flush that can be a hand's best, beside other cards that are drawn at random."""
    table, random = table_from(name), Random(name)
    spades = [card for card in DECK if card.suit is Suit.SPADES]
    others = [card for card in DECK if card not in spades]

    def views():
        for length in range(2, 8):
            flushes = list(combinations(spades, length))
            for flush in flushes if SWEEP else random.sample(flushes, 30 if length == 3 else 6):
                hands = ((*flush, *random.sample(others, 7 - length)) for _ in range(3000 if SWEEP else 50))
                if hand := next((each for each in hands if set(best_flush(each)) == set(flush)), None):
                    yield read_hand(table, " ".join(map(str, hand)))

    check(table, views())


@pytest.mark.parametrize("name", BLACKJACK + FLUSH)
def test_every_claim_after_hits_and_splits_at_any_bet_and_from_a_part_dealt_shoe(name):
    table, random, views = table_from(name), Random(name), []
    shoe, (least, most) = FreshShoe(table, random), table.main_range

    def decide(step):
        if isinstance(step, PlaceBets):
            return dict.fromkeys(table.game.opening_wagers, random.choice((least, least + 25, most // 2, most)))
        view = view_of(dealt, step)
        if isinstance(view, OfferView):
            views.extend([view] * (SWEEP or not table.is_blackjack))
            return 0
        if random.random() < 0.3:
            left = plain_figures.unseen(table, view)
            view = replace(view, seen=tuple(random.sample(left, len(left) // 2)))
        is_quick = not table.blackjack.may_hit or (sum(card.points for card in view.cards) > 11 and view.kind != "pair")
        views.extend([view] * (SWEEP or (is_quick and (view.from_split or len(view.cards) > 2))))
        onward = [action for action in (Action.SPLIT, Action.HIT) if action in step.legal]
        return Play(onward[0] if onward and random.random() < 0.8 else random.choice(step.legal))

    while len(views) < (300 if SWEEP else 12):
        dealt = begin_round(table, shoe, [1])
        dealt.run(decide)
    check(table, views)


@pytest.mark.parametrize(
    ("name", "hand", "answer", "words"),
    [
        (
            "triple-luck",
            "4s 3d v Th",
            Play(Action.DOUBLE),
            "Hit beats Double: taking just one card wins 24% of the time",
        ),
        ("triple-luck", "Ts 8d v 9h", Play(Action.STAND), "Stand beats Hit: standing on 18 wins 35% of the time"),
        (
            "split-to-double",
            "As Ah v 9c",
            Play(Action.STAND),
            "not counting Blackjack or Bust, playing two hands makes 44¢",
        ),
        ("high-card-flush", "As Ks Ts 6s 2d 3h 4c", 0, "against a dealer who qualifies, this flush wins 95%"),
    ],
)
def test_the_sentence_is_about_the_play_that_was_made(name, hand, answer, words):
    assert words in Coach(table_from(name)).advise_hand(hand).explain(answer)


@pytest.mark.parametrize(("true", "false"), [("23%", "25%"), ("Hit beats Stand", "Stand beats Hit"), ("cannot", "can")])
def test_a_false_claim_is_caught(true, false, monkeypatch):
    table = table_from("triple-luck")
    view = read_hand(table, "4s 3d v Th")
    advice = Coach(table).advise_on(view)
    said = advice.why
    monkeypatch.setattr(type(advice), "explain", lambda *_: said.replace(true, false))
    with pytest.raises(AssertionError, match=r"is false|cannot be read"):
        reading_of(table, view, advice).check(Play(Action.STAND))
