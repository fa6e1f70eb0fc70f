"""A simulation: how many questions learning takes with the skill queue, and how little a guesser masters.

No person was measured. The two learners below are assumptions, and neither gains anything from having skills that
are confused asked side by side. The guessers answer the real drills. Run: python tools/bench_learning.py
"""

import math
import statistics
from collections.abc import Callable, Iterator
from random import Random
from typing import NamedTuple

from game.rules.games import GAMES
from game.tables.exam_files import Drill
from game.tables.library import Library
from game.training.catalogue import skills_of
from game.training.drills.making import skills_in
from game.training.mastery import JUST_A_RUN, MasteryLevel, Needs
from game.training.skill_queue import SkillQueue
from tests.support.sitters import GUESSERS, Expert, reusing_questions, sit

SKILL_COUNT = 40
LEARNERS = 100
MOST_QUESTIONS = 20_000
QUICK = 5.0
SLIP = 0.03
"""The chance of missing a skill that is known."""
KNOWN_ALREADY = 0.25
PAUSE = 100
"""What a learner really knows is judged as if this many other questions had gone by."""
TARGET = 0.95
GUESSING_DAYS, GUESSES_A_DAY, QUESTIONS_KEPT = 5, 200, 60


class Skill(NamedTuple):
    id: str
    title: str = ""
    group: str = ""
    quick: float = QUICK
    confused_with: tuple[str, ...] = ()
    needs: Needs = JUST_A_RUN


SKILLS = [Skill(str(n), confused_with=(str(n - 1), str(n + 1))) for n in range(SKILL_COUNT)]


class Learner:
    """Each try teaches an unknown skill with a chance of 10% to 50%, by skill. Nothing is forgotten.

    A quarter of the skills are known already. An answer's time falls with tries, from twice the quick mark toward half
    of it, and varies by about 20%.
    """

    def __init__(self, random: Random) -> None:
        self.random = random
        self.ease = {skill.id: random.uniform(0.1, 0.5) for skill in SKILLS}
        self.known = {skill.id for skill in SKILLS if random.random() < KNOWN_ALREADY}
        self.tries = {skill.id: 10 * (skill.id in self.known) for skill in SKILLS}

    def recall(self, skill: str, turn: int) -> float:
        return float(skill in self.known)

    def learn(self, skill: str, turn: int) -> None:
        if self.random.random() < self.ease[skill]:
            self.known.add(skill)

    def answer(self, skill: str, turn: int) -> tuple[bool, float]:
        right = self.random.random() < self.recall(skill, turn) * (1 - SLIP)
        self.tries[skill] += 1
        seconds = QUICK * (0.5 + 1.5 * self.tries[skill] ** -0.7) * self.random.lognormvariate(0, 0.2)
        self.learn(skill, turn)
        return right, seconds


class ForgetfulLearner(Learner):
    """Recall halves over a half-life that starts at 10 questions.

    Each try lengthens the half-life, by 20% to 100% when the skill is fresh and by up to five times that when it has
    faded. So cramming pays badly.
    """

    def __init__(self, random: Random) -> None:
        super().__init__(random)
        self.half_life = {skill.id: 10_000.0 if skill.id in self.known else 10.0 for skill in SKILLS}
        self.last = dict.fromkeys(self.known, 0)

    def recall(self, skill: str, turn: int) -> float:
        return math.pow(0.5, (turn - self.last[skill]) / self.half_life[skill]) if skill in self.last else 0.0

    def learn(self, skill: str, turn: int) -> None:
        if skill in self.last:
            self.half_life[skill] *= 1 + 2 * self.ease[skill] * (1 + 4 * (1 - self.recall(skill, turn)))
        self.last[skill] = turn


def by_queue(queue: SkillQueue, random: Random) -> Iterator[str]:
    while True:
        yield queue.next()


def at_random(queue: SkillQueue, random: Random) -> Iterator[str]:
    while True:
        yield random.choice(SKILLS).id


def shuffled_passes(queue: SkillQueue, random: Random) -> Iterator[str]:
    while True:
        yield from (skill.id for skill in random.sample(SKILLS, len(SKILLS)))


def questions_needed(learner: Learner, order: Callable[[SkillQueue, Random], Iterator[str]], seed: int) -> list[int]:
    """Until every skill has been marked learned at least once, and until the learner really recalls 95%."""
    queue = SkillQueue(SKILLS, {}, 1, Random(f"queue {seed}"))
    unmastered = {skill.id for skill in SKILLS}
    marked = known = 0
    for turn, skill in zip(range(1, MOST_QUESTIONS), order(queue, Random(f"order {seed}")), strict=False):
        queue.answered(skill, *learner.answer(skill, turn))
        if queue.standing(skill).level is MasteryLevel.LEARNED:
            unmastered.discard(skill)
        if not marked and not unmastered:
            marked = turn
        if not known and statistics.fmean(learner.recall(each.id, turn + PAUSE) for each in SKILLS) >= TARGET:
            known = turn
        if marked and known:
            break
    return [marked or MOST_QUESTIONS, known or MOST_QUESTIONS]


def show_learners() -> None:
    print(f"SIMULATION: {LEARNERS} simulated learners, {SKILL_COUNT} skills. Mean questions, with standard errors.")
    for kind in (Learner, ForgetfulLearner):
        print(f"\n{kind.__name__:18}{'all marked learned':>34}{'95% really recalled':>34}")
        queued: list[float] = []
        for order in (by_queue, at_random, shuffled_passes):
            runs = [questions_needed(kind(Random(seed)), order, seed) for seed in range(LEARNERS)]
            columns = list(zip(*runs, strict=True))
            queued = queued or [statistics.fmean(column) for column in columns]
            print(f"{order.__name__:18}", *map(_cell, columns, queued), sep="")


def show_guessers() -> None:
    print(f"\nSkills ever mastered in {GUESSING_DAYS * GUESSES_A_DAY:,} guesses over {GUESSING_DAYS} days.")
    print(f"{'':32}{'skills':>8}{'on all drills together':>26}{'on each drill alone':>26}")
    for game in GAMES:
        table = Library().table(game)
        skills, drills = skills_of(table), [own for drill in Drill if (own := skills_in(drill, table))]
        for kind in GUESSERS:
            with reusing_questions(QUESTIONS_KEPT):
                together, *alone = (
                    sit(kind(), table, own, GUESSING_DAYS, GUESSES_A_DAY)[0] for own in (skills, *drills)
                )
            names = sorted(together.union(*alone))
            print(f"{game:20}{kind.__name__:12}{len(skills):8}{len(together):26}{sum(map(len, alone)):26}", *names)


def show_expert() -> None:
    print("\nSkills mastered in two days by someone who knows every answer.")
    for entry in (entry for entry in Library().tables if entry.shipped):
        skills = skills_of(entry.table)
        mastered, states = sit(Expert(), entry.table, skills, 2, 30 * len(skills), until_learned=True)
        asked = sum(state.tries for state in states.values())
        print(f"{entry.key:32}{len(mastered)} of {len(skills)} in {asked:,} questions")


def _cell(counts: tuple[int, ...], queued: float) -> str:
    mean, error = statistics.fmean(counts), statistics.stdev(counts) / len(counts) ** 0.5
    return f"{mean:.0f} ± {error:.0f}{'' if mean == queued else f' (queue {queued / mean - 1:+.0%})'}".rjust(34)


if __name__ == "__main__":
    show_learners()
    show_expert()
    show_guessers()
