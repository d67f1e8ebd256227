trout:
  question: |
    The trout's catch peaks at age 8. So as to use more fish, you fit the catch curve's line from age 5. What
    happens to Z?
  options:
    - text: |
        It comes out too low: the young are scarce
      reply: The missing young fish flatten the line.
      right: true
    - text: It comes out too high, as young fish die most
      reply: Young fish may well die most, but the line sees only the catch, and there they are scarce.
    - text: It stays about the same, and is more precise
      reply: More fish help only if the gear sampled them fairly, and it missed most of these.
  try:
    - text: Move the first age to 5, then to 3, and back to 8.
      moves: [{first_age: 5}, {first_age: 3}, {first_age: 8}]
    - text: Try the other two methods, and return to the regression.
      moves: [{method: weighted}, {method: chapman-robson}, {method: regression}]
    - text: Move the last age down to 12.
      moves: [{last_age: 12}]
    - text: Use ages 10 to 14. Do the points really lie on one line?
      moves: [{first_age: 10, last_age: 14}]
  explanation: |
    From age 5, Z is only 0.1170, and from age 3 the fitted line does not fall at all.

    On ages 8 to 14, the three methods nearly agree: Z lies between 0.4893 and 0.5292. (Chapman-Robson gave
    0.5972 because it started at age 9.) But ages 8 to 12 give 0.3761, and ages 10 to 14 give 0.6686. The
    points bend downwards, so there is no single Z: old trout may die faster, or the younger ones may not be
    fully recruited even at 8.

    The limits know nothing of your choice of ages. Always report the ages that you used.
  point: Start at the peak or after it. Here the choice of ages matters more than the method.
  notes: |
    Ask why young trout are scarce in the catch, and slide the first age between 3 and 8. Then have the class
    pick the ages that they would report.
  minutes: 15

fishery:
  question: |
    A fishery is in trouble: each year brings 10% fewer young recruits than the last. What will its catch
    curve say about mortality?
  options:
    - text: That it is higher than it really is
      reply: A shrinking stock suggests more deaths. But it is the young that are missing, not the old.
    - text: The truth, since recruits have nothing to do with deaths
      reply: The curve compares fish born in different years, so it reads a change in births as deaths.
    - text: That it is lower than it really is
      reply: And that is the dangerous direction.
      right: true
  try:
    - text: Set the change in recruits to −10%, then +10%. Does the line still fit?
      moves: [{trend: -0.1}, {trend: 0.1}]
    - text: Age 5000 fish, and press New sample. Do the limits hold the truth?
      moves: [{fish: 5000}, {seed: 2}]
    - text: Put the change back to 0. Move recruitment to age 6, then lose 10% of catchability a year.
      moves: [{trend: 0}, {half_caught: 6}, {escape: 0.1}]
    - text: With no loss, raise the true mortality to 1.
      moves: [{escape: 0, z: 1}]
  explanation: |
    The old fish come from larger cohorts, so there seem to be many survivors: Z comes out near 0.4 for a true
    0.5. Rising recruitment does the opposite. The points still lie along a line, so nothing warns you, and
    more fish only give narrower limits around the wrong value.

    Late recruitment does little harm, as the fit starts after the peak. Old fish that escape the gear look
    just like dead ones, and raise Z to nearly 0.6. With heavy mortality the peak comes before recruitment is
    complete, and Z is a little too low.

    To tell mortality from selection, or from a trend, takes several years of catches or an independent
    survey.
  point: Falling recruitment makes a stock look healthier than it is, and more fish do not cure that.
  notes: |
    Slide the change in recruits. Then ask whether ageing more fish would cure the error, and slide the fish
    aged: the limits close on the wrong value.
  minutes: 20

longevity:
  question: |
    The oldest lake trout was 14, and the catch curve for ages 8 to 14 gave a Z of about 0.5. What will
    Hoenig's relation give?
  options:
    - text: |
        About 0.5 too: they are the same fish
      reply: They are, but the relation uses only one of them, and a pattern from other species.
    - text: Well below 0.5, as 14 is a long life for that Z
      reply: The two estimates need not agree.
      right: true
    - text: Well above 0.5, as it takes in the deaths of the fry
      reply: The relation assumes one steady rate, and knows nothing of the heavy deaths among fry.
  try:
    - text: Set the greatest age to 14.
      moves: [{max_age: 14}]
    - text: Compare with Hoenig's relation for fish alone.
      moves: [{relation: fish}]
    - text: Suppose that one trout of 20 turns up.
      moves: [{max_age: 20}]
  explanation: |
    The printed relation gives Z = 0.314, and the one for fish 0.300. The catch curve describes only trout
    aged 8 and over, while a relation gives one rate for most of a life, in an average species.

    The relations differ among themselves, too. That of Then et al. gives 0.437, although it leaves out
    fishing. And everything rests on one animal: a single trout of 20 would take the printed relation down to
    0.221.
  point: |
    An estimate from the oldest animal is a first guess: it rests on one animal, and on other species.
  notes: Slide the greatest age to 14. Then ask what one more year of fishing could do to the record.
  minutes: 5

median-length:
  question: Fishing gets heavier, with the same nets. What happens to the median length in the catch?
  options:
    - text: It stays the same, since the mesh decides the size
      reply: The mesh decides the smallest size. How far fish grow beyond it depends on how long they live.
    - text: It rises, since the fish that are left have more food
      reply: Real fish may grow a little faster. Here growth is fixed, and they have less time for it.
    - text: It falls, since the fish are caught younger
      reply: Fewer fish live long enough to grow.
      right: true
  try:
    - text: Move the true mortality to 0.3, then to 1, and back to 0.6.
      moves: [{z: 0.3}, {z: 1}, {z: 0.6}]
    - text: Assume a final length of 120 cm, and go back to 100.
      moves: [{assumed: 120}, {assumed: 100}]
    - text: Raise K to 0.3. The median moves; does the estimate?
      moves: [{k: 0.3}]
    - text: Measure only 20 fish, and press New sample a few times.
      moves: [{fish: 20}, {seed: 2}, {seed: 3}]
  explanation: |
    As Z goes from 0.3 to 1, the median falls from about 56 cm to about 39, towards the length of first
    capture. Shrinking fish are a classic sign of heavy fishing.

    An L∞ that is a fifth too large raises the estimate by about a third. Changing K leaves it alone, but only
    because the formula is given the true K. With 20 fish, about half the samples miss Z by more than a fifth.
  point: |
    Heavy fishing leaves small fish. Turning their length into Z needs a good growth curve, and all that a
    catch curve assumes.
  notes: After the true mortality, ask what a wrong L∞ costs, and slide the assumed L∞.
  minutes: 10
