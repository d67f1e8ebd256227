bears:
  question: |
    Seven bears were followed at age 5.5, but only one or two at the oldest ages. On the graph, how wide is
    the band between the curve's two limits there?
  options:
    - text: Much wider than at age 5.5
      reply: Relative to the estimate it is, but the estimate is tiny by then.
    - text: So wide that it runs from 0 to 1
      reply: |
        However few the old bears, the curve cannot climb back: the earlier deaths hold it down.
    - text: Narrower than at age 5.5
      reply: But not because the old bears are well known.
      right: true
  try:
    - text: Note the limits at age 5.5. Then read them at 29.5.
      moves: [{age: 29.5}]
    - text: Three classes had no bears. Change the rule that fills these gaps.
      moves: [{gaps: interpolate}]
    - text: Choose the plain limits. Where are they impossible?
      moves: [{interval: plain}]
    - text: Start at 1.5. Then change the estimator to Nelson-Aalen.
      moves: [{start: 1.5}, {estimator: nelson-aalen}]
  explanation: |
    The band narrows only because the curve is near 0. In relative terms it is enormous: the upper limit is
    several times the estimate. The rule for the gaps alone takes the end of the curve from 0.0648 to 0.0364.
    Plain limits pass 1 at age 4.5, and fall below 0 from age 16.5.

    Both bears aged 1.5 died. From there, Kaplan-Meier drops to 0 and stays at 0. Nelson-Aalen drops to 0.37
    and carries on, but it would give that same number for any class in which all died.
  point: A narrow band near 0 is not precision. Always look at the numbers at risk.
  notes: |
    Before the last move, ask why the course's curve starts at 2.5. Does anyone believe that no bear survives
    from age 1.5?
  minutes: 20

variances:
  question: |
    Suppose that most bears are collared late in life, so that few are at risk at young ages, and many later.
    Which formula will be overconfident?
  options:
    - text: Cox-Oakes
      reply: It sees the many bears at risk now, and not the few on which the early curve rested.
      right: true
    - text: Greenwood
      reply: Greenwood has a term for every class, so the thin early classes stay in its sum.
    - text: Neither, as Kaplan-Meier allows for late entry
      reply: The curve does allow for it. But one of the two variances looks only at the latest class.
  try:
    - text: Have 80% of the bears collared late.
      moves: [{late: 0.8}]
    - text: Put that back to 0, and lose 30% of the collars each year.
      moves: [{late: 0, loss: 0.3}]
    - text: With no collars lost, shrink the study to 5 bears.
      moves: [{loss: 0, animals: 5}]
    - text: Press New sample. Is the pattern a matter of luck?
      moves: [{seed: 2}]
  explanation: |
    With every bear followed from birth, Cox-Oakes is only a little small. But late collaring fools it: at age
    5 it reports about two thirds of the true SD, while Greenwood stays close to the truth. So here we
    disagree with the preference for Cox-Oakes that the course reports: with late entry, we would use
    Greenwood's formula.

    Lost collars push Cox-Oakes the other way, as it sees few bears where there had been many. At the oldest
    ages, with almost none left, Greenwood is too small, and Cox-Oakes is the more cautious. With only 5
    bears, both are overconfident.
  point: |
    With late entry, Cox-Oakes is overconfident and Greenwood is not. But where very few animals are left,
    Greenwood can be too small.
  notes: |
    The course reports that Cox and Oakes prefer their formula, so say that this simulation disagrees for late
    entry. Which case is more like the Idaho bears?
  minutes: 20
