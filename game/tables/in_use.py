"""Noticing that a table in use, or its felt, is no longer what the user chose."""

from pathlib import Path

from game.notices import Passing
from game.rules.games import GAMES
from game.tables.faults import plain
from game.tables.file_names import stem_of
from game.tables.library import Library, TableEntry


def entry_in_use(library: Library, chosen: dict[str, str], game: str) -> TableEntry:
    """`chosen` has a table's key for each game. The game's shipped table stands in for one that is not on hand."""
    entries = library.tables_of(game)
    return next((entry for entry in entries if entry.key == chosen.get(game)), entries[0])


class TableWatch:
    """A choice outlasts its file, so a table that is fixed or put back is in use again."""

    def __init__(self, library: Library, chosen: dict[str, str], names: dict[str, str], told: dict[str, str]) -> None:
        """The three are settings, which it updates: tables' `names` by key, and the loss last `told` for each game."""
        self._library, self._chosen, self._names, self._told = library, chosen, names, told
        self._seen: tuple[list[TableEntry], dict[str, str]] | None = None

    def news(self) -> list[str]:
        """Each loss is told once, however often the program starts."""
        tables = self._library.tables
        if self._seen and self._seen[0] is tables and self._seen[1] == self._chosen:
            return []
        notices = [notice for game in GAMES if game in self._chosen for notice in self._look_at(game)]
        for key in self._names.keys() - self._chosen.values():
            del self._names[key]
        self._seen = tables, dict(self._chosen)
        return notices

    def _look_at(self, game: str) -> list[str]:
        notices = self._follow_rename(game)
        key, entry = self._chosen[game], entry_in_use(self._library, self._chosen, game)
        table = entry.table
        told, loss, words = self._told.pop(game, ""), "", ""
        if entry.key != key:
            loss = f"table {key}"
            words = (
                f"Your table for {table.game.name}, “{self._names.get(key, key)}”, {self._fate_of(key)} "
                f"Until it is back, or you choose another, “{table.name}” is used instead. Its pays may differ."
            )
        else:
            self._names[key] = table.name
            if told == f"table {key}":
                notices.append(Passing(f"“{table.name}” is back, and is in use again."))
            if self._library.lacks_felt(table):
                loss = f"felt {table.layout}"
                words = (
                    f"The felt “{table.layout}” of the table “{table.name}” is missing or cannot be read. "
                    f"The usual felt for {table.game.name} is shown instead. The pays are the same."
                )
        if loss:
            self._told[game] = loss
        return [*notices, words] if loss not in ("", told) else notices

    def _follow_rename(self, game: str) -> list[str]:
        """A key comes from a file's name, but a table has a name of its own too."""
        key, entries = self._chosen[game], self._library.tables_of(game)
        namesakes = [each for each in entries if not each.shipped and each.table.name == self._names.get(key)]
        if any(each.key == key for each in entries) or len(namesakes) != 1 or self._faults_of(key):
            return []
        (found,) = namesakes
        self._chosen[game] = found.key
        return [
            f"The file of your table “{found.table.name}” was renamed or replaced. "
            f"The table of that name in {found.path.name} is now in use for {found.table.game.name}."
        ]

    def _fate_of(self, key: str) -> str:
        if faults := self._faults_of(key):
            return f"cannot be read:\n{faults[0]}\n"
        return "cannot be found. Its file is gone, is damaged or no longer holds it."

    def _faults_of(self, key: str) -> list[str]:
        errors = (error for error in self._library.problems if plain(stem_of(Path(error.file))) == plain(key))
        return [line for error in errors for line in str(error).split("\n")]
