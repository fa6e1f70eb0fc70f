"""The report of one exam, to sign and file."""

from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

from game.printing.pages import (
    BLACK,
    GREY,
    TINT,
    WHITE,
    WIDTH,
    Block,
    Pages,
    column_width,
    side_by_side,
    space,
    stacked,
)
from game.records.exams import WITHHELD, ExamResult
from game.records.trainees import Trainee
from game.rules.games import GAMES
from game.rules.words import capitalised, counted, date_and_time_text
from game.training.stopwatch import minutes_text

_SIZE, _PADDING, _GAP = 10, 1.5, 10
_LONGEST_ERROR, _LONGEST_TITLE = 3500, 120


def write_exam_report(path: Path, trainee: Trainee, result: ExamResult) -> None:
    """Raises FeltworkError."""
    when = _when(result.began)
    pages = Pages("Exam report", result.heading.title, f"{trainee.label} · attempt {result.number} · {when}")
    pages.add(_verdict(pages, result), space(10))
    if result.flags:
        _add_list(pages, "Check before you rely on it" if result.differs else "Not checked", result.flags)
    limit = f" of {minutes_text(result.heading.time_limit)} allowed" if result.heading.time_limit else ", with no limit"
    game = GAMES[result.game].name if result.game in GAMES else result.game
    facts = {
        "Trainee": f"{trainee.name} (#{trainee.tag})",
        "Attempt": f"{result.number}, taken {when}",
        "Table": result.table_name if result.table_name == game else f"{result.table_name} ({game})",
        "Time": minutes_text(result.seconds) + limit,
        "Conditions": capitalised(result.heading.conditions[:_LONGEST_ERROR]),
        "Exam code": result.code and f"{result.code[:12]} (the exam list shows the code of your copy)",
        "Question set": f"{result.heading.fingerprint[:12]} (two reports with this code had the same questions)",
    }
    rows = (pages.row(fact, (90, WIDTH - 90), "<<", _SIZE, [0], _PADDING) for fact in facts.items() if fact[1])
    pages.add(*rows, space(_GAP))
    _add_marks(pages, result)
    _add_earlier(pages, result)
    _add_sections(pages, result)
    errors = [WITHHELD] if result.is_withheld else result.errors or ["None was recorded."]
    *above, last, gap = _table(pages, "Errors", [(error,) for error in errors], (WIDTH,), "<")
    signatures = pages.blanks(("Trainee's signature", "Date", "Trainer's signature", "Date"), (5, 2, 5, 2))
    pages.add(*above, stacked(last, gap, signatures))
    pages.save(path)


def _when(began: float) -> str:
    return date_and_time_text(datetime.fromtimestamp(began))


def _verdict(pages: Pages, result: ExamResult) -> Block:
    if result.abandoned:
        figure, detail = "No score", "It was left before the end, so it is not a pass."
    else:
        figure, detail = result.score_text, f"{result.right} of {result.asked} right."
    if result.marks and result.is_counted:
        detail += f" {sum(each.met for each in result.marks)} of {counted(len(result.marks), 'requirement')} met."

    def draw(x: float, y: float) -> None:
        pages.box(x, y, WIDTH, 66, TINT if result.passed and not result.differs else WHITE, BLACK, 6)
        pages.text(
            result.verdict + (", but flagged" if result.passed and result.differs else ""), x + 16, y + 8, 24, "bold"
        )
        pages.text(f"{detail} Attempt {result.number}.", x + 16, y + 41, _SIZE)
        pages.text(figure, x + WIDTH - 16, y + 14, 28, "bold", "right", GREY if result.abandoned else BLACK)

    return Block(66, draw)


def _add_marks(pages: Pages, result: ExamResult) -> None:
    if not result.is_counted:
        _add_list(pages, "To pass", [result.why_failed])
    elif result.marks:
        rows = [(each.name, each.mark, each.reached, "Met" if each.met else "Missed") for each in result.marks]
        pages.add(*_table(pages, "To pass", rows, (WIDTH - 300, 110, 120, 70), "<<<>", [3]))


def _add_earlier(pages: Pages, result: ExamResult) -> None:
    rows = [(f"Attempt {each.number}", _when(each.began), each.verdict, each.score_text) for each in result.earlier]
    if rows:
        pages.add(*_table(pages, "Earlier attempts", rows, (90, WIDTH - 280, 120, 70), "<<<>"))


def _add_sections(pages: Pages, result: ExamResult) -> None:
    title = "Sections, up to where it stopped" if result.abandoned else "Sections"
    if not result.sections:
        _add_list(pages, title, ["No question was answered."])
        return
    widths = (column_width(2) - 70, 70)
    rows = [
        pages.row((each.title[:_LONGEST_TITLE], f"{each.right} of {each.asked}"), widths, "<>", _SIZE, (), _PADDING)
        for each in result.sections
    ]
    lines = [side_by_side(rows[first : first + 2], 2) for first in range(0, len(rows), 2)]
    pages.add(stacked(pages.heading(title), lines[0]), *lines[1:], space(_GAP))


def _add_list(pages: Pages, title: str, texts: Sequence[str]) -> None:
    pages.add(*_table(pages, title, [(text,) for text in texts], (WIDTH,), "<"))


def _table(
    pages: Pages,
    title: str,
    rows: Sequence[Sequence[str]],
    widths: Sequence[float],
    aligns: str,
    bold: Sequence[int] = (),
) -> list[Block]:
    """Its heading is never left alone at the foot of a page."""
    most = _LONGEST_ERROR if len(widths) == 1 else _LONGEST_TITLE
    blocks = [pages.row([cell[:most] for cell in row], widths, aligns, _SIZE, bold, _PADDING) for row in rows]
    return [stacked(pages.heading(title), blocks[0]), *blocks[1:], space(_GAP)]
