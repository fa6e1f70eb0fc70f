"""`strategy`. NumPy is imported only when it runs."""

import argparse

from game.cli.output import TABLE_HELP, Commands, add_command, print_json, print_rows
from game.tables.library import Library


def add_commands(commands: Commands) -> None:
    parser = add_command(commands, "strategy", _strategy, "give a table's strategy as a few rules, and what they cost")
    parser.add_argument("table", metavar="TABLE", help=TABLE_HELP)


def _strategy(options: argparse.Namespace) -> int:
    from game.odds.rule_wording import cost_text
    from game.odds.short_strategy import strategy_for

    table = Library().table(options.table)
    strategy = strategy_for(table)
    lists = {"full": strategy.full, "beginner": strategy.beginner}
    if options.json:
        data = {
            name: {"rules": [line.in_full for line in rules.lines], "cost": rules.cost, "house_edge": rules.house_edge}
            for name, rules in lists.items()
        }
        print_json({**data, "notes": strategy.notes})
        return 0
    print(table.name)
    for rules in lists.values():
        print(f"\n{rules.title}")
        print_rows(((str(line.number), line.in_full) for line in rules.lines), "><")
        print(cost_text(strategy, rules))
    print("", *strategy.notes, sep="\n")
    return 0
