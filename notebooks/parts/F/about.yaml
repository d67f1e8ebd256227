summary: How uncertain is a growth rate, and which ages matter most?
output_words: [elasticity]
