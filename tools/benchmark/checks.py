"""How long one check takes, on a sheet that has worked nothing out yet."""

import time
from collections.abc import Iterator
from itertools import count
from statistics import median

import numpy as np

import demolab as dl
from tools.benchmark.estimators import Row
from tools.lessons import LESSONS


def rows() -> Iterator[Row]:
    yield "Answer", "Median check", "Slowest check", "Slowest question"
    students = (f"b{number}" for number in count())
    for kind, spoil in (
        ("Right, to four decimals", lambda values: values.round(4)),
        (
            "Wrong, so that every slip is tried",
            lambda values: (values * np.linspace(0.93, 0.87, len(values))).round(4),
        ),
    ):
        times = {}
        for lesson in LESSONS:
            for name in dl.worksheet(lesson).names:
                trials = []
                for _trial in range(3):
                    sheet = dl.worksheet(lesson, student=next(students))
                    if working := sheet.posed(name).working:
                        answer = spoil(working.value(working.step.name)[0])
                        start = time.process_time()
                        sheet.check(name, answer)
                        trials.append(1000 * (time.process_time() - start))
                if trials:
                    times[f"{lesson} {name}"] = median(trials)
        slowest = max(times, key=times.__getitem__)
        yield kind, f"{median(times.values()):.0f} ms", f"{times[slowest]:.0f} ms", slowest
