summary: How is survival estimated when animals join a study late, or vanish from it?
output_words: [hare]
