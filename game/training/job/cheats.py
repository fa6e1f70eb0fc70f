"""Cheats: their lesson, their drill and their place in a shift."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, takewhile
from random import Random

from game.rules import wagers
from game.rules.cheat_events import (
    ALWAYS_BETS,
    BETS_LATE,
    CAPS,
    CHEATS,
    DOUBLES,
    HONEST,
    JUMPS,
    PINCHES,
    PUTS_OUT,
    SORTS,
    TIDIES,
    TRADES,
    closed_spots,
    has_split,
    live_bets,
    opening_sides,
)
from game.rules.errors import FeltworkError
from game.rules.events import BETS, Event, EventKind, Moment, When, each_moment
from game.rules.job_parts import JobPart
from game.rules.money import Cents, dollars, round_down
from game.rules.plays import Action
from game.rules.round import Round
from game.rules.round_records import Replay, RoundRecord, SeatRecord, record_of
from game.rules.steps import Offer, Step
from game.rules.table import Table
from game.training.catalogue import Skill
from game.training.drills.positions import SEAT, NoQuestionError, Source
from game.training.drills.questions import QuestionView
from game.training.drills.stretches import StretchQuestion
from game.training.duties.cheats import (
    CAPPING,
    COUNTING,
    LATE_BETS,
    MOVES_OF_GRACE,
    PINCHING,
    SKILL_OF,
    TRADING,
    CatchACheat,
    LeaveItAlone,
    MentionCounting,
    PlayersMove,
    ShowTheHabit,
    countable_wagers,
)
from game.training.duties.duty import Duty
from game.training.duties.job_duty import EventDuty
from game.training.job.training import JobTraining
from game.training.lessons.parts import LessonScene, Part, Rules, rules
from game.training.mastery import RUN, Needs

CHEAT_CHANCE, HONEST_CHANCE = 0.09, 0.25
"""Of one such move in a round. A real table sees far fewer cheats, but a shift here lasts only minutes."""
_LEAST_CHANCES = 2
"""How many moves the dealer must have to make with the hand in view."""
_MOST_PLACINGS, _MOST_ROUNDS = 6, 300
_SEATS = (SEAT, SEAT + 1)
_TITLES = {
    CAPPING: "Spotting a capped bet",
    PINCHING: "Spotting a pinched bet",
    LATE_BETS: "Spotting a late bet",
    TRADING: "Spotting traded cards",
    COUNTING: "Mentioning a counter's bet",
}
_LOOK_ALIKES = {
    CAPS: (DOUBLES, PUTS_OUT, TIDIES),
    PINCHES: (TIDIES,),
    BETS_LATE: (PUTS_OUT,),
    TRADES: (SORTS,),
    JUMPS: (ALWAYS_BETS,),
}
_KIND_OF = {skill: kind for kind, skill in SKILL_OF.items()} | {COUNTING: JUMPS}
_HOW = (
    "All of this is house practice. Press F, or click Floor, as soon as you see it. It is a miss if you settle that "
    f"seat first, or make more than {MOVES_OF_GRACE} moves, not counting cards dealt. "
    "A call for nothing is a false alarm."
)
_LESSONS = {
    CAPS: (
        "Capping",
        "Capping is adding to a bet once the cards are known. A hand reaches the bet, and the stack grows.",
        "The same hand is honest when it makes a bet or a play that is due. The second example shows one.",
    ),
    PINCHES: (
        "Pinching",
        "Pinching is taking from a bet once the cards are known. A hand brings chips back over the line.",
        "A player who tidies chips stays behind the line, and no bet changes. The second example shows that.",
    ),
    BETS_LATE: (
        "Late bets",
        "Past posting is betting after the close. Chips turn up on a spot that was empty.",
        "The same move is honest while that bet is open. The second example shows one.",
    ),
    TRADES: (
        "Traded cards",
        "Two neighbors may try to trade cards to make a longer flush. Watch for a card that leaves its seat.",
        "Players may sort their own cards. The second example shows that.",
    ),
}


class Cheats(JobTraining):
    part, about = JobPart.CHEATS, "A cheat, or an honest move?"
    duties = (CatchACheat, LeaveItAlone, ShowTheHabit, MentionCounting)
    skills = tuple(Skill(id, title, JobPart.CHEATS.label, 8, needs=Needs(2 * RUN)) for id, title in _TITLES.items())
    spare_rounds = 6

    def add_to(self, record: RoundRecord) -> RoundRecord:
        """A round with a misdeal has enough in it."""
        roll = 0 if self.is_owed else self.random.random()
        if roll >= CHEAT_CHANCE + HONEST_CHANCE or any(each.kind.part is JobPart.MISDEALS for each in record.events):
            return record
        scene = _placed(record, CHEATS if roll < CHEAT_CHANCE else HONEST, self.random)
        return scene.record if scene else record

    @classmethod
    def skills_at(cls, table: Table) -> Sequence[Skill]:
        asked = {skill for skill, kind in _KIND_OF.items() if _can_arise(kind, table)}
        return [skill for skill in cls.skills if skill.id in asked]

    @classmethod
    def lesson(cls, table: Table) -> Iterator[Part]:
        source = Source(table, Random(0), seats=_SEATS)
        for kind, (heading, what, look_alike) in _LESSONS.items():
            if _can_arise(kind, table):
                scenes = [_around_its_event(_scene(source, kinds)) for kinds in ([kind], _look_alikes(kind, table)[:1])]
                text: list[str | Rules] = [what, rules(CatchACheat), _HOW if kind is CAPS else "", look_alike]
                yield Part(SKILL_OF[kind], heading, text, scenes)
        if _can_arise(JUMPS, table):
            scene = _scene(source, [JUMPS]).cut(MentionCounting)
            how = (
                'Here a tag says "First time" beside such a bet. Do not press Floor: click More or press ], '
                "then choose Mention to the floor. This is house practice."
            )
            yield Part(COUNTING, "Counting is not cheating", [rules(MentionCounting), how], [scene])

    @classmethod
    def question(cls, source: Source, skill: str) -> StretchQuestion:
        kind, random = _KIND_OF[skill], source.random
        kinds = [kind] if random.random() < 0.5 else _look_alikes(kind, source.table)
        scene = _scene(source._replace(seats=_SEATS), kinds)
        duties = [duty for duty in scene.script if isinstance(duty, EventDuty)]
        record, event = replace(scene.record, duties=frozenset([cls.part.group])), duties[0].event
        counting = "A bet that is the same in every round suggests nothing."
        return StretchQuestion.of(
            record,
            duties[0].index,
            duties[-1].index + 1,
            skill=skill,
            prompt="Anything for the floor?",
            note=_note(record, event),
            reason=counting if event.kind is ALWAYS_BETS else duties[-1].reason,
            view=QuestionView(amounts=True),
        )


def _can_arise(kind: EventKind, table: Table) -> bool:
    return {
        TRADES: not table.is_blackjack,
        SORTS: not table.is_blackjack,
        DOUBLES: table.is_blackjack,
        PINCHES: table.main_range[1] > table.smallest_chip,
        BETS_LATE: bool(opening_sides(table)) or table.game.has_attacks,
        JUMPS: bool(countable_wagers(table)),
    }.get(kind, True)


def _look_alikes(kind: EventKind, table: Table) -> list[EventKind]:
    return [each for each in _LOOK_ALIKES[kind] if _can_arise(each, table)]


def _note(record: RoundRecord, event: Event) -> str:
    """With the bets as they stood, since a question has no earlier moment to remember them from."""
    table = record.table
    how = "Call the floor for a cheat, then press Done."
    if countable_wagers(table):
        how = "Call the floor for a cheat, or mention counting under More. Then press Done."
    if event.at == BETS:
        tag = " A tag says how often that side bet was made in this shoe." if event.kind in (JUMPS, ALWAYS_BETS) else ""
        return f"{how}{tag}"
    bets = next(seat.bets for seat in record.seats if seat.number == event.seat)
    opened = ", ".join(f"{table.title(wager)} {dollars(bets[wager])}" for wager in table.opening_spots if wager in bets)
    return f"{how} Seat {event.seat} opened with {opened}."


def _around_its_event(scene: LessonScene) -> LessonScene:
    """From the dealer's move before, so that the hand is seen to come, up to the call or else the next move."""
    hand = next(duty for duty in scene.script if isinstance(duty, PlayersMove))
    moves = [duty for duty in scene.script if duty.move and not duty.is_optional]
    first = next((duty for duty in reversed(moves) if duty.index < hand.index), hand)
    last = next(duty for duty in moves if duty.index >= hand.index)
    return scene._replace(start=first.index, stop=last.index + 1)


# Finding a place for an event


def _scene(source: Source, kinds: Sequence[EventKind]) -> LessonScene:
    """A round with one event, of one of these kinds."""
    kind = source.random.choice(kinds)
    for round in islice(source.rounds(), _MOST_ROUNDS):
        record = record_of(round)
        if kind in (JUMPS, ALWAYS_BETS):
            scene = _with_the_maximum(record, kind, source.random)
        else:
            scene = _placed(record, [kind], source.random)
        if scene:
            return scene
    raise NoQuestionError(source.table)


def _with_the_maximum(record: RoundRecord, kind: EventKind, random: Random) -> LessonScene | None:
    """The first seat's only side bet is the largest allowed."""
    table, (seat, *others) = record.table, record.seats
    wager = random.choice(countable_wagers(table))
    kept = {name: amount for name, amount in seat.bets.items() if not table.is_side_wager(name)}
    seat = replace(seat, bets=kept | {wager: table.bet_range(wager)[1]})
    try:
        return LessonScene.whole(
            replace(record, seats=(seat, *others), events=(Event(kind, BETS, seat.number, wager),))
        )
    except FeltworkError:  # the bet calls for a draw that the round did not have
        return None


def _placed(record: RoundRecord, kinds: Sequence[EventKind], random: Random) -> LessonScene | None:
    """The round with one more event, which the dealer has a fair chance to see. The kinds are equally likely."""
    possible = [event for event in _possible(record, random) if event.kind in kinds] if _may_have(record, kinds) else []
    for _ in range(_MOST_PLACINGS if possible else 0):
        kind = random.choice([kind for kind in kinds if any(event.kind is kind for event in possible)])
        of_its_kind = [event for event in possible if event.kind is kind]
        later = [event for event in of_its_kind if event.at != BETS]
        event = random.choice(later if later and random.random() < 0.7 else of_its_kind)
        scene = LessonScene.whole(replace(record, events=(*record.events, event)))
        if _is_fair(next(duty for duty in scene.script if duty.part is event), scene.script):
            return scene
    return None


def _may_have(record: RoundRecord, kinds: Sequence[EventKind]) -> bool:
    """Most rounds have no double, which can be told without dealing them again."""
    return list(kinds) != [DOUBLES] or any(play.action is Action.DOUBLE for seat in record.seats for play in seat.plays)


def _is_fair(hand: Duty, script: Sequence[Duty]) -> bool:
    """Whether the dealer is busy elsewhere, and has some moves to make before that seat is settled."""
    assert isinstance(hand, PlayersMove)
    if hand.event.kind in (PUTS_OUT, DOUBLES):
        return True
    moves = (duty for duty in script[hand.index + 1 :] if duty.move and not duty.is_optional)
    chances = list(takewhile(lambda duty: duty.move and not hand.is_too_late_at(duty.move), moves))
    return len(chances) >= _LEAST_CHANCES and chances[0].place not in hand.seats


def _possible(record: RoundRecord, random: Random) -> Iterator[Event]:
    """All that could happen in this round. A seat that splits, or tries something to be refused, is left out."""
    seats = {s.number: s for s in record.seats if not (has_split(s) or s.tried_bets or s.tried_plays)}
    before: Step | None = None
    for round, moment in each_moment(Replay(record).each_step()):
        for seat in seats.values():
            if moment is None:
                break
            yield from _legal_bets(round, before, moment, seat)
            if moment.when in CAPS.whens and round.seats[seat.number].cards:
                yield from _at_the_chips(round, moment, seat, random)
            if moment == Moment(When.TURN, seat.number) and not record.table.is_blackjack:
                yield Event(SORTS, moment, seat.number)
                if seat.number + 1 in seats:
                    yield Event(TRADES, moment, seat.number, other=seat.number + 1)
        before = round.step


def _legal_bets(round: Round, before: Step | None, moment: Moment, seat: SeatRecord) -> Iterator[Event]:
    is_its_turn = moment == Moment(When.TURN, seat.number)
    offer = round.step if is_its_turn else before if moment.when is When.CARD else None
    if isinstance(offer, Offer) and seat.bets.get(offer.wager):
        yield Event(PUTS_OUT, moment, seat.number, offer.wager)
    if is_its_turn and seat.plays and seat.plays[0].action is Action.DOUBLE:
        yield Event(DOUBLES, moment, seat.number)
    for wager in round.table.opening_spots if moment == BETS else ():
        if seat.bets.get(wager) and wager not in wagers.SENSORS:
            yield Event(PUTS_OUT, moment, seat.number, wager)


def _at_the_chips(round: Round, moment: Moment, written: SeatRecord, random: Random) -> Iterator[Event]:
    """A player caps a good hand and pinches a poor one, but no bet that a double or insurance is measured against."""
    table, seat = round.table, round.seats[written.number]
    live = live_bets(round, seat)
    main = next((wager for wager in table.game.opening_wagers[:1] if wager in live), "")
    if not main or (table.game.has_attacks and len(seat.cards) < 2):  # while it may attack, any chips look honest
        return
    stake, hand = seat.bets[main], seat.hands[0]
    if table.is_blackjack:
        is_good = hand.total >= 18 or hand.total in (10, 11)
    else:
        is_good = (
            wagers.RAISE in written.bets and max(sum(c.suit is d.suit for c in seat.cards) for d in seat.cards) > 3
        )
    yield Event(TIDIES, moment, seat.number)
    is_plain = wagers.INSURANCE not in written.bets and all(play.action is not Action.DOUBLE for play in written.plays)
    if is_good and is_plain:
        yield Event(CAPS, moment, seat.number, main, (_chips(table, stake, random),))
    if not is_good and is_plain and stake > table.smallest_chip:
        yield Event(PINCHES, moment, seat.number, main, (_chips(table, stake // 2, random),))
    if spots := closed_spots(round, seat, written):
        wager = random.choice(spots)
        least, most = (stake, stake) if wager in wagers.ATTACKS else table.bet_range(wager)
        yield Event(BETS_LATE, moment, seat.number, wager, (max(least, _chips(table, min(most, stake), random)),))


def _chips(table: Table, most: Cents, random: Random) -> Cents:
    """One or two chips of a color that shows beside a stack of this size."""
    chip = max((value for value in (1_00, 5_00, 25_00, 100_00) if value <= most), default=0)
    return max(
        table.smallest_chip, round_down(min(most // max(1, chip), random.choice((1, 2))) * chip, table.smallest_chip)
    )
