"""What simulated players put before the dealer, legal or not."""

from collections.abc import Iterator, Mapping
from random import Random
from typing import NamedTuple

from game.rules import wagers
from game.rules.bets import MOST_GAMES, bet_faults
from game.rules.money import Cents, round_up
from game.rules.plays import Action, Play
from game.rules.steps import Offer, Oversize, Turn
from game.rules.table import Table

PLAY_KEYS = {Action.HIT: "h", Action.STAND: "s", Action.DOUBLE: "d", Action.SPLIT: "p", Action.SURRENDER: "r"}
"""A play has the same key in every mode."""


class BadBets(NamedTuple):
    """Bets that one seat shows in place of its legal ones, until the dealer refuses them."""

    seat: int
    bets: Mapping[str, Cents]
    refusal: str


class Signal(NamedTuple):
    """A hand signal, with the chips put out for it."""

    seat: int
    hand: int
    play: Play
    cost: Cents
    refusal: str | None

    @classmethod
    def of(cls, turn: Turn, play: Play) -> "Signal":
        return cls(turn.seat, turn.hand, play, turn.cost(play), turn.refusal(play))


def bad_opening_bets(table: Table, seat: int, bets: Mapping[str, Cents], random: Random) -> BadBets | None:
    """These legal bets, spoilt in one way."""
    spoilt = [
        (each, faults[0]) for each in _spoilt(table, dict(bets), random) if (faults := list(bet_faults(table, each)))
    ]
    if not spoilt:
        return None
    breach = random.choice(sorted({fault.breach for _, fault in spoilt}))
    shown, fault = random.choice([pair for pair in spoilt if pair[1].breach is breach])
    return BadBets(seat, shown, fault.message)


def _spoilt(table: Table, bets: dict[str, Cents], random: Random) -> Iterator[dict[str, Cents]]:
    opening = table.game.opening_wagers
    least, most = table.bet_range(opening[0])
    yield bets | dict.fromkeys(opening, _over(most, table.smallest_chip, random))
    under = least - round_up(random.choice((1_00, 2_00)), table.smallest_chip)
    if under > 0:
        yield bets | dict.fromkeys(opening, under)
    if len(opening) > 1:
        other = bets[opening[0]] + round_up(random.choice((1_00, 5_00, 10_00)), table.smallest_chip)
        yield bets | {random.choice(opening): other if other <= most else least}
    sides = [wager for wager in table.opening_spots if wager not in opening]
    for wager in sides:
        if wager in bets and wager not in table.sensors:
            yield bets | {wager: _over(table.bet_range(wager)[1], table.smallest_chip, random)}
    if wagers.TOP_3 in sides:
        alone = {wager: amount for wager, amount in bets.items() if wager not in (wagers.CLASSIC, wagers.XTREME)}
        yield {wagers.TOP_3: table.bet_range(wagers.TOP_3)[0]} | alone
    if table.options.get("four_spot_limit"):
        more = [wager for wager in sides if wager not in bets][: MOST_GAMES + 1 - len(bets)]
        yield bets | {wager: table.bet_range(wager)[0] for wager in more}


def _over(most: Cents, chip: Cents, random: Random) -> Cents:
    step = 25_00 if most >= 200_00 else 5_00 if most >= 15_00 else 1_00
    return round_up(most + step * random.randint(1, 2), chip)


def too_large(offer: Offer, bets: Mapping[str, Cents], random: Random) -> BadBets:
    """An attack, insurance or Bust Bonus over its limit."""
    amount = _over(offer.most, offer.chip, random)
    return BadBets(offer.seat, {**bets, offer.wager: amount}, offer.refusal(amount) or "")


def oversize_raise(offer: Offer, random: Random) -> Oversize | None:
    """One or two Antes more than the hand allows, where the dealer cannot yet tell."""
    amounts = range(offer.most + offer.least, offer.unseen_most + 1, offer.least)
    return Oversize(random.choice(amounts)) if amounts else None


def illegal_play(turn: Turn, total: int, random: Random) -> Play | None:
    """A request that a real player might make with this total, and that must be refused."""
    tempting = {
        Action.HIT: total < 17,
        Action.DOUBLE: total <= 12,
        Action.SPLIT: 12 <= total <= 19,
        Action.SURRENDER: 14 <= total <= 16,
    }
    plays = [Play(action) for action in turn.barred if tempting[action]]
    plays += [Play(Action.HIT)] * 2 * (Play(Action.HIT) in plays)
    if Action.DOUBLE in turn.legal and 8 <= total <= 11:
        plays.append(Play(Action.DOUBLE, _over(turn.most_double, turn.chip, random)))
    return random.choice(plays) if plays else None
