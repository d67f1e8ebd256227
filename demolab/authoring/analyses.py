"""The desk's analyses of a table, each with its explorer."""

from demolab.desk.analysis import Analysis
from demolab.desk.curves import survival
from demolab.desk.rates import catches, growth, risk

__all__ = ["Analysis", "catches", "growth", "risk", "survival"]
