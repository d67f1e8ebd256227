summary: How do counts of animals become survival rates?
