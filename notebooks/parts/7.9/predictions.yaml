urn:
  question: You follow 200 birds instead of 50. What happens to the SD of your estimate of survival?
  options:
    - text: It falls to a quarter
      reply: It is the square of the SD that falls to a quarter. The SD itself falls more slowly.
    - text: It falls to a half
      reply: Precision grows with the square root of the sample.
      right: true
    - text: |
        It stays the same: the birds are as variable as before
      reply: Each bird is as unpredictable as before, but in a larger sample their luck evens out.
  try:
    - text: Read the SD for 50 birds. Then raise N to 200.
      moves: [{trials: 200}]
    - text: Lower N to 20, and move the true survival to 0.95. Is the shape still symmetrical?
      moves: [{trials: 20, survival: 0.95}]
  explanation: |
    Four times the animals halves the SD, from 0.069 to 0.035. Precision is expensive.

    With few animals and a survival near 1, the distribution is lopsided: an estimate can fall far below 0.95,
    but only a little above it. Remember this shape, as the usual interval ignores it.
  point: Halving the SD takes four times the animals. Near 0 or 1, the estimates are lopsided.
  notes: Take a show of hands first. Then ask what it would cost to halve the SD once more.
  minutes: 8

walls:
  question: All 20 of your birds survive the year. What interval does Wald's formula give?
  options:
    - text: From a little below 1 up to 1
      reply: That is what a sensible interval would do, but Wald's does not.
    - text: From a little below 1 to a little above it
      reply: Wald's limits do pass 1 when nearly all survive. When all do, something worse happens.
    - text: The single point 1
      reply: With no deaths, q is 0, and so is the variance.
      right: true
  try:
    - text: With 18 of 20 alive, where is Wald's upper limit?
    - text: Slide the share surviving to 1.
      moves: [{share: 1}]
    - text: Go back to 0.90, and raise N to 500. Do the five agree?
      moves: [{share: 0.9, trials: 500}]
    - text: Raise the confidence to 99%. What does being surer cost?
      moves: [{confidence: 0.99}]
  explanation: |
    Wald fails in two ways. With 18 of 20, its upper limit is 1.0315, and no survival rate can be above 1.
    With 20 of 20, it shrinks to a point, as if these birds were certainly immortal. Cutting the limits off at
    0 and 1 would hide the first failure, but not cure the second.

    With 500 animals, and plenty of both deaths and survivors, the methods hardly differ. With any of them,
    more confidence costs a wider interval.
  point: Wald's limits can pass 0 or 1. And when no animal dies, they claim certainty.
  notes: |
    Before sliding, ask who would bet that the next bird survives too. Leave Wilson's interval on the screen
    at 20 of 20: it is the next topic.
  minutes: 15

surveys:
  question: |
    Adult albatrosses rarely die: say that their true survival is 0.99. Each of 100 surveys follows 100 birds,
    and gives Wald's 95% interval. How many of the intervals miss the truth?
  options:
    - text: Almost none, as every estimate is so close
      reply: The estimates are close, but many of the intervals are too narrow to reach the truth.
    - text: About 5, as promised
      reply: That is the promise, and 100 birds seem plenty. But they give only about one death.
    - text: About a third
      reply: What counts is the deaths, and there are very few.
      right: true
    - text: Nearly all of them
      reply: |
        It is not as bad as that: a survey that sees even one death nearly always holds the truth.
  try:
    - text: Press New sample a few times, and watch the number of misses.
      moves: [{seed: 2}, {seed: 3}]
    - text: Set the true survival to 0.99, and N to 100.
      moves: [{survival: 0.99, trials: 100}]
    - text: Change the interval to Wilson.
      moves: [{method: wilson}]
  explanation: |
    The number of misses varies from one batch to the next, so read the long-run figure. Even at a survival of
    0.50, with 40 animals, Wald misses 8.1 times in 100.

    At 0.99 it misses 36.7 times in 100. In more than a third of the surveys no bird dies, and the interval is
    the single point 1. Wilson misses 7.9 times in 100: not perfect, but far closer to its promise.
  point: At a survival of 0.99, Wald's 95% interval misses 36.7 times in 100, and Wilson's 7.9.
  notes: |
    Point at one interval that misses, and ask whether its authors could have known. The truth stays still; it
    is the intervals that move.
  minutes: 15

coverage:
  question: With 20 animals, Wald's coverage is poor near 0 and 1. What if you follow 500?
  options:
    - text: The trouble moves closer to 0 and 1
      reply: However large the sample, some survival rate is so high that deaths are few.
      right: true
    - text: The coverage reaches 95% at every survival rate
      reply: It comes close over most of the range, but look at the two ends.
    - text: The coverage rises to nearly 100%
      reply: |
        More animals make the interval narrower, not surer: it still aims to miss 5 times in 100.
  try:
    - text: Move the true survival to 0.99.
      moves: [{survival: 0.99}]
    - text: Raise N to 500, a step at a time.
      moves: [{trials: 500}]
    - text: Ask for 99% confidence. Does Wald keep that promise?
      moves: [{confidence: 0.99}]
  explanation: |
    At a survival of 0.99, Wald's coverage is 0.1821 with 20 animals, and still only 0.8714 with 500. Asking
    for 99% brings it to 0.9600, which is short again. A large N is not enough: you need a fair number of
    deaths and of survivors.

    Wilson's coverage stays around the promised line, with a narrow dip at each end. The saw teeth are real.
    Survivors come in whole numbers, so the coverage jumps each time the truth crosses the limit for some k.
  point: A large N is not enough for Wald. It needs a fair number of deaths and of survivors.
  notes: |
    Ask whether more animals always improve the coverage. Then set the true survival to 0.50, and step N from
    30 to 40: Wald's coverage falls.
  minutes: 10

cohort:
  question: |
    Only 5 of the cohort's 100 birds reach age 4. Which has the wider limits at that age: the survival rate Sₓ
    or the survivorship lₓ?
  options:
    - text: lₓ, which gathers the errors of all the earlier ages
      reply: It does depend on every earlier age, but all 100 birds help to estimate it.
    - text: Sₓ
      reply: It rests only on the birds that are still alive.
      right: true
    - text: |
        Neither: they come from the same birds
      reply: They come from the same cohort, but one is a share of 5 birds, and the other of 100.
  try:
    - text: Let Wald divide by N − 1. At which ages does it matter?
      moves: [{method: wald-unbiased}]
    - text: Change to Wilson, and look at age 5.
      moves: [{method: wilson}]
    - text: Enlarge the cohort until both limits of Sₓ at age 4 are within 0.1 of the estimate.
      moves: [{size: 1000}, {size: 2000}]
  explanation: |
    At age 4, Wald's limits are −0.151 and 0.551 for Sₓ, but 0.007 and 0.093 for lₓ. Dividing by N − 1 matters
    only at the old ages, where few are left. At age 5, with one bird, it gives no limits at all, while Wilson
    admits that one death tells us almost nothing.

    To know Sₓ at age 4 to within 0.1, a cohort of 1000 is not enough, but 2000 is: only one bird in twenty
    gets that far.
  point: Sₓ rests on the few animals that reach age x. lₓ always rests on the whole cohort.
  notes: Ask what N is in each formula. Then ask how a study of old age could avoid so large a cohort.
  minutes: 10
