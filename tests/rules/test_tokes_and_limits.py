"""Tokes and aggregate limits, from a file to `replay` and `odds`."""

from dataclasses import replace

import pytest

from game.odds.table_odds import opening_values, table_odds
from game.rules.explanations import sum_of, why
from game.rules.round_records import replay
from game.tables import drafts
from game.tables.faults import FileError
from game.tables.library import Library
from game.tables.round_files import parse_round, round_text
from tests.support.commands import run, run_json
from tests.support.rounds import nets, noted, played, seat, story, table_from

LADIES = "game: triple-luck, wagers: {lucky-ladies: PT-FLT-LL-03}"
RUNS = "game: high-card-flush, wagers: {straight-flush: PT-FLT-HCF-SF-01}"
LIMITED = f"{RUNS}, aggregate_limits: {{straight-flush: 20000}}"
SEVEN, SIX, NINE_HIGH = "2s 3s 4s 5s 6s 7s 8s", "2h 3h 4h 5h 6h 7h Kd", "9c 5c 2c 9d 4d Jh Qs"
ATTACKS = "first-attack: 10, second-attack: 10"


def toking(bets, tokes, cards, plays=""):
    return f"{{bets: {{{bets}}}, tokes: {{{tokes}}}, cards: {cards}, plays: [{plays}]}}"


def replayed(tmp_path, table, dealer, *seats):
    path = tmp_path / "round.yaml"
    path.write_text(f"table: {{{table}}}\ndealer: {dealer}\nseats: [{', '.join(seats)}]", encoding="utf-8")
    return path, run_json("replay", path)[1][0]["seats"]


@pytest.mark.parametrize(
    ("table", "dealer", "bets", "wager", "cards", "plays", "net"),
    [
        (LADIES, "9c 9d", "blackjack: 10", "blackjack", "As Kh", "", 3),
        (LADIES, "9c 9d", "blackjack: 10", "blackjack", "9s 9h", "stand", 0),
        (LADIES, "9c 9d", "blackjack: 10", "blackjack", "9s 8h", "stand", -2),
        (LADIES, "9c 9d", "blackjack: 10", "blackjack", "6s 5h 9h", "double", 2),
        (LADIES, "9c 9d", "blackjack: 10", "blackjack", "8s 8h 9h As", "split, stand, stand", -2),
        (LADIES + ", rules: {surrender: yes}", "9c 9d", "blackjack: 10", "blackjack", "9s 7h", "surrender", -1),
        (LADIES, "9c 9d", "blackjack: 10, lucky-ladies: 5", "lucky-ladies", "Ks Qh", "stand", 8),
        ("game: split-to-double", "9c 9d", "blackjack: 5, blackjack-or-bust: 5", "blackjack", "9s 7h", "surrender", 0),
        ("game: triple-attack", "9c 9d", ATTACKS, "second-attack", "Ks Qh", "stand", 2),
        ("game: triple-attack", "9c 4d 9h", ATTACKS, "attack", "Ks Qh", "stand", 0),
        (RUNS, NINE_HIGH, "ante: 10", "ante", SIX, "", -2),
        (RUNS, "8c 5c 2c 9d 4d Jh Qs", "ante: 10, raise: 10", "raise", SIX, "", 0),
        (LIMITED, NINE_HIGH, "ante: 10, straight-flush: 25", "straight-flush", SEVEN, "", 16000),
    ],
)
def test_a_toke_shares_its_wagers_result_and_changes_nothing_else(
    tmp_path, table, dealer, bets, wager, cards, plays, net
):
    _, [without] = replayed(tmp_path, table, dealer, seat(bets, cards, plays))
    path, [found] = replayed(tmp_path, table, dealer, toking(bets, f"{wager}: 2", cards, plays))
    assert "tokes" not in without
    assert found == {**without, "tokes": {wager: net}}
    assert "Toke on" in run("replay", path)[1]


@pytest.mark.parametrize(
    ("tokes", "cause"),
    [
        ("lucky-ladies: 2", "needs the player's own Lucky Ladies wager"),
        ("jackpot-1: 1", "a jackpot takes no toke"),
        ("blackjack: 405", "over the .400 maximum"),
        ("blackjack: 1.10", "not a multiple of the smallest chip"),
        ("blackjak: 1", "did you mean blackjack"),
    ],
)
def test_a_bad_toke_is_refused(tokes, cause):
    with pytest.raises(FileError, match=cause):
        noted(LADIES, "9c 9d", toking("blackjack: 10", tokes, "As Kh"))


def test_a_saved_round_keeps_its_tokes_and_its_tables_limit():
    record = noted(LIMITED, NINE_HIGH, toking("ante: 10", "ante: 1", SIX))
    assert parse_round(round_text(record), Library()) == record


@pytest.mark.parametrize(
    ("table", "limit", "cause"),
    [
        (RUNS, "straight-flush: 1249", "under .1,250, which is 50 times that wager's maximum of .25"),
        (RUNS, "straight-flush: 0", "under .1,250"),
        (RUNS, "ante: 20000", "top odds of 50 to 1"),
        (RUNS, "flush: 20000", "Flush is not offered"),
        ("game: triple-luck, wagers: {21+3-classic: PT-FLT-213-03}", "21+3-classic: 20000", "pays at most 9 to 1"),
    ],
)
def test_an_unlawful_limit_is_refused(table, limit, cause):
    with pytest.raises(FileError, match=cause):
        table_from(f"{{{table}, aggregate_limits: {{{limit}}}}}")


def test_a_limit_goes_with_its_wager_but_stops_an_edit_that_would_make_it_unlawful():
    table = table_from(f"{{{LIMITED}}}")
    old = table.wagers["straight-flush"]
    edited = drafts.following(table, old, replace(old, lines=old.lines[-1:]))
    assert "pays at most 7 to 1" in drafts.refusal(edited)
    assert drafts.with_paytable(table, "straight-flush", None).aggregate_limits == {}


def test_the_winners_of_one_deal_share_the_limit():
    runs = [seat("ante: 10, straight-flush: 5", SEVEN), seat("ante: 10, straight-flush: 7", SIX)]
    round = played(LIMITED, NINE_HIGH, *runs)
    assert [nets(round, number)["straight-flush"] for number in (1, 2)] == [17021.25, 2978.50]
    win = round.settlements[-1]
    assert sum_of(win) == "$5 at 8,000 to 1 = $40,000; $20,000 × $40,000 ÷ $47,000 = $17,021.25, rounded down"
    assert "wins come to $47,000" in why(round.table, win)
    assert nets(played(LIMITED, NINE_HIGH, runs[0]))["straight-flush"] == 20000
    assert nets(played(LIMITED, NINE_HIGH, runs[1]))["straight-flush"] == 7000


def test_a_win_that_may_share_with_queens_waits_for_the_check():
    seats = [seat("blackjack: 10, lucky-ladies: 5", cards) for cards in ("Qh Qh", "Ks Qd")]
    record = noted(f"{LADIES}, aggregate_limits: {{lucky-ladies: 2510}}", "Kc As", *seats)
    told, round = story(record), replay(record)
    assert told.index("Peek") < told.index("pay 2 lucky-ladies")
    assert [nets(round, number)["lucky-ladies"] for number in (1, 2)] == [2500, 10]


def test_the_odds_allow_for_one_winner_at_the_greatest_bet():
    limited = table_from(f"{{{LADIES}, aggregate_limits: {{lucky-ladies: 2500}}}}")
    [odds] = table_odds(limited).wagers
    with_blackjack, queens, *_ = odds.odds.lines.values()
    edge = odds.house_edge + with_blackjack * (1000 - 100) + queens * (125 - 100)
    assert f"maximum bet, $25, the house edge is {edge:.2%}" in table_odds(limited).notes[-1]
    bets = {"blackjack": 5_00, "lucky-ladies": 25_00}
    assert opening_values(limited, bets)["lucky-ladies"] == pytest.approx(-edge * 25_00)
