import pytest

from game.ui.screens.home import HomeScreen
from tests.support.history import answer


def names(driver):
    return [trainee.name for trainee in driver.app.records.trainees.all()]


def test_a_first_visit_is_invited_to_give_a_name_and_keeps_its_record(driver):
    first = driver.app.trainee.id
    assert driver.sees("add your name")
    driver.press("w", "return")
    driver.type("Ana")
    driver.press("return")
    assert isinstance(driver.screen, HomeScreen)
    assert (driver.app.trainee.id, driver.app.trainee.name) == (first, "Ana")
    assert not driver.sees("add your name")


@pytest.mark.parametrize("name", ["Zoë Nguyễn", "王小明", "محمد عبد الله", "Li 李 ليلى"])
def test_a_new_trainee_in_any_script_takes_over(driver, name, tmp_path):
    driver.press("w", "a")
    driver.type(name)
    driver.press("return")
    driver.screenshot(tmp_path / "home.png")
    assert isinstance(driver.screen, HomeScreen)
    assert driver.app.trainee.name == name
    assert driver.sees(name)


def test_an_empty_name_is_refused_and_a_shared_one_gets_a_code(driver):
    driver.press("w", "a", "return")
    assert driver.sees("A trainee needs a name.")
    driver.type("trainee")
    driver.press("return")
    assert driver.sees(f"shown as trainee #{driver.app.trainee.tag}")


def test_a_long_list_is_worked_by_keyboard_alone(driver):
    for number in range(30):
        driver.app.records.trainees.add(f"Pat {number:02}")
    driver.app.choose_trainee(driver.app.records.trainees.named("Pat 20").id)
    driver.press("w")
    assert driver.control("Choose Pat 20").under(driver.control("Choose Pat 20").box.centre)
    driver.press("down", "down", "return")
    assert driver.app.trainee.name == "Pat 22"


def test_renaming_or_removing_another_does_not_change_who_is_training(driver):
    me = driver.app.trainee.id
    for name in ("Ana", "Bo"):
        driver.app.records.trainees.add(name)
    driver.press("w")
    driver.click("Rename Ana")
    driver.type("Abe")
    driver.press("return")
    driver.click("Remove Bo")
    driver.click("Remove")
    assert names(driver) == ["Abe", "Trainee"]
    assert "Choose Bo" not in driver.names
    assert driver.app.trainee.id == me


def test_removing_asks_first_and_the_last_trainee_leaves_a_fresh_one(driver):
    app, first = driver.app, driver.app.trainee
    answer(app.records, first, app.table("triple-luck"), "total/hard", True, False, True)
    driver.press("w")
    driver.click("Remove Trainee")
    assert driver.sees("with 3 answers, 0 exam results")
    driver.press("return", "escape")
    assert app.trainee == first
    driver.click("Remove Trainee")
    driver.press("r")
    assert names(driver) == ["Trainee"]
    assert app.trainee.id != first.id
