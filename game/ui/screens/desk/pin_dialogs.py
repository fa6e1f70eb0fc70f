"""Asking for the trainer's PIN, choosing one, and getting in without it."""

import math
from abc import abstractmethod
from collections.abc import Sequence
from functools import partial

from game.records.pin import FILE_NAME, LONGEST, SHORTEST
from game.rules.errors import FeltworkError
from game.rules.words import counted
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.text_field import TextField
from game.ui.kit.widgets import Action, labelled
from game.ui.screens.base import CORRECTION_SECONDS, Screen, Shell
from game.ui.screens.dialogs import Dialog, Message

NOT_CHEAT_PROOF = (
    "A computer that nobody supervises cannot be made cheat-proof. Anyone who can open Feltwork's folder can get "
    "around the PIN, and a trainee who is alone can get help. Watch any exam that matters."
)
_FREE_TRIES, _WAIT_SECONDS = 5, 30
_WIDTH = 560


def with_pin(app: Shell, then: Action) -> None:
    def go_on() -> None:
        app.lock.open(len(app.screens))
        then()

    if app.lock.is_open or not app.pin.is_set:
        go_on()
    else:
        app.push(_AskPin(app, go_on))


def cover(app: Shell, screens: Sequence[Screen]) -> None:
    """Hide the trainer's screens until the PIN is given, or they are left."""
    app.push(_Cover(app, screens))


class _Form(Dialog):
    """Words over a field or two. `submit` may raise FeltworkError, which is shown under them."""

    def __init__(self, app: Shell, title: str, words: str, fields: dict[str, TextField]) -> None:
        super().__init__(app)
        self.first_focus = next(iter(fields))
        self._title, self._words, self._fields, self._fault = title, words, fields, ""
        self._buttons: list[tuple[str, Action, str]] = [("Cancel", self.back, "escape"), ("OK", self._ok, "return")]

    @abstractmethod
    def submit(self, *typed: str) -> None: ...

    def draw(self, frame: Frame) -> None:
        fault = f"{theme.CROSS} {self._fault}" if self._fault else ""
        above, below = frame.paragraph_height(self._words, _WIDTH), max(22, frame.paragraph_height(fault, _WIDTH))
        room = self.sheet(frame, self._title, _WIDTH, above + 14 + 46 * len(self._fields) + below, self._buttons)
        words, room = room.cut_top(above, 14)
        frame.paragraph(self._words, words, colour=theme.DIM)
        for name, field in self._fields.items():
            row, room = room.cut_top(38, 8)
            field.draw(frame, labelled(frame, row, name, 120), name, faulty=bool(fault))
        frame.paragraph(fault, room, colour=theme.WRONG)

    def _ok(self) -> None:
        if empty := [name for name, field in self._fields.items() if not field.text]:
            self.app.attention.focus = empty[0]
            return
        try:
            self.submit(*(field.text for field in self._fields.values()))
        except FeltworkError as error:
            self._fault, self.app.attention.focus = str(error), self.first_focus
            for field in self._fields.values():
                if field.is_secret:
                    field.key("ctrl+a")
                    field.key("backspace")


def _secret() -> TextField:
    return TextField(most=LONGEST, is_secret=True)


class _AskPin(_Form):
    def __init__(
        self, app: Shell, then: Action, words: str = "This is for the trainer. Type the PIN to go on."
    ) -> None:
        super().__init__(app, "Trainer's PIN", words, {"PIN": _secret()})
        self._then = then
        self._buttons.insert(0, ("I forgot the PIN", lambda: app.push(_Recover(app, self._let_in)), ""))

    def submit(self, *typed: str) -> None:
        lock, now = self.app.lock, self.app.clock()
        if lock.wrong_tries >= _FREE_TRIES and (wait := lock.last_wrong + _WAIT_SECONDS - now) > 0:
            raise FeltworkError(f"Too many wrong tries. Wait {counted(math.ceil(wait), 'second')}, then try again.")
        if self.app.pin.is_set and not self.app.pin.is_right(*typed):
            lock.wrong_tries, lock.last_wrong = lock.wrong_tries + 1, now
            raise FeltworkError("That is not the PIN.")
        self._let_in()

    def _let_in(self) -> None:
        self.app.lock.wrong_tries = 0
        self.app.remove(self)
        self._then()


class _Cover(_AskPin):
    is_dialog = False

    def __init__(self, app: Shell, screens: Sequence[Screen]) -> None:
        costs = [f" If you leave: {screen.leaving_costs}" for screen in screens if screen.leaving_costs]
        words = "The trainer's screens are locked. Type the PIN to go on." + "".join(costs[:1])
        super().__init__(app, partial(app.lock.open, app.screens.index(screens[0])), words)
        self._screens = screens
        self._buttons[1] = ("Leave", self.back, "" if costs else "escape")
        self._has_costs = bool(costs)

    def key(self, name: str) -> bool:
        return name == "escape" and self._has_costs

    def back(self) -> None:
        for screen in (*reversed(self._screens), self):
            self.app.remove(screen)


class _Recover(_Form):
    def __init__(self, app: Shell, then: Action) -> None:
        words = (
            "Type the recovery code that you wrote down when you set the PIN. Then you can choose a new PIN.\n\n"
            "If the code is lost too, follow “If you forget the PIN” in the manual's guide for trainers. "
            "No records are lost either way."
        )
        super().__init__(app, "Forgot the PIN?", words, {"Recovery code": TextField(most=LONGEST)})
        self._then = then

    def submit(self, *typed: str) -> None:
        if not self.app.pin.is_recovery_code(*typed):
            raise FeltworkError("That is not the recovery code. It has 12 letters and digits.")
        self.app.replace(ChoosePin(self.app, self._then))


class ChoosePin(_Form):
    def __init__(self, app: Shell, then: Action = lambda: None) -> None:
        words = f"Use {SHORTEST} or more digits or letters, and do not reuse a PIN from anywhere else."
        fields = {"New PIN": _secret(), "New PIN again": _secret()}
        super().__init__(app, "Choose a PIN", f"{words}\n\n{NOT_CHEAT_PROOF}", fields)
        self._then = then

    def submit(self, *typed: str) -> None:
        pin, again = typed
        if pin != again:
            raise FeltworkError("The two PINs are not the same. Type them again.")
        self.app.replace(_ShowCode(self.app, self.app.pin.set(pin), self._then))


class _ShowCode(Dialog):
    _WORDS = (
        "The PIN is set. If you ever forget it, this recovery code lets you choose a new one. Write it down and keep "
        "it away from the computer. It is not shown again, and any earlier code no longer works.\n\n"
        f"Write this down too: if the code is lost, deleting {FILE_NAME} from Feltwork's folder removes the PIN."
    )

    def __init__(self, app: Shell, code: str, then: Action) -> None:
        super().__init__(app)
        self._code, self._then = code, then
        self.hold_input(CORRECTION_SECONDS)

    def back(self) -> None:
        self.closing(self._then)()

    def draw(self, frame: Frame) -> None:
        high = frame.paragraph_height(self._WORDS, _WIDTH)
        room = self.sheet(frame, "Write down this code", _WIDTH, high + 78, [("I wrote it down", self.back, "return")])
        words, code = room.cut_top(high, 14)
        frame.paragraph(self._WORDS, words, colour=theme.DIM)
        frame.plate(code, theme.WELL, 8, theme.LINE)
        frame.text(self._code, code, 30, theme.ACCENT, "semibold", "centre")


def ask_to_change(app: Shell, then: Action) -> None:
    app.push(_AskPin(app, lambda: app.push(ChoosePin(app, then)), "Type the current PIN first."))


def ask_to_remove(app: Shell, then: Action) -> None:
    def remove() -> None:
        try:
            app.pin.remove()
        except FeltworkError as error:
            app.push(Message(app, "The PIN is still set", str(error)))
        else:
            app.notify("The PIN is removed.")
            then()

    app.push(_AskPin(app, remove, "Type the PIN to remove it. Anyone can then use the desk."))
