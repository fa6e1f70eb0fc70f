"""Laying out the cards."""

from collections import Counter
from collections.abc import Sequence

from game.rules.cards import Card
from game.rules.flushes import by_suit
from game.rules.high_card_flush import HighCardFlushRound
from game.rules.round import Round
from game.rules.seats import Hand, Seat
from game.rules.table import DEALER
from game.rules.totals import total_text
from game.ui.art.cards import ASPECT
from game.ui.felt.fans import fan
from game.ui.felt.geometry import FeltGeometry
from game.ui.felt.pieces import CardPiece, Label, Scene, Showing, Tone
from game.ui.kit.box import Box, Point

CARD, DEALER_CARD = 82, 78
"""Heights."""


class CardScene:
    def __init__(self, scene: Scene, geometry: FeltGeometry, round: Round, showing: Showing) -> None:
        self._scene, self._geometry, self._round, self._showing = scene, geometry, round, showing

    def lay_out(self) -> None:
        for place in self._round.places.values():
            if not self._round.table.is_blackjack:
                self._seven_cards(place)
            elif place.number == DEALER:
                self._dealer(place)
            else:
                boxes = self._geometry.hand_boxes(place.number, len(place.hands))
                for index, box in enumerate(boxes):
                    self._hand(place, index, box)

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
                CardPiece((place.number, serial), point, height, shown, lit=is_lit and bool(shown))
            )

    def _total(self, place: Seat, index: int, text: str, at: Point, tone: Tone = "plain", size: float = 14) -> None:
        showing = self._showing
        if showing.totals and (place.number, index) not in showing.hidden_totals:
            self._scene.labels.append(Label(text, at, tone, size, (place.number, place.hands[index].serials[-1])))

    # Blackjack

    def _dealer(self, dealer: Seat) -> None:
        hand, box = dealer.hands[0], self._geometry.dealer_box
        self._scene.hands[DEALER, 0] = box
        if hand.cards and not hand.cleared:
            slots = max(2, len(hand.cards))
            points, height = fan(slots, (box.centre[0], box.y + DEALER_CARD / 2), box.w, DEALER_CARD, 1.1)
            face_up = None if dealer.face_up else 1
            self._lay(dealer, 0, range(len(hand.cards)), points[: len(hand.cards)], height, face_up)
            if dealer.face_up:
                text, tone = self._call(hand, is_final=hand.total > 17, is_dealers=True)
                self._total(dealer, 0, text, (box.centre[0], box.bottom - 13), tone)
            elif self._round.peeked:
                found = "Checked: blackjack" if hand.is_blackjack else "Checked: no blackjack"
                self._scene.labels.append(Label(found, (box.centre[0], box.bottom - 13), "accent", 13))

    def _hand(self, seat: Seat, index: int, box: Box) -> None:
        hand, hands = seat.hands[index], len(seat.hands)
        self._scene.hands[seat.number, index] = box
        if self._is_gone(seat, index):
            return
        has_its_double_card = hand.double > 0 and len(seat.cards) == 2 + len(seat.plays)
        sideways = hands == 1 and has_its_double_card
        upright = len(hand.cards) - 1 if sideways else len(hand.cards)
        room = box.w - (4 if hands <= 6 else 2)
        tallest = CARD if hands == 1 else 64 if hands == 2 else min(54.0, box.h * 0.56, box.w * 0.8)
        _, height = fan(upright, box.centre, room, tallest)
        top = self._top(box, hands, sideways)
        points, _ = fan(upright, (box.centre[0], top + height / 2), room, tallest)
        self._lay(seat, index, range(upright), points, height)
        x, under = box.centre[0], top + height + 12
        if hands > 2:  # there is no room under the cards, so the total goes on the last one, clear of its index
            x, under = points[-1][0] + height * 0.2, top + 9
        if sideways:
            at = (box.centre[0] - 10, top + height * 0.93)
            is_lit = self._lit(seat.number, index).total() == len(hand.cards)
            self._scene.pieces.append(
                CardPiece((seat.number, hand.serials[-1]), at, height, hand.cards[-1], True, is_lit)
            )
            under = at[1] + height * ASPECT / 2 + 12
        if len(hand.cards) > 1:
            text, tone = self._call(hand, is_final=bool(hand.double) or self._round.dealer.face_up, is_dealers=False)
            if hands > 2:
                text = text.split(" · ")[0].replace(" or ", "/")
            self._total(seat, index, text, (x, under), tone, 14 if hands <= 2 else 11)

    def _top(self, box: Box, hands: int, sideways: bool) -> float:
        """One or two hands keep close to their player's spots. A split hand's chips lie on that side too."""
        if hands > 2:
            return box.y + 1
        if self._geometry.from_players_side:
            return box.bottom - (142 if hands == 2 else 132 if sideways else 108)
        return box.y + (58 if hands == 2 else 2)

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

    def _seven_cards(self, place: Seat) -> None:
        hand, is_dealers = place.hands[0], place.number == DEALER
        box = self._geometry.dealer_box if is_dealers else self._geometry.cards_box(place.number)
        self._scene.hands[place.number, 0] = box
        if self._is_gone(place, 0):
            return
        x, every = box.centre[0], range(len(hand.cards))
        assert isinstance(self._round, HighCardFlushRound)
        is_face_up = place.face_up and place.number not in self._showing.face_down
        if not (is_face_up or place.number in self._showing.held):
            top = box.y if is_dealers else self._top(box, 1, False)
            self._lay(place, 0, every, *fan(len(every), (x, top + CARD / 2), box.w, CARD, 0.14), face_up=0)
        elif is_dealers and not self._round.dealer_flush:
            self._lay(place, 0, every, *fan(len(every), (x, box.y + DEALER_CARD / 2), box.w, DEALER_CARD, 0.75))
        else:
            self._flush_apart(place, box)

    def _flush_apart(self, place: Seat, box: Box) -> None:
        cards, x = place.hands[0].cards, box.centre[0]
        flush, *others = ([cards.index(card) for card in suit] for suit in by_suit(cards))
        rest = [number for suit in others for number in suit]
        if place.number == DEALER:
            pitch, width = 20.5, DEALER_CARD * ASPECT
            left = x - (pitch * (len(cards) - 1) + (width - 12) * bool(rest)) / 2
            y = box.y + DEALER_CARD / 2
            self._lay(place, 0, flush, [(left + pitch * n, y) for n in range(len(flush))], DEALER_CARD)
            start = left + pitch * len(flush) + width - 12
            self._lay(place, 0, rest, [(start + (pitch - 4) * n, y + 7) for n in range(len(rest))], 62)
            under = box.bottom - 13
        else:
            top = box.bottom - 166 if self._geometry.from_players_side else box.y + 2
            self._lay(place, 0, flush, *fan(len(flush), (x, top + CARD / 2), box.w - 4, CARD))
            self._lay(place, 0, rest, *fan(len(rest), (x, top + CARD + 52), box.w, 52))
            under = top + CARD + 13
        self._total(place, 0, f"{len(flush)}-card flush", (x, under), size=13)
