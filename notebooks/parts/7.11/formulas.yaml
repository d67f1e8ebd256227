pilot:
  title: Sample size, with a pilot
  number: 7.23
  formula: 'N = \frac{z^2 S (1 - S)}{E^2}'
  when: For an error of at most $E$, when $S$ is roughly known. Round up.

no_pilot:
  title: Sample size, with no pilot
  number: 7.24
  formula: 'N = \frac{0.25 \, z^2}{E^2}'
  when: It assumes the worst case, $S = 0.5$.

finite:
  title: Correction for a small population
  number: 7.25
  formula: 'M = \frac{N}{1 + (N - 1) / N_{pop}}'
  when: When $N$ is a large part of the population. Round up only at the end.
