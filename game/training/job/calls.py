"""Calls to the floor: their lesson, their drill and their place in a shift."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from random import Random

from game.rules.call_events import WAS_CALLED
from game.rules.cards import Card
from game.rules.events import START, Event
from game.rules.job_parts import JobPart
from game.rules.money import Cents, dollars, round_down
from game.rules.plays import Action, Play
from game.rules.round import begin_round
from game.rules.round_records import RoundRecord, record_of
from game.rules.shoe import Shoe
from game.rules.steps import Answer, Decision, Offer, PlaceBets
from game.rules.table import Table
from game.training.catalogue import Skill
from game.training.drills import hands
from game.training.drills.positions import SEAT, NoQuestionError, Source
from game.training.drills.questions import QuestionView
from game.training.drills.stretches import StretchQuestion
from game.training.duties.deal import GiveCard
from game.training.duties.duty import Duty
from game.training.duties.floor_calls import (
    HOW_TO_WAIT,
    SayACall,
    SayChecksPlay,
    SayDoubleForLess,
    SayShuffle,
    ShowWhoWasCalled,
    WaitForTheAnswer,
    large_bet,
)
from game.training.job.training import JobTraining
from game.training.lessons.parts import LessonScene, Part, Rules, rules
from game.training.mastery import RUN, Needs
from game.training.players import SimulatedPlayer

_CALLS: tuple[type[SayACall], ...] = (SayChecksPlay, SayDoubleForLess, SayShuffle)
_DUE_SHARE = 0.55
_TRIES = 200
_HOW = (
    "The floor is the supervisor who watches your table. Calls are house practice, and each card room sets its own. "
    "To make one, click Say or press [, then choose it."
)
_TAG = 'A seat marked "Checks called" has had its call, and needs no other.'


class Calls(JobTraining):
    part, about = JobPart.CALLS, "Is a call due, and do you wait?"
    duties = (ShowWhoWasCalled, *_CALLS, WaitForTheAnswer)
    skills = tuple(
        Skill(each.skill, f'Calling "{each.call.label}"', JobPart.CALLS.label, 8, needs=Needs(2 * RUN))
        for each in _CALLS
    )

    def __init__(self, table: Table, random: Random) -> None:
        super().__init__(table, random)
        self._players: dict[int, SimulatedPlayer] = {}
        self._called: set[SimulatedPlayer] = set()

    def before_round(self, players: dict[int, SimulatedPlayer], shoe: Shoe) -> None:
        self._players = players
        uncalled = [player for player in players.values() if player not in self._called]
        if self.is_owed and uncalled and self.table.can_play_checks:
            over = SayChecksPlay.threshold(self.table) + self.random.choice((10_00, 25_00, 50_00))
            self.random.choice(uncalled).set_on[self.table.game.opening_wagers[0]] = over

    def is_brought_by(self, duty: Duty) -> bool:
        """Anyone can guess when a shuffle is to be called."""
        return super().is_brought_by(duty) and duty.skill != SayShuffle.skill

    def add_to(self, record: RoundRecord) -> RoundRecord:
        large = [seat.number for seat in record.seats if large_bet(self.table, seat.bets)]
        known = [Event(WAS_CALLED, START, seat) for seat in large if self._players.get(seat) in self._called]
        self._called.update(self._players[seat] for seat in large if seat in self._players)
        return replace(record, events=(*record.events, *known))

    @classmethod
    def skills_at(cls, table: Table) -> Sequence[Skill]:
        asked = {each.skill for each in _calls_at(table)}
        return [skill for skill in cls.skills if skill.id in asked]

    @classmethod
    def lesson(cls, table: Table) -> Iterator[Part]:
        for number, kind in enumerate(_calls_at(table)):
            scene = _scene(Source(table, Random(0)), kind, is_due=True)
            call = scene.having(kind)[0]
            last = next(each for each in scene.script[call.index :] if each.move and each.group is not kind.group)
            first = call.index
            if kind is SayChecksPlay:  # from the close of the bets to the first card
                first = next(each.index for each in scene.script if each.steps_before == call.steps_before)
                last = next(each for each in scene.script if each.shows_cards)
            text: list[str | Rules] = [
                "" if number else _HOW,
                rules(kind),
                kind.meaning,
                HOW_TO_WAIT if table.call(kind.call).waits else "",
                _TAG if kind is SayChecksPlay else "",
            ]
            yield Part(f"calls/{kind.call}", kind.label, text, [scene._replace(start=first, stop=last.index + 1)])

    @classmethod
    def question(cls, source: Source, skill: str) -> StretchQuestion:
        kind = next(each for each in _CALLS if each.skill == skill)
        is_due = source.random.random() < _DUE_SHARE
        scene = _scene(source, kind, is_due)
        onward = next(duty for duty in scene.script if _goes_on_from(kind, duty))
        mine = [duty for duty in scene.script[: onward.index] if duty.move and duty.group is kind.group]
        start = min((duty.index for duty in mine if duty.skill == skill), default=onward.index)
        prompt = "Is a call due?"
        if kind is SayShuffle:
            prompt = "The cut card came out last round" if is_due else "The cut card has not come out"
        return StretchQuestion.of(
            replace(scene.record, duties=frozenset([kind.group])),
            start,
            onward.index,
            skill=skill,
            prompt=prompt,
            note=_note(source.table),
            reason=kind.rule(source.table) + (f" {_TAG}" if scene.record.events else ""),
            view=QuestionView(source.stakes.labelled),
        )


def _calls_at(table: Table) -> list[type[SayACall]]:
    """Those that this table's limits and rules can bring about."""
    can_arise = {SayChecksPlay: table.can_play_checks, SayDoubleForLess: table.can_double_for_less}
    return [kind for kind in _CALLS if kind.is_used(table) and can_arise.get(kind, True)]


def _note(table: Table) -> str:
    """With the room's own settings, which the felt does not show."""
    waiting = " and ".join(f'"{each.call.label}"' for each in _calls_at(table) if table.call(each.call).waits)
    room = f"A large bet is one over {dollars(SayChecksPlay.threshold(table))}. "
    room += f"Wait for an answer to {waiting}." if waiting else "No call waits here."
    return f"Make any call that is due, then press Done. {room}"


def _goes_on_from(kind: type[SayACall], duty: Duty) -> bool:
    """Whether it is what the dealer does next, after this call or with none."""
    if kind is SayDoubleForLess:
        return isinstance(duty, GiveCard) and duty.signal is not None
    if kind is SayShuffle:
        return duty.move is not None and duty.group is not kind.group
    return duty.shows_cards


def _scene(source: Source, kind: type[SayACall], is_due: bool) -> LessonScene:
    """A round in which this call is due, or just fails to be, and in which no other call comes before it."""
    for _ in range(_TRIES):
        if record := _attempt(source, kind, is_due):
            scene = LessonScene.whole(record)
            if bool(scene.having(kind)) == is_due:
                return scene
    raise NoQuestionError(source.table)


def _attempt(source: Source, kind: type[SayACall], is_due: bool) -> RoundRecord | None:
    table, random = source.table, source.random
    least, most = table.main_range
    stake = round_down(max(least, min(most, least * random.choice((2, 3, 4, 5, 10)))), table.smallest_chip)
    is_known = kind is not SayChecksPlay
    if kind is SayChecksPlay:
        threshold = SayChecksPlay.threshold(table)
        over = is_due or random.random() < 0.3 or least > threshold
        near = threshold + random.choice((5_00, 10_00, 25_00, 50_00) if over else (0, 0, -5_00, -25_00))
        stake, is_known = max(least, min(most, round_down(near, table.smallest_chip))), not is_due
    plays: tuple[Play, ...] = ()
    cards = hands.totalling(table, random, 9, 11) if kind is SayDoubleForLess else ()
    if kind is SayDoubleForLess:
        less = round_down(stake * random.choice((2, 3, 4)) // 5, table.smallest_chip)
        plays = (Play(Action.DOUBLE, max(less, least) if is_due else None),)
    record = _played(source, cards, stake, plays)
    if record is None:
        return None
    called = [Event(WAS_CALLED, START, SEAT)] if is_known and large_bet(table, record.seats[0].bets) else []
    return replace(record, events=tuple(called), shuffled=not (kind is SayShuffle and is_due))


def _played(source: Source, cards: tuple[Card, ...], stake: Cents, plays: tuple[Play, ...]) -> RoundRecord | None:
    """One player bets the stake, makes these plays and no others, and declines all offers. None if they cannot."""
    table, left = source.table, list(plays)
    shoe = Shoe(table, source.random)
    shoe.stage({SEAT: cards})

    def decide(step: Decision) -> Answer:
        if isinstance(step, PlaceBets):
            return dict.fromkeys(table.game.opening_wagers, stake)
        if isinstance(step, Offer):
            return 0
        return left.pop() if left and not step.refusal(left[-1]) else Play(Action.STAND)

    round = begin_round(table, shoe, [SEAT])
    round.run(decide)
    return None if left or round.void else record_of(round)
