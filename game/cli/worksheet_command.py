"""`worksheet`: payout questions with their answers."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from game.cli.output import TABLE_HELP, Commands, add_command, print_json, print_rows
from game.rules.cards import written
from game.rules.errors import FeltworkError
from game.rules.explanations import sum_of, why
from game.rules.money import dollars, in_dollars
from game.rules.table import Table
from game.tables.library import Library
from game.tables.round_files import round_data
from game.training.seeds import seed_or_new

if TYPE_CHECKING:
    from game.training.drills.worksheet import WorksheetQuestion


def add_commands(commands: Commands) -> None:
    parser = add_command(commands, "worksheet", _worksheet, "make payout questions for a table, with an answer key")
    parser.add_argument("table", metavar="TABLE", help=TABLE_HELP)
    parser.add_argument("--questions", metavar="N", type=int, default=20, help="how many (default 20)")
    parser.add_argument("--seed", metavar="S", type=int, help="repeat the same questions")
    parser.add_argument("--pdf", metavar="FILE", type=Path, help="write them with drawn cards, ready to print")
    parser.add_argument("--key", metavar="FILE", type=Path, help="with --pdf, put the answer key in a file of its own")


def _worksheet(options: argparse.Namespace) -> int:
    from game.training.drills.worksheet import payout_questions

    if options.key and (not options.pdf or options.key.resolve() == options.pdf.resolve()):
        raise FeltworkError("--key needs --pdf too, with another file's name")
    table = Library().table(options.table)
    seed = seed_or_new(options.seed)
    if options.pdf:
        from game.printing.worksheet import write_worksheet

        write_worksheet(options.pdf, table, options.questions, seed, options.key)
    if options.json:
        for question in payout_questions(table, options.questions, seed):
            _print_as_json(question)
    elif options.pdf:
        print(f"Wrote {' and '.join(str(path) for path in (options.pdf, options.key) if path)}, with seed {seed}.")
    else:
        _print_for_people(table, payout_questions(table, options.questions, seed), seed)
    return 0


def _print_as_json(question: "WorksheetQuestion") -> None:
    print_json(
        {
            "round": round_data(question.record),
            "seat": question.seat,
            "wager": question.settlement.wager,
            "line": question.line,
            "pay": in_dollars(question.pay),
            "net": in_dollars(question.settlement.net),
        }
    )


def _print_for_people(table: Table, questions: "list[WorksheetQuestion]", seed: int) -> None:
    print(f"{table.name}, seed {seed}. What does each wager pay? Give the winnings only, without the stake.")
    print(f"Round down to {dollars(table.smallest_chip)}.")
    if table.jackpots:
        print("Give a jackpot prize in full: take nothing off, and do not round it.")
    for wager, paytable in table.paytables.items():
        print(f"  {table.title(wager)}: {paytable.label}")
    print()
    print_rows([("", "Wager", "Stake", "Player", "Dealer", ""), *map(_row, enumerate(questions, 1))], "><><<<")
    print("\nAnswers")
    answers = (
        (f"{number}.", dollars(each.pay), f"{why(table, each.settlement)} {sum_of(each.settlement)}.")
        for number, each in enumerate(questions, 1)
    )
    print_rows(answers, ">><")


def _row(numbered: "tuple[int, WorksheetQuestion]") -> tuple[str, ...]:
    number, question = numbered
    record, settlement = question.record, question.settlement
    notes = [question.note, record.table.aggregate_notice(settlement.wager)]
    if settlement.double:
        notes.append(f"The stake includes a double of {dollars(settlement.double)}.")
    if jackpot := record.table.sensors.get(settlement.wager):
        suit = f", in {jackpot.suit}" if jackpot.has_specific_suit else ""
        notes.append(f"The meter shows {dollars(question.meter)}{suit}.")
    cards = written(record.seats[0].cards), written(record.dealer)
    return (
        f"{number}.",
        record.table.title(settlement.wager),
        dollars(settlement.stake),
        *cards,
        " ".join(filter(None, notes)),
    )
