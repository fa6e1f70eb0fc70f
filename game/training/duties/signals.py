"""Answering a player's hand signal."""

from collections.abc import Collection, Iterator, Set
from typing import assert_never

from game.rules import wagers
from game.rules.duty_groups import DutyGroup
from game.rules.plays import Action, Play
from game.rules.round import Round
from game.rules.steps import Deal, Purpose, Turn
from game.rules.table import Table
from game.rules.words import sentence
from game.training.duties.bets import REFUSE
from game.training.duties.buttons import POINT_AT_A_SEAT, Button, Row
from game.training.duties.deal import CARD, GiveCard
from game.training.duties.duty import Clause, Duty, Fault, Kind, Mistake, Point, SoFar
from game.training.duties.moves import Move, Verb
from game.training.duties.names import hand_name
from game.training.hand_signals import Signal
from game.training.skills import Topic, skill_id
from game.training.slips import Slip

SPLIT = Verb("split SEAT", "split {place}'s cards", "split {place}'s cards")
_SKILL = skill_id(Topic.LEGAL, "play")
_GESTURES = {
    Action.HIT: "A tap on the felt",
    Action.STAND: "A flat hand waved over the cards",
    Action.DOUBLE: "One finger, with chips,",
    Action.SPLIT: "Two fingers in a V, with chips,",
    Action.SURRENDER: "A line drawn behind the bet",
}


class RefusePlay(Duty):
    step, verbs, heading = Turn, (REFUSE,), "Options"
    group, if_skipped, skill, is_routine = DutyGroup.SIGNALS, Kind.RULE, _SKILL, False
    signal: Signal

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_blackjack

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield from _playing_rules(table)
        yield Clause("Refuse anything else.", "plays")

    @classmethod
    def is_due(cls, point: Point, step: Turn) -> bool:
        return _plays_made(point, step) in point.seat(step.seat).tried_plays

    def set_up(self, point: Point, step: Turn) -> None:
        self.signal = Signal.of(step, point.seat(step.seat).tried_plays[_plays_made(point, step)])
        self.move, self.place, self.hand, self.part = REFUSE(step.seat), step.seat, step.hand, ("turn", step.seat)
        action = self.signal.play.action
        self.title = f"{hand_name(point.round, step.seat, step.hand)}: refuse the {action}"
        self.reason = f"{_meaning(action)} {sentence((self.signal.refusal or '').removeprefix(f'cannot {action}: '))}"

    def mistakes(self) -> Iterator[Mistake]:
        action = self.signal.play.action
        slip, words = Slip.ALLOWED_ILLEGAL_PLAY, f"You allowed a {action} that is not legal."
        if action is Action.HIT and not self.table.blackjack.may_hit:
            slip, words = Slip.ALLOWED_HIT, "You let a player hit."
        yield Mistake(slip, _answer(self.signal), words)

    def omission(self) -> Mistake:
        words = f"You did not refuse seat {self.place}'s {self.signal.play.action}."
        return Mistake(Slip.ALLOWED_ILLEGAL_PLAY, None, words)


class AnswerSignal(Duty):
    """A split, or a stand or a surrender, which takes no move. A hit or a double is answered by its card."""

    step, verbs, heading = Turn, (SPLIT,), "Signals"
    group, if_skipped, skill = DutyGroup.SIGNALS, Kind.RULE, _SKILL
    signal: Signal

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_blackjack

    @classmethod
    def rule(cls, table: Table) -> str:
        return " ".join(_meaning(action) for action in Action if action not in never_allowed(table))

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button("Split", "v", Row.PLAYERS, lambda aim: SPLIT(aim.seat) if aim.seat else POINT_AT_A_SEAT)

    @classmethod
    def is_due(cls, point: Point, step: Turn) -> bool:
        return _play(point, step).action not in (Action.HIT, Action.DOUBLE)

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        return Fault(Kind.RULE, f"Seat {move.place} has not asked to split. {_meaning(Action.SPLIT)}")

    def set_up(self, point: Point, step: Turn) -> None:
        self.signal = Signal.of(step, _play(point, step))
        self.move, self.place, self.hand, self.part = _answer(self.signal), step.seat, step.hand, ("turn", step.seat)
        self.is_optional, action = self.move is None, self.signal.play.action
        name = hand_name(point.round, step.seat, step.hand)
        self.title = f"{name}: split the cards" if self.move else f"{name} signals {action}"
        self.reason, self.is_routine = _meaning(action), self.is_optional
        self._is_last_hand = step.hand == len(point.round.seats[step.seat].hands) - 1

    def mistakes(self) -> Iterator[Mistake]:
        if self.move:
            yield Mistake(Slip.MISREAD_SIGNAL, None, f"You did not split seat {self.place}'s cards.")
        elif self._is_last_hand:  # otherwise the card is the next hand's
            words = f"You gave a card to a player who signaled {self.signal.play.action}."
            yield Mistake(Slip.MISREAD_SIGNAL, CARD(self.place), words)


class DealPlayersCard(GiveCard):
    heading, group, skill = "Signals", DutyGroup.SIGNALS, _SKILL
    purposes = (Purpose.HIT, Purpose.DOUBLE, Purpose.SPLIT)

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_blackjack

    def set_up(self, point: Point, step: Deal) -> None:
        super().set_up(point, step)
        seat, self.part = point.round.seats[step.place], ("turn", step.place)
        self.title = f"{hand_name(point.round, step.place, step.hand)}: deal a card"
        self.reason = "Each hand of a split needs a second card."
        if step.purpose is not Purpose.SPLIT:
            play, self.is_routine = seat.plays[-1], False
            self.signal = Signal(step.place, step.hand, play, seat.hands[step.hand].double, None)
            self.reason = _meaning(play.action) + (" It takes one card." if play.action is Action.DOUBLE else "")

    def mistakes(self) -> Iterator[Mistake]:
        yield Mistake(Slip.SKIPPED_SEAT, None, f"You did not give seat {self.place} its card.")

    def is_welcome_from(self, groups: Set[DutyGroup]) -> bool:
        return DutyGroup.DEALING in groups


def never_allowed(table: Table) -> list[Action]:
    allowed = {Action.HIT: table.blackjack.may_hit, Action.SURRENDER: table.blackjack.surrender}
    return [action for action, is_allowed in allowed.items() if not is_allowed]


def house_rules_on(round: Round, signal: Signal) -> str:
    """Only those that bear on this signal, if any do."""
    hands, action = round.seats[signal.seat].hands, signal.play.action
    is_split, has_aces = len(hands) > 1, hands[0].cards[0].points == 1
    bears = {
        "double_on": action is Action.DOUBLE,
        "double_after_split": action is Action.DOUBLE and is_split,
        "max_hands": action is Action.SPLIT,
        "resplit_aces": action is Action.SPLIT and is_split and has_aces,
        "hit_split_aces": action in (Action.HIT, Action.DOUBLE) and is_split and has_aces,
        "surrender": action is Action.SURRENDER,
    }
    options = [option for option in round.table.options if bears.get(option)]
    is_a_resplit = action is Action.SPLIT and is_split and round.table.blackjack.split_any_first
    equal_values = "A re-split needs two cards of the same value." if is_a_resplit else ""
    return f"{house_rules(round.table, options) if options else ''} {equal_values}".strip()


def house_rules(table: Table, only: Collection[str] = ()) -> str:
    """The choices that this game leaves to the house, which decide whether a signal is legal."""
    options, rules = table.options, table.blackjack
    said = {
        "double_on": f"double on {'any two cards' if options.get('double_on') == 'any' else options.get('double_on')}",
        "double_after_split": "double after a split" if rules.double_after_split else "no double after a split",
        "max_hands": f"split to {rules.max_hands} hands" if rules.max_hands else "split without limit",
        "resplit_aces": "aces re-split" if rules.resplit_aces else "aces split once",
        "hit_split_aces": "split aces may hit" if rules.hit_split_aces else "split aces may not hit",
        "surrender": "late surrender" if rules.surrender else "no surrender",
    }
    return f"House rules: {', '.join(words for option, words in said.items() if option in (only or options))}."


def _plays_made(point: Point, turn: Turn) -> int:
    return len(point.round.seats[turn.seat].plays)


def _play(point: Point, turn: Turn) -> Play:
    return point.seat(turn.seat).plays[_plays_made(point, turn)]


def _meaning(action: Action) -> str:
    return f"{_GESTURES[action]} means {action}."


def _answer(signal: Signal) -> Move | None:
    """The move that grants what a signal asks."""
    match signal.play.action:
        case Action.HIT | Action.DOUBLE:
            return CARD(signal.seat)
        case Action.SPLIT:
            return SPLIT(signal.seat)
        case Action.STAND | Action.SURRENDER:
            return None
        case _:
            assert_never(signal.play.action)


def _playing_rules(table: Table) -> Iterator[Clause]:
    rules = table.blackjack
    if not rules.may_hit:
        yield Clause("Nobody may hit.", "plays")
    totals = rules.double_totals
    hands = "any number of cards" if rules.double_any_cards else "any two cards"
    hands = f"two cards of hard {totals[0]} to {totals[-1]}" if totals else hands
    wager = "the attacks together" if table.game.has_attacks else "the wager"
    size = f"up to {wager}" if rules.double_for_less else f"1 to {rules.double_times} times {wager}, within the maximum"
    after = "also" if rules.double_after_split else "but not"
    yield Clause(f"Double on {hands} for {size}, {after} after a split.", "doubles")
    most = f"up to {rules.max_hands} hands" if rules.max_hands else "with no limit on hands"
    first = "any first two cards, then " if rules.split_any_first else ""
    yield Clause(f"Split {first}cards of the same value, {most}.", "splits")
    yield Clause(f"Each split costs another bet, equal to {wager}.", "split-cost")
    if not rules.resplit_aces:
        yield Clause("Aces are split only once.", "resplit_aces")
    if not rules.hit_split_aces:
        may = "may double but not hit" if rules.double_split_aces else "gets one card"
        yield Clause(f"A split ace {may}.", "hit_split_aces")
    if not rules.surrender:
        yield Clause("No surrender.", "surrender")
    elif wagers.BLACKJACK_OR_BUST in table.paytables:
        yield Clause(
            "A surrender pushes Blackjack and loses Blackjack or Bust, on the first two cards only.", "surrender"
        )
    else:
        yield Clause("A surrender, on the first two cards, loses half.", "surrender")
