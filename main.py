#!/usr/bin/env python3
"""Start Feltwork from this folder. The first start installs what it needs into a virtual environment of its own.

Every Python back to 2.7 can read this file, so that an old one gets a message and not a syntax error.
"""

import os
import sys

if __name__ == "__main__":
    sys.path.insert(0, os.path.join(os.path.dirname(os.path.realpath(__file__)), "tools"))  # noqa: PTH118, PTH120
    status = 1
    try:
        from bootstrap.environment import start_feltwork

        status = start_feltwork(sys.argv[1:])
    except SystemExit as stop:
        sys.stderr.write(str(stop) + "\n")
    if status and os.name == "nt" and not sys.argv[1:] and sys.stdin and sys.stdin.isatty():
        sys.stderr.write("Press Enter to close.\n")  # the console of a double-click would vanish with the message
        sys.stdin.readline()
    sys.exit(status)
