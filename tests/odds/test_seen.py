"""Values for a part-dealt shoe, against plain enumeration of a small one."""

from collections import Counter
from itertools import permutations

import pytest

from game.odds.coach import Coach
from game.odds.draws import counts_of
from game.odds.hand_text import read_hand
from game.odds.table_odds import wager_odds
from game.rules import wagers
from game.rules.cards import DECK, parse_cards, written
from game.rules.paytables import Odds
from game.rules.side_wagers import judge
from game.rules.totals import count, dealer_draws, is_blackjack
from game.rules.winning_hands import Reads
from game.tables.library import Library
from tests.odds.brute_force import BruteForce
from tests.support.commands import run, run_json

FEW = parse_cards("Qh Qh Qs Ks As Ah Ah Ah 7d 8d 6d")
SHORT = parse_cards("Ks Kh Kd Qs Qh Jd Jc Js Qc Kc Ks Qh 8s 8s 8h 8d 8c 6s 6h 6d 6c As Ah Ad")


def all_but(table, left):
    return tuple(sorted((Counter(table.game.deck * table.decks) - Counter(left)).elements()))


def dealer_hands(cards, left, chance=1.0):
    if not dealer_draws(*count(cards), True):
        yield cards, chance
        return
    for card, copies in left.items():
        yield from dealer_hands((*cards, card), left - Counter([card]), chance * copies / left.total())


@pytest.mark.parametrize("name", ["triple-attack", "split-to-double-two-sensors", "triple-luck-every-wager"])
def test_each_line_comes_as_often_as_the_dealer_would_pay_it(name):
    table = Library().table(name)
    for wager, paytable in table.paytables.items():
        if paytable.kind.reads in (Reads.DEALER_HAND, Reads.BLACKJACK_OR_BUST):
            continue
        needs_hole = paytable.kind.reads is Reads.TWO_CARDS or wagers.named(wager).on_hole_card
        deals, paid = Counter(permutations(FEW, 3 + needs_hole)), Counter()
        for deal, ways in deals.items():
            for line in judge(table, 1, wager, 1_00, deal[:2], deal[2:], 1000_00).lines:
                paid[line] += ways / deals.total()
        lines = wager_odds(table, wager, seen=all_but(table, FEW)).odds.lines
        assert {line: chance for line, chance in lines.items() if chance} == pytest.approx(dict(paid)), wager


def test_bust_bonus_follows_the_suits_that_are_left():
    table, left = Library().table("triple-luck"), Counter(parse_cards("Ks Ks Ks Qh Qh 8s 8s 8s 8h 6s 6h As"))
    nets, offered = Counter(), Counter()
    for up, copies in left.items():
        for hand, chance in dealer_hands((up,), left - Counter([up]), copies):
            if not is_blackjack(hand):
                lines = judge(table, 1, wagers.BUST_BONUS, 1_00, (), hand, 0).lines
                letter = "T" if up.points == 10 else str(up)[0]
                nets[letter] += chance * (lines[0].pays.ratio if lines and isinstance(lines[0].pays, Odds) else -1)
                offered[letter] += chance
    odds = wager_odds(table, wagers.BUST_BONUS, seen=all_but(table, left.elements()))
    assert odds.edge_by_up_card == pytest.approx({up: -nets[up] / offered[up] for up in offered})
    assert odds.house_edge == pytest.approx(-nets.total() / offered.total())


@pytest.mark.parametrize(
    ("game", "hand"),
    [("triple-attack", "As 6h v Kh"), ("split-to-double", "8s 6h v Ah"), ("triple-luck", "8s 8h v 6d")],
)
def test_plays_are_valued_from_what_is_left(table_of, game, hand):
    table = table_of(game) if game == "triple-attack" else table_of(game, max_hands=2)
    view = read_hand(table, hand, all_but(table, SHORT))
    advice = Coach(table).advise_on(view)
    unseen = counts_of((Counter(SHORT) - Counter([*view.cards, view.up])).elements())
    wanted = BruteForce(table, view.up.points).values(unseen, tuple(card.points for card in view.cards))
    found = {choice.name: choice.value / advice.stake for choice in advice.choices}
    assert found.pop("split", 0) == pytest.approx(wanted.pop("split", 0), abs=0.05)
    assert found == pytest.approx(wanted, abs=1e-7)


def test_the_commands_take_the_cards_seen():
    fives = written(card for card in DECK * 6 if card.rank == 5)
    assert run_json("advise", "triple-luck", "Ts 6h v Kd")[1][0]["best"] == "hit"
    assert run_json("advise", "triple-luck", "Ts 6h v Kd", "--seen", fives)[1][0]["best"] == "stand"
    said = run("odds", "triple-luck", "--seen", fives)[1]
    assert "the 288 cards that are left" in said
    assert "What is left of the shoe favors the player" in said


@pytest.mark.parametrize(
    ("arguments", "seen", "named"),
    [
        (("odds", "triple-luck"), "Qh " * 7, "Qh is there 7 times"),
        (("odds", "triple-luck"), "Qh 1x", "'1x' is not a card"),
        (("odds", "triple-attack"), "Ts", "without 10s"),
        (("odds", "high-card-flush"), "As", "shuffled for every round"),
        (("odds", "triple-luck"), written((DECK * 6)[19:]), "leaves 19 cards"),
        (("odds", "triple-luck"), written(card for card in DECK * 6 if card.rank != 2), "could run out"),
        (("advise", "triple-luck", "Qh 5s v 9d"), "Qh " * 6, "Qh is in this hand and the cards seen 7 times"),
        (
            ("advise", "triple-luck", "Qh Ks v Ad"),
            written([card for card in DECK * 6 if card.points != 10][1:]).replace("Ad", "2s", 1),
            "gives the dealer blackjack",
        ),
    ],
    ids=range(8),
)
def test_a_shoe_that_cannot_be_valued_is_refused(arguments, seen, named):
    status, [line] = run_json(*arguments, "--seen", seen)
    assert status == 1
    assert named in line["error"]
