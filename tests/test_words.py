"""What users read is American English, in the words of docs/words.md."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]

BRITISH = (
    r"\w*(?:colour|favour|neighbour|behaviour|honour|humour|labour)\w*|centre[sd]?|metres?|grey\w*|licences?|defence"
    r"|catalogue|programme|cheque|judgement|practis\w+|analys(?:e|ed|er|ing)|maths|anticlockwise|afterwards|towards"
    r"|(?:recogn|organ|real|summar|minim|maxim|custom|author|memor|normal|optim)is(?:e[sd]?|ing|ation)"
    r"|(?:label|cancel|signal|travel|total|model)l(?:ed|ing)|(?:mis)?spelt|learnt|burnt|whilst|amongst|nought"
)
REPLACED = (
    r"sittings?|sits? (?:an|the) exam|mend(?:s|ed)?|dearest|gravest|commonest|afresh|anew|(?:un)?tick(?:s|ed)?"
    r"|faults?|faultless|(?:pass|dealing|catching) marks?|mark(?:ed|ing)? again|(?:not|never|always) marked"
    r"|hand (?:it )?on\b(?! )|on hand\b(?! \{)|on offer|on show|put (?:it )?right|parted by|least bet|at once"
    r"|rightly|wrongly|pass(?:ed|es|ing)? over|half again|sound parts?|set aside|set-up|under way|rounds an hour"
)
UNWANTED = re.compile(rf"\b(?:{BRITISH}|{REPLACED})\b", re.IGNORECASE)

STORED = {"Pass mark (%)", "Calling a hand that wins at once", "set aside"}
"""A CSV column, a skill's name in the CSV files, and a folder that holds users' files."""

NOT_PROSE = re.compile(r"\b(?:SELECT|CREATE|INSERT|UPDATE|DELETE|FROM|ON CONFLICT|IN \()|\(\?P<|^\w+(?:, \w+){3,}")
CODE_AND_ADDRESSES = re.compile(r"```.*?```|`[^`]*`|\]\([^)]*\)", re.DOTALL)


def strings_in(node: ast.AST) -> Iterator[str]:
    """Every string except docstrings. An f-string has {} for each of its values."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.JoinedStr):
        yield "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
        children = [part for part in node.values if not isinstance(part, ast.Constant)]
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    for child in children:
        yield from strings_in(child)


def shown_by(source: str) -> list[str]:
    """A single word in lowercase is taken for a key."""
    phrases = (text for text in strings_in(ast.parse(source)) if " " in text or text.istitle())
    return [text for text in phrases if text not in STORED and not NOT_PROSE.search(text)]


def read_in(path: Path) -> list[str]:
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".py":
        return shown_by(text)
    if path.suffix == ".nsi":
        return re.findall(r'"([A-Z][a-z]+ [^"]*)"', text)
    if path.suffix == ".yaml":
        return [re.sub(r"(?m)^colours:", "", text)]
    if path.name == "words.md":
        text = re.sub(r"(?m)\|[^|\n]*\|$", "", text)  # Its last column lists the words to avoid.
    return [" ".join(CODE_AND_ADDRESSES.sub("…", text).split())]


@pytest.mark.parametrize(
    "patterns",
    [
        ("game/**/*.py", "main.py", "tools/bootstrap/*.py", "tools/installer.nsi"),
        ("config/**/*.yaml", "layouts/*.yaml"),
        ("README.md", "docs/*.md"),
    ],
    ids=["program", "shipped files", "manual"],
)
def test_users_read_no_british_spelling_and_no_replaced_word(patterns):
    assert all(any(ROOT.glob(pattern)) for pattern in patterns)
    found = [
        f"{path.relative_to(ROOT)}: {text[max(word.start() - 30, 0) : word.end() + 30]}"
        for pattern in patterns
        for path in ROOT.glob(pattern)
        for text in read_in(path)
        for word in UNWANTED.finditer(text)
    ]
    assert not found, "\n".join(found)


def test_messages_are_searched_but_not_keys_names_or_docstrings():
    source = '"""A colour."""\nsay(f"{colour} is the pass mark", key="centre", label="Practise")'
    assert [word for text in shown_by(source) for word in UNWANTED.findall(text)] == ["pass mark", "Practise"]
