stable:
  question: |
    A population is shrinking. You estimate survival directly from its counts by age, with eq. A1. How will the
    estimate compare with the truth?
  options:
    - text: Too high, because the old were born in larger cohorts
      reply: There are many old animals for each young one, which looks like high survival.
      right: true
    - text: Too low, because a decline leaves few old animals to count
      reply: In a decline, fewer are born each year. So it is the young that are scarce, compared with the old.
    - text: Correct, because a full count has no sampling error
      reply: |
        There is no sampling error, but there is bias, because eq. A1 compares animals born in different years.
      no_change: true
  numbers:
    shrinking: a1
    true_survival: truth
    growing: {of: a1, at: {r: 0.15}}
    low_r: {of: r, at: {r: 0.15, guess: 0.76}}
    low_guess: {of: a5, at: {r: 0.15, guess: 0.76}}
    high_guess: {of: a5, at: {r: 0.15, guess: 1}}
  try:
    - text: |
        Make the population grow: move the true r to 0.15. Which way does eq. A1 err now?
      moves: [{r: 0.15}]
    - text: Guess 0.76 for lₚ, and then 1.
      moves: [{guess: 0.76}, {guess: 1}]
    - text: Leave the guess at 1. Find the r and p at which eq. A1 is right at every age.
      moves: [{r: 0, p: 0}]
  explanation: |
    At r = −0.15, eq. A1 gives a survival to age class 4 of {shrinking:.3f}, when the truth is
    {true_survival:.3f}. So a declining population seems to survive better than it does. At r = 0.15, eq.
    A1 gives only {growing:.3f}. It is right at every age only when r = 0 and p = 0. With the right lₚ, eq. A5 is
    right for every r.

    A guess of 0.76 is 5% too low. It lowers the estimate of r from 0.150 to {low_r:.3f}, and eq. A5 then gives
    {low_guess:.3f} for survival to age class 4, which is still nearer the truth than eq. A1. But a
    guess of 1 gives {high_guess:.3f}, which is far worse.
    An error in lₚ causes an error in r, and eq. A5 applies that error once for every year of age.
  point: Eq. A5 removes the error of assuming r = 0, but only with a close guess of lₚ.
  notes: |
    Ask which is worse, assuming r = 0 or guessing lₚ. Slide the true r, and then the guess until eq. A5 is as far
    off as eq. A1.
  minutes: 25

surveys:
  question: |
    The true r is 0.15, and the age distribution is stable. Each of 20 teams finds the ages of 500 females, and
    estimates r. How large will the worst team's error be?
  options:
    - text: About 0.01, because 500 females are a very large sample
      reply: |
        It is large for a field study, but r depends on the ratio of two parts of it: the mothers and the young.
    - text: About 0.05, because that is the usual error in a sample of 500
      reply: |
        That is true of one proportion. But r depends on the ratio of mothers to young, and a sample with too many
        of one has too few of the other.
    - text: Over 0.1, because r is based on a ratio of two counts
      reply: Such an error is nearly as large as r itself.
      right: true
  order: [3, 2, 1]
  numbers:
    first_summer: {of: census, at: {years: 1}}
  try:
    - text: Press New sample a few times. Then raise the sample to 5000 females.
      moves: [{seed: 2}, {seed: 3}, {animals: 5000}]
    - text: Go to the first summer after the hard winter, and then to summers 2, 3 and 4.
      moves: [{years: 1}, {years: 2}, {years: 3}, {years: 4}]
    - text: Return to summer 20, and set the true r to 0. Do the teams agree on whether the population is growing?
      moves: [{years: 20, r: 0}]
  explanation: |
    Every count is divided by the count of piglets, so an error in that one count affects r and the whole curve.
    Some curves even rise with age, which true survivorship cannot do. Even with 5000 females, the teams disagree
    on whether a constant population is growing or shrinking.

    In the first summer after the hard winter, even a full census gives r = {first_summer:.3f}. Births really do
    stop growing for that year, because there are so few young mothers. But eq. A5 needs the long-term r.

    The estimate of r soon returns to near 0.15. However, the two cohorts that suffered the winter leave a dip in
    the curve, which moves to the right as they age. A larger sample does not remove it.
  point: |
    One survey gives only an imprecise r. If the age distribution is not stable, even a census gives the wrong
    curve.
  notes: |
    Ask whether the class would trust one survey, and vary the size of the sample. Then step through the summers,
    and have them point to the cohorts that suffered the winter.
  minutes: 10
