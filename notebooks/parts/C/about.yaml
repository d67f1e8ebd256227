summary: How fast does a population grow, given its life table?
