#!/usr/bin/env python3
"""Scores feature recognition against a folder of labelled parts. docs/methods/accuracy.md describes the folder."""

import argparse
import json
import math
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

Record = dict[str, Any]

# Programs number faces differently, so a face is known by its centroid (in millimetres) and its area (as a share).
CENTROID_WITHIN = 0.05
AREA_WITHIN = 0.01
UNMATCHED = "no such face"


def label_of(feature: Record) -> str:
    if feature["type"] in ("primary", "chamfer", "fillet"):
        return str(feature["type"])
    return f"{feature['type']}/{'through' if feature['through'] else 'blind'}/{feature['profile']}"


def recognised_label(labelled: Record, answer: Record) -> str:
    def offset(face: Record) -> float:
        return math.dist(face["centroid"], labelled["centroid"])

    near = [face for face in answer.get("faces", [])
            if offset(face) < CENTROID_WITHIN and math.isclose(face["area"], labelled["area"], rel_tol=AREA_WITHIN)]
    if not near:
        return UNMATCHED
    face_id = min(near, key=offset)["id"]
    return next(label_of(feature) for feature in answer["features"] if face_id in feature["faces"])


def count_labels(folder: Path, parts: Record, program: str) -> Counter[tuple[str, str]]:
    """Counts each pair of a true and a recognised label. All faces of a part that cannot be read count as wrong."""
    pairs: Counter[tuple[str, str]] = Counter()
    for name, faces in parts.items():
        run = subprocess.run([program, "features", str(folder.resolve() / name), "--json"], capture_output=True)
        answer = json.loads(run.stdout)
        if "error" in answer:
            print(answer["error"], file=sys.stderr)
        pairs.update((face["label"], recognised_label(face, answer)) for face in faces)
    return pairs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="the parts, and their labels in expected.json")
    parser.add_argument("--program", default="cognate-cli", help="the command line to score")
    arguments = parser.parse_args()
    labels = arguments.folder / "expected.json"
    try:
        parts = json.loads(labels.read_bytes())
        pairs = count_labels(arguments.folder, parts, arguments.program)
    except (OSError, ValueError, KeyError, TypeError, AttributeError) as error:
        sys.exit(f"{labels} cannot be scored: {error!r}. Check --program, and the format in docs/methods/accuracy.md.")
    if not pairs:
        sys.exit(f"{labels} labels no face. See the format in docs/methods/accuracy.md.")

    right = sum(count for (true, found), count in pairs.items() if true == found)
    print(f"{right} of {pairs.total()} faces right ({right / pairs.total():.1%}); parts: {len(parts)}")
    for (true, found), count in pairs.most_common():
        if true != found:
            print(f"{count:5} × {true} taken for {found}")


if __name__ == "__main__":
    main()
