summary: Every formula, and when it applies, ready to print.
