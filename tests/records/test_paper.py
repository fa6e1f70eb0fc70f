import re
from dataclasses import replace

import pytest
from pypdf import PdfReader

from game.odds.charts import charts_for
from game.printing import lettering, system_fonts, worksheet
from game.printing.chart import write_chart
from game.printing.dealer_card import write_dealer_card
from game.printing.exam_report import write_exam_report
from game.records.exams import ExamHeading, ExamResult
from game.records.trainees import Trainee
from game.rules.cards import rank_label
from game.rules.definitions import cards_read, defined_lines
from game.rules.job_parts import FULL_SHIFT
from game.rules.money import dollars
from game.rules.round_records import replay
from game.rules.settlements import Outcome
from game.tables.library import Library
from game.training.drills.worksheet import payout_questions
from game.training.exams.marking import SectionScore
from tests.support.pdf import pages_of, text_of

TABLES = {entry.key: entry.table for entry in Library().tables}
RESULT = ExamResult(
    *("id", "trainee", "triple-luck", "Pit 2", 1_790_000_000, ExamHeading("Final", "f1", 90, 900), 95.0, True, 412),
    *((SectionScore("Payouts", 9, 10), SectionScore("Totals", 10, 10)), ("Paid $5, not $10",)),
)


@pytest.fixture
def pdf(tmp_path):
    return tmp_path / "out.pdf"


def report(pdf, name="Ana", **changes):
    write_exam_report(pdf, Trainee("3f2a99", name, 0), RESULT._replace(**changes))
    return text_of(pdf)


def card(pdf, table):
    write_dealer_card(pdf, table)
    (page,) = pages_of(pdf)
    return page


def with_options(key, **options):
    return replace(TABLES[key], options=TABLES[key].options | options)


@pytest.mark.parametrize("key", TABLES)
def test_a_dealers_card_is_one_letter_page_with_every_pay(pdf, key):
    table = TABLES[key]
    page = card(pdf, table)
    assert tuple(PdfReader(pdf).pages[0].mediabox[2:]) == (612, 792)
    for wager, paytable in table.paytables.items():
        jackpot = table.sensors.get(wager)
        lines = paytable.lines_for(table.decks)
        assert paytable.label in page
        assert " ".join(f"{line.name} {jackpot.prize_text(line) if jackpot else line.pays}" for line in lines) in page
    assert table.jackpot_notice in page
    assert "house practice, not Washington law" in page


@pytest.mark.parametrize("key", ["triple-attack", "high-card-flush"])
def test_a_full_shift_fits_on_the_back_of_the_card(pdf, key):
    write_dealer_card(pdf, TABLES[key].with_parts(*FULL_SHIFT))
    _, back = pages_of(pdf)
    assert all(part.label in back for part in FULL_SHIFT)


@pytest.mark.parametrize("key", ["triple-attack", "split-to-double-two-sensors", "triple-luck", "high-card-flush"])
def test_the_card_defines_its_lines_and_says_how_they_are_paid(pdf, key):
    table = TABLES[key]
    page = card(pdf, table)
    letters = re.sub(r"\(R\)|[\s?]", "", page)  # a drawn suit is read back as a question mark
    for wager in table.paytables:
        assert cards_read(table, wager) in page
        for line in defined_lines(table, wager).values():
            ranks = ("".join(rank_label(each.rank) for each in cards) for cards in (line.cards, line.dealer))
            entry = f"{'+'.join(filter(None, ranks))}{line.name}:{line.text}"
            assert re.sub(r"[\s♠♥♦♣]", "", entry) in letters
    assert "(A) Only the highest hand is paid." in page
    assert "multiplies the dollar prizes, but not the percentages" in page


@pytest.mark.parametrize(
    ("key", "options", "words"),
    [
        ("triple-luck", {"dealer_hits_soft_17": False}, "stand on every 17"),
        ("triple-luck", {"dealer_hits_soft_17": True}, "draw to 16 and on soft 17"),
        ("triple-luck", {"blackjack_pays": "6:5"}, "Blackjack 6 to 5"),
        ("triple-luck", {"double_on": "10-11", "double_after_split": False}, "10 to 11 for up to the wager, but not"),
        ("triple-luck", {"surrender": True}, "loses half"),
        ("triple-attack", {"hit_split_aces": False}, "A split ace may double but not hit"),
        ("triple-attack", {}, "Blackjack against the dealer's 3 to 1"),
        ("split-to-double", {}, "A surrender pushes Blackjack and loses Blackjack or Bust"),
        ("split-to-double", {"any_bust_loses_bust_wager": False}, "when all of its hands bust"),
        ("high-card-flush", {"dealing": "dice-clockwise"}, "go on to your left"),
        ("high-card-flush", {"dealing": "dice-counterclockwise"}, "go on to your right"),
    ],
)
def test_the_card_follows_the_tables_options(pdf, key, options, words):
    assert words in card(pdf, with_options(key, **options))


def test_the_fullest_table_still_fits_with_a_long_name_and_its_own_paytables(pdf):
    table = TABLES["triple-luck-every-wager"]
    own = {wager: replace(each, id=f"Our own {wager}", approved=False) for wager, each in table.wagers.items()}
    jackpots = tuple(replace(each, progressive=False) for each in table.jackpots)
    page = card(pdf, replace(table, name="The long table " * 6, wagers=own, jackpots=jackpots))
    assert page.count("(not approved)") == len(own)


def test_a_report_has_the_verdict_the_sections_the_errors_and_lines_to_sign(pdf):
    text = report(pdf)
    for words in ("Ana (#3F2A)", "Pit 2", "Passed 19 of 20 right. 1 of 1 requirement met. Attempt 1.", "6:52 of 15:00"):
        assert words in text
    for words in (
        "Payouts 9 of 10",
        "Score at least 90% 19 of 20, 95% Met",
        "Errors Paid $5, not $10",
        "Trainer's signature",
    ):
        assert words in text


def test_a_flagged_pass_says_so_at_the_top(pdf):
    assert re.search(
        r"Passed, but flagged .* Different seed\. Trainee", report(pdf, differs=True, flags=("Different seed.",))
    )


def test_a_near_miss_never_reads_as_the_pass_mark(pdf):
    assert re.search(r"Not passed .* 89\.9%", report(pdf, score=89.97, passed=False))


def test_an_abandoned_exam_has_no_score(pdf):
    text = report(pdf, score=None, passed=False, sections=(), errors=())
    assert "Abandoned" in text
    assert "No score" in text
    assert "Passed" not in text


def test_many_errors_run_on_to_more_pages(pdf):
    text = report(pdf, errors=tuple(f"Error {number}." for number in range(120)))
    assert len(pages_of(pdf)) > 2
    assert re.findall(r"Error (\d+)\.", text) == [str(number) for number in range(120)]


@pytest.mark.parametrize("name", ["<b>Al</b> & <img src='x'/>", r"(a) \) Tj %", "Zoë Nguyễn", "Иван Петров"])
def test_a_name_stays_text(pdf, name):
    assert f"Trainee {name} (#3F2A)" in report(pdf, name)


@pytest.mark.parametrize("name", ["王小明", "محمد عبد الله", "שרה לוי"])
def test_another_script_is_drawn_whole_from_a_system_font(pdf, name):
    if not all(map(system_fonts.font_with, name.replace(" ", ""))):
        pytest.skip("this computer has no font for it")
    assert "[U+" not in report(pdf, name)
    assert name.encode("utf-16-be").hex().encode() in PdfReader(pdf).pages[0].get_contents().get_data()
    assert system_fonts.shaped(name, system_fonts.font_with(name[0])).outline


def test_a_letter_that_no_font_has_is_never_left_blank(pdf):
    assert "Ana[U+10FFFD] (#3F2A)" in report(pdf, "Ana\U0010fffd", table_name="a\0b\ud800\u200d")


def test_a_damaged_system_font_is_passed_over(tmp_path):
    (tmp_path / "bad.ttf").write_bytes(b"not a font")
    assert not system_fonts.spells(tmp_path / "bad.ttf", "王")
    assert not system_fonts.spells(tmp_path / "gone.ttf", "王")


def test_a_word_wider_than_the_line_is_broken():
    lines = lettering.wrapped("short " + "W" * 80, 10, 100)
    assert "".join(lines) == "short" + "W" * 80
    assert max(lettering.width(line, 10) for line in lines) <= 100


@pytest.mark.parametrize("key", ["triple-attack", "split-to-double", "triple-luck-every-wager", "high-card-flush"])
def test_the_answer_key_has_its_own_pages_and_agrees_with_replay(pdf, key):
    table = TABLES[key]
    worksheet.write_worksheet(pdf, table, 24, 7)
    asking = " ".join(page for page in pages_of(pdf) if "ANSWER KEY" not in page)
    answers = " ".join(page for page in pages_of(pdf) if "ANSWER KEY" in page)
    assert "Pay $ " in asking
    assert not re.search(r"Pay \$\d", asking)
    for number, question in enumerate(payout_questions(table, 24, 7), 1):
        (settled,) = (each for each in replay(question.record).settlements if each.wager == question.settlement.wager)
        answer = f"Pay {dollars(settled.pay)}" if settled.outcome is Outcome.PAY else settled.outcome.capitalize()
        assert f"{number}. {table.title(settled.wager)}" in asking
        assert f" {number} {table.title(settled.wager)} {answer.replace('-', ' ')} " in answers


@pytest.mark.parametrize("key", ["triple-attack", "split-to-double", "triple-luck-every-wager", "high-card-flush"])
def test_a_question_shows_every_card_that_decides_it(key):
    for question in payout_questions(TABLES[key], 90, 3):
        round, settlement = replay(question.record), question.settlement
        shown = {card for hand in worksheet._players_hands(round, settlement) for card in hand}
        assert set(settlement.cards) <= shown
        assert set(settlement.dealer) <= set(worksheet._dealers_cards(round, settlement.wager))


@pytest.mark.parametrize("key", ["triple-luck", "high-card-flush"])
def test_the_chart_prints_every_cell_in_its_row(pdf, key):
    write_chart(pdf, TABLES[key])
    text = text_of(pdf)
    for chart in charts_for(TABLES[key]):
        rows = (
            f"{label} {' '.join(cell.code for cell in row)}" for label, row in zip(chart.rows, chart.cells, strict=True)
        )
        assert " ".join(rows) in text.partition(chart.title)[2]
