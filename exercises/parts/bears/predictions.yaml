larger-study:
  question: |
    Suppose that the study had 100 times as many bears, with the same survival rates and the same classes
    with no data. Would the two rules for those classes then give the same curve?
  options:
    - text: Yes, because with so many bears a few empty classes no longer matter
      reply: The new bears are all of other ages. They tell us nothing about the classes with no data.
    - text: Nearly, because each curve would lie within the other's 95% limits
      reply: That is true of the real counts, whose limits are wide, but not of 100 times as many bears.
    - text: No, they would be as far apart as now, because no survival rate changes
      reply: The rates are the same, so neither curve moves. Only the limits become narrower.
      right: true
      no_change: true
  order: [1, 3, 2]
  try:
    - text: |
        Read the width of the confidence interval at age 15.5. Try 4 and 6 times as many bears: is it halved?
      moves: [{times: 4}, {times: 6}]
    - text: Go to 100 times as many, and then switch to the other rule.
      moves: [{times: 100}, {gaps: interpolate}]
  numbers:
    width: middle
  explanation: |
    With the real counts, the interval at age 15.5 is {width:.3f} wide. Halving that takes between 4 and 6
    times as many bears. Four times as many halve the standard error, but these log-log limits must stay between
    0 and 1, so their width is not in exact proportion to it.

    But more bears of other ages cannot tell us about a class with no data. With 100 times as many, each rule
    gives a narrow interval, and at the end of the curve the two intervals do not even overlap.
  point: Confidence limits measure sampling error. They do not allow for a wrong assumption.
  notes: Ask which bears the class would collar, if it could afford only a few more.
  minutes: 8
