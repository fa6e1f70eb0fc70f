"""Exact values, the coach, strategy charts, the odds of every wager, and simulation.

The ways in are `coach`, `charts`, `table_odds`, `paytable_odds` and `simulation`. Each imports NumPy.
"""

import os

# The arrays here are small: a pool of BLAS threads would only spin beside the window's own.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
