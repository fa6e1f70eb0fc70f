"""Why a wager ended as it did, and its sum, in words.

Each sentence comes with what it claims. A settlement that does not bear that out is refused.
"""

from fractions import Fraction
from typing import NamedTuple, assert_never

from game.rules.cards import labels, rank_name, suited
from game.rules.errors import UndescribedError
from game.rules.flushes import flush_text, qualifies, strength
from game.rules.large_wins import Limited
from game.rules.money import DOLLAR, EVEN_MONEY, Cents, at_odds, dollars, half_of, odds_text
from game.rules.paytables import Odds, Share
from game.rules.settlements import Outcome, Reason, Settlement
from game.rules.table import Table
from game.rules.totals import count, is_blackjack, total, total_text
from game.rules.winning_hands import GoesBy, Reads
from game.rules.words import counted, spelled


class _Claim(NamedTuple):
    sentence: str
    outcome: Outcome
    odds: Fraction | None = None
    holds: bool = True
    """Whether the cards and the rules are as the sentence says."""


def why(table: Table, settlement: Settlement) -> str:
    """One sentence that says what decided the wager. Raises UndescribedError where none would be true.

    >>> lost = judge(table, 1, "triple-luck", stake=5_00, cards=parse_cards("9s 5h"), dealer=parse_cards("4d"))
    >>> why(table, lost)
    "9♠ 5♥ with the dealer's 4♦ make 18, which is not paid."
    """
    s, claim = settlement, _claim(table, settlement)
    if not (claim.holds and (s.outcome, s.odds) == (claim.outcome, claim.odds) and _adds_up(table, s)):
        settled = f"'{s.outcome} {dollars(abs(s.net) or s.stake)}' on {dollars(s.stake)}"
        raise UndescribedError(
            f"{table.game.name} settles {table.title(s.wager)} in a way that cannot be explained: it has {settled}, "
            f'and its reason, {s.reason}, says only "{claim.sentence}"'
        )
    return f"{claim.sentence} {_by_the_limit(s.limited)}" if s.limited else claim.sentence


def sum_of(settlement: Settlement) -> str:
    """The arithmetic, such as '$35 + $140 double = $175'."""
    s = settlement
    if s.outcome is Outcome.TAKE:
        return f"{dollars(s.stake)} loses"
    if s.outcome is Outcome.PUSH and not s.limited:
        return f"{dollars(s.stake)} pushes"
    if s.outcome is Outcome.TAKE_HALF:
        return f"{dollars(-s.net)} of {dollars(s.stake)} is taken"
    if s.odds is None:
        return _jackpot_sum(s)
    stake = f"{dollars(s.stake - s.double)} + {dollars(s.double)} double" if s.double else dollars(s.stake)
    if s.double and s.odds == 1:
        return f"{stake} = {dollars(s.pay)}"
    odds = " + ".join(str(line.pays) for line in s.lines) if len(s.lines) > 1 else odds_text(s.odds)
    if s.limited:
        return f"{stake} at {odds} = {dollars(s.limited.won)}; {limit_sum(s.limited, s.pay)}"
    rounded = ", rounded down" if s.stake * s.odds != s.pay else ""
    return f"{stake} at {odds} = {dollars(s.pay)}{rounded}"


def limit_sum(limited: Limited, pay: Cents) -> str:
    """'limited to $20,000', or for a share '$20,000 × $5,000 ÷ $25,000 = $4,000'."""
    won, all_won, limit = limited
    if not limited.is_shared:
        return f"limited to {dollars(pay)}"
    rounded = ", rounded down" if limit * won != pay * all_won else ""
    return f"{dollars(limit)} × {dollars(won)} ÷ {dollars(all_won)} = {dollars(pay)}{rounded}"


def _by_the_limit(limited: Limited) -> str:
    over = f"over the aggregate limit of {dollars(limited.limit)}"
    if limited.is_shared:
        return f"This deal's wins come to {dollars(limited.all_won)}, {over}, so the winners share that in proportion."
    return f"The win of {dollars(limited.won)} is {over}."


def _adds_up(table: Table, s: Settlement) -> bool:
    """Whether the money is what the outcome and the odds come to. A jackpot's prize has no odds."""
    match s.outcome:
        case Outcome.TAKE:
            return s.net == -s.stake
        case Outcome.TAKE_HALF:
            return s.net == half_of(s.stake, table.smallest_chip) - s.stake
        case Outcome.PUSH:
            return s.net == 0
        case Outcome.PAY:
            won = s.limited.won if s.limited else s.pay
            if s.limited and s.pay != s.limited.share(table.smallest_chip):
                return False
            return s.odds is None or (s.net == s.pay and won == at_odds(s.stake, s.odds, table.smallest_chip))
        case _:
            assert_never(s.outcome)


def _jackpot_sum(s: Settlement) -> str:
    pays = s.lines[0].pays
    if isinstance(pays, Share):
        return f"{pays} of {dollars(s.meter)} = {dollars(s.pay)}"
    if s.stake == DOLLAR:
        return f"{dollars(s.pay)}, and the stake is not returned"
    return f"{pays} × {dollars(s.stake).lstrip('$')} for the {dollars(s.stake)} wager = {dollars(s.pay)}"


def _claim(table: Table, s: Settlement) -> _Claim:  # noqa: C901 - one case for each reason
    mine, dealers = total(s.cards), total(s.dealer)
    match s.reason:
        case Reason.LINE:
            ratios = [line.pays.ratio for line in s.lines if isinstance(line.pays, Odds)]
            odds = sum(ratios, Fraction()) if ratios else None
            outcome = Outcome.PUSH if s.limited and not s.pay else Outcome.PAY  # a share may be less than a chip
            return _Claim(_by_paytable(table, s), outcome, odds, holds=bool(s.lines))
        case Reason.NO_LINE:
            return _Claim(_by_paytable(table, s), Outcome.TAKE, holds=not s.lines)
        case Reason.HIGHER | Reason.LOWER | Reason.TIE:
            return _by_totals(s) if table.is_blackjack else _by_flushes(s)
        case Reason.BUST:
            sentence = "A bust loses this wager too." if s.wager in table.paytables else f"{mine} is a bust."
            return _Claim(sentence, Outcome.TAKE, holds=mine > 21)
        case Reason.DEALER_BUST:
            sentence = f"The dealer busts with {dealers}, so {mine} wins."
            return _Claim(sentence, Outcome.PAY, EVEN_MONEY, holds=mine <= 21 < dealers)
        case Reason.DEALER_22:
            sentence = "A dealer 22 pushes every hand that is still standing."
            return _Claim(sentence, Outcome.PUSH, holds=table.blackjack.dealer_pushes_with(dealers))
        case Reason.BLACKJACK:
            pays = table.blackjack.blackjack_pays
            return _Claim(f"Blackjack pays {odds_text(pays)} here.", Outcome.PAY, pays, holds=is_blackjack(s.cards))
        case Reason.BOTH_BLACKJACK:
            odds = table.blackjack.both_blackjack_pays
            sentence = f"Blackjack against the dealer's blackjack {f'pays {odds_text(odds)}' if odds else 'is a push'}."
            both = is_blackjack(s.cards) and is_blackjack(s.dealer)
            return _Claim(sentence, Outcome.PAY if odds else Outcome.PUSH, odds, holds=both)
        case Reason.DEALER_BLACKJACK:
            return _Claim("The dealer has blackjack.", Outcome.TAKE, holds=is_blackjack(s.dealer))
        case Reason.TWENTY_ONE | Reason.CHARLIE:
            return _by_automatic_win(table, s)
        case Reason.SURRENDER:
            return _by_surrender(table, s)
        case Reason.INSURED:
            pays = table.blackjack.insurance_pays
            sentence = f"The dealer has blackjack, so insurance pays {odds_text(pays)}."
            return _Claim(sentence, Outcome.PAY, pays, holds=is_blackjack(s.dealer))
        case Reason.INSURED_SUITED:
            pays = table.blackjack.suited_insurance_pays or table.blackjack.insurance_pays
            sentence = f"The dealer's blackjack is suited, so insurance pays {odds_text(pays)}."
            return _Claim(sentence, Outcome.PAY, pays, holds=is_blackjack(s.dealer) and suited(s.dealer))
        case Reason.NO_DEALER_BLACKJACK:
            return _Claim("The dealer has no blackjack, so insurance loses.", Outcome.TAKE)
        case Reason.FOLD:
            return _Claim("A fold gives up the Ante.", Outcome.TAKE)
        case Reason.NOT_QUALIFIED:
            sentence = f"The dealer's {flush_text(s.dealer)}, does not qualify: the Ante wins and the Raise pushes."
            if s.wager == table.game.round.main_wager:
                return _Claim(sentence, Outcome.PAY, EVEN_MONEY, holds=not qualifies(s.dealer))
            return _Claim(sentence, Outcome.PUSH, holds=not qualifies(s.dealer))
        case Reason.VOID:
            return _Claim("The cards ran out, so the round is void and the wager is returned.", Outcome.PUSH)
        case Reason.DEAD_HAND:
            return _Claim("The seat got no cards, so by house practice the wager is returned.", Outcome.PUSH)
        case Reason.MISDEAL:
            return _Claim("A hand was not seven cards, so by house practice every wager is returned.", Outcome.PUSH)
        case _:
            assert_never(s.reason)


def _by_automatic_win(table: Table, s: Settlement) -> _Claim:
    rules = table.blackjack
    pays = rules.automatic_win_pays
    wins = f"wins automatically, at {'even money' if pays == EVEN_MONEY else odds_text(pays)}"
    if s.reason is Reason.TWENTY_ONE:
        return _Claim(f"Any 21 {wins}.", Outcome.PAY, pays, holds=rules.twenty_one_wins and total(s.cards) == 21)
    sentence = f"{spelled(rules.charlie or len(s.cards)).capitalize()} cards without a bust is a Charlie: it {wins}."
    return _Claim(sentence, Outcome.PAY, pays, holds=len(s.cards) == rules.charlie and total(s.cards) <= 21)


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


def _by_totals(s: Settlement) -> _Claim:
    mine, dealers = total(s.cards), total(s.dealer)
    if s.reason is Reason.HIGHER:
        return _Claim(f"{mine} beats the dealer's {dealers}.", Outcome.PAY, EVEN_MONEY, holds=dealers < mine <= 21)
    if s.reason is Reason.LOWER:
        return _Claim(f"{mine} loses to the dealer's {dealers}.", Outcome.TAKE, holds=mine < dealers <= 21)
    return _Claim(f"{mine} ties the dealer's {dealers}.", Outcome.PUSH, holds=mine == dealers)


def _by_surrender(table: Table, s: Settlement) -> _Claim:
    if s.wager in table.paytables:
        return _Claim(f"A surrender loses {table.title(s.wager)}.", Outcome.TAKE)
    if s.outcome is Outcome.PUSH:
        return _Claim(f"A surrender pushes the {table.title(s.wager)} wager.", Outcome.PUSH)
    return _Claim("A surrender gives up half the wager.", Outcome.TAKE_HALF)


def _by_flushes(s: Settlement) -> _Claim:
    mine, dealers = strength(s.cards), strength(s.dealer)
    if s.reason is Reason.TIE or mine == dealers:
        sentence = "The two flushes have the same ranks, so they tie."
        return _Claim(sentence, Outcome.PUSH, holds=s.reason is Reason.TIE and mine == dealers)
    if s.reason is Reason.HIGHER:
        return _Claim(_flushes_compared(s, "beats"), Outcome.PAY, EVEN_MONEY, holds=mine > dealers)
    return _Claim(_flushes_compared(s, "loses to"), Outcome.TAKE, holds=mine < dealers)


def _flushes_compared(s: Settlement, verb: str) -> str:
    if len(s.cards) != len(s.dealer):
        return f"A {len(s.cards)}-card flush {verb} the dealer's {len(s.dealer)}-card flush."
    mine, dealers = next((a.rank, b.rank) for a, b in zip(s.cards, s.dealer, strict=True) if a.rank != b.rank)
    return (
        f"Both have {len(s.cards)} cards. At the first difference, "
        f"the {rank_name(mine)} {verb} the dealer's {rank_name(dealers)}."
    )
