"""Misdeals as a round file writes them. A round has one at most, and `Round` says what it does to cards and money."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from game.rules.events import Event, EventKind, Moment, When
from game.rules.job_parts import JobPart
from game.rules.misdeals import IN_THE_FIRST_CARDS, Misdeal, Mishap
from game.rules.plays import Action

if TYPE_CHECKING:
    from game.rules.round_records import RoundRecord

FIRST_CARD = Moment(When.CARD, 1)
_NEEDS = {
    Mishap.FACE_UP: "it needs a blackjack game, with a card left in the shoe",
    Mishap.UNSEEN: "it needs a blackjack game",
    Mishap.SEEN: "it needs a blackjack game, with a card left in the shoe",
    Mishap.TAKEN: "it needs a blackjack game",
    Mishap.OVERDRAWN: "it needs a blackjack game in which the dealer plays out a hand and stands on 17 to 21",
    Mishap.ONE_CARD: "it needs a blackjack game",
    Mishap.SIX_CARDS: "it needs High Card Flush",
    Mishap.EIGHT_CARDS: "it needs High Card Flush",
}


def _refusal(event: Event, record: "RoundRecord") -> str:
    from game.rules.round_records import replay

    misdeal = misdeal_in([event])
    if sum(each.kind in KINDS for each in record.events) > 1:
        return "a round can have only one misdeal event"
    if "CARDS" in event.kind.form and len(event.cards) != 1:
        return "name one card"
    if (not misdeal or misdeal.mishap in IN_THE_FIRST_CARDS) and event.at != FIRST_CARD:
        return f"write it at {FIRST_CARD}"
    if not misdeal:
        return ""
    if why := _refusal_at_the_seat(misdeal, record):
        return why
    return "" if replay(record).misdealt else _NEEDS.get(misdeal.mishap, "this round does not come to it")


def _refusal_at_the_seat(misdeal: Misdeal, record: "RoundRecord") -> str:
    seat = next((seat for seat in record.seats if seat.number == misdeal.seat), None)
    if seat is None:
        return f"nobody plays at seat {misdeal.seat}" if misdeal.seat else ""
    if misdeal.sensor and misdeal.sensor not in record.table.sensors:
        return f"{misdeal.sensor} is not a jackpot sensor at this table"
    if misdeal.sensor and (misdeal.sensor in seat.bets) != (misdeal.mishap is Mishap.DARK_SENSOR):
        return f"seat {seat.number} has {'a' if misdeal.sensor in seat.bets else 'no'} {misdeal.sensor} bet"
    if misdeal.mishap is Mishap.TAKEN and record.table.burn_seen_card:
        return "this table burns a card that is seen"
    if misdeal.mishap is Mishap.TAKEN:
        asks = any(play.action in (Action.HIT, Action.DOUBLE) for play in seat.plays[:1])
        if not asks or seat.cards[2:3] != (misdeal.card,):
            return f"seat {seat.number} must first hit or double, and have {misdeal.card} as its third card"
    return ""


def _kind(form: str, when: When) -> EventKind:
    return EventKind(JobPart.MISDEALS, form, (when,), _refusal)


KIND_OF = {
    Mishap.FACE_UP: _kind("CARDS lies face up in the shoe", When.CARD),
    Mishap.UNSEEN: _kind("a card is drawn unseen", When.CARD),
    Mishap.SEEN: _kind("CARDS is drawn and seen", When.TURN),
    Mishap.TAKEN: _kind("CARDS is drawn and taken", When.TURN),
    Mishap.OVERDRAWN: _kind("the dealer overdraws CARDS", When.SHOWDOWN),
    Mishap.NO_CARDS: _kind("seat SEAT has no cards", When.CARD),
    Mishap.ONE_CARD: _kind("seat SEAT has one card", When.CARD),
    Mishap.SIX_CARDS: _kind("seat SEAT has six cards", When.CARD),
    Mishap.EIGHT_CARDS: _kind("seat SEAT has eight cards", When.CARD),
    Mishap.LIT_SENSOR: _kind("seat SEAT has WAGER lit with no chip", When.BETS),
    Mishap.DARK_SENSOR: _kind("seat SEAT has WAGER dark with a chip", When.BETS),
}
DEALT_FOR_YOU = _kind("the cards are dealt for you", When.CARD)
"""A trainee who dealt the first cards would deal them right, so those with a misdeal are dealt for them. This is the
same with nothing wrong, so that it gives nothing away."""
KINDS = (*KIND_OF.values(), DEALT_FOR_YOU)
_MISHAP_OF = {kind: mishap for mishap, kind in KIND_OF.items()}
_DEALT_FOR_YOU = (DEALT_FOR_YOU, *(KIND_OF[mishap] for mishap in IN_THE_FIRST_CARDS))


def misdeal_in(events: Iterable[Event]) -> Misdeal | None:
    for event in events:
        if mishap := _MISHAP_OF.get(event.kind):
            seat = event.at.number if event.at.when is When.TURN else event.seat
            before_card = event.at.number if mishap in (Mishap.FACE_UP, Mishap.UNSEEN) else 0
            return Misdeal(mishap, seat, before_card, next(iter(event.cards), None), event.wager)
    return None


def event_of(misdeal: Misdeal) -> Event:
    kind = KIND_OF[misdeal.mishap]
    [when] = kind.whens
    number = {When.CARD: misdeal.before_card or 1, When.TURN: misdeal.seat}.get(when, 0)
    seat, cards = misdeal.seat if "SEAT" in kind.form else 0, (misdeal.card,) if misdeal.card else ()
    return Event(kind, Moment(when, number), seat, misdeal.sensor, cards=cards)


def is_dealt_for_you(events: Iterable[Event]) -> bool:
    return any(event.kind in _DEALT_FOR_YOU for event in events)
