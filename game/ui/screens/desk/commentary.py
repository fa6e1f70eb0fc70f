"""A recorded round told as a row of moments: what the felt shows, what was due, and what the trainee did."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from game.rules import wagers
from game.rules.money import dollars, signed
from game.rules.round import Round
from game.rules.round_records import Replay, RoundRecord, SeatRecord
from game.rules.settlements import Spot
from game.rules.steps import Offer, PlaceBets
from game.training.dealing.marker import Marker
from game.training.duties.cheats import PlayersHand, PlayersMove
from game.training.duties.duty import Duty
from game.training.duties.job_duty import EventDuty, props_of
from game.training.duties.props import Prop
from game.ui.felt.pieces import Showing
from game.ui.screens.table.prompt import Feedback


class RoundMoment(NamedTuple):
    steps: int
    """How many of the round's steps have been done."""
    title: str
    reason: str
    showing: Showing = Showing()
    working: str = ""
    done: Feedback | None = None
    """What the trainee did about it, where the record has their moves."""
    duty: int | None = None
    """Its place in the round's script."""
    leads_in: bool = False
    """Whether it shows the table just before a player's hand moves, which the next moment shows."""


def moments_of(record: RoundRecord) -> list[RoundMoment]:
    """It ends before the last cards are cleared, so that the result can be seen. Raises FeltworkError."""
    marker, replay = Marker.of(record), Replay(record)
    script, last = marker.progress.script, marker.progress.clearing
    duties = script[: last.index]
    done, seats = _what_was_done(marker) if record.dealt else {}, {seat.number: seat for seat in record.seats}
    moments = [
        RoundMoment(replay.round.steps_done, "Before the bets", "Step forward through the round, or let it play.")
    ]
    for round in replay.each_step():
        here = [duty for duty in duties if duty.steps_before == round.steps_done]
        told = [
            duty
            for duty in here
            if duty.move or duty.signal or duty in done or (isinstance(duty, EventDuty) and duty.title)
        ]
        for duty in told:
            moments += _lead_in(round, duty)
            moments.append(_duty(round, duty, is_last=duty is here[-1])._replace(done=done.get(duty)))
        if isinstance(step := round.step, PlaceBets | Offer):
            moments.append(
                RoundMoment(round.steps_done + 1, *_bet(round, step, seats[step.seat]), Showing(place=step.seat))
            )
    nets = ", ".join(f"seat {seat} {signed(replay.round.net(seat))}" for seat in seats)
    moments.append(
        RoundMoment(
            last.steps_before,
            "Every wager is settled",
            f"For the players: {nets}.",
            done=done.get(last),
            duty=last.index,
        )
    )
    moments += [_duty(replay.round, duty, False)._replace(done=done.get(duty)) for duty in script[last.index + 1 :]]
    return [_with_props(script, each, frozenset(seats)) for each in moments]


def _lead_in(round: Round, duty: Duty) -> list[RoundMoment]:
    if not isinstance(duty, PlayersMove):
        return []
    title, showing = f"Watch seat {duty.place}", Showing(place=duty.place)
    return [
        RoundMoment(round.steps_done, title, "This is the table just before.", showing, duty=duty.index, leads_in=True)
    ]


def _with_props(script: Sequence[Duty], moment: RoundMoment, seats: frozenset[int]) -> RoundMoment:
    """A player's hand is shown as the dealer saw it, with hidden cards face down."""
    duty = None if moment.duty is None else script[moment.duty]
    if not isinstance(duty, PlayersMove):
        props = tuple(each for each in _props(script, moment) if not isinstance(each, PlayersHand))
        return moment._replace(showing=moment.showing._replace(held=seats, props=props))
    props = () if moment.leads_in else tuple(duty.props(script[: duty.index]))
    held = seats if duty.table.is_blackjack else frozenset()
    return moment._replace(showing=moment.showing._replace(held=held, props=props))


def _props(script: Sequence[Duty], moment: RoundMoment) -> tuple[Prop, ...]:
    """A duty's are shown before it is dealt with, and the floor's answer with the call."""
    if moment.duty is None:
        return props_of(script, moment.steps, [duty for duty in script if duty.steps_before < moment.steps])
    duty = script[moment.duty]
    return props_of(
        script, moment.steps, script[: duty.index + (bool(duty.floor_says) or moment.steps > duty.steps_before)]
    )


def _duty(round: Round, duty: Duty, is_last: bool) -> RoundMoment:
    """A settlement, a signal or a refusal is shown before it is dealt with, and any other duty once it is done."""
    bets, settlement = duty.bets_shown(round), duty.settlement
    is_shown_done = is_last and not (settlement or bets or (duty.signal and not duty.shows_cards))
    showing = Showing(bets=bets, signal=duty.signal, place=duty.place, hand=duty.hand)
    if settlement:
        showing = showing._replace(cursor=Spot.of(settlement), proof=settlement)
    working = duty.working if settlement and settlement.pay else ""
    return RoundMoment(round.steps_done + is_shown_done, duty.title, duty.reason, showing, working, duty=duty.index)


def _what_was_done(marker: Marker) -> dict[Duty, Feedback]:
    progress, findings = marker.progress, marker.findings
    moves: defaultdict[Duty, list[str]] = defaultdict(list)
    for move, verdicts in zip(progress.moves, findings.by_move, strict=True):
        if about := next((each.duty for each in reversed(verdicts) if each.duty and each.headline), None):
            moves[about].append(move.done(progress.table))
    done = {duty: Feedback("right", " ".join(said)) for duty, said in moves.items()}
    for duty in filter(progress.is_required, progress.script):
        done.setdefault(duty, Feedback("note", "This was not reached." if duty in progress.undone else "Left out."))
    for duty in {error.duty for error in findings.errors}:
        errors = [error for error in findings.errors if error.duty is duty]
        kinds = " · ".join(dict.fromkeys(error.kind.label for error in errors))
        done[duty] = Feedback("wrong", kinds, " ".join(error.verdict.headline for error in errors))
    return done


def _bet(round: Round, step: PlaceBets | Offer, seat: SeatRecord) -> tuple[str, str]:
    table = round.table
    if isinstance(step, PlaceBets):
        bets = [
            f"{table.title(wager)} {dollars(seat.bets[wager])}" for wager in table.opening_spots if wager in seat.bets
        ]
        return f"Seat {seat.number} bets", f"{', '.join(bets)}."
    title = table.title(step.wager)
    if amount := seat.bets.get(step.wager):
        limit = f"The most allowed is {dollars(step.most)}, {step.limit}."
        return f"Seat {seat.number} puts {dollars(amount)} on {title}", limit
    if step.wager == wagers.RAISE:
        return f"Seat {seat.number} folds", "A hand that does not raise gives up its Ante."
    return f"Seat {seat.number} passes", f"The player does not want {title}."
