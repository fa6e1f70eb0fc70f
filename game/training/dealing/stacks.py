"""One wager as a trainee settles it, whole or stack by stack. Deal, the drills and exams all mark money with this."""

from collections import Counter
from collections.abc import Iterable
from itertools import combinations

from game.rules import chips, wagers
from game.rules.duty_groups import DutyGroup
from game.rules.explanations import sum_of
from game.rules.money import Cents, dollars
from game.rules.settlements import Outcome, Settlement
from game.training.dealing.verdicts import Mark, Verdict
from game.training.duties.duty import Kind
from game.training.duties.large_wins import may_go_by_check
from game.training.duties.methods import method_of
from game.training.duties.moves import DOUBLE, WHOLE_HAND, Move
from game.training.duties.payout_mistakes import Settling, diagnose, mispaid
from game.training.duties.settle import OUTCOMES, SIZE, SettleWager, briefly, how_to_pay
from game.training.slips import Slip

_MOST_TIMES_SIZED = 3
"""Up to these odds a dealer may match the bet's own chips so many times over."""


class Stacks:
    def __init__(self, wager: SettleWager) -> None:
        self.wager = wager
        self.open = list(wager.stacks)
        """Those still on the felt. A wrong move is put right for the whole wager, and leaves none."""
        self.mispaid: Cents = 0
        self.as_done = wager.settlement
        """How the trainee ended it, before it was put right."""
        self._unnamed: list[str] = []
        """Stacks that were put right before the trainee had got to them."""
        self._presumed: list[str] = []
        """Of those, the ones that a wrong amount was taken to include."""
        self._is_heaped = False
        """Whether one amount has paid several stacks, with chips that do not part into each one's payout."""

    @property
    def is_part_settled(self) -> bool:
        return 0 < len(self.open) < len(self.wager.stacks)

    def settle(self, move: Move) -> Verdict:
        """Mark a move on a wager that is still open."""
        named = self._named(move, self.open)
        given = self._given(move, named)
        for stacks in self._could_mean(move, named):
            if given == Settling.of(self._part(stacks)):
                self.open = [stack for stack in self.open if stack not in stacks]
                return self._right(move, stacks)
        is_whole = move.what == wagers.BLACKJACK and move.verb is not SIZE
        meant = self.open if is_whole else named
        self._unnamed = [stack for stack in self.open if stack not in named]
        self._presumed = self._unnamed if is_whole else []
        self.mispaid += mispaid(self.wager.table, self._part(meant), given)
        self.open, self.as_done = [], self.as_done._replace(outcome=given.outcome, pay=given.pay)
        slip, sentence = self._diagnosis(given, meant)
        return self._wrong(f"{self._said(move, given)} {sentence}".strip(), slip)

    def go_on_with(self, move: Move) -> bool:
        """Count a move on the rest of a wager that was put right. Returns whether it was one."""
        named = self._named(move, self._unnamed)
        if not named or move.what in (wagers.ATTACK, WHOLE_HAND, wagers.BLACKJACK):
            return False
        part, given = self._part(named), self._given(move, named)
        self.mispaid += given.pay if named[0] in self._presumed else mispaid(self.wager.table, part, given)
        self._unnamed.remove(named[0])
        return True

    def has_open(self, move: Move) -> bool:
        return bool(self._named(move, self.open))

    def settle_again(self, move: Move) -> Verdict | None:
        """Paying what is already settled, or a jackpot that lost, is a mispay. Any other move finds nothing there."""
        given = self._given(move, self._named(move, self.wager.stacks))
        if not given.pay:
            return None
        self.mispaid += given.pay
        is_lost = self.wager.move is None
        return self._wrong(f"{self._said(move, given)} {'It does not win.' if is_lost else 'It was already settled.'}")

    def abandon(self) -> Verdict:
        """The layout is cleared, and some of it is still there."""
        wager, left, self.open = self.wager, self.open, []
        part = self._part(left)
        self.mispaid -= part.pay if part.wager in wager.table.sensors else part.net
        if len(left) == len(wager.stacks):
            return self._wrong("You never settled it.", wager.slip_if_left)
        names = " and ".join(stack if stack == DOUBLE else wagers.title(stack) for stack in left)
        slip = Slip.LEFT_OUT_DOUBLE if left == [DOUBLE] else Slip.LEFT_OUT_ATTACK if left[0] in wagers.ATTACKS else None
        return self._wrong(f"That leaves out the {names}.", slip)

    def _named(self, move: Move, among: Iterable[str]) -> list[str]:
        """One sweep takes or pushes a Blackjack wager with its double."""
        is_sweep = move.what == wagers.BLACKJACK and OUTCOMES[move.verb] is not Outcome.PAY
        return [stack for stack in among if is_sweep or move.what in (stack, wagers.ATTACK, WHOLE_HAND)]

    def _could_mean(self, move: Move, named: list[str]) -> list[Iterable[str]]:
        """An amount may be for the stack that it names or the whole hand, and on the whole hand for any stacks."""
        if move.amount is None:
            return [named]
        some = (each for count in range(len(named) - 1, 0, -1) for each in combinations(named, count))
        return [named, self.open, *some]

    def _given(self, move: Move, named: Iterable[str]) -> Settling:
        return Settling(OUTCOMES[move.verb], self._part(named).stake if move.verb is SIZE else move.amount or 0)

    def _part(self, stacks: Iterable[str]) -> Settlement:
        """These stacks' share of the settlement. A hand with several is paid at whole odds, so it divides exactly."""
        whole, staked = self.wager.settlement, {stack: self.wager.stacks[stack] for stack in stacks}
        stake = sum(staked.values())
        if stake == whole.stake and not (whole.double or whole.attacks):
            return whole
        pay, net = (amount * stake // whole.stake for amount in (whole.pay, whole.net))
        double = staked.get(DOUBLE, 0) if len(staked) > 1 else 0
        return whole._replace(stake=stake, pay=pay, net=net, double=double, attacks=())

    def _diagnosis(self, given: Settling, meant: list[str]) -> tuple[Slip | None, str]:
        wager = self.wager
        is_one_of_several = len(meant) < len(wager.stacks) and given.outcome is wager.settlement.outcome
        settlement, bets = (self._part(meant), {}) if is_one_of_several else (wager.settlement, wager.bets)
        known = diagnose(wager.table, settlement, bets, given)
        return (known.slip, known.sentence) if known else (None, "")

    def _said(self, move: Move, given: Settling) -> str:
        """It ends in a word, or '$14. 21 wins' would read as one amount."""
        if move.verb is SIZE:
            return f"You sized into it, which pays {dollars(given.pay)} in all."
        return f"You {briefly(move)} on it." if given.pay else f"You {briefly(move)}."

    def _right(self, move: Move, stacks: Iterable[str]) -> Verdict:
        """Any chips of the right value are right, and a dealer's way is mentioned where it differs."""
        wager, parts = self.wager, [self._part([stack]) for stack in stacks]
        rack = wager.table.rack
        is_cut = bool(move.amount) and not may_go_by_check(wager.table, wager.settlement)
        is_dealers_way = not is_cut or (bool(move.chips) and _is_stack_by_stack(move.chips, parts, rack))
        self._is_heaped |= len(parts) > 1 and not is_dealers_way
        if self.open:
            return Verdict((Mark(DutyGroup.PAYOUTS, "", True),), move.done(wager.table), duty=wager)
        tip = ""
        if self._is_heaped:
            tip = f"Dealers {how_to_pay(wager.settlement, rack)}."
        elif not is_dealers_way and len(move.chips) > sum((cleanest := chips.cut(parts[0].pay, rack)).values()):
            tip = f"A cleaner cut: {chips.spoken(cleanest)}.{' Or size into it.' if parts[0].is_even_money else ''}"
        marks = (Mark(DutyGroup.PAYOUTS, wager.skill, True),)
        return Verdict(marks, sum_of(wager.settlement), wager.reason, tip, wager.settlement, duty=wager)

    def _wrong(self, headline: str, slip: Slip | None = None) -> Verdict:
        wager = self.wager
        marks = (Mark(DutyGroup.PAYOUTS, wager.skill, False, slip, self.mispaid),)
        working = f"{method_of(wager.settlement, wager.table.rack)}\n{wager.working}".lstrip()
        return Verdict(marks, headline, wager.reason, working, wager.settlement, Kind.MONEY, wager)


def _is_stack_by_stack(paid: tuple[Cents, ...], parts: list[Settlement], rack: chips.Rack) -> bool:
    """Whether the chips are each stack's payout, cut by color or matching the stack color for color."""
    ways = [[chips.cut(part.pay, rack) for part in parts]]
    if (odds := parts[0].odds) and odds.denominator == 1 and odds <= _MOST_TIMES_SIZED:
        ways.append([chips.cut(part.stake, rack) for part in parts] * odds.numerator)
    return any(sum(map(Counter, cuts), Counter[chips.Chip]()) == Counter(chips.counted(paid, rack)) for cuts in ways)


def mark_whole(wager: SettleWager, move: Move) -> Verdict:
    """For a question that asks for all of a wager in one move."""
    stacks = Stacks(wager)
    verdict = stacks.settle(move)
    return stacks.abandon() if stacks.open else verdict
