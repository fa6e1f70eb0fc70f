"""Name the hand, recall a paytable, and win, lose or push."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from math import sqrt

from game.rules.cards import ACE, Card
from game.rules.explanations import why
from game.rules.flushes import best_flush, best_straight_flush, by_suit
from game.rules.money import DOLLAR, Cents, at_odds, dollars
from game.rules.paytables import Line, Odds, Paytable, Prize, Share
from game.rules.round_records import replay
from game.rules.settlements import Outcome, Reason, Settlement, Spot
from game.rules.table import Table
from game.rules.winning_hands import Reads
from game.training.catalogue import endings_of, lines_settled
from game.training.drills.payouts import WITHOUT_STAKE, Paid, Target, find_paid, pointing_at, unseen
from game.training.drills.positions import Source
from game.training.drills.questions import AmountQuestion, AnswerOption, AnyQuestion, ChoiceQuestion
from game.training.drills.weights import LEAST, weight_of
from game.training.duties.names import spot_name
from game.training.duties.payout_mistakes import Settling, diagnose, payout_mistakes
from game.training.skills import Topic, line_skill, recall_skill, skill_id
from game.training.slips import Slip

NOTHING = "Nothing that pays"
_LINES_OFFERED = 5
_HARD_SHARE, _HANDS_LOOKED_AT = 0.75, 24
_WHOLE_PRIZE = "Give the whole prize. Do not add or subtract the wager."
_USUAL_SHARES = tuple(Share(Fraction(percent, 100)) for percent in (100, 50, 25, 10, 5))
_RESULTS = {Outcome.PAY: ("Win", "s"), Outcome.TAKE: ("Lose", "x"), Outcome.PUSH: ("Push", "p")}
"""With the dealer's keys for sizing in, taking and pushing."""
_NOT_COMPARED = (Reason.BUST, Reason.BLACKJACK, Reason.SURRENDER, Reason.FOLD)


def name(source: Source, skill: str) -> ChoiceQuestion:
    """Mostly hands that are easy to misread, and more of the common lines than of the rare ones."""
    table, random = source.table, source.random
    wager, paytable = random.choice([pair for pair in table.paytables.items() if pair[1].id == skill.partition("/")[2]])
    lines = lines_settled(table, paytable)
    weights = {line: weight_of(table, line_skill(paytable, line), 0) for line in lines}
    line = None if random.random() < 0.2 else random.choices(lines, list(map(sqrt, weights.values())))[0]
    is_common = line is None or weights[line] > LEAST  # a rare line takes too long to stage over and over
    for _ in range(_HANDS_LOOKED_AT if is_common and random.random() < _HARD_SHARE else 1):
        paid = find_paid(source, Target(wager, line=line, lines=int(line is not None)))
        if _is_hard_to_name(paytable, paid):
            break
    position, settlement = paid.position, paid.settlement
    round, made = position.round(), next(iter(settlement.lines), None)
    runs = [lines[first : first + _LINES_OFFERED] for first in range(max(1, len(lines) - _LINES_OFFERED + 1))]
    offered = (*random.choice([run for run in runs if made is None or made in run]), None)
    return ChoiceQuestion(
        skill=skill,
        prompt=f"{table.title(wager)}: name the hand",
        note=f"{unseen(round, settlement)} Choose the best line that these cards make.".strip(),
        position=position,
        view=pointing_at(round, settlement, source.stakes),
        options=_keyed(
            [AnswerOption(each.name if each else NOTHING, each == made, slip=_slip(made, each)) for each in offered]
        ),
        best=offered.index(made),
        reason=why(table, settlement),
        proof=settlement,
    )


def _keyed(options: list[AnswerOption]) -> tuple[AnswerOption, ...]:
    """Where the lines go by their number of cards, key 5 is the five-card hand and not the fifth choice."""
    keys = ["0" if option.label == NOTHING else option.label[0] for option in options]
    is_by_length = all("-Card" in option.label for option in options[:-1]) and len(set(keys)) == len(keys)
    if not (is_by_length and all(map(str.isdecimal, keys))):
        return tuple(options)
    return tuple(option._replace(key=key) for option, key in zip(options, keys, strict=True))


def _is_hard_to_name(paytable: Paytable, paid: Paid) -> bool:
    """A straight flush outside the best flush, two long suits, an ace, or unlike cards of one value."""
    reads, settlement = paytable.kind.reads, paid.settlement
    if reads in (Reads.LONGEST_RUN, Reads.LONGEST_FLUSH):
        seven = replay(paid.record).seats[settlement.seat].cards
        run, flush = best_straight_flush(seven), best_flush(seven)
        if reads is Reads.LONGEST_FLUSH:
            return len(flush) > 4 or len(by_suit(seven)[1]) == 3
        if len(run) == 3:
            return run[0].suit is not flush[0].suit
        return len(flush) > len(run) > 1 or ACE in _ranks(run)
    cards = (*settlement.cards, *settlement.dealer)
    if reads is Reads.DEALER_HAND:  # suited, or all but one card
        return len(by_suit(cards)[0]) >= len(cards) - 1
    return ACE in _ranks(cards) or len(_ranks(cards)) > len({card.points for card in cards})


def _ranks(cards: Iterable[Card]) -> set[int]:
    return {card.rank for card in cards}


def _slip(made: Line | None, named: Line | None) -> Slip | None:
    if made == named:
        return None
    return Slip.NEAR_MISS if made is None else Slip.WRONG_LINE if named else Slip.MISSED_SIDE_WAGER


def recall(source: Source, skill: str) -> AnyQuestion:
    """With the figures on the felt covered."""
    table = source.table
    wager, line = source.random.choice(
        [
            (wager, line)
            for wager, paytable in table.paytables.items()
            for line in lines_settled(table, paytable)
            if skill in (recall_skill(paytable, line), skill_id(Topic.RECALL, paytable.id))
        ]
    )
    paid = find_paid(source, Target(wager, line=line, lines=1))
    position, settlement = paid.position, paid.settlement
    title = table.title(wager)
    view = replace(pointing_at(position.round(), settlement, source.stakes), hides_pays=True)
    pays = f"{line.pays} on a $1 wager" if isinstance(line.pays, Prize) else str(line.pays)
    reason = f"{line.name} pays {pays} at this table."
    if isinstance(line.pays, Share):
        shares = sorted({line.pays, *_USUAL_SHARES}, key=lambda share: -share.fraction)
        return ChoiceQuestion(
            skill=skill,
            prompt=f"{title}: what share of the meter?",
            note=f"The hand is {line.name}.",
            position=position,
            view=view,
            options=tuple(AnswerOption(str(share), share == line.pays) for share in shares),
            best=shares.index(line.pays),
            reason=reason,
            proof=settlement,
        )
    bets = position.round().seats[settlement.seat].bets
    stake = DOLLAR * line.pays.ratio.denominator if isinstance(line.pays, Odds) else settlement.stake
    proof = settlement._replace(stake=stake, pay=_paid_on(table, wager, line, stake))
    known = reversed(payout_mistakes(table, proof, bets))
    is_prize = isinstance(line.pays, Prize)
    return AmountQuestion(
        skill=skill,
        prompt=f"{title}: what is {'the prize' if is_prize else 'paid'} on {dollars(stake)}?",
        note=f"The hand is {line.name}. {_WHOLE_PRIZE if is_prize else WITHOUT_STAKE}",
        position=position,
        view=replace(view, bets={settlement.seat: bets | {wager: stake}}),
        amount=proof.pay,
        reason=reason,
        mistakes={each.settling.pay: (each.slip, each.sentence) for each in known if each.settling.pay},
        proof=proof,
    )


def _paid_on(table: Table, wager: str, line: Line, stake: Cents) -> Cents:
    if isinstance(line.pays, Odds):
        return at_odds(stake, line.pays.ratio, 1)
    return table.sensors[wager].prize(line, table.sensors[wager].meter)


def outcome(source: Source, skill: str) -> ChoiceQuestion:
    table = source.table
    endings = [
        Target(wager, reason)
        for wager, reason in endings_of(table)
        if reason not in _NOT_COMPARED and (wager == table.game.round.main_wager or not table.is_blackjack)
    ]
    target = source.random.choice(endings)
    paid = min((find_paid(source, target) for _ in range(3)), key=lambda each: _ease(table, each.settlement))
    position, settlement = paid.position, paid.settlement
    round, options = position.round(), []
    for result, (label, key) in _RESULTS.items():
        given = Settling(result, settlement.stake * (result is Outcome.PAY))
        is_right = result is settlement.outcome
        mistake = None if is_right else diagnose(table, settlement, round.seats[settlement.seat].bets, given)
        option = AnswerOption(label, is_right, key=key)
        options.append(option._replace(remark=mistake.sentence, slip=mistake.slip) if mistake else option)
    return ChoiceQuestion(
        skill=skill,
        prompt=f"{spot_name(round, Spot.of(settlement))}: win, lose or push?",
        note=f"{unseen(round, settlement)} Answer for the player's wager.".strip(),
        position=position,
        view=pointing_at(round, settlement, source.stakes),
        options=tuple(options),
        best=list(_RESULTS).index(settlement.outcome),
        reason=why(table, settlement),
        proof=settlement,
    )


def _ease(table: Table, settlement: Settlement) -> int:
    """Long hands are harder to add up, and flushes of one length harder to compare."""
    mine, dealers = len(settlement.cards), len(settlement.dealer)
    return -mine - dealers if table.is_blackjack else abs(mine - dealers)
