"""Feltwork. Its public surface is the `feltwork` command and its files; these modules are internal."""

__version__ = "1.2.0"
