elasticity:
  title: Reproductive value and elasticity
  formula: 'v_x = \frac{e^{rx}}{l_x} \sum_{y \ge x} t_y \qquad w_x = \frac{\sum_{y > x} t_y}{\sum y \, t_y}'
  when: Here $t_y = e^{-ry} l_y m_y$. A small change $\Delta S_x$ changes $r$ by about $w_x \, \Delta S_x /
    S_x$.

variance:
  title: Variance of the growth rate
  formula: '\operatorname{Var} r = \sum w_x^2 \, \frac{1 - S_x}{N_x S_x}'
  when: Each $S_x$ is estimated from $N_x$ animals, and fertility is taken as known.

plan:
  title: Sample size for a narrower margin
  formula: 'N \left( \frac{E_0}{E} \right)^2'
  when: A pilot of $N$ animals gave the margin $E_0$, and you want the margin $E$.

split:
  title: Sharing collars between ages
  formula: 'N_x \propto w_x \sqrt{(1 - S_x) / S_x}'
  when: Gives $r$ the smallest variance for a fixed total.
