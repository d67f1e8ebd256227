deaths:
  term: deaths
  symbol: 'D_x'
  link: no
  meaning: The number of animals at risk that die in age class $x$.

censoring:
  term: censoring
  also: censored, right-censored, right censoring
  meaning: |
    An animal is right-censored when it leaves the study alive, as when its radio fails or the study ends. It
    counts as at risk until then, and never as a death.

staggered_entry:
  term: staggered entry
  also: late entry, left truncation
  meaning: Animals join the study at different ages. Each counts as at risk only after it was tagged.

at_risk:
  term: at risk
  also: risk set
  meaning: |
    Alive and being followed, so that a death would be recorded. The animals at risk in one age class make up
    its risk set.

kaplan_meier:
  term: Kaplan-Meier estimator
  also: Kaplan-Meier
  meaning: |
    It estimates each age's survival rate from the animals at risk at that age, and multiplies the rates to
    give survivorship.

nelson_aalen:
  term: Nelson-Aalen estimator
  also: Nelson-Aalen
  meaning: |
    It estimates survivorship from the sum of the mortality rates $D_x / N_x$. Its curve is never below
    Kaplan-Meier's, and never reaches zero.

median:
  term: median
  meaning: |
    The middle value, with half of the values on each side of it. The median lifetime is the age at which
    survivorship falls to one half.

log_rank:
  term: log-rank test
  meaning: |
    A test of whether groups differ in survival. It compares each group's deaths with the number expected if
    all the groups had the same survival.

p_value:
  term: p-value
  meaning: |
    The probability of a difference at least as large as the one observed, if there were no real difference. A
    large p-value does not show that there is none.

power:
  term: power of a test
  link: no
  meaning: The probability that a test finds a difference that is real. A small study has little power.

degrees_of_freedom:
  term: degrees of freedom
  meaning: |
    The number of values that are free to vary in a calculation. For the log-rank test it is the number of
    groups minus one.
