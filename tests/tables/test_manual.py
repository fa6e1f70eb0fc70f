"""docs/files.md says what the readers do."""

import re
from pathlib import Path

from game.cli import main
from game.rules.games import GAMES
from game.rules.winning_hands import KINDS

MANUAL = (Path(__file__).parents[2] / "docs" / "files.md").read_text(encoding="utf-8")


def test_every_example_is_sound(tmp_path, capsys):
    path = tmp_path / "examples.yaml"
    path.write_text("---\n".join(re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)), encoding="utf-8")
    assert main(["check", str(path)]) == 0
    assert re.findall(r"no problems in this (\w+)", capsys.readouterr().out) == ["table", "paytable", "layout", "round"]


def test_every_line_name_and_option_is_listed():
    names = [*KINDS, *(name for kind in KINDS.values() for name in kind.hands if not re.match(r"\d+ Up", name))]
    names += [option.name for game in GAMES.values() for option in game.options]
    assert [name for name in names if f"`{name}`" not in MANUAL] == []
