reproductive_value:
  term: reproductive value
  symbol: 'v_x'
  meaning: |
    The daughters that a female of age $x$ can still expect, this year's included. In a growing population,
    later daughters count for less.

share_of_births:
  term: share of births
  symbol: 't_x'
  link: no
  meaning: |
    The proportion of all births that are to mothers of age $x$. It is one term of Lotka's equation: $t_x =
    e^{-rx} l_x m_x$.

elasticity:
  term: elasticity
  symbol: 'w_x'
  meaning: |
    The proportional change in $\lambda$ for a small proportional change in one rate. With an elasticity of
    0.2, a 1% rise in that rate raises $\lambda$ by about 0.2%, and $r$ by about 0.002.

density_dependence:
  term: density dependence
  meaning: |
    A change in survival or fertility as a population becomes more crowded. A growth rate holds only near the
    density at which it was measured.
