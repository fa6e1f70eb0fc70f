"""The words of a task: a question that betrays nothing, and a guide that names the duty and explains it."""

from typing import NamedTuple

from game.rules import wagers
from game.rules.cards import labels
from game.rules.chips import spoken_cut
from game.rules.explanations import sum_of, why
from game.rules.flushes import best_flush, flush_text
from game.rules.high_card_flush import CLOCKWISE, raise_terms
from game.rules.money import dollars
from game.rules.plays import Action
from game.rules.round import Round
from game.rules.seats import Hand
from game.rules.settlements import Outcome, Settlement, Spot
from game.rules.steps import (
    Call,
    CallHand,
    CallQualifier,
    CheckRaise,
    ClearCards,
    Deal,
    DealerStands,
    OpenBetting,
    Purpose,
    SetFlush,
    Settle,
    Shuffle,
    TurnOver,
)
from game.rules.table import DEALER, place_name
from game.rules.totals import count, total_text
from game.rules.words import sentence
from game.training.dealing.moves import Verb
from game.training.dealing.tasks import Station, Task
from game.training.requests import Signal

_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")
GESTURES = {
    Action.HIT: "A tap on the felt",
    Action.STAND: "A flat hand waved over the cards",
    Action.DOUBLE: "One finger, with chips,",
    Action.SPLIT: "Two fingers in a V, with chips,",
    Action.SURRENDER: "A line drawn behind the bet",
}


class Guide(NamedTuple):
    duty: str
    reason: str


def hand_name(round: Round, place: int, hand: int) -> str:
    """'Seat 4', or after a split 'Seat 4, second hand'."""
    if place == DEALER:
        return "Your hand"
    which = f"{_ORDINALS[hand]} hand" if hand < len(_ORDINALS) else f"hand {hand + 1}"
    return f"Seat {place}" + (f", {which}" if len(round.seats[place].hands) > 1 else "")


def spot_name(round: Round, spot: Spot) -> str:
    if spot.wager == round.main_wager and len(round.seats[spot.seat].hands) > 1:
        return hand_name(round, spot.seat, spot.hand)
    return f"Seat {spot.seat}, {round.table.title(spot.wager)}"


def question(round: Round, task: Task) -> str:
    """What is asked, with no hint of the answer."""
    if round.void:
        return "No cards are left, so the round is void: clear it"
    match task.station:
        case Station.SETTLE:
            assert task.right.spot
            return f"{spot_name(round, task.right.spot)}: take, push or pay"
        case Station.BETS:
            return f"Check each {wagers.title(task.wager)} wager" if task.wager else "Check the layout"
        case Station.SIGNAL:
            assert task.signal
            return f"{hand_name(round, task.signal.seat, task.signal.hand)}: answer the signal"
        case Station.CALL:
            assert isinstance(task.step, CallHand)
            return f"{hand_name(round, task.step.place, task.step.hand)}: call it"
    return {
        Station.RUN: "Your move",
        Station.DRAW: "Your hand: draw or stand",
        Station.CARDS: f"Seat {task.place}: clear the cards or leave them",
        Station.FLUSH: "Pick the suit of your best flush",
        Station.QUALIFIER: "Do you qualify?",
        Station.RAISE: f"Seat {task.place}: check the raise",
    }[task.station]


def guide(round: Round, task: Task) -> Guide:
    """The right move, and why it is right."""
    if task.signal:
        return _signal(task.signal)
    if task.station is Station.BETS:
        return _bets(round, task)
    if task.station is Station.CARDS:
        return _cards(round, task)
    match task.step:
        case Settle(due):
            return _settle(round, due[0], task.floor_called)
        case Deal(purpose=Purpose.DRAW) | DealerStands():
            return _draw(round, task.step)
        case Deal():
            return _deal(round, task.step)
        case CallHand():
            return _call(round, task.step)
        case SetFlush() | CallQualifier() | CheckRaise():
            return _flush(round, task.step)
    return _procedure(round, task)


def payout_text(settlement: Settlement) -> str:
    """The sum, and the chips that it is paid with."""
    chips = f"  ({spoken_cut(settlement.pay)})" if settlement.pay else ""
    return sum_of(settlement) + chips


def adding_up(hand: Hand) -> str:
    """'5 + 1 + 10 = 16', with an ace as it counts."""
    points = [card.points for card in hand.cards]
    if hand.soft:
        points[points.index(1)] = 11
    return f"{' + '.join(map(str, points))} = {hand.total}"


def _settle(round: Round, settlement: Settlement, floor_called: bool) -> Guide:
    name, table = spot_name(round, Spot.of(settlement)), round.table
    if settlement.needs_floor(table) and not floor_called:
        prize = "A percentage jackpot" if settlement.is_share else f"A payout over {dollars(table.floor_above)}"
        return Guide(f"{name}: call the floor", f"{why(table, settlement)} {prize} is never paid alone.")
    verb = f"pay {dollars(settlement.pay)}" if settlement.outcome is Outcome.PAY else settlement.outcome
    working = f"\n{payout_text(settlement)}" if settlement.outcome is Outcome.PAY else ""
    return Guide(f"{name}: {verb.replace('-', ' ')}", why(table, settlement) + working)


def _bets(round: Round, task: Task) -> Guide:
    if task.bad_bets:
        return Guide(f"Refuse seat {task.bad_bets.seat}'s bet", sentence(task.bad_bets.refusal))
    limits = round.table.limits
    reason = {
        "": f"Main wagers are {limits.main_text} and side wagers {limits.side_text}.",
        wagers.INSURANCE: "Insurance may be up to half of what the hand carries.",
        wagers.BUST_BONUS: f"Bust Bonus is a side wager, {limits.side_text}.",
    }.get(task.wager, "An attack may be any amount up to the First Attack.")
    if not task.wager and len(round.table.game.opening_wagers) > 1:
        reason += " The two main wagers must be equal."
    if not task.wager and wagers.TOP_3 in round.table.wagers:
        reason += " Top 3 needs a 21+3 wager."
    if not task.wager and round.table.options.get("four_spot_limit"):
        reason += " No seat may play a fifth game, or bet over $5 on all four."
    return Guide("All the bets are good", reason)


def _signal(signal: Signal) -> Guide:
    action = signal.play.action
    meaning = f"{GESTURES[action]} means {action}."
    if signal.refusal:
        return Guide(f"Refuse the {action}", f"{meaning} {sentence(signal.refusal.removeprefix(f'cannot {action}: '))}")
    return Guide(f"Seat {signal.seat} signals {action}", f"{meaning} It is allowed.")


def _cards(round: Round, task: Task) -> Guide:
    assert task.place is not None
    if riding := round.seats[task.place].riding:
        return Guide("Leave the cards", f"The seat's {round.table.title(riding[0])} wager is not settled yet.")
    return Guide("Clear the cards", "The hand is settled and no other wager needs its cards.")


def _draw(round: Round, step: Deal | DealerStands) -> Guide:
    hand = round.dealer.hands[0]
    if isinstance(step, DealerStands) and not step.needed:
        return Guide("Stand", "No wager depends on your hand now, so house procedure draws no cards.")
    has = f"You have {'soft ' if hand.soft else ''}{hand.total}"
    if (hand.total, hand.soft) == (17, True):
        reason = f"{has}, and this table {'hits' if round.table.blackjack.hits_soft_17 else 'stands on'} soft 17."
    elif hand.is_bust:
        pushes = round.table.blackjack.dealer_pushes_with(hand.total)
        reason = f"{has}, so you take no more cards. {'It is a push, not a bust.' if pushes else 'It is a bust.'}"
    elif hand.soft and hand.total > 17:
        reason = f"{has}. The dealer stands on 18 or more, soft or hard."
    else:
        stands_on = "hard 17" if round.table.blackjack.hits_soft_17 else "17"
        reason = f"{has}. The dealer draws to 16 and stands on {stands_on}."
    return Guide("Draw" if isinstance(step, Deal) else "Stand", reason)


def _deal(round: Round, step: Deal) -> Guide:
    to = "yourself" if step.place == DEALER else place_name(step.place)
    if round.dice:
        side = "left" if round.table.options["dealing"] == CLOCKWISE else "right"
        reason = f"Packets go on round to your {side}, to every position: open seats and your own too."
        if step.purpose is Purpose.BY_DICE:
            dice = f"{' + '.join(map(str, round.dice))} = {sum(round.dice)}"
            reason = f"The dice show {dice}. You are 1, 8 and 15; count on to your {side}, open seats too."
        return Guide(f"Deal a packet to {to}", reason)
    if not round.table.is_blackjack:
        return Guide(f"Deal a packet to {to}", "Seven cards face down to each player from your left, and yours last.")
    if step.place == DEALER:
        card = "hole card, face down" if round.dealer.cards else "up-card"
        return Guide(f"Deal your {card}", "You come after the last player each time round.")
    return Guide(f"Deal to {to}", "Cards go out one at a time, starting from your left.")


def _call(round: Round, step: CallHand) -> Guide:
    hand = round.places[step.place].hands[step.hand]
    added = adding_up(hand)
    call, reason = {
        Call.BUST: ("bust", f"{added}, which is over 21."),
        Call.BLACKJACK: ("blackjack", f"{labels(hand.cards)} as the first two cards is a blackjack."),
        Call.TWENTY_ONE: ("21", f"{added}. In this game any 21 wins at once."),
        Call.CHARLIE: ("Charlie", f"{added}. Six cards without a bust win at once."),
        Call.PUSH_22: ("22", f"{added}. A dealer 22 is not called a bust, because it pushes."),
        Call.TOTAL: (str(hand.total), f"{added}."),
    }[step.call]
    if step.both_ways:
        call, reason = total_text(*count(hand.cards)), f"{added} with the ace as 11. A soft hand is called both ways."
    return Guide(f"{hand_name(round, step.place, step.hand)}: call {call}", reason)


def _flush(round: Round, step: SetFlush | CallQualifier | CheckRaise) -> Guide:
    flush = best_flush(round.dealer.cards)
    if isinstance(step, SetFlush):
        return Guide(f"Set out your {flush[0].suit}", f"{labels(flush)}. The longest suit is best, then the highest.")
    if isinstance(step, CallQualifier):
        reason = f"You have a {flush_text(flush)}. You need three cards to a 9, or any four."
        return Guide("You qualify" if step.qualifies else "You do not qualify", reason)
    seat = round.seats[step.seat]
    limit = raise_terms(round.table, step.seat, seat.bets[wagers.ANTE], seat.cards).limit
    duty = f"Cut the raise back to {dollars(step.most)}" if step.raised > step.most else "The raise is good"
    return Guide(duty, f"It is {dollars(step.raised)}. The limit is {dollars(step.most)}, {limit}.")


_NEW_SHOE = "The shoe is new, or its cut card is out. A player cuts, and the cut card goes in a quarter from the back."
_OFFERS = {
    wagers.SECOND_ATTACK: "Each player has one card, and may now add up to the First Attack.",
    wagers.THIRD_ATTACK: "Your up-card is out, and each player may add up to the First Attack again.",
    wagers.INSURANCE: "You show an ace. Insurance comes after the side wagers and before you check.",
    wagers.BUST_BONUS: "It is offered once you cannot have blackjack, and before anyone acts.",
}
_PROCEDURE = {
    Verb.BURN: Guide("Burn a card", "After a shuffle and the cut, the first card goes to the discards unseen."),
    Verb.CLOSE_BETS: Guide('Call "no more bets"', "The layout is checked, so close the betting before any card."),
    Verb.LOCK_SENSORS: Guide("Lock the sensors", "Jackpot chips are collected before the deal and never returned."),
    Verb.ROLL_DICE: Guide("Roll the dice", "At this table three dice choose who gets the first packet."),
    Verb.PEEK: Guide("Check for blackjack", "Your up-card could make a blackjack, so check before anyone acts."),
    Verb.GO_ON: Guide("Go on to the players", "Nothing else is due. Players act in turn from your left."),
}


def _procedure(round: Round, task: Task) -> Guide:
    match task.step:
        case Shuffle(mid_round=True):
            return Guide("Shuffle the discards", "The shoe is empty. Cards on the felt stay out of the shuffle.")
        case Shuffle():
            return Guide("Shuffle", _NEW_SHOE if round.table.is_blackjack else "The deck is shuffled for every round.")
        case OpenBetting(wager):
            return Guide(f"Open {wagers.title(wager)}", _OFFERS[wager])
        case TurnOver(place) if place != DEALER:
            return Guide(f"Turn over seat {place}'s hand", "Hands are turned and settled one by one from your right.")
        case TurnOver():
            found = round.table.is_blackjack and round.dealer.hands[0].is_blackjack
            reason = "You have blackjack, so nobody acts." if found else "Every player has acted."
            return Guide("Turn over your hole card" if round.table.is_blackjack else "Turn over your hand", reason)
        case ClearCards(None) if round.void:
            return Guide("Clear the void round", "No card is left to finish with, so every wager has gone back.")
        case ClearCards(None):
            return Guide("Clear the cards", "Every wager is settled. Money first, then cards.")
        case ClearCards():
            return Guide("Clear the open seats", "Packets at open seats go to the discards unseen.")
    return _PROCEDURE[task.right.verb]
