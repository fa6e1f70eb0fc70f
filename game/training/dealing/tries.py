"""Bets and plays that a player tries, and that the dealer must refuse."""

from collections.abc import Iterator, Mapping, Set
from dataclasses import replace
from random import Random

from game.rules import wagers
from game.rules.bets import LARGE_ABOVE, MOST_GAMES, bet_faults
from game.rules.duty_groups import DutyGroup
from game.rules.flushes import raise_multiple
from game.rules.high_card_flush import HAND_SIZE
from game.rules.money import Cents, round_up
from game.rules.plays import Action, Play
from game.rules.round import Round
from game.rules.round_records import Replay, RoundRecord, SeatRecord
from game.rules.steps import Offer, PlaceBets, Turn
from game.rules.table import Table

_BAD_BET_TIMES = 2
"""How much likelier a bad bet is than an illegal play: a whole turn of betting has only one chance of it."""
_EXTRAS = (1_00, 2_00, 3_00, 5_00, 10_00, 15_00, 25_00, 50_00, 75_00, 100_00)


def with_tries(replay: Replay, groups: Set[DutyGroup], chance: float, random: Random) -> RoundRecord:
    """The same round, in which by this chance a play is first an illegal one, and a turn of betting has a bad bet.

    Nothing is tried that is not for the trainee's `groups` to refuse. It runs the replay to its end.
    """
    seats = {seat.number: seat for seat in replay.record.seats}
    culprit = None
    for round in replay.each_step():
        step = round.step
        if isinstance(step, PlaceBets | Offer) and step.seat == min(seats):
            is_tempted = random.random() < chance * _BAD_BET_TIMES
            culprit = random.choice(list(seats)) if is_tempted else None
        if isinstance(step, Turn):
            is_tried, group = random.random() < chance, DutyGroup.SIGNALS
        elif isinstance(step, PlaceBets | Offer):
            is_tried, group = step.seat == culprit, DutyGroup.BETS
        else:
            continue
        if is_tried and group in groups:
            seats[step.seat] = trying(seats[step.seat], round, random)
    return replace(replay.record, seats=tuple(seats.values()))


def trying(seat: SeatRecord, round: Round, random: Random) -> SeatRecord:
    """The seat, trying something illegal at the round's present decision if there is anything to try."""
    step, tried = round.step, {}
    if isinstance(step, Turn):
        live = round.seats[step.seat]
        play = _illegal_play(step, live.hands[step.hand].total, random)
        return replace(seat, tried_plays={**seat.tried_plays, len(live.plays): play}) if play else seat
    if isinstance(step, PlaceBets):
        opening = {wager: amount for wager, amount in seat.bets.items() if wager in round.table.opening_spots}
        tried = bad_opening_bets(round.table, opening, random)
    elif isinstance(step, Offer) and step.wager == wagers.RAISE:
        tried = _oversize_raise(round.table, step, random) if step.wager in seat.bets else {}
    elif isinstance(step, Offer) and step.most >= step.least:
        tried = {step.wager: _over(step.most, step.chip, random)}
    return replace(seat, tried_bets={**seat.tried_bets, **tried})


def bad_opening_bets(table: Table, bets: Mapping[str, Cents], random: Random) -> dict[str, Cents]:
    """The amounts that spoil these legal bets in one way, each way as likely as another. Nothing on a spot is 0."""
    ways = [[each for each in way if any(bet_faults(table, each))] for way in _spoilt(table, dict(bets), random)]
    if not any(ways):
        return {}
    shown = random.choice(random.choice([way for way in ways if way]))
    return {wager: shown.get(wager, 0) for wager in {**bets, **shown} if shown.get(wager) != bets.get(wager)}


def _spoilt(table: Table, bets: dict[str, Cents], random: Random) -> Iterator[list[dict[str, Cents]]]:
    """For each way of spoiling them, the bets that it could make."""
    opening, chip = table.game.opening_wagers, table.smallest_chip
    least, most = table.bet_range(opening[0])
    yield [bets | dict.fromkeys(opening, _over(most, chip, random))]
    yield [bets | dict.fromkeys(opening, amount) for amount in _under(least, chip)]
    if len(opening) > 1:
        others = (bets[opening[0]] + round_up(step, chip) for step in (-25_00, -5_00, -1_00, 1_00, 2_00, 5_00, 25_00))
        yield [bets | {random.choice(opening): other} for other in others if least <= other <= most]
    sides = [wager for wager in table.opening_spots if wager not in opening]
    chipped = [wager for wager in sides if wager not in table.sensors and (wager in bets or wager not in table.needs)]
    yield [bets | {wager: _over(table.bet_range(wager)[1], chip, random)} for wager in chipped]
    yield [bets | {wager: amount} for wager in chipped for amount in _under(table.bet_range(wager)[0], chip)]
    for wager, needs in table.needs.items():
        alone = {other: amount for other, amount in bets.items() if other not in needs.any_of}
        yield [{wager: _within(table, wager, random)} | alone]
    if table.options.get("four_spot_limit"):
        more = [wager for wager in sides if wager not in bets][: MOST_GAMES + 1 - len(bets)]
        yield [bets | {wager: _within(table, wager, random) for wager in more}]
        large = [*opening, *random.sample(chipped, len(chipped))][:MOST_GAMES]
        yield [{wager: max(bets.get(wager, 0), _within(table, wager, random, LARGE_ABOVE + chip)) for wager in large}]


def _over(most: Cents, chip: Cents, random: Random) -> Cents:
    """From one dollar too many to a good deal more."""
    extras = [extra for extra in _EXTRAS if extra <= max(2_00, most if most <= 25_00 else most // 4)]
    return round_up(most + random.choice(extras), chip)


def _under(least: Cents, chip: Cents) -> list[Cents]:
    """Whole dollars or half the least, and below a dollar, quarters."""
    amounts = {least - 1_00, least - 2_00, least - 3_00, least - 5_00, least // 2} if least > 1_00 else {50, 75}
    return sorted(amount for amount in amounts if 0 < amount < least and amount % chip == 0)


def _within(table: Table, wager: str, random: Random, at_least: Cents = 0) -> Cents:
    least, most = table.bet_range(wager)
    amount = round_up(round_up(at_least, 1_00) + random.choice((0, 1_00, 2_00, 4_00)), table.smallest_chip)
    return max(least, min(most, amount))


def _oversize_raise(table: Table, offer: Offer, random: Random) -> dict[str, Cents]:
    """One or two Antes too much, but no more than the best hand could raise, so that it takes the cards to tell."""
    unseen_most = min(offer.least * raise_multiple(HAND_SIZE), table.main_range[1])
    amounts = range(offer.most + offer.least, unseen_most + 1, offer.least)
    return {offer.wager: random.choice(amounts)} if amounts else {}


def _illegal_play(turn: Turn, total: int, random: Random) -> Play | None:
    """A request that a real player might make with this total, and that must be refused."""
    tempting = {
        Action.HIT: total < 17,
        Action.DOUBLE: total <= 12,
        Action.SPLIT: 12 <= total <= 19,
        Action.SURRENDER: 14 <= total <= 16,
    }
    plays = [Play(action) for action in turn.barred if tempting[action]]
    if Play(Action.HIT) in plays:
        plays += [Play(Action.HIT)] * 2  # the commonest by far, where it is barred
    if Action.DOUBLE in turn.legal and 8 <= total <= 11:
        plays.append(Play(Action.DOUBLE, _over(turn.most_double, turn.chip, random)))
        if turn.least_double > turn.chip:  # a double for less, as other games allow
            plays.append(Play(Action.DOUBLE, round_up(turn.least_double // 2, turn.chip)))
    return random.choice(plays) if plays else None
