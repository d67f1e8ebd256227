at-risk:
  title: The number at risk
  wording: Here is a small invented study, with times in months. How many are at risk in month {month}?
  # In that month, one animal dies, one is lost and one is tagged.
  data: {month: 4, entry_5: 2, entry_7: 6, entry_8: 6, exit_1: 2, exit_5: 7, extra_animals: 0}
  vary:
    month: [3, 5, 1]
    entry_5: [0, month - 1, 1]
    entry_7: [month + 1, 7, 1]
    entry_8: [month + 1, 8, 1]
    exit_1: [1, month - 1, 1]
    exit_5: [month + 1, 8, 1]
    extra_animals: [0, 3, 1]
  calculate: small_study
  table: {Animal: animal, entry: entry, exit: exit, died: died}
  steps:
    Tagged before that month: A = sum(entry < month)
    Dead or lost before that month: B = sum(exit < month)
    At risk: N = A - B
  kinds: {A: count, B: count, N: count}
  slips:
    tagged_age:
      equation: N = only(with_newly_tagged, months == month)
      reply: This counts an animal as at risk in the very class in which it was tagged. That is another
        convention, used elsewhere. The course's sheet first counts it in the class after (Note 11).
    entry_ignored:
      equation: N = only(from_the_start, months == month)
      reply: This counts every animal from the start. Could you have seen one die before it was tagged?
    left_at_end:
      equation: N = only(left_at_end, months == month)
      reply: This counts those left at the end of the month. How many began it?
    lost_not_at_risk:
      equation: N = only(without_lost, months == month)
      reply: An animal lost in a month is still at risk in that month.
    everyone:
      equation: N = last(animal)
      reply: This takes all the animals of the study. Only those alive and followed then are at risk.
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart:
    - N = only(with_newly_tagged, months == month)
    - N = only(from_the_start, months == month)
    - N = only(left_at_end, months == month)
    - N = only(without_lost, months == month)
    - N = last(animal)
  hints:
    - Draw the timelines on paper.
    - Count those with entry below {month} and exit at {month} or later.

survival:
  continues: at-risk
  title: Kaplan-Meier survival
  wording: In this small invented study, what is the Kaplan-Meier estimate of survival to the end of month
    {end}?
  places: month {months}
  numbers: {D_x: [1, 1, 1]}
  steps:
    At risk in each month with a death: N_x = at_risk
    Survival through each of those months: S_x = 1 - D_x / N_x
    Survival to the end: l = prod(S_x)
  kinds: {N_x: count, S_x: share, l: share}
  carried: N_x = (months != month) * at_risk + (months == month) * N
  slips:
    tagged_age:
      equation: N_x = with_newly_tagged
      reply: This counts an animal as at risk in the very class in which it was tagged. That is another
        convention, used elsewhere. The course's sheet first counts it in the class after (Note 11).
    entry_ignored:
      equation: N_x = from_the_start
      reply: This counts every animal from the start. Could you have seen one die before it was tagged?
    left_at_end:
      equation: N_x = left_at_end
      reply: This counts those left at the end of the month. How many began it?
    lost_not_at_risk:
      equation: N_x = without_lost
      reply: An animal lost in a month is still at risk in that month.
    everyone:
      equation: N_x = last(animal) * join(1, 1, 1)
      reply: This takes all the animals of the study. Only those alive and followed then are at risk.
    lost_as_dead:
      equation: D_x = D_x + (months == month)
      reply: This counts the lost animals as dead. All we know is that they were alive when lost.
    not_seen_dead:
      equation: l = 1 - mean(died)
      reply: That is the proportion not seen dead. It ignores how long each was followed.
  keep_apart:
    - N_x = with_newly_tagged
    - N_x = from_the_start
    - N_x = left_at_end
    - N_x = without_lost
    - N_x = last(animal) * join(1, 1, 1)
    - D_x = D_x + (months == month)
    - l = 1 - mean(died)
  hints:
    - Only the three months with a death matter.
    - Find Sₓ = 1 − Dₓ/Nₓ for each class, and multiply them.

harmless:
  title: Harmless censoring
  wording: Each of these takes some hares out of your study. In which case can you censor them without biasing
    the curve?
  options:
    Poachers smash the radios of shot hares, as you never see those deaths:
      Those hares are dead, so censoring them hides deaths, and the curve is too high.
    Thin, sick hares slip out of their collars, as they are alive when lost:
      They are alive when lost, but likelier to die than those that you still follow.
    A batch of radios has bad batteries, as any hare might carry one:
      A failing battery has nothing to do with its hare's risk of dying.
    The strongest hares wander out of range, as they come to no harm:
      Then the weaker ones are left to stand for all, and the curve is too low.
  right: c
  hints:
    - Are the lost hares as likely to die as those that stay in the study?

nelson-aalen:
  wording: These counts of hares are invented. What is the Nelson-Aalen estimate of survival to the end of
    month 3?
  numbers: {D_x: [1, 2, 2], N_x: [10, 8, 5]}
  vary:
    N_x: [[8, 14, 1], [6, 10, 1], [4, 7, 1]]
    D_x: [[1, 2, 1], [1, 3, 1], [1, 3, 1]]
  practice:
    - but_first(N_x) <= but_last(N_x - D_x)
    - D_x / N_x <= 0.5
  table: {Month: [1, 2, 3], At risk: N_x, Deaths: D_x}
  steps:
    The sum of the death rates: H = sum(D_x / N_x)
    Nelson-Aalen survival: l = exp(-H)
  kinds: {H: positive, l: share}
  slips:
    kaplan_meier:
      equation: l = prod(1 - D_x / N_x)
      reply: That is Kaplan-Meier's product. Nelson-Aalen adds up the death rates.
    pooled:
      equation: H = sum(D_x) / sum(N_x)
      reply: This pools all the classes into one rate. Each class needs a rate of its own.
    span_short:
      equation: H = H - last(D_x) / last(N_x)
      reply: This stops at the beginning of month 3. To reach its end, a hare must live through it.
    survival_rates:
      equation: H = sum(1 - D_x / N_x)
      reply: This adds up the survival rates. It is the death rates that are added.
  keep_apart:
    - l = prod(1 - D_x / N_x)
    - H = sum(D_x) / sum(N_x)
    - H = H - last(D_x) / last(N_x)
    - H = sum(1 - D_x / N_x)
  hints:
    - Add up Dₓ/Nₓ, change the sign, and take the exponential (EXP).

expected:
  title: Expected deaths
  wording: In one month of a study, {N_1} forest hares and {N_2} field hares are at risk, and {D} die. How
    many deaths does the log-rank test expect in the field?
  numbers: {N_1: 30, N_2: 10, D: 3}
  vary: {N_1: [25, 45, 1], N_2: [8, 20, 1], D: [2, 7, 1]}
  steps:
    The proportion of those at risk that are in the field: p = N_2 / (N_1 + N_2)
    Deaths expected in the field: E = D * p
  kinds: {p: share, E: positive}
  slips:
    equal_split:
      equation: p = 0.5
      reply: This splits the deaths equally. Are the groups equally large?
    other_group:
      equation: p = 1 - p
      reply: Those are the deaths expected in the forest.
    one_death:
      equation: E = p
      reply: That is the proportion of the deaths expected in the field. Multiply it by the number of deaths.
    death_rate:
      equation: E = D / (N_1 + N_2)
      reply: That is the death rate of all the hares. How many deaths does it mean in the field?
    ratio:
      equation: p = N_2 / N_1
      reply: This divides by the forest hares alone. A proportion is out of all the hares.
    whole_hares:
      equation: E = round(E)
      reply: An expected number is a mean, so it is not rounded to whole hares.
  keep_apart: [p = 0.5, p = 1 - p, E = p, E = D / (N_1 + N_2), p = N_2 / N_1, E = round(E)]
  hints:
    - What proportion of the animals at risk is in the open field?

p-value:
  title: Reading a p-value
  wording: You tag 12 male and 12 female hares. The males' curve is the lower, and the log-rank test gives p =
    0.30. What can you conclude?
  options:
    The sexes may or may not differ, because the test has little power:
      A gap like this often arises by chance, but a real one could easily be missed.
    The sexes survive equally well, because the test is not significant:
      With so few hares, even a large difference is usually missed.
    The sexes are 30% likely to be alike, because p is a probability:
      The p-value assumes that they are alike. It is then the probability of a gap at least as large as yours.
    The males' survival is 30% lower, because p measures the gap:
      A p-value does not measure the size of a difference. The curves show that.
  right: a
  hints:
    - How often did the studies with 10 hares in each habitat find the real difference?
