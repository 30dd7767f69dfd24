"""Gives a FreeCAD document new values, recomputes and saves it.

Cognate runs this in freecadcmd. COGNATE_JOB names a JSON file that says what to do and where to leave the verdict.
"""

import json
import os
from typing import Any

import FreeCAD

# A sketch that is solved for a large change in one go may flip over.
STEPS = 4


def set_value(document: Any, change: dict[str, Any], share: float) -> None:
    owner = document.getObject(change["object"])
    value = change["from"] + (change["to"] - change["from"]) * share
    text = f"{value:.12g} {change['unit']}".strip()
    if change["cell"]:
        owner.set(change["property"], f"={text}" if change["unit"] else text)
    elif change["constraint"] >= 0:
        owner.setDatum(change["constraint"], FreeCAD.Units.Quantity(text))
    else:
        setattr(owner, change["property"], value)


def regenerate(job: dict[str, Any]) -> str:
    """Returns the labels of the objects that failed."""
    document = FreeCAD.openDocument(job["document"])
    for step in range(1, STEPS + 1):
        for change in job["changes"]:
            set_value(document, change, step / STEPS)
    document.recompute()
    # A body keeps its old shape, and claims to be valid, when one of its features has failed.
    failed = [item.Label for item in document.Objects if "Invalid" in item.State]
    if not failed:
        document.save()
    return ", ".join(failed)


def main() -> None:
    with open(os.environ["COGNATE_JOB"], encoding="utf-8") as file:
        job = json.load(file)
    try:
        failure = regenerate(job)
    except Exception as error:  # FreeCAD raises every kind, and would only print it.
        failure = str(error) or type(error).__name__
    with open(job["verdict"], "w", encoding="utf-8") as file:
        json.dump({"failure": failure}, file)


main()
