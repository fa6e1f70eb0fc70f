"""A round written down, and its replay through the real round, which can stop at any step."""

from collections import Counter, deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from random import Random

from game.rules import wagers
from game.rules.cards import Card, written
from game.rules.duty_groups import EVERY_DUTY, DutyGroup
from game.rules.errors import ReplayError, RuleError
from game.rules.events import Event
from game.rules.high_card_flush import packet_size
from game.rules.misdeal_events import event_of, misdeal_in
from game.rules.misdeals import BURNED, LOOSE, Misdeal, Mishap
from game.rules.money import Cents
from game.rules.plays import Play
from game.rules.round import Round, begin_round
from game.rules.shoe import Shoe
from game.rules.steps import Answer, Deal, Decision, Offer, PlaceBets, Purpose, Step
from game.rules.table import DEALER, Table, place_name
from game.rules.words import spelled


@dataclass(frozen=True)
class SeatRecord:
    number: int
    bets: Mapping[str, Cents]
    cards: tuple[Card, ...]
    plays: tuple[Play, ...] = ()
    tried_bets: Mapping[str, Cents] = field(default_factory=dict)
    """Amounts that the player first puts out in place of those in `bets`, and that must be refused."""
    tried_plays: Mapping[int, Play] = field(default_factory=dict)
    """Plays that must be refused, each by the place in `plays` of the one that follows it."""
    tokes: Mapping[str, Cents] = field(default_factory=dict)
    """Bets for the dealer, each by the wager that it sits in front of."""

    def bets_shown(self, made: Mapping[str, Cents], only: Sequence[str]) -> dict[str, Cents]:
        """The bets `made` so far, as they look with what is tried on `only` these wagers."""
        tried = {wager: amount for wager, amount in self.tried_bets.items() if wager in only}
        return {wager: amount for wager, amount in {**made, **tried}.items() if amount}


@dataclass(frozen=True)
class RoundRecord:
    table: Table
    """With each jackpot's meter as it stood before the round."""
    dealer: tuple[Card, ...]
    seats: tuple[SeatRecord, ...]
    dice: tuple[int, ...] = ()
    title: str = ""
    reshuffle_after: int = 0
    """How many cards are out when the shoe runs dry, if it does."""
    shuffled: bool = True
    """Whether the dealer finds the cards shuffled, and a shoe's first card burned."""
    duties: frozenset[DutyGroup] | None = None
    """The groups of duties that are the trainee's. None is all."""
    dealt: tuple[str, ...] = ()
    """The trainee's moves, as text."""
    events: tuple[Event, ...] = ()
    """What happens apart from the cards and the bets. Those of one moment come in this order."""

    @property
    def groups(self) -> frozenset[DutyGroup]:
        """The groups of duties that are the trainee's."""
        return EVERY_DUTY | self.table.part_groups if self.duties is None else self.duties

    @property
    def cards(self) -> dict[int, tuple[Card, ...]]:
        """Each place's cards, as a shoe stages them. Cards past a packet's seven stay in the deck for open seats."""
        if self.table.is_blackjack:
            return self.written_cards | self.burned_cards
        return {place: cards[: packet_size(place, self.misdeal)] for place, cards in self.written_cards.items()}

    @property
    def misdeal(self) -> Misdeal | None:
        return misdeal_in(self.events)

    @property
    def burned_cards(self) -> dict[int, tuple[Card, ...]]:
        """The card that a misdeal costs the shoe, if it does."""
        misdeal = self.misdeal
        return {LOOSE: (misdeal.card,)} if misdeal and misdeal.card and misdeal.mishap in BURNED else {}

    @property
    def written_cards(self) -> dict[int, tuple[Card, ...]]:
        return {DEALER: self.dealer} | {seat.number: seat.cards for seat in self.seats}


def record_of(round: Round) -> RoundRecord:
    """Write down a round that has been played."""
    table = round.table
    if list(round.opening_meters) != [jackpot.meter for jackpot in table.jackpots]:
        meters = zip(table.jackpots, round.opening_meters, strict=True)
        table = replace(table, jackpots=tuple(replace(jackpot, meter=meter) for jackpot, meter in meters))
    seats = tuple(
        SeatRecord(seat.number, dict(seat.bets), tuple(seat.cards), tuple(seat.plays)) for seat in round.seats.values()
    )
    misdeal = round.misdealt
    if round.void and round.misdeal and round.misdeal.mishap in (Mishap.NO_CARDS, Mishap.ONE_CARD):
        misdeal = round.misdeal  # the deal had passed that seat, but the cards ran out before the floor was called
    events = (event_of(misdeal),) if misdeal else ()
    return RoundRecord(
        table, tuple(round.dealer.cards), seats, round.dice, reshuffle_after=round.reshuffled_after, events=events
    )


class Replay:
    """Deals a recorded round again, one step at a time. Anything that cannot have happened raises RuleError."""

    def __init__(self, record: RoundRecord, round: Round | None = None) -> None:
        """Give a new `round` to have the cards come from its shoe, which must hold them in their order."""
        _check_cards(record)
        _check_wagers(record)
        self.record = record
        self._cards = record.written_cards
        self._seats = {seat.number: seat for seat in record.seats}
        self._plays = {seat.number: deque(seat.plays) for seat in record.seats}
        self.round = round or begin_round(record.table, _RecordedShoe(record), self._seats)
        self.round.misdeal = record.misdeal

    def answer(self, step: Decision) -> Answer:
        """What the recorded player does."""
        seat, table = self._seats[step.seat], self.record.table
        if isinstance(step, PlaceBets):
            return {wager: amount for wager, amount in seat.bets.items() if wager in table.opening_spots}
        if isinstance(step, Offer):
            return seat.bets.get(step.wager, 0)
        if not self._plays[step.seat]:
            hand = self.round.seats[step.seat].hands[step.hand]
            raise RuleError(f"a play is missing for {written(hand.cards)}; add one of: {', '.join(step.legal)}")
        return self._plays[step.seat].popleft()

    def advance(self) -> None:
        step = self.round.step
        assert step is not None
        self._check_for_a_card(step)
        if not isinstance(step, Decision):
            self.round.advance()
            return
        try:
            self._check_what_is_tried(step)
            self.round.advance(self.answer(step))
        except RuleError as error:
            key = step.wager if isinstance(step, Offer) else "bets" if isinstance(step, PlaceBets) else "plays"
            raise _seat_error(step.seat, key, str(error)) from None

    def go_to(self, steps: int) -> Round:
        """Stop once so many steps are done. A round only runs forward, so going back takes a new replay."""
        while self.round.steps_done < steps:
            self.advance()
        return self.round

    def each_step(self) -> Iterator[Round]:
        """The round as it stands before each step that is left."""
        while self.round.step is not None:
            yield self.round
            self.advance()

    def finish(self) -> Round:
        while self.round.step is not None:
            self.advance()
        self._check_for_left_overs()
        return self.round

    def _check_what_is_tried(self, step: Decision) -> None:
        seat = self._seats[step.seat]
        if isinstance(step, PlaceBets):
            opening = self.record.table.opening_spots
            made = {wager: amount for wager, amount in seat.bets.items() if wager in opening}
            is_legal = bool(seat.tried_bets.keys() & opening) and not step.refusal(seat.bets_shown(made, opening))
        elif isinstance(step, Offer):
            is_legal = step.wager in seat.tried_bets and not step.refusal(seat.tried_bets[step.wager])
        else:
            tried = seat.tried_plays.get(len(self.round.seats[step.seat].plays))
            is_legal = tried is not None and not step.refusal(tried)
        if is_legal:
            raise RuleError("what the player tries is legal; give as a try only what the dealer must refuse")

    def _check_for_left_overs(self) -> None:
        for seat in self.record.seats:
            for wager in sorted(seat.bets.keys() - self.round.seats[seat.number].bets.keys()):
                if seat.bets[wager]:
                    raise _seat_error(seat.number, wager, wagers.named(wager).why_never_opened)
            if left := self._plays[seat.number]:
                raise _seat_error(seat.number, "plays", f"the play '{left[0]}' is left over; {self._why_no_play()}")

    def _why_no_play(self) -> str:
        if not self.record.table.is_blackjack:
            return "this game takes no plays, only a raise among the bets"
        if self.round.dealer.hands[0].is_blackjack:
            return "the dealer's blackjack ends the round before anyone acts"
        return "a hand takes no play once it has stood, bust, doubled or won, nor does a 21 or a one-card split ace"

    def warnings(self) -> list[str]:
        """Cards that a finished replay never drew."""
        unused = {place: cards[len(self.round.places[place].cards) :] for place, cards in self._cards.items()}
        return [f"{place_name(place)} never drew {written(cards)}" for place, cards in unused.items() if cards]

    def _check_for_a_card(self, step: Step) -> None:
        if not isinstance(step, Deal) or step.place not in self._cards:
            return
        record, dealt = self._cards[step.place], len(self.round.places[step.place].cards)
        if not self.record.table.is_blackjack and len(record) < (size := packet_size(step.place, self.round.misdeal)):
            lack = f"is missing cards: a hand is {spelled(size)} cards, and it has {len(record)} of the {size}"
            raise ReplayError(step.place, "cards", f"{place_name(step.place)} {lack}")
        if dealt >= len(record):
            if step.purpose is Purpose.DRAW:
                self._check_for_left_overs()
            after = f" after {written(record)}" if record else ""
            raise ReplayError(step.place, "cards", f"{place_name(step.place)} is missing a card{after}")


def replay(record: RoundRecord) -> Round:
    """The finished round."""
    return Replay(record).finish()


class _RecordedShoe(Shoe):
    """It gives each place its recorded cards, and runs dry where the real shoe did."""

    def __init__(self, record: RoundRecord) -> None:
        super().__init__(record.table, Random(0))
        self.stage(record.cards, record.dice)
        self._dry_at = record.reshuffle_after or None

    def can_deal(self, place: int) -> bool:
        return len(self.on_felt) != self._dry_at and super().can_deal(place)

    def _mix(self) -> None:
        """Only High Card Flush deals cards that are not recorded, to its open seats."""
        if not self._has_cut_card:
            super()._mix()


def _seat_error(seat: int, key: str, message: str) -> ReplayError:
    return ReplayError(seat, key, f"seat {seat}, {key}: {message}")


def _check_cards(record: RoundRecord) -> None:
    table = record.table
    held: Sequence[Card] = table.game.deck
    places = record.written_cards | record.burned_cards
    for card, copies in Counter(card for cards in places.values() for card in cards).items():
        if card not in held:
            message = f"the card {card} is not in the shoe: {table.game.name} has decks without 10s (tens)"
        elif copies > table.decks:
            message = f"the round has {copies} copies of the card {card}, more than a shoe of {table.decks_text} holds"
        else:
            continue
        raise ReplayError(max(DEALER, *(place for place, cards in places.items() if card in cards)), "cards", message)


def _check_wagers(record: RoundRecord) -> None:
    table = record.table
    offered = {*table.opening_spots, *table.game.later_wagers, *table.wagers}
    for seat in record.seats:
        for wager in (*seat.bets, *seat.tried_bets):
            if wager not in offered:
                raise _seat_error(seat.number, wager, f"{wagers.title(wager)} is not offered at this table")
