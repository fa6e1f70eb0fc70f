"""The order of questions within one sitting."""

import math
from collections.abc import Mapping, Sequence
from random import Random

from game.training.mastery import UNTRIED, Level, SkillFacts, SkillState
from game.training.scheduling import work_on_next

WAITS = (3, 12, 30, 45)
"""About how many questions later a skill comes back, by its run of right answers. Short waits alone are cramming."""
AFTER_A_SLOW_ANSWER = 15
LONGEST_WITHOUT_A_NEW_SKILL = 8
HEAD_START = 20
"""When several skills are waiting, a missed one counts as having waited this many questions longer."""


class SkillQueue:
    """Brings missed and slow skills back soon, and lets mastered ones rest. It never runs out.

    A new skill mostly comes in when no other is waiting for its turn, so a trainee who struggles meets fewer at once.
    """

    def __init__(
        self, skills: Sequence[SkillFacts], states: Mapping[str, SkillState], today: int, random: Random
    ) -> None:
        if not skills:
            raise ValueError("a queue needs at least one skill")
        self._random = random
        self._skills = {skill.id: skill for skill in random.sample(list(skills), len(skills))}
        self.states = {skill: states.get(skill, UNTRIED) for skill in self._skills}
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
        """How many skills are still due or short of mastery."""
        return len(self._unasked) + len(self._turns)

    def next(self) -> str:
        """The id of the skill to ask."""
        skill = self._choose()
        self._contrast = ""
        self._asked[skill] = self._turn
        self._turn += 1
        return skill

    def answered(self, skill: str, right: bool, seconds: float) -> None:
        """Count an answer. Seconds are 0 if it was untimed. A skill that is not in the queue is passed over."""
        if skill not in self._skills:
            return
        facts = self._skills[skill]
        state = self.states[skill] = self.states[skill].after(right, seconds)
        if skill in self._unasked:
            self._unasked.remove(skill)
            self._last_new = self._turn
        if right:
            self._missed.discard(skill)
        else:
            self._missed.add(skill)
            alike = sorted(other for other in facts.confused_with if self._may_ask(other) and other != skill)
            self._contrast = self._random.choice(alike) if alike else ""
        is_slow = seconds > facts.quick > 0
        if not is_slow and state.level(facts.quick) >= (Level.MASTERED if seconds else Level.ACCURATE):
            self._turns.pop(skill, None)
        else:
            wait = WAITS[min(state.run, len(WAITS) - 1)] if state.is_mistake else WAITS[-1]
            wait = min(wait, AFTER_A_SLOW_ANSWER) if is_slow else wait
            self._turns[skill] = self._turn + self._random.randint(wait - wait // 3, wait + wait // 3) - 1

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
        if waiting:
            return min(waiting, key=self._turns.__getitem__)
        longest_rested = sorted(filter(self._may_ask, self._skills), key=lambda skill: self._asked.get(skill, -1))
        return self._random.choice(longest_rested[: 2 + len(longest_rested) // 4])
