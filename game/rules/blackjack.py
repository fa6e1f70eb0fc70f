"""The round that the three blackjack games share."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cache

from game.rules import side_wagers, wagers
from game.rules.cards import ACE, Card, suited
from game.rules.misdeals import Mishap
from game.rules.money import EVEN_MONEY, Cents, at_odds, half_of
from game.rules.plays import Action, Play
from game.rules.round import Round
from game.rules.seats import Hand, Seat
from game.rules.settlements import Outcome, Reason, Settlement
from game.rules.steps import (
    Burn,
    Call,
    CallHand,
    ClearCards,
    Deal,
    DealerStands,
    Offer,
    OpenBetting,
    Peek,
    Purpose,
    Shuffle,
    Steps,
    Turn,
    TurnOver,
)
from game.rules.table import DEALER
from game.rules.totals import dealer_draws, needs_a_check
from game.rules.words import spelled


@cache
def _multiple_limit(times: int, wager: str) -> str:
    return f"the lesser of {spelled(times)} times the {wagers.title(wager)} wager and the table maximum"


class BlackjackRound(Round):
    main_wager = wagers.BLACKJACK
    hand_wagers: tuple[str, ...] = (wagers.BLACKJACK,)
    """The wagers that a hand carries."""
    insurance_limit = "half the Blackjack wager"
    double_limit = "the hand's wager"

    def open_wagers(self, seat: Seat) -> list[tuple[str, int, Cents]]:
        hands = [
            (self.main_wager, index, hand.stake + hand.double)
            for index, hand in enumerate(seat.hands)
            if hand.stake and not hand.settled
        ]
        return hands + super().open_wagers(seat)

    def _accept(self, seat: Seat, wager: str, amount: Cents) -> None:
        if wager in self.hand_wagers:
            seat.bets[wager] = amount
            seat.hands[0].stake += amount
        else:
            super()._accept(seat, wager, amount)

    def _play(self) -> Steps:
        shuffles = self.shoe.shuffle_due
        if shuffles:
            self.steps_done = -2
            yield Shuffle()
            self.shoe.shuffle()
        self.shoe.begin_round()
        if shuffles:
            yield Burn()
            self.shoe.burn()
        yield from self._take_bets()
        if self.misdeal:
            self._leave_out_a_missed_seat()
        yield from self._deal_first_cards()
        if self.misdeal:
            yield from self._put_the_first_cards_right()
            if self.is_called_off:
                return
        yield from self._settle_side_wagers(peeked=False)
        up_card = self.dealer.cards[0]
        if up_card.rank == ACE:
            yield from self._offer(wagers.INSURANCE)
        if needs_a_check(up_card):
            yield Peek()
            self.peeked = True
            if self.dealer.hands[0].is_blackjack:
                yield from self._turn_hole_card()
                yield from self._showdown()
                return
            yield from self._settle_side_wagers(peeked=True)
        for wager in self.table.opened_after_check:
            yield from self._offer(wager)
        for seat in self.playing:
            yield from self._play_seat(seat)
        yield from self._turn_hole_card()
        yield from self._draw()
        yield from self._showdown()

    # Cards and later wagers

    def _deal(self, place: Seat, purpose: Purpose = Purpose.OPENING, hand: int = 0) -> Steps:
        if self.misdeal:
            if purpose is Purpose.OPENING and place.cards and self._is_misdealt(place, Mishap.ONE_CARD):
                return
            if self.misdeal.before_card == len(self.shoe.on_felt) + 1:
                yield from self._any_misdeal(Mishap.FACE_UP, Mishap.UNSEEN)
        if not self.shoe.can_deal(place.number):
            yield from self._refill()
        yield Deal(place.number, purpose, hand)
        place.take(self.shoe.draw(place.number), hand)

    def _deal_first_cards(self) -> Steps:
        for _ in range(2):
            for seat in self.playing:
                yield from self._deal(seat)
            yield from self._deal(self.dealer)

    def _put_the_first_cards_right(self) -> Steps:
        """A seat with no cards has a dead hand. A seat with one gets its second after the others."""
        yield from self._return_a_dead_hand()
        for seat in self.playing:
            if len(seat.cards) == 1:
                yield from self._any_misdeal(Mishap.ONE_CARD)
                yield from self._deal(seat, Purpose.LATE)

    def _offer(self, wager: str) -> Steps:
        yield OpenBetting(wager)
        for seat in self.playing:
            amount = yield self._terms(seat, wager)
            if amount:
                self._accept(seat, wager, amount)

    def _terms(self, seat: Seat, wager: str) -> Offer:
        chip = self.table.smallest_chip
        if wager == wagers.INSURANCE:
            return Offer(seat.number, wager, chip, half_of(seat.hands[0].stake, chip), chip, self.insurance_limit)
        return Offer(seat.number, wager, *self.table.bet_range(wager), chip, "the side wager maximum")

    def _settle_side_wagers(self, peeked: bool) -> Steps:
        """What the cards in view decide. After the check for blackjack, that is insurance and any waiting queens."""
        up_card = self.dealer.cards[0]
        for seat in self.from_the_right:
            if not seat.riding:
                continue
            due = [
                wager
                for wager in seat.riding
                if not wagers.named(wager).waits_for_dealer
                and (peeked or not self._waits_for_the_check(seat, wager, up_card))
            ]
            if due:
                yield from self._settle(self._side_wagers(seat, due, (up_card,)))

    def _waits_for_the_check(self, seat: Seat, wager: str, up_card: Card) -> bool:
        """Queens do, and so does a win that may have to share an aggregate limit with them."""
        table = self.table
        may_share = wager in table.aggregate_limits and side_wagers.lines_made(table, wager, seat.cards, (up_card,))
        if may_share and side_wagers.limit_waits_for_hole_card(table, wager, self._bettors(wager, 2), up_card):
            return True
        return side_wagers.waits_for_hole_card(table, wager, seat.cards, up_card)

    # The players' turns

    def _play_seat(self, seat: Seat) -> Steps:
        if seat.hands[0].is_blackjack:
            yield CallHand(seat.number, 0, Call.BLACKJACK, 21)
            pays = self._hand_wins(seat, 0, Reason.BLACKJACK, self.table.blackjack.blackjack_pays)
            yield from self._finish_hand(seat, pays)
            return
        index = 0
        while index < len(seat.hands):
            yield from self._play_hand(seat, index)
            index += 1

    def _play_hand(self, seat: Seat, index: int) -> Steps:
        rules = self.table.blackjack
        while True:
            hand = seat.hands[index]
            if len(hand.cards) == 1:
                yield from self._deal(seat, Purpose.SPLIT, index)
            has_choice = rules.has_choice(hand, len(seat.hands))
            both_ways = has_choice and hand.soft and hand.total < 21
            yield CallHand(seat.number, index, self._call(hand), hand.total, both_ways)
            if not has_choice:
                break
            if self.misdeal and self.misdeal.seat == seat.number:
                yield from self._any_misdeal(Mishap.SEEN, Mishap.TAKEN)
            turn = self._turn(seat, index)
            play: Play = yield turn
            seat.plays.append(play)
            if play.action is Action.STAND:
                return
            if play.action is Action.SURRENDER:
                yield from self._finish_hand(seat, self._surrender(seat))
                return
            if play.action is Action.HIT:
                yield from self._deal(seat, Purpose.HIT, index)
            elif play.action is Action.DOUBLE:
                hand.double = turn.cost(play)
                yield from self._deal(seat, Purpose.DOUBLE, index)
            else:
                yield from self._split(seat, index)
        if hand.is_bust:
            yield from self._finish_hand(seat, self._hand_ends(seat, index, Outcome.TAKE, Reason.BUST))
        elif rules.wins_at_once(hand):
            reason = Reason.CHARLIE if rules.is_charlie(hand) else Reason.TWENTY_ONE
            yield from self._finish_hand(seat, self._hand_wins(seat, index, reason, rules.automatic_win_pays))

    def _split(self, seat: Seat, index: int) -> Steps:
        seat.hands[index : index + 1] = seat.hands[index].split()
        if self.table.blackjack.split_deals_both:
            yield from self._deal(seat, Purpose.SPLIT, index)
            yield from self._deal(seat, Purpose.SPLIT, index + 1)

    def _call(self, hand: Hand) -> Call:
        rules = self.table.blackjack
        if hand.is_bust:
            return Call.BUST
        if rules.is_charlie(hand):
            return Call.CHARLIE
        return Call.TWENTY_ONE if rules.twenty_one_wins and hand.total == 21 else Call.TOTAL

    def _turn(self, seat: Seat, index: int) -> Turn:
        rules, hand, chip = self.table.blackjack, seat.hands[index], self.table.smallest_chip
        most, limit = hand.stake, self.double_limit
        if rules.double_times > 1:
            most = min(hand.stake * rules.double_times, self.table.main_range[1])
            limit = _multiple_limit(rules.double_times, self.main_wager)
        least = chip if rules.double_for_less else hand.stake
        return Turn(seat.number, index, rules.barred(hand, len(seat.hands)), hand.stake, least, most, chip, limit)

    def _surrender(self, seat: Seat) -> Settlement:
        stake = seat.hands[0].stake
        returned = half_of(stake, self.table.smallest_chip)
        return self._hand_ends(seat, 0, Outcome.TAKE_HALF, Reason.SURRENDER)._replace(net=returned - stake)

    def _finish_hand(self, seat: Seat, settlement: Settlement) -> Steps:
        """Settle a hand that ends before the dealer plays. Its cards go only once no other wager rides on them."""
        yield from self._settle([settlement, *self._decided_with(seat, settlement)])
        if not seat.riding:
            yield ClearCards(seat.number)
            for hand in seat.hands:
                hand.cleared = hand.settled

    def _decided_with(self, seat: Seat, settlement: Settlement) -> Iterable[Settlement]:
        """Other wagers that the early end of a hand decides."""
        return ()

    # The dealer's hand

    def _turn_hole_card(self) -> Steps:
        yield TurnOver(DEALER)
        self.dealer.face_up = True
        if self.dealer.hands[0].is_blackjack:
            yield CallHand(DEALER, 0, Call.BLACKJACK, 21)

    def _draw(self) -> Steps:
        rules, hand = self.table.blackjack, self.dealer.hands[0]
        needed = self._draw_is_needed()
        while needed and dealer_draws(hand.total, hand.soft, rules.hits_soft_17):
            yield from self._deal(self.dealer, Purpose.DRAW)
        if self.misdeal and needed and not hand.is_bust:
            yield from self._any_misdeal(Mishap.OVERDRAWN)
        yield DealerStands(needed)
        if needed:
            call = Call.BUST if hand.is_bust else Call.TOTAL
            if rules.dealer_pushes_with(hand.total):
                call = Call.PUSH_22
            yield CallHand(DEALER, 0, call, hand.total)

    def _draw_is_needed(self) -> bool:
        for seat in self.seats.values():
            for hand in seat.hands:
                if not hand.settled:
                    return True
            for wager in seat.riding:
                if wagers.named(wager).needs_draw:
                    return True
        return False

    def _showdown(self) -> Steps:
        """From the right, hand by hand. A seat's other wagers may be settled before, between or after its hands."""
        for seat in self.from_the_right:
            hands: list[Settlement] = []
            for index, hand in enumerate(seat.hands):
                if not hand.settled:
                    hands.insert(0, self._against_dealer(seat, index))
            if hands or seat.riding:
                yield from self._settle(self._side_wagers(seat, seat.riding, self.dealer.cards), in_turn=hands)

    # Settlements

    def _against_dealer(self, seat: Seat, index: int) -> Settlement:
        rules, hand, dealer = self.table.blackjack, seat.hands[index], self.dealer.hands[0]
        if dealer.is_blackjack:
            if not hand.is_blackjack:
                return self._hand_ends(seat, index, Outcome.TAKE, Reason.DEALER_BLACKJACK)
            if rules.both_blackjack_pays is None:
                return self._hand_ends(seat, index, Outcome.PUSH, Reason.BOTH_BLACKJACK)
            return self._hand_wins(seat, index, Reason.BOTH_BLACKJACK, rules.both_blackjack_pays)
        if rules.dealer_pushes_with(dealer.total):
            return self._hand_ends(seat, index, Outcome.PUSH, Reason.DEALER_22)
        if dealer.is_bust or hand.total > dealer.total:
            return self._hand_wins(seat, index, Reason.DEALER_BUST if dealer.is_bust else Reason.HIGHER, EVEN_MONEY)
        if hand.total == dealer.total:
            return self._hand_ends(seat, index, Outcome.PUSH, Reason.TIE)
        return self._hand_ends(seat, index, Outcome.TAKE, Reason.LOWER)

    def _hand_wins(self, seat: Seat, index: int, reason: Reason, odds: Fraction) -> Settlement:
        hand = seat.hands[index]
        pay = at_odds(hand.stake + hand.double, odds, self.table.smallest_chip)
        return self._hand_ends(seat, index, Outcome.PAY, reason, pay, odds)

    def _hand_ends(
        self, seat: Seat, index: int, outcome: Outcome, reason: Reason, pay: Cents = 0, odds: Fraction | None = None
    ) -> Settlement:
        hand = seat.hands[index]
        stake = hand.stake + hand.double
        net = -stake if outcome is Outcome.TAKE else pay
        cards, dealer = tuple(hand.cards), tuple(self.dealer.cards) if self.dealer.face_up else ()
        has_attacks = self.main_wager == wagers.ATTACK
        attacks = tuple(seat.bets[each] for each in wagers.ATTACKS if each in seat.bets) if has_attacks else ()
        ending = seat.number, self.main_wager, index, stake, outcome, reason, pay, net, cards, dealer, odds
        return Settlement(*ending, double=hand.double, attacks=attacks)

    def _side_wagers(self, seat: Seat, due: Iterable[str], dealer: Sequence[Card]) -> list[Settlement]:
        settlements = []
        for wager in due:
            if wager == wagers.INSURANCE:
                settlements.append(self._insurance(seat))
            else:
                settlements.append(self._judge(seat, wager, seat.cards[:2], dealer))
        return settlements

    def _insurance(self, seat: Seat) -> Settlement:
        rules, stake, dealer = self.table.blackjack, seat.bets[wagers.INSURANCE], tuple(self.dealer.cards)
        lost = Settlement(seat.number, wagers.INSURANCE, 0, stake, Outcome.TAKE, Reason.NO_DEALER_BLACKJACK, 0, -stake)
        if not self.dealer.hands[0].is_blackjack:
            return lost
        reason, odds = Reason.INSURED, rules.insurance_pays
        if rules.suited_insurance_pays is not None and suited(dealer):
            reason, odds = Reason.INSURED_SUITED, rules.suited_insurance_pays
        pay = at_odds(stake, odds, self.table.smallest_chip)
        return lost._replace(outcome=Outcome.PAY, reason=reason, pay=pay, net=pay, dealer=dealer, odds=odds)
