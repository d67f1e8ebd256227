age_class:
  term: age class
  symbol: 'x'
  link: no
  meaning: |
    The animals of one age, such as those between their first and second birthdays. The class is named by the
    age $x$ at which it begins.

time:
  term: year of a count
  symbol: 't'
  link: no
  meaning: |
    Time on the calendar, as distinct from age. $N_{x,t}$ is the number of animals aged $x$ in year $t$, and
    $N_t$ is the whole population in that year.

number_alive:
  term: number alive, or at risk
  symbol: 'N_x'
  link: no
  meaning: |
    The animals that are alive and being followed at the beginning of age class $x$. With no subscript, $N$ is
    the size of a sample or of a population.

life_table:
  term: life table
  meaning: A table with one row for each age, which gives the survival, and often the fertility, at that age.

census:
  term: census
  meaning: A count of every animal in the population. It has no sampling error.

survey:
  term: survey
  meaning: |
    A study of a sample of the population, from which the whole is estimated. Another sample would give a
    somewhat different answer.

cohort:
  term: cohort
  meaning: |
    A group of animals born at about the same time. A cohort life table follows one such group until the last
    of them dies.

survival_rate:
  term: survival rate
  symbol: 'S_x'
  meaning: |
    Of the animals alive at the beginning of age class $x$, the proportion that live to its end. It is written
    $S$ when it is the same at every age.

mortality_rate:
  term: mortality rate
  symbol: 'q_x'
  meaning: |
    Of the animals alive at the beginning of age class $x$, the proportion that die in it: $q_x = 1 - S_x$. It
    is not the same as the instantaneous mortality $Z$.

survivorship:
  term: survivorship
  symbol: 'l_x'
  meaning: |
    The proportion of animals that live from the start to the beginning of age class $x$. It is the product of
    all the earlier survival rates.

survivorship_curve:
  term: survivorship curve
  also: survival curve
  meaning: A graph of survivorship against age. It starts at 1 and can never rise.

vertical_table:
  term: vertical life table
  also: vertical table, static life table
  meaning: |
    A life table made from counts of all the ages in a single year. It is right only if the population is
    stationary.

stationary:
  term: stationary population
  also: stationary
  meaning: A population whose size, and whose numbers at each age, stay the same from year to year.

pooling:
  term: pooling
  also: pooled
  meaning: |
    Adding up the animals of one age from several cohorts or years, and then working out one survival rate
    from the totals.
