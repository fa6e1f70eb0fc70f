"""What each part of the job supplies. Deal, Quiz, the exams, the map, the card and the rules page all read this."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from random import Random
from typing import ClassVar

from game.rules.job_parts import JobPart
from game.rules.round_records import RoundRecord
from game.rules.shoe import Shoe
from game.rules.table import Table
from game.training.catalogue import Skill
from game.training.drills.positions import Source
from game.training.drills.questions import AnyQuestion
from game.training.duties.duty import Duty
from game.training.lessons.parts import Part
from game.training.players import SimulatedPlayer


class JobTraining(ABC):
    """The class describes a part. An instance invents its events for one sitting, and may remember earlier rounds.

    Every table that it is given has its part on.
    """

    part: ClassVar[JobPart]
    about: ClassVar[str]
    """A few words for its tile in Quiz."""
    duties: ClassVar[Sequence[type[Duty]]]
    """In the order that they arise in at one step, or from one event."""
    skills: ClassVar[Sequence[Skill]]
    """At any table. Their ids come from `job_skill`."""
    spare_rounds: ClassVar[int] = 3
    """How many more tries a full shift leaves it, since not every round has a place for its event."""

    def __init__(self, table: Table, random: Random) -> None:
        """No other part draws from `random`."""
        self.table, self.random = table, random
        self.is_owed = False
        """Whether a full shift has waited long enough for it, so that this round is to bring it if it can."""

    def is_brought_by(self, duty: Duty) -> bool:
        """Whether a shift with this duty has had this part."""
        return duty.group is self.part.group and duty.move is not None and not duty.is_optional

    def before_round(self, players: dict[int, SimulatedPlayer], shoe: Shoe) -> None:  # noqa: B027
        """Seat players, send them away or stage the shoe, before the round is played out."""

    def add_to(self, record: RoundRecord) -> RoundRecord:
        """The round that was played out, with this part's events. It must still draw the same cards from the shoe."""
        return record

    @classmethod
    def skills_at(cls, table: Table) -> Sequence[Skill]:
        return cls.skills

    @classmethod
    @abstractmethod
    def lesson(cls, table: Table) -> Iterator[Part]:
        """Its ids are stored, so they must differ from those of every other lesson."""

    @classmethod
    @abstractmethod
    def question(cls, source: Source, skill: str) -> AnyQuestion:
        """For the drill and the exam section. Raises NoQuestionError."""
