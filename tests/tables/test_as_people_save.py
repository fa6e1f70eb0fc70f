"""Each kind of file, saved in each of the ways that people save files, and mangled.

The fixtures are frozen: every later release must open them as they are.
"""

import codecs
import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from random import Random

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from game.rules.round_records import replay
from game.tables.documents import document_from, only_document
from game.tables.faults import FileError
from game.tables.fields import tidy_title
from game.tables.file_kinds import kind_of_document
from game.tables.layout_files import layout_data
from game.tables.library import Library, own_layout, own_paytable
from game.tables.paytable_files import paytable_data
from game.tables.round_files import parse_round, read_round, round_data, round_text
from game.tables.table_files import table_data, table_text
from game.tables.text_files import new_path, write_text
from game.tables.yaml_writing import to_yaml
from tests.support.rounds import nets, table_from

READERS = {
    "table": lambda document: table_data(Library().read_table(document)),
    "paytable": lambda document: paytable_data(own_paytable(document, [])),
    "layout": lambda document: layout_data(own_layout(document, [])),
    "round": lambda document: round_data(read_round(document, Library())),
}
every_kind = pytest.mark.parametrize("kind", READERS)
WORDS_OF_A_PERSON = re.compile(r"\s*(- )?(name|title|motto|note|id|layout|bust-bonus|lucky-ladies):")


@cache
def sample(kind):
    return (Path(__file__).parent / "fixtures" / f"{kind}-1.yaml").read_text(encoding="utf-8")


@cache
def sample_round():
    return parse_round(sample("round"), Library())


def read(kind, text):
    return READERS[kind](document_from(text, "pit.yaml"))


def respelt(change):
    """Change every line, but not a person's own words."""

    def save(text):
        rows = [(row, WORDS_OF_A_PERSON.match(row)) for row in text.split("\n")]
        return "\n".join(change(own[0]) + row[own.end() :] if own else change(row) for row, own in rows).encode()

    return save


SAVES = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-le"),
    "Windows-1252 with CRLF": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "old Mac line ends": lambda text: text.replace("\n", "\r").encode(),
    "Unicode line ends": lambda text: text.replace("\n", "\u2028").encode(),
    "no-break spaces": lambda text: text.replace("\n  ", "\n\xa0\xa0").replace(": ", ":\xa0").encode(),
    "comments and markers": lambda text: f"%YAML 1.1\n# ours\n---\n{text}\n...\n%YAML 1.1\n---\n# no more".encode(),
    "copied from a manual": lambda text: f"```yaml\n{text}```\n".encode(),
    "a stray Windows byte": lambda text: text.encode() + b"# d\xe9j",
    "capitals": respelt(str.upper),
    "small letters": respelt(str.lower),
    "spaces for hyphens": respelt(lambda row: re.sub(r"(?<=\w)[-_](?=\w)", " ", row)),
    "underscores for hyphens": respelt(lambda row: re.sub(r"(?<=\w)-(?=\w)", "_", row)),
    "yes and no": respelt(lambda row: row.replace("true", "Yes").replace("false", "no")),
    "dollars and commas": respelt(lambda row: re.sub(r"1000(?! to)", "$1,000", row).replace("1000", "1,000")),
    "odds in words": respelt(lambda row: re.sub(r"(\d):(\d)", r"\1 to \2", row)),
    "odds with a colon": respelt(lambda row: row.replace(" to ", ":")),
    "odds as PyYAML saves them": respelt(lambda row: row.replace("6:5", "365")),
}


def test_the_frozen_table():
    table = Library().parse_table(sample("table"))
    assert (table.name, table.decks, table.limits.max, table.smallest_chip) == ("Café Noël", 4, 1000_00, 50)
    assert list(table.options.values()) == [False, "6:5", "9-11", False, 3, True, True, True]
    jackpot = table.jackpots[0]
    assert (jackpot.wager, jackpot.meter, jackpot.seed, jackpot.increment) == (2_00, 12500_25, 5000_00, 25)
    assert (jackpot.paytable.id, jackpot.suit, table.floor_above) == ("LL/JP 7", "hearts", 2000_00)


def test_the_frozen_paytable():
    paytable = read("paytable", sample("paytable"))
    assert list(paytable["lines"].values()) == ["10%", "$1,000", "$2.50"]
    assert (paytable["decks"], paytable["requires"]) == ("2-8", {"dealer_hits_soft_17": False})


def test_the_frozen_layout():
    layout = read("layout", sample("layout"))
    assert layout["colours"] == {"felt": "0f6b4c", "lettering": "f0dda4", "rail": "123e45"}
    assert (layout["spots"]["bust-bonus"], layout["spots"]["top-3"]) == ("Dealer Busts", "Top 3")
    assert layout["seats"][0] == {"across": 9, "in": 8}


def test_the_frozen_round():
    round = replay(parse_round(sample("round"), Library()))
    assert (nets(round, 2), nets(round, 5)) == ({"lucky-ladies": 22.5, "blackjack": 3000}, {"blackjack": 15})


@every_kind
@pytest.mark.parametrize("save", SAVES)
def test_however_it_is_saved_it_reads_the_same(kind, save, tmp_path):
    path = tmp_path / "pit.yaml"
    path.write_bytes(SAVES[save](sample(kind)))
    document = only_document(path, kind)
    assert kind_of_document(document) == kind
    assert READERS[kind](document) == read(kind, sample(kind))


@every_kind
def test_what_is_written_reads_back_the_same(kind):
    data = read(kind, sample(kind))
    assert read(kind, to_yaml(data)) == data


@pytest.mark.parametrize(
    ("kind", "changes", "faults"),
    [
        (
            "table",
            {"decks:": "deck:", "1000": "1.000", "  surrender": "\tsurrender", "  top-3": "  Triple_Luck"},
            {4: "did you mean decks?", 5: "write 1,000", 15: "tab", 21: "repeated from line 19"},
        ),
        (
            "paytable",
            {"note:": "notes:", "  dealer": "\tdealer", "2.50": "2,50", "Matched 20": "any-20", "10%": "110%"},
            {7: "tab", 8: "did you mean note?", 10: "not a percentage", 13: "repeated from line 12"},
        ),
        (
            "layout",
            {"motto:": "Title:", "0f6b4c": "#0f6b4", "  rail": "\trail", "bust-bonus": "bust-bonsu", " 9,": " 09,"},
            {5: "repeated", 7: "without it", 9: "tab", 11: "did you mean bust-bonus?", 13: "leading zero"},
        ),
        (
            "round",
            {
                "9d": "9x",
                "ladies: 5": "ladies: 30",
                "stand]": "stnad]",
                "12.50": "12,50",
                "    cards: A": "\t\tcards: A",
            },
            {15: "not a card", 18: "over the $25 maximum", 20: "did you mean stand?", 23: "ambiguous", 24: "tab"},
        ),
    ],
)
def test_all_faults_are_told_at_once_with_file_line_and_mend(kind, changes, faults):
    text = sample(kind)
    for old, new in changes.items():
        text = text.replace(old, new)
    with pytest.raises(FileError) as caught:
        read(kind, text)
    told = str(caught.value).split("\n")
    assert len(told) == len(faults)
    for message, (line, words) in zip(told, faults.items(), strict=True):
        assert message.startswith(f"pit.yaml, line {line}: ")
        assert words in message


SCRAPS = [
    *(sign.encode() for sign in "\t\n :,-#&*!|>%@'\"[]{}?$0~\0\x85\u2028\ufeff²٣"),
    *(b"\xff", b"\n---\n", b"\n...\n", b": ", b"- ", b"<<: ", b"&a ", b"*a", b"[]", b"{}", b"null", b"9" * 30),
    *(b"!!binary ", b'"\\ud800"', b'"\\0"', b"1e9", b"-1", b"double", b"high-card-flush", b"triple-attack"),
]


def mangle(data, random):
    rows = data.split(b"\n")
    for _ in range(random.randint(1, 3)):
        at = random.randrange(len(rows))
        row, scrap = rows[at], random.choice(SCRAPS)
        cut = random.randint(0, len(row))
        rows[at] = random.choice(
            [
                b"",
                random.choice(rows),
                row[:cut] + scrap + row[cut + random.randint(0, 3) :],
                row.partition(b":")[0] + b": " + scrap,
                row.partition(b":")[0] + b":" + random.choice(rows).partition(b":")[2],
            ]
        )
    return b"\n".join(rows)


@every_kind
def test_a_mangled_file_is_read_or_clearly_refused(kind, tmp_path):
    random, path, refusals = Random(kind), tmp_path / "pit.yaml", []
    for _ in range(600):
        path.unlink(missing_ok=True)  # writing over a file waits for the disk
        path.write_bytes(mangle(sample(kind).encode(), random))
        try:
            document = only_document(path, kind)
            kind_of_document(document)
            READERS[kind](document)
        except FileError as error:
            refusals.append(str(error))
    assert len(refusals) > 300
    assert all(re.match(r"pit\.yaml(, line \d+)?: \S", refusal) for refusal in refusals)


@given(
    name=st.text(st.characters(), max_size=150) | st.text("“”\u2018’'\"#:,-{}[]&*!%@~= \n\\1\ufeff\uffff", max_size=8)
)
@example(name="“The Pit”")
@example(name="null")
@example(name="Table #4: yes")
@example(name="../../con")
def test_any_name_survives_a_write_and_a_read(name, tmp_path):
    table = replace(table_from("triple-luck"), name=name)
    path = new_path(tmp_path, name, ".yaml")
    write_text(path, table_text(table))
    assert path.parent == tmp_path
    assert Library().table(str(path)).name == (tidy_title(name) or "Triple Luck")
    noted = replace(sample_round(), title=name)
    assert parse_round(round_text(noted), Library()).title == tidy_title(name)


@pytest.mark.parametrize("name", ["“The Pit”", "=SUM(A1)", "Bàn số 4", "Стол #2", "<b>3:2</b>", "桌 🂡"])
def test_ordinary_names_are_kept_to_the_letter(name):
    assert tidy_title(name) == name
