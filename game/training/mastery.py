"""Mastery: what a trainee's answers to a skill add up to, and what they still lack."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from enum import Enum, IntEnum, auto
from typing import NamedTuple, Protocol

from game.training.attempts import PLAIN, Facts

RECENT = 8
"""How many of a skill's last tries are remembered."""
RUN = 4
"""Right answers in a row that put a mistake right, and the fewest that any skill needs."""
TIMES = 3
"""The pace is the middle one of this many timed right answers, so one interruption does not spoil it."""
OTHER_SIDE = 3
"""How many answers of a run must differ from its commonest, where a question has few choices."""


class Needs(NamedTuple):
    """What a skill takes, besides speed and a second day."""

    run: int = RUN
    sides: str = ""
    """Where the run must hold both sides of a choice, those sides in words."""
    awkward: bool = False
    recall: str = ""
    """For a paytable line, the skill of recalling it. That or this one must be right with the figures covered."""
    foils: tuple[str, ...] = ()
    """Where one answer is always right, skills that have another. One of them must be known too."""
    foil_words: str = ""


JUST_A_RUN = Needs()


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

    @property
    def needs(self) -> Needs: ...


class MasteryLevel(IntEnum):
    NEW = 0
    MISSED = 1
    """The last try was wrong."""
    LEARNING = 2
    ACCURATE = 3
    """Right, but not yet shown to be quick."""
    LEARNED = 4
    """All that one day can show."""
    MASTERED = 5

    @property
    def label(self) -> str:
        return ("Not tried", "Missed", "Learning", "Right, not yet quick", "Learned in one day", "Mastered")[self]


class Lack(Enum):
    RUN = auto()
    SIDES = auto()
    AWKWARD = auto()
    COVERED = auto()
    FOIL = auto()
    SPEED = auto()
    SECOND_DAY = auto()


class Memory(NamedTuple):
    """What FSRS knows of a skill. Days are local dates, as `date.toordinal` numbers them."""

    stability: float
    difficulty: float
    reviewed: int
    due: int

    def next_review(self, today: int) -> int:
        """A review that lies in the future was made by a wrong clock, and puts nothing off."""
        return today if self.reviewed > today else self.due


class SkillState(NamedTuple):
    tries: int = 0
    recent: tuple[bool, ...] = ()
    """Whether each of the last tries was right, oldest first."""
    seconds: tuple[float, ...] = ()
    """The times of the last timed right answers, oldest first."""
    last_at: float = 0
    memory: Memory | None = None
    run: int = 0
    """Right answers since the last miss."""
    sides: tuple[tuple[str, int], ...] = ()
    """The commonest choices of the latest run and their counts, commonest first. A miss leaves them until the next."""
    awkward: bool = False
    covered: bool = False
    """Whether the last try on an awkward amount was right, and the last with the figures covered."""
    first_right: int = 0
    last_right: int = 0
    """The days of the first right answer and the latest."""
    former_pace: float = 0
    """The pace as version 1 of the records left it, if it left a full run. A stage may have been finished on that."""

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

    @property
    def is_known(self) -> bool:
        """A full run, or near enough that its one miss was a slip. One choice made over and over shows nothing."""
        is_accurate = self.run >= RUN or (sum(self.recent) >= RUN and self.recent.count(False) == 1)
        return is_accurate and len(self.sides) != 1

    @property
    def other_side(self) -> int:
        return sum(count for _, count in self.sides[1:])

    def is_due(self, today: int) -> bool:
        return self.memory is not None and self.memory.next_review(today) <= today

    def after(
        self, right: bool, seconds: float, facts: Facts | None = PLAIN, day: int = 1, at: float = 0
    ) -> "SkillState":
        """With one more try. An untimed one, of 0 seconds, says nothing about speed."""
        side, awkward, covered, counted = facts or PLAIN
        times = (*self.seconds, seconds)[-TIMES:] if right and seconds > 0 and not counted else self.seconds
        sides = () if right and not self.run else self.sides
        if right and side:
            sides = tuple(Counter(dict(sides) | {side: dict(sides).get(side, 0) + 1}).most_common(OTHER_SIDE + 1))
        run, former_pace = self.run + 1 if right else 0, self.former_pace
        if facts is None:
            former_pace = sorted(times)[TIMES // 2] if run >= RUN and len(times) == TIMES else 0
        return SkillState(
            self.tries + 1,
            (*self.recent, right)[-RECENT:],
            times,
            max(at, self.last_at),
            self.memory,
            run,
            sides,
            right if awkward else self.awkward,
            right if covered else self.covered,
            min(day, self.first_right or day) if right else self.first_right,
            day if right else self.last_right,
            former_pace,
        )


UNTRIED = SkillState()


class SkillStanding(NamedTuple):
    """One cell of a mastery map."""

    skill: SkillFacts
    state: SkillState
    lacks: tuple[Lack, ...]

    @classmethod
    def of(cls, skill: SkillFacts, states: Mapping[str, SkillState]) -> "SkillStanding":
        """`states` are all those of the game, since a skill may lean on another."""
        needs, state = skill.needs, states.get(skill.id, UNTRIED)
        lacking = {
            Lack.RUN: state.run < needs.run,
            Lack.SIDES: needs.sides and (not state.run or state.other_side < OTHER_SIDE),
            Lack.AWKWARD: needs.awkward and not state.awkward,
            Lack.COVERED: needs.recall and not (state.covered or states.get(needs.recall, UNTRIED).covered),
            Lack.FOIL: needs.foils and not any(states.get(foil, UNTRIED).is_known for foil in needs.foils),
            Lack.SPEED: skill.quick > 0 and (len(state.seconds) < TIMES or (state.pace or 0) > skill.quick),
            Lack.SECOND_DAY: state.first_right == state.last_right,
        }
        return cls(skill, state, tuple(lack for lack, is_lacking in lacking.items() if is_lacking))

    @property
    def level(self) -> MasteryLevel:
        if not self.state.run:
            return MasteryLevel.MISSED if self.state.tries else MasteryLevel.NEW
        if not self.lacks:
            return MasteryLevel.MASTERED
        return {Lack.SPEED: MasteryLevel.ACCURATE, Lack.SECOND_DAY: MasteryLevel.LEARNED}.get(
            self.lacks[0], MasteryLevel.LEARNING
        )

    @property
    def share(self) -> float:
        """How far along it is, from 0 to 1. It grows with each right answer, from the first day."""
        run = self.skill.needs.run
        return min(self.state.run, run) / run * (1 - sum(lack is not Lack.RUN for lack in self.lacks) / len(Lack))

    def waits_for_tomorrow(self, today: int) -> bool:
        return self.level is MasteryLevel.LEARNED and self.state.last_right == today

    def to_do(self, today: int) -> list[str]:
        """Each thing that it lacks, in words."""
        needs, state, quick = self.skill.needs, self.state, self.skill.quick
        is_slow = state.pace is not None and state.pace > quick
        days = "a second day" if state.last_right == today else "two days"
        words = {
            Lack.RUN: f"{state.run} of {needs.run} right in a row",
            Lack.SIDES: f"Needs {needs.sides} in the run",
            Lack.AWKWARD: "Needs one on an amount such as $7",
            Lack.COVERED: "Needs one from memory, as in Recall",
            Lack.FOIL: f"Needs {needs.foil_words} right {RUN} times too",
            Lack.SPEED: f"Takes {state.pace:.1f} s; aim for {quick:g} s" if is_slow else f"Needs a pace of {quick:g} s",
            Lack.SECOND_DAY: "Needs a right answer today" if 0 < state.last_right < today else f"Needs {days}",
        }
        return [words[lack] for lack in self.lacks]


def standings(skills: Iterable[SkillFacts], states: Mapping[str, SkillState]) -> list[SkillStanding]:
    return [SkillStanding.of(skill, states) for skill in skills]


def mastery_map(skills: Iterable[SkillFacts], states: Mapping[str, SkillState]) -> dict[str, list[SkillStanding]]:
    """Each group's skills, in the catalogue's order."""
    groups: dict[str, list[SkillStanding]] = {}
    for standing in standings(skills, states):
        groups.setdefault(standing.skill.group, []).append(standing)
    return groups


class Tally(NamedTuple):
    """How some skills stand together."""

    skills: int
    mastered: int
    learned: int
    """Those that lack only a second day."""
    share: float

    @classmethod
    def of(cls, each: Collection[SkillStanding]) -> "Tally":
        levels = Counter(standing.level for standing in each)
        share = sum(standing.share for standing in each) / max(1, len(each))
        return cls(len(each), levels[MasteryLevel.MASTERED], levels[MasteryLevel.LEARNED], share)

    @property
    def words(self) -> str:
        return f"{self.mastered} of {self.skills} mastered" + (f", {self.learned} learned" if self.learned else "")


def share_mastered(skills: Iterable[SkillFacts], states: Mapping[str, SkillState]) -> float:
    tally = Tally.of(standings(skills, states))
    return tally.mastered / max(1, tally.skills)
