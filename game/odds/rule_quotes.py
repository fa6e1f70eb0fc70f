"""The short rule that covers a decision, as the coach quotes it."""

from game.odds.advice import Advice, Given
from game.odds.short_rules import RuleList
from game.odds.views import View


def quote_rule(rules: RuleList, view: View, advice: Advice, answer: Given | None = None) -> str:
    """It says so wherever the rule's play is not the best, and whether `answer` followed it. A side wager has none."""
    ruling = rules.ruling(view)
    if ruling is None:
        return ""
    line = ruling.line
    text = line.text if ruling.move is line.rule.move else line.in_full
    named = f"rule {line.number} (“{text.removesuffix('.')}”)"  # after a colon it would read as an order
    if not advice.offers(ruling.answer) or (advice.proviso and advice.value_of(ruling.answer) > advice.best.value):
        return f"You do not have enough chips for {named}."
    ruled = advice.choice_of(ruling.answer)
    if ruled.value >= advice.best.value:
        return f"Rule {line.number}: {text}"
    exception = f"this hand is {'a narrow' if advice.is_near_tie(ruling.answer) else 'an'} exception"
    if view.seen:
        exception = f"with the cards seen {exception}"
    if answer is not None and follows(rules, view, advice, answer):
        return f"You followed {named}, but {exception}."
    return f"{exception.capitalize()} to {named}."


def follows(rules: RuleList, view: View, advice: Advice, answer: Given) -> bool:
    ruling = rules.ruling(view)
    if ruling is None or not advice.offers(ruling.answer):
        return False
    return advice.choice_of(answer).label == advice.choice_of(ruling.answer).label
