cursor:
  question: |
    One hare dies in month 1, and one dies in month 8. Which death lowers the survival curve by the larger
    percentage?
  options:
    - text: The one in month 1, because the curve is still high
      reply: It does make the taller step. But that step is a smaller percentage of the curve's height.
    - text: Neither, because each is one hare out of the same 12
      reply: |
        The 12 were never all followed at once. Each death is divided by the number at risk in its own month.
      no_change: true
    - text: The one in month 8, because fewer hares are at risk
      reply: One death among fewer hares is a higher mortality rate.
      right: true
  numbers:
    early: {of: at_risk, at: {age: 1}}
    late: {of: at_risk, at: {age: 8}}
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
    In month 8, one of {late:.0f} hares dies, so the curve loses a quarter of its height. In month 1, one of
    {early:.0f} dies, so it loses only an eighth.

    The curve does not fall in month 5. A lost hare simply leaves the risk set, so each later death has a
    larger effect. Hare 12 is tagged at age 6, and is first at risk in the following month.
  point: The fewer animals are at risk, the larger the percentage by which one death lowers the curve.
  notes: |
    Start at month 1, and have the class count the hares at risk before they read the caption. Month 5 is the
    hard one: a hare that is lost in it counts, but a hare that is tagged in it does not.
  minutes: 20

batteries:
  question: |
    Your radios have poor batteries, and 15% of them fail each month, at random. You censor each hare whose
    radio goes silent. On average, where will your survival curve lie?
  options:
    - text: Too high, because many of the deaths are never seen
      reply: Many deaths are missed, but the survivors among the lost hares are missed in the same proportion.
    - text: Too low, because each death is one of fewer hares
      reply: |
        Each death that you see does lower the curve more. But you also see fewer deaths, and the two effects
        cancel.
    - text: About right, because the lost hares are like the rest
      reply: The hares that are still followed are a random sample of those alive.
      right: true
      no_change: true
  order: [3, 1, 2]
  numbers:
    truth: truth
  try:
    - text: Let 15% of the radios fail each month. Which curve stays near the true one?
      moves: [{loss: 0.15}]
    - text: Press New sample five or six times. Does that curve always end on the same side of the true one?
      moves: [{seed: 2}, {seed: 3}, {seed: 4}]
  explanation: |
    With the silent radios censored, the curve ends sometimes above the true {truth:.3f} and sometimes below
    it. Random failures leave fewer hares to learn from, so the estimate is less precise, but it is not
    biased.

    Counting those hares as dead would make the curve far too low.
  point: Losing animals at random makes the Kaplan-Meier estimate less precise, but does not bias it.
  notes: Ask what happens to the deaths seen, and to the number at risk, when half of the radios have failed.
  minutes: 5

radios:
  question: |
    Half of all deaths destroy the radio. You censor each hare whose radio goes silent. Where will your
    survival curve lie?
  options:
    - text: Too high, because many of the deaths are never seen
      reply: Those hares are recorded as alive when last seen, so their deaths are never counted.
      right: true
    - text: About right, because Kaplan-Meier allows for censoring
      reply: It allows only for censoring that is unrelated to dying. Here the hares are lost because they died.
      no_change: true
    - text: Too low, because fewer hares are left in the risk set
      reply: The same hares leave the risk set, whether dead or censored. What changes is the count of deaths.
  numbers:
    truth: truth
  try:
    - text: Set the radios failing each month to 0. Do the two curves differ?
      moves: [{loss: 0}]
    - text: Let 50% of the deaths destroy the radio. Which curve is right now?
      moves: [{destroyed: 0.5}]
    - text: Let 5% of the radios fail each month as well, and press New sample a few times.
      moves: [{loss: 0.05}, {seed: 2}, {seed: 3}]
  explanation: |
    Censoring hides the deaths that destroy a radio, so the curve is far too high. It ends at about twice the
    true {truth:.3f}. If no radio fails for any other reason, it is right to count every silent radio as a
    death.

    When radios go silent for both reasons, the true curve lies between the two estimates, and the records
    cannot tell you where. So search for every silent radio, and report both curves if many are never found.
  point: Censoring biases the curve when being lost is related to dying.
  notes: |
    Ask what else silences a radio, and sort the answers into the harmless and the harmful. How could a field
    team tell them apart?
  minutes: 10

small-samples:
  question: |
    Many teams each tag just 5 newborn hares, and estimate survival to 12 months. Averaged over all their
    studies, which estimator comes closer to the true value?
  options:
    - text: Nelson-Aalen, because its curve never falls to 0
      reply: It does avoid the zeros. But it is higher than Kaplan-Meier in every study with a death.
    - text: Kaplan-Meier, because its high and low errors cancel
      reply: The studies in which it falls to 0 are balanced by those in which it is too high.
      right: true
    - text: Both are right, because averaging removes the errors
      reply: Averaging removes random error, but not bias, and one of the two estimators is biased.
      no_change: true
  numbers:
    truth: truth
  try:
    - text: Shrink the study to 5 hares, and press New sample a few times.
      moves: [{animals: 5}, {seed: 2}, {seed: 3}]
    - text: Raise the number of hares to 200. Do the two mean curves meet?
      moves: [{animals: 200}]
    - text: Tag 80% of the hares late. Does that move Kaplan-Meier's mean?
      moves: [{late: 0.8}]
  explanation: |
    With 5 hares, the Kaplan-Meier curve ends at 0 in about 30% of the studies, which is of little use to
    those teams. Yet its mean stays close to the true {truth:.3f}. Nelson-Aalen never reaches 0, but it
    averages about 0.3, so it is biased upwards. Report Kaplan-Meier, with the numbers at risk. If one tiny
    risk set takes its curve to 0, give Nelson-Aalen as well, and say that it runs high.

    With 200 hares the gap between the two is smaller, but it does not close. The formulas agree only when a
    very small proportion of the animals dies in each month. Tagging hares late hardly moves the Kaplan-Meier
    mean, because each hare counts only while it is followed.
  point: |
    In a small study, Kaplan-Meier is right on average, but may fall to 0. Nelson-Aalen never does, but is too
    high on average.
  notes: |
    Press New sample until the single study falls to 0. Would the class prefer an estimator that is right on
    average, or one that never gives an absurd answer?
  minutes: 10

groups:
  question: |
    Suppose that the monthly risk of death really is twice as high in the open field as in the forest. Many
    teams each follow 40 hares in each habitat. How many of them will find a significant difference?
  options:
    - text: All of them, because the difference is real and large
      reply: Even a large difference can be hidden by chance, in a sample of this size.
    - text: About 4 in 5, because chance can hide the difference
      reply: Most find it, but a fair number do not.
      right: true
    - text: 95 in 100, because the test is made at the 5% level
      reply: |
        The 5% is the probability of a significant result when there is no difference. It does not say how
        often a real difference is found.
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
  point: |
    A result that is not significant does not show that the groups are alike. Small studies often miss real
    differences.
  notes: Keep a tally on the board. Then ask how many hares the class would want, and try that number.
  minutes: 10
