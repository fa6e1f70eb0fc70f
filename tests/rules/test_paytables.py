"""Every line of every approved paytable, reached by example cards through the real round.

The figures are typed here from the approvals, apart from config/. A sheet has a column for each paytable, and a row for
each line: the seat's cards, the dealer's, and the pays. Where the approval has no such line, the pay is in brackets and
is that of the line which the cards fall to, or a dash where they lose.
"""

from random import Random
from typing import NamedTuple

import pytest

from game.rules.cards import parse_cards
from game.rules.plays import Action, Play
from game.rules.round import begin_round
from game.rules.shoe import Shoe
from game.rules.steps import Offer, PlaceBets
from game.rules.winning_hands import WagerCards
from game.tables.faults import FileError
from game.tables.library import approved_paytables
from tests.support.rounds import table_from

ATTACK, SPLIT, LUCK, FLUSH = "triple-attack", "split-to-double", "triple-luck", "high-card-flush"
BOTH = (SPLIT, LUCK)
OWN_DECKS = {ATTACK: 8, SPLIT: 6, FLUSH: 1}
JACKPOT = "jackpot-1"
STAKE, METER = 2, 50_000


class Column(NamedTuple):
    game: str
    wager: str
    id: str
    decks: range
    rows: list


COLUMNS = []


def sheet(games, wager, prefix, ids, text, decks="1-8"):
    """`decks` is one range for the sheet, or one for each column."""
    rows = [[cell.strip() for cell in row.split("|")] for row in text.strip().splitlines()]
    ids, ranges = ids.split(), decks.split()
    assert {len(pays.split()) for _, _, pays in rows} == {len(ids)}
    for index, suffix in enumerate(ids):
        limits = ranges[index % len(ranges)]
        own = [(cards, dealer, pays.split()[index]) for cards, dealer, pays in rows]
        allowed = range(int(limits[0]), int(limits[-1]) + 1)
        COLUMNS.extend(Column(game, wager, prefix + suffix, allowed, own) for game in games)


# fmt: off
sheet([ATTACK], "suited-royals", "PT-FLT-TA-SR-", "01 02 03", """
    Kd Qd | 9c 8c | 40 30 40
    Jd Jd | 9c 8c | 10 12 12
    Ad Kd | 9c 8c |  2  2  2
    Kd Qh | 9c 8c |  -  -  -
""")
sheet([ATTACK], "double-match-up", "PT-FLT-TA-DM-", "01 02", """
    9c 2d | 9c 8c |  9 12
    2d 9h | 9c 8c |  4  3
    8c 2d | 9c 8c |  -  -
""")
sheet([ATTACK], "triple-match", "PT-FLT-TA-TM-", "01 02", """
    9c 9c | 9c 8c | 150 50
    9c 9h | 9c 8c |  20  8
    9c 2d | 9c 8c |   4  6
    2h 2d | 9c 8c |   2  2
    Kh Qh | Jh 8c |   -  -
""")
sheet([ATTACK], JACKPOT, "PT-BJS-TA-JP-", "01 02 03 04", """
    Qh Qh | Ah Kh | 100% 100% 100% 100%
    Qh Qh | Ks As |  25%  50%  50% 100%
    Qh Qh | Ah Ks |  10%  25%  10% 100%
    Qh Qh | Ah 9h | 125 125 125 125
    Qs Qs | Ah Kh |  19  19  19  19
    Ad 9d | 9c 8c |   9   9   9   9
    Kd Jc | 9c 8c |   4   4   4   4
    Kd 9d | 9c 8c |   -   -   -   -
""")
sheet([SPLIT], "blackjack-or-bust", "PT-FLT-BJB-", "01 02 03", """
    As Jc | 9c 8c    | 20 20 25
    Ad Td | 9c 8c    |  5  6  5
    Ad Tc | 9c 8c    |  2  2  2
    5d 4c | 9c 7c Kd |  1  1  1
    Kd Kc | 9c 8c    |  -  -  -
""")
sheet(BOTH, "21+3-classic", "PT-FLT-213-", "03", """
    7c 8c | 9c 8d | 9
    9h 9s | 9c 8d | 9
    7h 8c | 9c 8d | 9
    2c 8c | 9c 8d | 9
    9c 9c | 9c 8d | (9)
    9h 2c | 9c 8d | -
""", "2-8")
sheet(BOTH, "21+3-xtreme", "PT-FLT-213XT-", "01 02 03 04", """
    9c 9c | 9c 8d | (20) (30) 100 100
    7c 8c | 9c 8d | 30 40 40 30
    9h 9s | 9c 8d | 20 30 25 20
    7h 8c | 9c 8d | 10 10 10 10
    2c 8c | 9c 8d |  5  5  5  5
    9h 2c | 9c 8d |  -  -  -  -
""", "1-8 1-8 3-8 3-8")
sheet(BOTH, "top-3", "PT-FLT-TOP3-", "01 02", """
    9c 9c | 9c 8d | 270 1000
    7c 8c | 9c 8d | 180  100
    9h 9s | 9c 8d |  90   70
    7h 8c | 9c 8d |   -    -
    2c 8c | 9c 8d |   -    -
""", "4-8")
sheet(BOTH, "lucky-ladies", "PT-FLT-LL-", "01 02 03", """
    Qh Qh | Ac Kd | 1000 1000 1000
    Qh Qh | Ac 9d |  200  150  125
    Ts Ts | 9c 8d |   25   20   19
    As 9s | 9c 8d |   10    9    9
    Qh Qs | 9c 8d |    4    4    4
    Qh 5s | 9c 8d |    -    -    -
""", "2-8 4-8 6-8")
for game, matched, queen_of_hearts in ((SPLIT, "30", "(1)"), (LUCK, "25", "2")):
    sheet([game], "lucky-ladies", "PT-FLT-LL-", "04", f"""
        Qh Qh | Ac Kd | 100
        Qh Qh | Ac 9d | 100
        Ts Ts | 9c 8d | {matched}
        As 9s | 9c 8d | 10
        Qh Js | 9c 8d | 3
        5s Qh | 9c 8d | {queen_of_hearts}
        Qd 5s | 9c 8d | 1
        Kd 5s | 9c 8d | -
    """, "2-8")
sheet(BOTH, "lucky-ladies", "PT-FLT-LL-", "05", """
    Qh Qh | Ac Kd | 1000
    Qh Qh | Ac 9d |  100
    Qs Qs | 9c 8d |   30
    Js Js | 9c 8d |   20
    Ks Js | 9c 8d |    9
    Qh Qs | 9c 8d |    6
    Kh Ks | 9c 8d |    4
    Qh 5s | 9c 8d |    -
""", "2-8")
sheet([LUCK], "triple-luck", "PT-FLT-TL-", "01 02 03 04", """
    7c 7c | 7c Kd | 200 250 200 200
    8c 6c | 7c Kd | 100 100 100 100
    7h 7s | 7c Kd |  50  50  50  50
    8h 6c | 7c Kd |  30  25  30  30
    Ac 3c | 7c Kd |  10  15  15  10
    Kh 4c | 7c Kd |   3   5   3   3
    Kc 3c | 7c Kd |   2   2   2   2
    Kh 2c | 7c Kd |   2   -   1   1
    Kh 5c | 7c Kd |   -   -   -   -
""")
sheet([LUCK], "bust-bonus", "PT-FLT-BB-", "01", """
    9s 9d | Ac 5c Kc Qd | 3
    9s 9d | Ac 5c Kc Qc | 50
    9s 9d | 2c Kc Qd    | 1
    9s 9d | 2c Kc Qc    | 25
    9s 9d | 3c Kc Qd    | 1
    9s 9d | 3c Kc Qc    | 15
    9s 9d | 4c Kc Qd    | 1
    9s 9d | 4c Kc Qc    | 10
    9s 9d | 5c Kc Qd    | 1
    9s 9d | 5c Kc Qc    | 5
    9s 9d | 6c Kc Qd    | 1
    9s 9d | 6c Kc Qc    | 3
    9s 9d | 7c 9c Qd    | 2
    9s 9d | 7c 9c Qc    | 15
    9s 9d | 8c 8c Qd    | 2
    9s 9d | 8c 8c Qc    | 10
    9s 9d | 9c 7c Qd    | 2
    9s 9d | 9c 7c Qc    | 20
    9s 9d | Jc 6c Qd    | 2
    9s 9d | Tc 6c Qc    | 20
    9s 9d | 8c 8c 8d    | 25
    9s 9d | 8c 8c 8c    | 75
    9s 9d | 8c 9c       | -
""")
sheet(BOTH, JACKPOT, "PT-BJS-213-", "01 04 07 10", """
    Ks Ks | Ks 9d | (100%) (100%) 100% 100%
    Ah Ah | Ah 9d | 100% 100% 2000 3000
    Qs Qs | Qs 9d | 125 150 150 200
    7c 8c | 9c 8d |  25  40  40  30
    9h 9s | 9c 8d |  20  20  20  20
    7h 8c | 9c 8d |   7   7   5  10
    2c 8c | 9c 8d |   3   3   3   -
""", "3-8")
sheet(BOTH, JACKPOT, "PT-BJS-213-", "02 05 08", """
    Qs Qs | Qs 9d | (100%) (100%) 100%
    Kh Kh | Kh 9d | 100% 100% 2000
    Js Js | Js 9d | 125 150 125
    7c 8c | 9c 8d |  25  40  40
    9h 9s | 9c 8d |  20  20  20
    7h 8c | 9c 8d |   6   7   6
    2c 8c | 9c 8d |   2   2   2
""", "3-8")
sheet(BOTH, JACKPOT, "PT-BJS-213-", "03 06 09 11", """
    As As | As 9d | (100%) (100%) 100% 100%
    Ah Ah | Ah 9d | 100% 100% 2000 3000
    Ks Ks | Ks 9d | 125 150 150 200
    7c 8c | 9c 8d |  25  40  40  30
    9h 9s | 9c 8d |  20  20  20  20
    7h 8c | 9c 8d |   7   7   5  10
    2c 8c | 9c 8d |   3   3   3   -
""", "3-8")
sheet(BOTH, JACKPOT, "PT-BJS-LL-", "26 27 28 29 36 38", """
    Qh Qh | Ad Kd | (100%) (100%) 100% 100% 100% 100%
    Qh Qh | Ac Kd | 100% 100% 25% 1000 10% 25%
    Qh Qh | Ac 9d | 200 200 250 200 250 250
    Ts Ts | 9c 8d |  25  20  50  50  50  25
    As 9s | 9c 8d |  10  10  10  10  10  10
    Qh Qs | 9c 8d |   2   3   2   2   2   2
""", "2-8 2 2 2 2 2")
sheet(BOTH, JACKPOT, "PT-BJS-LL-", "30 31 32 33 34 35 37", """
    Qh Qh | As Ks | (100%) (100%) (100%) (100%) 100% 100% (100%)
    Qh Qh | Ah Kh | (100%) (100%) 100% 100% 25% 3000 100%
    Qh Qh | Ac Kd | 100% 100% 25% 750 10% 1000 10%
    Qh Qh | Ac 9d | 250 150 200 150 250 150 250
    Ts Ts | 9c 8d |  30  20  25  25  25  25  40
    As 9s | 9c 8d |  10  10  10  10  10  10  10
    Qh Qs | 9c 8d |   2   3   2   2   2   2   -
""", "4-8")
sheet(BOTH, JACKPOT, "LL/JP ", "1", """
    Qh Qs | Ac Kd | 100%
    Qh Qs | Ac 9d | 25
    Th Ts | 9c 8d | 9
    Ks Js | 9c 8d | -
""", "1")
sheet(BOTH, JACKPOT, "LL/JP ", "3 4 5 7 8 9 11 12 13", """
    Qh Qh | As Ks | 100% (100%) (100%) 100% (100%) (100%) 100% (100%) (100%)
    Qh Qh | Ah Kh | 25% 100% (100%) 25% 100% (100%) 25% 100% (100%)
    Qh Qh | Ac Kd | 10% 10% 100% 10% 10% 100% 10% 10% 100%
    Qh Qh | Ac 9d | 200 200 200 150 150 150 (25) (25) 200
    Qh Qs | Ac Kd |   -   -   -   -   -   - 125 125 125
    Qh Qs | Ac 9d |   -   -   -   -   -   -  25  25  25
    Ts Ts | 9c 8d |  25  25  25  10  10  10  19  19  19
    As 9s | 9c 8d |  10  10  10   9   9   9   9   9   9
    Th Ts | 9c 8d |   -   -   -   -   -   -   -   -   -
""", "2 2 2 4-5 4-5 4-5 5-8 5-8 5-8")
sheet([FLUSH], "flush", "PT-FLT-HCF-FB-", "01 02 03 04 05 06 07 08 09 10 11 12 13 14", """
    Kh Jh 9h 7h 5h 3h 2h | | 300 100 200 300 200 500 400 1000 150 150 400 300 500 500
    Kh Jh 9h 7h 5h 3h 2c | | 100  20  20  75  60  50  60   50  20  25 100  80  80 100
    Kh Jh 9h 7h 5h 3c 2c | |  10  10  10   5  12  12  12   10  10  10  10  11  11  10
    Kh Jh 9h 7h 5c 3c 2c | |   1   2   2   2   1   1   1    1   2   2   1   1   1   1
    Kh Jh 9h 7s 5c 3c 2c | |   -   -   -   -   -   -   -    -   -   -   -   -   -   -
""")
sheet([FLUSH], "straight-flush", "PT-FLT-HCF-SF-", "01 02 03 04 09 06 07 10", """
    Ah 2h 3h 4h 5h 6h 7h | | 8000 500 500 1000 8000 500 1000 500
    Ah Kh Qh Jh Th 9h 7h | | 1000 200 200  500 1000 200  500 200
    Ah 2h 3h 4h 5h Kh Qh | |  100 100 100  100  100 100  100 100
    5h 6h 7h 8h 9c Tc Jc | |   60  50  75   75   50  60   60  50
    5h 6h 7h 8c 9c Ts Js | |    7   9   7    7    8   8    8   8
    5h 6h 7d 8c 9c Ts Js | |    -   -   -    -    -   -    -   -
""")
sheet([FLUSH], JACKPOT, "PT-BJS-HCF-SF-", "01 02 03 05 06 07", """
    Ah 2h 3h 4h 5h 6h 7h | | 100% 100% 100% 100% 100% 100%
    Ah Kh Qh Jh Th 9h 7c | | (10%) (10%) (100%) (100%) (100%) (100%)
    Kh Qh Jh Th 9h 8h 7c | | 10% 10% 100% 10% 10% 10%
    Ah 2h 3h 4h 5h 6h 7c | | (10%) (10%) (100%) (10%) (10%) (10%)
    Ah 2h 3h 4h 5h Kh Qh | | 250 900 200 800 500 300
    5h 6h 7h 8h 9c Tc Jc | |  40  50  40  50  40  50
    5h 6h 7h 8c 9c Ts Js | |   3   -   3   -   3   3
""")
# fmt: on

every_column = pytest.mark.parametrize("column", COLUMNS, ids=lambda column: f"{column.game} {column.id}")


def approved(column):
    [paytable] = [each for each in approved_paytables() if each.id == column.id and column.game in each.games]
    return paytable


def table_for(column, game, decks, hits_soft_17=False):
    text = f"game: {game}\ndecks: {decks}\n"
    if game == SPLIT:
        text += f"rules: {{dealer_hits_soft_17: {hits_soft_17}}}\n"
    if column.wager == JACKPOT:
        return table_from(f"{text}jackpots: [{{paytable: {column.id}, type: house, meter: {METER}, wager: {STAKE}}}]")
    beside = ", 21+3-xtreme: PT-FLT-213XT-01" if column.wager == "top-3" else ""
    return table_from(f"{text}limits: {{min: 1}}\nwagers: {{{column.wager}: {column.id}{beside}}}")


def settled(table, wager, cards, dealer):
    def decide(step):
        if isinstance(step, PlaceBets):
            main = 5_00 if wager == JACKPOT else STAKE * 100
            return dict.fromkeys(table.opening_spots, STAKE * 100) | dict.fromkeys(table.game.opening_wagers, main)
        return (STAKE * 100 if step.wager == wager else 0) if isinstance(step, Offer) else Play(Action.STAND)

    shoe = Shoe(table, Random(0))
    shoe.stage({1: parse_cards(cards), 0: parse_cards(dealer)})
    round = begin_round(table, shoe, [1])
    round.run(decide)
    assert round.seats[1].cards == list(parse_cards(cards))
    [settlement] = [each for each in round.settlements if each.wager == wager]
    return settlement


def test_the_sheets_hold_all_139_paytables_and_no_others_are_shipped():
    assert [sum(column.game == game for column in COLUMNS) for game in (ATTACK, *BOTH, FLUSH)] == [11, 49, 51, 28]
    shipped = [(game, paytable.id) for paytable in approved_paytables() for game in paytable.games]
    assert sorted(shipped) == sorted((column.game, column.id) for column in COLUMNS)
    assert sum(column.game == SPLIT and 6 not in column.decks for column in COLUMNS) == 12


@every_column
def test_each_line_pays_its_approved_figure(column):
    decks = OWN_DECKS.get(column.game)
    game = column.game
    if decks not in column.decks:  # Split to Double lists some that only Triple Luck has the decks for
        game, decks = LUCK, column.decks[-1]
    table, reached = table_for(column, game, decks), []
    for cards, dealer, figure in column.rows:
        settlement, pays = settled(table, column.wager, cards, dealer), figure.strip("()")
        pay = 0 if pays == "-" else METER * int(pays[:-1]) if pays.endswith("%") else int(pays) * STAKE * 100
        returned = bool(pay) and column.wager != JACKPOT
        assert (settlement.pay, settlement.net) == (pay, pay if returned else pay - STAKE * 100), (cards, dealer)
        if figure == pays:
            reached += settlement.lines
    if column.id == "PT-FLT-LL-04":  # a dealer blackjack adds nothing, so the queens are paid before it is seen
        reached[0] = approved(column).match(WagerCards(parse_cards("Qh Qh"), parse_cards("Ac Kd")))
        assert reached[0].pays == reached[1].pays
    assert sorted(reached, key=str) == sorted(approved(column).lines, key=str)


@every_column
def test_a_paytable_is_refused_outside_its_decks(column):
    for decks in [OWN_DECKS[column.game]] if column.game in OWN_DECKS else range(1, 9):
        if decks in column.decks:
            assert approved(column) in table_for(column, column.game, decks).paytables.values()
        else:
            with pytest.raises(FileError, match=f"{column.id} is for {column.decks[0]}"):
                table_for(column, column.game, decks)


def test_only_bjb_03_needs_the_dealer_to_stand_on_soft_17():
    assert [paytable.id for paytable in approved_paytables() if paytable.requires] == ["PT-FLT-BJB-03"]
    with pytest.raises(FileError, match="PT-FLT-BJB-03 may be used only with dealer_hits_soft_17: false"):
        table_from("{game: split-to-double, wagers: {blackjack-or-bust: PT-FLT-BJB-03}}")


def test_top_3_is_offered_only_beside_21_plus_3():
    with pytest.raises(FileError, match="only beside 21"):
        table_from("{game: split-to-double, wagers: {top-3: PT-FLT-TOP3-02}}")


@pytest.mark.parametrize(("id", "line"), [("PT-FLT-TL-01", "Suited 7-7-7"), ("PT-FLT-BB-01", "Three 8s, Suited")])
def test_a_line_that_the_shoe_cannot_make_is_not_shown(id, line):
    [paytable] = [each for each in approved_paytables() if each.id == id]
    shown = [line in [each.name for each in paytable.lines_for(decks)] for decks in (1, 2, 3)]
    assert shown == [False, False, True]


def test_the_misprinted_xtreme_id_carries_a_note():
    assert "misprint" in table_from("{game: triple-luck, wagers: {21+3-xtreme: PT-FLT-213XT-04}}").notes[0]
