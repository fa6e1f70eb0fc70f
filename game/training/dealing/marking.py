"""Marking a trainee's move against the task in hand."""

from dataclasses import replace

from game.rules import wagers
from game.rules.flushes import strength
from game.rules.money import dollars
from game.rules.round import Round
from game.rules.settlements import Outcome, Settlement, Spot
from game.rules.steps import Call, CallHand, CheckRaise, DealerStands, SetFlush, Settle
from game.rules.totals import dealer_draws
from game.training.dealing.deeds import deed
from game.training.dealing.duty_slips import diagnose_duty
from game.training.dealing.moves import DutyGroup, Move, Verb
from game.training.dealing.payout_marking import mark_settling
from game.training.dealing.tasks import FLOOR_SKILL, Station, Task
from game.training.dealing.verdicts import Mark, Verdict
from game.training.dealing.wording import guide, spot_name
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
    if remark := _harmless(round, task, move):
        return remark
    duty, reason = guide(round, task)
    if _is_right(round, task, move):
        return Verdict((Mark(task.family, task.skill, True),), deed(round, task, move), reason)
    diagnosis = diagnose_duty(round, task, move)
    wrong = Mark(task.family, task.skill, False, diagnosis.slip if diagnosis else None)
    headline = diagnosis.sentence if diagnosis else deed(round, task, move)
    if due:  # the payout is still the trainee's to work out, so it is not told
        return Verdict((wrong,), headline, _order_reason(round, due[0]), stays=True)
    return Verdict((wrong,), headline, reason, f"{duty}.")


def _order_reason(round: Round, first: Settlement) -> str:
    rule = "Wagers are settled from your right, each as soon as the cards decide it."
    if not round.table.is_blackjack and round.dealer.face_up:
        rule = "From your right, each seat goes Raise, Ante, Flush, Straight Flush, jackpot."
    return f"{rule} Due now: {spot_name(round, Spot.of(first))}."


def _is_right(round: Round, task: Task, move: Move) -> bool:
    step = task.step
    if isinstance(step, SetFlush) and move.verb is Verb.SET_FLUSH:
        chosen = sorted((card for card in round.dealer.cards if card.suit is move.suit), reverse=True)
        return strength(chosen) == strength(step.flush)
    if isinstance(step, CallHand) and move.verb is Verb.CALL_TOTAL:
        soft = round.places[step.place].hands[step.hand].soft
        needs_its_name = step.call is Call.BLACKJACK or (step.call is Call.CHARLIE and step.total < 21)
        is_called_the_right_way = soft if move.soft else not step.both_ways
        return not needs_its_name and move.number == step.total and is_called_the_right_way
    if isinstance(step, DealerStands) and move.verb is Verb.CALL_BUST:
        hand = round.dealer.hands[0]
        return hand.is_bust and not round.table.blackjack.dealer_pushes_with(hand.total)
    if isinstance(step, CheckRaise) and move.verb is Verb.CUT_BACK:
        return move.number == min(step.raised, step.most)
    return move == task.right


def _harmless(round: Round, task: Task, move: Move) -> Verdict | None:
    """A move that is not this house's way, but breaks no rule and costs nobody anything, is only remarked on."""
    if _draws_needlessly(round, task, move):
        return Verdict((), "No card is needed.", guide(round, task).reason)
    if task.station is Station.CARDS and (task.right.verb, move.verb) == (Verb.CLEAR, Verb.LEAVE):
        assert task.place is not None
        if not all(hand.settled for hand in round.seats[task.place].hands):
            return Verdict((), "That hand's cards can go.", "The seat's other hands do not need them.")
    is_safe = task.right.verb in (Verb.GO_ON, Verb.OPEN_BUST_BONUS)
    if is_safe and move.spot and move.spot.wager in (round.main_wager, wagers.BLACKJACK_OR_BUST):
        seat = round.seats.get(move.spot.seat)
        if seat and seat.hands[0].is_blackjack:
            reason = "It is called and paid when play reaches its seat, from your left."
            return Verdict((), "That blackjack waits for its turn.", reason, stays=True)
    return None


def _draws_needlessly(round: Round, task: Task, move: Move) -> bool:
    if not isinstance(task.step, DealerStands) or task.step.needed or move.verb is not Verb.DEAL:
        return False
    hand = round.dealer.hands[0]
    return dealer_draws(hand.total, hand.soft, round.table.blackjack.hits_soft_17)


def _floor(round: Round, task: Task, due: tuple[Settlement, ...]) -> Verdict:
    if task.floor_called:
        return Verdict((), "The floor is already here.", stays=True)
    if any(settlement.needs_floor(round.table) for settlement in due):
        right = Mark(DutyGroup.PAYOUTS, FLOOR_SKILL, True)
        return Verdict((right,), "The floor is here", "The cards and the wager are confirmed. Now pay it.", stays=True)
    threshold = dollars(round.table.floor_above)
    return Verdict(
        (), "The floor is not needed now.", f"Call for a percentage jackpot or a payout over {threshold}.", stays=True
    )


def _settled(round: Round, task: Task, settlement: Settlement, move: Move) -> Verdict:
    assert move.settling
    verdict = mark_settling(round.table, settlement, round.seats[settlement.seat].bets, move.settling, move.chips)
    if settlement.needs_floor(round.table) and not task.floor_called and move.settling.outcome is Outcome.PAY:
        alone = Mark(DutyGroup.PAYOUTS, FLOOR_SKILL, False, Slip.NO_FLOOR)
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
