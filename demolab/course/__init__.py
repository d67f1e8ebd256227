"""Load and check a course folder."""
