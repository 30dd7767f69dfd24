"""Changes each named size of a rebuilt document by a tenth, and saves the Body that FreeCAD then makes.

The test runs this in FreeCAD. FLEX_DOCUMENT names the document. The shapes go beside it, in the Body's own frame and
named by their aliases, and so does a list of what the document holds.
"""

import json
import os

import FreeCAD

path = os.environ["FLEX_DOCUMENT"]
document = FreeCAD.openDocument(path)
body = document.findObjects("PartDesign::Body")[0]
sheet = document.getObject("Sizes")
sketches = document.findObjects("Sketcher::SketchObject")
for item in document.Objects:
    item.touch()
document.recompute()
report = {
    "types": sorted({item.TypeId for item in document.Objects}),
    "labels": [item.Label for item in body.Group if item.isDerivedFrom("PartDesign::Feature")],
    "loose": [sketch.Label for sketch in sketches if not sketch.FullyConstrained],
    "constraints": sorted({constraint.Type for sketch in sketches for constraint in sketch.Constraints}),
    "comment": document.Comment,
    "body": body.Label,
    "failed": {},
}
row = 1
while alias := sheet.getAlias(f"B{row}"):
    sheet.recompute()
    value = sheet.get(alias)
    sheet.set(f"B{row}", f"={value.Value * 1.1:.12f} mm" if hasattr(value, "Value") else str(int(value) + 1))
    document.recompute()
    failed = [item.Label for item in document.Objects if "Invalid" in item.State]
    if failed or len(body.Shape.Solids) != 1 or not body.Shape.isValid():
        report["failed"][alias] = failed
    body.Tip.Shape.exportBrep(f"{path}.{alias}.brep")
    # Each change starts from the document as it was written.
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(path)
    body = document.findObjects("PartDesign::Body")[0]
    sheet = document.getObject("Sizes")
    for item in document.Objects:
        item.touch()
    row += 1
with open(path + ".json", "w", encoding="utf-8") as file:
    json.dump(report, file)
