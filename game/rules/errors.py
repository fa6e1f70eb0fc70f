"""The errors that reach a person as one plain message."""


class FeltworkError(Exception):
    """Something that a person asked for cannot be done. The message names the cause."""


class RuleError(FeltworkError):
    """A bet, a play or a noted round that the rules of the table do not allow."""
