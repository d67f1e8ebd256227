needed:
  question: With no pilot study, a margin of error of 0.10 needs 97 animals. How many does a margin of 0.05 need?
  options:
    - text: About half as many, because the sample shrinks with the margin
      reply: A smaller margin of error is harder to achieve, so it needs more animals, not fewer.
    - text: About twice as many, because each animal adds equal precision
      reply: That would hold if the formula divided by E. But it divides by E squared.
    - text: About four times as many, because error falls slowly with N
      reply: The formula divides by E squared, and halving E makes its square four times smaller.
      right: true
  numbers:
    start: blind
    halved: {of: blind, at: {error: 0.05}}
    surer: {of: blind, at: {confidence: 0.99}}
    high_pilot: {of: pilot, at: {survival: 0.9}}
    middle_pilot: {of: pilot, at: {survival: 0.7}}
    small: {of: finite, at: {survival: 0.5}}
    medium: {of: finite, at: {survival: 0.5, population: 2000}}
    large: {of: finite, at: {survival: 0.5, population: 100000}}
  try:
    - text: Move the margin of error to 0.05, and back to 0.10.
      moves: [{error: 0.05}, {error: 0.1}]
    - text: Raise the confidence to 99%, and go back to 95%.
      moves: [{confidence: 0.99}, {confidence: 0.95}]
    - text: Move the pilot's survival to 0.90, 0.70 and 0.50. When does a pilot save many animals?
      moves: [{survival: 0.9}, {survival: 0.7}, {survival: 0.5}]
    - text: Raise the population to 2000, and then to 100000.
      moves: [{population: 2000}, {population: 100000}]
  explanation: |
    Halving the margin of error raises the sample from {start:.0f} animals to {halved:.0f}. Keeping the margin at
    0.10 and raising the confidence to 99% needs only {surer:.0f}.

    A pilot saves many animals only if S is far from 0.50. With a pilot value of 0.90 you need {high_pilot:.0f}
    animals, a saving of nearly two thirds. With 0.70 you still need {middle_pilot:.0f}.

    At S = 0.50, a population of 200 needs a sample of {small:.0f}, one of 2000 needs {medium:.0f}, and one of
    100000 needs {large:.0f}. Once the population is twenty times the sample, its size hardly matters.
  point: |
    Halving the margin of error takes four times as many animals. The size of a large population hardly matters.
  notes: |
    Ask what half the error costs, and slide E from 0.10 to 0.05. Before you move the population, ask whether a
    whole country needs a larger sample than one valley.
  minutes: 15

promise:
  question: |
    Your pilot study gives S = 0.80, so you collar 62 animals instead of 97. Survival is really 0.50. What is the
    probability that your estimate is within 0.10 of the truth?
  options:
    - text: About 60%, because you have about 60% of the animals needed
      reply: |
        The probability is not proportional to the sample size. The standard error depends on the square root of
        N.
    - text: About 90%, because the standard error is only a little larger
      reply: The standard error is a quarter larger than planned, which doubles the risk of missing the margin.
      right: true
    - text: Still 95%, because that is the confidence level that you chose
      reply: The 95% was worked out for S = 0.80. At 0.50, the estimate has a larger variance.
      no_change: true
  numbers:
    too_few: chance
    few: {of: n, at: {pilot: 0.95, survival: 0.95}}
    correct: {of: chance, at: {pilot: 0.95, survival: 0.95}}
    wrong: {of: chance, at: {pilot: 0.95, survival: 0.8}}
    halved: {of: chance, at: {pilot: 0.95, survival: 0.8, error: 0.05}}
  try:
    - text: Move the true survival to 0.80, as the pilot said, and then to 0.90.
      moves: [{survival: 0.8}, {survival: 0.9}]
    - text: Set both the pilot and the truth to 0.95. Does a correct pilot give a probability of 95%?
      moves: [{pilot: 0.95, survival: 0.95}]
    - text: Leave the pilot at 0.95, and move the truth to 0.80.
      moves: [{survival: 0.8}]
    - text: Halve the margin of error to 0.05. Do the extra animals rescue the plan?
      moves: [{error: 0.05}]
  explanation: |
    If the true survival is nearer to 0.50 than the pilot said, the sample is too small. Here the probability
    drops to {too_few:.4f}. If it is further from 0.50, you have more animals than you need. The plan with no
    pilot stays near or above 95% at every survival rate.

    With a correct pilot of 0.95, the formula gives only {few:.0f} animals, and the probability is {correct:.4f}.
    You expect about one death among them, which is far too few for the normal approximation.

    If that pilot is wrong and the truth is 0.80, the probability is only {wrong:.4f}. Halving the margin of error
    does not help: the sample is larger, but the margin is harder to meet, and the probability is {halved:.4f}.
  point: |
    A wrong pilot estimate can make the sample too small. Plan with the plausible value that is nearest to 0.50.
  notes: |
    Ask what happens if the pilot was wrong, and move the true survival away from it, in both directions. The
    curves zigzag because survivors are counted in whole numbers, as in lesson 7.9.
  minutes: 15
