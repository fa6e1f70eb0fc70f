"""Flash cards for one short rule: hands that it decides, and hands just outside it. They need NumPy.

A card has two answers, and one is always the rule's move. So knowing that one rule is enough to get it right.
"""

from collections.abc import Sequence
from contextlib import suppress
from random import Random

from game.odds.advice import Advice
from game.odds.coach import coach_at
from game.odds.short_rules import (
    CARD_VALUES,
    HIGH_ACE,
    OFFERS,
    Holding,
    Rule,
    RuleList,
    RuleMove,
    Ruling,
    Situation,
    answer_for,
    situation_of,
    value_of,
)
from game.odds.short_strategy import strategy_for
from game.odds.views import TurnView, View, view_of
from game.rules import wagers
from game.rules.cards import Card
from game.rules.plays import Action
from game.rules.round import Round
from game.rules.steps import Offer, Turn
from game.rules.table import Table
from game.rules.totals import count
from game.training.drills.positions import NoQuestionError, RoundPosition, Source
from game.training.drills.questions import AnswerOption, ChoiceQuestion
from game.training.drills.strategy import KEYS, asking, hand_in_words
from game.training.rule_skills import rule_of
from game.training.staging import StagedHand, fits

_OUTSIDE = 0.45
"""The share of cards on which the rule's move is wrong, so that it cannot be given blindly."""
_PROPOSALS = 300
_FAR_FROM_THE_LINE = 0.15
"""How often a flush that is not near the line between a raise and a fold is asked."""


def lists_with(table: Table, skill: str) -> list[RuleList]:
    rule, strategy = rule_of(skill), strategy_for(table)
    return [each for each in (strategy.full, strategy.beginner) if any(line.rule == rule for line in each.lines)]


def rule_card(source: Source, skill: str) -> ChoiceQuestion:
    """Raises NoQuestionError where the table's lists do not have the rule."""
    rule, strategy, lists = rule_of(skill), strategy_for(source.table), lists_with(source.table, skill)
    if rule is None or not lists:
        raise NoQuestionError(source.table)
    is_outside = rule.holding is not Holding.INSURANCE and source.random.random() < _OUTSIDE
    position = _position(source, rule, lists, is_outside)
    round = position.round()
    assert isinstance(round.step, Turn | Offer)
    view = view_of(round, round.step)
    advice, ruling, at = coach_at(source.table).advise_on(view), lists[0].ruling(view), situation_of(view)
    assert ruling is not None
    assert at is not None
    is_sized = any(line.rule.move is RuleMove.DOUBLE_LEAST for line in strategy.full.lines) or (
        isinstance(view, TurnView) and view.most_double > view.stake
    )
    rival = ruling.move
    if rival is rule.move:
        others = [move for move in RuleMove if move in at.moves and (is_sized or move is not RuleMove.DOUBLE_LEAST)]
        others = [move for move in others if answer_for(move, view) != ruling.answer]
        rival = min(others, key=lambda move: advice.cost_of(answer_for(move, view)))
    moves = sorted((rule.move, rival), key=_place_on_the_pad)
    prompt, shown = asking(position, "what do the rules say")
    return ChoiceQuestion(
        skill=skill,
        prompt=prompt,
        note="You are the player. Go by the rules that you are learning.",
        subject=hand_in_words(view),
        position=position,
        view=shown,
        options=tuple(_option(move, view, advice, ruling, is_sized) for move in moves),
        best=moves.index(ruling.move),
        reason=f"The rule: {ruling.line.text}",
    )


def _position(source: Source, rule: Rule, lists: Sequence[RuleList], is_outside: bool) -> RoundPosition:
    """A hand on which the rules make a mistake is asked only if no other can be found."""
    for outside in (True, False) if is_outside else (False,):
        with suppress(NoQuestionError):
            return _Search(source, rule, lists, outside, is_sound=True).find()
    return _Search(source, rule, lists, is_outside=False, is_sound=False).find()


def _place_on_the_pad(move: RuleMove) -> tuple[int, str]:
    return list(KEYS).index(move.choice), move


def _option(move: RuleMove, view: View, advice: Advice, ruling: Ruling, is_sized: bool) -> AnswerOption:
    """The rule's play is right. So is any other that the coach would not mark wrong, unless it is worse."""
    answer = answer_for(move, view)
    label, key = advice.choice_of(answer).name.capitalize(), KEYS[move.choice]
    if is_sized and move.choice == RuleMove.DOUBLE:
        label, key = ("Double most", "m") if move is RuleMove.DOUBLE else ("Double least", "l")
    if answer == ruling.answer:
        exception = f"is right. With these exact cards, {advice.best.label} does better than the rule."
        return AnswerOption(label, True, exception if advice.is_mistake(answer) else "", key=key)
    if advice.cost_of(answer) <= advice.cost_of(ruling.answer):
        return AnswerOption(
            label, True, "is right too. With these exact cards it does no worse than the rule's play.", key=key
        )
    is_close = not advice.is_mistake(answer)
    return AnswerOption(label, is_close, "is close enough, but it is not the rule." if is_close else "", key=key)


class _Search:
    """For a decision on which every list that has the rule agrees, so that it is fair whichever was learned."""

    def __init__(self, source: Source, rule: Rule, lists: Sequence[RuleList], is_outside: bool, is_sound: bool) -> None:
        """`is_sound` asks for one where the rules' play is the best, or a near tie."""
        self._is_sound = is_sound
        self._source, self._rule, self._lists, self._is_outside = source, rule, lists, is_outside
        self._random, self._hand = source.random, list[Card]()

    def find(self) -> RoundPosition:
        source = self._source._replace(side_chance=0)
        return source.find(self._is_wanted, self._stage if source.table.is_blackjack else None)

    def _is_wanted(self, round: Round) -> bool:
        step = round.step
        if not isinstance(step, Turn | Offer) or (isinstance(step, Offer) and step.most < step.least):
            return False
        view = view_of(round, step)
        ruling = self._lists[0].ruling(view)
        if ruling is None or not self._is_about_the_rule(view):
            return False
        return not (self._is_sound and coach_at(self._source.table).advise_on(view).is_mistake(ruling.answer))

    def _is_about_the_rule(self, view: View) -> bool:
        rule = self._rule
        at, rulings = situation_of(view), [each.ruling(view) for each in self._lists]
        if at is None or len({ruling and ruling.move for ruling in rulings}) > 1 or not self._is_of_its_kind(view, at):
            return False
        if not self._is_outside:
            return all(ruling and ruling.line.rule == rule and ruling.move is rule.move for ruling in rulings)
        # Someone who knows this rule alone must not be caught out by an earlier one.
        reads_so = not rule.is_last and rule.holds(at) and rule.faces(at, value_of(view.up) if view.up else None)
        is_open = rule.move in at.moves and not reads_so
        return is_open and all(ruling and ruling.move is not rule.move for ruling in rulings)

    def _is_of_its_kind(self, view: View, at: Situation) -> bool:
        holding = self._rule.holding
        if holding is Holding.FLUSH:
            line = self._rule.values
            is_near = not line or (at.cards == self._rule.cards[0] and abs(at.values[0] - line[0]) <= 1)
            return is_near or self._random.random() < _FAR_FROM_THE_LINE
        if isinstance(view, TurnView):
            return not self._rule.is_about_an_offer and list(view.cards) == self._hand
        if holding in OFFERS.values():
            return at.holding is holding
        return self._rule.is_about_an_offer and (view.wager != wagers.INSURANCE or holding is Holding.OFFER)

    def _stage(self) -> StagedHand | None:
        """Cards that the rule speaks of, with one of them changed where the hand is to be outside it."""
        table, rule, random = self._source.table, self._rule, self._random
        for _ in range(_PROPOSALS):
            hand = self._propose(table)
            at = self._as_dealt(hand)
            ups = (
                [up for up in CARD_VALUES if rule.faces(at, up)]
                if rule.holding is not Holding.INSURANCE
                else [HIGH_ACE]
            )
            if ups and at.total <= 21 and rule.holds(at):
                break
        else:
            return None
        up = random.choice(ups)
        if self._is_outside and rule.ups != CARD_VALUES and random.random() < 0.5:
            up = random.choice(CARD_VALUES)
        elif self._is_outside and rule.holding is Holding.PAIR:
            hand = [_card(table, random.choice(CARD_VALUES), random)] * 2
        elif self._is_outside:
            place = random.randrange(len(hand))
            near = [value for value in CARD_VALUES if abs(value - value_of(hand[place])) in (1, 2)]
            hand[place] = _card(table, random.choice(near), random)
        self._hand = hand = [_card(table, value_of(card), random) for card in hand]
        cards, plays = tuple(hand), (Action.HIT,) * (len(hand) - 2)
        splits_any = table.blackjack.split_any_first
        if rule.holding is Holding.SPLIT_ACE or (splits_any and random.random() < 0.4):
            other = random.choice(CARD_VALUES) if splits_any else value_of(hand[0])
            cards, plays = (hand[0], _card(table, other, random), *hand[1:]), (Action.SPLIT, *plays)
        dealer = (_card(table, up, random),)
        return StagedHand(cards, dealer, plays=plays) if fits(table, cards + dealer) else None

    def _propose(self, table: Table) -> list[Card]:
        rule, random = self._rule, self._random
        size = max(rule.cards[0], 2) + (table.blackjack.may_hit and random.random() < 0.2)
        if rule.holding is Holding.PAIR:
            return [_card(table, random.choice(rule.values), random)] * 2
        values = [random.choice(CARD_VALUES if size < 4 else (2, 3, 4, 5, HIGH_ACE)) for _ in range(size)]
        if rule.holding is Holding.SPLIT_ACE:
            values = [HIGH_ACE, values[1]]
        return [_card(table, value, random) for value in values[: 2 if rule.is_about_an_offer else None]]

    def _as_dealt(self, hand: Sequence[Card]) -> Situation:
        """Near enough to choose by. The real round has the last word."""
        if self._rule.is_about_an_offer:
            holding = self._rule.holding if self._rule.holding in OFFERS.values() else Holding.THIRD_ATTACK
            return Situation(holding, frozenset(), value_of(hand[0]))
        total, soft = count(hand)
        values = tuple(sorted(map(value_of, hand)))
        return Situation(Holding.SOFT if soft else Holding.HARD, frozenset(), total, len(hand), values, split_ace=True)


def _card(table: Table, value: int, random: Random) -> Card:
    return random.choice([card for card in table.game.deck if value_of(card) == value])
