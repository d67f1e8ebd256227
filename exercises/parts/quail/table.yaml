rows: {name: week, label: Week, symbols: [x, semana], from: 1, to: 17}
data:
  entry: {label: Entry, symbols: [entry, entrada]}
  exit: {label: Exit, symbols: [exit, saída, saida]}
  died: {label: Died, symbols: [died, morreu]}
columns:
  deaths: {symbols: [D, mortes]}
  censored: {symbols: [C, censuradas]}
  added: {symbols: [A, adicionadas]}
  at_risk: {symbols: [N, em_risco]}
  rates: {symbols: [S, taxas]}
  survivorship: {symbols: [l, sobrevivência]}
  variance: {symbols: [Var, variância]}
  sd: {symbols: [SD, DP]}
  lower: {symbols: [lower, inferior]}
  upper: {symbols: [upper, superior]}
views:
  counts: {columns: [deaths, censored, added], records: true}
  at-risk: {columns: [at_risk]}
  survival: {columns: [rates, survivorship], figure: curve}
  limits: {columns: [variance, sd, lower, upper], figure: curve}
  report: {whole_table: true, figure: curve, save: true}
  compare: {figure: compare}
