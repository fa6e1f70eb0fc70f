"""Which known mistake gives a trainee's wrong settlement.

`payout_mistakes` lists what each known mistake would make of a wager. A wrong answer is looked up in that list, and a
drill plants its errors from it.
"""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from game.rules import side_wagers, wagers
from game.rules.cards import ACE, KING, Card, labels, suited
from game.rules.flushes import QUALIFYING_LENGTH, QUALIFYING_RANK, strength
from game.rules.money import DOLLAR, EVEN_MONEY, Cents, at_odds, dollars, half_of, odds_text, round_up
from game.rules.paytables import Line, Odds, Paytable, Prize
from game.rules.settlements import Outcome, Reason, Settlement
from game.rules.table import Table
from game.rules.totals import count, total
from game.rules.winning_hands import Reads
from game.tables.library import approved_paytables
from game.training.duties.misreadings import lines_mistaken_for
from game.training.slips import Slip


class Settling(NamedTuple):
    """What a dealer does with a wager."""

    outcome: Outcome
    pay: Cents = 0

    @classmethod
    def of(cls, settlement: Settlement) -> "Settling":
        return cls(settlement.outcome, settlement.pay)

    @property
    def done(self) -> str:
        """In the past tense: 'paid $35'."""
        words = {Outcome.TAKE: "took it", Outcome.TAKE_HALF: "took half", Outcome.PUSH: "pushed it"}
        return words.get(self.outcome, f"paid {dollars(self.pay)}")


class PayoutMistake(NamedTuple):
    slip: Slip
    settling: Settling
    sentence: str


_TAKE, _HALF, _PUSH = Settling(Outcome.TAKE), Settling(Outcome.TAKE_HALF), Settling(Outcome.PUSH)
_THREE_TO_TWO = Fraction(3, 2)
_BESIDE = {1: "the line below, ", -1: "the line above, "}


def diagnose(table: Table, settlement: Settlement, bets: Mapping[str, Cents], given: Settling) -> PayoutMistake | None:
    """The likeliest known mistake that gives this answer, if any does. `bets` are the seat's."""
    fitting = [mistake for mistake in payout_mistakes(table, settlement, bets) if mistake.settling == given]
    if fitting:  # a paytable that the trainee may never have seen is the least likely cause
        return min(fitting, key=lambda mistake: mistake.slip is Slip.WRONG_PAYTABLE)
    if given.outcome is Outcome.PAY and settlement.outcome is Outcome.PUSH:
        as_even_money = (
            diagnose(table, settlement, bets, _pay(settlement.stake)) if given.pay != settlement.stake else None
        )
        return as_even_money._replace(settling=given) if as_even_money else None
    return None


def payout_mistakes(table: Table, settlement: Settlement, bets: Mapping[str, Cents]) -> list[PayoutMistake]:
    """What each known mistake would make of this wager, likeliest first. None of them is the right answer."""
    if settlement.reason is Reason.SURRENDER:
        found = _surrender(settlement)
    elif settlement.reason in (Reason.LINE, Reason.NO_LINE):
        found = _winning_line(table, settlement) if settlement.lines else _near_misses(table, settlement)
    else:
        found = _blackjack(table, settlement, bets) if table.is_blackjack else _flushes(settlement)
    right = Settling.of(settlement)
    general = _any_wager(table, settlement)
    everything = (*general, *found) if settlement.limited else (*found, *general)
    return [mistake for mistake in everything if mistake.settling not in (right, _pay(0))]


def mispaid(table: Table, settlement: Settlement, given: Settling) -> Cents:
    """How much more the player would have than is due; below zero, how much less."""
    if settlement.wager in table.sensors:
        return given.pay - settlement.pay
    half_lost = settlement.stake - half_of(settlement.stake, table.smallest_chip)
    net = {Outcome.TAKE: -settlement.stake, Outcome.TAKE_HALF: -half_lost}.get(given.outcome, given.pay)
    return net - settlement.net


def _pay(amount: Cents) -> Settling:
    return Settling(Outcome.PAY, amount)


def _at(table: Table, settlement: Settlement, odds: Fraction) -> Settling:
    return _pay(at_odds(settlement.stake, odds, table.smallest_chip))


def _compared(settlement: Settlement, ahead: bool, behind: bool) -> Settling:
    return _pay(settlement.stake) if ahead else _TAKE if behind else _PUSH


def _any_wager(table: Table, s: Settlement) -> Iterator[PayoutMistake]:
    if s.limited:
        yield PayoutMistake(Slip.OVER_THE_LIMIT, _pay(s.limited.won), "That misses the aggregate limit.")
        yield PayoutMistake(Slip.OVER_THE_LIMIT, _pay(s.limited.limit), "The limit is for all the winners together.")
        return
    if s.outcome is Outcome.PUSH:
        yield PayoutMistake(Slip.PAID_PUSH, _pay(s.stake), "A push is not paid.")
        yield PayoutMistake(Slip.TOOK_PUSH, _TAKE, "A push is left for the player.")
    if s.odds is not None:
        exact = s.stake * s.odds.numerator // s.odds.denominator
        for amount in (exact, round_up(exact, table.smallest_chip)):
            sentence = f"A payout is rounded down to the smallest chip, {dollars(table.smallest_chip)}."
            yield PayoutMistake(Slip.NOT_ROUNDED, _pay(amount), sentence)
        yield PayoutMistake(
            Slip.STAKE_COUNTED, _pay(s.pay + s.stake), "That counts the stake, which stays on the felt."
        )


def _surrender(s: Settlement) -> Iterator[PayoutMistake]:
    sentence = "A surrender here loses all of Blackjack or Bust and none of the Blackjack wager."
    if s.outcome is Outcome.TAKE_HALF:
        sentence = "A surrender loses half the wager, no more and no less."
    for settling in (_TAKE, _PUSH, _HALF):
        yield PayoutMistake(Slip.WRONG_SURRENDER, settling, sentence)


def _blackjack(table: Table, s: Settlement, bets: Mapping[str, Cents]) -> Iterator[PayoutMistake]:
    if s.reason is Reason.DEALER_22:
        yield PayoutMistake(Slip.PAID_22, _pay(s.stake), "That pays a dealer 22 as a bust.")
    if s.reason in (Reason.CHARLIE, Reason.TWENTY_ONE):
        slip, name = (Slip.MISSED_CHARLIE, "Charlie") if s.reason is Reason.CHARLIE else (Slip.MISSED_21, "21")
        yield from (
            PayoutMistake(slip, settling, f"That misses the {name}, which has won.") for settling in (_TAKE, _PUSH)
        )
    if s.double and s.outcome is Outcome.PAY:
        yield PayoutMistake(Slip.LEFT_OUT_DOUBLE, _pay(s.stake - s.double), "That leaves out the double.")
        yield PayoutMistake(
            Slip.LEFT_OUT_DOUBLE, _pay(2 * (s.stake - s.double)), "That treats the double as equal to the wager."
        )
    if s.odds is not None:
        yield from _wrong_odds(table, s)
    if s.wager == wagers.ATTACK and s.odds is not None:
        later = [wager for wager in wagers.ATTACKS[1:] if wager in bets]
        for left_out in (*combinations(later, 1), *combinations(later, 2)):
            stake, names = s.stake - sum(bets[wager] for wager in left_out), " and ".join(map(wagers.title, left_out))
            short = _at(table, s._replace(stake=stake), s.odds)
            yield PayoutMistake(Slip.LEFT_OUT_ATTACK, short, f"That leaves out the {names}.")
    if s.reason in (Reason.HIGHER, Reason.LOWER):
        yield from _ace_as_one(s)


def _wrong_odds(table: Table, s: Settlement) -> Iterator[PayoutMistake]:
    rules = table.blackjack
    if s.reason is not Reason.BLACKJACK and s.odds == EVEN_MONEY and total(s.cards) == 21:
        what = "21 after a split" if len(s.cards) == 2 else f"21 in {len(s.cards)} cards"
        yield PayoutMistake(Slip.WRONG_ODDS, _at(table, s, rules.blackjack_pays), f"{what} is not a blackjack.")
    if s.reason in (Reason.BLACKJACK, Reason.BOTH_BLACKJACK, Reason.TWENTY_ONE) or total(s.cards) == 21:
        yield PayoutMistake(Slip.THREE_TO_TWO, _at(table, s, _THREE_TO_TWO), "That is 3 to 2, out of habit.")
    if s.reason is Reason.BOTH_BLACKJACK:
        yield PayoutMistake(Slip.WRONG_ODDS, _PUSH, "Two blackjacks push in ordinary blackjack, but not here.")
        yield PayoutMistake(Slip.WRONG_ODDS, _at(table, s, rules.blackjack_pays), "That misses the dealer's blackjack.")
    elif s.reason is Reason.INSURED_SUITED:
        yield PayoutMistake(Slip.WRONG_ODDS, _at(table, s, rules.insurance_pays), "That misses the suited blackjack.")
    elif s.reason is Reason.INSURED and rules.suited_insurance_pays:
        sentence = f"{odds_text(rules.suited_insurance_pays)} is only for a suited blackjack."
        yield PayoutMistake(Slip.WRONG_ODDS, _at(table, s, rules.suited_insurance_pays), sentence)
    yield PayoutMistake(Slip.WRONG_ODDS, _at(table, s, EVEN_MONEY), "That is even money.")


def _ace_as_one(s: Settlement) -> Iterator[PayoutMistake]:
    (mine, soft), dealers = count(s.cards), total(s.dealer)
    if soft:
        wrong = _compared(s, mine - 10 > dealers, mine - 10 < dealers)
        yield PayoutMistake(Slip.MISADDED, wrong, f"That counts the ace as 1; the hand is a soft {mine}.")


def _flushes(s: Settlement) -> Iterator[PayoutMistake]:
    if s.reason is Reason.NOT_QUALIFIED:
        compared = _compared(s, strength(s.cards) > strength(s.dealer), strength(s.cards) < strength(s.dealer))
        yield PayoutMistake(Slip.MISSED_QUALIFIER, compared, "That settles as if the dealer had qualified.")
    elif s.reason in (Reason.HIGHER, Reason.LOWER) and _barely_qualifies(s.dealer):
        unqualified = _PUSH if s.wager == wagers.RAISE else _pay(s.stake)
        yield PayoutMistake(Slip.MISSED_QUALIFIER, unqualified, "That settles as if the dealer had not qualified.")


def _barely_qualifies(flush: tuple[Card, ...]) -> bool:
    return len(flush) == QUALIFYING_LENGTH and flush[0].rank <= QUALIFYING_RANK + 1


def _paid_by(table: Table, s: Settlement, line: Line) -> Settling:
    if isinstance(line.pays, Odds):
        return _at(table, s, line.pays.ratio)
    return _pay(table.sensors[s.wager].prize(line, s.meter))


def _winning_line(table: Table, s: Settlement) -> Iterator[PayoutMistake]:
    paytable, line = table.paytables[s.wager], s.lines[0]
    yield PayoutMistake(Slip.MISSED_SIDE_WAGER, _TAKE, "It is a winner.")
    if len(s.lines) == 2:
        for one in s.lines:
            yield PayoutMistake(Slip.ONE_MATCH, _paid_by(table, s, one), "That pays one matching card, and both match.")
        return
    if s.wager in table.sensors:
        yield from _jackpot(s)
    if paytable.kind.reads is Reads.BLACKJACK_OR_BUST and s.cards:
        yield PayoutMistake(Slip.THREE_TO_TWO, _at(table, s, _THREE_TO_TWO), "That is 3 to 2, out of habit.")
    lines = paytable.lines_for(table.decks)
    place = lines.index(line)
    beside = {} if paytable.kind.reads is Reads.DEALER_HAND else _BESIDE  # its placard sets two lines in each row
    for other in lines_mistaken_for(table, s):
        where = beside.get(lines.index(other) - place, "the line for ")
        yield PayoutMistake(Slip.WRONG_LINE, _paid_by(table, s, other), f"That is {where}{other.name}.")
    for name, rival in _rivals(table, s.wager):
        for other in rival.lines:
            if other.name == line.name:
                sentence = f"That is what {name} pays for it, {other.pays}."
                yield PayoutMistake(Slip.WRONG_PAYTABLE, _paid_by(table, s, other), sentence)


def _jackpot(s: Settlement) -> Iterator[PayoutMistake]:
    yield PayoutMistake(
        Slip.STAKE_RETURNED, _pay(s.pay + s.stake), 'That returns the stake, but jackpot prizes are "for 1".'
    )
    pays = s.lines[0].pays
    if isinstance(pays, Prize):
        yield PayoutMistake(Slip.WRONG_MULTIPLE, _pay(pays.amount), "That is the prize for a $1 wager.")
    else:
        yield PayoutMistake(Slip.WRONG_MULTIPLE, _pay(s.pay * s.stake // DOLLAR), "A percentage is never multiplied.")
    yield PayoutMistake(
        Slip.STAKE_COUNTED, _pay(s.pay - s.stake), "That takes off the stake, which is already collected."
    )


def _rivals(table: Table, wager: str) -> Iterator[tuple[str, Paytable]]:
    """Paytables that this one could be mistaken for: its neighbors on the felt, then the others of its kind."""
    own = table.paytables[wager]
    for other, paytable in table.paytables.items():
        if paytable != own and paytable.kind.is_jackpot == own.kind.is_jackpot:
            yield table.title(other), paytable
    for paytable in approved_paytables():
        if paytable != own and paytable.kind is own.kind and table.game.id in paytable.games:
            yield "another card room's paytable", paytable


def _near_misses(table: Table, s: Settlement) -> Iterator[PayoutMistake]:
    """A loser that looks like a winner: it is paid as the hand that it nearly is."""
    if s.wager in table.sensors:
        return
    for cards, dealer, sentence in _look_alikes(table, s):
        wrong = side_wagers.judge(table, s.seat, s.wager, s.stake, cards, dealer)
        if wrong.lines:
            yield PayoutMistake(Slip.NEAR_MISS, Settling.of(wrong), sentence)


def _look_alikes(table: Table, s: Settlement) -> Iterator[tuple[tuple[Card, ...], tuple[Card, ...], str]]:
    kind = table.paytables[s.wager].kind
    reads = kind.reads
    if reads is Reads.THREE_CARDS and sorted(card.rank for card in (*s.cards, *s.dealer)) == [2, KING, ACE]:
        first, second, up = (card._replace(rank=3) if card.rank == KING else card for card in (*s.cards, *s.dealer))
        if "Straight" in kind.hands and not suited((first, second, up)):
            yield (first, second), (up,), "K-A-2 is not a straight: it does not wrap around the ace."
    if reads is Reads.EACH_CARD or "Pair" in kind.hands:
        face = next((card for card in (*s.dealer, *s.cards) if card.is_face), None)
        if face:
            alike = tuple(card._replace(rank=face.rank) if card.is_face else card for card in s.cards)
            shown = labels(card for card in (*s.cards, *s.dealer) if card.is_face)
            yield alike, s.dealer * 2, f"{shown} have the same value but different ranks, so they do not match."
