"""A sitting in Play."""

from collections.abc import Sequence
from functools import partial

from game.rules.money import dollars, signed
from game.rules.round_records import RoundRecord
from game.rules.settlements import Spot
from game.rules.steps import Offer, Turn
from game.rules.table import Table
from game.training.player_path import list_being_learned
from game.training.playing.analyst import Analyst
from game.training.playing.big_bets import BigBets
from game.training.playing.coaching import CoachMode
from game.training.playing.round_play import RoundPlay
from game.training.playing.shoe_watch import CountMode
from game.training.playing.sitting import PlaySitting, fresh_bankroll
from game.training.seeds import seed_or_new
from game.ui.felt.pieces import Showing
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import Action, button
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Message, ask_to_leave
from game.ui.screens.play import betting_pad, count_strip, remarks
from game.ui.screens.play.betting_pad import BettingPad, BigBetWarning
from game.ui.screens.play.charts import ChartScreen
from game.ui.screens.play.coach_panel import CoachPanel, room_to_speak
from game.ui.screens.play.count_check import CountCheck
from game.ui.screens.play.count_page import CountPage
from game.ui.screens.play.options import PlayOptions
from game.ui.screens.play.results import ResultsDialog, draw_results, results_of
from game.ui.screens.play.summary import Summary
from game.ui.screens.table.prompt import Feedback, draw_feedback, draw_prompt
from game.ui.screens.table.rack import split_for_hand
from game.ui.screens.table.screen import TableScreen

_SIGNAL_SECONDS = 0.55
_FEW_RESULTS, _NARROW = 2, 620
_LEAVING = "The coach will play out your hands in the best way, doubles and splits included, and the result counts."
_TOLD_LATER = "The next time that you open Play, it will tell you what it did."


class PlayScreen(TableScreen):
    other_keys = betting_pad.KEYS

    def __init__(
        self, app: Shell, table: Table, seed: int | None = None, rounds: Sequence[RoundRecord] = (), practice: str = ""
    ) -> None:
        """With `practice`, the rounds are practice hands of that kind."""
        super().__init__(app, table, not app.settings.play_from_dealers_side)
        seed, records = seed_or_new(seed), app.records
        self._trainee = app.trainee.id
        self._log = records.sittings.begin(self._trainee, "play", table, seed=seed)
        self._analyst = Analyst(app.coach_thread, app.odds_thread)
        saved, meters = records.bankrolls.get(self._trainee), partial(records.meters.amounts, table)
        bankroll = fresh_bankroll(table) if saved is None else saved
        self.sitting = PlaySitting(
            table, seed, bankroll, self._analyst, self._log, app.clock, meters, () if practice else rounds
        )
        self._follow_options()
        self._follow_the_path()
        if practice:
            self.sitting.practise(practice, rounds)
        self._big_bets, self._has_warned = BigBets(app.odds_thread), False
        self._betting = BettingPad(self.sitting, self.felt, self._deal, self._big_bets)
        self._coach = CoachPanel(app, self.sitting.coaching)
        self._results = Scroll()
        self._updates = 0

    # Time

    @property
    def can_advance(self) -> bool:
        return self.sitting.can_advance

    def advance(self) -> float:
        sitting = self.sitting
        sitting.advance()
        if sitting.is_leaving and not sitting.in_round:
            sitting.is_leaving = False
            self._leave()
            self._tell("The coach finished your round", self._played_out())
        return _SIGNAL_SECONDS if sitting.play and sitting.play.signal else 0

    def update(self, seconds: float) -> None:
        sitting = self.sitting
        self._updates += 1
        if self._updates == 1:
            self._tell("The coach finished your last round", self.app.settings.played_out.pop(self._trainee, ""))
        if self._updates == 2:  # the first frame is on the screen
            self._analyst.warm(sitting.round.table)
        sitting.catch_up()
        super().update(seconds)

    def hurry(self) -> None:
        self.sitting.catch_up()
        self.app.look_again()
        super().hurry()

    def refresh(self) -> None:
        sitting, play = self.sitting, self.sitting.play
        if play is None:
            cursor = self._betting.felt_cursor
            showing = Showing(sitting.bets.placed, place=cursor.seat, cursor=cursor)
        else:
            step = play.decision
            place, hand = step.seat if step else None, step.hand if isinstance(step, Turn) else None
            showing = Showing(
                play.waiting_bets, play.signal, results="player", place=place, hand=hand, held=frozenset(play.bets)
            )
        self.felt.show(sitting.round, showing._replace(own_seats=frozenset(play.bets if play else sitting.bets.seats)))
        if news := self._coach.news(sitting.in_round):
            self.hold_for_verdict(is_right=news != "wrong")

    # Coming and going

    def covered(self) -> None:
        self.sitting.stopwatch.pause()

    def uncovered(self) -> None:
        self.sitting.stopwatch.resume()
        self._follow_options()
        self._follow_the_path()
        self._betting.point_at(self._betting.cursor)

    @property
    def leaving_costs(self) -> str:
        return (
            f"A round is in play. {_LEAVING} {_TOLD_LATER}" if self.sitting.in_round and not self.sitting.staged else ""
        )

    def back(self) -> None:
        play_out = partial(setattr, self.sitting, "is_leaving", True)
        if self.leaving_costs:
            ask_to_leave(self.app, "Leave in the middle of a round?", _LEAVING, play_out)
        elif self.sitting.in_round:
            play_out()
        else:
            self._leave()

    def closed(self) -> None:
        sitting = self.sitting
        was_in_round = sitting.in_round
        sitting.end()
        if was_in_round and (told := self._played_out()):
            self.app.settings.played_out[self._trainee] = (
                f"You left {sitting.table.name} in the middle of a round. {told}"
            )
        self._log.finish({"net": sitting.net, "given_up": sitting.tally.given_up})

    def turn_the_table(self) -> None:
        super().turn_the_table()
        self.app.settings.play_from_dealers_side = not self.felt.from_players_side

    def round_to_save(self) -> RoundRecord | None:
        return self.sitting.last_round

    def key(self, name: str) -> bool:
        sitting = self.sitting
        if sitting.in_round:
            return self._coach.key(name)
        opens_the_betting = name in betting_pad.OPENS_THE_BETTING and not sitting.practice_is_next
        if sitting.play and opens_the_betting and self.app.frame.focused is None:
            self._next_round()
        return not (sitting.play or sitting.is_broke) and self._betting.key(name)

    # Drawing

    @property
    def strip_height(self) -> float:
        return 0 if self.sitting.watch.mode is CountMode.OFF else count_strip.HEIGHT

    def draw(self, frame: Frame) -> None:
        app, sitting, play = self.app, self.sitting, self.sitting.play
        links: list[tuple[str, Action, str]] = [
            ("Options", lambda: app.push(PlayOptions(app, sitting.table)), "o"),
            ("Learn", self._show_learning, "t"),
            ("Charts", self._show_charts, "c"),
            ("Odds", partial(app.routes.odds, app, sitting.round.table), "f5"),
            ("Summary", lambda: app.push(Summary(app, sitting)), "f6"),
        ]
        if sitting.staged:
            detail, figures = f"{sitting.practice_hand or 'Practice hand'} · no money is at stake", []
        else:
            detail = sitting.table.name
            figures = [("Bankroll", dollars(play.cash if play else sitting.bankroll)), ("Net", signed(sitting.net))]
        prompt, controls = self.draw_table(frame, "Play", detail, figures, links)
        if self.strip_height:
            count_strip.draw_count_strip(frame, self.strip, sitting, self._show_counting, self._check_the_count)
        else:
            frame.key("Counting", self._show_counting, "f7")
        if play is None and sitting.is_broke:
            self._draw_broke(frame, prompt, controls)
        elif play is None:
            self._betting.draw_spots(frame)
            self._betting.draw(frame, prompt, controls, app.settings.left_handed)
        elif sitting.in_round:
            self._draw_round(frame, prompt, controls, play)
        else:
            self._draw_settled(frame, prompt, controls, play)

    def _draw_round(self, frame: Frame, prompt: Box, controls: Box, play: RoundPlay) -> None:
        step = play.decision
        if self.sitting.is_leaving:
            draw_prompt(frame, prompt, "The coach is playing out your hands…")
            return
        if isinstance(step, Offer) and step.wager in self.felt.geometry.spots:
            box = self.felt.geometry.spot(step.seat, step.wager)
            frame.add(Control("Bet on the spot", box, self._coach.take_rack, takes_focus=False))
        self._coach.draw(frame, prompt, controls, play)

    def _draw_settled(self, frame: Frame, prompt: Box, controls: Box, play: RoundPlay) -> None:
        sitting = self.sitting
        results, said = results_of(play), self._coach.last_word()
        has_room = len(results) <= _FEW_RESULTS
        prompt, controls = room_to_speak(prompt, controls, _NARROW) if has_room else room_to_speak(prompt, controls)
        buttons, room = split_for_hand(controls, 220, self.app.settings.left_handed)
        if said and has_room:  # the outcome stands over the results, and the coach has the panel's whole height
            frame.message_box = prompt
            draw_feedback(frame, prompt, said)
            heading, room = room.cut_top(26)
            frame.text(remarks.outcome(play), heading, theme.HEADING, face="semibold")
        else:
            draw_prompt(frame, prompt, remarks.outcome(play), said)
        with self._results.area(frame, room.inset(0, 3)) as flow:
            draw_results(frame, flow, results)
        lower, again = buttons.cut_bottom(36, 8)
        repeats = not (sitting.staged or sitting.to_stage or sitting.is_broke)
        label, note = ("Deal again", f"the same {dollars(sitting.bets.total)}") if repeats else ("Next round", "")
        if sitting.practice_is_next:
            label = "Next hand"
        elif sitting.practice_hand:
            label, note = "Back to betting", "that was the last hand"
        deal = self._deal_again if repeats else self._next_round
        button(frame, again, label, deal, "space", style="primary", note=note)
        bets, why = lower.columns(2, 6)
        if sitting.practice_is_next:
            button(frame, bets, "Stop", self._stop_practice, "b", name="Stop practicing")
        else:
            button(frame, bets, "New bets", self._next_round, "b")
        button(frame, why, "Results", partial(self._show_results, play), "w")
        for spot in sitting.bets.spots if repeats else ():
            name = f"Seat {spot.seat}: {sitting.table.title(spot.wager)}"
            box = self.felt.geometry.spot(spot.seat, spot.wager)
            frame.add(Control(name, box, partial(self._bet_afresh, spot), takes_focus=False, repeats=True))

    def _draw_broke(self, frame: Frame, prompt: Box, controls: Box) -> None:
        left = f"{dollars(self.sitting.bankroll)} is not enough for a round at this table."
        draw_prompt(frame, prompt, "Out of chips", Feedback("note", left, "It is play money, so start again."))
        label = f"Take a fresh {dollars(fresh_bankroll(self.sitting.table))}"
        button(
            frame, controls.centred(300, 84), label, self._start_again, "return", style="primary", name="Start again"
        )

    # What the buttons do

    def _deal(self) -> None:
        """The first bet that is too large to double or raise in full is stopped, to say so."""
        sitting = self.sitting
        if not (self._has_warned or sitting.staged) and self._big_bets.caution(sitting.bets):
            self._has_warned = True
            self.app.push(BigBetWarning(self.app, self._big_bets, sitting.bets, sitting.bankroll, sitting.deal))
        else:
            sitting.deal()

    def _stop_practice(self) -> None:
        self.sitting.to_stage.clear()
        self._next_round()

    def _next_round(self) -> None:
        self.sitting.next_round()
        self._results = Scroll()
        self.refresh()
        if self.sitting.watch.wants_a_check(self.sitting.seen):
            self._check_the_count()

    def _check_the_count(self) -> None:
        self.app.push(CountCheck(self.app, self.sitting))

    def _show_counting(self) -> None:
        self.app.push(CountPage(self.app, self.sitting.table))

    def _bet_afresh(self, spot: Spot) -> None:
        self._next_round()
        if spot in self.sitting.bets.spots:
            self._betting.add_chip(spot)

    def _deal_again(self) -> None:
        """Bets that can no longer be dealt are left on the felt, with the reason. So are those after a check."""
        sitting = self.sitting
        self._next_round()
        sitting.bets.lay(sitting.last_bets)
        if self.app.screen is self and not sitting.bets.refusal(sitting.purse):
            sitting.deal()

    def _start_again(self) -> None:
        self.sitting.bankroll = self.app.records.bankrolls.top_up(self._trainee, fresh_bankroll(self.sitting.table))

    def _show_results(self, play: RoundPlay) -> None:
        self.app.push(ResultsDialog(self.app, play, self._coach.reviews()))

    def _show_learning(self) -> None:
        if question := self.sitting.coaching.question:
            question.helped = True
        self.app.routes.learn(self.app, self.sitting.table, self.sitting)

    def _show_charts(self) -> None:
        """For the hand in play, or else the last that was played."""
        sitting, coaching = self.sitting, self.sitting.coaching
        table, question = sitting.round.table, coaching.question or next(reversed(coaching.answered), None)
        if coaching.question:
            coaching.question.helped = True
        if question and sitting.play:
            bet = sitting.play.bets[question.affordable.step.seat][table.game.opening_wagers[0]]
            self.app.push(ChartScreen(self.app, table, question.view, bet))
        else:
            self.app.routes.charts(self.app, table)

    def _follow_options(self) -> None:
        settings = self.app.settings
        self.sitting.coaching.mode = CoachMode(settings.coach)
        self.sitting.offers_side_wagers = settings.offer_bust_bonus
        self.sitting.seat(settings.seats_held, settings.neighbours)
        self.sitting.count(CountMode(settings.count))

    def _follow_the_path(self) -> None:
        """The coach quotes the list of rules that Learn opens on."""
        progress, game = self.app.records.progress, self.sitting.table.game.id
        states, played = progress.skills(self._trainee, game), progress.rounds_played(self._trainee, game)
        self.sitting.coaching.choose_list = partial(list_being_learned, states=states, played=played)

    def _played_out(self) -> str:
        """A staged round has no money to account for."""
        sitting, play = self.sitting, self.sitting.play
        return (
            remarks.played_out(play, sitting.coaching.answered, sitting.bankroll) if play and not sitting.staged else ""
        )

    def _tell(self, title: str, words: str) -> None:
        if words:
            self.app.push(Message(self.app, title, words))

    def _leave(self) -> None:
        if self.sitting.rounds:
            self.app.push(Summary(self.app, self.sitting, leave=partial(self.app.remove, self)))
        else:
            self.app.remove(self)
