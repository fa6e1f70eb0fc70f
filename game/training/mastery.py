"""Mastery: a skill is mastered when it is both right and quick over several recent tries."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from enum import IntEnum
from typing import NamedTuple, Protocol

RECENT = 8
"""How many of a skill's last tries are remembered."""
RUN = 4
"""Right answers in a row that make a skill accurate."""
TIMES = 3
"""The pace is the middle one of this many timed right answers, so one interruption does not spoil it."""


class SkillFacts(Protocol):
    """What learning needs to know about a skill of a table."""

    @property
    def id(self) -> str: ...

    @property
    def title(self) -> str: ...

    @property
    def group(self) -> str: ...

    @property
    def quick(self) -> float:
        """The most seconds that count as quick, or 0 where speed does not matter."""

    @property
    def confused_with(self) -> Collection[str]: ...


class Level(IntEnum):
    NEW = 0
    MISSED = 1
    """The last try was wrong."""
    LEARNING = 2
    ACCURATE = 3
    """Right, but not yet shown to be quick."""
    MASTERED = 4

    @property
    def label(self) -> str:
        return ("Not tried", "Missed", "Learning", "Right, not yet quick", "Mastered")[self]


class Memory(NamedTuple):
    """What FSRS knows of a skill. Days are local dates, as `date.toordinal` numbers them."""

    stability: float
    difficulty: float
    reviewed: int
    due: int


class SkillState(NamedTuple):
    tries: int = 0
    recent: tuple[bool, ...] = ()
    """Whether each of the last tries was right, oldest first."""
    seconds: tuple[float, ...] = ()
    """The times of the last timed right answers, oldest first."""
    last_at: float = 0
    memory: Memory | None = None

    @property
    def run(self) -> int:
        """Right answers since the last miss, up to RECENT."""
        return self.recent[::-1].index(False) if False in self.recent else len(self.recent)

    @property
    def accuracy(self) -> float | None:
        return sum(self.recent) / len(self.recent) if self.recent else None

    @property
    def pace(self) -> float | None:
        return sorted(self.seconds)[len(self.seconds) // 2] if self.seconds else None

    @property
    def is_mistake(self) -> bool:
        """Missed, and not yet put right by a full run."""
        return False in self.recent[-RUN:]

    def is_due(self, today: int) -> bool:
        return self.memory is not None and self.memory.due <= today

    def after(self, right: bool, seconds: float, at: float = 0) -> "SkillState":
        """With one more try. An untimed one, of 0 seconds, says nothing about speed."""
        times = (*self.seconds, seconds)[-TIMES:] if right and seconds > 0 else self.seconds
        return SkillState(self.tries + 1, (*self.recent, right)[-RECENT:], times, max(at, self.last_at), self.memory)

    def level(self, quick: float) -> Level:
        if not self.tries:
            return Level.NEW
        if self.run < RUN:
            return Level.LEARNING if self.run else Level.MISSED
        is_quick = quick <= 0 or (len(self.seconds) == TIMES and (self.pace or 0) <= quick)
        return Level.MASTERED if is_quick else Level.ACCURATE


UNTRIED = SkillState()


class Standing(NamedTuple):
    """One cell of a mastery map."""

    skill: SkillFacts
    state: SkillState
    level: Level


def standings(skills: Iterable[SkillFacts], states: Mapping[str, SkillState]) -> list[Standing]:
    paired = ((skill, states.get(skill.id, UNTRIED)) for skill in skills)
    return [Standing(skill, state, state.level(skill.quick)) for skill, state in paired]


def mastery_map(skills: Iterable[SkillFacts], states: Mapping[str, SkillState]) -> dict[str, list[Standing]]:
    """Each group's skills, in the catalogue's order."""
    groups: dict[str, list[Standing]] = {}
    for standing in standings(skills, states):
        groups.setdefault(standing.skill.group, []).append(standing)
    return groups


def level_counts(skills: Iterable[SkillFacts], states: Mapping[str, SkillState]) -> Counter[Level]:
    return Counter(standing.level for standing in standings(skills, states))


def share_mastered(skills: Iterable[SkillFacts], states: Mapping[str, SkillState]) -> float:
    counts = level_counts(skills, states)
    return counts[Level.MASTERED] / counts.total() if counts else 0.0
