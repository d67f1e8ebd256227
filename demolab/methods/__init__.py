"""Estimators: pure functions that match the printed equations. They draw and print nothing."""
