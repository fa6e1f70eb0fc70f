"""Drills of one dealer's duty: totals, draw or stand, flushes, the dice, limits and what is legal."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from types import UnionType

from game.rules import wagers
from game.rules.flushes import best_flush, by_suit
from game.rules.money import dollars
from game.rules.plays import Action
from game.rules.procedure import Procedure
from game.rules.round import Round
from game.rules.round_records import Replay
from game.rules.settlements import Reason, Spot
from game.rules.steps import (
    CallHand,
    CallQualifier,
    Deal,
    DealerStands,
    Decision,
    Offer,
    PlaceBets,
    Purpose,
    SetFlush,
    Turn,
)
from game.rules.totals import count
from game.training import staging
from game.training.dealing.script import script_of
from game.training.dealing.tries import trying
from game.training.drills import hands
from game.training.drills.positions import RoundPosition, Source, Stager
from game.training.drills.questions import AmountQuestion, DutyQuestion, QuestionView
from game.training.duties.bets import CheckBets
from game.training.duties.calls import CallTheHand, call_skill
from game.training.duties.deal import DealOpeningCard
from game.training.duties.draw import Draw, Stand
from game.training.duties.duty import Duty
from game.training.duties.flush import CallTheQualifier, SetOutFlush
from game.training.duties.names import hand_name
from game.training.duties.signals import AnswerSignal, DealPlayersCard, RefusePlay, house_rules
from game.training.players import SEATS_TAKEN
from game.training.staging import StagedHand

_DEALERS_TOTALS = {"hard": (13, 15, 16, 16, 17, 17, 18), "soft": (15, 16, 17, 17, 17, 18, 19)}
_ILLEGAL_SHARE = 0.55
_MOST_TURNS = 50


def _asking(
    position: RoundPosition, source: Source, kind: type[Duty] | UnionType, prompt: str, note: str
) -> DutyQuestion:
    """The first duty of this kind from the position on. `prompt` may have {hand} for the name of its hand."""
    script = script_of(Replay(position.record))
    duty = next(each for each in script if isinstance(each, kind) and each.steps_before >= position.steps)
    position = RoundPosition(replace(position.record, duties=frozenset([duty.group])), duty.steps_before)
    round, is_pointed_out = position.round(), "{hand}" in prompt
    view = QuestionView(source.stakes.labelled, bets=duty.bets_shown(round), signal=duty.signal)
    if is_pointed_out:
        assert duty.place is not None
        prompt = prompt.format(hand=hand_name(round, duty.place, duty.hand or 0))
        view = replace(view, place=duty.place, hand=duty.hand)
    return DutyQuestion(skill=duty.skill, prompt=prompt, note=note, position=position, view=view, duty=duty)


def _trying(position: RoundPosition, source: Source) -> RoundPosition:
    """The same position, at which the player who is to decide first tries something illegal, if there is anything."""
    round, record = position.round(), position.record
    assert isinstance(round.step, Decision)
    seats = (trying(seat, round, source.random) if seat.number == round.step.seat else seat for seat in record.seats)
    return position._replace(record=replace(record, seats=tuple(seats)))


def totals(source: Source, skill: str) -> DutyQuestion:
    """Hands grow longer with the stakes."""
    table, random, kind = source.table, source.random, skill.partition("/")[2]
    least = {"automatic": 2, "soft": 2 + (source.stakes > 0)}.get(kind, 3 + (source.stakes > 1))
    stage: Stager | None = None
    if kind == "automatic":
        rules = table.blackjack
        wins = {Reason.BLACKJACK: True, Reason.CHARLIE: rules.charlie, Reason.TWENTY_ONE: rules.twenty_one_wins}
        reason = random.choice([reason for reason, applies in wins.items() if applies])
        least += reason is not Reason.BLACKJACK
        stage = partial(hands.for_ending, table, table.game.round.main_wager, reason, random)

    def wanted(round: Round) -> bool:
        step = round.step
        if not isinstance(step, CallHand):
            return False
        cards = round.places[step.place].hands[step.hand].cards
        return len(cards) >= least and call_skill(step, cards) == skill

    soft = ", a soft one both ways as in 7/17" if table.asks(Procedure.SOFT_BOTH_WAYS) else ""
    note = f"Give the total{soft}. Call a blackjack by its name."
    return _asking(source.find(wanted, stage), source, CallTheHand, "{hand}: call it", note)


def draw(source: Source, skill: str) -> DutyQuestion:
    kind = skill.partition("/")[2]
    wanted = source.random.choice(_DEALERS_TOTALS[kind]), kind == "soft"

    def stage() -> StagedHand:
        while True:
            dealer = staging.dealer_hand(source.table, source.random)
            if any(count(dealer[:cards]) == wanted for cards in range(2, len(dealer) + 1)):
                return StagedHand(hands.totalling(source.table, source.random, 18, 20), dealer, plays=(Action.STAND,))

    position = source.find(lambda round: must_draw_or_stand(round) and count(round.dealer.cards) == wanted, stage)
    return _asking(position, source, Draw | Stand, "{hand}: draw or stand", "The felt gives the rule for soft 17.")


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
        return _asking(source.find(is_best), source, SetOutFlush, "{hand}: set out the best flush", "Choose its suit.")
    note = "Your best flush is set out at the left."
    return _asking(source.find(is_qualifier), source, CallTheQualifier, "{hand}: do you qualify?", note)


def dice(source: Source, skill: str) -> DutyQuestion:
    source = source._replace(seats=SEATS_TAKEN[source.random.randint(2, 5)])
    position = source.find(lambda round: isinstance(round.step, Deal) and round.step.purpose is Purpose.BY_DICE)
    note = f"This table counts {source.table.dice_direction}."
    return _asking(position, source, DealOpeningCard, "Who gets the first packet?", note)


def legal(source: Source, skill: str) -> DutyQuestion:
    is_illegal = source.random.random() < _ILLEGAL_SHARE
    return _legal_bets(source, is_illegal) if skill.endswith("bets") else _legal_play(source, is_illegal)


def _legal_bets(source: Source, is_illegal: bool) -> DutyQuestion:
    source = source._replace(seats=SEATS_TAKEN[2 + source.stakes], side_chance=0.5)
    seat = source.random.choice(source.seats)
    position = source.find(lambda round: isinstance(round.step, PlaceBets) and round.step.seat == seat)
    note = "If a seat's bets break a rule, point at it and refuse it. If they are all good, go on."
    return _asking(_trying(position, source) if is_illegal else position, source, CheckBets, "Check the layout", note)


def _legal_play(source: Source, is_illegal: bool) -> DutyQuestion:
    def is_wanted(round: Round) -> bool:
        """Only a seat's last hand: after a stand on any other, a card would be right too."""
        step = round.step
        is_last_hand = isinstance(step, Turn) and step.hand == len(round.seats[step.seat].hands) - 1
        return is_last_hand and source.random.random() < 0.6

    for _ in range(_MOST_TURNS):
        position = source.find(is_wanted)
        position = _trying(position, source) if is_illegal else position
        note = f"Give the card, split, refuse, or go on. {house_rules(source.table)}"
        kinds = RefusePlay | AnswerSignal | DealPlayersCard
        question = _asking(position, source, kinds, "{hand}: answer the signal", note)
        is_plain = question.duty.move is None and source.random.random() < 0.8
        if isinstance(question.duty, RefusePlay) == is_illegal and not is_plain:
            break
    return question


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
    rounding = " Round down to the smallest chip." if kind == wagers.INSURANCE else ""
    return AmountQuestion(
        skill=skill,
        prompt=prompt,
        note=f"Give only the new chips, without the stake that is already down.{rounding}",
        position=position,
        view=QuestionView(
            source.stakes.labelled,
            place=seat,
            hand=hand,
            spot=None if round.table.is_side_wager(kind) else Spot(seat, round.main_wager, hand),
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
