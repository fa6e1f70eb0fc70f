"""Quiz: its menu, the drills on the felt, and the score."""
