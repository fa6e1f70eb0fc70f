"""A seed deals the same cards in every release."""

from random import Random

import pytest

from game.rules.games import GAMES
from game.rules.shoe import Shoe
from tests.support.rounds import table_from


@pytest.mark.parametrize("game", GAMES)
def test_a_shoe_is_shuffled_as_the_standard_library_shuffles(game):
    for seed in range(20):
        shoe = Shoe(table_from(game), Random(seed))
        cards = list(shoe.discards)
        Random(seed).shuffle(cards)
        shoe.shuffle()
        assert shoe.cards == cards
