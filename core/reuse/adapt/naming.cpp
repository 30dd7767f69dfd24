#include "core/reuse/adapt/naming.h"

#include "core/features/description.h"
#include "core/features/standards.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct NamingText {
    Q_DECLARE_TR_FUNCTIONS(Dimension)
};

/// Material between two faces is a wall if it is thinner than this share of the part's size.
constexpr double thickestWall = 0.23;
/// Recognition takes a feature's sizes from samples, so they agree with a dimension within this many millimetres.
constexpr double sameAsRecognised = 0.021;

bool isAbout(double value, double size)
{
    return std::abs(value - size) < sameAsRecognised;
}

QString withAxis(const QString& label, const Vec3& direction)
{
    const QString axis = axisName(direction);
    return axis.isEmpty() ? label : NamingText::tr("%1 along %2").arg(label, axis);
}

QString sideName(const PartLayout& part, int face)
{
    const Surface& surface = part.surfaceAt(face);
    if (surface.isCylinder())
        return (surface.hollow ? NamingText::tr("the inside Ø%1") : NamingText::tr("the outside Ø%1"))
            .arg(formatLength(2 * surface.radius));
    if (!surface.isPlane())
        return NamingText::tr("a curved side");
    const Vec3 normal = surface.axis.direction;
    const bool outermost = !anyOf(part.members[part.memberOfFace[face]].faces, [&](int other) {
        return surface.heightOf(part.graph.faces[other].centroid) > tolerance::length;
    });
    const QString axis = axisName(normal);
    if (axis.isEmpty())
        return outermost ? NamingText::tr("an outer side") : NamingText::tr("an inner side");
    return (outermost ? NamingText::tr("the %1 side") : NamingText::tr("an inner %1 side"))
        .arg((normal.x + normal.y + normal.z > 0 ? "+" : "−") + axis);
}

class Namer {
public:
    Namer(const PartLayout& part, Dimension dimension)
        : m_part(part), m_dimension(std::move(dimension)), m_own(faceOf(m_dimension.from)),
          m_other(m_dimension.to.fileFaces.empty() ? m_own : faceOf(m_dimension.to))
    {
        // A dimension between two features belongs to the one that is placed on the other.
        if (rankOf(m_other) > rankOf(m_own))
            std::swap(m_own, m_other);
        m_dimension.feature = m_dimension.isOverallSize() ? 0 : part.ownerOf(m_own);
    }

    Dimension named() &&
    {
        m_dimension.label = label();
        return std::move(m_dimension);
    }

private:
    [[nodiscard]] int faceOf(const DimensionEnd& end) const
    {
        return maxBy(mapped(end.fileFaces, [&](int piece) { return m_part.graph.fileFaces[piece].merged; }),
                     [&](int face) { return end.kind == DimensionEnd::Kind::Edge ? rankOf(face) : 0; });
    }

    [[nodiscard]] int rankOf(int face) const { return depthOf(m_part.tree.features, m_part.ownerOf(face)); }
    [[nodiscard]] const Feature& feature() const { return m_part.tree.features[m_dimension.feature]; }
    [[nodiscard]] QString of(const QString& phrase) const { return phrase.arg(featureName(feature())); }

    [[nodiscard]] bool isBetweenFlats() const
    {
        return m_dimension.from.kind == DimensionEnd::Kind::Face && m_dimension.to.kind == DimensionEnd::Kind::Face &&
               m_part.surfaceAt(m_own).isPlane() && m_part.surfaceAt(m_other).isPlane();
    }

    [[nodiscard]] bool faceOneWay() const
    {
        return dot(m_part.surfaceAt(m_own).axis.direction, m_part.surfaceAt(m_other).axis.direction) > 0;
    }

    [[nodiscard]] bool isPlateThickness() const
    {
        const Sizes& sizes = feature().sizes;
        const double thinnest = std::min({sizes.length, sizes.width, sizes.depth});
        const bool isPlate = feature().style == Style::Plate ||
                             (feature().style == Style::Block && thinnest < thickestWall * m_part.size());
        return isPlate && isBetweenFlats() && isAbout(m_dimension.value, thinnest);
    }

    QString label()
    {
        if (m_dimension.isOverallSize()) {
            if (isPlateThickness() && rankOf(m_own) == 0)
                return NamingText::tr("Plate thickness");
            return NamingText::tr("Overall size along %1").arg(axisName(m_dimension.direction));
        }
        if (m_dimension.type == DimensionType::Radius)
            return radiusLabel();
        if (m_dimension.type == DimensionType::Angle)
            return m_dimension.to.fileFaces.empty() ? of(NamingText::tr("Cone angle of %1"))
                                                    : of(NamingText::tr("Slope of %1"));
        if (m_part.ownerOf(m_own) == m_part.ownerOf(m_other))
            return feature().type == FeatureType::Primary ? bodyLabel() : ownSizeLabel();
        return placeLabel();
    }

    QString radiusLabel()
    {
        const Surface& surface = m_part.surfaceAt(m_own);
        const Indices& faces = m_part.faceGroups[m_part.groupOfFileFace[m_dimension.from.fileFaces.front()]].faces;
        m_dimension.isDiameter = surface.isCylinder() && !feature().isBlend() &&
                                 m_part.graph.sweptAngle(faces, surface.axis) > moreThanHalfATurn;
        if (feature().style == Style::Bend)
            return surface.hollow ? NamingText::tr("Inner radius of the bend")
                                  : NamingText::tr("Outer radius of the bend");
        if (!m_dimension.isDiameter)
            return feature().isBlend() || feature().isRound() || feature().profile == Profile::Obround
                       ? of(NamingText::tr("Radius of %1"))
                       : of(NamingText::tr("Corner radius of %1"));
        if (feature().type == FeatureType::Primary)
            return surface.hollow ? NamingText::tr("Bore Ø") : NamingText::tr("Outside Ø");
        const bool isSeat = feature().type == FeatureType::Hole && feature().sizes.outerDiameter > 0 &&
                            2 * surface.radius > feature().sizes.diameter + sameAsRecognised;
        return isSeat ? of(NamingText::tr("Counterbore Ø of %1")) : of(NamingText::tr("Ø of %1"));
    }

    QString bodyLabel()
    {
        const Vec3 direction = m_dimension.direction;
        if (!isBetweenFlats())
            return placeLabel();
        if (faceOneWay())
            return withAxis(NamingText::tr("Step"), direction);
        if (m_part.surfaceAt(m_own).heightOf(m_part.surfaceAt(m_other).axis.origin) > 0)
            return withAxis(NamingText::tr("Inside width"), direction);
        if (isPlateThickness())
            return NamingText::tr("Plate thickness");
        if (feature().style == Style::Sheet && isAbout(m_dimension.value, feature().sizes.thickness)) {
            m_dimension.role = DimensionRole::Thickness;
            return NamingText::tr("Sheet thickness");
        }
        if (feature().profile == Profile::Hexagonal && perpendicular(direction, feature().axis.direction))
            return NamingText::tr("Across flats");
        return withAxis(m_dimension.value < thickestWall * m_part.size() ? NamingText::tr("Wall thickness")
                                                                         : NamingText::tr("Length"),
                        direction);
    }

    QString ownSizeLabel()
    {
        const Vec3 direction = m_dimension.direction;
        if (m_part.memberOfFace[m_own] != m_part.memberOfFace[m_other]) {
            m_dimension.role = DimensionRole::Position;
            return withAxis(feature().type == FeatureType::Hole ? NamingText::tr("Hole pitch")
                                                                : of(NamingText::tr("Pitch of %1")),
                            direction);
        }
        if (feature().type == FeatureType::Chamfer)
            return of(NamingText::tr("Size of %1"));
        if (m_dimension.from.kind == DimensionEnd::Kind::Axis && m_dimension.to.kind == DimensionEnd::Kind::Axis)
            return of(NamingText::tr("Centre distance of %1"));
        if (parallel(direction, feature().axis.direction))
            return isBetweenFlats() && faceOneWay() ? of(NamingText::tr("Step in %1")) : depthLabel();
        if (isAbout(m_dimension.value, feature().sizes.acrossFlats))
            return of(NamingText::tr("Across flats of %1"));
        if (isAbout(m_dimension.value, feature().sizes.length) && feature().sizes.length > feature().sizes.width)
            return of(NamingText::tr("Length of %1"));
        if (isAbout(m_dimension.value, feature().sizes.width))
            return of(NamingText::tr("Width of %1"));
        return withAxis(of(NamingText::tr("Size of %1")), direction);
    }

    [[nodiscard]] QString depthLabel() const
    {
        if (isAbout(m_dimension.value, feature().sizes.counterboreDepth))
            return of(NamingText::tr("Counterbore depth of %1"));
        return feature().isCut() ? of(NamingText::tr("Depth of %1")) : of(NamingText::tr("Height of %1"));
    }

    QString placeLabel()
    {
        const bool isOnItsHost = contains(m_part.neighbours[m_other], m_own) ||
                                 anyOf(m_part.members[m_part.memberOfFace[m_own]].faces,
                                       [&](int face) { return contains(m_part.neighbours[m_other], face); }) ||
                                 isAbout(m_dimension.value, feature().sizes.depth);
        if (feature().type == FeatureType::Chamfer)
            return withAxis(of(NamingText::tr("Size of %1")), m_dimension.direction);
        if (isBetweenFlats() && faceOneWay() && isOnItsHost && feature().type != FeatureType::Primary)
            return parallel(m_dimension.direction, feature().axis.direction)
                       ? depthLabel()
                       : withAxis(of(NamingText::tr("Size of %1")), m_dimension.direction);
        m_dimension.role = DimensionRole::Position;
        const auto endName = [&](int face) {
            const Feature& own = m_part.featureAt(face);
            if (own.isCut() && m_part.surfaceAt(face).isPlane() && parallel(m_dimension.direction, own.axis.direction))
                return NamingText::tr("the floor of %1").arg(featureName(own));
            if (own.type != FeatureType::Primary)
                return featureName(own);
            return m_part.surfaceAt(face).hasAxis() ? NamingText::tr("the axis of %1").arg(sideName(m_part, face))
                                                    : sideName(m_part, face);
        };
        const QString text = capitalised(NamingText::tr("%1 from %2").arg(endName(m_own), endName(m_other)));
        const bool sideTellsAxis = rankOf(m_other) == 0 && m_part.surfaceAt(m_other).isPlane();
        return sideTellsAxis ? text : withAxis(text, m_dimension.direction);
    }

    const PartLayout& m_part;
    Dimension m_dimension;
    int m_own; ///< A face of the dimension's own feature.
    int m_other;
};

} // namespace

QString featureName(const Feature& feature)
{
    Feature single = feature;
    single.form = Form::Basic;
    QString noun = feature.name.isEmpty() ? kindName(single) : feature.name;
    if (const std::optional<Standard> standard = standardOf(feature); standard && feature.name.isEmpty())
        noun = standard->kind == Standard::Kind::Clearance ? NamingText::tr("%1 clearance hole").arg(standard->size)
               : standard->kind == Standard::Kind::Bearing
                   ? NamingText::tr("%1 bearing seat").arg(standard->size)
                   : NamingText::tr("%1 %2", "M3, nut trap").arg(standard->size, noun);
    return feature.form == Form::Array && !feature.isTexture() ? QString::number(feature.count) + " × " + noun : noun;
}

QString nameFace(const PartLayout& part, int face)
{
    const Feature& feature = part.featureAt(face);
    return feature.type == FeatureType::Primary ? sideName(part, face)
                                                : NamingText::tr("\"%1\"").arg(describe(feature));
}

QString nameFaces(const PartLayout& part, const Indices& faces)
{
    const QString first = nameFace(part, faces.front());
    const QString last = nameFace(part, faces.back());
    if (first != last)
        return NamingText::tr("%1 and %2").arg(first, last);
    return faces.front() == faces.back() ? first : NamingText::tr("two faces of %1").arg(first);
}

QString axisName(const Vec3& direction)
{
    for (const auto& [name, axis] : {std::pair{"X", Vec3{1, 0, 0}}, {"Y", {0, 1, 0}}, {"Z", {0, 0, 1}}})
        if (parallel(direction, axis))
            return name;
    return {};
}

Dimension named(const PartLayout& part, Dimension dimension)
{
    return Namer(part, std::move(dimension)).named();
}

} // namespace cognate
