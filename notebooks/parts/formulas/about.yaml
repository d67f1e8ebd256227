summary: The main formulas, and when each applies, ready to print.
