"""The buttons for one decision, with the rack for an amount of the player's own."""

from collections.abc import Callable
from functools import partial

from game.odds.advice import Advice
from game.rules import wagers
from game.rules.chips import Rack
from game.rules.errors import FeltworkError
from game.rules.money import Cents, dollars
from game.rules.plays import Action, Play
from game.rules.round import Round
from game.rules.steps import Offer, Turn
from game.training.hand_signals import PLAY_KEYS
from game.training.playing.affordable import AffordablePlays, Reply
from game.training.playing.questions import PlayersQuestion
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import Style, button
from game.ui.screens.play.remarks import worth
from game.ui.screens.table.prompt import Feedback
from game.ui.screens.table.rack import Amount, draw_amount_and_rack, split_for_hand

_LOWER_ROW = 36
_NOT_SURE = "Not sure? Ask for a hint, or open the charts."


def asking(round: Round, step: Turn | Offer, names_seat: bool) -> str:
    """The prompt for a decision."""
    seat = f"Seat {step.seat}: " if names_seat else ""
    if isinstance(step, Offer):
        wager = wagers.named(step.wager)
        return seat + (f"{wager.title} or fold?" if wager.passing_folds else f"{wager.title}?")
    hands = len(round.seats[step.seat].hands)
    return seat + (f"Your play on hand {step.hand + 1} of {hands}" if hands > 1 else "Your play")


def terms(round: Round, question: PlayersQuestion) -> Feedback:
    """What is at stake, or what an offered wager may be."""
    step = question.affordable.step
    if isinstance(step, Turn):
        riding = [
            wagers.title(each) for each in round.seats[step.seat].riding if each in round.table.game.opening_wagers
        ]
        both = f", and the coach's values count your {' and '.join(riding)} too" if riding else ""
        return Feedback("note", question.situation, f"This hand carries {dollars(step.stake)}{both}. {_NOT_SURE}")
    if step.most < step.least:
        return Feedback("note", question.situation, question.affordable.refusal(question.affordable.usual))
    amounts = dollars(step.most) if step.most == step.least else f"{dollars(step.least)} to {dollars(step.most)}"
    return Feedback("note", f"{round.table.title(step.wager)}: {amounts}", f"The limit is {step.limit}. {_NOT_SURE}")


class DecisionPad:
    def __init__(self, affordable: AffordablePlays, rack: Rack, choose: Callable[[Reply], object]) -> None:
        self.affordable = affordable
        self.is_sizing = False
        """Whether the rack is out."""
        self._rack, self._choose = rack, choose
        self._amount = Amount()

    def key(self, name: str) -> bool:
        """A digit brings out the rack, with the amount begun."""
        if name == "escape" and self.is_sizing:
            self.put_rack_away()
            return True
        if name in set("0123456789.$"):
            self.take_rack()
        return self.is_sizing and self._amount.key(name)

    def take_rack(self) -> None:
        self.is_sizing = not self._no_other_amount

    def put_rack_away(self) -> None:
        self.is_sizing = False
        self._amount.clear()

    def draw(self, frame: Frame, box: Box, advice: Advice | None, left_handed: bool, waiting: str = "") -> Box | None:
        """With `advice` each play shows its value. Returns the spare room in the lower row, if there is any."""
        if self.is_sizing:
            self._draw_rack(frame, box, left_handed)
            return None
        lower, upper = box.cut_bottom(_LOWER_ROW, 8)
        replies = self._replies()
        for cell, (reply, name, key) in zip(upper.columns(len(replies), 8), replies, strict=True):
            self._button(frame, cell, reply, name, key, advice, waiting)
        affordable = self.affordable
        other, lower = lower.cut_left(144, 6)
        button(frame, other, "Other amount", self.take_rack, "a", refusal=waiting or self._no_other_amount)
        for amount in affordable.multiples:
            cell, lower = lower.cut_left(106, 6)
            self._multiple(frame, cell, amount, advice, waiting)
        return lower

    @property
    def _no_other_amount(self) -> str:
        """Why the rack is of no use, if it is not."""
        affordable = self.affordable
        if refusal := affordable.refusal(affordable.usual):
            return refusal
        least, most = affordable.limits
        return f"{dollars(least)} is the only amount that you may put out." if least == most else ""

    def _replies(self) -> list[tuple[Reply, str, str]]:
        """Each with the name of its button and its key."""
        affordable = self.affordable
        if isinstance(affordable.step, Turn):
            return [
                (affordable.usual if action is Action.DOUBLE else Play(action), action.capitalize(), key)
                for action, key in PLAY_KEYS.items()
            ]
        yes, no = "rf" if wagers.named(affordable.step.wager).passing_folds else "yn"
        return [(affordable.usual, affordable.verb, yes), (0, affordable.label(0), no)]

    def _button(
        self, frame: Frame, box: Box, reply: Reply, name: str, key: str, advice: Advice | None, waiting: str
    ) -> None:
        refusal, note = self.affordable.refusal(reply), ""
        style: Style = "plain"
        if advice and not refusal:
            note = worth(advice.value_of(reply))
            if not advice.cost_of(reply):
                note, style = f"{theme.TICK} {note}", "primary"
        label, choose = name if refusal else self.affordable.label(reply), partial(self._choose, reply)
        button(frame, box, label, choose, key, style=style, refusal=waiting or refusal, name=name, note=note)

    def _multiple(self, frame: Frame, box: Box, amount: Cents, advice: Advice | None, waiting: str) -> None:
        affordable, least, most = self.affordable, self.affordable.multiples[0], self.affordable.multiples[-1]
        reply, times = affordable.sized(amount), f"{amount / least:.3g}×"
        label, refusal = f"{times} {dollars(amount)}", affordable.refusal(reply)
        keys = {least: ["l"], most: ["m"]}.get(amount, [])
        style: Style = "plain"
        if advice and not refusal and not advice.cost_of(reply):
            label, style = f"{theme.TICK} {label}", "primary"
        choose, name = partial(self._choose, reply), f"{affordable.verb} {times}"
        button(frame, box, label, choose, *keys, style=style, refusal=waiting or refusal, name=name)

    def _draw_rack(self, frame: Frame, box: Box, left_handed: bool) -> None:
        affordable, (least, most) = self.affordable, self.affordable.limits
        buttons, rack = split_for_hand(box, 200, left_handed)
        draw_amount_and_rack(frame, rack, affordable.verb, self._amount, self._rack, left_handed)
        refusal = f"Type an amount from {dollars(least)} to {dollars(most)}, or click chips."
        reply = affordable.usual
        try:
            if amount := self._amount.value:
                reply = affordable.sized(amount)
                refusal = affordable.refusal(reply)
        except FeltworkError as error:
            refusal = str(error)

        def choose() -> None:
            self.put_rack_away()
            self._choose(reply)

        cancel, confirm = buttons.cut_bottom(_LOWER_ROW, 8)
        label, note = affordable.verb if refusal else affordable.label(reply), f"{dollars(least)} to {dollars(most)}"
        button(frame, confirm, label, choose, "return", style="primary", refusal=refusal, name="Put it out", note=note)
        button(frame, cancel, "Cancel", self.put_rack_away, "escape")
