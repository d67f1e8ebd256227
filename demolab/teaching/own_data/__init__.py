"""Lesson E: the analyses of a user's own table, and the panel that runs them."""
