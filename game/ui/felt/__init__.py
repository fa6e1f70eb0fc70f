"""The felt: where things lie, how they look, and how they move from one moment of a round to the next."""
