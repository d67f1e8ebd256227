survival:
  title: Kaplan-Meier survival
  wording: These are the Idaho bears. What is the Kaplan-Meier estimate of survival from age 4.5 to age 7.5?
  new_wording: These counts of bears are invented. What is the Kaplan-Meier estimate of survival from age 4.5
    to age 7.5?
  data:
    age: [2.5, 3.5, 4.5, 5.5, 6.5, 7.5, 8.5]
    at_risk: [7, 7, 7, 7, 6, 6, 9]
    deaths: [0, 2, 1, 1, 0, 1, 0]
    next_at_risk: join(but_first(at_risk), 0)
    start: 4.5
    last: 6.5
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
  vary: {at_risk: [5, 12, 1], deaths: [1, 3, 1]}
  practice: sum(deaths) / sum(at_risk) <= 0.22
  table: &bears {Age: age, At risk: at_risk, Deaths: deaths}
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
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart:
    - D_i = only(deaths, long); N_i = only(at_risk, long)
    - D_i = only(deaths, short); N_i = only(at_risk, short)
    - D_i = only(deaths, late); N_i = only(at_risk, late)
    - D_i = only(deaths, shifted); N_i = only(at_risk, shifted)
    - D_i = only(deaths, early); N_i = only(at_risk, early)
    - - D_i = only(deaths, from_first); N_i = only(at_risk, from_first)
      - l = prod(only(1 - deaths / at_risk, from_first))
    - l = 1 - sum(D_i) / sum(N_i)
    - l = last(N_j) / first(N_i)
  hints:
    - The classes lived through are {start} to {last}.
    - Find Sₓ = 1 − Dₓ/Nₓ for each class, and multiply them.

greenwood:
  continues: survival
  wording: These are the Idaho bears. What is Greenwood's variance of the Kaplan-Meier survival from age 4.5
    to age 7.5?
  new_wording: These counts of bears are invented. What is Greenwood's variance of the Kaplan-Meier survival
    from age 4.5 to age 7.5?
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
  keep_apart: [G = sum(D_i / (N_i * N_j)), G = sum(D_i / N_i^2), Var = l * G, Var = G]
  hints:
    - The classes lived through are {start} to {last}.
    - Each class adds D / (N × (N − D)) to a sum. A class with no deaths adds nothing.
    - Multiply that sum by the square of the survival across the span.

cox-oakes:
  continues: greenwood
  wording: In a study of {collared} bears, the curve stands at {l_x} at age 11.5. There were {finished} at
    risk in the class just finished, and there are {beginning} in the next. What is the Cox-Oakes variance?
  numbers: {l_x: 0.39}
  data: {collared: 28, finished: 9, beginning: 5}
  vary: {collared: [24, 40, 1], l_x: [0.3, 0.7, 0.01], finished: [7, 12, 1], beginning: [4, 6, 1]}
  table: {}
  steps:
    The number at risk: N_x = finished
    Cox-Oakes variance: Var_CO = l_x^2 * (1 - l_x) / N_x
  kinds: {N_x: count, Var_CO: variance}
  also: N_x = beginning
  slips:
    square_lost:
      equation: Var_CO = Var_CO / l_x
      reply: "Check the front of the formula: the survivorship is squared."
    all_collared:
      equation: N_x = collared
      reply: This divides by all the bears in the study. Cox-Oakes takes only those at risk at this age.
  keep_apart: [Var_CO = Var_CO / l_x, N_x = collared]
  hints:
    - Use the N of the last class lived through, or of the class about to begin; either is right.

nelson-aalen:
  continues: cox-oakes
  wording: These are the Idaho bears. What is the Nelson-Aalen estimate of survival from age 4.5 to age 7.5?
  new_wording: These counts of bears are invented. What is the Nelson-Aalen estimate of survival from age 4.5
    to age 7.5?
  table: *bears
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
  keep_apart: [l_NA = prod(S_i), H = sum(D_i) / sum(N_i), l_NA = H]
  hints:
    - The classes lived through are {start} to {last}.
    - Add up Dₓ/Nₓ, change the sign, and take the exponential (EXP).

flat:
  title: A flat stretch of the curve
  wording: From age 16.5 to age 22.5, the bears' curve is flat, and its SE does not grow. No class there had
    more than two bears. What does this show?
  options:
    Such bears hardly ever die, because the curve stays level:
      So few bears could easily all survive, even if one in ten died each year.
    Their survival is well known, because the SE stays the same:
      The SE stays the same only because no death was seen. The formula cannot tell 2 bears from 200.
    Their survival is still uncertain, because few were followed:
      Neither the curve nor its confidence band warns you of that. Only the numbers at risk do.
  right: c
  hints:
    - What does a class with no deaths add to Greenwood's sum? Does its N matter?

report:
  title: Reporting the bears' survival
  wording: The bears' curve starts at age 2.5. At age 5.5 it is 0.61, with 95% limits of 0.22 and 0.85. Which
    sentence can go in your report?
  options:
    Perhaps 61% of cubs live to age 5.5, since the curve gives survivorship:
      The curve is only for bears that have reached 2.5. It says nothing about cubs.
    Perhaps under half of bears aged 2.5 reach 5.5, since the limits are wide:
      The estimate is 61%, but the sentence gives the starting age and allows for the limits.
    Perhaps 61% of young bears survive each year, since the classes are yearly:
      That is survival through three years together. Each year's rate is higher.
    Most bears aged 2.5 do reach 5.5, since the estimate is over a half:
      That is the best estimate, but the limits reach far below a half.
  right: b
  hints:
    - "Check three things: from what age, over how long, and how sure."
