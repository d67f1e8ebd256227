rate:
  title: Survival and mortality rates
  formula: 'S_x = \frac{N_{x+1}}{N_x} \qquad q_x = 1 - S_x'
  when: For one cohort, or for one year's counts if the population is stationary.

survivorship:
  title: Survivorship
  formula: 'l_x = S_0 \times S_1 \times \dots \times S_{x-1}'
  when: To the beginning of class $x$. In a cohort with no losses it equals $N_x / N_0$.

two_years:
  title: Survival from two years' counts
  formula: 'S_x = \frac{N_{x+1,\,t+1}}{N_{x,\,t}}'
  when: All ages are counted in two successive years, with no migration.
