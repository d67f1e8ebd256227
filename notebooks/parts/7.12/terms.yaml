stock:
  term: stock
  meaning: A population of fish, or of other harvested animals, that is managed as one unit.

catch_at_age:
  term: catch at age
  symbol: 'C_x'
  link: no
  meaning: |
    The number of animals aged $x$ in a catch. $C_T$ and $N_T$ are the catch and the number alive, each added
    up over the fully recruited ages.

recruitment:
  term: recruitment
  also: recruits, fully recruited
  meaning: |
    The entry of young animals into the part of the stock that can be caught. From the age of full
    recruitment, all ages are equally likely to be caught.

catchability:
  term: catchability
  meaning: |
    How likely an animal is to be caught by a given amount of fishing. A catch curve assumes that it is the
    same at all the ages used.

total_mortality:
  term: instantaneous total mortality
  symbol: 'Z'
  also: total mortality, instantaneous mortality
  meaning: |
    Mortality from all causes, as a continuous rate: $Z = -\ln S$. It is not a proportion, and can be greater
    than 1.

logarithm:
  term: natural logarithm
  symbol: '\ln'
  meaning: |
    The logarithm to the base $e$, which is about 2.718. It turns products into sums. Its inverse is the
    exponential, written $e^x$ or $\exp(x)$.

catch_curve:
  term: catch curve
  meaning: |
    A graph of the logarithm of the catch against age. In a stationary population, the fully recruited ages
    lie along a line whose slope is $-Z$.

regression:
  term: regression
  meaning: |
    Fitting the straight line that makes the sum of the points' squared vertical distances from it smallest. A
    weighted regression lets the more reliable points count for more.

chapman_robson:
  term: Chapman-Robson estimator
  also: Chapman-Robson
  meaning: |
    It estimates survival from the mean age of the fully recruited fish in a catch. It needs counts of fish,
    not catch rates or percentages.

years_beyond:
  term: total of the years beyond the first age
  symbol: 'T'
  link: no
  meaning: In Chapman-Robson's method, the years that the fish have lived beyond the first age used, all added up.

natural_mortality:
  term: natural mortality
  symbol: 'M'
  meaning: The part of the instantaneous mortality $Z$ that is not due to fishing or hunting.

empirical_relation:
  term: empirical relation
  meaning: A pattern found across many species, which predicts a value without explaining it.

longevity:
  term: longevity
  symbol: 'x_{max}'
  also: greatest known age
  meaning: The greatest age recorded in a population. It tends to rise as more animals are aged.

von_bertalanffy:
  term: von Bertalanffy growth constant
  symbol: 'K'
  also: von Bertalanffy, von Bertalanffy's
  meaning: |
    In von Bertalanffy's model, an animal grows ever more slowly towards a limiting length. $K$ says how
    quickly it approaches that length.

asymptotic_length:
  term: asymptotic length
  symbol: 'L_\infty'
  meaning: The limiting length that animals approach as they grow old.

transformed_length:
  term: transformed length
  symbol: 'Y'
  meaning: |
    A length $L$ put on a scale that rises steadily with age: $Y = -\ln(1 - L / L_\infty)$. $Y_m$ is for the
    median length, and $Y_c$ for the length at first capture.

first_capture:
  term: length at first capture
  symbol: 'l_c'
  meaning: The length at which fish begin to be caught. It is a length, and has nothing to do with survivorship.
