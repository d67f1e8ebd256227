shortcut:
  title: The shortcut
  wording: An invented survey counts these females. What survival rate S₁ does eq. A1 give for the yearlings?
  numbers: {N_0: 320, N_1: 180, N_2: 126, N_3: 60}
  vary: {N_0: [300, 400, 10], N_1: [160, 200, 10], N_2: [110, 140, 2], N_3: [40, 70, 5]}
  table:
    Age class x: [0, 1, 2, 3]
    Nₓ: [N_0, N_1, N_2, N_3]
  steps:
    The survival rate: S_1 = N_2 / N_1
  kinds: {S_1: share}
  slips:
    class_before:
      equation: S_1 = N_1 / N_0
      reply: That is survival up to class 1. S₁ runs from class 1 to the next.
    from_birth:
      equation: S_1 = N_2 / N_0
      reply: That is l₂, survival from class 0. S₁ covers a single year.
    class_after:
      equation: S_1 = N_3 / N_2
      reply: That is S₂. The classes start at 0.
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart: [S_1 = N_1 / N_0, S_1 = N_2 / N_0, S_1 = N_3 / N_2]
  hints:
    - Read the counts as one cohort. How many yearlings are there, and how many a year older?

births:
  wording: A survey three months after the births counts {N_0} female piglets, and lₚ = {l_p}. How many
    females were born?
  numbers: {N_0: 210, l_p: 0.7}
  vary: {N_0: [150, 400, 10], l_p: [0.6, 0.85, 0.05]}
  practice: B == round(B)
  steps:
    Last season's births: B = N_0 / l_p
  kinds: {B: positive}
  also: B = round(N_0 / l_p)  # to the nearest whole female
  slips:
    multiplied:
      equation: B = N_0 * l_p
      reply: This takes the early deaths off again. More were born than are left.
    by_p:
      equation: l_p = 0.25
      reply: This divides by p, the time of the survey. lₚ is the proportion still alive then.
    added_on:
      equation: B = N_0 * (2 - l_p)
      reply: This adds a proportion of those counted. But the dead are a proportion of those born.
  keep_apart: [B = N_0 * l_p, l_p = 0.25, B = N_0 * (2 - l_p)]
  hints:
    - Solve eq. A2 for the births.

r:
  wording: An invented survey counts these females, and lₚ = {l_p}. What is r?
  numbers: {N_x: [N_0, N_1, N_2], m_x: [0.3, 1.2, 1.6], l_p: 0.9, N_0: 500, N_1: 300, N_2: 150}
  vary:
    N_0: [400, 600, 50]
    N_1: [200, 300, 10]
    N_2: [80, 150, 10]
    m_x: [[0.2, 0.6, 0.1], [1, 1.6, 0.1], [1.2, 2, 0.1]]
    l_p: [0.7, 0.9, 0.05]
  require: 1.1 < l_p * sum(N_x * m_x) / N_0 < 1.4
  practice: λ * but_first(N_x) / but_last(N_x) <= 0.9  # the survival rates that the counts imply
  table: {Age class x: [0, 1, 2], Nₓ: N_x, mₓ: m_x}
  steps:
    e to the power r, by eq. A6: λ = sum(N_x / N_0 * l_p * m_x)
    The growth rate: r = ln(λ)
  kinds: {λ: positive}
  slips:
    lambda:
      equation: r = λ
      reply: That is e to the power r. One step is left.
    no_lp:
      equation: λ = λ / l_p
      reply: This leaves out lₚ, as if no newborn died before the survey.
  keep_apart: [r = λ, λ = λ / l_p]
  hints:
    - Divide each count by the count at age 0.
    - Multiply by lₚ and mₓ, add up, and take ln.

survival:
  continues: r
  wording: An invented survey counts these females, and lₚ = {l_p}. What is survival from birth to the survey
    in age class 2, l₂₊ₚ?
  steps:
    The growth in two years: g = exp(2 * r)
    Survival to age class 2: l = N_2 / N_0 * g * l_p
  kinds: {g: positive, l: share}
  slips:
    stationary:
      equation: l = N_2 / N_0
      reply: That is eq. A1, which assumes r = 0 and lₚ = 1.
    no_lp:
      equation: l = l / l_p
      reply: This leaves out lₚ, as if no newborn died before the survey.
    sign:
      equation: g = 1 / g
      reply: Check the sign of r. In a growing population, the older classes began smaller.
    one_year:
      equation: g = exp(r)
      reply: This corrects for one year of growth. How old is the class?
    three_years:
      equation: g = exp(3 * r)
      reply: This corrects for three years of growth. Eq. A5 has x = 2 here.
    class_before:
      equation: l = N_1 / N_0 * exp(r) * l_p
      reply: That is for age class 1. The classes start at 0.
  keep_apart:
    - l = N_2 / N_0
    - l = l / l_p
    - g = 1 / g
    - g = exp(r)
    - g = exp(3 * r)
    - l = N_1 / N_0 * exp(r) * l_p
  hints:
    - Use eq. A5 with x = 2.
    - Its three factors are the ratio of counts, the growth, and lₚ.

guess:
  title: A better lₚ
  wording: With a guess of lₚ = {l_0}, eq. A6 gave you r = {r_0}. A tagging study now finds that lₚ is {l_p}.
    What is r?
  numbers: {r_0: 0.12, l_0: 0.9, l_p: 0.7}
  vary: {r_0: [0.08, 0.2, 0.01], l_0: [0.85, 0.95, 0.05], l_p: [0.6, 0.7, 0.05]}
  practice: r >= -0.2
  steps:
    e to the power r, with the new lₚ: λ = exp(r_0) * l_p / l_0
    The growth rate: r = ln(λ)
  kinds: {λ: positive}
  slips:
    scaled_r:
      equation: r = r_0 * l_p / l_0
      reply: This scales r itself. In eq. A6, lₚ multiplies e to the power r.
    guess_kept:
      equation: l_0 = 1
      reply: This applies the new lₚ without taking the old one out.
    upside_down:
      equation: λ = exp(r_0) * l_0 / l_p
      reply: This raises r. But if more newborns die, more were born last season, so births have grown less.
    lambda:
      equation: r = λ
      reply: That is e to the power r. One step is left.
  keep_apart: [r = r_0 * l_p / l_0, l_0 = 1, λ = exp(r_0) * l_0 / l_p, r = λ]
  hints:
    - In eq. A6, e to the power r is proportional to lₚ. Divide out the old value, and put in the new.

dent:
  title: A curve that rises
  wording: You count every female of a large population. Eq. A5 gives a survivorship of 0.11 in class 3,
    between 0.30 in class 2 and 0.21 in class 4. What is the likeliest reason?
  options:
    There may be sampling error, so one class came out small:
      A sample could do this, but you counted every female.
    Survival is very poor at that age, so the curve drops there:
      "Then class 4 would be lower still: the dead do not come back."
    The guess of lₚ is wrong, so the correction is distorted:
      That tilts the whole curve smoothly. It cannot single out one class.
    One cohort met a bad year, so that class is unusually small:
      The age distribution is not stable, and next year the dip will be in class 4.
  right: d
  hints:
    - Could one cohort, followed through its life, ever give these three values?
