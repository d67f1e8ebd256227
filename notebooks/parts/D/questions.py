"""What lesson D's questions calculate. Their words and formulas are in questions.yaml."""

from demolab import extinction_probability


def one_line(survival: float, young: float) -> dict[str, float]:
    """The probability that one founder's line dies out: ever, and within ten years."""
    return {
        name: extinction_probability(1, survival=survival, surviving_young=young, years=years)
        for name, years in (("ever", None), ("in_ten", 10))
    }
