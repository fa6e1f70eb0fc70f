"""Drills of one dealer's duty: totals, draw or stand, flushes, the dice, limits and what is legal."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from game.rules import wagers
from game.rules.flushes import best_flush, by_suit
from game.rules.money import dollars
from game.rules.plays import Action
from game.rules.round import Round
from game.rules.settlements import Reason, Spot
from game.rules.steps import (
    CallHand,
    CallQualifier,
    CloseBets,
    Deal,
    DealerStands,
    Duty,
    Offer,
    Purpose,
    SetFlush,
    Turn,
)
from game.rules.totals import count
from game.training import requests, staging
from game.training.dealing.house_rules import house_rules
from game.training.dealing.tasks import Task, bets_task, duty_task, signal_task
from game.training.dealing.wording import hand_name, question
from game.training.drills import hands
from game.training.drills.positions import RoundPosition, Source, Stage
from game.training.drills.questions import AmountQuestion, DutyQuestion, QuestionView
from game.training.players import HABITS, SEATS_TAKEN, SimulatedPlayer
from game.training.requests import Signal
from game.training.staging import StagedHand

_DEALERS_TOTALS = {"hard": (13, 15, 16, 16, 17, 17, 18), "soft": (15, 16, 17, 17, 17, 18, 19)}
_ILLEGAL_SHARE = 0.55


def _task_now(round: Round) -> Task | None:
    return duty_task(round, round.step) if isinstance(round.step, Duty) else None


def _asking(position: RoundPosition, source: Source, note: str, task: Task | None = None) -> DutyQuestion:
    """The duty of this moment, unless another task is given."""
    round = position.round()
    task = task or _task_now(round)
    assert task is not None
    bets = {task.bad_bets.seat: task.bad_bets.bets} if task.bad_bets else {}
    view = QuestionView(source.stakes.labelled, place=task.place, hand=task.hand, bets=bets, signal=task.signal)
    return DutyQuestion(
        skill=task.skill, prompt=question(round, task), note=note, position=position, view=view, task=task
    )


def totals(source: Source, skill: str) -> DutyQuestion:
    """Hands grow longer with the stakes."""
    table, random, kind = source.table, source.random, skill.partition("/")[2]
    least = {"automatic": 2, "soft": 2 + (source.stakes > 0)}.get(kind, 3 + (source.stakes > 1))
    stage: Stage | None = None
    if kind == "automatic":
        rules = table.blackjack
        reasons = [Reason.BLACKJACK, *[Reason.CHARLIE] * bool(rules.charlie)]
        reason = random.choice(reasons + [Reason.TWENTY_ONE] * rules.twenty_one_wins)
        least += reason is not Reason.BLACKJACK
        stage = partial(hands.for_ending, table, table.game.round.main_wager, reason, random)

    def wanted(round: Round) -> bool:
        step = round.step
        if not isinstance(step, CallHand) or len(round.places[step.place].hands[step.hand].cards) < least:
            return False
        task = _task_now(round)
        return task is not None and task.skill == skill

    return _asking(source.find(wanted, stage), source, "Type the total or click it. Call a soft hand both ways.")


def draw(source: Source, skill: str) -> DutyQuestion:
    kind = skill.partition("/")[2]
    wanted = source.random.choice(_DEALERS_TOTALS[kind]), kind == "soft"

    def stage() -> StagedHand:
        while True:
            dealer = staging.dealer_hand(source.table, source.random)
            if any(count(dealer[:cards]) == wanted for cards in range(2, len(dealer) + 1)):
                return StagedHand(hands.totalling(source.table, source.random, 18, 20), dealer, plays=(Action.STAND,))

    position = source.find(lambda round: must_draw_or_stand(round) and count(round.dealer.cards) == wanted, stage)
    return _asking(position, source, "The rule for soft 17 is printed on the felt.")


def must_draw_or_stand(round: Round) -> bool:
    step = round.step
    return (isinstance(step, DealerStands) and step.needed) or (isinstance(step, Deal) and step.purpose is Purpose.DRAW)


def flush(source: Source, skill: str) -> DutyQuestion:
    """Mostly close calls: two suits of one length, or three cards on either side of the 9."""
    is_close, should_qualify = source.random.random() < 0.75, source.random.random() < 0.55

    def is_best(round: Round) -> bool:
        suits = by_suit(round.dealer.cards) if isinstance(round.step, SetFlush) else []
        return len(suits) > 1 and (not is_close or len(suits[0]) == len(suits[1]) > 2)

    def is_qualifier(round: Round) -> bool:
        if round.step != CallQualifier(should_qualify):
            return False
        best = best_flush(round.dealer.cards)
        return not is_close or (len(best) >= 3 and best[0].rank <= 10)

    if skill.endswith("best"):
        return _asking(source.find(is_best), source, "Click one of its cards, or choose its suit.")
    return _asking(source.find(is_qualifier), source, "Your best flush is set out at the left of your hand.")


def dice(source: Source, skill: str) -> DutyQuestion:
    source = source._replace(seats=SEATS_TAKEN[source.random.randint(2, 5)])
    position = source.find(lambda round: isinstance(round.step, Deal) and round.step.purpose is Purpose.BY_DICE)
    note = f"This table counts {source.table.dice_direction}."
    return replace(_asking(position, source, note), prompt="Who gets the first packet?")


def legal(source: Source, skill: str) -> DutyQuestion:
    is_illegal = source.random.random() < _ILLEGAL_SHARE
    return _legal_bets(source, is_illegal) if skill.endswith("bets") else _legal_play(source, is_illegal)


def _legal_bets(source: Source, is_illegal: bool) -> DutyQuestion:
    source = source._replace(seats=SEATS_TAKEN[2 + source.stakes], side_chance=0.5)
    position = source.find(lambda round: isinstance(round.step, CloseBets))
    seat = source.random.choice(source.seats)
    bets = position.round().seats[seat].bets
    bad_bets = requests.bad_opening_bets(source.table, seat, bets, source.random) if is_illegal else None
    return _asking(
        position, source, "Refuse a seat whose bets break a rule, or pass them all.", bets_task("", bad_bets)
    )


def _legal_play(source: Source, is_illegal: bool) -> DutyQuestion:
    signals: list[Signal] = []
    player = SimulatedPlayer(source.random.choice(HABITS), source.random)

    def wanted(round: Round) -> bool:
        if not isinstance(turn := round.step, Turn):
            return False
        total = round.seats[turn.seat].hands[turn.hand].total
        play = requests.illegal_play(turn, total, source.random) if is_illegal else player.play(round, turn)
        if play is None or (play.action is Action.STAND and source.random.random() < 0.8):
            return False
        signals.append(Signal.of(turn, play))
        return True

    position = source.find(wanted)
    return _asking(position, source, f"Allow it or refuse it. {house_rules(source.table)}", signal_task(signals[-1]))


def limit(source: Source, skill: str) -> AmountQuestion:
    kind = skill.partition("/")[2]
    position = source.find(_limit_is_due(kind, source), partial(_stage_for_limit, kind, source))
    round = position.round()
    step, seat = round.step, source.seats[0]
    if isinstance(step, Turn):
        most, rule, hand = step.most_double, step.double_limit, step.hand
        prompt = f"{hand_name(round, seat, hand)}: the most for a double?"
    else:
        assert isinstance(step, Offer)
        most, rule, hand = step.most, step.limit, 0
        article = "the " if kind in (wagers.ATTACK, wagers.RAISE) else ""
        prompt = f"Seat {seat}: the most for {article}{wagers.title(step.wager)}?"
    main = round.seats[seat].hands[hand].stake or round.seats[seat].bets[round.table.game.opening_wagers[0]]
    if kind == wagers.INSURANCE and 2 * most != main:
        rule += ", rounded down to a chip"
    return AmountQuestion(
        skill=skill,
        prompt=prompt,
        note="Give only the new chips, without the stake that is already down.",
        position=position,
        view=QuestionView(
            source.stakes.labelled,
            place=seat,
            hand=hand,
            spot=Spot(seat, round.main_wager, hand),
            held=frozenset({seat}),
        ),
        amount=most,
        reason=f"The limit is {dollars(most)}: {rule}.",
    )


def _limit_is_due(kind: str, source: Source) -> Callable[[Round], bool]:
    wager = source.random.choice(wagers.ATTACKS[1:]) if kind == wagers.ATTACK else kind

    def is_due(round: Round) -> bool:
        step = round.step
        if isinstance(step, Turn) and kind == Action.DOUBLE:
            return Action.DOUBLE in step.legal and round.seats[step.seat].hands[step.hand].total <= 11
        return isinstance(step, Offer) and step.wager == wager and step.most >= step.least

    return is_due


def _stage_for_limit(kind: str, source: Source) -> StagedHand | None:
    table, random = source.table, source.random
    if kind == wagers.INSURANCE:
        return hands.for_ending(table, kind, Reason.NO_DEALER_BLACKJACK, random)
    if kind == Action.DOUBLE:
        return StagedHand(hands.totalling(table, random, 9, 11), ())
    return staging.long_flush(table, random) if kind == wagers.RAISE else None
