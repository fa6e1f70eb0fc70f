"""Scheduling between days, with FSRS, and what to work on next."""

from collections.abc import Iterable, Mapping
from datetime import UTC, date, datetime
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from game.training.attempts import Attempt
from game.training.mastery import MasteryLevel, Memory, SkillFacts, SkillStanding, SkillState, standings

if TYPE_CHECKING:
    from fsrs import Scheduler

LONGEST_GAP = 60
"""Days. A payout that comes once in a million hands gets no practice at a real table."""


def day_of(at: float) -> int:
    """The local date of a moment, as an ordinal."""
    return date.fromtimestamp(at).toordinal()


@cache
def scheduler() -> "Scheduler":
    """FSRS in whole days and without its random fuzz. The first call imports it."""
    from fsrs import Scheduler

    return Scheduler(learning_steps=(), relearning_steps=(), maximum_interval=LONGEST_GAP, enable_fuzzing=False)


def practised(state: SkillState, attempt: Attempt, at: float, day: int) -> SkillState:
    """A skill after one more try.

    Only a day's first try tests what was remembered, so only that one is a review. A later miss makes it due tomorrow.
    """
    right = attempt.right
    state = state.after(right, attempt.seconds, attempt.facts, day, at)
    memory = state.memory
    if memory is None or day > memory.reviewed:
        memory = _reviewed(memory, right, day)
    elif day < memory.reviewed:  # the clock was fast, so the gap starts again from today
        memory = memory._replace(reviewed=day, due=day + max(1, memory.due - memory.reviewed))
    if not right or state.is_mistake:
        memory = memory._replace(due=min(memory.due, day + 1))
    return state if memory is state.memory else state._replace(memory=memory)


def _reviewed(memory: Memory | None, right: bool, day: int) -> Memory:
    from fsrs import Card, Rating, State

    card = Card(card_id=0, due=_midnight(day))
    if memory:
        card.state, card.step, card.last_review = State.Review, None, _midnight(memory.reviewed)
        card.stability, card.difficulty = memory.stability, memory.difficulty
    card, _ = scheduler().review_card(card, Rating.Good if right else Rating.Again, _midnight(day))
    assert card.stability is not None
    assert card.difficulty is not None
    return Memory(card.stability, card.difficulty, day, card.due.toordinal())


def _midnight(day: int) -> datetime:
    return datetime.fromordinal(day).replace(tzinfo=UTC)


class Suggestion(NamedTuple):
    skill: SkillFacts
    reason: str


def work_on_next(
    skills: Iterable[SkillFacts], states: Mapping[str, SkillState], today: int, most: int = 5
) -> list[Suggestion]:
    """Mistakes first, then what is due, slow, half learned and new. Empty when today can add nothing."""
    needs = [(need, each.skill) for each in standings(skills, states) if (need := _need(each, today))]
    needs.sort(key=lambda pair: pair[0][:2])
    return [Suggestion(skill, reason) for (_, _, reason), skill in needs[:most]]


def _need(standing: SkillStanding, today: int) -> tuple[int, float, str] | None:
    """A rank, an order within that rank, and the reason in words."""
    skill, state, level = standing.skill, standing.state, standing.level
    if state.is_mistake:
        missed, tries = state.recent.count(False), len(state.recent)
        return 0, -missed, f"Missed {missed} of the last {tries}" if tries > 1 else "Missed on the first try"
    if state.memory and state.is_due(today):
        return 1, state.memory.due, "Due for review"
    if level is MasteryLevel.NEW:
        return 4, 0, "Not tried yet"
    if level is MasteryLevel.MASTERED or standing.waits_for_tomorrow(today):
        return None
    reason = standing.to_do(today)[0]
    return (
        (2, -(state.pace or 0) / skill.quick, reason)
        if level is MasteryLevel.ACCURATE
        else (3, -standing.share, reason)
    )
