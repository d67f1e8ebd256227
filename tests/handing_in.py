"""Simulated students: work an exercise as a spreadsheet would, and fill in a released notebook."""

import json
import math
import zipfile

import nbformat

import demolab as dl


def quail_columns(number, *, miscount=False):
    """Each answer as pasted text. With `miscount`, the first death is missed, and the rest worked on that."""
    birds = list(dl.worksheet("quail", student=number).data.itertuples())
    weeks = range(1, 18)
    deaths = [sum(bird.exit == x and bird.died for bird in birds) for x in weeks]
    censored = [sum(bird.exit == x < 17 and not bird.died for bird in birds) for x in weeks]
    added = [sum(bird.entry == x > 1 for bird in birds) for x in weeks]
    if miscount:
        deaths[next(week for week, count in enumerate(deaths) if count)] -= 1
    at_risk = [sum(bird.entry == 1 for bird in birds)]
    for week in range(16):
        at_risk.append(at_risk[-1] + added[week] - deaths[week] - censored[week])
    rates = [1 - d / n for d, n in zip(deaths, at_risk, strict=True)]
    survivorship = [math.prod(rates[:x]) for x in weeks]
    variance = [l**2 * (1 - l) / n for l, n in zip(survivorship, at_risk, strict=True)]
    sd = [math.sqrt(value) for value in variance]
    columns = {
        "deaths": deaths,
        "censored": censored,
        "added": added,
        "at_risk": at_risk,
        "rates": rates,
        "survivorship": survivorship,
        "final": survivorship[-1:],
        "variance": variance,
        "sd": sd,
        "lower": [l - 1.96 * s for l, s in zip(survivorship, sd, strict=True)],
        "upper": [l + 1.96 * s for l, s in zip(survivorship, sd, strict=True)],
    }
    return {name: "".join(f"{round(x, 6):g}\n" for x in column) for name, column in columns.items()}


def handed_in(number, answers=None, *, assignment="quail", **more):
    """Version 1 of the hand-in file, written out here so that no later release can drift from it."""
    answers = quail_columns(number) if answers is None else answers
    fields = {"version": 1, "assignment": assignment, "student": number, "answers": answers}
    return json.dumps(fields | more).encode()


def record(lesson, student, answers, *, field="answer", time=1):
    """Version 1 of the stored answers, written out here so that no later release can drift from it."""
    boxes = {
        name: {"time": time, "python": False, "tutor": {"version": 1, "answer": ""} | {field: text}}
        for name, text in answers.items()
    }
    return {"version": 1, "lesson": lesson, "student": student, "boxes": boxes}


def filled(course, name, number, *, pasted=None, python=None):
    """A released notebook's bytes. `pasted` is a record; `python` is changes to the source's solutions."""
    source, notebook = (
        nbformat.read(course / step / name / f"{name}.ipynb", 4) for step in ("source", "release")
    )
    for master, cell in zip(source.cells, notebook.cells, strict=True):
        if cell.source.startswith("student_number ="):
            cell.source = cell.source.replace('""', f'"{number}"')
        elif python is not None and cell.cell_type == "code" and "BEGIN SOLUTION" in master.source:
            cell.source = "\n".join(line for line in master.source.split("\n") if not line.startswith("###"))
            for old, new in python.items():
                cell.source = cell.source.replace(old, new)
        elif pasted and "dl.overview(" in cell.source:
            metadata = {"demolab_answers": pasted}
            cell.outputs = [nbformat.v4.new_output("display_data", {"text/plain": ""}, metadata=metadata)]
    return nbformat.writes(notebook).encode()


def moodle(name, file="quail.ipynb"):
    return f"{name}_{1000 + sum(name.encode())}_assignsubmission_file_/{file}"


def zipped(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
