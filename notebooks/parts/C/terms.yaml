fertility:
  term: fertility
  symbol: 'm_x'
  meaning: The mean number of viable daughters that a female of age $x$ produces in that age class.

fecundity:
  term: fecundity
  meaning: |
    The most offspring that a female could produce, such as the eggs that she carries. Her fertility is lower,
    since it counts only viable daughters.

net_reproductive_rate:
  term: net reproductive rate
  symbol: 'R_0'
  meaning: |
    The mean number of daughters that a newborn female will have in her lifetime. The population grows if it
    is above 1.

generation_time:
  term: generation time
  symbol: 'T'
  also: mean age of mothers
  meaning: |
    The mean age of a mother at the birth of her daughters. A second definition is the time that the
    population takes to grow by the factor $R_0$.

rate_of_increase:
  term: yearly rate of increase
  symbol: '\lambda'
  also: finite rate of increase
  meaning: |
    The factor by which a population is multiplied in one year, written with the Greek letter lambda. The
    population grows if it is above 1.

growth_rate:
  term: growth rate
  symbol: 'r'
  also: intrinsic rate of increase
  meaning: |
    Growth as a continuous rate: $r = \ln \lambda$. The population grows if it is above 0.

births:
  term: births in a year
  symbol: 'B_t'
  link: no
  meaning: The number of females born in year $t$.

lotka:
  term: Lotka's equation
  also: Euler-Lotka equation
  meaning: |
    The equation that gives the exact growth rate $r$ of a life table. It is solved by trying values of $r$
    until its sum equals 1.

stable_age_distribution:
  term: stable age distribution
  symbol: 'c_x'
  meaning: |
    The fixed proportions at each age that a population settles into when its survival and fertility stay
    constant. The population itself may still grow or shrink.
