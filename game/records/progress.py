"""How one trainee is getting on. Nothing here reads the log of attempts, only its tallies."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from game.records.database import Database
from game.records.sitting_log import AUDITION
from game.records.tallies import STATE_COLUMNS, state_from
from game.records.trainees import Milestones
from game.training.mastery import Memory, SkillState
from game.training.path import PAYOUTS_MASTERED, History, PathStage, PayoutSkill, StageName, path_of
from game.training.scheduling import day_of
from game.training.skills import is_retired, is_rule


class Day(NamedTuple):
    date: date
    tries: int
    right: int
    seconds: float | None
    """The mean time of a timed right answer, if there was one."""

    @property
    def accuracy(self) -> float:
        return self.right / self.tries


class SlipCount(NamedTuple):
    slip: str
    times: int
    last_at: float


class Progress:
    """Where `game` may be left out, that means all games together."""

    def __init__(self, database: Database) -> None:
        self._database = database

    @property
    def today(self) -> int:
        """The day to give to scheduling."""
        return day_of(self._database.clock())

    def games(self, trainee_id: str) -> list[str]:
        """Those in which any skill has been tried."""
        query = "SELECT DISTINCT game FROM skill_tallies WHERE trainee = ? ORDER BY game"
        return [game for (game,) in self._database.rows(query, trainee_id)]

    def skills(self, trainee_id: str, game: str) -> dict[str, SkillState]:
        """The state of each skill that has been tried, by its id."""
        query = f"SELECT skill, {STATE_COLUMNS} FROM skill_tallies WHERE trainee = ? AND game = ?"
        return {row[0]: state_from(row[1:]) for row in self._database.rows(query, trainee_id, game)}

    def history(self, trainee_id: str, game: str) -> History:
        """What the game's path is worked out from."""
        query = """SELECT level, sum((SELECT count(*) FROM rounds WHERE sitting = number)), max(passed)
                   FROM sittings WHERE trainee = ? AND game = ? AND mode = 'deal' GROUP BY level"""
        levels = self._database.rows(query, trainee_id, game)
        passed = next((bool(passed) for level, _, passed in levels if level == AUDITION and passed is not None), None)
        milestones = Milestones(self._database).reached(trainee_id, game)
        dealt = {level: rounds for level, rounds, _ in levels}
        return History(milestones, dealt, passed, self.skills(trainee_id, game), self.today)

    def path(self, trainee_id: str, game: str, payouts: Sequence[PayoutSkill]) -> list[PathStage]:
        """Mastery can lapse, so the payouts are noted as a milestone when they are first seen finished."""
        history = self.history(trainee_id, game)
        path = path_of(payouts, history)
        is_done = any(stage.step is StageName.PAYOUTS and stage.is_done for stage in path)
        if is_done and PAYOUTS_MASTERED not in history.milestones:
            Milestones(self._database).reach(trainee_id, game, PAYOUTS_MASTERED)
        return path

    def rounds_played(self, trainee_id: str, game: str) -> int:
        query = """SELECT count(*) FROM sittings JOIN rounds ON sitting = number
                   WHERE trainee = ? AND game = ? AND mode = 'play'"""
        return int(self._database.rows(query, trainee_id, game)[0][0])

    def days(self, trainee_id: str, game: str = "") -> list[Day]:
        """Each day with any practice, oldest first."""
        query = """SELECT day, sum(tries), sum(correct), sum(seconds) / sum(timed) FROM day_tallies
                   WHERE trainee = ? AND ? IN ('', game) GROUP BY day ORDER BY day"""
        return [Day(date.fromordinal(day), *rest) for day, *rest in self._database.rows(query, trainee_id, game)]

    def days_in_a_row(self, trainee_id: str) -> int:
        """The unbroken run of days with practice that ends today or yesterday."""
        practised, today = {day.date.toordinal() for day in self.days(trainee_id)}, self.today
        last = day = today if today in practised else today - 1
        while day in practised:
            day -= 1
        return last - day

    def mistakes(self, trainee_id: str, game: str) -> list[str]:
        """Skills that were missed and have not been put right since, the freshest first."""
        states = self.skills(trainee_id, game)
        missed = {skill: state for skill, state in states.items() if state.is_mistake and not is_retired(skill)}
        return sorted(missed, key=lambda skill: (missed[skill].run, -missed[skill].last_at))

    def due(self, trainee_id: str) -> dict[str, list[str]]:
        """The skills due today in each game that has any. The longest overdue come first."""
        games: dict[str, list[str]] = {}
        today = self.today
        for day, _, game, skill in self._reviews(trainee_id, today):
            if day <= today:
                games.setdefault(game, []).append(skill)
        return games

    def next_due(self, trainee_id: str) -> date | None:
        """The first day after today on which something falls due."""
        today = self.today
        return next((date.fromordinal(day) for day, *_ in self._reviews(trainee_id, today) if day > today), None)

    def _reviews(self, trainee_id: str, today: int) -> list[tuple[int, float, str, str]]:
        """Each skill's next day, stability, game and id, soonest first. A short rule is reviewed on its own page."""
        query = "SELECT game, skill, stability, difficulty, reviewed, due FROM skill_tallies WHERE trainee = ?"
        return sorted(
            (Memory(*memory).next_review(today), memory[0], game, skill)
            for game, skill, *memory in self._database.rows(query, trainee_id)
            if not (is_retired(skill) or is_rule(skill))
        )

    def slips(self, trainee_id: str, game: str = "") -> list[SlipCount]:
        """The known mistakes that a trainee has made, the commonest first."""
        query = """SELECT slip, sum(times), max(last_at) FROM slip_tallies WHERE trainee = ? AND ? IN ('', game)
                   GROUP BY slip ORDER BY 2 DESC, slip"""
        return [SlipCount(*row) for row in self._database.rows(query, trainee_id, game)]
