binomial:
  term: binomial distribution
  also: binomial
  meaning: |
    The probability of each possible number of survivors among $N$ animals, when all have the same chance of
    surviving and their fates are independent.

sampling_error:
  term: sampling error
  meaning: |
    The difference between an estimate and the true value that comes from studying only a sample. It tends to
    shrink as the sample grows.

variance:
  term: variance
  symbol: '\operatorname{Var}'
  meaning: |
    The mean squared distance of values from their mean. The variance of an estimate measures how much it
    would vary if the study were repeated.

standard_deviation:
  term: standard deviation
  symbol: '\mathrm{SD}'
  also: SD
  meaning: The square root of the variance. It measures spread in the same units as the values themselves.

standard_error:
  term: standard error
  symbol: '\mathrm{SE}'
  also: SE
  meaning: |
    The standard deviation of an estimate over repeats of the study: the typical size of its sampling error.

confidence_interval:
  term: confidence interval
  also: confidence limits
  meaning: |
    A range of values that are consistent with the data. If a study were repeated many times, about 95% of its
    95% intervals would contain the true value.

normal_quantile:
  term: normal quantile
  symbol: 'z'
  meaning: |
    The number of standard errors that a confidence interval reaches to each side of the estimate: 1.96 for
    95% confidence.

proportion:
  term: estimated proportion
  symbol: '\theta'
  link: no
  meaning: |
    The Greek letter theta stands for whichever proportion is being estimated: $S_x$, $q_x$ or $l_x$.

bias:
  term: bias
  also: biased, unbiased
  meaning: |
    The amount by which a method's estimates are too high or too low on average. An unbiased estimator is
    right on average, though any one estimate may miss.

wald:
  term: Wald interval
  also: Wald's interval, Wald limits
  meaning: |
    The estimate plus or minus $z$ standard errors (eq. 7.19). It fails in small samples, and for proportions
    near 0 or 1.

wilson:
  term: Wilson interval
  also: Wilson's interval, Wilson's limits
  meaning: |
    A confidence interval for a proportion that always stays between 0 and 1 (eq. 7.20). The printed text
    calls it Agresti-Coull.

coverage:
  term: coverage
  meaning: |
    The proportion of a method's confidence intervals that really do contain the true value. For 95% intervals
    it should be close to 95%.
