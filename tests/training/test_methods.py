"""Each method sentence is read back as arithmetic, and must come to what the rules core pays."""

import re
from fractions import Fraction
from math import floor

import pytest

from game.rules import chips
from game.rules.money import at_odds
from game.rules.paytables import Line, Odds, Prize, Share
from game.rules.settlements import Outcome, Reason, Settlement
from game.rules.words import spelled
from game.tables.library import approved_paytables
from game.training.duties.methods import at_odds_method, method_of

PAYS = {line.pays for paytable in approved_paytables() for line in paytable.lines}
ODDS = {pays.ratio for pays in PAYS if isinstance(pays, Odds)} | {Fraction(*each) for each in ((3, 2), (6, 5), (7, 5))}
STAKES = [*range(25, 12_00, 25), *range(12_00, 41_00, 50), *range(45_00, 1005_00, 27_50), 50_00, 100_00, 200_00]
NUMBERS = {spelled(number): number for number in range(40)} | {"a": 1}
N = r"\$?(\d[\d,]*(?:\.\d+)?)"


def figures(text):
    return [Fraction(each.replace(",", "")) for each in re.findall(N, text)]


def product(text, amount, times):
    """What a sentence about amount × times comes to. Every step in it is checked on the way."""
    if first := re.match(rf"{N} × {N} is {N}, so ", text):
        a, b, c = figures(first[0])
        assert a * b == c
        text = text[first.end() :]
    asked, _, way = text.partition(" is ")
    assert figures(asked) == [amount, times]
    if zeros := re.fullmatch(rf"{N} with (\w+) zeros? after it\.", way):
        return figures(way)[0] * 10 ** NUMBERS[zeros[2]]
    if "minus one bet" in way:
        a, b, more, less = figures(way)
        assert (a, b - 1, a * b, less) == (amount, times, more, amount)
        return more - less
    factors, parts = map(figures, way.split(":"))
    assert [a * b for a, b in zip(factors[::2], factors[1::2], strict=True)] == parts
    assert len(parts) > 1
    return sum(parts)


def worked_out(text, stake, odds, chip):
    def rounded(exact):
        assert ("rounded down" in text) == bool(exact % chip)
        return exact - exact % chip

    if "Divide that by" in text:
        a, b, c, divisor = figures(text)
        assert (a, a * b, b / divisor) == (stake, c, odds)
        return rounded(c / divisor)
    if " is the bet " not in text:
        return product(text, stake, odds)
    way, _, rest = text.partition(": ")
    share = 1 if "twice" in way else Fraction(1, 2) if "half of it" in way else Fraction(1, 5)
    bet, more = figures(rest)[:2]
    assert (bet, more, Fraction(*figures(way)[:2])) == (stake, rounded(stake * share), 1 + share)
    if counted := re.search(r"(\w+) (\w+)s get (\w+)\.", rest):
        value = next(Fraction(chip.value, 100) for chip in chips.USUAL_CHIPS if chip.colour == counted[2])
        assert (NUMBERS[counted[1].lower()] * value, NUMBERS[counted[3]] * value) == (stake, bet + more)
    return bet + more


@pytest.mark.parametrize("chip", [25, 1_00])
def test_every_method_at_odds_comes_to_the_payout(chip):
    for odds in ODDS:
        for stake in (stake for stake in STAKES if stake % chip == 0):
            pay = at_odds(stake, odds, chip)
            if text := at_odds_method(stake, odds, pay, chips.USUAL_CHIPS):
                assert worked_out(text, Fraction(stake, 100), odds, Fraction(chip, 100)) * 100 == pay, text
            else:
                assert odds == 1 or stake <= 1_00 or (stake < 10_00 and odds < 10), (stake, odds)


def jackpot(pays, stake, meter=0):
    return Settlement(1, "jackpot-1", 0, stake, Outcome.PAY, Reason.LINE, 1, 0, lines=(Line("", pays),), meter=meter)


def test_every_method_for_a_prize_comes_to_the_prize():
    said = 0
    for prize in (pays for pays in PAYS if isinstance(pays, Prize)):
        for wager in (1, 2, 3, 5):
            if text := method_of(jackpot(prize, wager * 100), chips.USUAL_CHIPS):
                assert product(text, Fraction(prize.amount, 100), wager) * 100 == prize.amount * wager
                said += 1
    assert said > 30


@pytest.mark.parametrize("meter", [12_500_00, 42_800_25, 9_999_99])
@pytest.mark.parametrize(
    ("percent", "words", "steps"),
    [
        (100, "the whole meter", ()),
        (50, "half the meter", ()),
        (25, "half, and half of that", (2, 2)),
        (10, "one place left", ()),
        (5, "a tenth, and half of that", (10, 2)),
        (1, "two places left", ()),
        (15, "the meter × 15 ÷ 100", ()),
    ],
)
def test_a_percentage_is_taken_in_easy_steps(meter, percent, words, steps):
    text = method_of(jackpot(Share(Fraction(percent, 100)), 1_00, meter), chips.USUAL_CHIPS)
    assert text.startswith(f"{percent}% is ")
    assert words in text
    assert ("Drop any part of a cent" in text) == bool(meter * percent % 100)
    left = meter
    for shown, divisor in zip(figures(text.partition(":")[2]), steps, strict=True):
        assert shown * 100 == (left := floor(left / divisor))
    assert not steps or left == meter * percent // 100


@pytest.mark.parametrize(
    ("stake", "odds", "text"),
    [
        (23_00, "60", "23 × 60 is 20 × 60 and 3 × 60: $1,200 + $180."),
        (20_00, "3/2", "3 to 2 is the bet and half of it: $20 + $10. Four reds get six."),
        (
            7_00,
            "6/5",
            "6 to 5 is the bet and a fifth, $1 for each $5 and 20¢ for each odd $1, rounded down: $7 + $1.25.",
        ),
        (7_00, "19", "7 × 19 is 7 × 20, minus one bet: $140 − $7."),
        (7_00, "60", "7 × 6 is 42, so 7 × 60 is 42 with a zero after it."),
    ],
)
def test_the_usual_methods(stake, odds, text):
    assert at_odds_method(stake, Fraction(odds), at_odds(stake, Fraction(odds), 25), chips.USUAL_CHIPS) == text


def test_a_stake_below_the_racks_lowest_chip_has_a_method():
    rack = tuple(chip for chip in chips.USUAL_CHIPS if chip.value >= 1_00)
    assert at_odds_method(50, Fraction(3, 2), 75, rack) == "3 to 2 is the bet and half of it: $0.50 + $0.25."
