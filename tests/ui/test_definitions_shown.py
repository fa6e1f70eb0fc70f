"""Paytable lines are defined and pictured on the rules page and in corrections."""

import pytest

from game.rules.cards import parse_cards
from game.rules.definitions import cards_read, defined_lines
from game.rules.side_wagers import judge
from game.tables.library import Library
from game.training.dealing.verdicts import Verdict
from game.training.duties.duty import Kind
from game.training.duties.settle import PAY
from game.ui import routes
from game.ui.art.cards import card_face
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Attention, Frame
from game.ui.screens.table.proof import draw_verdict
from tests.support.dealer import by_keys, deal_until, stage
from tests.support.quiz import answer_rightly, answer_wrongly

TABLES = {entry.key: entry.table for entry in Library().tables if entry.shipped}
SUPER = "Super Blackjack: The A♠ with the J♠ or the J♣. Example:"


def pictured(frame, cards, height):
    return all(any(stroke[0] is card_face(card, height, False) for stroke in frame.strokes) for card in cards)


@pytest.mark.parametrize("key", ["triple-attack", "split-to-double", "triple-luck", "high-card-flush"])
def test_the_rules_page_defines_and_pictures_the_lines(driver, key):
    table = TABLES[key]
    routes.rules(driver.app, table)
    driver.tick()
    assert {"APPROVED", "READING", "HOUSE"} <= set(driver.look().texts)
    assert not driver.look().cut_short
    for wager in table.paytables:
        assert driver.sees(cards_read(table, wager))
        for line in defined_lines(table, wager).values():
            assert driver.sees(f"{line.name}\n{line.text}")
            assert pictured(driver.look(), line.cards + line.dealer, 42)


@pytest.mark.parametrize(("answer", "is_defined"), [(answer_wrongly, True), (answer_rightly, False)])
def test_a_correction_defines_the_line(driver, answer, is_defined):
    routes.practise(driver.app, TABLES["split-to-double"], ["pay/PT-FLT-BJB-01/Super Blackjack"])
    driver.settle()
    if not driver.screen.question.skill.endswith("Super Blackjack"):  # a line is practiced beside its neighbor
        answer_rightly(driver)
        driver.press("space")
    answer(driver)
    driver.settle()
    assert driver.sees(SUPER) == is_defined
    assert pictured(driver.look(), parse_cards("As Jc"), 36) == is_defined


def test_a_correction_in_deal_defines_the_line(driver):
    stage(
        driver,
        """
        table: {game: split-to-double}
        dealer: 9c 9d
        seats: [{seat: 3, bets: {blackjack: 10, blackjack-or-bust: 10}, cards: As Js}]
        """,
    )
    deal_until(driver, lambda duty: duty.settlement and duty.settlement.lines)
    by_keys(driver, PAY(3, "blackjack-or-bust", 0, 50_00))
    assert driver.sees(SUPER)


def corrected(driver, table, wager, cards, dealer, text_scale=1):
    frame = Frame((1280, 720), text_scale, Attention())
    settlement = judge(table, 3, wager, 5_00, cards, dealer, 1000_00)
    verdict = Verdict((), "You paid $1.", settlement=settlement, kind=Kind.MONEY)
    draw_verdict(frame, Box(14, 592, 400, 120), Box(428, 592, 838, 120), "", verdict, table, driver.app.settings)
    return frame


def test_a_loser_is_shown_the_lowest_line(driver):
    frame = corrected(driver, TABLES["triple-luck"], "lucky-ladies", parse_cards("Ks 9s"), parse_cards("5d"))
    assert "The lowest line is Any 20: Two cards worth ten each, or an ace and a 9. Example:" in frame.texts


@pytest.mark.parametrize("text_scale", [1, theme.LARGER_TEXT])
def test_every_definition_fits_its_correction(driver, text_scale):
    for table in TABLES.values():
        for wager in table.paytables:
            for line in defined_lines(table, wager).values():
                dealer = line.dealer * 2 if wager == "double-match-down" else line.dealer
                frame = corrected(driver, table, wager, line.cards, dealer, text_scale)
                assert f"{line.name}: {line.text} Example:" in set(frame.texts) - set(frame.cut_short)
