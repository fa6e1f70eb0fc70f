"""`desktop`: the command that adds Feltwork to the desktop's menu."""

import argparse

from game.cli.output import Commands, add_command


def add_commands(commands: Commands) -> None:
    parser = add_command(commands, "desktop", _desktop, "add Feltwork to the desktop's menu", has_json=False)
    parser.add_argument("--remove", action="store_true", help="take it off the menu again")


def _desktop(options: argparse.Namespace) -> int:
    from game.cli import menu_entries

    print(menu_entries.remove() if options.remove else menu_entries.add(menu_entries.start_command()))
    return 0
