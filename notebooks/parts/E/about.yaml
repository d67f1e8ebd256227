summary: How do you analyse a spreadsheet of your own?
output_words: [forest, field]
