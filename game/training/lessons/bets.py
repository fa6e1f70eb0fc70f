"""The part on refusing a bet."""

from random import Random

from game.rules import wagers
from game.rules.bets import bet_faults
from game.rules.procedure import Procedure
from game.rules.table import SEATS, Table
from game.training.dealing.tries import bad_opening_bets
from game.training.duties.bets import CheckBets
from game.training.duties.duty import Duty
from game.training.duties.offers import OfferAttack
from game.training.lessons import controls
from game.training.lessons.parts import Part, rules, said
from game.training.lessons.rounds import Player, staged

_TRIES = 40


def is_a_bad_bet(duty: Duty) -> bool:
    return isinstance(duty, CheckBets) and duty.move is not None


def refusing_a_bet(table: Table) -> Part:
    """A seat for each way in which Practice's players spoil their bets here, beside one whose bets are good."""
    sides = [wager for wager in table.opening_spots if table.is_side_wager(wager)][:1]
    good, random = Player(1, bets=sides).opening_bets(table), Random(0)
    ways = {}
    for tried in filter(None, (bad_opening_bets(table, good, random) for _ in range(_TRIES))):
        fault = next(bet_faults(table, {wager: amount for wager, amount in {**good, **tried}.items() if amount}))
        ways[fault.breach, table.is_side_wager(fault.wager)] = tried
    tries = [{}, *(ways[way] for way in sorted(ways))][:SEATS]
    players = (Player(seat, bets=sides, tried_bets=each) for seat, each in enumerate(tries, 1 + (len(tries) < SEATS)))
    rounds = [staged(table, "", *players)]
    if table.game.has_attacks:
        rounds.append(staged(table, "", Player(3, bets=wagers.ATTACKS, overbets=wagers.SECOND_ATTACK)))
    closing = 'call "no more bets"' if table.asks(Procedure.NO_MORE_BETS) else "go on"
    return Part(
        "refuse-bet",
        "Refuse a bet",
        [
            said(
                f"Look over every bet before you {closing}.",
                table.game.has_attacks and "Check each attack too.",
            ),
            rules(CheckBets, OfferAttack),
            controls.REFUSING,
        ],
        [round.cut(is_a_bad_bet) for round in rounds],
    )
