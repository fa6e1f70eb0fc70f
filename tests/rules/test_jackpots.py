"""Sensors, meters and the house notice."""

import pytest

from game.tables.faults import FileError
from tests.support.rounds import nets, played, seat, table_from

LIT = "blackjack: 10, jackpot-1: 1"
UNLIT = "blackjack: 10"
PROGRESSIVE = "type: progressive, meter: 10000.01, seed: 4000, increment: 0.33"
HOUSE = "type: house, meter: 10000"


def table_with(*jackpots, game="triple-luck"):
    return f"game: {game}, jackpots: [{', '.join(f'{{paytable: {jackpot}}}' for jackpot in jackpots)}]"


def jackpot_nets(round):
    return [nets(round, number).get("jackpot-1") for number in round.seats]


def test_each_wager_adds_to_the_meter_and_dollar_prizes_do_not_come_off_it():
    seats = seat(LIT, "Kh Js", "stand"), seat(LIT, "Kh 8s", "stand"), seat(UNLIT, "Qh Qh", "stand")
    round = played(table_with(f"PT-BJS-LL-30, {PROGRESSIVE}"), "9c 9d", *seats)
    assert jackpot_nets(round) == [1, -1, None]
    assert round.meter_changes == [(0, 10000_01, 10000_67, "2 wagers")]


def test_winners_are_paid_from_the_right_each_from_the_meter_as_it_stands_rounded_down():
    round = played(table_with(f"PT-BJS-LL-32, {PROGRESSIVE}"), "Ac Kd", seat(LIT, "Qh Qh"), seat(LIT, "Qh Qh"))
    assert jackpot_nets(round) == [1874.12, 2499.16]
    assert [change.after for change in round.meter_changes] == [10000_67, 7500_51, 5625_39]
    assert "25% paid to seat 2" in round.meter_changes[1].reason
    assert all(each.needs_floor(round.table) for each in round.settlements if each.wager == "jackpot-1")


def test_an_emptied_meter_restarts_at_its_seed_before_the_next_winner():
    round = played(table_with(f"PT-BJS-LL-30, {PROGRESSIVE}"), "Kd Ac", seat(LIT, "Qh Qh"), seat(LIT, "Qh Qh"))
    assert jackpot_nets(round) == [3999, 9999.67]
    assert [change.after for change in round.meter_changes] == [10000_67, 0, 4000_00, 0, 4000_00]


def test_a_house_display_never_moves_and_pays_each_winner():
    round = played(table_with(f"PT-BJS-LL-30, {HOUSE}"), "Kd Ac", seat(LIT, "Qh Qh"), seat(LIT, "Qh Qh"))
    assert jackpot_nets(round) == [9999, 9999]
    assert (round.meters, round.meter_changes) == ([10000_00], [])


@pytest.mark.parametrize(("dealer", "plays", "pay"), [("9c 9d", "stand", 1000), ("Ac Kd", "", 2500)])
def test_the_fixed_wager_multiplies_dollar_prizes_but_not_percentages(dealer, plays, pay):
    table = table_with(f"PT-BJS-LL-32, {HOUSE}, wager: 5")
    round = played(table, dealer, seat("blackjack: 10, jackpot-1: 5", "Qh Qh", plays))
    assert jackpot_nets(round) == [pay - 5]
    jackpot = round.table.jackpots[0]
    assert [jackpot.prize_text(line) for line in jackpot.paytable.lines[:3]] == ["100%", "25%", "$1,000"]


def test_two_sensors_have_their_own_meters():
    table = table_with(f"PT-BJS-213-02, {PROGRESSIVE}", f"PT-BJS-LL-30, {PROGRESSIVE}")
    both, second = f"{LIT}, jackpot-2: 1", "blackjack: 10, jackpot-2: 1"
    round = played(table, "Qh 9d", seat(both, "Qh Qh", "stand"), seat(second, "Ks 9s", "stand"))
    assert nets(round) == {"jackpot-1": 9999.34, "jackpot-2": 249, "blackjack": 10}
    assert round.meters == [4000_00, 10000_67]


@pytest.mark.parametrize(("suit", "three_cards", "ladies"), [("clubs", 9999, 9999), ("hearts", 1999, 2499)])
def test_the_specific_suit_is_that_of_the_three_cards_or_of_the_dealers_blackjack(suit, three_cards, ladies):
    table = table_with(f"PT-BJS-213-07, {HOUSE}, suit: {suit}", f"PT-BJS-LL-34, {HOUSE}, suit: {suit}")
    round = played(table, "Kc Ac", seat(LIT, "Kc Kc"), seat("blackjack: 10, jackpot-2: 1", "Qh Qh"))
    assert (nets(round, 1)["jackpot-1"], nets(round, 2)["jackpot-2"]) == (three_cards, ladies)


@pytest.mark.parametrize(
    ("game", "paytable", "word"),
    [
        ("triple-attack", "PT-BJS-TA-JP-01", "Bonus"),
        ("high-card-flush", "PT-BJS-HCF-SF-01", "Bonus"),
        ("split-to-double", "PT-BJS-LL-30", "House"),
        ("triple-luck", "PT-BJS-LL-30", "House"),
    ],
)
def test_a_house_jackpot_carries_its_games_notice_word_for_word(game, paytable, word):
    assert table_from("{" + table_with(f"{paytable}, type: bonus, meter: 900", game=game) + "}").jackpot_notice == (
        f"{word} Jackpot prizes are paid by the casino and are not components of any progressive prize contest. "
        "Player wagers do not accrue to any guaranteed player fund. "
        f"The displayed {word} Jackpot prize may be modified or discontinued at any time without prior notice."
    )
    assert not table_from("{" + table_with(f"{paytable}, {PROGRESSIVE}", game=game) + "}").jackpot_notice


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ([HOUSE] * 3, "two sensors"),
        ([HOUSE, PROGRESSIVE], "both house or both progressive"),
        (["type: progressive, meter: 900"], "needs seed"),
        (["type: house"], "needs meter"),
        ([f"{HOUSE}, wager: 0"], "wager must be more than"),
        ([f"{HOUSE}, suit: stars"], "not a suit"),
        (["type: progressive, meter: 900, seed: 900, increment: 25"], "increment of"),
    ],
)
def test_jackpots_that_are_not_allowed(terms, words):
    with pytest.raises(FileError, match=words):
        table_from("{" + table_with(*(f"PT-BJS-LL-30, {each}" for each in terms)) + "}")
