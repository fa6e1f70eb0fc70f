"""Files that are dropped on the window or chosen."""

import shutil
from pathlib import Path

import pytest

from game.records.store import Records
from game.tables.exam_files import read_exam
from game.tables.library import Library
from game.tables.round_files import read_rounds
from game.ui.screens.desk.round_viewer import RoundViewer
from tests.support.files import write

PAYTABLE = "id: North\nwager: lucky-ladies\nlines: {Any 20: 5 to 1}\n"
FELT = "name: North felt\ngame: triple-luck\nmotto: Good luck\n"
TABLE = "# agreed in May\nname: North pit\ngame: triple-luck\nlayout: North felt\nwagers: {lucky-ladies: North}\n"
ROUND = "table: North pit\ndealer: 9h 9s\nseats: [{bets: {blackjack: 10}, cards: As Kd}]\n"
EXAM = "title: North final\ntable: North pit\nseed: 4\npass_mark: 80%\nsections: [{drill: pay, questions: 3}]\n"
SIX_TO_FIVE = "name: North pit\ngame: triple-luck\nrules: {blackjack_pays: 6:5}\n"


@pytest.fixture
def drop(driver, tmp_path):
    def dropped(*documents, name="north.yaml", encoding="utf-8"):
        driver.drop(write(tmp_path / "stick" / name, "---\n".join(documents), encoding))

    return dropped


def files(driver):
    home = driver.app.home
    return {path.relative_to(home).as_posix(): path.read_text("utf-8") for path in home.glob("*/*.yaml")}


def test_a_mixed_file_comes_in_once_in_any_order(driver, drop):
    drop(EXAM, ROUND, TABLE, FELT, PAYTABLE)
    assert driver.sees("Added the paytable North (not approved).")
    before = files(driver)
    assert sorted(path.split("/")[0] for path in before) == ["exams", "layouts", "paytables", "rounds", "tables"]
    assert before["tables/north-pit.yaml"] == TABLE
    driver.press("escape")
    drop(PAYTABLE, FELT, TABLE, ROUND, EXAM, name="again.yml", encoding="utf-16")
    assert driver.sees("Nothing new")
    assert files(driver) == before


def test_every_fault_is_shown_and_the_good_documents_are_kept(driver, drop):
    drop("game: triple-luck\ndeks: 6\nlimits: {min: 1.000}\n", SIX_TO_FIVE, "id: Bad\nwager: flush\nlines: {Flsh: 2}\n")
    assert driver.sees("Partly imported")
    for line in (2, 3, 11):
        assert driver.sees(f"north.yaml, line {line}:")
    driver.click("Use it")
    assert driver.app.table("triple-luck").name == "North pit"


def test_a_namesake_is_numbered_and_its_rounds_follow_it(driver, drop):
    drop("name: North pit\ngame: triple-luck\n")
    driver.press("escape")
    drop(SIX_TO_FIVE, ROUND)
    driver.click("Keep both")
    driver.press("escape")
    drop(SIX_TO_FIVE, ROUND)
    assert [each.table.name for each in driver.app.library.tables if not each.shipped] == ["North pit", "North pit (2)"]
    (noted,) = read_rounds(driver.app.home / "rounds" / "north.yaml", Library())
    assert noted.table.options["blackjack_pays"] == "6:5"
    driver.press("return")
    assert isinstance(driver.screen, RoundViewer)


def test_a_table_never_comes_in_on_another_paytable_of_the_same_id(driver, drop):
    drop(PAYTABLE.replace("5 to 1", "4 to 1"))
    driver.press("escape")
    before = files(driver)
    drop(PAYTABLE, TABLE)
    driver.click("Keep mine")
    assert driver.sees("this uses the paytable North, which could not be imported")
    assert files(driver) == before


def test_a_round_and_an_exam_outlive_the_table_file_beside_them(driver, drop, tmp_path):
    write(tmp_path / "stick/ours.yaml", SIX_TO_FIVE)
    drop(ROUND.replace("North pit", "ours.yaml"), EXAM.replace("North pit", "ours.yaml"))
    shutil.rmtree(tmp_path / "stick")
    library = Library(driver.app.home)
    (noted,) = read_rounds(library.home / "rounds" / "north.yaml", library)
    ((_, exam),) = library.own_files("exams", lambda document: read_exam(document, library))
    assert noted.table == exam.table == library.parse_table(SIX_TO_FIVE)


def test_a_table_is_sent_with_its_paytable_and_felt(driver, drop):
    drop(PAYTABLE, FELT, TABLE)
    driver.press("s", "s", "escape")
    home, table = driver.app.home, driver.app.library.table("north-pit")
    for folder in ("tables", "paytables", "layouts"):
        shutil.rmtree(home / folder)
    driver.drop(home / "to send" / "north-pit.yaml")
    assert Library(home).table("north-pit") == table
    assert Library(home).layout(table).name == "North felt"


def test_a_long_file_shows_its_progress_and_can_be_stopped(driver, drop):
    rounds = [ROUND.replace("North pit", "triple-luck").replace("10", str(bet)) for bet in range(5, 205)]
    drop(*rounds)
    assert driver.sees("Checking north.yaml")
    driver.press("escape")
    assert driver.sees("You stopped the import")
    assert files(driver) == {}
    driver.press("escape")
    drop(*rounds)
    driver.settle()
    assert driver.sees("Added 200 rounds")
    driver.press("s")
    assert driver.sees("1 to 50 of 200")


@pytest.mark.parametrize(
    ("name", "text", "why"),
    [
        ("empty.yaml", "", "empty"),
        ("photo.png", "\0PNG\0\0\0", "not a text file"),
        ("a.feltwork", "?", "not a trainee's record"),
    ],
)
def test_what_is_no_feltwork_file_is_refused(driver, drop, name, text, why):
    drop(text, name=name)
    driver.settle()
    assert driver.sees("Nothing was imported")
    assert driver.sees(why)


def test_a_record_is_found_with_the_file_chooser(driver, tmp_path):
    elsewhere = Records.open(tmp_path / "elsewhere")
    path = elsewhere.transfer.export_to(elsewhere.trainees.add("Zoë").id, tmp_path / "stick")
    elsewhere.close()
    (path.parent / "notes.txt").write_text("not for us")
    driver.press("d", "i")
    driver.click("Path")
    driver.type(str(tmp_path / "nowhere"))
    driver.press("return")
    assert driver.sees("There is no file or folder called nowhere")
    driver.press("ctrl+a")
    driver.type(str(tmp_path))
    driver.press("return")
    driver.click("stick")
    assert "notes.txt" not in driver.names
    driver.click(path.name)
    driver.settle()
    assert driver.sees("Added Zoë")
    driver.press("escape", "i")
    driver.drop(path)
    driver.settle()
    assert driver.sees("was already here")


def test_the_file_chooser_says_when_a_folder_has_gone(driver):
    (driver.app.home / "gone").mkdir()
    driver.press("d", "i")
    driver.click("Feltwork's folder")
    (driver.app.home / "gone").rmdir()
    driver.click("gone")
    assert driver.sees("There is no file or folder called gone")
    driver.click("Up")
    assert "home" in driver.names


def test_the_file_chooser_says_when_a_folder_is_locked(driver, monkeypatch):
    def locked(folder):
        raise PermissionError(13, "Permission denied")

    driver.press("d", "i")
    monkeypatch.setattr(Path, "iterdir", locked)
    driver.click("Feltwork's folder")
    assert driver.sees("This folder cannot be read: Permission denied.")


def test_what_may_have_been_misread_is_told_at_the_import_and_at_the_desk(driver, tmp_path):
    (path := tmp_path / "pit.yaml.txt").write_text("name: Table # 3\ngame: triple-luck\n", "utf-8")
    driver.drop(path)
    driver.settle()
    assert driver.sees("'# 3' is left out")
    driver.click("Show at the desk")
    driver.press("3")
    assert driver.sees("'# 3' is left out")
    assert not driver.sees("was read.")
