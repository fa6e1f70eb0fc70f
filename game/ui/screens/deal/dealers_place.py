"""The dealer's side of a table: a task, the controls for it, and the correction of a wrong move."""

from abc import abstractmethod
from collections.abc import Set
from dataclasses import replace

from game.rules.money import dollars
from game.rules.round import Round
from game.rules.settlements import Spot
from game.rules.steps import CallHand, Settle
from game.rules.table import Table
from game.training.dealing.house_rules import house_rules
from game.training.dealing.moves import DutyGroup, Move, Verb
from game.training.dealing.round_dealing import first_cards_are_out
from game.training.dealing.sitting import Level
from game.training.dealing.tasks import Station, Task
from game.training.dealing.verdicts import Verdict
from game.training.dealing.wording import guide, question, spot_name
from game.ui.felt.pieces import Showing
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.keys import ARROWS
from game.ui.kit.widgets import button
from game.ui.screens.base import Shell
from game.ui.screens.table.prompt import Feedback, draw_prompt
from game.ui.screens.table.proof import draw_verdict
from game.ui.screens.table.screen import TableScreen
from game.ui.screens.table.stations import Stations

_PUTS_DOWN_THE_CURSOR = (Verb.STAND, Verb.GO_ON, Verb.PEEK, Verb.CLEAR, Verb.CALL_QUALIFIES, Verb.CALL_NOT_QUALIFIED)
_FIRST_HINT = Feedback("note", "", "Each duty has a button, with its key. Deal with 1 to 6 and D, or click the felt.")
_POINTING_HINT = "To settle a wager, first click it or reach it with the arrow keys."
_COUNTING_HINT = Feedback("note", "", "To count a seat's bets, point at it with the mouse or the arrow keys.")


class DealersPlace(TableScreen):
    """A subclass supplies the round and its tasks. The level decides how much is shown and said."""

    other_keys = (
        ("← →", "Point at the next seat's wagers, or count its bets"),
        ("↑ ↓", "Point at the seat's next wager"),
        ("0 to 9", "Type a payout or a total"),
        ("Backspace", "Undo a digit or a chip"),
    )

    def __init__(self, app: Shell, table: Table, level: Level) -> None:
        super().__init__(app, table, app.settings.deal_from_players_side)
        self.level = level
        self.stations = Stations(app, self.felt, self._move)
        self.stations.pads.shows_sum = level is not Level.AUDITION
        self.correction: Verdict | None = None
        """While there is one, the table waits."""
        self._feedback = _FIRST_HINT if level is Level.PRACTICE else None
        self._asked: Task | None = None
        """The latest task. Its controls stay while the automatic dealer works, so that they do not flicker."""
        self._prompt = ""
        self._has_pointed = False

    @property
    @abstractmethod
    def round(self) -> Round: ...

    @property
    @abstractmethod
    def task(self) -> Task | None: ...

    @property
    @abstractmethod
    def duties(self) -> Set[DutyGroup]: ...

    @abstractmethod
    def answer(self, move: Move) -> Verdict: ...

    @abstractmethod
    def table_shows(self) -> Showing:
        """Any bad bets, signal and hidden totals of the moment."""

    def narrate(self, words: str) -> None:
        self._prompt = words or self._prompt

    def go_on(self) -> None:
        self.correction = None

    def turn_the_table(self) -> None:
        super().turn_the_table()
        self.app.settings.deal_from_players_side = self.felt.from_players_side

    def key(self, name: str) -> bool:
        if self.task and not self.correction and self.stations.key(name, self.round, self.task):
            return True
        return name in ARROWS and not self.app.attention.focus  # or a stray arrow would change what Enter does

    def refresh(self) -> None:
        task, cursor = self.task, self.stations.cursor
        if task and task is not self._asked and not self.correction:
            self._take_up(task)
        cursor.keep_within(self.round)
        showing = self.table_shows()
        if self.level is Level.AUDITION:
            showing = replace(showing, amounts=False, totals=False, results="none")
        if self.correction and self._asked:
            place = self._asked.right.place if self._asked.place is None else self._asked.place
            showing = replace(showing, proof=self.correction.settlement, place=place, hand=self._asked.hand)
        elif task:
            showing = self._pointing(showing, task)
        self.felt.show(self.round, showing)

    def draw_panel(self, frame: Frame, prompt: Box, controls: Box) -> None:
        if self.correction:
            self._draw_correction(frame, prompt, controls, self.correction)
            return
        task, feedback, words = self.task, self._feedback, self._prompt
        spot = self.stations.cursor.spot
        if self.level is Level.GUIDED and task:
            words, reason = guide(self.round, task)
            feedback = Feedback("note", _how_to(self.stations.pads.lit), *reason.split("\n"))
        elif task and task.station is Station.BETS and self.level is Level.AUDITION:
            feedback = _COUNTING_HINT
        elif task and task.signal:
            feedback = _with_note(feedback, house_rules(self.round.table))
        elif task and task.station is Station.RUN and spot:
            words = f"Your move · {spot_name(self.round, spot)}"
        elif task and task.station is Station.RUN and not self._has_pointed and self._could_settle:
            feedback = _with_note(feedback, _POINTING_HINT)
        draw_prompt(frame, prompt, words, feedback)
        if self._asked:
            self.stations.draw(frame, controls, self.round, self._asked, self.duties)

    @property
    def _could_settle(self) -> bool:
        return DutyGroup.ORDER in self.duties and first_cards_are_out(self.round)

    def _take_up(self, task: Task) -> None:
        self._asked, self._prompt = task, question(self.round, task)
        pads, cursor = self.stations.pads, self.stations.cursor
        if isinstance(task.step, CallHand):
            cursor.spot = Spot(task.step.place, self.round.main_wager, task.step.hand)
        if self.level is Level.GUIDED:
            self._prompt = guide(self.round, task).duty
            needs_floor = isinstance(task.step, Settle) and task.step.due[0].needs_floor(self.round.table)
            pads.lit = Move(Verb.CALL_FLOOR) if needs_floor and not task.floor_called else task.right
            cursor.spot = task.right.spot
            if task.right.verb is Verb.TURN_OVER and task.right.place:
                cursor.point_at_seat(self.round, task.right.place)

    def _pointing(self, showing: Showing, task: Task) -> Showing:
        spot = self.stations.cursor.spot if task.station is Station.RUN else task.right.spot
        showing = replace(showing, place=task.place, hand=task.hand, cursor=spot)
        if self.level is not Level.GUIDED:
            return showing
        place = task.right.spot.seat if task.right.spot else task.right.place
        return replace(showing, place=task.place if place is None else place)

    def _move(self, move: Move) -> None:
        if self.task is None:
            return
        station, round, verdict = self.task.station, self.round, self.answer(move)
        self.stations.pads.clear()
        self._has_pointed |= move.spot is not None
        if not verdict.stays:
            self.stations.pads.lit = None
        if verdict.settlement and not verdict.stays:
            self.stations.cursor.move_on(round, Spot.of(verdict.settlement))
        elif move.verb in _PUTS_DOWN_THE_CURSOR and not round.dealer.hands[0].cleared:
            self.stations.cursor.spot = None
        if self.level is Level.AUDITION:
            is_idle = verdict.stays and not verdict.marks  # nothing moves, so a word must say why
            remark = "You called the floor." if move.verb is Verb.CALL_FLOOR else (verdict.headline if is_idle else "")
            self._feedback = Feedback("note", "", remark) if remark else None
        elif verdict.right:
            tells_the_total = station is Station.DRAW and verdict.marks  # which is still to be added to, or called
            self._praise(replace(verdict, reason="") if tells_the_total else verdict)
        else:
            self.correction, self._feedback = verdict, None
            self.hold_for_verdict(is_right=False)
            self.app.sound("wrong")

    def _praise(self, verdict: Verdict) -> None:
        self._feedback = Feedback.of(verdict)
        if self.level is Level.GUIDED and (not verdict.marks or verdict.working):
            self.app.notify(verdict.working or f"{verdict.headline} {verdict.reason}")
        if verdict.settlement and verdict.settlement.pay:
            self.app.sound("right")

    def _draw_correction(self, frame: Frame, prompt: Box, controls: Box, verdict: Verdict) -> None:
        settlement = verdict.settlement
        words = spot_name(self.round, Spot.of(settlement)) if settlement else self._prompt
        go_on = draw_verdict(frame, prompt, controls, words, verdict, self.round.table, self.app.settings)
        note = "after calling the floor"
        button(frame, go_on, "Go on", self.go_on, "space", style="primary", note=note)


def _with_note(feedback: Feedback | None, note: str) -> Feedback:
    """The last verdict's headline, over something that the present task needs."""
    return (feedback or Feedback("note", ""))._replace(reason=note, working="")


def _how_to(move: Move | None) -> str:
    """What to do where there is no one button to press."""
    amount = 0
    if move and move.settling:
        amount = move.settling.pay
    elif move and move.verb is Verb.CUT_BACK:
        amount = move.number
    return f"Type {dollars(amount).lstrip('$')} or click its chips, then press Enter." if amount else ""
