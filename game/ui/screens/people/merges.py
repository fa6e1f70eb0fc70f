"""Merging two rows of the class, and undoing it."""

from functools import partial

from game.records.people import Merge
from game.records.store import Records
from game.records.trainees import Trainee, tag_of
from game.records.watching import Watch
from game.rules.errors import FeltworkError
from game.tables.classes import trainers_classes
from game.training.scheduling import day_of
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Choice, Message, Picker
from game.ui.screens.people.base import day_text
from game.ui.screens.records_work import Working


def ask_to_merge(app: Shell, trainee: Trainee) -> None:
    """Those with a name like theirs come first."""
    records = app.records
    words = set(trainee.name.casefold().split())
    others = [each for each in records.trainees.all_but_unused() if each.id != trainee.id]
    if not others:
        raise FeltworkError("There is no other trainee to merge with.")
    others.sort(key=lambda each: not words & set(each.name.casefold().split()))
    choices = [Choice(each, each.label, records.people.work_of(each.id).in_words) for each in others]
    picker = Picker(app, f"Merge {trainee.label} with whom?", choices, None, partial(_choose_name, app, trainee))
    app.routes.with_pin(app, partial(app.push, picker))


def _choose_name(app: Shell, *pair: Trainee) -> None:
    """A name from a class list is kept before one that was typed, and then that of whoever has done more."""
    listed = {each for taught in trainers_classes(app.library) for each in taught.trainees}

    def claim(trainee: Trainee) -> tuple[bool, bool, int]:
        return not trainee.is_nameless, trainee.id in listed, app.records.people.work_of(trainee.id).answers

    kept, leaving = sorted(pair, key=claim, reverse=True)
    _preview(app, leaving, kept)


def _preview(app: Shell, leaving: Trainee, kept: Trainee) -> None:
    def merge(records: Records, watch: Watch) -> Trainee:
        return records.people.merge(leaving.id, kept.id, watch)

    def done(merged: Trainee) -> None:
        app.notify(f"{leaving.label} is merged into {merged.label}.")

    work_of = app.records.people.work_of
    theirs, ours, both = work_of(leaving.id), work_of(kept.id), work_of(leaving.id, kept.id)
    is_shared = both.answers < theirs.answers + ours.answers or both.exams < theirs.exams + ours.exams
    text = (
        f"{leaving.label} has {theirs.in_words}.\n{kept.label} has {ours.in_words}.\n\n"
        f"They become one row, named {kept.name}, with {both.in_words}. "
        f"{'Work that is in both counts once. ' * is_shared}Later results from either one go to this row.\n\n"
        "You can undo the merge on this trainee's page."
    )
    swap = ("Keep the other name", partial(_preview, app, kept, leaving), "k")
    begin = ("Merge", lambda: app.push(Working(app, "Merging…", merge, done)), "return")
    app.push(Message(app, "Merge these two?", text, *[swap] * (leaving.name != kept.name), begin))


def ask_to_undo_merge(app: Shell, trainee: Trainee) -> None:
    merges, today = app.records.people.merged_into(trainee.id), app.records.progress.today
    if not merges:
        raise FeltworkError(f"Nobody has been merged into {trainee.label}.")
    choices = [
        Choice(each, f"{each.name} #{tag_of(each.id)}", f"Merged on {day_text(day_of(each.at), today)}")
        for each in merges
    ]
    preview = partial(_preview_undoing, app, trainee)
    picker = Picker(app, "Who gets their own row back?", choices, None, preview)
    app.routes.with_pin(app, partial(app.push, picker) if merges[1:] else partial(preview, merges[0]))


def _preview_undoing(app: Shell, kept: Trainee, merge: Merge) -> None:
    def undo(records: Records, watch: Watch) -> Trainee:
        return records.people.undo_merge(merge.id, watch)

    def done(back: Trainee) -> None:
        app.notify(f"{back.label} has their own row again.")

    work_of = app.records.people.work_of
    text = (
        f"{merge.name} gets their own row back, with {work_of(merge.id).in_words}. That includes everything "
        f"imported for them since the merge.\n\n{kept.label} keeps {work_of(kept.id, without=merge.id).in_words}."
    )
    begin = ("Undo the merge", lambda: app.push(Working(app, "Undoing the merge…", undo, done)), "return")
    app.push(Message(app, "Undo this merge?", text, begin))
