summary: A mixture of questions from the lessons that you choose.
