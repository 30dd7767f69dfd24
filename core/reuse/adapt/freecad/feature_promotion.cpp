#include "core/model/occ.h"
#include "core/reuse/adapt/freecad/parameters.h"

namespace cognate {
namespace {

/// Promotes the lengths, radii and angles of a feature or a primitive to dimensions between the faces that it made.
class FeaturePromoter {
public:
    FeaturePromoter(const FreeCadDocument& document, const DocumentObject& feature, const gp_Trsf& frame,
                    const PartLayout& part, Parametrics& found)
        : m_document(document), m_feature(feature), m_frame(frame), m_part(part), m_found(found)
    {
    }

    void promote()
    {
        const QString& type = m_feature.type;
        const gp_Trsf own = m_frame * m_feature.placement();
        if (type == "PartDesign::Pad" || type == "PartDesign::Pocket") {
            promoteExtrusion(type.endsWith("Pocket") ? -1 : 1);
        } else if (type == "Part::Extrusion" && m_feature.number("LengthRev") == 0) {
            if (const std::optional<Axis> sketch = sketchPlane())
                addLength("LengthFwd", sketch->origin, unit(vectorOf("Dir")) * (m_feature.flag("Reversed") ? -1 : 1),
                          m_feature.flag("Symmetric"));
        } else if (type == "PartDesign::Revolution" || type == "PartDesign::Groove") {
            promoteRevolution();
        } else if (type == "PartDesign::Fillet") {
            addRadius("Radius", 1, [&](const FaceGroup& faceGroup) { return m_part.featureOf(faceGroup).isBlend(); });
        } else if (type == "PartDesign::Chamfer") {
            promoteChamfer();
        } else if (const std::optional<Axis> sketch = sketchPlane(); sketch && type == "PartDesign::Hole") {
            promoteHole(*sketch);
        } else if (type.endsWith("Box")) {
            m_found.anchors.push_back(toVec3(own.TranslationPart()));
            for (const auto& [property, axis] :
                 {std::pair{"Length", gp_Dir(1, 0, 0)}, {"Width", gp_Dir(0, 1, 0)}, {"Height", gp_Dir(0, 0, 1)}})
                addLength(property, toVec3(own.TranslationPart()), toVec3(axis.Transformed(own)), false);
        } else if (type.endsWith("Cylinder")) {
            const Axis axis = normalOf(own);
            m_found.anchors.push_back(axis.origin);
            addLength("Height", axis.origin, axis.direction, false);
            addRadius("Radius", 1, [&](const FaceGroup& faceGroup) { return coaxial(faceGroup.surface.axis, axis); });
        }
    }

private:
    static Axis normalOf(const gp_Trsf& pose)
    {
        return {toVec3(pose.TranslationPart()), toVec3(gp_Dir(0, 0, 1).Transformed(pose))};
    }

    [[nodiscard]] Vec3 vectorOf(const char* property) const
    {
        return toVec3(gp_Vec(m_feature.vector(property)).Transformed(m_frame));
    }

    [[nodiscard]] std::optional<Axis> sketchPlane() const
    {
        const DocumentObject* sketch = m_document.find(
            (m_feature.links("Profile") + m_feature.links("Sketch") + m_feature.links("Base")).value(0));
        if (sketch == nullptr || !sketch->type.startsWith("Sketcher::"))
            return {};
        return normalOf(m_frame * sketch->placement());
    }

    void add(const QString& property, Dimension dimension)
    {
        m_found.addProperty(m_document, m_feature, property, std::move(dimension));
    }

    void addLength(const QString& property, const Vec3& start, const Vec3& direction, bool bothWays)
    {
        const double length = m_feature.number(property);
        if (sameLength(length, 0))
            return;
        const Vec3 line = length < 0 ? -direction : direction;
        const auto between = [&](double from, double to) {
            return Dimension{.value = to - from,
                             .from = endAt(m_part, start + line * from, line),
                             .to = endAt(m_part, start + line * to, line),
                             .direction = line};
        };
        const double size = std::abs(length);
        add(property, bothWays ? between(-size / 2, size / 2) : between(0, size));
        const PromotedDimension whole = m_found.dimensions.back();
        if (bothWays) {
            m_found.imply(whole, between(-size / 2, 0), 0.5);
            m_found.imply(whole, between(0, size / 2), 0.5);
        } else if (const double far = m_part.graph.extent(indicesOf(m_part.graph.faces), line).high - dot(start, line);
                   isCut() && far > tolerance::length && size > far + tolerance::length) {
            // A cut that was drawn longer than the part is to go on doing so.
            m_found.imply(whole, between(0, far), 1);
        }
    }

    [[nodiscard]] bool isCut() const
    {
        return m_feature.type.contains("Subtractive") || m_feature.type.endsWith("Pocket") ||
               m_feature.type.endsWith("Hole");
    }

    void promoteHole(const Axis& sketch)
    {
        constexpr int toDepth = 0;
        constexpr int counterbore = 1;
        const auto isOwn = [&](const FaceGroup& faceGroup) {
            return faceGroup.surface.hollow && parallel(faceGroup.surface.axis.direction, sketch.direction);
        };
        const Vec3 inward = m_feature.flag("Reversed") ? sketch.direction : -sketch.direction;
        // FreeCAD takes the diameter of a hole for a standard screw from its own tables.
        if (m_feature.value("ThreadType").whole("value") == 0)
            addRadius("Diameter", 0.5, isOwn);
        if (m_feature.value("DepthType").whole("value") == toDepth)
            addLength("Depth", sketch.origin, inward, false);
        if (m_feature.value("HoleCutType").whole("value") == counterbore) {
            addRadius("HoleCutDiameter", 0.5, isOwn);
            addLength("HoleCutDepth", sketch.origin, inward, false);
        }
    }

    /// A leg runs from a flat face beside the chamfer to the chamfer's other edge.
    void promoteChamfer()
    {
        const double size = m_feature.number("Size");
        Dimensions legs;
        for (const int face : indicesOf(m_part.graph.faces)) {
            if (m_part.featureAt(face).type != FeatureType::Chamfer || m_part.graph.faces[face].samples.empty())
                continue;
            for (const int flat : m_part.neighbours[face])
                for (const int other : m_part.neighbours[face]) {
                    const Surface& side = m_part.surfaceAt(flat);
                    if (flat == other || !side.isPlane() || m_part.featureAt(flat).isBlend() ||
                        m_part.featureAt(other).isBlend() || m_part.surfaceAt(other).kind == SurfaceKind::Freeform)
                        continue;
                    const DimensionEnd edge =
                        endOn(m_part.graph, DimensionEnd::Kind::Edge,
                              {m_part.tree.piecesOfFace[face].front(), m_part.tree.piecesOfFace[other].front()},
                              m_part.graph.faces[face].samples.front().point);
                    const double height = side.heightOf(edge.point);
                    const bool runsAlong = perpendicular(cross(m_part.surfaceAt(face).normalAt(edge.point),
                                                               m_part.surfaceAt(other).normalAt(edge.point)),
                                                         side.axis.direction);
                    if (sameLength(std::abs(height), size) && runsAlong)
                        legs.push_back({.value = size,
                                        .from = endOn(m_part.graph, DimensionEnd::Kind::Face,
                                                      m_part.tree.piecesOfFace[flat], edge.point),
                                        .to = edge,
                                        .direction = height < 0 ? -side.axis.direction : side.axis.direction,
                                        .feature = m_part.ownerOf(face)});
                }
        }
        if (sameLength(size, 0))
            return;
        add("Size", legs.empty() ? Dimension{.value = size} : legs.front());
        const PromotedDimension first = m_found.dimensions.back();
        for (size_t leg = 1; leg < legs.size(); ++leg)
            m_found.imply(first, legs[leg], 1);
    }

    template <class Test>
    void addRadius(const QString& property, double gain, Test isOwn)
    {
        Dimension radius{
            .type = DimensionType::Radius, .value = gain * m_feature.number(property), .isDiameter = gain < 1};
        for (const FaceGroup& faceGroup : m_part.faceGroups)
            if (faceGroup.surface.kind != SurfaceKind::Freeform && sameLength(faceGroup.surface.radius, radius.value) &&
                isOwn(faceGroup))
                append(radius.from.fileFaces, faceGroup.fileFaces);
        if (!radius.from.fileFaces.empty()) {
            const Face& face = m_part.graph.faces[m_part.graph.fileFaces[radius.from.fileFaces.front()].merged];
            radius.from =
                endOn(m_part.graph, DimensionEnd::Kind::Face, radius.from.fileFaces, face.samples.front().point);
        }
        add(property, radius);
    }

    void promoteExtrusion(double sense)
    {
        constexpr int oneLength = 0;
        constexpr int twoLengths = 4;
        constexpr int twoSides = 1;
        constexpr int symmetricSides = 2;
        const std::optional<Axis> sketch = sketchPlane();
        const int type = m_feature.value("Type").whole("value");
        const int sides = m_feature.value("SideType").whole("value"); // Only newer documents have it.
        if (!sketch || (type != oneLength && type != twoLengths))
            return;
        const Vec3 direction = sketch->direction * (m_feature.flag("Reversed") ? -sense : sense);
        addLength("Length", sketch->origin, direction,
                  type == oneLength && (m_feature.flag("Midplane") || sides == symmetricSides));
        if (type == twoLengths || sides == twoSides)
            addLength("Length2", sketch->origin, -direction, false);
    }

    /// A revolution of less than a full turn leaves two flat faces through the axis.
    void promoteRevolution()
    {
        const double angle = m_feature.number("Angle");
        const Axis axis{toVec3(gp_Pnt(m_feature.vector("Base")).Transformed(m_frame)), unit(vectorOf("Axis"))};
        const auto ends = filtered(m_part.faceGroups, [&](const FaceGroup& faceGroup) {
            return faceGroup.surface.isPlane() && perpendicular(faceGroup.surface.axis.direction, axis.direction) &&
                   sameLength(faceGroup.surface.heightOf(axis.origin), 0);
        });
        if (angle >= 360 || ends.size() != 2)
            return;
        const Vec3 away = cross(axis.radialTo(ends[1].centroid), ends[1].surface.axis.direction);
        add("Angle", {.type = DimensionType::Angle,
                      .value = angle,
                      .from = {DimensionEnd::Kind::Face, ends[0].fileFaces, axis.origin},
                      .to = {DimensionEnd::Kind::Face, ends[1].fileFaces, axis.origin},
                      .direction = unit(away)});
    }

    const FreeCadDocument& m_document;
    const DocumentObject& m_feature;
    const gp_Trsf& m_frame;
    const PartLayout& m_part;
    Parametrics& m_found;
};

} // namespace

void promoteFeature(const FreeCadDocument& document, const DocumentObject& feature, const gp_Trsf& frame,
                    const PartLayout& part, Parametrics& found)
{
    FeaturePromoter(document, feature, frame, part, found).promote();
}

} // namespace cognate
