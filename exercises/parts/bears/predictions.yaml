larger-study:
  question: |
    Suppose that the study had 100 times as many bears, with the same rates and the same gaps. Would the two
    rules for the gaps then agree?
  options:
    - text: |
        Yes: with so many bears, the gaps no longer matter
      reply: The new bears are all of other ages. They tell us nothing of the classes with no data.
    - text: Not exactly, but each curve would be within the other's limits
      reply: That is so with the real counts and their wide limits, but not with 100 times more.
    - text: |
        No: they would be as far apart as now
      reply: The rates are the same, so neither curve moves. Only the limits close in.
      right: true
  try:
    - text: |
        Read the interval's width at age 15.5. Try 4 and 6 times as many bears: is it halved?
      moves: [{times: 4}, {times: 6}]
    - text: Go to 100 times, and then switch to the other rule.
      moves: [{times: 100}, {gaps: interpolate}]
  explanation: |
    Halving the width, from 0.537, takes between 4 and 6 times as many bears.

    But no number of bears at other ages fills a gap. At 100 times, each rule has a narrow band, and at the
    end of the curve the two bands do not even overlap.
  point: Limits describe sampling error, not assumptions.
  notes: Ask which bears the class would collar, if it could afford only a few more.
  minutes: 8
