"""The skill of a short rule. Its id spells the rule out, so it means the same at every table that has that rule.

rule/MOVE/HOLDING/VALUES/UP-CARDS/CARDS, as in rule/double/hard/10.11/lower/any. An ace is 11, or 14 in a flush.
"""

from contextlib import suppress

from game.odds.rule_wording import rule_text
from game.odds.short_rules import ANY_COUNT, CARD_VALUES, LOWER, Holding, Rule, RuleMove
from game.training.skills import Topic, skill_id

_ANY = "any"


def rule_skill(rule: Rule) -> str:
    ups = _ANY if rule.ups == CARD_VALUES else "lower" if rule.ups == LOWER else _written(rule.ups)
    cards = _ANY if rule.cards == ANY_COUNT else _written(rule.cards)
    return skill_id(Topic.RULE, "/".join((rule.move, rule.holding, _written(rule.values) or _ANY, ups, cards)))


def rule_of(skill: str) -> Rule | None:
    """None for any other id, such as one from a newer release."""
    with suppress(ValueError, IndexError):
        topic, move, holding, values, ups, cards = skill.split("/")
        least, most = _read(cards, ANY_COUNT)
        against = LOWER if ups == "lower" else _read(ups, CARD_VALUES)
        rule = Rule(RuleMove(move), Holding(holding), _read(values, ()), against, (least, most))
        if topic == Topic.RULE and rule_text(rule):
            return rule
    return None


def rule_title(skill: str) -> str:
    rule = rule_of(skill)
    return f"Rule: {rule_text(rule).removesuffix('.')}" if rule else skill


def _written(numbers: tuple[int, ...]) -> str:
    return ".".join(map(str, numbers))


def _read(text: str, if_any: tuple[int, ...]) -> tuple[int, ...]:
    return if_any if text == _ANY else tuple(map(int, text.split(".")))
