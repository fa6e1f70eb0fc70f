"""Where a trainee is in a lesson."""

from collections.abc import Collection, Sequence
from functools import lru_cache

from game.rules.job_parts import JobPart
from game.rules.table import Table
from game.training.job.registry import training_of
from game.training.lessons.lesson import lesson_for
from game.training.lessons.parts import Part
from game.training.path import LESSON


@lru_cache(maxsize=16)
def _parts_of(table: Table, job_part: JobPart | None) -> Sequence[Part]:
    """Staging them takes a tenth of a second, and the choices for each sitting ask how many are left."""
    return list(training_of(job_part).lesson(table.with_parts(job_part))) if job_part else lesson_for(table)


def milestone_of(part: Part) -> str:
    return f"{LESSON}/{part.id}"


class Course:
    """It begins at the first part that is not done. Once all are done, it is taken again from the start."""

    def __init__(self, table: Table, milestones: Collection[str], job_part: JobPart | None = None) -> None:
        """With `job_part` it is that part's short lesson, and otherwise the game's."""
        self.parts = parts = _parts_of(table, job_part)
        self.done = {place for place, part in enumerate(parts) if milestone_of(part) in milestones}
        self._to_take = self.left or list(range(len(parts)))
        self.place = self._to_take[0]

    @property
    def part(self) -> Part:
        return self.parts[self.place]

    @property
    def left(self) -> list[int]:
        return [place for place in range(len(self.parts)) if place not in self.done]

    @property
    def following(self) -> int | None:
        """The next part that is still to be taken on this visit."""
        return next((place for place in self._to_take if place > self.place), None)

    def finish_part(self) -> None:
        self.done.add(self.place)
        self._to_take = [place for place in self._to_take if place != self.place]
