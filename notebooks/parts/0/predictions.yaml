cohort:
  question: |
    With a yearly survival of 0.80, about {before:.0f} of 100 newborns reach age 10. How many reach it if the
    yearly survival rises to 0.90?
  numbers:
    before: {of: ten}
    after: {of: ten, at: {survival: 0.9}}
  options:
    - text: About 12, because survival has risen by only an eighth
      reply: That would be so if survival rose in just one year of life. But it rises in all ten years.
    - text: About 21, because ten more of the 100 now survive
      reply: Ten more survive the first year, but there is a further gain in each later year.
    - text: About {after:.0f}, because the gain is repeated in every year
      reply: The number alive is multiplied by the higher rate ten times over.
      right: true
  order: [1, 3, 2]
  try:
    - text: Move the slider to 0.90, and read the sentence under the picture.
      moves: [{survival: 0.9}]
    - text: What yearly survival lets half of them reach age 10?
      moves: [{survival: 0.93}, {survival: 0.94}]
  explanation: |
    At 0.90, about {after:.0f} reach age 10, which is more than three times as many. For half to get there,
    survival must be between 0.93 and 0.94.

    Survival rates multiply, so a small change in the yearly rate makes a large change over a lifetime. A
    small error in that rate grows in the same way, which is why these lessons pay so much attention to
    uncertainty.
  point: Survival rates multiply. A small error in the yearly rate is a large error over a lifetime.
  notes: |
    Use this prediction to start the habit of voting. Everyone votes before the picture is shown, and
    there is no penalty for a wrong guess.
  minutes: 5
