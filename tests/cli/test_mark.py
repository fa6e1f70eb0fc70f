from pathlib import Path

from game.tables.round_files import round_text
from tests.support.commands import run, run_json
from tests.support.files import write
from tests.support.marking import round_of
from tests.support.rounds import noted_from, refusal, seat

ROUND = round_of("triple-luck", "9c 9d", "blackjack: 30 | As Kh") + "duties: [order, payouts]\n"


def test_each_round_gets_a_line_and_a_bad_move_does_not_stop_the_rest(tmp_path):
    rounds = [f"{ROUND}dealt: [floor, size 1 blackjack, clear]", f"{ROUND}dealt: [juggle 3]", ROUND]
    status, (short, bad, untouched) = run_json("mark", write(tmp_path / "rounds.yaml", "\n---\n".join(rounds)))
    assert status == 1
    assert [(error["kind"], error["move"]) for error in short["errors"]] == [("money", 2)]
    assert "$30 at 3 to 2 = $45" in short["errors"][0]["says"]
    assert [(remark["move"], bool(remark["says"])) for remark in short["remarks"]] == [(1, True)]
    assert (short["mispaid"], short["finished"], short["moves"]) == (-15, True, ["pay 1 blackjack 45", "clear"])
    assert "round 2: the move 'juggle 3'" in bad["error"]
    assert (untouched["errors"], untouched["finished"]) == ([], False)


def test_it_is_laid_out_for_people(tmp_path):
    status, said = run("mark", write(tmp_path / "round.yaml", f"{ROUND}dealt: size 1 blackjack, clear"))
    assert status == 0
    assert "1.  size 1 blackjack  Money error" in said
    assert "1 error, $15 underpaid." in said


def test_replay_and_check_take_a_round_with_moves(tmp_path):
    path = write(tmp_path / "round.yaml", f"{ROUND}dealt: [take 1 blackjack]")
    assert run_json("replay", path)[1][0]["seats"][0]["net"] == 45
    assert run_json("check", path)[1][0]["round"]["dealt"] == ["take 1 blackjack"]


def test_check_lists_every_unreadable_move_with_its_file_and_line(tmp_path):
    path = write(tmp_path / "round.yaml", f"{ROUND}dealt:\n  - tkae 1 blackjack\n  - no more bets\n  - pay 9")
    status, said = run("check", path)
    first, second = said.splitlines()
    assert status == 1
    assert first.startswith(f"round.yaml, line {len(ROUND.splitlines()) + 2}: the move 'tkae 1 blackjack'")
    assert second.startswith(f"round.yaml, line {len(ROUND.splitlines()) + 4}: the move 'pay 9'")


def test_all_that_marking_needs_is_saved_with_a_round():
    tries = "blackjack: 400 | Ks 4d | try split, stand | blackjack: 425"
    more = "shuffled: no\nreshuffle_after: 3\nduties: [calls, bets]\ndealt: [refuse 1, call 7/17]"
    record = noted_from(round_of("triple-luck, call_totals: no", "9c 9d", tries, more=more))
    assert noted_from(round_text(record)) == record
    assert (record.table.call_totals, record.shuffled, record.reshuffle_after) == (False, False, 3)


def test_only_what_is_illegal_can_be_a_try():
    table = "game: triple-luck"
    assert "is legal" in refusal(table, "9c 9d", seat("blackjack: 10", "Ks 4d", "try hit, stand"))
    assert "must be followed" in refusal(table, "9c 9d", seat("blackjack: 10", "Ks 4d", "stand, try split"))
    assert "is legal" in refusal(table, "9c 9d", "{bets: {blackjack: 10}, tries: {blackjack: 20}, cards: Ks Ad}")


def test_the_manuals_example_is_marked_as_it_says(tmp_path):
    manual = (Path(__file__).parents[2] / "docs" / "marking.md").read_text(encoding="utf-8")
    example = manual.partition("```yaml\n")[2].partition("```")[0]
    _, [marking] = run_json("mark", write(tmp_path / "round.yaml", example))
    assert [(error["kind"], error["move"]) for error in marking["errors"]] == [("money", 2)]
    assert (marking["mispaid"], marking["finished"]) == (5, True)
