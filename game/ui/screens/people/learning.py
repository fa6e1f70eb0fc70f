"""A player's page for one table: their path, the short rules, and hands to practice on."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from functools import partial
from random import Random
from typing import TYPE_CHECKING

from game.odds.rule_wording import cost_text
from game.odds.short_rules import ListedRule, RuleList, Strategy
from game.rules.errors import FeltworkError
from game.rules.round_records import RoundRecord
from game.rules.table import Table
from game.tables.round_files import parse_round
from game.training.catalogue import skills_of
from game.training.mastery import SkillStanding, standings
from game.training.path import PathStage, StageName
from game.training.player_path import list_being_learned, player_path, skills_in_list
from game.training.seeds import seed_or_new
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import button, nothing_yet, panel, segments
from game.ui.screens import printing
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Message
from game.ui.screens.people.base import RecordsScreen
from game.ui.screens.people.mastery_map import describe, draw_standing
from game.ui.screens.people.path_buttons import draw_path

if TYPE_CHECKING:
    from game.training.playing.sitting import PlaySitting

_KINDS = {"hard": "Hard hands", "soft": "Soft hands", "pair": "Pairs", "attack": "Attacks", "raise": "Raise or fold"}
_ROUNDS_READ = 100
_TALLEST_ROW = 44


def _work_out(table: Table) -> Strategy:
    from game.odds.short_strategy import strategy_for

    return strategy_for(table)


class LearningScreen(RecordsScreen):
    """With a `sitting`, it was opened from Play, and hands to practice on are dealt there."""

    def __init__(self, app: Shell, table: Table, sitting: PlaySitting | None = None) -> None:
        self._table, self._sitting = table, sitting
        self._coming = app.odds_thread.run(partial(_work_out, table))
        self._strategy: Strategy | None = None
        self._shows_all: bool | None = None
        self._hands: Future[list[RoundRecord]] | None = None
        self._kind = self._refusal = ""
        super().__init__(app)

    def read(self) -> None:
        if self._strategy:
            progress, trainee, game = self.app.records.progress, self.app.trainee.id, self._table.game.id
            self._states = progress.skills(trainee, game)
            played = progress.rounds_played(trainee, game)
            self._path = player_path(self._table, self._strategy, self._states, played)
            if self._shows_all is None:
                self._shows_all = list_being_learned(self._strategy, self._states, played) is self._strategy.full

    def update(self, seconds: float) -> None:
        super().update(seconds)
        if not (self._strategy or self._refusal) and self._coming.done():
            try:
                self._strategy = self._coming.result()
            except FeltworkError as error:
                self._refusal = str(error)
            self.read()
            self.app.look_again()
        if self._hands and self._hands.done():
            hands, self._hands = self._hands, None
            self._deal(hands)

    def covered(self) -> None:
        if self._hands:
            self._hands.cancel()
        self._hands = None

    def closed(self) -> None:
        self.covered()
        self._coming.cancel()

    def draw(self, frame: Frame) -> None:
        app, strategy = self.app, self._strategy
        frame.key("Close the page", self.back, "t")
        links = [("Print a pocket card", partial(printing.print_pocket_card, app, self._table), "p")]
        room = self.page(frame, "Learn to play", f"{self._table.name} · {app.trainee.name}", links)
        if self._refusal:
            nothing_yet(frame, room, "This table has no short rules", self._refusal)
        elif strategy is None:
            nothing_yet(frame, room, "Working out the rules…", "They are made for this table.")
        else:
            path, room = room.inset(0, -6).cut_top(62, 12)
            draw_path(frame, path, self._path, self._start)
            side, room = room.cut_right(400, 12)
            rules = strategy.beginner if self._shows_all is False else strategy.full
            self._draw_rules(frame, panel(frame, room), strategy, rules)
            practice, cost = side.cut_bottom(206, 12)
            about = "\n\n".join([cost_text(strategy, rules), " ".join(strategy.notes)])
            frame.paragraph(about, panel(frame, cost, "What they cost"), 14)
            self._draw_practice(frame, panel(frame, practice, "Practice in Play"))

    def _draw_rules(self, frame: Frame, box: Box, strategy: Strategy, rules: RuleList) -> None:
        top, box = box.cut_top(38, 8)
        drill, choice = top.cut_right(190, 12)
        lists = {False: strategy.beginner.title, True: strategy.full.title}
        is_all, show = rules is strategy.full, partial(setattr, self, "_shows_all")
        segments(frame, choice.cut_left(400)[0], "Show", lists, is_all, show)
        frame.key("Show the other rules", partial(show, not is_all), "b")
        skills = skills_in_list(rules)
        button(frame, drill, "Drill these", partial(self._drill, [each.id for each in skills]), "d", style="primary")
        hint, box = box.cut_bottom(34, 4)
        frame.message_box = hint  # so that a tip covers no rule
        frame.text("Point at a rule to see how well you know it. Press it to drill it.", hint, theme.SMALL, theme.DIM)
        rows = box.cut_top(min(box.h, _TALLEST_ROW * len(skills)))[0].rows(len(skills))
        for row, line, standing in zip(rows, rules.lines, standings(skills, self._states), strict=True):
            self._draw_rule(frame, row, line, standing)

    def _draw_rule(self, frame: Frame, box: Box, line: ListedRule, standing: SkillStanding) -> None:
        drill = partial(self._drill, [standing.skill.id])
        tip = " ".join(describe(standing, self.today).splitlines()[1:])
        if frame.add(Control(f"Drill rule {line.number}", box.inset(-6, 0), drill, tip=tip), 6):
            frame.plate(box.inset(-6, 0), theme.BUTTON, 6)
        square, box = box.cut_right(26, 8)
        draw_standing(frame, square.centred(26, 26), standing, self.today)
        number, words = box.cut_left(26, 12)
        frame.text(str(line.number), number, 17, theme.ACCENT, "bold", "right")
        width = frame.text(line.text, words, 17, face="semibold")
        frame.text(line.otherwise, words.cut_left(width, 10)[1], theme.BODY, theme.DIM)

    def _draw_practice(self, frame: Frame, box: Box) -> None:
        about, box = box.cut_top(20, 6)
        words = "Choosing the hands…" if self._hands else "Up to ten hands. No money is at stake."
        frame.paragraph(words, about, 14, theme.DIM)
        kinds = [skill.detail for skill in skills_of(self._table) if skill.id.removeprefix("strategy/") in _KINDS]
        mistakes, box = box.cut_bottom(36, 8)
        cells = [cell for row in box.rows(2, 8) for cell in row.columns(min(2, len(kinds)), 8)]
        for number, (cell, kind) in enumerate(zip(cells, kinds, strict=False), 1):
            button(frame, cell, _KINDS[kind], partial(self._practise_kind, kind), str(number))
        button(frame, mistakes, "My mistakes", self._practise_mistakes, "m")

    def _start(self, stage: PathStage) -> None:
        if stage.step is StageName.PLAY:
            self._play(())
            return
        if stage.step in (StageName.FIRST_RULES, StageName.ALL_RULES):
            # Nobody is asked about rules that they have not been shown.
            was_shown, self._shows_all = self._shows_all is not False, stage.step is StageName.ALL_RULES
            if was_shown != self._shows_all:
                self.app.notify("Read these rules, then press Drill these.")
                return
        self._drill(stage.skills)

    def _drill(self, skills: Sequence[str]) -> None:
        self.app.routes.practise(self.app, self._table, skills)

    def _practise_kind(self, kind: str) -> None:
        def choose() -> list[RoundRecord]:
            from game.training.drills.practice_hands import hands_of_kind

            return hands_of_kind(self._table, kind, Random(seed))

        seed, self._kind = seed_or_new(), _KINDS[kind]
        self._hands = self.app.odds_thread.run(choose)

    def _practise_mistakes(self) -> None:
        def choose() -> list[RoundRecord]:
            from game.training.drills.practice_hands import hands_missed

            saved = []
            for text in texts:
                with suppress(FeltworkError):
                    saved.append(parse_round(text, library))
            return hands_missed(saved, noted)

        app, sitting, texts = self.app, self._sitting, []
        library, sittings = app.library, app.records.sittings
        for round in sittings.rounds(app.trainee.id, self._table.game.id, _ROUNDS_READ, mode="play"):
            if round.table_name == self._table.name:
                with suppress(FeltworkError):
                    texts.append(sittings.round_text(round))
        noted = [(sitting.rounds - each.round_number, each) for each in sitting.tally.mistakes] if sitting else []
        self._hands, self._kind = app.odds_thread.run(choose), "My mistakes"

    def _deal(self, hands: Future[list[RoundRecord]]) -> None:
        try:
            rounds = hands.result()
        except FeltworkError as error:
            self.app.push(Message(self.app, "Those hands could not be dealt", str(error)))
            return
        if rounds:
            self._play(rounds)
        else:
            waiting = "A hand that you get wrong in Play at this table waits here until you play it right."
            self.app.push(Message(self.app, "No mistakes to practice", waiting))

    def _play(self, rounds: Sequence[RoundRecord]) -> None:
        if self._sitting is None:
            self.app.routes.play(self.app, self._table, None, rounds, self._kind)
            return
        must_wait = self._sitting.in_round
        self._sitting.practise(self._kind, rounds)
        self.app.remove(self)
        if rounds and must_wait:
            self.app.notify("The practice hands come after this round.")
