"""The names of keys, and moving the keyboard focus."""

import re
import sys

import pygame

from game.ui.kit import keyboards, sdl
from game.ui.kit.frame import Control, Frame

ON_A_MAC = sys.platform == "darwin"
ARROWS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}
TWINS = {f"f{number}": f"ctrl+{key}" for number, key in enumerate("123456789,ft", 1)}
"""For each function key, another that does the same. A Mac's own are its brightness and volume."""
_MAC_TWINS = {"delete": "ctrl+backspace", "home": "ctrl+left", "end": "ctrl+right"}
"""Keys that a MacBook lacks."""
KEYPAD_POINTS = (pygame.K_KP_PERIOD, 1 << 30 | 133, 1 << 30 | 220)
"""The keypad's point, comma and decimal keys. Whatever is printed there, it parts dollars from cents."""
_KEYPAD = {getattr(pygame, f"K_KP_{digit}"): digit for digit in "0123456789"} | dict.fromkeys(KEYPAD_POINTS, ".")
_KEYPAD |= {pygame.K_KP_DIVIDE: "/", pygame.K_KP_MULTIPLY: "*", pygame.K_KP_MINUS: "-", pygame.K_KP_PLUS: "+"}
_KEYPAD |= {pygame.K_KP_EQUALS: "="}
_MODIFIERS = {*range(pygame.K_LCTRL, pygame.K_RGUI + 1), pygame.K_MODE, pygame.K_CAPSLOCK, pygame.K_NUMLOCK}
_ALT_GR = pygame.KMOD_RALT | pygame.KMOD_MODE
_CAPS = {"return": "Enter", "escape": "Esc", "left": "←", "right": "→", "up": "↑", "down": "↓"}
_MAC_CAPS = {"ctrl": "Cmd", "alt": "Option"}


def is_modifier(event: pygame.Event) -> bool:
    return event.key in _MODIFIERS


def is_shortcut(event: pygame.Event) -> bool:
    """Whether Ctrl, Cmd or Alt makes a command of the key. AltGr, Ctrl with Alt, and a Mac's Option type instead."""
    ctrl, alt = bool(event.mod & pygame.KMOD_CTRL), bool(event.mod & (pygame.KMOD_ALT | _ALT_GR))
    is_command_alt = bool(event.mod & pygame.KMOD_LALT) and not ON_A_MAC
    return bool(event.mod & pygame.KMOD_GUI) or (ctrl and not alt) or (is_command_alt and not ctrl)


def key_name(event: pygame.Event) -> str:
    """Such as t, 7, ?, space, return, f1, shift+tab, alt+return or ctrl+s, on any layout and with no text input."""
    ctrl, gui = event.mod & pygame.KMOD_CTRL, event.mod & pygame.KMOD_GUI
    if ON_A_MAC:  # Cmd or Control is ctrl. The two together are the system's
        ctrl, gui = ctrl or gui, ctrl and gui
    alt, shift = event.mod & (pygame.KMOD_ALT | _ALT_GR), bool(event.mod & pygame.KMOD_SHIFT)
    name = _plain_name(event)
    if event.scancode in keyboards.PLACES:
        if alt and not is_shortcut(event) and (sign := _with_alt_gr(event.scancode, shift)):
            return sign
        if shift:
            shifted = _shifted_name(event.scancode, name)
            name, shift = shifted or name, not shifted or (shifted.isalpha() and bool(ctrl or alt or gui))
    shift = shift and name != "backspace" and event.key not in _KEYPAD
    held = {"meta+": gui, "ctrl+": ctrl, "alt+": alt, "shift+": shift}
    return "".join(prefix for prefix, is_held in held.items() if is_held) + name


def _plain_name(event: pygame.Event) -> str:
    """The top row is digits on every layout. On one that is not Latin, a letter goes by its place on a US keyboard."""
    place = keyboards.PLACES.get(event.scancode)
    own = chr(event.key).lower() if ord(" ") < event.key <= sys.maxunicode and event.key != pygame.K_DELETE else ""
    if place is None:
        name = "return" if event.key == pygame.K_KP_ENTER else _KEYPAD.get(event.key) or own
        return name or pygame.key.name(event.key)
    if place.plain.isdigit():
        return place.plain
    if not keyboards.is_latin(sdl.key_at(pygame.KSCAN_A), event.key if own else 0):
        is_hebrew = sdl.key_at(pygame.KSCAN_Q) == pygame.K_SLASH  # whose own signs are on letter keys
        return own if own and own.isascii() and not (place.plain.isalpha() or is_hebrew) else place.plain
    if (place.plain, own) == ("-", ")"):
        return "-"  # AZERTY has its minus on the 6 key
    return place.plain if place.plain.isalpha() and not own.isascii() else own


def _shifted_name(scancode: int, plain: str) -> str:
    """Nothing if the key then gives no sign that could be one of ours."""
    sign = keyboards.character(scancode, True, False)
    return sign if _is_sign(sign) else plain if plain.isalpha() else ""


def _with_alt_gr(scancode: int, shift: bool) -> str:
    """Nothing if AltGr is just another Alt on this layout."""
    sign = keyboards.character(scancode, shift, True)
    return sign if _is_sign(sign) and sign != keyboards.character(scancode, shift, False) else ""


def _is_sign(character: str) -> bool:
    return "!" <= character <= "~" and not character.isalpha()


def typed_by(event: pygame.Event) -> str:
    """What a key would have typed, had text input been on when it was read."""
    shift, alt = bool(event.mod & pygame.KMOD_SHIFT), bool(event.mod & (pygame.KMOD_ALT | _ALT_GR))
    own = chr(event.key) if ord(" ") <= event.key <= sys.maxunicode else _KEYPAD.get(event.key, "")
    if own.isalpha() and not alt:
        return own.upper() if shift != bool(event.mod & pygame.KMOD_CAPS) else own
    if event.scancode in keyboards.PLACES and (shift or alt):
        return keyboards.character(event.scancode, shift, alt)
    return own


def stands_for(name: str) -> str:
    """The key whose twin this is, or else the key itself."""
    return "f11" if name == "alt+return" else next((key for key, twin in _twins().items() if twin == name), name)


def _twins() -> dict[str, str]:
    return TWINS | _MAC_TWINS if ON_A_MAC else TWINS


def key_cap(name: str) -> str:
    """A key as it is printed on a button or named in a sentence. A Mac is shown the twin."""
    return _printed(_twins().get(name, name) if ON_A_MAC else name)


def key_caps(*names: str) -> str:
    """Keys with their twins, for the key list."""
    caps = (cap for name in names for cap in (key_cap(name), _printed(_twins().get(name, name)), _printed(name)))
    return " or ".join(dict.fromkeys(caps))


def _printed(name: str) -> str:
    caps = _CAPS | _MAC_CAPS if ON_A_MAC else _CAPS
    if "+" not in name:
        return caps.get(name) or name.title()
    return "+".join(caps.get(part) or part.title() for part in re.split(r"\+(?=.)", name))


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
