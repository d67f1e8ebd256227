# Every answer, right or wrong, is worked from the student's own counts, which questions.py hands over.

rates:
  wording: Give Sₓ for the nine classes from 2.5 to 10.5.
  calculate: counts
  data: {young: 2.5 <= age <= 10.5, row_age: age + 1}
  numbers:
    D_x: only(deaths, young)
    N_x: only(at_risk, young)
  places: age {row_age}
  steps:
    Survival rates Sₓ: S_x = 1 - D_x / N_x
  kinds: {S_x: share}
  slips:
    as_a_cohort:
      equation: S_x = only(next_at_risk / at_risk, young)
      reply: This divides one N by another. That suits a cohort, but here animals join and leave.
    survivorship:
      equation: S_x = cumprod(S_x)
      reply: That is survivorship, a later step. Here, give each class's own rate.
  hints:
    - Of the bears at risk in a class, what proportion did not die in it?

rate_variances:
  continues: rates
  wording: Give the variance of each of those nine rates.
  steps:
    Variances of Sₓ: Var_S = S_x * (1 - S_x) / (N_x - 1)
  kinds: {Var_S: variance}
  also: Var_S = S_x * (1 - S_x) / N_x
  slips:
    one_animal:
      equation: Var_S = S_x * (1 - S_x)
      reply: That is the variance for a single animal. How many were followed?
  hints:
    - Use eq. 7.16 or eq. 7.17; either is right.
    - A class with no deaths gives a variance of 0.

from_first_age:
  continues: rate_variances
  title: Starting at the first age
  wording: Begin the curve at the first age in the table, 1.5. What is survival from there to age 10.5?
  steps:
    Survival through the class 1.5: S_a = 1 - first(deaths) / first(at_risk)
    Survival from 2.5 to 10.5: l_h = prod(only(1 - deaths / at_risk, 2.5 <= age < 10.5))
    Survival from 1.5 to 10.5: l_a = S_a * l_h
  kinds: {S_a: share, l_h: share, l_a: share}
  slips:
    first_row_lost:
      equation:
        - l_a = prod(but_last(S_x))
        - l_a = prod(S_x)
      reply: This starts at 2.5. Include the first row too.
  hints:
    - What is Sₓ in the first row?
  praise: One factor of 0 wipes out all that the other bears tell us (Note 7).

curve:
  continues: from_first_age
  wording: "Give the Kaplan-Meier curve for the 27 classes from 2.5 to 28.5: after each class, or to its
    beginning. Where there is no data, take Sₓ = 1."
  numbers: {D: but_first(deaths), N_a: but_first(at_risk)}
  steps:
    Survival through each of the 27 classes: S_t = known(1 - D / N_a, 1)
    Survivorship lₓ: l_x = cumprod(S_t)
  kinds: {S_t: share, l_x: share}
  layouts:
    - join(1, but_last(l_x))
    - join(1, l_x)
  # A student's own nine rates stand for these deaths.
  carried: D = join(N_x * (1 - S_x), only(deaths, age > 10.5))
  slips:
    gap_as_death:
      equation: S_t = known(1 - D / N_a, 0)
      reply: This takes a class with no data as Sₓ = 0. No bear was seen to die there (Note 8).
    gap_empty:
      equation:
        - S_t = 1 - D / N_a
        - l_x = l_x * N_a / N_a
      reply: The classes with no data are left as 0/0. Take Sₓ = 1 there.
    interpolated:
      equation: S_t = but_first(filled_rates)
      reply: This fills the gaps by interpolation. That comes later; here, carry the curve across.
    one_class:
      equation: l_x = S_t
      reply: This is survival through a single class. Survivorship multiplies all the rates so far.
    from_first_row:
      equation: l_x = 0 * l_x
      reply: Everything is 0 if the curve starts at 1.5. Start at 2.5 (Note 7).
    as_a_cohort:
      equation: l_x = N_a / first(N_a)
      reply: This divides one N by another. That suits a cohort, but here animals join and leave.
  hints:
    - Where nobody is at risk, the division gives an error. Put 1 there; in Python, .fillna(1) does it.
    - Each class's survivorship is that of the class before, times this class's rate.

span_survival:
  continues: curve
  title: Kaplan-Meier survival
  wording: A bear has reached age 5.5. What is its probability of reaching age 15.5?
  data:
    start: 5.5
    last: 14.5
    span_age: only(age, start <= age <= last + 1)
    # The classes of the span, and those that each slip takes for it.
    span: start <= age <= last
    long: start <= age <= last + 1
    short: start <= age < last
    late: start < age <= last
    shifted: start < age <= last + 1
    early: start - 1 <= age <= last
    from_first: 2.5 <= age <= last
  numbers:
    D_i: only(deaths, span)
    N_i: only(at_risk, span)
    N_j: only(next_at_risk, span)
  carried: D_i = join(only(N_x * (1 - S_x), only(span, young)), only(deaths, span * (1 - young)))
  places: age {span_age}
  steps:
    Survival through each class of the span: S_i = 1 - D_i / N_i
    Survival across the span: l = prod(S_i)
  kinds: {S_i: share, l: share}
  slips:
    span_long:
      equation: D_i = only(deaths, long); N_i = only(at_risk, long); N_j = only(next_at_risk, long)
      reply: This takes in one age class too many. Survival to an age stops before that class's deaths.
    span_short:
      equation: D_i = only(deaths, short); N_i = only(at_risk, short); N_j = only(next_at_risk, short)
      reply: This stops one age class early. Which is the last class lived through?
    span_late:
      equation: D_i = only(deaths, late); N_i = only(at_risk, late); N_j = only(next_at_risk, late)
      reply: This starts one age class late. The bear has still to live through class {start}.
    span_shifted:
      equation: D_i = only(deaths, shifted); N_i = only(at_risk, shifted); N_j = only(next_at_risk, shifted)
      reply: The classes are all one too late. The classes lived through are {start} to {last}.
    span_early:
      equation: D_i = only(deaths, early); N_i = only(at_risk, early); N_j = only(next_at_risk, early)
      reply: This starts one age class early. The bear has already reached {start}.
    from_first_age:
      equation:
        - D_i = only(deaths, from_first); N_i = only(at_risk, from_first); N_j = only(next_at_risk, from_first)
        - l = prod(only(1 - deaths / at_risk, from_first))
      reply: That is survival from 2.5. This bear has already reached {start}, so start there.
    pooled:
      equation: l = 1 - sum(D_i) / sum(N_i)
      reply: This pools all the classes into one rate. Each class needs a rate of its own.
    as_a_cohort:
      equation: l = last(N_j) / first(N_i)
      reply: This divides one N by another. That suits a cohort, but here animals join and leave.
  hints:
    - The classes lived through are {start} to {last}.
    - Find Sₓ = 1 − Dₓ/Nₓ for each class, and multiply them.

greenwood:
  continues: span_survival
  wording: What is the variance of that estimate by Greenwood's formula, eq. 7.21?
  steps:
    Greenwood's sum: G = sum(D_i / (N_i * (N_i - D_i)))
    Greenwood's variance: Var = l^2 * G
  kinds: {G: positive, Var: variance}
  slips:
    next_row:
      equation: G = sum(D_i / (N_i * N_j))
      reply: This takes the next row's N for the survivors, as eq. 7.21 seems to say. But that N also counts
        newly collared bears (Note 5). How many of this row's bears survived?
    other_sum:
      equation: G = sum(D_i / N_i^2)
      reply: This is Nelson-Aalen's sum. Greenwood's divides by N × (N − D).
    square_lost:
      equation: Var = l * G
      reply: "Check the front of the formula: the survivorship is squared."
    sum_alone:
      equation: Var = G
      reply: That is only the sum. One step of the formula is still to come.
  hints:
    - The classes lived through are {start} to {last}.
    - Each class adds D / (N × (N − D)) to a sum. A class with no deaths adds nothing.
    - Multiply that sum by the square of the survival across the span.

cox_oakes:
  continues: greenwood
  wording: What is its variance by the formula of Cox and Oakes?
  steps:
    At risk at the end of the span: N_e = last(N_i)
    Cox-Oakes variance: Var_CO = l^2 * (1 - l) / N_e
  kinds: {N_e: count, Var_CO: variance}
  also: N_e = last(N_j)
  slips:
    square_lost:
      equation: Var_CO = Var_CO / l
      reply: "Check the front of the formula: the survivorship is squared."
    first_n:
      equation: N_e = first(N_i)
      reply: This uses the N at the start of the span. Cox-Oakes takes the N at its end.
    total_n:
      equation: N_e = sum(N_i)
      reply: This adds up the N of the whole span. Cox-Oakes takes the N at its end.
  hints:
    - "There is no sum here: only the survival across the span, and one N."
    - Use the N of the last class lived through, or of the class about to begin; either is right.

nelson_aalen:
  continues: cox_oakes
  wording: Estimate survival from age 5.5 to age 15.5 by Nelson-Aalen.
  steps:
    The sum of the death rates: H = sum(D_i / N_i)
    Nelson-Aalen survival: l_NA = exp(-H)
  kinds: {H: positive, l_NA: share}
  slips:
    kaplan_meier:
      equation: l_NA = prod(S_i)
      reply: That is Kaplan-Meier's product. Nelson-Aalen adds up the death rates.
    pooled:
      equation: H = sum(D_i) / sum(N_i)
      reply: This pools all the classes into one rate. Each class needs a rate of its own.
    sum_alone:
      equation: l_NA = H
      reply: That is only the sum. One step of the formula is still to come.
  hints:
    - The classes lived through are {start} to {last}.
    - Add up Dₓ/Nₓ, change the sign, and take the exponential (EXP).

nelson_aalen_variance:
  continues: nelson_aalen
  wording: Give the variance of that estimate, by eq. 7.22.
  steps:
    The sum in eq. 7.22: V = sum(D_i / N_i^2)
    Nelson-Aalen variance: Var_NA = l_NA^2 * V
  kinds: {V: positive, Var_NA: variance}
  slips:
    other_survival:
      equation: Var_NA = l^2 * V
      reply: This squares the Kaplan-Meier survival. Eq. 7.22 takes Nelson-Aalen's own.
    other_sum:
      equation: V = sum(D_i / (N_i * (N_i - D_i)))
      reply: This is Greenwood's sum. Eq. 7.22 divides by N².
    square_lost:
      equation: Var_NA = l_NA * V
      reply: "Check the front of the formula: the survivorship is squared."
    sum_alone:
      equation: Var_NA = V
      reply: That is only the sum. One step of the formula is still to come.
  hints:
    - Each class adds D / N² to a sum.
    - Multiply that sum by the square of the survival across the span.

interpolated:
  continues: nelson_aalen_variance
  wording: Fill each class with no data with the mean of the nearest known Sₓ on either side. Where does the
    curve from 2.5 then end, after the class 28.5?
  data:
    gap_age: only(age, at_risk == 0)
    gap_rates: only(filled_rates, at_risk == 0)
  places: age {gap_age}
  steps:
    The rates for the three classes with no data: F = gap_rates
    The end of the curve, interpolated: l_e = last(l_x) * prod(F)
  kinds: {F: share, l_e: share}
  slips:
    carried:
      equation: F = join(1, 1, 1)
      reply: That carries the curve across. Now fill the gaps with a mean.
    gap_as_death:
      equation: F = join(0, 0, 0)
      reply: This takes a class with no data as Sₓ = 0. No bear was seen to die there (Note 8).
    gap_once:
      equation: F = join(but_last(gap_rates), 1)
      reply: This fills only one class of the two-year gap.
  hints:
    - For each gap, find the nearest known Sₓ before it and after it, and take their mean.
    - Both classes of the two-year gap get the same value. Then multiply all the rates.

collars:
  continues: interpolated
  title: Collars needed
  wording: You want the yearly survival of adults to within {E}, with 95% confidence. As a pilot, pool the ten
    classes from 5.5 to 14.5. How many bears must you follow for one year?
  numbers: {E: 0.05}
  calculate: pilot
  steps:
    The pilot's survival rate: S = 1 - sum(D_i) / sum(N_i)
    The sample size, before rounding: N = z^2 * S * (1 - S) / E^2
    Animals to follow: n = ceil(N)
  kinds: {S: share, N: positive}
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
    cautious:
      equation: S = lower_limit
      reply: That is the cautious plan, from the pilot's lower limit. Here, use the estimate itself.
    whole_span:
      equation: S = l
      reply: This takes survival across all ten years for S. The pilot is a yearly rate.
    mean_of_rates:
      equation: S = mean(S_i)
      reply: This averages the ten rates. Pool the deaths and the bears at risk.
  hints:
    - Which value of S do you have, or must you assume?
    - Square both z and E, and round up at the very end.
