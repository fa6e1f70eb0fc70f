"""Large wins: their lesson, their drill and their place in a shift."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from random import Random

from game.rules.events import START, Event
from game.rules.explanations import limit_sum
from game.rules.job_parts import JobPart
from game.rules.large_win_events import WANTS_LESS_NOW
from game.rules.large_wins import PAID_AT_ONCE, Limited, by_check
from game.rules.money import at_odds, dollars, odds_text, round_down, round_up
from game.rules.paytables import Line
from game.rules.round_records import RoundRecord, record_of, replay
from game.rules.shoe import Shoe
from game.rules.table import DEALER, Table
from game.rules.top_wins import large_lines, limited_lines
from game.training.catalogue import Skill
from game.training.drills.positions import NoQuestionError, Source
from game.training.drills.questions import AmountQuestion
from game.training.duties.large_wins import CHECKS, JACKPOTS, LIMITS, PART_NOW, SHARING, TAX_FORM, PayPartAtOnce
from game.training.job.training import JobTraining
from game.training.lessons.parts import LessonScene, Part
from game.training.mastery import RUN, Needs
from game.training.players import SimulatedPlayer
from game.training.skills import job_skill
from game.training.slips import Slip
from game.training.staging import stage_line

_CHECK = Skill(PayPartAtOnce.skill, "Now or by check", JobPart.LARGE_WINS.label, 12, needs=Needs(2 * RUN))
_LIMIT = Skill(job_skill(JobPart.LARGE_WINS, "limit"), "Aggregate limits", JobPart.LARGE_WINS.label, 25)
_ASKING_CHANCE, _ASKED = 0.25, (500_00, 1000_00, 2000_00, 2500_00)
"""How often a large winner wants more by check, and what they then want now."""
_STAGINGS = 8
_STAKE_PARTS = ((5,), (4,), (5, 5), (4, 1), (1, 4), (3, 2), (2, 3), (3, 1), (1, 3), (4, 4))
"""The winners' stakes, in fifths of the maximum."""
_HOW = (
    "A larger prize takes two amounts here. Only the part that is paid now goes out in chips.\n"
    "1. Type the whole prize and press Pay. That only settles how much was won.\n"
    f'2. Type the part that the player gets now, and press Pay, or "{PART_NOW}" under More.\n'
    "Each wager's win is a prize of its own. A tag at the seat names each one that is waiting."
)
_A_LIMIT = (
    "An aggregate limit is the most that one deal pays on one kind of prize, to all players together. Suppose that it "
    "is $20,000, and two players win $30,000 and $10,000. The limit is half of their wins, so each gets half: "
    "$15,000 and $5,000."
)
_NO_LIMIT = (
    "Some tables post an aggregate limit: the most that one deal pays on one kind of prize, to all players together. "
    "This table has none."
)
_WAC = "WAC is the Washington Administrative Code, which has the state's rules for card rooms."
_SHARING = f"Feltwork reads the law this way, and a card room may differ. {SHARING.text}"


class LargeWins(JobTraining):
    part, about = JobPart.LARGE_WINS, "Now or by check, and aggregate limits"
    duties = (PayPartAtOnce,)
    skills = (_CHECK, _LIMIT)
    spare_rounds = 5

    def before_round(self, players: dict[int, SimulatedPlayer], shoe: Shoe) -> None:
        """A jackpot is staged only where nothing else pays so much, since it would empty the meter."""
        table, random = self.table, self.random
        lines = large_lines(table) if self.is_owed else []
        lines = [each for each in lines if each[0] not in table.sensors] or lines
        for tried in range(_STAGINGS if lines else 0):
            if tried == _STAGINGS - 1:  # the cards that it takes have been dealt
                shoe.bring_out_the_cut_card()
            wager, line = random.choice(lines)
            hand = stage_line(table, wager, line, random)
            if hand and shoe.holds((*hand.cards, *hand.dealer)):
                seat = random.choice(list(players))
                shoe.stage({seat: hand.cards, DEALER: hand.dealer})
                greatest = wager if table.is_side_wager(wager) else table.game.opening_wagers[0]
                players[seat].set_on[greatest] = table.bet_range(wager)[1]
                return

    def add_to(self, record: RoundRecord) -> RoundRecord:
        wanted = round_up(self.random.choice(_ASKED), self.table.smallest_chip)
        if self.random.random() >= _ASKING_CHANCE or wanted >= PAID_AT_ONCE:
            return record
        winners = sorted({each.seat for each in replay(record).settlements if by_check(each.pay)})
        asked = (Event(WANTS_LESS_NOW, START, seat, amounts=(wanted,)) for seat in winners)
        return replace(record, events=(*record.events, *asked))

    @classmethod
    def skills_at(cls, table: Table) -> Sequence[Skill]:
        if not (large_lines(table) or limited_lines(table)):
            return []
        return [_CHECK, _LIMIT] if _may_be_limited(table) else [_CHECK]

    @classmethod
    def lesson(cls, table: Table) -> Iterator[Part]:
        limited = limited_lines(table)
        if large := large_lines(table):
            wager, line = large[-1]
            law = [CHECKS.cited, *([JACKPOTS.cited] if table.jackpots else []), _WAC]
            text = [" ".join(law), _HOW, TAX_FORM.text]
            text += [] if table.aggregate_limits else [_NO_LIMIT]
            yield Part("large-wins/check", "Now or by check", text, [_scene(table, wager, line)])
        if limited:
            wager, line = limited[-1]
            posted = f"Here {table.title(wager)} has a limit of {dollars(table.aggregate_limits[wager])}, on its sign."
            yield Part(
                "large-wins/limit",
                "The aggregate limit",
                [_A_LIMIT, LIMITS.cited, _SHARING, posted],
                [_scene(table, wager, line)],
            )

    @classmethod
    def question(cls, source: Source, skill: str) -> AmountQuestion:
        return _about_a_check(source) if skill == _CHECK.id else _about_a_limit(source)


def _may_be_limited(table: Table) -> list[str]:
    return list(table.aggregate_limits) or [each for each in table.wagers if not table.why_no_aggregate_limit(each)]


def _scene(table: Table, wager: str, line: Line) -> LessonScene:
    """The settling of one player's greatest bet on this line."""
    random = Random(0)
    for round in Source(table, random, side_chance=0).rounds(lambda: stage_line(table, wager, line, random)):
        record = record_of(round)
        if any(each.wager == wager and line in each.lines for each in round.settlements):
            seat = record.seats[0]
            greatest = [wager] if table.is_side_wager(wager) else table.game.opening_wagers
            bets = {**seat.bets, **{each: table.bet_range(each)[1] for each in greatest}}
            scene = LessonScene.whole(replace(record, seats=(replace(seat, bets=bets),)))
            paid = scene.having(lambda duty: duty.settlement and duty.settlement.wager == wager)[0]
            here = [duty.index for duty in scene.script if duty.steps_before == paid.steps_before and duty.move]
            return scene._replace(start=here[0], stop=here[-1] + 1)
    raise NoQuestionError(table)


def _about_a_check(source: Source) -> AmountQuestion:
    random = source.random
    prize = random.choice((random.randint(24, 50), 50, random.randint(51, 99), random.randint(100, 400))) * 100_00
    prize += random.choice((0, 0, 25_00, 50_00, 75_00)) * (prize != PAID_AT_ONCE)
    wanted = random.choice(_ASKED) if by_check(prize) and random.random() < _ASKING_CHANCE else 0
    check = by_check(prize, wanted or PAID_AT_ONCE)
    asks_check = bool(check) and (bool(wanted) or random.random() < 0.6)
    note = "What is the most that may go by check?" if asks_check else "What is the least that must be paid right away?"
    if wanted:
        note = f"The player wants only {dollars(wanted)} now. How much goes by check?"
    return AmountQuestion(
        skill=_CHECK.id,
        prompt=f"A player wins {dollars(prize)}",
        note=note,
        amount=check if asks_check else prize - check,
        reason=CHECKS.cited,
        mistakes={prize: (Slip.WRONG_AT_ONCE, "That is the whole prize.")},
    )


def _about_a_limit(source: Source) -> AmountQuestion:
    """With the table's own limit, or else one that a room might post."""
    table, random, chip = source.table, source.random, source.table.smallest_chip
    wager = random.choice(_may_be_limited(table))
    (least, most), odds = table.bet_range(wager), table.top_odds(wager)
    stakes = [max(least, round_down(most * fifths // 5, chip)) for fifths in random.choice(_STAKE_PARTS)]
    wins = [at_odds(stake, odds, chip) for stake in stakes]
    posted = round_up(max(table.least_aggregate_limit(wager), sum(wins) * random.choice((3, 4, 6, 12)) // 10), 1000_00)
    limited = Limited(wins[0], sum(wins), table.aggregate_limits.get(wager, posted))
    limit, is_over = dollars(limited.limit), limited.all_won > limited.limit
    pay = limited.share(chip) if is_over else limited.won
    if len(wins) == 1:
        won = f"One player wins {dollars(wins[0])} at {odds_text(odds)}. What is paid?"
    else:
        won = f"In one deal seat 1 wins {dollars(wins[0])} and seat 2 wins {dollars(wins[1])}. What is seat 1 paid?"
    reason = f"The deal pays {dollars(limited.all_won)}, which is within the limit, so it is paid in full."
    if is_over:
        shared = f"{_SHARING} " if limited.is_shared else "The win is "
        reason = f"{shared}{limit_sum(limited, pay)}."
    return AmountQuestion(
        skill=_LIMIT.id,
        prompt=f"{table.title(wager)}: aggregate limit {limit}",
        note=won if wager in table.aggregate_limits else f"Suppose that the room posts this limit. {won}",
        amount=pay,
        reason=reason,
        mistakes={limited.won: (Slip.OVER_THE_LIMIT, "That misses the aggregate limit.")},
    )
