"""Sending each key, click and turn of the wheel to the control that it is meant for.

One gesture makes one move: the second click of a double-click is dropped, and so is input that a screen is holding.
"""

import math
from pathlib import Path
from typing import NamedTuple

import pygame

from game.ui import routes
from game.ui.kit.box import Point
from game.ui.kit.frame import Control, Frame
from game.ui.kit.keys import ARROWS, focus_next, focus_toward, key_name
from game.ui.screens.base import Screen, Shell
from game.ui.window import Window

_WHEEL_STEP = 60
_REPEATING = {*ARROWS, "backspace", "delete", "tab", "shift+tab", "page up", "page down"}
_MODIFIERS = ("shift", "ctrl", "alt", "meta", "lock")
_NEVER_HELD = {"escape", *(f"f{number}" for number in range(1, 13))}
_DOUBLE_CLICK_SECONDS, _DOUBLE_CLICK_PIXELS = 0.5, 6
_DRAG_UNITS = 14
"""A hand that moves less between pressing and letting go has clicked."""


class _Click(NamedTuple):
    time: float
    position: Point
    button: int
    screen: Screen
    control: Control | None

    def doubles(self, first: "_Click") -> bool:
        """Whether it is only the rest of the gesture that `first` began. A new button waits longer."""
        has_changed = first._button not in ("", self._button)
        seconds = _DOUBLE_CLICK_SECONDS * (2 if has_changed and self.screen is first.screen else 1)
        is_soon = self.button == first.button and self.time - first.time < seconds
        is_near = math.dist(self.position, first.position) <= _DOUBLE_CLICK_PIXELS
        return is_soon and is_near and not self._repeats(first)

    @property
    def _button(self) -> str:
        return self.control.name if self.control and self.control.takes_focus else ""

    def _repeats(self, first: "_Click") -> bool:
        if self.control is None or first.control is None:
            return False
        return self.control.repeats and self.screen is first.screen and self.control.name == first.control.name


class Inputs:
    def __init__(self, app: Shell, window: Window) -> None:
        self._app, self._window = app, window
        self._keys_down: set[int] = set()
        self._dragging = ""
        self._picked_up: tuple[str, Point] | None = None
        self._last_click: _Click | None = None
        self._key_was_taken = False
        """A key that opened a text field must not also be typed into it."""

    def handle(self, event: pygame.Event) -> None:
        match event.type:
            case pygame.KEYDOWN:
                repeated, name = event.key in self._keys_down, key_name(event)
                self._keys_down.add(event.key)
                if (not repeated or name in _REPEATING) and not name.endswith(_MODIFIERS):
                    self._key(name)
            case pygame.KEYUP:
                self._keys_down.discard(event.key)
                self._key_was_taken = False
            case pygame.TEXTINPUT:
                self._text(event.text)
            case pygame.MOUSEMOTION | pygame.MOUSEBUTTONDOWN | pygame.MOUSEBUTTONUP:
                self._mouse(event)
            case pygame.MOUSEWHEEL:
                self._scroll(self._app.frame, -getattr(event, "precise_y", event.y) * _WHEEL_STEP)
            case pygame.WINDOWLEAVE:
                self._app.attention.pointer = None
            case pygame.WINDOWFOCUSLOST:
                self._keys_down.clear()
                self._put_down()
            case pygame.DROPFILE:
                self._open_dropped(Path(event.file))

    def _mouse(self, event: pygame.Event) -> None:
        app = self._app
        x, y = self._window.to_pixels(event.pos)
        app.attention.pointer = x / app.scale, y / app.scale
        if event.type == pygame.MOUSEBUTTONUP:
            self._dragging = ""
            self._let_go(app.attention.pointer)
        elif event.type == pygame.MOUSEBUTTONDOWN and event.button in (pygame.BUTTON_LEFT, pygame.BUTTON_RIGHT):
            self._click(event.pos, event.button)
        elif self._picked_up and math.dist(self._picked_up[1], app.attention.pointer) > _DRAG_UNITS:
            app.attention.carried = self._picked_up[0]
        elif self._dragging and (control := app.frame.named(self._dragging)):
            control.action()

    def _let_go(self, at: Point) -> None:
        app, picked_up = self._app, self._picked_up
        self._put_down()
        if picked_up and (control := app.frame.named(picked_up[0])) and control.drop:
            if control.under(at) or math.dist(picked_up[1], at) <= _DRAG_UNITS:
                self._press(control)
            else:
                self._last_click = None
                control.drop(at)

    def _put_down(self) -> None:
        self._picked_up, self._app.attention.carried = None, ""

    def _click(self, position: Point, button: int) -> None:
        app = self._app
        seen = app.frame.control_at(app.attention.pointer)
        click = _Click(app.clock(), position, button, app.screen, seen)
        if self._is_second_click(click):
            return
        self._last_click = click
        if not self._catch_up():
            return
        control = app.frame.control_at(app.attention.pointer)
        if seen and control and seen.name != control.name and seen.takes_focus:
            return  # the hurry put another button under the pointer, and the user never saw it
        if seen and seen.drop:
            control = app.frame.named(seen.name)  # the hurry may have moved it
        app.attention.focus = control.name if control and control.field else ""
        if control and control.drop and button == pygame.BUTTON_LEFT and app.attention.pointer:
            self._picked_up = control.name, app.attention.pointer
        elif control and button == pygame.BUTTON_LEFT:
            self._dragging = control.name if control.drags else ""
            self._press(control)
        elif control and control.other_action:
            control.other_action()

    def _is_second_click(self, click: _Click) -> bool:
        return self._last_click is not None and click.doubles(self._last_click)

    def _is_held(self) -> bool:
        return self._app.clock() < self._app.screen.held_until

    def _catch_up(self, key: str = "") -> bool:
        """Hurry the screen, and say whether it takes input. The hurry itself may bring up something new to see."""
        may_be_held = key not in _NEVER_HELD
        if may_be_held and self._is_held():
            return False
        self._app.screen.hurry()
        return not (may_be_held and self._is_held())

    def _press(self, control: Control) -> None:
        if control.refusal:
            self._app.notify(control.refusal)
        else:
            control.action()

    def _text(self, text: str) -> None:
        focused = self._app.frame.focused if self._app.attention.focus and not self._key_was_taken else None
        if focused and focused.field:
            focused.field.type(text)

    def _key(self, name: str) -> None:
        app = self._app
        self._put_down()
        if not self._catch_up(name):
            self._key_was_taken = True
            return
        frame = app.frame
        focused = frame.focused
        self._key_was_taken = not (focused and focused.field and focused.field.key(name))
        if not self._key_was_taken:
            return
        if name in ("tab", "shift+tab"):
            focus_next(frame, backwards=name != "tab")
        elif focused and not focused.field and name in ("return", "space"):
            self._press(focused)
        elif app.screen.key(name):
            app.attention.focus = ""
        elif keyed := sorted((c for c in frame.controls if name in c.keys), key=lambda c: bool(c.refusal)):
            app.attention.focus = app.attention.focus if focused and focused.field else ""
            self._press(keyed[0])
        elif not self._move_about(frame, name):
            self._common_key(name)

    def _common_key(self, name: str) -> None:
        app = self._app
        if name == "escape":
            app.screen.back()
        elif name == "?":
            app.show_keys()
        elif name == "f9":
            app.settings.muted = not app.settings.muted
            app.notify("Sound is off." if app.settings.muted else "Sound is on.")
        elif name == "f10":
            routes.settings(app)
        elif name == "f11":
            app.settings.full_screen = not app.settings.full_screen

    def _open_dropped(self, path: Path) -> None:
        app = self._app
        if app.screen.file_dropped(path):
            return
        if app.screen.takes_files and not any(screen.leaving_costs for screen in app.screens):
            routes.open_file(app, path)
        else:
            app.notify("Finish what you are doing, then drop the file again.")

    def _move_about(self, frame: Frame, name: str) -> bool:
        if name in ("page up", "page down"):
            self._scroll(frame, frame.area.h * (-0.6 if name == "page up" else 0.6))
        elif name in ARROWS:
            reading = frame.focused is None and any(scroll.overflows for scroll in frame.scrolls)
            reading = reading and not any(control.scroll for control in frame.controls if control.takes_focus)
            if (reading and ARROWS[name][1]) or not focus_toward(frame, name):
                self._scroll(frame, ARROWS[name][1] * _WHEEL_STEP)
        return name in (*ARROWS, "page up", "page down")

    def _scroll(self, frame: Frame, down: float) -> None:
        pointer, focused = frame.attention.pointer, frame.focused
        scrolls = [scroll for scroll in frame.scrolls if scroll.overflows]
        pointed = [scroll for scroll in scrolls if pointer and scroll.box.holds(pointer)]
        holding_focus = [scroll for scroll in scrolls if focused and focused.scroll is scroll]
        for scroll in pointed or holding_focus or scrolls:
            scroll.move(down)
