"""Whether a table plays as its rules say.

The odds and the dealer's card are made from `BlackjackRules` and never from the round. Nobody can read what a method of
a round does, so any method of a game's own is taken to change the game, and they refuse it.
"""

from collections.abc import Iterator
from dataclasses import fields
from functools import lru_cache

from game.rules import wagers
from game.rules.blackjack import BlackjackRound
from game.rules.blackjack_rules import BlackjackRules
from game.rules.errors import UndescribedError
from game.rules.high_card_flush import HighCardFlushRound
from game.rules.round import Round
from game.rules.split_to_double import SplitToDoubleRound
from game.rules.table import Table
from game.rules.triple_attack import TripleAttackRound

DESCRIBED_RULES = {
    *("blackjack_pays", "both_blackjack_pays", "insurance_pays", "suited_insurance_pays", "automatic_win_pays"),
    *("double_any_cards", "double_totals", "double_after_split", "double_times", "double_for_less", "double_on_21"),
    *("max_hands", "split_any_first", "split_deals_both", "resplit_aces", "hit_split_aces", "double_split_aces"),
    *("hits_soft_17", "may_hit", "surrender", "twenty_one_wins", "charlie", "dealer_22_pushes"),
}
"""Add a field of `BlackjackRules` here only once the odds and the dealer's card both follow it."""
_ONLY_WORDS = ("insurance_limit", "double_limit")


def require_described(table: Table, what: str) -> None:
    """Raises UndescribedError, with a message that begins with `what`, such as "the odds"."""
    if causes := undescribed(table):
        raise UndescribedError(f"{what} of {table.game.name} would be wrong, because {'; and '.join(causes)}")


@lru_cache(maxsize=32)
def undescribed(table: Table) -> tuple[str, ...]:
    """Each way in which the table may play otherwise than the odds and the dealer's card suppose."""
    return (*_of_the_round(table), *(_of_the_rules(table) if table.is_blackjack else ()))


def _supposed_round(table: Table) -> type[Round]:
    """The odds and the card tell the kinds of round apart by their wagers."""
    if not table.is_blackjack:
        return HighCardFlushRound
    if table.game.has_attacks:
        return TripleAttackRound
    return SplitToDoubleRound if wagers.BLACKJACK_OR_BUST in table.wagers else BlackjackRound


def _of_the_round(table: Table) -> Iterator[str]:
    own, supposed = table.game.round, _supposed_round(table)
    parts = (name for name in dir(supposed) if not name.startswith(("__", "_abc")) and name not in _ONLY_WORDS)
    if changed := [name for name in ("__init__", *parts) if getattr(own, name, None) != getattr(supposed, name)]:
        yield f"its round does not play as its rules say: {own.__name__} has its own {', '.join(changed)}"


def _of_the_rules(table: Table) -> Iterator[str]:
    rules = table.blackjack
    changed = [each.name for each in fields(rules) if each.init and getattr(rules, each.name) != each.default]
    if unknown := [name for name in changed if name not in DESCRIBED_RULES]:
        yield f"nothing but the round follows its rule {', '.join(unknown)}"
    elif type(rules) is not BlackjackRules:
        yield f"its rules are of a class of their own, {type(rules).__name__}"
    if rules.double_for_less and (rules.double_times > 1 or not rules.may_hit):
        yield "a double for less is described only where a hand may hit and may not double for more"
    if table.game.has_attacks and (rules.surrender or rules.split_any_first):
        yield "the attacks are described only without surrender, and where only pairs are split"
