one-year:
  question: The rates never change, and λ is 1.148. Can a herd of 31 be smaller next year?
  options:
    - text: |
        No: with λ above 1 it must grow
      reply: λ is the average of many possible years. In one of them, deaths may outnumber the young.
    - text: |
        Yes, but seldom: it takes an unlucky year
      reply: It takes many deaths and few young in the same year.
      right: true
    - text: Yes, about as often as it is larger
      reply: About half the years fall short of the average, but the average is well above 31.
  try:
    - text: Press New sample ten times. Note the smallest and the largest herd.
      moves: [{seed: 2}, {seed: 3}]
    - text: Do the same with a herd of 3.
      moves: [{animals: 3}, {seed: 4}]
  explanation: |
    A herd of 31 shrinks in about 3% of years, so you may not have seen it happen. Most years end with 32 to
    39 animals.

    A herd of 3 shrinks in about 11% of years, and then loses a third of itself or more. Demographic chance
    matters for small groups: colonists, populations at the edge of their range, and overexploited stocks.
  point: Fixed rates do not give a fixed future, and the smaller the herd, the more luck matters.
  notes: Have each student call a result before you press New sample, and tally the herds on the board.
  minutes: 5

printed-year:
  question: |
    The course simulates the herd's next year 50 times. Most of these replicates end near 35 animals. What
    does the risk do as you raise the threshold from 28 to 41?
  options:
    - text: It rises to a peak near 35, and then falls
      reply: That is the histogram, the share at exactly each size. A risk counts the lower sizes too.
    - text: It falls, since a larger herd is safer
      reply: The herd is the same. Only the threshold moves, and a higher one is easier to be under.
    - text: It climbs all the way, up to 1
      reply: Each step adds replicates, and removes none.
      right: true
  try:
    - text: Move the threshold from 28 to 41.
      moves: [{threshold: 28}, {threshold: 41}]
    - text: Growth of 10% means at least 35 animals. Set 34, and work out 1 minus the risk.
      moves: [{threshold: 34}]
  explanation: |
    The risk of no growth, 31 or fewer, is 0.160: 8 of the 50 replicates. At 41 it takes in all of them.

    The same curve gives the chance of doing well. As 22 replicates are at or below 34, the other 28 grew by
    10% or more, a chance of 0.56.
  point: A risk curve adds up the histogram from the left. It gives the risk for every threshold at once.
  notes: Build the first steps of the curve on the board from the bars, before you slide the threshold.
  minutes: 5

replicates:
  question: |
    You want the risk that the herd does not grow next year. How many replicates does it take to be fairly
    sure of it, to within 0.01?
  options:
    - text: A hundred
      reply: Then each replicate is worth 0.01, but chance moves the count by several.
    - text: A few hundred
      reply: The error falls only with the square root of the number of replicates.
    - text: A few thousand
      reply: Replicates are a sample, and obey eq. 7.23 as collars do.
      right: true
    - text: About a million
      reply: That would do no harm, but it is far more than this error needs.
  try:
    - text: With 50 replicates, press New sample a few times.
      moves: [{seed: 2}, {seed: 3}]
    - text: Raise the replicates to 500, and then to 5000.
      moves: [{replicates: 500}, {replicates: 5000}]
    - text: Change the young to Poisson litters.
      moves: [{model: litters}]
  explanation: |
    With 50 replicates, the limits are more than 0.1 apart in most samples. With 5000 they lie within 0.01 of
    the estimate. Replicates are cheap, so use plenty.

    Litters have the same mean but more spread, and raise the exact risk from 0.0676 to 0.0837.
  point: A simulated risk has sampling error. Fifty replicates are far too few; use thousands.
  notes: Ask whether 50 replicates are enough. Press New sample several times, then slide the replicates.
  minutes: 15

founders:
  question: |
    A herd founded by one animal dies out within 10 years with a chance of about 25%. What is that chance with
    two founders?
  options:
    - text: About 6%, a quarter as much
      reply: Both lines must end.
      right: true
    - text: About 12%, half as much
      reply: |
        A second founder does more than halve it: independent chances multiply.
    - text: About 50%, as either line may end
      reply: Either may, but the herd is gone only when both have.
  try:
    - text: In which years does most of the danger lie?
    - text: Go from 1 founder to 2, and then to 4.
      moves: [{n0: 2}, {n0: 4}]
    - text: Use 50 replicates, and press New sample. Would they show you this risk?
      moves: [{replicates: 50}, {seed: 2}]
  explanation: |
    With two founders the chance is squared, from 25.01% to 6.26%. With 4 it is raised to the power 4, and is
    0.39%. So rare an event is usually missed by 50 replicates.

    The curve flattens, at 29.21% for one founder. A herd that gets through its first years has mostly grown
    too large for bad luck alone to finish it.
  point: A population with λ above 1 can die out while it is small. Each extra founder cuts the risk sharply.
  notes: |
    Ask whether a population with λ above 1 can die out, and slide the founders. What does the model leave
    out?
  minutes: 8

fan:
  question: |
    Demographic chance is the luck of individuals, and environmental chance is good and bad years. Which still
    makes the future uncertain for a herd of 3000?
  options:
    - text: |
        Neither: in a large herd, chance averages out
      reply: Only independent luck averages out. A hard winter comes to all 3000 at once.
    - text: |
        Environmental chance: more animals, same weather
      reply: All the animals share the same winter.
      right: true
    - text: |
        Demographic chance: more animals, more accidents
      reply: There are more accidents, but good and bad luck cancel, and are a smaller share of the herd.
  try:
    - text: Compare herds of 10 and 3000. Read the SD as a share of the mean.
      moves: [{n0: 10}, {n0: 3000}]
    - text: Do the same with environmental chance. Then choose both.
      moves: [{model: environmental}, {n0: 10}, {model: both}]
    - text: Press New sample with 20 replicates, then use 2000. Which lines keep spreading?
      moves: [{replicates: 20, seed: 2}, {replicates: 2000}]
  explanation: |
    With demographic chance, the SD falls from about a third of the mean for 10 animals to 2% for 3000. With
    environmental chance it stays near a fifth, whatever the size. A small herd suffers both. (The
    environmental fan is a little higher, because the mean of the classes is 1.156, not 1.148.)

    With more replicates, the mean and SD settle. The minimum and maximum keep spreading, as rarer extremes
    turn up. They are not limits on what can happen.
  point: The luck of individuals fades in a large population. Good and bad years do not.
  notes: Slide the starting herd under each kind of chance. Ask which of them a larger reserve would cure.
  minutes: 10

printed-minima:
  question: |
    In 159 of the 1000 replicates, the lowest size was exactly 28. What is the risk of falling to 28 at some
    time in the ten years?
  options:
    - text: Well above 0.159, as other herds reach 28 too
      reply: A herd that fell further has reached that threshold too.
      right: true
    - text: Exactly 0.159
      reply: That leaves out all the herds that fell even lower.
    - text: Below 0.159, as many herds recover
      reply: A herd that recovers has still fallen that low. That is why we keep each minimum.
  try:
    - text: Lower the threshold to 27. Where does the risk pass one half?
      moves: [{threshold: 27}]
    - text: Find the highest threshold with a risk under 0.05.
      moves: [{threshold: 21}]
  explanation: |
    The risk of falling to 28 or below is 0.641, and to 27 or below 0.482. The step between them is the 0.159:
    the curve is steepest where the histogram is highest.

    You can also read the curve backwards. If you accept a risk of 0.05, you can promise that this herd stays
    above 21.
  point: For a risk over many years, take each replicate's lowest size, and add up from the left.
  notes: Ask why the lowest size is kept, and not the last. This table is not the muskox's own (Note 18).
  minutes: 5

decline:
  question: |
    Yellowstone had 44 female grizzlies in 1959 and 47 in 1987: no downward trend. If future years are like
    those, how does the risk of falling to 30 change when you look 50 years ahead in place of 10?
  options:
    - text: It is near 0 in both cases
      reply: A population needs no trend to fall. A few bad years in a row will do.
    - text: It shrinks, as good and bad years even out
      reply: Nothing makes a good year follow a bad one, and a fall that has happened still counts.
    - text: |
        It grows: bad runs have time to come
      reply: Given time, a population wanders a long way.
      right: true
  try:
    - text: Lengthen the horizon from 10 years to 50.
      moves: [{years: 50}]
    - text: Lower the threshold to 10.
      moves: [{threshold: 10}]
    - text: Use 50 replicates, and press New sample. Watch the band.
      moves: [{replicates: 50}, {seed: 2}]
  explanation: |
    The risk of falling to 30 is about 0.1 within 10 years, and about 0.4 within 50. Of falling to 10, even
    within 50 years, it is under 0.05. All three are the risk of these same bears.

    The band shows only the sampling error of the simulation, and more replicates make it as narrow as you
    like. It leaves out our doubt about the observed values of λ themselves. These counts are running
    three-year sums, too, so successive years are not independent as the model assumes.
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
    - text: Still about 0.3
      reply: The risk belongs to a horizon, and the herd grows in the extra years.
    - text: About 0.45, half as much again
      reply: That treats every year as equally risky. But each year the herd starts nearer the ceiling.
    - text: Above 0.9, three times as much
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
    Within 5 years the risk of reaching 150 is practically 0, and within 15 it is nearly certain. The curve
    falls from left to right, because a higher ceiling is harder to reach. Yet doubling the ceiling to 300
    only buys about five years.

    The model knows nothing of crowding, so do not trust it far ahead.
  point: For a herd that grows this steadily, the question is when it will reach a ceiling, not whether.
  notes: Slide the horizon a year at a time. Ask when the island's managers should begin to act.
  minutes: 5

means:
  question: |
    Each year λ is 1.45 or 0.65, with equal chance: a swing of 0.40 about a mean of 1.05. Where will most
    populations be after 40 years?
  options:
    - text: About 7 times larger, from 5% a year
      reply: That is the mean of all possible futures, but it is held up by a few enormous ones.
    - text: Smaller than they began, despite that mean
      reply: A good year does not make up for a bad one.
      right: true
    - text: Half above that 7 times, and half below
      reply: The futures are not spread evenly about their mean. Far more than half lie below it.
  try:
    - text: Press New sample a few times, and count the declines.
      moves: [{seed: 2}, {seed: 3}]
    - text: Take the swing to 0, then raise it. When does the geometric mean fall below 1?
      moves: [{swing: 0}, {swing: 0.3}, {swing: 0.35}]
    - text: With a swing of 0.40, which arithmetic mean keeps it above 1?
      moves: [{swing: 0.4, mean: 1.08}]
  explanation: |
    The typical future follows the geometric mean, here 0.971. About two populations in three end smaller than
    they began, though a sample of 20 may show more or fewer.

    Variation itself lowers long-term growth. The geometric mean is below 1 once the swing reaches 0.35. With
    a swing of 0.40, it takes an arithmetic mean of 1.08 just to keep level.
  point: Long-term growth follows the geometric mean of λ, and variation lowers it.
  notes: Ask again whether a population with a mean λ above 1 can die out. Slide the swing up from 0.
  minutes: 7
