"""The home screen's row for a trainee's class: where they stand, and what to do next."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from game.records.exams import ExamResult
from game.rules.table import Table
from game.tables.classes import trainers_classes
from game.tables.exam_files import ExamEntry, exams_on_hand
from game.tables.pack_files import Pack
from game.tables.pack_opening import exams_of, put_in_use
from game.training.exams.comparing import exam_code
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import Action, button, button_width
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Choice, Picker
from game.ui.screens.packs.opening import is_listed, own_ids, pick_name


class _Step(NamedTuple):
    label: str
    action: Action
    key: str
    is_next: bool = False


class ClassStrip(NamedTuple):
    title: str
    words: str
    steps: Sequence[_Step]

    def draw(self, frame: Frame, box: Box) -> None:
        frame.plate(box, theme.PANEL, 12, theme.LINE)
        widths = [button_width(frame, step.label, step.key) + 8 for step in self.steps]
        buttons, words = box.inset(16, 5).cut_right(sum(widths) + 8 * len(widths), 12)
        title, standing = words.rows(2)
        frame.text(self.title, title, 16, theme.ACCENT, "semibold")
        frame.text(self.words, standing, 14)
        for cell, step in zip(buttons.moved(8, 0).centred(buttons.w, 38).columns(widths, 8), self.steps, strict=True):
            button(frame, cell, step.label, step.action, step.key, style="primary" if step.is_next else "plain")


def class_strip(app: Shell) -> ClassStrip | None:
    """For the newest class that the trainee is in. Failing that, it asks them to pick a name from a pack's list."""
    library, packs = app.library, app.library.packs
    if pack := next((each for each in packs if is_listed(app, each)), None):
        others = _Step("Not you?", partial(_pick_from, app, packs), "n")
        return _strip(app, pack.heading.name, [exam.id for exam in exams_of(pack)[0]], pack.room_tables, others)
    for taught in trainers_classes(library):
        if taught.heading.version and not own_ids(app).isdisjoint(taught.trainees):
            tables = [each.table for key in reversed(taught.tables) for each in library.tables if each.key == key]
            others = _Step("Not you?", partial(app.routes.trainees, app), "n")
            return _strip(app, taught.name, taught.exams, {table.game.id: table for table in tables}, others)
    if not packs:
        return None
    pick = _Step("Pick my name", partial(_pick_from, app, packs), "n", is_next=True)
    title = ", ".join(pack.heading.name for pack in packs)
    if app.trainee.is_listed:
        send = _Step("Send my results", partial(app.routes.send_results, app), "s")
        words = "The class list has changed. Pick your name again, or ask your trainer if it is not there."
        return ClassStrip(title, words, [pick, send])
    return ClassStrip(title, "Pick your name from the class list, so that your results reach your trainer.", [pick])


def _strip(app: Shell, name: str, exam_ids: Sequence[str], tables: Mapping[str, Table], others: _Step) -> ClassStrip:
    on_hand = {entry.exam.id: entry for entry in reversed(exams_on_hand(app.library)[0])}
    exams = [on_hand[each] for each in exam_ids if each in on_hand]
    results = app.records.exams.results(app.trainee.id)
    taken = {each.exam.id: [result for result in results if result.exam_id == each.exam.id] for each in exams}
    left = [each for each in exams if not any(result.passed for result in taken[each.exam.id])]
    steps = [others]
    if any(app.table(game) != table for game, table in tables.items()):
        steps.append(_Step("Use the class's table", partial(_use_tables, app, tables), "u"))
    if exams:
        coming = (left or exams)[0]
        label = "Retake the exam" if taken[coming.exam.id] else "Take the exam"
        steps.append(_Step(label, partial(app.routes.exams, app, coming.path), "x", is_next=bool(left)))
    steps.append(_Step("Send my results", partial(app.routes.send_results, app), "s", bool(exams) and not left))
    return ClassStrip(f"{name} · {app.trainee.label}", _standing(exams, left, taken), steps)


def _standing(exams: Sequence[ExamEntry], left: Sequence[ExamEntry], taken: Mapping[str, list[ExamResult]]) -> str:
    if not exams:
        return "Your class has no exam yet. Practice below, and send your results when your trainer asks."
    if not left:
        changed = [
            each.exam.title
            for each in exams
            if not any(result.passed and result.code in ("", exam_code(each.exam)) for result in taken[each.exam.id])
        ]
        if changed:
            return f"You passed “{changed[0]}” before it was changed. Ask your trainer whether to retake it."
        passed = f"“{exams[0].exam.title}”" if len(exams) == 1 else f"all {len(exams)} exams"
        return f"{theme.TICK} You passed {passed}. Send your results to your trainer, if you have not yet."
    exam = left[0].exam
    so_far = f"{len(exams) - len(left)} of {len(exams)} exams passed. " if len(exams) > 1 else ""
    if last := next(iter(taken[exam.id]), None):
        return f"{so_far}“{exam.title}”: {last.verdict.lower()} on attempt {last.number}. Practice, then retake it."
    return f"{so_far}Practice {exam.table.game.name} below, take “{exam.title}”, then send your results."


def _pick_from(app: Shell, packs: Sequence[Pack]) -> None:
    if len(packs) == 1:
        pick_name(app, packs[0])
        return
    choices = [Choice(pack, pack.heading.name, f"Class pack {pack.heading.edition}") for pack in packs]
    app.push(Picker(app, "Which class are you in?", choices, None, partial(pick_name, app)))


def _use_tables(app: Shell, tables: Mapping[str, Table]) -> None:
    put_in_use(app.library, tables, app.settings.tables)
    app.screen.uncovered()
