from collections import Counter
from random import Random
from types import SimpleNamespace

import pytest

from game.rules.flushes import best_flush, best_straight_flush
from game.tables.exam_files import Drill
from game.tables.library import Library
from game.training.attempts import Facts
from game.training.catalogue import skill_title, skills_of
from game.training.dealing import sitting as dealing
from game.training.drills.making import ask, skills_in
from game.training.drills.positions import Stakes
from game.training.drills.questions import Figure
from game.training.drills.sitting import Mode, PayoutQuiz, Practice
from game.training.drills.weights import LEAST, weight_of
from game.training.mastery import UNTRIED, Lack, MasteryLevel, Needs, SkillStanding, mastery_map, share_mastered
from game.training.skills import is_retired
from tests.support.sitters import GUESSERS, Expert, reusing_questions, sit

LIBRARY = Library()
LUCK, FLUSH = LIBRARY.table("triple-luck"), LIBRARY.table("high-card-flush")
TRIES = {
    "q": (True, 2.0),
    "s": (True, 9.0),
    "u": (True, 0),
    "x": (False, 1.0),
    "a": (True, 2.0, Facts(awkward=True)),
    "A": (False, 2.0, Facts(awkward=True)),
    "c": (True, 2.0, Facts(covered=True)),
    "h": (True, 9.0, Facts(counted=True)),
    "y": (True, 2.0, Facts("yes")),
    "n": (True, 2.0, Facts("no")),
}


def state(tries):
    """q is quick, s slow, u untimed and x wrong. A space is a night."""
    state = UNTRIED
    for day, letters in enumerate(tries.split(), 1):
        for letter in letters:
            state = state.after(*TRIES[letter], day=day)
    return state


def standing(tries, quick=4, others=(), **needs):
    states = {"it": state(tries)} | {skill: state(its) for skill, its in dict(others).items()}
    return SkillStanding.of(SimpleNamespace(id="it", quick=quick, needs=Needs(**needs)), states)


@pytest.mark.parametrize(
    ("tries", "level"),
    [
        ("", MasteryLevel.NEW),
        ("x", MasteryLevel.MISSED),
        ("qq q", MasteryLevel.LEARNING),
        ("q" * 30, MasteryLevel.LEARNED),
        ("xxxx qqqq", MasteryLevel.LEARNED),
        ("qqq q", MasteryLevel.MASTERED),
        ("qqq qx", MasteryLevel.MISSED),
        ("qqq qxqqq", MasteryLevel.LEARNING),
        ("qqq qxqqqq", MasteryLevel.MASTERED),
        ("ss ss", MasteryLevel.ACCURATE),
        ("qqq qs", MasteryLevel.MASTERED),
        ("qqq qss", MasteryLevel.ACCURATE),
        ("uu qq", MasteryLevel.ACCURATE),
        ("qqqq uuuuhhhh", MasteryLevel.MASTERED),
    ],
)
def test_mastery_is_right_and_quick_and_takes_two_days(tries, level):
    assert standing(tries).level is level


@pytest.mark.parametrize(
    ("needs", "short", "lack", "enough"),
    [
        ({"run": 6}, "qqqq q", Lack.RUN, "qqqq qq"),
        ({"awkward": True}, "aA qqqq", Lack.AWKWARD, "ax qqqq"),
        ({"recall": "other"}, "qq qq", Lack.COVERED, "qq qc"),
        ({"sides": "both"}, "nnnx yyyyyyynn", Lack.SIDES, "yyy nnn"),
    ],
)
def test_what_else_a_skill_may_need(needs, short, lack, enough):
    assert (standing(short, **needs).lacks, standing(enough, **needs).lacks) == ((lack,), ())


def test_a_line_is_covered_by_recalling_it():
    assert standing("qq qq", others={"other": "c"}, recall="other").level is MasteryLevel.MASTERED


@pytest.mark.parametrize(
    ("foil", "lacks"), [("", 1), ("qxqx", 1), ("yyyyyy", 1), ("yyyyyyx", 1), ("qqqq", 0), ("qqqqx", 0)]
)
def test_a_skill_with_one_answer_needs_another_to_be_known(foil, lacks):
    assert standing("qq qq", others={"other": foil}, foils=("other",)).lacks == (Lack.FOIL,) * lacks


def test_every_right_answer_of_the_first_day_shows():
    shares = [standing(tries).share for tries in ("", "q", "qq", "qqq", "qqqq", "qqqq q")]
    assert shares == sorted(set(shares))
    assert (shares[0], shares[-1]) == (0, 1)


def test_a_skill_with_no_quick_mark_needs_only_to_be_right():
    assert standing("uu uu", quick=0).level is MasteryLevel.MASTERED


def test_a_quick_wrong_answer_does_not_improve_the_pace():
    assert (state("sxxx").pace, state("sxxx").accuracy, state("u").pace) == (9, 0.25, None)


def test_the_map_holds_the_tables_skills_and_no_others():
    skills = [SimpleNamespace(id=id, group=group, quick=4, needs=Needs()) for id, group in ("aP", "bT", "cP", "dT")]
    states = {"a": state("qq qq"), "b": state("x"), "elsewhere": state("qq qq")}
    assert {group: [cell.level for cell in cells] for group, cells in mastery_map(skills, states).items()} == {
        "P": [MasteryLevel.MASTERED, MasteryLevel.NEW],
        "T": [MasteryLevel.MISSED, MasteryLevel.NEW],
    }
    assert (share_mastered(skills, states), share_mastered([], states)) == (0.25, 0)


def test_every_kind_of_skill_is_mastered_by_two_days_of_practice():
    """Skills of one topic that need the same are of one kind. The benchmark tries every skill of every table."""
    seen = set()
    for table in (LIBRARY.table("high-card-flush-dice"), LIBRARY.table("triple-attack"), LUCK):
        for skill in skills_of(table):
            run, sides, awkward, recall, _, foil = skill.needs
            kind = skill.topic, run, sides, awkward, bool(recall), foil
            if kind not in seen:
                seen.add(kind)
                assert skill.id in sit(Expert(), table, [skill], 2, 80, until_learned=True)[0]


def test_a_table_with_no_awkward_stake_can_be_mastered():
    table = LIBRARY.parse_table("{game: high-card-flush, smallest_chip: 5, limits: {min: 5, max: 15, side_min: 5}}")
    skills = [skill for skill in skills_of(table) if skill.id in ("pay/ante/higher", "limit/raise")]
    assert len(sit(Expert(), table, skills, 2, 30)[0]) == 2


def test_a_loser_drilled_alone_is_asked_beside_a_winner():
    (loser,) = (skill for skill in skills_of(LUCK) if skill.id == "pay/PT-FLT-LL-03/none")
    mastered, states = sit(Expert(), LUCK, [loser], 2, 24)
    assert (mastered, set(states)) == ({loser.id}, {loser.id, "pay/PT-FLT-LL-03/Any 20"})


@pytest.mark.parametrize("guesser", GUESSERS)
@pytest.mark.parametrize(("table", "drill"), [(LUCK, Drill.DRAW), (FLUSH, Drill.RECALL)])
def test_a_guesser_masters_nothing(guesser, table, drill):
    with reusing_questions(12):
        mastered, states = sit(guesser(), table, skills_in(drill, table), 2, 70)
    assert any(any(state.recent) for state in states.values())
    assert mastered == set()


@pytest.mark.parametrize("guesser", GUESSERS)
def test_taking_everything_masters_no_loser(guesser):
    skills = [skill for skill in skills_of(FLUSH) if skill.id.startswith("pay/PT-FLT-HCF-FB-01")]
    with reusing_questions(6):
        assert sit(guesser(), FLUSH, skills[-2:], 2, 30)[0] == set()


def test_letting_good_bets_stand_in_deal_masters_no_check(monkeypatch):
    monkeypatch.setattr(dealing, "with_tries", lambda replay, *_: replay.record)
    now, states, facts = [0], {}, set()
    sitting = dealing.DealSitting(FLUSH, dealing.Setup(dealing.Level.PRACTICE), 1, lambda: now[0])
    while sitting.score.rounds < 20:
        now[0] += 1
        if sitting.dealing.is_over:
            sitting.next_round()
        else:
            sitting.make(due.move) if (due := sitting.dealing.due) else sitting.advance()
        for each in sitting.new_attempts():
            before = states.get(each.skill, UNTRIED)
            states[each.skill] = before.after(each.right, each.seconds, each.facts, 1 + sitting.score.rounds)
            facts.add((each.skill.partition("/")[0], each.facts.awkward))
    lacks = {skill.id: SkillStanding.of(skill, states).lacks for skill in skills_of(FLUSH)}
    assert (lacks["legal/bets"], lacks["limit/raise"]) == ((Lack.SIDES,), (Lack.AWKWARD,))
    assert {("pay", True), ("pay", False)} <= facts


def test_each_figure_of_bust_bonus_is_recalled_by_itself():
    lines = [skill.id for skill in skills_in(Drill.RECALL, LUCK) if "PT-FLT-BB-01" in skill.id]
    assert (len(lines), any(map(is_retired, lines))) == (22, False)
    assert "is Three 8s, Suited." in ask(LUCK, lines[0], Stakes.ROUND, Random(1)).note
    assert skill_title("recall/LL/JP 11").endswith("recall the pays")


def test_a_prize_is_recalled_whole():
    line = LUCK.paytables["jackpot-1"].lines[-1]
    question = ask(LUCK, f"recall/PT-BJS-LL-32/{line.name}", Stakes.ROUND, Random(1))
    assert (question.amount, "without the stake" in question.note) == (line.pays.amount, False)
    assert "takes off the stake" in question.mark(Figure(question.amount - 1_00)).headline


def test_naming_leans_to_a_straight_flush_outside_the_best_flush():
    random = Random(1)
    hands = [ask(FLUSH, "name/PT-FLT-HCF-SF-01", Stakes.ROUND, random).round().seats[3].cards for _ in range(30)]
    threes = [cards for cards in hands if len(best_straight_flush(cards)) == 3]
    assert sum(best_flush(cards)[0].suit is not best_straight_flush(cards)[0].suit for cards in threes) >= 3


def test_common_lines_are_asked_more_than_rare_ones_which_stay():
    common, rare = "pay/PT-FLT-HCF-FB-01/4-Card Flush", "pay/PT-FLT-HCF-SF-01/7-Card Straight Flush"
    assert weight_of(FLUSH, common, 99) > 4 * LEAST == 4 * weight_of(FLUSH, rare, 99)
    practice = Practice(FLUSH, Mode.PRACTICE, skills_in(Drill.PAY, FLUSH), {}, 1, 1, lambda: 0)
    with reusing_questions(6):
        for _ in range(400):
            question = practice.next_order().make()
            practice.answer(question, question.right_answer)
        quizzes = [PayoutQuiz(FLUSH, seed, lambda: 0) for seed in range(40)]
        in_quizzes = Counter(quiz.next_order().make().skill for quiz in quizzes for _ in range(10))
    for asked in (Counter(each.question.skill for each in practice.answers), in_quizzes):
        assert asked[common] > 2 * asked[rare] > 0
