"""Exam files, and the exams that are on hand."""

import hashlib
import re
import secrets
from dataclasses import dataclass
from fractions import Fraction
from math import ceil
from pathlib import Path
from typing import Any, NamedTuple

from game import folders
from game.rules.games import GAMES
from game.rules.job_parts import JobPart
from game.rules.procedure import Procedure
from game.rules.table import SEATS, Table
from game.rules.top_wins import large_lines, limited_lines
from game.rules.words import Labelled, counted
from game.tables import values
from game.tables.documents import only_document
from game.tables.faults import FileError, plain
from game.tables.fields import FORMAT, Fields, tidy_title
from game.tables.file_names import yaml_files
from game.tables.library import EXAMS_FOLDER, Library
from game.tables.nodes import Document, Node
from game.tables.table_files import table_data
from game.tables.yaml_writing import to_yaml

MOST_SECTIONS, MOST_QUESTIONS, MOST_ROUNDS, MOST_MINUTES = 20, 100, 20, 600
MOST_SEED, MOST_MONEY_ERRORS = 999_999_999, 99
LEAST_CATCH_MARK = Fraction(1, 2)
"""Above the third of Catch the error that always agreeing, or always objecting, can get right."""
USUAL_PLAYERS = 2
_KEYS = (
    *("title", "id", "table", "seed", "time_limit", "pass_mark", "rounds_pass_mark", "money_errors", "catch_pass_mark"),
    *("fresh_questions", "traps", "withhold_answers", "chips_only", "hide_amounts", "sections"),
)
_SECTION_KEYS = ("drill", "questions", "rounds", "players")


class Drill(Labelled):
    """The drills, by the names that exam files use."""

    PAY = "pay", "Pay this wager"
    SEAT = "seat", "Settle this seat"
    NAME = "name", "Name the hand"
    RECALL = "recall", "Recall a paytable"
    JACKPOT = "jackpot", "Jackpot prizes"
    TOTALS = "totals", "Totals at a glance"
    DRAW = "draw-or-stand", "Draw or stand"
    OUTCOME = "win-lose-push", "Win, lose or push"
    FLUSH = "flush", "Best flush and qualifier"
    DICE = "dice", "The dice"
    LIMITS = "limits", "The most allowed"
    LEGAL = "legal", "Is it legal?"
    COUNT = "count", "Count this stack"
    CUT = "cut", "Cut this amount"
    ODDS = "odds", "Odds and stakes"
    CATCH = "catch-the-error", "Catch the error"
    STRATEGY = "strategy", "Strategy flash cards"
    CASH = JobPart.CASH.value, JobPart.CASH.label
    CALLS = JobPart.CALLS.value, JobPart.CALLS.label
    TOKES = JobPart.TOKES.value, JobPart.TOKES.label
    MISDEALS = JobPart.MISDEALS.value, JobPart.MISDEALS.label
    CHEATS = JobPart.CHEATS.value, JobPart.CHEATS.label
    LARGE_WINS = JobPart.LARGE_WINS.value, JobPart.LARGE_WINS.label

    @property
    def part(self) -> JobPart | None:
        """The part of the job that it drills, which has the same name."""
        return next((part for part in JobPart if part.value == self.value), None)

    def refusal(self, table: Table) -> str:
        """Why it cannot be asked at this table, if it cannot."""
        if self is Drill.LARGE_WINS and not (large_lines(table) or limited_lines(table)):
            return f"{self.label} cannot be asked: no prize at this table is that large"
        lined = {wager for wager, paytable in table.paytables.items() if paytable.lines_for(table.decks)}
        has, lack = {
            Drill.NAME: (bool(lined), "this table has no paytable"),
            Drill.RECALL: (bool(lined), "this table has no paytable"),
            Drill.JACKPOT: (bool(lined & table.sensors.keys()), "this table has no jackpot"),
            Drill.TOTALS: (table.is_blackjack, "this game has no totals"),
            Drill.DRAW: (table.is_blackjack, "the dealer never draws in this game"),
            Drill.FLUSH: (not table.is_blackjack, "it is for High Card Flush"),
            Drill.ODDS: (
                table.is_blackjack or bool(lined - table.sensors.keys()),
                "no wager at this table is paid at odds",
            ),
            Drill.CALLS: (
                (table.is_blackjack and table.asks(Procedure.SHUFFLE))
                or table.can_play_checks
                or table.can_double_for_less,
                "no call can come up at this table",
            ),
            Drill.DICE: (table.is_dealt_by_dice, "this table is not dealt by the dice"),
        }.get(self, (True, ""))
        return "" if has else f"{self.label} cannot be asked: {lack}"


class Hiding(Labelled):
    """Where an exam's stacks have no figures."""

    NOWHERE = "no", "amounts shown"
    SOME = "some", "amounts hidden in dealt rounds and some questions"
    EVERYWHERE = "yes", "amounts hidden"


@dataclass(frozen=True)
class Section:
    drill: Drill | None
    """None is dealt rounds."""
    count: int
    """Of questions, or of rounds."""
    players: int = USUAL_PLAYERS
    """At the table in dealt rounds."""

    @property
    def title(self) -> str:
        return self.drill.label if self.drill else "Dealt rounds"

    @property
    def size(self) -> str:
        if self.drill:
            return counted(self.count, "question")
        return f"{counted(self.count, 'round')}, {counted(self.players, 'player')}"


@dataclass(frozen=True)
class Exam:
    title: str
    table: Table
    seed: int
    sections: tuple[Section, ...]
    minutes: int
    """The time limit, or 0 for none."""
    pass_mark: Fraction
    chips_only: bool = False
    hiding: Hiding = Hiding.SOME
    rounds_mark: Fraction | None = None
    """The share of the duties in dealt rounds that must be done without an error."""
    money_errors: int | None = None
    """The most that the dealt rounds may have between them."""
    catch_mark: Fraction | None = None
    always_fresh: bool = False
    """Otherwise everyone's first attempt has the same questions. A retake never has."""
    traps: bool = False
    """Whether the payout questions include each of the table's traps."""
    withholds: bool = False
    """Whether only the trainer is told the errors."""
    id: str = ""
    """It stays when the exam is corrected or retitled. If none is given, it comes from the game and the title."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "id", self.id or id_for(self.table.game.id, self.title))

    def has(self, drill: Drill | None) -> bool:
        return any(section.drill is drill for section in self.sections)

    @property
    def questions(self) -> int:
        """A dealt round counts as one."""
        return sum(section.count for section in self.sections)

    @property
    def section_of_each(self) -> list[Section]:
        """Of each question, in order."""
        return [section for section in self.sections for _ in range(section.count)]

    @property
    def pass_mark_text(self) -> str:
        return mark_text(self.pass_mark)

    @property
    def other_marks(self) -> list[str]:
        """What it takes to pass, besides the pass mark."""
        marks = []
        if self.rounds_mark is not None:
            marks.append(f"{mark_text(self.rounds_mark)} of the duties in dealt rounds")
        if self.money_errors is not None:
            most = f"at most {counted(self.money_errors, 'money error')}" if self.money_errors else "no money error"
            marks.append(f"{most} in dealt rounds")
        if self.catch_mark is not None:
            marks.append(f"{mark_text(self.catch_mark)} in {Drill.CATCH.label}")
        return marks

    @property
    def terms(self) -> str:
        time = counted(self.minutes, "minute") if self.minutes else "no time limit"
        return f"{counted(self.questions, 'question')}, {time}, passing score {self.pass_mark_text}"

    @property
    def to_pass(self) -> str:
        """What the pass mark comes to. On a short exam it may leave no room for the errors that other marks allow."""
        right = ceil(self.pass_mark * self.questions)
        rounds = " (a round is one question, right if it has no error)" if self.has(None) else ""
        return f"{'all' if right == self.questions else 'at least'} {right} must be right{rounds}"

    @property
    def conditions(self) -> str:
        paying = "chips only" if self.chips_only else "chips or typing"
        return f"{paying}, {self.hiding.label}{', answers withheld' if self.withholds else ''}"

    @property
    def chosen_conditions(self) -> dict[str, bool]:
        """As a file holds them. The usual ones are left out, so that a release without these keys can read it."""
        chosen = {"chips_only": True} if self.chips_only else {}
        if self.hiding is not Hiding.SOME:
            chosen["hide_amounts"] = self.hiding is Hiding.EVERYWHERE
        return chosen


class ExamEntry(NamedTuple):
    exam: Exam
    path: Path
    """Its file. For one in a class pack, the pack's path and then its number there."""
    shipped: bool
    class_name: str = ""

    @property
    def is_own(self) -> bool:
        return not (self.shipped or self.class_name)


def mark_text(mark: Fraction) -> str:
    return f"{float(mark * 100):g}%"


def id_for(game: str, title: str) -> str:
    """The id of an exam whose file gives none, and of a result from before exams had ids."""
    return hashlib.sha256(f"{game}/{title}".encode("utf-8", "replace")).hexdigest()[:12]


def new_id() -> str:
    return secrets.token_hex(6)


def read_exam(document: Document, library: Library) -> Exam:
    """Raises FileError."""
    top = Fields.of(document, "an exam", _KEYS)
    top.require("table", "sections")
    title, table = top.title("title"), library.table_in(top)
    seed = top.need("seed", values.between(0, MOST_SEED))
    minutes = top.get_or("time_limit", _minutes, 0)
    pass_mark = top.need("pass_mark", values.percentage)
    conditions = top.get_or("chips_only", values.yes_or_no, False), top.get_or("hide_amounts", _hiding, Hiding.SOME)
    nodes = top.items("sections")
    if "sections" in top and not 1 <= len(nodes) <= MOST_SECTIONS:
        top.fault("sections", f"an exam has 1 to {MOST_SECTIONS} sections, not {len(nodes)}")
    sections = tuple(_section(document, node, table) for node in nodes[:MOST_SECTIONS])
    chosen: dict[str, Any] = {
        "rounds_mark": top.get("rounds_pass_mark", values.percentage),
        "money_errors": top.get("money_errors", values.between(0, MOST_MONEY_ERRORS)),
        "catch_mark": top.get("catch_pass_mark", _catch_mark),
        "always_fresh": top.get_or("fresh_questions", _always_fresh, False),
        "traps": top.get_or("traps", values.yes_or_no, False),
        "withholds": top.get_or("withhold_answers", values.yes_or_no, False),
        "id": top.title("id"),
    }
    if not document.faults:
        _check_sections_needed(top, sections, chosen["traps"])
    document.check()
    assert table is not None
    assert seed is not None
    assert pass_mark is not None
    title = title or tidy_title(f"{table.name} exam")
    return Exam(title, table, seed, sections, minutes, pass_mark, *conditions, **chosen)


def exam_data(exam: Exam) -> dict[str, Any]:
    """An exam as its file holds it. The table is written out in place, so that the file can be sent by itself."""
    title = tidy_title(exam.title)
    chosen = {
        "rounds_pass_mark": None if exam.rounds_mark is None else mark_text(exam.rounds_mark),
        "money_errors": exam.money_errors,
        "catch_pass_mark": None if exam.catch_mark is None else mark_text(exam.catch_mark),
        "fresh_questions": "always" if exam.always_fresh else None,
        "traps": exam.traps or None,
        "withhold_answers": exam.withholds or None,
    }
    return {
        "title": title,
        **({} if exam.id == id_for(exam.table.game.id, title) else {"id": exam.id}),
        "seed": exam.seed,
        "time_limit": counted(exam.minutes, "minute") if exam.minutes else "none",
        "pass_mark": exam.pass_mark_text,
        **{key: value for key, value in chosen.items() if value is not None},
        **exam.chosen_conditions,
        "sections": [
            {"drill": each.drill.value, "questions": each.count}
            if each.drill
            else {"rounds": each.count, "players": each.players}
            for each in exam.sections
        ],
        "table": table_data(exam.table),
    }


def exam_text(exam: Exam) -> str:
    return to_yaml({"format": FORMAT, **exam_data(exam)})


def exams_on_hand(library: Library, trainee_id: str = "") -> tuple[list[ExamEntry], dict[Path, FileError]]:
    """The classes' exams, the user's and the shipped ones, and what is wrong with each file that cannot be read.

    The trainee's own class comes first. The newest class pack that has an exam hides every other copy of it.
    """
    entries, problems = [], {}
    for shipped, folder in ((False, library.home), (True, folders.CONFIG)):
        for path in yaml_files(folder / EXAMS_FOLDER):
            try:
                entries.append(ExamEntry(read_exam(only_document(path, "exam"), library), path, shipped))
            except FileError as error:
                problems[path] = error
    entries.sort(key=lambda entry: (entry.shipped, list(GAMES).index(entry.exam.table.game.id)))
    packed: dict[str, ExamEntry] = {}
    theirs: list[str] = []
    for pack in library.packs:
        for number, document in enumerate(pack.exam_documents(), 1):
            try:
                exam = read_exam(document, library)
            except FileError as error:
                problems[pack.path] = error
                continue
            packed.setdefault(exam.id, ExamEntry(exam, pack.path / str(number), False, pack.heading.name))
            if trainee_id in dict(pack.people):
                theirs.append(exam.id)
    first = [packed[each] for each in dict.fromkeys([*theirs, *packed])]
    return first + [entry for entry in entries if entry.exam.id not in packed], problems


def _minutes(text: str) -> int:
    if text.lower() in ("none", "no", "unlimited"):
        return 0
    match = re.fullmatch(r"(\d{1,9})[\s_-]*(m|mins?|minutes?|h|hours?)?", text, re.IGNORECASE | re.ASCII)
    if not match:
        raise ValueError(f"'{text}' is not a time limit; write it like 20 minutes, or none")
    minutes = values.whole_number(match[1]) * (60 if (match[2] or "").lower().startswith("h") else 1)
    if not 1 <= minutes <= MOST_MINUTES:
        raise ValueError(f"'{text}' is not from 1 to {MOST_MINUTES} minutes; write none for no limit")
    return minutes


def _hiding(text: str) -> Hiding:
    if plain(text) == Hiding.SOME:
        return Hiding.SOME
    try:
        return Hiding.EVERYWHERE if values.yes_or_no(text) else Hiding.NOWHERE
    except ValueError:
        raise ValueError(f"'{text}' is not allowed; choose from yes, no, some") from None


def _catch_mark(text: str) -> Fraction:
    if (mark := values.percentage(text)) < LEAST_CATCH_MARK:
        raise ValueError(f"'{text}' is too easy to reach by guessing; make it {mark_text(LEAST_CATCH_MARK)} or more")
    return mark


def _check_sections_needed(top: Fields, sections: tuple[Section, ...], traps: bool) -> None:
    needs = {"rounds_pass_mark": None, "money_errors": None, "catch_pass_mark": Drill.CATCH}
    for key, drill in (needs | ({"traps": Drill.PAY} if traps else {})).items():
        if key in top and all(section.drill is not drill for section in sections):
            top.fault(key, f"{key} needs a section of {drill.label if drill else 'dealt rounds'}; add one")


_always_fresh = values.one_of({"always": True, "retakes": False}, "a choice")
_drill = values.one_of({drill.value: drill for drill in Drill}, "a drill")


def _section(document: Document, node: Node, table: Table | None) -> Section:
    fields = Fields(document, node, "a section", _SECTION_KEYS)
    if fields.was_meant("rounds"):
        for key in filter(fields.__contains__, ("drill", "questions")):
            fields.fault(key, f"a section of dealt rounds has no {key}; make the drill a section of its own")
        rounds = fields.get_or("rounds", values.between(1, MOST_ROUNDS), 1)
        return Section(None, rounds, fields.get_or("players", values.between(1, SEATS), USUAL_PLAYERS))
    drill = fields.need("drill", _drill)
    if "players" in fields:
        fields.fault("players", "players is only for a section of dealt rounds")
    if drill and table and (refusal := drill.refusal(table)):
        fields.fault("drill", refusal)
    return Section(drill, fields.need("questions", values.between(1, MOST_QUESTIONS)) or 1)
