"""Counting at this table: how to keep the count, each wager's tags, and how often a counter has the edge."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from game.odds.hi_lo import HI_LO_IN_WORDS, drift, with_sign
from game.odds.wording import rests_on
from game.rules import wagers
from game.rules.cards import rank_label
from game.rules.money import Cents, dollars
from game.rules.table import Table
from game.rules.wagers import Opens
from game.training.playing.analyst import counted_wagers
from game.training.skills import COUNT_SKILLS
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import Action, cells, nothing_yet, panel
from game.ui.screens.base import Screen, Shell

if TYPE_CHECKING:
    from game.odds.count_study import Estimate, Study, Trigger

_COLUMNS = (2.2, 1.7, 1.7, 1.5)
_COACH = (
    "In Play, Options can show the count or ask you for it. The coach still advises for a fresh shoe, as the charts "
    "do. While the count is on, it also accepts a play that is right for the cards left."
)
_TAGS = (
    "A tag shows how removing that card changes the wager: above zero, you gain when it is gone. "
    "Keep a wager's own tags just as you keep Hi-Lo."
)
_METHOD = (
    "{shoes:,} shoes were shuffled, and each was looked at {looks} times, at random, before a cut card about three "
    "quarters of the way in. A ± is one standard error. At each look a side wager is valued exactly. The main game is "
    "estimated by adding up the effects of the cards gone, so it leaves out what changing your play would gain."
)


def _study(table: Table, wager: str, meters: Sequence[Cents]) -> "Study":
    from game.odds.count_study import study

    return study(table, wager, meters)


def _percent(net: float) -> str:
    return f"{with_sign(100 * net, 1)}%"


def _often(share: "Estimate") -> str:
    places = 1 if share.mean >= 0.01 else 2
    return f"{share.mean:.{places}%} ± {100 * share.error:.{places}f}" if share.mean else "never seen"


def _row(name: str, trigger: "Trigger | None") -> tuple[str, ...]:
    if trigger is None:
        return name, "no useful count", "", ""
    return name, f"{with_sign(trigger.true_count, 1)} and up", _often(trigger.share), _percent(trigger.net)


class CountPage(Screen):
    other_keys = (("↑ ↓ PgUp PgDn", "Scroll"),)

    def __init__(self, app: Shell, table: Table) -> None:
        super().__init__(app)
        self._table, self._meters = table, app.records.meters.amounts(table)
        main, *others = counted_wagers(table)
        each = (main, wagers.INSURANCE, *others) if table.is_blackjack else ()
        self._coming = {wager: app.odds_thread.run(partial(_study, table, wager, self._meters)) for wager in each}
        self._guide, self._wagers = Scroll(), Scroll()

    def closed(self) -> None:
        for future in self._coming.values():
            future.cancel()

    def draw(self, frame: Frame) -> None:
        app, table = self.app, self._table
        frame.key("Close the page", self.back, "f7")
        drills: tuple[str, Action, str] = ("Drills", partial(app.routes.practise, app, table, COUNT_SKILLS), "d")
        body = self.page(frame, "Counting", table.name, [drills] if self._coming else [])
        if not self._coming:
            why = f"{table.game.name} is shuffled for every round, so earlier cards tell you nothing."
            nothing_yet(frame, body, "There is nothing to count", why)
            return
        left, right = body.columns((1, 1.9), 18)
        with self._guide.area(frame, panel(frame, left)) as flow:
            self._draw_guide(flow)
        with self._wagers.area(frame, panel(frame, right)) as flow:
            for wager, coming in self._coming.items():
                flow.heading(table.title(wager), 0)
                if coming.done():
                    self._draw_wager(frame, flow, wager, coming.result())
                else:
                    flow.paragraph("Working it out…", 14, theme.DIM, gap=16)

    def _draw_guide(self, flow: Flow) -> None:
        flow.heading("Keeping the count", 0)
        flow.paragraph(f"Start at 0 after a shuffle, and add a tag for each card that you see. {HI_LO_IN_WORDS}", 14)
        divide = "For the true count, divide that running count by the decks that are left."
        if each_deck := drift(self._table):
            divide += f" This game has no 10s, so with Hi-Lo first take off {each_deck} for each deck that is gone."
        flow.paragraph(divide, 14)
        flow.paragraph(_TAGS, 14)
        flow.heading("The coach", 0)
        flow.paragraph(_COACH, 14)
        if any(coming.done() for coming in self._coming.values()):  # so NumPy is already loaded
            from game.odds.count_study import LOOKS, SHOES

            flow.heading("How these numbers are found", 0)
            flow.paragraph(_METHOD.format(shoes=SHOES, looks=LOOKS), theme.SMALL, theme.DIM)

    def _draw_wager(self, frame: Frame, flow: Flow, wager: str, study: "Study") -> None:
        facts = [f"From a fresh shoe your edge is {with_sign(100 * study.fresh_net, 2)}%"]
        if wager in self._table.game.opening_wagers:
            facts[0] += rests_on(self._table)
        if wager in self._table.sensors:
            facts[0] += f", with the jackpot at {dollars(self._meters[wagers.SENSORS.index(wager)])}"
        if wager == self._table.game.opening_wagers[0]:
            facts.append("The rest is an estimate, for a player who follows the charts")
        if study.tags is None:
            facts.append("Every card has the same effect on it, so it has no tags")
        elif study.goes_by_up_card:
            facts.append("It depends most on the up-card, so no true count is given")
        flow.paragraph(". ".join(facts) + ".", 14, gap=2)
        if tags := study.tags:
            by_rank, even = tags.by_rank, [1.0] * len(tags.by_rank)
            shares, aligns = [1.4, *even], "<" + "^" * len(even)
            cells(frame, flow.take(22, 0), ["Card", *map(rank_label, by_rank)], shares, aligns, heading=True)
            cells(frame, flow.take(26, 4), ["Tag", *map(with_sign, by_rank.values())], shares, aligns)
            apart = ", ".join(f"{card.label} is {with_sign(tag)}" for card, tag in tags.suit_exceptions.items())
            match = f"These tags are a {tags.match:.0%} match for how much each card really helps or hurts you."
            flow.paragraph(f"But {apart}. {match}" if apart else match, theme.SMALL, theme.DIM, gap=2)
        rounds = "Share of offers" if wagers.named(wager).opens is not Opens.BEFORE_DEAL else "Share of rounds"
        headings = ("Betting by", "At a true count of", rounds, "Your edge then")
        cells(frame, flow.take(22, 0), headings, _COLUMNS, "<>>>", heading=True)
        then = _percent(study.net_when_ahead) if study.ahead.mean else ""
        rows: list[tuple[str, ...]] = [("Knowing every card left", "", _often(study.ahead), then)]
        if study.tags and not study.goes_by_up_card:
            rows += [_row("These tags", study.by_tags), _row("Hi-Lo", study.by_hi_lo)]
        for row in rows:
            cells(frame, flow.take(24, 0), row, _COLUMNS, "<>>>")
        flow.take(10)
