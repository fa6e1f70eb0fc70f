"""Tokes: wagers made for the dealer. Each shares the result of the player's wager that it sits in front of."""

from collections.abc import Mapping

from game.rules import wagers
from game.rules.bets import odd_chip
from game.rules.money import Cents, at_odds, dollars, half_of
from game.rules.round import Round
from game.rules.settlements import Outcome, Settlement, Spot
from game.rules.table import Table


def toke_refusal(table: Table, bets: Mapping[str, Cents], wager: str, amount: Cents) -> str:
    """Why a seat with these bets cannot have this toke, or nothing. It may be under the table's minimum."""
    toke = f"a toke of {dollars(amount)}"
    if wager in wagers.SENSORS:
        return "a jackpot takes no toke; put it on a main or a side wager"
    if not bets.get(beside(wager)):
        return f"a toke needs the player's own {table.title(wager)} wager; add that to the bets"
    most = (table.bet_range(wager) if table.is_side_wager(wager) else table.main_range)[1]
    if amount > most:
        return f"{toke} is over the {dollars(most)} maximum"
    return odd_chip(toke, table.smallest_chip) if amount % table.smallest_chip else ""


def beside(wager: str) -> str:
    """The bet that a toke goes down with. One on the attacks together goes with the first."""
    return wagers.FIRST_ATTACK if wager == wagers.ATTACK else wager


def followed(seat: int, wager: str) -> Spot:
    """What decides a toke on this wager. After a split, that is the first hand."""
    return Spot(seat, wagers.named(wager).part_of or wager)


def settle_toke(table: Table, players: Settlement, stake: Cents) -> Settlement:
    """A toke on the wager that ends in this way. It is not doubled, and no aggregate limit touches it.

    >>> won = judge(table, 1, "21+3-classic", stake=5_00, cards=parse_cards("As 2h"), dealer=parse_cards("3d"))
    >>> dollars(settle_toke(table, won, 2_00).pay)
    '$18'
    """
    chip = table.smallest_chip
    pay = at_odds(stake, players.odds, chip) if players.odds else 0
    net = {Outcome.TAKE: -stake, Outcome.TAKE_HALF: half_of(stake, chip) - stake}.get(players.outcome, pay)
    outcome = Outcome.PAY if players.limited else players.outcome
    return players._replace(outcome=outcome, stake=stake, pay=pay, net=net, double=0, attacks=(), limited=None)


def settle_tokes(round: Round, seat: int, tokes: Mapping[str, Cents]) -> dict[str, Settlement]:
    """Those of a seat's tokes that the round has decided, by wager."""
    settled = {Spot.of(each): each for each in round.settlements}
    decided = {wager: settled[spot] for wager in tokes if (spot := followed(seat, wager)) in settled}
    return {wager: settle_toke(round.table, players, tokes[wager]) for wager, players in decided.items()}
