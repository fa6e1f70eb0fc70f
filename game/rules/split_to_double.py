"""Split to Double Blackjack: two equal wagers, no hitting, and any two cards may be split."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from game.rules import wagers
from game.rules.blackjack import BlackjackRound
from game.rules.blackjack_rules import BlackjackRules
from game.rules.options import UNLIMITED, Option, Setting
from game.rules.seats import Seat
from game.rules.settlements import Outcome, Reason, Settlement
from game.rules.table import Game

_BUST_WAGER = wagers.BLACKJACK_OR_BUST


class SplitToDoubleRound(BlackjackRound):
    def _surrender(self, seat: Seat) -> Settlement:
        return self._hand_ends(seat, 0, Outcome.PUSH, Reason.SURRENDER)

    def _decided_with(self, seat: Seat, settlement: Settlement) -> Iterable[Settlement]:
        if _BUST_WAGER not in seat.riding:
            return ()
        if settlement.reason is Reason.BLACKJACK:
            return (self._judge(seat, _BUST_WAGER, seat.cards, self.dealer.cards[:1]),)
        if (
            settlement.reason is Reason.SURRENDER
            or self.table.options["any_bust_loses_bust_wager"]
            or all(hand.is_bust for hand in seat.hands)
        ):
            stake = seat.bets[_BUST_WAGER]
            return (
                Settlement(
                    seat.number, _BUST_WAGER, 0, stake, Outcome.TAKE, settlement.reason, 0, -stake, settlement.cards
                ),
            )
        return ()


def _rules(options: Mapping[str, Setting]) -> BlackjackRules:
    return BlackjackRules(
        hits_soft_17=bool(options["dealer_hits_soft_17"]),
        blackjack_pays=Fraction(2),
        may_hit=False,
        double_times=4,
        double_for_less=False,
        double_on_21=True,
        max_hands=None if options["max_hands"] == UNLIMITED else int(options["max_hands"]),
        split_any_first=True,
        surrender=True,
    )


SPLIT_TO_DOUBLE = Game(
    id="split-to-double",
    name="Split to Double Blackjack",
    round=SplitToDoubleRound,
    decks=range(6, 7),
    default_decks=6,
    opening_wagers=(wagers.BLACKJACK, _BUST_WAGER),
    later_wagers=(wagers.INSURANCE,),
    side_wagers=(wagers.CLASSIC, wagers.XTREME, wagers.TOP_3, wagers.LUCKY_LADIES),
    default_paytables={_BUST_WAGER: "PT-FLT-BJB-01"},
    jackpot_kinds=("21+3-jackpot", "lucky-ladies-jackpot"),
    house_jackpot_word="House",
    options=(
        Option("dealer_hits_soft_17", "Dealer hits soft 17", (True, False)),
        Option("max_hands", "Most hands at a seat", (4, 2, 3, 6, 8, UNLIMITED), any_number_from=2),
        Option("any_bust_loses_bust_wager", "One bust loses Blackjack or Bust", (True, False)),
    ),
    blackjack_rules=_rules,
)
