"""One stack with all that belongs to it: its payout beside it, and under them its figure and its name."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from game.rules.money import Cents, dollars
from game.rules.settlements import Spot
from game.ui.felt.pieces import ChipPiece, Label, Scene, Tone, label_width
from game.ui.felt.piles import Piles
from game.ui.kit.box import Box

FIGURE, NAME, SMALLEST = 11.5, 9.5, 8.5
"""Sizes of lettering."""
FIGURE_LINE = FIGURE + 3


@dataclass
class Heap:
    """A bet or a payout."""

    key: Hashable
    amount: Cents
    piles: Piles
    figure: str = ""
    tone: Tone = "plain"

    def __post_init__(self) -> None:
        self.width = max(self.piles.width, label_width(self.figure, FIGURE) + 1 if self.figure else 0)


@dataclass
class WagerStand:
    spot: Spot
    bet: Heap | None
    """None for a jackpot, whose chip was collected before the deal."""
    payout: Heap | None = None
    pays_to_the_left: bool = False
    name: str = ""
    least: float = 0
    """Its least width: that of its printed spot."""

    @property
    def heaps(self) -> list[Heap]:
        return list(filter(None, (self.payout, self.bet) if self.pays_to_the_left else (self.bet, self.payout)))

    @cached_property
    def width(self) -> float:
        return max(self.least, sum(heap.width for heap in self.heaps) + 2 * self._margin)

    @property
    def least_width(self) -> float:
        """With its figures and its name in the smallest type."""
        squeezed = self.width * min(1.0, max((_least_zoom(heap) for heap in self.heaps), default=0))
        return max(squeezed, min(self.least * 0.85, label_width(self.name, SMALLEST)))

    @property
    def anchor(self) -> float:
        """How far from its left edge the middle of its bet is."""
        if not (self.bet and self.payout):
            return self.width / 2
        inward = (self.width - self.payout.width) / 2
        return self.width - inward if self.pays_to_the_left else inward

    @property
    def _margin(self) -> float:
        """What lies in several piles stands a little apart from the next."""
        return max(
            7.0 if sum(len(heap.piles.piles) for heap in self.heaps) > 1 else 1.0,
            (self.least - self.bet.width) / 2 if self.bet else 0,
        )

    def without_figures(self) -> "WagerStand":
        bet, payout = (heap and replace(heap, figure="") for heap in (self.bet, self.payout))
        return replace(self, bet=bet, payout=payout)

    def lay(self, scene: Scene, box: Box, foot: float) -> None:
        """`foot` is the y on which its chips stand. The payout touches the bet."""
        heaps = self.heaps
        zoom = min(1.0, box.w / self.width, (foot - box.y) / max(heap.piles.height for heap in heaps))
        x = box.centre[0] - sum(heap.width for heap in heaps) * zoom / 2
        for place, heap in enumerate(heaps):
            width, piles = heap.width * zoom, heap.piles.times(zoom)
            toward_the_other = (width - piles.width) / 2 * (0 if len(heaps) == 1 else -1 if place else 1)
            at = x + width / 2 + toward_the_other, foot
            scene.pieces.append(ChipPiece(heap.key, at, piles, heap.amount, self.spot, heap is self.payout))
            if heap.figure:
                room = box.w - 1 if len(heaps) == 1 else width
                at = x + width / 2, foot + FIGURE_LINE / 2
                scene.labels.append(Label(heap.figure, at, heap.tone, _size(heap.figure, room), room, heap.key))
            x += width
        if self.name:
            self._lay_name(scene, box, foot + FIGURE_LINE)

    def _lay_name(self, scene: Scene, box: Box, top: float) -> None:
        """Under the bet, on two lines where there is room for them and one is too long."""
        words, size = self.name.split(), NAME
        x, room = box.x + self.anchor * box.w / self.width, box.w - 1
        lines = [self.name]
        if label_width(self.name, size) - size / 2 > room and len(words) > 1 and box.bottom - top >= 2 * SMALLEST:
            halves = ((" ".join(words[:cut]), " ".join(words[cut:])) for cut in range(1, len(words)))
            lines = list(min(halves, key=lambda pair: max(map(len, pair))))
            size = min(size, (box.bottom - top) / 2)
        for number, line in enumerate(lines):
            label = Label(line, (x, 0), "print", size, room)
            within = max(box.x + label.box.w / 2, min(x, box.right - label.box.w / 2))
            scene.labels.append(label._replace(at=(within, top + size * (number + 0.5))))


def lay_side_by_side(scene: Scene, stands: Sequence[WagerStand], box: Box) -> None:
    """A split hand's stacks. Where their figures would not fit in one line, they go one above the other."""
    widths = [stand.width for stand in stands]
    zoom = min(1.0, box.w / sum(widths))
    figured = [heap for stand in stands for heap in stand.heaps if heap.figure]
    is_tight = zoom < SMALLEST / FIGURE and len(figured) > 1
    if not is_tight:
        for stand, cell in zip(stands, box.centred(sum(widths)).columns(widths), strict=True):
            stand.lay(scene, cell, box.bottom - FIGURE_LINE)
        return
    bets = [stand.bet.amount for stand in stands if stand.bet]
    paid = [stand.payout for stand in stands if stand.payout and stand.payout.figure]
    lines: list[tuple[str, Tone]] = [(dollars(bet), "plain") for bet in bets]
    if paid:
        lines = [(dollars(sum(bets)), "plain"), (f"+{dollars(sum(heap.amount for heap in paid))}", paid[0].tone)]
    line = SMALLEST + 4
    foot = box.bottom - line * len(lines)
    bare = [stand.without_figures() for stand in stands]
    widths = [stand.width for stand in bare]
    for stand, cell in zip(bare, box.centred(sum(widths)).columns(widths), strict=True):
        stand.lay(scene, cell, foot)
    for number, (text, tone) in enumerate(lines):
        scene.labels.append(Label(text, (box.centre[0], foot + line * (number + 0.5)), tone, SMALLEST + 1, box.w - 1))


def _least_zoom(heap: Heap) -> float:
    return max(0.55, label_width(heap.figure, SMALLEST) / (heap.width or 1))  # a few cents are no chip at all


def _size(figure: str, room: float) -> float:
    return max(SMALLEST, min(FIGURE, FIGURE * room / label_width(figure, FIGURE)))
