"""The one place where a seed comes from when the user gives none."""

from random import SystemRandom


def seed_or_new(seed: int | None = None) -> int:
    """A new one is short enough to read out, so that a sitting can be repeated with --seed."""
    return SystemRandom().randrange(1_000_000) if seed is None else seed
