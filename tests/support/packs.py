"""A trainer's folder with a card room in it, and the packs that are made there."""

from concurrent.futures import Future
from unittest.mock import patch

from game.records.pin import Pin
from game.tables.classes import make_pack, new_class
from game.tables.exam_files import exams_on_hand
from game.tables.library import Library
from game.tables.pack_files import Person
from tests.support.files import write

PAYTABLE = "id: North\nwager: lucky-ladies\nlines: {Any 20: 5 to 1}\n"
FELT = "name: North felt\ngame: triple-luck\nmotto: Good luck\n"
TABLE = "name: North pit\ngame: triple-luck\nlayout: North felt\nwagers: {lucky-ladies: North}\n"
EXAM = "title: Final\nid: final\ntable: north\nseed: 4\npass_mark: 80%\nsections: [{drill: totals, questions: 1}]\n"
ROOM = {"paytables/north": PAYTABLE, "layouts/north": FELT, "tables/north": TABLE, "exams/final": EXAM}
ANA, BO, CY = Person("a1", "Ana López"), Person("b2", "Bo Chen"), Person("c3", "王伟")


def furnish(home, files=ROOM):
    for name, text in files.items():
        write(home / f"{name}.yaml", text)


def set_pin(home):
    """Hashed cheaply."""
    with patch("game.records.pin.ROUNDS", 10):
        Pin(home).set("2468")


def open_desk(driver):
    """Its house edges, which take most of its time, are never worked out."""
    driver.app.odds_thread.run = lambda job: Future()
    driver.press("d")


def files_in(home):
    """All but the records and the settings."""
    found = (path for path in home.glob("*/*") if path.suffix in (".yaml", ".feltpack"))
    return {path.relative_to(home).as_posix(): path.read_bytes() for path in found}


class Trainer:
    def __init__(self, home, name="Spring"):
        self.home, self.taught = home, new_class(name)
        furnish(home)

    def edit(self, file, old, new):
        path = self.home / f"{file}.yaml"
        assert old in path.read_text("utf-8")
        write(path, path.read_text("utf-8").replace(old, new))

    def pack(self, *people):
        """With all of their own tables and exams."""
        library = Library(self.home)
        tables = [entry.table for entry in library.tables if entry.is_own]
        exams = [entry.exam for entry in exams_on_hand(library)[0] if entry.is_own]
        self.taught, path = make_pack(library, self.taught, people or (ANA, BO), tables, exams)
        return path
