quadrats:
  title: Population size from quadrats
  formula: '\hat N = K \bar y \qquad \mathrm{SE} = K \frac{s}{\sqrt k} \sqrt{1 - \frac{k}{K}}'
  when: $k$ of the $K$ quadrats are chosen at random; their counts have mean $\bar y$ and standard deviation $s$.
chapman:
  title: Petersen's and Chapman's estimators
  formula: '\hat N = \frac{M n}{m} \qquad \hat N = \frac{(M+1)(n+1)}{m+1} - 1'
  when: A closed population has $M$ marked; $m$ of a catch of $n$ carry marks. Prefer the second.
chapman_variance:
  title: Variance of Chapman's estimator
  formula: '\operatorname{Var} \hat N = \frac{(M+1)(n+1)(M-m)(n-m)}{(m+1)^2 (m+2)}'
  when: Its square root is the SE. With few recaptures, use exact limits.
schnabel:
  title: Schnabel's estimator
  formula: '\hat N = \frac{\sum n_t M_t}{\sum m_t}'
  when: Several catches from a closed population, with $M_t$ marked before catch $t$.
precision:
  title: Coefficient of variation
  formula: '\mathrm{CV} \approx \frac{1}{\sqrt m} \qquad \mathrm{CV}_S \approx \sqrt{\mathrm{CV}_1^2 + \mathrm{CV}_2^2}'
  when: For an estimate from $m$ recaptures, and for a survival rate from two independent estimates.
