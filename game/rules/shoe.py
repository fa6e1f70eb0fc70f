"""The shoe: shuffle, burn, cut card and discards."""

from collections import Counter, deque
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from random import Random

from game.rules.cards import Card
from game.rules.misdeals import Misdeal
from game.rules.table import Table

CUT_CARD_DEPTH = (0.22, 0.28)
"""The share of the shoe that lies behind the cut card: about a quarter."""


class Shoe:
    """Every card is in one place: the shoe, set aside for a staged hand, on the felt, or in the discards."""

    def __init__(self, table: Table, random: Random) -> None:
        self._random = random
        self.size = len(table.game.deck) * table.decks
        self.cards: list[Card] = []
        self.discards = list(table.game.deck * table.decks)
        self.on_felt: list[Card] = []
        self._has_cut_card = table.is_blackjack
        self._behind_cut_card = self.size
        self._wanted: Mapping[int, Sequence[Card]] = {}
        self._set_aside: dict[int, deque[Card]] = {}
        self._dice: tuple[int, ...] = ()
        self.misdeal: Misdeal | None = None
        """One for the next round to have, if it comes to that point."""

    def __len__(self) -> int:
        return len(self.cards) + sum(map(len, self._set_aside.values()))

    def __copy__(self) -> "Shoe":
        """Between rounds: a shoe that will deal the same cards, by itself."""
        twin = object.__new__(type(self))
        vars(twin).update({name: copy(value) for name, value in vars(self).items()})
        return twin

    @property
    def shuffle_due(self) -> bool:
        """Whether the cut card has come out, or the shoe is new, or the game shuffles every round."""
        return len(self.cards) < self._behind_cut_card or not self._has_cut_card

    def bring_out_the_cut_card(self) -> None:
        """Between rounds: have the next one begin with a shuffle."""
        self._behind_cut_card = self.size + 1

    def shuffle(self) -> None:
        """Shuffle in the discards. Cards on the felt stay out, so that none is seen twice in a round."""
        self.cards += self.discards
        self.discards = []
        self._mix()
        depth = round(self.size * self._random.uniform(*CUT_CARD_DEPTH))
        self._behind_cut_card = self.size if self.on_felt else depth

    def stage(self, cards: Mapping[int, Sequence[Card]], dice: Iterable[int] = ()) -> None:
        """Have the next round give each place these cards first, if the shoe then holds them all."""
        self._wanted, self._dice = cards, tuple(dice)

    def holds(self, cards: Iterable[Card]) -> bool:
        """Whether the next round could deal all these cards."""
        pack = self.cards + self.discards if self.shuffle_due else self.cards
        return not Counter(cards) - Counter(pack)

    def begin_round(self) -> None:
        """Set the staged cards aside. This comes after any shuffle and before the burn."""
        if not self._wanted:
            return
        wanted, self._wanted = self._wanted, {}
        if not Counter(card for cards in wanted.values() for card in cards) - Counter(self.cards):
            self._set_aside = {place: deque(cards) for place, cards in wanted.items()}
            for cards in wanted.values():
                for card in cards:
                    self.cards.remove(card)
            self._mix()

    def burn(self) -> None:
        if self.cards:
            self.discards.append(self.cards.pop())

    def can_deal(self, place: int) -> bool:
        return bool(self.cards or self._set_aside.get(place))

    def draw(self, place: int) -> Card:
        staged = self._set_aside.get(place)
        card = staged.popleft() if staged else self.cards.pop()
        self.on_felt.append(card)
        return card

    def roll(self) -> tuple[int, ...]:
        """Three dice."""
        dice, self._dice = self._dice, ()
        return dice or tuple(self._random.randint(1, 6) for _ in range(3))

    def end_round(self) -> None:
        """The felt's cards join the discards, and staged cards that were never drawn go back into the shoe."""
        self.discards += self.on_felt
        self.on_felt = []
        for cards in self._set_aside.values():
            for card in cards:
                self.cards.insert(self._random.randint(0, len(self.cards)), card)
        self._set_aside = {}

    def _mix(self) -> None:
        self._random.shuffle(self.cards)
