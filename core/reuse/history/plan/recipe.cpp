#include "core/reuse/history/plan/recipe.h"

#include <map>

namespace cognate::history {
namespace {

/// Each further sweep costs an arrangement of the whole part, and seldom is the right one.
constexpr int mostSweeps = 6;
/// Directions are sought among the largest faces only, since every pair of them gives one.
constexpr int mostFacesPaired = 9;

/// Whether a designer would have revolved a feature that could also be made of cylinders.
bool isTurned(const Feature& feature)
{
    return contains(std::array{Style::Revolved, Style::Ball, Style::Dome, Style::Counterbore, Style::Countersink},
                    feature.style) ||
           (feature.count == 1 && contains(std::array{Style::Groove, Style::Stepped}, feature.style));
}

class SweepFinder {
public:
    SweepFinder(const Target& target, const PartLayout& part, const Feature& feature, Indices faces)
        : m_target(target), m_feature(feature), m_faces(std::move(faces))
    {
        sortBy(m_faces, [&](int face) { return -sortKey(target.graph.faces[face].area); });
        for (const int face : m_faces)
            append(m_around, part.neighbours[face]);
        m_around = sortedUnique(m_around);
        sortBy(m_around, [&](int face) { return -sortKey(target.graph.faces[face].area); });
    }

    std::vector<Sweep> ranked() &&
    {
        const Vec3 rise = inverseOf(m_target.frame).turn(m_feature.axis.direction);
        proposeStraight(rise);
        const bool isStraight =
            anyOf(m_sweeps, [&](const Sweep& sweep) { return facesMadeBy(sweep, m_faces) == sizeOf(m_faces); });
        // Each member of an array would need a turn of its own, but one sketch can hold them all.
        if (!isStraight || isTurned(m_feature) || m_feature.count == 1)
            proposeTurns(rise);
        using Rank = std::tuple<int, bool, bool, int>;
        auto ranks = mapped(m_sweeps, [&](const Sweep& sweep) {
            return std::pair(Rank{-facesMadeBy(sweep, m_faces), sweep.turns != isTurned(m_feature),
                                  !parallel(sweep.axis().direction, rise), -facesMadeBy(sweep, m_around)},
                             sweep);
        });
        sortBy(ranks, &std::pair<Rank, Sweep>::first);
        // Every face keeps the best sweep that can make it, however far down that is.
        std::vector<Sweep> kept;
        Indices unmade = m_faces;
        for (const auto& ranked : ranks) {
            const auto made =
                std::erase_if(unmade, [&](int face) { return ranked.second.canMake(m_target.graph.faces[face]); });
            if (made > 0 || (sizeOf(kept) < mostSweeps && std::get<0>(ranked.first) < 0))
                kept.push_back(ranked.second);
        }
        return kept;
    }

private:
    [[nodiscard]] const Surface& surfaceOf(int face) const { return m_target.graph.faces[face].surface; }

    [[nodiscard]] int facesMadeBy(const Sweep& sweep, const Indices& faces) const
    {
        return countOf(faces, [&](int face) { return sweep.canMake(m_target.graph.faces[face]); });
    }

    void propose(const Sweep& sweep)
    {
        if (!anyOf(m_sweeps, [&](const Sweep& known) { return known.isSameAs(sweep); }))
            m_sweeps.push_back(sweep);
    }

    void proposeAlong(const Vec3& direction)
    {
        constexpr double roundingAngle = 2e-5;
        const auto known = std::find_if(m_target.directions.begin(), m_target.directions.end(),
                                        [&](const Vec3& other) { return parallel(other, direction, roundingAngle); });
        propose(sweepAlong(m_target, known == m_target.directions.end() ? direction : *known));
    }

    void proposeStraight(const Vec3& rise)
    {
        for (const Vec3& direction : m_target.directions)
            if (parallel(direction, rise) || &direction < m_target.directions.data() + 3)
                proposeAlong(direction);
        for (const int face : m_faces)
            if (surfaceOf(face).isCylinder())
                proposeAlong(surfaceOf(face).axis.direction);
        const auto planesOf = [&](const Indices& faces) {
            Indices planes = filtered(faces, [&](int face) { return surfaceOf(face).isPlane(); });
            planes.resize(std::min(sizeOf(planes), mostFacesPaired));
            return planes;
        };
        for (const int face : filtered(m_faces, [&](int one) { return surfaceOf(one).isPlane(); })) {
            const bool isMade =
                anyOf(m_sweeps, [&](const Sweep& sweep) { return sweep.canMake(m_target.graph.faces[face]); });
            if (isMade && !contains(planesOf(m_faces), face))
                continue;
            const Vec3& normal = surfaceOf(face).axis.direction;
            proposeAlong(normal);
            for (const int other : planesOf(m_around))
                if (!parallel(normal, surfaceOf(other).axis.direction, tolerance::tangent))
                    proposeAlong(unit(cross(normal, surfaceOf(other).axis.direction)));
        }
    }

    void proposeTurns(const Vec3& rise)
    {
        std::vector<Axis> axes;
        for (const int face : m_faces)
            if (surfaceOf(face).hasAxis())
                axes.push_back(surfaceOf(face).axis);
        for (const int face : m_faces)
            if (surfaceOf(face).kind == SurfaceKind::Sphere) {
                for (const int other : m_around)
                    if (surfaceOf(other).isPlane() || surfaceOf(other).hasAxis())
                        axes.push_back({surfaceOf(face).axis.origin, surfaceOf(other).axis.direction});
                axes.push_back({surfaceOf(face).axis.origin,
                                maxBy(m_target.directions, [&](const Vec3& d) { return std::abs(dot(d, rise)); })});
            }
        std::vector<Axis> seen;
        for (const Axis& axis : axes) {
            if (anyOf(seen, [&](const Axis& other) { return coaxial(axis, other); }))
                continue;
            seen.push_back(axis);
            const Indices round = filtered(
                m_faces, [&](int face) { return !surfaceOf(face).isPlane() && surfaceOf(face).isRevolvedAbout(axis); });
            const bool goesRound = m_target.graph.sweptAngle(round, axis) > degrees(327);
            const bool isACylinder = allOf(round, [&](int face) { return surfaceOf(face).isCylinder(); });
            if (goesRound || !isACylinder || isTurned(m_feature))
                propose(sweepAbout(m_target, axis, goesRound ? Vec3{} : axis.radialTo(m_target.graph.centroid(round))));
        }
    }

    const Target& m_target;
    const Feature& m_feature;
    Indices m_faces;
    Indices m_around;
    std::vector<Sweep> m_sweeps;
};

/// Finds the member into whose profile a blend could be drawn.
class Profiles {
public:
    Profiles(const Target& target, const PartLayout& part) : m_target(target), m_part(part) {}

    std::optional<int> holding(int face)
    {
        const int parent = m_part.featureAt(face).isBlend() ? m_part.featureAt(face).parent : m_part.ownerOf(face);
        for (const int neighbour : m_part.neighbours[face])
            if (const int member = m_part.memberOfFace[neighbour]; m_part.members[member].feature == parent) {
                if (!m_sweeps.contains(member))
                    m_sweeps[member] =
                        SweepFinder(m_target, m_part, m_part.tree.features[parent], m_part.members[member].faces)
                            .ranked();
                const std::vector<Sweep>& sweeps = m_sweeps[member];
                const Face& blend = m_target.graph.faces[face];
                if (!sweeps.empty() && sweeps.front().curveOf(blend) &&
                    sweeps.front().curveOf(m_target.graph.faces[neighbour]))
                    return member;
            }
        return {};
    }

private:
    const Target& m_target;
    const PartLayout& m_part;
    std::map<int, std::vector<Sweep>> m_sweeps;
};

std::optional<bool> addsMaterial(const FaceGraph& graph, const Feature& feature, const Indices& faces)
{
    if (feature.type == FeatureType::Other)
        return {};
    if (!feature.isBlend())
        return !feature.isCut();
    if (feature.type == FeatureType::Fillet)
        return feature.style == Style::Bend || graph.faces[faces.front()].surface.hollow;
    return sumOf(graph.joins, [&](const Join& join) {
               const bool borders = contains(faces, join.sides[0].face) != contains(faces, join.sides[1].face);
               return !borders ? 0 : join.convexity == Convexity::Concave ? join.length : -join.length;
           }) > 0;
}

} // namespace

Indices blendsInProfiles(const Target& target, const PartLayout& part, const EdgeBlends& blends)
{
    Profiles profiles(target, part);
    Indices patches;
    for (const EdgeBlend& blend : blends)
        if (blend.isPatch())
            patches.push_back(blend.face);
    const Indices all = mapped(blends, &EdgeBlend::face);
    Indices drawn;
    for (const EdgeBlend& blend : blends) {
        // A patch arises only if the edges at its corner are blended together, and a hole has no profile to draw in.
        const bool isTurnedHole =
            part.tree.features[std::max(part.featureAt(blend.face).parent, 0)].type == FeatureType::Hole;
        if (!blend.isPatch() &&
            !anyOf(part.neighbours[blend.face], [&](int face) { return contains(patches, face); }) &&
            !anyOf(blend.supports, [&](int face) { return contains(all, face); }) && !isTurnedHole &&
            profiles.holding(blend.face))
            drawn.push_back(blend.face);
    }
    return drawn;
}

std::vector<Recipe> recipesOf(const Target& target, const PartLayout& part, const EdgeBlends& blends,
                              const Indices& leftOut)
{
    Indices silent = mapped(blends, &EdgeBlend::face);
    append(silent, leftOut);
    std::vector<Recipe> recipes = mapped(indicesOf(part.members), [](int member) { return Recipe{member}; });
    Profiles profiles(target, part);
    for (const int face : indicesOf(target.graph.faces))
        if (const Feature& feature = part.featureAt(face); !contains(silent, face)) {
            const auto host = feature.isBlend() && feature.style != Style::Bend ? profiles.holding(face) : std::nullopt;
            recipes[host.value_or(part.memberOfFace[face])].faces.push_back(face);
        }
    std::erase_if(recipes, [](const Recipe& recipe) { return recipe.faces.empty(); });
    for (Recipe& recipe : recipes) {
        const Feature& feature = part.tree.features[part.members[recipe.member].feature];
        recipe.adds = addsMaterial(target.graph, feature, recipe.faces);
        recipe.sweeps = SweepFinder(target, part, feature, recipe.faces).ranked();
    }
    sortBy(recipes, [&](const Recipe& recipe) {
        const int feature = part.members[recipe.member].feature;
        return std::tuple(recipe.adds.value_or(false), -depthOf(part.tree.features, feature), -feature);
    });
    return recipes;
}

} // namespace cognate::history
