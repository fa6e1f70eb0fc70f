"""The shipped files and the user's folder."""

import pytest

from game.rules.errors import FeltworkError
from game.rules.games import GAMES
from game.rules.round_records import replay
from game.tables.library import Library
from game.tables.round_files import parse_round, read_rounds, round_text
from game.tables.text_files import write_text
from tests.support.rounds import nets, noted, seat

OURS = "id: Ours\nwager: lucky-ladies\nlines: {Any 20: 3, Matched 20: 50}\n"
PIT = "name: Pit\ngame: triple-luck\nlayout: red\nwagers: {lucky-ladies: ours}\n"
RED = "{name: Red, game: triple-luck, colours: {felt: aa0000}}"


@pytest.fixture
def save(feltwork_home):
    return lambda name, text: write_text(feltwork_home / name, text)


def test_the_shipped_tables_show_every_wager_and_each_game_has_its_own():
    library = Library()
    for game in GAMES.values():
        assert library.table(game.id).game is game
        offered = {wager for entry in library.tables_of(game.id) for wager in entry.table.wagers}
        assert offered == set(game.paytable_wagers)
        assert library.layout(library.table(game.id)).spots.keys() >= offered
    tables = [entry.table for entry in library.tables]
    assert {jackpot.progressive for table in tables for jackpot in table.jackpots} == {True, False}
    assert any(len(table.jackpots) == 2 for table in tables)
    assert any(table.options.get("four_spot_limit") for table in tables)
    assert any(table.options.get("dealing", "standard") != "standard" for table in tables)


def test_bad_files_hide_nothing(save):
    for folder, good in (("paytables", OURS), ("tables", PIT), ("layouts", RED)):
        save(f"{folder}/a-empty.yaml", "")
        save(f"{folder}/b-binary.yaml", "\0\0\0\1\2")
        save(f"{folder}/pit.YML", f"game: [\n---\n{good}")
    library = Library()
    assert library.layout(library.table("Pit")).felt == (170, 0, 0)
    assert library.table("pit").wagers["lucky-ladies"].id == "Ours"
    assert [problem.file for problem in library.problems] == ["a-empty.yaml", "b-binary.yaml", "pit.YML"] * 3


def test_a_bad_paytable_is_reported_though_no_table_uses_it(save):
    save("paytables/ours.yaml", OURS.replace("Ours", "pt-flt-ll-01"))
    [problem] = Library().problems
    assert "belongs to an approved paytable" in str(problem)


def test_asking_for_a_bad_or_unknown_table_says_what_is_wrong(save):
    save("tables/pit.yaml", "game: triple-luck\ndecks: 9")
    with pytest.raises(FeltworkError, match="line 2: Triple Luck is dealt with"):
        Library().table("pit")
    with pytest.raises(FeltworkError, match="did you mean triple-luck"):
        Library().table("triple-lukc")


def test_a_users_table_never_replaces_a_shipped_one(save):
    save("tables/triple-luck.yaml", "{game: triple-luck, decks: 1}")
    assert (Library().table("triple-luck").decks, Library().table("triple-luck-2").decks) == (6, 1)


def test_tables_that_share_a_file_go_by_their_own_names(save):
    tables = [f"{{name: Table {decks}, game: triple-luck, decks: {decks}}}" for decks in (1, 2, 4)]
    save("tables/pit.yaml", "\n---\n".join(tables))
    assert [entry.key for entry in Library().tables if not entry.shipped] == ["table-1", "table-2", "table-4"]
    with pytest.raises(FeltworkError, match="pit holds several tables; choose from table-1, table-2, table-4"):
        Library().table("pit")
    for left in (tables[1:], ["game: [", tables[1]], tables[1:2]):
        save("tables/pit.yaml", "\n---\n".join(left))
        assert Library().table("table-2").decks == 2


def test_a_file_keeps_its_name_from_a_table_in_another_file(save):
    save("tables/a.yaml", "{name: Pit, game: triple-luck, decks: 1}\n---\n{name: Bar, game: triple-luck}")
    save("tables/pit.yaml", "{game: triple-luck, decks: 2}")
    assert Library().table("pit").decks == 2


def test_an_accent_matches_however_it_is_stored(save):
    save("tables/cafe\u0301.yaml", "{game: triple-luck, decks: 1}")
    assert Library().table("caf\u00e9").decks == 1


def test_reload_sees_new_files(save):
    library = Library()
    before = len(library.tables)
    save("tables/pit.yaml", "game: triple-luck")
    library.reload()
    assert len(library.tables) == before + 1


def test_an_unapproved_paytable_is_marked_pays_its_best_line_and_travels_in_a_saved_round(save, tmp_path):
    save("paytables/ours.yaml", OURS)
    save("tables/pit.yaml", PIT)
    text = round_text(noted("pit", "9c 9d", seat("blackjack: 10, lucky-ladies: 1", "Kh Kh", "stand")))
    write_text(tmp_path / "paytables/theirs.yaml", OURS.replace("50", "7"))
    elsewhere = Library(tmp_path)
    round = replay(parse_round(text, elsewhere))
    assert nets(round)["lucky-ladies"] == 50
    assert round.table.wagers["lucky-ladies"].label == "Ours (not approved)"
    assert "not approved" in round.table.notes[0]
    assert elsewhere.layout(round.table).name == "triple-luck"


def test_a_round_finds_a_table_file_beside_it(tmp_path):
    write_text(tmp_path / "pit.yaml", "{game: triple-luck, decks: 2}")
    write_text(tmp_path / "lesson.yaml", "table: pit.yaml\ndealer: 9c 9d\nseats: {bets: {blackjack: 5}, cards: As Ks}")
    assert [each.table.decks for each in read_rounds(tmp_path / "lesson.yaml", Library())] == [2]


def test_a_save_that_fails_says_so_and_leaves_nothing_behind(tmp_path):
    (tmp_path / "pit.yaml").mkdir()
    with pytest.raises(FeltworkError, match="could not be saved"):
        write_text(tmp_path / "pit.yaml", PIT)
    assert [path.name for path in tmp_path.iterdir()] == ["pit.yaml"]
