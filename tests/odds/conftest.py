import pytest

from game.tables.library import Library


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("FELTWORK_HOME", str(tmp_path))
    return tmp_path


@pytest.fixture
def table_of(home):
    def table_of(game, more="", **rules):
        settings = ", ".join(f"{name}: {str(setting).lower()}" for name, setting in rules.items())
        return Library(home).parse_table(f"game: {game}\nrules: {{{settings}}}\n{more}")

    return table_of
