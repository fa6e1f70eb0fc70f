"""Acts in which the automatic dealer may leave something out: a seat, a side wager, or cards that must stay.

Each mistake has a right act in the same words, so that the words alone never give it away.
"""

from collections.abc import Iterator

from game.rules.explanations import why
from game.rules.high_card_flush import order_by_dice
from game.rules.round import Round
from game.rules.settlements import Settlement
from game.rules.steps import Deal, Purpose, Settle, TurnOver
from game.rules.table import DEALER, place_name
from game.training.dealing.round_dealing import ENDS_A_HAND
from game.training.drills.acts import Act, clearing, duty_act
from game.training.drills.questions import QuestionView
from game.training.slips import Slip


def acts_of_omission(round: Round, just_settled: Settlement | None) -> Iterator[Act]:
    """The right acts and the wrong ones at this step. `just_settled` is the wager of the step before, if any."""
    if just_settled:
        yield from _leaving_a_seat(round, just_settled)
    match round.step:
        case Deal(place, Purpose.OPENING) if not round.table.is_blackjack or round.places[place].cards:
            yield from _dealing(round, place)
        case TurnOver(place) if place != DEALER:
            waiting = [seat.number for seat in round.from_the_right if seat.riding and not seat.face_up]
            yield from _in_turn(round, waiting, "Dealer turns over the hand of")


def _dealing(round: Round, place: int) -> Iterator[Act]:
    order = order_by_dice(str(round.table.options["dealing"]), round.dice) if round.dice else [*round.seats, DEALER]
    words = f"Dealer gives the next {'card' if round.table.is_blackjack else 'packet'} to"
    note = "Both attacks have been offered." if round.table.game.has_attacks else ""
    if round.dice:
        note = f"This table deals {round.table.dice_direction}."
    for act in _in_turn(round, order[order.index(place) :], words):
        yield act._replace(note=note)


def _in_turn(round: Round, waiting: list[int], words: str) -> Iterator[Act]:
    due, *later = waiting
    yield duty_act(round, f"{words} {place_name(due)}", due)
    if later and due != DEALER:
        wrong = duty_act(round, f"{words} {place_name(later[0])}", later[0])
        yield wrong._replace(slip=Slip.SKIPPED_SEAT, fault=f"The dealer skipped seat {due}.")


def _leaving_a_seat(round: Round, last: Settlement) -> Iterator[Act]:
    seat, step = round.seats[last.seat], round.step
    due = step.due[0] if isinstance(step, Settle) and step.due[0].seat == last.seat else None
    if last.reason in ENDS_A_HAND and not round.dealer.face_up:
        if seat.riding and len(seat.hands) == 1 and due is None:
            yield clearing(round, last.seat)._replace(slip=Slip.CLEARED_TOO_SOON)
        return
    words = f"Seat {last.seat}: dealer moves on"
    act = Act(round.steps_done, words, QuestionView(place=last.seat), "No side wager there can be settled now.")
    act = act._replace(note="The dealer sees no side wager left to settle here now.")
    if due and round.table.is_side_wager(due.wager):
        fault = f"The dealer missed the {round.table.title(due.wager)} wager."
        yield act._replace(truth=why(round.table, due), proof=due, slip=Slip.MISSED_SIDE_WAGER, fault=fault)
    elif due is None and any(round.table.is_side_wager(wager) for wager in seat.bets):
        yield act
