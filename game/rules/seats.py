"""What lies on the felt: seats, their hands and their wagers."""

from game.rules.cards import POINTS_OF_RANK, Card
from game.rules.money import Cents
from game.rules.plays import Play


class Hand:
    __slots__ = (
        "_hard",
        "cards",
        "cleared",
        "double",
        "from_split",
        "points",
        "serials",
        "settled",
        "soft",
        "stake",
        "total",
    )

    def __init__(self, stake: Cents = 0, from_split: bool = False) -> None:
        self.cards: list[Card] = []
        self.points: tuple[int, ...] = ()
        """The value of each card, an ace as 1."""
        self.serials: list[int] = []
        """For each card, how many its place had been dealt before it. A card keeps its serial through a split."""
        self.stake = stake
        """The hand's wager before any double. In Triple Attack, the attack wagers together."""
        self.double: Cents = 0
        self.from_split = from_split
        self.settled = False
        self.cleared = False
        """Whether its cards have gone to the discards."""
        self.total = self._hard = 0
        self.soft = False

    def add(self, card: Card, serial: int) -> None:
        self.cards.append(card)
        self.serials.append(serial)
        points = POINTS_OF_RANK[card.rank]
        self.points += (points,)
        self._hard = hard = self._hard + points
        self.soft = soft = hard <= 11 and 1 in self.points
        self.total = hard + 10 if soft else hard

    def split(self) -> tuple["Hand", "Hand"]:
        first, second = Hand(self.stake, from_split=True), Hand(self.stake, from_split=True)
        first.add(self.cards[0], self.serials[0])
        second.add(self.cards[1], self.serials[1])
        return first, second

    @property
    def is_blackjack(self) -> bool:
        return self.total == 21 and len(self.cards) == 2 and not self.from_split

    @property
    def is_bust(self) -> bool:
        return self.total > 21


class Seat:
    __slots__ = ("bets", "cards", "face_up", "hands", "number", "plays", "riding")

    def __init__(self, number: int) -> None:
        self.number = number
        self.bets: dict[str, Cents] = {}
        """All that the seat has bet, early or late. Doubles and splits are on the hands."""
        self.riding: list[str] = []
        """The wagers that are not yet settled, other than those that a blackjack hand carries."""
        self.hands = [Hand()]
        self.cards: list[Card] = []
        """In the order that they were dealt."""
        self.plays: list[Play] = []
        self.face_up = True
        """False while a card is hidden: the dealer's hole card, or a whole hand in High Card Flush."""

    def take(self, card: Card, hand: int = 0) -> None:
        self.hands[hand].add(card, len(self.cards))
        self.cards.append(card)
