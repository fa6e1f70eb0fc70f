"""Tables and rounds for tests: written as files write them, or played at random."""

from random import Random

import pytest

from game.rules.bets import bet_faults
from game.rules.money import in_dollars
from game.rules.plays import Action, Play
from game.rules.round import begin_round
from game.rules.round_records import Replay, replay
from game.rules.shoe import Shoe
from game.rules.steps import Decision, Offer, PlaceBets, Settle
from game.tables.documents import document_from
from game.tables.faults import FileError
from game.tables.library import Library
from game.tables.round_files import read_round


def table_from(text):
    """A table from its YAML, or a shipped one by its name."""
    return Library().parse_table(text) if ":" in text else Library().table(text)


def noted_from(text):
    """A noted round from its YAML."""
    return read_round(document_from(text, "round"), Library())


def seat(bets, cards, plays=""):
    """A seat's YAML: seat("blackjack: 10", "8s 8d 3c", "hit, stand")."""
    return f"{{bets: {{{bets}}}, cards: {cards}, plays: [{plays}]}}"


def noted(table, dealer, *seats):
    """A noted round. `table` is a shipped table's name, or a table's keys without their braces."""
    table = f"{{{table}}}" if ":" in table else table
    return noted_from(f"table: {table}\ndealer: {dealer}\nseats: [{', '.join(seats)}]")


def played(table, dealer, *seats):
    """The same round, finished."""
    return replay(noted(table, dealer, *seats))


def nets(round, number=1):
    """A seat's net win by wager, in dollars."""
    return {wager: in_dollars(net) for wager, net in round.nets(number).items()}


def random_player(random):
    """A `decide` for Round.run that gives any legal answer, and likes to split."""

    def amount(least, most, chip):
        return random.choice([least, most, random.randrange(least, most + 1, chip)])

    def opening_bets(table):
        main = amount(*table.bet_range(table.game.opening_wagers[0]), table.smallest_chip)
        bets = dict.fromkeys(table.game.opening_wagers, main)
        for wager in table.opening_spots[len(bets) :]:
            more = bets | {wager: amount(*table.bet_range(wager), table.smallest_chip)}
            if random.random() < 0.7 and not any(bet_faults(table, more)):
                bets = more
        return bets

    def decide(step):
        if isinstance(step, PlaceBets):
            return opening_bets(step.table)
        if isinstance(step, Offer):
            return amount(step.least, step.most, step.chip) if step.least <= step.most and random.random() < 0.6 else 0
        action = random.choice(step.legal + [Action.SPLIT] * 3 * (Action.SPLIT in step.legal))
        return Play(action, amount(step.least_double, step.most_double, step.chip) if action is Action.DOUBLE else None)

    return decide


def random_rounds(table, count, seed=0):
    """Finished rounds from one shoe, at random seats, with the meters carried on."""
    random = Random(seed)
    shoe, decide, meters = Shoe(table, random), random_player(random), None
    for _ in range(count):
        round = begin_round(table, shoe, random.sample(range(1, 7), random.randint(1, 6)), meters)
        round.run(decide)
        meters = round.meters
        yield round


def story(noted_round):
    """The dealer's duties in a few words each, in the order that the round asks for them."""
    replaying, told = Replay(noted_round), []
    while (step := replaying.round.step) is not None:
        if isinstance(step, Settle):
            due = step.due[0]
            told.append(f"{due.outcome} {due.seat}{f'.{due.hand + 1}' if due.hand else ''} {due.wager}")
        elif not isinstance(step, Decision):
            whose = (getattr(step, name) for name in ("place", "seat", "wager") if hasattr(step, name))
            told.append(" ".join([type(step).__name__, *map(str, whose)]))
        replaying.advance()
    return told


def refusal(table, dealer, *seats):
    """The message with which a round is refused."""
    with pytest.raises(FileError) as caught:
        noted(table, dealer, *seats)
    return str(caught.value)
