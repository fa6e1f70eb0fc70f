"""What is said beside the controls when the guide is off. None of it tells what is due."""

from game.rules import wagers
from game.rules.cards import labels
from game.rules.duty_groups import DutyGroup
from game.rules.procedure import Procedure
from game.rules.round import Round
from game.training.dealing.round_dealing import RoundDealing
from game.training.duties.cash import asking_for_color
from game.training.duties.duty import Stage
from game.training.duties.large_wins import PayPartAtOnce
from game.training.duties.settle import SettleWager
from game.training.duties.signals import house_rules_on


def tip_for(dealing: RoundDealing, holds_card: bool, is_taken_over: bool) -> str:
    """What this part of a round needs."""
    table, groups = dealing.round.table, dealing.groups
    if dealing.is_between_rounds and DutyGroup.CASH in groups and not dealing.can_advance:
        return "Amounts and calls are in Say. Moves with cash, chips and tokes are in More."
    if dealing.signal and DutyGroup.SIGNALS in groups and (rules := house_rules_on(dealing.round, dealing.signal)):
        return rules
    if not dealing.is_all_mine and dealing.can_go_on:
        return "If there is nothing for you to do here, press Space to go on."
    if DutyGroup.CASH in groups and (request := asking_for_color(dealing.progress)):
        return f"{request.title}. Deal on: that waits until the layout is cleared."
    if dealing.stage is Stage.DEAL:
        if DutyGroup.DEALING not in groups or is_taken_over:
            return "Click a bet to count it."
        if holds_card:
            return "You have a card in hand. Click the place that it goes to."
        return "Click a bet to count it. When it is time to deal, click the shoe and then each place."
    calls, settles = DutyGroup.CALLS in groups, bool(groups & {DutyGroup.ORDER, DutyGroup.PAYOUTS})
    soft = ", a soft one as 7/17" if table.asks(Procedure.SOFT_BOTH_WAYS) else ""
    tips = {
        f"Click or type a total to call it{soft}.": calls and table.is_blackjack and table.call_totals,
        "Click a card of a hand that is up to set out its suit.": calls and not table.is_blackjack,
        "Click a wager, then use the rack: Take, Size in, or chips and then the bet.": settles,
    }
    return " ".join(tip for tip, applies in tips.items() if applies)


def prize_left_half_done(dealing: RoundDealing) -> str:
    """The trainee has given a large prize's whole amount, and no chips have gone out."""
    progress = dealing.progress
    prizes = (duty for duty in progress.undone if isinstance(duty, PayPartAtOnce) and progress.is_mine(duty))
    prize = next((duty for duty in prizes if duty.goes_with in progress.done), None)
    return f"No chips have gone out for {prize.prize}. Enter the part that is paid now, and Pay." if prize else ""


def cards_before_the_split(round: Round, wager: SettleWager) -> str:
    """Nothing, unless the wager reads the first two cards of a seat that has since split."""
    seat, reads_them = round.seats[wager.place], wagers.named(wager.spot.wager).settles is not wagers.Settles.AFTER_DRAW
    is_hard_to_tell = len(seat.hands) > 1 and reads_them and wager.hand is None
    return f"Seat {wager.place}'s first two cards were {labels(seat.cards[:2])}" if is_hard_to_tell else ""
