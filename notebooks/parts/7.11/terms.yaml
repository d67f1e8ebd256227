margin_of_error:
  term: margin of error
  symbol: 'E'
  meaning: |
    Half the width of a confidence interval. In planning a study, it is the largest error that you are
    prepared to accept.

pilot:
  term: pilot study
  also: pilot
  meaning: A small first study, whose rough estimate is used to plan the size of the main one.

population_size:
  term: size of the population sampled
  symbol: 'N_{pop}'
  link: no
  meaning: The number of animals in the whole population from which a sample is taken.

finite_population:
  term: corrected sample size
  symbol: 'M'
  also: finite population correction
  meaning: |
    The smaller sample that is enough when it makes up a large part of the population. Eq. 7.25, which gives
    it, is the finite population correction.

hypergeometric:
  term: hypergeometric distribution
  also: hypergeometric
  meaning: |
    It takes the place of the binomial distribution when a sample is drawn from a small population, and no
    animal can be drawn twice.

confidence_level:
  term: confidence level
  symbol: '1 - \alpha'
  meaning: The probability that the error stays within its margin. For 95% confidence, $\alpha$ is 0.05.
