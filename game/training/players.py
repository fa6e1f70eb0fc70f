"""Simulated players, each with habits of their own. They play by rule of thumb, as real ones do; the coach does not."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from random import Random
from typing import assert_never

from game.rules import wagers
from game.rules.bets import bet_faults
from game.rules.cards import JACK
from game.rules.flushes import best_flush
from game.rules.money import Cents, round_down
from game.rules.plays import Action, Play
from game.rules.round import Round
from game.rules.seats import Hand
from game.rules.steps import Decision, Offer, PlaceBets, Turn
from game.rules.table import Table
from game.rules.wagers import Opens

SEATS_TAKEN = {1: (3,), 2: (3, 4), 3: (2, 3, 5), 4: (2, 3, 4, 5), 5: (1, 2, 3, 4, 6), 6: (1, 2, 3, 4, 5, 6)}
"""Where so many players sit."""


@dataclass(frozen=True)
class Habit:
    name: str
    bets: tuple[float, ...]
    """Opening bets, in table minimums."""
    side_bets: tuple[int, ...]
    """In side minimums."""
    side_chance: float
    flat: bool = False
    """Whether the bet is the same every round."""
    whim: float = 0.02
    """How often a play is made at random."""
    for_less: float = 0.0
    """How often an attack, a double or insurance is for an odd amount."""


HABITS = (
    Habit("flat bettor", (1, 2, 3, 5, 10), (1, 5), 0.25, flat=True),
    Habit("side-wager lover", (1, 2, 3, 4), (2, 3, 5, 5, 10, 15, 25), 0.85),
    Habit("odd amounts", (1.2, 1.4, 1.5, 1.8, 2.4, 2.6, 3.4, 3.5, 4.4), (1, 2, 3, 4, 7), 0.35, for_less=0.4),
    Habit("mixed stacks", (6.2, 7, 7.4, 8.5, 9, 11.4, 12.6, 17, 23.6, 27, 37), (6, 7, 8, 12, 16), 0.35, for_less=0.2),
    Habit("poor player", (1, 2, 2, 4, 6), (1, 2, 5), 0.5, whim=0.25, for_less=0.2),
    Habit("high roller", (10, 15, 20, 25, 35, 60), (10, 20, 25), 0.3),
)


class SimulatedPlayer:
    def __init__(self, habit: Habit, random: Random) -> None:
        self.habit = habit
        self._random = random
        self._usual_bet = random.choice(habit.bets)
        self.set_on: dict[str, Cents] = {}
        """Bets that it is to make whatever its habit, as near to these amounts as the limits allow."""

    def decide(self, round: Round, step: Decision) -> dict[str, Cents] | Cents | Play:
        """A legal answer."""
        if isinstance(step, PlaceBets):
            return self.bets(round.table)
        return self.wager(round, step) if isinstance(step, Offer) else self.play(round, step)

    def bets(self, table: Table, surely: str = "") -> dict[str, Cents]:
        """Opening bets, which include the wager `surely` if it is an opening one."""
        opening = table.game.opening_wagers
        surely = surely or next(filter(table.is_side_wager, self.set_on), "")
        units = self._usual_bet if self.habit.flat else self._random.choice(self.habit.bets)
        bets = dict.fromkeys(opening, self._amount(table, opening[0], units))
        wanted = [wager for wager in table.opening_spots if self._random.random() < self.habit.side_chance]
        if needs := table.needs.get(surely):
            wanted = [next(wager for wager in needs.any_of if wager in table.wagers), surely, *wanted]
        for wager in (surely, *wanted):
            if wager in table.opening_spots and wager not in bets:
                more = bets | {wager: self.side_bet(table, wager)}
                bets = bets if any(bet_faults(table, more)) else more
        return bets

    def side_bet(self, table: Table, wager: str) -> Cents:
        return self._amount(table, wager, self._random.choice(self.habit.side_bets))

    def wager(self, round: Round, offer: Offer) -> Cents:
        random, cards = self._random, round.seats[offer.seat].cards
        whim = random.random() < self.habit.whim
        match opens := wagers.named(offer.wager).opens:
            case Opens.BEFORE_DEAL | Opens.AFTER_CHECK:
                wants = random.random() < self.habit.side_chance or offer.wager in self.set_on
                return self.side_bet(round.table, offer.wager) if wants else 0
            case Opens.BEFORE_CHECK:
                wants = random.random() < 0.25 + self.habit.whim
            case Opens.AFTER_DEAL:
                flush = best_flush(cards)
                wants = len(flush) > 3 or whim != (len(flush) == 3 and flush[0].rank >= JACK)
            case Opens.DURING_DEAL:
                weak_dealer = bool(round.dealer.cards) and 4 <= round.dealer.cards[0].points <= 7
                wants = whim != (cards[0].points in (1, 10) or (weak_dealer and cards[0].points >= 8))
            case _:
                assert_never(opens)
        return self._size(offer.least, offer.most, offer.chip) if wants and offer.most >= offer.least else 0

    def play(self, round: Round, turn: Turn) -> Play:
        hand, legal = round.seats[turn.seat].hands[turn.hand], turn.legal
        if self._random.random() < self.habit.whim and hand.total < 18:
            action = self._random.choice(legal)
        else:
            liked = _rule_of_thumb(hand, round.dealer.cards[0].points, round.table.blackjack.may_hit)
            action = next((action for action in liked if action in legal), Action.STAND)
        if action is not Action.DOUBLE:
            return Play(action)
        most = turn.most_double if hand.total in (10, 11) else turn.stake
        amount = self._size(turn.least_double, most, turn.chip)
        return Play(action, None if amount == turn.stake else amount)

    def _amount(self, table: Table, wager: str, minimums: float) -> Cents:
        least, most = table.bet_range(wager)
        return max(least, min(most, round_down(self.set_on.get(wager) or round(least * minimums), table.smallest_chip)))

    def _size(self, least: Cents, most: Cents, chip: Cents) -> Cents:
        if self._random.random() >= self.habit.for_less:
            return most
        amount = round_down(round_down(self._random.randint(most // 3, most), 5_00 if most > 20_00 else 1_00), chip)
        return amount if amount >= least else most


def _rule_of_thumb(hand: Hand, up: int, may_hit: bool) -> Sequence[Action]:
    """The plays that an ordinary player likes, in order. Standing is the last resort."""
    first, second = (card.points for card in hand.cards[:2])
    weak, total, hard = 2 <= up <= 6, hand.total, not hand.soft
    liked = []
    if first == second and (first in (1, 8) or (weak and first not in (4, 5, 10))):
        liked.append(Action.SPLIT)
    if hard and (total == 11 or (total == 10 and up not in (1, 10)) or (total == 9 and weak)):
        liked.append(Action.DOUBLE)
    if hard and total in ((15, 16) if may_hit else (14, 15, 16)) and up in (1, 10):
        liked.append(Action.SURRENDER)
    if not may_hit:
        if total < 18:
            liked.append(Action.SPLIT)
        if total < (12 if hard else 18):
            liked.append(Action.DOUBLE)
        return liked
    if hand.soft and 15 <= total <= 18 and up in (5, 6):
        liked.append(Action.DOUBLE)
    if total < (18 if hand.soft else 13 if weak else 17):
        liked.append(Action.HIT)
    return liked


def seat_players(seats: Sequence[int], random: Random) -> dict[int, SimulatedPlayer]:
    """A player for each seat, no two with the same habits."""
    habits = random.sample(HABITS, len(seats))
    return {seat: SimulatedPlayer(habit, random) for seat, habit in zip(seats, habits, strict=True)}


def newcomer(seated: Iterable[SimulatedPlayer], random: Random) -> SimulatedPlayer:
    """With habits that nobody at the table has."""
    taken = {player.habit for player in seated}
    return SimulatedPlayer(random.choice([habit for habit in HABITS if habit not in taken]), random)
