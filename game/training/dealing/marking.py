"""Marking a trainee's move against the task in hand."""

from dataclasses import replace

from game.rules.flushes import strength
from game.rules.money import dollars
from game.rules.round import Round
from game.rules.settlements import Outcome, Settlement
from game.rules.steps import Call, CallHand, DealerStands, SetFlush, Settle
from game.rules.totals import dealer_draws
from game.training.dealing.duty_slips import diagnose_duty
from game.training.dealing.moves import Family, Move, Spot, Verb
from game.training.dealing.payout_marking import mark_settling
from game.training.dealing.tasks import FLOOR_SKILL, Station, Task
from game.training.dealing.verdicts import Mark, Verdict
from game.training.dealing.wording import guide
from game.training.slips import Slip


def mark(round: Round, task: Task, move: Move) -> Verdict:
    """Any move gets a verdict, whatever was asked."""
    due = task.step.due if isinstance(task.step, Settle) else ()
    if move.verb is Verb.CALL_FLOOR:
        return _floor(round, task, due)
    if move.spot and move.settling:
        for settlement in due:
            if Spot.of(settlement) == move.spot:
                return _settled(round, task, settlement, move)
        if lost := _lost_jackpot(round, move.spot):
            return _on_lost_jackpot(round, lost, move)
    if _draws_needlessly(round, task, move):
        return Verdict((), "No card is needed.", guide(round, task).reason)
    duty, reason = guide(round, task)
    if _is_right(round, task, move):
        return Verdict((Mark(task.family, task.skill, True),), "That was right.", reason)
    diagnosis = diagnose_duty(round, task, move)
    wrong = Mark(task.family, task.skill, False, diagnosis.slip if diagnosis else None)
    headline = diagnosis.sentence if diagnosis else "That is not right."
    if due:  # the payout is still the trainee's to work out, so it is not told
        return Verdict((wrong,), headline, _order_reason(round, due[0]), stays=True)
    return Verdict((wrong,), headline, reason, f"{duty}.")


def _order_reason(round: Round, first: Settlement) -> str:
    rule = "Wagers are settled from your right, each as soon as the cards decide it."
    if not round.table.is_blackjack and round.dealer.face_up:
        rule = "From your right, each seat goes Raise, Ante, Flush, Straight Flush, jackpot."
    return f"{rule} Seat {first.seat}'s {round.table.title(first.wager)} wager is due."


def _is_right(round: Round, task: Task, move: Move) -> bool:
    step = task.step
    if isinstance(step, SetFlush) and move.verb is Verb.SET_FLUSH:
        chosen = sorted((card for card in round.dealer.cards if card.suit is move.suit), reverse=True)
        return strength(chosen) == strength(step.flush)
    if isinstance(step, CallHand) and move.verb is Verb.CALL_TOTAL and step.call in (Call.TOTAL, Call.BUST):
        soft = round.places[step.place].hands[step.hand].soft
        return move.number == step.total and (soft if move.soft else not step.both_ways)
    if isinstance(step, CallHand) and step.call is Call.CHARLIE and step.total == 21:
        return move.verb is Verb.CALL_CHARLIE or (move.verb, move.number) == (Verb.CALL_TOTAL, 21)
    if isinstance(step, CallHand) and step.call is Call.TWENTY_ONE:
        return (move.verb, move.number) == (Verb.CALL_TOTAL, 21)
    return move == task.right


def _draws_needlessly(round: Round, task: Task, move: Move) -> bool:
    if not isinstance(task.step, DealerStands) or task.step.needed or move.verb is not Verb.DEAL:
        return False
    hand = round.dealer.hands[0]
    return dealer_draws(hand.total, hand.soft, round.table.blackjack.hits_soft_17)


def _floor(round: Round, task: Task, due: tuple[Settlement, ...]) -> Verdict:
    if task.floor_called:
        return Verdict((), "The floor is already here.", stays=True)
    if any(settlement.needs_floor(round.table) for settlement in due):
        right = Mark(Family.PAYOUTS, FLOOR_SKILL, True)
        return Verdict((right,), "The floor is here", "The cards and the wager are confirmed. Now pay it.", stays=True)
    threshold = dollars(round.table.floor_above)
    return Verdict(
        (), "The floor is not needed now.", f"Call for a percentage jackpot or a payout over {threshold}.", stays=True
    )


def _settled(round: Round, task: Task, settlement: Settlement, move: Move) -> Verdict:
    assert move.settling
    verdict = mark_settling(round.table, settlement, round.seats[settlement.seat].bets, move.settling, move.chips)
    if settlement.needs_floor(round.table) and not task.floor_called and move.settling.outcome is Outcome.PAY:
        alone = Mark(Family.PAYOUTS, FLOOR_SKILL, False, Slip.NO_FLOOR)
        if verdict.right:
            reason = guide(round, replace(task, step=Settle((settlement,)))).reason
            verdict = replace(verdict, headline="The sum is right, but you did not call the floor.", reason=reason)
        verdict = replace(verdict, marks=(*verdict.marks, alone))
    if task.station is Station.RUN:
        verdict = replace(verdict, marks=(*verdict.marks, Mark(task.family, task.skill, True)))
    return verdict


def _lost_jackpot(round: Round, spot: Spot) -> Settlement | None:
    lost = (each for each in round.settlements if each.wager in round.table.sensors and not each.lines)
    return next((each for each in lost if Spot.of(each) == spot), None)


def _on_lost_jackpot(round: Round, lost: Settlement, move: Move) -> Verdict:
    assert move.settling
    if move.settling.outcome is not Outcome.PAY:
        return Verdict((), "There is nothing to take.", "A jackpot's chip is collected before the deal.", stays=True)
    return replace(mark_settling(round.table, lost, round.seats[lost.seat].bets, move.settling), stays=True)
