lotka:
  question: Your first trial value for the sheep is r = 0. What will Lotka's sum be?
  options:
    - text: 0, as there is no growth
      reply: With r = 0, each factor is e to the power 0. That is 1, not 0.
    - text: 1, as the equation says
      reply: The sum is 1 only at the flock's own r. That is how we find it.
    - text: R₀, about 2.5
      reply: With r = 0, no daughter is discounted.
      right: true
  try:
    - text: Try the rough value, 0.180. Is the sum 1?
      moves: [{r: 0.18}]
    - text: Slide until it is. Which ages have lost most of their weight?
      moves: [{r: 0.2}]
  explanation: |
    The sum starts at R₀, 2.5137, and falls as r rises. At 0.180 it is still 1.0873, so the rough value is too
    low. It reaches 1 at r = 0.200.

    By then the late ages have almost vanished. In a growing population an early daughter is worth more,
    because she has daughters of her own in the meantime.
  point: Lotka's r is the one value that brings the sum to 1. Early daughters count for most.
  notes: Ask which r makes the sum 1, and slide the trial value as the class calls out higher or lower.
  minutes: 15

rough:
  question: For which of these animals will the rough r be furthest from Lotka's?
  options:
    - text: One that breeds only once, and multiplies fast
      reply: A large R₀ does no harm alone. If all births are at one age, the rough r is exact.
    - text: One that breeds at many ages, and multiplies fast
      reply: It takes both the spread and the speed.
      right: true
    - text: One that breeds at many ages, and barely replaces itself
      reply: Spread does no harm alone. With little growth, a late daughter is worth as much as an early one.
  try:
    - text: Set the spread of breeding to 0, and raise R₀ to 50.
      moves: [{spread: 0}, {r0: 50}]
    - text: Widen the spread to 4.
      moves: [{spread: 4}]
    - text: Lower R₀ to 1.2, and then to 0.2. Is the rough r ever too high?
      moves: [{r0: 1.2}, {r0: 0.2}]
  explanation: |
    The rough formula pretends that all daughters are born at the mean age T. For an animal that breeds once,
    at a fixed age, that is true, and the two curves coincide.

    With a wide spread and R₀ = 50, it gives 0.782 for a true 1.880: growth is then driven by the earliest
    births, long before the mean age. At R₀ = 1.2 it is good again, 0.036 for 0.037. It is never too high,
    even for a shrinking population.
  point: The rough r is good if R₀ is near 1, or if breeding has little spread. Otherwise it is too low.
  notes: Ask when the rough r fails. Slide R₀ with no spread, then the spread. Where would the vole lie?
  minutes: 10

settling:
  question: |
    The sheep's r is 0.2. You release 100 lambs, and count the flock a year later. What r will the two counts
    give?
  options:
    - text: Below 0, since few of them breed yet
      reply: Some lambs die, and hardly any breed.
      right: true
    - text: 0.2, since the life table is the same
      reply: The life table gives each age its rates. The flock's growth also depends on which ages it has.
    - text: Above 0.2, since they are all young
      reply: They have their breeding ahead of them, but almost none of it in this first year.
  try:
    - text: Go back to year 0, and step forward to year 15.
      moves: [{year: 0}, {year: 15}]
    - text: Release ewes aged 3 instead. What is the same, and what is not?
      moves: [{founders: 3}]
    - text: Go back to year 0 with these founders.
      moves: [{year: 0}]
  explanation: |
    In the first year, the counts give r = −0.124 for the lambs, and 0.343 for the ewes aged 3. Both flocks
    have the very same life table.

    By year 15, each has forgotten the ages that it began with: it has the stable shares, and grows at Lotka's
    r. It does not forget its head start. The lambs have become 1815 ewes, and the older founders 2273; that
    ratio lasts.
  point: |
    Counts give the life table's r only once the ages are stable. Be wary of the first years after a release,
    a cull or a hard winter.
  notes: Step through the years, following the founders' bar as it ages. Ask which age is best to release.
  minutes: 10

management:
  question: |
    Culling 20% of the lambs each year takes r from 0.200 to 0.148. What if you take the same number of
    animals from among the older ewes?
  options:
    - text: r falls much further, since they are the breeders
      reply: They are, but some are near the end of their lives, and a lamb has all her breeding ahead.
    - text: |
        r falls about as far: the average ewe is worth a lamb
      reply: Animal for animal, the two culls are nearly alike.
      right: true
    - text: r falls much less, since the lambs are the future
      reply: A lamb may die before she breeds, and her daughters come late. That cancels her longer future.
  try:
    - text: Apply the cull to as many older ewes as lambs.
      moves: [{measure: as many}]
    - text: Now cull 20% of the older ewes. How many animals is that?
      moves: [{measure: adults}]
    - text: For all ages, find the cull that holds the flock steady.
      moves: [{measure: all, change: -0.18}]
    - text: |
        Protect them instead: +10% for lambs, then for older ewes.
      moves: [{change: 0.1, measure: young}, {measure: adults}]
  explanation: |
    Taking 53 animals in every 1000 leaves r at 0.148 if they are lambs, and at 0.143 if they are older ewes.

    The same share is another matter. Culling 20% of the older ewes takes r to 0.032, because it is 147
    animals, 2.8 times as many: a ewe is a lamb only once, but runs the adult risk every year. So in this
    flock a danger that takes a share, such as a disease, does most harm among adults. For a fixed quota, it
    hardly matters which you take.

    A cull of 18% of all ages holds the flock steady. Protection brings r to 0.223 through the lambs, and to
    only 0.238 through the older ewes, since no survival rate can rise above 1.
  point: |
    The same share of adults costs far more than of lambs, because it is far more animals. The same number
    costs about the same.
  notes: |
    Ask: protect the lambs, or the ewes? Show both culls of older ewes, and have the class say which
    comparison a hunter's quota calls for, and which a disease.
  minutes: 15
