"""Editing a table, and saving it among a card room's other files."""

from dataclasses import replace

import pytest

from game.rules.errors import FeltworkError
from game.tables import drafts, own_files
from game.tables.drafts import Draft
from game.tables.library import Library
from game.tables.paytable_files import kinds_of
from tests.support.rounds import table_from

PIT = """\
# Our pit, kept by hand
name: Pit one   # by the door
game: triple-luck
# the next is the high-limit table
---
NAME: Pit two
game: triple-luck
  # agreed with the manager
limits: {min: $25, max: "$1,000"}   # an inline remark
# the last one is broken
---
name: Pit three
gmae: triple-luck"""


@pytest.fixture
def library(feltwork_home):
    (feltwork_home / "tables").mkdir()
    (feltwork_home / "tables" / "pit.yaml").write_text(PIT.replace("\n", "\r\n"), "utf-16", newline="")
    return Library()


def entry(library, name):
    return next(each for each in library.tables if each.table.name == name)


def test_a_refusal_is_in_plain_words():
    table = table_from(
        "game: split-to-double\nrules: {dealer_hits_soft_17: no}\nwagers: {blackjack-or-bust: PT-FLT-BJB-03}"
    )
    assert drafts.refusal(table) == ""
    other = drafts.with_option(table, "dealer_hits_soft_17", True)
    assert drafts.refusal(other) == "PT-FLT-BJB-03 may be used only where “Dealer hits soft 17” is No."


def test_amounts_wait_until_they_agree():
    draft = Draft(table_from("triple-luck"))
    draft.type(("limits", "min"), "$500")
    assert draft.errors == {("limits", "min"): "The minimum $500 is above the maximum $400."}
    assert draft.table.limits.min == 5_00
    draft.type(("limits", "max"), "1,000")
    assert not draft.errors
    assert (draft.table.limits.min, draft.table.limits.max) == (500_00, 1000_00)


def test_what_was_typed_follows_its_jackpot_when_the_other_is_removed():
    draft = Draft(table_from("triple-luck-every-wager"))
    draft.type(("jackpots", 0, "meter"), "777")
    draft.type(("jackpots", 1, "seed"), "lots")
    draft.choose(drafts.with_paytable(draft.table, "jackpot-1", None))
    assert draft.table.jackpots[0].meter == 16_750_00
    assert list(draft.errors) == [("jackpots", 0, "seed")]
    draft.choose(drafts.with_jackpot_type(draft.table, progressive=False))
    assert not draft.errors


def test_every_choice_that_is_not_refused_is_saved_as_it_was_chosen():
    library, tried = Library(), 0
    for shipped in library.tables:
        table = shipped.table
        for wager in (*table.game.paytable_wagers, "jackpot-1"):
            kinds = (
                table.game.jackpot_kinds
                if wager == "jackpot-1"
                else [kind for kind in kinds_of(table.game) if wager.startswith(kind)]
            )
            for paytable in (each for each in library.paytables_of(table.game.id) if each.kind.name in kinds):
                changed = drafts.with_paytable(table, wager, paytable)
                if not drafts.refusal(changed):
                    tried += 1
                    assert library.parse_table(own_files.table_file_text(library, changed)) == changed
    assert tried > 200


def test_editing_one_table_of_a_file_keeps_the_rest_and_every_comment(library):
    editing = entry(library, "Pit two")
    saved = own_files.save_table(library, replace(editing.table, decks=8), editing)
    assert (saved.key, saved.table.decks, saved.table.limits.max) == ("pit-two", 8, 1000_00)
    text = saved.path.read_text("utf-8")
    assert text.startswith(PIT.split("NAME")[0] + "# agreed with the manager\n")
    assert text.endswith(PIT[PIT.index("# the last one") :])
    assert (library.home / own_files.SET_ASIDE / "pit.yaml").read_text("utf-8") == PIT


def test_deleting_one_table_of_a_file_sets_it_aside(library):
    kept = own_files.set_aside(library, entry(library, "Pit one"))
    assert [each.table.name for each in library.tables if not each.shipped] == ["Pit two"]
    assert "name: Pit one   # by the door" in kept.read_text("utf-8")
    assert (library.home / "tables" / "pit.yaml").read_text("utf-8").endswith(PIT[PIT.index("# the next") :])


def test_a_table_whose_file_changed_meanwhile_is_saved_beside_it(library):
    editing = entry(library, "Pit one")
    editing.path.write_text("name: Quite another\ngame: high-card-flush\n")
    saved = own_files.save_table(library, replace(editing.table, decks=2), editing)
    assert saved.path.name == "pit-one.yaml"
    assert entry(library, "Quite another").path == editing.path


@pytest.mark.parametrize("name", ["PIT ONE", "Triple Luck", ""])
def test_two_tables_may_not_share_a_name(library, name):
    with pytest.raises(FeltworkError, match="name"):
        own_files.save_table(library, replace(table_from("high-card-flush"), name=name))


@pytest.mark.parametrize("name", ["../../up", "Table #4: 3:2", "=1+1", "con", "--- yes", "“Стол”"])
def test_a_name_stays_text(library, name):
    saved = own_files.save_table(library, replace(table_from("triple-luck"), name=name))
    assert (saved.table.name, saved.path.parent) == (name, library.home / "tables")
