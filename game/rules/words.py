"""Small turns of phrase that every part of the program shares."""

import re
from collections.abc import Sequence
from datetime import date, datetime
from enum import StrEnum
from math import floor
from typing import Self


class Labelled(StrEnum):
    """Each member is written as its stored name and then the words that a person reads."""

    label: str

    def __new__(cls, name: str, label: str = "") -> Self:
        member = str.__new__(cls, name)
        member._value_, member.label = name, label
        return member


def counted(count: int, thing: str) -> str:
    """'1 round' or '1,200 rounds'."""
    return f"{count:,} {thing}" if count == 1 else f"{count:,} {thing}s"


def spelled(number: int) -> str:
    """'six', or from ten on, '12'."""
    words = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
    return words[number] if number < len(words) else str(number)


def ordinal(number: int) -> str:
    """A place in order, in figures.

    >>> [ordinal(number) for number in (1, 2, 3, 4, 11, 22)]
    ['1st', '2nd', '3rd', '4th', '11th', '22nd']
    """
    return f"{number}{'th' if number % 100 in (11, 12, 13) else {1: 'st', 2: 'nd', 3: 'rd'}.get(number % 10, 'th')}"


def series(names: Sequence[str], joint: str = "and") -> str:
    """'a', 'a and b', or 'a, b and c'."""
    *most, last = names
    return f"{', '.join(most)} {joint} {last}" if most else last


def date_text(day: date) -> str:
    """'Mar 4, 2026'."""
    return f"{day:%b} {day.day}, {day.year}"


def time_text(moment: datetime) -> str:
    """'4:05 PM'."""
    return f"{moment.hour % 12 or 12}:{moment:%M} {'AM' if moment.hour < 12 else 'PM'}"


def date_and_time_text(moment: datetime) -> str:
    """'Mar 4, 2026 at 4:05 PM'."""
    return f"{date_text(moment)} at {time_text(moment)}"


def capitalised(words: str) -> str:
    """Unlike `str.capitalize`, it leaves the other letters as they are."""
    return words[:1].upper() + words[1:]


def sentence(words: str) -> str:
    return f"{capitalised(words)}."


def run_together(*parts: str) -> str:
    """Sentences as one paragraph. A figure never follows a sum, where it would read as its cents.

    >>> run_together("You said $7.", "5 green ($125).", "", "The answer is $125.")
    'You said $7. Why: 5 green ($125). The answer is $125.'
    """
    return re.sub(r"(\$[\d,.]*\d\.) (?=\d)", r"\1 Why: ", " ".join(filter(None, parts)))


def score_percent(share: float) -> str:
    """Rounded down, so that a near miss never reads as the mark itself."""
    return f"{floor(round(share * 1000, 6)) / 10:g}%"
