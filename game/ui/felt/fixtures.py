"""What stands on the felt beside the cards and chips: the shoe, the discards, the sensors, the dice and a close-up."""

from collections.abc import Container, Mapping

from game.rules import wagers
from game.rules.high_card_flush import HighCardFlushRound
from game.rules.money import Cents, dollars
from game.rules.round import Round
from game.rules.seats import Hand
from game.rules.settlements import Spot
from game.rules.steps import Shuffle
from game.rules.table import SEATS
from game.training.hand_signals import Signal
from game.ui.art.cards import cut_card
from game.ui.art.dice import die
from game.ui.art.fittings import discard_rack, sensor, shoe
from game.ui.art.signals import hand_signal
from game.ui.felt.drawing import draw_card, draw_label, draw_stack
from game.ui.felt.fans import fan
from game.ui.felt.geometry import FITTING, SENSOR, FeltGeometry
from game.ui.felt.motion import eased
from game.ui.felt.pieces import Label
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.steady import steady


def draw_shoe(frame: Frame, geometry: FeltGeometry, round: Round | None) -> None:
    """Until there are players, a shoe that has never been shuffled is shown ready for them."""
    cards = round.shoe if round and (round.seats or len(round.shoe)) else None
    hands = (hand for place in round.places.values() for hand in place.hands) if round and round.step else ()
    cleared = sum(len(hand.cards) for hand in hands if hand.cleared)
    left, discarded = (
        (1.0, 0.0) if cards is None else (len(cards) / cards.size, (len(cards.discards) + cleared) / cards.size)
    )
    frame.picture(shoe(frame.px(FITTING), left), geometry.shoe)
    frame.picture(discard_rack(frame.px(FITTING), discarded), geometry.discards)
    if round and round.step == Shuffle(mid_round=True):
        draw_label(frame, Label("Empty", geometry.shoe, "accent", 13))
    elif cards is not None and geometry.table.is_blackjack and cards.shuffle_due and cards.discards:
        x, y = geometry.shoe
        frame.picture(cut_card(frame.px(44)), (x + 26, y - 20))
        frame.text("CUT", Box.around((x + 26, y - 20), 30, 14), 11, theme.ON_ACCENT, "bold", "centre")


def draw_sensors(frame: Frame, geometry: FeltGeometry, bets: Mapping[int, Mapping[str, Cents]]) -> None:
    lit = frozenset((seat, wager) for seat in bets for wager in geometry.table.sensors if wager in bets[seat])
    _sensors(frame, geometry, lit)


@steady
def _sensors(frame: Frame, geometry: FeltGeometry, lit: frozenset[tuple[int, str]]) -> None:
    for seat in range(1, SEATS + 1):
        for wager in geometry.table.sensors:
            frame.picture(sensor(frame.px(SENSOR), (seat, wager) in lit), geometry.spot(seat, wager).centre)


def draw_dice(frame: Frame, geometry: FeltGeometry, dice: tuple[int, ...], rolled: float) -> None:
    """`rolled` runs from 0 to 1 as they tumble in."""
    x, y = geometry.dice
    for place, pips in enumerate(dice):
        shown = pips if rolled >= 1 else (pips + place + int(rolled * 9) * 5) % 6 + 1
        away = 1 - eased(rolled)
        at = x + (place - 1) * 31 - away * (170 + 22 * place), y - away * 26 * abs((rolled * 6 + place) % 2 - 1)
        frame.picture(die(shown, frame.px(27)), at)


def draw_signals(
    frame: Frame, geometry: FeltGeometry, round: Round | None, signal: Signal | None, unsettled: Container[Spot]
) -> None:
    """A blackjack player's hand signal, and the folds that the dealer has yet to take."""
    shown = {signal.seat: signal.play.action.value} if signal else {}
    if isinstance(round, HighCardFlushRound):
        shown |= {seat: "fold" for seat in round.folded if Spot(seat, wagers.ANTE) in unsettled}
    for seat, name in shown.items():
        frame.picture(hand_signal(name, frame.px(52)), geometry.signal(seat))


def draw_close_up(frame: Frame, geometry: FeltGeometry, hand: Hand, amounts: bool, four_colours: bool) -> None:
    """One hand of a crowded seat at full size, so that its chips can be counted."""
    box = Box.around((geometry.title[0], (geometry.title[1] + geometry.rules_line[1]) / 2 + geometry.inward), 330, 56)
    frame.plate(box, theme.WELL, 10, theme.ACCENT)
    cards, stacks = box.inset(8, 4).cut_left(130, 6)
    points, height = fan(len(hand.cards), cards.centre, cards.w, cards.h, 0.6)
    for card, point in zip(hand.cards, points, strict=True):
        draw_card(frame, card, point, height, four_colours)
    for cell, amount in zip(stacks.columns(2), filter(None, (hand.stake, hand.double)), strict=False):
        draw_stack(frame, amount, (cell.x + 20, cell.bottom - 13), 34)
        if amounts:
            draw_label(frame, Label(dollars(amount), (cell.x + 64, cell.centre[1])))
