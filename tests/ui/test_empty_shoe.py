"""A shoe that runs out in the middle of a round, with and without discards to go on with."""

import pytest

from game.training.dealing.marker import Marker
from game.ui import routes
from tests.support.dealer import by_keys, deal_rounds, deal_until, sit_down
from tests.support.rounds import noted, seat


def run_down(shoe, cards_left, has_discards):
    shoe.discards = shoe.discards + shoe.cards[cards_left:] if has_discards else []
    del shoe.cards[cards_left:]


@pytest.mark.parametrize("has_discards", [True, False])
def test_a_dealer_shuffles_the_discards_or_clears_a_void_round(driver, has_discards):
    screen = sit_down(driver, "triple-luck", players=2)
    deal_until(driver, "no more bets")
    shoe = screen.sitting.shoe
    run_down(shoe, 3, has_discards)
    shoe._behind_cut_card = 0
    deal_rounds(driver, 1, by_keys)
    deal_until(driver, "card")
    round = screen.round
    assert str(deal_until(driver, lambda duty: "card" not in str(duty.move)).move) == (
        "shuffle" if has_discards else "clear"
    )
    assert driver.sees("clear the void round") == (not has_discards)
    deal_rounds(driver, 1, by_keys)
    driver.settle()
    assert round.void == driver.sees("void") == (not has_discards)
    assert screen.sitting.score.clean_rounds == 2
    if has_discards:
        assert not Marker.of(screen.round_to_save()).findings.errors


@pytest.mark.parametrize("has_discards", [True, False])
def test_a_player_draws_from_the_discards_or_has_the_bet_back(driver, has_discards):
    staged = noted("game: triple-luck", "9h Td", seat("blackjack: 10", "2s 3d", "stand"))
    routes.play(driver.app, staged.table, 1, [staged])
    driver.settle()
    driver.press("return")
    driver.settle()
    round = driver.screen.sitting.round
    run_down(round.shoe, 0, has_discards)
    for key in "hs":
        driver.press(key)
        driver.settle()
    assert not driver.screen.sitting.in_round
    assert round.void == driver.sees("The round is void") == (not has_discards)
    assert round.net(1) == (-10_00 if has_discards else 0)
