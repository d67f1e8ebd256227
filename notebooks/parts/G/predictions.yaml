quadrats:
  question: |
    In dry weather most of the 400 snails gather in a few damp patches. You still count 20 quadrats, chosen at
    random. What does that do to your estimate of N?
  options:
    - text: It runs low, because most quadrats now miss the snails
      reply: Most quadrats do miss them. But the few that land on a patch hold so many that the average is right.
    - text: It runs high, because a crowded quadrat inflates the mean
      reply: It does in some surveys. Others miss the patches, and over many surveys the two cancel.
    - text: It is right on average, because every snail may be counted
      reply: Each snail still has a chance of 20 in 200 of lying in a quadrat that you count.
      right: true
      no_change: true
  numbers:
    scattered: sd
    clumped: {of: sd, at: {clumped: 0.8}}
    more: {of: sd, at: {clumped: 0.8, counted: 80}}
  try:
    - text: Put 80% of the snails in clumps. Does the histogram move, or only widen?
      moves: [{clumped: 0.8}]
    - text: Press New sample a few times, and watch the estimate of one survey.
      moves: [{seed: 2}, {seed: 3}]
    - text: Count 80 quadrats. Does that make up for the clumping?
      moves: [{counted: 80}]
  explanation: |
    The estimates stay centred on 400, but they spread much more widely. Their standard deviation rises from
    {scattered:.0f} to {clumped:.0f}, because the result now depends on how many patches a survey happens to hit.

    With 80 quadrats it falls to {more:.0f}. That is four times the work, and it is still less precise than 20
    quadrats were for scattered snails.
  point: Clumping does not bias a random survey. It makes the estimate less precise, so more quadrats are needed.
  notes: Press New sample several times with 80% in clumps, and have the class call out each estimate.
  minutes: 8

recatch:
  question: |
    You mark 60 frogs, and later catch 48. Where will Petersen's estimate lie between its two 95% confidence
    limits?
  options:
    - text: Nearer the lower, as one recapture fewer raises it a lot
      reply: One recapture fewer raises the estimate by more than one extra lowers it.
      right: true
    - text: Midway between them, as errors go both ways equally often
      reply: The number of recaptures errs about equally both ways. But the estimate divides by that number.
    - text: Nearer the upper, as a survey always misses some animals
      reply: The method allows for the animals that are missed. That is what the marks are for.
  try:
    - text: Press New sample a few times. How far is each limit from the estimate?
      moves: [{seed: 2}, {seed: 3}]
    - text: Mark 150 frogs, and catch 160. What happens to the limits?
      moves: [{marked: 150, caught: 160}]
  explanation: |
    The upper limit is much further from the estimate than the lower one. The estimate divides by the number of
    recaptures, and dividing by a small number can give a very large answer.

    Marking and catching more frogs gives more recaptures. The limits then close in, and become more nearly
    symmetrical.
  point: With few recaptures, the population could be far larger than the estimate, but not far smaller.
  notes: Have the class count the marked frogs in the shaded catch and work out the estimate before you read it out.
  minutes: 6

bias:
  question: |
    Many teams each mark 40 of 400 frogs, and then catch 40. No mark is lost, and the frogs mix well. What is
    the average of their Petersen estimates?
  options:
    - text: Close to 400, because luck evens out over many studies
      reply: Luck evens out in the number of recaptures, but not in a ratio that divides by that number.
      no_change: true
    - text: Above 400, because few recaptures give huge estimates
      reply: The unlucky studies overshoot by more than the lucky ones undershoot.
      right: true
    - text: Below 400, because most of the frogs are never caught
      reply: The frogs that are never caught are allowed for by the marked share of the catch.
  numbers:
    petersen: mean
    chapman: {of: mean, at: {method: chapman}}
    larger: {of: mean, at: {marked: 100}}
  try:
    - text: Switch to Chapman's estimator, and back to Petersen's.
      moves: [{method: chapman}, {method: petersen}]
    - text: Put 100 frogs in each catch.
      moves: [{marked: 100}]
  explanation: |
    Petersen's estimates average {petersen:.0f}, leaving out the studies with no recapture, which give no estimate.
    The expected 4 recaptures give exactly 400. With 2 more the estimate falls to 267, but with 2 fewer it rises
    to 800.

    Chapman's estimates average {chapman:.0f}. With 100 frogs in each catch, even Petersen's average is only
    {larger:.0f}, so it runs high mainly in small studies.
  point: Petersen's estimator runs high when recaptures are few. Chapman's removes nearly all of that bias.
  notes: Work out 1600 divided by 2, by 4 and by 6 on the board, and ask for the mean of the three.
  minutes: 6

lost-marks:
  question: The paint wears off one marked frog in five before the second catch. What happens to the estimate?
  options:
    - text: It falls, because a smaller share of the catch has marks
      reply: Fewer marks are seen, but the recaptures are in the divisor. Fewer of them make the estimate larger.
    - text: It stays the same, because the number of frogs is unchanged
      reply: The number of frogs is unchanged, but you still believe that 100 of them carry marks.
      no_change: true
    - text: It rises, because the marked frogs seem to be a smaller share
      reply: A small marked share looks like a large population.
      right: true
  order: [3, 1, 2]
  numbers:
    fifth: {of: mean, at: {lost: 0.2}}
  try:
    - text: Lose 20% of the marks, and then 50%.
      moves: [{lost: 0.2}, {lost: 0.5}]
  explanation: |
    With a fifth of the marks lost, the estimates average {fifth:.0f}. With half of them lost, they are about
    twice the truth. A mark that is overlooked does the same harm.

    To measure the loss, give each animal two marks, and count the recaptures that have only one left.
  point: Lost or overlooked marks make the estimate too high.
  notes: Before the vote, ask which number in Mn/m the lost marks change.
  minutes: 4

traps:
  question: |
    The traps are baited, and frogs that have been caught once learn to come back for the food. What happens to
    the estimate?
  options:
    - text: It falls, because marked frogs seem to be a large share
      reply: A catch full of marks looks like a small population.
      right: true
    - text: It rises, because a larger share of the frogs is caught
      reply: The catch is larger, but all of the extra frogs are marked ones.
    - text: It stays the same, because no frog enters or leaves
      reply: The population is closed, but the catch is no longer a fair sample of it.
      no_change: true
  order: [2, 3, 1]
  numbers:
    happy: {of: mean, at: {attraction: 2}}
    shy: {of: mean, at: {attraction: 0.5}}
  try:
    - text: Make marked frogs twice as likely to be caught. Do the studies agree with each other?
      moves: [{attraction: 2}]
    - text: Now make them half as likely to be caught.
      moves: [{attraction: 0.5}]
  explanation: |
    With trap-happy frogs the estimates average {happy:.0f}. They also agree closely with each other, so narrow
    confidence limits are no sign that an estimate is right.

    With trap-shy frogs they average {shy:.0f}. Using a different method for the second catch helps in both cases.
  point: Trap-happy animals make the estimate too low, and trap-shy animals make it too high.
  notes: Point out how narrow the histogram is for trap-happy frogs. It is precise, and it is wrong.
  minutes: 5

open:
  question: |
    Between the two catches, 30% of the frogs die, marked and unmarked alike. None is born. What happens to the
    estimate?
  options:
    - text: It falls with the population, as fewer frogs are left
      reply: Fewer are left, but the estimate uses only the share that is marked, and that has not changed.
    - text: It rises, as the deaths make the marked share smaller
      reply: Some marked frogs are gone, but so is the same share of the unmarked ones.
    - text: It stays near 400, as the marked share is unchanged
      reply: It still estimates the population at the time of marking.
      right: true
      no_change: true
  order: [1, 3, 2]
  numbers:
    deaths: {of: mean, at: {died: 0.3}}
    births: {of: mean, at: {born: 120}}
    both: {of: mean, at: {died: 0.3, born: 120}}
  try:
    - text: Let 30% of the frogs die.
      moves: [{died: 0.3}]
    - text: Put the deaths back to 0, and add 120 new frogs. Which line does the estimate follow?
      moves: [{died: 0, born: 120}]
    - text: Keep the 120 new frogs, and let 30% die again. There are now 400 frogs at both catches.
      moves: [{died: 0.3}]
  explanation: |
    With deaths alone, the estimates average {deaths:.0f}, close to the population at the first catch. With new
    frogs alone, they average {births:.0f}, close to the population at the second, because the new frogs dilute
    the marked ones.

    With both, they average {both:.0f}, although there were 400 frogs at each catch. So keep the two catches close
    together in time.
  point: Deaths alone leave an estimate of the first population, and births alone of the second. Both together inflate it.
  notes: Take a second vote before you combine births and deaths. Emigration acts like death, and immigration like birth.
  minutes: 8

plan:
  question: |
    In a pond of 400 frogs, two catches of 100 give about 25 recaptures. How large must each catch be for as
    many in a lake of 4000?
  options:
    - text: About 100 again, because only the size of a sample matters
      reply: Marks are far more diluted in the lake. Two catches of 100 would give only 2 or 3 recaptures.
      no_change: true
    - text: About 320, because recaptures go with one catch times the other
      reply: The expected recaptures go with the product of the two catches.
      right: true
    - text: About 1000, because a quarter must still be in each catch
      reply: That would give 250 recaptures, which is ten times as many as you need.
  order: [1, 3, 2]
  numbers:
    lake: {of: needed, at: {population: 4000}}
    precise: {of: needed, at: {population: 4000, wanted: 0.1}}
  try:
    - text: Set your guess at N to 4000.
      moves: [{population: 4000}]
    - text: Ask for a CV of 0.10.
      moves: [{wanted: 0.1}]
  explanation: |
    The lake needs {lake:.0f} frogs in each catch. Ten times the population takes √10 times the animals, which is
    a little over three times as many.

    Halving the CV takes four times the recaptures, and so twice the animals: {precise:.0f} in each catch.
  point: Plan for a number of recaptures. About 25 give a CV of 0.2, and about 100 give a CV of 0.1.
  notes: Ask how anyone can plan a study when N is the unknown, and try guesses on either side of it.
  minutes: 6

survival:
  question: |
    Of 400 adult frogs, 80% survive the year, and no others join them. Each year you estimate their number from
    two catches of 60. How often will the estimated survival rate be above 1?
  options:
    - text: Never, because the second population is the smaller one
      reply: The population is smaller, but its estimate need not be.
    - text: In about 1 study in 100, because both would have to err
      reply: A low first estimate or a high second one is enough, and both are common.
    - text: In about 1 study in 5, because both estimates are rough
      reply: The error of each estimate is about as large as the real decline.
      right: true
  order: [3, 1, 2]
  numbers:
    often: above
    spread: sd
    seldom: {of: above, at: {marked: 150}}
  try:
    - text: Raise the true survival rate to 0.95, and put it back to 0.80.
      moves: [{true_rate: 0.95}, {true_rate: 0.8}]
    - text: Put 150 frogs in each catch.
      moves: [{marked: 150}]
  explanation: |
    The estimate is above 1 in {often:.0%} of the studies, and its standard deviation is {spread:.2f}. With 150
    frogs in each catch, that happens in only {seldom:.0%}.

    A rate above 1 does not by itself show that animals have moved in. Report it with its uncertainty, and do not
    round it down to 1.
  point: A ratio of two estimates carries the errors of both, so an estimated survival rate can be above 1.
  notes: Ask what the class would write in a report if their own estimate came out at 1.15.
  minutes: 6
