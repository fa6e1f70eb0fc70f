"""Name the hand, recall a paytable, and win, lose or push."""

from dataclasses import replace
from fractions import Fraction

from game.rules.explanations import why
from game.rules.money import DOLLAR, Cents, at_odds, dollars
from game.rules.paytables import Line, Odds, Paytable, Prize, Share
from game.rules.settlements import Outcome, Reason, Settlement, Spot
from game.rules.table import Table
from game.training.catalogue import endings_of, lines_settled
from game.training.drills.payouts import WITHOUT_STAKE, Target, find_paid, pointing_at, unseen
from game.training.drills.positions import Source
from game.training.drills.questions import AmountQuestion, AnyQuestion, ChoiceQuestion, Option
from game.training.duties.names import spot_name
from game.training.duties.payout_mistakes import Settling, diagnose
from game.training.slips import Slip

NOTHING = "Nothing that pays"
_LINES_OFFERED = 5
_USUAL_SHARES = tuple(Share(Fraction(percent, 100)) for percent in (100, 50, 25, 10, 5))
_RESULTS = {Outcome.PAY: ("Win", "s"), Outcome.TAKE: ("Lose", "x"), Outcome.PUSH: ("Push", "p")}
"""With the dealer's keys for sizing in, taking and pushing."""
_NOT_COMPARED = (Reason.BUST, Reason.BLACKJACK, Reason.SURRENDER, Reason.FOLD)


def _wager_of(source: Source, skill: str) -> tuple[str, Paytable]:
    wanted = skill.partition("/")[2]
    return source.random.choice([pair for pair in source.table.paytables.items() if pair[1].id == wanted])


def name(source: Source, skill: str) -> ChoiceQuestion:
    table, random = source.table, source.random
    wager, paytable = _wager_of(source, skill)
    lines = lines_settled(table, paytable)
    line = None if random.random() < 0.2 else random.choice(lines)
    paid = find_paid(source, Target(wager, line=line, lines=int(line is not None)))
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
        options=tuple(Option(each.name if each else NOTHING, each == made, slip=_slip(made, each)) for each in offered),
        best=offered.index(made),
        reason=why(table, settlement),
        proof=settlement,
    )


def _slip(made: Line | None, named: Line | None) -> Slip | None:
    if made == named:
        return None
    return Slip.NEAR_MISS if made is None else Slip.WRONG_LINE if named else Slip.MISSED_SIDE_WAGER


def recall(source: Source, skill: str) -> AnyQuestion:
    """With the figures on the felt covered."""
    wager, paytable = _wager_of(source, skill)
    lines = lines_settled(source.table, paytable)
    paid = find_paid(source, Target(wager, line=source.random.choice(lines), lines=1))
    position, settlement = paid.position, paid.settlement
    line, title = settlement.lines[0], source.table.title(wager)
    view = replace(pointing_at(position.round(), settlement, source.stakes), hides_pays=True)
    pays = f"{line.pays} on a $1 wager" if isinstance(line.pays, Prize) else str(line.pays)
    reason = f"{line.name} pays {pays} on {paytable.label}."
    if isinstance(line.pays, Share):
        shares = sorted({line.pays, *_USUAL_SHARES}, key=lambda share: -share.fraction)
        return ChoiceQuestion(
            skill=skill,
            prompt=f"{title}: what share of the meter?",
            note=f"The hand is {line.name}.",
            position=position,
            view=view,
            options=tuple(Option(str(share), share == line.pays) for share in shares),
            best=shares.index(line.pays),
            reason=reason,
            proof=settlement,
        )
    table, bets = source.table, position.round().seats[settlement.seat].bets
    stake = DOLLAR * line.pays.ratio.denominator if isinstance(line.pays, Odds) else settlement.stake
    amount = _paid_on(table, wager, line, stake)
    others = {_paid_on(table, wager, other, stake): other for other in lines}
    return AmountQuestion(
        skill=skill,
        prompt=f"{title}: what is paid on {dollars(stake)}?",
        note=f"The hand is {line.name}. {WITHOUT_STAKE}",
        position=position,
        view=replace(view, bets={settlement.seat: bets | {wager: stake}}),
        amount=amount,
        reason=reason,
        mistakes={paid: (Slip.WRONG_LINE, f"That is the line for {other.name}.") for paid, other in others.items()},
        proof=settlement._replace(stake=stake, pay=amount),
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
        option = Option(label, is_right, key=key)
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
