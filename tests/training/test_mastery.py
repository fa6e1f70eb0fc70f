from types import SimpleNamespace

import pytest

from game.training.mastery import UNTRIED, Level, mastery_map, share_mastered

TRIES = {"q": (True, 2.0), "s": (True, 9.0), "u": (True, 0), "x": (False, 1.0)}


def state(tries):
    """q is quick, s slow, u untimed and x wrong."""
    state = UNTRIED
    for letter in tries:
        state = state.after(*TRIES[letter])
    return state


@pytest.mark.parametrize(
    ("tries", "level"),
    [
        ("", Level.NEW),
        ("x", Level.MISSED),
        ("qqq", Level.LEARNING),
        ("qqqq", Level.MASTERED),
        ("qqqqx", Level.MISSED),
        ("qqqqxqqq", Level.LEARNING),
        ("xxxxqqqq", Level.MASTERED),
        ("ssss", Level.ACCURATE),
        ("qqqqs", Level.MASTERED),
        ("qqqqss", Level.ACCURATE),
        ("uuuuuu", Level.ACCURATE),
        ("uuqq", Level.ACCURATE),
        ("qqqq" + "u" * 20, Level.MASTERED),
    ],
)
def test_mastery_is_right_and_quick_over_recent_tries(tries, level):
    assert state(tries).level(quick=4) is level


def test_a_skill_with_no_quick_mark_needs_only_to_be_right():
    assert state("uuuu").level(quick=0) is Level.MASTERED


def test_a_quick_wrong_answer_does_not_improve_the_pace():
    assert (state("sxxx").pace, state("sxxx").accuracy, state("u").pace) == (9, 0.25, None)


def test_the_map_holds_the_tables_skills_and_no_others():
    skills = [SimpleNamespace(id=id, group=group, quick=4) for id, group in ("aP", "bT", "cP", "dT")]
    states = {"a": state("qqqq"), "b": state("x"), "elsewhere": state("qqqq")}
    assert {group: [cell.level for cell in cells] for group, cells in mastery_map(skills, states).items()} == {
        "P": [Level.MASTERED, Level.NEW],
        "T": [Level.MISSED, Level.NEW],
    }
    assert (share_mastered(skills, states), share_mastered([], states)) == (0.25, 0)
