import gzip
import io
import zipfile
from pathlib import Path

import pytest

from game.records import record_sources, transfer
from game.records.importing import Importer, OutcomeKind
from game.records.record_sources import expanded, holds_records
from game.records.watching import StoppedError, unwatched
from game.rules.errors import FeltworkError

PLAIN = Path(__file__).with_name("format_1.jsonl").read_bytes()
PACKED = gzip.compress(PLAIN)
OTHER = gzip.compress(b'{"file":"feltwork record","format":1,"trainee":"b"}\n["trainee","Ben",1,1]\n')
APPLE = b"\x00\x05\x16\x07\x00\x02\x00\x00Mac OS X"


def zipped(members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(data := io.BytesIO(), "w", method) as archive:
        for name, contents in members.items():
            archive.writestr(name, contents)
    return data.getvalue()


@pytest.fixture
def bring(records, tmp_path):
    """Writes files into a folder, imports the one that is named, and returns what was said."""

    def bring(files, name="", watch=unwatched):
        for path, contents in files.items():
            (tmp_path / "in" / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / "in" / path).write_bytes(contents)
        outcomes = []
        importer = Importer("", outcomes.append)
        importer.waiting.append(tmp_path / "in" / name)
        importer.run(records, watch)
        files_told = [each for each in outcomes if each.kind in (OutcomeKind.IMPORTED, OutcomeKind.REFUSED)]
        return [each.text.split(":")[0] if each.kind is OutcomeKind.IMPORTED else each.text for each in files_told]

    return bring


FORMS = {
    "zoe": PLAIN,
    "zoe.txt": b"\xef\xbb\xbf" + PLAIN.replace(b"\r", b"").replace(b"\n", b"\r\n") + b"\r\n",
    "zoe.feltwork.gz": gzip.compress(PACKED),
    "zoe.zip": PACKED,
    "zoe.feltwork": zipped({"zoe.feltwork": PACKED, "__MACOSX/._zoe.feltwork": APPLE}),
    "nested.ZIP": zipped({"zoe.zip": zipped({"../../record": PLAIN}), "notes.txt": b"hello"}),
}


@pytest.mark.parametrize("name", FORMS)
def test_a_record_is_known_by_its_contents(bring, tmp_path, name):
    assert bring({name: FORMS[name]}, name) == ["Added Zoë"]
    assert holds_records(tmp_path / "in" / name)


def test_a_folder_gives_its_records_and_passes_over_the_rest(bring, records, tmp_path):
    clutter = {"._a.feltwork": APPLE, ".DS_Store": b"", "__MACOSX/a.feltwork": APPLE, "cv.docx": zipped({"a": b""})}
    others = {"photos.zip": zipped({"a.jpg": b""}), "notes.txt": b"hello"}
    files = {"A.FELTWORK": PACKED, "bad.feltwork": b"hello", "late/ben.zip": zipped({"x/ben.dat": OTHER})}
    assert bring(clutter | others | files) == [
        "Added Zoë",
        "bad.feltwork: this is not a trainee's record exported from Feltwork",
        "Added Ben.",
    ]
    assert bring({}, "._a.feltwork") == []
    assert not any(holds_records(tmp_path / "in" / name) for name in ("notes.txt", "cv.docx"))
    assert records.database.backups.latest.exists()


def with_a_password():
    data = bytearray(zipped({"a.feltwork": PACKED}))
    data[data.index(b"PK\x01\x02") + 8] |= 1
    return bytes(data)


BAD_ZIPS = {
    "has no records": zipped({"notes.txt": b"hello"}),
    "damaged or incomplete": zipped({"a.feltwork": PACKED})[:-30],
    "has a password; unzip it first": with_a_password(),
    "an unusual kind of compression": zipped({"a.feltwork": PACKED}, zipfile.ZIP_BZIP2),
    "a.feltwork in class.zip: this is not a whole record": zipped({"a.feltwork": PACKED[:-9]}),
}


@pytest.mark.parametrize("cause", BAD_ZIPS)
def test_a_bad_zip_file_is_refused_with_its_cause(bring, records, cause):
    (said,) = bring({"class.zip": BAD_ZIPS[cause]}, "class.zip")
    assert cause in said
    assert records.trainees.all() == []


@pytest.mark.parametrize(
    ("module", "limit"),
    [(record_sources, "MOST_FILES"), (record_sources, "MOST_ZIPPED_BYTES"), (transfer, "MOST_BYTES")],
)
def test_a_zip_file_has_limits(bring, records, monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 1)
    assert "over the limit" in bring({"class.zip": zipped({"a": PACKED, "b": OTHER})}, "class.zip")[0]
    assert records.trainees.all() == []


def test_a_pattern_is_expanded_as_a_shell_would(tmp_path):
    (folder := tmp_path / "class [2]").mkdir()
    for name in ("b.feltwork", "a.feltwork", "._a.feltwork", "c.txt"):
        (folder / name).touch()
    assert expanded(folder / "*.feltwork") == [folder / "a.feltwork", folder / "b.feltwork"]
    with pytest.raises(FeltworkError, match="no file matches"):
        expanded(folder / "*.zip")


def test_a_stop_in_the_middle_of_a_write_keeps_only_the_whole_records_before_it(bring, records):
    def watch(share):
        db = records.database.connection
        if db.in_transaction and db.execute("SELECT 1 FROM attempts").fetchone():
            raise StoppedError

    said = bring({"1": OTHER, "2": PACKED, "3": OTHER}, watch=watch)
    assert said == ["Added Ben.", "2 was left out.", "3 was left out."]
    assert [each.name for each in records.trainees.all()] == ["Ben"]
    assert records.database.rows("SELECT * FROM attempts") == []
