bears:
  question: |
    Seven bears were followed at age 5.5, but only one or two at the oldest ages. How wide is the curve's
    confidence interval at the oldest ages, compared with age 5.5?
  options:
    - text: Much wider, because so few old bears were followed
      reply: It is wider relative to the estimate. But the estimate is tiny by then, and so is the interval.
    - text: From 0 to 1, because one bear tells us almost nothing
      reply: |
        The deaths at younger ages already show that few bears live so long, however few old bears were
        followed.
    - text: Narrower, because the curve is close to 0 by then
      reply: It is narrower, although we know very little about the old bears.
      right: true
  numbers:
    no_deaths: {of: survival, at: {age: 29.5}}
    filled: {of: survival, at: {age: 29.5, gaps: interpolate}}
  try:
    - text: Note the limits at age 5.5. Then read them at 29.5.
      moves: [{age: 29.5}]
    - text: Three classes had no bears, so their rates must be assumed. Change the rule that fills these gaps.
      moves: [{gaps: interpolate}]
    - text: Choose the plain limits. Where are they impossible?
      moves: [{interval: plain}]
    - text: Start at 1.5. Then change the estimator to Nelson-Aalen.
      moves: [{start: 1.5}, {estimator: nelson-aalen}]
  explanation: |
    The interval narrows only because the curve is near 0. Relative to the estimate it is enormous: the upper
    limit is several times the estimate. Just changing the rule for the empty classes moves the end of the
    curve from {no_deaths:.4f} to {filled:.4f}. The plain limits exceed 1 at age 4.5, and fall below 0 from
    age 16.5.

    Both bears aged 1.5 died. If we start there, the Kaplan-Meier curve drops to 0 and stays at 0. The
    Nelson-Aalen curve drops to 0.37 and carries on. But that number says little about bears, because any
    first class in which all died would give it.
  point: A narrow interval near 0 does not mean that survival is well known. Always look at the numbers at risk.
  notes: |
    Before the last move, ask why the course's curve starts at 2.5. Does anyone believe that no bear survives
    from age 1.5?
  minutes: 20

variances:
  question: |
    Suppose that most bears are collared late in life, so that few are at risk at young ages, and many at
    older ages. Which formula will understate the uncertainty?
  options:
    - text: Cox-Oakes, because it uses only the latest number at risk
      reply: It uses the many bears at risk now, and ignores how few there were at the start of the curve.
      right: true
    - text: Greenwood, because small classes often show no deaths
      reply: |
        That matters in very small classes. But Greenwood's sum has a term for every class, so it does allow
        for the early ones.
    - text: Neither, because Kaplan-Meier allows for late entry
      reply: The curve does allow for it. But one of the two variances looks only at the latest class.
      no_change: true
  try:
    - text: Have 80% of the bears collared late.
      moves: [{late: 0.8}]
    - text: Put that back to 0, and lose 30% of the collars each year.
      moves: [{late: 0, loss: 0.3}]
    - text: With no collars lost, shrink the study to 5 bears.
      moves: [{loss: 0, animals: 5}]
    - text: Press New sample. Does the pattern stay the same?
      moves: [{seed: 2}]
  explanation: |
    When every bear is followed from birth, the Cox-Oakes SD is only a little too small. With late collaring,
    it is about two thirds of the true SD at age 5, while Greenwood's stays close to the true SD. So when
    animals enter late we would use Greenwood's formula, despite the course's footnote.

    Lost collars have the opposite effect. Few bears remain at risk, so the Cox-Oakes SD becomes too large.
    Greenwood's becomes too small at the oldest ages, where almost no bears are left. With only 5 bears in the
    study, both formulas understate the uncertainty.
  point: |
    With late entry, the Cox-Oakes variance is too small, and Greenwood's is about right. Greenwood's can be
    too small where very few animals are left.
  notes: |
    The course reports that Cox and Oakes prefer their formula, so say that this simulation disagrees for late
    entry. Which case is more like the Idaho bears?
  minutes: 20
