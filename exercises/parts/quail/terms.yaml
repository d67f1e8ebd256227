added:
  term: animals added
  symbol: 'A_x'
  link: no
  meaning: The animals tagged in week $x$. They are first at risk in the following week.

lost:
  term: animals censored
  symbol: 'C_x'
  link: no
  meaning: |
    In a study of tagged animals, those that are lost from view in week $x$, without being known to have died.
