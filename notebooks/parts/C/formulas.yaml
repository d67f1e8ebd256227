lifetime:
  title: Net reproductive rate and generation time
  formula: 'R_0 = \sum l_x m_x \qquad T = \frac{\sum x \, l_x m_x}{R_0}'
  when: From a life table, where $m_x$ counts only daughters.

counts:
  title: Growth from counts
  formula: '\lambda = \frac{N_{t+1}}{N_t} \qquad r = \ln \lambda \qquad N_t = N_0 \, e^{rt}'
  when: For a population with a stable age distribution.

rough:
  title: Approximate growth rate
  formula: 'r \approx \frac{\ln R_0}{T}'
  when: Good when $R_0$ is near 1, or when mothers differ little in age.

lotka:
  title: Lotka's equation
  formula: '1 = \sum e^{-rx} \, l_x m_x'
  when: It gives the exact $r$ of a life table. Solve it by trial.

second_time:
  title: Generation time from growth
  formula: 'T = \frac{\ln R_0}{\ln \lambda}'
  when: $R_0$ comes from the life table, and $\lambda$ from counts.

stable:
  title: Stable age distribution
  formula: 'c_x = \frac{e^{-rx} \, l_x}{\sum e^{-rx} \, l_x}'
  when: Reached when survival and fertility stay constant.
