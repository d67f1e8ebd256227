change:
  title: A rate changes
  wording: An invented herd of deer has r = {r}. A new road lowers the survival of its yearlings from {S_1} to
    {S_2}. The elasticity for that rate is {w}. About what is r now?
  numbers: {r: 0.03, w: 0.18, S_1: 0.8, S_2: "round(S_1 - drop, 2)"}
  data: {drop: 0.04}
  vary: {w: [0.12, 0.24, 0.02], S_1: [0.6, 0.85, 0.05], drop: [0.03, 0.06, 0.01], r: [0.025, 0.06, 0.005]}
  steps:
    The fall, as a proportion of the rate: f = (S_1 - S_2) / S_1
    The fall in r: d = w * f
    The new r: r_2 = r - d
  also: f = ln(S_1 / S_2)
  slips:
    absolute_change:
      equation: f = S_1 - S_2
      reply: This uses the plain difference. An elasticity needs the change as a proportion of the rate.
    unweighted:
      equation: d = f
      reply: This leaves out the elasticity. One age is only part of a life.
    wrong_way:
      equation: r_2 = r + d
      reply: This has r rising, though survival has fallen.
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart: [f = S_1 - S_2, d = f, r_2 = r + d]
  hints:
    - By what proportion of its own value did the rate fall?
    - Multiply that by the elasticity, and subtract the result from r.

se:
  title: The standard error of r
  wording: An invented songbird breeds at ages 1 and 2, so two survival rates matter. Their elasticities are
    wₓ. What is the standard error of r?
  # With breeding at ages 1 and 2, the two elasticities add up to 1.
  numbers: {N_x: [40, 25], S_x: [0.4, 0.8], w_x: [w_0, "round(1 - w_0, 2)"]}
  data: {w_0: 0.6}
  vary:
    N_x: [[30, 60, 10], [15, 25, 5]]
    S_x: [[0.3, 0.6, 0.1], [0.6, 0.8, 0.2]]
    w_0: [0.55, 0.75, 0.05]
  table: {Age x: [0, 1], Nₓ: N_x, Sₓ: S_x, wₓ: w_x}
  steps:
    Greenwood's term at each age: G_x = (1 - S_x) / (N_x * S_x)
    The variance of r: Var = sum(w_x^2 * G_x)
    The standard error: SE = sqrt(Var)
  kinds: {G_x: positive, Var: variance, SE: positive}
  slips:
    variance_of_rate:
      equation: G_x = S_x * (1 - S_x) / N_x
      reply: This uses the variance of Sₓ itself. Greenwood's term divides by Sₓ.
    unweighted:
      equation: Var = sum(G_x)
      reply: This is Greenwood's plain sum. Each term needs its weight.
    errors_added:
      equation: SE = sum(w_x * sqrt(G_x))
      reply: This adds the two ages' standard errors. It is their variances that add.
  keep_apart: [G_x = S_x * (1 - S_x) / N_x, Var = sum(G_x), SE = sum(w_x * sqrt(G_x))]
  hints:
    - For each age, work out (1 − Sₓ) / (Nₓ Sₓ).
    - Multiply each by its elasticity squared, add up, and take the square root.

verdict:
  title: What to tell the manager
  wording: A study of an invented colony of seals gives r = {r}, with 95% limits of {lower:.2f} and
    {upper:.2f}. What can you report?
  data: {r: 0.02, margin: 0.06, lower: r - margin, upper: r + margin}
  vary: {r: [0.01, 0.03, 0.01], margin: [0.05, 0.09, 0.01]}
  options:
    The colony is growing, since the estimate of r is positive:
      The estimate is positive, but the limits show that the true r may not be.
    The colony is stationary, since the limits include zero:
      They include 0, but also fast growth and a real decline. Zero is only one of the possibilities.
    The trend is unknown, since the limits have both signs:
      Report the limits, and say how much more data would settle it.
  right: c
  hints:
    - Which values of r lie between the limits?

split:
  title: Share out the tags
  wording: You have {N} tags for an invented lizard in which two survival rates matter. Their elasticities are
    wₓ. How many tags should go to age 0, to give r the smallest variance?
  numbers: {N: 120, S_0: 0.5, S_1: 0.8, w_0: 0.6, w_1: "round(1 - w_0, 2)"}
  vary: {N: [80, 200, 20], w_0: [0.55, 0.75, 0.05], S_0: [0.3, 0.6, 0.1], S_1: [0.7, 0.85, 0.05]}
  table: {Age x: [0, 1], Sₓ: [S_0, S_1], wₓ: [w_0, w_1]}
  steps:
    The score of age 0: a_0 = w_0 * sqrt((1 - S_0) / S_0)
    The score of age 1: a_1 = w_1 * sqrt((1 - S_1) / S_1)
    The proportion for age 0: p = a_0 / (a_0 + a_1)
    The tags for age 0: N_0 = N * p
  kinds: {a_0: positive, a_1: positive, p: share, N_0: positive}
  # A plan is rough, so it may be rounded up, or to the nearest.
  also: [N_0 = ceil(N * p), N_0 = ceil(N * p - 0.5)]
  slips:
    sensitivity_alone:
      equation: a_0 = w_0; a_1 = w_1
      reply: This follows the elasticities alone. The uncertainty of each rate counts too.
    doubt_alone:
      equation: a_0 = sqrt((1 - S_0) / S_0); a_1 = sqrt((1 - S_1) / S_1)
      reply: This follows the uncertainty of the rates alone. Their elasticities count too.
    by_variance:
      equation: a_0 = a_0^2; a_1 = a_1^2
      reply: This follows each age's part of the variance, which leaves the other age too few. Use its square
        root.
    other_age:
      equation: p = 1 - p
      reply: That is the number for age 1.
  keep_apart:
    - a_0 = w_0; a_1 = w_1
    - a_0 = sqrt((1 - S_0) / S_0); a_1 = sqrt((1 - S_1) / S_1)
    - a_0 = a_0^2; a_1 = a_1^2
    - p = 1 - p
  hints:
    - For each age, multiply wₓ by the square root of (1 − Sₓ) / Sₓ.
    - Share the tags in proportion to those two numbers.

collars:
  title: A larger study
  wording: A pilot with {N} collars gives r a standard error of {SE}. You want a 95% margin of ± {E}. How many
    collars will that take in all, shared out in the same way?
  numbers: {N: 80, SE: 0.05, E: 0.04}
  vary: {N: [60, 150, 10], SE: [0.04, 0.07, 0.005], E: [0.03, 0.06, 0.01]}
  practice: M <= 600
  steps:
    The pilot's margin: E_0 = z * SE
    The collars needed: M = N * (E_0 / E)^2
  kinds: {E_0: positive, M: positive}
  also: [M = ceil(N * (E_0 / E)^2), M = ceil(N * (E_0 / E)^2 - 0.5)]
  slips:
    se_as_margin:
      equation: E_0 = SE
      reply: This takes the standard error for the margin, which is wider.
    extra_only:
      equation: M = M - N
      reply: That is how many more you need. The question asks for the total.
  keep_apart: [E_0 = SE, M = M - N]
  hints:
    - First turn the pilot's standard error into a margin.
    - To make a margin k times narrower takes k² times the collars.

years:
  title: One mild winter
  wording: You collar {n} deer for one year, which happens to have a mild winter. The limits of r are narrow,
    and above 0. What would best show whether the herd grows in the long run?
  data: {n: 500}
  vary: {n: [400, 900, 100]}
  options:
    Twice the collars in that year, because the limits would narrow:
      That would measure the mild year more exactly, and say nothing of the hard ones.
    Fewer collars a year for several years, because winters differ:
      Only more years can sample the weather.
    Many more resamples of the data, because each is a new study:
      Resampling can only repeat the variation that is in the data, and they hold a single year.
  right: b
  hints:
    - What did all these deer have in common?
