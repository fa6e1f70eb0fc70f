"""The screens about people: who is here, their progress, and the class."""
