michod_anderson:
  term: Michod-Anderson method
  meaning: |
    It estimates both the growth rate and survivorship from one year's counts by age. It needs the
    fertilities, the survival of newborns, and a stable age distribution.

seasonal_breeders:
  term: seasonal breeders
  meaning: Animals whose young are all born in one short season of the year.

survey_delay:
  term: time from births to survey
  symbol: 'p'
  link: no
  meaning: The fraction of a year between the breeding season and the survey. For three months it is 0.25.

newborn_survival:
  term: survival to the survey
  symbol: 'l_p'
  link: no
  meaning: |
    The proportion of newborns that live until their first survey. $l_{x+p}$ is survivorship to the survey at
    age $x$.
