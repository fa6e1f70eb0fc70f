"""Making a Windows shortcut, through the shell's own IShellLink. It needs no PowerShell, which a workplace may lock."""

import ctypes
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from uuid import UUID

_SHELL_LINK, _I_SHELL_LINK, _I_PERSIST_FILE = (
    UUID(f"{start:08x}-0000-0000-c000-000000000046").bytes_le for start in (0x21401, 0x214F9, 0x10B)
)
_IN_PROCESS = 1
# Each method's place in its interface.
_QUERY_INTERFACE, _RELEASE, _SAVE, _SET_ARGUMENTS, _SET_ICON, _SET_PATH = 0, 2, 6, 11, 17, 20


def save_shortcut(path: Path, command: Sequence[str], icon: Path) -> None:
    """Raises OSError."""
    if sys.platform != "win32":
        raise OSError("only Windows can make a shortcut")

    def call(instance: ctypes.c_void_p, place: int, *arguments: Any) -> None:
        methods = ctypes.cast(instance, ctypes.POINTER(ctypes.POINTER(ctypes.c_void_p))).contents
        kinds = (ctypes.c_int if isinstance(each, int) else ctypes.c_void_p for each in (instance, *arguments))
        ctypes.WINFUNCTYPE(ctypes.HRESULT, *kinds)(methods[place])(instance, *arguments)

    com, link, file = ctypes.oledll.ole32, ctypes.c_void_p(), ctypes.c_void_p()
    com.CoInitialize(None)
    try:
        com.CoCreateInstance(_SHELL_LINK, None, _IN_PROCESS, _I_SHELL_LINK, ctypes.byref(link))
        call(link, _SET_PATH, command[0])
        call(link, _SET_ARGUMENTS, subprocess.list2cmdline(command[1:]))
        call(link, _SET_ICON, str(icon), 0)
        call(link, _QUERY_INTERFACE, _I_PERSIST_FILE, ctypes.byref(file))
        call(file, _SAVE, str(path), True)
    finally:
        for instance in filter(None, (file, link)):
            call(instance, _RELEASE)
        ctypes.windll.ole32.CoUninitialize()
