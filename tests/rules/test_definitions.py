"""Each definition is read here afresh, from its words alone, and compared with the winning hand that it defines."""

import re
from collections import Counter
from dataclasses import replace
from itertools import combinations, combinations_with_replacement, product

import pytest

from game.rules.cards import DECK, Suit, parse_cards
from game.rules.definitions import defined_line
from game.rules.games import GAMES
from game.rules.jackpots import Jackpot
from game.rules.side_wagers import lines_made
from game.rules.totals import count as counted
from game.rules.totals import dealer_draws
from game.rules.wagers import kind_of
from game.rules.winning_hands import KINDS, Reads, WagerCards
from game.tables.library import approved_paytables
from tests.support.rounds import table_from

LENGTHS = {"three": 3, "four": 4, "five": 5, "six": 6, "seven": 7}
TENS = set("TJQK")


def ranks(cards):
    return "".join(sorted(card[0] for card in cards))


def suits(cards):
    return "".join({card[1] for card in cards})


def flush(cards):
    return len(suits(cards)) == 1


def totals(cards):
    values = [(1, 11) if rank == "A" else (10,) if rank in TENS else (int(rank),) for rank in ranks(cards)]
    return set(map(sum, product(*values)))


def blackjack(cards):
    return len(cards) == 2 and 21 in totals(cards)


def run(cards, length):
    rows = ("A23456789TJQKA"[first : first + length] for first in range(15 - length))
    return any(set(row) <= set(ranks(cards)) for row in rows)


def by_suit(cards):
    return [[card for card in cards if card[1] == suit] for suit in suits(cards)]


def ladies(cards):
    return cards == ["Qh", "Qh"]


def trips(cards, of):
    return len(set(cards)) == 1 and cards[0][0] in of


# Patterns. `c` is the seat's cards, `d` the dealer's and `m` the match. The jackpot's suit is spades.
MEANINGS = {
    "Two Q♥, and the dealer has a blackjack all in the jackpot's suit.": (
        lambda c, d, m: ladies(c) and blackjack(d) and suits(d) == "s"
    ),
    "Two Q♥, and the dealer has a blackjack all in hearts.": (
        lambda c, d, m: ladies(c) and blackjack(d) and suits(d) == "h"
    ),
    "Two Q♥, and the dealer has a blackjack in one suit.": lambda c, d, m: ladies(c) and blackjack(d) and flush(d),
    "Two Q♥, and the dealer has any blackjack.": lambda c, d, m: ladies(c) and blackjack(d),
    "Both cards are the Q♥.": lambda c, d, m: ladies(c),
    "Any two queens, and the dealer has any blackjack.": lambda c, d, m: ranks(c) == "QQ" and blackjack(d),
    "Two queens of one suit.": lambda c, d, m: ranks(c) == "QQ" and flush(c),
    "Two kings, two jacks or two 10s, of one suit.": lambda c, d, m: ranks(c) in ("KK", "JJ", "TT") and flush(c),
    "Two queens, in any suits.": lambda c, d, m: ranks(c) == "QQ",
    "A 20 of one rank and one suit.": lambda c, d, m: 20 in totals(c) and c[0] == c[1],
    "A 20 of one rank, in any suits.": lambda c, d, m: 20 in totals(c) and c[0][0] == c[1][0],
    "A 20 in one suit. The ranks may differ.": lambda c, d, m: 20 in totals(c) and flush(c),
    "Two cards worth ten each, or an ace and a 9.": lambda c, d, m: set(ranks(c)) <= TENS or ranks(c) == "9A",
    "A Q♥ with any card.": lambda c, d, m: "Qh" in c,
    "A queen with any card.": lambda c, d, m: "Q" in ranks(c),
    "A king and a queen of one suit.": lambda c, d, m: ranks(c) == "KQ" and flush(c),
    "Jacks, queens or kings of one suit, even two of one rank.": lambda c, d, m: (
        set(ranks(c)) <= set("JQK") and flush(c)
    ),
    "Any two cards of one suit.": lambda c, d, m: flush(c),
    "The rank and the suit of the dealer's card.": lambda c, d, m: c == d,
    "The rank of the dealer's card. A king does not match a queen.": lambda c, d, m: ranks(c) == ranks(d),
    "All of one rank and one suit.": lambda c, d, m: len(set(c + d)) == 1,
    "All of one rank, in any suits.": lambda c, d, m: len(set(ranks(c + d))) == 1,
    "Three ranks in a row. A-2-3 and Q-K-A count, but not K-A-2.": lambda c, d, m: run(c + d, 3),
    "Three aces, all in one suit.": lambda c, d, m: trips(c + d, "A"),
    "Three aces or three kings, all in one suit.": lambda c, d, m: trips(c + d, "AK"),
    "Three aces, three kings or three queens, all in one suit.": lambda c, d, m: trips(c + d, "AKQ"),
    "Three aces, all in the jackpot's suit.": lambda c, d, m: trips(c + d, "A") and suits(c) == "s",
    "Three aces or three kings, all in the jackpot's suit.": lambda c, d, m: trips(c + d, "AK") and suits(c) == "s",
    "Three aces, three kings or three queens, all in the jackpot's suit.": (
        lambda c, d, m: trips(c + d, "AKQ") and suits(c) == "s"
    ),
    "Any two of the three have one rank and one suit.": lambda c, d, m: any(a == b for a, b in combinations(c + d, 2)),
    "Any two of the three have one rank.": lambda c, d, m: any(a[0] == b[0] for a, b in combinations(c + d, 2)),
    "Three 7s of one suit.": lambda c, d, m: trips(c + d, "7"),
    "Three 7s, in any suits.": lambda c, d, m: ranks(c + d) == "777",
    "A 6, a 7 and an 8 of one suit.": lambda c, d, m: ranks(c + d) == "678" and flush(c + d),
    "A 6, a 7 and an 8, in any order.": lambda c, d, m: ranks(c + d) == "678",
    "A total of 21, all in one suit.": lambda c, d, m: 21 in totals(c + d) and flush(c + d),
    r"The three cards make (\d+). An ace is 1 or 11.": lambda c, d, m: int(m[1]) in totals(c + d),
    "The A♠ with the J♠ or the J♣.": lambda c, d, m: sorted(c) in (["As", "Js"], ["As", "Jc"]),
    "A blackjack in one suit.": lambda c, d, m: blackjack(c) and flush(c),
    "An ace and a card worth ten, as first dealt.": lambda c, d, m: blackjack(c),
    "The dealer goes over 21 while this wager is still in play.": lambda c, d, m: min(totals(d)) > 21,
    "The dealer's hand is 8-8-8 in one suit.": lambda c, d, m: ranks(d) == "888" and flush(d),
    "The dealer's hand is 8-8-8. It is paid instead of 8 Up.": lambda c, d, m: ranks(d) == "888",
    r"A bust( all in one suit,)? with that up-card. \((.)": (
        lambda c, d, m: min(totals(d)) > 21 and d[0][0] == m[2] and (flush(d) or not m[1])
    ),
    "A bust( all in one suit,)? with a 10, jack, queen or king up.": (
        lambda c, d, m: min(totals(d)) > 21 and d[0][0] in TENS and (flush(d) or not m[1])
    ),
    "Any (three|four|five|six|seven) cards of one suit.": lambda c, d, m: (
        max(map(len, by_suit(c + d))) >= LENGTHS[m[1]]
    ),
    r"(\w+) ranks in a row, in one suit.( A-2-3 and Q-K-A count, but not K-A-2.)?": (
        lambda c, d, m: any(run(each, LENGTHS[m[1].lower()]) for each in by_suit(c + d))
    ),
    "Seven ranks in a row in one suit, or the six from 9 to ace.": (
        lambda c, d, m: any(run(each, 7) or set("9TJQKA") <= set(ranks(each)) for each in by_suit(c))
    ),
}


def deals(reads):
    """Every two cards. Longer hands come from two suits, or from one with the rest filled out."""
    pairs = list(combinations_with_replacement(DECK, 2))
    two_suits = [card for card in DECK if card.suit in (Suit.SPADES, Suit.HEARTS)]
    spades = parse_cards("As 2s 3s 4s 7s 8s 9s Ts Js Qs Ks")
    if reads is Reads.TWO_CARDS:
        dealers = [parse_cards(each) for each in ("As Ks", "Th Ah", "Ad Jd", "As Kh", "As 9s", "Ks Qs")]
        queens = [pair for pair in pairs if str(pair[0])[0] == str(pair[1])[0] == "Q"]
        return [*product(pairs, dealers[:1]), *product(queens, dealers)]
    if reads is Reads.EACH_CARD:
        return [((mine,), (dealers,)) for mine, dealers in pairs]
    if reads is Reads.THREE_CARDS:
        return [(three[:2], three[2:]) for three in combinations_with_replacement(two_suits, 3)]
    if reads is Reads.BLACKJACK_OR_BUST:
        return [*product(pairs, [parse_cards("Ks 6d 5h")]), (pairs[0], parse_cards("Ks 6d 6h"))]
    if reads is Reads.DEALER_HAND:
        draws = [parse_cards(each) for each in ("8s 8s", "8s 8h", "6s Ks", "6h Ks", "5s Ks 9s", "5s 6s", "4s 6s Qs")]
        return [((), (up, *rest)) for up in two_suits for rest in draws]
    filling = parse_cards("2h 9h Kd 5d 7c")
    held = (cards for length in range(2, 8) for cards in combinations(spades, length))
    return [((*cards, *filling)[:7], ()) for cards in held]


@pytest.mark.parametrize("reads", Reads)
def test_each_definition_is_true_of_just_the_cards_that_make_its_hand(reads):
    tried = [(WagerCards(cards, dealer), [*map(str, cards)], [*map(str, dealer)]) for cards, dealer in deals(reads)]
    hands = {
        hand.definition.text + hand.name: hand
        for kind in KINDS.values()
        if kind.reads is reads
        for hand in kind.hands.values()
    }
    for hand in hands.values():
        said = f"{hand.definition.text} ({hand.name[0]}"
        ((match, means),) = (
            (match, means) for words, means in MEANINGS.items() if (match := re.fullmatch(rf"{words}( \(.)?", said))
        )
        made = [hand.made_by(judged) for judged, _, _ in tried]
        assert made == [means(cards, dealer, match) for _, cards, dealer in tried], hand.name
        assert set(made) == {True, False}, hand.name


def tables_with(game, paytable):
    table = table_from(game.id)
    if paytable.kind.is_jackpot:
        for suit in Suit:
            yield "jackpot-1", replace(table, jackpots=(Jackpot(paytable, True, 1000_00, suit=suit),))
    else:
        wager = next(wager for wager in game.paytable_wagers if kind_of(wager) == paytable.kind.name)
        yield wager, replace(table, wagers={wager: paytable})


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_every_approved_line_has_an_example_that_can_be_dealt_and_is_paid_by_that_line(game):
    paytables = [paytable for paytable in approved_paytables() if game.id in paytable.games]
    assert len(paytables) > 10
    for paytable in paytables:
        for (wager, table), line in product(tables_with(game, paytable), paytable.lines):
            example, about = defined_line(table, wager, line), (paytable.id, line.name)
            assert lines_made(table, wager, example.cards, example.dealer) == (line,), about
            copies = Counter(example.cards + example.dealer)
            assert copies.keys() <= set(game.deck), about
            assert max(copies.values()) <= paytable.kind.hands[line.name].least_decks, about
            if not example.cards:
                for hits_soft_17 in (True, False):
                    assert dealer_draws(*counted(example.dealer[:-1]), hits_soft_17), about
