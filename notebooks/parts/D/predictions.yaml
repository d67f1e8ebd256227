one-year:
  question: The rates never change, and λ is 1.148. Can a herd of 31 be smaller next year?
  options:
    - text: No, because a herd whose λ is above 1 has to grow
      reply: λ is the average over many possible years. In any one year, the deaths may outnumber the young.
    - text: Yes, but seldom, because it takes an unusually unlucky year
      reply: It takes many deaths and few young in the same year.
      right: true
    - text: Yes, in half of all years, because luck goes both ways
      reply: About half the years fall short of the average, but the average is well above 31.
  try:
    - text: Press New sample ten times. Note the smallest and the largest herd.
      moves: [{seed: 2}, {seed: 3}]
    - text: Do the same with a herd of 3.
      moves: [{animals: 3}, {seed: 4}]
  explanation: |
    A herd of 31 shrinks in about 3% of years, so you may not have seen it happen. Most years end with 32 to
    39 animals.

    A herd of 3 shrinks in about 11% of years, and when it does, it loses at least a third of its animals. So
    demographic stochasticity matters for small groups, such as colonists, populations at the edge of their
    range, and overexploited stocks.
  point: Even with constant rates, the future is uncertain. The smaller the herd, the more luck matters.
  notes: Have each student call a result before you press New sample, and tally the herds on the board.
  minutes: 5

printed-year:
  question: |
    The course simulates the herd's next year 50 times. Most of these replicates end near 35 animals. As you
    raise the threshold from 28 to 41, what happens to the risk of ending at or below it?
  options:
    - text: It peaks near 35, because that is where most replicates end
      reply: |
        That describes the histogram, which counts the replicates at exactly each size. A risk counts the
        lower sizes too.
    - text: It keeps falling, because a larger herd is in less danger
      reply: |
        The herd is the same. Only the threshold moves, and the herd is more likely to be below a higher one.
    - text: It climbs to 1, because more replicates are counted
      reply: Raising the threshold can add replicates to the count, but never removes any.
      right: true
  order: [3, 1, 2]
  numbers:
    no_growth: risk
    herds: count
    low: {of: count, at: {threshold: 34}}
    high: 50 - low
    doing_well: high / 50
  try:
    - text: Move the threshold from 28 to 41.
      moves: [{threshold: 28}, {threshold: 41}]
    - text: |
        To grow by 10%, the herd must reach at least 35. Set the threshold to 34, and subtract the risk from
        1.
      moves: [{threshold: 34}]
  explanation: |
    The herd fails to grow if it ends at 31 or fewer. That happens in {herds:.0f} of the 50 replicates, a risk
    of {no_growth:.2f}. A threshold of 41 includes every replicate, so there the risk is 1.

    The same curve gives the probability of doing well. Since {low:.0f} replicates end at or below 34, the
    other {high:.0f} grew by 10% or more, which is a probability of {doing_well:.2f}.
  point: A risk curve adds up the histogram from the left. It gives the risk for every threshold at once.
  notes: Build the first steps of the curve on the board from the bars, before you slide the threshold.
  minutes: 5

replicates:
  question: |
    You want to estimate the risk that the herd does not grow next year. How many replicates do you need, to
    be 95% confident that your estimate is within 0.01 of the exact risk?
  options:
    - text: A hundred, because each replicate then counts for 0.01
      reply: |
        Each does count for that much. But by chance, the number of herds that fail to grow varies by several.
    - text: A few hundred, because that is a large sample in the field
      reply: That is not enough, because the error falls only with the square root of the number of replicates.
    - text: A few thousand, because the error shrinks only slowly
      reply: Replicates are a sample, so the formula for sample size (eq. 7.23) applies to them too.
      right: true
    - text: About a million, because every future has to turn up
      reply: That would do no harm, but it is far more than you need for this precision.
  numbers:
    single: exact
    litters: {of: exact, at: {model: litters}}
  try:
    - text: With 50 replicates, press New sample a few times.
      moves: [{seed: 2}, {seed: 3}]
    - text: Raise the replicates to 500, and then to 5000.
      moves: [{replicates: 500}, {replicates: 5000}]
    - text: Change the young to Poisson litters.
      moves: [{model: litters}]
  explanation: |
    With 50 replicates, the confidence limits are usually more than 0.1 apart. With 5000 they lie within 0.01
    of the estimate. Replicates cost almost nothing, so use plenty.

    With litters, the mean number of young is the same, but its variance is larger. That raises the exact risk
    from {single:.4f} to {litters:.4f}.
  point: A simulated risk has sampling error. Fifty replicates are far too few; use thousands.
  notes: Ask whether 50 replicates are enough. Press New sample several times, then slide the replicates.
  minutes: 15

founders:
  question: |
    A herd founded by one animal has a probability of about 25% of dying out within 10 years. What is that
    probability with two founders?
  options:
    - text: About 6%, because the lines of both founders have to end
      reply: The two lines are independent, so their probabilities are multiplied.
      right: true
    - text: About 12%, because twice the animals halve the risk
      reply: A second founder does more than halve it, because independent probabilities are multiplied.
    - text: About 50%, because either of the two lines may end
      reply: Either line may end, but the herd dies out only when both have ended.
  numbers:
    one: exact
    in_the_end: ever
    two: {of: exact, at: {n0: 2}}
    four: {of: exact, at: {n0: 4}}
  try:
    - text: In which years does the curve rise fastest?
    - text: Go from 1 founder to 2, and then to 4.
      moves: [{n0: 2}, {n0: 4}]
    - text: Use 50 replicates, and press New sample. Are they enough to detect this risk?
      moves: [{replicates: 50}, {seed: 2}]
  explanation: |
    With two founders the probability is squared, so it falls from {one:.2%} to {two:.2%}. With four it is
    raised to the fourth power, and is only {four:.2%}. An event as rare as that usually does not occur at all
    in 50 replicates.

    For one founder, the curve levels off at {in_the_end:.2%}. A herd that gets through its first years has
    usually grown too large to die out from the bad luck of individuals alone.
  point: A population with λ above 1 can die out while it is small. Each extra founder cuts the risk sharply.
  notes: |
    Ask whether a population with λ above 1 can die out, and slide the founders. What does the model leave
    out?
  minutes: 8

fan:
  question: |
    Demographic stochasticity is the luck of individuals, and environmental stochasticity is good and bad
    years. Which of them makes the future of a herd of 3000 very uncertain, relative to its size?
  options:
    - text: Neither, because in a large herd all chance averages out
      reply: |
        Chance averages out only when the animals' fates are independent. A hard winter affects all 3000 at
        once.
    - text: Environmental, because all the animals share the weather
      reply: A bad year takes the same proportion of a large herd as of a small one.
      right: true
    - text: Demographic, because more animals have many more accidents
      reply: |
        There are more accidents, but in a large herd the good and bad luck of individuals nearly cancels out.
  order: [1, 3, 2]
  try:
    - text: Compare herds of 10 and 3000. Read the SD as a percentage of the mean.
      moves: [{n0: 10}, {n0: 3000}]
    - text: Do the same with environmental stochasticity. Then choose both kinds.
      moves: [{model: environmental}, {n0: 10}, {model: both}]
    - text: Press New sample with 20 replicates, and then use 2000. Which lines move further apart?
      moves: [{replicates: 20, seed: 2}, {replicates: 2000}]
  explanation: |
    With demographic stochasticity, the SD is about a third of the mean for 10 animals, but only 2% of it for
    3000. With environmental stochasticity it stays near a fifth of the mean, whatever the herd's size. A
    small herd suffers from both. (The environmental model grows a little faster, because the mean λ of its
    classes is 1.156, not 1.148.)

    With more replicates, the mean and the SD settle down. But the minimum and maximum keep moving apart, as
    rarer extremes turn up. So they are not the limits of what can happen.
  point: In a large population, the luck of individuals averages out. Good and bad years do not.
  notes: |
    Slide the starting herd under each kind of stochasticity. Ask which kind a larger reserve would protect
    against.
  minutes: 10

printed-minima:
  question: |
    In 159 of the 1000 replicates, the lowest size was exactly 28. What is the risk of falling to 28 at some
    time in the ten years?
  options:
    - text: Well above 0.159, because some herds fell lower
      reply: A herd that fell further has reached that threshold too.
      right: true
    - text: Exactly 0.159, because that proportion fell to 28
      reply: That leaves out all the herds that fell even lower.
    - text: Below 0.159, because many of those herds recovered
      reply: A herd that recovers has still fallen that low. That is why we keep each minimum.
  order: [3, 2, 1]
  numbers:
    to_28: risk
    to_27: {of: risk, at: {threshold: 27}}
  try:
    - text: Lower the threshold to 27. Where does the risk pass one half?
      moves: [{threshold: 27}]
    - text: Find the highest threshold with a risk under 0.05.
      moves: [{threshold: 21}]
  explanation: |
    The risk of falling to 28 or below is {to_28:.3f}, and the risk of falling to 27 or below is {to_27:.3f}.
    The difference between them is the 0.159 whose minimum was exactly 28. So the risk curve is steepest where
    the histogram is highest.

    You can also start from a risk and read off a threshold. The risk of falling to 21 is under 0.05, so this
    herd has more than a 95% chance of staying above 21.
  point: For a risk over many years, count the replicates whose lowest size is at or below the threshold.
  notes: Ask why the lowest size is kept, and not the last. This table is not the muskox's own (Note 18).
  minutes: 5

decline:
  question: |
    Yellowstone had 44 female grizzlies in 1959 and 47 in 1987, so there was no downward trend. Suppose that
    future years are like those. How does the risk of falling to 30 change if you look 50 years ahead instead
    of 10?
  options:
    - text: It stays near 0, because the bears have no downward trend
      reply: A population can fall without a downward trend. A few bad years in a row are enough.
      no_change: true
    - text: It shrinks, because good and bad years even out in time
      reply: |
        A bad year does not make a good one more likely. And a fall still counts, even if the population later
        recovers.
    - text: It grows, because there is more time for a run of bad years
      reply: Over many years, chance alone can take a population far from where it began.
      right: true
  order: [1, 3, 2]
  try:
    - text: Lengthen the horizon from 10 years to 50.
      moves: [{years: 50}]
    - text: Lower the threshold to 10.
      moves: [{threshold: 10}]
    - text: Use 50 replicates, and press New sample. Watch the band.
      moves: [{replicates: 50}, {seed: 2}]
  explanation: |
    The risk of falling to 30 is about 0.1 within 10 years, and about 0.4 within 50. The risk of falling to 10
    is under 0.05, even within 50 years. All three risks describe the same population.

    The band shows only the sampling error of the simulation, and more replicates make it as narrow as you
    like. It leaves out the uncertainty in the observed values of λ. The model also assumes that successive
    values are independent. These are not, because each count is a sum over three years.
  point: A risk means nothing without its threshold and its horizon.
  notes: |
    Ask what the bears' risk is, and wait until someone asks: of what, and by when? Then slide the threshold
    and the horizon.
  minutes: 15

outbreak:
  question: |
    Too many muskox would overgraze the island. The risk that the herd of 31 reaches 150 within 10 years is
    about 0.3. What is it within 15 years?
  options:
    - text: Still about 0.3, because the herd's rates are the same
      reply: The rates are the same, but the herd goes on growing in the extra years.
      no_change: true
    - text: About 0.45, because the time is half as long again
      reply: That treats every year as equally risky. But each year the herd starts nearer the threshold.
    - text: Above 0.9, because the herd is larger with every year
      reply: In five more years, the typical herd doubles.
      right: true
  try:
    - text: Move the horizon to 5 years, and then to 15.
      moves: [{years: 5}, {years: 15}]
    - text: Raise the threshold to 300. Why does this curve fall?
      moves: [{threshold: 300}]
    - text: Use 50 replicates, and press New sample. Watch the band.
      moves: [{replicates: 50}, {seed: 2}]
  explanation: |
    Within 5 years the risk of reaching 150 is practically 0, and within 15 years it is nearly 1. This curve
    falls from left to right, because a higher threshold is harder to reach. But the herd doubles about every
    five years, so a threshold of 300 only puts the danger off by five years.

    The model ignores the effect of crowding on survival and births, so do not trust it far into the future.
  point: A herd that grows this steadily is almost sure to reach an upper threshold. The question is how soon.
  notes: Slide the horizon a year at a time. Ask when the island's managers should begin to act.
  minutes: 5

means:
  question: |
    Each year λ is either 1.45 or 0.65, with equal probability. Its arithmetic mean is 1.05, and its SD is
    0.40. How large will most populations be after 40 years?
  options:
    - text: About 7 times their start, because they gain 5% a year
      reply: That is the mean of all possible futures, but a few enormous populations pull the mean up.
    - text: Smaller than they began, because a bad year outweighs a good one
      reply: A good year and a bad one together multiply the population by 1.45 × 0.65, which is less than 1.
      right: true
    - text: Half above 7 times and half below, because luck is even
      reply: The futures are not spread evenly about their mean. Far more than half lie below it.
  order: [2, 1, 3]
  numbers:
    typical: geometric
  try:
    - text: Press New sample a few times, and count the declines.
      moves: [{seed: 2}, {seed: 3}]
    - text: Set the SD of λ to 0, and then raise it. When does the geometric mean fall below 1?
      moves: [{swing: 0}, {swing: 0.3}, {swing: 0.35}]
    - text: With an SD of 0.40, how high must the arithmetic mean be to keep the geometric mean above 1?
      moves: [{swing: 0.4, mean: 1.08}]
  explanation: |
    A typical population grows at the geometric mean of λ, which here is {typical:.3f}. About two populations
    in three end smaller than they began, though a sample of 20 may show more or fewer.

    So variation between years lowers long-term growth, even when the arithmetic mean stays the same. With an
    SD of 0.35, the geometric mean is already below 1. With an SD of 0.40, it takes an arithmetic mean of 1.08
    just to avoid a decline.
  point: Long-term growth follows the geometric mean of λ, and variation lowers it.
  notes: Ask again whether a population with a mean λ above 1 can die out. Slide the SD up from 0.
  minutes: 7
