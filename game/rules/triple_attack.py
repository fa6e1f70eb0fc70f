"""Triple Attack Blackjack: no 10s, three attack wagers, automatic wins and the push on 22."""

from collections.abc import Mapping
from fractions import Fraction

from game.rules import wagers
from game.rules.blackjack import BlackjackRound
from game.rules.blackjack_rules import BlackjackRules
from game.rules.cards import DECK, TEN
from game.rules.money import EVEN_MONEY
from game.rules.options import Option, Setting
from game.rules.seats import Seat
from game.rules.steps import Offer, Steps
from game.rules.table import Game


class TripleAttackRound(BlackjackRound):
    main_wager = wagers.ATTACK
    hand_wagers = wagers.ATTACKS
    insurance_limit = "half the attack wagers together"
    double_limit = "the attack wagers together"

    def _deal_first_cards(self) -> Steps:
        for seat in self.playing:
            yield from self._deal(seat)
        yield from self._offer(wagers.SECOND_ATTACK)
        yield from self._deal(self.dealer)
        yield from self._offer(wagers.THIRD_ATTACK)
        for place in (*self.playing, self.dealer):
            yield from self._deal(place)

    def _terms(self, seat: Seat, wager: str) -> Offer:
        if wager not in wagers.ATTACKS:
            return super()._terms(seat, wager)
        chip = self.table.smallest_chip
        return Offer(seat.number, wager, chip, seat.bets[wagers.FIRST_ATTACK], chip, "the First Attack")


def _rules(options: Mapping[str, Setting]) -> BlackjackRules:
    return BlackjackRules(
        blackjack_pays=EVEN_MONEY,
        both_blackjack_pays=Fraction(3),
        suited_insurance_pays=Fraction(5),
        double_any_cards=True,
        hit_split_aces=bool(options["hit_split_aces"]),
        split_deals_both=True,
        twenty_one_wins=True,
        charlie=6,
        dealer_22_pushes=True,
    )


TRIPLE_ATTACK = Game(
    id="triple-attack",
    name="Triple Attack Blackjack",
    round=TripleAttackRound,
    decks=range(8, 9),
    default_decks=8,
    deck=tuple(card for card in DECK if card.rank != TEN),
    opening_wagers=(wagers.FIRST_ATTACK,),
    later_wagers=(wagers.SECOND_ATTACK, wagers.THIRD_ATTACK, wagers.INSURANCE),
    side_wagers=(wagers.SUITED_ROYALS, wagers.DOUBLE_MATCH_UP, wagers.DOUBLE_MATCH_DOWN, wagers.TRIPLE_MATCH),
    jackpot_kinds=("queens-jackpot",),
    house_jackpot_word="Bonus",
    options=(
        Option(
            "hit_split_aces",
            "Split aces may hit",
            (True, False),
            departures={False: "The approved text puts no ban on hitting split aces; this table departs from it."},
            cautions={True: "This table favors the player: when split aces may hit, best play beats the house."},
        ),
        Option("four_spot_limit", "Four-spot limit", (False, True)),
    ),
    blackjack_rules=_rules,
)
