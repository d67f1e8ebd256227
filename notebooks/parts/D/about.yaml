summary: What is the risk that a small population declines, or dies out?
output_words: [years, cumulative]
