scatter:
  question: |
    Suppose that the flock really is growing, with r = {true_r:.3f}. Many teams each collar 30 ewes of every
    age, 330 in all, and make no mistakes. How many of the teams get a negative estimate of r?
  options:
    - text: Almost none, because 330 collars make a large sample
      reply: The total is large, but each survival rate is estimated from only 30 ewes.
    - text: About 15 in 100, because each rate has a small sample
      reply: The typical error of an estimate is almost as large as the true r.
      right: true
    - text: About half, because errors go both ways equally often
      reply: |
        About half of the estimates are below the true r. But only the larger errors take an estimate below 0.
  numbers:
    true_r: truth
    spread: sd
  try:
    - text: Read the percentage of negative estimates. Does it change much when you press New sample?
      moves: [{seed: 3}]
    - text: Raise the collars to 120 at each age. What happens to the SD?
      moves: [{collars: 120}]
    - text: Go back to 30, and harvest one ewe in five, so that the flock truly shrinks.
      moves: [{collars: 30, harvest: 0.2}]
    - text: Stop the harvest. Does any study get the sign wrong now?
      moves: [{harvest: 0}]
  explanation: |
    With 30 collars at each age, the estimates of r have a standard deviation (SD) of about {spread:.2f},
    which is nearly as large as r itself. So about 15 studies in 100 get the wrong sign. Four times as many
    collars halve the SD, as they do for a single survival rate.

    The opposite mistake happens too. When the flock is slowly shrinking, over a quarter of the studies say
    that it is growing. The sign is reliable only when r is far from 0, as it is with no harvest.
    Unfortunately, a manager most needs the answer when r is near 0.
  point: An estimate of r has sampling error. When r is near 0, even a careful study can get its sign wrong.
  notes: |
    First ask who would let the harvest go on, given r = 0.05. Ask again after the picture. Stress that every
    team did everything right.
  minutes: 10

resamples:
  question: |
    Our confidence interval came from 1000 resamples of the study. Computer time is cheap, so you use 4000
    instead. What happens to the width of the interval?
  options:
    - text: It hardly changes, because the data are still the same
      reply: Every resample is built from the same 330 ewes, so it adds no information about the flock.
      right: true
      no_change: true
    - text: It is halved, because the sample is four times as large
      reply: That happens with four times as many animals. A resample is not a new animal.
    - text: It widens, because more extreme values of r turn up
      reply: More extreme values do turn up, but so do more ordinary ones. The middle 95% stays where it was.
  order: [2, 1, 3]
  numbers:
    few: se
    many: {of: se, at: {resamples: 4000}}
    larger: {of: se, at: {resamples: 4000, collars: 120}}
  try:
    - text: Raise the resamples to 4000.
      moves: [{resamples: 4000}]
    - text: Raise the collars to 120 at each age, as if a larger study had given the same rates.
      moves: [{collars: 120}]
  explanation: |
    The standard error is {few:.3f} with 1000 resamples, and {many:.3f} with 4000. More resamples make the
    histogram smoother, but no narrower.

    Four times as many collars bring it down to {larger:.3f}. Resampling measures the uncertainty, and only
    more data can reduce it.
  point: More resamples do not narrow a confidence interval. More animals do.
  notes: Ask which of the two sliders needs fieldwork.
  minutes: 4

ages:
  question: |
    You can afford 100 more collars, all for ewes of one age. At which age will they narrow the confidence
    interval of r most?
  options:
    - text: At age 10, because that survival rate is the least certain
      reply: That rate would be better known, but r hardly depends on it.
    - text: At age 2, because reproductive value is highest at that age
      reply: |
        Each of those ewes has the highest value. But there are fewer of them than lambs, and their survival
        rate is already better known.
    - text: At age 0, because every mother must first survive as a lamb
      reply: Lamb survival has the highest elasticity, and it is also fairly uncertain.
      right: true
  order: [3, 2, 1]
  numbers:
    at_ten: after
    lambs_part: {of: share, at: {age: 0}}
    at_birth: {of: after, at: {age: 0}}
    many: {of: after, at: {age: 0, extra: 1000}}
  try:
    - text: |
        The extra collars start at age 10, and halve the standard error of that rate. What happens to the SE
        of r?
    - text: Move them to age 2, and then to age 0.
      moves: [{age: 2}, {age: 0}]
    - text: Give the lambs 1000 extra collars. Why does the SE fall so little?
      moves: [{extra: 1000}]
  explanation: |
    To find what an age contributes to the variance of r, multiply its relative standard error by its
    elasticity, and square the result. Survival at age 10 is the least certain, but its elasticity is tiny, so
    with extra collars there the SE of r stays at {at_ten:.4f}. Lamb survival contributes {lambs_part:.1%} of
    the variance, and the same collars on lambs bring the SE down to {at_birth:.4f}.

    Even 1000 extra collars on lambs only bring it to {many:.4f}, because the other rates are as uncertain
    as before. So a good plan favours the young, but does not put all its collars on one age.
  point: |
    The least certain rate need not be the one that matters most. Its effect on r also depends on its
    elasticity.
  notes: |
    Take the class through the three plots in order: the relative standard error, the elasticity, and the
    square of their product. Ask which ages a field team would find easiest to collar.
  minutes: 10

plan:
  question: |
    Next year you have 330 collars again, to divide between the young (ages 0 and 1) and the adults (ages 2 to
    10). What percentage should go on the young, to give r the narrowest confidence interval?
  options:
    - text: About 20% as before, because every age needs an equal sample
      reply: |
        Equal samples would suit ages that mattered equally. But r depends most on the survival of the young.
      no_change: true
    - text: About half, because each extra collar there helps less
      reply: The young need more collars than before, but the nine adult ages still need enough.
      right: true
    - text: About 80%, because they gave about 80% of the variance of r
      reply: That leaves so few collars for the adults that their rates become the main source of error.
  order: [1, 3, 2]
  numbers:
    equal: even
    best: {of: margin, at: {share: 0.45}}
    to_match: {of: needed, at: {share: 0.45}}
    to_reach_r: {of: 330 * (margin / r)^2, at: {share: 0.45}}
  try:
    - text: Try 20%, then 80%.
      moves: [{share: 0.2}, {share: 0.8}]
    - text: Find the lowest point of the curve. Is 40% or 55% much worse?
      moves: [{share: 0.4}, {share: 0.55}]
    - text: |
        Put 45% on the young, and raise the total. About how many collars bring the margin down to the
        estimate of r?
      moves: [{share: 0.45}, {total: 520}]
  explanation: |
    With 45% of the collars on the young, the margin of error falls from {equal:.4f} to {best:.4f} at no extra
    cost. With equal numbers at every age, you would need {to_match:.0f} collars to do as well. The curve is
    flat near its lowest point, so a rough pilot study is enough for planning.

    To show that the flock is growing, the margin must be smaller than r itself. With 45% on the young, that
    takes {to_reach_r:.0f} collars. Even then, if the true r equals our estimate, only about half of such
    studies would give a confidence interval that excludes 0. It takes a large study to demonstrate slow
    growth.
  point: |
    Put more collars on the ages with high elasticities: here, nearly half on the two youngest. The split need
    not be exact.
  notes: |
    Have pairs of students write down a percentage before they see the picture, and try the most extreme.
    Recall from 7.11 that halving the margin takes four times as many animals.
  minutes: 12

risk:
  question: |
    If r is exactly 0.05, the risk that a flock of 50 ewes falls to 25 within 20 years is about one in a
    thousand. But the true r may be higher or lower than our estimate. What is the risk when we allow for
    that?
  options:
    - text: About the same, because higher and lower values cancel out
      reply: A higher r cannot take the risk below 0, but a lower one can raise it a long way.
      no_change: true
    - text: About twice as high, because there are two sources of chance
      reply: It does rise, but the new source of uncertainty matters far more than the first.
    - text: Over ten times as high, because the true r could be negative
      reply: Most of the risk comes from the chance that r is really below 0.
      right: true
  try:
    - text: Compare the two risks, and the two ranges of future flock sizes.
    - text: Set the horizon to 10 years, then to 30. Which risk keeps growing?
      moves: [{years: 10}, {years: 30}]
    - text: Raise the collars to 300 at each age, as if a larger study had given the same rates.
      moves: [{collars: 300}]
    - text: Read the risks at a threshold of 40, and then press New sample.
      moves: [{threshold: 40}, {seed: 2}]
  explanation: |
    The risk is about 5%, not 0.1%. The chance births and deaths of individuals are different every year, and
    tend to cancel out as the flock grows. An error in r acts in the same direction every year, so it matters
    more the further ahead we look.

    With 300 collars at each age, the two risk curves nearly meet. So the extra risk comes from how little we
    know about the flock. More fieldwork can reduce that uncertainty, but running more replicates cannot.
  point: Treating r as known can greatly underestimate a risk, because an error in r is repeated every year.
  notes: |
    Recall the narrow band around lesson D's risk curve, and ask what it left out. Point out that a larger
    study would also change the estimate of r, and might lower it.
  minutes: 12
