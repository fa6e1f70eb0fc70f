"""Tokes: their lesson, their drill and their place in a shift."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice
from random import Random

from game.rules.job_parts import JobPart
from game.rules.money import Cents, round_up
from game.rules.round_records import RoundRecord, SeatRecord, record_of
from game.rules.settlements import Outcome
from game.rules.table import Table
from game.rules.tokes import toke_refusal
from game.training.catalogue import Skill
from game.training.drills.positions import NoQuestionError, Source, Stakes
from game.training.drills.questions import QuestionView
from game.training.drills.stretches import StretchQuestion
from game.training.duties.duty import Clause, Duty
from game.training.duties.job_duty import as_practice
from game.training.duties.tokes import DropTokes, SettleToke, ShowToke, TapTokes
from game.training.job.training import JobTraining
from game.training.lessons.parts import LessonScene, Part, rules
from game.training.mastery import RUN, Needs

_TOKE_CHANCE, _ON_THE_SIDE = 0.06, 0.35
"""How often a player tokes in a round, and how often on a side wager if they have one."""
_USUAL, _ODD = (1_00, 1_00, 2_00, 5_00), (2_00, 3_00, 4_00, 5_00, 7_00)
_HOW = (
    "Settle the player's wager as usual. The pointer then slides to its toke, or you can click the toke. Settle it "
    "as you would any wager: Take, Push, Size in, or an amount and Pay."
)
_HOUSE = "Here it lies next to the bet that it rides on. How it is placed, settled and tapped is house practice."
_LAW = Clause(
    "It is a separate bet, and a tip must be shown openly and dropped in the locked box.",
    law="230-15-491 and 230-15-475",
)


class Tokes(JobTraining):
    part, about = JobPart.TOKES, "Settle a bet for the dealer, then drop it"
    duties = (ShowToke, SettleToke, TapTokes, DropTokes)
    skills = (
        Skill(SettleToke.skill, "Settling a toke", JobPart.TOKES.label, 12, needs=Needs(2 * RUN)),
        Skill(TapTokes.skill, "Tapping and dropping tokes", JobPart.TOKES.label, 8, needs=Needs(2 * RUN)),
    )
    spare_rounds = 6

    def is_brought_by(self, duty: Duty) -> bool:
        """Only a toke that wins is tapped and dropped."""
        return isinstance(duty, TapTokes)

    def add_to(self, record: RoundRecord) -> RoundRecord:
        random = self.random
        seats = {
            seat.number: _toking(self.table, seat, random, _USUAL) if random.random() < _TOKE_CHANCE else seat
            for seat in record.seats
        }
        if self.is_owed:
            surely = self._likely_winner(record)
            seats[surely.number] = surely
        return replace(record, seats=tuple(seats.values()))

    def _likely_winner(self, record: RoundRecord) -> SeatRecord:
        """A seat with a toke on its main wager. It is one that wins, if any does."""
        seats = tuple(_toking(self.table, seat, self.random, _USUAL, on_the_side=0) for seat in record.seats)
        script = LessonScene.whole(replace(record, seats=seats)).script
        won = {duty.place for duty in script if isinstance(duty, SettleToke) and duty.toke.pay}
        return self.random.choice([seat for seat in seats if seat.number in won] or seats)

    @classmethod
    def lesson(cls, table: Table) -> Iterator[Part]:
        source = Source(table, Random(0))
        lost, won = (_scene(source, _ends(outcome)) for outcome in (Outcome.TAKE, Outcome.PAY))
        what = f"A toke is a bet that a player makes for you. {_LAW.cited} {_HOUSE}"
        yield Part("tokes/settle", "Settle a toke", [what, rules(SettleToke), _HOW], [_settling(lost), _settling(won)])
        how = "Both are in More. You can also click the toke once to tap it, and again to drop it."
        text = as_practice(TapTokes.rule(table))
        yield Part("tokes/drop", "Tap and drop", [text, how], [_settling(won)._replace(stop=len(won.script))])

    @classmethod
    def question(cls, source: Source, skill: str) -> StretchQuestion:
        random = source.random
        wins = random.random() < (0.6 if skill == SettleToke.skill else 0.85)
        scene = _scene(source, lambda toke: bool(toke.toke.pay) == wins)
        toke, clearing = _toke_in(scene), next(duty for duty in scene.script if duty.ends_the_round)
        if skill == SettleToke.skill:
            start, stop, prompt = toke.index, toke.index + 1, f"Settle seat {toke.place}'s toke"
            note, reason = "Use More, then press Done. Pay without the stake.", toke.reason
        else:
            is_cleared = wins and random.random() < 0.7
            start, stop = (clearing.index + 1, len(scene.script)) if is_cleared else (clearing.index,) * 2
            prompt = "The layout is cleared" if is_cleared else "The layout is not cleared yet"
            note = "Do what is due now with any toke, then press Done."
            reason = as_practice(TapTokes.rule(source.table))
        return StretchQuestion.of(
            replace(scene.record, duties=frozenset([toke.group])),
            start,
            stop,
            skill=skill,
            prompt=prompt,
            note=note,
            reason=reason,
            view=QuestionView(place=toke.place),
        )


def _toking(
    table: Table, seat: SeatRecord, random: Random, amounts: tuple[Cents, ...], on_the_side: float = _ON_THE_SIDE
) -> SeatRecord:
    """With one toke, on a wager that is down before the deal."""
    sides = [wager for wager in table.opening_spots[1:] if wager in seat.bets and wager not in table.sensors]
    wager = random.choice(sides) if sides and random.random() < on_the_side else table.opening_spots[0]
    amount = min(round_up(random.choice(amounts), table.smallest_chip), seat.bets[wager])
    return seat if toke_refusal(table, seat.bets, wager, amount) else replace(seat, tokes={wager: amount})


def _ends(outcome: Outcome) -> Callable[[SettleToke], bool]:
    return lambda toke: toke.toke.outcome is outcome


def _scene(source: Source, wanted: Callable[[SettleToke], bool]) -> LessonScene:
    """One player's round, with a toke that is wanted."""
    amounts = _USUAL if source.stakes is Stakes.ROUND else _ODD
    for round in islice(source._replace(side_chance=0.6).rounds(), 200):
        record = record_of(round)
        scene = LessonScene.whole(
            replace(record, seats=(_toking(source.table, record.seats[0], source.random, amounts),))
        )
        if scene.having(SettleToke) and wanted(_toke_in(scene)):
            return scene
    raise NoQuestionError(source.table)


def _toke_in(scene: LessonScene) -> SettleToke:
    return next(duty for duty in scene.script if isinstance(duty, SettleToke))


def _settling(scene: LessonScene) -> LessonScene:
    """From the player's wager to the toke."""
    toke = _toke_in(scene)
    return scene._replace(start=(toke.goes_with or toke).index, stop=toke.index + 1)
