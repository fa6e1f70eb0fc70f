"""Every duty, in the order of a round. The marker, the controls, the move text and the dealer's card all read this."""

from collections.abc import Set
from itertools import groupby

from game.rules.duty_groups import DutyGroup
from game.rules.job_parts import FULL_SHIFT, JobPart
from game.rules.standings import Standing
from game.rules.table import Table
from game.tables.guide_files import standing_of
from game.training.duties import (
    bets,
    calls,
    clear,
    close_bets,
    deal,
    dice,
    draw,
    floor,
    flush,
    lock,
    offers,
    peek,
    raises,
    settle,
    shuffle,
    signals,
    turn,
)
from game.training.duties.buttons import Button
from game.training.duties.duty import Clause, Duty
from game.training.duties.moves import Verb

DUTIES: list[type[Duty]] = [
    shuffle.ShuffleShoe,
    shuffle.BurnCard,
    bets.CheckBets,
    close_bets.CallNoMoreBets,
    lock.LockTheSensors,
    shuffle.ShuffleDeck,
    dice.RollTheDice,
    deal.DealOpeningCard,
    clear.ClearOpenSeats,
    offers.OfferAttack,
    settle.SettleSideWager,
    offers.OfferInsurance,
    peek.CheckForBlackjack,
    offers.OfferSideWager,
    calls.CallTheHand,
    signals.RefusePlay,
    signals.AnswerSignal,
    signals.DealPlayersCard,
    settle.SettleFinishedHand,
    clear.ClearFinishedHand,
    turn.TurnOwnCards,
    draw.Draw,
    draw.Stand,
    flush.SetOutFlush,
    flush.CallTheQualifier,
    turn.TurnSeatsCards,
    raises.CheckTheRaise,
    settle.SettleShowdown,
    settle.LeaveLosingJackpot,
    clear.ClearLayout,
    floor.CallTheFloor,
]


def all_duties() -> list[type[Duty]]:
    """With those of the rest of the job."""
    from game.training.job.registry import TRAININGS

    return [*DUTIES, *(duty for each in TRAININGS for duty in each.duties)]


def duties_at(table: Table) -> list[type[Duty]]:
    return [duty for duty in (all_duties() if table.parts else DUTIES) if duty.is_used(table)]


def verbs_asked(table: Table, groups: Set[DutyGroup]) -> set[Verb]:
    """The moves that a trainee with these duties makes."""
    return {verb for duty in duties_at(table) if duty.is_asked_of(groups) for verb in duty.verbs}


def buttons_for(table: Table, groups: Set[DutyGroup]) -> list[Button]:
    asked = verbs_asked(table, groups)
    kinds = (duty for duty in duties_at(table) if asked & set(duty.verbs))
    return list(dict.fromkeys(button for duty in kinds for button in duty.buttons(table)))


def procedure(table: Table) -> list[tuple[str, str]]:
    """How a round goes at this table: a word or two for each part, and what to do, marked with its standing."""
    worded = (duty for duty in duties_at(table) if duty.rule(table))
    return [
        (heading, _marked(table, [clause for duty in duties for clause in _clauses(duty, table)]))
        for heading, duties in groupby(worded, key=lambda duty: duty.heading)
    ]


def job_rules(table: Table, part: JobPart) -> list[tuple[Standing, str]]:
    """What a part of the job asks at this table, clause by clause."""
    table = table.with_parts(*FULL_SHIFT)
    worded = (duty for duty in duties_at(table) if duty.group is part.group and duty.rule(table))
    return [(_standing(table, each), each.cited) for duty in worded for each in _clauses(duty, table)]


def _standing(table: Table, clause: Clause) -> Standing:
    return Standing.LAW if clause.law else standing_of(table, clause.topic)


def _clauses(duty: type[Duty], table: Table) -> list[Clause]:
    return list(duty.clauses(table)) or [Clause(duty.rule(table))]


def _marked(table: Table, clauses: list[Clause]) -> str:
    """One mark goes before each run of clauses that have the same standing."""
    runs = groupby(clauses, key=lambda clause: _standing(table, clause))
    return " ".join(
        f"{standing.mark}\N{NO-BREAK SPACE}{' '.join(each.cited for each in run)}" for standing, run in runs
    )
