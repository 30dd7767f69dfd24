#include "core/reuse/adapt/target_dimensions.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/reuse/adapt/feature_dimensions.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/adapt/pairing.h"
#include "core/reuse/intent/sheet_skins.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct TargetText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

// Unless its comment derives it, each value below was chosen by trial.

/// Ten kilometres, beyond which a typed value can only be a mistake.
constexpr double largestTypedValue = 1e7;
/// A face with less than this share of the query's area is a detail, whose single sizes would only be noise.
constexpr double notableAreaShare = 0.003;
/// How far two faces that the user pairs may differ in direction.
constexpr double forcedPairAngle = degrees(50);

TargetDimension checked(const Dimension& dimension, double value)
{
    if (!(value > 0 && value < largestTypedValue))
        throw Error(TargetText::tr("%1 cannot be %2: give a value above 0.").arg(dimension.id).arg(value));
    if (dimension.type == DimensionType::Angle && dimension.source == DimensionSource::Inferred && value >= 180)
        throw Error(TargetText::tr("%1 cannot be %2: give an angle below 180°.").arg(dimension.id).arg(value));
    if (dimension.type == DimensionType::Count && value != std::round(value))
        throw Error(TargetText::tr("%1 cannot be %2: give a whole number.").arg(dimension.id).arg(value));
    return {dimension, dimension.id.startsWith("diameter.") ? value / 2 : value};
}

/// The typed values as targets. A size of one member of an array goes to all of them, except to a hole that has been
/// given a diameter of its own.
TargetDimensions targetsOfSettings(const std::vector<Setting>& settings, const Dimensions& listed,
                                   const PartLayout& part)
{
    const auto faceNamedBy = [](const QString& id) { return id.section('.', 1).toInt() - 1; };
    TargetDimensions targets;
    for (const Setting& setting : settings) {
        TargetDimension target = checked(dimensionWithId(setting.id, listed, part), setting.value);
        Indices& faces = target.dimension.from.fileFaces;
        for (const Setting& other : target.dimension.type == DimensionType::Radius ? settings : std::vector<Setting>())
            if (const int face = faceNamedBy(other.id);
                (other.id.startsWith("radius.") || other.id.startsWith("diameter.")) && contains(faces, face) &&
                contains(faces, faceNamedBy(setting.id)) &&
                part.groupOfFileFace[face] != part.groupOfFileFace[faceNamedBy(setting.id)])
                std::erase_if(faces, [&](int own) { return part.groupOfFileFace[own] == part.groupOfFileFace[face]; });
        targets.push_back(target);
        for (Dimension& twin : twinsInOtherMembers(part, target.dimension)) {
            twin.id = setting.id;
            targets.push_back({twin, target.value});
        }
    }
    return targets;
}

void force(const ForcedPair& pair, const PartLayout& query, const PartLayout& candidate, Pairing& pairing)
{
    requireFaces({pair.query}, query);
    const int own = query.groupOfFileFace[pair.query];
    int partner = unpaired;
    if (pair.candidate != unpaired) {
        requireFaces({pair.candidate}, candidate);
        partner = candidate.groupOfFileFace[pair.candidate];
        const Surface& a = query.faceGroups[own].surface;
        const Surface& b = candidate.faceGroups[partner].surface;
        const bool alongEachOther =
            a.kind == SurfaceKind::Sphere ||
            parallel(pairing.pose.turn(a.axis.direction), b.axis.direction, std::sin(forcedPairAngle));
        if (a.kind != b.kind || a.hollow != b.hollow || a.kind == SurfaceKind::Freeform || !alongEachOther)
            throw Error(TargetText::tr("Those two faces cannot be paired: they differ in kind or direction."));
        std::replace(pairing.partners.begin(), pairing.partners.end(), partner, unpaired);
    }
    pairing.partners[own] = partner;
    pairing.twins.clear();
}

/// Reports what the query has and the candidate lacks: the sizes of its larger faces, and each other feature once.
std::vector<Change> withoutCounterpart(const PartLayout& query, const Pairing& pairing)
{
    std::vector<Change> unmet;
    const auto add = [&](const Dimension& dimension) {
        const Dimension shown{.id = "query." + dimension.id,
                              .label = TargetText::tr("In the query: %1").arg(dimension.label),
                              .type = dimension.type,
                              .isDiameter = dimension.isDiameter};
        unmet.push_back(
            {{shown, dimension.value}, Change::State::Unmet, TargetText::tr("Nothing in the part corresponds to it.")});
    };
    const auto isAlone = [&](int group) { return pairing.partners[group] == unpaired; };
    const double slight = notableAreaShare * sumOf(query.faceGroups, &FaceGroup::area);
    const Indices notable = filtered(indicesOf(query.faceGroups), [&](int group) {
        const FaceGroup& own = query.faceGroups[group];
        return !isAlone(group) || (own.area > slight && !query.featureOf(own).isBlend());
    });
    QStringList named;
    const auto nameOf = [&](int group) { return nameFace(query, query.faceGroups[group].faces.front()); };
    for (const Dimension& dimension : dimensionsAmong(query, notable)) {
        const Indices alone =
            filtered(mapped(dimension.fileFaces(), [&](int face) { return query.groupOfFileFace[face]; }), isAlone);
        if (!alone.empty() && !sameLength(dimension.value, 0)) {
            add(dimension);
            named << nameOf(alone.front());
        }
    }
    for (const int group : filtered(indicesOf(query.faceGroups), isAlone))
        if (!named.contains(nameOf(group))) {
            named << nameOf(group);
            add({.id = QString("face.%1").arg(query.faceGroups[group].fileFaces.front() + 1), .label = named.last()});
        }
    return unmet;
}

/// Each paired face of the candidate, with its partner's surface as the pose lays it there.
std::vector<WantedSurface> surfacesOfPartners(const PartLayout& query, const PartLayout& candidate,
                                              const Pairing& pairing)
{
    std::vector<WantedSurface> surfaces;
    const auto add = [&](int face, Surface surface) {
        surface.axis = {pairing.pose(surface.axis.origin), pairing.pose.turn(surface.axis.direction)};
        if (surface.kind != SurfaceKind::Freeform)
            surfaces.push_back({face, surface});
    };
    for (const int face : indicesOf(pairing.twins))
        add(pairing.twins[face], query.surfaceAt(face));
    for (const int group : pairing.twins.empty() ? indicesOf(query.faceGroups) : Indices())
        if (pairing.partners[group] != unpaired)
            add(candidate.faceGroups[pairing.partners[group]].faces.front(), query.faceGroups[group].surface);
    return surfaces;
}

} // namespace

ResizeRequest resizeRequestOfSettings(const DimensionedPart& part, const AdaptationRequest& request)
{
    const Dimensions& listed = part.dimensions;
    ResizeRequest resize{.targets = targetsOfSettings(request.settings, listed, part.layout),
                         .lockedFaces = request.lockedFaces,
                         .strict = true};
    for (const QString& id : filtered(request.freed, std::not_fn(isInterfaceId)))
        if (const Dimension freed = dimensionWithId(id, listed, part.layout); freed.type == DimensionType::Radius)
            append(resize.freedFaces, freed.from.fileFaces);
    const bool isPlate = skinPairsOf(part.layout).empty();
    resize.heldSizes = filtered(listed, [&](const Dimension& size) {
        // A distance or a diameter that is itself an overall size has been set, under another name. What stands on a
        // plate rises with it when its thickness is set.
        const auto setsIt = [&](const TargetDimension& target) {
            const Dimension& own = target.dimension;
            if (own.type == DimensionType::Radius)
                return sameLength(2 * own.value, size.value) && !own.from.fileFaces.empty() &&
                       !surfaceOf(part.layout.graph, own.from.fileFaces.front()).hollow &&
                       anyOf(size.to.fileFaces, [&](int face) { return contains(own.from.fileFaces, face); });
            if (own.role == DimensionRole::Thickness && isPlate)
                return !perpendicular(own.direction, size.direction);
            return own.type == size.type && parallel(own.direction, size.direction) &&
                   sameLength(own.value, size.value);
        };
        return size.isOverallSize() && !contains(request.freed, size.id) && !anyOf(resize.targets, setsIt);
    });
    return resize;
}

QueryRequest requestOfQuery(const DimensionedPart& dimensionedQuery, const DimensionedPart& candidate,
                            const AdaptationRequest& request, Adaptation& report)
{
    const PartLayout& query = dimensionedQuery.layout;
    const PartLayout& part = candidate.layout;
    std::vector<Pairing> pairings = pairFaces(query, part);
    if (pairings.empty())
        throw Error(TargetText::tr(
            "The two shapes have too little in common: most faces of the query correspond to none of the "
            "part. Choose a part of the same rough shape."));
    if (request.alternative < 0 || request.alternative >= sizeOf(pairings))
        throw Error(TargetText::tr("There is no alternative %1: choose one from 1 to %2.")
                        .arg(request.alternative + 1)
                        .arg(pairings.size()));
    Pairing& pairing = pairings[request.alternative];
    for (const ForcedPair& pair : request.pairs)
        force(pair, query, part, pairing);
    qCDebug(logging::pairing) << "using alternative" << request.alternative + 1 << "of" << pairings.size() << "with"
                              << request.pairs.size() << "pairs forced";
    for (const int group : indicesOf(query.faceGroups))
        qCDebug(logging::pairing) << "the query's file faces" << query.faceGroups[group].fileFaces << "->"
                                  << (pairing.partners[group] == unpaired
                                          ? Indices()
                                          : part.faceGroups[pairing.partners[group]].fileFaces);

    report.alternatives = sizeOf(pairings);
    report.pose = pairing.pose;
    for (const int group : indicesOf(query.faceGroups))
        if (pairing.partners[group] != unpaired)
            report.pairs.push_back(
                {query.faceGroups[group].fileFaces, part.faceGroups[pairing.partners[group]].fileFaces});
    report.changes = withoutCounterpart(query, pairing);

    TargetDimensions asked = targetsOf(query, part, pairing);
    sortBy(asked, [&](const TargetDimension& target) {
        return maxBy(mapped(target.dimension.fileFaces(), [&](int face) { return part.groupOfFileFace[face]; }),
                     std::identity());
    });
    if (dimensionedQuery.parametrics)
        asked = withOwnDimensionsFirst(*dimensionedQuery.parametrics, query, part, pairing, asked);
    Dimensions listed = mapped(asked, &TargetDimension::dimension);
    append(listed, candidate.dimensions);
    // What is typed comes first, so that it wins where the query asks otherwise.
    QueryRequest wanted{
        {.targets = targetsOfSettings(request.settings, listed, part), .lockedFaces = request.lockedFaces},
        surfacesOfPartners(query, part, pairing)};
    append(wanted.resize.targets, filtered(asked, [&](const TargetDimension& target) {
               return !contains(mapped(request.settings, &Setting::id), target.dimension.id);
           }));
    const bool isAmended = !request.settings.empty() || !request.skipped.empty() || !request.lockedFaces.empty();
    if (!pairing.twins.empty() && !isAmended)
        wanted.borders = mapped(query.graph.joins, [&](const Join& join) {
            return WantedBorder{{pairing.twins[join.sides[0].face], pairing.twins[join.sides[1].face]},
                                mapped(join.points, pairing.pose)};
        });
    return wanted;
}

} // namespace cognate
