"""A worksheet of payout questions, with its answer key on pages of its own."""

from collections.abc import Sequence
from pathlib import Path
from typing import assert_never

from game.printing import lettering, wording
from game.printing.pages import BLACK, GREY, WHITE, WIDTH, Block, Pages, column_width, space, stacked
from game.printing.pieces import CARD_HEIGHT, draw_bet, draw_cards
from game.rules.cards import Card
from game.rules.explanations import sum_of, why
from game.rules.money import dollars
from game.rules.round import Round
from game.rules.round_records import replay
from game.rules.settlements import Outcome, Settlement
from game.rules.table import Table
from game.rules.winning_hands import Reads
from game.training.drills.worksheet import WorksheetQuestion, payout_questions

_W = column_width(2)
_ROW = CARD_HEIGHT + 4
_LABEL, _BET = 32, 62
_CHOICES = {Outcome.TAKE: "Take", Outcome.TAKE_HALF: "Take half", Outcome.PUSH: "Push", Outcome.PAY: "Pay"}
_KEY = "Answer key"
_KEY_WIDTHS = (26, 108, 84, WIDTH - 218)


def write_worksheet(path: Path, table: Table, count: int, seed: int, key_path: Path | None = None) -> None:
    """The key follows the questions, unless it has a file of its own. Raises FeltworkError."""
    questions, detail = payout_questions(table, count, seed), f"{wording.rules_line(table)} · sheet {seed}"
    pages = Pages("Worksheet", table.name, detail)
    pages.add(pages.blanks(("Name", "Date", f"Right, out of {count:,}"), (3, 1.3, 1.3)))
    pages.add(pages.paragraph(_instructions(table), 9), space(8))
    pages.add_rows([_question(pages, number, question) for number, question in enumerate(questions, 1)], 2)
    if key_path:
        pages.save(path)
        pages = Pages(_KEY, table.name, detail)
    else:
        pages.kind = _KEY
        pages.turn()
    pages.add(*(_answer(pages, number, question) for number, question in enumerate(questions, 1)))
    pages.save(key_path or path)


def _instructions(table: Table) -> str:
    words = "Settle each wager. Where you pay, write the amount that you pay, without the stake"
    words += f", rounded down to {dollars(table.smallest_chip)}"
    words += ". Write a jackpot prize in full: take nothing off, and do not round it." if table.jackpots else "."
    if table.is_blackjack:
        words += " The dealer's hand is shown up-card first, then hole card."
    return words


def _question(pages: Pages, number: int, question: WorksheetQuestion) -> Block:
    round, settlement = replay(question.record), question.settlement
    table, wager = round.table, settlement.wager
    dealer = _dealers_cards(round, wager)
    rows = [("Dealer", dealer)] if dealer else []
    hands = _players_hands(round, settlement)
    rows += [(f"Hand {place}" if len(hands) > 1 else "Player", hand) for place, hand in enumerate(hands, 1)]
    bets = [("Bet", settlement.stake - settlement.double)]
    if settlement.double:
        bets.append(("Double", settlement.double))

    def felt(x: float, y: float) -> None:
        for place, (label, cards) in enumerate(rows):
            pages.text(label, x, y + place * _ROW + 10, 8.5, ink=GREY)
            draw_cards(pages, cards, x + _LABEL, y + place * _ROW, _W - _LABEL - _BET)
        for place, (label, amount) in enumerate(bets):
            draw_bet(pages, label, amount, x + _W, y + place * _ROW)

    paytable = table.paytables[wager].label if wager in table.paytables else ""
    return stacked(
        pages.heading(f"{number}. {table.title(wager)}", 11, _W),
        pages.paragraph(" · ".join(filter(None, [paytable, _facts(round, question)])) or "Main game", 8, _W),
        space(2),
        Block(_ROW * max(len(rows), 2), felt),
        _choices(pages, table, wager),
    )


def _dealers_cards(round: Round, wager: str) -> Sequence[Card]:
    """Those that the wager could depend on."""
    if wager not in round.table.paytables:
        return round.dealer.cards
    match reads := round.table.paytables[wager].kind.reads:
        case Reads.LONGEST_FLUSH | Reads.LONGEST_RUN:
            return ()
        case Reads.THREE_CARDS:
            return round.dealer.cards[:1]
        case Reads.TWO_CARDS | Reads.EACH_CARD:
            return round.dealer.cards[:2]
        case Reads.DEALER_HAND | Reads.BLACKJACK_OR_BUST:
            return round.dealer.cards
        case _:
            assert_never(reads)


def _players_hands(round: Round, settlement: Settlement) -> list[Sequence[Card]]:
    seat, paytable = round.seats[settlement.seat], round.table.paytables.get(settlement.wager)
    if not round.table.is_blackjack or (paytable and paytable.kind.reads is Reads.BLACKJACK_OR_BUST):
        return [hand.cards for hand in seat.hands]
    return [seat.hands[settlement.hand].cards if settlement.wager == round.main_wager else seat.cards[:2]]


def _facts(round: Round, question: WorksheetQuestion) -> str:
    facts = [question.note, round.table.aggregate_notice(question.settlement.wager)]
    if jackpot := round.table.sensors.get(question.settlement.wager):
        facts += [
            f"The meter shows {dollars(question.meter)}.",
            f"The suit is {jackpot.suit}." if jackpot.has_specific_suit else "",
        ]
    return " ".join(filter(None, facts))


def _choices(pages: Pages, table: Table, wager: str) -> Block:
    may_halve = wager == table.game.round.main_wager and bool(table.options.get("surrender"))

    def draw(x: float, y: float) -> None:
        right = x + _W
        for outcome, label in _CHOICES.items():
            if may_halve or outcome is not Outcome.TAKE_HALF:
                pages.box(x, y + 5, 9, 9, WHITE, BLACK)
                pages.text(label, x + 13, y + 3, 10)
                x += lettering.width(label, 10) + 24
        pages.text("$", x - 7, y + 3, 10)
        pages.rule(x, y + 15, right - x, BLACK)

    return Block(25, draw)


def _answer(pages: Pages, number: int, question: WorksheetQuestion) -> Block:
    table, settlement = question.record.table, question.settlement
    answer = _CHOICES[settlement.outcome] + (f" {dollars(question.pay)}" if settlement.outcome is Outcome.PAY else "")
    floor = " Call the floor first." if settlement.needs_floor(table) else ""
    working = f"{why(table, settlement)} {sum_of(settlement)}.{floor}"
    return pages.row((str(number), table.title(settlement.wager), answer, working), _KEY_WIDTHS, "<<<<", 9.5, [0, 2])
