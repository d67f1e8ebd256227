at_risk:
  title: Number at risk
  formula: 'N_x = N_{x-1} + A_{x-1} - D_{x-1} - C_{x-1}'
  when: From the previous week's additions, deaths and censored animals.
