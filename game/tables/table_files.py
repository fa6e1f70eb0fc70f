"""Table files."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, fields, replace
from typing import Any

from game.rules import wagers
from game.rules.cards import Suit
from game.rules.chips import COLOURS, USUAL_CHIPS, Chip, Rack, in_order
from game.rules.floor_calls import CallSetting, FloorCall
from game.rules.jackpots import Jackpot
from game.rules.money import DOLLAR, in_dollars, parse_money, parse_money_in_play
from game.rules.paytables import Paytable
from game.rules.procedure import Procedure
from game.rules.table import Game, Limits, Table
from game.rules.table_faults import table_faults
from game.tables import values
from game.tables.faults import plain, suggestion
from game.tables.fields import FORMAT, Fields, tidy_title
from game.tables.nodes import Document, Node
from game.tables.paytable_files import paytable_data, read_paytable
from game.tables.yaml_writing import to_yaml

TABLE_KEYS = (
    "name",
    "game",
    "decks",
    "limits",
    "smallest_chip",
    "floor_above",
    "call_totals",
    "procedure",
    "calls",
    "burn_seen_card",
    "chips",
    "layout",
    "rules",
    "wagers",
    "aggregate_limits",
    "jackpots",
    "paytables",
)
_LIMITS = [field.name for field in fields(Limits)]
_JACKPOT_KEYS = ("paytable", "type", "wager", "meter", "seed", "increment", "suit")
_IS_PROGRESSIVE = {"progressive": True, "house": False, "bonus": False}
_SUITS = {name: suit for suit in Suit for name in (suit.value, suit.value[:-1], suit.sign)}


def read_table(document: Document, paytables: Sequence[Paytable], node: Node | None = None) -> Table | None:
    """The table, which may use any of `paytables`. None where it has faults, which are then in the document."""
    faults = len(document.faults)
    top = Fields.of(document, "a table", TABLE_KEYS, node)
    name, layout = top.title("name"), top.title("layout")
    game = top.need("game", values.game)
    limits = top.section("limits", _LIMITS)
    amounts = {key: limits.get_or(key, parse_money, getattr(Limits, key)) for key in _LIMITS}
    smallest_chip = top.get_or("smallest_chip", parse_money, Table.smallest_chip)
    floor_above = top.get_or("floor_above", parse_money, Table.floor_above)
    if game is None:
        return None
    usable = [each for each in (*_own_paytables(top, paytables), *paytables) if game.id in each.games]
    rules = top.section("rules", [option.name for option in game.options], f"the rules of {game.name}")
    offered = top.section("wagers", game.paytable_wagers, f"the wagers of {game.name}")
    capped = top.section("aggregate_limits", [*game.spots, *wagers.SENSORS], f"the wagers of {game.name}")
    sensors = [Fields(document, item, "a jackpot", _JACKPOT_KEYS) for item in top.items("jackpots")]
    jackpots = [(sensor, jackpot) for sensor in sensors if (jackpot := _jackpot(sensor, game, usable, bool(node)))]
    decks = top.get("decks", values.whole_number)
    table = Table(
        game=game,
        name=name or game.name,
        decks=game.default_decks if decks is None else decks,
        options={each.name: rules.get_or(each.name, values.setting(each), each.default) for each in game.options},
        wagers=_wagers(offered, game, usable),
        jackpots=tuple(jackpot for _, jackpot in jackpots),
        limits=Limits(**amounts),
        smallest_chip=smallest_chip,
        floor_above=floor_above,
        waived=_waived(top, game),
        layout=layout,
        chips=_chips(top),
        aggregate_limits={wager: most for wager in capped if (most := capped.get(wager, parse_money)) is not None},
        burn_seen_card=top.get_or("burn_seen_card", values.yes_or_no, False),
    )
    table = _with_calls(top, table)
    if decks is None and top.was_meant("decks"):  # blame no paytable for a number that could not be read
        table = min((replace(table, decks=each) for each in game.decks), key=lambda each: len(table_faults(each)))
    for (section, *inner), message in table_faults(table):
        if not inner:
            top.fault(str(section), message)
        elif isinstance(inner[0], int):
            jackpots[inner[0]][0].fault(str(inner[1]), message)
        else:
            {"limits": limits, "aggregate_limits": capped}.get(str(section), offered).fault(inner[0], message)
    return table if len(document.faults) == faults else None


def table_data(table: Table, self_contained: bool = True) -> dict[str, Any]:
    """A table as its file holds it, defaults filled in. A self-contained one carries any unapproved paytables."""
    data: dict[str, Any] = {
        "name": tidy_title(table.name),
        "game": table.game.id,
        "decks": table.decks,
        "limits": {key: in_dollars(amount) for key, amount in asdict(table.limits).items()},
        "smallest_chip": in_dollars(table.smallest_chip),
        "floor_above": in_dollars(table.floor_above),
        "rules": dict(table.options),
        "wagers": {wager: paytable.id for wager, paytable in table.wagers.items()},
        "jackpots": [_jackpot_data(jackpot) for jackpot in table.jackpots],
    }
    if table.aggregate_limits:
        data["aggregate_limits"] = {wager: in_dollars(most) for wager, most in sorted(table.aggregate_limits.items())}
    if not table.call_totals:
        data["call_totals"] = False
    if waived := [point for point in Procedure if point in table.waived - {Procedure.CALL_TOTALS}]:
        data["procedure"] = {point.value: False for point in waived}
    if table.calls:
        data["calls"] = {call.value: _call_data(table.calls[call]) for call in FloorCall if call in table.calls}
    if table.burn_seen_card:
        data["burn_seen_card"] = True
    if table.chips != USUAL_CHIPS:
        data["chips"] = {chip.colour: in_dollars(chip.value) for chip in reversed(table.chips)}
    if table.layout:
        data["layout"] = table.layout
    if table.own_paytables and self_contained:
        data["paytables"] = [paytable_data(paytable) for paytable in table.own_paytables]
    return data


def table_text(table: Table, self_contained: bool = True) -> str:
    return to_yaml({"format": FORMAT, **table_data(table, self_contained)})


def clash(paytable: Paytable, others: Iterable[Paytable]) -> str | None:
    """Why a card room's paytable may not have its id."""
    for other in others:
        if plain(other.id) == plain(paytable.id):
            taken_by = "an approved paytable" if other.approved else "another paytable"
            return f"the id {paytable.id} belongs to {taken_by}; give this one an id of its own"
    return None


def _waived(top: Fields, game: Game) -> frozenset[Procedure]:
    """`call_totals` may stand at the top of the file too, and that is where it is written."""
    section = top.section("procedure", game.procedure, f"the procedure of {game.name}")
    asked = {Procedure(key): section.get(key, values.yes_or_no) for key in section}
    calls = top.get("call_totals", values.yes_or_no)
    if calls is not None and asked.setdefault(Procedure.CALL_TOTALS, calls) != calls:
        top.fault("call_totals", "call_totals is set differently under procedure; keep one of the two")
    return frozenset(point for point, is_asked in asked.items() if is_asked is False)


def _with_calls(top: Fields, table: Table) -> Table:
    section = top.section("calls", table.floor_calls, f"the calls of {table.game.name}")
    for call in map(FloorCall, section):
        usual = table.call(call)
        given = section.section(call, ["waits"] if usual.threshold is None else ["waits", "threshold"])
        waits = given.get_or("waits", values.yes_or_no, usual.waits)
        threshold = given.get("threshold", parse_money)
        table = table.with_call(call, CallSetting(waits, usual.threshold if threshold is None else threshold))
    return table


def _call_data(setting: CallSetting) -> dict[str, Any]:
    threshold = {} if setting.threshold is None else {"threshold": in_dollars(setting.threshold)}
    return {**threshold, "waits": setting.waits}


def _chips(top: Fields) -> Rack:
    faults = len(top.document.faults)
    section = top.section("chips", COLOURS, "the colors of chips")
    chips = in_order(Chip(section.get_or(colour, parse_money, 0), colour) for colour in section)
    return chips if chips and len(top.document.faults) == faults else USUAL_CHIPS


def _own_paytables(top: Fields, known: Sequence[Paytable]) -> list[Paytable]:
    own: list[Paytable] = []
    for node in top.items("paytables"):
        if paytable := read_paytable(top.document, node=node):
            if refusal := clash(paytable, [*own, *(each for each in known if each.approved)]):
                top.document.fault(node.line, refusal)
            own.append(paytable)
    return own


def _paytable_reader(usable: Sequence[Paytable], kinds: Sequence[str], what: str) -> Callable[[str], Paytable]:
    def read(text: str) -> Paytable:
        fitting, wanted = [paytable for paytable in usable if paytable.kind.name in kinds], plain(text)
        for paytable in fitting:
            if plain(paytable.id) == wanted:
                return paytable
        raise ValueError(f"{text} is not a paytable for {what}; {suggestion(text, [each.id for each in fitting])}")

    return read


def _wagers(offered: Fields, game: Game, usable: Sequence[Paytable]) -> dict[str, Paytable]:
    chosen = {}
    for wager in game.paytable_wagers:
        if wager in offered or wager in game.default_paytables:
            read = _paytable_reader(usable, [wagers.kind_of(wager)], f"{wagers.title(wager)} in {game.name}")
            if paytable := offered.get(wager, read) if wager in offered else read(game.default_paytables[wager]):
                chosen[wager] = paytable
    return chosen


def _jackpot(sensor: Fields, game: Game, usable: Sequence[Paytable], in_play: bool) -> Jackpot | None:
    """A meter that is `in_play`, as in a saved round, may have grown past what a table can start with."""
    faults = len(sensor.document.faults)
    paytable = sensor.need("paytable", _paytable_reader(usable, game.jackpot_kinds, f"a jackpot in {game.name}"))
    progressive = sensor.need("type", values.one_of(_IS_PROGRESSIVE, "a type of jackpot"))
    meter = sensor.need("meter", parse_money_in_play if in_play else parse_money)
    if progressive:
        sensor.require("seed", "increment")
    seed, increment = (sensor.get_or(key, parse_money, 0) for key in ("seed", "increment"))
    wager = sensor.get_or("wager", parse_money, DOLLAR)
    suit = sensor.get_or("suit", values.one_of(_SUITS, "a suit"), Suit.SPADES)
    if paytable is None or progressive is None or meter is None or len(sensor.document.faults) > faults:
        return None
    if not progressive:
        seed = increment = 0
    return Jackpot(paytable, progressive, meter, wager, seed, increment, suit)


def _jackpot_data(jackpot: Jackpot) -> dict[str, Any]:
    return {
        "paytable": jackpot.paytable.id,
        "type": "progressive" if jackpot.progressive else "house",
        **{key: in_dollars(amount) for key, amount in jackpot.amounts.items()},
        "suit": jackpot.suit.value,
    }
