"""A room's own chips, wherever chips are drawn, named or paid with."""

import re
from random import Random

import pytest

from game.rules.chips import COLOURS
from game.tables.library import Library
from game.training.drills.making import ask
from game.training.drills.positions import Stakes
from tests.support.dealer import deal_until, stage

CHIPS = "smallest_chip: 1, chips: {blue: 1, yellow: 5, gray: 20, pink: 25}, limits: {max: 100}"


@pytest.mark.parametrize("game", ["triple-attack", "split-to-double", "triple-luck", "high-card-flush"])
def test_no_answer_names_a_chip_that_the_room_lacks(game):
    table, random, said = Library().parse_table(f"{{game: {game}, {CHIPS}}}"), Random(game), ""
    main = "pay/ante/higher" if game == "high-card-flush" else f"pay/{table.game.round.main_wager}/blackjack"
    for skill in ("chips/count", "chips/cut", main):
        for stakes in Stakes:
            question = ask(table, skill, stakes, random)
            said += f" {question.solution} {question.mark(question.right_answer).says}"
            said += f" {question.duty.working}" if skill == main else ""
    assert set(re.findall(rf"\b({'|'.join(COLOURS)})s?\b", said)) == {"blue", "yellow", "gray", "pink"}


@pytest.mark.parametrize(("bet", "keys"), [(4, "33"), (25, "3125")])
def test_chips_only_takes_the_rooms_keys_and_lets_a_heap_be_typed(driver, bet, keys):
    """$40 is two of the third chip. $3,125 would be 125 of the highest."""
    cards = "Qh Qh" if bet == 25 else "Ks Js"
    own = "paytables: [{id: Ours, wager: lucky-ladies, lines: {Queen of Hearts Pair: 125, Any 20: 10}}]"
    table = f"{{game: triple-luck, {CHIPS}, floor_above: 9000, wagers: {{lucky-ladies: Ours}}, {own}}}"
    seats = f"[{{bets: {{blackjack: 5, lucky-ladies: {bet}}}, cards: {cards}, plays: [stand]}}]"
    screen = stage(driver, f"{{table: {table}, dealer: 9c 9d, seats: {seats}}}", chips_only=True)
    wager = deal_until(driver, "pay 1 lucky-ladies")
    driver.click("Felt: seat 1 lucky-ladies 0")
    driver.press(*keys, "return")
    assert wager in screen.dealing.progress.done
    assert not screen.dealing.marker.findings.errors
