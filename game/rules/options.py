"""The house rules that a table may choose."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

Setting: TypeAlias = bool | int | str
UNLIMITED = "unlimited"


@dataclass(frozen=True, eq=False)
class Option:
    name: str
    title: str
    choices: tuple[Setting, ...]
    """The first is the default."""
    any_number_from: int | None = None
    """Set where any whole number from this one up is allowed beside the choices."""
    departures: Mapping[Setting, str] = field(default_factory=dict)
    """Settings that depart from the approved text, and how."""
    cautions: Mapping[Setting, str] = field(default_factory=dict)
    """What whoever sets up a table must know about a setting."""

    @property
    def default(self) -> Setting:
        return self.choices[0]


def setting_text(setting: Setting) -> str:
    """A setting as a table file writes it."""
    return str(setting).lower()
