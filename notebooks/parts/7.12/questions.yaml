two-ages:
  title: Z from two ages
  wording: An invented catch holds {C_1} hake aged {age} and {C_2} aged {older}. Both ages are fully
    recruited. What is Z?
  numbers: {C_1: 240, C_2: 54, k: 3}
  data: {age: 4, older: age + k}
  vary: {age: [3, 6, 1], k: [3, 5, 1], C_1: [180, 320, 10], C_2: [20, 60, 1]}
  steps:
    The fall in ln C: D = ln(C_1) - ln(C_2)
    The mortality rate: Z = D / k
  kinds: {D: positive, Z: positive}
  slips:
    all_years:
      equation: Z = D
      reply: That is the fall over all those years. Z is the fall in one.
    ages_counted:
      equation: k = k + 1
      reply: This counts the ages, both ends included. Count the years between them.
    survival:
      equation: Z = exp(-Z)
      reply: That is the survival rate S. The question asks for Z.
    share_dying:
      equation: Z = 1 - exp(-Z)
      reply: That is the proportion that dies each year. Z is the fall in ln C.
  # Students' numbers are drawn by this list. Never edit it, even when the slips change.
  keep_apart: [Z = D, k = k + 1, Z = exp(-Z), Z = 1 - exp(-Z)]
  hints:
    - Take the natural logarithm of each catch.
    - How many years lie between the two ages?

survival:
  title: From Z to S
  wording: A catch curve has a slope of {slope}. What proportion of the fish survives each year?
  numbers: {Z: 0.8}
  data: {slope: -Z}
  vary: {Z: [0.3, 1.4, 0.05]}
  steps:
    The survival rate: S = exp(-Z)
  kinds: {S: share}
  slips:
    z_as_share:
      equation: S = 1 - Z
      reply: This treats Z as the proportion that dies. Z is an instantaneous rate, on the logarithmic scale.
    z_itself:
      equation: S = Z
      reply: That is Z itself. The slope is ln S, and the logarithm is still to be undone.
    base_ten:
      equation: S = 10^(-Z)
      reply: The catch curve uses natural logarithms, so the base is e, not 10.
    died:
      equation: S = 1 - S
      reply: That is the proportion that died. The question asks for the proportion that survived.
  keep_apart: [S = 1 - Z, S = Z, S = 10^(-Z), S = 1 - S]
  hints:
    - The slope is ln S.
    - The exponential, EXP in a spreadsheet, undoes a natural logarithm.

brook-trout:
  title: The brook trout's Z
  wording: These are brook trout from Tobin Harbor. What is their Z by Chapman-Robson?
  new_wording: These catches of trout are invented. What is their Z by Chapman-Robson?
  data:
    age: [0, 1, 2, 3, 4, 5, 6]
    catch: [39, 93, 112, 45, 58, 12, 8]
    peak: first(only(age, catch == max(catch)))
    from_peak: only(catch, age >= peak)
    years: only(age - peak, age >= peak)
    slope: sum((years - mean(years)) * ln(from_peak)) / sum((years - mean(years))^2)
  numbers: {C: but_first(from_peak), y: but_last(years)}
  vary:
    catch: [[20, 50, 1], [60, 99, 1], [105, 160, 1], [55, 90, 1], [25, 50, 1], [8, 24, 1], [2, 7, 1]]
  table: {Age: age, Catch: catch}
  steps:
    The fish older than the peak age: n = sum(C)
    The sum of their ages y, counted 0, 1, 2… from the first of those ages: T = sum(y * C)
    The survival rate: S = T / (n + T - 1)
    The mortality rate: Z = -ln(S) - (n - 1) * (n - 2) / (n * (T + 1) * (n + T - 1))
  kinds: {n: count, T: count, S: share, Z: positive}
  also: Z = -ln(S)
  slips:
    survival:
      equation: Z = S
      reply: That is the survival rate S. The question asks for Z.
    regression:
      equation: Z = -slope
      reply: That is the regression's Z. Use Chapman-Robson here.
    from_peak:
      equation: C = from_peak; y = years
      reply: This starts at the peak. Chapman-Robson starts one year after it.
    from_birth:
      equation: C = catch; y = age
      reply: This includes young fish that are not yet fully recruited to the gear.
    years_from_one:
      equation: y = y + 1
      reply: This counts the first age as y = 1. It is y = 0.
  keep_apart: [Z = S, Z = -slope, C = from_peak; y = years, C = catch; y = age, y = y + 1]
  hints:
    - Which age has the largest catch? Start one year after it.

refuge:
  title: A refuge for old fish
  wording: As they age, more and more cod move into a reserve where no boat may fish. You fit a catch curve to
    what the boats land. How will its Z compare with the cod's true mortality?
  options:
    Too low, because the reserve keeps the old cod alive:
      The reserve may well lower the true mortality. But which fish does the catch still show?
    Too high, because the old cod are missing from the catch:
      A fish that has left the fishing grounds looks just like a dead one.
    About the same, because a large catch has little error:
      More fish narrow the limits, but they all come from outside the reserve.
  right: b
  hints:
    - Are old cod a larger or a smaller proportion of the catch than of the population?

oldest:
  title: Survival from the oldest fish
  wording: The oldest sardine known from a stock was {x_max} years old. What yearly survival does Hoenig's
    relation give?
  numbers: {x_max: 8}
  vary: {x_max: [4, 9, 1]}
  steps:
    The logarithm of Z: y = 1.44 - 0.984 * ln(x_max)
    The mortality rate: Z = exp(y)
    The survival rate: S = exp(-Z)
  kinds: {Z: positive, S: share}
  also:
    - y = 1.44 - 0.982 * ln(x_max)  # as fisheries software has it (Note 15)
    - y = 1.46 - 1.01 * ln(x_max)  # Hoenig's relation for fish alone
  slips:
    z_itself:
      equation: S = Z
      reply: That is Z. One more step gives the proportion that survives.
    z_as_share:
      equation: S = 1 - Z
      reply: This treats Z as the proportion that dies. Z is an instantaneous rate, on the logarithmic scale.
  keep_apart: [S = Z, S = 1 - Z]
  hints:
    - Use the relation for all groups, or the one for fish; either is right.
    - The relation gives ln Z. Undo the logarithm to get Z, and then turn Z into S.

median:
  title: Z from the median length
  wording: A fish has K = {K} and L∞ = {L_inf} cm. It is first caught at {l_c} cm, and the median in the catch
    is {l_m} cm. What is Z?
  numbers: {K: 0.3, L_inf: 60, l_c: 20, l_m: 28}
  vary: {K: [0.15, 0.45, 0.05], L_inf: [50, 80, 5], l_c: [15, 25, 1], l_m: [l_c + 7, l_c + 15, 1]}
  practice: 0.25 <= Z <= 1.2
  steps:
    Y at the median length: Y_m = -ln(1 - l_m / L_inf)
    Y at first capture: Y_c = -ln(1 - l_c / L_inf)
    The mortality rate: Z = K * ln(2) / (Y_m - Y_c)
  kinds: {Y_m: positive, Y_c: positive, Z: positive}
  slips:
    as_printed:
      equation: Y_c = -Y_c
      reply: This adds the two Y, as the printed formula does (Note 16).
    raw_median:
      equation: Y_m = l_m; Y_c = -Y_c
      reply: This uses the median in centimetres. Turn it into Y first.
    raw_lengths:
      equation: Y_m = l_m; Y_c = l_c
      reply: This uses the lengths in centimetres. Turn each into Y first.
    from_length_0:
      equation: Z = K * ln(2) / Y_m
      reply: This measures from length 0. Measure from the length at first capture.
  keep_apart: [Y_c = -Y_c, Y_m = l_m; Y_c = -Y_c, Y_m = l_m; Y_c = l_c, Z = K * ln(2) / Y_m]
  hints:
    - Turn both lengths into Y = −ln(1 − length/L∞).
    - Divide K ln 2 by their difference.
