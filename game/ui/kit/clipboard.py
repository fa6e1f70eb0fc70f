"""Reading the clipboard. Whatever takes a paste gets it from here."""

import re

import pygame

from game.rules.errors import FeltworkError

MOST_PASTED = 1_000_000
_NOT_TEXT = re.compile(r"[\x00-\x08\x0e-\x1b]")
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}


def read_clipboard() -> str:
    """Its text, with plain line ends, or nothing if it has none. Raises FeltworkError for what cannot be pasted."""
    try:
        text = pygame.scrap.get_text()
    except UnicodeDecodeError as error:  # older programs give Latin-1 or Windows-1252, and call it UTF-8
        text = error.object.decode("utf-8", "surrogateescape").translate(_STRAY_BYTES)
    except pygame.error:
        raise FeltworkError("The clipboard could not be read. Copy the text again, then paste.") from None
    if _NOT_TEXT.search(text):
        raise FeltworkError("What is on the clipboard is not text. Copy some text, then paste.")
    if len(text) > MOST_PASTED:
        raise FeltworkError("The text on the clipboard is too long to paste. Copy less of it.")
    return "\n".join(text.removeprefix("\ufeff").splitlines())
