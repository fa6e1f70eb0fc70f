"""What a player may ask about a large win."""

from game.rules.events import Event, EventKind, When
from game.rules.job_parts import JobPart
from game.rules.large_wins import PAID_AT_ONCE
from game.rules.money import dollars
from game.rules.round_records import RoundRecord, replay


def _refusal(event: Event, record: RoundRecord) -> str:
    if len(event.amounts) != 1 or not 0 < event.amounts[0] < PAID_AT_ONCE:
        return f"give one amount, above $0 and under {dollars(PAID_AT_ONCE)}"
    wins = (each for each in replay(record).settlements if each.seat == event.seat and each.pay > PAID_AT_ONCE)
    return "" if next(wins, None) else f"seat {event.seat} wins no prize over {dollars(PAID_AT_ONCE)}"


WANTS_LESS_NOW = EventKind(JobPart.LARGE_WINS, "seat SEAT wants only AMOUNTS now", (When.START,), _refusal)
"""The player asks for more of a large prize by check. The felt shows that once the prize is due."""
KINDS = (WANTS_LESS_NOW,)
