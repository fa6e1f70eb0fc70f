"""What each kind of skill takes to master. The easier a question is to guess, the longer its run."""

from collections.abc import Collection, Iterable

from game.rules import wagers
from game.rules.paytables import Line, Odds, Paytable, Share
from game.rules.settlements import Reason
from game.training.mastery import JUST_A_RUN, OTHER_SIDE, RUN, Needs
from game.training.skills import Topic, line_skill, recall_skill, skill_id

_LIKELY, _FEW_CHOICES, _TWO_CHOICES = 2 * RUN, 3 * RUN, 4 * RUN
"""Runs: where some answers are likelier than others, where there are three to six, and where there are two."""
_WINS = (Reason.HIGHER, Reason.DEALER_BUST, Reason.INSURED)
_LOSSES = (Reason.LOWER, Reason.BUST, Reason.NO_DEALER_BLACKJACK)
_NEVER_PAID = (*_LOSSES, Reason.DEALER_BLACKJACK, Reason.FOLD, Reason.SURRENDER, Reason.TIE, Reason.DEALER_22)


def ending_needs(wager: str, reason: Reason) -> Needs:
    """Most endings are a take, a push or sizing in, which is one key."""
    others, words = (_WINS, "a winner") if reason in _NEVER_PAID else (_LOSSES, "a loser")
    foils = tuple(skill_id(Topic.PAY, f"{wager}/{other}") for other in others)
    return Needs(_LIKELY, awkward=True, foils=foils, foil_words=words)


def line_needs(paytable: Paytable, line: Line | None, lines: Iterable[Line]) -> Needs:
    """None is the loser. A jackpot's wager is fixed, so it is never awkward."""
    others = (other for other in (*lines, None) if (other and other.pays) != (line and line.pays))
    is_one_key = line is None or (isinstance(line.pays, Odds) and line.pays.ratio == 1)
    return Needs(
        _LIKELY if is_one_key else RUN,
        awkward=not paytable.kind.is_jackpot,
        recall=recall_skill(paytable, line) if line else "",
        foils=tuple(line_skill(paytable, other) for other in others),
        foil_words="any other line" if line else "a winner",
    )


def recall_needs(paytable: Paytable, line: Line, lines: Iterable[Line]) -> Needs:
    """A share is chosen from a list, and any other figure is typed."""
    foils = tuple(recall_skill(paytable, other) for other in lines if other.pays != line.pays)
    return Needs(_LIKELY if isinstance(line.pays, Share) else RUN, foils=foils, foil_words="another amount")


def plain_needs(skill: str, alike: Collection[str] = ()) -> Needs:
    """For any other skill. `alike` are the table's others of its topic."""
    match skill.split("/", 1):
        case [Topic.DRAW, _]:
            return Needs(_TWO_CHOICES, _each("draws", "stands"))
        case [Topic.FLUSH, "qualifier"]:
            return Needs(_TWO_CHOICES, _each("that qualify", "that do not"))
        case [Topic.LEGAL, kind]:
            return Needs(_TWO_CHOICES if kind == "bets" else _FEW_CHOICES, _each("allowed", "refused"))
        case [Topic.STRATEGY, wagers.ATTACK | wagers.RAISE]:
            return Needs(_TWO_CHOICES, _each("bets", "declined"))
        case [Topic.STRATEGY, wagers.INSURANCE]:
            return Needs(_FEW_CHOICES, foils=tuple(alike), foil_words="other strategy")
        case [Topic.STRATEGY | Topic.NAME | Topic.OUTCOME | Topic.FLUSH | Topic.DICE, _]:
            return Needs(_FEW_CHOICES, "more varied answers")
        case [Topic.CATCH, _]:
            return Needs(_LIKELY, _each("errors", "clean rounds"))
        case [Topic.TOTAL, "hard" | "soft"]:
            return Needs(_LIKELY, "more varied totals")
        case [Topic.TOTAL, _]:
            return Needs(_LIKELY, foils=("total/hard", "total/soft"), foil_words="plain totals")
        case [Topic.LIMIT, _]:
            return Needs(_LIKELY, awkward=True, foils=tuple(alike), foil_words="another limit")
        case [Topic.JACKPOT, "multiplied"] | [Topic.COUNT, _]:
            return Needs(_LIKELY)
        case [Topic.RECALL, _]:  # a whole paytable's answers never said which figure was asked
            return Needs(sides="every amount")
        case [Topic.PAY | Topic.SEAT | Topic.CHIPS, _]:
            return Needs(awkward=True)
    return JUST_A_RUN


def rule_needs(skill: str) -> Needs:
    """Insurance is never taken, so its rule has no other side."""
    return JUST_A_RUN if f"/{wagers.INSURANCE}/" in skill else Needs(_FEW_CHOICES, "hands on both sides of the rule")


def _each(one: str, other: str) -> str:
    return f"{OTHER_SIDE} {one} and {OTHER_SIDE} {other}"
