import subprocess
import sys
import threading
from random import Random

import pygame
import pytest

from game.rules.games import GAMES
from game.rules.money import dollars
from game.rules.round_records import replay
from game.tables.round_files import read_rounds
from game.ui import routes
from game.ui.felt.pieces import CardPiece
from game.ui.screens.play.charts import ChartScreen
from game.ui.screens.play.screen import PlayScreen
from game.ui.screens.play.summary import Summary
from tests.support.driver import Driver
from tests.support.pdf import text_of
from tests.support.records import answers_in, sittings_of
from tests.support.rounds import noted, noted_from, seat

pytestmark = pytest.mark.usefixtures("quick_worth")


@pytest.fixture
def quick_worth(monkeypatch):
    """The edge of each size of bet takes a whole analysis, and is tested without the window."""
    monkeypatch.setattr("game.odds.table_odds.opening_values", lambda table, bets, meters: dict.fromkeys(bets, -1.0))


def sit(driver, table, *rounds, seed=1):
    routes.play(driver.app, driver.app.library.table(table), seed, rounds)
    driver.settle()
    return driver.screen.sitting


def stage(driver, table, dealer, *seats):
    sitting = sit(driver, table, noted(table, dealer, *seats))
    press(driver, "return")
    return sitting


def press(driver, *keys):
    for key in keys:
        driver.press(key)
        driver.settle()


def click(driver, *names):
    for name in names:
        driver.click(name)
        driver.settle()


def saved_bankroll(driver):
    return driver.app.records.bankrolls.get(driver.app.trainee.id)


def saved_rounds(driver):
    sittings = driver.app.records.sittings
    return [noted_from(sittings.round_text(each)) for each in sittings.rounds(driver.app.trainee.id)]


def attempts(driver):
    records = driver.app.records
    return [each for sitting in sittings_of(records, driver.app.trainee.id) for each in answers_in(records, sitting.id)]


def cautious(driver):
    return next(driver.control(name) for name in ("Stand", "Pass", "Raise") if name in driver.names)


def face_up(driver):
    pieces = driver.screen.felt.scene.pieces
    return {piece.card for piece in pieces if isinstance(piece, CardPiece) and piece.card}


@pytest.mark.parametrize("game", GAMES)
def test_each_game_is_played_with_the_keyboard_alone(driver, game):
    sitting = sit(driver, game)
    press(driver, "1", "5", "down", "2", "return")
    bets = sitting.play.bets[3]
    assert sorted(set(bets.values())) == [2_00, 15_00]
    for _ in range(3):
        while sitting.in_round:
            press(driver, cautious(driver).keys[0])
        assert sitting.play.bets[3] == bets
        press(driver, "space" if sitting.rounds < 3 else "escape")
    assert isinstance(driver.screen, Summary)
    press(driver, "escape")
    assert len(driver.app.screens) == 1
    assert saved_bankroll(driver) == 1000_00 + sum(replay(each).net(3) for each in saved_rounds(driver))
    assert len(attempts(driver)) == sitting.tally.decisions > 0


@pytest.mark.parametrize("game", GAMES)
def test_each_game_is_played_with_the_mouse_alone(driver, game):
    sitting = sit(driver, game)
    click(driver, "Options", "Your seats: 3", "Neighbors: 2", "Done", "25 chip")
    main = sitting.table.game.opening_wagers[0]
    spots = [f"Seat {number}: {sitting.table.title(main)}" for number in (2, 3, 4)]
    click(driver, *spots, spots[0], "5 chip")
    driver.click(spots[1], pygame.BUTTON_RIGHT)
    click(driver, spots[2], "Undo", "Deal")
    assert [bets[main] for bets in sitting.play.bets.values()] == [50_00, 20_00, 25_00]
    assert list(sitting.round.seats) == [1, 2, 3, 4, 5]
    while sitting.in_round:
        click(driver, cautious(driver).name)
    assert saved_bankroll(driver) - 1000_00 == sum(map(replay(saved_rounds(driver)[0]).net, (2, 3, 4)))
    assert face_up(driver) >= {card for number in (2, 3, 4) for card in sitting.round.seats[number].cards}
    click(driver, "Results")
    assert driver.sees("Seat 4 · ")
    click(driver, "Close", "New bets")
    assert not face_up(driver)
    click(driver, "Repeat")
    assert sitting.bets.placed == sitting.last_bets
    click(driver, "Clear")
    assert driver.control("Deal").refusal


def test_a_chip_can_be_dragged_to_a_spot(driver):
    sitting = sit(driver, "triple-luck")
    seat = sitting.bets.seats[0]
    driver.drag("25 chip", f"Seat {seat}: Blackjack")
    assert sitting.bets.placed == {seat: {"blackjack": 25_00}}


def test_the_arrows_reach_every_spot(driver):
    driver.app.settings.seats_held = 3
    sitting, random = sit(driver, "triple-luck-every-wager"), Random(1)
    while not all(map(sitting.bets.on, sitting.bets.spots)) and driver.now < 1060:
        driver.press(random.choice(["left", "right", "up", "down"]), "1")
        driver.now += 0.05
    assert sitting.bets.total == len(sitting.bets.spots) * 1_00


def test_a_bad_bet_disables_deal_with_the_reason_and_one_undo_takes_the_typing_back(driver):
    sitting = sit(driver, "split-to-double")
    press(driver, "space")
    driver.type("450")
    assert driver.control("Deal").refusal == "Blackjack of $450 is over the $400 maximum."
    press(driver, "u")
    assert sitting.bets.total == 10_00
    driver.type("1,5")
    assert "ambiguous" in driver.control("Deal").refusal


def test_any_legal_double_can_be_typed_or_built_and_an_illegal_one_says_why(driver):
    hands = [seat("blackjack: 10, blackjack-or-bust: 10", f"6{suit} 5{suit} 9{suit}", "double") for suit in "sdc"]
    sitting = stage(driver, "split-to-double", "7h Td", *hands)
    assert "no hitting" in driver.control("Hit").refusal
    driver.type("41")
    assert "over the limit of $40" in driver.control("Put it out").refusal
    press(driver, "escape", *"12.25", "return", "m")
    click(driver, "Other amount", "25 chip", "1 chip", "Put it out")
    assert [each.hands[0].double for each in sitting.round.seats.values()] == [12_25, 40_00, 26_00]
    assert driver.sees("$10 + $12.25 double = $22.25")
    assert driver.sees("Practice hand · no money is at stake")
    assert saved_bankroll(driver) is None


def test_attacks_and_insurance_take_the_usual_amount_or_any_other(driver):
    sitting = stage(driver, "triple-attack", "Ah Kd", seat("first-attack: 20", "Ks 9d"))
    press(driver, "y", "7", "return", "y")
    bets = {"first-attack": 20_00, "second-attack": 20_00, "third-attack": 7_00, "insurance": 23_50}
    assert sitting.round.seats[1].bets == bets
    assert [each.skill for each in attempts(driver)] == ["strategy/attack"] * 2 + ["strategy/insurance"]


def test_values_show_only_on_asking_and_a_bust_stays_on_the_felt(driver):
    sitting = stage(driver, "triple-luck", "6h Td", seat("blackjack: 10", "Ks Qd 5c", "hit"))
    value = f"+${sitting.coaching.question.advice.best.value / 100:.2f}"
    assert not driver.sees(value)
    press(driver, "i")
    assert driver.sees(f"✓ {value}")
    press(driver, "h")
    assert driver.sees("Hit gave up $")
    assert face_up(driver) >= set(sitting.round.seats[1].cards)


def test_a_quick_player_cannot_outrun_or_click_through_a_warning(driver):
    driver.app.settings.coach = "warn"
    sitting = sit(
        driver,
        "split-to-double",
        noted("split-to-double", "6h Td 2c", seat("blackjack: 10, blackjack-or-bust: 10", "6s 5d 9c", "double")),
    )
    slow = threading.Event()
    driver.app.coach_thread.run(slow.wait)
    driver.press("return", "s", "s", "return")
    assert driver.sees("The coach is checking")
    plays = [driver.control(name).box.centre for name in ("Stand", "Surrender", "Double 1×", "Double 4×")]
    slow.set()
    driver.settle()
    press(driver, "s", "return", "space")
    for point in plays:
        driver.click_at(point)
    assert driver.sees("Stand would give up $")
    assert not sitting.round.seats[1].plays
    press(driver, "escape", "d", "k")
    assert sitting.round.seats[1].hands[0].double == 10_00
    assert [each.right for each in attempts(driver)] == [False]


def test_high_card_flush_shows_only_the_players_own_cards_before_the_showdown(driver):
    driver.app.settings.neighbours = 4
    sitting = sit(driver, "high-card-flush-dice")
    press(driver, "5", "return")
    assert face_up(driver) == set(sitting.round.seats[3].cards)
    press(driver, "f3")
    assert not (driver.app.home / "rounds").exists()


def assert_told_of(driver, round, opening):
    more = sum(each.stake for each in round.settlements) - opening
    assert driver.sees(f"The coach put out {dollars(more) + ' more of your' if more else 'no more'} chips.")
    assert driver.sees("Second Attack on ")
    assert driver.sees(f"your bankroll at {dollars(1000_00 + round.net(3))}.")


def test_leaving_in_the_middle_asks_and_then_the_result_counts(driver):
    sitting = sit(driver, "triple-attack")
    press(driver, "5", "return", "escape", "escape")
    assert sitting.in_round
    press(driver, "escape", "l")
    for _ in range(10):  # the coach may need a turn for each decision
        driver.settle()
    round = replay(saved_rounds(driver)[0])
    assert saved_bankroll(driver) == 1000_00 + round.net(3)
    assert_told_of(driver, round, opening=5_00)
    press(driver, "return")
    assert isinstance(driver.screen, Summary)


def test_closing_the_window_in_the_middle_saves_the_round_its_meter_and_the_side_of_the_table(tmp_path):
    driver = Driver(tmp_path)
    sitting = sit(driver, "triple-attack")
    click(driver, "Seat 3: First Attack", "Seat 3: Queens Jackpot", "Flip view", "Deal")
    assert sitting.in_round
    driver.close()
    driver = Driver(tmp_path)
    routes.play(driver.app, driver.app.library.table("triple-attack"), 1, ())
    driver.settle()
    assert_told_of(driver, replay(saved_rounds(driver)[0]), opening=6_00)
    press(driver, "return", "escape")
    again = sit(driver, "triple-attack")
    assert again.bankroll == 1000_00 + replay(saved_rounds(driver)[0]).net(3)
    assert again.round.meters == sitting.round.meters != list(sitting.round.opening_meters)
    assert not driver.screen.felt.from_players_side
    driver.close()


def test_a_broke_player_is_offered_a_fresh_bankroll(driver):
    driver.app.records.bankrolls.top_up(driver.app.trainee.id, 9_75)
    sit(driver, "split-to-double")
    assert driver.sees("Out of chips")
    press(driver, "return")
    assert saved_bankroll(driver) == 1000_00
    assert driver.sees("Place your bets")


def test_a_mistake_is_replayed_from_the_summary_and_the_round_is_saved(driver):
    bets = "blackjack: 10, blackjack-or-bust: 10"
    sitting = stage(
        driver,
        "split-to-double",
        "6h Td 2c",
        seat(bets, "Ks Qd", "stand"),
        seat(bets, "6s Ad 5d 8c", "split, stand, stand"),
    )
    press(driver, "s", "p", "s", "s", "f3")
    (path,) = (driver.app.home / "rounds").iterdir()
    assert next(iter(read_rounds(path, driver.app.library))).seats == sitting.last_round.seats
    press(driver, "f6")
    number = next(n for n, each in enumerate(sitting.tally.mistakes, 1) if each.situation == "Hard 11 against 6♥")
    click(driver, f"Try mistake {number} again")
    assert {str(card) for card in face_up(driver)} == {"6h", "Ks", "Qd", "6s", "Ad", "5d"}
    press(driver, "s")
    assert driver.sees("Stand gave up")
    press(driver, "m", "space")
    assert driver.sees("Corrected")


@pytest.mark.parametrize("game", GAMES)
def test_every_chart_and_the_odds_fit_with_larger_text(driver, game):
    driver.app.settings.larger_text = True
    sit(driver, game)
    press(driver, "c")
    first = driver.screen.chart
    while True:
        assert all(map(driver.sees, (*driver.screen.chart.rows, *driver.screen.chart.legend.values())))
        assert not driver.app.frame.cut_short
        press(driver, "down")
        if driver.screen.chart is first:
            break
    press(driver, "escape", "f5")
    assert driver.sees("This table favors the player") == (game == "triple-attack")
    assert driver.sees("given that split aces may hit") == (game == "triple-attack")
    assert driver.sees("1 in ")
    assert not driver.app.frame.cut_short


def test_the_chart_opens_at_the_present_hand(driver):
    stage(driver, "split-to-double", "6h Td 2c", seat("blackjack: 5, blackjack-or-bust: 5", "6s 5d", "stand"))
    press(driver, "c")
    assert isinstance(driver.screen, ChartScreen)
    assert driver.sees("Your hand, 6-5 against 6: Double for the most")
    assert driver.sees("Use it for your first two cards")


def test_the_flush_chart_opens_at_the_present_hand(driver):
    """The survey behind it is made once for the whole run."""
    stage(driver, "high-card-flush", "2c 4c 6d 8d Th Qh 3s", seat("ante: 5", "As Ks 9s 4s 2s 3h 7c"))
    press(driver, "c")
    assert driver.sees("Your hand, 5 cards: Raise 2 × the Ante")
    press(driver, "escape", "f5")
    assert driver.sees("The house's edge is 2.66%")


def test_the_chart_is_printed_for_the_bet_on_show(driver):
    stage(driver, "high-card-flush", "2c 4c 6d 8d Th Qh 3s", seat("ante: 300", "As Ks 9s 4s 2s 3h 7c"))
    press(driver, "c", "p")
    (pdf,) = (driver.app.home / "printed").iterdir()
    assert all(words in text_of(pdf) for words in ("For a bet of $300", "Raise the table maximum"))


def test_bust_bonus_is_offered_only_on_opting_in_and_is_never_scored(driver):
    hand = noted("triple-luck", "6h Td 2c", seat("blackjack: 10", "Ks Qd 5c", "hit"))
    sitting = sit(driver, "triple-luck", hand, hand, hand)
    assert "turn it on in Options" in driver.control("Seat 1: Bust Bonus").refusal
    press(driver, "return", "h", "space")
    click(driver, "Options", "Bust Bonus: Ask each round", "Done")
    press(driver, "return", "n", "h", "space", "return", "y")
    assert driver.sees("A side wager is not scored")
    press(driver, "h")
    assert (sitting.rounds, sitting.tally.practice_right, sitting.tally.practice_decisions) == (3, 0, 3)
    assert [each.skill for each in attempts(driver)] == ["strategy/pair"] * 3


@pytest.mark.parametrize(
    ("game", "most_in_full", "edges"),
    [("split-to-double", "100", "from 1.42% to 16.25%"), ("high-card-flush", "133.25", "from 2.66% to 5.07%")],
)
def test_a_bet_near_the_maximum_gets_a_word_on_its_edge(driver, game, most_in_full, edges):
    sit(driver, game)
    driver.type(most_in_full)
    assert not driver.sees("house edge")
    press(driver, "x", *"400")
    assert driver.sees("A bet of $400 raises the house edge")
    driver.settle()
    assert driver.sees(f"A bet of $400 raises the house edge {edges}")
    assert driver.sees(f"Bet ${most_in_full} or less")
    press(driver, "return", "return")
    assert driver.sees("This bet has worse odds")
    total = driver.app.screens[-2].sitting.bets.total
    assert driver.sees(f"come to {dollars(total)}, which leaves you {dollars(1000_00 - total)}")
    press(driver, "escape", "return")
    assert driver.screen.sitting.play


def test_following_a_rule_is_no_red_mistake_and_the_last_word_is_on_the_last_play(driver):
    stage(driver, "triple-attack", "2c 8d Ks", seat("first-attack: 10", "9h Jd", "stand"))
    press(driver, "n", "y")
    assert driver.sees("! Third Attack on 9♥ against 2♣: Attack $10 is by the rule, but gave up $0.84")
    press(driver, "s")
    assert driver.sees("✓ Hard 19 against 2♣: Stand is best")
    assert driver.sees("1 earlier play")
    assert [each.right for each in attempts(driver)] == [True, False, True]


def test_an_awaited_play_says_what_is_at_stake(driver):
    stage(driver, "split-to-double", "6h Td 2c", seat("blackjack: 15, blackjack-or-bust: 15", "6s 5d", "stand"))
    assert driver.sees("Hard 11 against 6♥")
    assert driver.sees("This hand carries $15")


def test_opening_play_does_not_import_numpy():
    code = "import sys, game.ui.screens.play.screen, game.ui.screens.play.odds_page; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=False).returncode == 0


_MONKEY_KEYS = [*"hsdprfynmlaibkuxw+-[]125.", "return", "space", "backspace", "escape", "tab", "left", "down"]


@pytest.mark.parametrize(
    ("table", "coach"),
    [
        ("triple-attack-four-spots", "review"),
        ("split-to-double-two-sensors", "warn"),
        ("triple-luck-every-wager", "off"),
        ("high-card-flush-dice", "warn"),
    ],
)
def test_a_monkey_never_overdraws_the_bankroll_or_wedges_a_round(driver, table, coach):
    app, random = driver.app, Random(table)
    app.settings.coach, app.settings.seats_held, app.settings.neighbours = coach, 2, 1
    app.records.bankrolls.top_up(app.trainee.id, 120_00)
    sitting = sit(driver, table)
    for _ in range(250):
        rounds, bankroll = sitting.rounds, sitting.bankroll
        controls = [each for each in app.frame.controls if each.box.y > 40 and each.box.w]
        if not isinstance(driver.screen, PlayScreen):
            driver.press(random.choice("lp") if isinstance(driver.screen, Summary) else "escape")
        elif not sitting.play and not sitting.is_broke and random.random() < 0.3:
            driver.click(f"Seat 3: {sitting.table.title(sitting.table.game.opening_wagers[0])}")
            driver.press("x", "5", "return")
        elif sitting.play and random.random() < 0.4:
            driver.press(random.choice([each.keys[0] for each in controls if each.keys]))
        elif controls and random.random() < 0.3:
            driver.click_at(random.choice(controls).box.centre, random.choice((1, 1, 3)))
        else:
            driver.press(random.choice(_MONKEY_KEYS))
        driver.settle()
        if len(app.screens) == 1:
            sitting = sit(driver, table)
            continue
        assert (sitting.play.cash if sitting.play else sitting.bankroll) >= 0
        assert not sitting.in_round or sitting.coaching.question
        if sitting.rounds > rounds:
            net = sum(map(replay(sitting.last_round).net, sitting.play.bets))
            assert sitting.bankroll - bankroll == net
            assert saved_bankroll(driver) == sitting.bankroll
    assert len(saved_rounds(driver)) >= 5
