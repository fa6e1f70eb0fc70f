"""What a drill shows before an answer, and what it asks for after a wrong one."""

from dataclasses import replace
from random import Random

import pytest

from game.rules.cards import Suit
from game.rules.settlements import Spot
from game.training.catalogue import skills_of
from game.training.drills.making import ask
from game.training.drills.positions import Stakes
from game.training.duties.methods import method_of
from game.training.duties.settle import PAY, right_move
from game.ui.screens.quiz.score import ScoreScreen
from tests.support.dealer import deal_until, moves_by_keys, stage
from tests.support.quiz import answer, answer_rightly, answer_wrongly, go_on
from tests.ui.test_quiz import menu, practise, saved


def pose(driver, key, skill, wanted=lambda question: True, stakes=Stakes.ODD):
    practise(driver, skill, key=key)
    random = Random(1)
    while not wanted(question := ask(driver.app.library.table(key), skill, stakes, random)):
        pass
    driver.screen.pose(question)
    driver.app.look_again()
    driver.settle()
    return question


def cards_shown(driver):
    driver.look()
    return [piece.card for piece in driver.screen.felt.scene.cards_at(3)]


def test_a_miss_is_answered_again_off_the_record_until_it_is_right(driver):
    question = pose(driver, "triple-luck", "pay/blackjack/blackjack")
    for _ in range(2):
        answer_wrongly(driver)
        assert driver.sees("3 to 2 is the bet and half of it")
        assert "Next" not in driver.names
        driver.click("Correct it")
        assert driver.sees(f"Now enter the right answer. {question.solution}.")
    driver.tick(30)
    answer_rightly(driver)
    driver.click("Next")
    answer_rightly(driver)
    assert [(each.right, each.seconds) for each in saved(driver)] == [(False, 0), (True, 0)]


@pytest.mark.parametrize("keys", [["escape"], ["space", "escape"]])
def test_escape_leaves_a_correction(driver, keys):
    practise(driver, "chips/odds")
    answer_wrongly(driver)
    for key in keys:
        driver.press(key)
    assert isinstance(driver.screen, ScoreScreen)


def test_the_last_question_of_a_quiz_is_put_right_before_the_score(driver):
    menu(driver)
    driver.press("return")
    driver.screen.sitting.length = 1
    answer_wrongly(driver)
    driver.press("space")
    answer_rightly(driver)
    driver.click("My score")
    assert driver.sees("0 of 1")


def test_a_seat_moves_through_its_stages_and_each_error_is_put_right(driver):
    def is_split(question):
        return len(question.parts[-1].round().seats[3].hands) > 1 and question.settlements[0].wager == "21+3-xtreme"

    question = pose(driver, "split-to-double", "seat/all", is_split)
    assert len(cards_shown(driver)) == 2
    wrong = [PAY(each.seat, each.wager, each.hand, each.pay + 5_00) for each in question.settlements]
    answer(driver, tuple(wrong[:-1]))
    assert len(cards_shown(driver)) > 3
    assert not any(getattr(piece, "is_payout", False) for piece in driver.screen.felt.scene.pieces)
    driver.press(*["ctrl+z"] * (len(wrong) - 1))
    assert len(cards_shown(driver)) == 2
    answer(driver, tuple(wrong))
    for number, part in enumerate(question.parts, 1):
        assert driver.sees(f"Error {number} of {len(wrong)}")
        assert driver.sees(part.duty.reason)
        driver.press("space")
        answer_rightly(driver)
    driver.press("escape")
    assert all(driver.sees(part.duty.reason) for part in question.parts)
    assert not driver.app.frame.cut_short
    assert len(saved(driver)) == 1


@pytest.mark.parametrize("mouse", [False, True])
def test_a_jackpot_is_paid_only_with_the_floor(driver, mouse):
    question = pose(driver, "high-card-flush", "jackpot/share")
    assert driver.sees("over $1,000 or a percentage of a jackpot")
    answer(driver, right_move(question.settlement))
    assert driver.sees("without calling the floor")
    driver.press("space")
    answer_rightly(driver, mouse)
    assert driver.screen.verdict.right
    assert [each.slip for each in saved(driver)] == ["no-floor"]


@pytest.mark.parametrize("skill", ["recall/PT-FLT-LL-03", "jackpot/multiplied"])
def test_the_rules_stay_shut_while_the_figures_are_covered(driver, skill):
    skills = skills_of(driver.app.library.table("triple-luck"))
    pose(driver, "triple-luck", next(each.id for each in skills if each.id.startswith(skill)))
    screen = driver.screen
    driver.press("f1")
    driver.click("Rules")
    assert driver.screen is screen
    assert driver.sees("from memory")
    answer_rightly(driver)
    driver.press("f1")
    assert driver.screen is not screen


def test_an_ante_is_asked_with_its_raise_beside_it_and_its_cards_as_they_came(driver):
    question = pose(driver, "high-card-flush", "pay/ante/higher")
    cards = question.round().seats[3].cards
    assert Spot(3, "raise") in driver.screen.felt.scene.wagers
    assert driver.sees("The player has raised.")
    assert cards_shown(driver) == cards
    driver.click("Felt: card 3 6")
    assert cards_shown(driver)[0] == max(card for card in cards if card.suit is cards[6].suit)
    other = next(card.suit for card in cards if card.suit is not cards[6].suit)
    driver.press(f"f{5 + list(Suit).index(other)}")
    assert cards_shown(driver)[0].suit is other
    answer_rightly(driver)
    assert cards_shown(driver)[: len(question.settlement.cards)] == list(question.settlement.cards)


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("triple-luck-double-deck", "double on 9-11"),
        ("split-to-double", "when any one hand busts"),
        ("triple-attack", "split aces may"),
        ("high-card-flush-dice", "The dice count counterclockwise"),
    ],
)
def test_catch_the_error_shows_the_house_rules_and_asks_a_missed_move_again(driver, key, words):
    question = pose(driver, key, "catch/error", lambda question: question.right_answer)
    assert driver.sees(words)
    assert not driver.app.frame.cut_short
    answer(driver, None)
    driver.press("space")
    assert driver.sees(question.acts[-1].words)
    driver.press("f")
    go_on(driver)
    assert [each.right for each in saved(driver)] == [False]


LONGEST = [
    ("triple-luck-double-deck", "pay/blackjack/blackjack"),
    ("triple-luck", "pay/PT-FLT-LL-03/Queen of Hearts Pair with Dealer Blackjack"),
    ("triple-attack", "pay/PT-FLT-TA-DM-01/Suited Match"),
    ("triple-luck", "jackpot/share"),
    ("high-card-flush", "pay/PT-FLT-HCF-SF-01/7-Card Straight Flush"),
]


@pytest.mark.parametrize(("key", "skill"), LONGEST)
def test_the_longest_corrections_fit_the_panel_in_letters_that_can_be_read(driver, key, skill):
    random, table = Random(1), driver.app.library.table(key)
    questions = [ask(table, skill, Stakes.MIXED, random) for _ in range(8)]
    question = max(
        questions, key=lambda each: len(method_of(each.settlement, each.duty.table.rack) + each.duty.working)
    )
    practise(driver, skill, key=key)
    driver.screen.pose(question)
    driver.app.look_again()
    answer(driver, replace(right_move(question.settlement), amount=question.settlement.pay + question.settlement.stake))
    verdict, frame = driver.screen.verdict, driver.app.frame
    parts = (f"× {verdict.headline}", "semibold"), (verdict.reason, "regular"), (verdict.working, "bold")
    box = frame.message_box
    assert "\n" in verdict.working
    assert sum(frame.paragraph_height(text, box.w - 21, 12, face) for text, face in parts) <= box.h - 8
    assert not frame.cut_short


def test_deal_teaches_the_method_too(driver):
    stage(driver, "{table: triple-luck, dealer: 9c 9d, seats: [{bets: {blackjack: 20}, cards: Ks Ad}]}")
    deal_until(driver, "pay")
    moves_by_keys(driver, "pay 1 blackjack 25")
    assert driver.sees("3 to 2 is the bet and half of it: $20 + $10. Four reds get six.")
    assert not driver.app.frame.cut_short
