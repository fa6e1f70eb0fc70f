from game.odds.charts import charts_for, locate
from game.odds.hand_text import read_hand


def codes(table, key, row, bet=None):
    chart = next(chart for chart in charts_for(table, bet) if chart.key == key)
    return " ".join(cell.code for cell in chart.cells[chart.rows.index(row)])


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
    assert [codes(table, "second-attack", row) for row in ("9", "10", "A")] == ["–", "A", "A"]


def test_split_to_double_has_every_start_and_every_split_hand(table_of):
    charts = charts_for(table_of("split-to-double"))
    rows = {stage: {row for c in charts if c.key.endswith(stage) for row in c.rows} for stage in ("first", "split")}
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
    chart, row, column = locate(charts_for(table), read_hand(table, "As 2d 4c v Ah"))
    assert (chart.title, chart.rows[row], chart.columns[column]) == ("Soft totals, 3 cards", "17", "A")
    assert chart.legend["H"] == "Hit"
