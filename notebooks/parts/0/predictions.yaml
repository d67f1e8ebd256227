cohort:
  question: |
    With a yearly survival of 0.80, about 11 of 100 newborns reach age 10. How many do if survival rises to
    0.90?
  options:
    - text: About 12
      reply: That would be so if survival rose in just one year of life. But it rises in all ten.
    - text: About 21
      reply: Ten more survive the first year, but the gain does not stop there.
    - text: About 35
      reply: The gain is made again in every year of life.
      right: true
  try:
    - text: Move the slider to 0.90, and read the sentence under the picture.
      moves: [{survival: 0.9}]
    - text: What yearly survival lets half of them reach age 10?
      moves: [{survival: 0.93}, {survival: 0.94}]
  explanation: |
    At 0.90, about 35 reach age 10: more than three times as many. For half to get there, survival must be
    between 0.93 and 0.94.

    Survival rates multiply, so a small change in the yearly rate is a large change over a lifetime. The same
    goes for a small error in that rate, which is why these lessons care so much about uncertainty.
  point: Survival rates multiply. A small error in the yearly rate is a large error over a lifetime.
  notes: |
    Use this one to set the habit: everyone votes before the picture is shown, and a wrong guess costs
    nothing.
  minutes: 5
