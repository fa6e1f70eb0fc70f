"""Whose answers are whose. Each answer here has a skill of its own, which says who gave it."""

from itertools import count, permutations

import pytest

from game.records.connections import in_memory
from game.records.database import Database
from game.records.merging import merge_trainee
from game.records.store import Records
from game.records.trainees import NAMELESS
from game.records.watching import StoppedError
from game.rules.errors import FeltworkError
from tests.support.records import GAME, all_about, answers_in, do_everything, dump, practise, right, sittings_of


class Computer:
    """Its records are in memory, so that many orders of events can be tried quickly."""

    def __init__(self, world, copy_of=None):
        self.world, self.me = world, copy_of and copy_of.me
        database = _InMemory(world, copy_of.db if copy_of else world.empty)
        self.records, self.db = Records(database), database.connection

    def named(self, name):
        trainees = self.records.trainees
        self.me = (trainees.rename(self.me, name) if self.me else trainees.add(name)).id
        return self

    def answers(self, *skills):
        for skill in skills:
            practise(self.records, self.me, self.world.table, right(skill))
        return self

    def picks(self, trainee, since=0):
        self.me = self.records.people.become(self.me, trainee.id, trainee.name, since).id
        return self

    def copied(self):
        return Computer(self.world, self)

    def file(self):
        path = self.world.folder / str(next(self.world.numbers))
        self.records.transfer.write(path, self.me)
        return path

    def imports(self, *files):
        return [self.records.transfer.import_from(file, self.me or "").message for file in files][-1]

    def restores(self, backup):
        for (row,) in backup.db.execute("SELECT id FROM trainees").fetchall():
            self.records.database.write(lambda db, row=row: merge_trainee(backup.db, db, row))
        return self

    def id_of(self, name):
        return self.records.trainees.named(name).id

    def merges(self, name, into):
        self.records.people.merge(leaving := self.id_of(name), self.id_of(into))
        return leaving

    @property
    def rows(self):
        """Each row's answers. The tallies must agree with the log."""
        rows = {}
        for each in self.records.trainees.all():
            sittings = sittings_of(self.records, each.id)
            log = sorted(answer.skill for sitting in sittings for answer in answers_in(self.records, sitting.id))
            tallied = self.records.progress.skills(each.id, GAME)
            assert sorted(skill for skill, state in tallied.items() for _ in range(state.tries)) == log
            rows[each.label] = " ".join(log)
        return rows


class _InMemory(Database):
    is_saving = True

    def __init__(self, world, contents):
        self.path, self.clock, self.notices = world.folder / "unused", world.clock, []
        self.connection = in_memory(contents)

    def read(self, work):
        return work(self.connection)

    write = read


class World:
    def __init__(self, folder, clock, table):
        self.folder, self.clock, self.table, self.numbers, self.empty = folder, clock, table, count(), in_memory()

    def __call__(self, name=""):
        return Computer(self).named(name) if name else Computer(self)


@pytest.fixture
def computer(tmp_path, clock, table):
    return World(tmp_path, clock, table)


def work(records, trainee_id):
    return {name: value for name, value in all_about(records, trainee_id).items() if name not in ("trainee", "exams")}


# A copied data folder


@pytest.mark.parametrize(("first_name", "shared"), [(NAMELESS, ()), ("Ana", ("s",))])
def test_a_copied_folder_is_two_people_in_any_order(computer, first_name, shared):
    ana = computer(first_name).answers(*shared)
    ben = ana.copied().named("Ben")
    files = [ben.file()]
    ana = ana if first_name == "Ana" else ana.named("Ana")
    files += [ana.answers("a1").file(), ben.answers("b1").file(), ana.answers("a2").file()]
    expected = {"Ana": " ".join(["a1", "a2", *shared]), "Ben": " ".join(["b1", *shared])}
    for order in permutations(files):
        desk = computer()
        desk.imports(*order)
        assert desk.rows == expected, order
    before = dump(desk.records)
    desk.imports(*files)
    assert dump(desk.records) == before


def test_people_told_apart_stay_apart_through_renames_on_either_side(computer):
    ana = computer(NAMELESS).answers("s")
    ben, cy, desk = ana.copied().named("Ben"), ana.copied().named("Cy"), computer()
    desk.imports(ana.named("Ana").answers("a").file(), cy.answers("c").file())
    assert "the same folder as Ana and Cy's" in desk.imports(ben.answers("b").file())
    desk.records.trainees.rename(desk.id_of("Cy"), "Night shift")
    assert desk.imports(ben.named("Robert").answers("b2").file()).endswith("Their name was Ben.")
    desk.imports(cy.answers("c2").file())
    assert desk.rows == {"Ana": "a s", "Night shift": "c c2 s", "Robert": "b b2 s"}
    desk.me = desk.id_of("Robert")
    ben.imports(desk.answers("b3").file())
    assert ben.rows == {"Robert": "b b2 b3 s"}


def test_a_plain_rename_is_one_person_in_any_order(computer):
    ana = computer(NAMELESS)
    files = [ana.answers("1").file(), ana.named("Ana").file(), ana.named("Mrs. Diaz").answers("2").file()]
    for order in permutations(files):
        desk = computer()
        desk.imports(*order)
        assert desk.rows == {"Mrs. Diaz": "1 2"}


def test_a_trainee_who_went_back_to_a_backup_is_still_one_person(computer):
    ana, desk = computer("Ana").answers("1"), computer()
    backup = ana.copied()
    desk.imports(ana.answers("lost").file(), backup.answers("2").file())
    assert desk.rows == {"Ana": "1 2 lost"}


@pytest.mark.parametrize("name", [NAMELESS, "Tom"])
def test_a_copy_of_the_trainers_own_folder_never_takes_their_row(computer, name):
    desk = computer(name).answers("s")
    old = desk.file()
    ana = desk.copied().named("Ana")
    desk.imports(ana.file(), ana.answers("a").file(), old)
    assert desk.rows == {"Ana": "a s", name: "s"}
    assert desk.records.trainees.at_the_computer("").name == name


@pytest.mark.parametrize("imported_meanwhile", [0, 1])
def test_a_restored_backup_still_tells_them_apart(computer, imported_meanwhile):
    ana = computer(NAMELESS).answers("s")
    ben, backup, desk = ana.copied().named("Ben"), computer(), computer()
    backup.imports(ana.named("Ana").answers("a").file(), ben.answers("b").file())
    if imported_meanwhile:
        desk.imports(ben.answers("b2").file())
    desk.restores(backup).restores(backup).imports(ben.answers("b3").file(), ana.answers("a2").file())
    assert desk.rows == {"Ana": "a a2 s", "Ben": "b b2 b3 s" if imported_meanwhile else "b b3 s"}


def test_records_begun_anew_after_damage_still_know_who_is_who(computer, records):
    ana = computer("Ana")
    ben = ana.copied().named("Ben")
    for file in (ana.answers("a").file(), ben.answers("b").file()):
        records.transfer.import_from(file)
    records.database.carry_over((desk := computer()).db)
    desk.imports(ben.file(), ana.file())
    assert desk.rows == {"Ana": "a", "Ben": "b"}


# Merging


def test_a_merge_survives_a_restart_and_undoing_it_gives_each_exactly_their_own(open_records, table, tmp_path):
    desk, homes = open_records("desk"), {name: open_records(name) for name in ("Ana", "Annie")}
    ana, annie = (home.trainees.add(name).id for name, home in homes.items())

    def work_and_send():
        for home, who in zip(homes.values(), (ana, annie), strict=True):
            do_everything(home, who, table)
            home.milestones.reach(who, GAME, who)
            landed = desk.transfer.import_from(home.transfer.export_to(who, tmp_path))
        return landed

    work_and_send()
    desk.people.merge(annie, ana)
    desk.close()
    desk = open_records("desk")
    assert work_and_send().message == "Updated Ana: 3 sessions, 5 answers, 2 rounds, 2 exams. The file is from Annie."
    assert [each.id for each in desk.trainees.all()] == [ana]
    assert (len(desk.exams.results(ana)), desk.milestones.reached(ana, GAME)) == (8, {"lesson", ana, annie})
    desk.people.undo_merge(annie)
    assert [all_about(desk, ana), all_about(desk, annie)] == list(map(all_about, homes.values(), (ana, annie)))
    with pytest.raises(FeltworkError, match="already been undone"):
        desk.people.undo_merge(annie)


def test_work_that_two_merged_rows_share_counts_once_and_goes_back_to_both(computer):
    ana = computer("Ana").answers("s")
    ben, desk = ana.copied().named("Ben"), computer()
    desk.imports(ana.answers("a").file(), ben.answers("b").file())
    assert desk.records.people.work_of(desk.id_of("Ana"), desk.id_of("Ben")) == (3, 0)
    merged = desk.merges("Ana", into="Ben")
    desk.imports(ana.answers("a2").file(), ben.answers("b2").file())
    assert desk.rows == {"Ben": "a a2 b b2 s"}
    desk.records.people.undo_merge(merged)
    assert desk.rows == {"Ana": "a a2 s", "Ben": "b b2 s"}


@pytest.mark.parametrize("first", [0, 1])
def test_merges_in_a_chain_come_through_a_backup_and_are_undone_in_either_order(computer, first):
    people, backup = [computer(name).answers(name) for name in "ABC"], computer()
    backup.imports(*(each.file() for each in people))
    merged = backup.merges("C", into="B"), backup.merges("B", into="A")
    desk = computer().restores(backup)
    desk.imports(people[2].answers("C2").file())
    assert desk.rows == {"A": "A B C C2"}
    desk.records.people.undo_merge(merged[first])
    assert desk.rows == [{"A": "A B", "C": "C C2"}, {"A": "A", "B": "B C C2"}][first]
    desk.records.people.undo_merge(merged[1 - first])
    assert desk.restores(backup).rows == {"A": "A", "B": "B", "C": "C C2"}


def test_a_merged_rows_file_does_not_spoil_the_undoing(computer):
    ana, ben, desk = computer("Ana").answers("a"), computer("Ben").answers("b"), computer()
    desk.imports(ana.file(), ben.file())
    merged, desk.me = desk.merges("Ben", into="Ana"), ana.me
    ana.imports(both := desk.file())
    assert ana.rows == {"Ana": "a b"}
    desk.imports(both, ana.file())
    desk.records.people.undo_merge(merged)
    desk.imports(both, ana.answers("a2").file())
    assert desk.rows == {"Ana": "a a2", "Ben": "b"}


def test_removing_a_merged_row_leaves_nothing_of_either(computer):
    desk, ana, ben = computer(), computer("Ana"), computer("Ben")
    empty = dump(desk.records)
    do_everything(ben.records, ben.me, computer.table)
    desk.imports(ana.file(), ben.file())
    desk.merges("Ben", into="Ana")
    desk.records.trainees.remove(ana.me)
    assert dump(desk.records) == empty


def test_a_merge_that_is_stopped_changes_nothing(records, ana, table):
    def stop(share):
        raise StoppedError

    do_everything(records, ben := records.trainees.add("Ben").id, table)
    before = dump(records)
    with pytest.raises(StoppedError):
        records.people.merge(ben, ana, stop)
    assert dump(records) == before


# The class list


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
    practise(records, "a1", table, right(), right())
    assert records.people.work_of("a1", since=since) == (2, 0)
    records.people.become("a1", "b1", "Ben", since)
    assert all_about(records, "a1") == before
    assert records.progress.skills("b1", GAME)["total/hard"].tries == 2


@pytest.fixture
def trainer(computer):
    desk = computer("Tom")
    return desk, *map(desk.records.trainees.add, ("Ana", "Ben"))


def test_results_land_on_the_listed_row_though_the_trainer_has_renamed_it(computer, trainer):
    desk, ana, _ = trainer
    home = computer(NAMELESS).answers("1").picks(ana).answers("2")
    desk.records.trainees.rename(ana.id, "Mrs. Diaz")
    practise(desk.records, ana.id, computer.table, right("3"))
    desk.imports(home.file())
    assert desk.rows == {"Ben": "", "Mrs. Diaz": "1 2 3", "Tom": ""}


def test_work_sent_before_the_list_came_moves_to_the_listed_row(computer, trainer):
    desk, ana, _ = trainer
    home = computer("annie").answers("1")
    desk.imports(old := home.file())
    assert "first sent as annie has moved" in desk.imports(home.picks(ana).answers("2").file())
    assert desk.imports(old) == "The record of annie was already here, under Ana."
    assert desk.rows == {"Ana": "1 2", "Ben": "", "Tom": ""}


def test_a_wrong_pick_leaves_nothing_on_the_classmate_in_any_order(computer, trainer):
    start, ana, ben = trainer
    home = computer(NAMELESS).answers("b1").picks(ana).answers("b2")
    home.records.milestones.reach(ana.id, GAME, "lesson")
    files = [home.file(), home.picks(ben).answers("b3").file(), computer(NAMELESS).picks(ana).answers("a").file()]
    for order in permutations(files):
        desk = start.copied()
        desk.imports(order[0], order[1])
        backup = desk.copied()
        desk.imports(order[2], *order)
        assert desk.rows == {"Ana": "a", "Ben": "b1 b2 b3", "Tom": ""}
        assert desk.records.milestones.reached(ana.id, GAME) == set()
        assert desk.restores(backup).rows == {"Ana": "a", "Ben": "b1 b2 b3", "Tom": ""}


def test_a_pick_can_be_changed_back(computer, trainer):
    desk, ana, ben = trainer
    home = computer(NAMELESS).answers("1")
    files = [home.picks(each).file() for each in (ana, ben, ana)]
    desk.imports(*files, *files[:2])
    assert desk.rows == {"Ana": "1", "Ben": "", "Tom": ""}


def test_copies_of_the_trainers_folder_take_nothing_from_the_trainer_or_each_other(computer, trainer):
    desk, ana, ben = trainer
    desk.answers("s")
    desk.imports(desk.copied().picks(ana).answers("a").file(), desk.copied().picks(ben).answers("b").file())
    assert desk.rows == {"Ana": "a s", "Ben": "b s", "Tom": "s"}


def test_someone_who_was_told_apart_can_use_their_listed_id_on_a_second_computer(computer):
    ana = computer("Ana")
    ben, desk = ana.copied().named("Ben"), computer()
    desk.imports(ana.answers("a").file(), ben.answers("b").file())
    desk.records.trainees.rename(ana.me, "Mrs. Diaz")
    second = computer(NAMELESS).picks(desk.records.trainees.named("Mrs. Diaz")).answers("b2")
    desk.imports(second.file(), second.picks(desk.records.trainees.named("Ben")).file())
    desk.imports(ben.picks(desk.records.trainees.named("Ben")).answers("b3").file(), ana.answers("a2").file())
    assert desk.rows == {"Ben": "b b2 b3", "Mrs. Diaz": "a a2"}
