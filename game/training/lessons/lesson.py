"""A table's lesson: its parts, in order."""

from collections.abc import Iterator, Sequence

from game.rules.table import Table
from game.rules.words import capitalised
from game.training.duties.registry import duties_at
from game.training.lessons import bets, blackjack, controls, flush, side_wagers
from game.training.lessons.parts import Part, Rules, first_of, rules


def lesson_for(table: Table) -> list[Part]:
    """A part that cannot come about at this table is left out."""
    parts = [*(_blackjack(table) if table.is_blackjack else _flush(table))]
    last = _whole_round(table)
    parts += _for_other_duties(table, [*parts, last])
    parts = [part._replace(scenes=[scene for scene in part.scenes if scene.moves]) for part in parts]
    return [*(part for part in parts if part.scenes), last]


def _blackjack(table: Table) -> Iterator[Part]:
    sides = list(filter(table.is_side_wager, table.paytables))
    yield from blackjack.first_round(table)
    yield from (side_wagers.wager_part(table, wager) for wager in table.paytables if wager not in sides)
    yield from blackjack.hands(table)
    yield bets.refusing_a_bet(table)
    yield blackjack.refusing_a_play(table)
    yield from blackjack.insurance(table)
    yield from (side_wagers.wager_part(table, wager) for wager in sides)
    yield from side_wagers.floor(table)
    yield from side_wagers.waiting_for_the_check(table)
    yield from blackjack.dry_shoe(table)


def _flush(table: Table) -> Iterator[Part]:
    yield from flush.first_round(table)
    yield from flush.hands(table)
    yield bets.refusing_a_bet(table)
    yield from (side_wagers.wager_part(table, wager) for wager in table.paytables)
    yield from side_wagers.bonus_on_a_fold(table)
    yield from side_wagers.floor(table)


def _for_other_duties(table: Table, parts: Sequence[Part]) -> list[Part]:
    """A duty whose rule no part gives has a part of its own, in the first of the lesson's rounds where it arises."""
    named = {duty for part in parts for each in part.text if isinstance(each, Rules) for duty in each.duties}
    rounds = [scene.in_full for part in parts for scene in part.scenes]
    return [
        Part(duty.__name__, duty.label or duty.heading, [rules(duty)], first_of(round.cut(duty) for round in rounds))
        for duty in duties_at(table)
        if duty not in named and duty.rule(table)
    ]


def _whole_round(table: Table) -> Part:
    """Its two players share out the table's side wagers."""
    sides = list(filter(table.is_side_wager, table.paytables))[::-1]
    game = blackjack if table.is_blackjack else flush
    round = game.last_round(table, (sides[1::2], sides[::2]))
    order = (f"{number}. {capitalised(step)}" for number, step in enumerate(filter(None, game.order(table)), 1))
    text = [controls.ON_YOUR_OWN, "\n".join(order)]
    return Part("whole-round", "A whole round, on your own", text, [round], is_guided=False)
