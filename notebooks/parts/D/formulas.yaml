demographic:
  title: Demographic stochasticity
  formula: 'N_{t+1} = \mathrm{Bin}(N_t, S) + \mathrm{Bin}(N_t, bS) \qquad \lambda = S + bS'
  when: Survivors plus young, each a binomial draw. $\lambda$ is the expected growth.

extinction:
  title: Extinction of a group of founders
  formula: 'P_N = (P_1)^N'
  when: $P_1$ is the chance that one animal's line dies out. The $N$ lines must be independent.

environmental:
  title: Environmental stochasticity
  formula: 'N_{t+1} = N_t \, \lambda_t \qquad \lambda_G = (\lambda_1 \lambda_2 \cdots \lambda_n)^{1/n}'
  when: $\lambda_t$ varies between years. Long-run growth follows its geometric mean, $\lambda_G$.
