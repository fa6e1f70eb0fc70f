from collections import Counter
from dataclasses import replace
from itertools import islice
from random import Random

import pytest

from game.odds.coach import Coach
from game.rules.cards import ACE, KING, QUEEN
from game.rules.duty_groups import EVERY_DUTY
from game.rules.games import GAMES
from game.rules.round_records import Replay, record_of
from game.rules.settlements import Outcome
from game.rules.steps import Offer
from game.tables.exam_files import Drill
from game.tables.library import Library
from game.training import staging
from game.training.catalogue import skill_title, skills_of
from game.training.dealing.marker import Marker
from game.training.dealing.script import script_of
from game.training.dealing.sitting import DealSitting, Level, RareHands, Setup
from game.training.dealing.tries import with_tries
from game.training.drills.catching import Catch, acts_of
from game.training.drills.making import ask, ask_in_turn, skills_in
from game.training.drills.positions import NoQuestionError, Source, Stakes
from game.training.drills.questions import Figure
from game.training.drills.sitting import Mode, PayoutQuiz, Practice
from game.training.drills.strategy import interest
from game.training.mastery import UNTRIED
from game.training.slips import Slip
from tests.support.rounds import noted_from

LIBRARY = Library()
TABLES = {entry.key: entry.table for entry in LIBRARY.tables if entry.shipped}
ODD_TABLES = {f"bare {game}": LIBRARY.parse_table(f"game: {game}") for game in GAMES} | {
    "one deck, big chips": LIBRARY.parse_table(
        "{game: triple-luck, decks: 1, smallest_chip: 5, limits: {min: 5, max: 15, side_min: 5},"
        " rules: {double_on: 10-11, dealer_hits_soft_17: no}}"
    )
}


def many(key, skill, count, stakes=Stakes.ROUND):
    random = Random(skill)
    return [ask(TABLES[key], skill, stakes, random) for _ in range(count)]


@pytest.mark.parametrize("key", TABLES | ODD_TABLES)
def test_every_skill_in_the_catalogue_can_be_asked_and_answered(key):
    table, random = (TABLES | ODD_TABLES)[key], Random(key)
    for skill in skills_of(table):
        question = ask(table, skill.id, random.choice(list(Stakes)), random)
        assert question.skill == skill.id
        assert question.mark(question.right_answer).right
        assert question.solution
        assert skill_title(skill.id) == skill.title
        assert set(skill.confused_with) <= {each.id for each in skills_of(table)}
    assert [drill for drill in Drill if bool(drill.refusal(table)) == bool(skills_in(drill, table))] == []


@pytest.mark.parametrize("key", TABLES)
def test_what_deal_records_is_in_the_catalogue(key):
    sitting = DealSitting(TABLES[key], Setup(Level.PRACTICE, players=6, rare_hands=RareHands.ALWAYS), 1, lambda: 0)
    recorded = set()
    while sitting.score.rounds < 25:
        if sitting.dealing.is_over:
            sitting.next_round()
        elif due := sitting.dealing.due:
            sitting.make(due.move)
        else:
            sitting.advance()
        recorded |= {attempt.skill for attempt in sitting.new_attempts()}
    unlisted = recorded - {skill.id for skill in skills_of(TABLES[key])}
    assert {skill.partition("/")[0] for skill in unlisted} == {"procedure"}
    assert all(skill_title(skill) != skill for skill in unlisted)


def test_a_flash_card_raises_and_folds_with_plays_keys():
    [question] = many("high-card-flush", "strategy/raise", 1)
    assert [(option.label, option.key) for option in question.options] == [("Raise", "r"), ("Fold", "f")]


def test_near_misses_come_up():
    def ranks(question):
        return sorted(card.rank for card in (*question.settlement.cards, *question.settlement.dealer))

    assert [2, KING, ACE] in map(ranks, many("split-to-double", "pay/PT-FLT-213XT-01/none", 8))
    assert any({KING, QUEEN} <= set(ranks(each)) for each in many("triple-attack", "pay/PT-FLT-TA-DM-01/none", 8))
    both = many("triple-attack", "pay/PT-FLT-TA-DM-01/Unsuited Match", 12)
    assert {len(each.settlement.lines) for each in both} == {1, 2}
    for each in many("triple-luck", "pay/PT-FLT-LL-03/Suited 20", 4):
        first, second = each.settlement.cards
        assert (first.suit, first.rank == second.rank) == (second.suit, False)


def test_a_question_keeps_back_what_would_betray_it_and_says_what_the_cards_cannot():
    [surrender] = many("split-to-double", "pay/blackjack/surrender", 1)
    assert (surrender.note.startswith("The player has surrendered."), surrender.settlement.outcome) == (
        True,
        Outcome.PUSH,
    )
    assert "You have checked" in many("triple-luck", "pay/insurance/no-dealer-blackjack", 1)[0].note
    assert "folded" in many("high-card-flush", "pay/ante/fold", 1)[0].note
    [charlie] = many("triple-attack", "pay/attack/charlie", 1, Stakes.MIXED)
    assert (charlie.view.totals, charlie.view.amounts, "without the stake" in charlie.note) == (False, False, True)
    assert many("triple-luck", "recall/PT-FLT-TL-01", 1)[0].view.hides_pays


def test_bets_grow_with_a_run_of_right_answers_and_fall_back_after_a_miss():
    state, stakes = UNTRIED, []
    for right in (True, True, True, True, False):
        state = state.after(right, 3)
        stakes.append(Stakes.for_state(state))
    assert stakes == [Stakes.ROUND, Stakes.ODD, Stakes.ODD, Stakes.MIXED, Stakes.ROUND]
    easy, hard = (many("triple-luck", "pay/blackjack/blackjack", 12, each) for each in (Stakes.ROUND, Stakes.MIXED))
    assert all(each.settlement.stake % 5_00 == 0 for each in easy)
    assert sum(each.settlement.stake % 5_00 > 0 for each in hard) > 6


def test_jackpot_prizes_are_multiplied_and_shares_are_not():
    for each in many("triple-attack", "jackpot/multiplied", 6):
        settlement = each.settlement
        assert settlement.stake > 1_00
        assert settlement.pay == settlement.lines[0].pays.amount * settlement.stake // 100
    for each in many("high-card-flush", "jackpot/share", 6, Stakes.MIXED):
        assert each.settlement.pay == int(each.round().meters[0] * each.settlement.lines[0].pays.fraction)


def test_the_most_for_insurance_is_half_of_all_the_attacks():
    for question in many("triple-attack", "limit/insurance", 6, Stakes.MIXED):
        round = question.round()
        attacks = sum(amount for wager, amount in round.seats[3].bets.items() if wager.endswith("attack"))
        assert isinstance(round.step, Offer)
        assert question.amount == attacks // 50 * 25


def test_recall_names_the_line_that_a_wrong_figure_belongs_to():
    questions = many("split-to-double", "recall/PT-FLT-213XT-01", 20)
    question = next(each for each in questions if "is Straight Flush" in each.note)
    verdict = question.mark(Figure(10_00))
    assert (question.amount, verdict.slip, "Straight" in verdict.headline) == (30_00, Slip.WRONG_LINE, True)


@pytest.mark.parametrize(
    ("key", "slips"),
    [
        (
            "split-to-double",
            {Slip.ALLOWED_HIT, Slip.MISSED_BAD_BET, Slip.DREW_ON_17, Slip.STOOD_ON_SOFT_17, Slip.MISADDED},
        ),
        ("triple-attack", {Slip.FORGOT_INSURANCE, Slip.PAID_22, Slip.SKIPPED_SEAT, Slip.CLEARED_TOO_SOON}),
        ("high-card-flush-dice", {Slip.MISSED_QUALIFIER, Slip.MISSED_OVERSIZE_RAISE, Slip.CLEARED_TOO_SOON}),
    ],
)
def test_the_dealer_can_make_each_games_mistakes(key, slips):
    source = Source(TABLES[key], Random(1), side_chance=0.5)
    found = set()
    for round in source.rounds():  # it raises if they never all come
        record = with_tries(Replay(record_of(round)), EVERY_DUTY, 0.2, source.random)
        found |= {act.slip for act in acts_of(record, source)[1]}
        if slips <= found:
            break
    assert None not in found


def test_a_side_wager_that_is_passed_over_is_an_error_and_one_that_must_wait_is_not():
    noted = noted_from(
        "{table: triple-attack, dealer: 9c Kd,"
        " seats: [{bets: {first-attack: 10, suited-royals: 2, double-match-down: 2}, cards: Ks 8h, plays: [stand]}]}"
    )
    wrong = acts_of(noted, Source(noted.table, Random(1)))[1]
    [missed] = (act for act in wrong if "The dealer skipped seat 1's" in act.fault)
    assert (missed.words, missed.slip, missed.proof.wager) == ("Call 18", Slip.MISSED_SIDE_WAGER, "suited-royals")


@pytest.mark.parametrize("key", TABLES)
def test_the_marker_charges_each_move_that_is_planted_as_a_mistake(key):
    source = Source(TABLES[key], Random(2), seats=(3, 4), side_chance=0.5)
    for round in islice(source.rounds(), 3):
        script = script_of(Replay(with_tries(Replay(record_of(round)), EVERY_DUTY, 0.2, source.random)))
        for duty in script:
            for mistake in (each for each in duty.mistakes() if each.slip and each.move):
                marker = Marker(script, start=duty.index)
                marker.make(mistake.move)
                assert marker.findings.errors or duty in marker.progress.undone, mistake


def test_a_signal_is_asked_with_the_house_rules_that_decide_it():
    assert "no surrender" in many("triple-luck", "legal/play", 1)[0].note
    assert "late surrender" in many("triple-luck-every-wager", "legal/play", 1)[0].note


def test_the_dealer_makes_one_error_or_none():
    questions = many("split-to-double", "catch/error", 40, Stakes.ODD)
    planted = Counter(question.acts[-1].slip for question in questions)
    assert len(planted) > 6
    assert 4 < planted[None] < 20
    for question in questions:
        last = len(question.acts) - 1
        assert not any(act.slip for act in question.acts[:-1])
        results = question.result(last), question.result(None)
        assert results == ((Catch.CAUGHT, Catch.MISSED) if question.acts[-1].slip else (Catch.FALSE_ALARM, Catch.CLEAN))


def test_flash_cards_lean_to_close_and_costly_decisions():
    coach, rounds = Coach(TABLES["triple-luck"]), [each.round() for each in many("triple-luck", "strategy/hard", 30)]
    assert sum(interest(coach.advise(round, round.step)) > 1 for round in rounds) >= 20


def test_a_line_that_another_always_hides_is_passed_over(monkeypatch):
    monkeypatch.setattr(staging, "_TRIES", 300)
    table = TABLES["high-card-flush"]
    own = table.wagers["flush"]
    table = replace(
        table, wagers={"flush": replace(own, id="Ours", lines=own.lines[::-1], approved=False)}, jackpots=()
    )
    with pytest.raises(NoQuestionError):
        ask(table, "pay/Ours/7-Card Flush", Stakes.ROUND, Random(1))
    questions = islice(ask_in_turn(table, Drill.PAY, lambda _: Stakes.ROUND, Random(1)), 12)
    assert {each.skill for each in questions if "Ours" in each.skill} == {"pay/Ours/4-Card Flush", "pay/Ours/none"}


def take(sitting, right=True):
    question = sitting.next_order().make()
    answer = question.right_answer
    sitting.answer(question, answer if right else Figure(answer.amount + 25))
    return question


def test_a_seed_repeats_a_quiz():
    def questions(seed):
        quiz = PayoutQuiz(TABLES["triple-luck"], seed, lambda: 0)
        return [take(quiz).position for _ in range(10)], quiz.is_over

    assert questions(4) == questions(4) != questions(5)
    assert questions(4)[1]


def test_a_review_lasts_until_each_miss_is_put_right():
    table = TABLES["triple-luck"]
    review = Practice(table, Mode.REVIEW, skills_in(Drill.LIMITS, table), {}, 1, 1, lambda: 0)
    missed = take(review, right=False).skill
    asked = []
    while not review.is_over:
        asked.append(take(review).skill)
    assert missed in asked
    assert set(asked) == {skill.id for skill in skills_in(Drill.LIMITS, table)}
