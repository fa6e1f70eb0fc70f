"""Cash and chips that come in at the table, and the chips that go out for them."""

from collections import Counter
from collections.abc import Sequence

from game.rules import chips
from game.rules.chips import Chip
from game.rules.events import Event, EventKind, When, nobody_there
from game.rules.job_parts import JobPart
from game.rules.money import Cents, dollars
from game.rules.round_records import RoundRecord
from game.rules.table import Table

BILLS = (100_00, 50_00, 20_00, 10_00, 5_00, 1_00)
MOST_BILLS, MOST_CHIPS = 25, 60
"""What there is room to spread on the felt."""
MOST_IN_A_CASH_BET = 5
_SMALL_CHIPS = 10
"""About so many go out in minimum bets."""
_BETWEEN_ROUNDS = (When.START, When.END)


def _bills_refusal(event: Event, most: int) -> str:
    if odd := [amount for amount in event.amounts if amount not in BILLS]:
        return f"there is no {dollars(odd[0])} bill here; list each bill, from {', '.join(map(dollars, BILLS))}"
    return f"give at most {most} bills" if len(event.amounts) > most else ""


def _buy_in_refusal(event: Event, record: RoundRecord) -> str:
    total = sum(event.amounts)
    if refusal := _bills_refusal(event, MOST_BILLS):
        return refusal
    return "" if chips.payable(total, record.table.rack) == total else f"the rack cannot make {dollars(total)}"


def _chips_refusal(event: Event, record: RoundRecord) -> str:
    rack = record.table.rack
    if odd := [amount for amount in event.amounts if all(chip.value != amount for chip in rack)]:
        return f"this table has no {dollars(odd[0])} chip; list each chip, from {chips.listed(rack)}"
    return f"give at most {MOST_CHIPS} chips" if len(event.amounts) > MOST_CHIPS else ""


def _change_refusal(event: Event, record: RoundRecord) -> str:
    if refusal := _chips_refusal(event, record):
        return refusal
    is_broken = max(chips_for(record.table, event)).value < max(event.amounts)
    return "" if is_broken else "the rack has no smaller chips that make that amount"


def _cash_bet_refusal(event: Event, record: RoundRecord) -> str:
    if any(seat.number == event.seat and seat.tried_bets.keys() & record.table.opening_spots for seat in record.seats):
        return f"seat {event.seat} already tries another bad bet"
    return nobody_there(event, record) or _bills_refusal(event, MOST_IN_A_CASH_BET)


BUYS_IN = EventKind(JobPart.CASH, "seat SEAT buys in with AMOUNTS", _BETWEEN_ROUNDS, _buy_in_refusal)
WANTS_CHANGE = EventKind(JobPart.CASH, "seat SEAT wants change for AMOUNTS", _BETWEEN_ROUNDS, _change_refusal)
COLORS_UP = EventKind(JobPart.CASH, "seat SEAT colors up AMOUNTS", _BETWEEN_ROUNDS, _chips_refusal)
ASKS_TO_COLOR_UP = EventKind(
    JobPart.CASH, "seat SEAT asks to color up", (When.CARD, When.TURN, When.SHOWDOWN, When.SETTLE), nobody_there
)
"""In the middle of a round, when it must wait."""
BETS_CASH = EventKind(JobPart.CASH, "seat SEAT bets cash AMOUNTS", (When.BETS,), _cash_bet_refusal)
"""Once that is refused, the player makes the round's own bets in chips."""
KINDS = (BUYS_IN, WANTS_CHANGE, COLORS_UP, ASKS_TO_COLOR_UP, BETS_CASH)


def chips_for(table: Table, event: Event) -> dict[Chip, int]:
    """A good mix to give for what comes in: the fewest chips for a color-up, and otherwise some for small bets."""
    total, (least, most) = sum(event.amounts), table.main_range
    if event.kind is not COLORS_UP:
        largest = min(most, max(event.amounts) - 1) if event.kind is WANTS_CHANGE else most
        usable = tuple(chip for chip in table.rack if chip.value <= largest)
        one_bet = chips.cut(least, usable) if usable else {}
        bets = max(1, _SMALL_CHIPS // sum(one_bet.values())) if one_bet else 0
        for count in range(min(bets, total // least), -1, -1) if usable else ():
            rest = chips.cut(total - count * chips.value_of(one_bet), usable)
            mix = Counter(rest) + Counter({chip: each * count for chip, each in one_bet.items()})
            if chips.value_of(mix) == total:
                return dict(sorted(mix.items(), reverse=True))
    return chips.cut(total, table.rack)


def mix_fault(table: Table, event: Event, given: Sequence[Cents]) -> str:
    """Why chips of the right value do not suit the player, where a better mix would."""
    better = [chip.value for chip, count in chips_for(table, event).items() for _ in range(count)]
    if event.kind is COLORS_UP:
        return "A color-up takes the fewest chips." if len(given) > len(better) else ""
    if event.kind is WANTS_CHANGE and sorted(given) == sorted(event.amounts):
        return "Those are the same chips."
    least, most = table.main_range
    if max(given) > most >= max(better):
        return f"A {dollars(max(given))} chip is over the {dollars(most)} maximum."
    if _can_make(better, least) and not _can_make(given, least):
        return f"These cannot make the {dollars(least)} minimum bet."
    return ""


def _can_make(values: Sequence[Cents], amount: Cents) -> bool:
    sums = {0}
    for value in values:
        sums |= {each + value for each in sums if each + value <= amount}
    return amount in sums
