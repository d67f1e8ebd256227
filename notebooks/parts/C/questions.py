"""What lesson C's questions calculate. Their words and formulas are in questions.yaml."""

import numpy as np


def lotka(l_x: np.ndarray, m_x: np.ndarray) -> dict[str, float]:
    """With breeding at ages 1, 2, 3…, Lotka's equation is a polynomial in λ with one positive root."""
    return {"exact_r": np.log(np.roots([1, *-(l_x * m_x)]).real.max())}
