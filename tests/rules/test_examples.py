"""The examples in docstrings run. Beside its module's own names, each may use those in `given`."""

import doctest
from importlib import import_module
from pkgutil import walk_packages
from random import Random

import pytest

from game.rules.cards import parse_cards, written
from game.rules.money import dollars
from game.rules.side_wagers import judge
from tests.support.rounds import table_from

PACKAGES = ("game.rules", "game.training.dealing")


def examples():
    for package in PACKAGES:
        inside = (module.name for module in walk_packages(import_module(package).__path__, f"{package}."))
        for name in (package, *inside):
            yield from (each for each in doctest.DocTestFinder().find(import_module(name)) if each.examples)


@pytest.fixture
def given():
    helpers = {each.__name__: each for each in (Random, dollars, judge, parse_cards, written)}
    return {"table": table_from("triple-luck-every-wager"), **helpers}


@pytest.mark.parametrize("example", list(examples()), ids=lambda example: example.name)
def test_an_example_gives_what_it_shows(example, given):
    example.globs = given | example.globs
    report = []
    assert not doctest.DocTestRunner(verbose=False).run(example, out=report.append).failed, "".join(report)


def test_the_examples_are_found():
    assert {"game.rules.round.begin_round", "game.rules.paytables.Paytable.match"} <= {each.name for each in examples()}
