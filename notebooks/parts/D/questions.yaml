draws:
  title: One year by hand
  wording: Here are the two random draws for each of 8 simulated muskox. With S = 0.921 and bS = 0.227, how
    many animals are there next year?
  numbers: {N_0: 8}
  data:
    first_draw: [0.34, 0.95, 0.71, 0.08, 0.98, 0.56, 0.83, 0.47]
    second_draw: [0.62, 0.13, 0.05, 0.88, 0.4, 0.19, 0.77, 0.51]
    survives: first_draw < 0.921
    breeds: second_draw < 0.227
  vary: {first_draw: [0.01, 0.99, 0.01], second_draw: [0.01, 0.99, 0.01]}
  require:
    - sum(breeds * (1 - survives)) > 0
    - 1 < sum(breeds) < 4
  table:
    Muskox: [1, 2, 3, 4, 5, 6, 7, 8]
    First draw: first_draw
    Second draw: second_draw
  steps:
    Survivors: A = sum(survives)
    Young: Y = sum(breeds)
    Animals next year: N_1 = A + Y
  kinds: {A: count, Y: count, N_1: count}
  slips:
    no_young:
      equation: N_1 = A
      reply: Those are the survivors alone. The young join them.
    no_deaths:
      equation: A = N_0
      reply: This adds the young to the whole herd. Did all of it survive?
    orphans_lost:
      equation: Y = sum(survives * breeds)
      reply: This counts only the young of survivors. The two draws are independent.
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart: [N_1 = A, A = N_0, Y = sum(survives * breeds)]
  hints:
    - Count the first draws below 0.921, and the second draws below 0.227.

statement:
  title: Stating a risk
  wording: Which of these is a complete statement of risk?
  options:
    There is a 5% chance that the herd will fall to 20 animals or fewer:
      By when? Next year, or within a century?
    There is a 2% chance that the herd will die out within 30 years:
      The threshold is zero, and it has a time horizon and a probability.
    The herd may well fall to 20 animals or fewer within 10 years:
      How likely is “may well”? No probability is given.
    There is a 10% chance of a serious decline within the next 5 years:
      How few animals count as a serious decline? No threshold is given.
  right: b
  hints:
    - Look for a threshold, a time horizon and a probability.

founders:
  title: A few founders
  wording: With demographic stochasticity alone, one muskox's line has a probability of {in_ten:.4f} of ending
    within ten years, and of {ever:.4f} of ever ending. If {N_0} are released, what is the probability that
    their herd ever dies out?
  numbers: {N_0: 3}
  data: {survival: 0.921, young: 0.227}
  vary: {N_0: [2, 4, 1], survival: [0.88, 0.92, 0.01], young: [0.18, 0.24, 0.01]}
  calculate: one_line
  steps:
    The probability that one line ever ends: q = ever
    The probability that all the lines end: P = q^N_0
  kinds: {q: share, P: share}
  slips:
    divided:
      equation: P = q / N_0
      reply: Independent probabilities multiply. Dividing by the founders is not the same.
    added:
      equation: P = q * N_0
      reply: This adds the probabilities up. For all the lines to end, they are multiplied.
    any_line:
      equation: P = 1 - (1 - q)^N_0
      reply: That is the probability that at least one line ends. All must.
    ten_years:
      equation: q = in_ten
      reply: That is within ten years. The question asks whether it ever happens.
  keep_apart: [P = q / N_0, P = q * N_0, P = 1 - (1 - q)^N_0, q = in_ten]
  hints:
    - What is the probability for one founder's line?
    - All the lines must end, independently.

two-herds:
  title: Spreading the risk
  wording: An island has 1000 muskox, and you can release 1000 more. Which plan makes their total vary least
    from year to year, relative to its size?
  options:
    On the same island, because chance matters less in a larger herd:
      That reduces demographic stochasticity, which is already slight. What do they all still share?
    On the next island, because the same weather is known to suit them:
      Two herds help only if their bad years do not come together.
    On a distant island, because its weather varies separately:
      A bad year for one herd is then often a fair one for the other.
  right: c
  hints:
    - Chance averages out only among things that vary independently.

risk:
  title: Reading a risk
  wording: This is the course's table of 1000 simulated minima. What is the risk of falling to {threshold}
    animals or fewer?
  numbers: {n: sum(replicates)}
  data:
    threshold: 22
    size: [17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36]
    replicates: [2, 3, 11, 8, 15, 16, 35, 61, 84, 111, 136, 159, 152, 71, 44, 40, 26, 17, 6, 3]
  vary: {threshold: [19, 29, 1]}
  table: {Minimum: size, Replicates: replicates}
  steps:
    Replicates at or below the threshold: k = sum(only(replicates, size <= threshold))
    The risk: P = k / n
  kinds: {k: count, P: share}
  slips:
    threshold_only:
      equation: k = only(replicates, size == threshold)
      reply: That is exactly the threshold. Lower sizes count too.
    threshold_lost:
      equation: k = sum(only(replicates, size < threshold))
      reply: This leaves out the threshold itself.
    row_too_many:
      equation: k = sum(only(replicates, size <= threshold + 1))
      reply: This takes in the size above the threshold too.
    above:
      equation: k = n - k
      reply: That is the probability of staying above it.
    not_divided:
      equation: P = k
      reply: That is a number of replicates. Out of how many?
  keep_apart:
    - k = only(replicates, size == threshold)
    - k = sum(only(replicates, size < threshold))
    - k = sum(only(replicates, size <= threshold + 1))
    - k = n - k
    - P = k
  hints:
    - Add up the replicates at or below the threshold, and divide by the total.

typical:
  title: Typical growth
  wording: In three years, a population's λ is {λ_1}, {λ_2} and {λ_3}. What constant λ would have brought it
    to the same size?
  numbers: {λ_t: [λ_1, λ_2, λ_3]}
  data: {λ_1: 1.5, λ_2: 1.2, λ_3: 0.5}
  vary: {λ_1: [1.4, 1.9, 0.1], λ_2: [0.9, 1.3, 0.1], λ_3: [0.3, 0.6, 0.1]}
  steps:
    The growth over all three years: G = prod(λ_t)
    The growth per year: λ = G^(1 / 3)
  kinds: {G: positive, λ: positive}
  slips:
    arithmetic_mean:
      equation: λ = mean(λ_t)
      reply: That is the arithmetic mean. Growth multiplies, so it takes the geometric mean.
    all_years:
      equation: λ = G
      reply: That is the growth over all three years. What is it per year?
  keep_apart: [λ = mean(λ_t), λ = G]
  hints:
    - Multiply the three values.
    - The cube root of a number is that number ^(1/3).
