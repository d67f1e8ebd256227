# Every answer, right or wrong, is worked from the student's own birds. questions.py counts them by week.
# The course lists some columns by the week about to begin, or in full, so those layouts are right too (Note 12).

deaths:
  wording: Give the deaths Dₓ in each of the 17 weeks.
  calculate: weekly_counts
  numbers: {alive: survivors, birds: all_birds, N_1: first(tagged)}
  places: week {week}
  steps:
    Deaths Dₓ: D_x = deaths
  kinds: {D_x: count}
  slips:
    lost_as_dead:
      equation: D_x = deaths + lost; C_x = 0 * lost
      reply: This counts the lost animals as dead. All we know is that they were alive when lost.
    survivors_as_dead:
      equation: D_x = deaths + survivors
      reply: This counts the birds alive at the end as deaths. They outlived the study.
    exits_as_deaths:
      equation: D_x = deaths + lost + survivors; C_x = 0 * lost
      reply: This counts every exit as a death. Look at the column died.
    by_entry:
      equation: D_x = deaths_by_entry
      reply: This counts the birds by their entry. A death belongs to the week of the exit.
  hints:
    - For each week, count the birds whose exit is that week and whose died is 1.
    - A week with no deaths still needs its 0.

censored:
  continues: deaths
  wording: Give the birds censored in each week, Cₓ. Those alive at the end may be counted in week 17, or left
    out.
  steps:
    Censored Cₓ: C_x = lost
  kinds: {C_x: count}
  layouts: [C_x + alive]
  slips:
    deaths_as_censored:
      equation: C_x = C_x + D_x
      reply: This includes the deaths. A censored bird was alive when last seen.
    survivors_only:
      equation: C_x = survivors
      reply: This has only the birds alive at the end. The lost birds are censored too.
  hints:
    - For each week, count the birds whose exit is that week and whose died is 0.

added:
  continues: censored
  wording: Give the birds added in each week, Aₓ.
  steps:
    Added Aₓ: A_x = join(0, but_first(tagged))
  kinds: {A_x: count}
  slips:
    first_birds_added:
      equation: A_x = tagged
      reply: The birds of week 1 are N₁. Counting them as added too would count them twice (Note 11).
    added_late:
      equation: A_x = join(0, 0, but_first(but_last(tagged)))
      reply: These are one week late. Enter a bird in the week of its tagging; it is first counted in Nₓ a
        week later.
  hints:
    - For each week after the first, count the birds whose entry is that week.

at_risk:
  continues: added
  wording: Give the number at risk in each week, Nₓ.
  steps:
    At risk Nₓ: N_x = N_1 + earlier(A_x - D_x - C_x)
  kinds: {N_x: count}
  # By the sheet's printed recurrence, the week's deaths and losses are already taken out (Note 10).
  layouts:
    - N_x - D_x - C_x: &caution But these are the birds left at the end of each week. Add Dₓ and Cₓ back
        before you divide.
    - join(but_last(N_x - D_x - C_x), 0): *caution
    - join(0, but_first(N_x))
  slips:
    tagged_age:
      equation: N_x = N_x + A_x
      reply: This counts an animal as at risk in the very class in which it was tagged. That is another
        convention, used elsewhere. The course's sheet first counts it in the class after (Note 11).
    entry_ignored:
      equation: N_x = birds - earlier(D_x + C_x)
      reply: This counts every animal from the start. Could you have seen one die before it was tagged?
    lost_left_out:
      equation: N_1 = first(never_lost); A_x = join(0, but_first(never_lost)); C_x = 0 * lost
      reply: This leaves the lost birds out altogether. They count for as long as they were followed.
    never_lost:
      equation: N_x = N_x + earlier(C_x)
      reply: This keeps the lost birds at risk. Would you have known if one of them died later?
    never_dead:
      equation: N_x = N_x + earlier(D_x)
      reply: This keeps the dead birds at risk.
    never_added:
      equation: N_x = N_x - earlier(A_x)
      reply: This never adds the birds that were tagged later.
  hints:
    - N₁ is the number of birds tagged in week 1.
    - To get the next week's N, add this week's A and take away this week's D and C.

rates:
  continues: at_risk
  wording: Give the survival rate Sₓ for each of the 17 weeks.
  steps:
    Survival rates Sₓ: S_x = 1 - D_x / N_x
  kinds: {S_x: share}
  slips:
    deaths_twice:
      equation:
        - S_x = 1 - D_x / (N_x - D_x - C_x)
        - S_x = 1 - D_x / join(but_last(N_x - D_x - C_x), 0)
      reply: This divides by the birds left after the week's deaths and losses (Note 10). How many began the
        week?
    everyone:
      equation: S_x = 1 - D_x / birds
      reply: This takes all the animals of the study. Only those alive and followed then are at risk.
    first_n:
      equation: S_x = 1 - D_x / N_1
      reply: This divides by the birds of week 1 all the way down.
    as_a_cohort:
      equation:
        - S_x = join(but_first(N_x), last(N_x - D_x - C_x)) / N_x
        - S_x = but_first(N_x) / but_last(N_x)
      reply: This divides one N by another. That suits a cohort, but here animals join and leave.
    survivorship:
      equation: S_x = cumprod(S_x)
      reply: That is survivorship, the next step. Here, give each week's own rate.
  hints:
    - Of the birds that began the week, what proportion did not die in it?
    - Sₓ = 1 − Dₓ/Nₓ, where Nₓ still includes that week's deaths and losses.

survivorship:
  continues: rates
  wording: "Give the survivorship for each of the 17 weeks: after each week, or to its beginning."
  steps:
    Survivorship lₓ: l_x = cumprod(S_x)
  kinds: {l_x: share}
  layouts:
    - join(1, but_last(l_x))
    - join(1, l_x)
  slips:
    not_seen_dead:
      equation: l_x = 1 - cumsum(D_x) / birds
      reply: That is the proportion not seen dead. It ignores how long each was followed.
    one_class:
      equation: l_x = S_x
      reply: This is survival through a single class. Survivorship multiplies all the rates so far.
    rate_above:
      equation: l_x = S_x * join(1, but_last(S_x))
      reply: This multiplies each rate by the rate above it, not by the survivorship above it.
    as_a_cohort:
      equation: l_x = N_x / N_1
      reply: This divides one N by another. That suits a cohort, but here animals join and leave.
  hints:
    - To be alive after a week, a bird must get through it and all the weeks before.
    - Each week's survivorship is that of the week before, times this week's rate.

final:
  continues: survivorship
  wording: What is survival to the end of the study, after week 17?
  steps:
    Survival to the end: l_18 = last(l_x)
  kinds: {l_18: share}
  slips:
    span_short:
      equation: l_18 = last(but_last(l_x))
      reply: This stops one week early. Week 17 must be lived through too.
    seen_alive:
      equation: l_18 = sum(alive) / birds
      reply: That is the proportion of all birds alive at the end. It ignores how long each was followed.
    mean_of_rates:
      equation: l_18 = mean(S_x)
      reply: That is the mean weekly rate. A bird must get through all 17 weeks.
  hints:
    - Multiply all 17 weekly rates, that of week 17 included.

variance:
  continues: final
  wording: Give the Cox-Oakes variance of the survivorship for each week.
  steps:
    Cox-Oakes variance: Var = l_x^2 * (1 - l_x) / N_x
  kinds: {Var: variance}
  # Each N that a reading of the course puts into the formula (Notes 10 and 13). 0 / 0 leaves a week empty.
  also:
    - Var = l_x^2 * (1 - l_x) / join(but_first(N_x), 0 / 0)
    - Var = l_x^2 * (1 - l_x) / (N_x - D_x - C_x)
    - Var = l_x^2 * (1 - l_x) / join(but_first(N_x), last(N_x - D_x - C_x))
    - Var = l_x^2 * (1 - l_x) / join(but_last(N_x - D_x - C_x), 0)
    - Var = l_x^2 * (1 - l_x) / join(but_first(N_x - D_x - C_x), 0 / 0)
    - Var = l_x^2 * (1 - l_x) / join(but_last(but_first(N_x - D_x - C_x)), 0, 0 / 0)
  layouts:
    - join(0, but_last(Var))
    - join(0, Var)
  slips:
    square_lost:
      equation: Var = Var / l_x
      reply: "Check the front of the formula: the survivorship is squared."
    greenwood:
      equation: Var = l_x^2 * cumsum(D_x / (N_x * (N_x - D_x)))
      reply: This uses Greenwood's variance. It is a good one, but the sheet asks for Cox-Oakes.
    everyone:
      equation: Var = l_x^2 * (1 - l_x) / birds
      reply: This takes all the animals of the study. Only those alive and followed then are at risk.
    n_less_one:
      equation: Var = l_x^2 * (1 - l_x) / (N_x - 1)
      reply: This divides by N − 1. Cox-Oakes divides by N itself.
  hints:
    - The formula needs only lₓ and Nₓ. Where lₓ is 1, the variance is 0.
    - A square is written ^2 in a spreadsheet and ** 2 in Python, and 1 − lₓ needs its brackets.

sd:
  continues: variance
  wording: Give the standard deviation for each week.
  steps:
    Standard deviation: SD = sqrt(Var)
  kinds: {SD: positive}
  layouts:
    - join(0, but_last(SD))
    - join(0, SD)
  slips:
    variance_for_sd:
      equation: SD = Var
      reply: This uses the variance where the SD belongs. Take the square root first.
  hints:
    - A square root is SQRT in a spreadsheet, and np.sqrt in Python.

lower:
  continues: sd
  wording: Give the lower 95% limit for each week.
  steps:
    Lower limits: L = l_x - z * SD
  kinds: {L: limit}
  layouts:
    - join(1, but_last(L))
    - join(1, L)
  slips:
    other_limit:
      equation: L = l_x + z * SD
      reply: That is the other limit of the interval.
    clipped:
      equation: L = max(L, 0)
      reply: This is cut off at 0 or 1. Give what the formula says, even if it is impossible.
  hints:
    - "Eq. 7.19: go 1.96 standard deviations from lₓ."

upper:
  continues: lower
  wording: Give the upper 95% limit for each week, just as the formula gives it.
  steps:
    Upper limits: U = l_x + z * SD
  kinds: {U: limit}
  layouts:
    - join(1, but_last(U))
    - join(1, U)
  slips:
    other_limit:
      equation: U = l_x - z * SD
      reply: That is the other limit of the interval.
    clipped:
      equation: U = min(U, 1)
      reply: This is cut off at 0 or 1. Give what the formula says, even if it is impossible.
  hints:
    - "Eq. 7.19: go 1.96 standard deviations from lₓ."
