"""Cash on the felt, through the keys and the mouse."""

from game.rules.job_parts import JobPart
from game.training.dealing.sitting import Level
from game.training.duties.cash import Bills
from game.ui.screens.deal.lesson import LessonScreen
from tests.support.dealer import by_keys, by_mouse, deal_until, moves_by_keys, right_move, stage
from tests.support.marking import round_of

BUY_IN = round_of(
    "triple-luck",
    "9c 9d",
    "blackjack: 10 | Ks 9d | stand",
    more="parts: [cash]\nevents: [seat 1 buys in with 50 7x20 10 at start]",
)


def test_the_guide_leads_through_a_buy_in_and_a_poor_mix_is_told(driver):
    screen = stage(driver, BUY_IN, level=Level.GUIDED, chips_only=True)
    deal_until(driver, "count")
    assert driver.sees("Press [ (Say), type 200, then press A (Call the amount).")
    [(bills, box)] = [each for each in screen.felt.scene.props if isinstance(each[0], Bills)]
    assert box.right < screen.felt.geometry.rack.x
    assert sum(bills.values) == 200_00
    moves_by_keys(driver, "count 200, say change one hundred")
    driver.settle()
    driver.click_each("100 chip", "100 chip")
    assert driver.sees("Press ] (More), pick $200 in chips, then press A (Cut chips).")
    driver.click_each("More", "Cut chips")
    driver.settle()
    assert driver.sees("These cannot make the $5 minimum bet. Better: 1 black, 2 green, 10 red.")
    for name in ("new chips", "new chips", "cash"):
        driver.click(f"Felt: {name}")
        driver.settle()
    assert (screen.dealing.marker.findings.errors, screen.felt.scene.props) == ([], [])


def test_the_lesson_is_dealt_by_the_keys_or_the_mouse_alone(driver):
    lesson = LessonScreen(driver.app, driver.app.library.table("high-card-flush"), JobPart.CASH)
    driver.app.push(lesson)
    for _, make in zip(lesson.course.parts, (by_mouse, by_keys, by_mouse, by_keys), strict=True):
        driver.settle()
        driver.click("Deal it")
        driver.settle()
        while not lesson.is_scene_done:
            make(driver, right_move(lesson))
            driver.settle()
        assert driver.sees("No errors.")
        driver.press("space")


def test_an_amount_may_be_typed_before_its_menu_opens_and_an_empty_one_is_no_move(driver):
    screen = stage(driver, BUY_IN)
    deal_until(driver, "count")
    driver.press("[", "a", "escape")
    assert driver.sees("Type the amount first.")
    driver.press(*"180", "[", "a")
    assert driver.sees("which is $20 too little")
    score = screen.sitting.score_so_far
    assert (score.errors, score.underpaid) == ({"money": 1}, 0)  # no chips have gone out yet
    driver.press("space")
    deal_until(driver, "no more bets")
    driver.press("escape")
    assert all(map(driver.sees, ("Buy-ins with no error\n0 of 1", 'Calling "change one hundred"\n1 of 1')))


def test_a_click_on_a_cash_bet_only_points_at_it(driver):
    more = "parts: [cash]\nevents: [seat 1 bets cash 20 at bets]"
    screen = stage(driver, round_of("triple-luck", "9c 9d", "blackjack: 10 | Ks 9d | stand", more=more))
    deal_until(driver, "refuse")
    driver.settle()
    [(_, bill)] = screen.felt.scene.props
    driver.click_at(bill.centre)
    assert screen.dealing.progress.moves == []
    driver.click_each("Say", "Key 2", "Key 0", "Call the amount")
    assert driver.sees("That cash is a bet, not a buy-in.")
    driver.click("Refuse")
    assert (driver.sees("You refused seat 1"), screen.dealing.marker.findings.errors) == (True, [])
