"""Small turns of phrase that every part of the program shares."""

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


def capitalised(words: str) -> str:
    """Unlike `str.capitalize`, it leaves the other letters as they are."""
    return words[:1].upper() + words[1:]


def sentence(words: str) -> str:
    return f"{capitalised(words)}."


def score_percent(share: float) -> str:
    """Rounded down, so that a near miss never reads as the mark itself."""
    return f"{floor(round(share * 1000, 6)) / 10:g}%"
