"""The errors that reach a person as one plain message."""


class FeltworkError(Exception):
    """Something that a person asked for cannot be done. The message names the cause."""


class UndescribedError(FeltworkError):
    """A game pays or plays in a way that the odds or the wording do not cover, so they say nothing."""


class RuleError(FeltworkError):
    """A bet, a play or a recorded round that the rules of the table do not allow."""


class ReplayError(RuleError):
    """A recorded round cannot have happened. `key` is where it goes wrong at `place`: a wager, "cards" or "plays"."""

    def __init__(self, place: int, key: str, message: str) -> None:
        super().__init__(message)
        self.place = place
        self.key = key
