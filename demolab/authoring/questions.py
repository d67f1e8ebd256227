"""For a lesson's Python that simulates a student's own study, or reads their answers."""

from demolab.checking.answers import Unreadable
from demolab.checking.answers import read as read_answer
from demolab.checking.table import TableSheet
from demolab.data.simulated import Dice
from demolab.data.student_studies import student_key

__all__ = ["Dice", "TableSheet", "Unreadable", "read_answer", "student_key"]
