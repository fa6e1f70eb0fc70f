#!/usr/bin/env python3
"""Start Feltwork from this folder. The first start installs what it needs into a virtual environment of its own.

Every Python back to 2.7 can read this file, so that an old one gets a message and not a syntax error.
"""

import os
import sys

ALONE = (
    "Feltwork cannot find the rest of its folder. That happens when main.py is opened from inside a zip file.\n"
    "Unzip all of it first (on Windows, right-click the zip file and choose Extract All), then open main.py there."
)

if __name__ == "__main__":
    tools = os.path.join(os.path.dirname(os.path.realpath(__file__)), "tools")  # noqa: PTH118, PTH120
    sys.path.insert(0, tools)
    status = 1
    try:
        if not os.path.isdir(os.path.join(tools, "bootstrap")):  # noqa: PTH112, PTH118
            sys.exit(ALONE)
        from bootstrap.environment import start_feltwork

        status = start_feltwork(sys.argv[1:])
    except SystemExit as stop:
        sys.stderr.write(str(stop) + "\n")
    if status and os.name == "nt" and not sys.argv[1:] and sys.stdin and sys.stdin.isatty():
        sys.stderr.write("Press Enter to close.\n")  # the console of a double-click would vanish with the message
        sys.stdin.readline()
    sys.exit(status)
