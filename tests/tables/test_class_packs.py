"""Making a class pack, and what opening one does to a data folder."""

import json
import re
import shutil
from pathlib import Path

import pytest

from game.records.pin import Pin
from game.rules.errors import FeltworkError
from game.tables.classes import make_pack, new_class
from game.tables.exam_files import exams_on_hand
from game.tables.faults import FileError
from game.tables.library import Library
from game.tables.pack_files import digest
from game.tables.pack_opening import PackArrival, PackOpening, check_pack, remove_pack
from tests.support.commands import run, run_json
from tests.support.files import write
from tests.support.packs import ANA, BO, CY, EXAM, ROOM, TABLE, Trainer, files_in, furnish, set_pin

FROZEN = Path(__file__).parent / "fixtures" / "class-1.feltpack"


@pytest.fixture
def trainer(tmp_path):
    return Trainer(tmp_path / "trainer")


@pytest.fixture
def library(feltwork_home):
    return Library(feltwork_home)


def opened(path, library, in_use=None):
    """What it says has changed."""
    opening = PackOpening(path, library)
    changes = opening.changes()
    opening.install({} if in_use is None else in_use)
    return changes


def tables(library):
    return [(entry.table.name, entry.class_name) for entry in library.tables if not entry.shipped]


def exams(library, trainee_id=""):
    return [entry.exam for entry in exams_on_hand(library, trainee_id)[0] if not entry.shipped]


def resealed(text):
    body = text[: text.rindex("check:")]
    return f"{body}check: {digest(body)}\n"


def test_the_frozen_sample_opens_whole(library):
    in_use = {}
    opened(FROZEN, library, in_use)
    (pack,), (exam,), table = library.packs, exams(library), library.table(in_use["triple-luck"])
    assert (pack.heading.name, pack.heading.version, pack.people) == ("Spring", 1, (ANA, BO, CY))
    assert (table.name, library.layout(table).motto) == ("North pit", "Good luck")
    assert [(line.name, str(line.pays)) for line in table.wagers["lucky-ladies"].lines] == [("Any 20", "5 to 1")]
    assert (exam.id, exam.title, exam.pass_mark_text, exam.table) == ("final", "Final", "80%", table)


def test_every_shipped_table_and_exam_travels_unchanged_and_is_listed_once(tmp_path, library):
    source, in_use = Library(tmp_path), {}
    every = [entry.exam for entry in exams_on_hand(source)[0]]
    _, path = make_pack(source, new_class("All"), [ANA], [entry.table for entry in source.tables], every)
    opened(path, library, in_use)
    assert [entry.exam for entry in exams_on_hand(library)[0]] == every
    assert library.tables[: len(source.tables)] == source.tables
    assert all(entry.table != other.table for entry in library.tables[len(source.tables) :] for other in source.tables)
    assert in_use == {game: game for game in in_use}
    assert len(in_use) == 4


def test_the_rooms_chips_and_procedure_travel(trainer, library):
    trainer.edit(
        "tables/north", "game:", "procedure: {burn: no}\nchips: {pink: 0.25, blue: 1, red: 5, green: 20}\ngame:"
    )
    opened(trainer.pack(), library)
    table = Library(trainer.home).table("north")
    assert table.chips != library.table("triple-luck").chips
    assert library.table("North pit") == exams(library)[0].table == table


def test_an_exam_brings_its_table(trainer, library):
    source = Library(trainer.home)
    opened(make_pack(source, trainer.taught, [ANA], [], exams(source))[1], library)
    assert tables(library) == [("North pit", "Spring")]


def test_the_version_rises_only_with_a_change(trainer):
    assert trainer.pack() == trainer.pack()
    assert [trainer.pack(ANA).name, trainer.pack().name] == ["spring-v2.feltpack", "spring-v3.feltpack"]


def test_a_newer_pack_corrects_renames_adds_and_withdraws(trainer, library):
    in_use = {}
    furnish(
        trainer.home,
        {"tables/spare": "name: Spare\ngame: high-card-flush\n", "exams/quiz": EXAM.replace("inal", "irst")},
    )
    opened(trainer.pack(), library, in_use)
    trainer.edit("paytables/north", "5 to 1", "4 to 1")
    trainer.edit("layouts/north", "Good luck", "Welcome")
    trainer.edit("exams/final", "title: Final", "title: Last")
    (trainer.home / "tables/spare.yaml").unlink()
    (trainer.home / "exams/quiz.yaml").unlink()
    furnish(trainer.home, {"tables/south": "name: South\ngame: triple-attack\n"})
    changes = opened(trainer.pack(ANA._replace(name="Ana Lopes"), CY), library, in_use)
    assert "Updated the paytable North (Any 20: 5 to 1 → 4 to 1)." in changes
    assert [re.sub(r" \(.*\)", "", each) for each in changes] == [
        "Updated the table North pit.",
        "Added the table South.",
        "The table Spare was removed from the pack.",
        "Updated the paytable North.",
        "Updated the felt North felt.",
        "The exam Final is now called Last.",
        "Updated the exam Last.",
        "The exam First was removed from the pack. Its results are kept.",
        "Added to the list: 王伟.",
        "Ana López is now listed as Ana Lopes.",
        "Taken off the list: Bo Chen. Their records are kept.",
    ]
    assert tables(library) == [("North pit", "Spring"), ("South", "Spring")]
    assert exams(library) == exams(Library(trainer.home))
    assert {library.table(key).name for key in in_use.values()} == {"North pit", "High Card Flush", "South"}
    trainer.edit("tables/north", "North pit", "Pit 1")
    assert "The table North pit is now called Pit 1." in opened(trainer.pack(), library, in_use)
    assert library.layout(library.table(in_use["triple-luck"])).motto == "Welcome"
    assert library.table(in_use["triple-luck"]).name == "Pit 1"
    assert len(files_in(library.home)) == 1


def test_a_trainees_own_files_and_choice_of_table_are_left_alone(trainer, library):
    mine = {name: text.replace("5 to 1", "9 to 1").replace("Good luck", "Mine") for name, text in ROOM.items()}
    furnish(library.home, mine)
    before, in_use = files_in(library.home), {}
    table_note, exam_note = opened(trainer.pack(), library, in_use)
    assert "You have both" in table_note
    assert "final.yaml, is kept" in exam_note
    theirs, own = library.table(in_use["triple-luck"]), library.table("north")
    assert theirs == Library(trainer.home).table("north") != own
    assert (library.layout(theirs).motto, library.layout(own).motto) == ("Good luck", "Mine")
    assert [exam.table for exam in exams(library)] == [theirs]
    in_use["triple-luck"] = "north"
    opened(trainer.pack(ANA), library, in_use)
    remove_pack(library, library.packs[0], in_use)
    assert (files_in(library.home), in_use) == (before, {"triple-luck": "north"})


def test_the_same_an_older_and_ones_own_pack_are_told_apart(trainer, library, tmp_path):
    first = trainer.pack()
    shutil.copytree(trainer.home, tmp_path / "copied")
    second = trainer.pack(ANA)
    opened(second, library)
    assert [PackOpening(path, library).arrival for path in (first, second)] == [PackArrival.OLDER, PackArrival.SAME]
    assert {PackOpening(path, Library(trainer.home)).arrival for path in (first, second)} == {PackArrival.OWN}
    assert PackOpening(second, Library(tmp_path / "copied")).arrival is PackArrival.FIRST


def test_two_classes_share_a_computer(trainer, library, tmp_path):
    other = Trainer(tmp_path / "other", "Fall")
    other.edit("exams/final", "title: Final\nid: final", "title: Fall final")
    for path in (trainer.pack(ANA), other.pack(BO)):
        opened(path, library)
    assert len(tables(library)) == 1
    assert [exams(library, person.id)[0].title for person in (ANA, BO)] == ["Final", "Fall final"]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda text: "", "the file is empty"),
        (lambda text: TABLE, "this is not a class pack"),
        (lambda text: text[: len(text) // 2], "the end of this class pack is missing"),
        (lambda text: text.replace("80%", "40%"), "changed or damaged"),
        (lambda text: text + "---\n" + TABLE, "changed or damaged"),
        (lambda text: text.replace("class_pack: 1", "class_pack: 2"), "made by a newer Feltwork"),
        (lambda text: resealed(text.replace("\nid: ", "\nid: ../../")), "line 4: id: .* is not an id"),
        (lambda text: resealed(text.replace("id: b2", "id: a1")), "Bo Chen has the same id as Ana López"),
        (lambda text: resealed(text.replace("name: Bo Chen", "name: ''")), "a person needs a name"),
        (lambda text: resealed(text.replace("drill: totals", "drill: flush")), "it is for High Card Flush"),
        (lambda text: resealed(text.replace("  decks: 6", "  decks: 66", 1)), "decks"),
        (lambda text: resealed(text.replace("    felt: ", "    felt: x")), "is not a color"),
        (lambda text: resealed(text[: text.index("  table:\n")] + "  table: ../x.yaml\ncheck:"), "written out"),
        (lambda text: resealed(text.replace("\nmade: ", "\nmade: x")), "is not a date"),
    ],
)
def test_a_bad_pack_is_refused_whole(library, tmp_path, spoil, cause):
    with pytest.raises(FileError, match=cause):
        PackOpening(write(tmp_path / "bad.feltpack", spoil(FROZEN.read_text("utf-8"))), library)
    assert list(library.home.iterdir()) == []


def test_a_pack_outlasts_the_mail(tmp_path):
    text = FROZEN.read_text("utf-8").replace("\n", " \r\n") + "\r\n"
    (path := tmp_path / "pack.txt").write_bytes(text.encode("utf-8-sig"))
    assert run("check", path)[0] == 0


def test_no_name_becomes_a_path_or_changes_on_the_way(tmp_path, library):
    odd = ["../../x", "null", "- a: b # c", "=SUM(A1)", "“Al”", "check: 0", "علی\u200cنژد", "1,000", "---"]
    trainer = Trainer(tmp_path / "a" / "b", "../../CON")
    path = trainer.pack(*(ANA._replace(id=str(number), name=name) for number, name in enumerate(odd)))
    opened(path, library)
    assert path.parent == trainer.home / "class packs"
    assert [person.name for person in check_pack(path)[0].people] == odd
    assert list(files_in(library.home)) == [f"classes/{trainer.taught.id}.feltpack"]


def test_a_full_disk_leaves_the_older_pack_whole(trainer, library, monkeypatch):
    opened(trainer.pack(), library)
    before, newer = files_in(library.home), trainer.pack(ANA)

    def full(file):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(FeltworkError, match="No space left"):
        opened(newer, library)
    assert files_in(library.home) == before


def test_check_shows_a_pack_and_changes_nothing(library, tmp_path):
    status, said = run("check", FROZEN)
    assert status == 0
    assert all(words in said for words in ("no problems in this class pack", "North (not approved)", "Final", "王伟"))
    status, (good, bad) = run_json("check", FROZEN, write(tmp_path / "bad.feltpack", "?"))
    assert (status, good["class_pack"]["names"][0]) == (1, ANA._asdict())
    assert "not a class pack" in bad["error"]
    assert list(library.home.iterdir()) == []


def test_import_opens_a_pack_as_the_window_does(trainer, library):
    first = trainer.pack()
    trainer.edit("exams/final", "80%", "90%")
    second = trainer.pack()
    assert "North pit is in use for Triple Luck" in run("import", first)[1]
    key = json.loads((library.home / "settings.json").read_text("utf-8"))["tables"]["triple-luck"]
    assert library.table(key).name == "North pit"
    set_pin(library.home)
    assert run("import", second) == (
        1,
        f"{second.name} changes an exam, which needs the trainer's PIN; open it in the window",
    )
    Pin(library.home).remove()
    assert "Updated the exam Final (passing score: 80% → 90%)." in run("import", second)[1]
    before = files_in(library.home)
    (same, said), (older, why) = run("import", second), run("import", first)
    assert (same, older, files_in(library.home)) == (0, 1, before)
    assert "You already have" in said
    assert "You have a newer one: version 2" in why
