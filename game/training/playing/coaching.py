"""The coach in Play. Advice is worked out on another thread, and an answer waits for it only in the WARN mode."""

from collections import deque
from collections.abc import Callable
from enum import StrEnum

from game.odds.short_rules import RuleList, Strategy
from game.odds.views import Cards, view_of
from game.rules.errors import RuleError
from game.rules.round_records import record_of
from game.training.attempts import Attempt, Facts
from game.training.playing.affordable import AffordablePlays, Reply
from game.training.playing.analyst import Analyst
from game.training.playing.questions import PlayersQuestion
from game.training.playing.round_play import RoundPlay
from game.training.playing.tally import PlayScore
from game.training.skills import Topic, skill_id
from game.training.stopwatch import Stopwatch


class CoachMode(StrEnum):
    OFF = "off"
    WARN = "warn"
    REVIEW = "review"


class Coaching:
    def __init__(
        self, analyst: Analyst, tally: PlayScore, stopwatch: Stopwatch, record: Callable[[Attempt], None]
    ) -> None:
        self.mode = CoachMode.REVIEW
        self.choose_list: Callable[[Strategy], RuleList] = lambda strategy: strategy.full
        """Which list of short rules the coach quotes."""
        self.question: PlayersQuestion | None = None
        """The decision that is waiting for the player."""
        self.checking: Reply | None = None
        """An answer that is held until the advice comes."""
        self.warning: Reply | None = None
        """An answer that is held because it is a mistake."""
        self.answered: list[PlayersQuestion] = []
        """This round's."""
        self._analyst, self._tally, self._stopwatch, self._record = analyst, tally, stopwatch, record
        self._unmarked: deque[PlayersQuestion] = deque()
        self._play: RoundPlay | None = None

    @property
    def is_marking(self) -> bool:
        return bool(self._unmarked)

    def ask(
        self, play: RoundPlay, round_number: int, round_name: str, is_practice: bool, seen: Cards | None = None
    ) -> None:
        """Put the round's present decision to the player. For one who is counting, `seen` is as in a view."""
        step, round = play.decision, play.round
        assert step is not None
        affordable, view = AffordablePlays(step, play.cash), view_of(round, step)
        coming = self._analyst.advice(round.table, view, affordable, seen)
        rules, now = self._analyst.rules(round.table), self._stopwatch.seconds
        self.question = PlayersQuestion(
            affordable,
            view,
            record_of(round),
            play.decisions,
            round_number,
            coming,
            rules,
            self.choose_list,
            now,
            round_name,
            is_practice,
        )
        self._play = play

    def answer(self, reply: Reply) -> None:
        """Raises RuleError for one that is not legal or cannot be afforded."""
        question = self.question
        assert question is not None
        if refusal := question.affordable.refusal(reply):
            raise RuleError(refusal)
        question.seconds = question.seconds or self._stopwatch.seconds - question.asked_at
        if self.mode is CoachMode.WARN:
            self.checking, self.warning = reply, None
        else:
            self.play(reply)
        self.catch_up()

    def think_again(self) -> None:
        self.warning = None

    def play(self, reply: Reply, marked: bool = True) -> None:
        """Make the play, whatever the coach thinks of it."""
        question, play = self.question, self._play
        assert question is not None
        assert play is not None
        play.decide(reply)
        question.reply = reply
        self.question = self.checking = self.warning = None
        self.answered.append(question)
        if marked and question.is_scored:
            self._unmarked.append(question)

    def take_over(self) -> None:
        """Answer for a player who has left, waiting for the advice if need be. Only their own answers are marked."""
        question = self.question
        assert question is not None
        if self.checking is not None:
            self.play(self.checking)
        else:
            question.by_coach = True
            self.play(question.coming.result().best.answer, marked=question.warned is not None)

    def catch_up(self, wait: bool = False) -> None:
        """Act on whatever advice has come."""
        question, reply = self.question, self.checking
        if question and reply is not None and (advice := question.advice):
            if advice.is_mistake(reply):
                self.checking, self.warning = None, reply
                question.warned = reply if question.warned is None else question.warned
            else:
                self.play(reply)
        while self._unmarked and (wait or self._unmarked[0].coming.done()):
            self._mark(self._unmarked.popleft())

    def _mark(self, question: PlayersQuestion) -> None:
        advice = question.coming.result()
        if len(advice.choices) > 1:
            right, seconds = self._tally.mark(question), 0 if question.helped else question.seconds
            assert question.reply is not None
            game, facts = question.so_far.table.game.id, Facts(advice.choice_of(question.reply).name)
            given = advice.choice_of(question.first_choice).label
            self._record(Attempt(game, skill_id(Topic.STRATEGY, advice.kind), right, seconds, facts=facts, given=given))
