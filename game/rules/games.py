"""The registry of games."""

from game.rules.high_card_flush import HIGH_CARD_FLUSH
from game.rules.split_to_double import SPLIT_TO_DOUBLE
from game.rules.table import Game
from game.rules.triple_attack import TRIPLE_ATTACK
from game.rules.triple_luck import TRIPLE_LUCK

GAMES = {game.id: game for game in (TRIPLE_ATTACK, SPLIT_TO_DOUBLE, TRIPLE_LUCK, HIGH_CARD_FLUSH)}


def game_named(game_id: str) -> Game:
    return GAMES[game_id]
