"""The desk's tables, their editor and their meters, worked as a trainer would."""

import pygame
import pytest

from game.rules.jackpots import MeterChange
from game.tables.library import Library
from game.ui.screens.desk.screen import DeskScreen
from game.ui.screens.desk.table_editor import TableEditor
from tests.support.files import write

EVERY_WAGER = "Every wager, two progressives"
PAGES = {"Smallest chip": "Chips", "Call the floor above": "Procedure"}


def copy(driver, name):
    driver.press("d")
    driver.click(name)
    driver.click("Copy")


def test_a_table_is_made_saved_and_put_in_use(driver):
    copy(driver, "Triple Luck")
    driver.type("Pit 2: table #4")
    driver.fill("Main maximum", "$1,000")
    driver.click_each("Decks: 8", "Page: House rules", "Blackjack pays: 6 to 5")
    driver.click_each("Page: Wagers", "Bust Bonus", "PT-FLT-BB-01")
    driver.click_each("Page: Jackpots", "Add a jackpot…", "LL/JP 11", "Sensor 2 suit: Clubs")
    driver.fill("Meter starts at, sensor 2", "12,345.50")
    driver.press("ctrl+s")
    assert isinstance(driver.screen, DeskScreen)
    table = Library(driver.app.home).table("pit-2-table-4")
    assert (table.name, table.decks, table.limits.max) == ("Pit 2: table #4", 8, 1000_00)
    assert (table.options["blackjack_pays"], table.wagers["bust-bonus"].id) == ("6:5", "PT-FLT-BB-01")
    assert (table.jackpots[1].paytable.id, table.jackpots[1].meter, table.jackpots[1].suit) == (
        "LL/JP 11",
        12345_50,
        "clubs",
    )
    driver.press("escape")
    assert driver.app.table("triple-luck") == table
    assert driver.sees("Pit 2: table #4")


def test_a_table_is_made_with_the_keyboard_alone(driver):
    driver.press("d", "c")
    driver.type("Keys")
    driver.press("ctrl+2")
    driver.tab_to("Four-spot limit: Yes")
    driver.press("return", "ctrl+s")
    table = driver.app.table("triple-attack")
    assert (table.name, table.options["four_spot_limit"]) == ("Keys", True)


def test_the_edge_follows_each_choice_and_says_when_the_player_has_it(driver):
    copy(driver, "Triple Attack Blackjack")
    driver.settle()
    assert driver.sees("−0.23%")
    assert driver.sees("favors the player")
    driver.click_each("Page: House rules", "Split aces may hit: No")
    driver.settle()
    assert driver.sees("0.40%")
    assert not driver.sees("favors the player")
    assert driver.sees("this table departs from it")


def test_other_decks_offer_paytables_that_fit(driver):
    copy(driver, EVERY_WAGER)
    driver.click("Decks: 2")
    assert driver.sees("LL/JP 11 is for 5 to 8 decks, not 2")
    driver.press("escape")
    assert not driver.screen.leaving_costs
    driver.click_each("Decks: 2", "Sensor 2")
    assert "LL/JP 11" not in driver.names
    driver.click_each("LL/JP 3", "Make the change", "Save and use")
    table = driver.app.table("triple-luck")
    assert (table.decks, table.jackpots[1].paytable.id, table.jackpots[1].meter) == (2, "LL/JP 3", 16_750_00)


def test_a_jackpot_for_other_decks_offers_to_change_them(driver):
    copy(driver, EVERY_WAGER)
    driver.click_each("Page: Jackpots", "Sensor 2 paytable", "LL/JP 3")
    assert driver.sees("Nothing fits, so it is taken off the table.")
    driver.click_each("Make the change", "Save and use")
    table = driver.app.table("triple-luck")
    assert (table.decks, table.jackpots[1].paytable.id) == (2, "LL/JP 3")


def test_top_3_goes_with_the_last_21_plus_3(driver):
    copy(driver, EVERY_WAGER)
    driver.click_each("Page: Wagers", "21+3 Classic", "Not offered", "21+3 Xtreme")
    assert driver.sees("This takes Top 3 off too")
    driver.click_each("Not offered", "Top 3")
    assert "Top 3 may be offered only beside" in driver.control("PT-FLT-TOP3-01").refusal


def test_soft_17_and_a_paytable_change_together(driver):
    copy(driver, "Split to Double Blackjack")
    driver.click_each("Page: House rules", "Dealer hits soft 17: Yes", "Page: Wagers", "Blackjack or Bust")
    assert driver.sees("This changes “Dealer hits soft 17” to No.")
    assert "Not offered" not in driver.names
    driver.click_each("PT-FLT-BJB-03", "Page: House rules", "Dealer hits soft 17: Yes")
    assert driver.sees("PT-FLT-BJB-03 may be used only where “Dealer hits soft 17” is No")
    driver.press("return")
    assert not driver.sees("PT-FLT-BJB-03")
    driver.click("Most hands at a seat: other")
    driver.type("5")
    driver.press("return", "ctrl+s")
    assert driver.app.table("split-to-double").options["max_hands"] == 5


def test_jackpot_types_cannot_be_mixed_but_can_change_together(driver):
    copy(driver, EVERY_WAGER)
    driver.click("Page: Jackpots")
    assert "both house or both progressive" in driver.control("Sensor 2 type: House").refusal
    assert "Add a jackpot…" not in driver.names
    driver.click_each("Sensor 1 type: House", "Save and use")
    assert [each.progressive for each in driver.app.table("triple-luck").jackpots] == [False, False]


@pytest.mark.parametrize(
    ("field", "typed", "error"),
    [
        ("Main minimum", "500", "The minimum $500 is above the maximum $400."),
        ("Side maximum", "12,50", "is ambiguous"),
        ("Smallest chip", "0.10", "make it a multiple of $0.25"),
        ("Call the floor above", "", "Type an amount."),
        ("Name", "high card flush", "Another High Card Flush table has this name"),
    ],
)
def test_what_is_typed_wrongly_is_explained_and_not_saved(driver, field, typed, error):
    copy(driver, "Triple Luck")
    driver.click(f"Page: {PAGES.get(field, 'Basics')}")
    driver.fill(field, typed)
    assert driver.sees(error)
    driver.click_each("Page: Wagers", "Save and use")
    assert driver.app.attention.focus == field
    assert not (driver.app.home / "tables").exists()


def test_leaving_with_changes_asks_first(driver):
    copy(driver, "Triple Luck")
    driver.click("Decks: 8")
    pygame.event.post(pygame.Event(pygame.QUIT))
    driver.tick()
    assert driver.app.running
    driver.press("escape", "escape")
    assert driver.sees("Leave the editor?")
    driver.press("escape")
    assert isinstance(driver.screen, TableEditor)
    driver.press("escape", "d")
    assert isinstance(driver.screen, DeskScreen)
    assert not (driver.app.home / "tables").exists()


def test_a_failed_save_loses_nothing(driver):
    in_the_way = write(driver.app.home / "tables", "a file where the folder should be")
    copy(driver, "Triple Luck")
    driver.click_each("Decks: 8", "Save and use")
    assert driver.sees("The table was not saved")
    in_the_way.unlink()
    driver.click_each("OK", "Save and use")
    assert driver.app.table("triple-luck").decks == 8


def test_deleting_asks_first_and_leaves_the_table_in_use_alone(driver):
    write(driver.app.home / "tables/pit.yaml", "\n---\n".join(f"name: Pit {n}\ngame: triple-luck" for n in "ABC"))
    driver.press("d")
    assert "Copy it" in driver.control("Delete").refusal
    driver.click_each("Pit B", "Use", "Pit A", "Delete", "Keep it", "Pit A", "Delete")
    driver.press("y")
    assert "Pit A" not in driver.names
    assert driver.app.table("triple-luck").name == "Pit B"
    assert "Pit A" in (driver.app.home / "set aside" / "pit.yaml").read_text()
    driver.click_each("Pit B", "Delete", "Delete")
    assert driver.app.table("triple-luck").name == "Triple Luck"


def test_a_bad_file_is_listed_until_it_is_mended(driver):
    path = write(driver.app.home / "tables/pit.yaml", "game: triple-luck\ndeks: 6\n")
    driver.press("d")
    assert driver.sees("Some of your files cannot be read")
    driver.press("3")
    assert driver.sees("pit.yaml, line 2: deks is not known in a table; did you mean decks?")
    path.write_text("game: triple-luck\n")
    driver.press("f5")
    assert driver.sees("Every table, paytable and felt was read")


def test_a_long_meter_log_is_read_and_the_meter_reset(driver):
    app, table = driver.app, driver.app.library.table("triple-luck-every-wager")
    changes = [MeterChange(1, 0, 20, f"wager {number}") for number in range(2100)]
    app.records.sittings.begin(app.trainee.id, "deal", table).round("", meter_changes=changes)
    driver.press("d")
    driver.click_each(EVERY_WAGER, "Meters")
    assert driver.sees("This meter has not moved yet")
    driver.click("Meter: Lucky Ladies Jackpot")
    assert driver.sees("Now $17,170")
    assert driver.sees("wager 2099")
    driver.press("m")
    driver.wheel((640, 400), -2000)
    assert "wager 0" in driver.app.frame.texts
    driver.press("r", "escape")
    assert app.records.meters.amounts(table) == [31_200_00, 17_170_00]
    driver.press("r", "y")
    assert app.records.meters.amounts(table) == [31_200_00, 16_750_00]
    assert driver.sees("reset to its starting figure")


def test_every_page_of_the_editor_fits_with_larger_text(driver):
    driver.app.settings.larger_text = True
    driver.press("d")
    for table in (EVERY_WAGER, "Two sensors, unlimited splits"):
        driver.click_each(table, "Copy")
        for page in [name for name in driver.names if name.startswith("Page: ")]:
            driver.click(page)
            assert driver.app.frame.cut_short == []
        driver.press("escape")
