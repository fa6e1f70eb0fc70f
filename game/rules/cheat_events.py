"""Four cheats, the honest moves that look like them, and a bet that suggests counting.

None changes the round. The floor puts every cheat back, so the cards and bets of a record are always the honest ones.
"""

from game.rules import wagers
from game.rules.events import BETS, Event, EventKind, Moment, When, each_moment, nobody_there
from game.rules.job_parts import JobPart
from game.rules.money import dollars
from game.rules.plays import Action
from game.rules.round import Round
from game.rules.round_records import Replay, RoundRecord, SeatRecord
from game.rules.seats import Seat
from game.rules.steps import Offer, Step
from game.rules.table import Table

_IN_PLAY = (When.CARD, When.TURN, When.SHOWDOWN)


def opening_sides(table: Table) -> list[str]:
    """The side wagers that are bet in chips on a spot, before the deal."""
    return [wager for wager in table.opening_spots if table.is_side_wager(wager) and wager not in table.sensors]


def live_bets(round: Round, seat: Seat) -> list[str]:
    """Its wagers that lie on their own spots, unsettled."""
    settled = {each.wager for each in round.settlements if each.seat == seat.number}
    is_over = seat.hands[0].settled
    carried = (wagers.BLACKJACK, *wagers.ATTACKS)
    return [
        wager
        for wager in seat.bets
        if wager not in (*settled, *wagers.SENSORS, wagers.INSURANCE) and not (is_over and wager in carried)
    ]


def closed_spots(round: Round, seat: Seat, record: SeatRecord) -> list[str]:
    """The spots that it leaves empty all round, and whose betting has closed."""
    table = round.table
    attacks = wagers.ATTACKS[1:] if table.game.has_attacks and len(seat.cards) > 1 else ()
    return [wager for wager in (*opening_sides(table), *attacks) if not record.bets.get(wager)]


def has_split(seat: SeatRecord) -> bool:
    return any(play.action is Action.SPLIT for play in seat.plays)


def _seat(record: RoundRecord, number: int) -> SeatRecord | None:
    return next((seat for seat in record.seats if seat.number == number), None)


def _at(record: RoundRecord, moment: Moment) -> tuple[Round, Step | None]:
    """The round at a moment that it comes to, and the step before."""
    before = None
    for round, here in each_moment(Replay(record).each_step()):
        if here == moment:
            break
        before = round.step
    return round, before


def _cheat_refusal(event: Event, record: RoundRecord) -> str:
    seats = {event.seat, event.other} - {0}
    if sum(each.kind in CHEATS and bool(seats & {each.seat, each.other}) for each in record.events) > 1:
        return "a seat can cheat only once in a round"
    return nobody_there(event, record)


def _bet_refusal(event: Event, record: RoundRecord) -> str:
    written, chip = _seat(record, event.seat), record.table.smallest_chip
    if (why := _cheat_refusal(event, record)) or not written:
        return why
    if len(event.amounts) != 1 or event.amounts[0] <= 0 or event.amounts[0] % chip:
        return f"give one amount that can be made in chips of {dollars(chip)}"
    if has_split(written):
        return f"seat {event.seat} splits; choose a seat that does not"
    round, title = _at(record, event.at)[0], wagers.title(event.wager)
    seat = round.seats[event.seat]
    if not seat.cards:
        return f"seat {event.seat} has no card yet"
    if event.kind is BETS_LATE:
        if not live_bets(round, seat):
            return f"seat {event.seat}'s hand is over by then"
        is_closed = event.wager in closed_spots(round, seat, written)
        return "" if is_closed else f"{title} must be a spot that seat {event.seat} left empty, and that has closed"
    if event.wager not in live_bets(round, seat):
        return f"seat {event.seat} has no {title} wager on its spot then"
    is_all = event.kind is PINCHES and event.amounts[0] >= seat.bets[event.wager]
    return f"take less than the whole {dollars(seat.bets[event.wager])}" if is_all else ""


def _cards_refusal(event: Event, record: RoundRecord) -> str:
    if record.table.is_blackjack:
        return "players hold their cards only in High Card Flush"
    if event.kind is SORTS:
        return nobody_there(event, record)
    if abs(event.seat - event.other) != 1:
        return "the two seats must be side by side"
    return _cheat_refusal(event, record)


def _legal_bet_refusal(event: Event, record: RoundRecord) -> str:
    seat, title = _seat(record, event.seat), wagers.title(event.wager)
    if not seat or not seat.bets.get(event.wager) or event.wager in wagers.SENSORS:
        return f"seat {event.seat} has no {title} wager on a spot"
    round, before = _at(record, event.at)
    step = round.step if event.at.when is When.TURN else before
    is_offered = isinstance(step, Offer) and step.wager == event.wager
    is_its_turn = event.at.when is not When.TURN or event.at.number == event.seat
    is_opening = event.at == BETS and event.wager in record.table.opening_spots
    return "" if is_opening or (is_offered and is_its_turn) else f"that is not when {title} is bet"


def _double_refusal(event: Event, record: RoundRecord) -> str:
    seat = _seat(record, event.seat)
    if not seat or [play.action for play in seat.plays[:1]] != [Action.DOUBLE] or 0 in seat.tried_plays:
        return f"seat {event.seat}'s first play is not a double"
    return "" if event.at.number == event.seat else f"write it at turn {event.seat}"


def _habit_refusal(event: Event, record: RoundRecord) -> str:
    seat, table = _seat(record, event.seat), record.table
    if not table.is_blackjack:
        return "this game is shuffled in every round, so nothing can be counted"
    if event.wager not in opening_sides(table):
        return f"{wagers.title(event.wager)} is not a side wager that is bet before the deal here"
    most = table.bet_range(event.wager)[1]
    return "" if seat and seat.bets.get(event.wager) == most else f"seat {event.seat} must bet {dollars(most)} on it"


CAPS = EventKind(JobPart.CHEATS, "seat SEAT caps WAGER with AMOUNTS", _IN_PLAY, _bet_refusal)
PINCHES = EventKind(JobPart.CHEATS, "seat SEAT pinches AMOUNTS from WAGER", _IN_PLAY, _bet_refusal)
BETS_LATE = EventKind(JobPart.CHEATS, "seat SEAT bets AMOUNTS late on WAGER", _IN_PLAY, _bet_refusal)
TRADES = EventKind(JobPart.CHEATS, "seat SEAT trades a card with seat OTHER", (When.TURN,), _cards_refusal)
CHEATS = (CAPS, PINCHES, BETS_LATE, TRADES)

TIDIES = EventKind(JobPart.CHEATS, "seat SEAT tidies chips", _IN_PLAY, nobody_there)
SORTS = EventKind(JobPart.CHEATS, "seat SEAT sorts cards", (When.TURN,), _cards_refusal)
PUTS_OUT = EventKind(JobPart.CHEATS, "seat SEAT puts out WAGER", (When.BETS, When.CARD, When.TURN), _legal_bet_refusal)
DOUBLES = EventKind(JobPart.CHEATS, "seat SEAT doubles", (When.TURN,), _double_refusal)
HONEST = (TIDIES, SORTS, PUTS_OUT, DOUBLES)

JUMPS = EventKind(JobPart.CHEATS, "seat SEAT jumps to the maximum on WAGER", (When.BETS,), _habit_refusal)
"""Late in the shoe, from nothing."""
ALWAYS_BETS = EventKind(JobPart.CHEATS, "seat SEAT always bets the maximum on WAGER", (When.BETS,), _habit_refusal)
KINDS = (*CHEATS, *HONEST, JUMPS, ALWAYS_BETS)
