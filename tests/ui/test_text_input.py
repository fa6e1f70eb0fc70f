"""Text input, input methods and the clipboard."""

import ctypes

import pygame
import pytest

from game.rules.errors import FeltworkError
from game.ui.kit import sdl, text_input
from game.ui.kit.clipboard import MOST_PASTED, read_clipboard
from game.ui.screens.dialogs import AskText


def ask(driver, text=""):
    names = []
    driver.app.push(AskText(driver.app, "Name", "Who?", names.append, text))
    driver.tick()
    return names


def test_text_input_is_on_only_while_a_field_has_the_focus(driver):
    assert not driver.takes_text
    ask(driver)
    assert driver.takes_text
    driver.press("tab")
    assert not driver.takes_text
    driver.click("Text")
    assert driver.takes_text
    driver.press("escape")
    assert not driver.takes_text


def test_keys_in_the_same_frame_as_the_focus_are_typed_once(driver):
    names = ask(driver)
    driver.press("tab")
    driver.press("shift+tab", "A", "b", "space", "?")
    driver.press("c", "return")
    assert names == ["Ab ?c"]


def test_a_composition_shows_in_the_field_and_keeps_its_keys(driver, monkeypatch):
    places = []
    monkeypatch.setattr(pygame.key, "set_text_input_rect", places.append)
    names = ask(driver)
    driver.type("Mr ")
    driver.compose("li")
    assert driver.sees("Mr li")
    assert driver.control("Text").box.inset(20, 0).holds(places[-1].center)
    driver.press("backspace", "left", "tab", "escape", "return")
    driver.commit("李")
    assert not names
    driver.press("return")
    assert names == ["Mr 李"]


def test_a_long_composition_is_joined_and_a_click_on_ok_keeps_it(driver, monkeypatch):
    monkeypatch.setattr(text_input, "_COMES_IN_PIECES", True)
    names = ask(driver, "old")
    driver.compose("가" * 10)
    driver.compose("수", start=10)
    driver.click("OK")
    assert names == ["가" * 10 + "수"]
    assert not driver.app.attention.composing


@pytest.mark.parametrize(
    ("copied", "text"),
    [
        (b"Jos\xe9 \x93Pepe\x94", "José “Pepe”"),
        ("Zoë ".encode() + b"\xe9\x81", "Zoë é\ufffd"),
        ("\ufeffone\r\ntwo\rthree\u2028four".encode(), "one\ntwo\nthree\nfour"),
        (b"", ""),
    ],
)
def test_the_clipboard_is_read_in_any_state(copied, text):
    pygame.display.init()
    sdl.library().SDL_SetClipboardText(copied)
    assert read_clipboard() == text


def test_a_clipboard_that_cannot_be_read_says_so(monkeypatch):
    def time_out():
        raise pygame.error("Selection timeout")

    monkeypatch.setattr(pygame.scrap, "get_text", time_out)
    with pytest.raises(FeltworkError, match="could not be read"):
        read_clipboard()


def test_a_bad_paste_loses_nothing_and_lines_become_one(driver):
    names = ask(driver, "kept")
    for copied, complaint in ((b"\x89PNG\r\n\x1a\n", "is not text"), ("x" * (MOST_PASTED + 1), "too long")):
        driver.paste(copied)
        assert driver.sees(complaint)
        driver.press("return")
    driver.paste("")
    driver.press("end", "space", "x", "y", "ctrl+backspace")
    driver.paste(b"Jos\xe9\tRuiz\r\n")
    driver.press("return")
    assert names == ["kept José Ruiz"]


def test_a_dropped_name_that_is_not_utf_8_is_refused(driver):
    class Drop(ctypes.Structure):
        _fields_ = (("type", ctypes.c_uint64), ("file", ctypes.c_void_p), ("rest", ctypes.c_byte * 40))

    copy = sdl.library().SDL_strdup
    copy.restype = ctypes.c_void_p
    sdl.library().SDL_PushEvent(ctypes.byref(Drop(pygame.DROPFILE, copy(b"caf\xe9.yaml"))))
    driver.tick()
    assert driver.sees("cannot read the name")
