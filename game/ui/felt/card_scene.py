"""Laying out one hand of cards in the room that it is given."""

from collections import Counter
from collections.abc import Sequence

from game.rules.cards import Card
from game.rules.flushes import by_suit
from game.rules.high_card_flush import HAND_SIZE, HighCardFlushRound
from game.rules.misdeals import LOOSE, Mishap
from game.rules.plays import Action
from game.rules.round import Round
from game.rules.seats import Hand, Seat
from game.rules.table import DEALER
from game.rules.totals import total_text
from game.ui.felt.fans import fan, fan_width, shingled
from game.ui.felt.geometry import FeltGeometry
from game.ui.felt.pieces import CardPiece, Label, Scene, Showing, Tone, label_width
from game.ui.felt.room import Cell, lay_in_a_row
from game.ui.kit.box import Box, Point

CARD, SPLIT_CARD, DEALER_CARD, FLUSH_CARD, OFF_SUIT_CARD = 84, 66, 64, 78, 50
"""Heights."""
_TOTAL, _TOTAL_LINE = 14, 19
_PACKET_STEP, _SPREAD_STEP = 0.14, 0.42
"""A player who counts the wrong number of cards spreads them out."""


class CardScene:
    def __init__(self, scene: Scene, geometry: FeltGeometry, round: Round, showing: Showing) -> None:
        self._scene, self._geometry, self._round, self._showing = scene, geometry, round, showing

    def width(self, seat: Seat, index: int) -> float:
        """What a seat's hand would like."""
        count = len(seat.hands[index].cards)
        if self._is_gone(seat, index):
            return 64
        if not self._round.table.is_blackjack:
            return 8 + (
                fan_width(count, FLUSH_CARD) if self._is_seen(seat) else fan_width(count, CARD, _packet_step(count))
            )
        return 8 + fan_width(max(3, min(count, 6)), CARD if len(seat.hands) == 1 else SPLIT_CARD)

    def lay(self, seat: Seat, index: int, box: Box) -> None:
        if self._is_gone(seat, index):
            return
        if self._round.table.is_blackjack:
            self._blackjack_hand(seat, index, box.inset(min(4.0, box.w / 30), 2))
        else:
            self._seven_cards(seat, box.inset(3, 2))

    def lay_dealers(self) -> None:
        dealer, box = self._round.dealer, self._geometry.dealer_box
        self._scene.hands[DEALER, 0] = box
        if not (dealer.cards and dealer.face_up):
            self._say_what_is_done(box.cut_top(DEALER_CARD, 1)[1])
        if self._is_gone(dealer, 0):
            return
        if self._round.table.is_blackjack:
            self._dealers_blackjack_hand(dealer, box)
        else:
            self._dealers_seven_cards(dealer, box)

    def _say_what_is_done(self, line: Box) -> None:
        """Under the dealer's cards, until their total needs the place."""
        found = "Checked: blackjack" if self._round.dealer.hands[0].is_blackjack else "Checked: no blackjack"
        if text := " · ".join(filter(None, [found if self._round.peeked else "", self._showing.betting])):
            self._scene.labels.append(Label(text, line.centre, "accent", 13, line.w))

    def _is_gone(self, place: Seat, index: int) -> bool:
        hand, showing = place.hands[index], self._showing
        stays = place.number in showing.held or (place.number, index) in showing.hands_left
        return not hand.cards or (hand.cleared and not stays)

    def _lit(self, place: int, hand: int) -> Counter[Card]:
        proof = self._showing.proof
        if proof is None or place not in (DEALER, proof.seat):
            return Counter()
        if place == DEALER:
            return Counter(proof.dealer)
        return Counter(proof.cards if proof.wager != self._round.main_wager or proof.hand == hand else ())

    def _lay(
        self,
        place: Seat,
        index: int,
        order: Sequence[int],
        points: Sequence[Point],
        height: float,
        face_up: int | None = None,
        sideways: int | None = None,
    ) -> None:
        """Lay the hand's cards numbered in `order`. With `face_up`, only so many of the first are shown."""
        hand, lit = place.hands[index], self._lit(place.number, index)
        proof = self._showing.proof
        first_two_only = place.number != DEALER and proof and proof.wager != self._round.main_wager
        for number, point in zip(order, points, strict=True):
            card, serial = hand.cards[number], hand.serials[number]
            is_lit = lit[card] > 0 and not (first_two_only and self._round.table.is_blackjack and serial > 1)
            lit[card] -= is_lit
            shown = card if face_up is None or number < face_up else None
            self._scene.pieces.append(
                CardPiece((place.number, serial), point, height, shown, number == sideways, is_lit and bool(shown))
            )

    def _total(self, place: Seat, index: int, text: str, tone: Tone, line: Box) -> None:
        showing = self._showing
        if showing.totals and (place.number, index) not in showing.hidden_totals:
            if label_width(text, _TOTAL) > line.w * 1.2:
                text = text.split(" · ")[0].replace(" or ", "/")
            size = max(10.0, min(_TOTAL, _TOTAL * line.w / label_width(text, _TOTAL)))
            last = place.number, place.hands[index].serials[-1]
            self._scene.labels.append(Label(text, line.centre, tone, size, line.w, last))

    def _top(self, box: Box, depth: float) -> float:
        """Cards keep close to their player's chips."""
        return box.bottom - depth if self._geometry.from_players_side else box.y

    # Blackjack

    def _dealers_blackjack_hand(self, dealer: Seat, box: Box) -> None:
        hand, (cards, line) = dealer.hands[0], box.cut_top(DEALER_CARD, 1)
        misdeal = self._round.misdeal_in_view
        extra = misdeal.card if misdeal and misdeal.mishap is Mishap.OVERDRAWN else None
        points, height = fan(max(2, len(hand.cards) + bool(extra)), cards.centre, cards.w, DEALER_CARD, 1.1)
        if extra:
            self._scene.pieces.append(CardPiece((DEALER, LOOSE), points[-1], height, extra))
        face_up = None if dealer.face_up else 1
        self._lay(dealer, 0, range(len(hand.cards)), points[: len(hand.cards)], height, face_up)
        if dealer.face_up:
            text, tone = self._call(hand, is_final=hand.total > 17, is_dealers=True)
            up = Label("▲ up-card", line.centre, "print", 10.5)
            cells = [
                Cell(
                    points[0][0], up.box.w + 4, lambda at: self._scene.labels.append(up._replace(at=at.centre)), None, 9
                ),
                Cell(line.centre[0], label_width(text, _TOTAL), lambda at: self._total(dealer, 0, text, tone, at)),
            ]
            lay_in_a_row(cells, line)

    def _blackjack_hand(self, seat: Seat, index: int, box: Box) -> None:
        hand, sideways = seat.hands[index], _has_its_double_card(seat, index)
        count, tallest = len(hand.cards), CARD if len(seat.hands) == 1 else SPLIT_CARD
        points, height, depth = shingled(count, sideways, box.w, box.h - _TOTAL_LINE, tallest)
        top = self._top(box, depth + _TOTAL_LINE)
        placed = [(box.centre[0] + x, top + y) for x, y in points]
        self._lay(seat, index, range(count), placed, height, sideways=count - 1 if sideways else None)
        if count > 1:
            text, tone = self._call(hand, is_final=bool(hand.double) or self._round.dealer.face_up, is_dealers=False)
            self._total(seat, index, text, tone, Box(box.x, top + depth + 1, box.w, _TOTAL_LINE - 1))

    def _call(self, hand: Hand, is_final: bool, is_dealers: bool) -> tuple[str, Tone]:
        rules = self._round.table.blackjack
        if hand.is_blackjack:
            return "Blackjack", "accent"
        if is_dealers and rules.dealer_pushes_with(hand.total):
            return "22 · push", "accent"
        if hand.is_bust:
            return f"{hand.total} · bust", "bad"
        if not is_dealers and rules.is_charlie(hand):
            return f"{hand.total} · Charlie", "accent"
        if is_dealers and hand.soft and not is_final:
            return f"soft {hand.total}", "plain"
        return total_text(hand.total, hand.soft and not is_final), "plain"

    # High Card Flush

    def _is_seen(self, place: Seat) -> bool:
        showing = self._showing
        return (place.face_up and place.number not in showing.face_down) or place.number in showing.held

    def _parted(self, place: Seat) -> tuple[list[int], list[int]]:
        """The numbers of the cards that are set out, from the highest, and of the others."""
        cards = place.hands[0].cards
        suits = by_suit(cards)
        suit = self._showing.flushes.get(place.number, suits[0][0].suit)
        flush = [cards.index(card) for each in suits for card in each if card.suit is suit]
        others = cards if place.number in self._showing.flushes else [card for each in suits for card in each]
        return flush, [cards.index(card) for card in others if card.suit is not suit]

    def _seven_cards(self, seat: Seat, box: Box) -> None:
        x, every = box.centre[0], range(len(seat.hands[0].cards))
        if not self._is_seen(seat):
            middle = x, self._top(box, CARD) + CARD / 2
            self._lay(seat, 0, every, *fan(len(every), middle, box.w, CARD, _packet_step(len(every))), face_up=0)
            return
        flush, rest = self._parted(seat)
        if not flush:
            self._lay(seat, 0, every, *fan(len(every), (x, self._top(box, CARD) + CARD / 2), box.w, FLUSH_CARD, 0.5))
            return
        depth = min(box.h, FLUSH_CARD + _TOTAL_LINE + OFF_SUIT_CARD)
        upper, line, lower = box._replace(y=self._top(box, depth), h=depth).rows(
            (FLUSH_CARD, _TOTAL_LINE, OFF_SUIT_CARD)
        )
        self._lay(seat, 0, flush, *fan(len(flush), upper.centre, box.w, upper.h, 0.5))
        if rest:
            self._lay(seat, 0, rest, *fan(len(rest), lower.centre, box.w, lower.h, 0.6))
        self._total(seat, 0, f"{len(flush)}-card flush", "plain", line)

    def _dealers_seven_cards(self, dealer: Seat, box: Box) -> None:
        assert isinstance(self._round, HighCardFlushRound)
        (cards, line), every = box.cut_top(DEALER_CARD, 1), range(len(dealer.cards))
        if not self._is_seen(dealer):
            self._lay(dealer, 0, every, *fan(len(every), cards.centre, box.w, DEALER_CARD, _PACKET_STEP), face_up=0)
        elif not self._round.dealer_flush:
            self._lay(dealer, 0, every, *fan(len(every), cards.centre, box.w, DEALER_CARD, 0.9))
        else:
            flush, rest = self._parted(dealer)
            widths = fan_width(len(flush), DEALER_CARD, 0.6), fan_width(len(rest), OFF_SUIT_CARD, 0.5) * bool(rest)
            left, right = cards.centred(sum(widths) + 20 * bool(rest)).columns(widths, 20 * bool(rest))
            self._lay(dealer, 0, flush, *fan(len(flush), left.centre, left.w, DEALER_CARD, 0.6))
            if rest:
                self._lay(dealer, 0, rest, *fan(len(rest), right.centre, right.w, OFF_SUIT_CARD, 0.5))
            self._total(dealer, 0, f"{len(flush)}-card flush", "plain", line)


def _packet_step(count: int) -> float:
    return _PACKET_STEP if count == HAND_SIZE else _SPREAD_STEP


def _has_its_double_card(seat: Seat, index: int) -> bool:
    """Only the hand that doubled last can still be waiting for it."""
    if not seat.hands[index].double:
        return False
    if any(hand.double for hand in seat.hands[index + 1 :]) or seat.plays[-1].action is not Action.DOUBLE:
        return True
    asked_for = sum({Action.HIT: 1, Action.DOUBLE: 1, Action.SPLIT: 2}.get(play.action, 0) for play in seat.plays)
    return len(seat.cards) + sum(len(hand.cards) == 1 for hand in seat.hands) == 2 + asked_for
