"""What word processors, input methods and other programs do to a file. None of it may be misread in silence."""
# ruff: noqa: RUF001

import json

import pytest

from game.tables.documents import read_documents
from game.tables.faults import FileError
from game.tables.library import Library
from tests.support.commands import run_json

EXAM = "table: triple-luck\nseed: 1\npass_mark: 85%\nsections:\n{0}{{drill: pay, questions: 1}}\n{0}{{rounds: 1}}\n"
FELT = "name: Mine\ngame: triple-luck\n"
GAME = "\ngame: triple-luck\n"
BULLETS = ("  – ", "— ", "• ", "•\t", "  \uf0b7\t", "* ", "o\t", "1. ", "  -", "  −\xa0", "\u3000－\u3000")

SAME = [
    *((EXAM.format(bullet), EXAM.format("  - ")) for bullet in BULLETS),
    ("id: A\nwager: top-3\nlines:\n  Flush: 4\xa0to\u202f1\n", "id: A\nwager: top-3\nlines:\n  Flush: 4 to 1\n"),
    ("id: A\nwager: top-3\ndecks: 4–8\nlines: {Flush: ４：１}", "id: A\nwager: top-3\ndecks: 4-8\nlines: {Flush: 4}"),
    ("limits:\xa0{\xa0min:\xa010,\xa0max: $\xa0300\u2009}\xa0" + GAME, "limits: {min: 10, max: 300}" + GAME),
    ("\u200edecks：\u30008\u200b\xa0# shoe" + GAME, "decks: 8" + GAME),
    ("rules: {double‑on: 9–11, blackjack_pays: “6:5”}" + GAME, "rules: {double_on: 9-11, blackjack_pays: 6:5}" + GAME),
    ("game: «triple‑luck»", GAME),
    ("{“name”: “A, b: c”, “game”: “triple-luck”}", "name: 'A, b: c'" + GAME),
    (json.dumps({"name": "Pit 😀 \\ud83d", "game": "triple-luck"}, indent="\t"), "name: Pit 😀 \\ud83d" + GAME),
    (FELT + "colors: {felt: #0f6b4c, rail: #3A2519}", FELT + "colours: {felt: 0f6b4c, rail: 3a2519}"),
    (FELT + "Colors: #facade\n  felt: #0f6b4c # green", FELT + "colours: {felt: 0f6b4c}"),
    *((f"{GAME}{rule}{GAME}", f"{GAME}---{GAME}") for rule in ("-----", "—", "—-", "___", "=====", "--")),
]
NAMES = {
    "“North pit: table 3”": "North pit: table 3",
    "“Table #3” # the new one": "Table #3",
    "“Lucky” and “Ladies”": "“Lucky” and “Ladies”",
    "“The “Lucky” pit”": "The “Lucky” pit",
    "‘Bob’s pit’": "Bob’s pit",
    "‘Lucky’ or ‘Ladies’": "‘Lucky’ or ‘Ladies’",
    '"North: 3”': "North: 3",
    "'“Kept”: so'": "“Kept”: so",
    "«Nord» – ２": "«Nord» – ２",
    "North\n  – “pit”": "North – “pit”",
    ">\n  • one: “two”\n  # three": "• one: “two” # three",
    "Café  # two spaces make it plain that this is a comment": "Café",
}
DOUBTS = {"Table # 3": "'# 3' is left out", "&Co pit": "'&Co' is left out", "! Pit": "'!' is left out", "#1": "'#1'"}


@pytest.fixture
def checked(tmp_path):
    def check(text, encoding="utf-8"):
        path = tmp_path / "pit.yaml"
        path.write_bytes(text.encode(encoding))
        return run_json("check", path)[1]

    return check


@pytest.mark.parametrize(("typed", "clean"), SAME)
def test_it_is_read_as_its_clean_twin_is(checked, typed, clean):
    read = checked(typed)
    assert "error" not in read[0]
    assert read == checked(clean)


@pytest.mark.parametrize("typed", NAMES)
def test_a_name_keeps_its_own_signs(checked, typed):
    (read,) = checked(f"name: {typed}{GAME}")
    assert (read["table"]["name"], read["notes"]) == (NAMES[typed], [])


@pytest.mark.parametrize("typed", DOUBTS)
def test_what_yaml_takes_out_of_a_name_is_told(checked, typed):
    (note,) = checked(f"name: {typed}{GAME}")[0]["notes"]
    assert note.startswith("pit.yaml, line 1: ")
    assert DOUBTS[typed] in note


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *(("北側ピット三番", "cp932"), ("北", "cp932"), ("ピット", "euc-jp"), ("三号桌", "gbk"), ("桌", "big5")),
        *(("북쪽", "cp949"), ("Ян", "cp1251"), ("Łódź", "cp1250"), ("Café", "mac-roman"), ("Café", "cp1252")),
    ],
)
def test_a_code_page_is_never_guessed_in_silence(checked, name, encoding):
    (read,) = checked(f"name: {name}{GAME}", encoding)
    assert "save it as UTF-8" in read.get("error", "") + "".join(read.get("notes", []))


@pytest.mark.parametrize("start", ["{\\rtf1\\ansi name: A}", "PK\x03\x04", "%PDF-1.7", "\ufeff<!DOCTYPE html>"])
def test_a_document_that_is_not_plain_text_is_named(tmp_path, start):
    (path := tmp_path / "pit.yaml").write_text(start, "utf-8")
    with pytest.raises(FileError, match="save it as plain text"):
        read_documents(path)


def test_both_spellings_of_a_key_are_one_key(checked):
    assert "keep one" in checked(FELT + "colors: {felt: 0f6b4c}\ncolours: {felt: 103050}")[0]["error"]


def test_what_notepad_adds_to_a_name_is_read_past_and_other_files_are_told_of(tmp_path):
    (folder := tmp_path / "tables").mkdir()
    for name in ("north.yaml.txt", "south.txt", "east.yaml.rtf", "Thumbs.db", ".DS_Store", "._north.yaml", "~$x.docx"):
        (folder / name).write_text(f"name: Table # 3{GAME}", "utf-8")
    (folder / "old").mkdir()
    library = Library(tmp_path)
    assert [entry.key for entry in library.tables if not entry.shipped] == ["north"]
    assert [note.split(":")[0] for note in library.notes] == [
        "north.yaml.txt, line 1",
        "east.yaml.rtf",
        "old",
        "south.txt",
    ]
    assert not library.problems
