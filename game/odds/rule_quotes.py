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
    if not advice.offers(ruling.answer) or (advice.proviso and advice.value_of(ruling.answer) > advice.best.value):
        return f"You do not have enough chips for rule {line.number}: {text}"
    ruled = advice.choice_of(ruling.answer)
    if ruled.value >= advice.best.value:
        return f"Rule {line.number}: {text}"
    exception = f"this hand is {'a narrow' if advice.is_near_tie(ruling.answer) else 'an'} exception"
    if view.seen:
        exception = f"with the cards seen {exception}"
    if answer is not None and advice.choice_of(answer).label == ruled.label:
        return f"You followed rule {line.number}, but {exception} to it: {text}"
    return f"{exception.capitalize()} to rule {line.number}: {text}"
