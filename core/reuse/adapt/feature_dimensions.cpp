#include "core/reuse/adapt/feature_dimensions.h"

#include "core/reuse/adapt/inference.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/intent/array_shape.h"
#include "core/reuse/intent/edge_distances.h"
#include "core/reuse/intent/members.h"
#include "core/reuse/intent/sheet_skins.h"

#include <QCoreApplication>

#include <set>

namespace cognate {
namespace {

struct FeatureDimensionText {
    Q_DECLARE_TR_FUNCTIONS(Dimension)
};

/// A feature with more flat faces than this along one direction is given by its outermost two. The steps between them
/// are lead-ins and ribs, which a designer sets by clicking their faces.
constexpr size_t mostListedLevels = 4;

int pieceOf(const PartLayout& part, int face)
{
    return part.tree.piecesOfFace[face].front();
}

Dimension between(const PartLayout& part, int a, int b)
{
    return dimensionBetween(part, pieceOf(part, a), pieceOf(part, b));
}

/// Dimensions the first member of a feature that is neither the primary shape nor a blend.
class MemberDraughtsman {
public:
    MemberDraughtsman(const PartLayout& part, const Member& member)
        : m_part(part), m_member(member), m_feature(part.tree.features[member.feature]), m_axis(axisOf(part, member)),
          m_host(hostOf(part, member))
    {
    }

    Dimensions draw() &&
    {
        const Triad axes = ownAxes();
        for (const Vec3& direction : axes)
            addSizesAlong(direction);
        addDepth();
        for (const int face : m_member.faces)
            if (m_part.surfaceAt(face).isCone() && m_feature.style == Style::Countersink &&
                m_feature.form != Form::Array)
                m_dimensions.push_back(ownDimension(m_part, m_part.tree.piecesOfFace[face]));
        if (m_feature.form == Form::Array)
            append(m_dimensions, arrayDimensions(m_part, pieceOf(m_part, leadingFaceOfArray())));
        if (m_feature.isRound())
            placeAxis(axes);
        else
            for (const Vec3& direction : std::span(axes).subspan(m_hasDepth ? 1 : 0))
                placeWalls(direction);
        return std::move(m_dimensions);
    }

private:
    /// A circle keeps the member that its dimensions name. One that lies along X, Y or Z is most likely
    /// the one that the designer drew, and keeps the part symmetric.
    [[nodiscard]] int leadingFaceOfArray() const
    {
        const ArrayShape shape = arrayShapeOf(m_part, m_member.feature);
        for (const int index : shape.kind == ArrayShape::Kind::Circle ? indicesOf(shape.members) : Indices())
            if (const Vec3 outward = unit(shape.axis.radialTo(shape.centres[index])); !axisName(outward).isEmpty())
                return m_part.members[shape.members[index]].faces.front();
        return m_member.faces.front();
    }

    [[nodiscard]] Triad ownAxes() const
    {
        const Indices walls = filtered(m_member.faces, [&](int face) {
            return m_part.surfaceAt(face).isPlane() &&
                   perpendicular(m_part.surfaceAt(face).axis.direction, m_axis.direction);
        });
        if (walls.empty())
            return m_part.triadOn(m_axis.direction);
        const int largest = maxBy(walls, [&](int face) { return sortKey(m_part.graph.faces[face].area); });
        return triadFrom(m_axis.direction, m_part.surfaceAt(largest).axis.direction);
    }

    [[nodiscard]] double levelOf(int face, const Vec3& direction) const
    {
        return dot(m_part.surfaceAt(face).axis.origin, direction);
    }

    /// The largest flat face at each level along a direction, in rising order.
    [[nodiscard]] Indices levelsAmong(const Indices& faces, const Vec3& direction) const
    {
        Indices flats = filtered(faces, [&](int face) {
            return m_part.surfaceAt(face).isPlane() && parallel(m_part.surfaceAt(face).axis.direction, direction);
        });
        sortBy(flats, [&](int face) { return -sortKey(m_part.graph.faces[face].area); });
        Indices levels;
        for (const int face : flats)
            if (!anyOf(levels,
                       [&](int known) { return sameLength(levelOf(known, direction), levelOf(face, direction)); }))
                levels.push_back(face);
        sortBy(levels, [&](int face) { return levelOf(face, direction); });
        return levels;
    }

    void addSizesAlong(const Vec3& direction)
    {
        Indices levels = levelsAmong(m_member.faces, direction);
        if (levels.size() > mostListedLevels)
            levels = {levels.front(), levels.back()};
        for (size_t next = 1; next < levels.size(); ++next)
            m_dimensions.push_back(between(m_part, levels[next - 1], levels[next]));
        // The two ends of an oblong hole are given by the distance between their axes.
        const Indices ends = filtered(m_member.faces, [&](int face) { return m_part.surfaceAt(face).isCylinder(); });
        if (m_feature.profile == Profile::Obround && ends.size() == 2 && levels.empty()) {
            const Axis& first = m_part.surfaceAt(ends[0]).axis;
            if (parallel(unit(first.radialTo(m_part.surfaceAt(ends[1]).axis.origin)), direction))
                m_dimensions.push_back(between(m_part, ends[0], ends[1]));
        }
    }

    /// From the face that it stands on or opens into, to its nearest floor or top.
    void addDepth()
    {
        if (!m_host || !m_part.surfaceAt(*m_host).isPlane())
            return;
        const Surface& host = m_part.surfaceAt(*m_host);
        const Indices floors = filtered(levelsAmong(m_member.faces, m_axis.direction), [&](int face) {
            return sameDirection(m_part.surfaceAt(face).axis.direction, host.axis.direction) &&
                   !sameLength(host.heightOf(m_part.surfaceAt(face).axis.origin), 0);
        });
        m_hasDepth = !floors.empty();
        if (m_hasDepth)
            m_dimensions.push_back(between(m_part, *m_host, maxBy(floors, [&](int face) {
                                               return -std::abs(host.heightOf(m_part.surfaceAt(face).axis.origin));
                                           })));
    }

    /// The flat faces of the features that carry this one.
    [[nodiscard]] Indices datumsAlong(const Vec3& direction) const
    {
        Indices faces;
        for (int above = m_feature.parent; above != noFeature; above = m_part.tree.features[above].parent)
            append(faces, m_part.tree.features[above].faces);
        return levelsAmong(faces, direction);
    }

    void placeAxis(const Triad& axes)
    {
        const Indices round = filtered(m_member.faces, [&](int face) {
            return m_part.surfaceAt(face).isCylinder() && coaxial(m_part.surfaceAt(face).axis, m_axis);
        });
        const auto isConcentric = [&](int face) {
            return m_part.surfaceAt(face).hasAxis() && coaxial(m_part.surfaceAt(face).axis, m_axis);
        };
        if (round.empty() || anyOf(m_part.tree.features[m_feature.parent].faces, isConcentric))
            return;
        Indices sides;
        if (m_host)
            sides = mapped(referenceEdgesOf(m_part.graph, *m_host, m_axis.origin), &ReferenceEdge::side);
        std::erase_if(
            sides, [&](int side) { return !perpendicular(m_part.surfaceAt(side).axis.direction, m_axis.direction); });
        if (sides.empty())
            for (const Vec3& direction : std::span(axes).subspan(1))
                if (const Indices datums = datumsAlong(direction); !datums.empty())
                    sides.push_back(maxBy(datums, [&](int datum) {
                        return -sortKey(std::abs(m_part.surfaceAt(datum).heightOf(m_axis.origin)));
                    }));
        for (const int side : sides)
            m_dimensions.push_back(between(m_part, side, round.front()));
    }

    void placeWalls(const Vec3& direction)
    {
        std::vector<std::pair<int, int>> pairs;
        for (const int datum : datumsAlong(direction))
            for (const int wall : levelsAmong(m_member.faces, direction))
                if (!sameLength(levelOf(datum, direction), levelOf(wall, direction)))
                    pairs.emplace_back(datum, wall);
        if (pairs.empty())
            return;
        const auto [datum, wall] = maxBy(pairs, [&](const std::pair<int, int>& pair) {
            return -sortKey(std::abs(levelOf(pair.first, direction) - levelOf(pair.second, direction)));
        });
        m_dimensions.push_back(between(m_part, datum, wall));
    }

    const PartLayout& m_part;
    const Member& m_member;
    const Feature& m_feature;
    Axis m_axis;
    std::optional<int> m_host;
    bool m_hasDepth = false;
    Dimensions m_dimensions;
};

Dimensions radiiOf(const PartLayout& part, const Feature& feature)
{
    Indices round = filtered(feature.faces, [&](int face) {
        const Surface& surface = part.surfaceAt(face);
        const bool followsInside = feature.style == Style::Bend && !surface.hollow;
        return surface.kind != SurfaceKind::Freeform && surface.radius > 0 && !followsInside;
    });
    sortBy(round, [&](int face) { return roundedKey(part.surfaceAt(face).radius); });
    Dimensions radii;
    for (const int face : round)
        if (radii.empty() || !contains(radii.back().from.fileFaces, pieceOf(part, face)))
            radii.push_back(radiusOfFeatureAt(part, pieceOf(part, face)));
    return radii;
}

/// The distances and angles among the faces of the primary shape, and of what recognition did not understand.
Dimensions bodyDimensions(const PartLayout& part, const Dimensions& sizes)
{
    Dimensions all = dimensionsAmong(part, filtered(indicesOf(part.faceGroups), [&](int group) {
                                         const FeatureType type = part.featureOf(part.faceGroups[group]).type;
                                         return type == FeatureType::Primary || type == FeatureType::Other;
                                     }));
    const std::optional<Dimension> thickness = thicknessOf(part);
    const bool hasSkins = !skinPairsOf(part).empty();
    std::erase_if(all, [&](const Dimension& one) {
        const auto saysTheSame = [&](const Dimension& size) {
            return one.type == size.type &&
                   (parallel(size.direction, one.direction) || (hasSkins && &size == &*thickness)) &&
                   sameLength(size.value, one.value);
        };
        return one.type == DimensionType::Radius || anyOf(sizes, saysTheSame) || (thickness && saysTheSame(*thickness));
    });
    const auto isThickness = [&](const Dimension& size) {
        return parallel(size.direction, thickness->direction) && sameLength(size.value, thickness->value);
    };
    if (thickness && !anyOf(sizes, isThickness))
        all.insert(all.begin(), *thickness);
    return all;
}

} // namespace

Dimensions featureDimensions(const PartLayout& part, const Dimensions& sizes)
{
    Dimensions all = bodyDimensions(part, sizes);
    for (const int index : indicesOf(part.tree.features)) {
        const Feature& feature = part.tree.features[index];
        if (feature.isTexture() || feature.faces.empty())
            continue;
        append(all, radiiOf(part, feature));
        if (feature.parent != noFeature && !feature.isBlend() && feature.type != FeatureType::Other)
            append(all, MemberDraughtsman(part, part.members[part.membersOf(index).front()]).draw());
    }
    const double skin = skinPairsOf(part).empty() ? 0 : part.tree.features.front().sizes.thickness;
    std::set<QString> ids;
    std::erase_if(all, [&](const Dimension& one) {
        const bool isSkin = one.type == DimensionType::Distance && one.id != "thickness" &&
                            one.role != DimensionRole::Position && !one.isOfArray() &&
                            !part.tree.features[one.feature].isCut() && sameLength(one.value, skin);
        return sameLength(one.value, 0) || isSkin || !ids.insert(one.id).second;
    });
    sortBy(all, &Dimension::feature);
    return all;
}

Dimension radiusOfFeatureAt(const PartLayout& part, int fileFace)
{
    const int own = part.graph.fileFaces[fileFace].merged;
    const Surface& surface = part.surfaceAt(own);
    Indices equal = filtered(part.featureAt(own).faces, [&](int face) {
        const Surface& other = part.surfaceAt(face);
        return other.kind != SurfaceKind::Freeform && other.hollow == surface.hollow &&
               sameLength(other.radius, surface.radius);
    });
    sortBy(equal, [&](int face) {
        return std::pair(!part.surfaceAt(face).isCylinder(), -sortKey(part.graph.faces[face].area));
    });
    return ownDimension(part, part.fileFacesOf(equal));
}

Dimensions arrayDimensions(const PartLayout& part, int fileFace)
{
    const int feature = part.ownerOf(part.graph.fileFaces[fileFace].merged);
    const Feature& array = part.tree.features[feature];
    const ArrayShape shape = arrayShapeOf(part, feature);
    if (array.isBlend() || shape.kind == ArrayShape::Kind::Irregular)
        return {};
    const auto endAt = [&](int member) {
        return DimensionEnd{DimensionEnd::Kind::Axis, part.fileFacesOf(part.members[shape.members[member]].faces),
                            shape.centres[member]};
    };
    Dimensions all;
    const auto add = [&](const char* word, DimensionRole role, const QString& label, Dimension dimension) {
        dimension.id = QString("%1.%2").arg(word).arg(fileFace + 1);
        dimension.label = label;
        dimension.feature = feature;
        dimension.role = role;
        all.push_back(std::move(dimension));
    };
    add("count", DimensionRole::Count, FeatureDimensionText::tr("Count"),
        {.type = DimensionType::Count,
         .value = static_cast<double>(shape.members.size()),
         .from = {DimensionEnd::Kind::Axis, part.fileFacesOf(array.faces), shape.centres.front()}});
    const bool holes = array.type == FeatureType::Hole;
    if (shape.kind == ArrayShape::Kind::Circle) {
        const Vec3 outward = unit(shape.axis.radialTo(shape.centres.front()));
        add("circle", DimensionRole::Circle,
            holes ? FeatureDimensionText::tr("Bolt circle Ø") : FeatureDimensionText::tr("Pitch circle Ø"),
            {.value = shape.diameter,
             .from = {.point = shape.centres.front() - outward * shape.diameter},
             .to = endAt(0),
             .direction = outward});
    }
    for (const int index : indicesOf(shape.runs)) {
        const ArrayShape::Run& run = shape.runs[index];
        if (run.pitch() == 0)
            continue;
        const int first = maxBy(indicesOf(shape.centres), [&](int at) { return -run.stationOf(shape.centres[at]); });
        const int second = maxBy(indicesOf(shape.centres), [&](int at) {
            return -distance(shape.centres[at], shape.centres[first] + run.direction * run.pitch());
        });
        QString label = holes ? FeatureDimensionText::tr("Hole pitch") : FeatureDimensionText::tr("Pitch");
        if (const QString axis = axisName(run.direction); !axis.isEmpty())
            label = FeatureDimensionText::tr("%1 along %2").arg(label, axis);
        else if (index > 0)
            label = FeatureDimensionText::tr("%1 across").arg(label);
        add(index == 0 ? "pitch" : "pitch-across", index == 0 ? DimensionRole::Pitch : DimensionRole::PitchAcross,
            label, {.value = run.pitch(), .from = endAt(first), .to = endAt(second), .direction = run.direction});
    }
    return all;
}

std::optional<Dimension> thicknessOf(const PartLayout& part)
{
    const Feature& root = part.tree.features.front();
    std::optional<Dimension> thickness;
    if (const auto skins = skinPairsOf(part); !skins.empty() && part.surfaceAt(skins.front().outer).isPlane()) {
        thickness = between(part, skins.front().outer, skins.front().inner);
        thickness->label = root.style == Style::Sheet ? FeatureDimensionText::tr("Sheet thickness")
                                                      : FeatureDimensionText::tr("Wall thickness");
    } else if (root.style == Style::Plate || root.style == Style::Block) {
        Indices flats = filtered(root.faces, [&](int face) { return part.surfaceAt(face).isPlane(); });
        sortBy(flats, [&](int face) { return -sortKey(part.graph.faces[face].area); });
        const auto back = std::ranges::find_if(flats, [&](int face) {
            return sameDirection(part.surfaceAt(face).axis.direction, -part.surfaceAt(flats.front()).axis.direction);
        });
        if (back != flats.end())
            thickness = between(part, flats.front(), *back);
    }
    if (thickness) {
        thickness->id = "thickness";
        thickness->feature = 0;
        thickness->role = DimensionRole::Thickness;
    }
    return thickness;
}

Dimensions twinsInOtherMembers(const PartLayout& part, const Dimension& size)
{
    if (size.type != DimensionType::Distance || size.role != DimensionRole::Size || size.feature == noFeature ||
        part.tree.features[size.feature].form != Form::Array || size.from.kind == DimensionEnd::Kind::Edge ||
        size.to.kind == DimensionEnd::Kind::Edge)
        return {};
    std::array ends{part.facesOf(size.from.fileFaces).front(), part.facesOf(size.to.fileFaces).front()};
    if (part.ownerOf(ends[0]) != size.feature)
        std::swap(ends[0], ends[1]);
    const auto isLike = [&](int face, int end) {
        return part.surfaceAt(face).kind == part.surfaceAt(end).kind &&
               sameSize(part.graph.faces[face].area, part.graph.faces[end].area);
    };
    const auto twinIn = [&](const Member& member) -> std::optional<Dimension> {
        Indices others = filtered(member.faces, [&](int face) { return isLike(face, ends[1]); });
        if (const std::optional<int> host = hostOf(part, member); part.ownerOf(ends[1]) != size.feature)
            others = host && part.surfaceAt(*host).isPlane() ? Indices{*host} : Indices{};
        for (const int own : member.faces)
            for (const int other : others)
                if (own != other && isLike(own, ends[0]) &&
                    parallel(part.surfaceAt(own).axis.direction, part.surfaceAt(other).axis.direction) &&
                    !sameSurface(part.surfaceAt(own), part.surfaceAt(other)))
                    if (Dimension twin = between(part, own, other); sameLength(twin.value, size.value))
                        return twin;
        return {};
    };
    Dimensions twins;
    for (const int member : part.membersOf(size.feature))
        if (const auto twin = member == part.memberOfFace[ends[0]] ? std::nullopt : twinIn(part.members[member]))
            twins.push_back(*twin);
    return twins;
}

} // namespace cognate
