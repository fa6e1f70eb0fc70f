"""Which known mistake explains a wrong move that is not a payout."""

from typing import NamedTuple

from game.rules import side_wagers, wagers
from game.rules.blackjack import WAIT_FOR_DEALER
from game.rules.high_card_flush import CLOCKWISE, COUNTERCLOCKWISE, order_by_dice
from game.rules.plays import Action
from game.rules.round import Round
from game.rules.settlements import Reason, Settlement, Spot
from game.rules.steps import Call, CallHand, Deal, OpenBetting, Peek, Purpose, Settle, TurnOver
from game.rules.table import DEALER, place_name
from game.rules.totals import needs_a_check
from game.training.dealing.moves import Move, Verb
from game.training.dealing.tasks import Station, Task
from game.training.dealing.wording import GESTURES
from game.training.slips import Slip


class Diagnosis(NamedTuple):
    slip: Slip
    sentence: str


def diagnose_duty(round: Round, task: Task, move: Move) -> Diagnosis | None:
    match task.station:
        case Station.RUN | Station.SETTLE:
            return _running(round, task, move)
        case Station.CALL:
            assert isinstance(task.step, CallHand)
            return _call(round, task.step, move)
        case Station.DRAW:
            return _draw(round, move)
        case Station.SIGNAL:
            return _signal(round, task, move)
        case Station.BETS if task.right.verb is Verb.REFUSE:
            return Diagnosis(Slip.MISSED_BAD_BET, "You let a bad bet stand.")
        case Station.CARDS if task.right.verb is Verb.LEAVE:
            return Diagnosis(Slip.CLEARED_TOO_SOON, "You cleared cards that a wager still needs.")
        case Station.QUALIFIER:
            return Diagnosis(Slip.MISSED_QUALIFIER, "You missed the qualifier.")
        case Station.RAISE if move.verb is Verb.ALLOW:
            return Diagnosis(Slip.MISSED_OVERSIZE_RAISE, "You let an oversize raise stand.")
    return None


def _running(round: Round, task: Task, move: Move) -> Diagnosis | None:
    if move.spot and (wait := _wait(round, move.spot)):
        return Diagnosis(Slip.TOO_EARLY, f"That {round.table.title(move.spot.wager)} wager {wait}.")
    match task.step:
        case Settle(due):
            return _passed_over(round, due, move)
        case OpenBetting(wagers.INSURANCE):
            return Diagnosis(Slip.FORGOT_INSURANCE, "You forgot insurance.")
        case OpenBetting(wager):
            return Diagnosis(Slip.FORGOT_OFFER, f"You forgot to open {wagers.title(wager)}.")
        case Peek() if move.verb in (Verb.GO_ON, Verb.OPEN_BUST_BONUS, Verb.TURN_OVER):
            return Diagnosis(Slip.FORGOT_CHECK, "You did not check for blackjack.")
        case Deal(purpose=Purpose.BY_DICE) if move.verb is Verb.DEAL:
            return _dice(round, move)
        case Deal(place) | TurnOver(place) if move.verb is task.right.verb and _skips(round, place, move):
            return Diagnosis(Slip.SKIPPED_SEAT, f"You skipped {place_name(place)}.")
    return None


def _skips(round: Round, place: int, move: Move) -> bool:
    """Whether the move went to a place that is still waiting its turn, rather than back to one already served."""
    if place == DEALER and not round.dice:
        return False
    chosen = round.places.get(move.place or DEALER)
    if move.verb is Verb.TURN_OVER:
        return chosen is not None and not chosen.face_up and bool(chosen.riding)
    if chosen is None:
        return bool(round.dice)
    return len(chosen.cards) <= (len(round.places[place].cards) if place in round.places else 0)


def _dice(round: Round, move: Move) -> Diagnosis | None:
    dealing = str(round.table.options["dealing"])
    if move.place == order_by_dice(COUNTERCLOCKWISE if dealing == CLOCKWISE else CLOCKWISE, round.dice)[0]:
        return Diagnosis(Slip.MISREAD_DICE, "You counted round the other way.")
    if move.place == order_by_dice(dealing, round.dice)[1]:
        return Diagnosis(Slip.MISREAD_DICE, "You did not count yourself as 1.")
    return None


def _wait(round: Round, spot: Spot) -> str:
    """Why the cards in view cannot yet decide a wager. Empty if they can."""
    seat, table = round.seats.get(spot.seat), round.table
    if seat is None:
        return ""
    if not table.is_blackjack:
        is_folded = spot.wager == wagers.ANTE and wagers.RAISE not in seat.bets
        return "" if is_folded or round.dealer.face_up else "is not decided yet"
    if round.dealer.face_up or len(round.dealer.cards) < 2:
        return ""
    if round.peeked and round.dealer.hands[0].is_blackjack:
        return "waits until you have turned your hole card"
    up_card, for_the_check = round.dealer.cards[0], "waits until you have checked for blackjack"
    is_unchecked = needs_a_check(up_card) and not round.peeked
    is_on_the_hand = spot.wager in (round.main_wager, wagers.BLACKJACK_OR_BUST)
    if spot.wager == wagers.INSURANCE or (is_on_the_hand and seat.hands[0].is_blackjack):
        return for_the_check if is_unchecked else ""
    if is_on_the_hand or spot.wager in WAIT_FOR_DEALER:
        return "is not decided yet"
    queens_wait = spot.wager in table.paytables and side_wagers.waits_for_hole_card(
        table, spot.wager, seat.cards[:2], up_card
    )
    return for_the_check if is_unchecked and queens_wait else ""


def _passed_over(round: Round, due: tuple[Settlement, ...], move: Move) -> Diagnosis | None:
    first, table = due[0], round.table
    if move.spot and move.spot.seat == first.seat:
        return None
    if first.reason is Reason.CHARLIE:
        return Diagnosis(Slip.MISSED_CHARLIE, "You left a Charlie unpaid.")
    if first.reason is Reason.TWENTY_ONE:
        return Diagnosis(Slip.MISSED_21, "You left an automatic 21 unpaid.")
    if table.is_side_wager(first.wager):
        return Diagnosis(Slip.MISSED_SIDE_WAGER, f"You missed seat {first.seat}'s {table.title(first.wager)} wager.")
    if move.verb is Verb.CLEAR:
        return Diagnosis(Slip.CLEARED_TOO_SOON, "You cleared cards before their wager was settled.")
    return Diagnosis(Slip.SKIPPED_SEAT, f"You skipped seat {first.seat}.") if move.spot else None


def _call(round: Round, step: CallHand, move: Move) -> Diagnosis | None:
    hand = round.places[step.place].hands[step.hand]
    points = [card.points for card in hand.cards]
    if step.call is Call.CHARLIE:
        return Diagnosis(Slip.MISSED_CHARLIE, "You missed the Charlie.")
    if step.call is Call.PUSH_22 and move.verb is Verb.CALL_BUST:
        return Diagnosis(Slip.PAID_22, "You called a dealer 22 a bust.")
    if move.verb is Verb.CALL_BLACKJACK and hand.total == 21:
        what = "21 after a split" if len(points) == 2 else f"21 in {len(points)} cards"
        return Diagnosis(Slip.WRONG_ODDS, f"You called blackjack, and {what} is not one.")
    if move.verb is Verb.CALL_TOTAL and step.both_ways and move.number in (hand.total, hand.total - 10):
        return Diagnosis(Slip.SOFT_ONE_WAY, f"You called {move.number}, and the hand is soft.")
    if move.verb is Verb.CALL_TOTAL and move.number == hand.total:
        return None
    if 1 in points and not hand.soft and (move.verb is Verb.CALL_BUST or move.number == hand.total + 10):
        return Diagnosis(Slip.MISADDED, "You counted an ace as 11, and here it is 1.")
    if move.verb is Verb.CALL_TOTAL and hand.soft and move.number == hand.total - 10:
        return Diagnosis(Slip.MISADDED, "You counted the ace as 1, and here it is 11.")
    if move.verb is Verb.CALL_TOTAL and (len(points) > 3 or hand.soft):
        return Diagnosis(Slip.MISADDED, f"You called {move.number}, which misadds the hand.")
    return None


def _draw(round: Round, move: Move) -> Diagnosis | None:
    hand = round.dealer.hands[0]
    if move.verb is Verb.DEAL and 17 <= hand.total <= 21:
        return Diagnosis(Slip.DREW_ON_17, f"You drew on {'soft ' if hand.soft else ''}{hand.total}.")
    if move.verb is Verb.CALL_BUST and hand.total == 22:
        return Diagnosis(Slip.PAID_22, "You called a dealer 22 a bust.")
    if move.verb is Verb.STAND and hand.total == 17:
        return Diagnosis(Slip.STOOD_ON_SOFT_17, "You stood on soft 17.")
    return None


def _signal(round: Round, task: Task, move: Move) -> Diagnosis | None:
    assert task.signal
    asked = task.signal.play.action
    if move.action is None:
        return None
    if move.action is not asked:
        return Diagnosis(Slip.MISREAD_SIGNAL, f"You read it as {move.action}. {GESTURES[move.action]} would mean that.")
    if asked is Action.HIT and not round.table.blackjack.may_hit:
        return Diagnosis(Slip.ALLOWED_HIT, "You let a player hit.")
    return Diagnosis(Slip.ALLOWED_ILLEGAL_PLAY, f"You allowed a {asked} that is not legal.")
