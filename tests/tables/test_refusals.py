"""Values, syntax and limits: what is accepted, and how the rest is refused."""

import pytest

from game.rules.cards import parse_cards
from game.rules.money import parse_money
from game.rules.plays import Action, Play
from game.tables.documents import MOST_DOCUMENTS, document_from, read_documents, split_documents
from game.tables.faults import FileError
from game.tables.file_kinds import kind_of_document
from game.tables.text_files import MOST_BYTES
from tests.support.rounds import noted_from, table_from

LUCK = "game: triple-luck\n"
LAUGHS = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{name}: &{name} [{f'*{before}, ' * 9}]\n" for before, name in zip("abcdefgh", "bcdefghi", strict=True)
)
REFUSED = {
    "needs game": "name: Pit",
    "did you mean triple-luck?": "game: tripple-luck",
    "1 to 8 decks, not 9": LUCK + "decks: 9",
    "8 decks, not 6": "{game: triple-attack, decks: 6}",
    "leading zero": LUCK + "decks: 06",
    "choose from 3:2, 6:5": LUCK + "rules: {blackjack_pays: 2:1}",
    "choose from 4, 2, 3": LUCK + "rules: {max_hands: 5}",
    "any number from 2": "{game: split-to-double, rules: {max_hands: 1}}",
    "neither yes nor no": LUCK + "rules: {surrender: maybe}",
    "surrender is not known in the rules of Triple Attack": "{game: triple-attack, rules: {surrender: yes}}",
    "flush is not known in the wagers of Triple Luck": LUCK + "wagers: {flush: PT-FLT-HCF-FB-01}",
    "PT-FLT-TL-01 is not a paytable for Lucky Ladies": LUCK + "wagers: {lucky-ladies: PT-FLT-TL-01}",
    "min $500 is above max $400": LUCK + "limits: {min: 500}",
    "multiple of $0.25": LUCK + "smallest_chip: 0.10",
    "put all of the text in quotes": LUCK + "name: Table #4",
    "line 2: a bracket is not closed": LUCK + "limits: {min: 5",
    "line 2: a quotation mark is not closed": LUCK + 'name: "Pit',
    "line 2: this line is indented incorrectly, or its value has a colon": LUCK + "name: Pit: two",
    "line 3: this line is indented with a tab": LUCK + "jackpots:\n-\tmeter: 5",
    "newer Feltwork": LUCK + "format: 2\nsomething_new: 1",
    "tag:yaml.org,2002:python/object/apply:print is not allowed": LUCK + "name: !!python/object/apply:print [x]",
    "limit of 20 levels": LUCK + "name: " + "[" * 100_000,
    "limit of 50,000 values": LUCK + LAUGHS,
    "names nothing above it": LUCK + "name: &loop [*loop]",
    "limit of 1,000,000 characters": LUCK + "#" * 1_000_000,
    "limit of 2,000 characters": LUCK + "smallest_chip: " + "1" * 900_000 + "x",
    "limit of 120 characters": LUCK + "name: " + "x" * 121,
    "limit of 100,000 documents": LUCK + "---\n" * (MOST_DOCUMENTS + 1),
    "and 151 more problems": LUCK + "".join(f"key{number}: 1\n" for number in range(20_000)),
}


@pytest.mark.parametrize("words", REFUSED)
def test_a_bad_table_is_refused_with_its_cause(words):
    with pytest.raises(FileError) as caught:
        table_from(REFUSED[words])
    assert words in str(caught.value)


def test_a_message_neither_floods_nor_steers_a_terminal():
    with pytest.raises(FileError) as caught:
        table_from(f'game: "\\e[2J{"x" * 1900}"')
    assert len(str(caught.value)) < 600
    assert "\x1b" not in str(caught.value)
    assert "is not a game" in str(caught.value)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "empty"),
        (b"# a\n---\n", "empty"),
        (b"PK\x03\x04\0\0\x81", "not a text file"),
        (None, "limit of 32 MB"),
        ("name: Столик".encode("cp1251"), "save it as UTF-8"),
    ],
)
def test_a_file_with_nothing_to_read(data, words, tmp_path):
    path = tmp_path / "pit.yaml"
    path.write_bytes(b" " * (MOST_BYTES + 1) if data is None else data)
    with pytest.raises(FileError, match=f"pit.yaml: .*{words}"):
        read_documents(path)


def test_defaults_empty_sections_and_aliases():
    table = table_from(
        "game: Split to Double Blackjack\nwagers: []\njackpots: {}\nrules:\nlimits: {min: &m 2, side_min: *m}"
    )
    assert (table.decks, table.limits.side_min, table.limits.max, table.smallest_chip) == (6, 2_00, 400_00, 25)
    assert [paytable.id for paytable in table.paytables.values()] == ["PT-FLT-BJB-01"]


@pytest.mark.parametrize(("text", "cents"), [("5", 500), ("$1,250.5", 1250_50), (".25", 25), ("$ 0.250", 25)])
def test_money(text, cents):
    assert parse_money(text) == cents


@pytest.mark.parametrize("text", ["1.000", "12,50", "1,00,000", "010", "1 000", "1e3", "-5", "0.125", "$", "٣"])
def test_what_is_not_plainly_money_is_refused(text):
    with pytest.raises(ValueError, match=r"ambiguous|below zero|fraction of a cent|not an amount"):
        parse_money(text)


@pytest.mark.parametrize("cards", ["5h 6S 10c", "5♥,6♠,T♣", "[5h, 6s, tc]", "5h, 6s Tc"])
@pytest.mark.parametrize("plays", ["[double 7.5]", "Double $7.50", "[double down for 7.50]"])
def test_cards_and_plays_as_a_trainer_notes_them(cards, plays):
    top = "table: Triple Luck\ndealer: 9d 9s\nseats:\n  - bets: {blackjack: $10}"
    [seat] = noted_from(f"{top}\n    cards: {cards}\n    plays: {plays}").seats
    assert (seat.cards, seat.plays) == (parse_cards("5h 6s Tc"), (Play(Action.DOUBLE, 7_50),))


@pytest.mark.parametrize(("numbers", "words"), [([], "not 0"), (range(1, 8), "not 7"), ([3, 3], "each once")])
def test_a_round_has_one_to_six_seats_in_order(numbers, words):
    seats = ", ".join(f"{{seat: {number}, bets: {{blackjack: 5}}, cards: As Kd}}" for number in numbers)
    with pytest.raises(FileError, match=words):
        noted_from(f"table: triple-luck\ndealer: 9d 9s\nseats: [{seats}]")


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("game: triple-luck", "table"),
        ("just words", "table"),
        ("{name: Pit, game: triple-luck, layout: Red}", "table"),
        ("{name: Red, game: triple-luck, colors: {}}", "layout"),
        ("{name: Red, game: triple-luck, motto: Good luck, decks: 6}", "layout"),
        ("{tabel: triple-luck, dealer: As Ks, seats: []}", "round"),
        ("{id: Ours, wager: flush}", "paytable"),
        ("{title: Final, table: triple-luck, Sections: []}", "exam"),
    ],
)
def test_a_document_is_known_by_its_keys(text, kind):
    assert kind_of_document(document_from(text, "pit.yaml")) == kind


@pytest.mark.parametrize(("folder", "kind"), [("Layouts", "layout"), ("tables", "table")])
def test_a_document_that_could_be_either_is_known_by_its_folder(tmp_path, folder, kind):
    assert (
        kind_of_document(split_documents("{name: Red, game: triple-luck}", "a", tmp_path / folder)[0].parse()) == kind
    )
