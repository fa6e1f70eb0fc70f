"""A player's drills in counting: the running count, the decks that are left, and the true count."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import accumulate
from math import ceil, floor

from game.odds.hi_lo import HI_LO_IN_WORDS, drift, hi_lo, with_sign
from game.rules.cards import Card
from game.rules.shoe import CUT_CARD_DEPTH
from game.rules.table import Table
from game.rules.words import counted
from game.training.dealing.verdicts import Verdict
from game.training.drills.positions import Source
from game.training.drills.questions import Question, QuestionView
from game.training.skills import DECKS_LEFT, RUNNING_COUNT, TRUE_COUNT

_DEALS, _CARDS_IN_A_DEAL = 3, (4, 7)
_HALF = Fraction(1, 2)
_AS_PLAYER = QuestionView(as_player=True)


@dataclass(frozen=True, kw_only=True)
class CountQuestion(Question[float]):
    """Any figure within `leeway` of `exact` is right."""

    view: QuestionView = _AS_PLAYER
    exact: Fraction
    leeway: Fraction = Fraction(0)
    step: Fraction = Fraction(1)
    """What the answer is to be rounded to."""
    reason: str
    mistakes: Mapping[float, str] = field(default_factory=dict)
    """What is said of some wrong figures."""
    start: int = 0
    deals: tuple[tuple[Card, ...], ...] = ()
    """Cards that are shown one deal at a time, to be added to `start`."""
    discards: int = 0
    """How many cards lie in the tray, where that is the question."""
    figures: tuple[tuple[str, str], ...] = ()
    """The names and figures that are set out to work from."""

    @property
    def right_answer(self) -> float:
        steps = floor(abs(self.exact) / self.step + _HALF)
        return float(steps * self.step * (1 if self.exact >= 0 else -1))

    @property
    def solution(self) -> str:
        return self.in_words(self.right_answer)

    @property
    def counts(self) -> list[int]:
        """The running count after each deal."""
        return list(accumulate((sum(map(hi_lo, deal)) for deal in self.deals), initial=self.start))[1:]

    def mark(self, answer: float) -> Verdict:
        if abs(Fraction(str(answer)) - self.exact) <= self.leeway:
            near = "" if answer == self.right_answer else " is near enough"
            return Verdict(self._marks(True), f"{self.in_words(answer)}{near}", self.reason)
        headline = f"You said {self.in_words(answer)}. {self.mistakes.get(answer, '')}".strip()
        return Verdict(self._marks(False), headline, self.reason, f"The answer is {self.solution}.")

    def in_words(self, answer: float) -> str:
        return _decks(answer) if self.discards else with_sign(answer)


def counting(source: Source, skill: str) -> CountQuestion:
    return {RUNNING_COUNT: _running, DECKS_LEFT: _decks_left, TRUE_COUNT: _true}[skill](source, skill)


def _decks(decks: float | Fraction) -> str:
    return f"{float(decks):g} {'deck' if decks == 1 else 'decks'}"


def _deck_step(table: Table) -> Fraction:
    """A small shoe is judged more finely."""
    return _HALF if table.decks > 2 else _HALF / 2


def _most_gone(table: Table) -> float:
    return table.decks * (1 - min(CUT_CARD_DEPTH))


def _running(source: Source, skill: str) -> CountQuestion:
    table, random = source.table, source.random
    sizes = [random.randint(*_CARDS_IN_A_DEAL) for _ in range(_DEALS)]
    cards = random.sample(table.game.deck * table.decks, sum(sizes))
    deals = tuple(tuple(cards[end - size : end]) for size, end in zip(sizes, accumulate(sizes), strict=True))
    start, tags = random.randint(-6, 6), list(map(hi_lo, cards))
    count = start + sum(tags)

    def counting_as(points: int, tag: int) -> int:
        return start + sum(tag if card.points == points else hi_lo(card) for card in cards)

    mistakes: dict[float, str] = {
        counting_as(7, 1): "Did you count the 7s? They are 0.",
        counting_as(1, 1): "Did you count the aces as low? They are −1.",
        counting_as(1, 0): "Did you leave out the aces? They are −1.",
        start - sum(tags): "Did you swap the signs? Low cards add, and high cards take away.",
        sum(tags): f"Did you start from 0? The count was {with_sign(start)}.",
    }
    low, high = counted(tags.count(1), "low card"), counted(tags.count(-1), "high card")
    return CountQuestion(
        skill=skill,
        prompt=f"Start from {with_sign(start)} and keep the count",
        note=f"The running count adds up the cards that you have seen. {HI_LO_IN_WORDS}",
        exact=Fraction(count),
        reason=f"The count was {with_sign(start)}. Then {low} and {high} make {with_sign(count)}. "
        "It is quicker to let a low card and a high card cancel.",
        mistakes=mistakes,
        start=start,
        deals=deals,
    )


def _decks_left(source: Source, skill: str) -> CountQuestion:
    table, deck = source.table, len(source.table.game.deck)
    step, discards = _deck_step(table), source.random.randint(deck // 8, floor(deck * _most_gone(table)))
    gone, part = Fraction(discards, deck), "half" if step == _HALF else "quarter"
    about_gone = round(float(gone), 1)
    return CountQuestion(
        skill=skill,
        prompt="How many decks are left?",
        note=f"The shoe began with {_decks(table.decks)}, and these are the discards. "
        f"Answer to the nearest {part} deck. Anything within a {part} deck is right.",
        exact=table.decks - gone,
        leeway=step,
        step=step,
        reason=f"The tray has {discards} cards, or about {_decks(about_gone)}. "
        f"Taking that from {table.decks} leaves about {round(table.decks - about_gone, 1):g}.",
        mistakes={
            float(to_step(gone / step) * step): "That is about how many are gone. Take them from the whole shoe."
            for to_step in (floor, ceil)
        },
        discards=discards,
    )


def _true(source: Source, skill: str) -> CountQuestion:
    table, random = source.table, source.random
    step = _deck_step(table)
    gone = step * random.randint(1, floor(_most_gone(table) / step))
    left, allowance = table.decks - gone, int(drift(table) * gone)
    most = min(16, ceil(3 + 4 * left))
    excess = random.choice([count for count in range(-most, most + 1) if count])
    running, true = excess + allowance, excess / left
    note = (
        "The true count is the running count (the Hi-Lo total of the cards seen) divided by the decks left. "
        "Round to the nearest whole number. An exact half may go either way."
    )
    working = f"{with_sign(excess)} ÷ {float(left):g} is {'' if (true * 100).denominator == 1 else 'about '}"
    working += f"{float(round(true, 2)):+g}.".replace("-", "−")
    mistakes: dict[float, str] = {
        round(excess * left): "Did you multiply? Divide by the decks that are left.",
        round(excess / gone): "Did you divide by the decks that are gone? Use those that are left.",
        -round(true): "Check the sign: plus or minus.",
        floor(true): "Round to the nearest whole number.",
        ceil(true): "Round to the nearest whole number.",
    }
    figures = [("Running count", with_sign(running)), ("Decks left", f"{float(left):g}")]
    if allowance:
        note = f"{note} With no 10s in this game, first take off {drift(table)} for each deck that is gone."
        working = f"Take off {allowance} for the {_decks(gone)} gone, which leaves {with_sign(excess)}. Then {working}"
        mistakes[round(running / left)] = f"Did you take off {drift(table)} for each deck that is gone?"
        figures.insert(1, ("Decks gone", f"{float(gone):g}"))
    return CountQuestion(
        skill=skill,
        prompt="What is the true count?",
        note=note,
        exact=true,
        leeway=_HALF,
        reason=working,
        mistakes=mistakes,
        figures=tuple(figures),
    )
