from contextlib import closing
from unittest.mock import patch

import pytest

from game.records.store import Records
from game.ui import routes
from game.ui.screens.people.classroom import ClassScreen
from tests.support.driver import Driver
from tests.support.history import answer, deal, take_exam
from tests.support.pdf import text_of


def open_class(driver):
    routes.classroom(driver.app)
    driver.tick()


@pytest.fixture
def exports(driver, tmp_path):
    """Three trainees' records from another computer. Two are named Ana, and they make the same slip."""
    table = driver.app.table("triple-luck")
    with closing(Records.open(tmp_path / "other", driver.calendar)) as records:
        people = [records.trainees.add(name) for name in ("Ana", "Ana", "Zoë")]
        for trainee in people[:2]:
            answer(records, trainee, table, "total/soft", False, slip="misadded", days_ago=3)
        for right in (None, 15, 19):
            take_exam(records, people[2], table, right)
        deal(records, people[2], table, "audition", 2, passed=False)
        return [records.transfer.export_to(trainee.id, tmp_path / "stick") for trainee in people]


@pytest.fixture
def classroom(driver, exports):
    open_class(driver)
    driver.drop(exports[0].parent)
    driver.settle()
    driver.press("return")
    return driver


def test_a_class_of_one_says_how_to_gather_more(driver):
    open_class(driver)
    assert driver.sees("Bring your class together")
    driver.press("a")
    driver.type("Bo")
    driver.press("return")
    assert "Open Bo" in driver.names
    assert driver.app.trainee.name == "Trainee"


def test_several_files_are_dropped_at_once_and_a_bad_one_holds_up_nothing(driver, exports, tmp_path):
    (bad := tmp_path / "bad.feltwork").write_text("hello")
    open_class(driver)
    for path in (bad, *exports, exports[2]):
        driver.drop(path)
    driver.settle()
    for words in ("4 of 5", "× bad.feltwork", "Added Zoë", "Zoë was already here"):
        assert driver.sees(words)
    driver.press("return")
    assert driver.sees("3 trainees")


def test_a_record_is_imported_through_the_file_chooser(driver, exports):
    open_class(driver)
    driver.press("i")
    driver.click("Path")
    driver.type(str(exports[2]))
    driver.press("return")
    driver.settle()
    assert driver.sees("Added Zoë")


def test_the_results_are_read_once_and_not_again_for_each_tab(classroom):
    classroom.settle()
    exams = classroom.app.records.exams
    with patch.object(exams, "stored", wraps=exams.stored) as stored:
        classroom.press("a", "escape")
        classroom.press("2", "3", "1", "2")
    assert stored.call_count == 1
    assert classroom.sees("Last active")


def test_the_class_shows_results_practice_and_shared_errors(classroom):
    assert classroom.sees("1 passed (1 flagged) · 0 not passed · 2 not taken yet")
    assert classroom.sees("Zoë\n! Passed, flagged\n95%\n3 of 3")
    assert classroom.sees("× 75%")
    assert "same questions as attempt 1" in classroom.control("Open Zoë").tip
    classroom.click("Class: Practice")
    for words in ("Mastered\nAudition", "× Not passed", "3 days ago"):
        assert classroom.sees(words)
    classroom.press("3")
    for words in ("Misadding a long or soft hand\n2 trainees", "Soft totals"):
        assert classroom.sees(words)
    assert classroom.text.count("Ana #") == 4


@pytest.fixture
def twenty(driver):
    """Ten have passed, five have not, and five have yet to take it."""
    records, table = driver.app.records, driver.app.table("triple-luck")
    tries = [(19,)] * 6 + [
        (4, 20),
        (None, 17, 18),
        (19, 10),
        (3, 9, 15, 17, 19),
        (17,),
        (None,),
        (12, None),
        (5, 8),
        (0,),
    ]
    for number, rights in enumerate([*tries, *[()] * 5], 1):
        trainee = records.trainees.add(f"{'Maria de los Angeles Hernandez' if number == 7 else 'Pat'} {number:02}")
        for right in rights:
            driver.calendar.pass_days(0.1)
            take_exam(records, trainee, table, right)
    open_class(driver)
    return driver


def test_twenty_trainees_fit_the_screen_and_a_page(twenty):
    for tab in "21":
        twenty.press(tab)
        assert twenty.sees("Pat 20")
        assert "Scroll" not in twenty.names
    assert twenty.sees("10 passed (3 flagged) · 5 not passed · 5 not taken yet")
    assert twenty.sees("Pat 09\n✓ Passed\n95%\n1 of 2")
    assert twenty.sees("Pat 13\n× Not passed\n60%\n1 of 2")
    twenty.click("Print the gradebook")
    twenty.settle()
    page = text_of(next((twenty.app.home / "printed").iterdir()))
    assert "Page 2" not in page
    for words in ("10 passed", "Pat 12 Abandoned", "Pat 20 Not taken yet", "1st: 20% not passed"):
        assert words in page


def test_each_exam_has_a_gradebook(twenty):
    twenty.click_each("Exam", "Triple Luck dealer exam")
    assert twenty.sees("0 passed · 0 not passed · 20 not taken yet")


def test_every_exam_attempt_is_listed_and_prints(classroom):
    classroom.click("Open Zoë")
    assert [text for text in classroom.app.frame.texts if text[0] in "✓×"][-3:] == [
        "✓ Passed",
        "× Not passed",
        "× Abandoned",
    ]
    classroom.click("Print exam 2")
    classroom.settle()
    (pdf,) = (classroom.app.home / "printed").iterdir()
    assert classroom.sees(pdf.name)
    assert "Not passed 15 of 20" in text_of(pdf)


def test_each_export_says_where_it_went_and_overwrites_nothing(classroom):
    folder, seen = classroom.app.home / "exported", set()
    for keys in ("rs", "ersr"):
        for key in keys:
            classroom.press(key)
            classroom.settle()
            (new,) = set(folder.iterdir()) - seen
            assert classroom.sees(f"{new.name} in\n{folder}")
            seen.add(new)
            classroom.press("escape")
        if isinstance(classroom.screen, ClassScreen):
            classroom.click("Open Zoë")
    assert len((folder / "results-class.csv").read_text("utf-8").splitlines()) == 4


def test_a_trainee_is_renamed_and_removed_from_their_page(classroom):
    classroom.click("Open Zoë")
    classroom.press("f2")
    classroom.type("Zed")
    classroom.press("return")
    assert classroom.sees("Zed")
    classroom.press("delete", "r")
    classroom.tick()
    assert isinstance(classroom.screen, ClassScreen)
    assert classroom.sees("2 trainees")
    assert "Open Zed" not in classroom.names


def test_sixty_trainees_scroll(driver):
    for number in range(60):
        driver.app.records.trainees.add(f"Pat {number:02}")
    open_class(driver)
    assert not driver.sees("Pat 59")
    driver.click("Open Pat 59")
    assert driver.sees("No exam yet")
    driver.press("escape", "escape")
    open_class(driver)
    driver.press(*["down"] * 32, "return")
    assert driver.sees("Pat 29")


def test_restoring_a_backup_says_so_before_it_begins(tmp_path):
    with closing(Records.open(tmp_path)) as records:
        records.trainees.add("Zoë")
        records.database.backups.make(records.database.connection)
    records.database.path.write_bytes(b"not a database" * 99)
    with closing(Driver(tmp_path)) as driver:
        driver.press("return")
        assert driver.sees("Restoring the backup")
        assert driver.app.records.backup_on_offer
        driver.settle()
        assert driver.sees("The backup is restored")
        assert "Zoë" in [trainee.name for trainee in driver.app.records.trainees.all()]
