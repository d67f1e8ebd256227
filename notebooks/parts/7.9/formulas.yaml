binomial:
  title: Binomial probability
  formula: 'P(k) = \binom{N}{k} S^k q^{N-k}'
  when: The chance that $k$ of $N$ independent animals survive.

variance:
  title: Variance of a rate
  number: 7.16
  formula: '\operatorname{Var} S_x = \operatorname{Var} q_x = \frac{S_x q_x}{N_x}'
  when: For a random sample whose fates are known and independent.

unbiased:
  title: Unbiased variance
  number: 7.17
  formula: '\operatorname{Var} S_x = \frac{S_x q_x}{N_x - 1}'
  when: The difference matters only in small samples.

survivorship:
  title: Variance of survivorship
  number: 7.18
  formula: '\operatorname{Var} l_x = \frac{l_x (1 - l_x)}{N_0 - 1}'
  when: For one cohort, with no losses or late entries.

wald:
  title: Wald interval
  number: 7.19
  formula: '\theta \pm z \sqrt{\operatorname{Var} \theta}'
  when: For $N$ above about 30, and $\theta$ far from 0 and 1. For 95% limits, $z = 1.96$.

wilson:
  title: Wilson interval
  number: 7.20
  formula: '\frac{\theta + \dfrac{z^2}{2N} \pm z \sqrt{\dfrac{\theta (1 - \theta)}{N} + \dfrac{z^2}{4N^2}}}{1 + \dfrac{z^2}{N}}'
  when: Also for small samples, and near 0 or 1. The printed text calls it Agresti-Coull.
