"""Changing a card room's paytables and decks leaves every table sound."""

from dataclasses import replace

import pytest

from game.rules.errors import FeltworkError
from game.rules.paytables import Line, Prize
from game.rules.table_faults import table_faults
from game.tables import fitting, room_files
from game.tables.library import Library
from tests.support.files import write

OURS = "{id: Ours, wager: lucky-ladies-jackpot, lines: {Any 20: 5}}"
JACKPOT = "game: triple-luck, jackpots: [{paytable: Ours, type: house, meter: 900, wager: 5}]"


@pytest.fixture
def library(tmp_path):
    write(tmp_path / "paytables/ours.yaml", f"{OURS}\n---\n{OURS.replace('Ours', 'Other')}\n")
    tables = (
        f"name: A, {JACKPOT}",
        f"name: B, {JACKPOT}, paytables: [{OURS}], smallest_chip: 5, chips: {{red: 5, green: 25}}",
    )
    write(tmp_path / "tables/pit.yaml", "\n---\n".join(f"{{{table}}}" for table in tables) + "\n")
    return Library(tmp_path)


def own(library):
    assert library.problems == []
    return [each for each in library.paytables if not each.approved]


@pytest.mark.parametrize("name", ["Ours", "OURS", "Renamed"])
def test_tables_follow_a_paytable_whether_they_name_it_or_hold_it(library, name):
    old, other = own(library)
    new = room_files.save_paytable(library, replace(old, id=name, lines=(Line("Any 20", Prize(7_00)),)), old)
    assert set(own(library)) == {new, other}
    assert room_files.names_of(room_files.using_paytable(library, new)) == "A, B"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"id": "other"}, "belongs to another paytable"),
        ({"id": "LL/JP 3"}, "belongs to an approved paytable"),
        ({"lines": (Line("Any 20", Prize(2_50)),)}, "B could not use it"),
    ],
)
def test_a_paytable_that_cannot_be_saved_changes_nothing(library, change, words):
    before = own(library)
    with pytest.raises(FeltworkError, match=words):
        room_files.save_paytable(library, replace(before[0], **change), before[0])
    assert own(library) == before


def test_only_a_paytable_that_no_table_uses_is_deleted(library):
    used, spare = own(library)
    with pytest.raises(FeltworkError, match="used by A, B"):
        room_files.delete_paytable(library, used)
    room_files.delete_paytable(library, spare)
    assert own(library) == [used]
    assert "Other" in (library.home / "set aside/ours.yaml").read_text()


def test_every_shipped_table_can_be_refitted_to_any_decks_of_its_game():
    library = Library()
    for table in (entry.table for entry in library.tables):
        for decks in table.game.decks:
            wanted = replace(table, decks=decks)
            fitted = fitting.refitted(wanted, library.paytables)
            assert (table_faults(fitted), fitted.decks) == ([], decks)
            kept = wanted.wagers.keys() - {*fitting.misfits(wanted), *wanted.needs}
            assert all(fitted.wagers[wager] == table.wagers[wager] for wager in kept)
