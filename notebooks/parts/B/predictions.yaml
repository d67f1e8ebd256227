cursor:
  question: |
    One hare dies in month 1, and one in month 8. Which death cuts the curve by the larger share of its
    height?
  options:
    - text: The one in month 1
      reply: It makes the taller step, as the curve is still high. But it is a smaller share of that height.
    - text: |
        Neither: each is one hare of the 12
      reply: The 12 were never all watched at once. A death is set against those at risk in its month.
    - text: The one in month 8
      reply: By then fewer hares are at risk, so each one stands for more.
      right: true
  try:
    - text: Go to month 1. Count the thick lines that cross the shaded month.
      moves: [{age: 1}]
    - text: Step to month 5, when hare 9 is lost. Does the curve fall?
      moves: [{age: 5}]
    - text: Step to month 6. Is hare 12 at risk yet?
      moves: [{age: 6}]
    - text: Step to month 8. How many are at risk now?
      moves: [{age: 8}]
  explanation: |
    The death in month 8 is one of 4, and takes a quarter off the curve. That in month 1 is one of 8, and
    takes only an eighth.

    In month 5 the curve does not move: a lost hare only leaves the risk set, so that each later death counts
    for more. Hare 12 is tagged at age 6, and is first at risk in the month after.
  point: Each death is set against the animals at risk at that age. The fewer they are, the more it counts.
  notes: |
    Step from month 1, and have the class count who is at risk before they read the caption. Month 5 is the
    test: a hare that is lost in it counts, and one that is tagged in it does not.
  minutes: 20

radios:
  question: |
    Half of all deaths destroy the radio, and you censor every hare whose radio goes silent. Where will your
    curve lie?
  options:
    - text: Too high
      reply: Those deaths never reach your table.
      right: true
    - text: About right, as Kaplan-Meier allows for censoring
      reply: It allows only for censoring that has nothing to do with dying. Here the lost hares are dead.
    - text: Too low, as fewer hares are left at risk
      reply: The same hares leave the risk set, whether dead or censored. What changes is the count of deaths.
  try:
    - text: Raise the ordinary failures to 15% a month. Which curve stays near the truth?
      moves: [{loss: 0.15}]
    - text: Set them to 0, and let 50% of the deaths destroy the radio.
      moves: [{loss: 0, destroyed: 0.5}]
    - text: Add ordinary failures of 5%, and press New sample a few times.
      moves: [{loss: 0.05}, {seed: 2}, {seed: 3}]
  explanation: |
    Ordinary failures do not bias Kaplan-Meier. They only leave fewer hares to learn from, and counting those
    hares as dead would be badly wrong.

    When deaths destroy radios, censoring hides those deaths, and the curve is far too high: it ends at about
    twice the true 0.216. Now it is counting them as dead that is right.

    With both kinds of silence, the truth lies between the two curves, and nothing in the table says where. So
    search for every silent radio, and report both curves if many stay lost.
  point: Censoring is harmless only if being lost has nothing to do with dying.
  notes: |
    Ask what else silences a radio, and sort the answers into the harmless and the harmful. How could a field
    team tell them apart?
  minutes: 15

small-samples:
  question: |
    Many teams each tag just 5 newborn hares. Averaged over all their studies, which estimate of survival to
    12 months is closer to the truth?
  options:
    - text: Nelson-Aalen, as it never collapses to 0
      reply: It is spared the zeros, but it is also above Kaplan-Meier in every study with a death.
    - text: Kaplan-Meier
      reply: Its zeros are balanced by the studies in which it is too high.
      right: true
    - text: Both average out at the truth
      reply: Averaging removes chance, but not a bias, and one of the two has a bias.
  try:
    - text: Shrink the study to 5 hares, and press New sample a few times.
      moves: [{animals: 5}, {seed: 2}, {seed: 3}]
    - text: Raise it to 200. Do the two means meet?
      moves: [{animals: 200}]
    - text: Tag 80% of the hares late. Does that move Kaplan-Meier's mean?
      moves: [{late: 0.8}]
  explanation: |
    With 5 hares, Kaplan-Meier ends at 0 in about 30% of the studies, which is useless for those who did them.
    Yet its mean stays close to the true 0.216. Nelson-Aalen never collapses, but averages about 0.3: it
    accepts a bias in return for a steadier answer.

    With 200 hares the gap is small, but it does not close, as the two formulas agree only when each month
    takes a very small share. Late tagging hardly moves Kaplan-Meier's mean, since each hare counts only while
    it is watched.
  point: |
    In a small study, Kaplan-Meier is right on average but may collapse. Nelson-Aalen is steadier, but too
    high.
  notes: |
    Press New sample until the single study falls to 0. Would the class rather be right on average, or never
    absurd?
  minutes: 10

groups:
  question: |
    In the open field, the monthly risk of death really is twice that in the forest. With 40 hares in each,
    how many studies will find a significant difference?
  options:
    - text: All of them, as the difference is real
      reply: A real difference can be hidden by the luck of which hares were tagged.
    - text: About 4 in 5
      reply: Most find it, but a fair number do not.
      right: true
    - text: 95 in 100, as the test is at 5%
      reply: The 5% is the chance of a false alarm. It says nothing about finding a real difference.
  try:
    - text: Press New sample ten times, and count the significant results.
      moves: [{seed: 2}, {seed: 3}]
    - text: Do the same with 10 hares in each habitat.
      moves: [{animals: 10}]
    - text: Set the field's survival to 0.92, like the forest's, and try again.
      moves: [{field: 0.92}]
  explanation: |
    In the long run, about 4 studies in 5 find the difference with 40 hares in each habitat, but only about 3
    in 10 do with 10. So a large p-value does not show that two groups are alike: the study may just be too
    small.

    With no true difference, about one study in 20 still comes out significant.
  point: Not significant does not mean no difference. Small studies miss real differences.
  notes: Keep a tally on the board. Then ask how many hares the class would want, and try that number.
  minutes: 10
