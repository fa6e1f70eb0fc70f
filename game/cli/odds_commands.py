"""`advise`, `odds`, `paytables` and `simulate`. NumPy is imported only when one of them runs."""

import argparse
import sys
import time
from collections.abc import Callable

from game.cli.output import TABLE_HELP, Commands, add_command, print_error, print_json, print_rows
from game.odds.wording import rests_on
from game.rules.errors import FeltworkError
from game.rules.games import GAMES
from game.rules.paytables import decks_text
from game.rules.table import decks_for
from game.tables import values
from game.tables.library import Library
from game.training.seeds import seed_or_new

NAMES = ("advise", "odds", "paytables", "simulate")
_DEFAULT_ROUNDS = 100_000
_STOPPED = 130


def add_commands(commands: Commands) -> None:
    advise = add_command(commands, "advise", _advise, "give the best play of each hand, and the value of every play")
    odds = add_command(commands, "odds", _odds, "give the house edge of a table and of each of its wagers")
    paytables = add_command(commands, "paytables", _paytables, "list a game's paytables with their odds")
    simulate = add_command(commands, "simulate", _simulate, "play many rounds with best play, and measure the edge")
    for parser in (advise, odds, simulate):
        parser.add_argument("table", metavar="TABLE", help=TABLE_HELP)
    seen_help = 'in quotes: the cards already gone from the shoe, not counting the hand, such as "Kh 5s 5s Ad"'
    for parser in (advise, odds):
        parser.add_argument("--seen", metavar="CARDS", action="append", default=[], help=seen_help)
    hand_help = 'in quotes: "8s 8d v Th"; for an attack "As" or "As v 6h"; in High Card Flush, seven cards'
    advise.add_argument("hands", metavar="HAND", nargs="+", help=hand_help)
    paytables.add_argument("game", metavar="GAME", help=", ".join(GAMES))
    paytables.add_argument("--decks", metavar="N", type=int, help="only those allowed with this many decks")
    simulate.add_argument(
        "--rounds", metavar="N", type=int, default=_DEFAULT_ROUNDS, help=f"how many (default {_DEFAULT_ROUNDS})"
    )
    simulate.add_argument("--seed", metavar="S", type=int, help="repeat the same run")


def _advise(options: argparse.Namespace) -> int:
    from game.odds.coach import Coach
    from game.odds.hand_text import read_hand
    from game.odds.rule_quotes import quote_rule
    from game.odds.seen import read_seen
    from game.odds.short_strategy import strategy_for

    table = Library().table(options.table)
    coach, seen, status = Coach(table), read_seen(table, " ".join(options.seen)), 0
    for hand in options.hands:
        try:
            view = read_hand(table, hand, seen)
            advice = coach.advise_on(view)
        except FeltworkError as error:
            print_error(error, options.json)
            status = 1
            continue
        nets = {choice.name: choice.value / advice.stake for choice in advice.choices}
        if options.json:
            best = advice.best.name
            print_json({"hand": hand, "best": best, "values": nets, "near_tie": advice.is_close, "why": advice.why})
            continue
        times = advice.best.amount / advice.stake
        size = f" {times:g} times the wager" if times > 1 else ""
        print(f"{hand}: {advice.best.name}{size}{' (a near tie)' if advice.is_close else ''}")
        print_rows(((name, f"{net:+.4f}") for name, net in nets.items()), "<>")
        print(f"  {advice.why}", flush=True)  # the first rule takes a second to derive
        print(f"  {quote_rule(strategy_for(table).full, view, advice)}\n")
    return status


def _odds(options: argparse.Namespace) -> int:
    from game.cli.odds_reports import print_table_odds, table_odds_data
    from game.odds.seen import read_seen
    from game.odds.table_odds import table_odds

    table = Library().table(options.table)
    seen = read_seen(table, " ".join(options.seen))
    odds = table_odds(table, seen=seen)
    if options.json:
        print_json(table_odds_data(odds))
    else:
        print_table_odds(table, odds, len(seen))
    return 0


def _paytables(options: argparse.Namespace) -> int:
    from game.cli.odds_reports import listed_paytable, print_paytable

    try:
        game = values.game(options.game)
    except ValueError as error:
        raise FeltworkError(str(error)) from None
    if options.decks is not None and options.decks not in game.decks:
        raise FeltworkError(f"{game.name} is dealt with {decks_text(game.decks)}, not {options.decks}")
    library = Library()
    for paytable in library.paytables_of(game.id):
        if options.decks is None or options.decks in paytable.decks:
            data = listed_paytable(paytable, game, options.decks)
            if options.json:
                print_json(data)
            else:
                print_paytable(f"{paytable.label}: {paytable.kind.title}, for {decks_for(paytable, [game])}", data)
    for problem in library.problems:
        print(f"Left out: {problem}", file=sys.stderr)
    return 0


def _simulate(options: argparse.Namespace) -> int:
    from game.odds.simulation import simulate
    from game.odds.table_odds import house_edge, percent

    if options.rounds < 1:
        raise FeltworkError(f"--rounds must be at least 1, not {options.rounds}")
    table = Library().table(options.table)
    seed = seed_or_new(options.seed)
    progress = _Progress(options.rounds)
    try:
        tally = simulate(table, options.rounds, seed, lambda so_far: progress.show(so_far.rounds))
    except KeyboardInterrupt:
        progress.end(f"Stopped after {progress.done:,} rounds.")
        return _STOPPED
    progress.end()
    edge, error, computed = tally.house_edge, tally.standard_error, house_edge(table)
    if options.json:
        found = {"rounds": tally.rounds, "house_edge": edge, "standard_error": error}
        print_json(found | {"computed_house_edge": computed, "seed": seed})
        return 0
    print(f"{table.name}: best play, a fresh shoe each round{rests_on(table)}")
    rows = [
        ("Rounds", f"{tally.rounds:,}"),
        ("Seed", str(seed)),
        ("House edge", percent(edge, 3)),
        ("Standard error", "none" if error is None else percent(error, 3)),
        ("Computed edge", percent(computed, 3)),
    ]
    print_rows(rows, "<>")
    return 0


class _Progress:
    """One line that is rewritten on a terminal, or a line every few seconds in a log. A short run shows nothing."""

    def __init__(self, rounds: int, clock: Callable[[], float] = time.monotonic) -> None:
        self.rounds, self.done = rounds, 0
        self._clock, self._next = clock, clock() + 1
        self._in_place = bool(sys.stderr and sys.stderr.isatty())
        self._width = 0

    def show(self, done: int) -> None:
        self.done = done
        if self._clock() < self._next:
            return
        self._next = self._clock() + (0.2 if self._in_place else 5)
        text = f"{done:,} of {self.rounds:,} rounds ({done / self.rounds:.0%})"
        self._width = len(text) if self._in_place else 0
        print(text, end="\r" if self._in_place else "\n", file=sys.stderr, flush=True)

    def end(self, message: str = "") -> None:
        if self._width:
            print("\r" + " " * self._width, end="\r", file=sys.stderr, flush=True)
        if message:
            print(message, file=sys.stderr)
