shortcut:
  title: Survival from one year's counts
  number: A1
  formula: 'S_x = \frac{N_{x+1}}{N_x} \qquad l_x = \frac{N_x}{N_0}'
  when: Only if $r = 0$ and $l_p = 1$.

derivation:
  title: Counting back to the births
  number: A2–A4
  formula: 'N_0 = B_{t-1} \, l_p \qquad N_x = B_t \, e^{-r(x+1)} \, l_{x+p} \qquad 1 = \sum e^{-r(x+1)} \, l_{x+p} \, m_x'
  when: For seasonal breeders with a stable age distribution.

survivorship:
  title: Michod-Anderson survivorship
  number: A5
  formula: 'l_{x+p} = \frac{N_x}{N_0} \, e^{rx} \, l_p'
  when: Find $r$ first, from eq. A6.

growth:
  title: Michod-Anderson growth rate
  number: A6
  formula: 'e^r = \sum \frac{N_x}{N_0} \, l_p \, m_x'
  when: Here $m_x$ is the daughters at the next breeding season, per female counted now.
