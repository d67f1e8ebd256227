"""The data sets of the lessons, and the readers for a user's own files."""
