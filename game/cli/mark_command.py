"""`mark`: a trainee's moves, marked as in an audition."""

import argparse
from pathlib import Path

from game.cli.file_commands import each_document
from game.cli.output import Commands, add_command, print_json, print_rows
from game.rules.errors import FeltworkError
from game.rules.money import dollars, in_dollars
from game.rules.words import counted
from game.tables.library import Library
from game.tables.nodes import Document
from game.tables.round_files import read_round
from game.training.dealing.marker import Marker


def add_commands(commands: Commands) -> None:
    mark = add_command(commands, "mark", _mark, "grade the dealer's moves in each round of a round file")
    mark.add_argument("file", metavar="FILE", type=Path)


def _mark(options: argparse.Namespace) -> int:
    library = Library()

    def report(document: Document, number: int) -> None:
        record = read_round(document, library)
        try:
            marker = Marker.of(record)
        except FeltworkError as error:
            raise FeltworkError(f"{options.file}, round {number}: {error}") from None
        if options.json:
            print_json(_data(marker))
        else:
            print(f"Round {number}: {record.title or record.table.name}")
            _print_marking(marker)

    return each_document([options.file], options.json, report)


def _data(marker: Marker) -> dict[str, object]:
    findings = marker.findings
    return {
        "errors": [{"kind": each.kind.value, "move": each.move, "says": each.verdict.says} for each in findings.errors],
        "remarks": [{"move": move, "says": remark.says} for move, remark in findings.remarks],
        "mispaid": in_dollars(findings.mispaid),
        "finished": marker.is_finished,
        "moves": list(map(str, marker.faultless_moves)),
    }


def _print_marking(marker: Marker) -> None:
    findings, moves = marker.findings, marker.progress.moves
    said = [(each.move, each.kind.label, each.verdict.says) for each in findings.errors]
    said += [(move, "Remark", remark.says) for move, remark in findings.remarks]
    print_rows(((f"{move}.", str(moves[move - 1]), *words) for move, *words in sorted(said)), "><<<")
    summary = [counted(len(findings.errors), "error") if findings.errors else "No errors"]
    if findings.mispaid:
        summary.append(f"{dollars(abs(findings.mispaid))} {'overpaid' if findings.mispaid > 0 else 'underpaid'}")
    if not marker.is_finished:
        summary.append("not dealt to its end")
    print(f"  {', '.join(summary)}.")
    print(f"  A perfect dealer: {', '.join(map(str, marker.faultless_moves))}\n")
