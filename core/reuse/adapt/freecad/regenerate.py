"""Gives a FreeCAD document new values, recomputes it and saves a copy. run_job.py runs it."""

from typing import Any

import FreeCAD

# A sketch that is solved for a large change in one go may flip over.
STEPS = 4


class Recomputations:
    """A document observer that collects the names of the objects that FreeCAD recomputes."""

    def __init__(self) -> None:
        self.names: set[str] = set()

    def slotRecomputedObject(self, item: Any) -> None:
        self.names.add(item.Name)


def set_value(owner: Any, change: dict[str, Any], share: float) -> None:
    value = change["from"] + (change["to"] - change["from"]) * share
    text = f"{value:.12g} {change['unit']}".strip()
    if change["cell"]:
        owner.set(change["property"], f"={text}" if change["unit"] else text)
    elif change["constraint"] >= 0:
        owner.setDatum(change["constraint"], FreeCAD.Units.Quantity(text))
    else:
        setattr(owner, change["property"], value if change["unit"] else round(value))


def perform(job: dict[str, Any], labels: list[str]) -> dict[str, Any]:
    # The document is opened where it lies, so that it finds the files that it links to. It is never saved there.
    document = FreeCAD.openDocument(job["document"])
    recomputed = Recomputations()
    FreeCAD.addDocumentObserver(recomputed)
    owners = [document.getObject(change["object"]) for change in job["changes"]]
    for step in range(1, STEPS + 1):
        for owner, change in zip(owners, job["changes"]):
            labels.append(owner.Label if owner else change["object"])
            set_value(owner, change, step / STEPS)
    labels.append("")
    document.recompute()
    # A body keeps its old shape, and claims to be valid, when one of its features has failed.
    failed = [f"{item.Label}: {item.getStatusString().strip()}" for item in document.Objects if "Invalid" in item.State]
    if failed:
        return {"failure": "; ".join(failed)}
    document.saveCopy(job["copy"])
    affected = [item for owner in owners for item in [owner, *owner.InListRecursive] if item.Document == document]
    return {
        "recomputed": sorted(recomputed.names),
        "affected": [item.Name for item in affected],
        "used": [
            item.Name for item in affected if not all(user.hasExtension("App::GroupExtension") for user in item.InList)
        ],
    }
