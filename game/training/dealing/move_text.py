"""Reading moves as a round file writes them. `str(move)` writes one."""

import re
from dataclasses import replace

from game.rules import wagers
from game.rules.cards import Suit
from game.rules.errors import FeltworkError
from game.rules.money import parse_money_in_play
from game.rules.table import DEALER, SEATS
from game.tables.faults import suggestion
from game.training.duties import registry
from game.training.duties.flush import NO_QUALIFIER, QUALIFIES
from game.training.duties.moves import DOUBLE, GO_ON, WHOLE_HAND, Move, Verb
from game.training.duties.readings import BLACKJACK, BUST, CHARLIE, total_call

_BLANKS = {"PLACE": r"(?:seat )?(\S+)", "SEAT": r"(?:seat )?(\S+)", "AMOUNT": r"(\$? ?[\d.,]+)"}
_NAMED_CALLS = (BUST, BLACKJACK, CHARLIE, QUALIFIES, NO_QUALIFIER)


def parse_move(text: str) -> Move:
    """Raises FeltworkError, naming the move.

    >>> parse_move("Pay 3 blackjack/2 $37.50")
    <pay 3 blackjack/2 37.50>
    >>> parse_move("call 7 or 17")
    <call 7/17>
    """
    words = " ".join(text.lower().split())
    verbs = [GO_ON, *dict.fromkeys(verb for duty in registry.all_duties() for verb in duty.verbs)]
    for verb in verbs:
        if match := re.fullmatch(_pattern(verb), words):
            try:
                return _filled(verb, match.groups())
            except ValueError as error:
                raise FeltworkError(f"the move '{text}' cannot be read: {error}") from None
    first = words.partition(" ")[0]
    if meant := [verb.form for verb in verbs if verb.form.partition(" ")[0] == first]:
        raise FeltworkError(f"the move '{text}' cannot be read; write it as {' or '.join(meant)}")
    known = dict.fromkeys(re.sub(r" [A-Z]+", "", verb.form) for verb in verbs)
    raise FeltworkError(f"the move '{text}' is not known; {suggestion(first, known)}")


def _pattern(verb: Verb) -> str:
    parts = (_BLANKS.get(word, "(.+?)") if word.isupper() else word for word in verb.form.split())
    return "[ -]".join(parts)


def _filled(verb: Verb, given: tuple[str, ...]) -> Move:
    move = verb()
    for blank, text in zip(filter(str.isupper, verb.form.split()), given, strict=True):
        if blank in ("PLACE", "SEAT"):
            move = replace(move, place=_place(text, may_be_dealer=blank == "PLACE"))
        elif blank == "AMOUNT":
            move = replace(move, amount=parse_money_in_play(text))
        elif blank == "WAGER":
            name, slash, hand = (part.strip() for part in text.partition("/"))
            if slash and not re.fullmatch(r"[1-9][0-9]?", hand):
                raise ValueError("a hand is numbered from 1, as in blackjack/2")
            named = _one_of(name, [*wagers.WAGERS, DOUBLE, WHOLE_HAND], "a wager")
            move = replace(move, what=named, hand=int(hand or 1) - 1)
        elif blank == "OFFER":
            move = replace(move, what=_one_of(text, list(wagers.WAGERS), "a wager"))
        elif blank == "SUIT":
            move = replace(move, what=_one_of(text, [suit.value for suit in Suit], "a suit"))
        else:
            move = replace(move, what=_call(text))
    return move


def _place(text: str, may_be_dealer: bool) -> int:
    if text == "dealer" and may_be_dealer:
        return DEALER
    if text not in map(str, range(1, SEATS + 1)):
        raise ValueError(f"'{text}' is not a seat from 1 to {SEATS}{', nor dealer' if may_be_dealer else ''}")
    return int(text)


def _one_of(text: str, names: list[str], what: str) -> str:
    name = re.sub(r"[ _]+", "-", text)
    if name not in names:
        raise ValueError(f"'{text}' is not {what}; {suggestion(text, names)}")
    return name


def _call(text: str) -> str:
    if re.fullmatch(r"[1-9][0-9]?", text):
        return text
    if match := re.fullmatch(r"soft ([12][0-9])", text):
        return total_call(int(match[1]), soft=True)
    if match := re.fullmatch(r"([0-9]{1,2}) ?(?:/|or) ?([0-9]{1,2})", text):
        return "/".join(map(str, sorted(map(int, match.groups()))))
    return _one_of(text, list(_NAMED_CALLS), "a total or a call")
