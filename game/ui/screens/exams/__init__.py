"""Exams in the window: the shelf, taking one, its result, and making one."""
