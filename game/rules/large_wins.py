"""What the law says of a large win: how much is paid at once, and the aggregate limit that a room may post."""

from typing import NamedTuple

from game.rules.money import Cents, round_down

PAID_AT_ONCE = 5000_00
"""A prize up to this is paid at once, and at least this much of a larger one."""
LIMIT_TIMES = 50
"""An aggregate limit needs top odds of so many to one, and is at least so many times the wager's maximum."""


class Limited(NamedTuple):
    """A win that an aggregate limit cuts down."""

    won: Cents
    """What the paytable alone would pay."""
    all_won: Cents
    """The same, for all the deal's winners of that wager."""
    limit: Cents

    @property
    def is_shared(self) -> bool:
        return self.won != self.all_won

    def share(self, chip: Cents) -> Cents:
        """
        >>> Limited(won=5000_00, all_won=30_000_00, limit=20_000_00).share(chip=25)
        333325
        """
        return round_down(self.limit * self.won // self.all_won, chip)


def by_check(prize: Cents, wanted_now: Cents = PAID_AT_ONCE) -> Cents:
    """The most of a prize that may wait for a check. The player may want less of a large one now."""
    return prize - min(wanted_now, PAID_AT_ONCE) if prize > PAID_AT_ONCE else 0
