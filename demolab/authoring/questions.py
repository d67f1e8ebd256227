"""What a lesson's questions.py builds its questions from."""

from demolab.checking.answers import Unreadable
from demolab.checking.answers import read as read_answer
from demolab.checking.drawing import Pick
from demolab.checking.question import Choice, Question, Slip, Step
from demolab.data.simulated import Dice
from demolab.data.student_studies import student_key

__all__ = ["Choice", "Dice", "Pick", "Question", "Slip", "Step", "Unreadable", "read_answer", "student_key"]
