"""A room's own chips: how an amount is cut from them, and which sets a table refuses."""

from dataclasses import replace
from random import Random

import pytest

from game.rules import chips
from game.rules.chips import COLOURS, USUAL_CHIPS, VALUES, Chip
from game.rules.procedure import Procedure
from game.tables.faults import FileError
from game.tables.library import Library
from game.tables.table_files import table_data, table_text

JACKPOT = "jackpots: [{paytable: PT-BJS-LL-32, type: house, meter: 900}]"


def table_with(keys):
    return Library().parse_table(f"{{game: triple-luck, {keys}}}")


@pytest.mark.parametrize(
    ("amount", "words"),
    [
        (3_00, "3 white"),
        (3_25, "3 white, 1 quarter"),
        (4_75, "1 pink, 2 white, 1 quarter"),
        (5_50, "1 red, 2 quarters"),
        (52_50, "2 green, 1 pink"),
        (21_437_37, "4 brown, 1 orange, 4 black, 1 green, 2 red, 2 white, 1 quarter and $0.12 in coin"),
    ],
)
def test_the_usual_chips_are_cut_as_dealers_do(amount, words):
    assert chips.spoken_cut(amount, USUAL_CHIPS) == words


@pytest.mark.parametrize("seed", range(12))
def test_any_set_makes_all_that_it_can_with_the_fewest_chips(seed):
    random = Random(seed)
    rack = chips.in_order(map(Chip, random.sample(VALUES[:12], random.randint(1, 6)), COLOURS))
    fewest = {0: 0}
    for amount in range(25, 130_00, 25):
        if ways := [fewest[amount - chip.value] + 1 for chip in rack if amount - chip.value in fewest]:
            fewest[amount] = min(ways)
    for amount in random.sample(range(130_00), 40):
        cut, most = chips.cut(amount, rack), max(each for each in fewest if each <= amount)
        assert (chips.value_of(cut), sum(cut.values())) == (most, fewest[most])


@pytest.mark.parametrize(
    ("keys", "lowest"),
    [
        ("smallest_chip: 0.50", "quarters, $1 white, $2.50 pink"),
        ("smallest_chip: 2", "$1 white, $5 red"),
        ("smallest_chip: 2.50", "$2.50 pink, $5 red"),
        ("smallest_chip: 10", "$5 red"),
        (f"smallest_chip: 5, {JACKPOT}", "$1 white, $5 red"),
        ("smallest_chip: 0.50, chips: {gray: 0.50, blue: 1, red: 5, black: 25}", "$0.50 gray, $1 blue, $5 red"),
    ],
)
def test_the_rack_has_what_it_takes_to_pay_the_tables_amounts(keys, lowest):
    table = table_with(keys)
    assert chips.listed(table.rack).startswith(lowest)
    assert all(chips.payable(pay, table.rack) == pay for pay in range(0, 40_00, table.smallest_chip))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("chips: {white: 1, red: 5}", "pays go in steps of $0.25, which no chip makes"),
        (f"smallest_chip: 5, chips: {{red: 5, green: 25}}, {JACKPOT}", "cannot make the $1 jackpot wager"),
        ("smallest_chip: 1, chips: {white: 1, red: 5}", "more than 20 of the $5 chips"),
        ("smallest_chip: 1, chips: {white: 1, black: 100}", "more than 20 of the $1 chips"),
        ("smallest_chip: 1, chips: {white: 1, blue: 1}", "both worth $1"),
        ("smallest_chip: 1, chips: {white: 1, white: 5}", "white"),
        ("smallest_chip: 1, chips: {white: 1, red: 7}", "there is no $7 chip"),
        ("smallest_chip: 1, chips: {white: 0}", "there is no $0 chip"),
        ("smallest_chip: 1, chips: {quarter: 1}", "a quarter is worth $0.25"),
        ("chips: {bleu: 1}", "did you mean blue"),
        ("procedure: {payouts: no}", "payouts is not known in the procedure of Triple Luck"),
        ("procedure: {set_flush: no}", "set_flush is not known"),
        ("call_totals: no, procedure: {call_totals: yes}", "keep one of the two"),
    ],
)
def test_a_bad_set_or_point_is_refused_with_its_reason(keys, words):
    with pytest.raises(FileError) as error:
        table_with(keys)
    assert words in str(error.value)


def test_chips_and_procedure_are_written_only_where_they_are_not_the_usual():
    usual = table_with("procedure: {burn: yes}")
    assert not {"chips", "procedure", "call_totals"} & table_data(usual).keys()
    own = replace(usual, chips=(*USUAL_CHIPS[:-1], Chip(25, "gray")), waived=frozenset(usual.game.procedure))
    assert Library().parse_table(table_text(own)) == own
    assert table_data(own)["call_totals"] is False
    assert Procedure.CALL_TOTALS not in table_data(own)["procedure"]
