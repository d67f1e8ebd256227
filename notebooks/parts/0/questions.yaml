alive:
  wording: Of {N_0} newborns with a yearly survival of {S}, how many do you expect to reach age 2?
  numbers: {N_0: 200, S: 0.7}
  vary: {N_0: [100, 900, 100], S: [0.6, 0.9, 0.1]}
  steps:
    Alive at age 1: N_1 = N_0 * S
    Alive at age 2: N_2 = N_1 * S
  kinds: {N_1: positive, N_2: positive}
  slips:
    one_year:
      equation: N_2 = N_1
      reply: That many reach age 1. They have another year to get through.
    same_deaths:
      equation: N_2 = N_1 - N_0 * (1 - S)
      reply: This takes the same number away twice. The second year's deaths are a proportion of those left.
    share:
      equation: N_2 = S^2
      reply: That is the proportion. How many animals is it?
    three_years:
      equation: N_2 = N_2 * S
      reply: That many reach age 3. Only two years are lived by age 2.
    dead:
      equation: N_2 = N_0 - N_2
      reply: That many die before age 2. How many are left?
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart: [N_2 = N_1, N_2 = N_1 - N_0 * (1 - S), N_2 = S^2, N_2 = N_2 * S, N_2 = N_0 - N_2]
  hints:
    - How many reach age 1?
    - Multiply by the survival rate once for each year lived.

meaning:
  title: What a rate means
  wording: A small bird has a yearly survival of 0.5 at every age. What does that mean for a large flock?
  options:
    None is left in two years, because half of the flock dies each year:
      The second year takes half of those left, not the other half of the flock.
    Half are alive in a year, because each bird has an even chance:
      And a quarter in two years, and an eighth in three.
    Each bird lives half a year, because the rate is per year:
      A survival rate is a proportion of the animals, not a length of time.
  right: b
  hints:
    - Start with 100 birds, and follow them for two years.
