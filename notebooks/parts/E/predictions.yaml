survival:
  question: |
    These simulated hares were followed for 12 months. You move the starting age from 0 to 6. What happens to
    the two curves?
  options:
    - text: Their left halves are hidden, and the rest stays where it was
      reply: That would be cropping the figure. A starting age changes the question that the curve answers.
    - text: They start afresh, and end higher
      reply: The deaths before the starting age no longer count against them.
      right: true
    - text: They end lower, since fewer hares are left
      reply: Fewer hares make the limits wider. They do not make survival lower.
  try:
    - text: Move the starting age to 6. Watch the medians and the test.
      moves: [{start: 6}]
    - text: Read the numbers at risk. Where would you trust each curve least?
    - text: Choose Nelson-Aalen, then plain limits. Does the forest still do better?
      moves: [{estimator: nelson-aalen}, {interval: plain}]
  explanation: |
    The curves now show survival given that a hare reached the starting age. Deaths at that very age still
    count, so both step down from 1 at once: to 0.92 in the forest, and 0.84 in the field. The test uses the
    same deaths.

    The field's curve is weakest at the end, where only 5 hares are at risk. The forest does better with
    either estimator. Choose a starting age because too few animals were at risk before it, never because it
    gives a p-value that you like.
  point: A starting age gives survival among those that reached it. Choose it before you see the p-value.
  notes: Ask for an honest reason to start late. The bears of section 7.10 have one.
  minutes: 6

catches:
  question: |
    This catch curve of brook trout uses ages 2 to 6. The two oldest ages have few fish. What happens to Z if
    you leave them out?
  options:
    - text: |
        It hardly changes: they are only a few fish
      reply: A regression gives each age one point, however few fish it has.
    - text: It hardly changes, and its limits narrow
      reply: Dropping the noisiest ages sounds safe, but it leaves a line through three points.
    - text: It changes a lot, and its limits widen
      reply: The ends of a line decide its slope.
      right: true
  try:
    - text: Move the last age to 4.
      moves: [{last_age: 4}]
    - text: |
        Put it back to 6. Choose Chapman-Robson, which should start a year after the peak: at age 3.
      moves: [{last_age: 6, method: chapman-robson, first_age: 3}]
  explanation: |
    Z falls by half, from 0.6600 to 0.3290, and its limits become far too wide to be of use. Chapman-Robson
    gives 0.7610. With so few ages, say in your report how much the result depends on your choices.
  point: With few ages, Z depends on which you use. Report the choice, and its effect.
  notes: Ask which of the three values of Z they would report, and what they would write beside it.
  minutes: 5

growth:
  question: |
    Suppose that the voles' young were counted with the sons included, so the true fertility is half of that
    in the table. What happens to r?
  options:
    - text: It is exactly halved too
      reply: |
        It is R₀ that is halved. Here r happens to lose a little less than half, but in another population it
        could fall to 0.
    - text: It falls, but not in proportion
      reply: It follows the logarithm of R₀.
      right: true
    - text: It turns negative
      reply: That takes an R₀ below 1, and these voles have plenty to spare.
  try:
    - text: Move fertility to 0.50. Compare R₀ and r with what they were.
      moves: [{fertility: 0.5}]
    - text: Go on down. Where does r turn negative?
      moves: [{fertility: 0.2}, {fertility: 0.15}]
  explanation: |
    R₀ is halved, but r goes from 0.08742 to 0.04957, and the stable ages shift towards the old. Between 0.20
    and 0.15 of the table's fertility, R₀ passes 1 and r changes sign, which no rule of proportion could do.
    Check that your own table counts daughters only.
  point: R₀ is proportional to fertility, and r is not. Count daughters only.
  notes: |
    Ask what else inflates measured fertility: eggs that fail, and females that do not breed.
  minutes: 4

risk:
  question: |
    The risk that Yellowstone's 47 female grizzlies fall to 29 comes from 2000 simulated futures of 10 years.
    Which changes it more: new random numbers, or looking 20 years ahead?
  options:
    - text: New random numbers
      reply: With so many futures, their luck nearly evens out.
    - text: The longer horizon
      reply: More years give more chances of a bad run.
      right: true
    - text: |
        Neither: the risk belongs to the population
      reply: A risk has no meaning without its threshold and its horizon.
  try:
    - text: Press New sample.
      moves: [{seed: 2}]
    - text: Move the horizon to 20 years.
      moves: [{years: 20}]
    - text: Lower the threshold to 20 bears.
      moves: [{threshold: 20}]
  explanation: |
    New random numbers move the risk by a hundredth or two. The longer horizon about doubles it, and the lower
    threshold takes most of it away, so always report both. Errors in your counts are taken for real ups and
    downs, which makes the risk look larger than it is.
  point: State a risk with its threshold and its horizon.
  notes: The band shows only the simulation's own noise. Ask what it leaves out.
  minutes: 5
