"""The order of questions within one sitting."""

import math
from collections.abc import Callable, Mapping, Sequence
from random import Random

from game.training.attempts import PLAIN, Facts
from game.training.mastery import UNTRIED, Lack, SkillFacts, SkillStanding, SkillState
from game.training.scheduling import work_on_next

WAITS = (3, 20, 45, 60)
"""About how many questions later a skill comes back, by its run of right answers. Short waits alone are cramming."""
AFTER_A_SLOW_ANSWER = 15
LONGEST_WITHOUT_A_NEW_SKILL = 8
HEAD_START = 20
"""When several skills are waiting, a missed one counts as having waited this many questions longer."""
ONCE_MISSED = 10
"""When nothing needs work, a skill with a recent miss is asked this many times as often as another."""


class SkillQueue:
    """Brings missed and slow skills back soon, and lets learned ones rest. It never runs out.

    A new skill mostly comes in when no other is waiting for its turn, so a trainee who struggles meets fewer at once.
    """

    def __init__(
        self,
        skills: Sequence[SkillFacts],
        states: Mapping[str, SkillState],
        today: int,
        random: Random,
        weight: Callable[[str], float] = lambda skill: 1,
    ) -> None:
        """A skill of more `weight`, which is at most 1, tends to come sooner and comes more often."""
        if not skills:
            raise ValueError("a queue needs at least one skill")
        self._random, self._today, self._weight = random, today, weight
        ordered = sorted(skills, key=lambda skill: random.expovariate(weight(skill.id)))
        self._skills = {skill.id: skill for skill in ordered}
        self.states = dict.fromkeys(self._skills, UNTRIED) | dict(states)
        """Each skill's state, with this sitting's answers counted."""
        needed = work_on_next(self._skills.values(), self.states, today, most=len(skills))
        self._unasked = [advice.skill.id for advice in needed]
        self._turns: dict[str, int] = {}
        self._missed: set[str] = set()
        self._contrast = ""
        self._asked: dict[str, int] = {}
        self._least_gap = min(2, (len(self._skills) - 1) // 2)
        self._turn = self._last_new = 0

    @property
    def left(self) -> int:
        """How many skills are still due or short of what one day can show."""
        return len(self._unasked) + len(self._turns)

    def standing(self, skill: str) -> SkillStanding:
        return SkillStanding.of(self._skills[skill], self.states)

    def next(self) -> str:
        """The id of the skill to ask."""
        skill = self._choose()
        self._contrast = ""
        self._asked[skill] = self._turn
        self._turn += 1
        return skill

    def answered(self, skill: str, right: bool, seconds: float, facts: Facts = PLAIN) -> None:
        """Count an answer. Seconds are 0 if it was untimed. A skill that is not in the queue is passed over."""
        if skill not in self._skills:
            return
        state = self.states[skill] = self.states[skill].after(right, seconds, facts, self._today)
        standing = self.standing(skill)
        if skill in self._unasked:
            self._unasked.remove(skill)
            self._last_new = self._turn
        if right:
            self._missed.discard(skill)
        else:
            self._missed.add(skill)
            alike = sorted(other for other in standing.skill.confused_with if self._may_ask(other) and other != skill)
            self._contrast = self._random.choice(alike) if alike else ""
        is_slow = seconds > standing.skill.quick > 0 and not facts.counted
        beyond_help = {Lack.SECOND_DAY, Lack.FOIL} if seconds else {Lack.SECOND_DAY, Lack.FOIL, Lack.SPEED}
        if not is_slow and beyond_help.issuperset(standing.lacks):
            self._turns.pop(skill, None)
        else:
            wait = WAITS[min(state.run, len(WAITS) - 1)] if state.is_mistake else self._longest_wait(skill)
            wait = min(wait, AFTER_A_SLOW_ANSWER) if is_slow else wait
            self._turns[skill] = self._turn + self._random.randint(wait - wait // 3, wait + wait // 3) - 1

    def _longest_wait(self, skill: str) -> int:
        return round(WAITS[-1] / math.sqrt(self._weight(skill)))

    def _may_ask(self, skill: str) -> bool:
        return skill in self._skills and self._turn - self._asked.get(skill, -math.inf) > self._least_gap

    def _choose(self) -> str:
        waiting = [skill for skill in self._turns if self._may_ask(skill)]
        ready = [skill for skill in waiting if self._turns[skill] <= self._turn]
        unasked = next(filter(self._may_ask, self._unasked), None)
        if unasked and self._turn - self._last_new >= LONGEST_WITHOUT_A_NEW_SKILL:
            return unasked
        if self._contrast and not self._missed.intersection(ready):
            return self._contrast
        if ready:
            return min(ready, key=lambda skill: self._turns[skill] - HEAD_START * (skill in self._missed))
        if unasked:
            return unasked
        soonest = min(waiting, key=self._turns.__getitem__, default="")
        if soonest and self._random.random() < math.sqrt(self._weight(soonest)):
            return soonest
        return max(filter(self._may_ask, self._skills), key=self._claim)

    def _claim(self, skill: str) -> float:
        """To be asked when nothing needs work. It grows while a skill rests, and fastest for one that was missed."""
        rested = self._turn - self._asked.get(skill, -len(self._skills))
        was_missed = False in self.states[skill].recent
        return rested * self._weight(skill) * (ONCE_MISSED if was_missed else 1) * self._random.uniform(0.5, 1.5)
