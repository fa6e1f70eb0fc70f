import subprocess
import sys
from dataclasses import replace

import pytest

from game.records.meters import RESET
from game.rules.errors import FeltworkError
from game.rules.jackpots import MeterChange
from game.tables.library import Library
from game.tables.round_files import parse_round, round_text
from game.training.exams.marking import SectionScore
from tests.support.records import (
    FINAL,
    GAME,
    all_about,
    answers_in,
    do_everything,
    dump,
    practise,
    right,
    sittings_of,
    wrong,
)
from tests.support.rounds import noted, seat


@pytest.mark.parametrize(
    "name", ["Zoë", "Nguyễn Thị Hà", "王芳", "علی\u200cمحمد", "O'Hara\"; DROP TABLE trainees", "../x"]
)
def test_any_name_is_kept(records, open_records, name):
    trainee = records.trainees.add(name)
    assert open_records().trainees.get(trainee.id).label == name


def test_a_name_is_tidied_or_refused(records):
    assert records.trainees.add("  Zoe\u0308\n\tLee\0\udc80 ").name == "Zoë Lee"
    for name in ("", " \n", "\u200b", "x" * 81):
        with pytest.raises(FeltworkError, match="name"):
            records.trainees.add(name)


def test_namesakes_are_told_apart_until_one_is_renamed(records, ana):
    other = records.trainees.add("ana")
    assert [each.label for each in records.trainees.all()] == [f"Ana #{ana[:4].upper()}", f"ana #{other.tag}"]
    records.trainees.rename(other.id, "Álvaro")
    assert {each.label for each in records.trainees.all()} == {"Ana", "Álvaro"}


def test_removing_a_trainee_leaves_nothing_of_theirs_and_all_of_another(records, ana, table):
    do_everything(records, ana, table)
    before = dump(records)
    ben = records.trainees.add("Ben").id
    do_everything(records, ben, table)
    log = practise(records, ben, table, right())
    records.trainees.remove(ben)
    log.attempt(right())
    records.bankrolls.top_up(ben, 5)
    assert [line for line in dump(records) if line not in before and "meter_changes" not in line] == []
    assert set(before) <= set(dump(records))


def test_a_sitting_with_nothing_in_it_is_not_stored(records, ana, table):
    records.sittings.begin(ana, "deal", table).finish({"rounds": 0})
    assert sittings_of(records, ana) == []


def test_everything_is_there_after_a_restart(records, open_records, ana, table):
    do_everything(records, ana, table)
    records.close()
    again = open_records()
    (audition,) = sittings_of(again, ana, level="audition")
    assert (audition.game, audition.mode) == (GAME, "deal")
    assert (audition.tries, audition.right, audition.rounds, audition.seed, audition.passed) == (2, 1, 2, 7, False)
    assert audition.summary == {"accuracy": 0.5, "note": "ok"}
    assert answers_in(again, audition.id) == [right(), wrong("pay/main/win", "line-below", -250)]
    assert again.bankrolls.get(ana) == 101_500
    assert again.milestones.reached(ana, GAME) == {"lesson"}
    assert again.milestones.reached(ana, "triple-luck") == set()
    assert again.notices == []


@pytest.mark.parametrize("seed", [None, 0, -1, 2**70])
def test_any_seed_is_kept(records, ana, table, seed):
    records.sittings.begin(ana, "quiz", table, seed=seed).attempt(right())
    assert sittings_of(records, ana)[0].seed == seed


def test_a_saved_round_can_be_replayed_and_a_void_one_is_not_listed(records, ana):
    round = noted("triple-luck", "Ts 9d", seat("blackjack: 10", "Th Kd", "stand"))
    log = records.sittings.begin(ana, "play", round.table)
    log.round(round_text(round), 1000)
    log.round("")
    (saved,) = records.sittings.rounds(ana)
    assert saved.net == 1000
    assert parse_round(records.sittings.round_text(saved), Library()) == round


def test_a_damaged_round_is_refused_and_does_not_stop_an_export(records, ana, table, tmp_path):
    do_everything(records, ana, table)
    records.database.change("UPDATE rounds SET noted = x'0102'")
    with pytest.raises(FeltworkError, match="no longer be read"):
        records.sittings.round_text(records.sittings.rounds(ana)[0])
    assert records.transfer.export_to(ana, tmp_path).exists()


def test_a_round_is_saved_whole_or_not_at_all(records, ana, table):
    log = practise(records, ana, table, right())
    before = all_about(records, ana)
    with pytest.raises(TypeError):
        log.round("text", 5, 500, [MeterChange(0, None, 1, "bad")])
    assert all_about(records, ana) == before
    assert records.notices == []


def test_an_exam_is_abandoned_until_it_is_graded(records, open_records, ana, table):
    exam = records.exams.begin(ana, FINAL, table)
    assert open_records().exams.get(exam.id).verdict == "Abandoned"
    exam.answer("Pays", right())
    exam.answer("Pays", wrong(), "Paid $5, not $10")
    so_far = open_records().exams.get(exam.id)
    assert (so_far.abandoned, so_far.sections, so_far.errors) == (
        True,
        (("Pays", 1, 2),),
        ("Paid $5, not $10",),
    )
    exam.grade(0, False, 75, [SectionScore("Rounds", 0, 3)])
    (result,) = records.exams.results()
    assert result.sections == (("Pays", 1, 2), ("Rounds", 0, 3))
    assert (result.verdict, result.score, result.seconds, result.heading) == ("Not passed", 0, 75, FINAL)
    assert records.progress.skills(ana, GAME)["total/hard"].tries == 2


def test_a_meter_is_saved_logged_and_reset(records, ana, table):
    start = table.jackpots[0].meter
    assert records.meters.amounts(table) == [start]
    records.sittings.begin(ana, "deal", table).round("", meter_changes=[MeterChange(0, start, start + 50, "2 wagers")])
    assert records.meters.amounts(table) == [start + 50]
    assert records.meters.amounts(replace(table, name="Another")) == [start]
    assert records.meters.amounts(replace(table, jackpots=(replace(table.jackpots[0], meter=700),))) == [700]
    records.meters.reset(table, 0)
    assert records.meters.amounts(table) == [start]
    assert [entry[1:] for entry in records.meters.log(table, 0)] == [
        (start + 50, start, RESET),
        (start, start + 50, "2 wagers"),
    ]


def test_a_house_jackpot_always_shows_its_display(records, ana):
    table = Library().table("split-to-double-two-sensors")
    records.sittings.begin(ana, "deal", table).round("", meter_changes=[MeterChange(1, 100, 0, "paid")])
    assert records.meters.amounts(table) == [15_000_00, 50_000_00]
    with pytest.raises(FeltworkError, match="house jackpot"):
        records.meters.reset(table, 0)


def test_two_copies_that_both_pay_the_whole_meter_leave_it_at_its_seed(records, open_records, ana, table):
    start, seed = table.jackpots[0].meter, table.jackpots[0].seed
    for copy in (records, open_records()):
        changes = [MeterChange(0, start, 0, "paid"), MeterChange(0, 0, seed, "restarted at its seed")]
        copy.sittings.begin(ana, "deal", table).round("", meter_changes=changes)
    assert records.meters.amounts(table) == [seed]


def test_opening_does_not_import_fsrs(tmp_path):
    script = (
        "import sys, pathlib; from game.records.store import Records;"
        "Records.open(pathlib.Path(sys.argv[1])).progress.due('x'); print('fsrs' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script, tmp_path], text=True).strip() == "False"
