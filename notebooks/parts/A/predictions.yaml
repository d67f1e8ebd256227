cohort:
  question: |
    Of this cohort's 1000 deer, 200 died at age 0 and 150 died at age 4. At which age was a deer more likely
    to die?
  options:
    - text: At age 0, because more deer died at that age
      reply: More deer died at age 0, but far more were alive at that age too.
    - text: At age 4, because few deer were left by then
      reply: Fewer deer died at age 4, but they were a larger proportion of those alive.
      right: true
    - text: About the same, because the deaths are similar
      reply: The numbers of deaths are similar, but the numbers of deer that began each age are very different.
      no_change: true
  numbers:
    young: rate
    old: {of: rate, at: {age: 4}}
    began: {of: at_risk, at: {age: 4}}
  try:
    - text: Which two counts give the survival rate at age 0?
    - text: Raise the age to 4, one step at a time. Watch the two highlighted counts move along the diagonal.
      moves: [{age: 4}]
  explanation: |
    Only {began:.0f} deer reached age 4, and half of them died, so the survival rate was {old:.3f}. At age 0,
    only a fifth of the fawns died, and the survival rate was {young:.3f}.
  point: To compare the risk at two ages, compare the rates, and not the numbers of deaths.
  notes: Before each step, have the class call out the two counts that give the next rate.
  minutes: 4

one-year:
  question: |
    The vertical table gives a survival rate of 480 / 500 = 0.96 at age 2. How many of those 500 deer were
    seen alive at age 3?
  options:
    - text: 480, because that is the count of three-year-olds
      reply: The 480 were counted in the same year as the 500, so they cannot be the same deer.
    - text: Fewer than 480, because some of those are newcomers
      reply: Even with no newcomers, the 500 reached age 3 only in the next year, when nobody counted them.
    - text: None, because each deer was counted only once
      reply: To see that an animal has survived, you must see it twice.
      right: true
  try:
    - text: Set the age to 2. In which years were the deer of the two highlighted counts born?
      moves: [{age: 2}]
  explanation: |
    The 500 two-year-olds and the 480 three-year-olds are different animals, born a year apart. Their ratio is
    a survival rate only if the two cohorts were equally large at birth, and have had the same survival rates
    since.
  point: A vertical table compares different animals, born in different years.
  notes: |
    Ask for the two years of birth: 1994 and 1993. What else could make the two counts differ, besides deaths
    at age 2?
  minutes: 4

vertical:
  question: |
    A herd is in trouble. Fewer fawns are born every year, although the survival rates have not changed. How
    will survival look in its vertical table?
  options:
    - text: Too high, because the older classes began with more fawns
      reply: The older deer were born when there were more births, so it looks as if few of them have died.
      right: true
    - text: Correct, because births play no part in a survival rate
      reply: |
        A vertical table compares deer born in different years, so a change in births does affect its rates.
      no_change: true
    - text: Too low, because a shrinking herd seems to lose more deer
      reply: That would be a useful warning. But it is in a growing herd that survival looks too low.
  numbers:
    truth_2: true_2
    truth_3: true_3
    shrinking: {of: at_2, at: {growth: -0.1}}
    into: {of: at_2, at: {growth: 0, boom: 1.5}}
    out_of: {of: at_3, at: {growth: 0, boom: 1.5}}
  try:
    - text: Move the yearly change in births to 0, and then to −10%.
      moves: [{growth: 0}, {growth: -0.1}]
    - text: Put the change back to 0. Then make the births of three years ago 1.5 times the usual number.
      moves: [{growth: 0, boom: 1.5}]
  explanation: |
    With constant births, the vertical table is right. When births fall by 10% a year, survival at age 2
    appears to be {shrinking:.3f}, although it is really {truth_2:.3f}. A herd that is dying out seems to
    survive unusually well.

    One year with many births distorts two rates. The large class is now aged 3, so the rate at age 2 is too
    high: an impossible {into:.3f}. The rate at age 3 is too low: {out_of:.3f} instead of {truth_3:.3f}. A
    year with few births does the reverse.
  point: |
    A vertical table overestimates survival in a shrinking population, and underestimates it in a growing one.
  notes: |
    Move the change in births slowly through 0. Then ask what a manager who trusted this table would do about
    hunting.
  minutes: 15

two-years:
  question: |
    There were 1000 fawns in 1996, and 1100 in 1997. What does that rise do to the rates of the two-year
    design?
  options:
    - text: All are too low, because the herd is not stationary
      reply: That is what growth does to a vertical table. This design does not compare different cohorts.
    - text: Nothing, because each rate follows a single cohort
      reply: No rate compares deer that were born in different years.
      right: true
      no_change: true
    - text: The rate at age 0 is too high, because fawns were added
      reply: That rate divides the yearlings of 1997 by the fawns of 1996. The new fawns are not in it.
  try:
    - text: Step through the ages. Is the count of 1100 ever used?
      moves: [{age: 1}, {age: 2}, {age: 3}, {age: 4}]
  explanation: |
    The count of 1100 is never used. Each rate is one step along a diagonal, so it follows the same animals
    from one year to the next. That is why this design does not need a stationary population.
  point: Two counts a year apart follow the same animals, so changes in births do not distort the rates.
  notes: |
    Ask what could still go wrong: a second count that misses more deer, or deer that move in or out.
  minutes: 4

pooled:
  question: |
    The study of one group ends when its 2 survivors reach age 1. In two other groups, 18 deer aged 1 are
    followed for a year, and 15 survive. What is the pooled survival rate at age 1?
  options:
    - text: 15 of 20, because the 2 were never seen again
      reply: That counts the 2 as dead. But it was their study that ended, and they may well have lived.
    - text: 17 of 20, because the 2 were last seen alive
      reply: That counts the 2 as survivors. They were alive at age 1, but nobody saw them reach age 2.
    - text: 15 of 18, because the fate of the 2 is unknown
      reply: The 2 were not followed through age 1, so they say nothing about it.
      right: true
  try:
    - text: Set the age to 1. Are the two deer counted in 2001 used for this rate?
      moves: [{age: 1}]
    - text: Which age has no estimate at all?
      moves: [{age: 2}]
  explanation: |
    An empty place on the grid means that the animals were not followed. It does not mean that they died. The
    two deer count at age 0, which they were seen to survive, and at no later age.

    There is no estimate at age 2. Although 15 deer reached that age, none was followed for another year.
  point: An animal counts only at the ages through which it was followed.
  notes: |
    Have someone defend each of the three answers before you move the slider. Lesson B is built on this idea.
  minutes: 6

designs:
  question: |
    The first three designs describe the same herd. In which of them do the survival rates vary most
    erratically from one age to the next?
  options:
    - text: One cohort, because it meets both good and bad years
      reply: Good and bad years do affect a cohort's rates, but here those rates fall smoothly with age.
    - text: One year, because its classes were born in different years
      reply: Each of its rates compares two cohorts, which may have been of very different sizes at birth.
      right: true
    - text: Two years, because it has the errors of two counts
      reply: Every design divides one count by another. This one at least counts the same deer twice.
  order: [2, 1, 3]
  numbers:
    cohort: {of: rate, at: {age: 2}}
    vertical: {of: rate, at: {age: 2, design: vertical}}
    two_years: {of: rate, at: {age: 2, design: two-years}}
  try:
    - text: Set the age to 2, and read the cohort's survival rate.
      moves: [{age: 2}]
    - text: Change the design to one year, and then to two years. Compare the bars.
      moves: [{design: vertical}, {design: two-years}]
  explanation: |
    At age 2, the cohort gives {cohort:.3f}, the vertical table {vertical:.3f}, and the two-year design
    {two_years:.3f}.

    In the vertical table, a low rate at one age is followed by a very high rate at the next. That pattern
    suggests one unusually small cohort, here the deer aged 2 in 1996. It need not be an effect of age at all.
  point: In a vertical table, differences between years of birth look like differences between ages.
  notes: |
    Go back to the manager's question. Which of the three answers would the class give, and with what warning?
  minutes: 4
