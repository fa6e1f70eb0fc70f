"""The evidence for a settlement, close up: the cards that matter, the chips, and what the paytable line means."""

from collections import Counter
from collections.abc import Sequence

from game.rules import chips
from game.rules.cards import Card
from game.rules.definitions import DefinedLine, defined_line
from game.rules.money import Cents, dollars
from game.rules.settlements import Reason, Settlement
from game.rules.table import Table
from game.rules.winning_hands import Reads
from game.training.dealing.verdicts import Verdict
from game.training.duties.large_wins import may_go_by_check
from game.ui.felt.drawing import draw_card, draw_piles
from game.ui.felt.examples import draw_example
from game.ui.felt.fans import fan
from game.ui.felt.piles import Piles, cut_down
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.screens.table.prompt import Feedback, draw_prompt
from game.ui.settings import Settings

_DEFINITION_HEIGHT = 42


def draw_verdict(
    frame: Frame, prompt: Box, controls: Box, words: str, verdict: Verdict, table: Table, settings: Settings
) -> Box:
    """A verdict and its proof, across the panel. Returns the place for the button that goes on."""
    go_on, room = controls.cut_right(190, 10)
    extra = 150 if verdict.settlement else room.w + 14
    draw_prompt(frame, prompt._replace(w=prompt.w + extra), words, Feedback.of(verdict))
    if verdict.settlement:
        box = room.cut_left(extra)[1]
        if not verdict.right and (line := _line_to_learn(table, verdict.settlement)):
            strip, box = box.cut_bottom(_DEFINITION_HEIGHT, 3)
            _definition(frame, strip, line, bool(verdict.settlement.lines), settings.four_colours)
        draw_proof(frame, box, table, verdict.settlement, settings.four_colours)
    return go_on.centred(190, 84)


def draw_proof(frame: Frame, box: Box, table: Table, settlement: Settlement, four_colours: bool) -> None:
    frame.plate(box, theme.WELL, 10, theme.LINE)
    is_low = box.h < 100
    room = box.inset(12, 2 if is_low else 6)
    for name, cards in ((f"Seat {settlement.seat}", settlement.cards), ("Dealer", settlement.dealer)):
        if cards:
            cell, room = room.cut_left(min(room.w * 0.36, 32 + 26.0 * len(cards)), 12)
            _cards(frame, cell, name, cards, four_colours)
    caption, under = room.cut_top(18, 2)
    lines = [f"{line.name}: {table.pays_text(settlement.wager, line)}" for line in settlement.lines]
    wager = f"{table.title(settlement.wager)} wager, {dollars(settlement.stake)}"
    with frame.text_as_given():  # the longest line's name has no room to grow
        frame.text(" + ".join(lines) or wager, caption, theme.SMALL, theme.ACCENT, "semibold", "centre")
    if not settlement.pay:
        frame.text(settlement.outcome.replace("-", " ").capitalize(), under, 26, face="semibold", align="centre")
        return
    if may_go_by_check(table, settlement):
        frame.text(f"Whole prize: {dollars(settlement.pay)}", under, 16, face="semibold", align="centre")
        return
    figure, under = under.cut_right(min(110, under.w / 2)) if is_low else under.cut_bottom(22)
    _payouts(frame, under, settlement.payouts, table.rack)
    frame.text(f"Pay {dollars(settlement.pay)}", figure, 16, face="semibold", align="centre")


def _line_to_learn(table: Table, settlement: Settlement) -> DefinedLine | None:
    """The line that pays, or else the lowest, which the cards fell short of. The dealer's hand has no one lowest."""
    paytable = table.paytables.get(settlement.wager)
    if paytable is None:
        return None
    line = paytable.best_of(settlement.lines)
    if settlement.reason is Reason.NO_LINE and paytable.kind.reads is not Reads.DEALER_HAND:
        line = next(reversed(paytable.lines_for(table.decks)), None)
    return defined_line(table, settlement.wager, line) if line else None


def _definition(frame: Frame, box: Box, line: DefinedLine, is_made: bool, four_colours: bool) -> None:
    frame.plate(box, theme.WELL, 10, theme.LINE)
    words = draw_example(frame, box.inset(12, 3), line, four_colours)
    text = f"{'' if is_made else 'The lowest line is '}{line.name}: {line.text} Example:"
    frame.paragraph(text, words.centred(words.w, frame.paragraph_height(text, words.w, theme.SMALL)), theme.SMALL)


def _payouts(frame: Frame, box: Box, payouts: Sequence[Cents], rack: chips.Rack) -> None:
    """One payout is cut down by color. Several stand apart, each in one stack over its amount."""
    cuts = [{chip: min(count, 40) for chip, count in chips.cut(pay, rack).items()} for pay in payouts]
    if len(cuts) == 1:
        draw_piles(frame, cut_down(cuts[0], 42).within(box.w, box.h), (box.centre[0], box.bottom))
        return
    stacks = Piles(tuple(tuple(Counter(cut).elements()) for cut in cuts), 36)
    figures, box = box.centred(min(box.w, 72.0 * len(cuts))).cut_bottom(15)
    diameter = max(12.0, stacks.within(box.w, box.h).diameter)
    for cell, stack, pay in zip(figures.columns(len(cuts)), stacks.piles, payouts, strict=True):
        draw_piles(frame, Piles((stack,), diameter), (cell.centre[0], box.bottom))
        frame.text(dollars(pay), cell, 12, theme.DIM, align="centre")


def _cards(frame: Frame, box: Box, name: str, cards: Sequence[Card], four_colours: bool) -> None:
    caption, under = box.cut_top(18, 2)
    frame.text(name, caption, theme.SMALL, theme.DIM, align="centre")
    points, height = fan(len(cards), under.centre, under.w, min(78.0, under.h - 4), 0.5)
    for card, point in zip(cards, points, strict=True):
        draw_card(frame, card, point, height, four_colours)
