"""What the automatic dealer does at a step, rightly or by one of the known mistakes, for a trainee to judge."""

from collections.abc import Iterator
from dataclasses import replace
from random import Random
from typing import NamedTuple

from game.rules import wagers
from game.rules.explanations import why
from game.rules.high_card_flush import order_by_dice, raise_terms
from game.rules.money import dollars
from game.rules.plays import Action, Play
from game.rules.round import Round
from game.rules.settlements import Outcome, Settlement, Spot
from game.rules.steps import (
    Call,
    CallHand,
    CallQualifier,
    CheckRaise,
    ClearCards,
    Deal,
    Duty,
    OpenBetting,
    Peek,
    Purpose,
    Settle,
    Turn,
)
from game.rules.table import DEALER, place_name
from game.rules.totals import total_text
from game.training import requests
from game.training.dealing.tasks import cards_task, duty_task, signal_task
from game.training.dealing.wording import guide, hand_name, payout_text, spot_name
from game.training.diagnosis import Settling, missteps
from game.training.drills.duties import must_draw_or_stand
from game.training.drills.payouts import unseen
from game.training.drills.questions import QuestionView
from game.training.requests import Signal
from game.training.slips import Slip

_CHECKS, _DRAWS, _STANDS = "Dealer checks for blackjack", "Dealer draws another card", "Dealer stands"
_VERBS = {Outcome.TAKE: "takes it", Outcome.TAKE_HALF: "takes half", Outcome.PUSH: "pushes it"}


class Act(NamedTuple):
    steps: int
    """How many of the round's steps come before it."""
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


def right_act(round: Round, play: Play | None) -> Act | None:
    """None for a step that is too plain to judge. `play` is the player's, at a turn."""
    step = round.step
    if isinstance(step, Turn):
        return _allowing(round, step, play) if play and play.action is not Action.STAND else None
    if isinstance(step, Settle):
        return _settling(round, step.due[0], Settling.of(step.due[0]))
    if must_draw_or_stand(round):
        hand = round.dealer.hands[0]
        if hand.is_bust or (hand.total < 15 and not hand.soft):
            return None
        return duty_act(round, _DRAWS if isinstance(step, Deal) else _STANDS, DEALER)
    match step:
        case CallHand(place, index, call, total, both_ways):
            hand = round.places[place].hands[index]
            is_plain = len(hand.cards) == 2 and not hand.soft
            return None if is_plain else _calling(round, step, _call_words(call, total, both_ways))
        case OpenBetting(wagers.INSURANCE):
            return duty_act(round, "Dealer opens insurance", DEALER)
        case Peek():
            was_offered = round.dealer.cards[0].points == 1
            return duty_act(round, _CHECKS, DEALER)._replace(note="Insurance has been offered." if was_offered else "")
        case CallQualifier(does_qualify):
            return duty_act(round, _qualifier_words(does_qualify), DEALER)
        case CheckRaise(seat):
            return duty_act(round, f"Seat {seat}: dealer lets the raise stand", seat)
        case ClearCards(int(seat)) if seat in round.seats:
            return clearing(round, seat)
        case Deal(place, Purpose.BY_DICE):
            return duty_act(round, f"Dealer starts the deal at {place_name(place)}", place)
    return None


def wrong_acts(round: Round, random: Random) -> Iterator[Act]:
    """Each known mistake that could be made at this step."""
    step = round.step
    if isinstance(step, Turn):
        yield from _illegal_plays(round, step, random)
        return
    if (act := right_act(round, None)) is None:
        return
    match step:
        case Settle((settlement, *_)):
            for slip, settling, fault in missteps(round.table, settlement, round.seats[settlement.seat].bets):
                yield _settling(round, settlement, settling)._replace(slip=slip, fault=fault)
        case CallHand():
            yield from _miscalls(round, step, random)
        case OpenBetting():
            yield act._replace(words=_CHECKS, slip=Slip.FORGOT_INSURANCE, fault="The dealer forgot insurance.")
        case CallQualifier(does_qualify):
            yield act._replace(words=_qualifier_words(not does_qualify), slip=Slip.MISSED_QUALIFIER)
        case CheckRaise():
            yield from _oversize_raises(round, step, act, random)
        case Deal(_, Purpose.BY_DICE):
            place = order_by_dice(str(round.table.options["dealing"]), round.dice)[random.choice((1, -1))]
            wrong = duty_act(round, f"Dealer starts the deal at {place_name(place)}", place)
            yield wrong._replace(slip=Slip.MISREAD_DICE, fault="The dealer miscounted the dice.")
        case _ if must_draw_or_stand(round) and round.dealer.hands[0].total == 17:
            if isinstance(step, Deal):
                yield act._replace(words=_STANDS, slip=Slip.STOOD_ON_SOFT_17, fault="The dealer stood on soft 17.")
            else:
                yield act._replace(words=_DRAWS, slip=Slip.DREW_ON_17, fault="The dealer drew on 17.")


def duty_act(round: Round, words: str, place: int, hand: int | None = None) -> Act:
    assert isinstance(round.step, Duty)
    task = duty_task(round, round.step)
    assert task is not None
    duty, reason = guide(round, task)
    return Act(round.steps_done, words, QuestionView(place=place, hand=hand), f"{duty}. {reason}")


def _settling(round: Round, settlement: Settlement, done: Settling) -> Act:
    spot, table = Spot.of(settlement), round.table
    words = f"{spot_name(round, spot)}: dealer {_VERBS.get(done.outcome, f'pays {dollars(done.pay)}')}"
    view = QuestionView(place=spot.seat, hand=spot.hand if spot.wager == round.main_wager else None, spot=spot)
    is_large = settlement._replace(pay=done.pay).needs_floor(table) and done.outcome is Outcome.PAY
    note = f"{unseen(round, settlement)} {'The floor has been called.' if is_large else ''}".strip()
    payout = settlement._replace(pay=done.pay, cards=(), dealer=(), lines=())
    truth = f"{why(table, settlement)} {payout_text(settlement)}."
    return Act(round.steps_done, words, view, truth, note, payout, settlement)


def _allowing(round: Round, turn: Turn, play: Play) -> Act:
    signal = Signal.of(turn, play)
    chips = f" for {dollars(signal.cost)}" if play.action is Action.DOUBLE else ""
    words = f"{hand_name(round, turn.seat, turn.hand)}: dealer allows a {play.action}{chips}"
    view = QuestionView(place=turn.seat, hand=turn.hand, signal=signal)
    return Act(round.steps_done, words, view, guide(round, signal_task(signal)).reason)


def _illegal_plays(round: Round, turn: Turn, random: Random) -> Iterator[Act]:
    if play := requests.illegal_play(turn, round.seats[turn.seat].hands[turn.hand].total, random):
        is_hit = play.action is Action.HIT and not round.table.blackjack.may_hit
        yield _allowing(round, turn, play)._replace(slip=Slip.ALLOWED_HIT if is_hit else Slip.ALLOWED_ILLEGAL_PLAY)


def _call_words(call: Call, total: int, both_ways: bool = False) -> str:
    named = {Call.BUST: f"{total}, bust", Call.BLACKJACK: "blackjack", Call.CHARLIE: "Charlie"}
    return named.get(call, "22, a push" if call is Call.PUSH_22 else total_text(total, both_ways))


def _calling(round: Round, step: CallHand, call: str) -> Act:
    whose = "Own hand" if step.place == DEALER else hand_name(round, step.place, step.hand)
    return duty_act(round, f'{whose}: dealer calls "{call}"', step.place, step.hand)


def _miscalls(round: Round, step: CallHand, random: Random) -> Iterator[Act]:
    if step.call is Call.CHARLIE and step.total < 21:
        yield _calling(round, step, str(step.total))._replace(slip=Slip.MISSED_CHARLIE)
    elif step.call is Call.PUSH_22:
        yield _calling(round, step, _call_words(Call.BUST, step.total))._replace(slip=Slip.PAID_22)
    elif step.call in (Call.TOTAL, Call.BUST):
        total = step.total + random.choice((-1, 1))
        call = _call_words(Call.BUST if total > 21 else Call.TOTAL, total, step.both_ways and total > 11)
        yield _calling(round, step, call)._replace(slip=Slip.MISADDED, fault="The dealer misadded the hand.")


def _qualifier_words(does_qualify: bool) -> str:
    return 'Dealer calls "I qualify"' if does_qualify else 'Dealer calls "I do not qualify"'


def _oversize_raises(round: Round, step: CheckRaise, act: Act, random: Random) -> Iterator[Act]:
    seat = round.seats[step.seat]
    terms = raise_terms(round.table, step.seat, seat.bets[wagers.ANTE], seat.cards)
    if oversize := requests.oversize_raise(terms, random):
        view = replace(act.view, bets={step.seat: seat.bets | {wagers.RAISE: oversize.amount}})
        truth = f"{terms.refusal(oversize.amount)}. It must be cut back."
        yield act._replace(view=view, truth=truth, slip=Slip.MISSED_OVERSIZE_RAISE)


def clearing(round: Round, seat: int) -> Act:
    truth = guide(round, cards_task(round, seat)).reason
    note = "" if round.table.is_blackjack else "The player has folded."
    return Act(
        round.steps_done, f"Seat {seat}: dealer clears the finished cards", QuestionView(place=seat), truth, note
    )
