"""Hands to practice on, each as a round that Play can stage. Choosing them needs the coach, and so NumPy."""

from collections.abc import Iterable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from game.odds.coach import coach_at
from game.odds.draws import points_of
from game.odds.views import TurnView, View, view_of
from game.rules import wagers
from game.rules.round_records import Replay, RoundRecord, SeatRecord, record_of
from game.rules.steps import Offer, Turn
from game.rules.table import Table
from game.training.drills.positions import SEAT, Source
from game.training.drills.strategy import telling_decision
from game.training.playing.questions import PlayersQuestion

HANDS = 10
_CANDIDATES = 3


class _Decided(NamedTuple):
    rounds_ago: int
    is_right: bool
    view: View
    so_far: RoundRecord
    seat: int


def hands_of_kind(table: Table, kind: str, random: Random) -> list[RoundRecord]:
    """`kind` is the detail of a strategy skill. They lean to the close decisions and the costly ones."""
    positions = (telling_decision(Source(table, random), kind, _CANDIDATES)[0] for _ in range(HANDS))
    return [_again(record_of(position.round()), SEAT) for position in positions]


def hands_missed(saved: Sequence[RoundRecord], noted: Iterable[tuple[int, PlayersQuestion]] = ()) -> list[RoundRecord]:
    """Hands that were played wrong and have not been played right since, the latest first.

    `saved` rounds are newest first. They do not say which seats the player held, so only the first seat, which is
    never a neighbor's, is read. `noted` mistakes are at any seat, each with how many rounds ago it was.
    """
    decided = [each for ago, record in enumerate(saved) for each in _decisions(record, ago)]
    decided += [_Decided(ago, False, each.view, each.so_far, each.affordable.step.seat) for ago, each in noted]
    latest: dict[object, _Decided] = {}
    for each in sorted(decided, key=lambda each: (each.rounds_ago, each.is_right)):
        latest.setdefault(_alike(each.view), each)
    return [_again(each.so_far, each.seat) for each in latest.values() if not each.is_right][:HANDS]


def _decisions(record: RoundRecord, rounds_ago: int) -> Iterator[_Decided]:
    """Up to the first mistake, as right play would not meet those that came after it."""
    mine = next((seat for seat in record.seats if seat.number == SEAT), None)
    if mine is None:
        return
    replay = Replay(record)
    round = replay.round
    while (step := round.step) is not None:
        if isinstance(step, Turn | Offer) and step.seat == SEAT:
            answer = (
                mine.plays[len(round.seats[SEAT].plays)] if isinstance(step, Turn) else mine.bets.get(step.wager, 0)
            )
            if isinstance(step, Turn) or step.wager not in record.table.game.side_wagers:
                view = view_of(round, step)
                is_right = not coach_at(record.table).advise_on(view).is_mistake(answer)
                yield _Decided(rounds_ago, is_right, view, record_of(round), SEAT)
                if not is_right:
                    return
        replay.advance()


def _alike(view: View) -> object:
    """What two decisions share when they are the same question."""
    if isinstance(view, TurnView):
        return tuple(sorted(points_of(view.cards))), view.up.points, view.from_split
    cards = frozenset(view.cards) if view.wager == wagers.RAISE else tuple(sorted(points_of(view.cards)))
    return view.wager, cards, view.up and view.up.points


def _again(so_far: RoundRecord, number: int) -> RoundRecord:
    """That seat alone, with its main wager and the cards that it had seen. The rest come fresh."""
    table, seat = so_far.table, next(seat for seat in so_far.seats if seat.number == number)
    bets = {wager: seat.bets[wager] for wager in table.game.opening_wagers}
    return RoundRecord(table, so_far.dealer if table.is_blackjack else (), (SeatRecord(SEAT, bets, seat.cards),))
