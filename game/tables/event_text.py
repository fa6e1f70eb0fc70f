"""Reading events as a round file writes them. `str(event)` writes one."""

import re
from difflib import get_close_matches

from game.rules import call_events, cash_events, cheat_events, large_win_events, misdeal_events, wagers
from game.rules.cards import parse_cards
from game.rules.events import NUMBERED, Event, EventKind, Moment, When, each_moment
from game.rules.money import Cents, parse_money_in_play
from game.rules.round_records import Replay, RoundRecord
from game.rules.table import SEATS
from game.tables import values

KINDS: list[EventKind] = [
    *cash_events.KINDS,
    *call_events.KINDS,
    *misdeal_events.KINDS,
    *cheat_events.KINDS,
    *large_win_events.KINDS,
]
_BLANKS = {"SEAT": r"(\S+)", "OTHER": r"(\S+)", "WAGER": r"(\S+)", "AMOUNTS": r"([$\d].*?)", "CARDS": "(.+?)"}
_MOST_CARDS, _MOST_ALIKE = 500, 100
_seat = values.between(1, SEATS)


def parse_event(text: str) -> Event:
    """Raises ValueError, naming the event.

    >>> str(parse_event("Seat 3 was called before at START"))
    'seat 3 was called before at start'
    """
    what, has_moment, moment = " ".join(text.lower().split()).rpartition(" at ")
    try:
        if not has_moment:
            raise ValueError(f"end it with 'at' and a moment: {_moments_text(tuple(When))}")
        for kind in KINDS:
            if match := re.fullmatch(" ".join(_BLANKS.get(word, word) for word in kind.form.split()), what):
                return _filled(Event(kind, _moment(moment, kind)), match.groups())
        nearest = get_close_matches(what, [kind.form for kind in KINDS], 3, 0)
        raise ValueError(f"it is not known; write it like {' or '.join(nearest)}")
    except ValueError as error:
        raise ValueError(f"the event '{text}' cannot be read: {error}") from None


def event_faults(record: RoundRecord) -> list[str]:
    """Why any of its events cannot have happened."""
    moments = {moment for _, moment in each_moment(Replay(record).each_step())} if record.events else set()
    faults = []
    for event in record.events:
        if not record.table.has(event.kind.part):
            why = f"add {event.kind.part} to the round's parts"
        elif event.at not in moments:
            why = f"this round never comes to {event.at}"
        else:
            why = event.kind.refusal(event, record) if event.kind.refusal else ""
        if why:
            faults.append(f"the event '{event}' cannot happen: {why}")
    return faults


def _moment(text: str, kind: EventKind) -> Moment:
    word, _, number = text.partition(" ")
    if word not in kind.whens or bool(number) != (word in NUMBERED):
        raise ValueError(f"it cannot happen at '{text}'; choose from {_moments_text(kind.whens)}")
    read = values.between(1, _MOST_CARDS) if word == When.CARD else _seat
    return Moment(When(word), read(number) if number else 0)


def _moments_text(whens: tuple[When, ...]) -> str:
    return ", ".join(f"{when} {'N' if when is When.CARD else 'SEAT'}" if when in NUMBERED else when for when in whens)


def _amounts(word: str) -> list[Cents]:
    """'20', or '5x20' for five of them."""
    count, times, amount = word.rpartition("x")
    return [parse_money_in_play(amount)] * (values.between(1, _MOST_ALIKE)(count) if times else 1)


def _filled(event: Event, given: tuple[str, ...]) -> Event:
    for blank, text in zip(filter(str.isupper, event.kind.form.split()), given, strict=True):
        if blank == "SEAT":
            event = event._replace(seat=_seat(text))
        elif blank == "OTHER":
            event = event._replace(other=_seat(text))
        elif blank == "WAGER":
            event = event._replace(wager=values.one_of({name: name for name in wagers.WAGERS}, "a wager")(text))
        elif blank == "AMOUNTS":
            event = event._replace(amounts=tuple(amount for word in text.split() for amount in _amounts(word)))
        else:
            event = event._replace(cards=tuple(parse_cards(text)))
    return event
