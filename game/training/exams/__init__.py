"""Exams: the questions that an exam file sets, and one attempt at them."""
