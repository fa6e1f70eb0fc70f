"""A round as a trainer would note it, and its replay through the real round."""

from collections import Counter, deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from random import Random

from game.rules import wagers
from game.rules.cards import Card, written
from game.rules.errors import ReplayError, RuleError
from game.rules.high_card_flush import HAND_SIZE
from game.rules.money import Cents
from game.rules.plays import Play
from game.rules.round import Round, begin_round
from game.rules.shoe import Shoe
from game.rules.steps import Answer, Deal, Decision, Offer, PlaceBets, Purpose, Step
from game.rules.table import DEALER, Table, place_name


@dataclass(frozen=True)
class SeatRecord:
    number: int
    bets: Mapping[str, Cents]
    cards: tuple[Card, ...]
    plays: tuple[Play, ...] = ()


@dataclass(frozen=True)
class RoundRecord:
    table: Table
    """With each jackpot's meter as it stood before the round."""
    dealer: tuple[Card, ...]
    seats: tuple[SeatRecord, ...]
    dice: tuple[int, ...] = ()
    title: str = ""

    @property
    def cards(self) -> dict[int, tuple[Card, ...]]:
        """Each place's cards, as a shoe stages them. Cards past a packet's seven stay in the deck for open seats."""
        most = None if self.table.is_blackjack else HAND_SIZE
        return {place: cards[:most] for place, cards in self.written_cards.items()}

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
    return RoundRecord(table, tuple(round.dealer.cards), seats, round.dice)


class Replay:
    """Deals a noted round again, one step at a time. Anything that cannot have happened raises RuleError."""

    def __init__(self, record: RoundRecord) -> None:
        _check_cards(record)
        _check_wagers(record)
        self.record = record
        self._cards = record.written_cards
        self._seats = {seat.number: seat for seat in record.seats}
        self._plays = {seat.number: deque(seat.plays) for seat in record.seats}
        self.round = begin_round(record.table, _staged_shoe(record), self._seats)

    def answer(self, step: Decision) -> Answer:
        """What the noted player does."""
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
            self.round.advance(self.answer(step))
        except RuleError as error:
            key = step.wager if isinstance(step, Offer) else "bets" if isinstance(step, PlaceBets) else "plays"
            raise _seat_error(step.seat, key, str(error)) from None

    def finish(self) -> Round:
        while self.round.step is not None:
            self.advance()
        self._check_for_left_overs()
        return self.round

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
        if not self.record.table.is_blackjack and len(record) < HAND_SIZE:
            lack = f"is missing cards: a hand is seven cards, and it has {len(record)} of the {HAND_SIZE}"
            raise ReplayError(step.place, "cards", f"{place_name(step.place)} {lack}")
        if dealt >= len(record):
            if step.purpose is Purpose.DRAW:
                self._check_for_left_overs()
            after = f" after {written(record)}" if record else ""
            raise ReplayError(step.place, "cards", f"{place_name(step.place)} is missing a card{after}")


def replay(record: RoundRecord) -> Round:
    """The finished round."""
    return Replay(record).finish()


def _staged_shoe(record: RoundRecord) -> Shoe:
    shoe = Shoe(record.table, Random(0))
    shoe.stage(record.cards, record.dice)
    return shoe


def _seat_error(seat: int, key: str, message: str) -> ReplayError:
    return ReplayError(seat, key, f"seat {seat}, {key}: {message}")


def _check_cards(record: RoundRecord) -> None:
    table = record.table
    held: Sequence[Card] = table.game.deck
    places = record.written_cards
    for card, copies in Counter(card for cards in places.values() for card in cards).items():
        if card not in held:
            message = f"the card {card} is not in the shoe: {table.game.name} has decks without 10s (tens)"
        elif copies > table.decks:
            message = f"the round has {copies} copies of the card {card}, more than a shoe of {table.decks_text} holds"
        else:
            continue
        raise ReplayError(max(place for place, cards in places.items() if card in cards), "cards", message)


def _check_wagers(record: RoundRecord) -> None:
    table = record.table
    offered = {*table.opening_spots, *table.game.later_wagers, *table.wagers}
    for seat in record.seats:
        for wager in seat.bets:
            if wager not in offered:
                raise _seat_error(seat.number, wager, f"{wagers.title(wager)} is not offered at this table")
