"""Coursework: read what students hand in, tell whose it is, and report its marks."""
