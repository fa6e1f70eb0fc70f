import pytest

from game.tables.library import Library
from game.training.catalogue import payout_skills, skills_of
from game.training.mastery import SkillState
from game.training.path import LESSON, LESSON_SKIPPED, History, StageName, next_stage, path_of

TABLE = Library().table("triple-attack")
PAYOUTS = [skill.id for skill in skills_of(TABLE) if skill.id.startswith("pay/")]
MASTERED = SkillState(8, (True,) * 8, (1.0,) * 3, run=8, awkward=True, covered=True, first_right=1, last_right=2)


def path(milestones=(LESSON,), passed=None, mastered=(), **rounds):
    return path_of(payout_skills(TABLE), History(milestones, rounds, passed, dict.fromkeys(mastered, MASTERED), 2))


@pytest.mark.parametrize(
    ("history", "step"),
    [
        ({"milestones": ()}, StageName.LESSON),
        ({"milestones": [LESSON_SKIPPED]}, StageName.GUIDED),
        ({"guided": 9}, StageName.GUIDED),
        ({"guided": 4, "practice": 6}, StageName.PAYOUTS),
        ({"guided": 500, "practice": 29, "mastered": PAYOUTS}, StageName.PRACTICE),
        ({"practice": 20, "audition": 10, "passed": False, "mastered": PAYOUTS}, StageName.AUDITION),
    ],
)
def test_the_next_stage_is_the_first_that_is_not_done(history, step):
    assert next_stage(path(**history)).step is step


def test_a_passed_audition_ends_the_path_whatever_was_skipped():
    assert next_stage(path(milestones=(), passed=True)) is None


def test_payouts_learned_in_one_day_show_and_let_the_path_go_on_until_tomorrow():
    learned = dict.fromkeys(PAYOUTS, MASTERED._replace(first_right=2))
    today, tomorrow = (
        path_of(payout_skills(TABLE), History([LESSON], {"guided": 10}, None, learned, day)) for day in (2, 3)
    )
    assert (today[2].standing, 0.8 < today[2].share < 1) == ("Finish it tomorrow", True)
    assert (next_stage(today).step, next_stage(tomorrow).step) == (StageName.PRACTICE, StageName.PAYOUTS)


def test_one_slip_does_not_reopen_the_payouts_but_is_what_they_drill():
    stage = path(mastered=PAYOUTS[1:])[2]
    assert stage.is_done
    assert stage.skills == (PAYOUTS[0],)
    assert path(mastered=PAYOUTS)[2].skills == tuple(PAYOUTS)
    assert not path(mastered=PAYOUTS[: len(PAYOUTS) * 8 // 10])[2].is_done
