"""The parts that teach a blackjack game itself. Its playing rules decide which there are."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from game.rules import wagers
from game.rules.blackjack_rules import BlackjackRules
from game.rules.cards import TEN, parse_cards
from game.rules.money import odds_text
from game.rules.plays import Action, Play
from game.rules.procedure import Procedure
from game.rules.settlements import Reason
from game.rules.shoe import CUT_CARD_DEPTH
from game.rules.table import Table
from game.training.duties.calls import CallTheHand
from game.training.duties.clear import ClearFinishedHand, ClearLayout
from game.training.duties.close_bets import CallNoMoreBets
from game.training.duties.deal import DealOpeningCard
from game.training.duties.draw import Draw, Stand
from game.training.duties.duty import Duty, Stage
from game.training.duties.offers import OfferAttack, OfferInsurance
from game.training.duties.peek import CheckForBlackjack
from game.training.duties.settle import SettleFinishedHand, SettleShowdown
from game.training.duties.shuffle import BurnCard, ShuffleShoe
from game.training.duties.signals import AnswerSignal, DealPlayersCard, RefusePlay, never_allowed
from game.training.duties.turn import TurnOwnCards
from game.training.lessons import controls
from game.training.lessons.parts import (
    LessonScene,
    Part,
    first_of,
    from_the_right,
    opening_steps,
    rules,
    said,
    settling,
)
from game.training.lessons.rounds import Player, busting, staged

HIT, DOUBLE, SPLIT, SURRENDER = Action.HIT, Action.DOUBLE, Action.SPLIT, Action.SURRENDER
_LONG_ROUND = 50
"""More cards than six players are likely ever to use."""


def first_round(table: Table) -> Iterator[Part]:
    """One plain round, in three parts."""
    players = Player(3, "Ah 6d Qc", [HIT], wagers.ATTACKS), Player(4, "6s 5h 9c", [DOUBLE], [wagers.SECOND_ATTACK])
    round = staged(table, "4d 9h 5s", *players, new_shoe=True)
    opening = table.game.opening_wagers
    yield Part(
        "deal",
        "Start a round",
        [
            controls.THE_GUIDE,
            said(
                len(opening) > 1 and f"Every player makes equal bets on {' and '.join(map(table.title, opening))}.",
                all(card.rank != TEN for card in table.game.deck) and "The shoe has no 10s, but it has its face cards.",
            ),
            rules(ShuffleShoe, BurnCard, CallNoMoreBets),
            rules(DealOpeningCard, OfferAttack),
        ],
        [round.cut(ShuffleShoe, DealOpeningCard)],
    )
    yield Part(
        "signals",
        "Calls and hand signals" if table.call_totals else "Hand signals",
        [
            rules(CallTheHand),
            said(controls.CALLING, table.asks(Procedure.SOFT_BOTH_WAYS) and controls.CALLING_SOFT)
            if table.call_totals
            else "",
            rules(AnswerSignal, DealPlayersCard),
            said(
                "A hit or a double gets one card."
                if table.blackjack.may_hit
                else "Nobody may hit. A double gets one card.",
                controls.TURNS,
            ),
        ],
        [round.cut(_is_in_play)],
        signals=[action for action in Action if action not in never_allowed(table)],
    )
    yield Part(
        "showdown",
        "Your hand, and settling",
        [
            rules(TurnOwnCards, Draw, Stand),
            rules(SettleShowdown, ClearLayout),
            said(
                "Size in to pay even money. That pays all of a hand's stacks:",
                "its attacks and any double." if table.game.has_attacks else "its bet and any double.",
                *(
                    f"{table.title(wager)} loses here, even where the hand wins. The next part says why."
                    for wager in table.game.default_paytables
                ),
            ),
            controls.POINTING,
        ],
        [round.cut(TurnOwnCards, ClearLayout)],
    )


def hands(table: Table) -> Iterator[Part]:
    yield _drawing(table)
    yield _winning_at_once(table)
    yield _bust(table)
    if table.blackjack.surrender:
        round = staged(table, "9c 9h", Player(3, "Ks 6d", [SURRENDER]))
        text = [round.why(Reason.SURRENDER), "Settle it as soon as you see the signal. It takes no card."]
        yield Part("surrender", "Surrender", text, [round.cut(_is_in_play, settling())], signals=[SURRENDER])
    yield _split(table)


def _drawing(table: Table) -> Part:
    hits, pushes = table.blackjack.hits_soft_17, table.blackjack.dealer_22_pushes
    rounds = [
        staged(table, "4c Ad 2s 2h", Player(3, "Kh 9s" if hits else "Kh 7s")),
        staged(table, "6h Kc 9d", Player(3, "Qs 3d")),
    ]
    if pushes:
        rounds.append(staged(table, "6h Jc 6s", Player(3, "Kh Qd")))
    return Part(
        "drawing",
        "Soft 17, and your 22 is a push" if pushes else "Soft 17, and your bust",
        [
            "Your own hand has no choices. It is soft while an ace in it counts 11."
            + (" Only its final total is called, and that needs just the one number." if table.call_totals else ""),
            rules(Draw),
            said(
                "A tie is a push.",
                f"If you go over {22 if pushes else 21}, pay every hand that is still standing.",
                "Practice will not say when to stop drawing.",
            ),
        ],
        [round.cut(Draw, settling(table.game.round.main_wager)) for round in rounds],
    )


def _winning_at_once(table: Table) -> Part:
    playing = table.blackjack
    scenes = [staged(table, "9c 8d", Player(3, "Ad Kh")).cut(_is_in_play, settling())]
    winners = []
    if playing.twenty_one_wins:
        winners.append(Player(3, "4s 2d 5c Kh", [HIT, DOUBLE if playing.double_any_cards else HIT]))
    if playing.charlie:
        cards = parse_cards("2h 3c 2s 3d 2d 4c 2c Ah")[: playing.charlie]
        winners.append(Player(3, cards, [HIT] * (len(cards) - 2)))
    scenes += [_from_the_last_card(staged(table, "9c 8d", player)) for player in winners]
    usual = BlackjackRules().blackjack_pays
    return Part(
        "blackjack",
        "Automatic wins" if winners else f"Blackjack pays {odds_text(playing.blackjack_pays)}",
        [
            said(
                scenes[0].why(Reason.BLACKJACK),
                playing.blackjack_pays != usual and f"Break the habit of {odds_text(usual)}.",
                *(scene.why(Reason.TWENTY_ONE, Reason.CHARLIE) for scene in scenes),
                bool(winners) and playing.double_any_cards and "A hand may double on any number of cards.",
            ),
            rules(SettleFinishedHand),
            controls.PAYING,
        ],
        scenes,
    )


def _from_the_last_card(round: LessonScene) -> LessonScene:
    last = round.having(DealPlayersCard)[-1]
    return round.cut(lambda duty: duty is last, settling())


def _bust(table: Table) -> Part:
    return Part(
        "bust",
        "A bust",
        [
            "Take a bust right away, before you go on." if table.asks(Procedure.SETTLING_ORDER) else "Take a bust.",
            rules(ClearFinishedHand),
            "When no wager is left, turn over your hole card and clear the layout. Do not draw.",
        ],
        [staged(table, "9c 5h", busting(table, 3)).cut(DealPlayersCard, ClearLayout)],
    )


def _split(table: Table) -> Part:
    playing = table.blackjack
    round = staged(table, "7c Jd", Player(3, "9s 8d Kh 8c" if playing.split_any_first else "8s 8d Kh 7h", [SPLIT]))
    return Part(
        "split",
        "A split",
        [
            said(
                playing.split_any_first and "Any first two cards may be split.",
                "Press Split, and give both hands a second card right away. Then they play, from your left."
                if playing.split_deals_both
                else "Press Split. The hand on your left gets its second card and plays out, and then the next.",
                "Deal to the seat, and the card goes to the correct hand.",
                playing.hit_split_aces and "A split ace may take more cards here.",
            ),
            f"Each hand has its own wager. Settle them {from_the_right(table)}, one at a time.",
        ],
        [round.cut(lambda duty: duty.move and duty.signal, _is_in_play), round.cut(SettleShowdown)],
        signals=[SPLIT],
    )


def refusing_a_play(table: Table) -> Part:
    """Each action is tried on the first of a few hands that may not take it."""
    hands = ("Qh 4c", ()), ("4h 2c 5d", (HIT,)), ("8h 8c 7d 6s", (SPLIT,)), ("Ah As Ad 5c", (SPLIT,))

    def refused(play: Play, cards: str, plays: Sequence[Action]) -> LessonScene:
        return staged(table, "9s 9c", Player(3, cards, plays, tries=play)).cut(RefusePlay)

    scenes = [scene for action in Action for scene in first_of(refused(Play(action), *hand) for hand in hands)]
    too_much = Player(3).stake(table, table.game.opening_wagers[0]) * (table.blackjack.double_times + 1)
    return Part(
        "refuse-play",
        "Refuse a play" if table.blackjack.may_hit else "No hitting, and other plays to refuse",
        [rules(RefusePlay), "Look at the cards and the chips before you answer a signal. Practice gives no warning."],
        [*scenes, refused(Play(DOUBLE, too_much), "6s 5h", [])],
        signals=never_allowed(table),
    )


def insurance(table: Table) -> Iterator[Part]:
    insured = [wagers.SECOND_ATTACK, wagers.INSURANCE]
    lost = staged(table, "Ac 7d", Player(3, "Ks 9h", bets=insured, overbets=wagers.INSURANCE))
    yield Part(
        "insurance",
        "Insurance and the check",
        [
            rules(OfferInsurance, CheckForBlackjack),
            "Refuse insurance that is too large. If you have no blackjack, take the insurance before anyone acts.",
        ],
        [lost.cut(OfferInsurance, lambda duty: duty.stage is Stage.CHECK)],
    )
    round = staged(table, "Ac Kd", Player(3, "Qs As"), Player(4, "9h 8h", bets=insured))
    scenes = [round.cut(OfferInsurance, settling())]
    ended = (duty.settlement for duty in round.script if duty.settlement and duty.place == 3)
    still_won = [each.wager for each in ended if each.pay]
    if suited := table.blackjack.suited_insurance_pays:
        scenes.append(staged(table, "Ad Qd", Player(3, "9h 8h", bets=insured)).cut(settling(wagers.INSURANCE)))
    yield Part(
        "dealer-blackjack",
        "When you have blackjack",
        [
            said(
                "Nobody acts. Turn it over,", table.call_totals and "call it,", f"and settle {from_the_right(table)}."
            ),
            said(
                f"Insurance then pays {odds_text(table.blackjack.insurance_pays)}.",
                f"If your blackjack is suited, it pays {odds_text(suited)}." if suited else "",
            ),
            said(
                round.why(Reason.BOTH_BLACKJACK),
                *(f"That player's {table.title(wager)} wager still wins." for wager in still_won),
            ),
        ],
        scenes,
    )


def dry_shoe(table: Table) -> Iterator[Part]:
    if table.asks(Procedure.SHUFFLE) and len(table.game.deck) * table.decks * CUT_CARD_DEPTH[0] < _LONG_ROUND:
        round = staged(table, "9c 8d", Player(3, "Ks 9h"))
        text = "If the shoe runs out in a round, shuffle the discards and go on. Burn no card this time."
        scene = LessonScene.whole(replace(round.record, reshuffle_after=3)).cut(ShuffleShoe, DealOpeningCard)
        yield Part("dry-shoe", "The shoe runs out", [text], [scene])


def last_round(table: Table, bets: tuple[list[str], list[str]]) -> LessonScene:
    players = Player(3, "6h 4d 7s", [DOUBLE], [*bets[0], wagers.SECOND_ATTACK]), Player(4, "Ks Js", bets=bets[1])
    return staged(table, "Kc 6d 2h", *players, new_shoe=True)


def order(table: Table) -> list[str]:
    """A round in outline."""
    shoe = " and ".join(point.value for point in (Procedure.SHUFFLE, Procedure.BURN) if table.asks(point))
    on_sight = any(table.is_side_wager(each) and not wagers.named(each).waits_for_dealer for each in table.paytables)
    return [
        shoe and f"{shoe} if the cut card shows",
        *opening_steps(table),
        "deal and offer the attacks" if table.game.has_attacks else "deal",
        "settle side wagers" if on_sight else "",
        "offer insurance, and check, if your up-card calls for it",
        *(f"offer {table.title(wager)}" for wager in table.opened_after_check),
        f"{'call and ' if table.call_totals else ''}answer each player, from your left",
        "turn over and finish your hand",
        f"settle {from_the_right(table)}",
        "clear",
    ]


def _is_in_play(duty: Duty) -> bool:
    return duty.stage is Stage.PLAY and duty.part is not None
