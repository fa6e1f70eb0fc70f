"""Keys on other layouts, with modifiers, and on a Mac."""

import ast
import re
import shutil
import subprocess
from pathlib import Path

import pygame
import pytest

import game
from game.ui import routes
from game.ui.kit import keyboards, keys
from game.ui.screens.dialogs import AskText, KeyList
from game.ui.screens.rules_page import RulesPage
from tests.support.dealer import deal_until, sit_down, stage
from tests.support.keyboards import SCANCODES, Keyboard, Stroke, us_stroke
from tests.support.real_window import x_display

ROUND = "{table: triple-luck, dealer: Kc 9d, seats: [{bets: {blackjack: 35}, cards: As Qd}]}"
SIGNS = {
    "fr": {"1": "1", "6": "6", "shift+2": "2", "-": "-", "altgr+5": "[", "altgr+-": "]", "shift+m": "?", ",": ";"}
    | {"shift+,": ".", "shift+.": "/", "q": "a", "ctrl+q": "ctrl+a", "ctrl+shift+1": "ctrl+1", "ctrl+m": "ctrl+,"},
    "de": {"shift+7": "/", "shift+0": "=", "shift+-": "?", "altgr+8": "[", "/": "-", "shift+,": ";", "y": "z"}
    | {";": "ö", "altgr+h": "alt+h"},
    "ru": {"h": "h", "shift+h": "h", "ctrl+v": "ctrl+v", "shift+7": "?", ";": ";", "[": "[", "/": "."}
    | {"shift+3": "shift+3", "ctrl+,": "ctrl+,"},
    "gr": {"h": "h", "q": "q", "ctrl+v": "ctrl+v"},
    "il": {"a": "a", "q": "q", "/": "/"},
}


@pytest.fixture(autouse=True)
def not_a_mac(monkeypatch):
    pygame.display.init()
    monkeypatch.setattr(keys, "ON_A_MAC", False)


@pytest.fixture
def on_a_mac(monkeypatch):
    monkeypatch.setattr(keys, "ON_A_MAC", True)


def name_of(stroke):
    return keys.key_name(pygame.Event(pygame.KEYDOWN, stroke._asdict()))


@pytest.mark.parametrize("layout", SIGNS)
def test_letters_digits_and_signs_are_read_on_other_layouts(layout, monkeypatch):
    keyboard = Keyboard(layout, monkeypatch)
    assert {pressed: name_of(keyboard.stroke(pressed)) for pressed in SIGNS[layout]} == SIGNS[layout]


def test_windows_gives_latin_codes_to_russian_letters_but_not_to_the_keys_beside_them():
    assert name_of(Stroke(ord("ж"), SCANCODES[";"], 0, "")) == ";"


@pytest.mark.skipif(not (shutil.which("Xvfb") and shutil.which("setxkbmap")), reason="needs Xvfb and setxkbmap")
def test_the_signs_of_a_real_x_layout_are_found(monkeypatch):
    with x_display() as variables:
        subprocess.run(["setxkbmap", "de"], env=variables, check=True)
        monkeypatch.setenv("DISPLAY", variables["DISPLAY"])
        monkeypatch.setattr(pygame.display, "get_driver", lambda: "x11")
        assert keyboards.character(SCANCODES["7"], shift=True, alt_gr=False) == "/"
        assert keyboards.character(SCANCODES["8"], shift=False, alt_gr=True) == "["


def test_a_modified_key_is_never_the_plain_key():
    for held in ("ctrl", "alt", "altgr", "cmd", "ctrl+alt", "ctrl+shift"):
        for key in ("return", "space", "h", "5", "escape", "f1", "left"):
            assert name_of(us_stroke(f"{held}+{key}")) not in (key, f"shift+{key}")
    names = [name_of(us_stroke(name)) for name in ("shift+return", "shift+5", "cmd+v", "ctrl+shift+z", "caps+h", "H")]
    assert names == ["shift+return", "%", "meta+v", "ctrl+shift+z", "h", "h"]


def test_an_amount_is_typed_on_azerty_or_the_keypad_and_alt_enter_does_not_pay_it(driver, monkeypatch):
    screen = stage(driver, ROUND)
    deal_until(driver, "pay 1")
    driver.click("Felt: seat 1 blackjack 0")
    made, keyboard = list(screen.dealing.progress.moves), Keyboard("fr", monkeypatch)
    for key in "1250":
        driver.post_stroke(keyboard.stroke(key))
    driver.post_stroke(Stroke(pygame.K_KP_PERIOD, pygame.KSCAN_KP_PERIOD, pygame.KMOD_NUM, ","))
    driver.post_stroke(Stroke(pygame.K_KP_5, pygame.KSCAN_KP_5, pygame.KMOD_NUM, "5"))
    driver.press("shift+return", "ctrl+return", "alt+return")
    assert not driver.takes_text
    assert screen.controls.panel.amount.value == 1250_50
    assert screen.dealing.progress.moves == made
    assert driver.app.settings.full_screen
    driver.press("ctrl+f")
    assert not driver.app.settings.full_screen


def test_a_field_takes_its_layouts_letters_and_shortcuts_and_a_point_from_the_keypad(driver, monkeypatch):
    names, keyboard = [], Keyboard("ru", monkeypatch)
    driver.app.push(AskText(driver.app, "Name", "Who?", names.append))
    driver.paste("Ира")
    for key in ("ctrl+a", "ctrl+v", "shift+h", "alt+h", "a"):
        driver.post_stroke(keyboard.stroke(key))
    driver.post_stroke(Stroke(pygame.K_KP_PERIOD, pygame.KSCAN_KP_PERIOD, pygame.KMOD_NUM, ","))
    driver.press("return")
    assert names == ["ИраРф."]


def test_a_mac_is_shown_the_twins_and_they_work(driver, on_a_mac):
    screen = sit_down(driver, "high-card-flush")
    assert driver.sees("Rules\nCmd+1")
    assert driver.sees("Cmd+8")
    assert not re.search(r"\bF\d|Ctrl", driver.text)
    driver.press("cmd+1")
    assert isinstance(driver.screen, RulesPage)
    driver.press("cmd+1", "cmd+9")
    assert driver.screen is screen
    assert not driver.app.settings.muted
    driver.press("?")
    assert isinstance(driver.screen, KeyList)
    assert driver.sees("Cmd+F or F11 or Option+Enter\nFull screen")
    assert not driver.app.frame.cut_short


def test_a_mac_has_twins_for_the_keys_that_it_lacks_and_option_types_signs(on_a_mac, monkeypatch):
    assert [keys.stands_for(name_of(us_stroke(f"cmd+{key}"))) for key in ("backspace", "left")] == ["delete", "home"]
    assert [keys.key_cap(key) for key in ("delete", "ctrl+s", "+")] == ["Cmd+Backspace", "Cmd+S", "+"]
    assert name_of(Keyboard("de", monkeypatch).stroke("alt+8")) == "["


def test_a_screens_own_shortcut_comes_before_a_twin(driver):
    routes.desk(driver.app)
    driver.click("Copy")
    driver.press("ctrl+3")
    assert driver.sees("Choose a paytable")


def test_no_sentence_spells_out_a_key_that_a_mac_names_otherwise():
    """Such a sentence takes the key's name from `key_cap`."""
    spelled, root = re.compile(r"\bF\d\d?\b|\b(Ctrl|Alt)\+"), Path(game.__file__).parent
    found = []
    for path in (path for package in ("ui", "training", "printing") for path in (root / package).rglob("*.py")):
        if spelled.search(source := path.read_text(encoding="utf-8")):
            nodes = list(ast.walk(ast.parse(source)))
            docstrings = [node.value for node in nodes if isinstance(node, ast.Expr)]
            texts = (node.value for node in nodes if isinstance(node, ast.Constant) and node not in docstrings)
            found += [text for text in texts if isinstance(text, str) and spelled.search(text)]
    assert found == []
