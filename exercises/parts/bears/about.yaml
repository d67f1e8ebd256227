summary: Compare estimates and variances when few animals are at risk.
label: Module exercise
