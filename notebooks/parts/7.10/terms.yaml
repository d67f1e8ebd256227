greenwood:
  term: Greenwood's formula
  also: Greenwood's variance
  meaning: |
    The usual variance of a Kaplan-Meier estimate (eq. 7.21). Each age class with a death adds a term, which
    is larger when fewer animals were at risk.

cox_oakes:
  term: Cox-Oakes variance
  also: Cox-Oakes
  meaning: |
    A simpler variance of a Kaplan-Meier estimate. It needs only the survivorship at one age, and the number
    at risk there.
