"""A short run of what tools/random_input.py does at length."""

import pytest

from tests.support.monkey import Monkey


@pytest.mark.parametrize("seed", [1, 2])
def test_random_clicks_keys_and_resizes_cause_no_crash_and_no_dead_end(driver, seed):
    monkey = Monkey(driver, seed)
    monkey.run(900, stay=60)
    assert len(monkey.screens) >= 12
