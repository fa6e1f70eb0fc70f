"""A part for each wager that a paytable pays, made from the wager's own data, and the parts that such wagers need."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, islice
from random import Random
from typing import assert_never

from game.rules import wagers
from game.rules.flushes import best_flush, strength
from game.rules.paytables import Line, Share
from game.rules.plays import Action
from game.rules.procedure import Procedure
from game.rules.settlements import Settlement
from game.rules.side_wagers import lines_made
from game.rules.table import Table
from game.rules.winning_hands import GoesBy, Reads
from game.training.duties.close_bets import CallNoMoreBets
from game.training.duties.floor import CallTheFloor
from game.training.duties.lock import LockTheSensors
from game.training.duties.offers import OfferSideWager
from game.training.duties.peek import CheckForBlackjack
from game.training.duties.settle import LeaveLosingJackpot, SettleFinishedHand, SettleSideWager
from game.training.lessons import controls
from game.training.lessons.bets import is_a_bad_bet
from game.training.lessons.parts import LessonScene, Part, Rules, first_of, rules, said, settling
from game.training.lessons.rounds import MOST, Player, busting, staged
from game.training.staging import StagedHand, stage_line

_TRIES = 60
_ON_THE_DEALERS_HAND = Reads.DEALER_HAND, Reads.BLACKJACK_OR_BUST


def wager_part(table: Table, wager: str) -> Part:
    """It wins once and loses once."""
    paytable = table.paytables[wager]
    text: list[str | Rules] = [said(_what_it_reads(table, wager), _when_it_is_settled(table, wager))]
    scenes = (
        _on_the_dealers_hand(table, wager) if paytable.kind.reads in _ON_THE_DEALERS_HAND else _two_seats(table, wager)
    )
    if wager in table.opened_after_check:
        text = [rules(OfferSideWager), f"Refuse a bet outside {table.limits.side_text}.", *text]
    elif wager == next(iter(table.sensors), None):
        paying = (
            'A prize is "for 1": pay just the prize. A percentage is of the meter, with any part of a cent dropped. '
            "To point, click the sensor."
        )
        text += [rules(LockTheSensors, LeaveLosingJackpot), paying]
        if table.asks(Procedure.LOCK_SENSORS):
            scenes.insert(0, staged(table, "", Player(3, bets=[wager])).cut(CallNoMoreBets, LockTheSensors))
    if wager == next(filter(table.is_side_wager, table.paytables), None):
        text.insert(0, rules(SettleSideWager) if table.is_blackjack else controls.PAYING)
    return Part(f"{wager}/{paytable.id}", table.title(wager), text, scenes, wager=wager)


def _what_it_reads(table: Table, wager: str) -> str:
    kind = table.paytables[wager].kind
    match kind.reads:
        case Reads.TWO_CARDS:
            reads = "is on the player's first two cards."
        case Reads.THREE_CARDS if kind.goes_by is GoesBy.TOTAL:
            reads = "adds the player's first two cards to your up-card. An ace counts 1 or 11."
        case Reads.THREE_CARDS if "Straight" in kind.hands:
            reads = "reads the player's first two cards and your up-card as a poker hand."
        case Reads.THREE_CARDS:
            reads = "is on the player's first two cards with your up-card."
        case Reads.EACH_CARD:
            matched = wagers.named(wager).dealer_card
            return f"Each of the player's first two cards that matches your {matched} is paid, so look at both."
        case Reads.DEALER_HAND if wager == wagers.BUST_BONUS:
            reads = 'wins only if you bust. "Up" in a line means your up-card.'
        case Reads.DEALER_HAND:
            reads = "is on your own finished hand."
        case Reads.BLACKJACK_OR_BUST:
            reads = "wins only on the player's blackjack or your bust. If the player simply beats you, it loses."
        case Reads.LONGEST_FLUSH:
            reads = "is on the player's longest flush, no matter what you hold."
        case Reads.LONGEST_RUN:
            reads = "is on the player's longest run in one suit, which does not have to be the suit of the best flush. "
            reads += "An ace is high or low."
        case _:
            assert_never(kind.reads)
    return f"{table.title(wager)} {reads} Only the best line is paid."


def _when_it_is_settled(table: Table, wager: str) -> str:
    named = wagers.named(wager)
    if not (table.is_blackjack and table.is_side_wager(wager)):
        return ""
    if not named.waits_for_dealer:
        return said(
            "Settle it once the first cards are out, before insurance or the check.",
            table.paytables[wager].needs_hole_card and "Only two queens of hearts may have to wait for the check.",
        )
    return said(
        "It waits for the showdown, so leave the seat's cards until then, even after a bust.",
        named.needs_draw and "Draw for it even when no hand is left.",
    )


def _two_seats(table: Table, wager: str) -> list[LessonScene]:
    """Where each card is paid by itself, both are."""
    lines = 2 if table.paytables[wager].kind.reads is Reads.EACH_CARD else 1

    def rounds() -> Iterator[LessonScene]:
        for seed, hand in enumerate(_winners(table, wager)):
            if len(lines_made(table, wager, hand.cards, hand.dealer)) == lines:
                winner = Player(4, hand.cards, bets=[wager, wagers.RAISE])
                yield staged(table, hand.dealer, Player(3, bets=[wager]), winner, seed=seed)

    return _best(rounds(), wager, lambda ends: [len(each.lines) for each in ends] == [lines, 0])


def _on_the_dealers_hand(table: Table, wager: str) -> list[LessonScene]:
    """A side wager's seat busts, so that the dealer draws for that wager alone."""
    is_side_wager = table.is_side_wager(wager)

    def rounds(hands: Iterator[StagedHand], overbets: str = "") -> Iterator[LessonScene]:
        for hand in hands:
            player = busting(table, 3, wager) if is_side_wager else Player(3, "Kh 8c" if hand.plays else hand.cards)
            yield staged(table, hand.dealer, replace(player, overbets=overbets))

    won = _best(rounds(_winners(table, wager)), wager, lambda ends: bool(ends[0].lines) and len(ends[0].dealer) < 4)
    if not is_side_wager:
        return won
    lost = _best(rounds(_hands(table, wager, None), overbets=wager), wager, lambda ends: not ends[0].lines)
    first = OfferSideWager if wager in table.opened_after_check else SettleFinishedHand
    return [
        *(scene.in_full.cut(first, settling(wager)) for scene in won),
        *lost,
        *(scene.in_full.cut(is_a_bad_bet) for scene in lost),
    ]


def _best(rounds: Iterator[LessonScene], wager: str, is_good: Callable[[list[Settlement]], bool]) -> list[LessonScene]:
    """The settling of the wager in the first good round, or else in any round."""
    fallback: list[LessonScene] = []
    for round in islice(rounds, _TRIES):
        scene = round.cut(settling(wager))
        if scene.moves and is_good([duty.settlement for duty in round.having(settling(wager)) if duty.settlement]):
            return [scene]
        fallback = fallback or first_of([scene])
    return fallback


def _hands(table: Table, wager: str, line: Line | None) -> Iterator[StagedHand]:
    random = Random(0)
    for _ in range(_TRIES):
        if not (hand := stage_line(table, wager, line, random)):
            return
        yield hand


def _winners(table: Table, wager: str) -> Iterator[StagedHand]:
    """The lowest line first."""
    return chain.from_iterable(_hands(table, wager, line) for line in _lines(table, wager)[::-1])


def _lines(table: Table, wager: str) -> tuple[Line, ...]:
    return table.paytables[wager].lines_for(table.decks)


def floor(table: Table) -> Iterator[Part]:
    """A percentage prize, and a payout that is just large, where the table has them."""

    def on_lines(is_share: bool) -> Iterator[LessonScene]:
        for wager in table.paytables:
            for line in _lines(table, wager)[::-1]:
                if isinstance(line.pays, Share) == is_share:
                    for hand in islice(_hands(table, wager, line), 1):
                        yield staged(
                            table,
                            hand.dealer,
                            Player(3, hand.cards, bets=[wager, wagers.RAISE], minimums=1 if is_share else MOST),
                        )

    def on_hands() -> Iterator[LessonScene]:
        later = table.game.later_wagers
        if not table.is_blackjack:
            yield staged(table, "Kd 4c 8d 2s 5d Jh 7c", Player(3, "9s Ah 7s 2d 5s Qc 3s", bets=later, minimums=MOST))
            return
        for dealer, cards in (("9c 8d", "Ad Kh"), ("9c 8d", "6s 5h 9d"), ("Ac Kc", "Ad Kh")):
            yield staged(table, dealer, Player(3, cards, [Action.DOUBLE], later, MOST))

    def called(round: LessonScene) -> LessonScene:
        wins = [duty.win for duty in round.script if isinstance(duty, CallTheFloor)]
        return round.cut(CallTheFloor, lambda duty: duty.settlement in wins[:1])

    scenes = first_of(map(called, on_lines(True))) + first_of(map(called, chain(on_hands(), on_lines(False))))
    text = "Work out the payout first, then call, then pay. One call covers the seat."
    yield Part("floor", "Call the floor", [rules(CallTheFloor), text], scenes)


def waiting_for_the_check(table: Table) -> Iterator[Part]:
    """For a paytable with a line that needs a dealer blackjack."""
    waiting = {
        wager: line
        for wager, paytable in table.paytables.items()
        for line in _lines(table, wager)
        if paytable.kind.hands[line.name].needs_hole_card
    }
    rounds = (
        staged(table, "Kc 7d", Player(3, hand.cards, bets=[wager], minimums=1)).cut(CheckForBlackjack, settling(wager))
        for wager, line in waiting.items()
        for hand in islice(_hands(table, wager, line), 1)
    )
    text = (
        "Two queens of hearts can pay more when you have blackjack. If your up-card calls for a check, leave their "
        "wager alone, check your hole card, and then pay it."
    )
    lines = (
        f"{table.title(wager)} pays {table.pays_text(wager, line)} for {line.name}." for wager, line in waiting.items()
    )
    yield Part("wait-for-check", "Queens wait for your check", [text, said(*lines)], first_of(rounds))


def bonus_on_a_fold(table: Table) -> Iterator[Part]:
    rounds = (
        staged(table, "", Player(3, hand.cards, bets=[wager])).cut(SettleFinishedHand, settling(wager))
        for wager in sorted(table.paytables, key=lambda wager: table.paytables[wager].kind.reads is Reads.LONGEST_FLUSH)
        for hand in sorted(islice(_winners(table, wager), 12), key=lambda each: strength(best_flush(each.cards)))[:1]
    )
    text = (
        "A fold loses only the Ante. If the seat has another wager, take the Ante and leave the cards. Turn them at "
        "the showdown, in their turn, and settle it then."
    )
    yield Part("bonus-on-a-fold", "Bonuses stand on a fold", [text], first_of(rounds))
