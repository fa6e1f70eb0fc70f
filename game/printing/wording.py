"""A table in words, for paper: how its round is dealt, and what its main wagers pay."""

from collections.abc import Iterator, Sequence

from game.rules import bets, wagers
from game.rules.blackjack import WAIT_FOR_DEALER, BlackjackRound
from game.rules.blackjack_rules import BlackjackRules
from game.rules.flushes import QUALIFYING_LENGTH, QUALIFYING_RANK, raise_multiple
from game.rules.high_card_flush import CLOCKWISE, STANDARD
from game.rules.money import EVEN_MONEY, dollars, odds_text
from game.rules.table import Table

Step = tuple[str, str]
"""A word or two, and what to do."""


def rules_line(table: Table) -> str:
    """The game, unless the table is named for it, and the house rules that matter most."""
    parts = [table.game.name] * (table.name != table.game.name) + [table.decks_text]
    if table.is_blackjack:
        rules = table.blackjack
        parts.append(f"dealer {'hits' if rules.hits_soft_17 else 'stands on'} soft 17")
        parts.append(f"blackjack pays {odds_text(rules.blackjack_pays)}")
    return " · ".join(parts)


def procedure(table: Table) -> list[Step]:
    steps = _blackjack_steps(table) if table.is_blackjack else _flush_steps(table)
    share = "a percentage of a jackpot, or " if table.jackpots else ""
    floor = f"Leave the cards and call the floor before paying {share}more than {dollars(table.floor_above)}."
    return [*steps, ("Floor", f"{floor} Call after any error too.")]


def main_pays(table: Table) -> list[tuple[str, str]]:
    even = odds_text(EVEN_MONEY)
    if not table.is_blackjack:
        return [
            ("Win: Ante and Raise", even),
            ("Tie: Ante and Raise", "push"),
            ("No qualifier: Ante", even),
            ("No qualifier: Raise", "push"),
        ]
    rules = table.blackjack
    automatic, both, suited = (
        odds_text(rules.automatic_win_pays),
        rules.both_blackjack_pays,
        rules.suited_insurance_pays,
    )
    pays = {
        "Winning hand": even,
        "Blackjack": odds_text(rules.blackjack_pays),
        "Blackjack against the dealer's": odds_text(both) if both else "push",
        "Any other 21": automatic if rules.twenty_one_wins else "",
        f"{rules.charlie} cards without a bust": automatic if rules.charlie else "",
        "Dealer 22": "push" if rules.dealer_22_pushes else "",
        "Insurance": odds_text(rules.insurance_pays),
        "Insurance, suited blackjack": odds_text(suited) if suited else "",
    }
    return [(name, text) for name, text in pays.items() if text]


def _listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def _bets_step(table: Table) -> Step:
    checks = ["See that each bet is within the limits."]
    if len(opening := table.game.opening_wagers) > 1:
        checks.append(f"{_listed([table.title(wager) for wager in opening])} must be equal.")
    if wagers.TOP_3 in table.wagers:
        checks.append("Top 3 needs a 21+3 bet beside it.")
    if table.options.get("four_spot_limit"):
        large = f"{bets.MOST_LARGE_GAMES} of them above {dollars(bets.LARGE_ABOVE)}"
        checks.append(f"A seat may play {bets.MOST_GAMES} games, at most {large}.")
    checks.append(
        "Close the betting, lock the sensors and take their chips." if table.jackpots else "Close the betting."
    )
    return "Bets", " ".join(checks)


def _blackjack_steps(table: Table) -> Iterator[Step]:
    rules, attacks = table.blackjack, table.game.has_attacks
    yield "Shoe", "Once the cut card is out, finish the round and shuffle. Have a player cut, then burn one card."
    yield _bets_step(table)
    if attacks:
        yield (
            "Deal",
            "From your left, one card each; open the Second Attack. Your up-card; open the Third. Neither may be more "
            "than the First. Then a second card each, and your hole card.",
        )
    else:
        yield "Deal", "From your left, go round twice with yourself last. Your first card is up and your second down."
    yield from _side_wagers_step(table)
    assert issubclass(table.game.round, BlackjackRound)
    insurance = f"With an ace up, offer insurance for at most {table.game.round.insurance_limit}."
    yield "Check", f"{insurance} Check for blackjack under an ace or any {'face' if attacks else 'ten-value'} card."
    if wagers.BUST_BONUS in table.wagers:
        yield "Bust Bonus", "If you have no blackjack, open it now, before anyone acts."
    at_once = f"a blackjack, any 21 or {rules.charlie} cards without a bust" if rules.charlie else "a blackjack"
    yield (
        "Players",
        f"From your left, by hand signal. Call each total, a soft one both ways. Take a bust and pay {at_once} "
        "straight away. Leave the cards of a seat that still has a wager on them.",
    )
    yield "Options", " ".join(_playing_rules(table, rules))
    soft = "draw to 16 and on soft 17" if rules.hits_soft_17 else "draw to 16 and stand on every 17"
    on_22 = " Your 22 pushes every hand still standing." if rules.dealer_22_pushes else ""
    yield "Your hand", f"Turn the hole card. While any wager depends on it, {soft}.{on_22}"
    yield "Settle", "From your right, one hand at a time: take, push or pay. Pick up the cards only after the money."
    if wagers.BLACKJACK_OR_BUST in table.paytables:
        lost = "any one of its hands busts" if table.options["any_bust_loses_bust_wager"] else "all of its hands bust"
        yield "Or Bust", f"Blackjack or Bust wins on the player's blackjack or your bust. A seat loses it if {lost}."


def _side_wagers_step(table: Table) -> Iterator[Step]:
    if not table.paytables.keys() - WAIT_FOR_DEALER:
        return
    words = "From your right, settle those that the cards in view decide."
    if later := [table.title(wager) for wager in WAIT_FOR_DEALER if wager in table.opening_spots]:
        words += f" {_listed(later)} must wait for your hand."
    if any(paytable.needs_hole_card for paytable in table.paytables.values()):
        words += " Queens that your blackjack would pay more wait until you have checked."
    yield "Side bets", words


def _playing_rules(table: Table, rules: BlackjackRules) -> Iterator[str]:
    if not rules.may_hit:
        yield "Nobody may hit."
    totals = rules.double_totals
    hands = "any number of cards" if rules.double_any_cards else "any two cards"
    hands = f"two cards of hard {totals[0]} to {totals[-1]}" if totals else hands
    size = (
        "up to the wager" if rules.double_for_less else f"1 to {rules.double_times} times the wager, within the maximum"
    )
    yield f"Double on {hands} for {size}, {'also' if rules.double_after_split else 'but not'} after a split."
    most = f"up to {rules.max_hands} hands" if rules.max_hands else "with no limit on hands"
    yield f"Split {'any first two cards, then ' if rules.split_any_first else ''}cards of one value, {most}."
    if not rules.resplit_aces:
        yield "Aces are split only once."
    if not rules.hit_split_aces:
        yield "A split ace may double but not hit." if rules.double_split_aces else "A split ace gets one card."
    if not rules.surrender:
        yield "No surrender."
    elif wagers.BLACKJACK_OR_BUST in table.paytables:
        yield "A surrender pushes Blackjack and loses Blackjack or Bust."
    else:
        yield "A surrender, on the first two cards, loses half."


def _flush_steps(table: Table) -> Iterator[Step]:
    yield _bets_step(table)
    if (dealing := table.options["dealing"]) == STANDARD:
        yield "Deal", "Shuffle for every round. From your left, give each player seven cards face down, yourself last."
    else:
        side = "left" if dealing == CLOCKWISE else "right"
        yield (
            "Deal",
            f"Shuffle, then roll three dice. Count yourself as 1 and go on to your {side}, open seats included. The "
            "first seven cards go where the count ends, and the rest follow the same way round. Discard the packets at "
            "open seats.",
        )
    yield (
        "Raises",
        f"Each player folds or raises. A raise equals the Ante; a five-card flush may raise up to {raise_multiple(5)} "
        f"times it, and a longer one up to {raise_multiple(6)} times, within the table maximum.",
    )
    bonuses = [table.title(wager) for wager in table.paytables]
    kept = " Leave the cards of a seat that has a bonus or jackpot bet: it is still paid." if bonuses else ""
    yield "Folds", f"From your right, take each folded Ante.{kept}"
    yield (
        "Your hand",
        f"Turn it and set out your best flush. Call whether it qualifies: {QUALIFYING_LENGTH} cards, {QUALIFYING_RANK} "
        "high or better, or any longer flush.",
    )
    yield (
        "Showdown",
        "From your right, turn one hand at a time. Cut back a raise that is more than its flush allows. The longer "
        "flush wins; at equal length, compare the cards from the top.",
    )
    yield "Settle", f"At each seat, in this order: {', '.join(['Raise', 'Ante', *bonuses])}."
