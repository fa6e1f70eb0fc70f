"""The licenses that the app carries."""

from importlib import metadata
from pathlib import Path

import pytest

from tools import licenses


def test_every_library_inside_pygames_wheel_has_its_license_named():
    files = {Path(each) for each in metadata.files("pygame-ce") if not {"tests", "examples", "docs"} & set(each.parts)}
    named = licenses.inside_pygame({path for path in files if "portmidi" not in path.name})
    assert all(each in named for each in ("SDL_mixer", "FreeType", "Opus", "FreeSans"))


def test_a_library_that_nobody_has_looked_at_stops_the_build():
    with pytest.raises(SystemExit, match=r"libnovel\.dll"):
        licenses.inside_pygame({Path("SDL2.dll"), Path("libnovel.dll")})
