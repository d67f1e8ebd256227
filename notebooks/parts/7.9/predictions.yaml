urn:
  question: You follow 200 birds instead of 50. What happens to the SD of your estimate of survival?
  options:
    - text: It falls to a quarter, because the sample is four times as large
      reply: It is the square of the SD that falls to a quarter. The SD itself falls more slowly.
    - text: It falls to a half, because each extra bird helps less and less
      reply: The SD is divided by the square root of the sample size.
      right: true
    - text: It stays the same, because the birds are as variable as before
      reply: |
        Each bird is as unpredictable as before, but in a larger sample good and bad luck cancel out more
        fully.
      no_change: true
  numbers:
    few: sd
    many: {of: sd, at: {trials: 200}}
  try:
    - text: Read the SD for 50 birds. Then raise N to 200.
      moves: [{trials: 200}]
    - text: Lower N to 20, and move the true survival to 0.95. Is the shape still symmetrical?
      moves: [{trials: 20, survival: 0.95}]
  explanation: |
    With four times as many birds, the SD is halved, from {few:.3f} to {many:.3f}. So each gain in precision
    takes much more fieldwork than the last.

    With few animals and a survival rate near 1, the distribution is skewed. An estimate can fall far below
    0.95, but only a little above it. Remember this shape, because the usual confidence interval assumes a
    symmetrical one.
  point: |
    To halve the SD, you need four times as many animals. Near 0 or 1, the distribution of estimates is
    skewed.
  notes: Take a show of hands first. Then ask what it would cost to halve the SD once more.
  minutes: 8

walls:
  question: All 20 of your birds survive the year. What interval does Wald's formula give?
  options:
    - text: From just below 1 up to 1, because no rate can exceed 1
      reply: That is what a sensible interval would do, but Wald's does not.
    - text: From below 1 to above 1, because it is symmetrical
      reply: |
        Wald's upper limit does exceed 1 when nearly all survive. When all survive, the interval has no width.
    - text: The single point 1, because all the birds had the same fate
      reply: With no deaths, q is 0, and so is the variance.
      right: true
  numbers:
    too_high: wald_upper
  try:
    - text: With 18 of 20 alive, where is Wald's upper limit?
    - text: Raise the proportion surviving to 1.
      moves: [{share: 1}]
    - text: Go back to 0.90, and raise N to 500. Do the five intervals agree?
      moves: [{share: 0.9, trials: 500}]
    - text: Raise the confidence to 99%. What happens to the width of the intervals?
      moves: [{confidence: 0.99}]
  explanation: |
    Wald's interval fails in two ways. With 18 survivors of 20, its upper limit is {too_high:.4f}, although no
    survival rate can exceed 1. With 20 of 20, it shrinks to a point, as if we were certain that these birds
    never die. Cutting the limits off at 0 and 1 would hide the first fault, but would not mend the second.

    With 500 animals, and plenty of both deaths and survivors, the five methods hardly differ. With any of
    them, higher confidence needs a wider interval.
  point: Wald's limits can fall below 0 or above 1. When no animal dies, the interval shrinks to a point.
  notes: |
    Before sliding, ask who would bet that the next bird survives too. Leave Wilson's interval on the screen
    at 20 of 20: it is the next topic.
  minutes: 15

surveys:
  question: |
    Adult albatrosses rarely die. Suppose that their true survival rate is 0.99. Each of 100 surveys follows
    100 birds, and calculates Wald's 95% interval. How many of the intervals miss the true rate?
  options:
    - text: Almost none, because every estimate is very close to it
      reply: The estimates are close, but many of the intervals are too narrow to reach the true rate.
    - text: About 5, because 100 birds are a large enough sample
      reply: |
        A 95% interval should miss about 5 times, and 100 birds seem plenty. But only about one of them dies.
    - text: About a third, because many surveys see no deaths
      reply: Wald's interval needs a fair number of deaths, and here there are very few.
      right: true
    - text: Nearly all, because the intervals are extremely narrow
      reply: |
        It is not as bad as that. If a survey sees even one death, its interval nearly always contains the
        true rate.
  numbers:
    at_half: expected
    by_wald: {of: expected, at: {survival: 0.99, trials: 100}}
    by_wilson: {of: expected, at: {survival: 0.99, trials: 100, method: wilson}}
  try:
    - text: Press New sample a few times, and watch the number of misses.
      moves: [{seed: 2}, {seed: 3}]
    - text: Set the true survival to 0.99, and N to 100.
      moves: [{survival: 0.99, trials: 100}]
    - text: Change the interval to Wilson.
      moves: [{method: wilson}]
  explanation: |
    The number of misses changes with each new sample, so read the long-run figure. With a survival rate
    of 0.50 and 40 animals, Wald's interval misses {at_half:.1f} times in 100.

    For the albatrosses it misses {by_wald:.1f} times in 100. In more than a third of the surveys no bird
    dies, and the interval is the single point 1. Wilson's interval misses {by_wilson:.1f} times in 100, which
    is a great improvement. No method misses exactly 5 in 100 at every rate, because survivors come in whole
    numbers.
  point: |
    At a survival rate of 0.99, Wald's 95% interval misses {by_wald:.1f} times in 100, and Wilson's
    {by_wilson:.1f}.
  notes: |
    Point at one interval that misses, and ask whether its authors could have known. The truth stays still; it
    is the intervals that move.
  minutes: 15

coverage:
  question: |
    With 20 animals, the coverage of Wald's 95% interval is poor when survival is near 0 or 1. What happens to
    the coverage if you follow 500 animals?
  options:
    - text: It is still poor closer to 0 and 1, where few live or few die
      reply: However large the sample, some survival rate is so high that deaths are few.
      right: true
    - text: It is 95% at every rate, because the sample is now large
      reply: It comes close over most of the range, but look at the two ends.
    - text: It is nearly 100%, because the estimates are now so precise
      reply: |
        The estimates are more precise, but the interval narrows to match. It still aims to miss 5 times in
        100.
  numbers:
    few: {of: wald, at: {survival: 0.99}}
    many: {of: wald, at: {survival: 0.99, trials: 500}}
    surer: {of: wald, at: {survival: 0.99, trials: 500, confidence: 0.99}}
  try:
    - text: Move the true survival to 0.99.
      moves: [{survival: 0.99}]
    - text: Raise N to 500, a step at a time.
      moves: [{trials: 500}]
    - text: Raise the confidence to 99%. Does Wald's coverage reach 0.99?
      moves: [{confidence: 0.99}]
  explanation: |
    At a survival rate of 0.99, Wald's coverage is {few:.4f} with 20 animals, and still only {many:.4f} with
    500. Its 99% interval also falls short, with a coverage of {surer:.4f}. A large N is not enough: you need
    a fair number of both deaths and survivors.

    Wilson's coverage stays close to the stated confidence, apart from a narrow dip at each end. Both curves
    are jagged because survivors come in whole numbers, so only certain intervals are possible. The coverage
    jumps whenever the true rate passes the end of one of them.
  point: A large N is not enough for Wald's interval. It needs a fair number of both deaths and survivors.
  notes: |
    Ask whether more animals always improve the coverage. Then set the true survival to 0.50, and step N from
    30 to 40: Wald's coverage falls.
  minutes: 10

cohort:
  question: |
    Only 5 of the cohort's 100 birds reach age 4. Which has the wider confidence interval at that age: the
    survival rate Sₓ or the survivorship lₓ?
  options:
    - text: lₓ, because it gathers the errors of all earlier ages
      reply: It does depend on every earlier age, but all 100 birds help to estimate it.
    - text: Sₓ, because it is estimated from far fewer birds
      reply: Only the birds that reach age 4 tell us about survival at that age.
      right: true
    - text: Neither, because both come from the same cohort
      reply: They do come from the same cohort, but one is a proportion of 5 birds, and the other of 100.
      no_change: true
  numbers:
    s_lower: s_lower
    s_upper: s_upper
    l_lower: l_lower
    l_upper: l_upper
  try:
    - text: Change the interval to Wald with N − 1. At which ages do the limits change?
      moves: [{method: wald-unbiased}]
    - text: Change to Wilson, and look at age 5.
      moves: [{method: wilson}]
    - text: Enlarge the cohort until both limits of Sₓ at age 4 are within 0.1 of the estimate.
      moves: [{size: 1000}, {size: 2000}]
  explanation: |
    At age 4, Wald's limits are {s_lower:.3f} and {s_upper:.3f} for Sₓ, but {l_lower:.3f} and {l_upper:.3f}
    for lₓ. Dividing by N − 1 matters only at the old ages, where few birds are left. At age 5, with one bird,
    it gives no limits at all. Wilson's interval is very wide there, as it should be, because one bird tells
    us almost nothing.

    To estimate Sₓ at age 4 to within 0.1, a cohort of 1000 is not enough, but one of 2000 is. So many are
    needed because only one bird in twenty reaches that age.
  point: Sₓ is estimated from the few animals that reach age x, but lₓ is estimated from the whole cohort.
  notes: Ask what N is in each formula. Then ask how a study of old age could avoid so large a cohort.
  minutes: 10
