cohort:
  question: Of this cohort's 1000 deer, 200 died at age 0 and 150 at age 4. Which age was the more dangerous?
  options:
    - text: Age 0, when more died
      reply: More died at age 0, but there were also far more deer that could die.
    - text: Age 4
      reply: Fewer died, but they were a larger share of those alive.
      right: true
    - text: They were much alike
      reply: The numbers of deaths are alike, but the numbers that began each age are not.
  try:
    - text: Which two counts give the rate at age 0?
    - text: Step through the ages to 4, and watch the two counts move along the diagonal.
      moves: [{age: 4}]
  explanation: |
    At age 4, the 150 deaths were half of the 300 that began it, so survival was 0.500. At age 0, the 200
    deaths were only a fifth of 1000, and survival was 0.800.
  point: Compare rates, never numbers of deaths.
  notes: Before each step, have the class call out the two counts that give the next rate.
  minutes: 4

one-year:
  question: |
    The vertical table gives 480 / 500 = 0.96 at age 2. How many of those 500 deer were seen alive at age 3?
  options:
    - text: 480 of them
      reply: The 480 were counted in the same year as the 500, so they cannot be the same deer.
    - text: Some, but fewer than 480
      reply: Some surely reached age 3, but only in the next year, and this design has no second count.
    - text: None of them
      reply: In a single count, nobody is seen to survive anything.
      right: true
  try:
    - text: Slide to age 2. In which years were the deer of the two marked counts born?
      moves: [{age: 2}]
  explanation: |
    The 500 two-year-olds and the 480 three-year-olds are different animals, born a year apart. Their ratio is
    a survival rate only if both groups began equally large, and met the same dangers on the way.
  point: A vertical table compares different animals, born in different years.
  notes: |
    Ask for the two years of birth: 1994 and 1993. What else could make the two counts differ, besides deaths
    at age 2?
  minutes: 4

vertical:
  question: |
    A herd is in trouble: births fall every year, though survival has not changed. How will survival look in
    its vertical table?
  options:
    - text: Better than it is
      reply: The old classes were born when births were many, so they are too large.
      right: true
    - text: Just as it is, since only births have changed
      reply: Each rate compares two years of birth, so a change in births gets into it.
    - text: Worse than it is
      reply: One would hope for that alarm, but it is a growing herd whose survival looks too low.
  try:
    - text: Move the yearly change in births to 0, and then to −10%.
      moves: [{growth: 0}, {growth: -0.1}]
    - text: Put it back to 0, and make one year's births 1.5 times the usual.
      moves: [{growth: 0, boom: 1.5}]
  explanation: |
    With steady births, the vertical table is right. With births falling by 10% a year, survival at age 2
    appears to be 0.833 when it is 0.750. A herd that is dying out looks as if it survives unusually well.

    One good year spoils two rates. The rate leading into the large class is too high, here an impossible
    1.125. The rate leading out of it is too low: 0.444 for a true 0.667. One poor year does the reverse.
  point: A vertical table flatters survival in a shrinking population, and understates it in a growing one.
  notes: |
    Move the change in births slowly through 0. Then ask what a manager who trusted this table would do about
    hunting.
  minutes: 15

two-years:
  question: |
    There were 1000 fawns in 1996, and 1100 in 1997. What does that rise do to the rates of the two-year
    design?
  options:
    - text: It makes them all too low
      reply: That is what growth does to a vertical table. This design compares other counts.
    - text: Nothing at all
      reply: No rate compares one year's fawns with another's.
      right: true
    - text: It makes the rate at age 0 too high
      reply: That rate divides the yearlings of 1997 by the fawns of 1996. The new fawns are not in it.
  try:
    - text: Step through the ages. Is the count of 1100 ever used?
      moves: [{age: 1}, {age: 2}, {age: 3}, {age: 4}]
  explanation: |
    The 1100 is never used. Each rate is one short step along a diagonal, and so follows the same animals from
    one year to the next. The population need not be stationary.
  point: Two counts a year apart follow the same animals, so changes in births do not distort the rates.
  notes: |
    Ask what could still go wrong: a second count that misses more deer, or deer that move in or out.
  minutes: 4

pooled:
  question: |
    One fragment ends with 2 yearlings alive. Two others followed 18 yearlings for a year, and 15 survived.
    What is the pooled survival at age 1?
  options:
    - text: 15 of 20
      reply: That counts the 2 as dead. But it was their study that ended, and they may well have lived.
    - text: 17 of 20
      reply: That counts the 2 as survivors. They were alive at age 1, but nobody saw them reach age 2.
    - text: 15 of 18
      reply: The 2 were not followed through age 1, so they say nothing about it.
      right: true
  try:
    - text: Slide to age 1. Are the two yearlings of 2001 used?
      moves: [{age: 1}]
    - text: Which age has no estimate at all?
      moves: [{age: 2}]
  explanation: |
    An empty cell means that the animals were not followed, not that they died. The two yearlings count for
    age 0, which they came through, and for no later age.

    Age 2 has no estimate: 15 animals reached it, but none was followed through it.
  point: An animal counts only at the ages through which it was followed.
  notes: |
    Have someone defend each of the three answers before you slide. This is the idea on which lesson B rests.
  minutes: 6

designs:
  question: |
    Three of the designs describe the same herd. In which do the rates jump about most from one age to the
    next?
  options:
    - text: One cohort, as it meets good and bad years
      reply: Good and bad years do get into a cohort's rates, but here those rates fall smoothly.
    - text: One year, the vertical table
      reply: Every step down its column is also a step to another year of birth.
      right: true
    - text: Two years, as it has the errors of two counts
      reply: Every design divides one count by another. This one at least counts the same deer twice.
  try:
    - text: Slide to age 2, and read the cohort's rate.
      moves: [{age: 2}]
    - text: Change the design to one year, and then to two years. Compare the bars.
      moves: [{design: vertical}, {design: two-years}]
  explanation: |
    At age 2, the three designs give 0.750, 0.960 and 0.850. In the vertical table, a low rate at one age is
    followed by a very high one at the next. That is the mark of one small class, here the deer aged 2 in
    1996, and need have nothing to do with age.
  point: In a vertical table, differences between years of birth look like differences between ages.
  notes: |
    Go back to the manager's question. Which of the three answers would the class give, and with what warning?
  minutes: 4
