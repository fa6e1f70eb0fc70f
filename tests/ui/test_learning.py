from dataclasses import replace
from random import Random

import pytest

from game.odds.short_strategy import strategy_for
from game.odds.views import view_of
from game.rules.games import GAMES
from game.rules.totals import count
from game.training.attempts import Facts
from game.training.catalogue import skills_of
from game.training.drills.making import ask
from game.training.drills.positions import Stakes
from game.training.mastery import UNTRIED
from game.training.path import StageName, next_stage
from game.training.player_path import list_being_learned, player_path, skills_in_list
from game.training.rule_skills import rule_skill
from game.ui import routes
from game.ui.screens.people.learning import LearningScreen
from game.ui.screens.play.screen import PlayScreen
from tests.support import history
from tests.support.rounds import noted, seat


def press(driver, *keys):
    for key in keys:
        driver.press(key)
        driver.settle()


@pytest.mark.parametrize("game", GAMES)
def test_whoever_follows_a_rule_is_marked_right_in_its_drill(driver, game):
    table, random = driver.app.library.table(game), Random(1)
    strategy = strategy_for(table)
    for rules in (strategy.full, strategy.beginner):
        for line in rules.lines:
            question = ask(table, rule_skill(line.rule), Stakes.ROUND, random)
            round = question.round()
            move = rules.ruling(view_of(round, round.step)).move
            assert question.options[question.best].label.lower().startswith(move.choice)
            assert question.mark(question.best).right
            assert not question.options[question.best].remark, "the rule's play must also be the best, or a near tie"
            assert len({option.key for option in question.options}) == 2
            assert any(option.label.lower().startswith(line.rule.move.choice) for option in question.options)


def test_a_rule_is_drilled_from_play_and_leaves_the_dealers_record_alone(driver):
    app, table = driver.app, driver.app.library.table("triple-luck")
    routes.play(app, table, 1)
    press(driver, "f1")
    assert not isinstance(driver.screen, LearningScreen | PlayScreen)
    press(driver, "escape", "t")
    assert "Drill rule 6" not in driver.names
    press(driver, "b")
    assert driver.sees("Split aces and 8s.")
    assert driver.sees("give up 0.108%")
    driver.click("Drill rule 2")
    driver.settle()
    assert driver.screen.felt.from_players_side
    press(driver, "f1")
    assert driver.sees("2. Split aces and 8s.")
    press(driver, "escape")
    answers = set()
    for _ in range(6):
        question = driver.screen.question
        answers.add(question.solution)
        press(driver, question.options[question.best].key)
        driver.wait(0.6)
        if driver.screen.question is question:
            press(driver, "space")
        driver.settle()
    assert "Split" in answers
    states = app.records.progress.skills(app.trainee.id, "triple-luck")
    assert {skill: state.run for skill, state in states.items()} == {"rule/split/pair/8.11/any/any": 6}
    assert not states.keys() & {skill.id for skill in skills_of(table)}
    assert app.records.progress.next_due(app.trainee.id) is None
    question = driver.screen.question
    press(driver, next(option.key for option in question.options if not option.right), "escape")
    assert all(driver.sees(card.label) for card in question.round().seats[question.view.place].cards)
    assert driver.text.lower().count("rule:") == 1


def test_the_path_goes_from_the_first_rules_to_the_count(driver):
    table = driver.app.library.table("triple-luck")
    strategy, learned = strategy_for(table), UNTRIED
    for side in ("hit", "stand") * 6:
        learned = learned.after(True, 2, Facts(side))
    states = dict.fromkeys((skill.id for skill in skills_in_list(strategy.beginner)), learned)
    assert next_stage(player_path(table, strategy, {}, 0)).step is StageName.FIRST_RULES
    assert next_stage(player_path(table, strategy, states, 24)).step is StageName.PLAY
    path = player_path(table, strategy, states, 25)
    assert (next_stage(path).step, next_stage(path).standing) == (StageName.ALL_RULES, "3 of 11 learned")
    assert path[-1].skills == ("count/running",)
    lists = [list_being_learned(strategy, *record) for record in (({}, 25), (states, 24), (states, 25))]
    assert lists == [strategy.beginner, strategy.beginner, strategy.full]


@pytest.mark.parametrize(("drilled", "number"), [("beginner", 5), ("full", 11)])
def test_the_coach_quotes_the_list_that_learn_opens_on(driver, drilled, number):
    app, table = driver.app, driver.app.library.table("triple-luck")
    for skill in skills_in_list(getattr(strategy_for(table), drilled)):
        history.answer(app.records, app.trainee, table, skill.id, True, seconds=3)
    routes.play(app, table, 1, [noted("triple-luck", "Th 7d", seat("blackjack: 10", "4s 3d Kc", "hit, stand"))])
    press(driver, "return", "i")
    assert driver.sees(f"Rule {number}: Hit everything else.")
    press(driver, "t")
    assert f"Drill rule {number}" in driver.names
    assert f"Drill rule {number + 1}" not in driver.names


def test_soft_hands_are_dealt_in_play_with_no_money_at_stake(driver):
    routes.progress(driver.app, "triple-luck")
    press(driver, "t", "2")
    sitting = driver.screen.sitting
    hands = [record.seats[0].cards for record in (sitting.staged, *sitting.to_stage)]
    assert len(hands) == 10
    assert all(count(cards)[1] for cards in hands)
    assert tuple(sitting.round.seats[3].cards) == hands[0][:2]
    assert driver.sees("Soft hands: hand 1 of 10")
    while sitting.in_round:
        press(driver, "s" if "Stand" in driver.names else "n")
    press(driver, "space")
    assert sitting.play
    assert driver.sees("hand 2 of 10")


def test_a_mistake_is_dealt_again_until_it_is_played_right(driver):
    app, table = driver.app, driver.app.library.table("triple-luck")
    record = noted("triple-luck", "6h Kd 9c", seat("blackjack: 10", "6s 5d", "stand"))
    routes.play(app, table, 1, [replace(record, seats=(replace(record.seats[0], number=3),))])
    press(driver, "return", "s", "escape")
    assert driver.sees("0 rounds, not counting 1 practice hand")
    assert driver.sees("Practice hand 1 · Hard 11")
    assert "Value given up\n$0\n" in driver.text
    press(driver, "return")
    assert not isinstance(driver.screen, PlayScreen)
    routes.play(app, table, 2)
    press(driver, "t", "m")
    assert [str(card) for card in driver.screen.sitting.round.seats[3].cards] == ["6s", "5d"]
    assert not driver.sees("come after this round")
    press(driver, "d", "f6", "t")
    assert isinstance(driver.screen, LearningScreen)
    press(driver, "m")
    assert driver.sees("No mistakes to practice")
