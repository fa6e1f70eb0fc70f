"""The commands that move trainees' records in and out."""

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from game import folders
from game.cli.output import Commands, add_command, print_error
from game.rules.errors import FeltworkError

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
    parser = add_command(commands, "import", _import, "add exported records to this computer's", has_json=False)
    parser.add_argument("files", metavar="FILE", nargs="+", type=Path, help="a .feltwork file")


def add_destination(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--to", metavar="FILE", type=Path, default=Path(), help="the file to write, or a folder (default: this folder)"
    )


def destination(options: argparse.Namespace, title: str, suffix: str) -> Path:
    """The file that was asked for, or a new one in the folder that was."""
    from game.tables.text_files import new_path

    chosen: Path = options.to
    return new_path(chosen, title, suffix) if os.path.isdir(chosen) else chosen  # noqa: PTH112 - never raises


@contextmanager
def opened_records() -> Iterator["Records"]:
    """Whatever the window would give a notice about is printed."""
    from game.records.store import Records

    with closing(Records.open(folders.user_folder())) as records:
        try:
            yield records
        finally:
            for notice in records.notices:
                print(notice, file=sys.stderr)


def _export_record(options: argparse.Namespace) -> int:
    from game.records.transfer import SUFFIX

    with opened_records() as records:
        trainee = records.trainees.named(options.trainee)
        path = destination(options, trainee.file_title, SUFFIX)
        records.transfer.write(path, trainee.id)
    print(path)
    return 0


def _export_spreadsheet(options: argparse.Namespace) -> int:
    from game.tables.library import Library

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
    status = 0
    with opened_records() as records:
        for path in options.files:
            try:
                imported = records.transfer.import_from(path)
                if not records.is_saving:
                    raise FeltworkError(f"{path} was not imported, because the records cannot be saved")
                print(imported.message)
            except FeltworkError as error:
                print_error(error, as_json=False)
                status = 1
    return status
