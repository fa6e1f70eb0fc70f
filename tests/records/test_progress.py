from datetime import date
from random import Random
from types import SimpleNamespace

from game.records import tallies
from game.training.attempts import Attempt, Facts
from game.training.catalogue import payout_skills, skills_of
from game.training.mastery import Needs
from tests.support.records import GAME, dump, practise, right, wrong


def test_days_give_accuracy_and_the_speed_of_timed_right_answers(records, ana, table, clock):
    practise(records, ana, table, right(seconds=2), right(seconds=4), right(seconds=0), wrong())
    clock.pass_days(1)
    practise(records, ana, table, right(seconds=0))
    assert records.progress.days(ana, GAME) == [(date(2026, 3, 2), 4, 3, 3.0), (date(2026, 3, 3), 1, 1, None)]
    assert records.progress.days(ana, "triple-luck") == []
    runs = []
    for _ in range(3):
        runs.append(records.progress.days_in_a_row(ana))
        clock.pass_days(1)
    assert runs == [2, 2, 0]


def test_a_mistake_stays_mine_until_it_is_put_right(records, ana, table):
    log = practise(records, ana, table, wrong("a"), wrong("b"), right("c"), *[right("a")] * 3)
    assert records.progress.mistakes(ana, GAME) == ["b", "a"]
    log.attempt(right("a"))
    assert records.progress.mistakes(ana, GAME) == ["b"]


def test_skills_fall_due_across_games(records, ana, table, clock):
    practise(records, ana, table, right("a"), wrong("b"), Attempt("triple-luck", "c", False, 1))
    assert records.progress.due(ana) == {}
    assert records.progress.next_due(ana) == date(2026, 3, 3)
    clock.pass_days(1)
    assert records.progress.due(ana) == {GAME: ["b"], "triple-luck": ["c"]}
    clock.pass_days(1)
    assert records.progress.due(ana)[GAME] == ["b", "a"]
    practise(records, ana, table, right("a"), right("b"))
    assert records.progress.due(ana) == {"triple-luck": ["c"]}


def test_an_answer_given_while_the_clock_was_fast_puts_no_review_off(records, ana, table, clock):
    clock.pass_days(365)
    practise(records, ana, table, right("a"))
    clock.pass_days(-365)
    assert (records.progress.due(ana), records.progress.next_due(ana)) == ({GAME: ["a"]}, None)
    practise(records, ana, table, right("a"))
    assert (records.progress.due(ana), records.progress.next_due(ana)) == ({}, date(2026, 3, 4))


def test_the_recall_of_a_whole_paytable_is_kept_but_never_owed(records, ana, table, clock):
    whole, line = "recall/PT-FLT-TA-SR-01", "recall/PT-FLT-TA-SR-01/Two-Card Flush"
    practise(records, ana, table, wrong(whole), wrong(line))
    clock.pass_days(1)
    assert set(records.progress.skills(ana, GAME)) == {whole, line}
    assert records.progress.due(ana)[GAME] == records.progress.mistakes(ana, GAME) == [line]


def test_the_payouts_stay_finished_when_mastery_lapses(records, ana, table, clock):
    payouts = [skill.id for skill in skills_of(table) if skill.id.startswith("pay/")]
    answers = [right(skill)._replace(facts=Facts(awkward=True, covered=True)) for skill in payouts]
    practise(records, ana, table, *answers * 8)
    assert not records.progress.path(ana, table.game.id, payout_skills(table))[2].is_done
    clock.pass_days(1)
    practise(records, ana, table, *answers)
    assert records.progress.path(ana, table.game.id, payout_skills(table))[2].is_done
    practise(records, ana, table, *map(wrong, payouts))
    assert records.progress.path(ana, table.game.id, payout_skills(table))[2].is_done


def test_rebuilding_the_tallies_gives_what_counting_gave(records, ana, table, clock):
    random = Random(5)
    for _ in range(20):
        attempts = [
            Attempt(GAME, random.choice("abcdef"), random.random() < 0.8, random.randrange(9) / 2, random.choice("xy"))
            for _ in range(15)
        ]
        attempts = [each._replace(facts=Facts(each.slip, *random.choices((False, True), k=3))) for each in attempts]
        practise(records, ana, table, *attempts)
        clock.pass_days(random.randrange(4))
    counted = dump(records)
    records.database.change("UPDATE skill_tallies SET tries = 0")
    records.database.write(lambda db: tallies.rebuild(db, ana))
    assert dump(records) == counted


def test_the_class_shows_mastery_auditions_and_shared_errors(records, ana, table, clock):
    ben, _ = records.trainees.add("Ben").id, records.trainees.add("Cy")
    practise(records, ana, table, right("a"))
    clock.pass_days(1)
    practise(records, ana, table, *[right("a")] * 3, wrong("b", "line-below"), wrong("c", "three-to-two"))
    last_answer = clock.now
    audition = records.sittings.begin(ben, "deal", table, "audition")
    audition.attempt(wrong("b", "line-below"))
    audition.attempt(wrong("b", "line-below"))
    audition.finish({}, passed=False)
    skills = [SimpleNamespace(id=name, quick=3, needs=Needs()) for name in "abcd"]
    anas, bens, cys = (records.classroom.row(each, {GAME: skills}).games[GAME] for each in records.trainees.all())
    assert anas == (0.25, 6, last_answer, None)
    assert bens.audition_passed is False
    assert cys == (0, 0, None, None)
    assert records.classroom.shared_slips([ana]) == []
    for shared, name in (
        (records.classroom.shared_slips([ana, ben]), "line-below"),
        (records.classroom.shared_mistakes(GAME, [ana, ben]), "b"),
    ):
        assert [(each.name, set(each.trainee_ids), each.times) for each in shared] == [(name, {ana, ben}, 3)]
