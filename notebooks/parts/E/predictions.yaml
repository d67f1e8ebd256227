survival:
  question: |
    These simulated hares were followed for 12 months. You move the starting age from 0 to 6. What happens to
    survival at the end of the two curves?
  options:
    - text: It stays the same, because the early part is only hidden
      reply: That would only crop the figure. With a later starting age, the curves are calculated again.
      no_change: true
    - text: It is higher, because the early deaths no longer count
      reply: The curves start again from 1, and leave out the deaths before the starting age.
      right: true
    - text: It is lower, because fewer hares are left in the sample
      reply: Having fewer hares makes the confidence interval wider. It does not make survival lower.
  try:
    - text: Move the starting age to 6. Watch the medians and the log-rank test.
      moves: [{start: 6}]
    - text: Move it to 6.5. Which deaths are now left out?
      moves: [{start: 6.5}]
    - text: Read the numbers at risk. Where would you trust each curve least?
    - text: Choose Nelson-Aalen, then plain limits. Does the forest still do better?
      moves: [{estimator: nelson-aalen}, {interval: plain}]
  explanation: |
    The slider keeps every death at the starting age or later. Deaths at age 6 happened during month 6, so a
    start at 6 includes that month, unlike a tagging at age 6. The curves are then for hares that were alive
    just before those deaths. Their survival to 12 months is 0.587 in the forest and 0.241 in the field.
    To follow only the hares that survived month 6, start at 6.5: survival is then 0.636 in the forest and
    0.286 in the field.

    The field's curve is least reliable at its end, where only 5 hares are at risk. Survival is higher in the
    forest with either estimator.

    The starting age also changes the log-rank test. Start later if too few animals were at risk at the early
    ages, but never to get a p-value that you like.
  point: |
    A later starting age leaves out the deaths before it, but not those at that age. Choose it before you see
    the p-value.
  notes: Ask for an honest reason to start late. The bears of section 7.10 have one.
  minutes: 6

catches:
  question: |
    This catch curve of brook trout uses ages 2 to 6. The two oldest ages have few fish. What happens to the
    mortality rate Z if you leave them out?
  options:
    - text: It hardly changes, because those ages hold so few of the fish
      reply: In a regression each age is one point, and counts equally however few fish it has.
      no_change: true
    - text: It just gets more precise, because the noisiest points are gone
      reply: Leaving out the noisiest ages sounds safe, but the line then rests on only three points.
    - text: It changes a lot, because the end points set the slope
      reply: The points at the two ends have the most influence on the slope of a fitted line.
      right: true
  order: [3, 2, 1]
  numbers:
    all_ages: z
    three_ages: {of: z, at: {last_age: 4}}
    other_method: {of: z, at: {method: chapman-robson, first_age: 3}}
  try:
    - text: Move the last age to 4.
      moves: [{last_age: 4}]
    - text: |
        Put the last age back to 6. Choose the Chapman-Robson method, and start at age 3, a year after the
        largest catch, as is usual for that method.
      moves: [{last_age: 6, method: chapman-robson, first_age: 3}]
  explanation: |
    Z falls by half, from {all_ages:.2f} to {three_ages:.2f}, and its confidence interval becomes too wide to
    be useful. The Chapman-Robson method gives {other_method:.2f}. When you have so few ages, say in your
    report how much the result depends on your choices.
  point: With few ages, Z depends on which you use. Report the choice, and its effect.
  notes: Ask which of the three values of Z they would report, and what they would write beside it.
  minutes: 5

growth:
  question: |
    Suppose that the voles' fertility was counted with the sons included, so the number of daughters is only
    half of that in the table. What happens to r when you correct this?
  options:
    - text: It is exactly halved, because it is proportional to fertility
      reply: |
        It is R₀ that is halved. Here r happens to lose a little less than half, but in another population it
        could fall to 0.
    - text: It falls, but not in proportion, because it follows ln R₀
      reply: Halving R₀ subtracts a fixed amount from its logarithm, whatever R₀ was.
      right: true
    - text: It turns negative, because too few daughters are born
      reply: For that, R₀ would have to fall below 1. Even when halved, these voles' R₀ is well above 1.
  numbers:
    whole: r
    halved: {of: r, at: {fertility: 0.5}}
  try:
    - text: Move fertility to 0.50. Compare R₀ and r with what they were.
      moves: [{fertility: 0.5}]
    - text: Lower the fertility further. Where does r turn negative?
      moves: [{fertility: 0.2}, {fertility: 0.15}]
  explanation: |
    R₀ is halved, but r falls by less than half, from {whole:.4f} to {halved:.4f}. The stable age distribution
    also shifts towards older ages.

    Between 0.20 and 0.15 of the table's fertility, R₀ falls below 1 and r becomes negative. That could not
    happen if r were proportional to fertility. Check that your own table counts only daughters.
  point: R₀ is proportional to fertility, and r is not. Count daughters only.
  notes: |
    Ask what else inflates measured fertility: eggs that fail, and females that do not breed.
  minutes: 4

risk:
  question: |
    We estimate the risk that Yellowstone's 47 female grizzlies fall to 29 within 10 years, from 2000
    replicates. Which changes that estimate more: new random numbers, or looking 20 years ahead?
  options:
    - text: New random numbers, because every replicate will differ
      reply: Each replicate does change. But with so many, the proportion that reach the threshold hardly does.
    - text: The longer horizon, because bad years have more time to come
      reply: With more years, a run of bad ones is more likely.
      right: true
    - text: Neither, because the risk is a property of the population
      reply: A risk has no meaning without its threshold and its horizon.
      no_change: true
  order: [1, 3, 2]
  try:
    - text: Press New sample.
      moves: [{seed: 2}]
    - text: Move the horizon to 20 years.
      moves: [{years: 20}]
    - text: Lower the threshold to 20 bears.
      moves: [{threshold: 20}]
  explanation: |
    New random numbers change the risk by only a hundredth or two. The longer horizon about doubles it, and
    the lower threshold removes most of it. So always report the threshold and the horizon with a risk.

    The simulation treats any errors in your counts as real changes in the population, which makes the risk
    look larger than it is.
  point: State a risk with its threshold and its horizon.
  notes: The band shows only the sampling error of the simulation. Ask what other uncertainty it leaves out.
  minutes: 5
