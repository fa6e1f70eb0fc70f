"""What the automatic dealer does at each duty, rightly or by one of that duty's mistakes, for a trainee to judge."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from game.rules import wagers
from game.rules.round import Round
from game.rules.settlements import Outcome, Settlement, Spot
from game.rules.words import capitalised
from game.training.dealing.marker import Marker
from game.training.drills.payouts import unseen
from game.training.drills.questions import QuestionView
from game.training.duties.bets import CheckBets
from game.training.duties.clear import CLEAR_SEAT, ClearFinishedHand
from game.training.duties.duty import Duty, Mistake
from game.training.duties.floor import CallTheFloor
from game.training.duties.methods import method_of
from game.training.duties.moves import Move
from game.training.duties.payout_mistakes import Settling
from game.training.duties.raises import CheckTheRaise
from game.training.duties.settle import OUTCOMES, SettleFinishedHand, SettleWager, settling_move
from game.training.slips import Slip


class Act(NamedTuple):
    duty: int
    """How many of the round's duties come before it."""
    steps: int
    """And how many of its steps."""
    words: str
    view: QuestionView
    truth: str
    """What is right at this moment, and why."""
    note: str = ""
    payout: Settlement | None = None
    """The chips that the dealer sets beside a wager."""
    proof: Settlement | None = None
    slip: Slip | None = None
    """The mistake that it is, if it is one."""
    fault: str = ""


def right_act(round: Round, script: Sequence[Duty], duty: Duty) -> Act | None:
    """`round` stands at the duty's step. None where there is nothing to see."""
    if isinstance(duty, CallTheFloor) or duty is script[-1] or not (duty.move or duty.doing_nothing):
        return None
    return _act(round, script, duty, _spelled_out(duty), duty)


def wrong_acts(round: Round, script: Sequence[Duty], duty: Duty) -> Iterator[Act]:
    """Each looks just as some right act does, so that its words alone never give it away."""
    for mistake in () if isinstance(duty, CallTheFloor) else duty.mistakes():
        if not mistake.slip or (mistake.move and duty.is_routine):
            continue
        if mistake.move or duty.doing_nothing:
            yield _planted(_act(round, script, duty, mistake.move, duty), mistake)
        elif later := _going_on_to(script, duty):
            yield _planted(_act(round, script, duty, _spelled_out(later), later), mistake)
    if duty.index and isinstance(last := script[duty.index - 1], SettleFinishedHand):
        yield from _clearing_too_soon(round, script, last)


def _spelled_out(duty: Duty) -> Move | None:
    """Its move, with an amount in place of sizing in, as a wrong payout has."""
    return settling_move(duty.settlement, Settling.of(duty.settlement)) if duty.settlement else duty.move


def _act(round: Round, script: Sequence[Duty], duty: Duty, move: Move | None, about: Duty) -> Act:
    """The dealer makes a move that is `about` some duty, while `duty` is the one that is due."""
    table, place = round.table, about.place if move is None or move.place is None else move.place
    words = capitalised(move.to_do(table, "the dealer")) if move else duty.doing_nothing
    spot = about.spot if isinstance(about, SettleWager) else None
    if isinstance(about, CheckBets) and move is None:
        place = None  # or the light would show which bet is bad
    if isinstance(about, CheckTheRaise):
        spot = Spot(about.place, wagers.RAISE)
    view = QuestionView(place=place, hand=about.hand, spot=spot, bets=duty.bets_shown(round), signal=about.signal)
    method = method_of(duty.settlement, table.rack) if duty.settlement else ""
    truth = " ".join(filter(None, [f"{duty.title}.", duty.reason, method, duty.working]))
    note, payout = _known_besides(script, duty), None
    if about.settlement and move and move.verb in OUTCOMES:
        payout = about.settlement._replace(pay=move.amount or 0, cards=(), dealer=(), lines=())
        is_large = OUTCOMES[move.verb] is Outcome.PAY and about.settlement._replace(pay=payout.pay).needs_floor(table)
        note = f"{unseen(round, about.settlement)} {'The floor has been called.' if is_large else ''}".strip()
    return Act(duty.index, duty.steps_before, words, view, truth, note, payout, duty.settlement)


def _known_besides(script: Sequence[Duty], duty: Duty) -> str:
    """What has just been said or done that leaves nothing on the felt."""
    last = next((each for each in reversed(script[: duty.index]) if each.banner or each.shows_cards), None)
    return f"{last.banner}." if last and last.banner else ""


def _planted(act: Act, mistake: Mistake) -> Act:
    return act._replace(slip=mistake.slip, fault=mistake.sentence.replace("You ", "The dealer ", 1))


def _going_on_to(script: Sequence[Duty], duty: Duty) -> Duty | None:
    """The duty that a dealer who left this one out would do next, if the cards in view are enough to do it."""
    stays = duty.stays_for(script[-1])
    for later in script[duty.index + 1 : -1]:
        is_too_soon = duty.stays_for(later) and duty.is_passed_by(later) and duty.is_late_after(later)
        if later.move and (not stays or is_too_soon):
            is_in_view = later.needs is None or later.needs.index < duty.index
            needs_no_card = type(later) is type(duty) or (duty.place is None and not later.settlement)
            is_plain = later.move != duty.move and not isinstance(later, CallTheFloor)
            return later if is_plain and not duty.signal and (is_in_view or needs_no_card) else None
    return None


def _clearing_too_soon(round: Round, script: Sequence[Duty], finished: Duty) -> Iterator[Act]:
    after, move = script[finished.index + 1], CLEAR_SEAT(finished.place)
    if isinstance(after, ClearFinishedHand) or len(round.seats[finished.place or 0].hands) > 1:
        return
    for verdict in Marker(script, start=after.index).make(move):
        if verdict.slip is Slip.CLEARED_TOO_SOON:
            words, view = capitalised(move.to_do(round.table)), QuestionView(place=finished.place)
            yield Act(after.index, after.steps_before, words, view, verdict.reason, slip=verdict.slip)
