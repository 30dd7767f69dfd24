#include "tests/adapt/adapt_parts.h"

#include "core/base/error.h"
#include "core/model/face_graph_builder.h"
#include "core/reuse/adapt/freecad/program.h"
#include "tests/support/scratch.h"

#include <QFile>
#include <QProcess>

namespace cognate::tests {

Shape drilledPlate(double length, double width, double height)
{
    Shapes cuts{box({length / 2 - 15, width / 2 - 10, height - 4}, {30, 20, 4})};
    for (const double x : {10.0, length - 10})
        for (const double y : {10.0, width - 10})
            cuts.push_back(cylinder({x, y, 0}, 6, height));
    return minus(filleted(box({}, {length, width, height}), 5, running(alongZ)), cuts);
}

double drilledPlateVolume(double length, double width, double height)
{
    return (length * width - (4 - pi) * 25 - 4 * pi * 9) * height - 30 * 20 * 4;
}

Shape boltedFlange(double diameter, double hub, double bore)
{
    const auto atFoot = [&](const Vec3& middle, const Vec3&) {
        return sameLength(middle.z, 10) && sameLength(std::hypot(middle.x, middle.y), hub / 2);
    };
    Shapes cuts = mapped(ring({}, diameter - 20, 6), [](const Vec3& centre) { return cylinder(centre, 8, 10); });
    cuts.push_back(cylinder({}, bore, 30));
    return minus(filleted(plus(cylinder({}, diameter, 10), {cylinder({}, hub, 30)}), 2, atFoot), cuts);
}

AdaptedPart resizedTo(const Shape& shape, const std::vector<Setting>& settings, const AdaptationRequest& request)
{
    AdaptationRequest typed = request;
    typed.settings = settings;
    AdaptedPart adapted = adapt(nullptr, dimensioned({shape}), typed);
    if (!adapted.result)
        throw Error(adapted.report.refusal);
    return adapted;
}

AdaptedPart editedBy(const Shape& shape, const FeatureEdits& edits, const std::vector<Setting>& settings)
{
    return resizedTo(shape, settings, {.edits = edits});
}

AdaptedPart adaptedTo(const Shape& query, const Shape& candidate, const AdaptationRequest& request)
{
    const DimensionedPart asked = dimensioned({query});
    AdaptedPart adapted = adapt(&asked, dimensioned({candidate}), request);
    if (!adapted.result)
        throw Error(adapted.report.refusal);
    return adapted;
}

double volumeWithin(const Shape& shape)
{
    return summarise({shape}).volume;
}

double volumeOf(const AdaptedPart& adapted)
{
    return volumeWithin(adapted.result.value().model.shape);
}

QString changeOf(const AdaptedPart& adapted, const QString& name)
{
    for (const FeatureChange& change : adapted.report.features)
        if (change.name.contains(name))
            return change.text;
    return {};
}

int faceAt(const Shape& shape, const Vec3& centroid)
{
    return faceNumberAt(shape, centroid).toInt() - 1;
}

Shape motorBracket(double length, double width, double thickness)
{
    Shapes cuts{cylinder({25, width / 2, 0}, 22.5, thickness)};
    for (const double x : {9.5, 40.5})
        for (const double y : {-15.5, 15.5})
            cuts.push_back(cylinder({x, width / 2 + y, 0}, 3.4, thickness));
    for (const double y : {8.0, width - 8})
        cuts.push_back(cylinder({length - 8, y, 0}, 5.5, thickness));
    return minus(box({}, {length, width, thickness}), cuts);
}

Shape bentAngle(double thickness, double radius)
{
    const auto corner = [](double inset, double bend) {
        return filleted(box({inset, 0, inset}, {100, 30, 100}), bend, [&](const Vec3& middle, const Vec3& direction) {
            return parallel(direction, alongY) && sameLength(middle.x, inset) && sameLength(middle.z, inset);
        });
    };
    return minus(corner(0, radius + thickness),
                 {corner(thickness, radius), box({60, 0, 0}, {50, 30, 110}), box({0, 0, 40}, {110, 30, 70}),
                  cylinder({45, 15, 0}, 6, thickness), cylinder({0, 15, 28}, 6, thickness, alongX)});
}

QString faceNumberAt(const Shape& shape, const Vec3& centroid)
{
    const std::vector<FileFace> faces = buildFaceGraph(shape).fileFaces;
    return QString::number(
        1 + maxBy(indicesOf(faces), [&](int face) { return -distance(faces[face].centroid, centroid); }));
}

std::vector<Vec3> cylindersOfRadius(const FaceGraph& graph, double radius)
{
    return mapped(filtered(graph.faces,
                           [&](const Face& face) {
                               return face.surface.isCylinder() && sameLength(face.surface.radius, radius);
                           }),
                  [](const Face& face) { return face.surface.axis.origin; });
}

QString putDocument(const QString& path, const QByteArray& python)
{
    const QByteArray before = R"(
import os, FreeCAD, Part
from FreeCAD import Vector
from Sketcher import Constraint
document = FreeCAD.newDocument()
document.saveAs(os.environ["DOCUMENT"])
body = document.addObject("PartDesign::Body", "Body")
def outline(corners):
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    for a, b in zip(corners, corners[1:] + corners[:1]):
        line = sketch.addGeometry(Part.LineSegment(Vector(*a, 0), Vector(*b, 0)))
        if a[0] == b[0] or a[1] == b[1]:
            sketch.addConstraint(Constraint("Horizontal" if a[1] == b[1] else "Vertical", line))
    for line in range(len(corners)):
        sketch.addConstraint(Constraint("Coincident", line, 2, (line + 1) % len(corners), 1))
    sketch.addConstraint(Constraint("Coincident", 0, 1, -1, 1))
    return sketch
def name(sketch, text, *constraint):
    sketch.renameConstraint(sketch.addConstraint(Constraint(*constraint)), text)
def pad(sketch, length):
    feature = body.newObject("PartDesign::Pad", "Pad")
    feature.Profile, feature.Length = sketch, length
    return feature
)";
    const Scratch scratch;
    QProcess freeCad;
    freeCad.setEnvironment(QProcess::systemEnvironment() << "DOCUMENT=" + path << "FREECAD_USER_HOME=" + scratch / ".");
    const QByteArray after =
        "\ndocument.recompute()\ndocument.save()\nopen(os.environ['DOCUMENT'] + '.done', 'w').close()\n";
    freeCad.start(freeCadPrograms().value(0), {putFile(scratch / "make.py", before + python + after)});
    if (!freeCad.waitForFinished(-1) || !QFile::remove(path + ".done"))
        throw std::runtime_error("FreeCAD made no document: " + freeCad.readAllStandardError().toStdString());
    return path;
}

const QByteArray notchedPlateScript = R"(
sketch = outline([(0, 0), (100, 0), (100, 50), (50, 50), (50, 42), (30, 42), (30, 50), (0, 50)])
for text, line, length in (("tall", 1, 50), ("right", 2, 50), ("drop", 3, 8), ("gap", 4, 20), ("rise", 5, 8), ("left", 6, 30)):
    name(sketch, text, "Distance", line, length)
feature = pad(sketch, 20)
)";

} // namespace cognate::tests
