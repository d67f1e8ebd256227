stable:
  question: |
    The population is shrinking. How will survival look if you read it straight from the counts, by eq. A1?
  options:
    - text: Better than it is
      reply: The old classes come from larger cohorts.
      right: true
    - text: Worse than it is
      reply: A decline suggests more deaths. But it leaves few young beside the old, as if few died.
    - text: As it is, if you count every animal
      reply: There is no sampling error here. The fault lies in comparing animals born in different years.
  try:
    - text: Move the true r to −0.15, and back to 0.15.
      moves: [{r: -0.15}, {r: 0.15}]
    - text: Guess 0.76 for lₚ, and then 1.
      moves: [{guess: 0.76}, {guess: 1}]
    - text: Leave the guess at 1. Find the r and p at which eq. A1 is right.
      moves: [{r: 0, p: 0}]
  explanation: |
    At r = −0.15, eq. A1 gives 0.417 for a true 0.183. As with the catch curve, a declining population looks
    healthy. Eq. A1 is right at every age only when r = 0 and p = 0. With the right lₚ, eq. A5 is right for
    every r.

    A guess of 0.76, which is 5% too low, takes r from 0.150 to 0.099, and gives 0.142 for age class 4. That
    is still better than eq. A1's 0.126. But a guess of 1 gives 0.558, which is far worse. An error in lₚ
    passes straight into r, and is then multiplied up with age.
  point: Eq. A5 removes the error of assuming r = 0, but only with a close guess of lₚ.
  notes: |
    Ask which is worse, assuming r = 0 or guessing lₚ. Slide the true r, and then the guess until eq. A5 is as
    far off as eq. A1.
  minutes: 25

surveys:
  question: |
    The true r is 0.15, and the ages are stable. Each of 20 teams ages 500 females. How far from the truth
    will the worst of their estimates be?
  options:
    - text: |
        About 0.01: that is a large sample
      reply: It is large for a field study, but r rests on the ratio of two parts of it, mothers to young.
    - text: About 0.05, as for a survival rate
      reply: |
        That is so for one share in a sample of 500. But r compares two shares, and when one is up the other
        is down.
    - text: More than 0.1, as r rests on a few counts
      reply: Such an error is nearly as large as r itself.
      right: true
  try:
    - text: Press New sample a few times. Then age 5000 females.
      moves: [{seed: 2}, {seed: 3}, {animals: 5000}]
    - text: Go to the first summer after the hard winter, then to 2, 3 and 4.
      moves: [{years: 1}, {years: 2}, {years: 3}, {years: 4}]
    - text: Return to summer 20, and set the true r to 0. Do the teams agree on its sign?
      moves: [{years: 20, r: 0}]
  explanation: |
    Everything is divided by the single count of young, and an error in r is multiplied up with age. Some
    curves even rise, which true survivorship cannot do. Even with 5000 females, the teams disagree on whether
    a steady population is growing or shrinking.

    In the first summer after the winter, a full census with the right lₚ and mₓ gives r = 0.000. That is the
    true change in births for one year, with so few young mothers, but it is not the lasting r that eq. A5
    needs. The estimate soon comes back near 0.15, yet the two thin cohorts leave a dent that moves along the
    curve as they age. No sample is large enough to cure that.
  point: One survey gives a rough r at best. If the ages are not stable, even a census gives the wrong curve.
  notes: |
    Ask whether the class would trust one survey, and slide the females aged. Then step through the summers,
    and have them point to the cohorts that met the winter.
  minutes: 10
