fertility:
  title: From eggs to daughters
  wording: An invented frog carries {F} eggs at age 3. Of the eggs, {viable}% are viable, and half are female.
    At that age, {spawning}% of the females spawn. What is m₃?
  numbers: {F: 600, v: viable / 100, b: spawning / 100}
  data: {viable: 15, spawning: 70}
  vary: {F: [400, 1600, 100], viable: [5, 20, 5], spawning: [60, 90, 10]}
  practice: d == round(d)
  steps:
    The viable daughters of a female that spawns: d = F * v / 2
    The fertility: m_3 = d * b
  kinds: {d: positive, m_3: positive}
  slips:
    fecundity:
      equation: m_3 = F
      reply: That is her fecundity. Fertility counts only the viable daughters.
    with_sons:
      equation: d = F * v
      reply: This counts the sons too.
    all_spawn:
      equation: b = 1
      reply: That is for a female that spawns. mₓ is a mean over all the females.
    all_viable:
      equation: v = 1
      reply: This takes every egg to be viable.
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart: [m_3 = F, d = F * v, b = 1, v = 1]
  hints:
    - Each of the three facts keeps only a proportion of the eggs. Multiply by each in turn.

r0:
  wording: An invented mammal breeds at ages 1, 2 and 3. What is R₀?
  numbers: {x: [1, 2, 3], l_x: [0.5, 0.4, 0.2], m_x: [2, 2, 6]}
  vary:
    l_x: [[0.5, 0.8, 0.05], [0.3, 0.45, 0.05], [0.1, 0.25, 0.05]]
    m_x: [[1, 3, 1], [2, 5, 1], [3, 7, 1]]
  practice: R_0 <= 3.5
  table: {Age x: x, lₓ: l_x, mₓ: m_x}
  places: age {x}
  steps:
    Net reproductive rate: R_0 = sum(l_x * m_x)
  kinds: {R_0: positive}
  slips:
    no_deaths:
      equation: R_0 = sum(m_x)
      reply: That is for a female sure to live to the end. Most are not.
    multiplied_again:
      equation: l_x = cumprod(l_x)
      reply: lₓ is already survival from birth. Do not multiply it up again.
    with_ages:
      equation: R_0 = sum(x * l_x * m_x)
      reply: The ages do not enter R₀; they belong in T.
  keep_apart: [R_0 = sum(m_x), l_x = cumprod(l_x), R_0 = sum(x * l_x * m_x)]
  hints:
    - Multiply lₓ by mₓ at each age, and add up.

time:
  continues: r0
  wording: An invented mammal breeds at ages 1, 2 and 3. What is the generation time, as the mean age of
    mothers?
  steps:
    The ages, weighted by their births: A = sum(x * l_x * m_x)
    Generation time: T = A / R_0
  kinds: {A: positive, T: positive}
  slips:
    not_divided:
      equation: T = A
      reply: That is the top of the fraction. A mean divides by the total.
    plain_mean:
      equation: T = mean(x)
      reply: This counts each age equally. Weight each by its births, lₓ mₓ.
    by_fertility:
      equation: T = sum(x * m_x) / sum(m_x)
      reply: This weights by mₓ alone, as if every mother survived.
  keep_apart: [T = A, T = mean(x), T = sum(x * m_x) / sum(m_x)]
  hints:
    - Multiply each age by its lₓ mₓ, and add up.
    - Divide by R₀.

rough:
  continues: time
  wording: An invented mammal breeds at ages 1, 2 and 3. What is the approximate r, from R₀ and the generation
    time?
  calculate: lotka
  steps:
    The approximate r: r = ln(R_0) / T
  slips:
    lotka:
      equation: r = exact_r
      reply: That is Lotka's exact r. The question asks for the approximate one.
    logarithm_lost:
      equation: r = R_0 / T
      reply: Growth multiplies, so R₀ enters by its logarithm.
    lambda:
      equation: r = exp(r)
      reply: That is e to the power r. One step is left.
  keep_apart: [r = exact_r, r = R_0 / T, r = exp(r)]
  hints:
    - The population grows R₀-fold in T years.
    - Divide ln R₀ by T.

second-time:
  title: Generation time from counts
  wording: An invented herd has a stable age distribution, and its life table gives R₀ = {R_0}. It numbered
    {N_1} last year, and {N_2} this year. What generation time do these give?
  numbers: {R_0: 1.8, N_1: 250, N_2: N_1 + gain}
  data: {gain: 30}
  vary: {R_0: [1.5, 3, 0.1], N_1: [200, 400, 50], gain: [30, 70, 5]}
  practice: [λ <= 1.25, 4 <= T <= 10]
  steps:
    The finite rate of increase: λ = N_2 / N_1
    Generation time: T = ln(R_0) / ln(λ)
  kinds: {λ: positive, T: positive}
  slips:
    no_logarithms:
      equation: T = R_0 / λ
      reply: Growth multiplies, so both R₀ and λ enter by their logarithms.
    lambda_for_r:
      equation: T = ln(R_0) / λ
      reply: This divides by λ itself. It needs the logarithm of λ.
    gain_for_r:
      equation: T = ln(R_0) / (λ - 1)
      reply: This takes the yearly gain, λ − 1, for ln λ. They are only roughly equal.
  keep_apart: [T = R_0 / λ, T = ln(R_0) / λ, T = ln(R_0) / (λ - 1)]
  hints:
    - By what factor did the herd grow in one year?
    - How many such years make it R₀ times as large?

release:
  title: Counts that disagree
  wording: You release adult ibex in an empty valley. In the first year their counts give r = 0.30, but the
    life table, which you trust, gives 0.12. What should you expect in the long run, while food lasts?
  options:
    About 0.12, because the age distribution will settle:
      The first year had only adults. The herd slows as it fills with young that do not yet breed.
    About 0.30, because counts measure the growth directly:
      The counts are true of that year. But will every animal always be of breeding age?
    Perhaps 0.21, because a mean of two estimates is safer:
      They are not two measurements of one thing. One depends on the ages that the herd began with.
  right: a
  hints:
    - When do two counts give the same r as Lotka's equation?
