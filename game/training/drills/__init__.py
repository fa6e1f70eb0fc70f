"""Drills: questions made fresh from real rounds, each with its own marking. `making.ask` makes one for any skill."""
