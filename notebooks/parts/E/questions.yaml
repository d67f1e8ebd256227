deaths:
  title: Fates coded 1 and 2
  wording: In this invented table, as in some R data sets, 1 means alive and 2 means dead. How many animals
    died?
  data: {status: [2, 1, 2, 2, 1, 2]}
  vary: {status: [1, 2, 1]}
  require: 0 < sum(status == 2) < 6
  table: {time: [3, 5, 6, 8, 9, 9], status: status}
  steps:
    Deaths: D = sum(status == 2)
  kinds: {D: count}
  slips:
    other_code:
      equation: D = sum(status == 1)
      reply: That takes 1 for a death. Read again what the codes mean.
    codes_added:
      equation: D = sum(status)
      reply: That adds up the codes. Count the rows with the code for a death.
    all_rows:
      equation: D = 6
      reply: That counts every row. Some of these animals were alive when last seen.
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart: [D = sum(status == 1), D = sum(status), D = 6]
  hints:
    - Count the rows whose status is 2.

afterwards:
  title: Counted after the deaths
  wording: In this invented study, each week's visit records the beetles found alive and those found newly
    dead. What is the survival rate through week 2?
  numbers: {A: before - D, D: 5}
  data: {before: 18, next_dead: 4}
  vary: {before: [14, 40, 1], D: [3, 7, 1], next_dead: [1, 6, 1]}
  require: D != next_dead
  table:
    Week: [1, 2, 3]
    Found alive: [before, A, A - next_dead]
    Found dead: [2, D, next_dead]
  steps:
    The beetles that began week 2: N = A + D
    The survival rate: S = 1 - D / N
  kinds: {N: count, S: share}
  slips:
    left_for_at_risk:
      equation: N = A
      reply: That divides by the beetles left after the week's deaths. How many began the week?
    since_the_start:
      equation: S = A / (before + 2)
      reply: That is survival since the study began. Take week 2 alone.
  keep_apart: [N = A, S = A / (before + 2)]
  hints:
    - Those found dead in week 2 were at risk in week 2 as well.

survival:
  title: One group's survival
  wording: These counts are of simulated hares in two habitats. Some were tagged late, and some were lost.
    What is the survival to 12 months of those in the field?
  numbers:
    D_x: [6, 2, 2, 4, 4, 3, 3, 2, 3, 1, 0, 1]
    N_x: [24, 22, 20, 21, 23, 19, 14, 11, 9, 6, 5, 5]
  data:
    month: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    forest_deaths: [2, 2, 4, 3, 0, 2, 0, 4, 2, 1, 1, 0]
    forest_at_risk: [31, 29, 28, 25, 27, 26, 23, 22, 18, 16, 15, 12]
    field_hares: 40
  vary:
    forest_deaths: ["max(0, forest_deaths - 1)", forest_deaths + 1, 1]
    D_x: ["max(0, D_x - 1)", D_x + 1, 1]
  # The last hares were tagged in month 4. From then on, a month cannot begin with more than the last one left.
  practice:
    - only(N_x, month > 5) <= only(N_x - D_x, 5 <= month < 12)
    - only(forest_at_risk, month > 5) <= only(forest_at_risk - forest_deaths, 5 <= month < 12)
  table:
    Month: month
    "Forest: at risk": forest_at_risk
    "Forest: deaths": forest_deaths
    "Field: at risk": N_x
    "Field: deaths": D_x
  places: month {month}
  steps:
    The field hares' survival through each month: S_x = 1 - D_x / N_x
    Survival to 12 months: l = prod(S_x)
  kinds: {S_x: share, l: share}
  slips:
    pooled:
      equation: D_x = D_x + forest_deaths; N_x = N_x + forest_at_risk
      reply: That pools both habitats. Keep only the rows of one group.
    other_group:
      equation: D_x = forest_deaths; N_x = forest_at_risk
      reply: That is the other group.
    not_seen_dead:
      equation: l = 1 - sum(D_x) / field_hares
      reply: That is the proportion not seen dead. It ignores how long each was followed.
  keep_apart:
    - D_x = D_x + forest_deaths; N_x = N_x + forest_at_risk
    - D_x = forest_deaths; N_x = forest_at_risk
    - l = 1 - sum(D_x) / field_hares
  hints:
    - Find Sₓ = 1 − Dₓ/Nₓ for each class, and multiply them.

entry:
  title: Time since tagging
  wording: A hare is tagged at 4 months of age, and found dead 3 months later. You want survival by age. What
    goes in its row?
  options:
    Entry 0, exit 3, because its record starts on the day of tagging:
      That is the time since tagging. It has the hare dying at 3 months of age.
    Entry 0, exit 7, because it is known to have lived since birth:
      That credits it with 4 months in which it could not have been seen to die.
    Entry 4, exit 7, because it was followed between those ages:
      Both are ages, counted from the same starting point.
    Entry 4, exit 3, because it was tagged at 4 and lasted 3:
      That mixes an age with a duration. The exit is an age too.
  right: c
  hints:
    - At which ages was this hare being watched?

fertility:
  title: A whole cohort's young
  wording: In an invented cohort of {N_0} newborn females, {N_x} reach age 2. Between them they have {B} young
    at that age, half of them daughters. What goes in the column mₓ for age 2?
  numbers: {N_0: 400, N_x: 120, B: 540}
  vary: {N_0: [300, 600, 50], N_x: [80, 200, 20], B: [410, 890, 10]}
  steps:
    The cohort's daughters at age 2: F = B / 2
    Daughters per female: m_x = F / N_x
  kinds: {F: positive, m_x: positive}
  slips:
    sons_included:
      equation: F = B
      reply: That includes the sons. Fertility counts daughters only.
    per_newborn:
      equation: m_x = F / N_0
      reply: That divides by the females born, which gives lₓ mₓ. How many were there to breed?
  keep_apart: [F = B, m_x = F / N_0]
  hints:
    - mₓ is daughters per female alive at that age.

uncounted:
  title: A year with no count
  wording: You counted 40 otters in one year, and 44 two years later. Between them, a flood stopped the count.
    What goes in that year's cell?
  options:
    A count of 0, because no otters were seen that year:
      That says that the otters died out, and puts a catastrophe among the simulated years.
    Nothing, because that year's number is unknown:
      The year is left out, and so are the two growth rates that need it.
    A count of 42, because that is the likeliest number:
      That invents two steady years, and so makes the population look safer than the counts show.
  right: b
  hints:
    - The risk curve resamples the growth from each year to the next. What would each choice add?
