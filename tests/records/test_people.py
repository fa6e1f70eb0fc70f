import pytest

from game.records.trainees import NAMELESS
from tests.support.records import GAME, all_about, do_everything, practise, right, wrong


def work(records, trainee_id):
    return {name: value for name, value in all_about(records, trainee_id).items() if name not in ("trainee", "exams")}


def test_a_listed_trainee_keeps_the_trainers_id_and_a_newer_list_corrects_the_name(records, ana):
    assert records.trainees.add_listed("b1", "Bne").is_listed
    assert records.trainees.add_listed("b1", "Ben")[:2] == ("b1", "Ben")
    assert records.trainees.add_listed(ana, "Another").name == "Ana"
    assert len(records.trainees.all()) == 2


@pytest.mark.parametrize("name", [NAMELESS, "ben"])
def test_becoming_a_listed_person_brings_everything_along(records, table, name):
    own = records.trainees.add(name).id
    do_everything(records, own, table)
    before = work(records, own)
    ben = records.people.become(own, "b1", "Ben")
    assert records.trainees.all() == [ben]
    assert work(records, "b1") == before
    assert [exam.trainee_id for exam in records.exams.results()] == ["b1", "b1"]


def test_a_wrong_pick_on_a_shared_computer_takes_back_only_what_was_done_since(records, table, clock):
    records.trainees.add_listed("a1", "Ana")
    do_everything(records, "a1", table)
    before = all_about(records, "a1")
    clock.pass_days(1)
    since = clock()
    practise(records, "a1", table, right(), wrong())
    assert records.people.work_of("a1", since=since) == (2, 0)
    records.people.become("a1", "b1", "Ben", since)
    assert all_about(records, "a1") == before
    assert records.progress.skills("b1", GAME)["total/hard"].recent == (True, False)
