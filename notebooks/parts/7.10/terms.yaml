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

log_log:
  term: log-log limits
  meaning: |
    Confidence limits for a survival curve that always lie between 0 and 1. They are worked out on a logarithmic
    scale, and then converted back.
