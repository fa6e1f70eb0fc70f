"""Deal, in the window."""
