"""A short rule in words."""

from collections.abc import Collection, Sequence

from game.odds.short_rules import (
    ANY_COUNT,
    CARD_VALUES,
    HIGH_ACE,
    LOWER,
    TOTALS,
    Holding,
    Rule,
    RuleList,
    RuleMove,
    Strategy,
)
from game.rules.cards import rank_label, rank_name
from game.rules.money import dollars
from game.rules.words import series


def rule_text(rule: Rule, *, sized: bool = False, no_tens: bool = False) -> str:
    """`sized` is for a table where a double's size is a choice that matters, and `no_tens` for a deck without 10s."""
    attacks = (Holding.SECOND_ATTACK, Holding.THIRD_ATTACK, Holding.ATTACKS)
    ten = "face card" if no_tens or rule.holding in attacks else "10"
    verb = "Stand on" if rule.move is RuleMove.STAND else rule.move.choice.capitalize()
    size = {RuleMove.DOUBLE_LEAST: ", for the least", RuleMove.DOUBLE: ", for the most" if sized else ""}
    match rule.holding:
        case Holding.INSURANCE:
            return "Never take insurance."
        case Holding.OFFER:
            return "Make no other attack, and never take insurance."
        case Holding.FLUSH:
            return _flush_text(rule)
        case Holding.HAND:
            return f"{verb} everything else."
        case Holding.SECOND_ATTACK | Holding.THIRD_ATTACK:
            attack = rule.holding.replace("-", " ").title()
            return f"Make the {attack} with {_any_of(rule.values, ten)}{_against(rule, ten)}."
        case Holding.ATTACKS:
            return f"Make both attacks with {_any_of(rule.values, ten)}."
        case Holding.PAIR:
            hands = _pairs(rule.values, ten)
        case Holding.CARD:
            hands = f"any hand with {_any_of(rule.values, ten)}"
        case Holding.SPLIT_ACE:
            hands = f"a split ace that makes {_totals(rule)}"
        case Holding.TOTAL:
            hands = f"any {_totals(rule)}"
        case Holding.HARD | Holding.SOFT:
            is_all = (rule.values[0], rule.values[-1]) == TOTALS[rule.holding]
            hands = f"any {rule.holding} hand" if is_all else f"{rule.holding} {_totals(rule)}"
    return f"{verb} {hands}{_card_count(rule)}{_against(rule, ten)}{size.get(rule.move, '')}."


def otherwise_text(rule: Rule, instead: Collection[RuleMove]) -> str:
    """`instead` is what the list does with the rule's hands where its move is not allowed."""
    if rule.move is RuleMove.SPLIT or len(instead) > 1:
        return "If you can't, read on."
    words = {RuleMove.DOUBLE_LEAST: "double for the least"}
    return "".join(f"If you can't, {words.get(move, move)}." for move in instead)


def cost_text(strategy: Strategy, rules: RuleList) -> str:
    """The cost is the difference between the two edges as they are shown."""
    ruled, best = round(rules.house_edge, 5), round(strategy.best_edge, 5)

    def edge(share: float, explained: bool) -> str:
        keeps = f"about {dollars(round(abs(share) * 100_00))} of each $100"
        if share >= 0:
            return f"the house edge is {share:.3%}" + f": the house keeps {keeps}" * explained
        return f"your edge is {-share:.3%}{strategy.edge_rests_on}" + f": you win {keeps}" * explained

    return (
        f"With these rules {edge(ruled, True)} of your {strategy.per} wagers. "
        f"With best play {edge(best, (best < 0) != (ruled < 0))}. So the rules give up {ruled - best:.3%}, or "
        f"{dollars(round((ruled - best) * strategy.bet * 100))} in 100 rounds at {dollars(strategy.bet)}."
    )


def _flush_text(rule: Rule) -> str:
    if rule.move is RuleMove.FOLD:
        return "Fold everything else."
    if not rule.values:
        return f"Raise the most you may with a flush of {rule.cards[0]} or more cards."
    top = rule.values[0]
    least = "-".join(map(rank_label, rule.values)) if len(rule.values) > 1 else f"{rank_name(top)} high"
    return f"Raise with a {rule.cards[0]}-card flush of {least} or better."


def _totals(rule: Rule) -> str:
    low, top = rule.values[0], rule.values[-1]
    if low == top:
        return str(low)
    if top == 21:
        return f"{low} or more"
    if low == TOTALS[rule.holding][0]:
        return f"{top} or less"
    return f"{low} {'or' if top == low + 1 else 'to'} {top}"


def _card_count(rule: Rule) -> str:
    least, most = rule.cards
    if rule.cards == ANY_COUNT:
        return ""
    return f" with {least} or more cards" if least else " with 2 cards" if most == 2 else f" with up to {most} cards"


def _against(rule: Rule, ten: str) -> str:
    if rule.ups == CARD_VALUES:
        return ""
    return " against " + ("a lower card" if rule.ups == LOWER else _any_of(rule.ups, ten))


def _any_of(values: Sequence[int], ten: str) -> str:
    """As in "a 5 or 6", "2 to 6" or "an ace"."""
    if tuple(values) == CARD_VALUES:
        return "any card"
    names = [_name(value, ten) for value in values]
    if _is_long_run(values, 3):
        return f"{names[0]} to {names[-1]}"
    return f"{'an' if names[0] in ('8', 'ace') else 'a'} {series(names, 'or')}"


def _pairs(values: Sequence[int], ten: str) -> str:
    if tuple(values) == CARD_VALUES:
        return "any pair"
    if _is_long_run(values, 4):
        return f"pairs of {values[0]}s to {_name(values[-1], ten)}s"
    return series([f"{_name(value, ten)}s" for value in sorted(values, key=lambda value: value != HIGH_ACE)])


def _name(value: int, ten: str) -> str:
    return {10: ten, HIGH_ACE: "ace"}.get(value, str(value))


def _is_long_run(values: Sequence[int], least: int) -> bool:
    return len(values) >= least and values[-1] - values[0] == len(values) - 1
