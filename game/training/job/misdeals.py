"""Misdeals: their lesson, their drill and their place in a shift."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from random import Random

from game.rules.bets import bet_faults
from game.rules.cards import Card
from game.rules.events import Event
from game.rules.job_parts import JobPart
from game.rules.misdeal_events import DEALT_FOR_YOU, FIRST_CARD, event_of
from game.rules.misdeals import LOOSE, Misdeal, Mishap
from game.rules.plays import Action
from game.rules.round import begin_round
from game.rules.round_records import RoundRecord, record_of
from game.rules.shoe import Shoe
from game.rules.steps import Answer, Decision, PlaceBets
from game.rules.table import Table
from game.rules.totals import total
from game.training.catalogue import Skill
from game.training.drills.positions import NoQuestionError, Source
from game.training.drills.questions import QuestionView
from game.training.drills.stretches import StretchQuestion
from game.training.duties import misdeals
from game.training.duties.duty import Duty
from game.training.duties.misdeals import CARDS, DRAW, HANDS, SENSORS, SKILL_OF, MisdealDuty, mishaps_at
from game.training.job.training import JobTraining
from game.training.lessons.parts import LessonScene, Part, Rules, rules
from game.training.mastery import RUN, Needs
from game.training.players import SimulatedPlayer
from game.training.seating import SeatedPlayers

MISDEAL_CHANCE, DEALT_FOR_YOU_CHANCE = 0.08, 0.03
"""In each round of a shift. Some rounds never come to the point at which their misdeal would be."""
_DUE_SHARE, _TRIES, _SEATS = 0.7, 200, (2, 3, 4)
_FOUND_AFTERWARDS = (Mishap.TAKEN, Mishap.LIT_SENSOR, Mishap.DARK_SENSOR)
"""They change no card, and need a certain bet or play, so they are put into a round that has been played out."""
_TITLES = {
    CARDS: "A card out of place",
    DRAW: "A draw past your total",
    HANDS: "A hand with the wrong number of cards",
    SENSORS: "Chips and sensors that disagree",
}
_HOW = (
    "Washington's rules say nothing of misdeals, so all of this is house practice. Nothing announces one: you have to "
    "see it. To call the floor, click Floor or press F. Some rulings have their button under More (press ])."
)
_WHAT_TO_SEE = {
    CARDS: "Watch the shoe, and look for a card that lies askew and belongs to no hand.",
    DRAW: "Add up your own cards in order. If you had a standing total before the last one, stop. "
    "The floor has you burn the extra card, and your total stands.",
    HANDS: "Now and then the first cards are dealt for you. Count each hand before you go on.",
    SENSORS: "Before the lock, each lit sensor has a chip on it. After the lock, no chip is left on a dark one.",
}
_RULINGS: dict[str, Sequence[type[Duty]]] = {
    CARDS: (misdeals.UseAsTheNextCard, misdeals.OfferTheCard, misdeals.BurnTheCard),
    DRAW: (),
    HANDS: (misdeals.ReturnADeadHand, misdeals.GiveTheSecondCard, misdeals.VoidTheRound),
    SENSORS: (misdeals.ResetTheSensor,),
}
_NOTE = "If something is wrong, call the floor and carry out its ruling. Then press Done."


class Misdeals(JobTraining):
    part, about = JobPart.MISDEALS, "Is anything wrong with the deal?"
    duties = misdeals.DUTIES
    skills = tuple(
        Skill(skill, title, JobPart.MISDEALS.label, 15, needs=Needs(2 * RUN)) for skill, title in _TITLES.items()
    )

    def __init__(self, table: Table, random: Random) -> None:
        super().__init__(table, random)
        self._mishap: Mishap | None = None

    def before_round(self, players: dict[int, SimulatedPlayer], shoe: Shoe) -> None:
        self._mishap = self.random.choice(mishaps_at(self.table)) if self.random.random() < MISDEAL_CHANCE else None
        if self.is_owed:
            unsure = *_FOUND_AFTERWARDS, Mishap.SEEN, Mishap.OVERDRAWN, Mishap.NO_CARDS if len(players) == 1 else None
            self._mishap = self.random.choice([each for each in mishaps_at(self.table) if each not in unsure])
        if self._mishap:
            stage_mishap(self._mishap, self.table, sorted(players), shoe, self.random)

    def add_to(self, record: RoundRecord) -> RoundRecord:
        if self._mishap:
            return with_mishap(self._mishap, record, self.random)
        return _dealt_for_you(record) if self.random.random() < DEALT_FOR_YOU_CHANCE else record

    @classmethod
    def skills_at(cls, table: Table) -> Sequence[Skill]:
        return [skill for skill in cls.skills if _mishaps_of(skill.id, table)]

    @classmethod
    def lesson(cls, table: Table) -> Iterator[Part]:
        for number, skill in enumerate(cls.skills_at(table)):
            scenes = [_scene(Source(table, Random(0)), mishap) for mishap in _mishaps_of(skill.id, table)]
            text: list[str | Rules] = [] if number else [rules(misdeals.StopForAMisdeal), _HOW]
            text += [_WHAT_TO_SEE[skill.id], rules(*_RULINGS[skill.id])]
            yield Part(f"misdeals/{skill.id.rpartition('/')[2]}", skill.title, text, scenes)

    @classmethod
    def question(cls, source: Source, skill: str) -> StretchQuestion:
        if not (mishaps := _mishaps_of(skill, source.table)):
            raise NoQuestionError(source.table)
        scene = _scene(source, source.random.choice(mishaps))
        record, start, stop = scene.record, scene.start, scene.stop
        if source.random.random() >= _DUE_SHARE:
            record, start = _with_nothing_wrong(source, scene)
            stop = start
        return StretchQuestion.of(
            replace(record, duties=frozenset([JobPart.MISDEALS.group])),
            start,
            stop,
            skill=skill,
            prompt="Is anything wrong?",
            note=_NOTE,
            reason=scene.duties[0].reason if stop > start else "Every card and every chip is where it should be.",
            view=QuestionView(source.stakes.labelled),
        )


def stage_mishap(mishap: Mishap, table: Table, seats: Sequence[int], shoe: Shoe, random: Random) -> None:
    """Have the shoe's next round come to this misdeal, if it can."""
    if mishap in _FOUND_AFTERWARDS or not seats or (mishap is Mishap.NO_CARDS and len(seats) == 1):
        return
    seat = random.choice(seats)
    if mishap in (Mishap.FACE_UP, Mishap.UNSEEN):
        # Never straight after a turn of betting, where a bad bet might be in view too.
        first = len(seats) + 3 if table.game.has_attacks else 2
        shoe.misdeal = Misdeal(mishap, before_card=random.randint(first, 2 * len(seats) + 2))
        return
    shoe.misdeal = Misdeal(mishap, 0 if mishap is Mishap.OVERDRAWN else seat)
    if mishap is Mishap.SEEN:  # a card that no player would want
        low, face = ([card for card in table.game.deck if card.points in points] for points in (range(3, 10), [10]))
        held: tuple[Card, ...] = (random.choice(low), random.choice(face))
        shoe.stage({seat: held, LOOSE: (random.choice(face),)})


def with_mishap(mishap: Mishap, record: RoundRecord, random: Random) -> RoundRecord:
    """The round with a misdeal that changes no card, if it has a place for one."""
    places = list(_places_for(mishap, record)) if mishap in _FOUND_AFTERWARDS else []
    return replace(record, events=(*record.events, event_of(random.choice(places)))) if places else record


def _places_for(mishap: Mishap, record: RoundRecord) -> Iterator[Misdeal]:
    """A sensor goes wrong only beside one that works, so that the difference can be seen."""
    for seat in record.seats:
        if mishap is Mishap.TAKEN:
            asks = any(play.action in (Action.HIT, Action.DOUBLE) for play in seat.plays[:1])
            if asks and 17 <= total(seat.cards[:3]) <= 21:
                yield Misdeal(mishap, seat.number, card=seat.cards[2])
            continue
        for sensor in record.table.sensors:
            works = any(sensor in other.bets for other in record.seats if other is not seat)
            if works and (sensor in seat.bets) == (mishap is Mishap.DARK_SENSOR):
                yield Misdeal(mishap, seat.number, sensor=sensor)


def round_with(source: Source, mishap: Mishap | None) -> RoundRecord:
    """Three players' round, with this misdeal or with none. Raises NoQuestionError."""
    for _ in range(_TRIES):
        record = _played(source, mishap)
        if record.misdeal or not mishap:
            return record
    raise NoQuestionError(source.table)


def _played(source: Source, mishap: Mishap | None) -> RoundRecord:
    table, random = source.table, source.random
    shoe = Shoe(table, random)
    if mishap:
        stage_mishap(mishap, table, _SEATS, shoe, random)
    round = begin_round(table, shoe, _SEATS)
    players = SeatedPlayers(round, {seat: source.player() for seat in _SEATS})

    def decide(step: Decision) -> Answer:
        answer = players.answer(step)
        if isinstance(step, PlaceBets) and isinstance(answer, dict) and random.random() < 0.5:
            more = answer | {sensor: jackpot.wager for sensor, jackpot in table.sensors.items()}
            return answer if any(bet_faults(table, more)) else more
        return answer

    round.run(decide)
    return with_mishap(mishap, record_of(round), random) if mishap else record_of(round)


def _mishaps_of(skill: str, table: Table) -> list[Mishap]:
    return [mishap for mishap in mishaps_at(table) if SKILL_OF[mishap] == skill]


def _dealt_for_you(record: RoundRecord) -> RoundRecord:
    return replace(record, events=(*record.events, Event(DEALT_FOR_YOU, FIRST_CARD)))


def _scene(source: Source, mishap: Mishap) -> LessonScene:
    return LessonScene.whole(round_with(source, mishap)).cut(lambda duty: isinstance(duty, MisdealDuty))


def _with_nothing_wrong(source: Source, scene: LessonScene) -> tuple[RoundRecord, int]:
    """A round, and the place in its script that looks most like the scene's."""
    record, misdeal = scene.record, scene.record.misdeal
    assert misdeal
    if SKILL_OF[misdeal.mishap] != HANDS:  # the same cards do as well without it
        return replace(record, events=()), scene.start
    sound = LessonScene.whole(_dealt_for_you(round_with(source, None)))
    return sound.record, 1 + max(duty.index for duty in sound.script if duty.is_done_for_you)
