"""A card room's own paytables, felt, chips and procedure, set up in the window."""

from dataclasses import replace
from fractions import Fraction

from game.rules.chips import listed
from game.rules.procedure import Procedure
from game.tables.differences import differences
from game.tables.library import Library
from game.ui import routes
from game.ui.screens.desk.table_editor import TableEditor
from tests.support.files import write
from tests.support.quiz import answer_rightly


def copy(driver, name="Triple Luck"):
    driver.press("d")
    driver.click_each(name, "Copy")
    driver.fill("Name", "North")


def saved(driver):
    library = Library(driver.app.home)
    assert library.problems == []
    return library, library.table("North")


def test_a_paytable_is_made_from_an_approved_one_and_changed_later(driver):
    copy(driver)
    driver.click_each("Page: Wagers", "Lucky Ladies: new")
    driver.settle()
    before = driver.text
    driver.fill("Any 20", "9:2")
    driver.click_each("Drop Suited 20", "Add a line…", "Any Queen")
    driver.press("ctrl+s")
    assert driver.sees("Type what it pays, or remove the line.")
    driver.type("1")
    driver.settle()
    assert driver.sees("Our Lucky Ladies is the card room's own and is not approved.")
    assert {word for word in driver.text.split() if word.endswith("%")} - set(before.split())
    driver.click_each("Save", "Save and use")
    pays = {line.name: line.pays.ratio for line in saved(driver)[1].wagers["lucky-ladies"].lines}
    assert (pays["Any 20"], pays["Any Queen"], "Suited 20" in pays) == (Fraction(9, 2), 1, False)

    driver.click_each("Edit", "Page: Wagers", "Lucky Ladies: edit", "Delete…")
    assert driver.sees("Our Lucky Ladies is used by North")
    driver.press("return")
    driver.fill("Name", "Ladies 2")
    driver.click("Save")
    assert isinstance(driver.screen, TableEditor)
    assert not driver.screen.leaving_costs
    driver.click_each("Lucky Ladies", "Not offered", "Save and use", "Desk: Files")
    driver.click_each("Edit Ladies 2 (not approved)", "Delete…", "Delete")
    library, _ = saved(driver)
    assert [each.table.name for each in library.tables if each.is_own] == ["North"]
    assert all(each.approved for each in library.paytables)


def test_a_felt_is_made_checked_renamed_and_deleted(driver):
    copy(driver)
    driver.click("New felt")
    driver.fill("Felt color", "#e8e0c0")
    driver.press("ctrl+s")
    assert driver.sees("The felt is too light")
    driver.click("Felt color: wine")
    driver.fill("Motto", "Luck: #1")
    driver.fill("Bust Bonus spot", "Dealer Busts")
    driver.click_each("Save", "Save and use")
    library, table = saved(driver)
    felt = library.layout(table)
    assert (felt.felt, felt.motto, felt.spots["bust-bonus"]) == ((0x6E, 0x1A, 0x33), "Luck: #1", "Dealer Busts")
    driver.click_each("Desk: Files", "Edit Our Triple Luck felt")
    driver.fill("Name", "Wine")
    driver.click("Save")
    assert saved(driver)[1].layout == "Wine"
    driver.click_each("Edit Wine", "Delete…")
    assert driver.sees("These tables go back to the game's own: North.")
    driver.press("y")
    assert (saved(driver)[1].layout, len(saved(driver)[0].layouts)) == ("", 4)


def test_the_rooms_chips_and_procedure_are_set_and_the_rack_follows(driver):
    copy(driver)
    driver.click_each("Page: Procedure", Procedure.SETTLING_ORDER.label, "Burn a card that is drawn in error and seen")
    driver.click_each("Page: Chips", "Remove the $0.25 chip")
    driver.click_each("Page: Basics", "Save and use")
    assert driver.sees("Pays go in steps of $0.25, which no chip makes")
    driver.fill("Smallest chip", "1")
    driver.click_each("$1 chip: color", "Red", "$25 chip: value", "$20", "Add a chip…", "$2", "Save and use")
    table = saved(driver)[1]
    assert listed(table.rack).startswith("$1 red, $2 yellow, $5 white, $20 green, $100 black")
    assert (table.waived, table.burn_seen_card) == ({Procedure.SETTLING_ORDER}, True)
    routes.practise(driver.app, table, ["chips/cut"])
    driver.settle()
    assert ("20 chip" in driver.names, "25 chip" in driver.names) == (True, False)
    answer_rightly(driver)
    assert driver.screen.verdict.right


def test_the_editors_fit_with_larger_text(driver):
    write(driver.app.home / "paytables/a.yaml", "{id: Ours, wager: top-3, decks: 4-8, lines: {Flush: 9}}")
    driver.app.settings.larger_text = True
    driver.press("d", "3")
    for names in (
        ["New paytable…", "Lucky Ladies Jackpot"],
        ["Edit Ours (not approved)"],
        ["New felt…", "Triple Attack Blackjack"],
    ):
        driver.click_each(*names)
        assert driver.app.frame.cut_short == []
        driver.press("escape")


def test_a_color_is_picked_by_typing_and_a_change_of_it_is_told_alone(driver):
    usual = driver.app.library.table("triple-luck")
    copy(driver)
    driver.click_each("Page: Chips", "$25 chip: color")
    driver.type("blu")
    driver.press("return")
    driver.click_each("Page: Procedure", Procedure.SETTLING_ORDER.label, "Save and use")
    assert differences(replace(usual, name="North"), saved(driver)[1]) == (
        f"$25 chip: green → blue; “{Procedure.SETTLING_ORDER.label}”: graded → not graded"
    )
