"""A noted round told as a row of moments, each with what the felt shows and what is said."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from game.rules import wagers
from game.rules.money import dollars, signed
from game.rules.plays import Play
from game.rules.round import Round
from game.rules.round_records import Replay, RoundRecord, SeatRecord
from game.rules.settlements import Spot
from game.rules.steps import Burn, ClearCards, Deal, Duty, Offer, PlaceBets, Purpose, Settle, Shuffle, Turn
from game.training.dealing.tasks import duty_task, signal_task
from game.training.dealing.wording import Guide, guide, hand_name
from game.training.requests import Signal
from game.ui.felt.pieces import Showing

_CARD_REASONS = {
    Purpose.HIT: "The player asked for a card.",
    Purpose.DOUBLE: "A double takes one card, and ends the hand.",
    Purpose.SPLIT: "Each hand of a split needs a second card.",
}


class Moment(NamedTuple):
    steps: int
    """How many of the round's steps have been done."""
    words: Guide
    showing: Showing = Showing()


def moments_of(record: RoundRecord) -> list[Moment]:
    """It ends before the last cards are cleared, so that the result can be seen."""
    replay = Replay(record)
    round, seats = replay.round, {seat.number: seat for seat in record.seats}
    moments = [Moment(0, Guide("Before the bets", "Step forward through the round, or let it play."))]
    while (step := round.step) is not None and step != ClearCards(None):
        if isinstance(step, PlaceBets | Offer):
            moments.append(Moment(round.steps_done + 1, _bet(round, step, seats[step.seat]), Showing(place=step.seat)))
        elif isinstance(step, Turn):
            moments.append(_signal(round, step, seats[step.seat].plays[len(round.seats[step.seat].plays)]))
        elif not isinstance(step, Shuffle | Burn):  # a noted round does not say where in the shoe it came
            moments += _duty(round, step)
        replay.advance()
    nets = ", ".join(f"seat {seat} {signed(round.net(seat))}" for seat in round.seats)
    moments.append(Moment(round.steps_done, Guide("Every wager is settled", f"For the players: {nets}.")))
    return [moment._replace(showing=replace(moment.showing, held=frozenset(seats))) for moment in moments]


def _bet(round: Round, step: PlaceBets | Offer, seat: SeatRecord) -> Guide:
    table = round.table
    if isinstance(step, PlaceBets):
        bets = [
            f"{table.title(wager)} {dollars(seat.bets[wager])}" for wager in table.opening_spots if wager in seat.bets
        ]
        return Guide(f"Seat {seat.number} bets", f"{', '.join(bets)}.")
    title = table.title(step.wager)
    if amount := seat.bets.get(step.wager):
        limit = f"The most allowed is {dollars(step.most)}, {step.limit}."
        return Guide(f"Seat {seat.number} puts {dollars(amount)} on {title}", limit)
    if step.wager == wagers.RAISE:
        return Guide(f"Seat {seat.number} folds", "A hand that does not raise gives up its Ante.")
    return Guide(f"Seat {seat.number} passes", f"The player does not want {title}.")


def _signal(round: Round, turn: Turn, play: Play) -> Moment:
    signal = Signal.of(turn, play)
    return Moment(
        round.steps_done, guide(round, signal_task(signal)), Showing(signal=signal, place=turn.seat, hand=turn.hand)
    )


def _duty(round: Round, step: Duty) -> Iterator[Moment]:
    """A settlement is shown while its chips and cards still lie there; any other duty once it is done."""
    task, steps = duty_task(round, step), round.steps_done
    if task is None:
        assert isinstance(step, Deal)
        words = Guide(f"{hand_name(round, step.place, step.hand)}: deal a card", _CARD_REASONS[step.purpose])
        yield Moment(steps + 1, words, Showing(place=step.place, hand=step.hand))
    elif isinstance(step, Settle):
        due = step.due[0]
        showing = Showing(place=due.seat, cursor=Spot.of(due), proof=due)
        if due.needs_floor(round.table):
            yield Moment(steps, guide(round, task), showing)
        yield Moment(steps, guide(round, replace(task, floor_called=True)), showing)
    else:
        place = task.right.place if task.place is None else task.place
        yield Moment(steps + 1, guide(round, task), Showing(place=place))
