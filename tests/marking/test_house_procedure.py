"""A point of house procedure is charged where the room asks for it, and nowhere else."""

from dataclasses import replace
from random import Random

import pytest

from game.rules.procedure import Procedure
from game.tables.library import Library
from game.training.dealing.move_text import parse_move
from game.training.dealing.round_dealing import RoundDealing
from game.training.drills import catching, duties
from game.training.drills.positions import Source, Stakes
from game.training.duties.duty import Kind
from game.training.duties.readings import CALL
from game.training.duties.registry import procedure
from game.training.slips import Slip
from tests.support.marking import marked, round_of
from tests.support.rounds import noted_from

NOTHING = "procedure: {" + ", ".join(f"{point}: no" for point in Library().table("triple-luck").game.procedure) + "}"
JACKPOT = "triple-luck, floor_above: 15, jackpots: [{paytable: PT-BJS-LL-32, type: house, meter: 900}]"
BLACKJACK = (
    JACKPOT,
    "9c 9d",
    "blackjack: 20, jackpot-1: 1 | Ah 8d | stand",
    "blackjack: 10 | Ks 6h Qd | hit",
    "blackjack: 10 | Ks 7h | stand",
)
FLUSH = (
    "high-card-flush",
    "Kd 4c 8d 2s 5d Jh 7c",
    "ante: 5, raise: 5 | 9s Ah 7s 2d 5s Qc 3s",
    "ante: 5, raise: 5 | Kh Td 6h 9c 3h 8c Js",
)
SLIPS = [
    (Procedure.SHUFFLE, BLACKJACK, "shuffle, ", ""),
    (Procedure.BURN, BLACKJACK, "burn, ", ""),
    (Procedure.NO_MORE_BETS, BLACKJACK, "no more bets, ", ""),
    (Procedure.LOCK_SENSORS, BLACKJACK, "lock, ", ""),
    (Procedure.CALL_TOTALS, BLACKJACK, "call 16, ", ""),
    (Procedure.SOFT_BOTH_WAYS, BLACKJACK, "call 9/19", "call 19"),
    (Procedure.MONEY_FIRST, BLACKJACK, "take 2 blackjack, clear 2", "clear 2, take 2 blackjack"),
    (Procedure.FLOOR_CALL, BLACKJACK, "floor, ", ""),
    (
        Procedure.SETTLING_ORDER,
        BLACKJACK,
        "take 3 blackjack, floor, size 1 blackjack",
        "floor, size 1 blackjack, take 3 blackjack",
    ),
    (Procedure.SHUFFLE, FLUSH, "shuffle, ", ""),
    (Procedure.NO_MORE_BETS, FLUSH, "no more bets, ", ""),
    (Procedure.SET_FLUSH, FLUSH, "set diamonds, ", ""),
    (Procedure.CALL_QUALIFIER, FLUSH, "call qualifies, ", ""),
    (
        Procedure.SETTLING_ORDER,
        FLUSH,
        "turn 2, take 2 raise, take 2 ante, turn 1, size 1 raise, size 1 ante",
        "turn 1, size 1 ante, size 1 raise, turn 2, take 2 ante, take 2 raise",
    ),
]


def written(round, house=""):
    table, *rest = round
    return round_of(f"{table}, {house}" if house else table, *rest, more="shuffled: no")


def faultless(round):
    return ", ".join(map(str, marked(written(round), "", "").faultless_moves))


def kinds(round, dealt, duties=""):
    marker = marked(round, duties, dealt)
    assert marker.is_cleared
    return [error.kind for error in marker.findings.errors]


@pytest.mark.parametrize(("point", "round", "right", "slip"), SLIPS, ids=[str(each[0]) for each in SLIPS])
def test_a_slip_is_charged_unless_its_own_point_is_waived(point, round, right, slip):
    usual = faultless(round)
    assert right in usual
    dealt, waived = usual.replace(right, slip), written(round, f"procedure: {{{point}: no}}")
    others = (each for each in Library().parse_table(f"{{game: {round[0]}}}").procedure if each is not point)
    others = [each for each in others if (point, each) != (Procedure.SOFT_BOTH_WAYS, Procedure.CALL_TOTALS)]
    rest = written(round, "procedure: {" + ", ".join(f"{each}: no" for each in others) + "}")
    assert kinds(written(round), dealt) == kinds(rest, dealt) == [Kind.PROCEDURE]
    assert kinds(waived, dealt) == kinds(waived, usual) == []


def test_every_point_has_such_a_slip():
    assert {each[0] for each in SLIPS} == set(Procedure)


@pytest.mark.parametrize(
    ("right", "slip", "kind"),
    [
        ("size 1 blackjack", "pay 1 blackjack 25", Kind.MONEY),
        ("take 3 blackjack, ", "", Kind.MONEY),
        ("call 16", "burn, call 16", Kind.RULE),
        ("call 16", "shuffle, call 16", Kind.RULE),
    ],
)
def test_money_and_the_cards_are_marked_whatever_is_waived(right, slip, kind):
    dealt = faultless(BLACKJACK).removeprefix("shuffle, burn, ").replace(right, slip)
    assert kinds(written(BLACKJACK, NOTHING), dealt) == [kind]


def test_an_approved_rule_of_order_cannot_be_waived():
    table = f"triple-luck, wagers: {{lucky-ladies: PT-FLT-LL-03}}, {NOTHING}"
    seats = ["blackjack: 10, lucky-ladies: 5 | 9s 9h | stand", "blackjack: 10, lucky-ladies: 5 | 8s Kh | stand"]
    round, end = round_of(table, "Kc 8d", *seats), "turn dealer, push 1 blackjack, push 2 blackjack, clear"
    opening = "card 1, card 2, card dealer, card 1, card 2, card dealer, take 1 lucky-ladies"
    assert kinds(round, f"{opening}, take 2 lucky-ladies, peek, {end}") == []
    assert kinds(round, f"{opening}, peek, take 2 lucky-ladies, {end}") == [Kind.PROCEDURE]


@pytest.mark.parametrize("tries", ["", "blackjack: 900"])
@pytest.mark.parametrize("duties", ["", "duties: [bets, procedure]"])
def test_bets_that_close_without_a_call_do_not_tell_whether_they_are_good(tries, duties):
    round = round_of(f"triple-luck, {NOTHING}", "9c 9d", f"blackjack: 10 | Ks 9h | stand | {tries}", more=duties)
    dealing = RoundDealing(noted_from(round))
    dealing.catch_up()
    assert (dealing.banner, dealing.can_go_on) == ("Betting is open", bool(duties))
    for move in ["refuse 1"] * bool(tries) + (["go on"] * (not tries) if duties else ["card 1"]):
        dealing.marker.make(parse_move(move))
        dealing.catch_up()
    assert dealing.round.seats[1].cards
    assert not dealing.marker.findings.errors


def test_the_dealers_card_asks_for_nothing_that_is_waived():
    usual, waived = (Library().parse_table(f"{{game: {JACKPOT}, {house}}}") for house in ("", NOTHING))
    for words in ("Shuffle a", "burn one", "no more bets", "lock the", "both ways", "your right", "Money first", "$15"):
        assert [words in str(procedure(table)) for table in (usual, waived)] == [True, False], words


def test_catch_the_error_plants_nothing_that_the_room_allows():
    def planted(house):
        round = round_of(f"high-card-flush, {house}", *FLUSH[1:])
        record = noted_from(round)
        return {
            (act.words, act.slip) for act in catching.acts_of(record, Source(record.table, Random(0), Stakes(0)))[1]
        }

    assert planted("") - planted("procedure: {settling_order: no}") == {("Turn over seat 1's cards", Slip.SKIPPED_SEAT)}


def test_a_drill_still_wants_the_right_total_where_none_is_called():
    table = replace(Library().table("triple-luck"), waived=frozenset(Procedure))
    question = duties.totals(Source(table, Random(1), Stakes(0)), "total/soft")
    right = [total for total in range(2, 27) if question.mark(CALL(what=str(total))).right]
    assert [CALL(what=str(total)) for total in right] == [question.right_answer]
    assert "both ways" not in question.note
