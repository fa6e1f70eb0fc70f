"""A sitting at a player's place: round after round from one shoe, with one bankroll."""

from collections import deque
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Future
from dataclasses import replace
from random import Random
from typing import NamedTuple, Protocol

from game.odds.views import Cards
from game.rules.errors import RuleError
from game.rules.jackpots import MeterChange
from game.rules.money import Cents
from game.rules.round import Round, begin_round
from game.rules.round_records import RoundRecord, record_of
from game.rules.settlements import Settlement
from game.rules.shoe import Shoe
from game.rules.table import SEATS, Table
from game.tables.round_files import round_text
from game.training.attempts import Attempt
from game.training.players import seat_players
from game.training.playing.analyst import Analyst
from game.training.playing.bets import Bets, SeatBets, least_to_play
from game.training.playing.coaching import Coaching
from game.training.playing.questions import PlayersQuestion
from game.training.playing.round_play import RecordedPlayers, RoundPlay
from game.training.playing.shoe_watch import CountMode, Edges, ShoeWatch, cards_seen
from game.training.playing.tally import PlayScore
from game.training.seating import Players, SeatedPlayers
from game.training.stopwatch import Stopwatch

MOST_SEATS_HELD = 3
_SEATS_IN_ORDER = (3, 4, 2, 5, 1, 6)
"""The player takes the first of these, and neighbors the next."""


class Recorder(Protocol):
    """Where a sitting is written down."""

    def attempt(self, attempt: Attempt) -> None: ...

    def round(
        self, round_text: str, net: Cents, bankroll: Cents | None, meter_changes: Sequence[MeterChange]
    ) -> Cents | None:
        """Returns the bankroll as it is saved, which another running copy may have moved too."""


class _Unvalued(NamedTuple):
    results: list[Settlement]
    worth: Future[dict[str, float]]
    questions: list[PlayersQuestion]


def fresh_bankroll(table: Table) -> Cents:
    return max(1000_00, 100 * least_to_play(table))


class PlaySitting:
    """While `play` is None the player is betting. A settled round stays on the felt until `next_round`."""

    def __init__(
        self,
        table: Table,
        seed: int,
        bankroll: Cents,
        analyst: Analyst,
        record: Recorder,
        clock: Callable[[], float],
        read_meters: Callable[[], Sequence[Cents]],
        staged: Iterable[RoundRecord] = (),
    ) -> None:
        self.table, self.seed, self.bankroll = table, seed, bankroll
        self.rounds, self.net = 0, 0
        """Finished rounds, and the bankroll's change, which leaves out staged ones."""
        self.staged_rounds = 0
        self.tally, self.stopwatch = PlayScore(), Stopwatch(clock)
        self.coaching = Coaching(analyst, self.tally, self.stopwatch, record.attempt)
        self.watch = ShoeWatch(table, analyst, Random(f"{seed}/checks"))
        self._count_wanted = CountMode.OFF
        self.last_bets: SeatBets = {}
        self.last_round: RoundRecord | None = None
        self.in_round = False
        """From the deal until the result is in the bankroll."""
        self.offers_side_wagers = False
        """Whether the player is asked about a side wager that opens during the round."""
        self.is_leaving = False
        """Whether the coach is playing out the round in hand."""
        self.play: RoundPlay | None = None
        self.staged: RoundRecord | None = None
        """The round file that this round's cards come from. Such a round touches no bankroll and no meter."""
        self.to_stage = deque(staged)
        self.practice_hand = ""
        """This round's kind and number, if it is a practice hand."""
        self._stages_practice = False
        self._analyst, self._record, self._read_meters = analyst, record, read_meters
        self._shoe = self._shoe_in_use = Shoe(table, Random(f"{seed}/shoe"))
        self._players = seat_players(range(1, SEATS + 1), Random(f"{seed}/players"))
        self._held, self._neighbours = 1, 0
        self._unvalued: deque[_Unvalued] = deque()
        self.next_round()

    # Between rounds

    def next_round(self) -> None:
        """Clear the cards and open the betting. A practice hand deals itself."""
        if self.play:
            self.play.round.advance()
        self.play, self.coaching.answered = None, []
        staged = self.staged = self.to_stage.popleft() if self.to_stage else None
        if staged:
            self._shoe_in_use = Shoe(staged.table, Random(f"{self.seed}/staged/{self.rounds}"))
            mine = {seat.number: seat.bets for seat in staged.seats[:MOST_SEATS_HELD]}
            self.bets = Bets(staged.table, list(mine), mine)
        else:
            self._shoe_in_use = self._shoe
            self.bets = Bets(self.table, self._my_seats)
        self._bare_table = self._begin(())
        self.count(self._count_wanted)
        self.practice_hand = staged.title if staged and self._stages_practice else ""
        if self.practice_hand and not self.bets.refusal(self.purse):
            self.deal()

    @property
    def practice_is_next(self) -> bool:
        return self._stages_practice and bool(self.to_stage)

    def count(self, mode: CountMode) -> None:
        """It takes effect between rounds. There is no count in a staged round, or where every round is shuffled."""
        self._count_wanted = mode
        if not self.in_round:
            self.watch.mode = mode if self.table.is_blackjack and not self.staged else CountMode.OFF

    @property
    def seen(self) -> Cards:
        """The cards that count. Between rounds there are none if a shuffle comes next."""
        return () if not self.in_round and self.round.shoe.shuffle_due else cards_seen(self.round)

    def edges(self) -> Edges:
        """Between rounds, for the next."""
        return self.watch.edges(self.seen, self.round.meters)

    def practise(self, kind: str, rounds: Sequence[RoundRecord]) -> None:
        """Have these hands come next, in place of any that are waiting."""
        self.to_stage = deque(
            replace(record, title=f"{kind}: hand {number} of {len(rounds)}") for number, record in enumerate(rounds, 1)
        )
        self._stages_practice = True
        if not self.in_round and (rounds or self.staged):
            self.next_round()

    def seat(self, held: int, neighbours: int) -> None:
        """It takes effect at once during the betting, and otherwise at the next."""
        self._held, self._neighbours = held, neighbours
        if not (self.play or self.staged) and self.bets.seats != self._my_seats:
            self.bets = Bets(self.table, self._my_seats, self.bets.placed)

    @property
    def round(self) -> Round:
        """During the betting it has no seats: just the shoe and the meters."""
        return self.play.round if self.play else self._bare_table

    @property
    def purse(self) -> Cents:
        """What may be bet. A staged round has chips of its own, enough for any play."""
        return max(fresh_bankroll(self.bets.table), 100 * self.bets.total) if self.staged else self.bankroll

    @property
    def unoffered(self) -> set[str]:
        """The side wagers that the player has not opted in to. A staged round offers those that its file makes."""
        made = (wager for seat in self.staged.seats[:MOST_SEATS_HELD] for wager in seat.bets) if self.staged else ()
        return set() if self.offers_side_wagers else set(self.bets.table.opened_after_check).difference(made)

    @property
    def is_broke(self) -> bool:
        return not self.in_round and self.purse < least_to_play(self.bets.table)

    def deal(self) -> None:
        """Raises RuleError where the bets cannot be dealt."""
        if refusal := self.bets.refusal(self.purse):
            raise RuleError(refusal)
        placed, staged = self.bets.placed, self.staged
        if self.watch.mode is CountMode.SHOWN:
            self.edges()
        neighbours: Players
        if staged:
            self._shoe_in_use.stage(staged.cards, staged.dice)
            round = self._begin([*placed, *(seat.number for seat in staged.seats[MOST_SEATS_HELD:])])
            neighbours = RecordedPlayers(round, staged, self._players)
        else:
            self.last_bets = placed
            round = self._begin([*placed, *_SEATS_IN_ORDER[self._held :][: self._neighbours]])
            neighbours = SeatedPlayers(round, self._players)
        self.play = RoundPlay(round, placed, neighbours, self.purse, self.unoffered)
        self.in_round = True

    # The round

    @property
    def can_advance(self) -> bool:
        question = self.coaching.question
        return self.in_round and (question is None or (self.is_leaving and question.coming.done()))

    def advance(self) -> None:
        play = self.play
        assert play is not None
        if self.coaching.question:
            self.coaching.take_over()
        elif play.decision:
            seen = None if self.watch.mode is CountMode.OFF else cards_seen(play.round, play.decision.seat)
            real, staged = self.rounds - self.staged_rounds + 1, self.staged_rounds + 1
            name = f"Practice hand {staged:,}" if self.staged else f"Round {real:,}"
            self.coaching.ask(play, self.rounds + 1, name, bool(self.staged), seen)
        elif not play.is_settled:
            play.advance()
        if play.is_settled:
            self._settle_up(play)

    @property
    def is_valuing(self) -> bool:
        """Whether the tally is still short of a round or a decision."""
        return bool(self._unvalued) or self.coaching.is_marking

    def catch_up(self) -> None:
        """Take in the analysis that has come since the last call."""
        self.coaching.catch_up()
        while self._unvalued:
            results, worth, questions = self._unvalued[0]
            if not (worth.done() and all(question.coming.done() for question in questions)):
                break
            self.tally.add_round(self.table, results, worth.result(), questions)
            self._unvalued.popleft()

    def end(self) -> None:
        """The coach plays out a round in hand, whose result counts, and every answer is marked."""
        while self.in_round:
            self.advance()
        self.coaching.catch_up(wait=True)
        self.watch.stop()

    @property
    def _my_seats(self) -> tuple[int, ...]:
        return tuple(sorted(_SEATS_IN_ORDER[: self._held]))

    def _begin(self, seats: Sequence[int]) -> Round:
        return begin_round(self.bets.table, self._shoe_in_use, seats, None if self.staged else self._read_meters())

    def _settle_up(self, play: RoundPlay) -> None:
        round, text = play.round, ""
        self.rounds += 1
        self.in_round = False
        self.watch.round_ended()
        self.count(self._count_wanted)
        if not round.void:
            self.last_round = record_of(round)
            text = round_text(self.last_round)
        if self.staged:
            self.staged_rounds += 1
            self._record.round(text, play.net, None, ())
            return
        self.bankroll += play.net
        self.net += play.net
        if (saved := self._record.round(text, play.net, self.bankroll, round.meter_changes)) is not None:
            self.bankroll = saved
        worth = self._analyst.worth(self.table, {} if round.void else play.bets, round.opening_meters)
        self._unvalued.append(_Unvalued(play.results, worth, self.coaching.answered))
