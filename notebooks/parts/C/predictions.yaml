lotka:
  question: Your first trial value for the sheep is r = 0. What will Lotka's sum be?
  options:
    - text: 0, because a growth rate of 0 makes every term vanish
      reply: With r = 0, each factor is e to the power 0. That is 1, not 0.
    - text: 1, because the equation says that the sum is always 1
      reply: The sum is 1 only at the flock's own r. That is how we find it.
    - text: R₀, about 2.5, because every daughter then counts in full
      reply: With r = 0, every weight is 1, which leaves the sum of lₓ mₓ.
      right: true
  order: [3, 1, 2]
  numbers:
    start: total
    approximate: {of: total, at: {r: 0.18}}
  try:
    - text: Try 0.180, which is close to the approximate r. Is the sum 1?
      moves: [{r: 0.18}]
    - text: Move r until the sum is 1. Which ages have lost most of their weight?
      moves: [{r: 0.2}]
  explanation: |
    The sum starts at R₀, {start:.4f}, and falls as r rises. At 0.180 it is still {approximate:.4f}, so the
    approximate r is too low. It reaches 1 at r = 0.200.

    At that r, the oldest mothers add very little to the sum. In a growing population, a daughter born early adds
    more to the growth than one born late, because she starts to breed sooner.
  point: Lotka's r is the one value that makes the sum equal 1. In a growing population, early births count most.
  notes: Ask which r makes the sum 1, and slide the trial value as the class calls out higher or lower.
  minutes: 15

rough:
  question: For which of these animals will the approximate r be furthest from Lotka's?
  options:
    - text: A fast grower that breeds once, because a large R₀ magnifies any error
      reply: A large R₀ alone causes no error. If all births are at one age, the approximate r is exact.
    - text: A fast grower that breeds at many ages, because early births drive its growth
      reply: The error is large only when breeding is spread over many ages and R₀ is far from 1.
      right: true
    - text: A slow grower that breeds at many ages, because a small r is hard to estimate
      reply: With little growth, a late daughter counts almost as much as an early one, so the mean age works well.
    - text: A slow grower that breeds once, because one age is too few for a mean
      reply: If all births are at one age, that age is the generation time, and the approximate r is exact.
  order: [1, 3, 2, 4]
  numbers:
    fast_approximate: {of: rough, at: {r0: 50, spread: 4}}
    fast_exact: {of: r, at: {r0: 50, spread: 4}}
    slow_approximate: {of: rough, at: {r0: 1.2, spread: 4}}
    slow_exact: {of: r, at: {r0: 1.2, spread: 4}}
  try:
    - text: Set the breeding spread to 0, and raise R₀ to 50.
      moves: [{spread: 0}, {r0: 50}]
    - text: Widen the spread to 4.
      moves: [{spread: 4}]
    - text: Lower R₀ to 1.2, and then to 0.2. Is the approximate r ever too high?
      moves: [{r0: 1.2}, {r0: 0.2}]
  explanation: |
    The approximate formula treats all daughters as if they were born when the mother is aged T. For an animal
    that breeds once, at a fixed age, that is true, and the two curves coincide.

    With a spread of 4 and R₀ = 50, the formula gives {fast_approximate:.3f} when Lotka's r is {fast_exact:.3f}.
    Most of the growth then comes from the earliest births, long before the mean age. At R₀ = 1.2 the formula is
    good again: it gives {slow_approximate:.3f} when Lotka's r is {slow_exact:.3f}. It is never too high, even for
    a shrinking population.
  point: |
    The approximate r is good if R₀ is near 1, or if mothers are all of a similar age. Otherwise it is too low.
  notes: |
    Ask when the approximate r fails. Vary R₀ with no spread, and then vary the spread. Where would the vole lie?
  minutes: 10

settling:
  question: |
    The sheep's r is 0.2. You release 100 lambs, and count the flock a year later. What r will the two counts
    give?
  options:
    - text: Below 0, because some lambs die and hardly any of them breed yet
      reply: The few births of the first year do not make up for the deaths.
      right: true
    - text: About 0.2, because the flock has the same life table
      reply: |
        The life table gives the rates at each age. The flock's growth also depends on how many animals are at
        each age.
      no_change: true
    - text: Above 0.2, because they have all their breeding ahead
      reply: They have their breeding ahead of them, but almost none of it in this first year.
  numbers:
    lambs_r: rate
    older_r: {of: rate, at: {founders: 3}}
    from_lambs: {of: total, at: {year: 15}}
    from_older: {of: total, at: {year: 15, founders: 3}}
  try:
    - text: Step forward, year by year, to year 15.
      moves: [{year: 15}]
    - text: Release ewes aged 3 instead. What is the same, and what is not?
      moves: [{founders: 3}]
    - text: Go back to year 0 with these founders.
      moves: [{year: 0}]
  explanation: |
    In the first year, the counts give r = {lambs_r:.3f} for the lambs, and {older_r:.3f} for the ewes aged 3,
    although both flocks have the same life table.

    By year 15, both flocks are very close to the stable age distribution, and grow at Lotka's r. But they differ
    in size. The lambs have given rise to {from_lambs:.0f} ewes, and the older founders to {from_older:.0f}. From
    then on both grow at the same rate, so the smaller flock never catches up.
  point: |
    Counts give the life table's r only once the age distribution is stable. Be wary of the first years after a
    release, a cull or a hard winter.
  notes: Step through the years, following the founders' bar as it ages. Ask which age is best to release.
  minutes: 10

management:
  question: |
    Culling 20% of the lambs each year lowers r from 0.200 to 0.148. What happens to r if you cull the same number
    of older ewes instead?
  options:
    - text: It falls much further, because the older ewes are the breeders
      reply: They are, but some are near the end of their lives, and a lamb has all her breeding ahead.
    - text: It falls about as far, because they breed already but have less time left
      reply: An average older ewe adds about as much to the flock's future growth as a lamb does.
      right: true
      no_change: true
    - text: It falls much less, because a lamb has more years left to breed
      reply: A lamb may die before she breeds, and her daughters come later. That offsets her extra years.
  numbers:
    lambs: r
    quota: taken
    as_many: {of: r, at: {measure: as many}}
    older: {of: r, at: {measure: adults}}
    older_taken: {of: taken, at: {measure: adults}}
    times: older_taken / quota
    lambs_protected: {of: r, at: {change: 0.1}}
    older_protected: {of: r, at: {change: 0.1, measure: adults}}
  try:
    - text: Choose “older ewes, same number”, to cull as many of them as you did lambs.
      moves: [{measure: as many}]
    - text: Now cull 20% of the older ewes. How many animals is that?
      moves: [{measure: adults}]
    - text: Apply the cull to all ages, and find the percentage that brings r nearest to 0.
      moves: [{measure: all, change: -0.18}]
    - text: |
        Now protect the sheep: raise survival by 10% for lambs, and then for older ewes.
      moves: [{change: 0.1, measure: young}, {measure: adults}]
  explanation: |
    Culling {quota:.0f} animals in every 1000 leaves r at {lambs:.3f} if they are lambs, and at {as_many:.3f} if
    they are older ewes. So for a fixed quota, it hardly matters which you take.

    Culling the same proportion is very different. A cull of 20% of the older ewes lowers r to {older:.3f},
    because it takes {older_taken:.0f} animals in every 1000, or {times:.1f} times as many. A female is a lamb for
    only one year, but faces the cull of older ewes in every year after that. So a disease that kills a fixed
    proportion does more harm among the adults. A cull of 18% of all ages keeps the flock about constant.

    Raising survival by 10% brings r to {lambs_protected:.3f} if you protect the lambs, and to
    {older_protected:.3f} if you protect the older ewes. Protecting the older ewes gains more, but its effect is
    limited: young adults already survive so well that their rates reach the maximum of 1.
  point: |
    Culling a proportion of the adults lowers r far more than culling that proportion of the lambs, because it
    takes far more animals. Equal numbers lower r about equally.
  notes: |
    Ask whether it is better to protect the lambs or the older ewes. Show both culls of older ewes, and ask which
    of them is like a hunting quota, and which is like a disease.
  minutes: 15
