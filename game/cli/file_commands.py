"""`replay` and `check`: the commands that read a user's files."""

import argparse
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from game.cli.output import Commands, add_command, print_error, print_json, print_rows
from game.rules.cards import written
from game.rules.chips import USUAL_CHIPS, listed
from game.rules.errors import FeltworkError
from game.rules.explanations import why
from game.rules.games import game_named
from game.rules.money import dollars, in_dollars, signed
from game.rules.options import setting_text
from game.rules.procedure import Procedure
from game.rules.round import Round
from game.rules.round_records import Replay
from game.rules.settlements import Settlement
from game.rules.table import Table, decks_for
from game.rules.tokes import settle_tokes
from game.tables.documents import read_documents
from game.tables.exam_files import exam_data, read_exam
from game.tables.faults import plain
from game.tables.file_kinds import FileKind, kind_of_document
from game.tables.file_names import stem_of, yaml_files
from game.tables.layout_files import layout_data
from game.tables.library import TABLES_FOLDER, Library, approved_paytables, own_layout, own_paytable, shipped_layouts
from game.tables.nodes import Document, Items, Text, value_at
from game.tables.pack_files import is_pack
from game.tables.paytable_files import paytable_data
from game.tables.round_files import read_round, round_data
from game.tables.table_files import table_data
from game.training.dealing.move_text import parse_move


def add_commands(commands: Commands) -> None:
    replay = add_command(commands, "replay", _replay, "settle each round of a round file")
    replay.add_argument("file", metavar="FILE", type=Path)
    check = add_command(
        commands,
        "check",
        _check,
        "check tables, paytables, felts, rounds, exams or class packs, and show how each is read",
    )
    check.add_argument("files", metavar="FILE", nargs="+")


def each_document(paths: Iterable[Path], as_json: bool, report: Callable[[Document, int], None]) -> int:
    """A bad file or document is reported, the rest go on, and the status is then 1."""
    status = 0
    for path in paths:
        try:
            documents = read_documents(path)
        except FeltworkError as error:
            print_error(error, as_json)
            status = 1
            continue
        for number, document in enumerate(documents, 1):
            try:
                report(document, number)
            except FeltworkError as error:
                print_error(error, as_json)
                status = 1
    return status


def _replay(options: argparse.Namespace) -> int:
    library = Library()

    def report(document: Document, number: int) -> None:
        replay = Replay(read_round(document, library))
        round = replay.finish()
        tokes = {seat.number: settle_tokes(round, seat.number, seat.tokes) for seat in replay.record.seats}
        if not options.json:
            print(f"Round {number}: {replay.record.title or round.table.name}")
            _print_round(round, tokes, replay.warnings())
            return
        seats = [
            {
                "seat": seat,
                "net": in_dollars(round.net(seat)),
                "wagers": {wager: in_dollars(net) for wager, net in round.nets(seat).items()},
                **({"tokes": {wager: in_dollars(each.net) for wager, each in its.items()}} if its else {}),
            }
            for seat, its in tokes.items()
        ]
        meters = list(map(in_dollars, round.meters))
        print_json({"seats": seats, "meters": meters, "warnings": replay.warnings(), "notes": round.table.notes})

    return each_document([options.file], options.json, report)


def _print_round(round: Round, tokes: Mapping[int, Mapping[str, Settlement]], warnings: list[str]) -> None:
    table = round.table
    print(f"  Dealer: {written(round.dealer.cards)}")
    for number, seat in round.seats.items():
        hands = " / ".join(written(hand.cards) for hand in seat.hands) or "no cards"
        print(f"  Seat {number}: {hands}, {signed(round.net(number))}")
        mine = (settlement for settlement in round.settlements if settlement.seat == number)
        named = [(table.title(each.wager), each) for each in mine]
        named += [(f"Toke on {table.title(wager)}", each) for wager, each in tokes[number].items()]
        rows = ((name, dollars(each.stake), signed(each.net), why(table, each)) for name, each in named)
        print_rows(rows, "<>><", indent="    ")
    for sensor, meter in zip(table.sensors, round.meters, strict=True):
        print(f"  {table.title(sensor)} meter: {dollars(meter)}")
    for paytable in table.paytables.values():
        if not paytable.approved:
            print(f"  Paid by {paytable.label}")
    for warning in warnings:
        print(f"  Warning: {warning}")
    print()


class _Understood(NamedTuple):
    """A sound document: for JSON, and for people."""

    name: str
    data: dict[str, Any]
    rows: Sequence[tuple[str, str]]
    notes: Sequence[str] = ()


def _check(options: argparse.Namespace) -> int:
    library = Library()

    def report(document: Document, _: int) -> None:
        kind = kind_of_document(document)
        understood = _CHECKS[kind](document, library)
        notes = [*understood.notes, *document.notes]
        if options.json:
            print_json({kind: understood.data, "notes": notes})
            return
        print(f"{understood.name}: no problems in this {kind}")
        print_rows([*understood.rows, *(("Note", note) for note in notes)], "<<")
        print()

    named = {plain(stem_of(path)): path for path in yaml_files(library.home / TABLES_FOLDER)}
    named |= {plain(entry.key): entry.path for entry in library.tables}
    paths = [named.get(plain(file), Path(file)) for file in options.files]
    return max(
        _check_pack(path, options.json) if is_pack(path) else each_document([path], options.json, report)
        for path in paths
    )


def _check_pack(path: Path, as_json: bool) -> int:
    from game.cli.pack_commands import show_pack

    try:
        show_pack(path, as_json)
    except FeltworkError as error:
        print_error(error, as_json)
        return 1
    return 0


def _check_table(document: Document, library: Library) -> _Understood:
    table = library.read_table(document)
    notes = table.cautions + table.notes
    if library.lacks_felt(table):
        notes.append(f"There is no felt named {table.layout} for this game, so the game's own is used.")
    return _Understood(table.name, table_data(table), _table_rows(table), notes)


def _table_rows(table: Table) -> list[tuple[str, str]]:
    limits = table.limits
    rows = [
        ("Game", f"{table.game.name}, {table.decks_text}"),
        ("Main wagers", limits.main_text),
        ("Side wagers", limits.side_text),
        ("Smallest chip", dollars(table.smallest_chip)),
        *([("Chips", listed(table.chips))] if table.chips != USUAL_CHIPS else []),
        *([("Floor is called", f"above {dollars(table.floor_above)}")] if table.asks(Procedure.FLOOR_CALL) else []),
        *([("A card seen in error", "is burned")] if table.burn_seen_card else []),
        *(("Not graded", point.label) for point in table.procedure if not table.asks(point)),
        *((name, setting_text(setting)) for name, setting in table.options.items()),
        *((table.title(wager), paytable.label) for wager, paytable in table.wagers.items()),
        *((f"{table.title(wager)} aggregate limit", dollars(most)) for wager, most in table.aggregate_limits.items()),
    ]
    for sensor, jackpot in table.sensors.items():
        kind = "progressive" if jackpot.progressive else "house"
        terms = f"{kind}, {dollars(jackpot.wager)} a wager, meter {dollars(jackpot.meter)}"
        rows.append((table.title(sensor), f"{jackpot.paytable.label}, {terms}"))
    return rows


def _check_paytable(document: Document, _: Library) -> _Understood:
    paytable = own_paytable(document, approved_paytables())
    rows = [("Wager", f"{paytable.kind.title}, {decks_for(paytable, map(game_named, paytable.games))}")]
    rows += [(line.name, str(line.pays)) for line in paytable.lines]
    return _Understood(paytable.label, paytable_data(paytable) | {"approved": False}, rows)


def _check_layout(document: Document, _: Library) -> _Understood:
    layout = own_layout(document, shipped_layouts().values())
    data = layout_data(layout)
    rows = [("Game", layout.game), ("Title", layout.title), *data["colours"].items(), *layout.spots.items()]
    return _Understood(layout.name, data, rows)


def _check_round(document: Document, library: Library) -> _Understood:
    record = read_round(document, library)
    replay = Replay(record)
    replay.finish()
    for move in record.dealt:
        try:
            parse_move(move)
        except FeltworkError as error:
            document.fault(_line_of_move(document, move), str(error))
    document.check()
    rows = [
        ("Dealer", written(record.dealer)),
        *((f"Seat {seat.number}", written(seat.cards)) for seat in record.seats),
    ]
    return _Understood(
        record.title or record.table.name, round_data(record), rows, record.table.notes + replay.warnings()
    )


def _line_of_move(document: Document, move: str) -> int:
    dealt = value_at(document.root, "dealt")
    nodes = dealt.items if isinstance(dealt, Items) else [dealt]
    return next((node.line for node in nodes if isinstance(node, Text) and move in node.text), 0)


def _check_exam(document: Document, library: Library) -> _Understood:
    exam = read_exam(document, library)
    rows = [("Table", exam.table.name), ("Terms", exam.terms), ("Conditions", exam.conditions)]
    rows += [(each.title, each.size) for each in exam.sections]
    return _Understood(exam.title, exam_data(exam), rows, exam.table.notes)


_CHECKS: dict[FileKind, Callable[[Document, Library], _Understood]] = {
    FileKind.TABLE: _check_table,
    FileKind.PAYTABLE: _check_paytable,
    FileKind.LAYOUT: _check_layout,
    FileKind.ROUND: _check_round,
    FileKind.EXAM: _check_exam,
}
