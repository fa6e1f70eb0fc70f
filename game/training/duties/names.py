"""What hands and wagers are called in a heading."""

from game.rules import wagers
from game.rules.round import Round
from game.rules.settlements import Spot
from game.rules.table import DEALER
from game.training.duties.moves import which_hand


def hand_name(round: Round, place: int, hand: int) -> str:
    """'Seat 4', or after a split 'Seat 4, second hand'."""
    if place == DEALER:
        return "Your hand"
    return f"Seat {place}, {which_hand(hand)}" if len(round.seats[place].hands) > 1 else f"Seat {place}"


def spot_name(round: Round, spot: Spot) -> str:
    if spot.wager == round.main_wager and len(round.seats[spot.seat].hands) > 1:
        return hand_name(round, spot.seat, spot.hand)
    noun = " wager" if spot.wager == wagers.BLACKJACK else ""  # or it would read as what the hand is
    return f"Seat {spot.seat}, {round.table.title(spot.wager)}{noun}"
