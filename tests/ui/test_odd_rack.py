"""A table's smallest chip may be an amount, such as $3, that no chip in the rack is a multiple of."""

from dataclasses import replace

import pytest

from game.rules.table_faults import table_faults
from game.ui import routes
from tests.support.quiz import answer_rightly


@pytest.mark.parametrize("smallest_chip", [75, 3_00])
def test_an_amount_can_still_be_cut_from_the_rack(driver, smallest_chip):
    table = replace(driver.app.library.table("triple-luck"), smallest_chip=smallest_chip)
    assert not table_faults(table)
    routes.practise(driver.app, table, ["chips/cut"])
    driver.settle()
    assert any(control.name == "25 chip" for control in driver.app.frame.controls)
    answer_rightly(driver)
    assert driver.screen.verdict.right
