"""The settings that are remembered, in settings.json in the user's folder."""

import json
from dataclasses import asdict, dataclass, field, fields
from pathlib import Path
from typing import Any

from game.notices import Passing
from game.rules.errors import FeltworkError
from game.tables.text_files import new_path, read_text, write_text

FORMAT = 1
SPEEDS = {"slow": 1.7, "normal": 1.0, "fast": 0.5, "none": 0.0}
"""How long motion takes at each speed."""

# The modes' own enums are not imported for these, which would slow the start.
_CHOICES: dict[str, Any] = {
    "speed": SPEEDS,
    "volume": range(101),
    "window_width": range(20_000),
    "window_height": range(20_000),
    "level": ("guided", "practice", "audition"),
    "players": range(1, 7),
    "rare_hands": ("fair", "sometimes", "often", "always"),
    "audition_minutes": (15, 20, 30),
    "coach": ("off", "warn", "review"),
    "count": ("off", "shown", "asked"),
    "seats_held": range(1, 4),
    "neighbours": range(6),
}


@dataclass
class Settings:
    speed: str = "normal"
    volume: int = 60
    muted: bool = False
    full_screen: bool = False
    window_width: int = 0
    window_height: int = 0
    """Zero until the window has been opened once."""
    larger_text: bool = False
    four_colours: bool = False
    left_handed: bool = False
    deal_from_players_side: bool = False
    play_from_dealers_side: bool = False
    trainee: str = ""
    tables: dict[str, str] = field(default_factory=dict)
    """The table in use for each game."""
    table_names: dict[str, str] = field(default_factory=dict)
    losses_told: dict[str, str] = field(default_factory=dict)
    """With these two, `TableWatch` follows a renamed file, and tells of a lost table or felt once."""
    level: str = "guided"
    automatic_duties: list[str] = field(default_factory=list)
    players: int = 3
    rare_hands: str = "fair"
    audition_minutes: int = 15
    full_shift: bool = False
    practice_chips_only: bool = False
    practice_hides_amounts: bool = False
    audition_chips_only: bool = False
    audition_hides_amounts: bool = True
    coach: str = "review"
    offer_bust_bonus: bool = False
    played_out: dict[str, str] = field(default_factory=dict)
    """By trainee, what the coach did with a round that was in play as the window closed, until that has been told."""
    count: str = "off"
    seats_held: int = 1
    neighbours: int = 0

    @property
    def slowness(self) -> float:
        """What every motion's time is multiplied by. Zero is no motion."""
        return SPEEDS[self.speed]


class SettingsFile:
    """A damaged file is set aside, a bad value falls back to its default, and keys from newer releases are kept."""

    def __init__(self, home: Path) -> None:
        self._path = home / "settings.json"
        self.notices: list[str] = []
        self._warned = False
        self._stored = self._read()
        known = {each.name: self._stored[each.name] for each in fields(Settings) if each.name in self._stored}
        self.settings = Settings(**{name: value for name, value in known.items() if _is_sound(name, value)})
        self._saved = asdict(self.settings)

    def save(self) -> None:
        """Write what has changed, on top of what another running copy has saved. After a failure, it is tried again."""
        if vars(self.settings) == self._saved:
            return
        now = asdict(self.settings)
        stored = {"format": FORMAT} | self._stored | self._read()
        for name, value in now.items():
            if value != self._saved[name]:
                stored[name] = _merged(stored.get(name), self._saved[name], value)
        try:
            write_text(self._path, json.dumps(stored, indent=2) + "\n")
        except FeltworkError as error:
            if not self._warned:
                self.notices.append(f"Your settings cannot be saved right now. Feltwork keeps trying. {error}")
            self._warned = True
            return
        if self._warned:
            self.notices.append(Passing("Your settings are being saved again."))
        self._stored, self._saved, self._warned = stored, now, False

    def _read(self) -> dict[str, Any]:
        try:
            if not self._path.is_file():
                return {}
            stored = json.loads(read_text(self._path))
        except (FeltworkError, ValueError, RecursionError, OSError):
            stored = None
        if isinstance(stored, dict):
            return stored
        try:
            aside = self._path.rename(new_path(self._path.parent, "settings damaged", ".json"))
            self.notices.append(
                f"The settings file was damaged, so it was kept as {aside.name} and a new one was started."
            )
        except OSError:
            if not self._warned:
                self.notices.append("The settings file cannot be read, so the usual settings are in use.")
        return {}


def chosen_trainee(home: Path) -> str:
    """For the command line, which must leave a damaged file for the window to deal with."""
    try:
        return str(json.loads(read_text(home / "settings.json"))["trainee"])
    except (FeltworkError, ValueError, RecursionError, LookupError, TypeError):
        return ""


def _merged(theirs: object, before: Any, now: object) -> object:
    """A setting that has a part for each game changes only in the parts that this copy changed."""
    if not (isinstance(now, dict) and isinstance(theirs, dict)):
        return now
    kept = {key: value for key, value in theirs.items() if isinstance(value, str) and (key in now or key not in before)}
    return kept | {key: value for key, value in now.items() if value != before.get(key)}


def _is_sound(name: str, value: Any) -> bool:
    if type(value) is not type(getattr(Settings(), name)):
        return False
    if isinstance(value, dict | list):
        return all(isinstance(part, str) for part in (value.values() if isinstance(value, dict) else value))
    return name not in _CHOICES or value in _CHOICES[name]
