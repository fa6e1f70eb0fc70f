"""The count in Play, its page and its drills."""

import threading
from fractions import Fraction
from random import Random

import pytest

from game.odds.hi_lo import hi_lo, with_sign
from game.odds.table_odds import wager_odds
from game.rules.cards import parse_cards
from game.rules.table import DEALER
from game.tables.exam_files import Drill
from game.tables.library import Library
from game.training.catalogue import skills_of
from game.training.drills.making import ask, drill_of
from game.training.drills.positions import Stakes
from game.training.skills import COUNT_SKILLS
from game.ui import routes
from game.ui.screens.play.count_check import CountCheck
from tests.support.quiz import answer_rightly, answer_wrongly, give_count, go_on
from tests.ui.test_play import attempts, cautious, click, press, quick_worth, sit  # noqa: F401

pytestmark = pytest.mark.usefixtures("quick_worth", "quick_main_game")


@pytest.fixture
def quick_main_game(monkeypatch):
    """Each shoe takes a whole analysis, which is tested without the window. Here a card gone is worth 0.01%."""
    for module in ("table_odds", "count_study"):
        monkeypatch.setattr(f"game.odds.{module}.house_edge", lambda table, bet=None, seen=(): 0.05 - len(seen) / 1e4)
    yield
    from game.odds.count_study import _study

    _study.cache_clear()


def counting(driver, mode, table="triple-luck"):
    sitting = sit(driver, table)
    press(driver, "o")
    click(driver, f"The count: {mode}")
    assert driver.sees("The coach advises for a fresh shoe")
    press(driver, "return", "1", "0", "return")
    assert sitting.play
    return sitting


def finish(driver, sitting):
    while sitting.in_round:
        click(driver, cautious(driver).name)
    return [card for place in sitting.round.places.values() for card in place.cards]


def test_the_count_has_every_card_that_was_face_up_and_no_other(driver):
    driver.app.settings.neighbours = 5
    sitting, gone, shuffles = counting(driver, "Show it", "triple-luck-double-deck"), [], 0
    for _ in range(7):
        round = sitting.round
        if sitting.in_round:
            shown = [*gone, round.dealer.cards[0], *(card for seat in round.seats.values() for card in seat.cards)]
            assert sitting.seen == tuple(sorted(shown))
            assert driver.sees("before this deal") or sitting.coaching.question.side_wager
        gone += finish(driver, sitting)
        driver.look()  # the edges are asked for as the result is drawn
        driver.settle()
        if driver.sees("after the shuffle"):
            gone, shuffles = [], shuffles + 1
        assert sitting.seen == tuple(sorted(gone))
        assert driver.sees(f"Running count\n{with_sign(sum(map(hi_lo, gone)))}")
        edge = wager_odds(sitting.table, "lucky-ladies", seen=sitting.seen).house_edge
        assert driver.sees(f"Lucky Ladies\n{with_sign(-100 * edge, 2)}%")
        assert not driver.app.frame.cut_short
        press(driver, "space")
    assert (shuffles, sitting.rounds >= 7) == (1, True)


def test_an_edge_that_is_still_being_worked_out_is_not_shown_from_an_older_shoe(driver):
    sitting, held = counting(driver, "Show it"), threading.Event()
    assert sitting.in_round
    assert driver.sees("Lucky Ladies\n−24.71%")
    driver.app.odds_thread.run(lambda: held.wait(60))
    while sitting.in_round:
        driver.click(cautious(driver).name)
        driver.tick(0.1)
    assert driver.sees("Lucky Ladies\n…")
    assert not driver.sees("24.71%")
    held.set()
    driver.settle()
    assert driver.sees(f"Blackjack\n{with_sign(len(sitting.seen) / 100 - 5, 2)}%")


@pytest.mark.parametrize(
    ("mode", "dealer", "keys", "is_right"),
    [
        ("Show it", "Kd 7c", "s", True),
        ("Show it", "Kd 7c", "h", True),
        ("Show it", "Kd 7c", "d", False),
        ("Ask me", "Ad 7c", "y", True),
        ("Ask me", "Ad 7c", "n", True),
        ("Off", "Ad 7c", "y", False),
    ],
)
def test_a_play_is_right_for_a_fresh_shoe_or_for_the_cards_left(driver, mode, dealer, keys, is_right):
    sitting = sit(driver, "triple-luck")
    press(driver, "o")
    click(driver, f"The count: {mode}")
    press(driver, "return", "space", "return")
    finish(driver, sitting)
    shoe = sitting.round.shoe
    for card in [card for card in shoe.cards if card.rank in (4, 5)]:
        shoe.cards.remove(card)
        shoe.discards.append(card)
    shoe.stage({3: parse_cards("Ts 6h 2s"), DEALER: parse_cards(dealer)})
    before = len(attempts(driver))
    press(driver, "space", keys)
    assert attempts(driver)[before].right == is_right
    assert driver.sees("is right by the count") == (is_right and keys in "sy")


def test_a_hidden_count_is_asked_for_now_and_then(driver):
    sitting, gone = counting(driver, "Ask me"), []
    while not isinstance(driver.screen, CountCheck) and sitting.rounds < 7:
        gone += finish(driver, sitting)
        assert not driver.sees("Running count")
        press(driver, "space")
    assert 3 <= sitting.rounds <= 6
    count = sum(map(hi_lo, gone))
    give_count(driver, count - 20, mouse=True)
    assert driver.sees(f"20 too low. Go on from {with_sign(count)}")
    press(driver, "return", "f8")
    give_count(driver, count)
    assert driver.sees("Exactly right so far: 1 of 2")
    press(driver, "return", "return", "o")
    click(driver, "The count: Show it", "Done")
    assert sitting.in_round
    assert not driver.sees("Running count")
    finish(driver, sitting)
    assert driver.sees("Running count")


def test_the_page_gives_each_wagers_tags_and_high_card_flush_has_none(driver, monkeypatch):
    monkeypatch.setattr("game.odds.count_study.SHOES", 50)
    sit(driver, "triple-attack")
    press(driver, "f7")
    assert driver.sees("take off 4 for each deck")
    assert driver.sees("From a fresh shoe your edge is −6.01%")
    assert not driver.app.frame.cut_short
    press(driver, "d")
    assert driver.screen.question.skill in COUNT_SKILLS
    driver.app.settings.count = "shown"
    sit(driver, "high-card-flush")
    assert not driver.sees("Running count")
    press(driver, "f7")
    assert driver.sees("shuffled for every round")


@pytest.mark.parametrize("skill", COUNT_SKILLS)
def test_each_drill_is_answered_by_keys_and_by_mouse(driver, skill):
    driver.app.settings.larger_text = True
    routes.practise(driver.app, driver.app.library.table("triple-attack"), [skill])
    for give, mouse in ((answer_rightly, False), (answer_rightly, True), (answer_wrongly, False)):
        give(driver, mouse)
        assert not driver.app.frame.cut_short
        go_on(driver)
    assert [(each.skill, each.right) for each in attempts(driver)] == [(skill, True), (skill, True), (skill, False)]


@pytest.mark.parametrize("name", ["triple-luck", "triple-luck-double-deck", "triple-attack"])
def test_the_drills_accept_just_what_their_words_allow(name):
    table, random = Library().table(name), Random(1)
    deck, off = len(table.game.deck), sum(map(hi_lo, table.game.deck))
    for _ in range(20):
        running, decks, true = (ask(table, skill, Stakes.ROUND, random) for skill in COUNT_SKILLS)
        assert running.right_answer == running.start + sum(hi_lo(card) for deal in running.deals for card in deal)
        assert not running.mark(running.right_answer + 1).right
        near = Fraction(1, 4 if "quarter" in decks.note else 2)
        for answer in (quarters / 4 for quarters in range(33)):
            assert decks.mark(answer).right == (
                abs(table.decks - Fraction(decks.discards, deck) - Fraction(answer)) <= near
            )
        shown = {label: Fraction(figure.replace("−", "-")) for label, figure in true.figures}
        exact = (shown["Running count"] - off * shown.get("Decks gone", 0)) / shown["Decks left"]
        assert all(true.mark(answer).right == (2 * abs(answer - exact) <= 1) for answer in range(-15, 16))
        assert all(each.mark(each.right_answer).right for each in (running, decks, true))


def test_counting_is_no_part_of_a_dealers_skills_or_of_any_exam():
    assert not {skill.id for skill in skills_of(Library().table("triple-luck"))} & set(COUNT_SKILLS)
    assert not any(isinstance(drill_of(skill), Drill) for skill in COUNT_SKILLS)
