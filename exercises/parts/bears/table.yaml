rows: {name: age, label: Age, symbols: [x, idade]}
data:
  at_risk: {label: At risk Nₓ, symbols: [N, em_risco]}
  deaths: {label: Deaths Dₓ, symbols: [D, mortes]}
columns:
  rates: {symbols: [S, taxas], from: 2.5}
  rate_variances: {symbols: [Var, variância], from: 2.5}
  curve: {symbols: [l, sobrevivência], from: 2.5}
views:
  rates: {columns: [rates, rate_variances]}
  curve: {columns: [curve], figure: curve, save: true}
  estimates: {figure: estimates, save: true}
  compare: {figure: compare}
