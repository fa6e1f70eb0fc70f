"""The window as a whole: home, settings, the rules page, the focus, and painting."""

import json

import pygame
import pytest

from game.rules.duty_groups import DutyGroup
from game.rules.games import GAMES
from game.tables.library import Library
from game.training.dealing.sitting import Level, RareHands
from game.ui import routes
from game.ui.kit import sdl
from game.ui.kit.painter import Painter
from game.ui.screens.dialogs import AskText, KeyList, Message
from game.ui.screens.home import HomeScreen
from game.ui.screens.rules_page import RulesPage
from game.ui.settings import Settings, SettingsFile
from tests.support.dealer import by_keys, deal_rounds, right_move, sit_down
from tests.support.driver import Driver

TABLES = {entry.key: entry.table for entry in Library().tables if entry.shipped}


def test_the_keyboard_alone_reaches_a_game_and_escape_comes_back(driver):
    for _ in range(40):
        driver.press("tab")
        if driver.app.attention.focus == "Rules of Triple Luck":
            break
    driver.press("return")
    assert isinstance(driver.screen, RulesPage)
    driver.press("escape")
    assert isinstance(driver.screen, HomeScreen)
    assert driver.app.attention.focus == "Rules of Triple Luck"


def test_the_arrow_keys_move_the_focus_across_the_games(driver):
    driver.press("down", "down", "right")
    assert driver.app.attention.focus == "Play Split to Double Blackjack"


def test_the_key_list_has_the_keys_of_the_screen(driver):
    sit_down(driver, "triple-attack")
    driver.press("?")
    assert isinstance(driver.screen, KeyList)
    assert "M\nShuffle" in driver.text


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_the_rules_page_has_the_tables_own_paytables(driver, table):
    routes.rules(driver.app, table)
    for paytable in table.paytables.values():
        assert driver.sees(paytable.id)
        assert all(driver.sees(line.name) for line in paytable.lines_for(table.decks))
    assert driver.sees(table.jackpot_notice)
    assert driver.sees("APPROVED")
    assert driver.sees("HOUSE")
    assert not driver.app.frame.cut_short


def test_the_rules_are_one_key_away_and_the_clock_waits(driver):
    screen = sit_down(driver, "split-to-double")
    driver.press("f1")
    driver.wait(5, step=1)
    driver.press("f1")
    assert driver.screen is screen
    assert screen.sitting.stopwatch.seconds == 0


def test_settings_are_remembered(tmp_path):
    first = Driver(tmp_path, size=(1000, 700))
    first.press("f10")
    for name in ("Animation: Fast", "Deck: Four colors", "Rack: Left-handed", "Text: Larger", "Volume: 80"):
        first.click(name)
    first.close()
    settings = SettingsFile(tmp_path).settings
    assert (settings.speed, settings.volume, settings.window_width, settings.window_height) == ("fast", 80, 1000, 700)
    assert settings.four_colours
    assert settings.left_handed
    assert settings.larger_text


def test_settings_of_format_1_open_whole(tmp_path):
    stored = {
        "speed": "slow", "volume": 20, "muted": True, "full_screen": True, "window_width": 1400, "window_height": 800,
        "larger_text": True, "four_colours": True, "left_handed": True, "deal_from_players_side": True,
        "play_from_dealers_side": True, "trainee": "abc", "tables": {"triple-luck": "pit-2"}, "level": "audition",
        "automatic_duties": ["calls"], "players": 6, "rare_hands": "often", "audition_minutes": 30, "coach": "warn",
        "seats_held": 3, "neighbours": 2,
    }  # fmt: skip
    (tmp_path / "settings.json").write_text(json.dumps({"format": 1, **stored}))
    assert SettingsFile(tmp_path).settings == Settings(**stored)


@pytest.mark.parametrize("damage", [b"{speed", b"[1, 2]", b"\0\xff\xfe\x01", b"", b"[" * 100_000])
def test_a_damaged_settings_file_is_set_aside(tmp_path, damage):
    (tmp_path / "settings.json").write_bytes(damage)
    driver = Driver(tmp_path)
    assert driver.sees("The settings file was damaged")
    driver.close()
    assert (tmp_path / "settings-damaged.json").read_bytes() == damage


def test_a_bad_setting_falls_back_and_a_newer_releases_key_is_kept(tmp_path):
    path = tmp_path / "settings.json"
    path.write_text(json.dumps({"speed": "warp", "players": True, "volume": 40, "tables": {"a": 1}, "novel": [1]}))
    file = SettingsFile(tmp_path)
    assert file.settings == Settings(volume=40)
    file.settings.muted = True
    file.save()
    assert json.loads(path.read_text())["novel"] == [1]


def test_a_left_handed_rack_changes_sides(driver):
    sit_down(driver, "triple-luck", duties=frozenset([DutyGroup.PAYOUTS]))
    assert driver.control("Pay").box.x > driver.control("5 chip").box.x
    driver.press("f10")
    driver.click("Rack: Left-handed")
    driver.press("escape")
    assert driver.control("Pay").box.x < driver.control("5 chip").box.x


def test_the_pointer_lands_true_where_a_point_is_two_pixels(driver, monkeypatch):
    pixels = pygame.Surface((2560, 1440))
    monkeypatch.setattr(type(driver.app.window), "surface", pixels)
    driver.app.look_again()
    point = driver.control("Rules of High Card Flush").box.centre
    assert driver.app.scale == 2
    pygame.event.post(pygame.Event(pygame.MOUSEBUTTONDOWN, pos=point, button=1, touch=False))
    driver.tick()
    assert isinstance(driver.screen, RulesPage)


def test_a_text_field_edits_any_script_and_keeps_text_that_is_refused(driver):
    names = []
    driver.app.push(AskText(driver.app, "Name", "Who?", names.append, "old"))
    pygame.event.post(pygame.Event(pygame.TEXTINPUT, text="Zoë 李x"))
    driver.press("backspace", "home", "?", "return")
    assert names == ["?Zoë 李"]


def test_a_held_key_answers_only_once(driver):
    screen = sit_down(driver, "triple-luck")
    for _ in range(5):
        pygame.event.post(pygame.Event(pygame.KEYDOWN, key=pygame.K_m, scancode=pygame.KSCAN_M, mod=0))
    driver.tick()
    assert screen.dealing.progress.moves[1:] == [] != screen.dealing.progress.moves


def test_closing_the_window_asks_first_only_when_something_would_be_lost(driver):
    sit_down(driver, "triple-luck", level=Level.AUDITION)
    for _ in range(2):
        pygame.event.post(pygame.Event(pygame.QUIT))
    driver.tick()
    assert driver.app.running
    assert [type(screen) for screen in driver.app.screens if isinstance(screen, Message)] == [type(driver.screen)]
    driver.press("c")
    assert not driver.app.running


@pytest.mark.parametrize("game", GAMES)
def test_painting_only_the_changes_gives_the_same_picture_as_painting_everything(tmp_path, game):
    driver = Driver(tmp_path, speed="normal", paints=True)
    screen = sit_down(driver, game, players=4)
    for moment in range(60):
        if screen.dealing.due:
            by_keys(driver, right_move(screen))
        driver.tick(0.07)
        if moment % 6 == 0:
            driver.app.paint()
            whole = driver.app.window.surface.copy()
            Painter().paint(whole, driver.app.frame.strokes)
            assert pygame.image.tobytes(whole, "RGB") == pygame.image.tobytes(driver.app.window.surface, "RGB")
    driver.close()


@pytest.mark.parametrize("can_show_areas", [True, False])
def test_all_that_is_painted_reaches_the_screen(tmp_path, monkeypatch, can_show_areas):
    driver = Driver(tmp_path, speed="normal", paints=True)
    window, show_areas, sent = driver.app.window, sdl.show_areas, []
    on_screen = window.surface.copy()

    def show_some(handle, areas):
        sent.append(can_show_areas and show_areas(handle, areas))
        on_screen.blits([(window.surface, area, area) for area in areas if sent[-1]])
        return sent[-1]

    monkeypatch.setattr(sdl, "show_areas", show_some)
    monkeypatch.setattr(window, "show", lambda: on_screen.blit(window.surface))
    sit_down(driver, "triple-luck", players=2)
    driver.wait(1)
    assert set(sent) == {can_show_areas}
    assert pygame.image.tobytes(on_screen, "RGB") == pygame.image.tobytes(window.surface, "RGB")
    driver.close()


def test_motion_is_timed_by_the_clock_and_not_by_frames(tmp_path):
    def seconds_to_deal(frame_seconds, speed):
        driver = Driver(tmp_path, speed=speed)
        screen, began = sit_down(driver, "triple-luck", duties=frozenset([DutyGroup.CALLS])), driver.now
        while screen.dealing.due is None:
            driver.tick(frame_seconds)
        driver.close()
        return driver.now - began

    usual = seconds_to_deal(1 / 120, "normal")
    assert seconds_to_deal(1 / 40, "normal") == pytest.approx(usual, rel=0.12)
    assert seconds_to_deal(1 / 120, "fast") < usual * 0.7


@pytest.mark.parametrize("larger_text", [False, True])
@pytest.mark.parametrize("table", TABLES)
def test_no_words_are_cut_short_in_a_guided_round(driver, table, larger_text):
    driver.app.settings.larger_text = larger_text
    sit_down(driver, table, level=Level.GUIDED, players=2, rare_hands=RareHands.ALWAYS)

    def look_and_make(driver, move):
        assert not driver.app.frame.cut_short
        by_keys(driver, move)

    deal_rounds(driver, 1, look_and_make)
