quadrat:
  term: quadrat
  meaning: A small plot of known area, in which every animal or plant is counted.
transect:
  term: strip transect
  meaning: A long, narrow quadrat. The observer walks a line, and counts all that lies within a fixed distance of it.
capture_recapture:
  term: capture-recapture
  also: mark-recapture
  meaning: Estimating a population's size from the share of a catch that was marked in an earlier catch.
petersen:
  term: Petersen's estimator
  meaning: The number marked, divided by the marked share of the second catch. It runs high in a small study.
chapman:
  term: Chapman's estimator
  meaning: Petersen's estimator with 1 added to each count, and 1 taken from the result. It has very little bias.
schnabel:
  term: Schnabel's estimator
  meaning: It estimates the size of a closed population by pooling the recaptures of several catches.
students_t:
  term: Student's multiplier
  symbol: 't'
  link: no
  meaning: How many standard errors the confidence limits lie from a mean. It is about 2, and larger for small samples.
sum:
  term: sum
  symbol: '\sum'
  link: no
  meaning: Add up what follows, over all the catches or ages. $\sum_{i<x}$ adds over only the classes before $x$.
closed_population:
  term: closed population
  meaning: One with no births, deaths, arrivals or departures during the study.
trap_happy:
  term: trap-happy
  meaning: More likely to be caught after having been caught once. It makes a capture-recapture estimate too low.
trap_shy:
  term: trap-shy
  meaning: Less likely to be caught after having been caught once. It makes a capture-recapture estimate too high.
coefficient_of_variation:
  term: coefficient of variation
  symbol: '\mathrm{CV}'
  meaning: An estimate's standard error divided by the estimate. A CV of 0.2 is a typical error of 20%.
estimated_size:
  term: estimated population size
  symbol: '\hat N'
  link: no
  meaning: The number of animals, as a survey estimates it. A hat over a symbol marks an estimate.
quadrat_numbers:
  term: quadrats counted, and in all
  symbol: 'k, K'
  link: no
  meaning: Animals are counted in $k$ of the $K$ quadrats that cover the whole area.
quadrat_mean:
  term: mean and SD of the counts
  symbol: '\bar y, s'
  link: no
  meaning: The mean number of animals in a quadrat, and the standard deviation of the counts.
marked:
  term: animals marked
  symbol: 'M'
  link: no
  meaning: The number of animals that carry a mark when a catch is made.
recaptured:
  term: animals caught, and recaptured
  symbol: 'n, m'
  link: no
  meaning: Of a catch of $n$ animals, $m$ are found to carry a mark.
