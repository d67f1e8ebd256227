"""From a student's own table to an analysis, in plain values."""
