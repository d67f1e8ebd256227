needed:
  question: With no pilot, an error of 0.10 takes 97 animals. How many does an error of 0.05 take?
  options:
    - text: About half as many
      reply: A smaller error is a stricter demand, so it takes more animals, not fewer.
    - text: About twice as many
      reply: That would hold if the formula divided by E. But it divides by E squared.
    - text: About four times as many
      reply: Half the error is a quarter of E squared.
      right: true
  try:
    - text: Move the error to 0.05, and back to 0.10.
      moves: [{error: 0.05}, {error: 0.1}]
    - text: Raise the confidence to 99%, and go back to 95%.
      moves: [{confidence: 0.99}, {confidence: 0.95}]
    - text: Move the pilot's survival to 0.90, 0.70 and 0.50. When does a pilot pay?
      moves: [{survival: 0.9}, {survival: 0.7}, {survival: 0.5}]
    - text: Raise the population to 2000, and then to 100000.
      moves: [{population: 2000}, {population: 100000}]
  explanation: |
    Halving the error takes you from 97 animals to 385. Keeping the error at 0.10 and going to 99% confidence
    takes 166: here precision costs more than confidence.

    The curve against S is flat on top. A pilot value of 0.90 saves nearly two thirds of the animals (35 in
    place of 97), but one of 0.70 saves few (81).

    A population of 200 needs a sample of 66, one of 2000 needs 92, and one of 100000 needs 96. Once the
    population is twenty times the sample, its size hardly matters.
  point: Half the error costs four times the animals. The size of a large population hardly matters.
  notes: |
    Ask what half the error costs, and slide E from 0.10 to 0.05. Before you move the population, ask whether
    a whole country needs a larger sample than one valley.
  minutes: 15

promise:
  question: |
    Your pilot says 0.80, so you collar 62 animals, not 97. Survival is really 0.50. What is your chance of an
    error within 0.10?
  options:
    - text: About 60%, as you have about 60% of the animals
      reply: |
        The chance does not fall in step with the sample: the error depends on its square root.
    - text: About 90%, a little short of the promise
      reply: The risk of failing has doubled, but no worse.
      right: true
    - text: Still 95%, the confidence that you chose
      reply: The 95% was worked out for the pilot's survival, and fates vary more at 0.50.
  try:
    - text: Move the true survival to 0.50, and then to 0.90.
      moves: [{survival: 0.5}, {survival: 0.9}]
    - text: Set both the pilot and the truth to 0.95. Does a correct pilot keep the promise?
      moves: [{pilot: 0.95, survival: 0.95}]
    - text: Leave the pilot at 0.95, and move the truth to 0.80.
      moves: [{survival: 0.8}]
    - text: Halve the error to 0.05. Do the extra animals rescue the plan?
      moves: [{error: 0.05}]
  explanation: |
    If the truth is nearer to 0.50 than the pilot said, the sample is too small: the chance drops to 0.9020.
    If it is further away, you have animals to spare. The plan with no pilot stays near or above the promise
    everywhere.

    With a correct pilot of 0.95, the formula asks for only 19 animals, and the chance is 0.9335. You expect
    about one death among them, far too few for the normal approximation.

    If that pilot is wrong and the truth is 0.80, the chance is only 0.7541. Halving the error brings more
    animals but a smaller target, and leaves it at 0.7598.
  point: |
    A plan is only as good as its pilot. Plan with the value nearest to 0.50 that the pilot leaves plausible.
  notes: |
    Ask what happens if the pilot was wrong, and slide the true survival away from it, in both directions. The
    saw teeth come from whole animals, as in lesson 7.9.
  minutes: 15
