"""Marking cases: a round, the trainee's moves as text, and the errors that an examiner would charge."""

from typing import NamedTuple

from game.rules.money import in_dollars
from game.training.dealing.marker import Marker
from tests.support.rounds import noted_from


class Case(NamedTuple):
    round: str
    duties: str
    """Parted by spaces. Empty is all."""
    dealt: str
    errors: str = ""
    """Each as its kind and the number of its move: 'rule@4 money@9'."""
    mispaid: float = 0
    says: str = ""
    """Words of the first error, or if there is none, of a remark."""


def marked(round, duties, dealt):
    groups = f"duties: [{', '.join(duties.split())}]\n" if duties else ""
    return Marker.of(noted_from(f"{round.strip()}\n{groups}dealt: [{dealt}]"))


def check(case):
    findings = marked(case.round, case.duties, case.dealt).findings
    said = [error.verdict.says for error in findings.errors] or [remark.says for _, remark in findings.remarks]
    assert " ".join(f"{error.kind}@{error.move}" for error in findings.errors) == case.errors, said
    assert in_dollars(findings.mispaid) == case.mispaid
    assert case.says in (said[0] if said else "")
    assert bool(said) == bool(case.errors or case.says), said


def round_of(table, dealer, *seats, more=""):
    """Each seat is 'bets | cards | plays', and may end with '| tries'."""
    written = []
    for seat in seats:
        bets, cards, plays, tries = [*seat.split("|"), "", ""][:4]
        written.append(f"{{bets: {{{bets}}}, cards: {cards}, plays: [{plays}], tries: {{{tries}}}}}")
    return f"table: {{game: {table}}}\ndealer: {dealer}\nseats: [{', '.join(written)}]\n{more}"
