pilot:
  title: With a pilot
  wording: A large earlier study suggests that a toad's survival is {S}. How many toads must you follow for an
    error of at most {E}, with 95% confidence?
  numbers: {S: 0.7, E: 0.06}
  vary: {S: [0.65, 0.9, 0.01], E: [0.04, 0.1, 0.01]}
  steps:
    The sample size, before rounding: N = z^2 * S * (1 - S) / E^2
    Animals to follow: n = ceil(N)
  kinds: {N: positive}
  slips:
    not_rounded_up:
      equation:
        - n = floor(N)
        - n = N
      reply: Nearly. A sample size is a whole number, and is rounded up so that the error is no larger than E.
    z_not_squared:
      equation: N = N / z
      reply: "Look at z in the formula: it is squared."
    whole_width:
      equation: N = N / 4
      reply: E is the distance to one limit, not the whole width.
    half_error:
      equation: N = N * 4
      reply: E is already the distance to one limit. Do not halve it.
    pilot_unused:
      equation: S = 0.5
      reply: That is the worst case, S = 0.5. Here there is a pilot estimate to use.
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart: [[n = floor(N), n = N], N = N / z, N = N / 4, N = N * 4, S = 0.5]
  hints:
    - Which value of S do you have, or must you assume?
    - Square both z and E, and round up at the very end.

no-pilot:
  title: With no pilot
  wording: You know nothing about the survival of a toad, and want an error of at most {E}, with 95%
    confidence. How many toads must you follow?
  numbers: {S: 0.5, E: 0.06}
  vary: {E: [0.035, 0.15, 0.005]}
  steps:
    The sample size, before rounding: N = z^2 * S * (1 - S) / E^2
    Animals to follow: n = ceil(N)
  kinds: {N: positive}
  slips:
    not_rounded_up:
      equation:
        - n = floor(N)
        - n = N
      reply: Nearly. A sample size is a whole number, and is rounded up so that the error is no larger than E.
    z_not_squared:
      equation: N = N / z
      reply: "Look at z in the formula: it is squared."
    whole_width:
      equation: N = N / 4
      reply: E is the distance to one limit, not the whole width.
    half_error:
      equation: N = N * 4
      reply: E is already the distance to one limit. Do not halve it.
  keep_apart: [[n = floor(N), n = N], N = N / z, N = N / 4, N = N * 4]
  hints:
    - Which value of S do you have, or must you assume?
    - Square both z and E, and round up at the very end.

island:
  title: A small population
  wording: An island has {N_pop} wild goats. With no pilot, how many must you follow to know what proportion
    of them survives this year, to within {E}, with 95% confidence?
  numbers: {N_pop: 120, E: 0.1}
  vary: {N_pop: [80, 300, 10], E: [0.06, 0.12, 0.01]}
  steps:
    The sample size for a very large population: N = 0.25 * z^2 / E^2
    The sample size for the island: M = N / (1 + (N - 1) / N_pop)
    Animals to follow: n = ceil(M)
  kinds: {N: positive, M: positive}
  slips:
    uncorrected:
      equation: M = N
      reply: That is for a very large population. Now apply the finite population correction, eq. 7.25.
    not_rounded_up:
      equation:
        - n = floor(M)
        - n = M
      reply: Nearly. A sample size is a whole number, and is rounded up so that the error is no larger than E.
    z_not_squared:
      equation: N = N / z
      reply: "Look at z in the formula: it is squared."
    whole_width:
      equation: N = N / 4
      reply: E is the distance to one limit, not the whole width.
    half_error:
      equation: N = N * 4
      reply: E is already the distance to one limit. Do not halve it.
  keep_apart: [M = N, [n = floor(M), n = M], N = N / z, N = N / 4, N = N * 4]
  hints:
    - First find N by eq. 7.24, without rounding.
    - Put that N into eq. 7.25, and round up.

budget:
  title: What the money buys
  wording: You can afford only {N} collars for lynx whose survival is about {S}. With 95% confidence, what
    error E must you accept?
  numbers: {N: 40, S: 0.75}
  vary: {N: [25, 90, 5], S: [0.65, 0.85, 0.05]}
  steps:
    The variance of the estimate: V = S * (1 - S) / N
    The error: E = z * sqrt(V)
  kinds: {V: variance, E: positive}
  also: V = S * (1 - S) / (N - 1)
  slips:
    pilot_unused:
      equation: S = 0.5
      reply: That is the worst case, S = 0.5. Here there is a pilot estimate to use.
    whole_width:
      equation: E = 2 * E
      reply: E is the distance to one limit, not the whole width.
    z_lost:
      equation: E = E / z
      reply: That is one SD. For 95% confidence, you need z of them.
  keep_apart: [S = 0.5, E = 2 * E, E = E / z]
  hints:
    - Now N is known and E is not, so go back to the half-width of Wald's interval.

cautious:
  title: A cautious plan
  wording: "In a pilot, 3 of 20 young turtles survived: an estimate of 0.15, with limits of 0.05 and 0.36.
    Which S should you plan with, to be safe without wasting animals?"
  options:
    0.05, because the lowest plausible survival is the worst case:
      The lowest survival is the worst for the turtles, but not for your sample. Where is S(1 − S) largest?
    0.15, because the estimate is the most likely value of S:
      That is your best estimate, but the true rate may well need more animals.
    0.36, because no plausible value needs more animals:
      Of the plausible values, it is the nearest to 0.5.
    0.5, because no value at all gives a larger variance:
      That is safe, but it spends animals on a value that the pilot has ruled out.
  right: c
  hints:
    - Which value between the limits asks for the most animals?

losses:
  title: Collars that fail
  wording: You need to know the fate of {N} deer, and you expect {lost}% of the collars to fail. How many deer
    must you collar?
  numbers: {N: 81, f: lost / 100}
  data: {lost: 25}
  vary: {N: [50, 150, 1], lost: [15, 35, 5]}
  steps:
    Collars, before rounding: C = N / (1 - f)
    Animals to follow: n = ceil(C)
  kinds: {C: positive}
  slips:
    added_on:
      equation: C = N * (1 + f)
      reply: This adds that proportion of N. But some of the extra collars will fail too.
    taken_off:
      equation: C = N * (1 - f)
      reply: That is how many would be left if you collared only N.
    by_failures:
      equation: C = N / f
      reply: This divides by the proportion that fails. It is the working collars that must come to N.
  keep_apart: [C = N * (1 + f), C = N * (1 - f), C = N / f]
  hints:
    - The collars that keep working must come to N.
