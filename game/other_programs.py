"""Starting a program that is not Feltwork."""

import os
import sys


def environment_for_others() -> dict[str, str]:
    """A PyInstaller bundle puts its own libraries first, and other programs must not load them."""
    environment = dict(os.environ)
    if getattr(sys, "frozen", False):
        environment.pop("LD_LIBRARY_PATH", None)
        if original := environment.pop("LD_LIBRARY_PATH_ORIG", None):
            environment["LD_LIBRARY_PATH"] = original
    return environment
