greenwood:
  title: Greenwood's variance
  number: 7.21
  formula: '\operatorname{Var} l_x = l_x^2 \sum_{i<x} \frac{D_i}{N_i (N_i - D_i)}'
  when: The usual one for a Kaplan-Meier estimate.

cox_oakes:
  title: Cox-Oakes variance
  formula: '\operatorname{Var} l_x = \frac{l_x^2 (1 - l_x)}{N_x}'
  when: A simpler one for Kaplan-Meier. It can mislead when animals enter late.

nelson_aalen:
  title: Nelson-Aalen variance
  number: 7.22
  formula: '\operatorname{Var} l_x = l_x^2 \sum_{i<x} \frac{D_i}{N_i^2}'
  when: Here $l_x$ is the Nelson-Aalen estimate.
