"""The set-up that main.py and the tools share. Importing it stops a Python too old to read the rest."""

import platform
import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        "Feltwork needs Python 3.11 or later, and this is Python " + platform.python_version() + ".\n"
        "Install a newer one from python.org, then start Feltwork with it."
    )
