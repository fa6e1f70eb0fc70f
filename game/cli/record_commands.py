"""The commands that move trainees' records in and out."""

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from game import folders
from game.cli.output import Commands, add_command
from game.rules.errors import FeltworkError
from game.tables.library import Library
from game.tables.pack_files import is_pack
from game.tables.text_files import new_path

if TYPE_CHECKING:
    from game.records.store import Records

TRAINEE_HELP = 'a trainee\'s name, with the code where two share it, as in "Ana #3F2A"'
_SPREADSHEETS = {
    "attempts": "save every answer as CSV",
    "results": "save exam results as CSV",
    "progress": "save each skill's level and next review as CSV",
}


def add_commands(commands: Commands) -> None:
    parser = commands.add_parser(
        "export", help="save a trainee's record, or a spreadsheet of answers, results or progress"
    )
    kinds = parser.add_subparsers(title="what to export", metavar="WHAT", dest="kind", required=True)
    record = add_command(kinds, "record", _export_record, "save a record to import elsewhere", has_json=False)
    record.add_argument("trainee", metavar="TRAINEE", help=TRAINEE_HELP)
    add_destination(record)
    for kind, summary in _SPREADSHEETS.items():
        sheet = add_command(kinds, kind, _export_spreadsheet, summary, has_json=False)
        sheet.add_argument("trainee", metavar="TRAINEE", nargs="?", help=f"{TRAINEE_HELP} (default: everyone)")
        add_destination(sheet)
    parser = add_command(commands, "import", _import, "add trainees' records, or open a class pack", has_json=False)
    parser.add_argument(
        "files",
        metavar="FILE",
        nargs="+",
        type=Path,
        help="a .feltwork file, a zip file or folder of them, or a .feltpack",
    )


def add_destination(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--to", metavar="FILE", default=".", help="the file to write, or a folder such as reports/ (default: this one)"
    )


def destination(options: argparse.Namespace, title: str, suffix: str) -> Path:
    """The file that was asked for, or a new one in the folder that was. A closing slash means a folder, new or not."""

    chosen: str = options.to
    if os.name == "nt" and chosen.endswith('"'):  # cmd.exe reads the end of "my reports\\" as a quotation mark.
        chosen = chosen[:-1] + os.sep
    is_folder = os.path.basename(chosen) in ("", ".", "..") or os.path.isdir(chosen)  # noqa: PTH112, PTH119
    return new_path(Path(chosen), title, suffix) if is_folder else Path(chosen)


@contextmanager
def opened_records() -> Iterator["Records"]:
    """Whatever the window would give a notice about is printed."""
    from game.records.store import Records

    with closing(Records.open(folders.user_folder(), keeps_trying=False)) as records:
        try:
            yield records
        finally:
            for notice in records.notices:
                print(notice, file=sys.stderr)


def _export_record(options: argparse.Namespace) -> int:
    from game.records.record_sources import SUFFIX

    with opened_records() as records:
        trainee = records.trainees.named(options.trainee)
        path = destination(options, trainee.file_title, SUFFIX)
        records.transfer.write(path, trainee.id)
    print(path)
    return 0


def _export_spreadsheet(options: argparse.Namespace) -> int:

    with opened_records() as records:
        trainee = None if options.trainee is None else records.trainees.named(options.trainee)
        path = destination(options, f"{options.kind} {trainee.file_title if trainee else 'class'}", ".csv")
        sheets, whose = records.spreadsheets, trainee.id if trainee else ""
        if options.kind == "progress":
            sheets.write_progress([entry.table for entry in Library().tables], path, whose)
        else:
            (sheets.write_attempts if options.kind == "attempts" else sheets.write_exam_results)(path, whose)
    print(path)
    return 0


def _import(options: argparse.Namespace) -> int:
    """A bad file does not hold up the others."""
    from game.cli.pack_commands import import_pack
    from game.records.importing import ONLY_CLUTTER, Importer, ImportOutcome, OutcomeKind
    from game.records.record_sources import expanded
    from game.ui.settings import chosen_trainee

    outcomes: list[ImportOutcome] = []

    def tell(outcome: ImportOutcome) -> None:
        outcomes.append(outcome)
        label = "Flagged: " * (outcome.kind is OutcomeKind.FLAG)
        print(label + outcome.text, file=sys.stderr if outcome.kind is OutcomeKind.REFUSED else sys.stdout)

    importer = Importer(chosen_trainee(folders.user_folder()), tell)
    for path in options.files:
        try:
            importer.waiting += expanded(path)
        except FeltworkError as error:
            tell(ImportOutcome(OutcomeKind.REFUSED, str(error)))
    packs = list(filter(is_pack, importer.waiting))
    with opened_records() as records:
        for path in packs:
            importer.waiting.remove(path)
            try:
                print(import_pack(path, records))
            except FeltworkError as error:
                tell(ImportOutcome(OutcomeKind.REFUSED, str(error)))
        importer.run(records)
    if not (outcomes or packs):
        print(ONLY_CLUTTER)
    return int(any(outcome.kind is OutcomeKind.REFUSED for outcome in outcomes))
