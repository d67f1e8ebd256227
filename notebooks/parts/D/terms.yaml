birth_rate:
  term: birth rate
  symbol: 'b'
  meaning: |
    The number of young born in a year, per animal. $bS$ is the number of them that survive to be counted.

deterministic:
  term: deterministic model
  also: deterministic
  meaning: A model with no chance in it. From the same start it always gives the same future.

stochastic:
  term: stochastic model
  also: stochastic
  meaning: A model that includes chance, so that each run of it gives a different future.

replicate:
  term: replicate
  meaning: One run of a stochastic model. Many replicates together show how likely each outcome is.

demographic_stochasticity:
  term: demographic stochasticity
  meaning: |
    Chance variation in which individuals survive and breed, even when the rates are constant. It matters most
    in small populations.

environmental_stochasticity:
  term: environmental stochasticity
  meaning: |
    Variation in the rates themselves between good years and bad. It affects all the animals at once, so it
    matters in large populations too.

risk_curve:
  term: risk curve
  meaning: |
    A graph of the probability that the population falls to each threshold, or below it, within the time
    horizon.

threshold:
  term: threshold
  meaning: The population size that a statement of risk is about, such as zero for extinction.

time_horizon:
  term: time horizon
  meaning: The number of years over which a risk is reckoned.

cumulative_frequency:
  term: cumulative frequency
  meaning: The proportion of results that are at or below a given value.

poisson:
  term: Poisson distribution
  also: Poisson
  meaning: |
    A distribution for counts of independent events, such as the young born in a year. Its variance equals its
    mean.

geometric_mean:
  term: geometric mean
  meaning: |
    The $n$th root of the product of $n$ values. For yearly rates of increase, it is the constant rate that
    would give the same final population.

resampling:
  term: resampling
  also: bootstrap
  meaning: |
    Making new samples by drawing at random from the data, or from the rates estimated from them, to see how
    much a result could vary.
