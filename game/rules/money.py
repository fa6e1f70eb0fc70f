"""Exact money, counted in whole cents."""

import re
from fractions import Fraction
from typing import TypeAlias

Cents: TypeAlias = int

DOLLAR = 100
EVEN_MONEY = Fraction(1)
MOST_DIGITS = 12

_AMOUNT = re.compile(r"\$? ?(?P<whole>[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(?P<part>\d*))?", re.ASCII)


def parse_money(text: str, most_digits: int = MOST_DIGITS) -> Cents:
    """Read 63, $63, 1,250 or 12.50. Anything that could mean two amounts is refused.

    >>> parse_money("$1,250.50")
    125050
    >>> parse_money("1.250")
    Traceback (most recent call last):
    ValueError: '1.250' is ambiguous; write 1,250 for thousands, or at most two places for cents
    """
    match = _AMOUNT.fullmatch(text.strip())
    if not match or not (match["whole"] or match["part"]):
        if text.strip().lstrip("$").startswith("-"):
            raise ValueError(f"'{text}' is below zero")
        if re.fullmatch(r"\$? ?[\d., ]*\d[\d., ]*", text.strip()):
            raise ValueError(f"'{text}' is ambiguous; write cents after a point and thousands as in 1,250.50")
        raise ValueError(f"'{text}' is not an amount of money; write it like 25, $1,000 or 12.50")
    whole, part = match["whole"].replace(",", ""), match["part"] or ""
    if len(whole) > most_digits:
        raise ValueError(f"'{text[:20]}' is too large; an amount has at most {most_digits} digits")
    if len(whole) > 1 and whole.startswith("0"):
        raise ValueError(f"'{text}' is ambiguous; write it without the leading zero")
    if len(part) == 3 and whole.strip("0") and "," not in match["whole"]:
        raise ValueError(f"'{text}' is ambiguous; write {whole},{part} for thousands, or at most two places for cents")
    if part[2:].strip("0"):
        raise ValueError(f"'{text}' has a fraction of a cent; use at most two places")
    return int(whole or 0) * DOLLAR + int(part[:2].ljust(2, "0"))


def parse_money_in_play(text: str) -> Cents:
    """A payout, a double, a meter or a bet over the limit may have more digits than any that a table is set up with."""
    return parse_money(text, 2 * MOST_DIGITS)


def dollars(amount: Cents) -> str:
    """$5, $12.50 or -$1,250."""
    whole, cents = divmod(abs(amount), DOLLAR)
    return f"{'-' if amount < 0 else ''}${whole:,}" + (f".{cents:02}" if cents else "")


def bare(amount: Cents) -> str:
    """1250 or 12.50, as a play, an event or a move is written."""
    return dollars(amount).lstrip("$").replace(",", "")


def signed(amount: Cents) -> str:
    """A gain or a loss: +$5, -$5 or $0."""
    return ("+" if amount > 0 else "") + dollars(amount)


def in_dollars(amount: Cents) -> int | float:
    """The number that JSON and YAML carry. For output only: never reckon with it."""
    return amount // DOLLAR if amount % DOLLAR == 0 else amount / DOLLAR


def round_down(amount: Cents, chip: Cents) -> Cents:
    return amount - amount % chip


def round_up(amount: Cents, chip: Cents) -> Cents:
    return amount + -amount % chip


def half_of(stake: Cents, chip: Cents) -> Cents:
    """What a surrender gives back, and the most for insurance: half, rounded down to the smallest chip."""
    return round_down(stake // 2, chip)


def at_odds(stake: Cents, odds: Fraction, chip: Cents) -> Cents:
    """The winnings on a stake, rounded down to the smallest chip.

    >>> dollars(at_odds(7_00, Fraction(6, 5), chip=25))
    '$8.25'
    """
    return round_down(stake * odds.numerator // odds.denominator, chip)


def odds_text(odds: Fraction) -> str:
    return f"{odds.numerator:,} to {odds.denominator}"
