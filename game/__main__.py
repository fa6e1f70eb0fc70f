"""`python -m game`, and the entry of the self-contained app."""

import sys

from game.cli import main

if __name__ == "__main__":
    if getattr(sys, "frozen", False):  # a bundle starts simulate's workers as itself, with arguments that are not ours
        from multiprocessing import freeze_support

        freeze_support()
    sys.exit(main())
