scatter:
  question: |
    Suppose that the flock truly grows, with r = 0.046. Many teams each collar 30 ewes of every age, 330 in
    all, and make no mistakes. How many of them find that it is shrinking?
  options:
    - text: |
        Almost none: 330 collars is a large study
      reply: It is large in all, but each survival rate rests on only 30 ewes.
    - text: About 15 in 100
      reply: The estimates scatter about as far as r is from 0.
      right: true
    - text: About half
      reply: About half fall below the truth. To fall below 0, an estimate must miss by more.
  try:
    - text: Read the share of negative estimates. Does a new sample change it much?
      moves: [{seed: 3}]
    - text: Raise the collars to 120 at each age. What happens to the SD?
      moves: [{collars: 120}]
    - text: Go back to 30, and harvest one ewe in five, so that the flock truly shrinks.
      moves: [{collars: 30, harvest: 0.2}]
    - text: Stop the harvest. Does any study get the sign wrong now?
      moves: [{harvest: 0}]
  explanation: |
    With 30 collars an age, the SD of r is about 0.04, nearly as large as r itself. About 15 studies in 100
    get the sign wrong. Four times the collars halves the SD, as it did for a single rate.

    The error runs both ways: when the flock slowly shrinks, over a quarter of the studies say that it grows.
    Only far from 0, as with no harvest, is the sign safe. But it is near 0 that a manager most needs to know.
  point: An estimate of r has sampling error. Near 0, even a careful study can get its sign wrong.
  notes: |
    First ask who would let the harvest go on, given r = 0.05. Ask again after the picture. Stress that every
    team did everything right.
  minutes: 10

ages:
  question: |
    You can afford 100 more collars, all for ewes of one age. Where do they narrow the limits of r most?
  options:
    - text: At age 10, whose survival is the worst known
      reply: That rate would be better known, but r hardly depends on it.
    - text: At age 2, whose ewes have the highest reproductive value
      reply: Each is worth the most. But there are fewer of them, and their rate is better known.
    - text: At age 0, the lambs
      reply: Every future mother must first survive as a lamb.
      right: true
  try:
    - text: The collars start at age 10. Its own SE falls by half. What happens to that of r?
    - text: Move them to age 2, and then to age 0.
      moves: [{age: 2}, {age: 0}]
    - text: Give the lambs 1000 extra collars. Why does the SE fall so little?
      moves: [{extra: 1000}]
  explanation: |
    Multiply an age's doubt by its sensitivity, and square: that is its part of the variance. Age 10 has the
    most doubt, but few ewes live that long and they have little breeding left: the SE of r stays at 0.0401.
    The lambs' rate is better known, yet gives 47.2% of the variance, and the same collars there bring the SE
    down to 0.0320.

    Ten times as many only reach 0.0295, as the other ages' doubt remains. So a good plan favours the young,
    but does not stake everything on one age.
  point: The worst-known rate need not be the one that matters. Weigh each doubt by its effect on r.
  notes: |
    Read the three plots in order: doubt, weight, and their product squared. Ask which ages a field team would
    find easiest to collar.
  minutes: 10

plan:
  question: |
    Next year you have 330 collars again, to share between the young (ages 0 and 1) and the adults (ages 2 to
    10). What share on the young gives the narrowest limits for r?
  options:
    - text: |
        About 20%: the same number at every age
      reply: |
        That treats the ages alike, but r does not: it leans on the young.
    - text: About half
      reply: The young get more, but not all.
      right: true
    - text: About 80%, as they gave about 80% of the variance
      reply: That leaves so few for the adults that their rates become the weak link.
  try:
    - text: Try 20%, then 80%.
      moves: [{share: 0.2}, {share: 0.8}]
    - text: Find the lowest point. Is 40% or 55% much worse?
      moves: [{share: 0.4}, {share: 0.55}]
    - text: Set the share to 45%. How many collars in all bring the margin down to the estimate of r?
      moves: [{share: 0.45}, {total: 520}]
  explanation: |
    With 45% on the young, the margin falls from 0.0787 to 0.0627 at no cost. The even plan would need 520
    collars to do as well. The curve is flat at the bottom, so a rough pilot study is enough to plan by.

    Even the best split takes about 520 collars to bring the margin down to r itself. And if the true r is
    what we estimated, such a study has only about an even chance of limits that exclude 0. Slow growth is
    expensive to prove.
  point: |
    Put the collars where r is sensitive: nearly half on the two youngest ages. Roughly right will do.
  notes: |
    Have pairs write down a split before the picture, and try the boldest. Recall from 7.11 that halving the
    margin takes four times the animals.
  minutes: 12

risk:
  question: |
    With r taken as exactly 0.05, the risk that 50 ewes fall to 25 within 20 years is about one in a thousand.
    The true r is as likely to be higher as lower. What is the risk once we allow for that?
  options:
    - text: |
        About the same: higher and lower cancel out
      reply: A higher r cannot take the risk below 0, but a lower one can raise it a long way.
    - text: About twice as high
      reply: It rises, and by far more than that.
    - text: Over ten times as high
      reply: Most of the risk comes from the chance that r is really below 0.
      right: true
  try:
    - text: Compare the two risks, and the two fans of futures.
    - text: Set the horizon to 10 years, then to 30. Which risk keeps growing?
      moves: [{years: 10}, {years: 30}]
    - text: Suppose that the same rates had come from 300 collars at each age.
      moves: [{collars: 300}]
    - text: Read the risks at a threshold of 40, then for a new sample.
      moves: [{threshold: 40}, {seed: 2}]
  explanation: |
    The risk is about 5%, not 0.1%. The luck of individuals is drawn anew each year, and evens out as the
    flock grows. An error in r is made once and repeated every year, so the longer the horizon, the more it
    matters.

    With 300 collars an age, the two curves nearly meet. This part of the risk is our ignorance, not the
    flock's luck, and more fieldwork can shrink it. More replicates cannot.
  point: A risk curve that takes its rates as known is too sure. An error in r repeats every year.
  notes: |
    Recall lesson D's narrow band around the risk curve, and ask what it left out. Better data would move the
    estimate too, and could bring bad news.
  minutes: 12
