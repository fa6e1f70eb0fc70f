"""Sending each key, click and turn of the wheel to the control that it is meant for.

One gesture makes one move: the second click of a double-click is dropped, and so is input that a screen is holding.
"""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import pygame

from game.ui import routes
from game.ui.kit import keys
from game.ui.kit.box import Point
from game.ui.kit.frame import Control, Editable, Frame, Scrollable
from game.ui.kit.keys import ARROWS, focus_next, focus_toward
from game.ui.kit.text_input import TextInput
from game.ui.screens.base import Screen, Shell
from game.ui.window import Window

_WHEEL_STEP = 60
_REPEATING = {*ARROWS, "backspace", "delete", "tab", "shift+tab", "page up", "page down"}
_NEVER_HELD = {"escape", *keys.TWINS}
_DOUBLE_CLICK_SECONDS, _DOUBLE_CLICK_PIXELS = 0.5, 6
_DOUBLE_TAP_PIXELS = 20
_DRAG_UNITS = 14
"""A hand that moves less between pressing and letting go has clicked."""


class _Click(NamedTuple):
    time: float
    position: Point
    button: int
    screen: Screen
    control: Control | None
    by_touch: bool

    def doubles(self, first: "_Click") -> bool:
        """Whether it is only the rest of the gesture that `first` began. A new button waits longer."""
        has_changed = first._button not in ("", self._button)
        seconds = _DOUBLE_CLICK_SECONDS * (2 if has_changed and self.screen is first.screen else 1)
        is_soon = self.button == first.button and self.time - first.time < seconds
        is_near = math.dist(self.position, first.position) <= (
            _DOUBLE_TAP_PIXELS if self.by_touch else _DOUBLE_CLICK_PIXELS
        )
        return is_soon and is_near and not self._repeats(first)

    @property
    def _button(self) -> str:
        return self.control.name if self.control and self.control.takes_focus else ""

    def _repeats(self, first: "_Click") -> bool:
        if self.control is None or first.control is None:
            return False
        return self.control.repeats and self.screen is first.screen and self.control.name == first.control.name


@dataclass
class _Swipe:
    """A finger on an area that scrolls. It presses nothing until it lifts, and then only if it has stayed put."""

    tap: _Click
    scroll: Scrollable
    at: Point
    has_moved: bool = False

    def move_to(self, point: Point) -> None:
        self.has_moved = self.has_moved or math.dist(self.at, point) > _DRAG_UNITS
        if self.has_moved:
            self.scroll.move(self.at[1] - point[1])
            self.at = point


class Inputs:
    def __init__(self, app: Shell, window: Window) -> None:
        self._app, self._window = app, window
        self._keys_down: set[int] = set()
        self._dragging = ""
        self._picked_up: tuple[str, Point] | None = None
        self._last_click: _Click | None = None
        self._swipe: _Swipe | None = None
        self._text_input = TextInput(app.attention)
        self._key_in_hand: int | None = None
        self._drops_text = False
        """A shortcut, or a key that opened a text field, must not also be typed into it."""

    def waiting(self) -> list[pygame.Event]:
        try:
            return pygame.event.get()
        except (SystemError, UnicodeDecodeError):  # pygame reads a dropped name as UTF-8, and fails the whole batch
            self._app.notify("Feltwork cannot read the name of what was dropped. Rename it, then drop it again.")
            return [pygame.Event(pygame.WINDOWFOCUSLOST)]

    def handle(self, event: pygame.Event) -> None:
        match event.type:
            case pygame.KEYDOWN:
                self._key_down(event)
            case pygame.KEYUP:
                self._keys_down.discard(event.scancode or event.key)
                self._key_in_hand, self._drops_text = None, False
            case pygame.TEXTEDITING:
                self._drops_text = False
                self._text_input.compose(event.text, event.start)
            case pygame.TEXTINPUT:
                self._app.attention.composing = ""
                self._text(event.text)
            case pygame.MOUSEMOTION | pygame.MOUSEBUTTONDOWN | pygame.MOUSEBUTTONUP:
                self._mouse(event)
            case pygame.MOUSEWHEEL:
                # SDL adds a touchpad's small moves up in `y`. Those of `precise_y` are mostly dropped by pygame.
                self._scroll(self._app.frame, -event.y * _WHEEL_STEP)
            case pygame.WINDOWLEAVE:
                self._app.attention.pointer = None
            case pygame.WINDOWFOCUSGAINED:
                self._text_input.renew()
            case pygame.WINDOWFOCUSLOST:
                self._keys_down.clear()
                self._swipe, self._drops_text = None, False
                self._text_input.finish()
                self._put_down()
            case pygame.DROPFILE:
                self._open_dropped(Path(event.file))

    def follow_focus(self) -> None:
        """After each batch of events: have text input on just while a field has the focus."""
        field, caret = self._field, None
        if field and (focused := (frame := self._app.frame).focused):
            caret = self._window.to_points(frame.pixels(frame.caret or focused.box))
        self._text_input.serve(field, caret)

    @property
    def _field(self) -> Editable | None:
        focused = self._app.frame.focused if self._app.attention.focus else None
        return focused.field if focused else None

    def _mouse(self, event: pygame.Event) -> None:
        app = self._app
        x, y = self._window.to_pixels(event.pos)
        at = app.attention.pointer = x / app.scale, y / app.scale
        if event.type == pygame.MOUSEMOTION:
            self._move(at)
        elif event.type == pygame.MOUSEBUTTONUP and event.button == pygame.BUTTON_LEFT:
            self._dragging = ""
            self._let_go(at)
            self._lift()
        elif event.type == pygame.MOUSEBUTTONDOWN and event.button in (pygame.BUTTON_LEFT, pygame.BUTTON_RIGHT):
            seen = app.frame.control_at(at)
            click = _Click(app.clock(), event.pos, event.button, app.screen, seen, event.touch)
            scroll = next((scroll for scroll in reversed(app.frame.scrolls) if scroll.box.holds(at)), None)
            may_swipe = event.touch and not (seen and (seen.drags or seen.drop))
            self._swipe = _Swipe(click, scroll, at) if scroll and may_swipe else None
            if not self._swipe:
                self._click(click)

    def _move(self, to: Point) -> None:
        app = self._app
        if self._swipe:
            self._swipe.move_to(to)
            if self._swipe.has_moved:
                app.attention.pointer = None
        elif self._picked_up and math.dist(self._picked_up[1], to) > _DRAG_UNITS:
            app.attention.carried = self._picked_up[0]
        elif self._dragging and (control := app.frame.named(self._dragging)):
            control.action()

    def _lift(self) -> None:
        swipe, self._swipe = self._swipe, None
        if swipe and swipe.has_moved:
            self._app.attention.pointer = None
        elif swipe and swipe.tap.screen is self._app.screen:
            self._app.attention.pointer = swipe.at
            self._click(swipe.tap)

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

    def _click(self, click: _Click) -> None:
        app, seen, button = self._app, click.control, click.button
        if app.attention.composing:
            self._text_input.finish()
            app.look_again()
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
        if not self._drops_text and (field := self._field):
            field.type("." if text == "," and self._key_in_hand in keys.KEYPAD_POINTS else text)

    def _key_down(self, event: pygame.Event) -> None:
        key = event.scancode or event.key
        repeated = key in self._keys_down
        self._keys_down.add(key)
        if keys.is_modifier(event) or self._app.attention.composing:
            return
        name = keys.key_name(event)
        if repeated and name not in _REPEATING:
            return
        field = self._field
        self._key_in_hand, self._drops_text = event.key, field is None or keys.is_shortcut(event)
        self._key(name)
        if field and field is self._field and not self._text_input.is_on:
            self._text(keys.typed_by(event))  # typed ahead, in the same frame as what gave the field the focus

    def _key(self, pressed: str) -> None:
        app, name = self._app, keys.stands_for(pressed)
        if name != pressed and any(pressed in control.keys for control in app.frame.controls):
            name = pressed  # a screen's own shortcut comes before a twin
        self._put_down()
        if not self._catch_up(name):
            self._drops_text = True
            return
        frame = app.frame
        focused = frame.focused
        if focused and focused.field and (focused.field.key(pressed) or focused.field.key(name)):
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
