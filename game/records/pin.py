"""The trainer's PIN and its recovery code. Only their salted hashes are kept, in a file of their own."""

import hashlib
import hmac
import json
import os
import secrets
import unicodedata
from pathlib import Path

from game.rules.errors import FeltworkError
from game.tables.text_files import read_text, write_text

FILE_NAME = "trainer-pin.json"
SHORTEST, LONGEST = 4, 32
ROUNDS = 600_000
"""Of PBKDF2 with SHA-256. Each hash keeps its own number, so this may be raised."""
_CODE_LETTERS = "ACDEFHJKMNPRTWXY3479"
"""None of them is easily taken for another in handwriting."""


class Pin:
    """The file is read at each use, so another running copy's change counts at once."""

    def __init__(self, home: Path) -> None:
        self.path = home / FILE_NAME

    @property
    def is_set(self) -> bool:
        return os.path.exists(self.path)  # noqa: PTH110 - never raises

    def set(self, pin: str) -> str:
        """Returns a new recovery code, which cannot be had again. Raises FeltworkError."""
        pin = _plain(pin)
        if not SHORTEST <= len(pin) <= LONGEST:
            raise FeltworkError(f"A PIN has {SHORTEST} to {LONGEST} digits or letters.")
        code = "".join(secrets.choice(_CODE_LETTERS) for _ in range(12))
        stored = {"format": 1, "pin": _hashed(pin), "recovery": _hashed(code)}
        write_text(self.path, json.dumps(stored, indent=2) + "\n")
        return "-".join((code[:4], code[4:8], code[8:]))

    def remove(self) -> None:
        try:
            self.path.unlink(missing_ok=True)
        except OSError as error:
            raise FeltworkError(f"{self.path} could not be removed: {error.strerror}") from None

    def is_right(self, pin: str) -> bool:
        return self._matches("pin", _plain(pin))

    def is_recovery_code(self, code: str) -> bool:
        return self._matches("recovery", "".join(filter(str.isalnum, _plain(code).upper())))

    def _matches(self, name: str, secret: str) -> bool:
        """A damaged file opens nothing, and raises FeltworkError."""
        try:
            kept = json.loads(read_text(self.path))[name]
            if kept["rounds"] > 20_000_000:
                raise ValueError
            return hmac.compare_digest(_hash(secret, kept["salt"], kept["rounds"]), kept["hash"])
        except (FeltworkError, ValueError, LookupError, TypeError, RecursionError):
            raise FeltworkError(f"The PIN's file cannot be read. Delete {self.path}, then set a new PIN.") from None


def _plain(text: str) -> str:
    """The same however a keyboard composes it, full-width digits included."""
    return unicodedata.normalize("NFKC", text).strip()


def _hash(secret: str, salt: str, rounds: int) -> str:
    return hashlib.pbkdf2_hmac("sha256", secret.encode(), bytes.fromhex(salt), rounds).hex()


def _hashed(secret: str) -> dict[str, object]:
    salt = secrets.token_hex(16)
    return {"method": "pbkdf2-sha256", "rounds": ROUNDS, "salt": salt, "hash": _hash(secret, salt, ROUNDS)}
