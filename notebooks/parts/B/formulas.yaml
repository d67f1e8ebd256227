kaplan_meier:
  title: Kaplan-Meier
  formula: 'S_x = 1 - \frac{D_x}{N_x} \qquad l_x = \prod_{i<x} S_i'
  when: Animals enter late or are lost, for reasons unrelated to their fate. $N_x$ is the number at risk, and
    $\prod$ means multiply together.

nelson_aalen:
  title: Nelson-Aalen
  formula: 'l_x = \exp\left( -\sum_{i<x} \frac{D_i}{N_i} \right)'
  when: The course offers it for small samples. It never reaches 0, but runs high.

expected:
  title: Expected deaths in the log-rank test
  formula: '\sum D_x \, \frac{n_x}{N_x}'
  when: For a group that has $n_x$ of the $N_x$ animals at risk, if survival is the same in all groups.
