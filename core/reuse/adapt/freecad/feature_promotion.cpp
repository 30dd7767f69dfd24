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
        } else if (const std::optional<Axis> sketch = sketchPlane(); sketch && type == "PartDesign::Hole") {
            addRadius("Diameter", 0.5, [&](const FaceGroup& faceGroup) {
                return faceGroup.surface.hollow && parallel(faceGroup.surface.axis.direction, sketch->direction);
            });
        } else if (type.endsWith("Box")) {
            for (const auto& [property, axis] :
                 {std::pair{"Length", gp_Dir(1, 0, 0)}, {"Width", gp_Dir(0, 1, 0)}, {"Height", gp_Dir(0, 0, 1)}})
                addLength(property, toVec3(own.TranslationPart()), toVec3(axis.Transformed(own)), false);
        } else if (type.endsWith("Cylinder")) {
            const Axis axis = normalOf(own);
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
        dimension.source = DimensionSource::Feature;
        dimension.id = m_feature.name + '.' + property;
        dimension.label = m_feature.label() + ": " + property;
        m_found.add(m_document,
                    {.object = m_feature.name,
                     .property = property,
                     .unit = dimension.type == DimensionType::Angle ? "deg" : "mm",
                     .value = m_feature.number(property),
                     .formula = m_feature.formulaOf(property)},
                    dimension);
    }

    void addLength(const QString& property, const Vec3& start, const Vec3& direction, bool bothWays)
    {
        const double length = m_feature.number(property);
        const Vec3 from = bothWays ? start - direction * (length / 2) : start;
        add(property, {.value = std::abs(length),
                       .from = endAt(m_part, from, direction),
                       .to = endAt(m_part, from + direction * length, direction),
                       .direction = length < 0 ? -direction : direction});
    }

    template <class Test>
    void addRadius(const QString& property, double gain, Test isOwn)
    {
        Dimension radius{.type = DimensionType::Radius, .value = gain * m_feature.number(property)};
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
