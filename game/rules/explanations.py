"""Why a wager ended as it did, and its sum, in words."""

from typing import assert_never

from game.rules import wagers
from game.rules.cards import labels, rank_name
from game.rules.flushes import flush_text
from game.rules.money import DOLLAR, dollars, odds_text
from game.rules.paytables import Share
from game.rules.settlements import Outcome, Reason, Settlement
from game.rules.table import Table
from game.rules.totals import count, is_blackjack, total, total_text
from game.rules.winning_hands import GoesBy, Reads
from game.rules.words import counted


def why(table: Table, settlement: Settlement) -> str:
    """One sentence that says what decided the wager."""
    if settlement.reason in (Reason.LINE, Reason.NO_LINE):
        return _by_paytable(table, settlement)
    if settlement.reason is Reason.VOID:
        return "The cards ran out, so the round is void and the wager is returned."
    return _by_totals(settlement) if table.is_blackjack else _by_flushes(settlement)


def sum_of(settlement: Settlement) -> str:
    """The arithmetic, such as '$35 + $140 double = $175'."""
    s = settlement
    if s.outcome is Outcome.TAKE:
        return f"{dollars(s.stake)} loses"
    if s.outcome is Outcome.PUSH:
        return f"{dollars(s.stake)} pushes"
    if s.outcome is Outcome.TAKE_HALF:
        return f"{dollars(-s.net)} of {dollars(s.stake)} is taken"
    if s.odds is None:
        return _jackpot_sum(s)
    stake = f"{dollars(s.stake - s.double)} + {dollars(s.double)} double" if s.double else dollars(s.stake)
    if s.double and s.odds == 1:
        return f"{stake} = {dollars(s.pay)}"
    odds = " + ".join(str(line.pays) for line in s.lines) if len(s.lines) > 1 else odds_text(s.odds)
    rounded = ", rounded down" if s.stake * s.odds != s.pay else ""
    return f"{stake} at {odds} = {dollars(s.pay)}{rounded}"


def _jackpot_sum(s: Settlement) -> str:
    pays = s.lines[0].pays
    if isinstance(pays, Share):
        return f"{pays} of {dollars(s.meter)} = {dollars(s.pay)}"
    if s.stake == DOLLAR:
        return f"{dollars(s.pay)}, and the stake is not returned"
    return f"{pays} × {dollars(s.stake).lstrip('$')} for the {dollars(s.stake)} wager = {dollars(s.pay)}"


def _by_paytable(table: Table, s: Settlement) -> str:
    kind = table.paytables[s.wager].kind
    names, cards = " and ".join(line.name for line in s.lines), labels(s.cards)
    if s.dealer:
        cards += f" {'with' if kind.reads is Reads.THREE_CARDS else 'against'} the dealer's {labels(s.dealer)}"
    if s.lines and s.cards:
        return f"{cards}: {names}."
    match kind.reads:
        case Reads.DEALER_HAND | Reads.BLACKJACK_OR_BUST:
            return _by_dealers_hand(s, names, kind.goes_by)
        case Reads.LONGEST_FLUSH | Reads.LONGEST_RUN:
            best = "flush" if kind.reads is Reads.LONGEST_FLUSH else "run in one suit"
            return f"The longest {best} is {counted(len(s.cards), 'card')}, which is not paid."
        case Reads.EACH_CARD:
            return f"{cards}: no match."
        case Reads.TWO_CARDS | Reads.THREE_CARDS:
            if kind.goes_by is GoesBy.TOTAL:
                return f"{cards} make {total_text(*count((*s.cards, *s.dealer)))}, which is not paid."
            return f"{cards}: not on the paytable."
        case _:
            assert_never(kind.reads)


def _by_dealers_hand(s: Settlement, names: str, goes_by: GoesBy) -> str:
    if total(s.dealer) <= 21:
        has = f"The dealer has {'blackjack' if is_blackjack(s.dealer) else total(s.dealer)}"
        if not names and goes_by is GoesBy.BUST:
            return f"{has} and does not bust."
        return f"{has}: {names or 'not on the paytable'}."
    if names:
        return f"The dealer busts with {total(s.dealer)}: {names}."
    return "The dealer busts, but no line of this paytable pays it."


def _by_totals(s: Settlement) -> str:
    mine, dealers = total(s.cards), total(s.dealer)
    odds = odds_text(s.odds) if s.odds else ""
    if s.wager == wagers.BLACKJACK_OR_BUST:
        return (
            "A surrender loses Blackjack or Bust." if s.reason is Reason.SURRENDER else "A bust loses this wager too."
        )
    return {
        Reason.HIGHER: f"{mine} beats the dealer's {dealers}.",
        Reason.LOWER: f"{mine} loses to the dealer's {dealers}.",
        Reason.TIE: f"{mine} ties the dealer's {dealers}.",
        Reason.BUST: f"{mine} is a bust.",
        Reason.DEALER_BUST: f"The dealer busts with {dealers}, so {mine} wins.",
        Reason.DEALER_22: "A dealer 22 pushes every hand that is still standing.",
        Reason.BLACKJACK: f"Blackjack pays {odds} here.",
        Reason.BOTH_BLACKJACK: f"Blackjack against the dealer's blackjack {f'pays {odds}' if odds else 'is a push'}.",
        Reason.DEALER_BLACKJACK: "The dealer has blackjack.",
        Reason.TWENTY_ONE: "Any 21 wins at once, at even money.",
        Reason.CHARLIE: "Six cards without a bust is a Charlie: it wins at once, at even money.",
        Reason.SURRENDER: "A surrender pushes the Blackjack wager."
        if s.outcome is Outcome.PUSH
        else "A surrender gives up half the wager.",
        Reason.INSURED: f"The dealer has blackjack, so insurance pays {odds}.",
        Reason.INSURED_SUITED: f"The dealer's blackjack is suited, so insurance pays {odds}.",
        Reason.NO_DEALER_BLACKJACK: "The dealer has no blackjack, so insurance loses.",
    }[s.reason]


def _by_flushes(s: Settlement) -> str:
    if s.reason is Reason.FOLD:
        return "A fold gives up the Ante."
    if s.reason is Reason.NOT_QUALIFIED:
        return f"The dealer's {flush_text(s.dealer)}, does not qualify: the Ante wins and the Raise pushes."
    if s.reason is Reason.TIE:
        return "The two flushes have the same ranks, so they tie."
    verb = "beats" if s.reason is Reason.HIGHER else "loses to"
    if len(s.cards) != len(s.dealer):
        return f"A {len(s.cards)}-card flush {verb} the dealer's {len(s.dealer)}-card flush."
    mine, dealers = next((a.rank, b.rank) for a, b in zip(s.cards, s.dealer, strict=True) if a.rank != b.rank)
    return (
        f"Both have {len(s.cards)} cards. At the first difference, "
        f"the {rank_name(mine)} {verb} the dealer's {rank_name(dealers)}."
    )
