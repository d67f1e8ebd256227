rate:
  title: A survival rate
  wording: An invented cohort of lizards is counted each year. What is its survival rate S₁?
  numbers: {N_0: 240, N_1: 96, N_2: 72, N_3: 18}
  vary: {N_0: [200, 400, 10], N_1: [90, 160, 1], N_2: [40, 85, 1], N_3: [5, 35, 1]}
  table:
    Age x: [0, 1, 2, 3]
    Alive Nₓ: [N_0, N_1, N_2, N_3]
  steps:
    Survival from age 1 to 2: S_1 = N_2 / N_1
  kinds: {S_1: share}
  slips:
    from_birth:
      equation: S_1 = N_2 / N_0
      reply: That is survival from birth. Sₓ starts from those alive at x.
    class_before:
      equation: S_1 = N_1 / N_0
      reply: That is survival from age 0 to 1. S₁ runs from age 1 to 2.
    class_after:
      equation: S_1 = N_3 / N_2
      reply: That is survival from age 2 to 3. S₁ runs from age 1 to 2.
    died:
      equation: S_1 = 1 - S_1
      reply: That is the proportion that died. The question asks for the proportion that survived.
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart: [S_1 = N_2 / N_0, S_1 = N_1 / N_0, S_1 = N_3 / N_2, S_1 = 1 - S_1]
  hints:
    - How many began age class 1, and how many of them reached age 2?

survivorship:
  title: Survivorship
  wording: These are an invented bird's survival rates. What is its survivorship to age 3, l₃?
  numbers: {S_0: 0.5, S_1: 0.8, S_2: 0.9, S_3: 0.6}
  vary: {S_0: [0.3, 0.6, 0.05], S_1: [0.6, 0.85, 0.05], S_2: [0.7, 0.9, 0.05], S_3: [0.4, 0.8, 0.05]}
  table:
    Age x: [0, 1, 2, 3]
    Sₓ: [S_0, S_1, S_2, S_3]
  steps:
    Survivorship to age 2: l_2 = S_0 * S_1
    Survivorship to age 3: l_3 = l_2 * S_2
  kinds: {l_2: share, l_3: share}
  slips:
    span_long:
      equation: l_3 = l_3 * S_3
      reply: This takes in one age class too many. Survival to an age stops before that class's deaths.
    span_short:
      equation: l_3 = l_2
      reply: This stops one age class early. Which is the last class lived through?
    one_class:
      equation:
        - l_3 = S_2
        - l_3 = S_3
      reply: This is survival through a single class. Survivorship multiplies all the rates so far.
    span_late:
      equation: l_3 = S_1 * S_2 * S_3
      reply: This starts at age 1. Survivorship starts at birth, with S₀.
    as_counts:
      equation: l_3 = S_3 / S_0
      reply: This treats the rates as counts of animals. Rates are multiplied.
  keep_apart: [l_3 = l_3 * S_3, l_3 = l_2, [l_3 = S_2, l_3 = S_3], l_3 = S_1 * S_2 * S_3, l_3 = S_3 / S_0]
  hints:
    - Which classes must an animal get through to reach its third birthday?
    - Multiply their rates.

impossible:
  title: A rate above 1
  wording: An exact census finds 200 deer aged 3 and 260 aged 4, so its vertical table gives S₃ = 1.3. No deer
    move in or out. What could explain this?
  options:
    Deer aged 3 may survive unusually well, so their rate is high:
      Even if none died, survival would only be 1. These are two different groups of deer.
    Births are rising every year, so the age classes keep growing:
      That makes each class larger than the one a year older, and so the rates too low.
    Many fawns were born four years ago, so that cohort is large:
      The older class began larger, so the ratio is not a survival rate.
    Many fawns were born three years ago, so S₃ is inflated:
      That would swell the class aged 3, and make this ratio smaller.
  right: c
  hints:
    - In which years were the two groups born?

two-years:
  title: Survival from two counts
  wording: An invented herd of goats is counted in two successive years. What is S₁ by the two-year design?
  data: {first_0: 500, first_1: 320, first_2: 200, first_3: 90,
         second_0: 560, second_1: 350, second_2: 272, second_3: 110}
  vary:
    first_0: [450, 600, 10]
    first_1: [300, 400, 10]
    first_2: [150, 240, 10]
    first_3: [60, 100, 10]
    second_0: [450, 650, 10]
    second_1: [280, 420, 10]
    second_2: [200, 290, 1]
    second_3: [70, 130, 10]
  table:
    Age x: [0, 1, 2, 3]
    First year: [first_0, first_1, first_2, first_3]
    Second year: [second_0, second_1, second_2, second_3]
  steps:
    The goats that began age class 1: N = first_1
    Those of them alive a year later: k = second_2
    Survival from age 1 to 2: S_1 = k / N
  kinds: {N: count, k: count, S_1: share}
  slips:
    one_column:
      equation:
        - k = first_2
        - N = second_1
      reply: This divides two counts of the same year, as a vertical table does.
    same_age:
      equation: k = second_1
      reply: This compares the same age in the two years. The goats have grown a year older.
    class_before:
      equation: N = first_0; k = second_1
      reply: That is survival from age 0 to 1. S₁ runs from age 1 to 2.
    class_after:
      equation: N = first_2; k = second_3
      reply: That is survival from age 2 to 3. S₁ runs from age 1 to 2.
  keep_apart:
    - - k = first_2
      - N = second_1
    - k = second_1
    - N = first_0; k = second_1
    - N = first_2; k = second_3
  hints:
    - Find the goats aged 1 in the first year. How old are they in the second?

pooled:
  title: Pooling two cohorts
  wording: In one year, {k_1} of {N_1} marked chicks survive. In another, {k_2} of {N_2} do. What is the
    pooled S₀?
  numbers: {k_1: 12, k_2: 9, N_1: 40, N_2: 10}
  vary: {N_1: [30, 60, 5], N_2: [8, 15, 1], k_1: [6, 16, 1], k_2: [N_2 - 3, N_2 - 1, 1]}
  steps:
    All the survivors: k = k_1 + k_2
    All the chicks: N = N_1 + N_2
    The pooled rate: S_0 = k / N
  kinds: {k: count, N: count, S_0: share}
  slips:
    mean_of_rates:
      equation: S_0 = (k_1 / N_1 + k_2 / N_2) / 2
      reply: This averages the two rates, so the small cohort counts as much as the large one.
    product_of_rates:
      equation: S_0 = k_1 / N_1 * k_2 / N_2
      reply: Rates are multiplied across ages, not across cohorts.
    sum_of_rates:
      equation: S_0 = k_1 / N_1 + k_2 / N_2
      reply: This adds the two rates. Add the animals, and then divide.
  keep_apart: [S_0 = (k_1 / N_1 + k_2 / N_2) / 2, S_0 = k_1 / N_1 * k_2 / N_2, S_0 = k_1 / N_1 + k_2 / N_2]
  hints:
    - Treat the two cohorts as one group of animals.

design:
  title: Choosing a design
  wording: Tortoises can live for 80 years. On one island their births have been rising since the rats were
    removed. You can age every tortoise, and have money for three years. Which design do you choose?
  options:
    Count all ages in two successive years, as that follows each age class:
      It gives a rate for every age at once, and needs no stationary population.
    Follow this year's hatchlings, as a cohort needs fewest assumptions:
      In three years, you would learn nothing about tortoises older than three.
    Count all ages once, as all the money then buys one exact census:
      No care can make the population stationary. With births rising, these rates would be too low.
  right: a
  hints:
    - Ask of each design how long it takes, and what it assumes.
