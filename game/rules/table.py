"""A game, and a table: that game as one card room runs it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from game.rules import wagers
from game.rules.cards import DECK, Card, Suit
from game.rules.chips import USUAL_CHIPS, Rack, rack
from game.rules.duty_groups import DutyGroup
from game.rules.floor_calls import BLACKJACK_CALLS, USUAL_CALLS, CallSetting, FloorCall
from game.rules.jackpots import Jackpot, house_notice
from game.rules.job_parts import JobPart
from game.rules.large_wins import LIMIT_TIMES
from game.rules.money import Cents, dollars, odds_text, round_down, round_up
from game.rules.options import Option, Setting
from game.rules.paytables import Line, Odds, Paytable, Prize, decks_text
from game.rules.procedure import ONLY_IN_BLACKJACK, ONLY_IN_FLUSH, Procedure
from game.rules.wagers import NeededBets, Opens
from game.rules.words import counted

if TYPE_CHECKING:
    from game.rules.blackjack_rules import BlackjackRules
    from game.rules.round import Round

_MOST_MINIMUM = 1_000_000_00
SEATS = 6
DEALER = 0
"""The dealer's place. Seats are places 1 to 6, from the dealer's left."""


def place_name(place: int) -> str:
    return "the dealer" if place == DEALER else f"seat {place}"


@dataclass(frozen=True, eq=False)
class Game:
    id: str
    name: str
    round: type["Round"]
    decks: range
    default_decks: int
    opening_wagers: tuple[str, ...]
    later_wagers: tuple[str, ...]
    """Main wagers that are made after the first card."""
    side_wagers: tuple[str, ...]
    jackpot_kinds: tuple[str, ...]
    house_jackpot_word: str
    options: tuple[Option, ...]
    blackjack_rules: Callable[[Mapping[str, Setting]], "BlackjackRules"] | None = None
    default_paytables: Mapping[str, str] = field(default_factory=dict)
    """Main wagers that need a paytable, with the id that they have unless the table names one."""
    deck: tuple[Card, ...] = DECK
    side_wagers_first: bool = False
    """Whether the approved rules have the side wagers settled before the game goes on to the check for blackjack."""

    def __post_init__(self) -> None:
        for wager in self.paytable_wagers:
            wagers.named(wager).check()

    @property
    def spots(self) -> tuple[str, ...]:
        """Every wager that a table of this game can offer, but for the jackpots."""
        return (*self.opening_wagers, *self.later_wagers, *self.side_wagers)

    @property
    def has_attacks(self) -> bool:
        return wagers.SECOND_ATTACK in self.later_wagers

    @property
    def paytable_wagers(self) -> tuple[str, ...]:
        return (*self.default_paytables, *self.side_wagers)

    @property
    def procedure(self) -> tuple[Procedure, ...]:
        """The points of house procedure that can come up in it."""
        foreign = ONLY_IN_FLUSH if self.blackjack_rules else ONLY_IN_BLACKJACK
        return tuple(point for point in Procedure if point not in foreign)

    def __reduce__(self) -> str | tuple[object, ...]:
        from game.rules.games import game_named

        return game_named, (self.id,)


def decks_for(paytable: Paytable, games: Iterable[Game]) -> str:
    """The decks with which these games may use a paytable. If they cannot use it at all, those that it is for."""
    usable = [count for game in games for count in game.decks if count in paytable.decks] or paytable.decks
    return decks_text(range(min(usable), max(usable) + 1))


@dataclass(frozen=True)
class Limits:
    min: Cents = 5_00
    max: Cents = 400_00
    side_min: Cents = 1_00
    side_max: Cents = 25_00

    @property
    def main_text(self) -> str:
        return f"{dollars(self.min)} to {dollars(self.max)}"

    @property
    def side_text(self) -> str:
        return f"{dollars(self.side_min)} to {dollars(self.side_max)}"


@dataclass(frozen=True)
class Table:
    game: Game
    name: str
    decks: int
    options: Mapping[str, Setting]
    """Every one of the game's options."""
    wagers: Mapping[str, Paytable]
    jackpots: tuple[Jackpot, ...] = ()
    limits: Limits = Limits()
    smallest_chip: Cents = 25
    floor_above: Cents = 1000_00
    """The house's threshold: a larger payout needs the floor."""
    waived: frozenset[Procedure] = frozenset()
    """The points of house procedure that this room does not mark."""
    layout: str = ""
    """The felt's name, where it is not the game's own."""
    chips: Rack = USUAL_CHIPS
    """The room's. Those that this table has a use for are its `rack`."""
    calls: Mapping[FloorCall, CallSetting] = field(default_factory=dict)
    """The calls to the floor that this room sets otherwise than usual."""
    burn_seen_card: bool = False
    """Whether a card that is drawn in error and seen is burned, and not offered to the next player."""
    parts: frozenset[JobPart] = frozenset()
    """The parts of the job that are on. A shift or a round turns them on, never a table file."""
    aggregate_limits: Mapping[str, Cents] = field(default_factory=dict)
    """The most that one deal pays on a side wager, to all players together."""

    def __hash__(self) -> int:
        """Tables are the keys of caches that are asked on every frame, so the paytables are left out of it."""
        return hash((self.game.id, self.name, self.decks))

    @cached_property
    def blackjack(self) -> "BlackjackRules":
        """The playing rules of a blackjack table."""
        assert self.game.blackjack_rules is not None
        return self.game.blackjack_rules(self.options)

    @property
    def is_blackjack(self) -> bool:
        return self.game.blackjack_rules is not None

    def asks(self, point: Procedure) -> bool:
        """Whether the house has its dealers do this, so that leaving it out is an error."""
        return point not in self.waived

    def has(self, part: JobPart) -> bool:
        return part in self.parts

    def with_parts(self, *parts: JobPart) -> "Table":
        """With just these on."""
        return self if self.parts == set(parts) else replace(self, parts=frozenset(parts))

    @property
    def part_groups(self) -> frozenset[DutyGroup]:
        return frozenset(part.group for part in self.parts)

    @property
    def floor_calls(self) -> list[FloorCall]:
        """Those that its game has."""
        return [call for call in FloorCall if self.is_blackjack or call not in BLACKJACK_CALLS]

    @property
    def can_play_checks(self) -> bool:
        return self.main_range[1] > (self.call(FloorCall.CHECKS_PLAY).threshold or 0)

    @property
    def can_double_for_less(self) -> bool:
        return self.is_blackjack and self.blackjack.double_for_less and self.main_range[1] > self.main_range[0]

    def call(self, call: FloorCall) -> CallSetting:
        return self.calls.get(call, USUAL_CALLS[call])

    def with_call(self, call: FloorCall, setting: CallSetting) -> "Table":
        calls = {**self.calls, call: setting}
        return replace(self, calls={each: its for each, its in calls.items() if its != USUAL_CALLS[each]})

    @property
    def call_totals(self) -> bool:
        return self.asks(Procedure.CALL_TOTALS)

    @property
    def procedure(self) -> list[Procedure]:
        """The points of house procedure that can come up here."""
        return [point for point in self.game.procedure if self.jackpots or point is not Procedure.LOCK_SENSORS]

    @cached_property
    def rack(self) -> Rack:
        """Every amount at this table is cut from these."""
        return rack(self.chips, [self.smallest_chip, *(amount for amount, _ in self.jackpot_amounts())])

    def jackpot_amounts(self) -> Iterator[tuple[Cents, str]]:
        """The fixed wagers and dollar prizes, which are not rounded to the smallest chip."""
        for jackpot in self.jackpots:
            yield jackpot.wager, "jackpot wager"
            for line in jackpot.paytable.lines_for(self.decks):
                if isinstance(line.pays, Prize):
                    yield jackpot.prize(line, 0), f"prize for {line.name}"

    @property
    def dice_direction(self) -> str:
        """'clockwise' or 'counterclockwise' where the dice choose the first packet, and otherwise empty."""
        dealing = str(self.options.get("dealing", ""))
        return dealing.removeprefix("dice-") if dealing.startswith("dice-") else ""

    @property
    def is_dealt_by_dice(self) -> bool:
        return bool(self.dice_direction)

    @property
    def decks_text(self) -> str:
        return counted(self.decks, "deck")

    @cached_property
    def sensors(self) -> Mapping[str, Jackpot]:
        return dict(zip(wagers.SENSORS, self.jackpots, strict=False))

    @cached_property
    def meters(self) -> tuple[Cents, ...]:
        """Each jackpot's, as the table's file has it."""
        return tuple(jackpot.meter for jackpot in self.jackpots)

    @cached_property
    def paytables(self) -> Mapping[str, Paytable]:
        """The paytable of each wager that has one, the jackpots last."""
        offered = {wager: self.wagers[wager] for wager in self.game.paytable_wagers if wager in self.wagers}
        return offered | {sensor: jackpot.paytable for sensor, jackpot in self.sensors.items()}

    @cached_property
    def opening_spots(self) -> tuple[str, ...]:
        """The wagers that may be made before the first card."""
        return (*self.game.opening_wagers, *self._side_wagers(Opens.BEFORE_DEAL), *self.sensors)

    @cached_property
    def opened_after_check(self) -> tuple[str, ...]:
        """The side wagers that are offered once the dealer cannot have blackjack."""
        return self._side_wagers(Opens.AFTER_CHECK)

    def _side_wagers(self, opens: Opens) -> tuple[str, ...]:
        offered = (wager for wager in self.game.side_wagers if wager in self.wagers)
        return tuple(wager for wager in offered if wagers.named(wager).opens is opens)

    @cached_property
    def needs(self) -> Mapping[str, NeededBets]:
        """Each wager here that may be made only beside another."""
        return {wager: needs for wager in self.wagers if (needs := wagers.named(wager).needs)}

    @property
    def jackpot_notice(self) -> str:
        """The prescribed notice, where the table's jackpots are the house's."""
        is_house = any(not jackpot.progressive for jackpot in self.jackpots)
        return house_notice(self.game.house_jackpot_word) if is_house else ""

    @property
    def own_paytables(self) -> list[Paytable]:
        """Those that are not approved, each once."""
        return list({paytable.id: paytable for paytable in self.paytables.values() if not paytable.approved}.values())

    @property
    def notes(self) -> list[str]:
        """What a reader should know: departures from the approved text, misprints, and unapproved paytables."""
        notes = [option.departures.get(self.options[option.name], "") for option in self.game.options]
        for paytable in self.paytables.values():
            notes.append(f"{paytable.id}: {paytable.note}" if paytable.note else "")
            notes.append("" if paytable.approved else f"{paytable.id} is the card room's own and is not approved.")
        return list(dict.fromkeys(filter(None, notes)))

    @property
    def cautions(self) -> list[str]:
        """What whoever sets it up should know besides."""
        cautions = (option.cautions.get(self.options[option.name]) for option in self.game.options)
        return list(filter(None, (*cautions, self.practice_refusal)))

    @property
    def practice_refusal(self) -> str:
        """Why it cannot be laid out on the felt, if it cannot. Its rounds and odds can still be worked out."""
        least = max(self.limits.min, self.limits.side_min, self.smallest_chip, *(each.wager for each in self.jackpots))
        if least <= _MOST_MINIMUM:
            return ""
        most = dollars(_MOST_MINIMUM)
        return f"A minimum bet of {dollars(least)} is too many chips to practice with; make it {most} or less."

    def bet_range(self, wager: str) -> tuple[Cents, Cents]:
        """The least and the most for an opening wager, a side wager or a sensor."""
        if wager in self.sensors:
            return self.sensors[wager].wager, self.sensors[wager].wager
        if wager in self.game.opening_wagers:
            return self.main_range
        limits, chip = self.limits, self.smallest_chip
        return round_up(limits.side_min, chip), round_down(limits.side_max, chip)

    @cached_property
    def main_range(self) -> tuple[Cents, Cents]:
        """The least and the most for each opening wager."""
        return round_up(self.limits.min, self.smallest_chip), round_down(self.limits.max, self.smallest_chip)

    def is_side_wager(self, wager: str) -> bool:
        """Jackpots are. Blackjack or Bust has a paytable, but is a main wager."""
        return wager in self.paytables and wager not in self.game.opening_wagers

    def specific_suit(self, wager: str) -> Suit:
        """The one that its jackpot names. No other wager has a line that asks."""
        return self.sensors[wager].suit if wager in self.sensors else Suit.SPADES

    def pays_text(self, wager: str, line: Line) -> str:
        """What a line pays here. A jackpot's dollar prize is multiplied by its fixed wager."""
        return self.sensors[wager].prize_text(line) if wager in self.sensors else str(line.pays)

    def title(self, wager: str) -> str:
        """A wager's name on screen. A sensor is named for its jackpot."""
        if wager not in self.sensors:
            return wagers.title(wager)
        titles = [jackpot.paytable.kind.title for jackpot in self.jackpots]
        title = self.sensors[wager].paytable.kind.title
        return f"{title} {wager[-1]}" if titles.count(title) > 1 else title

    def top_odds(self, wager: str) -> Fraction:
        """The most that a wager's paytable pays at this table."""
        lines = self.paytables[wager].lines_for(self.decks)
        return max((line.pays.ratio for line in lines if isinstance(line.pays, Odds)), default=Fraction())

    def why_no_aggregate_limit(self, wager: str) -> str:
        """Empty for a wager that may have one."""
        title, needed = self.title(wager), f"an aggregate limit needs top odds of {LIMIT_TIMES} to 1 or more"
        if wager in wagers.SENSORS:
            return f"{needed}, and a jackpot pays prizes, not odds"
        if wager not in self.wagers:
            is_side = wager in self.game.side_wagers
            return f"{title} is not offered at this table" if is_side else f"{needed}, and {title} pays less"
        if (top := self.top_odds(wager)) < LIMIT_TIMES:
            return f"{needed}, and {title} pays at most {odds_text(top)}"
        return "" if self.is_side_wager(wager) else f"only a side wager can have an aggregate limit, not {title}"

    def aggregate_notice(self, wager: str) -> str:
        """A sentence for a wager that has an aggregate limit, and otherwise nothing."""
        limit = self.aggregate_limits.get(wager)
        return f"Aggregate limit: {dollars(limit)} a deal, for all players together." if limit else ""

    def least_aggregate_limit(self, wager: str) -> Cents:
        return LIMIT_TIMES * self.bet_range(wager)[1]
