variance:
  title: Variance of a survival rate
  wording: Of {N} lizards, {k} survive the winter. What is the variance of their survival rate?
  numbers: {k: 9, N: 12}
  vary: {N: [10, 24, 1], k: [floor(N / 2) + 1, N - 3, 1]}
  steps:
    The survival rate: S = k / N
    Its variance: Var = S * (1 - S) / N
  kinds: {S: share, Var: variance}
  also: Var = S * (1 - S) / (N - 1)
  slips:
    one_animal:
      equation: Var = S * (1 - S)
      reply: That is the variance for a single animal. How many were followed?
    count_variance:
      equation: Var = N * S * (1 - S)
      reply: That is the variance of the number of survivors, not of their proportion.
    by_survivors:
      equation: Var = S * (1 - S) / k
      reply: This divides by the survivors. N is the number alive at the start.
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart: [Var = S * (1 - S), Var = N * S * (1 - S), Var = S * (1 - S) / k]
  hints:
    - First find the survival rate S, and the mortality q = 1 − S.
    - Use eq. 7.16 or eq. 7.17; either is right.

wald:
  title: Wald's upper limit
  wording: Of {N} deer, {k} survive. What is the upper 95% confidence limit of their survival rate, by eq.
    7.19?
  numbers: {k: 23, N: 25}
  vary: {N: [12, 30, 1], k: [N - 2, N - 1, 1]}
  steps:
    The survival rate: S = k / N
    Its variance: Var = S * (1 - S) / N
    Its standard deviation: SD = sqrt(Var)
    The upper limit: U = S + z * SD
  kinds: {S: share, Var: variance, SD: positive, U: limit}
  also: Var = S * (1 - S) / (N - 1)
  slips:
    clipped:
      equation: U = min(U, 1)
      reply: This is cut off at 0 or 1. Give what the formula says, even if it is impossible.
    other_limit:
      equation: U = S - z * SD
      reply: That is the other limit of the interval.
    variance_for_sd:
      equation: SD = Var
      reply: This uses the variance where the SD belongs. Take the square root first.
    wilson:
      equation: U = (S + z^2 / (2 * N) + z * sqrt(S * (1 - S) / N + z^2 / (4 * N^2))) / (1 + z^2 / N)
      reply: That is Wilson's limit. Use eq. 7.19 here.
    one_animal:
      equation: Var = S * (1 - S)
      reply: That is the variance for a single animal. How many were followed?
    count_variance:
      equation: Var = N * S * (1 - S)
      reply: That is the variance of the number of survivors, not of their proportion.
  keep_apart:
    - U = min(U, 1)
    - U = S - z * SD
    - SD = Var
    - U = (S + z^2 / (2 * N) + z * sqrt(S * (1 - S) / N + z^2 / (4 * N^2))) / (1 + z^2 / N)
    - Var = S * (1 - S)
    - Var = N * S * (1 - S)
  hints:
    - Find S, its variance, and then its SD.
    - Add 1.96 standard deviations to S.
  praise: A limit above 1 is a sign to use eq. 7.20.

wilson:
  title: Wilson's lower limit
  wording: All {N} of your tortoises survive. What is the lower 95% confidence limit of their survival rate,
    by eq. 7.20?
  numbers: {θ: 1, N: 16}
  data: {mortality: z^2 / (N + z^2)}
  vary: {N: [6, 24, 1]}
  steps:
    The part before the ±: A = θ + z^2 / (2 * N)
    The part after the ±: B = z * sqrt(θ * (1 - θ) / N + z^2 / (4 * N^2))
    The divisor: C = 1 + z^2 / N
    The lower limit: L = (A - B) / C
  kinds: {A: positive, B: positive, C: positive, L: share}
  slips:
    wald:
      equation: L = 1
      reply: That is Wald's answer, and the upper limit. Can so few animals prove that none die?
    centre:
      equation: L = A / C
      reply: That is the middle of the interval. The part after the ± is still to be subtracted.
    died:
      equation: L = 1 - L
      reply: That is the upper limit for mortality. The question asks about survival.
  keep_apart: [L = 1, L = A / C, L = 1 - L]
  hints:
    - With θ = 1, the term θ(1 − θ) in eq. 7.20 is 0.
  praise: Though none of yours died, the limits allow a mortality of up to {mortality:.0%}.

meaning:
  title: What 95% means
  wording: Suppose that a study gives the survival of adult owls as 0.70, with 95% confidence limits of 0.60
    and 0.78. What does the 95% mean?
  options:
    Owls differ, so 95% of them have a survival between those limits:
      The limits are about one number, the population's rate. They do not describe differences between owls.
    Years differ, so in 95% of them survival is between those limits:
      The limits allow only for sampling error. Good and bad years are another matter.
    Samples differ, so 95% of new estimates would fall between those limits:
      Other estimates gather around the true rate, not around this study's 0.70, which may itself be well off.
    Samples differ, so 95% of intervals made this way hold the true rate:
      The 95% describes the method. This one interval either holds the true rate or does not.
  right: d
  hints:
    - When a study is repeated, what changes, and what stays the same?

survivorship:
  title: Variance of a survivorship
  wording: An invented cohort of voles is counted at each age. What is the variance of its survivorship to age
    2, l₂?
  numbers: {N_0: 80, N_1: 50, N_2: 20, N_3: 6}
  vary: {N_0: [70, 120, 10], N_1: [40, 60, 1], N_2: [12, 28, 1], N_3: [3, 9, 1]}
  table:
    Age x: [0, 1, 2, 3]
    Alive Nₓ: [N_0, N_1, N_2, N_3]
  steps:
    Survivorship to age 2: l = N_2 / N_0
    Its variance: Var = l * (1 - l) / (N_0 - 1)
  kinds: {l: share, Var: variance}
  also: Var = l * (1 - l) / N_0
  slips:
    by_those_alive:
      equation:
        - Var = l * (1 - l) / (N_2 - 1)
        - Var = l * (1 - l) / N_2
      reply: This divides by those still alive. Survivorship is estimated from the whole cohort.
    rate:
      equation:
        - l = N_3 / N_2; Var = l * (1 - l) / (N_2 - 1)
        - l = N_3 / N_2; Var = l * (1 - l) / N_2
      reply: That is the variance of the rate S₂. Survivorship is a proportion of the newborns.
    other_age:
      equation: l = N_3 / N_0
      reply: This takes the survivorship to age 3. The table starts at age 0.
  keep_apart:
    - - Var = l * (1 - l) / (N_2 - 1)
      - Var = l * (1 - l) / N_2
    - - l = N_3 / N_2; Var = l * (1 - l) / (N_2 - 1)
      - l = N_3 / N_2; Var = l * (1 - l) / N_2
    - l = N_3 / N_0
  hints:
    - What proportion of the newborns reach age 2?
    - Use eq. 7.18. Dividing by N₀, as the course's tables do, is right too.

nests:
  title: Independent fates
  wording: Tadpoles die mainly when their pond dries up. You can mark 200 of them. Which plan tells you most
    about their survival in the region?
  options:
    All 200 in one pond, because their conditions are then alike:
      They mostly live or die together, so this is little better than a sample of one.
    5 in each of 40 ponds, because each pond has its own fate:
      It is the ponds whose fates are independent, so sample as many ponds as you can.
    It may make no difference, because N is 200 in either plan:
      The formula would give the same variance, but it assumes that the animals' fates are independent.
  right: b
  hints:
    - How many independent observations does each plan give?
