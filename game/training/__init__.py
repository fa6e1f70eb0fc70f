"""Simulated players, marking, diagnosis, drills, scheduling and exams. No pygame and no storage."""
