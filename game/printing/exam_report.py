"""The report of one exam, to sign and file."""

from datetime import datetime
from pathlib import Path

from game.printing.pages import BLACK, GREY, TINT, WHITE, WIDTH, Block, Pages, space, stacked
from game.records.exams import ExamResult, SectionScore
from game.records.trainees import Trainee
from game.rules.games import GAMES
from game.rules.words import capitalised, score_percent
from game.training.stopwatch import minutes_text

_SIZE = 10.5
_LONGEST_ERROR = 600
_SECTION_WIDTHS = (WIDTH - 210, 70, 70, 70)


def write_exam_report(path: Path, trainee: Trainee, result: ExamResult) -> None:
    """Raises FeltworkError."""
    began = datetime.fromtimestamp(result.began)
    when = f"{began:%B} {began.day}, {began:%Y at %H:%M}"
    pages = Pages("Exam report", result.heading.title, f"{trainee.label} · {when}")
    pages.add(_verdict(pages, result), space(12))
    limit = f" of {minutes_text(result.heading.time_limit)} allowed" if result.heading.time_limit else ", with no limit"
    facts = {
        "Trainee": f"{trainee.name} (#{trainee.tag})",
        "Taken": when,
        "Game": GAMES[result.game].name if result.game in GAMES else result.game,
        "Table": result.table_name,
        "Time": minutes_text(result.seconds) + limit,
        "Conditions": capitalised(result.heading.conditions[:_LONGEST_ERROR]),
        "Question set": f"{result.heading.fingerprint[:12]} (the same for all who were set these questions)",
    }
    pages.add(
        *(pages.row(fact, (90, WIDTH - 90), "<<", _SIZE, bold=[0]) for fact in facts.items() if fact[1]), space(16)
    )
    _add_sections(pages, result)
    _add_errors(pages, result)
    signers = ("Trainee's signature", "Trainer's signature")
    pages.add(stacked(space(10), *(pages.blanks((signer, "Date"), (3, 1)) for signer in signers)))
    pages.save(path)


def _verdict(pages: Pages, result: ExamResult) -> Block:
    mark = f"The pass mark is {result.heading.pass_mark:g}%."
    if result.abandoned:
        figure, detail = "No score", f"It was left before the end, so it is not a pass. {mark}"
    else:
        figure, detail = result.score_text, f"{result.right} of {result.asked} right. {mark}"

    def draw(x: float, y: float) -> None:
        pages.box(x, y, WIDTH, 66, TINT if result.passed else WHITE, BLACK, 6)
        pages.text(result.verdict, x + 16, y + 8, 24, "bold")
        pages.text(detail, x + 16, y + 41, _SIZE)
        pages.text(figure, x + WIDTH - 16, y + 14, 28, "bold", "right", GREY if result.abandoned else BLACK)

    return Block(66, draw)


def _add_sections(pages: Pages, result: ExamResult) -> None:
    def row(section: SectionScore, bold: range = range(0)) -> Block:
        share = score_percent(section.right / section.asked) if section.asked else "–"
        cells = section.title[:_LONGEST_ERROR], str(section.right), str(section.asked), share
        return pages.row(cells, _SECTION_WIDTHS, "<>>>", _SIZE, bold)

    pages.add(pages.heading("Sections, as far as it went" if result.abandoned else "Sections"))
    if not result.sections:
        pages.add(space(3), pages.paragraph("No question was answered.", _SIZE), space(16))
        return
    pages.add(pages.row(("", "Right", "Asked", "Share"), _SECTION_WIDTHS, "<>>>", 9))
    pages.add(*map(row, result.sections), row(SectionScore("All", result.right, result.asked), range(4)), space(16))


def _add_errors(pages: Pages, result: ExamResult) -> None:
    rows = [pages.row((error[:_LONGEST_ERROR],), (WIDTH,), "<", 10) for error in result.errors] or [
        stacked(space(3), pages.paragraph("None was recorded.", _SIZE))
    ]
    pages.add(stacked(pages.heading("Errors"), rows[0]), *rows[1:])
