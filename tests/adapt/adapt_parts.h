#pragma once

#include "core/reuse/adapt/adapter.h"
#include "resources/samples/modelling.h"

#include <QString>

namespace cognate::tests {

using namespace samples;

/// With a corner at the origin, corners rounded R5, a hole Ø6 at 10 from both edges in each, and in the middle a pocket
/// of 30 × 20 × 4.
Shape drilledPlate(double length, double width, double height);
double drilledPlateVolume(double length, double width, double height);

/// About Z, with a fillet R2 at the hub's foot and six holes Ø8 at 10 from the rim. The disc is 10 thick, and the
/// whole 30.
Shape boltedFlange(double diameter, double hub, double bore);

/// A plate with a corner at the origin. It has a NEMA 17 mount about x = 25, with a bore Ø22.5 and holes Ø3.4, and two
/// holes Ø5.5 at 8 from the far corners.
Shape motorBracket(double length, double width, double thickness);

/// Sheet metal, 30 wide, with legs of 60 along X and 40 along Z outside, and a hole Ø6 in each. `radius` is the inner
/// one.
Shape bentAngle(double thickness, double radius);

/// The result of typing values for a shape. Throws the refusal as an Error.
AdaptedPart resizedTo(const Shape& shape, const std::vector<Setting>& settings, const AdaptationRequest& request = {});
AdaptedPart editedBy(const Shape& shape, const FeatureEdits& edits, const std::vector<Setting>& settings = {});
AdaptedPart adaptedTo(const Shape& query, const Shape& candidate, const AdaptationRequest& request = {});

double volumeWithin(const Shape& shape);
double volumeOf(const AdaptedPart& adapted);
/// What the review says of the first feature whose label has some words in it. It is empty if that is not listed.
QString changeOf(const AdaptedPart& adapted, const QString& name);
/// The file face whose centroid is nearest.
int faceAt(const Shape& shape, const Vec3& centroid);
/// The number, from 1, of the face whose centroid is nearest.
QString faceNumberAt(const Shape& shape, const Vec3& centroid);
/// The middles of the cylinders of one radius.
std::vector<Vec3> cylindersOfRadius(const FaceGraph& graph, double radius);

/// Has the real FreeCAD save a document that some Python builds. That finds `document` and `body`, and may call
/// `outline(corners)` for a sketch of upright and level lines from the origin, and `pad(sketch, length)`.
QString putDocument(const QString& path, const QByteArray& python);

/// 100 × 50 × 20, with a notch 8 deep between the dimensions "left" (30), "gap" (20) and "right" (50), and "tall".
extern const QByteArray notchedPlateScript;

} // namespace cognate::tests
