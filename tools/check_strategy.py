"""Measures what each table's short rules cost, through the real round engine, beside what they are said to cost.

    python tools/check_strategy.py [TABLE...] [--rounds N] [--seed S] [--beginner]

In money: a round is dealt until the rules first part from best play; if they never do, it costs nothing. From there it
is finished many times over, each time both ways with the same cards. By the coach: the rules play every round, and
what the coach says that each decision gave up is added. The exit status is 1 if a figure is four standard errors out.
"""

import argparse
import sys
from collections.abc import Callable
from math import sqrt
from random import Random
from statistics import fmean, stdev

from game.odds.best_plays import BestPlays
from game.odds.coach import Coach
from game.odds.draws import points_of
from game.odds.short_rules import RuleList
from game.odds.short_strategy import strategy_for
from game.odds.simulation import FreshShoe
from game.odds.views import view_of
from game.rules.cards import Card
from game.rules.games import GAMES
from game.rules.money import Cents
from game.rules.plays import Play
from game.rules.round import Round, begin_round
from game.rules.steps import Answer, Decision, Offer, PlaceBets, Turn
from game.rules.table import DEALER, Table
from game.tables.library import Library

SEAT = 1
FINISHES = 50
Player = Callable[[Round, Turn | Offer], Play | Cents]


class RepeatingShoe(FreshShoe):
    """Gives each place the same cards in every round, and random ones beyond them, until they are put back."""

    def __init__(self, table: Table, random: Random) -> None:
        super().__init__(table, random)
        self.given: dict[int, list[Card]] = {}
        self.drawn: dict[int, int] = {}

    def begin_round(self) -> None:
        self.drawn = {}

    def draw(self, place: int) -> Card:
        cards, drawn = self.given.setdefault(place, []), self.drawn.get(place, 0)
        if drawn == len(cards):
            cards.append(self.cards.pop(int(self._random.random() * len(self.cards))))
        self.drawn[place] = drawn + 1
        return cards[drawn]

    def put_back(self, keep: dict[int, int]) -> None:
        """All but so many of each place's first cards."""
        for place, cards in self.given.items():
            self.cards += cards[keep.get(place, 0) :]
            del cards[keep.get(place, 0) :]


def follower(rules: RuleList) -> Player:
    """One who follows the rules, and passes every side wager."""
    known: dict[object, Play | Cents] = {}

    def answer(round: Round, decision: Turn | Offer) -> Play | Cents:
        if (key := _decision_key(round, decision)) not in known:
            ruling = rules.ruling(view_of(round, decision))
            known[key] = ruling.answer if ruling else 0
        return known[key]

    return answer


def _decision_key(round: Round, decision: Turn | Offer) -> object:
    seat, up = round.seats[SEAT], points_of(round.dealer.cards[:1])
    if isinstance(decision, Turn):
        return points_of(seat.hands[decision.hand].cards), len(seat.hands), up, decision.stake
    return (decision.wager, points_of(seat.cards), up) if round.table.is_blackjack else tuple(seat.cards)


def play_round(table: Table, shoe: FreshShoe, player: Player) -> Round:
    bets = dict.fromkeys(table.game.opening_wagers, table.main_range[0])

    round = begin_round(table, shoe, (SEAT,))

    def decide(step: Decision) -> Answer:
        return bets if isinstance(step, PlaceBets) else player(round, step)

    round.run(decide)
    return round


def cost_by_the_coach(table: Table, rules: RuleList, rounds: int, seed: int) -> tuple[float, float]:
    """The cost as a share of the table's least bet, and its standard error."""
    bet, shoe, costs = table.main_range[0], FreshShoe(table, Random(seed)), list[float]()
    by_rule, best, coach = follower(rules), BestPlays(table, bet).answer, Coach(table)
    known: dict[object, float] = {}

    def watched(round: Round, decision: Turn | Offer) -> Play | Cents:
        if (answer := by_rule(round, decision)) != best(round, decision):
            if (key := _decision_key(round, decision)) not in known:
                known[key] = coach.advise(round, decision).cost_of(answer)
            costs[-1] += known[key] / bet
        return answer

    for _ in range(rounds):
        costs.append(0.0)
        play_round(table, shoe, watched)
    return fmean(costs), stdev(costs) / sqrt(rounds)


def cost_in_money(table: Table, rules: RuleList, rounds: int, seed: int) -> tuple[float, float]:
    """The cost as a share of the table's least bet, and its standard error."""
    bet, shoe = table.main_range[0], RepeatingShoe(table, Random(seed))
    by_rule, best = follower(rules), BestPlays(table, bet).answer
    partings: list[tuple[dict[int, int], bool]] = []

    def comparing(round: Round, decision: Turn | Offer) -> Play | Cents:
        answer = best(round, decision)
        if not partings and answer != by_rule(round, decision):
            up_cards = min(shoe.drawn.get(DEALER, 0), int(table.is_blackjack))
            partings.append(({SEAT: shoe.drawn[SEAT], DEALER: up_cards}, isinstance(decision, Turn)))
        return answer

    def cost_from(in_view: dict[int, int], is_past_check: bool) -> float:
        gaps: list[int] = []
        while len(gaps) < FINISHES:
            shoe.put_back(in_view)
            round = play_round(table, shoe, best)
            if not (is_past_check and round.dealer.hands[0].is_blackjack):
                gaps.append(round.net(SEAT) - play_round(table, shoe, by_rule).net(SEAT))
        return fmean(gaps) / bet

    costs = []
    for _ in range(rounds):
        shoe.put_back({})
        play_round(table, shoe, comparing)
        costs.append(cost_from(*partings.pop()) if partings else 0.0)
    return fmean(costs), stdev(costs) / sqrt(rounds)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("tables", metavar="TABLE", nargs="*", default=list(GAMES))
    parser.add_argument("--rounds", type=int, default=50_000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--beginner", action="store_true", help="measure the beginner's rules")
    options, worst = parser.parse_args(), 0.0
    for table in map(Library().table, options.tables):
        strategy = strategy_for(table)
        rules = strategy.beginner if options.beginner else strategy.full
        print(f"{table.name}, {options.rounds:,} rounds. {rules.title}: said to cost {rules.cost:.4%}")
        for way, measure in (("in money", cost_in_money), ("by the coach", cost_by_the_coach)):
            cost, error = measure(table, rules, options.rounds, options.seed)
            apart = abs(cost - rules.cost) / error if error else float("inf")
            worst = max(worst, apart)
            print(f"  {way}: {cost:.4%}, standard error {error:.4%}, {apart:.1f} apart", flush=True)
    return int(worst > 4)


if __name__ == "__main__":
    sys.exit(main())
