"""The values that files hold, read as people write them. Each reader raises ValueError with what to write instead."""

import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import TypeVar

from game.rules.games import GAMES
from game.rules.options import Option, Setting, setting_text
from game.rules.table import Game
from game.tables.faults import plain, suggestion

T = TypeVar("T")

_YES_NO = dict.fromkeys(("true", "yes", "y", "on"), True) | dict.fromkeys(("false", "no", "n", "off"), False)
_IN_BASE_60 = {"182": "3:2", "365": "6:5"}
"""What other YAML programs make of these odds when they save a file again."""
_RATIO = re.compile(r"([1-9][\d,]{0,9})(?:\s*(?::|-?to-?|_to_)\s*([1-9]\d{0,3}))?", re.IGNORECASE | re.ASCII)


def yes_or_no(text: str) -> bool:
    if plain(text) not in _YES_NO:
        raise ValueError(f"'{text}' is neither yes nor no")
    return _YES_NO[plain(text)]


def whole_number(text: str) -> int:
    if re.fullmatch(r"(0|[1-9]\d{0,17}|[1-9]\d{0,2}(,\d{3}){1,5})(\.0)?", text.strip(), re.ASCII):
        return int(text.strip().removesuffix(".0").replace(",", ""))
    if re.fullmatch(r"0\d+", text.strip()):
        raise ValueError(f"'{text}' is ambiguous; write it without the leading zero")
    raise ValueError(f"'{text}' is not a whole number")


def between(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not least <= (number := whole_number(text)) <= most:
            raise ValueError(f"{number} is not from {least:,} to {most:,}")
        return number

    return read


def odds(text: str) -> Fraction:
    """3:2, 3 to 2, or 40 for 40 to 1."""
    match = _RATIO.fullmatch(text.strip())
    if not match:
        raise ValueError(f"'{text}' is not odds; write them like 40 to 1 or 3:2")
    return Fraction(whole_number(match[1]), int(match[2] or 1))


def percentage(text: str) -> Fraction:
    """10% as one tenth. The sign is required, since 10 and 0.1 could each mean two things."""
    match = re.fullmatch(r"(\d{1,3}(?:\.\d{1,2})?)\s*%", text.strip(), re.ASCII)
    if not match or Fraction(match[1]) > 100:
        raise ValueError(f"'{text}' is not a percentage; write it like 10% or 100%")
    return Fraction(match[1]) / 100


def one_of(named: Mapping[str, T], what: str) -> Callable[[str], T]:
    """A reader of one of these names, however it is spelt. `what` is such as 'a game'."""
    known = {plain(name): choice for name, choice in named.items()}

    def read(text: str) -> T:
        if plain(text) not in known:
            raise ValueError(f"'{text}' is not {what}; {suggestion(text, named)}")
        return known[plain(text)]

    return read


def game(text: str) -> Game:
    by_title = {plain(each.name): each for each in GAMES.values()}
    return by_title.get(plain(text)) or one_of(GAMES, "a game")(text)


def setting(option: Option) -> Callable[[str], Setting]:
    def read(text: str) -> Setting:
        if isinstance(option.default, bool):
            return yes_or_no(text)
        for choice in option.choices:
            if _same_setting(_IN_BASE_60.get(text, text), choice):
                return choice
        choices = ", ".join(map(setting_text, option.choices))
        if option.any_number_from is not None:
            choices = f"any number from {option.any_number_from}, or unlimited"
            if text.strip().isdigit() and whole_number(text) >= option.any_number_from:
                return whole_number(text)
        raise ValueError(f"'{text}' is not allowed; choose from {choices}")

    return read


def _same_setting(text: str, choice: Setting) -> bool:
    def spelt(words: str) -> str:
        return re.sub(r"-?(?:[:/]|(?<=\d)-?to-?(?=\d))-?", "-", plain(words)).removesuffix(".0")

    return spelt(text) == spelt(setting_text(choice))


def comma_parted(text: str) -> list[str]:
    """The parts of 'split, double 1,000, stand'. A comma between digits belongs to its number."""
    return [part for part in re.split(r"(?<!\d),|,(?!\d)", text) if part.strip()]
