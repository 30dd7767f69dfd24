"""Makes a FreeCAD document with one PartDesign Body from a list of steps, and saves it.

run_job.py runs it. The steps and their constraints have been chosen by then: see body_job.cpp.
"""

import math
from typing import Any

import FreeCAD
import Part
import Sketcher

Json = dict[str, Any]

# An edge is the wanted one if it passes this close to a point of it, in millimetres.
ON_EDGE = 0.005
# Choices such as "through all" or "counterbore" reset other properties, so they are set before the numbers.
CHOICES_FIRST = {str: 0, bool: 1}
# OpenCASCADE cannot make a blend that uses up a face, but can make one that is this much smaller, in millimetres.
SMALLER = 0.002
# Two computations of one document agree in volume and area to this share.
SAME_MEASURE = 1e-6
REOPENINGS = 3


class StepFailed(Exception):
    pass


def vector(coordinates: list[float]) -> Any:
    return FreeCAD.Vector(*coordinates)


def placement_of(axes: list[list[float]], origin: list[float]) -> Any:
    return FreeCAD.Placement(vector(origin), FreeCAD.Rotation(*map(vector, axes), "ZXY"))


def value_of(quantity: Any) -> Any:
    return quantity["value"] if isinstance(quantity, dict) else quantity


def bind(item: Any, path: str, quantity: Any) -> None:
    if isinstance(quantity, dict):
        item.setExpression(path, quantity["expression"])


def curve_of(curve: Json) -> Any:
    if "centre" not in curve:
        return Part.LineSegment(vector(curve["from"]), vector(curve["to"]))
    circle = Part.Circle(vector(curve["centre"]), FreeCAD.Vector(0, 0, 1), curve["radius"])
    if math.isclose(curve["turn"], math.tau):
        return circle
    return Part.ArcOfCircle(circle, curve["start"], curve["start"] + curve["turn"])


def constraint_of(constraint: Json) -> Any:
    value = [float(value_of(constraint["value"]))] if "value" in constraint else []
    return Sketcher.Constraint(constraint["type"], *constraint["arguments"], *value)


def edges_through(shape: Any, wanted: list[list[list[float]]]) -> list[str]:
    names = []
    points = [vector(point) for edge in wanted for point in edge]
    for number, edge in enumerate(shape.Edges, 1):
        box = edge.BoundBox
        box.enlarge(ON_EDGE)
        near = [] if edge.Degenerated else [point for point in points if box.isInside(point)]
        if any(edge.distToShape(Part.Vertex(point))[0] < ON_EDGE for point in near):
            names.append(f"Edge{number}")
    return names


def is_one_solid(feature: Any) -> bool:
    return "Invalid" not in feature.State and len(feature.Shape.Solids) == 1 and feature.Shape.isValid()


class Builder:
    def __init__(self, job: Json) -> None:
        self.document = FreeCAD.newDocument("Rebuilt")
        self.document.Comment = job["comment"]
        self.body = self.document.addObject("PartDesign::Body", "Body")
        self.body.Label = job["label"]
        self.body.Placement = placement_of(job["axes"], job["origin"])
        self.origin = {item.Role: item for item in self.body.Origin.OriginFeatures}
        self.sketch_label = job["sketchLabel"]
        self.path_label = job["pathLabel"]
        self.no_solid = job["noSolid"]
        self.features: list[tuple[str, Json]] = []
        self.fill_sheet(job["sizes"])

    def fill_sheet(self, sizes: list[Json]) -> None:
        sheet = self.document.addObject("Spreadsheet::Sheet", "Sizes")
        for row, size in enumerate(sizes, 1):
            # The apostrophe keeps a name that the user gave from being read as a formula.
            sheet.set(f"A{row}", "'" + size["label"])
            sheet.set(f"B{row}", size["content"])
            sheet.setAlias(f"B{row}", size["alias"])
            sheet.set(f"C{row}", "'" + size["alias"])
        sheet.setColumnWidth("A", 360)
        sheet.setColumnWidth("C", 180)
        self.document.recompute()

    def attach(self, item: Any, attachment: Json, mode: str) -> None:
        support = "AttachmentSupport" if hasattr(item, "AttachmentSupport") else "Support"
        setattr(item, support, [(self.origin[attachment["plane"]], "")])
        item.MapMode = mode
        item.AttachmentOffset = placement_of(attachment["axes"], [value_of(one) for one in attachment["offset"]])
        for axis, offset in zip("xyz", attachment["offset"]):
            bind(item, f".AttachmentOffset.Base.{axis}", offset)
        item.Visibility = False

    def sketch_for(self, drawing: Json, label: str) -> Any:
        sketch = self.body.newObject("Sketcher::SketchObject", "Sketch")
        sketch.Label = label
        self.attach(sketch, drawing["attachment"], "FlatFace")
        sketch.addGeometry([curve_of(curve) for curve in drawing["curves"]], False)
        sketch.addConstraint([constraint_of(constraint) for constraint in drawing["constraints"]])
        for index, constraint in enumerate(drawing["constraints"]):
            bind(sketch, f".Constraints[{index}]", constraint.get("value"))
        self.document.recompute()
        return sketch

    def axis_for(self, step: Json) -> Any:
        if "axis" in step:
            return self.origin[step["axis"]]
        line = self.body.newObject("PartDesign::Line", "Axis")
        self.attach(line, step["attachment"], "ObjectZ")
        return line

    def links_for(self, step: Json) -> Json:
        before = self.body.Tip
        if "edges" in step:
            return {"Base": (before, [])}
        if "sketch" not in step:
            way = "Direction" if step["operation"] == "linear-pattern" else "Axis"
            return {"Originals": [before], way: (self.axis_for(step), [""])}
        sketch = self.sketch_for(step["sketch"], self.sketch_label.replace("%1", step["label"]))
        if "path" in step:
            path = self.sketch_for(step["path"], self.path_label.replace("%1", step["label"]))
            path.setConstruction(path.GeometryCount - 1, True)
            return {"Profile": sketch, "Spine": (path, [])}
        turns = step["operation"] in ("revolution", "groove")
        return {"Profile": sketch} | ({"ReferenceAxis": (sketch, ["V_Axis"])} if turns else {})

    def add(self, step: Json) -> None:
        before = self.body.Tip
        links = self.links_for(step)
        kind = step["operation"].title().replace("-", "").replace("Pipe", "AdditivePipe")
        feature = self.document.addObject(f"PartDesign::{kind}", kind)
        feature.Label = step["label"]
        for name, link in links.items():
            setattr(feature, name, link)
        self.body.addObject(feature)
        self.body.Tip = feature
        for name, quantity in sorted(step["properties"].items(), key=lambda item: CHOICES_FIRST.get(type(item[1]), 2)):
            setattr(feature, name, value_of(quantity))
            bind(feature, name, quantity)
        if before:
            before.Visibility = False
        self.features.append((feature.Name, step))
        if not (self.blend(feature, step) if "edges" in step else self.refine(feature)):
            raise StepFailed(self.complaint() or self.no_solid)

    def refine(self, feature: Any) -> bool:
        """Refining joins the faces that a Boolean has split, and now and then spoils the solid."""
        for refines in (True, False):
            feature.Refine = refines
            self.document.recompute()
            if is_one_solid(feature):
                return True
        return False

    def blend(self, feature: Any, step: Json) -> bool:
        """Whether a blend can be made hangs on how the faces before it are split, and on its exact size."""
        before = feature.BaseFeature
        name, size = next(iter(step["properties"].items()))
        for is_smaller, toggles in ((False, False), (True, False), (False, True), (True, False)):
            if toggles:
                before.Refine = not before.Refine
                self.document.recompute()
            feature.Base = (before, edges_through(before.Shape, step["edges"]))
            feature.setExpression(name, size["expression"] + (f" - {SMALLER} mm" if is_smaller else ""))
            self.document.recompute()
            if is_one_solid(feature):
                return True
        return False

    def complaint(self) -> str:
        return "; ".join(item.getStatusString().strip() for item in self.document.Objects if "Invalid" in item.State)

    def measures(self) -> tuple[int, float, float]:
        shape = self.document.getObject(self.features[-1][0]).Shape
        return len(shape.Faces), shape.Volume, shape.Area

    def survives_reopening(self, path: str) -> bool:
        """Solved anew, a sketch can move by its last digits. That is enough to renumber the edges after it."""
        saved = self.measures()
        self.document.saveAs(path)
        FreeCAD.closeDocument(self.document.Name)
        self.document = FreeCAD.openDocument(path)
        for item in self.document.Objects:
            item.touch()
        self.document.recompute()
        if self.complaint() or not is_one_solid(self.document.getObject(self.features[-1][0])):
            return False
        return all(math.isclose(old, new, rel_tol=SAME_MEASURE) for old, new in zip(saved, self.measures()))

    def finish(self, path: str, unsteady: str) -> Json:
        for _ in range(REOPENINGS):
            if self.survives_reopening(path):
                sketches = self.document.findObjects("Sketcher::SketchObject")
                return {"loose": [sketch.Label for sketch in sketches if not sketch.FullyConstrained]}
            blends = [(self.document.getObject(name), step) for name, step in self.features if "edges" in step]
            if not all(self.blend(feature, step) for feature, step in blends):
                break
        return {"failure": unsteady}


def perform(job: Json, labels: list[str]) -> Json:
    builder = Builder(job)
    for step in job["steps"]:
        labels.append(step["label"])
        builder.add(step)
    labels.append("")
    return builder.finish(job["document"], job["unsteady"])
