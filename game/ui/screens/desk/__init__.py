"""The trainer's desk: a card room's own tables, rounds and files."""
