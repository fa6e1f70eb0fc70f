"""How to work out a payout in your head. Each sentence leads to a figure that the rules core has already given."""

from fractions import Fraction

from game.rules import chips
from game.rules.money import DOLLAR, Cents, dollars, odds_text
from game.rules.paytables import Prize, Share
from game.rules.settlements import Settlement
from game.rules.words import spelled

_AND_A_PART = {Fraction(3, 2): "half of it", Fraction(6, 5): "a fifth, $1 for each $5"}
_SHARES = {
    Fraction(1): ("the whole meter", ()),
    Fraction(1, 2): ("half the meter", ()),
    Fraction(1, 4): ("half, and half of that", (2, 4)),
    Fraction(1, 10): ("the meter with its decimal point moved one place left", ()),
    Fraction(1, 20): ("a tenth, and half of that", (10, 20)),
    Fraction(1, 100): ("the meter with its decimal point moved two places left", ()),
}
"""The way to each, and what the meter is divided by at each step of it."""


def method_of(settlement: Settlement, rack: chips.Rack) -> str:
    """Empty where there is nothing to work out, and for several stacks, which are paid one by one."""
    s = settlement
    if not s.pay or len(s.stacks) > 1:
        return ""
    if s.limited:
        return "Multiply the limit by this win, and divide by all the wins." if s.limited.is_shared else ""
    if s.odds is not None:
        added = f"Add the odds first: {odds_text(s.odds)}. " if len(s.lines) > 1 else ""
        return (added + at_odds_method(s.stake, s.odds, s.pay, rack)).strip()
    pays = s.lines[0].pays
    if isinstance(pays, Share):
        return _share(pays, s.meter)
    assert isinstance(pays, Prize)
    return "" if s.stake % DOLLAR else _times(pays.amount, s.stake // DOLLAR)


def at_odds_method(stake: Cents, odds: Fraction, pay: Cents, rack: chips.Rack) -> str:
    """
    >>> at_odds_method(23_00, Fraction(60), 1380_00, chips.USUAL_CHIPS)
    '23 × 60 is 20 × 60 and 3 × 60: $1,200 + $180.'
    >>> at_odds_method(20_00, Fraction(3, 2), 30_00, chips.USUAL_CHIPS)
    '3 to 2 is the bet and half of it: $20 + $10. Four reds get six.'
    """
    if odds == 2:
        return f"2 to 1 is the bet twice: {dollars(stake)} + {dollars(stake)}."
    if odds.denominator == 1:
        return _times(stake, odds.numerator)
    rounded = ", rounded down" if stake * odds != pay else ""
    if odds in _AND_A_PART:
        parts = f"{dollars(stake)} + {dollars(pay - stake)}"
        part = _AND_A_PART[odds] + (" and 20¢ for each odd $1" if odds.denominator == 5 and stake % 5_00 else "")
        return f"{odds_text(odds)} is the bet and {part}{rounded}: {parts}.{_in_chips(stake, odds, rack)}"
    multiplied = f"{_figure(stake)} × {odds.numerator:,} is {dollars(stake * odds.numerator)}"
    return f"{multiplied}. Divide that by {odds.denominator}{rounded}."


def _in_chips(stake: Cents, odds: Fraction, rack: chips.Rack) -> str:
    """For a bet of one color that is paid in that color."""
    for chip, count in chips.cut(stake, rack).items():
        paid = count * odds
        if chip.value * count == stake and paid.denominator == 1:
            return f" {spelled(count).capitalize()} {chip.colour}s get {spelled(paid.numerator)}."
    return ""


def _times(amount: Cents, times: int) -> str:
    if times == 1 or amount == DOLLAR:
        return ""
    product, parts = f"{_figure(amount)} × {times:,}", _by_place(amount)
    figures, zeros = _without_zeros(times)
    if len(parts) > 1 and (figures > 1 or amount % DOLLAR):
        return _in_parts(product, [(part, times) for part in parts])
    if times % 10 == 9 and times > 9:
        more = amount * (times + 1)
        return f"{product} is {_figure(amount)} × {times + 1:,}, minus one bet: {dollars(more)} − {dollars(amount)}."
    if figures > 9:
        return _in_parts(product, [(amount, part // DOLLAR) for part in _by_place(times * DOLLAR)])
    if amount % DOLLAR:
        return ""
    if figures == 1:
        return f"{product} is {_figure(amount)} with {_zeros(zeros)} after it."
    own, own_zeros = _without_zeros(amount // DOLLAR)
    if not zeros + own_zeros:
        return ""
    first = f"{own} × {figures} is {own * figures}, so " if own > 1 else ""
    return f"{first}{product} is {own * figures} with {_zeros(zeros + own_zeros)} after it."


def _in_parts(product: str, parts: list[tuple[Cents, int]]) -> str:
    *first, last = (f"{_figure(amount)} × {times:,}" for amount, times in parts)
    return f"{product} is {', '.join(first)} and {last}: {' + '.join(dollars(a * b) for a, b in parts)}."


def _by_place(amount: Cents) -> list[Cents]:
    """$237.50 is $200, $30 and $7.50. A small amount parts from its cents."""
    digits = str(amount // DOLLAR)
    parts = [int(digit) * 10**place * DOLLAR for place, digit in enumerate(reversed(digits))][::-1]
    if len(parts) > 1:
        parts[-1] += amount % DOLLAR
    else:
        parts.append(amount % DOLLAR)
    return [part for part in parts if part]


def _without_zeros(number: int) -> tuple[int, int]:
    figures = str(number).rstrip("0")
    return int(figures), len(str(number)) - len(figures)


def _zeros(count: int) -> str:
    return "a zero" if count == 1 else f"{spelled(count)} zeros"


def _share(share: Share, meter: Cents) -> str:
    way, steps = _SHARES.get(share.fraction, (f"the meter × {str(share).rstrip('%')} ÷ 100", ()))
    figures = f": {', then '.join(dollars(meter // step) for step in steps)}" if steps else ""
    is_exact = (meter * share.fraction).denominator == 1
    return f"{share} is {way}{figures}.{'' if is_exact else ' Drop any part of a cent.'}"


def _figure(amount: Cents) -> str:
    return dollars(amount).lstrip("$")
