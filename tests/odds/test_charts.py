import pytest

from game.odds.charts import charts_for, locate
from game.odds.hand_text import read_hand


def codes(table, key, row, bet=None):
    chart = next(chart for chart in charts_for(table, bet) if chart.key == key)
    return " ".join(cell.code for cell in chart.cells[chart.row_of(row)])


def test_six_decks_give_the_well_known_basic_strategy(table_of):
    hits, stands = table_of("triple-luck", surrender=True), table_of("triple-luck", dealer_hits_soft_17=False)
    assert codes(hits, "hard-2", "16") == "S S S S S H H Rh Rh Rh"
    assert codes(hits, "soft-2", "18") == "D D D D D S S H H H"
    assert codes(hits, "pair", "9-9") == "P P P P P S P P S S"
    assert codes(hits, "hard-2", "11") == "D D D D D D D D D D"
    assert codes(stands, "hard-2", "11") == "D D D D D D D D D H"


def test_triple_attack_is_charted_by_card_count(table_of):
    table = table_of("triple-attack")
    assert codes(table, "hard-2", "12") == "H H H H H H H H H H"
    assert codes(table, "hard-5", "12") == "D D D D D D D D D D"
    assert [codes(table, "second-attack", row) for row in ("9", "10", "A")] == ["N", "Y", "Y"]


def test_split_to_double_has_every_start_and_every_split_hand(table_of):
    charts = charts_for(table_of("split-to-double"))
    rows = {
        stage: {row for c in charts if c.key.endswith(stage) for each in c.hands for row in each}
        for stage in ("first", "split")
    }
    assert (len(rows["first"]), len(rows["split"])) == (54, 55)


def test_the_raise_line_is_the_published_ten_eight_six(table_of):
    table = table_of("high-card-flush")
    over, under = (
        locate(charts_for(table), read_hand(table, f"Ts 8s {third}s 2h 3h 4d 5c")).cell.play for third in (6, 5)
    )
    assert (over, under) == ("raise", "fold")
    assert [codes(table, "raise", "6 cards", ante) for ante in (5_00, 150_00, 200_00)] == ["3×", "M", "2×"]


def test_a_hand_lights_its_own_cell(table_of):
    table = table_of("triple-attack")
    chart, row, column, hand = locate(charts_for(table), read_hand(table, "As 2d 4c v Ah"))
    assert (chart.title, hand, chart.columns[column]) == ("Soft totals, 3 cards", "17", "A")
    assert chart.rows[row] == "13 to 17"
    assert chart.legend["H"] == "Hit"


def test_identical_rows_are_merged_under_a_label_that_names_just_their_hands(table_of):
    charts = {chart.key: chart for chart in charts_for(table_of("split-to-double"))}
    assert charts["hard-split"].rows == ("4 to 6, 12 to 20", "7", "8", "9", "10", "11")
    assert {"7-5, 7-6, 8-4 to 8-7", "9-3 to 9-7", "17, 10-2 to 10-6"} < set(charts["hard-first"].rows)
    for game in ("triple-luck", "triple-attack", "split-to-double", "high-card-flush"):
        for chart in charts_for(table_of(game)):
            assert len({tuple(cell.code for cell in row) for row in chart.cells}) == len(chart.rows)


def test_charts_that_differ_on_a_pair_say_which_applies(table_of):
    table = table_of("split-to-double")
    applies = {chart.key: chart.applies for chart in charts_for(table)}
    assert (codes(table, "hard-split", "8-8")[0], codes(table, "pair-split", "8-8")[0]) == ("S", "P")
    assert "after a split. A pair goes here only if you may not split it." in applies["hard-split"]
    assert "a pair that you may split, after a split" in applies["pair-split"]
    assert len(set(applies.values())) == len(applies)


def test_d_matches_the_wager_in_every_chart_and_other_sizes_have_their_own_codes(table_of):
    table = table_of("split-to-double")
    assert codes(table, "hard-first", "6-4") == "M M M M M M M M D D"
    assert codes(table, "hard-first", "6-4", 400_00).startswith("D D D D D D D D")
    assert "min" in codes(table_of("triple-attack", hit_split_aces=False), "soft-split-aces", "13")


def test_insurance_and_bust_bonus_are_charted(table_of):
    table = table_of("triple-luck", "wagers: {bust-bonus: PT-FLT-BB-01}")
    insurance, bonus = charts_for(table)[-2:]
    assert (codes(table, "insurance", "Any hand"), set(codes(table, "bust-bonus", "Any hand"))) == ("N", {"N", " "})
    assert "loses 7¢ to 9¢ on the dollar" in insurance.note  # 96 and 94 tens in 309 cards, at 2 to 1
    assert bonus.cells[0][bonus.columns.index("8")].margin == pytest.approx(0.048772, abs=1e-6)
