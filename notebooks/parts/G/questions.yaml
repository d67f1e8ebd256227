quadrat-total:
  title: Limpets on a shore
  wording: An invented rocky shore covers {area} m². In {k} quadrats of 0.25 m² each, placed at random, you count
    {total} limpets in all. Estimate the number of limpets on the shore.
  numbers: {area: 150, k: 20, total: 74, a: 0.25}
  vary: {area: [80, 300, 10], k: [15, 30, 1], total: [45, 140, 1]}
  steps:
    The quadrats that would cover the shore: K = area / a
    The mean count in a quadrat: y = total / k
    The estimated population: N = K * y
  kinds: {K: positive, y: positive, N: positive}
  also: [N = round(K * y), N = ceil(K * y - 0.5)]
  slips:
    square_metres:
      equation: K = area
      reply: This treats each quadrat as a whole square metre. How many quadrats fit into one square metre?
    total_for_mean:
      equation: y = total
      reply: This uses the limpets in all the quadrats together. You need the mean for one quadrat.
    density:
      equation: N = y / a
      reply: That is the number of limpets on one square metre. The question asks for the whole shore.
  hints:
    - How many quadrats would it take to cover the whole shore?
    - Multiply that by the mean count in one quadrat.

quadrat-error:
  title: The standard error of a quadrat survey
  wording: An invented field has room for {K} quadrats. You count the worms in {k} of them, and the counts have a
    standard deviation of {s}. What is the standard error of your estimate for the whole field?
  numbers: {K: 120, k: 30, s: 3.2}
  vary: {K: [80, 140, 10], k: [24, 40, 2], s: [1.6, 4.8, 0.2]}
  steps:
    The standard error of the mean count: E = s / sqrt(k)
    The factor for the share of the field that was counted: F = sqrt(1 - k / K)
    The standard error of the estimate: SE = K * E * F
  kinds: {E: positive, F: share, SE: positive}
  slips:
    no_correction:
      equation: F = 1
      reply: This leaves out the last factor. A good part of the field was counted, and that part has no error.
    of_the_mean:
      equation: SE = E * F
      reply: That is the standard error of the mean for one quadrat. The estimate is for the whole field.
    standard_deviation:
      equation: E = s
      reply: This uses the spread of single counts. A mean of many counts varies less than one count does.
  hints:
    - Start with the standard error of the mean count, and then scale it up to the whole field.

petersen:
  title: Petersen's estimate
  wording: In an invented study you mark {M} beetles. Two days later you catch {n}, and {m} of those carry marks.
    What is Petersen's estimate of the population?
  numbers: {M: 85, n: 70, m: 14}
  vary: {M: [60, 120, 1], n: [50, 90, 1], m: [9, 16, 1]}
  steps:
    The marked share of the catch: p = m / n
    The estimated population: N = M / p
  kinds: {p: share, N: positive}
  also: [N = round(M / p), N = ceil(M / p - 0.5)]
  slips:
    unmarked_only:
      equation: p = m / (n - m)
      reply: This divides by the unmarked beetles. The catch includes the marked ones too.
    seen:
      equation: N = M + n - m
      reply: That is the number of different beetles that you handled. Many more were never caught.
    chapman:
      equation: N = (M + 1) * (n + 1) / (m + 1) - 1
      reply: That is Chapman's estimate. Petersen's uses the three counts as they are.
  hints:
    - What share of the second catch is marked? Suppose that the same share of the population is.

chapman:
  title: Chapman's estimate
  wording: In an invented study you mark {M} newts. Later you catch {n}, and only {m} of those carry marks. What
    is Chapman's estimate of the population?
  numbers: {M: 34, n: 29, m: 4}
  vary: {M: [25, 45, 1], n: [22, 40, 1], m: [3, 5, 1]}
  steps:
    The product of the two catches, each with 1 added: P = (M + 1) * (n + 1)
    The estimated population: N = P / (m + 1) - 1
  kinds: {P: count, N: positive}
  also: [N = round(P / (m + 1) - 1), N = ceil(P / (m + 1) - 1.5)]
  slips:
    petersen:
      equation: N = M * n / m
      reply: That is Petersen's estimate, which runs high when recaptures are so few.
    recaptures_unchanged:
      equation: N = P / m - 1
      reply: This adds 1 to the two catches, but not to the recaptures.
  hints:
    - Add 1 to each of the three counts before you multiply and divide.

schnabel:
  title: Schnabel's estimate
  wording: You trap voles on four nights of an invented study, and mark every new one before you release it. What
    is Schnabel's estimate of the population?
  data:
    night: [1, 2, 3, 4]
    caught: [22, 25, 19, 24]
    again: [0, 4, 6, 10]
  numbers: {n: caught, m: again}
  vary:
    caught: [[18, 26, 1], [18, 26, 1], [18, 26, 1], [18, 26, 1]]
    again: [[0, 0, 1], [3, 5, 1], [5, 8, 1], [8, 12, 1]]
  table: {Night: night, Caught: caught, Recaptures: again}
  steps:
    The voles marked before each night: M = earlier(n - m)
    The sum of each catch times the number marked before it: T = sum(n * M)
    The estimated population: N = T / sum(m)
  kinds: {M: count, T: count, N: positive}
  also: [N = round(T / sum(m)), N = ceil(T / sum(m) - 0.5)]
  slips:
    marked_twice:
      equation: M = earlier(n)
      reply: This counts recaptured voles as newly marked. Only the unmarked ones add to the number marked.
    marked_after:
      equation: M = cumsum(n - m)
      reply: This uses the number marked by the end of each night. You need the number marked before it.
  hints:
    - No vole is marked before the first night. Each night then adds its catch, less its recaptures.

bold:
  title: Bold and wary fish
  wording: In a closed lake, some perch are bold and enter traps readily, while others are wary and seldom do.
    Being caught does not change either kind. You use the same traps for both catches. How will your estimate
    compare with the true number of perch?
  options:
    Too low, because the bold fish fill both of the catches:
      The marked fish are mostly bold ones, so they are recaptured too often. The wary fish are hardly counted.
    Too high, because the wary fish are never recaptured:
      Few wary fish were marked in the first place. Which kind makes up most of each catch?
    About right, because marking changes no fish's habits:
      Every fish must be equally likely to be caught. Are the marked fish a fair sample of the lake?
  right: a
  hints:
    - Is a marked fish more likely or less likely to be caught than the average fish in the lake?

how-many:
  title: How many to mark
  wording: You guess that an island has about {N} lizards, and you want an estimate with a CV of {CV}. The two
    catches will be of the same size. How many lizards must each hold? Round up.
  numbers: {N: 1500, CV: 0.25}
  vary: {N: [1100, 5000, 100], CV: [0.15, 0.25, 0.05]}
  steps:
    The recaptures needed: m = 1 / CV^2
    The lizards in each catch: M = ceil(sqrt(m * N))
  kinds: {m: positive, M: count}
  also: M = ceil(sqrt(ceil(m) * N))
  slips:
    recaptures:
      equation: M = ceil(m)
      reply: That is the number of recaptures that you need. How large must the catches be to give that many?
    unsquared:
      equation: m = 1 / CV
      reply: The CV goes with the square root of the recaptures, so it must be squared here.
  hints:
    - First find how many recaptures give that CV.
    - With equal catches of M, you expect M × M / N recaptures.

survival-error:
  title: Survival from two estimates
  wording: Two independent surveys, both invented, estimate a group of deer at {N_1} in one year and {N_2} in the
    next. Their CVs are {c_1} and {c_2}. What is the standard error of the survival rate?
  numbers: {N_1: 520, N_2: 390, c_1: 0.12, c_2: 0.16}
  vary: {N_1: [480, 600, 10], N_2: [300, 420, 10], c_1: [0.1, 0.2, 0.01], c_2: [0.1, 0.2, 0.01]}
  steps:
    The survival rate: S = N_2 / N_1
    Its coefficient of variation: CV = sqrt(c_1^2 + c_2^2)
    Its standard error: SE = S * CV
  kinds: {S: share, CV: positive, SE: positive}
  slips:
    added:
      equation: CV = c_1 + c_2
      reply: This adds the two CVs. Independent errors partly cancel, so it is their squares that add.
    cv_itself:
      equation: SE = CV
      reply: That is the CV of the survival rate. The standard error is that share of the rate itself.
    binomial:
      equation: SE = sqrt(S * (1 - S) / N_1)
      reply: That formula is for animals followed one by one. It ignores the errors of the two surveys.
  hints:
    - Combine the two CVs into the CV of the survival rate, and then turn that into a standard error.
