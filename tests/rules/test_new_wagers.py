"""A new side wager is a kind, a wager, a place in its game and a paytable. All the rest must follow from those."""

from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest

from game.odds.coach import Coach
from game.odds.table_odds import wager_odds
from game.printing.dealer_card import write_dealer_card
from game.rules.cards import parse_cards
from game.rules.definitions import cards_read
from game.rules.errors import FeltworkError
from game.rules.explanations import why
from game.rules.games import GAMES
from game.rules.round import begin_round
from game.rules.shoe import Shoe
from game.rules.steps import Offer
from game.rules.wagers import WAGERS, NeededBets, Opens, Settles, Wager
from game.rules.winning_hands import KINDS, PaytableKind, Reads, WinningHand
from game.tables.faults import FileError
from game.training.catalogue import skills_of
from game.training.drills.making import ask
from game.training.drills.positions import Stakes
from game.training.lessons.lesson import lesson_for
from game.training.lessons.parts import settling
from game.training.players import seat_players
from tests.support.dealer import deal_until, moves_by_keys, stage
from tests.support.pdf import text_of
from tests.support.rounds import nets, played, refusal, seat, table_from

PAIRS = Wager("pairs", "Pairs", kind="pairs")
PAIRS_HANDS = (
    WinningHand("Twins", lambda s: s.cards[0] == s.cards[1], least_decks=2),
    WinningHand("Plain Pair", lambda s: s.cards[0].rank == s.cards[1].rank),
)
SHORT_HAND = Wager("short-hand", "Short Hand", Opens.AFTER_CHECK, Settles.AFTER_DRAW, kind="short-hand")
SHORT_HAND_HANDS = (
    WinningHand("Three 7s", lambda s: s.dealer_points == [7, 7, 7]),
    WinningHand("Two-Card 20", lambda s: len(s.dealer_points) == 2 and s.dealer_total == 20),
)


@pytest.fixture
def table_with(monkeypatch):
    """Adds a wager to a game, as its module would, and gives the keys of a table that offers it."""

    def table_with(wager, reads, hands, lines, game="triple-luck", more=""):
        table_from(game)  # the shipped files are read once, and must not keep these changes
        monkeypatch.setitem(KINDS, wager.kind, PaytableKind.of(wager.kind, wager.title, reads, hands))
        monkeypatch.setitem(WAGERS, wager.name, wager)
        monkeypatch.setitem(GAMES, game, replace(GAMES[game], side_wagers=(*GAMES[game].side_wagers, wager.name)))
        paytable = f"{{id: OWN-1, wager: {wager.kind}, lines: {{{lines}}}}}"
        return f"game: {game}, wagers: {{{wager.name}: OWN-1, {more}}}, paytables: [{paytable}]"

    return table_with


@pytest.fixture
def pairs(table_with):
    return table_with(PAIRS, Reads.TWO_CARDS, PAIRS_HANDS, "Twins: 25 to 1, Plain Pair: 6 to 1")


@pytest.fixture
def short_hand(table_with):
    return table_with(SHORT_HAND, Reads.DEALER_HAND, SHORT_HAND_HANDS, "Three 7s: 200 to 1, Two-Card 20: 6 to 1")


@pytest.fixture(params=[PAIRS, SHORT_HAND], ids=lambda wager: wager.name)
def either(request):
    return table_of(request.getfixturevalue(request.param.name.replace("-", "_"))), request.param


def table_of(keys):
    return table_from(f"{{{keys}}}")


def chances(keys, wager):
    return [*wager_odds(table_of(keys), wager).odds.lines.values()]


def explained(round, wager):
    return next(why(round.table, each) for each in round.settlements if each.wager == wager)


def test_a_wager_on_the_first_two_cards_is_settled_first_and_explained(pairs):
    round = played(pairs, "9c Td", seat("blackjack: 10, pairs: 2", "Ks Kh", "stand"))
    assert list(nets(round).items()) == [("pairs", 12), ("blackjack", 10)]
    assert explained(round, "pairs") == "K♠ K♥: Plain Pair."
    round = played(pairs, "9c Td", seat("blackjack: 10, pairs: 2", "Ks Qh", "stand"))
    assert explained(round, "pairs") == "K♠ Q♥: not on the paytable."


def test_the_dealer_draws_for_a_wager_that_opens_after_the_check(short_hand):
    round = played(short_hand, "7c 7d 7s", seat("blackjack: 10, short-hand: 2", "Ks 6h Qd", "hit"))
    assert nets(round) == {"blackjack": -10, "short-hand": 400}
    assert explained(round, "short-hand") == "The dealer has 21: Three 7s."
    round = played(short_hand, "7c Kd", seat("blackjack: 10, short-hand: 2", "Ks Qd", "stand"))
    assert explained(round, "short-hand") == "The dealer has 17: not on the paytable."
    assert "Short Hand is never offered once" in refusal(
        short_hand, "Ac Kd", seat("blackjack: 10, short-hand: 2", "Ks 6h")
    )


def test_the_odds_of_the_first_two_cards(pairs):
    """Of the 311 other cards in six decks, 5 are the first card's twins and 18 more have its rank."""
    assert wager_odds(table_of(pairs), "pairs").house_edge == pytest.approx(1 - (5 * 26 + 18 * 7) / 311)


def test_the_odds_of_the_dealers_hand(short_hand):
    """Six decks have 96 ten-value cards, and 24 each of aces, 9s and 7s. The wager is not offered on a blackjack."""
    offered = 1 - Fraction(2 * 24 * 96, 312 * 311)
    twenty = Fraction(96 * 95 + 2 * 24 * 24, 312 * 311) / offered
    sevens = Fraction(24 * 23 * 22, 312 * 311 * 310) / offered
    odds = wager_odds(table_of(short_hand), "short-hand")
    assert odds.house_edge == pytest.approx(float(1 - 201 * sevens - 7 * twenty))
    assert odds.edge_by_up_card["T"] == pytest.approx(1 - 7 * 95 / (311 - 24))
    assert odds.edge_by_up_card["5"] == 1


def test_the_coach_values_it_from_the_cards_in_view(short_hand):
    table = table_of(short_hand)
    shoe = Shoe(table, Random(1))
    shoe.stage({1: parse_cards("Ks 5h"), 0: parse_cards("Qd 8c")})
    round = begin_round(table, shoe, [1])
    while not isinstance(round.step, Offer):
        round.advance({"blackjack": 10_00} if round.steps_done == 0 else None)
    advice = Coach(table).advise(round, round.step)
    assert (advice.best.name, advice.best.slope) == ("bet", pytest.approx(7 * 94 / (309 - 24) - 1))
    assert "Short Hand wins 33% of the time" in advice.why


def test_simulated_players_bet_it(either):
    (table, wager), random, results = either, Random(2), []
    shoe, players = Shoe(table, random), seat_players(range(1, 7), random)
    for _ in range(60):
        round = begin_round(table, shoe, players)
        round.run(lambda step, round=round: players[step.seat].decide(round, step))
        results += [each.outcome for each in round.settlements if each.wager == wager.name]
    assert set(results) == {"pay", "take"}


def test_each_line_is_staged_and_asked_in_the_pay_drill(either):
    table, wager = either
    skills = [skill.id for skill in skills_of(table) if skill.id.startswith("pay/OWN-1/")]
    questions = [ask(table, skill, Stakes.ROUND, Random(3)) for skill in skills]
    lines = [[line.name for line in question.settlement.lines] for question in questions]
    assert lines == [*([name] for name in KINDS[wager.kind].hands), []]
    for question in questions:
        assert wager.title in question.prompt
        assert question.mark(question.right_answer).right


def test_it_is_offered_and_paid_in_deal(short_hand, driver):
    text = (
        f"{{table: {{{short_hand}}}, dealer: Kc Td, seats: [{seat('blackjack: 10, short-hand: 2', 'Ks 9h', 'stand')}]}}"
    )
    stage(driver, text)
    deal_until(driver, "open")
    driver.click("Offer Short Hand")
    deal_until(driver, "pay 1 short-hand 12")
    moves_by_keys(driver, "pay 1 short-hand 14")
    assert driver.sees("Money error · Seat 1, Short Hand")


def test_a_later_wager_has_its_limit_asked(short_hand):
    table = table_of(short_hand)
    limits = {skill.id: skill.title for skill in skills_of(table) if skill.id.startswith("limit/")}
    assert limits["limit/short-hand"] == "The most for Short Hand"
    assert "limit/bust-bonus" not in limits
    assert ask(table, "limit/short-hand", Stakes.ROUND, Random(3)).solution == "$25"


def test_it_is_printed_on_the_dealers_card(either, tmp_path):
    table, wager = either
    write_dealer_card(tmp_path / "card.pdf", table)
    lines = " ".join(f"{line.name} {line.pays}" for line in table.paytables[wager.name].lines)
    assert f"{wager.title} OWN-1 (not approved). {cards_read(table, wager.name)} {lines}" in text_of(
        tmp_path / "card.pdf"
    )


def test_a_wager_that_needs_another(table_with):
    wager = replace(PAIRS, needs=NeededBets(("lucky-ladies",), "a Lucky Ladies wager"))
    keys = table_with(wager, Reads.TWO_CARDS, PAIRS_HANDS, "Twins: 25 to 1", more="lucky-ladies: PT-FLT-LL-05")
    alone = seat("blackjack: 10, pairs: 2", "Ks Kh", "stand")
    assert "Pairs may be bet only with a Lucky Ladies wager" in refusal(keys, "9c Td", alone)
    assert ask(table_of(keys), "pay/OWN-1/Twins", Stakes.ROUND, Random(3)).settlement.odds == 25
    with pytest.raises(FileError, match="Pairs may be offered only beside Lucky Ladies"):
        table_of(keys.replace("lucky-ladies: PT-FLT-LL-05", ""))


def test_a_wager_on_the_dealers_hand_that_is_made_before_the_deal(table_with):
    wager = Wager("early", "Early", settles=Settles.AFTER_DRAW, kind="early")
    hands = [
        WinningHand("Blackjack", lambda s: sorted(s.dealer_points) == [1, 10]),
        WinningHand("Long Bust", lambda s: s.dealer_busts and len(s.dealer_points) >= 8),
    ]
    keys = table_with(wager, Reads.DEALER_HAND, hands, "Blackjack: 15 to 1, Long Bust: 250 to 1")
    assert chances(keys, "early")[0] == pytest.approx(2 * 24 * 96 / (312 * 311))
    for line, odds in (("Blackjack", 15), ("Long Bust", 250)):
        assert ask(table_of(keys), f"pay/OWN-1/{line}", Stakes.ROUND, Random(3)).settlement.odds == odds


def test_a_wager_cannot_be_settled_before_its_cards_are_known(table_with):
    with pytest.raises(ValueError, match=r"Early reads DEALER_HAND, so it takes Settles\.AFTER_DRAW"):
        table_with(Wager("early", "Early", kind="early"), Reads.DEALER_HAND, SHORT_HAND_HANDS, "Three 7s: 9 to 1")


@pytest.mark.parametrize(
    ("reads", "made_by", "chance"),
    [
        (Reads.TWO_CARDS, lambda s: s.cards[0].rank > s.cards[1].rank, 288 / 311 / 2),
        (Reads.THREE_CARDS, lambda s: s.one_suit and s.cards[0].suit.is_red, 77 * 76 / (311 * 310) / 2),
        (Reads.THREE_CARDS, lambda s: s.cards[0].rank == s.cards[1].rank, 23 / 311),
        (Reads.EACH_CARD, lambda s: s.different_ranks == 1 and s.ranks[0] == 7, 2 * 23 / 311 / 13),
    ],
    ids=["the order of two", "a red flush", "which two of three", "one rank"],
)
def test_a_hand_that_tells_the_deals_of_a_class_apart_gets_exact_odds(table_with, reads, made_by, chance):
    keys = table_with(Wager("odd", "Odd", kind="odd"), reads, [WinningHand("It", made_by)], "It: 2 to 1")
    assert chances(keys, "odd") == pytest.approx([chance])


@pytest.mark.parametrize(
    ("game", "settles", "reads", "made_by", "asked"),
    [
        (
            "triple-luck",
            Settles.AFTER_DRAW,
            Reads.DEALER_HAND,
            lambda s: s.dealer_busts and s.dealer[-1].is_face,
            "dealer",
        ),
        ("triple-luck", Settles.ON_SIGHT, Reads.TWO_CARDS, lambda s: s.dealer[0].rank == 7, "dealer"),
        ("triple-luck", Settles.ON_SIGHT, Reads.TWO_CARDS, lambda s: bool(s.dealer_blackjack), "dealer_blackjack"),
        ("high-card-flush", Settles.AT_SHOWDOWN, Reads.LONGEST_FLUSH, lambda s: s.cards[0].suit.is_red, "cards"),
    ],
    ids=["the bust card", "the up-card", "a blackjack that is not waited for", "a color"],
)
def test_the_odds_refuse_a_hand_that_they_cannot_count(table_with, game, settles, reads, made_by, asked):
    wager = Wager("odd", "Odd", settles=settles, kind="odd")
    keys = table_with(wager, reads, [WinningHand("It", made_by)], "It: 2 to 1", game)
    with pytest.raises(FeltworkError, match=f"the odds of Odd cannot be worked out: its hand It asks about '{asked}'"):
        chances(keys, "odd")


def test_the_coach_refuses_a_blackjack_or_bust_that_tells_busts_apart(monkeypatch):
    table_from("split-to-double")  # the approved paytables are read once, and must not keep the altered kind
    old = KINDS["blackjack-or-bust"]
    hands = [WinningHand("Bust with 22", lambda s: s.dealer_busts and s.dealer_total == 22), *old.hands.values()]
    monkeypatch.setitem(KINDS, old.name, PaytableKind.of(old.name, old.title, old.reads, hands))
    paytable = "{id: OWN-1, wager: blackjack-or-bust, lines: {Bust with 22: 3 to 1, Dealer Bust: 1 to 1}}"
    table = table_of(f"game: split-to-double, wagers: {{blackjack-or-bust: OWN-1}}, paytables: [{paytable}]")
    with pytest.raises(FeltworkError, match="Bust with 22 asks about 'dealer_total'"):
        Coach(table).advise_hand("8s 8d v 6h")


def test_the_lesson_has_a_part_in_which_it_wins_and_loses(either):
    table, wager = either
    [part] = [part for part in lesson_for(table) if part.wager == wager.name]
    ends = [duty.settlement for scene in part.scenes for duty in scene.having(settling(wager.name))]
    assert (part.heading, [each.outcome for each in ends]) == (wager.title, ["pay", "take"])
