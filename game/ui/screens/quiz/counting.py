"""Answering a drill in counting, with its cards, its discard tray or its figures laid over the felt."""

from game.odds.hi_lo import hi_lo, with_sign
from game.rules.words import counted
from game.training.drills.counting import CountQuestion
from game.ui.art.cards import card_width
from game.ui.felt.drawing import draw_card
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button
from game.ui.screens.quiz.answering import Answering
from game.ui.screens.table.count_pad import CountPad
from game.ui.screens.table.rack import split_for_hand

_EDGES = ((238, 234, 224), (214, 208, 196), (228, 223, 212))
"""The cards of a stack, seen from the side."""
_TALLEST_DECK = 110


class Counting(Answering[CountQuestion]):
    def _set_up(self) -> None:
        self._pad = CountPad(has_point=bool(self.question.discards))
        self._deal = 0

    @property
    def has_more_cards(self) -> bool:
        return self._deal < len(self.question.deals) - 1

    @property
    def prompt(self) -> str:
        return "What is the count now?" if self._deal and not self.has_more_cards else self.question.prompt

    def key(self, name: str) -> bool:
        return not self.has_more_cards and self._pad.key(name)

    def draw(self, frame: Frame, box: Box) -> None:
        answer, pad = split_for_hand(box.centred(box.w, 96), 170, self._app.settings.left_handed)
        if self.has_more_cards:
            button(frame, pad.centred(240, 84), "Next cards", self._next_cards, "space", style="primary")
            return
        self._pad.draw(frame, pad)
        given = self._pad.value
        refusal = "Type the number, or click its digits." if given is None else ""
        cell = answer.centred(answer.w, 84)
        button(frame, cell, "Answer", lambda: self._give(given), "return", style="primary", refusal=refusal)

    def draw_on_felt(self, frame: Frame, is_marked: bool) -> None:
        question = self.question
        mat = self._felt.geometry.box.centred(760, 190 if question.figures else 420)
        frame.plate(mat, theme.PANEL, 18, theme.LINE)
        room = mat.inset(24, 18)
        with frame.text_as_given():
            if question.discards:
                self._draw_discards(frame, room, is_marked)
            elif question.figures:
                for cell, (name, figure) in zip(room.columns(len(question.figures)), question.figures, strict=True):
                    top, under = cell.rows((1, 2))
                    frame.text(name, top, theme.HEADING, theme.DIM, align="centre")
                    frame.text(figure, under, 60, face="semibold", align="centre")
            elif is_marked:
                self._draw_tagged(frame, room)
            else:
                heading, cards = room.cut_top(30)
                frame.text(f"Deal {self._deal + 1} of {len(question.deals)}", heading, 17, theme.DIM, align="centre")
                self._draw_deal(frame, cards, self._deal, 126)

    def _next_cards(self) -> None:
        self._deal += 1
        self._app.sound("card")

    def _draw_deal(self, frame: Frame, box: Box, deal: int, height: int) -> list[Box]:
        cards = self.question.deals[deal]
        cells = box.centred(len(cards) * (card_width(height) + 10)).columns(len(cards))
        for cell, card in zip(cells, cards, strict=True):
            draw_card(frame, card, cell.centre, height, self._app.settings.four_colours)
        return cells

    def _draw_tagged(self, frame: Frame, box: Box) -> None:
        question = self.question
        for deal, row in enumerate(box.rows(len(question.deals), 6)):
            count, row = row.cut_right(130)
            tags, cards = row.cut_bottom(26)
            for cell, card in zip(self._draw_deal(frame, cards, deal, 92), question.deals[deal], strict=True):
                ink = theme.TEXT if hi_lo(card) else theme.DIM
                frame.text(with_sign(hi_lo(card)), tags._replace(x=cell.x, w=cell.w), 17, ink, "semibold", "centre")
            frame.text(f"Count {with_sign(question.counts[deal])}", count, 22, theme.ACCENT, "semibold", "right")

    def _draw_discards(self, frame: Frame, box: Box, is_marked: bool) -> None:
        """From the side, in a tray that holds the whole shoe, with one deck beside it to judge by."""
        table = self._felt.geometry.table
        deck, (names, room) = len(table.game.deck), box.cut_bottom(26, 8)
        deck_height = min(_TALLEST_DECK, room.h / table.decks)
        stacks = (("One deck", deck), ("The discards", self.question.discards))
        for cell, (name, cards) in zip(room.centred(560).columns(2), stacks, strict=True):
            stack = cell.centred(170).cut_bottom(deck_height * cards / deck)[0]
            frame.text(name, names._replace(x=cell.x, w=cell.w), 17, theme.DIM, align="centre")
            lines = max(1, round(stack.h / 2))
            for line, edge in enumerate(stack.rows(lines)):
                frame.fill(edge.moved(line * line % 3 * 0.6, 0), _EDGES[line % len(_EDGES)])
        tray = cell.centred(184).cut_bottom(deck_height * table.decks)[0]
        for side in (tray._replace(w=3), tray.cut_right(3)[0], Box(tray.x, tray.bottom, tray.w, 4)):
            frame.fill(side, theme.FAINT)
        for decks in range(1, table.decks + 1) if is_marked else (table.decks,):
            y = tray.bottom - decks * deck_height
            frame.fill(Box(tray.right, y, 14, 2), theme.ACCENT)
            frame.text(counted(decks, "deck"), Box(tray.right + 20, y - 10, 90, 20), 15, theme.ACCENT)
