"""Cash: players who come and go, what they bring to the dealer, and its lesson and drill."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from random import Random

from game.rules import chips
from game.rules.cash_events import (
    ASKS_TO_COLOR_UP,
    BETS_CASH,
    BILLS,
    BUYS_IN,
    COLORS_UP,
    WANTS_CHANGE,
    chips_for,
)
from game.rules.duty_groups import DutyGroup
from game.rules.events import BETS, END, START, Event, EventKind, Moment, When
from game.rules.job_parts import JobPart
from game.rules.money import Cents
from game.rules.round import begin_round
from game.rules.round_records import RoundRecord, record_of
from game.rules.shoe import Shoe
from game.rules.table import SEATS, Table
from game.training.catalogue import Skill
from game.training.drills.positions import SEAT, NoQuestionError, Source
from game.training.drills.questions import QuestionView
from game.training.drills.stretches import StretchQuestion
from game.training.duties import cash
from game.training.duties.cash import SKILLS
from game.training.duties.duty import Duty
from game.training.job.training import JobTraining
from game.training.lessons.parts import LessonScene, Part, Rules, rules
from game.training.mastery import RUN, Needs
from game.training.players import HABITS, SimulatedPlayer, newcomer
from game.training.seating import SeatedPlayers

_ARRIVES, _LEAVES = {-1: 0.5, 0: 0.04}, {0: 0.06, 1: 0.3}
"""The chance in a round, by how many more players there are than were chosen."""
_CHANCES = {BUYS_IN: 0.04, WANTS_CHANGE: 0.05}
"""In a round that nobody arrives for."""
_CASH_BET_CHANCE, _ASKS_EARLY = 0.03, 0.5
_MID_ROUND = Moment(When.CARD, 2)
_MOST_OUT, _MOST_CASH, _TRIES = 30, 1500_00, 60
_NOTHING_DUE = {BETS_CASH: 0.4, COLORS_UP: 0.2}
"""The share of a drill's questions."""
_TITLES = {BUYS_IN: "Buy-ins", WANTS_CHANGE: "Making change", COLORS_UP: "Color-ups", BETS_CASH: "Refusing a cash bet"}
_HOUSE = "This order is house practice, and a card room may have its own."


class Cash(JobTraining):
    part, about = JobPart.CASH, "Buy-ins, change and color-ups"
    duties = (
        *(cash.CountItIn, cash.SayChange, cash.SayColorComingIn, cash.WaitOnACashCall, cash.CutTheChips),
        *(cash.ProveTheChips, cash.HandOverTheChips, cash.DropTheCash, cash.RackTheOldChips),
        *(cash.ShowWhoWantsColor, cash.RefuseCash),
    )
    skills = tuple(
        Skill(SKILLS[kind], title, JobPart.CASH.label, 8 if kind is BETS_CASH else 40, needs=Needs(2 * RUN))
        for kind, title in _TITLES.items()
    )

    def __init__(self, table: Table, random: Random) -> None:
        super().__init__(table, random)
        self._chosen = self._arriving = self._leaving = 0

    def before_round(self, players: dict[int, SimulatedPlayer], shoe: Shoe) -> None:
        """The table stays within one player of the number that was chosen, and is never empty."""
        random, self._chosen = self.random, self._chosen or len(players)
        gone = self._leaving
        players.pop(gone, None)
        free = [seat for seat in range(1, SEATS + 1) if seat not in players and seat != gone]
        self._arriving = self._leaving = 0
        if free and (not players or random.random() < _ARRIVES.get(len(players) - self._chosen, 0)):
            self._arriving = random.choice(free)
            seated = sorted({**players, self._arriving: newcomer(players.values(), random)}.items())
            players.clear()
            players.update(seated)
        elif random.random() < _LEAVES.get(len(players) - self._chosen, 0):
            self._leaving = random.choice(list(players))

    def add_to(self, record: RoundRecord) -> RoundRecord:
        random, seats = self.random, [seat.number for seat in record.seats]
        kind = BUYS_IN if self._arriving else next((k for k, odds in _CHANCES.items() if random.random() < odds), None)
        kind = kind or (random.choice(list(_CHANCES)) if self.is_owed else None)
        staked = sum(sum(seat.bets.values()) for seat in record.seats if seat.number == self._arriving)
        events = [_invented(kind, record, self._arriving or random.choice(seats), random, staked)] if kind else []
        if not events and random.random() < _CASH_BET_CHANCE:
            events.append(_invented(BETS_CASH, record, random.choice(seats), random))
        if self._leaving and (color_up := _invented(COLORS_UP, record, self._leaving, random)):
            if random.random() < _ASKS_EARLY:
                events.append(Event(ASKS_TO_COLOR_UP, _MID_ROUND, self._leaving))
            events.append(color_up)
        return replace(record, events=(*record.events, *filter(None, events)))

    @classmethod
    def skills_at(cls, table: Table) -> Sequence[Skill]:
        asked = {SKILLS[kind] for kind in _kinds_at(table)}
        return [skill for skill in cls.skills if skill.id in asked]

    @classmethod
    def lesson(cls, table: Table) -> Iterator[Part]:
        texts: dict[EventKind, list[str | Rules]] = {
            BUYS_IN: [
                f"{cash.SOLD_AT_THE_TABLE.cited} The rest is house practice, and a card room may have its own.",
                f"{cash.SPREAD.text} {cash.SayChange.explained(table)}",
                rules(cash.CutTheChips, cash.ProveTheChips, cash.HandOverTheChips, cash.DropTheCash),
                "The amount and the calls are in the Say menu, and the other moves in More. Pick chips from the rack, "
                "or type their value.",
            ],
            WANTS_CHANGE: [
                "A player gives you large chips and wants smaller ones. Go on as for cash: count and call it, then "
                "cut, prove and hand over chips that can be bet here.",
                rules(cash.RackTheOldChips),
                _HOUSE,
            ],
            COLORS_UP: [
                "A player who is leaving trades many small chips for a few large ones. Count them and call the amount.",
                rules(cash.ShowWhoWantsColor),
                cash.SayColorComingIn.explained(table),
                f"Then cut the fewest chips, prove them, hand them over and rack the old ones. {_HOUSE}",
            ],
            BETS_CASH: [
                cash.CASH_NEVER_PLAYS.cited,
                "Point at the seat and choose Refuse. The player then bets chips.",
            ],
        }
        for kind in _kinds_at(table):
            scenes = (_scene(table, Random(seed), kind) for seed in range(_TRIES))
            scene = first = next(scenes)
            if kind is BUYS_IN:  # one that needs the call
                scene = next((each for each in (first, *scenes) if each.having(cash.SayChange)), first)
            yield Part(SKILLS[kind].removeprefix("job/"), _TITLES[kind], texts[kind], [scene])

    @classmethod
    def question(cls, source: Source, skill: str) -> StretchQuestion:
        table, random = source.table, source.random
        kind = next(kind for kind, its in SKILLS.items() if its == skill)
        scene = _scene(table, random, kind)
        record, start, stop = scene.record, scene.start, scene.stop
        note = f"Make each move in order, then press Done. {_call_in_this_room(table, kind)}"
        reason = "House practice: count, call, cut, prove and hand over. Put away what came in last."
        if kind is BETS_CASH:
            prompt, note = "Check the bets", "Refuse any bet that cannot play, then press Done."
            reason = cash.CASH_NEVER_PLAYS.cited
        else:
            wants = {BUYS_IN: "buys in", WANTS_CHANGE: "wants change", COLORS_UP: "wants to color up"}
            prompt = f"Seat {SEAT} {wants[kind]}"
        if random.random() < _NOTHING_DUE.get(kind, 0):
            if kind is COLORS_UP:
                record = replace(record, events=(Event(ASKS_TO_COLOR_UP, _MID_ROUND, SEAT),))
                asking = LessonScene.whole(record).having(cash.ShowWhoWantsColor)[0]
                start, reason = asking.index, asking.reason
            else:
                record, reason = replace(record, events=()), f"Every bet here is in chips. {reason}"
            stop = start
        return StretchQuestion.of(
            replace(record, duties=frozenset([DutyGroup.CASH])),
            start,
            stop,
            skill=skill,
            prompt=prompt,
            note=note.strip(),
            reason=reason,
            view=QuestionView(source.stakes.labelled),
        )


def _call_in_this_room(table: Table, kind: EventKind) -> str:
    """The room's own settings, which the felt does not show."""
    for each in (cash.SayChange, cash.SayColorComingIn):
        if kind in each.events:
            wait = "wait" if table.call(each.call).waits else "need not wait"
            return f"Here you tell the floor of {each.called_for(table)}, and {wait} for an answer."
    return ""


@lru_cache(maxsize=8)
def _kinds_at(table: Table) -> list[EventKind]:
    """Those that this table's limits and chips can bring about."""
    record = RoundRecord(table, (), ())
    return [kind for kind in _TITLES if kind is BETS_CASH or _invented(kind, record, SEAT, Random(0))]


def _scene(table: Table, random: Random, kind: EventKind) -> LessonScene:
    """The duties of one such event, in a round of one player."""
    for _ in range(_TRIES):
        round = begin_round(table, Shoe(table, random), [SEAT])
        round.run(SeatedPlayers(round, {SEAT: SimulatedPlayer(HABITS[0], random)}).answer)
        record = record_of(round)
        if not round.void and (event := _invented(kind, record, SEAT, random)):
            return LessonScene.whole(replace(record, events=(event,))).cut(_is_for_cash)
    raise NoQuestionError(table)


def _is_for_cash(duty: Duty) -> bool:
    return duty.group is DutyGroup.CASH


def _invented(kind: EventKind, record: RoundRecord, seat: int, random: Random, staked: Cents = 0) -> Event | None:
    """One that can happen in this round and takes no more than a handful of chips, if there is one.

    A new player's buy-in covers what they have `staked` in their first round.
    """
    table, (moment, amounts) = record.table, _INVENTIONS[kind]
    amounts = partial(_buy_in, staked=staked) if staked else amounts
    assert kind.refusal
    for _ in range(_TRIES):
        event = Event(kind, moment, seat, amounts=tuple(sorted(amounts(table, random), reverse=True)))
        if not event.amounts or kind.refusal(event, record):
            continue
        most = min(_MOST_OUT, len(event.amounts) // 2) if kind is COLORS_UP else _MOST_OUT
        if kind is BETS_CASH or sum(chips_for(table, event).values()) <= most:
            return event
    return None


def _buy_in(table: Table, random: Random, staked: Cents = 0) -> list[Cents]:
    """Mixed bills, for some four to sixty minimum bets, and enough to double what is `staked`."""
    usual = table.main_range[0] * random.choice((4, 8, 12, 16, 20, 20, 30, 40, 60))
    wanted = max(staked, min(_MOST_CASH, max(usual, 2 * staked)))
    usable = [bill for bill in BILLS if wanted // 25 <= bill <= max(5_00, wanted // 2) and bill > 1_00]
    kinds = random.sample(usable, min(len(usable), random.choice((2, 2, 3))))
    bills = list(kinds)
    while kinds and sum(bills) < wanted:
        bills.append(random.choice(kinds))
    return bills


def _large_chips(table: Table, random: Random) -> list[Cents]:
    least = table.main_range[0]
    large = [chip.value for chip in table.rack if chip.value > least][-2:]
    return [random.choice(large) for _ in range(random.choice((1, 1, 2, 3)))] if large else []


def _small_chips(table: Table, random: Random) -> list[Cents]:
    """Mostly the chip of the minimum bet, with some of the next larger, and at times a few smaller."""
    usual = max(chips.cut(table.main_range[0], table.rack), default=table.rack[-1])
    place = table.rack.index(usual)
    held = [usual.value] * random.randint(8, 24)
    held += [table.rack[max(0, place - 1)].value] * random.randint(0, 9)
    if smaller := table.rack[place + 1 : place + 3]:
        held += [random.choice(smaller).value] * random.choice((0, 0, 2, 4, 5, 6))
    return held


def _bill_to_bet(table: Table, random: Random) -> list[Cents]:
    least, most = table.main_range
    return [random.choice([bill for bill in BILLS if least <= bill <= most] or BILLS[:1])]


_INVENTIONS: dict[EventKind, tuple[Moment, Callable[[Table, Random], list[Cents]]]] = {
    BUYS_IN: (START, _buy_in),
    WANTS_CHANGE: (START, _large_chips),
    COLORS_UP: (END, _small_chips),
    BETS_CASH: (BETS, _bill_to_bet),
}
