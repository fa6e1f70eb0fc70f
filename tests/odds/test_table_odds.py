from collections import Counter
from itertools import combinations, combinations_with_replacement
from math import comb, prod
from random import Random

import pytest

from game.odds import flush_survey
from game.odds.card_classes import chances_of
from game.odds.flush_counts import hand_showdown
from game.odds.paytable_odds import paytable_odds
from game.odds.table_odds import house_edge, opening_values, table_odds, wager_odds
from game.rules.cards import DECK, Suit, parse_cards
from game.rules.flushes import best_flush, strength
from game.rules.games import GAMES
from game.rules.winning_hands import KINDS, WagerCards
from game.tables.library import Library

JACKPOT = "jackpots: [{paytable: PT-BJS-213-07, type: house, wager: 5, meter: 10000}]"


def paytable(name):
    return next(each for each in Library().paytables if each.id == name)


@pytest.mark.parametrize(("name", "decks"), [("PT-BJS-213-08", 3), ("PT-FLT-TL-01", 1), ("PT-FLT-TA-TM-01", 8)])
def test_three_card_classes_agree_with_judging_every_hand(name, decks):
    pays, random, ways = paytable(name), Random(1), Counter()
    game = GAMES[pays.games[0]]
    for three in combinations_with_replacement(game.deck, 3):
        cards = tuple(random.sample(three, 3))
        line = pays.match(WagerCards(cards[:2], cards[2:], Suit.HEARTS))
        ways[line] += prod(comb(decks, cards.count(card)) for card in set(cards))
    odds = paytable_odds(pays, game, decks)
    assert odds.lines == pytest.approx({line: ways[line] / ways.total() for line in pays.lines_for(decks)}, rel=1e-9)


def test_seven_card_classes_agree_with_direct_counts():
    flushes = paytable_odds(paytable("PT-FLT-HCF-FB-01"), GAMES["high-card-flush"], 1).lines.values()
    assert list(flushes) == pytest.approx([4 * comb(13, n) * comb(39, 7 - n) / comb(52, 7) for n in (7, 6, 5, 4)])
    runs = list(paytable_odds(paytable("PT-FLT-HCF-SF-01"), GAMES["high-card-flush"], 1).lines.values())
    assert sum(runs[:3]) * comb(52, 7) == pytest.approx(41_584), "the straight flushes of seven-card poker"


def test_each_kinds_chances_sum_to_one():
    for kind in KINDS.values():
        if kind.name in ("lucky-ladies", "double-match", "suited-royals", "straight-flush"):
            assert sum(chances_of(kind, DECK, 2).values()) == pytest.approx(1)


def test_a_raise_agrees_with_counting_the_dealers_hands():
    hand = parse_cards("As Qs 9s 5s 3s 2h 7d")
    left = {suit: [card for card in DECK if card.suit is suit and card not in hand] for suit in Suit}
    beating = sum(
        comb(45 - len(cards), 7 - length)
        for cards in left.values()
        for length in (5, 6, 7)
        for flush in combinations(cards, length)
        if strength(best_flush(flush)) > strength(best_flush(hand))
    )
    assert float(hand_showdown(hand).lose) == pytest.approx(beating / comb(45, 7))


def test_a_jackpot_returns_its_wager_at_the_break_even_meter(table_of):
    table = table_of("triple-luck", JACKPOT)
    odds = wager_odds(table, "jackpot-1")
    assert odds.pays[-1] == "$15"
    assert odds.break_even_meter == pytest.approx(5 * odds.odds.break_even_meter())
    assert wager_odds(table, "jackpot-1", [round(odds.break_even_meter)]).house_edge == pytest.approx(0, abs=1e-7)
    assert not table_odds(table).warnings
    assert "favors the player" in table_odds(table, [round(2 * odds.break_even_meter)]).warnings[0]


def test_triple_attack_as_written_favours_the_player(table_of):
    assert (
        "0.23% of the First Attack wager, given that split aces may hit"
        in table_odds(table_of("triple-attack")).warnings[0]
    )
    limited = table_odds(table_of("triple-attack", hit_split_aces=False))
    assert (round(limited.house_edge, 4), limited.warnings) == (0.0040, ())
    assert any("one chip" in note for note in limited.notes)


def test_bust_bonus_follows_the_tables_soft_17_rule(table_of):
    hits, stands = (
        wager_odds(table_of("triple-luck", "wagers: {bust-bonus: PT-FLT-BB-01}", dealer_hits_soft_17=hit), "bust-bonus")
        for hit in (True, False)
    )
    assert stands.edge_by_up_card["A"] > hits.edge_by_up_card["A"] + 0.1
    assert stands.edge_by_up_card["T"] == pytest.approx(hits.edge_by_up_card["T"])


def test_the_maximum_and_the_smallest_chip_cost_what_they_should(table_of):
    flush = table_of("high-card-flush")
    assert house_edge(flush, 100_00) == house_edge(flush) < house_edge(flush, 200_00) < house_edge(flush, 400_00)
    table = table_of("triple-luck", "smallest_chip: 1")
    paid_blackjacks = 2 * 24 * 96 / (312 * 311) * (1 - 2 * 23 * 95 / (310 * 309))
    assert house_edge(table, 5_00) - house_edge(table) == pytest.approx(0.1 * paid_blackjacks)


def test_opening_values(table_of):
    table = table_of("triple-luck", "wagers: {21+3-classic: PT-FLT-213-03}\n" + JACKPOT)
    values = opening_values(table, {"blackjack": 100_00, "21+3-classic": 10_00, "jackpot-1": 5_00})
    jackpot = -5_00 * wager_odds(table, "jackpot-1").house_edge
    assert values == pytest.approx({"blackjack": -61.54, "21+3-classic": -32.386, "jackpot-1": jackpot}, abs=0.01)


def test_the_cache_is_used_and_a_damaged_or_blocked_one_is_harmless(feltwork_home, monkeypatch):
    found, counts = flush_survey.survey(), []
    monkeypatch.setattr(flush_survey, "count_every_hand", lambda: counts.append(1) or found)

    def counts_after_reading():
        assert (flush_survey.survey.__wrapped__().net == found.net).all()
        return len(counts)

    counts_after_reading()
    counts.clear()
    assert counts_after_reading() == 0
    [file] = (feltwork_home / "cache").iterdir()
    file.write_bytes(file.read_bytes()[:-1] + b"?")
    assert (counts_after_reading(), counts_after_reading()) == (1, 1)
    file.unlink()
    file.parent.rmdir()
    file.parent.write_text("a file where the folder should be")
    assert counts_after_reading() == 2


@pytest.mark.parametrize(
    ("game", "settings", "cause"),
    [
        ("split-to-double", "decks: 6", "the table maximum caps a double"),
        ("triple-luck", "smallest_chip: 1", "payouts are rounded down"),
    ],
)
def test_a_note_names_what_holds_the_player_back(table_of, game, settings, cause):
    assert cause in " ".join(table_odds(table_of(game, settings)).notes)


def test_a_triple_attack_table_is_cautioned_just_when_it_favours_the_player(table_of):
    for hits in ("true", "false"):
        table = table_of("triple-attack", hit_split_aces=hits)
        assert bool(table.cautions) == (house_edge(table) < 0)
