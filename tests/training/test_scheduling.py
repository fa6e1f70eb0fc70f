import random
from datetime import date
from random import Random
from types import SimpleNamespace

import pytest

from game.training.attempts import Attempt
from game.training.mastery import UNTRIED, MasteryLevel, Needs
from game.training.scheduling import LONGEST_GAP, practised, work_on_next
from game.training.skill_queue import SkillQueue

TODAY = date(2026, 3, 2).toordinal()


def skills(ids):
    """Each is confused with the next."""
    return [
        SimpleNamespace(id=id, quick=4, confused_with=ids[place + 1 : place + 2], needs=Needs())
        for place, id in enumerate(ids)
    ]


def after(*marks, state=UNTRIED, day=TODAY, seconds=2):
    for right in marks:
        state = practised(state, Attempt("", "", right, seconds), 0, day)
    return state


def asked(queue, count, answer=lambda skill: (True, 2)):
    order = []
    for _ in range(count):
        order.append(queue.next())
        queue.answered(order[-1], *answer(order[-1]))
    return order


def test_gaps_grow_with_each_review_up_to_a_limit_and_a_lapse_shrinks_them():
    before, state, gaps = random.getstate(), after(True), []
    for _ in range(5):
        gaps.append(state.memory.due - state.memory.reviewed)
        state = after(True, state=state, day=state.memory.due)
    assert gaps == [2, 11, 46, LONGEST_GAP, LONGEST_GAP]
    lapsed = after(False, state=state, day=state.memory.due)
    assert lapsed.memory.due == state.memory.due + 1
    assert lapsed.memory.stability < state.memory.stability / 10
    assert random.getstate() == before


def test_only_the_days_first_try_is_a_review_but_a_later_miss_brings_it_back_tomorrow():
    assert after(*[True] * 9).memory == after(True).memory
    assert after(True, False, *[True] * 5).memory == after(True).memory._replace(due=TODAY + 1)


def test_a_clock_set_back_makes_no_review_and_starts_the_gap_again():
    fast = after(True, day=TODAY + 365)
    assert fast.is_due(TODAY)
    assert after(True, state=fast).memory == after(True).memory


def test_no_review_is_over_sixty_days_away_whatever_the_clock_does():
    luck, state = Random(3), UNTRIED
    for _ in range(300):
        day, today = (TODAY + luck.choice((-400, -3, 0, 1, 50, 61, 365)) for _ in range(2))
        state = after(luck.random() < 0.9, state=state, day=day)
        assert state.memory.next_review(today) <= today + LONGEST_GAP


def test_what_to_work_on_next():
    states = {
        "learned today": after(*[True] * 4),
        "learned yesterday": after(*[True] * 4, day=TODAY - 1),
        "begun": after(True, True),
        "slow": after(*[True] * 4, seconds=6),
        "due": after(*[True] * 4, day=TODAY - 5),
        "missed": after(True, False, False),
    }
    assert [(each.skill.id, each.reason) for each in work_on_next(skills(["new", *states]), states, TODAY, 9)] == [
        ("missed", "Missed 2 of the last 3"),
        ("due", "Due for review"),
        ("slow", "Takes 6.0 s; aim for 4 s"),
        ("learned yesterday", "Needs a right answer today"),
        ("begun", "2 of 4 right in a row"),
        ("new", "Not tried yet"),
    ]


MANY = skills([f"skill {number}" for number in range(60)])


@pytest.mark.parametrize("seed", range(10))
def test_a_miss_comes_back_soon_after_the_skill_it_is_confused_with(seed):
    queue = SkillQueue(MANY, {"skill 7": after(False)}, TODAY, Random(seed))
    assert queue.next() == "skill 7"
    queue.answered("skill 7", False, 3)
    order = asked(queue, 4)
    assert order[0] == "skill 8"
    assert order.index("skill 7") >= 2


def test_a_slow_skill_comes_back_more_often_and_a_mastered_one_rests():
    queue = SkillQueue(MANY, {"skill 0": after(*[True] * 4), "skill 1": after(True)}, TODAY, Random(1))
    order = asked(queue, 150, lambda skill: (True, 9 if skill == "skill 1" else 2))
    assert order.count("skill 1") > max(order.count(skill) for skill in order if skill != "skill 1")
    assert "skill 0" not in order


@pytest.mark.parametrize(("seconds", "level"), [(2, MasteryLevel.LEARNED), (0, MasteryLevel.ACCURATE)])
def test_a_perfect_trainee_is_asked_no_more_than_is_needed(seconds, level):
    queue = SkillQueue(MANY, {}, TODAY, Random(2))
    asked(queue, 4 * len(MANY) + 3, lambda skill: (True, seconds))
    assert queue.left == 0
    assert {queue.standing(skill.id).level for skill in MANY} == {level}


@pytest.mark.parametrize("answer", [(False, 3), (True, 9)])
def test_skills_that_never_improve_do_not_shut_out_the_rest(answer):
    queue = SkillQueue(MANY, {}, TODAY, Random(2))
    assert len(set(asked(queue, 600, lambda skill: answer))) == len(MANY)


@pytest.mark.parametrize("ids", ["a", "ab", "abc", "abcdefg"])
def test_the_queue_never_runs_out_and_a_seed_repeats_it(ids):
    def order():
        luck = Random(4)
        return asked(SkillQueue(skills(ids), {}, TODAY, Random(5)), 200, lambda skill: (luck.random() < 0.8, 2))

    assert order() == order()
    assert set(order()) == set(ids)
