"""A notice is plain text about the user's files. The window holds it up to be read, and a command prints it."""


class Passing(str):
    """A notice that asks nothing of its reader, so the window shows it without stopping them."""
