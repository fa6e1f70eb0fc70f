"""The dealer's side of a table: the controls, what is said beside them, and the correction of a wrong move."""

from abc import abstractmethod
from collections import deque

from game.rules.cards import Suit
from game.rules.duty_groups import DutyGroup
from game.rules.round import Round
from game.rules.table import DEALER
from game.training.dealing.round_dealing import RoundDealing
from game.training.dealing.sitting import Level, Setup
from game.training.dealing.verdicts import Mark, Verdict
from game.training.duties.buttons import Button
from game.training.duties.duty import Duty, Kind
from game.training.duties.floor import FLOOR
from game.training.duties.job_duty import JobDuty
from game.training.duties.moves import GO_ON, Move
from game.training.duties.props import Area, Prop, Speech
from game.training.duties.settle import SettleWager
from game.training.duties.tokes import SettleToke
from game.ui.felt.pieces import Showing
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.keys import ARROWS
from game.ui.kit.widgets import button
from game.ui.screens.base import CORRECTION_SECONDS, Shell
from game.ui.screens.deal.fair_look import FairLook
from game.ui.screens.deal.how_to import how_to
from game.ui.screens.deal.tips import cards_before_the_split, prize_left_half_done, tip_for
from game.ui.screens.table import dealer_controls
from game.ui.screens.table.dealer_controls import DealerControls
from game.ui.screens.table.prompt import Feedback, draw_prompt
from game.ui.screens.table.proof import draw_verdict
from game.ui.screens.table.screen import TableScreen

_PROMPT_WIDTH_GIVEN_UP = 62
_CHIPS_IN_HAND = Feedback("note", "Chips in hand", "Click the bet to pay them. To start again, drag them to the rack.")
_TO_SETTLE = "It is still on the felt. The error is counted once you settle it."
_SETTLED_LATE = "You passed this wager earlier. That counts as one out-of-order error."
_SIGNAL_SECONDS, _CALL_SECONDS, _ROUND_SECONDS = 0.7, 0.15, 0.35
_TAKEN_OVER = "This time the first cards are dealt for you"
_LOOK_THEM_OVER = Feedback(
    "stop",
    "Do not deal them again.",
    "This tests your eye: they may be right or wrong. Look at every hand, then go on.",
)
_NOT_GRADED = "That key or click is not graded."
_CLOSE_THE_MENU = "Close the menu first: press Esc, or click Close."


class DealersPlace(TableScreen):
    """A subclass supplies the round. The level decides how much is shown and said."""

    other_keys = dealer_controls.KEYS

    def __init__(self, app: Shell, dealing: RoundDealing, setup: Setup) -> None:
        super().__init__(app, dealing.round.table, app.settings.deal_from_players_side)
        self.setup, self.level = setup, setup.level
        self.corrections: deque[Verdict] = deque()
        """While there is one, the table waits."""
        self.is_guiding = self.level is Level.GUIDED
        """Whether the next move is shown: always with the guide, and otherwise when a hint is asked for."""
        self._feedback: Feedback | None = None
        self._narration = ""
        self._pointed_out: Duty | None = None
        self._moment: object = None
        self._as_dealt, self._meters = Showing(), dealing.meters
        """At that moment."""
        self.take_up(dealing)

    def take_up(self, dealing: RoundDealing) -> None:
        self.dealing, self._look = dealing, FairLook(dealing)
        self.corrections.clear()
        self.controls = DealerControls(dealing, self.felt, self.app.settings, self._move, self._complain)
        self.controls.panel.shows_sum = not self.setup.hides_amounts
        self.controls.panel.chips_only = self.setup.chips_only
        self.felt.has_title = not self.controls.has_calls

    @property
    def round(self) -> Round:
        return self.dealing.round

    @abstractmethod
    def make(self, move: Move) -> list[Verdict]:
        """Have a move marked."""

    def advance_the_round(self) -> Duty | None:
        return self.dealing.advance()

    @property
    def can_advance(self) -> bool:
        return self.dealing.can_advance and not self.corrections

    def update(self, seconds: float) -> None:
        self._look.update(seconds)
        super().update(seconds)

    def hurry(self) -> None:
        """A key or a click that brings up something new to judge does no more than that."""
        look, seen = self._look, self._look.seen if self.can_advance else None
        super().hurry()
        if self._look is not look:
            self.hold_input(CORRECTION_SECONDS)
        elif seen and look.has_news_since(seen):
            self.hold_input()

    def advance(self) -> float:
        shown = self.advance_the_round()
        if self.dealing.is_over:
            return _ROUND_SECONDS
        if shown is None:
            return 0
        is_automatic = not self.dealing.progress.is_mine(shown)
        if is_automatic:
            self._look.automatic_cards += shown.shows_cards
            self._narration = f"Automatic: {shown.title}"  # or it would read as an order
        if shown.signal and shown.signal is self.dealing.signal:
            return _SIGNAL_SECONDS
        return _CALL_SECONDS if is_automatic else 0

    def go_on(self) -> None:
        about = self.corrections.popleft().duty
        if about and about in self.dealing.progress.undone and not about.settlement:  # the correction has named it
            self.controls.point_out(about)
        if self.corrections:
            self.hold_for_verdict(is_right=False)

    def turn_the_table(self) -> None:
        super().turn_the_table()
        self.app.settings.deal_from_players_side = self.felt.from_players_side

    def key(self, name: str) -> bool:
        if not self.corrections and self.controls.key(name):
            return True
        return name in ARROWS and not self.app.attention.focus  # or a stray arrow would change what Space does

    def refresh(self) -> None:
        dealing, pointer = self.dealing, self.controls.pointer
        if (due := self._shown_due) and due is not self._pointed_out and not self.corrections:
            self.point_out(due)
        self._pointed_out = due if not self.corrections else None
        if self._moment != dealing.moment:
            self._moment, self._as_dealt, self._meters = dealing.moment, self._showing_of(dealing), dealing.meters
        hand = pointer.spot.hand if pointer.spot and pointer.spot.wager == self.round.main_wager else None
        showing = self._as_dealt._replace(flushes=self._flushes, props=self._props, place=pointer.seat, hand=hand)
        showing = self.controls.shown(showing)
        if self.corrections and (about := self.corrections[0].duty):
            proof = self.corrections[0].settlement
            showing = showing._replace(
                proof=proof, place=about.place, hand=about.hand, cursor=None, counted=None, broken_down=None
            )
            showing = showing._replace(signal=about.signal or showing.signal, chips_in_hand=())
        elif due:
            showing = showing._replace(place=due.place, hand=due.hand)
        self.felt.show(self.round, showing, self._meters)

    def _showing_of(self, dealing: RoundDealing) -> Showing:
        """All that does not depend on where the trainee's hand is."""
        is_audition = self.level is Level.AUDITION
        return Showing(
            bets=dealing.bad_bets,
            signal=dealing.signal,
            amounts=not self.setup.hides_amounts,
            totals=not is_audition,
            hidden_totals=dealing.totals_to_hide,
            results="none" if is_audition else "dealer",
            betting=dealing.banner,
            settled=dealing.settled_as_done if is_audition else dealing.settled,
            stacks_left=dealing.stacks_left,
            hands_left=dealing.hands_left,
            face_down=dealing.seats_face_down,
            props=dealing.props,
        )

    @property
    def _props(self) -> tuple[Prop, ...]:
        """The guide's aside stands in for the signs on a free side, unless a wager or the floor comes first."""
        props, due = self._as_dealt.props, self._pointed_out
        if not (self.is_guiding and (aside := self.dealing.aside)) or (due and (due.settlement or due.move == FLOOR())):
            return props
        if self.round.misdeal_in_view or any(isinstance(prop, Speech) for prop in props):
            return props
        free = [area for area in (Area.LEFT, Area.RIGHT) if all(prop.where is not area for prop in props)]
        return (*props, Speech(free[0], "The guide", aside)) if free else props

    @property
    def _flushes(self) -> dict[int, Suit | None]:
        """From Practice on, a seven-card hand lies as it came until the trainee sets it."""
        if self.level is Level.GUIDED or DutyGroup.CALLS not in self.dealing.groups or self.round.table.is_blackjack:
            return {}
        return {seat: self.controls.flushes.get(seat) for seat, _ in self._as_dealt.hidden_totals if seat != DEALER}

    def draw_panel(self, frame: Frame, prompt: Box, controls: Box) -> None:
        if self.corrections:
            self._draw_correction(frame, prompt, controls, self.corrections[0])
            return
        prompt = prompt._replace(w=prompt.w - _PROMPT_WIDTH_GIVEN_UP)
        controls = Box(controls.x - _PROMPT_WIDTH_GIVEN_UP, controls.y, controls.w + _PROMPT_WIDTH_GIVEN_UP, controls.h)
        due, lit = self._shown_due, None
        if due and self.is_guiding:
            lit, how = self.how_to(due)
            if (menu := self.controls.panel.menu) and not (lit and lit.row is menu):
                how = _CLOSE_THE_MENU
            heading, feedback, signal = due.title, self._guide(due, how), due.signal
        else:
            heading, feedback, signal = self._heading(due), self._with_help(self._feedback), self.dealing.signal
        draw_prompt(frame, prompt, heading, feedback, signal, self.open_text)
        self.controls.draw(frame, controls, lit)

    def point_out(self, due: Duty) -> None:
        """The guide aims each move for the trainee."""
        self.controls.point_out(due)

    def how_to(self, due: Duty) -> tuple[Button | None, str]:
        """The button to light, and the words that go with it."""
        lit = self.controls.button_for(due)
        if isinstance(due, SettleWager) and self.controls.pointer.spot != due.spot:
            return lit, "First click that wager, or reach it with the arrow keys."
        if isinstance(due, SettleToke) and self.controls.pointer.toke is not due and not self.controls.panel.menu:
            return None, "First click the toke, or reach it with the arrow keys."
        return lit, how_to(due, lit, self.setup.chips_only, self.controls.panel.menu)

    def _guide(self, due: Duty, how: str) -> Feedback:
        """What has just gone amiss never hides what to do, nor why a duty of the rest of the job has come up."""
        amiss = self._feedback
        if amiss and amiss.kind in ("stop", "wrong"):
            why = due.reason if isinstance(due, JobDuty) and due.reason not in amiss.reason else ""
            return amiss._replace(reason=f"{amiss.reason} {why}".strip(), working=how)
        if self.controls.panel.amount.chips and not isinstance(due, JobDuty):
            return _CHIPS_IN_HAND._replace(working=due.working)
        return Feedback("note", how, due.reason, due.working if due.move and due.move.amount else "")

    @property
    def _shown_due(self) -> Duty | None:
        """What is due, where the trainee is to be shown it. Without the duty of order, each wager is pointed out."""
        due = self.dealing.due if self.is_guiding else self.dealing.due_in_the_game
        is_given = due is not None and due.settlement is not None and DutyGroup.ORDER not in self.dealing.groups
        return due if self.is_guiding or is_given else None

    def _heading(self, due: Duty | None) -> str:
        if self.round.void:
            return "No cards are left: clear the void round"
        if self._look.since_the_takeover == []:
            return _TAKEN_OVER
        if (wager := self.controls.pointer.wager) and (cards := cards_before_the_split(self.round, wager)):
            return cards
        if due:
            return f"{getattr(due, 'name', '')}: take, push or pay"
        return self._narration if self.dealing.can_advance and self._narration else "Your move"

    def _with_help(self, feedback: Feedback | None) -> Feedback:
        """The last verdict, over what this part of a round needs. It says the same whatever is due."""
        has_a_payout = self.controls.panel.amount.chips and not self.dealing.is_between_rounds
        if has_a_payout and not (feedback and feedback.kind in ("stop", "wrong")):
            has_the_floor = self.dealing.progress.moves[-1:] == [FLOOR()]
            return _CHIPS_IN_HAND._replace(working="The floor is here." if has_the_floor else "")
        if self._look.since_the_takeover == [] and not (feedback and feedback.kind == "stop"):
            return _LOOK_THEM_OVER
        if feedback and feedback.kind == "right" and (prize := prize_left_half_done(self.dealing)):
            return feedback._replace(reason=prize, working="")
        if feedback and feedback.reason:
            return feedback
        tip = tip_for(self.dealing, self.controls.on_felt.holds_card, self._look.since_the_takeover is not None)
        return (feedback or Feedback("note", ""))._replace(reason=tip)

    def _complain(self, words: str) -> None:
        self._feedback = Feedback("stop", "That was not a move.", words)

    def _move(self, move: Move) -> None:
        progress, due, self._narration = self.dealing.progress, self.dealing.due, ""
        if self.level is Level.GUIDED and move.verb is GO_ON and due and progress.is_required(due):
            self._complain("You have a move to make before the automatic dealer can go on.")
            return
        if self._look.was_on_its_way(move):
            self._let_pass(move)
            return
        before = len(progress.done), self.dealing.stacks_left
        verdicts = self.make(move)
        has_changed = before != (len(progress.done), self.dealing.stacks_left)
        self.is_guiding, self._pointed_out = self.level is Level.GUIDED, None
        did = move.done(self.round.table)
        if self.level is not Level.AUDITION:
            self._feedback = self._respond(verdicts, did if has_changed else "That changed nothing on the table.")
        elif has_changed:
            self._feedback = Feedback("note", did)
        else:
            unmoved = f"Your move, to {move.to_do(self.round.table)}, is noted. It changed nothing on the table."
            self._feedback = Feedback("note", "", unmoved)

    def _let_pass(self, move: Move) -> None:
        if self._look.is_dealing_on(move):
            self._feedback = _LOOK_THEM_OVER._replace(headline=f"The cards are out. {_NOT_GRADED}")
        elif not self.is_guiding:  # the guide is saying what is wrong
            self._complain(f"The table was still moving. {_NOT_GRADED}")
        self._look.let_pass(move)

    def _respond(self, verdicts: list[Verdict], otherwise: str) -> Feedback | None:
        """An error stops the table. One of order was told when the wager was passed, so settling it is not blamed."""
        late = [
            each for each in verdicts if any(mark.group is DutyGroup.ORDER and not mark.right for mark in each.marks)
        ]
        wrong = [each for each in verdicts if not each.right and each not in late]
        if not wrong and (passed := self._just_passed_over):
            words, rule = f"Out of order: you skipped {passed.words}.", passed.rule(passed.table)
            marks = (Mark(DutyGroup.ORDER, "", False),)
            wrong = [Verdict(marks, words, rule, _TO_SETTLE, kind=Kind.PROCEDURE, duty=passed)]
        if wrong:
            self.corrections.extend(wrong)
            self.hold_for_verdict(is_right=False)
            self.app.sound("wrong")
            return None
        if remark := next((each for each in verdicts if each.is_remark), None):
            return Feedback("stop", remark.headline, remark.reason)
        catches = [each for each in verdicts if each in self.dealing.marker.findings.catches]
        said = next((each for each in reversed(catches or verdicts) if each.right and each.headline), None)
        if said is None:
            return Feedback("note", otherwise)
        if said.settlement is None:
            return Feedback("right", said.headline)
        self.app.sound("right") if said.settlement.pay else None
        return Feedback.of(said)._replace(working=_SETTLED_LATE) if late else Feedback.of(said)

    @property
    def _just_passed_over(self) -> SettleWager | None:
        """It is charged when it is settled or cleared, but the time to hear of it is now."""
        progress = self.dealing.progress
        passed = (wager for wager in progress.open_wagers() if progress.late.get(wager) == len(progress.moves))
        return next(passed, None) if DutyGroup.ORDER in progress.groups else None

    def _draw_correction(self, frame: Frame, prompt: Box, controls: Box, verdict: Verdict) -> None:
        assert verdict.kind
        kind = verdict.kind.label if verdict.marks else "Counted with the last error"
        words = " · ".join(filter(None, [kind, verdict.about]))
        go_on = draw_verdict(frame, prompt, controls, words, verdict, self.round.table, self.app.settings)
        more = len(self.corrections) - 1
        button(frame, go_on, "Go on", self.go_on, "space", style="primary", note=f"{more} more" if more else "")
