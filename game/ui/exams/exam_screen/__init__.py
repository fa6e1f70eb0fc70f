"""An old path that tests/support still imports. Delete it once that uses `game.ui.screens`."""

from game.ui.screens.exams.exam_screen import ExamQuestions, ExamRound

__all__ = ["ExamQuestions", "ExamRound"]
