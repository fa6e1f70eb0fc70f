"""The names of keys, and moving the keyboard focus."""

import pygame

from game.ui.kit.frame import Control, Frame

ARROWS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}
_ALIASES = {"enter": "return", "[.]": "."} | {f"[{digit}]": str(digit) for digit in range(10)}
_CAPS = {"return": "Enter", "escape": "Esc", "left": "←", "right": "→", "up": "↑", "down": "↓"}


def key_name(event: pygame.Event) -> str:
    """Such as t, 7, ?, space, return, f1, shift+tab or ctrl+s. A typed sign wins, so any keyboard layout works."""
    name: str = pygame.key.name(event.key) or pygame.key.name(event.key, use_compat=False).lower()  # such as é or ж
    if event.mod & (pygame.KMOD_CTRL | pygame.KMOD_GUI) and not event.mod & pygame.KMOD_RALT:
        return f"ctrl+{name}"
    typed: str = getattr(event, "unicode", "")
    if len(typed) == 1 and "!" <= typed <= "~":
        return typed.lower()
    if name == "tab" and event.mod & pygame.KMOD_SHIFT:
        return "shift+tab"
    if not name.isascii() and pygame.KSCAN_A <= getattr(event, "scancode", 0) <= pygame.KSCAN_Z:
        return chr(ord("a") + event.scancode - pygame.KSCAN_A)  # a Cyrillic or Greek keyboard: go by the key's place
    return _ALIASES.get(name, name)


def key_cap(name: str) -> str:
    """A key as it is printed on a button."""
    return _CAPS.get(name) or name.title()


def focus_next(frame: Frame, backwards: bool) -> None:
    ring = [control for control in frame.controls if control.takes_focus]
    if backwards:
        ring.reverse()
    if ring:
        focused = frame.focused
        focus_on(frame, ring[(ring.index(focused) + 1) % len(ring)] if focused in ring else ring[0])


def focus_toward(frame: Frame, arrow: str) -> bool:
    """Move to the nearest control that way. Returns whether there was one."""
    focused = frame.focused
    if focused is None:
        in_body = [control for control in frame.controls if control.takes_focus and control.box.y > 44]
        if in_body:
            focus_on(frame, in_body[0])
        return bool(in_body)
    is_sideways, here = arrow in ("left", "right"), focused.box

    def distance(control: Control) -> float:
        there = control.box
        across = max(0.0, there.x - here.right, here.x - there.right)
        down = max(0.0, there.y - here.bottom, here.y - there.bottom)
        off_centre = abs(there.centre[0] - here.centre[0]) + abs(there.centre[1] - here.centre[1])
        hidden = control.scroll is not focused.scroll and control.clip and not control.clip.overlap(there).h
        return (across + 4 * down if is_sideways else down + 2 * across) + off_centre / 50 + (1e6 if hidden else 0)

    def lies_that_way(control: Control) -> bool:
        x, y = control.box.centre
        return {"right": x > here.right, "left": x < here.x, "down": y > here.bottom, "up": y < here.y}[arrow]

    found = [control for control in frame.controls if control.takes_focus and lies_that_way(control)]
    if found:
        focus_on(frame, min(found, key=distance))
    return bool(found)


def focus_on(frame: Frame, control: Control) -> None:
    frame.attention.focus = control.name
    if control.scroll:
        control.scroll.reveal(control.box)
