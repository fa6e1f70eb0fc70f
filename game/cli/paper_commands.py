"""The commands that make PDFs."""

import argparse
from collections.abc import Callable
from pathlib import Path

from game.cli.output import TABLE_HELP, Commands, add_command
from game.cli.record_commands import TRAINEE_HELP, add_destination, destination, opened_records
from game.rules.errors import FeltworkError
from game.rules.table import Table
from game.tables.library import Library


def add_commands(commands: Commands) -> None:
    parser = commands.add_parser("print", help="make a PDF of a dealer's card, a chart, a pocket card or a report")
    kinds = parser.add_subparsers(title="what to print", metavar="WHAT", required=True)
    for kind, run, summary in (
        ("card", _print_card, "a table's procedure, limits and pays on one page"),
        ("chart", _print_chart, "a table's strategy charts"),
        ("strategy", _print_strategy, "a table's short rules, as a pocket card"),
    ):
        parser = add_command(kinds, kind, run, summary, has_json=False)
        parser.add_argument("table", metavar="TABLE", help=TABLE_HELP)
        add_destination(parser)
    parser = add_command(kinds, "report", _print_report, "the report of a trainee's exam", has_json=False)
    parser.add_argument("trainee", metavar="TRAINEE", help=TRAINEE_HELP)
    parser.add_argument("--exam", metavar="N", type=int, help="which, counting from their first (default: the latest)")
    add_destination(parser)


def _print_card(options: argparse.Namespace) -> int:
    from game.printing.dealer_card import write_dealer_card

    return _print_table(options, "dealer card", write_dealer_card)


def _print_chart(options: argparse.Namespace) -> int:
    from game.printing.chart import write_chart

    return _print_table(options, "chart", write_chart)


def _print_strategy(options: argparse.Namespace) -> int:
    from game.printing.pocket_card import write_pocket_card

    return _print_table(options, "pocket card", write_pocket_card)


def _print_table(options: argparse.Namespace, what: str, write: Callable[[Path, Table], None]) -> int:
    table = Library().table(options.table)
    path = destination(options, f"{what} {table.name}", ".pdf")
    write(path, table)
    print(path)
    return 0


def _print_report(options: argparse.Namespace) -> int:
    from game.printing.exam_report import write_exam_report

    with opened_records() as records:
        trainee = records.trainees.named(options.trainee)
        results = dict(enumerate(reversed(records.exams.results(trainee.id)), 1))
    if not results:
        raise FeltworkError(f"{trainee.label} has not taken an exam")
    result = results.get(len(results) if options.exam is None else options.exam)
    if result is None:
        taken = "".join(f"\n  {number}  {each.heading.title}: {each.verdict}" for number, each in results.items())
        raise FeltworkError(f"{trainee.label} has no exam {options.exam}; choose from:{taken}")
    path = destination(options, f"report {trainee.file_title} {result.heading.title}", ".pdf")
    write_exam_report(path, trainee, result)
    print(path)
    return 0
