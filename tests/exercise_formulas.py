"""The two exercises, answered by typed formulas. They hold for any student's study."""

QUAIL = {
    "deaths": "=count(exit = x, died = 1)",
    "censored": "=count(exit = x, died = 0)",
    "added": "=count(entry = x, entry > 1)",
    "at_risk": "=previous(N + A - D - C, count(entry = 1))",
    "rates": "=1 - deaths/at_risk",
    "survivorship": "=running_product(S)",
    "final": "=last(l)",
    "variance": "=l^2 * (1 - l) / N",
    "sd": "=sqrt(Var)",
    "lower": "=l - 1.96 * SD",
    "upper": "=l + 1.96 * SD",
}
BEARS = {
    "rates": "=1 - D/N",
    "rate_variances": "=S * (1 - S) / (N - 1)",
    "from_first_age": "=product(rows(1 - D/N, 1.5, 9.5))",
    "curve": "=running_product(iferror(1 - D/N, 1))",
    "span_survival": "=product(rows(1 - D/N, 5.5, 14.5))",
    "greenwood": "=span_survival^2 * sum(rows(D / (N * (N - D)), 5.5, 14.5))",
    "cox_oakes": "=span_survival^2 * (1 - span_survival) / rows(N, 14.5, 14.5)",
    "nelson_aalen": "=exp(-sum(rows(D/N, 5.5, 14.5)))",
    "nelson_aalen_variance": "=nelson_aalen^2 * sum(rows(D/N^2, 5.5, 14.5))",
}
