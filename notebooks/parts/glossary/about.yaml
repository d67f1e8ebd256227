summary: What does each term and symbol mean?
