"""Runs one job for Cognate in FreeCAD.

COGNATE_JOB names a JSON file that says what to do and where to leave the verdict. A job without a script only asks for
FreeCAD's version.
"""

import json
import os
import runpy
from typing import Any

import FreeCAD


def reason_of(error: Exception) -> str:
    # FreeCAD's own exceptions may carry a dictionary, with the message among details of its source code.
    details = error.args[0] if error.args else None
    return str(details.get("sErrMsg", details) if isinstance(details, dict) else error) or type(error).__name__


def verdict_on(job: dict[str, Any]) -> Any:
    if "script" not in job:
        return {"version": ".".join(FreeCAD.Version()[:2])}
    # A script adds the label of each thing that it starts on, so that a failure can be blamed on the last.
    labels = [""]
    try:
        return runpy.run_path(job["script"])["perform"](job, labels)
    except Exception as error:  # FreeCAD raises every kind, and would only print it.
        return {"failure": f"{labels[-1]}: {reason_of(error)}" if labels[-1] else reason_of(error)}


def main() -> None:
    with open(os.environ["COGNATE_JOB"], encoding="utf-8") as file:
        job = json.load(file)
    verdict = verdict_on(job)
    with open(job["verdict"], "w", encoding="utf-8") as file:
        json.dump(verdict, file)


main()
