"""What stands on the felt beside the cards and chips: the shoe, the discards and the dice."""

from game.rules.round import Round
from game.rules.steps import Shuffle
from game.ui.art.cards import cut_card
from game.ui.art.dice import die
from game.ui.art.fittings import discard_rack, shoe
from game.ui.felt.drawing import draw_label
from game.ui.felt.geometry import FITTING, FeltGeometry
from game.ui.felt.motion import eased
from game.ui.felt.pieces import Label
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame


def draw_shoe(frame: Frame, geometry: FeltGeometry, round: Round | None) -> None:
    """Until there are players, a shoe that has never been shuffled is shown ready for them."""
    cards = round.shoe if round and (round.seats or len(round.shoe)) else None
    hands = (hand for place in round.places.values() for hand in place.hands) if round and round.step else ()
    cleared = sum(len(hand.cards) for hand in hands if hand.cleared)
    left, discarded = (
        (1.0, 0.0) if cards is None else (len(cards) / cards.size, (len(cards.discards) + cleared) / cards.size)
    )
    frame.picture(shoe(frame.px(FITTING), left), geometry.shoe.centre)
    frame.picture(discard_rack(frame.px(FITTING), discarded), geometry.discards.centre)
    if round and round.step == Shuffle(mid_round=True):
        draw_label(frame, Label("Empty", geometry.shoe.centre, "accent", 13))
    elif cards is not None and geometry.table.is_blackjack and cards.shuffle_due and cards.discards:
        x, y = geometry.shoe.centre
        frame.picture(cut_card(frame.px(44)), (x, y - 14))
        frame.text("CUT", Box.around((x, y - 14), 30, 14), 11, theme.ON_ACCENT, "bold", "centre")


def draw_dice(frame: Frame, geometry: FeltGeometry, dice: tuple[int, ...], rolled: float) -> None:
    """`rolled` runs from 0 to 1 as they tumble in."""
    x, y = geometry.dice
    for place, pips in enumerate(dice):
        shown = pips if rolled >= 1 else (pips + place + int(rolled * 9) * 5) % 6 + 1
        away = 1 - eased(rolled)
        at = x + (place - 1) * 30 - away * (170 + 22 * place), y - away * 26 * abs((rolled * 6 + place) % 2 - 1)
        frame.picture(die(shown, frame.px(26)), at)
