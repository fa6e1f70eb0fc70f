"""The class: every trainee on this computer against every game."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from game.records.database import Database
from game.records.progress import Progress
from game.records.sitting_log import AUDITION
from game.records.trainees import Trainee
from game.training.mastery import SkillFacts, share_mastered
from game.training.skills import is_retired


class GameStanding(NamedTuple):
    mastery: float
    """The share of the game's skills that are mastered, from 0 to 1."""
    tries: int
    last_practice: float | None
    audition_passed: bool | None
    """Whether any audition was passed, or None if none was finished."""


class ClassRow(NamedTuple):
    trainee: Trainee
    games: dict[str, GameStanding]


class SharedError(NamedTuple):
    name: str
    """A slip, or a skill's id."""
    trainee_ids: tuple[str, ...]
    times: int


class Classroom:
    def __init__(self, database: Database, progress: Progress) -> None:
        self._database, self._progress = database, progress

    def row(self, trainee: Trainee, catalogues: Mapping[str, Sequence[SkillFacts]]) -> ClassRow:
        """With a standing in each game whose skills are given."""
        query = """SELECT game, max(CASE WHEN level = ? THEN passed END), max(began)
                   FROM sittings WHERE trainee = ? GROUP BY game"""
        sat = {row[0]: row[1:] for row in self._database.rows(query, AUDITION, trainee.id)}

        def standing(game: str) -> GameStanding:
            states = self._progress.skills(trainee.id, game)
            passed, began = sat.get(game, (None, 0))
            return GameStanding(
                share_mastered(catalogues[game], states),
                sum(state.tries for state in states.values()),
                max([began, *(state.last_at for state in states.values())]) or None,
                None if passed is None else bool(passed),
            )

        return ClassRow(trainee, {game: standing(game) for game in catalogues})

    def shared_slips(self, among: Collection[str]) -> list[SharedError]:
        """Known mistakes that several of these trainees have made, the most widespread first."""
        query = "SELECT slip, trainee, sum(times) FROM slip_tallies GROUP BY slip, trainee"
        return _shared([row for row in self._database.rows(query) if row[1] in among])

    def shared_mistakes(self, game: str, among: Collection[str]) -> list[SharedError]:
        """Skills that several of these trainees have missed lately and not yet put right."""
        misses = [
            (skill, trainee_id, state.recent.count(False))
            for trainee_id in among
            for skill, state in self._progress.skills(trainee_id, game).items()
            if state.is_mistake and not is_retired(skill)
        ]
        return _shared(misses)


def _shared(counts: Sequence[tuple[str, str, int]]) -> list[SharedError]:
    by_name: dict[str, dict[str, int]] = defaultdict(dict)
    for name, trainee_id, times in counts:
        by_name[name][trainee_id] = times
    errors = [SharedError(name, tuple(who), sum(who.values())) for name, who in by_name.items() if len(who) > 1]
    return sorted(errors, key=lambda error: (-len(error.trainee_ids), -error.times, error.name))
