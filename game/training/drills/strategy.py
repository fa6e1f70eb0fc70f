"""Strategy flash cards. The coach imports NumPy, so a window makes these on another thread."""

from functools import partial

from game.odds.advice import Advice, ValuedChoice
from game.odds.coach import coach_at
from game.odds.rule_quotes import quote_rule
from game.odds.short_strategy import strategy_for
from game.odds.views import TurnView, View, view_of
from game.rules import wagers
from game.rules.cards import ACE, Card
from game.rules.flushes import best_flush
from game.rules.money import dollars, signed
from game.rules.round import Round
from game.rules.settlements import Reason
from game.rules.steps import Offer, Turn
from game.training.drills import hands
from game.training.drills.positions import RoundPosition, Source
from game.training.drills.questions import AnswerOption, ChoiceQuestion, QuestionView
from game.training.duties.names import hand_name
from game.training.duties.signals import house_rules
from game.training.hand_signals import PLAY_KEYS
from game.training.staging import StagedHand

CANDIDATES = 10
_CLOSE, _COSTLY = 0.06, 0.15
"""Shares of the wager: a lead that is hard to see, and a loss that hurts."""
KEYS = {
    **{action.value: key for action, key in PLAY_KEYS.items()},
    **dict.fromkeys(("attack", "insure", "bet"), "y"),
    "raise": "r",
    "pass": "n",
    "fold": "f",
}
"""As in Play, and in the order of the buttons."""


def flash_card(source: Source, skill: str) -> ChoiceQuestion:
    position, advice = telling_decision(source, skill.partition("/")[2], CANDIDATES)
    round = position.round()
    assert isinstance(round.step, Turn | Offer)
    rules = house_rules(source.table) if isinstance(round.step, Turn) else ""
    choices = sorted(advice.choices, key=lambda choice: list(KEYS).index(choice.name))
    view = view_of(round, round.step)
    quote = partial(quote_rule, strategy_for(source.table).full, view, advice)
    prompt, shown = asking(position, "the best play")
    return ChoiceQuestion(
        skill=skill,
        prompt=prompt,
        note=f"You are the player. Choose what is best in the long run. {rules}".strip(),
        subject=hand_in_words(view),
        position=position,
        view=shown,
        options=tuple(_option(advice, choice, quote(choice.answer)) for choice in choices),
        best=choices.index(advice.best),
        reason=f"{advice.why} {quote()}",
        working=_values(advice),
    )


def telling_decision(source: Source, kind: str, candidates: int) -> tuple[RoundPosition, Advice]:
    """One of several decisions of this kind, leaning to the close ones and the costly ones."""
    found = [_decision(source, kind) for _ in range(candidates)]
    return source.random.choices(found, [interest(advice) for _, advice in found])[0]


def asking(position: RoundPosition, of_a_hand: str) -> tuple[str, QuestionView]:
    """The prompt for a player's decision, and what the felt shows."""
    round = position.round()
    step = round.step
    assert isinstance(step, Turn | Offer)
    hand = step.hand if isinstance(step, Turn) else 0
    asked = of_a_hand if isinstance(step, Turn) else f"{wagers.title(step.wager)} or not"
    view = QuestionView(totals=True, place=step.seat, hand=hand, held=frozenset({step.seat}), as_player=True)
    return f"{hand_name(round, step.seat, hand)}: {asked}?", view


def hand_in_words(view: View) -> str:
    """As in "8♠ 8♦ against K♥"."""
    offer = "" if isinstance(view, TurnView) else f"{wagers.title(view.wager)} with "
    return offer + " ".join(card.label for card in view.cards) + (f" against {view.up.label}" if view.up else "")


def interest(advice: Advice) -> int:
    """How much more often than a plain decision this one is asked."""
    lead = advice.margin / advice.stake
    is_costly = lead >= _COSTLY and advice.best.name in ("double", "split", "surrender", "attack")
    return 12 if lead <= _CLOSE else 6 if is_costly else 1


def _values(advice: Advice) -> str:
    return "On average: " + "  ·  ".join(f"{each.label} ({signed(round(each.value))})" for each in advice.choices)


def _option(advice: Advice, choice: ValuedChoice, rule: str) -> AnswerOption:
    """Labels carry no amounts, because only the best choice has its best amount."""
    cost, remark = advice.cost_of(choice.answer), ""
    if advice.is_near_tie(choice.answer):
        remark = f"is close enough. {advice.best.name.capitalize()} is slightly better."
    elif cost:
        remark = (
            f"{choice.name.capitalize()} gives up {dollars(max(1, advice.cents_given_up(choice.answer)))} on average."
        )
    right, reason = not advice.is_mistake(choice.answer), f"{advice.explain(choice.answer)} {rule}"
    return AnswerOption(choice.name.capitalize(), right, remark, key=KEYS[choice.name], reason=reason)


def _decision(source: Source, kind: str) -> tuple[RoundPosition, Advice]:
    wager = source.random.choice(wagers.ATTACKS[1:]) if kind == wagers.ATTACK else kind

    def wanted(round: Round) -> bool:
        step = round.step
        if isinstance(step, Offer):
            is_plain = not source.table.is_blackjack and len(best_flush(round.seats[step.seat].cards)) != 3
            return step.wager == wager and step.most >= step.least and not (is_plain and source.random.random() < 0.8)
        return isinstance(step, Turn) and view_of(round, step).kind == kind

    position = source._replace(side_chance=0).find(wanted, partial(_stage, source, kind))
    round = position.round()
    assert isinstance(round.step, Turn | Offer)
    return position, coach_at(source.table).advise(round, round.step)


def _stage(source: Source, kind: str) -> StagedHand | None:
    table, random = source.table, source.random
    card = random.choice(table.game.deck)
    match kind:
        case "pair":
            twin = random.choice([other for other in table.game.deck if other.rank == card.rank and other != card])
            return StagedHand((card, twin), ())
        case "soft":
            return StagedHand((Card(ACE, card.suit), card._replace(rank=random.randint(2, 9))), ())
        case "hard":
            return StagedHand(hands.totalling(table, random, 8, 17), ())
        case wagers.INSURANCE:
            return hands.for_ending(table, kind, Reason.NO_DEALER_BLACKJACK, random)
    return None
