"""High Card Flush: seven cards each, and the longer flush wins."""

from collections.abc import Sequence

from game.rules import wagers
from game.rules.cards import Card
from game.rules.flushes import best_flush, qualifies, raise_multiple, strength
from game.rules.misdeals import WRONG_SIZES, Misdeal
from game.rules.money import EVEN_MONEY, Cents
from game.rules.options import Option
from game.rules.round import Round
from game.rules.seats import Seat
from game.rules.settlements import Outcome, Reason, Settlement
from game.rules.steps import (
    CallQualifier,
    CheckRaise,
    ClearCards,
    Deal,
    Offer,
    Purpose,
    RollDice,
    SetFlush,
    Shuffle,
    Steps,
    TurnOver,
)
from game.rules.table import DEALER, SEATS, Game, Table

HAND_SIZE = 7
STANDARD, CLOCKWISE, COUNTERCLOCKWISE = "standard", "dice-clockwise", "dice-counterclockwise"


def positions(dealing: str) -> list[int]:
    """The places that the dice count, from position 1, the dealer. Clockwise runs on to the dealer's left."""
    seats = range(1, SEATS + 1)
    return [DEALER, *(seats if dealing == CLOCKWISE else reversed(seats))]


def order_by_dice(dealing: str, dice: Sequence[int]) -> list[int]:
    """Every place, open seats too, in the order that it gets its packet."""
    places = positions(dealing)
    first = (sum(dice) - 1) % len(places)
    return places[first:] + places[:first]


def packet_size(place: int, misdeal: Misdeal | None) -> int:
    return WRONG_SIZES.get(misdeal.mishap, HAND_SIZE) if misdeal and misdeal.seat == place else HAND_SIZE


def raise_terms(table: Table, seat: int, ante: Cents, cards: Sequence[Card]) -> Offer:
    length = len(best_flush(cards))
    times, table_most = raise_multiple(length), table.bet_range(wagers.ANTE)[1]
    limit = f"{times} × the Ante for a {length}-card flush" if ante * times <= table_most else "the table maximum"
    return Offer(seat, wagers.RAISE, ante, min(ante * times, table_most), table.smallest_chip, limit)


class HighCardFlushRound(Round):
    main_wager = wagers.ANTE
    dealer_flush: tuple[Card, ...] = ()
    """The dealer's best flush, once it has been set out."""
    folded: tuple[int, ...] = ()
    """The seats that have folded so far."""

    def _play(self) -> Steps:
        yield from self._take_bets()
        yield Shuffle()
        self.shoe.shuffle()
        self.shoe.begin_round()
        if self.misdeal:
            self._leave_out_a_missed_seat()
        yield from self._deal_packets()
        if self.is_called_off:
            return
        for seat in self.playing:
            answer = yield raise_terms(self.table, seat.number, seat.bets[wagers.ANTE], seat.cards)
            if answer:
                self._accept(seat, wagers.RAISE, answer)
            else:
                self.folded += (seat.number,)
        for seat in self.from_the_right:
            if seat.number in self.folded:
                yield from self._settle([self._ends(seat, wagers.ANTE, Outcome.TAKE, Reason.FOLD)])
                if not seat.riding:
                    yield from self._clear(seat)
        yield TurnOver(DEALER)
        self.dealer.face_up = True
        flush = best_flush(self.dealer.cards)
        yield SetFlush(flush)
        self.dealer_flush = flush
        yield CallQualifier(qualifies(flush))
        for seat in self.from_the_right:
            if seat.riding:
                yield from self._showdown(seat)

    def _deal_packets(self) -> Steps:
        dealing = str(self.table.options["dealing"])
        order = [*self.seats, DEALER]
        if dealing != STANDARD:
            yield RollDice()
            self.dice = self.shoe.roll()
            order = order_by_dice(dealing, self.dice)
        if self.misdeal:
            order = [number for number in order if number not in self.seats or self.seats[number] in self.playing]
        for number in order:
            yield Deal(number, Purpose.BY_DICE if self.dice and number == order[0] else Purpose.OPENING)
            place = self.places.setdefault(number, Seat(number))
            place.face_up = False
            for _ in range(packet_size(number, self.misdeal)):
                place.take(self.shoe.draw(number))
        if self.misdeal:
            yield from self._put_the_packets_right()
            if self.is_called_off:
                return
        for number in sorted(set(order) - {DEALER, *self.seats}, reverse=True):
            yield from self._clear(self.places[number])

    def _put_the_packets_right(self) -> Steps:
        """A seat with no cards has a dead hand. A hand of six or eight voids them all."""
        yield from self._return_a_dead_hand()
        if any(len(seat.cards) != HAND_SIZE for seat in self.playing):
            yield from self._any_misdeal(*WRONG_SIZES)
            while self.playing:
                self._return_wagers(self.playing.pop(), Reason.MISDEAL)

    def _clear(self, place: Seat) -> Steps:
        yield ClearCards(place.number)
        place.hands[0].cleared = True

    def _showdown(self, seat: Seat) -> Steps:
        yield TurnOver(seat.number)
        seat.face_up = True
        if wagers.RAISE in seat.bets:
            yield CheckRaise(seat.number)
            yield from self._settle((), in_turn=self._against_dealer(seat))
        if seat.riding:
            bonuses = [self._judge(seat, wager, seat.cards, ()) for wager in seat.riding]
            yield from self._settle((), in_turn=bonuses)

    def _against_dealer(self, seat: Seat) -> list[Settlement]:
        """The Raise and then the Ante."""
        flush = best_flush(seat.cards)
        mine, dealers = strength(flush), strength(self.dealer_flush)
        if not qualifies(self.dealer_flush):
            outcomes, reason = (Outcome.PUSH, Outcome.PAY), Reason.NOT_QUALIFIED
        elif mine > dealers:
            outcomes, reason = (Outcome.PAY, Outcome.PAY), Reason.HIGHER
        elif mine < dealers:
            outcomes, reason = (Outcome.TAKE, Outcome.TAKE), Reason.LOWER
        else:
            outcomes, reason = (Outcome.PUSH, Outcome.PUSH), Reason.TIE
        return [
            self._ends(seat, wager, outcome, reason, flush)
            for wager, outcome in zip((wagers.RAISE, wagers.ANTE), outcomes, strict=True)
        ]

    def _ends(
        self, seat: Seat, wager: str, outcome: Outcome, reason: Reason, flush: tuple[Card, ...] = ()
    ) -> Settlement:
        stake = seat.bets[wager]
        pay, odds = (stake, EVEN_MONEY) if outcome is Outcome.PAY else (0, None)
        net = -stake if outcome is Outcome.TAKE else pay
        return Settlement(seat.number, wager, 0, stake, outcome, reason, pay, net, flush, self.dealer_flush, odds)


HIGH_CARD_FLUSH = Game(
    id="high-card-flush",
    name="High Card Flush",
    round=HighCardFlushRound,
    decks=range(1, 2),
    default_decks=1,
    opening_wagers=(wagers.ANTE,),
    later_wagers=(wagers.RAISE,),
    side_wagers=(wagers.FLUSH, wagers.STRAIGHT_FLUSH),
    jackpot_kinds=("straight-flush-jackpot",),
    house_jackpot_word="Bonus",
    options=(Option("dealing", "Dealing", (STANDARD, CLOCKWISE, COUNTERCLOCKWISE)),),
)
