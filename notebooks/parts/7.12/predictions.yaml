trout:
  question: |
    The trout's catch peaks at age 8. To use more of the fish, you fit the line from age 5 instead. What
    happens to the estimate of Z?
  options:
    - text: |
        It comes out too low, because the gear missed young fish
      reply: The missing young fish flatten the line.
      right: true
    - text: It comes out too high, because young fish die fastest
      reply: Young fish may well die most, but the line sees only the catch, and there they are scarce.
    - text: It stays the same, because more fish only add precision
      no_change: true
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
  numbers:
    plain: z
    weighted: {of: z, at: {method: weighted}}
    from_five: {of: z, at: {first_age: 5}}
    from_nine: {of: z, at: {first_age: 9, method: chapman-robson}}
    younger: {of: z, at: {last_age: 12}}
    older: {of: z, at: {first_age: 10}}
  explanation: |
    From age 5, Z is only {from_five:.2f}, and from age 3 the fitted line does not fall at all.

    On ages 8 to 14, the three methods nearly agree: Z lies between {weighted:.2f} and {plain:.2f}.
    (Chapman-Robson gave {from_nine:.2f} earlier because it started at age 9.) But ages 8 to 12 give
    {younger:.2f}, and ages 10 to 14 give {older:.2f}. The points curve downwards, so no single Z fits them all.
    Old trout may die faster, or the younger ones may not be fully recruited even at 8.

    The confidence interval does not allow for your choice of ages. Always report the ages that you used.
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
    - text: That it is higher than it really is, since the stock is shrinking
      reply: A shrinking stock suggests more deaths. But it is the young that are missing, not the old.
    - text: The truth, since the number of recruits does not affect deaths
      no_change: true
      reply: The curve compares fish born in different years, so it reads a change in births as deaths.
    - text: That it is lower than it really is, since old fish seem so common
      reply: That is the dangerous direction, because managers would allow more fishing.
      right: true
  try:
    - text: Set the change in recruits to −10%, then +10%. Does the line still fit?
      moves: [{trend: -0.1}, {trend: 0.1}]
    - text: Raise the fish aged to 5000, and press New sample. Do the limits include the true Z?
      moves: [{fish: 5000}, {seed: 2}]
    - text: Put the change back to 0. Move recruitment to age 6, then lose 10% of catchability a year.
      moves: [{trend: 0}, {half_caught: 6}, {escape: 0.1}]
    - text: Put the loss of catchability back to 0, and raise the true mortality to 1.
      moves: [{escape: 0, z: 1}]
  order: [1, 3, 2]
  explanation: |
    The old fish were born when recruits were more numerous, so there seem to be many survivors. Z comes out
    near 0.4, when the truth is 0.5. A rising number of recruits has the opposite effect. The points still lie
    along a straight line, so nothing warns you. Finding the ages of more fish only narrows the confidence
    interval around the wrong value.

    Late recruitment does little harm, because the fit starts after the peak. Old fish that escape the gear
    look just like dead ones, and raise Z to nearly 0.6. With heavy mortality, the catch peaks before
    recruitment is complete, and Z comes out a little too low.

    One year's catch cannot separate mortality from these other effects. That takes several years of catches,
    or an independent survey.
  point: A falling number of recruits makes a stock look healthier than it is, and more fish do not cure that.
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
        About 0.5 too, because both come from the same fish
      no_change: true
      reply: They do, but the relation uses only the oldest one, and a pattern from other species.
    - text: Well below 0.5, because most species with that Z die younger
      reply: The relation describes an average species, and takes no account of how the fish were sampled.
      right: true
    - text: Well above 0.5, because it includes the deaths of fry
      reply: The relation assumes one steady rate, and knows nothing of the heavy deaths among fry.
  try:
    - text: Set the greatest age to 14.
      moves: [{max_age: 14}]
    - text: Compare with Hoenig's relation for fish alone.
      moves: [{relation: fish}]
    - text: Suppose that one trout of 20 turns up.
      moves: [{max_age: 20}]
  order: [3, 1, 2]
  numbers:
    printed: {of: z, at: {max_age: 14}}
    fish: {of: other_z, at: {max_age: 14, relation: fish}}
    older: {of: z, at: {max_age: 20}}
  explanation: |
    The printed relation gives Z = {printed:.2f}, and the one for fish gives {fish:.2f}. In the average species
    with a Z of 0.5, the oldest known animal is only about 9.

    But the greatest age also depends on the sample, which the relation ignores. Ours is large: with a Z of 0.5
    from birth, the oldest of 450 is typically 13. And most of our trout were already 8 or older. Counting from
    age 8, we would expect an oldest fish of about 20. So 14 is no sign of low mortality here. It suggests
    instead that old trout die faster than the line says.

    The whole estimate rests on one animal. A single trout aged 20 would take the printed relation down to
    {older:.2f}.
  point: |
    An estimate from the oldest animal is a first guess: it rests on one animal, and on other species.
  notes: Slide the greatest age to 14. Then ask what one more year of fishing could do to the record.
  minutes: 5

median-length:
  question: Fishing gets heavier, with the same nets. What happens to the median length in the catch?
  options:
    - text: It stays the same, since the mesh decides the size caught
      no_change: true
      reply: The mesh decides the smallest size. How far fish grow beyond it depends on how long they live.
    - text: It rises, since the fish that are left have more food
      reply: Real fish may grow a little faster. Here growth is fixed, and they have less time for it.
    - text: It falls, since the fish have less time in which to grow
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
    capture. Ever smaller fish in the catch are a classic sign of heavy fishing.

    An L∞ that is a fifth too large raises the estimate by about a third. Changing K leaves it alone, but only
    because the formula is given the true K. With 20 fish, about half the samples miss Z by more than a fifth.
  point: |
    Heavy fishing leaves small fish. Turning their length into Z needs a good growth curve, and all that a
    catch curve assumes.
  notes: After the true mortality, ask what a wrong L∞ costs, and slide the assumed L∞.
  minutes: 10
  order: [3, 2, 1]
