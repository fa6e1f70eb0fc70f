"""Every skill that a drill can ask on a table, and the words for any stored skill."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import combinations_with_replacement

from game.rules import wagers
from game.rules.cards import ACE, DECK, KING, Card, Suit
from game.rules.described import undescribed
from game.rules.paytables import Line, Odds, Paytable, Prize, Share
from game.rules.settlements import Reason
from game.rules.side_wagers import waits_for_hole_card
from game.rules.table import Table
from game.rules.wagers import Opens
from game.rules.winning_hands import PaytableKind, WagerCards
from game.tables.library import approved_paytables
from game.training.mastery import JUST_A_RUN, Needs
from game.training.needs import ending_needs, line_needs, plain_needs, recall_needs, rule_needs
from game.training.path import PayoutSkill
from game.training.skills import COUNT_SKILLS, NO_LINE, Topic, is_retired, is_rule, line_skill, recall_skill, skill_id


@dataclass(frozen=True)
class Skill:
    id: str
    title: str
    group: str
    quick: float
    """The most seconds that count as quick."""
    confused_with: tuple[str, ...] = ()
    needs: Needs = JUST_A_RUN

    @property
    def topic(self) -> Topic:
        return Topic(self.id.partition("/")[0])

    @property
    def detail(self) -> str:
        return self.id.partition("/")[2]


_MAIN, _READING, _CONTROL, _CHIPS, _STRATEGY = "Main game", "Reading hands", "Table control", "Chips", "Strategy"
_COUNTING = "Counting cards"
_PAY_SECONDS, _LONG_ODDS_SECONDS, _JACKPOT_SECONDS, _NAME_SECONDS = 5, 8, 10, 6
_LONG_ODDS = 10
"""Above so many to 1, a payout is no longer a plain one."""

_SIDE_LIMIT = "limit/{}"
"""Stands for a skill for each side wager that opens after the check."""
_PLAIN = {
    "total/hard": ("Hard totals", _READING, 4),
    "total/soft": ("Soft totals", _READING, 5),
    "total/bust": ("Calling a bust", _READING, 5),
    "total/automatic": ("Calling a hand that wins at once", _READING, 5),
    "draw/hard": ("Draw or stand: hard hands", _READING, 4),
    "draw/soft": ("Draw or stand: soft hands", _READING, 4),
    "flush/best": ("Finding the best flush", _READING, 5),
    "flush/qualifier": ("Does the dealer qualify?", _READING, 4),
    "outcome/main": ("Win, lose or push", _READING, 5),
    "dice/start": ("Dealing by the dice", _CONTROL, 7),
    "limit/insurance": ("The most for insurance", _CONTROL, 10),
    "limit/attack": ("The most for an attack", _CONTROL, 8),
    "limit/double": ("The most for a double", _CONTROL, 10),
    "limit/raise": ("The most for a raise", _CONTROL, 10),
    _SIDE_LIMIT: ("The most for {}", _CONTROL, 6),
    "legal/bets": ("Checking the bets", _CONTROL, 12),
    "legal/play": ("Answering a hand signal", _CONTROL, 7),
    "catch/error": ("Catching a dealer's error", _CONTROL, 0),
    "seat/all": ("Settling a whole seat", _MAIN, 30),
    "jackpot/share": ("Prizes from the meter", "Jackpot prizes", 15),
    "jackpot/multiplied": ("Prizes on a larger fixed wager", "Jackpot prizes", 12),
    "chips/count": ("Counting a stack", _CHIPS, 10),
    "chips/cut": ("Cutting an amount", _CHIPS, 12),
    "chips/odds": ("Working out a payout from its odds", _CHIPS, 6),
    "strategy/hard": ("Strategy: hard hands", _STRATEGY, 6),
    "strategy/soft": ("Strategy: soft hands", _STRATEGY, 6),
    "strategy/pair": ("Strategy: pairs", _STRATEGY, 6),
    "strategy/attack": ("Strategy: attacks", _STRATEGY, 6),
    "strategy/insurance": ("Strategy: insurance", _STRATEGY, 6),
    "strategy/raise": ("Strategy: raise or fold", _STRATEGY, 8),
    "count/running": ("Keeping a running count", _COUNTING, 18),
    "count/decks": ("Judging the decks left", _COUNTING, 6),
    "count/true": ("Working out the true count", _COUNTING, 8),
}
_ONLY_IN_DEAL = {
    "procedure/running": "Running the round",
    "procedure/dealing": "Dealing the cards",
    "procedure/order": "Order of settling",
    "procedure/floor": "Calling the floor",
}
_ENDINGS: dict[str, str] = {
    Reason.HIGHER: "a better hand",
    Reason.LOWER: "a worse hand",
    Reason.TIE: "a tie",
    Reason.BUST: "a bust",
    Reason.DEALER_BUST: "the dealer busts",
    Reason.DEALER_22: "a dealer 22",
    Reason.BLACKJACK: "a blackjack",
    Reason.BOTH_BLACKJACK: "two blackjacks",
    Reason.DEALER_BLACKJACK: "a dealer blackjack",
    Reason.TWENTY_ONE: "an automatic 21",
    Reason.CHARLIE: "a Six Card Charlie",
    Reason.SURRENDER: "a surrender",
    Reason.INSURED: "a dealer blackjack",
    Reason.INSURED_SUITED: "a suited dealer blackjack",
    Reason.NO_DEALER_BLACKJACK: "no dealer blackjack",
    Reason.FOLD: "a fold",
    Reason.NOT_QUALIFIED: "the dealer does not qualify",
    Reason.VOID: "a void round",
    Reason.DEAD_HAND: "a dead hand",
    Reason.MISDEAL: "a misdeal",
}
_ALIKE = (
    {Reason.BLACKJACK, Reason.BOTH_BLACKJACK, Reason.TWENTY_ONE, Reason.DEALER_BLACKJACK},
    {Reason.DEALER_BUST, Reason.DEALER_22},
    {Reason.HIGHER, Reason.LOWER, Reason.TIE, Reason.NOT_QUALIFIED},
    {Reason.CHARLIE, Reason.BUST, Reason.SURRENDER},
    {Reason.INSURED, Reason.INSURED_SUITED, Reason.NO_DEALER_BLACKJACK},
)


@lru_cache(maxsize=32)
def skills_of(table: Table) -> tuple[Skill, ...]:
    """The main game first, then each paytable, then the rest."""
    skills = [*_main_skills(table), *_paytable_skills(table), *_plain_skills(table)]
    return tuple(sorted({skill.id: skill for skill in skills}.values(), key=lambda skill: skill.group != _MAIN))


def payout_skills(table: Table) -> tuple[PayoutSkill, ...]:
    jackpots = tuple(skill_id(Topic.PAY, f"{jackpot.paytable.id}/") for jackpot in table.jackpots)
    return tuple(
        PayoutSkill(**vars(skill), is_jackpot=skill.id.startswith(jackpots))
        for skill in skills_of(table)
        if skill.topic is Topic.PAY
    )


@lru_cache(maxsize=32)
def job_skills(table: Table) -> tuple[Skill, ...]:
    from game.training.job.registry import TRAININGS

    return tuple(skill for each in TRAININGS for skill in each.skills_at(table.with_parts(each.part)))


def _job_skill(skill: str) -> Skill | None:
    if not skill.startswith(Topic.JOB):
        return None
    from game.training.job.registry import TRAININGS

    return next((known for each in TRAININGS for known in each.skills if known.id == skill), None)


def drilled_skills(table: Table) -> tuple[Skill, ...]:
    """All that a drill can ask. No mastery figure includes those of the rest of the job, or of counting."""
    return (*skills_of(table), *job_skills(table), *map(stored_skill, COUNT_SKILLS if table.is_blackjack else ()))


def skill_title(skill: str) -> str:
    """The words for a stored id. One from a newer release is shown as it is."""
    if known := _job_skill(skill):
        return known.title
    if plain := _plain().get(skill):
        return plain[0]
    if is_rule(skill):
        from game.training.rule_skills import rule_title

        return rule_title(skill)
    topic, _, detail = skill.partition("/")
    if topic == Topic.NAME or is_retired(skill):
        return _paytable_title(topic, _paytable_names().get(detail, detail))
    subject, _, ending = detail.rpartition("/")
    if topic == Topic.RECALL:
        return _recall_title(_paytable_names().get(subject, subject), ending)
    if topic != Topic.PAY or not subject:
        return _ONLY_IN_DEAL.get(skill, skill)
    if ending in _ENDINGS:
        noun = " wager" if subject in (wagers.BLACKJACK, wagers.ATTACK) else ""
        return f"{wagers.title(subject)}{noun}: {_ENDINGS[ending]}"
    return _line_title(_paytable_names().get(subject, subject), ending)


def stored_skill(skill: str) -> Skill:
    """For an id that no table at hand has, such as one that only Deal asks."""
    if known := _job_skill(skill):
        return known

    if is_rule(skill):
        return Skill(skill, skill_title(skill), "", 0, needs=rule_needs(skill))
    _, group, quick = _plain().get(skill, ("", "", _PAY_SECONDS if skill.startswith(Topic.PAY) else 0))
    is_line_recall = skill.startswith(Topic.RECALL) and not is_retired(skill)
    return Skill(skill, skill_title(skill), group, quick, needs=JUST_A_RUN if is_line_recall else plain_needs(skill))


def endings_of(table: Table) -> list[tuple[str, Reason]]:
    """Each way that a wager without a paytable can end at this table."""
    compared = [Reason.HIGHER, Reason.LOWER, Reason.TIE]
    if not table.is_blackjack:
        both = [
            (wager, reason) for wager in (wagers.ANTE, wagers.RAISE) for reason in (*compared, Reason.NOT_QUALIFIED)
        ]
        return [*both, (wagers.ANTE, Reason.FOLD)]
    rules = table.blackjack
    main = [*compared, Reason.BUST, Reason.DEALER_BUST]
    main += [Reason.BLACKJACK, Reason.BOTH_BLACKJACK, Reason.DEALER_BLACKJACK]
    by_rule = {
        Reason.SURRENDER: rules.surrender,
        Reason.DEALER_22: rules.dealer_22_pushes,
        Reason.TWENTY_ONE: rules.twenty_one_wins,
        Reason.CHARLIE: rules.charlie is not None,
    }
    main += [reason for reason, applies in by_rule.items() if applies]
    suited = [Reason.INSURED_SUITED] if rules.suited_insurance_pays else []
    insurance = [Reason.INSURED, *suited, Reason.NO_DEALER_BLACKJACK] if _can_insure(table) else []
    return [(table.game.round.main_wager, reason) for reason in main] + [(wagers.INSURANCE, each) for each in insurance]


def lines_settled(table: Table, paytable: Paytable) -> tuple[Line, ...]:
    """The lines that a dealer pays by. Nobody waits for a dealer blackjack that would not change the pay."""
    wager = next(wager for wager, each in table.paytables.items() if each is paytable)
    hands, lines = paytable.kind.hands, paytable.lines_for(table.decks)
    if not any(hands[line.name].needs_hole_card for line in lines):
        return lines
    for twins_only in (True, False):  # trying every two cards would slow the home screen
        waiting = _cards_that_may_wait(paytable.kind, twins_only)
        if any(waits_for_hole_card(table, wager, cards, Card(ACE, suit)) for cards in waiting for suit in Suit):
            return lines
    if not waiting:
        return lines
    return tuple(line for line in lines if not hands[line.name].needs_hole_card)


@cache
def _cards_that_may_wait(kind: PaytableKind, twins_only: bool) -> list[tuple[Card, ...]]:
    """First two cards that make a hand of their own against a suited ace and king."""
    tests = [hand.made_by for hand in kind.hands.values() if hand.needs_hole_card]
    blackjacks = [(Card(ACE, suit), Card(KING, suit)) for suit in Suit]
    pairs = ((card, card) for card in DECK) if twins_only else combinations_with_replacement(DECK, 2)
    return [cards for cards in pairs if any(test(WagerCards(cards, dealer)) for dealer in blackjacks for test in tests)]


def _plain() -> dict[str, tuple[str, str, int]]:
    """The title, group and quick seconds of each skill that is not a payout."""
    late = [wager for wager in wagers.WAGERS.values() if wager.opens is Opens.AFTER_CHECK]
    plain: dict[str, tuple[str, str, int]] = {}
    for skill, (title, group, quick) in _PLAIN.items():
        if skill == _SIDE_LIMIT:
            plain |= {skill.format(wager.name): (title.format(wager.title), group, quick) for wager in late}
        else:
            plain[skill] = title, group, quick
    return plain


def _can_insure(table: Table) -> bool:
    """Whether half of the largest wager is as much as a chip."""
    return table.main_range[1] >= 2 * table.smallest_chip


@cache
def _paytable_names() -> dict[str, str]:
    return {paytable.id: paytable.kind.title for paytable in approved_paytables()}


def _line_title(name: str, line: str) -> str:
    return f"{name}: {'a loser' if line == NO_LINE else line}"


def _recall_title(name: str, line: str) -> str:
    return f"{name}: recall {line}"


def _paytable_title(topic: str, name: str) -> str:
    return f"{name}: {'name the hand' if topic == Topic.NAME else 'recall the pays'}"


def _main_skills(table: Table) -> Iterator[Skill]:
    ids = {ending: skill_id(Topic.PAY, "/".join(ending)) for ending in endings_of(table)}
    for (wager, reason), skill in ids.items():
        like = next((reasons for reasons in _ALIKE if reason in reasons), set())
        confused = tuple(other for (_, its), other in ids.items() if its in like and other != skill)
        yield Skill(skill, skill_title(skill), _MAIN, _PAY_SECONDS, confused, ending_needs(wager, reason))


def _paytable_skills(table: Table) -> Iterator[Skill]:
    paytables = list({paytable.id: paytable for paytable in table.paytables.values()}.values())
    settled = {paytable.id: lines_settled(table, paytable) for paytable in paytables}
    for paytable in paytables:
        name = _name_at(paytable, paytables)
        lines = (*settled[paytable.id], None)
        for place, line in enumerate(lines):
            beside = [line_skill(paytable, other) for other in lines[max(0, place - 1) : place + 2] if other != line]
            namesakes = [
                line_skill(rival, other)
                for rival in paytables
                for other in settled[rival.id]
                if line and rival is not paytable and other.name == line.name
            ]
            title = _line_title(name, line.name if line else NO_LINE)
            quick, needs = _seconds_to_pay(line), line_needs(paytable, line, settled[paytable.id])
            yield Skill(line_skill(paytable, line), title, name, quick, (*beside, *namesakes), needs)
        if settled[paytable.id]:
            naming = skill_id(Topic.NAME, paytable.id)
            yield Skill(naming, _paytable_title(Topic.NAME, name), name, _NAME_SECONDS, needs=plain_needs(naming))
        yield from _recall_skills(paytable, settled[paytable.id], name)


def _seconds_to_pay(line: Line | None) -> int:
    if line is None:
        return _PAY_SECONDS
    if not isinstance(line.pays, Odds):
        return _JACKPOT_SECONDS
    return _LONG_ODDS_SECONDS if line.pays.ratio > _LONG_ODDS else _PAY_SECONDS


def _recall_skills(paytable: Paytable, lines: tuple[Line, ...], name: str) -> Iterator[Skill]:
    for place, line in enumerate(lines):
        beside = tuple(recall_skill(paytable, other) for other in lines[max(0, place - 1) : place + 2] if other != line)
        title, needs = _recall_title(name, line.name), recall_needs(paytable, line, lines)
        yield Skill(recall_skill(paytable, line), title, name, _NAME_SECONDS, beside, needs)


def _name_at(paytable: Paytable, paytables: list[Paytable]) -> str:
    """Its wager's name, with the id where that alone would mislead."""
    title = paytable.kind.title
    shared = sum(other.kind is paytable.kind for other in paytables) > 1
    return f"{title} {paytable.label}" if shared or not paytable.approved else title


def _plain_skills(table: Table) -> Iterator[Skill]:
    plain = _plain()
    asked = [skill for skill in plain if _is_asked(table, skill)]
    for skill in asked:
        topic = skill.partition("/")[0]
        confused = tuple(other for other in asked if other != skill and other.startswith(f"{topic}/"))
        yield Skill(skill, *plain[skill], confused, plain_needs(skill, confused))


def _is_asked(table: Table, skill: str) -> bool:
    prizes = {type(line.pays) for jackpot in table.jackpots for line in jackpot.paytable.lines_for(table.decks)}
    match skill.split("/"):
        case [Topic.COUNT, _]:
            return False
        case [Topic.STRATEGY, _] if undescribed(table):
            return False
        case [Topic.FLUSH, _] | [_, wagers.RAISE]:
            return not table.is_blackjack
        case [Topic.CHIPS, "odds"]:
            return table.is_blackjack or bool(table.wagers)
        case [Topic.DICE, _]:
            return table.is_dealt_by_dice
        case [Topic.JACKPOT, kind]:
            return (Share if kind == "share" else Prize) in prizes
        case [_, wagers.ATTACK]:
            return table.game.has_attacks
        case [_, wagers.INSURANCE]:
            return table.is_blackjack and _can_insure(table)
        case [Topic.TOTAL | Topic.DRAW | Topic.STRATEGY, _] | [_, "double" | "play"]:
            return table.is_blackjack
        case [Topic.LIMIT, wager]:
            return wager in table.opened_after_check
    return True
