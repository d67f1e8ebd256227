catch_curve:
  title: Catch curve
  formula: '\ln C_{x+1} = \ln C_x - Z \qquad S = e^{-Z}'
  when: For fully recruited ages, with steady recruitment and mortality. The slope is $-Z$.

chapman_robson:
  title: Chapman-Robson
  formula: 'S = \frac{T}{n + T - 1} \qquad Z = -\ln S - \frac{(n-1)(n-2)}{n (T+1) (n+T-1)}'
  when: For counts of $n$ fish, from the age after the peak. $T$ is the sum of their years beyond that age.

hoenig:
  title: Hoenig's relation
  formula: '\ln Z = 1.44 - 0.984 \ln x_{max}'
  when: A rough estimate, when only the greatest age is known.

median_length:
  title: Mortality from the median length
  formula: 'Z = \frac{K \ln 2}{Y_m - Y_c} \qquad Y = -\ln\left( 1 - \frac{L}{L_\infty} \right)'
  when: For lengths without ages. $Y_m$ is for the median length, and $Y_c$ for the length at first capture.
