"""A class's gradebook for one exam, on one page."""

from datetime import date, datetime
from pathlib import Path

from game.printing.pages import GREY, WIDTH, Block, Pages, space, stacked
from game.records.gradebook import ExamStatus, Gradebook, GradebookRow
from game.rules.words import date_text

_HEADINGS = ("Trainee", "Result", "Score", "Attempt", "Taken on", "Other attempts", "Notes")
_SHARES = (0.225, 0.165, 0.07, 0.08, 0.125, 0.265, 0.07)
_SIZES = (10, 9, 8, 7, 6.5)
"""The largest at which all of it fits the page is used."""
_LONGEST_NOTE = 400


def write_gradebook(path: Path, book: Gradebook, class_name: str, today: date) -> None:
    """A class too large for one page in small type goes on to more, in the usual type. Raises FeltworkError."""
    detail = " · ".join(filter(None, [class_name, book.terms, f"printed {date_text(today)}"]))
    pages = Pages("Gradebook", book.title, detail)
    pages.add(pages.paragraph(book.summary, 13, face="bold"), space(6))
    size = next((size for size in _SIZES if stacked(*_blocks(pages, book, size)).height <= pages.room), _SIZES[1])
    heading, *rest = _blocks(pages, book, size)
    pages.add(heading)
    for place, block in enumerate(rest):
        if block.height > pages.room and place < len(book.rows):
            pages.turn()
            pages.add(heading)
        pages.add(block)
    pages.save(path)


def _blocks(pages: Pages, book: Gradebook, size: float) -> list[Block]:
    """The heading, a row for each trainee, and the notes. Trainees with the same note share its number."""
    notes = list(dict.fromkeys(note for row in book.rows for note in _notes(row)))
    widths, padding = [share * WIDTH for share in _SHARES], size - 6

    def line(row: GradebookRow) -> Block:
        result = row.deciding
        figures = (
            (result.score_text, row.attempt_text, date_text(datetime.fromtimestamp(result.began))) if result else None
        )
        numbers = ", ".join(str(number) for number, note in enumerate(notes, 1) if note in _notes(row))
        cells = row.trainee.label, row.verdict, *(figures or ("", "", "")), row.others_text, numbers
        return pages.row(cells, widths, "<" * len(cells), size, [1] if row.status is ExamStatus.PASSED else [], padding)

    return [
        pages.row(_HEADINGS, widths, "<" * len(_HEADINGS), size - 1, range(len(_HEADINGS))),
        *map(line, book.rows),
        space(size),
        *(pages.entry(f"{number}.", note[:_LONGEST_NOTE], size - 1, WIDTH) for number, note in enumerate(notes, 1)),
        pages.paragraph(
            "Each row shows a pass if there is one, or else the last finished attempt.", size - 1, ink=GREY
        ),
        pages.blanks(("Trainer's signature", "Date"), (3, 1)),
    ]


def _notes(row: GradebookRow) -> list[str]:
    return list(filter(None, [row.shortfall, *row.flags]))
