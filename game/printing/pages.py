"""US Letter pages, measured in points from the top left, and blocks that flow down their columns."""

import io
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Literal, NamedTuple

from reportlab import rl_config
from reportlab.lib.pagesizes import LETTER
from reportlab.pdfgen.canvas import Canvas

from game import __version__
from game.printing import lettering
from game.printing.lettering import Face
from game.tables.text_files import write_bytes

rl_config.useA85 = 0  # a PDF is binary anyway, and is smaller and quicker to make without this

Align = Literal["left", "centre", "right"]

LEFT, TOP = 42.0, 40.0
WIDTH, BOTTOM = LETTER[0] - 2 * LEFT, LETTER[1] - 54
GUTTER = 18
LEADING = 1.28
BLACK, GREY, RULE, TINT, WHITE = 0.0, 0.33, 0.72, 0.92, 1.0
"""Every ink is a gray, so that nothing is lost on an office printer."""
_FOOT = "Feltwork is a training aid for play money. It is not connected with Galaxy Gaming or the Gambling Commission."


class Block(NamedTuple):
    """Something that is not split between columns. `draw` takes its left and its top."""

    height: float
    draw: Callable[[float, float], object]


def column_width(columns: int) -> float:
    return (WIDTH - GUTTER * (columns - 1)) / columns


def space(height: float) -> Block:
    return Block(height, lambda x, y: None)


def stacked(*blocks: Block) -> Block:
    def draw(x: float, y: float) -> None:
        for block in blocks:
            block.draw(x, y)
            y += block.height

    return Block(sum(block.height for block in blocks), draw)


def side_by_side(blocks: Sequence[Block], columns: int) -> Block:
    """The blocks in order, down columns that are as even as they can be."""
    height = max(max(block.height for block in blocks), sum(block.height for block in blocks) / columns)
    while len(filled := _in_columns(blocks, height)) > columns:
        height += 2
    return _abreast(filled, columns)


def _abreast(blocks: Sequence[Block], columns: int) -> Block:
    def draw(x: float, y: float) -> None:
        for place, block in enumerate(blocks):
            block.draw(x + place * (column_width(columns) + GUTTER), y)

    return Block(max(block.height for block in blocks), draw)


def _in_columns(blocks: Sequence[Block], height: float) -> list[Block]:
    columns: list[list[Block]] = [[]]
    for block in blocks:
        if columns[-1] and sum(each.height for each in columns[-1]) + block.height > height:
            columns.append([])
        columns[-1].append(block)
    return [stacked(*column) for column in columns]


class Pages:
    def __init__(self, kind: str, title: str, detail: str) -> None:
        """Every page is headed by the kind of document, its title and a line of detail."""
        self._data = io.BytesIO()
        self.canvas = Canvas(self._data, LETTER)
        self.canvas.setTitle(f"{kind}: {title}".encode("utf-8", "replace").decode())
        self.canvas.setAuthor("")
        self.canvas.setSubject(kind)
        self.canvas.setCreator(f"Feltwork {__version__}")
        self.kind, self._title, self._detail = kind, title, detail
        self.y = self._head()
        """How far down the page is filled."""

    @property
    def room(self) -> float:
        return BOTTOM - self.y

    def turn(self) -> None:
        self.canvas.showPage()
        self.y = self._head()

    def add(self, *blocks: Block) -> None:
        """Across the page, turning it where a block does not fit."""
        for block in blocks:
            if block.height > self.room:
                self.turn()
            block.draw(LEFT, self.y)
            self.y += block.height

    def add_rows(self, blocks: Sequence[Block], columns: int) -> None:
        """So many across, row after row."""
        for first in range(0, len(blocks), columns):
            self.add(_abreast(blocks[first : first + columns], columns))

    def add_columns(self, blocks: Sequence[Block], columns: int) -> None:
        """Down each column in turn, on as many pages as it takes. The last page's columns are evened."""
        rest = list(blocks)
        while rest:
            fitting = range(len(rest), 1, -1)
            count = next((n for n in fitting if self._fit(rest[:n], columns)), 1)
            self.add(side_by_side(rest[:count], columns))
            if rest := rest[count:]:
                self.turn()

    def save(self, path: Path) -> None:
        """Raises FeltworkError."""
        self.canvas.save()
        write_bytes(path, self._data.getvalue())

    # Marks

    def text(
        self,
        text: str,
        x: float,
        top: float,
        size: float,
        face: Face = "regular",
        align: Align = "left",
        ink: float = BLACK,
    ) -> None:
        """One line. `x` is its left, its middle or its right."""
        x -= lettering.width(text, size, face) * {"left": 0, "centre": 0.5, "right": 1}[align]
        self.canvas.setFillGray(ink)
        lettering.draw_line(self.canvas, text, x, self.up(top + size * 0.97), size, face)

    def rule(self, x: float, y: float, w: float, ink: float = RULE, weight: float = 0.5) -> None:
        self.canvas.setStrokeGray(ink)
        self.canvas.setLineWidth(weight)
        self.canvas.line(x, self.up(y), x + w, self.up(y))

    def box(
        self, x: float, y: float, w: float, h: float, fill: float = WHITE, edge: float = RULE, radius: float = 0
    ) -> None:
        self.canvas.setFillGray(fill)
        self.canvas.setStrokeGray(edge)
        self.canvas.setLineWidth(0.6)
        self.canvas.roundRect(x, self.up(y + h), w, h, radius, fill=1)

    @staticmethod
    def up(y: float) -> float:
        """A height as the canvas measures it."""
        return LETTER[1] - y

    # Blocks

    def paragraph(
        self,
        text: str,
        size: float,
        w: float = WIDTH,
        face: Face = "regular",
        ink: float = BLACK,
        align: Align = "left",
    ) -> Block:
        def draw(line: str, x: float, y: float) -> None:
            self.text(line, x + {"left": 0, "centre": w / 2, "right": w}[align], y, size, face, align, ink)

        lines = lettering.wrapped(text, size, w, face) if text else []
        return stacked(*(Block(size * LEADING, partial(draw, line)) for line in lines))

    def entry(self, name: str, text: str, size: float, w: float) -> Block:
        """A paragraph that begins with a name in bold."""

        def draw(bold: str, rest: str, x: float, y: float) -> None:
            self.text(bold, x, y, size, "bold")
            self.text(rest, x + lettering.width(bold, size, "bold"), y, size)

        blocks, left = [], len(name)
        for line in lettering.wrapped(f"{name} {text}", size, w, "bold"):
            blocks.append(Block(size * LEADING, partial(draw, line[:left], line[left:])))
            left = max(0, left - len(line) - 1)
        return stacked(*blocks)

    def heading(self, text: str, size: float = 12, w: float = WIDTH) -> Block:
        line = Block(3, lambda x, y: self.rule(x, y + 1, w, BLACK, 0.8))
        return stacked(self.paragraph(text, size, w, "bold"), line)

    def row(
        self,
        texts: Sequence[str],
        widths: Sequence[float],
        aligns: str,
        size: float,
        bold: Sequence[int] = (),
        padding: float = 2,
    ) -> Block:
        """A row of a table. `aligns` has < or > for each cell, and `bold` the places of those that stand out."""
        cells = [
            self.paragraph(
                text, size, w - 6 * (side == "<"), "bold" if place in bold else "regular", BLACK, _SIDES[side]
            )
            for place, (text, w, side) in enumerate(zip(texts, widths, aligns, strict=True))
        ]
        height = max(cell.height for cell in cells) + 2 * padding

        def draw(x: float, y: float) -> None:
            for place, cell in enumerate(cells):
                cell.draw(x + sum(widths[:place]), y + padding)
            self.rule(x, y + height, sum(widths), weight=0.3)

        return Block(height, draw)

    def blanks(self, labels: Sequence[str], shares: Sequence[float]) -> Block:
        """Lines to write on, with their labels under them."""

        def draw(x: float, y: float) -> None:
            for label, share in zip(labels, shares, strict=True):
                w = (WIDTH + GUTTER) * share / sum(shares)
                self.rule(x, y + 24, w - GUTTER, BLACK)
                self.text(label, x, y + 25, 8.5, ink=GREY)
                x += w

        return Block(42, draw)

    def _fit(self, blocks: Sequence[Block], columns: int) -> bool:
        return len(_in_columns(blocks, self.room - 2)) <= columns

    def _head(self) -> float:
        self.text(_FOOT, LEFT, BOTTOM + 14, 7.5, ink=GREY)
        self.text(f"Page {self.canvas.getPageNumber()}", LEFT + WIDTH, BOTTOM + 14, 7.5, align="right", ink=GREY)
        self.text(self.kind.upper(), LEFT + WIDTH, TOP + 7, 10, "bold", "right", GREY)
        head = stacked(
            self.paragraph(self._title, 19 if len(self._title) < 45 else 14, WIDTH - 110, "serif"),
            self.paragraph(self._detail, 9.5, ink=GREY),
            Block(14, lambda x, y: self.rule(x, y + 4, WIDTH, BLACK, 1.5)),
        )
        head.draw(LEFT, TOP)
        return TOP + head.height


_SIDES: dict[str, Align] = {"<": "left", ">": "right"}
