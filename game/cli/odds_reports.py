"""What `odds` and `paytables` print. The text for people is made from the JSON, so the two cannot differ."""

from typing import Any

from game.cli.output import print_rows
from game.odds.paytable_odds import PaytableOdds, edge_by_up_card, opens_after_check, paytable_odds
from game.odds.table_odds import TableOdds, WagerOdds, percent
from game.rules.money import DOLLAR, in_dollars
from game.rules.options import setting_text
from game.rules.paytables import Paytable, decks_text
from game.rules.table import Game, Table
from game.rules.winning_hands import KINDS, Reads
from game.rules.words import counted

Data = dict[str, Any]


def listed_paytable(paytable: Paytable, game: Game, decks: int | None) -> Data:
    """With no decks named, the odds are for the allowed number that is nearest the game's usual one."""
    usable = [count for count in game.decks if count in paytable.decks]
    if not usable:
        refusal = f"It cannot be used with the {decks_text(game.decks)} of {game.name}."
        lines = [{"name": line.name, "pays": str(line.pays)} for line in paytable.lines_for(paytable.decks[-1])]
        return _described(paytable) | {"lines": lines, "refusal": refusal}
    decks = decks or min(usable, key=lambda count: abs(count - game.default_decks))
    if paytable.kind.reads is Reads.BLACKJACK_OR_BUST:
        lines = [{"name": line.name, "pays": str(line.pays)} for line in paytable.lines_for(decks)]
        return _described(paytable) | {"lines": lines}
    odds = paytable_odds(paytable, game, decks)
    data = _with_chances(odds) | {"decks": decks}
    if paytable.kind.is_jackpot:
        return data | {"break_even_meter": _in_dollars(odds.break_even_meter())}
    if opens_after_check(paytable, game):
        return data | {"house_edge_by_up_card": edge_by_up_card(paytable, game, decks)}
    return data | {"house_edge": odds.house_edge}


def table_odds_data(odds: TableOdds) -> Data:
    return {
        "house_edge": odds.house_edge,
        "wagers": {each.wager: _wager_data(each) for each in odds.wagers},
        "warnings": odds.warnings,
        "notes": odds.notes,
    }


def print_table_odds(table: Table, odds: TableOdds, seen: int) -> None:
    print(f"{table.name}: house edge {percent(odds.house_edge, 4)} of the {odds.per} wager, with best play")
    if seen:
        print(f"  Every number is for the {len(table.game.deck) * table.decks - seen} cards that are left.")
    for sentence in (*odds.warnings, *odds.notes):
        print(f"  {sentence}")
    print()
    for each in odds.wagers:
        print_paytable(f"{each.title}: {each.odds.paytable.label}", _wager_data(each))


def print_paytable(heading: str, data: Data) -> None:
    print(heading)
    print_rows(((line["name"], line["pays"], *_chance(line.get("probability"))) for line in data["lines"]), "<>>>")
    facts = []
    if "hit_rate" in data:
        with_decks = f" with {counted(data['decks'], 'deck')}" if "decks" in data else ""
        facts.append(f"Hit rate {percent(data['hit_rate'])}{with_decks}")
    if "meter" in data:
        facts.append(f"return {percent(data['return'])} with the meter at ${data['meter']:,.2f}")
    elif "house_edge" in data:
        facts.append(f"house edge {percent(data['house_edge'], 4)}")
    if data.get("break_even_meter") is not None:
        facts.append(f"breaks even at ${data['break_even_meter']:,.2f}")
    remarks = ["; ".join(facts)]
    if ups := data.get("house_edge_by_up_card"):
        remarks.append("House edge by up-card: " + ", ".join(f"{up} {percent(edge)}" for up, edge in ups.items()))
    if KINDS[data["wager"]].reads is Reads.BLACKJACK_OR_BUST:
        remarks.append("Its result depends on play, and counts in the house edge of the main game.")
    remarks += [f"Only with {name}: {setting_text(setting)}" for name, setting in data["requires"].items()]
    for remark in filter(None, (*remarks, data.get("refusal"), data["note"])):
        print(f"  {remark}")
    print()


def _described(paytable: Paytable) -> Data:
    return {
        "id": paytable.id,
        "wager": paytable.kind.name,
        "approved": paytable.approved,
        "note": paytable.note,
        "requires": dict(paytable.requires),
    }


def _with_chances(odds: PaytableOdds) -> Data:
    lines = [{"name": line.name, "pays": str(line.pays), "probability": chance} for line, chance in odds.lines.items()]
    return _described(odds.paytable) | {"lines": lines, "hit_rate": odds.hit_rate}


def _wager_data(each: WagerOdds) -> Data:
    data = _with_chances(each.odds)
    for line, pays in zip(data["lines"], each.pays, strict=True):
        line["pays"] = pays
    if each.house_edge is not None:
        data["house_edge"] = each.house_edge
        if each.meter is not None:
            data["meter"], data["return"] = in_dollars(each.meter), 1 - each.house_edge
            data["break_even_meter"] = _in_dollars(each.break_even_meter)
    if each.edge_by_up_card:
        data["house_edge_by_up_card"] = each.edge_by_up_card
    return data


def _in_dollars(meter: float | None) -> float | None:
    """The first rounding keeps floating-point noise from tipping an exact half cent either way."""
    return None if meter is None else round(round(meter, 4) / DOLLAR, 2)


def _chance(probability: float | None) -> tuple[str, str]:
    if probability is None:
        return "", ""
    if not probability:
        return "never", ""
    return percent(probability, 6), f"1 in {1 / probability:,.{1 if probability > 0.01 else 0}f}"
