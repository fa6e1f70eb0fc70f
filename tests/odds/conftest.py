import pytest

from game.tables.library import Library


@pytest.fixture
def table_of(feltwork_home):
    def table_of(game, more="", **rules):
        settings = ", ".join(f"{name}: {str(setting).lower()}" for name, setting in rules.items())
        return Library(feltwork_home).parse_table(f"game: {game}\nrules: {{{settings}}}\n{more}")

    return table_of
