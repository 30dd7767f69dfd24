#include "core/reuse/adapt/target_dimensions.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/reuse/adapt/inference.h"
#include "core/reuse/adapt/pairing.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace cognate {
namespace {

struct TargetText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

// Unless its comment derives it, each value below was chosen by trial.

/// Ten kilometres, beyond which a typed value can only be a mistake.
constexpr double largestTypedValue = 1e7;
/// How far two faces that the user pairs may differ in direction.
constexpr double forcedPairAngle = degrees(50);
/// An unpaired face group is reported only if it has more than this share of the query's area.
constexpr double notableAreaShare = 0.003;

/// The listed dimension with this id, or else the dimension between the faces that the id names.
Dimension dimensionWithId(const QString& id, const Dimensions& listed, const PartLayout& part)
{
    for (const Dimension& dimension : listed)
        if (dimension.id == id)
            return dimension;
    static const QRegularExpression byFaces(R"(^(distance|radius|angle)\.(\d{1,7})(?:-(\d{1,7})[abc]?)?$)");
    const QRegularExpressionMatch words = byFaces.match(id);
    if (!words.hasMatch())
        throw Error(TargetText::tr("The part has no dimension %1. \"dimensions\" lists those that it has.").arg(id));
    const int first = words.captured(2).toInt() - 1;
    Dimension found = dimensionBetween(part, first, words.hasCaptured(3) ? words.captured(3).toInt() - 1 : first);
    if (words.captured(1) != keyword(found.type))
        throw Error(TargetText::tr("The part has no dimension %1. Those faces have %2.").arg(id, found.id));
    found.id = id;
    return found;
}

TargetDimension checked(const Dimension& dimension, double value)
{
    if (!(value > 0 && value < largestTypedValue))
        throw Error(TargetText::tr("%1 cannot be %2: give a value above 0.").arg(dimension.id).arg(value));
    if (dimension.type == DimensionType::Angle && dimension.source == DimensionSource::Inferred && value >= 180)
        throw Error(TargetText::tr("%1 cannot be %2: give an angle below 180°.").arg(dimension.id).arg(value));
    return {dimension, value};
}

void requireFaces(const Indices& fileFaces, const PartLayout& part)
{
    for (const int face : fileFaces)
        if (face < 0 || face >= sizeOf(part.groupOfFileFace))
            throw Error(TargetText::tr("There is no face %1: the part has faces 1 to %2.")
                            .arg(face + 1)
                            .arg(part.groupOfFileFace.size()));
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
            throw Error(
                TargetText::tr("Face %1 of the query cannot be paired with face %2: they differ in kind or direction.")
                    .arg(pair.query + 1)
                    .arg(pair.candidate + 1));
        std::replace(pairing.partners.begin(), pairing.partners.end(), partner, unpaired);
    }
    pairing.partners[own] = partner;
}

/// Reports the query's dimensions that have no counterpart in the candidate. Those of small details are left out, since
/// they would only be noise.
std::vector<Change> withoutCounterpart(const PartLayout& query, const Pairing& pairing)
{
    const double slight = notableAreaShare * sumOf(query.faceGroups, &FaceGroup::area);
    const Indices notable = filtered(indicesOf(query.faceGroups), [&](int group) {
        return pairing.partners[group] != unpaired ||
               (query.faceGroups[group].area > slight && !query.featureOf(query.faceGroups[group]).isBlend());
    });
    std::vector<Change> unmet;
    for (Dimension& dimension : dimensionsAmong(query, notable)) {
        const Indices alone = filtered(
            dimension.fileFaces(), [&](int face) { return pairing.partners[query.groupOfFileFace[face]] == unpaired; });
        if (alone.empty() || sameLength(dimension.value, 0))
            continue;
        const TargetDimension target{{.id = "query." + dimension.id,
                                      .label = TargetText::tr("In the query: %1").arg(dimension.label),
                                      .type = dimension.type},
                                     dimension.value};
        unmet.push_back(
            {target, Change::State::Unmet,
             TargetText::tr("Nothing in the part corresponds to the query's %1.").arg(nameFaces({alone.front()}))});
    }
    return unmet;
}

} // namespace

ResizeRequest resizeRequestOfSettings(const DimensionedPart& part, const AdaptationRequest& request)
{
    requireFaces(request.lockedFaces, part.layout);
    const Dimensions listed = part.dimensions();
    ResizeRequest resize{.lockedFaces = request.lockedFaces, .strict = true};
    for (const Setting& setting : request.settings)
        resize.targets.push_back(checked(dimensionWithId(setting.id, listed, part.layout), setting.value));
    for (const QString& id : request.freed)
        if (const Dimension freed = dimensionWithId(id, listed, part.layout); freed.type == DimensionType::Radius)
            append(resize.freedFaces, freed.from.fileFaces);
    resize.heldSizes = filtered(listed, [&](const Dimension& size) {
        // A distance or a diameter that is itself an overall size has been set, under another name.
        const auto setsIt = [&](const TargetDimension& target) {
            const Dimension& own = target.dimension;
            if (own.type == DimensionType::Radius)
                return sameLength(2 * own.value, size.value) && !own.from.fileFaces.empty() &&
                       !surfaceOf(part.layout.graph, own.from.fileFaces.front()).hollow &&
                       anyOf(size.to.fileFaces, [&](int face) { return contains(own.from.fileFaces, face); });
            return own.type == size.type && parallel(own.direction, size.direction) &&
                   sameLength(own.value, size.value);
        };
        return size.isOverallSize() && !contains(request.freed, size.id) && !anyOf(resize.targets, setsIt);
    });
    return resize;
}

ResizeRequest resizeRequestOfQuery(const PartLayout& query, const DimensionedPart& candidate,
                                   const AdaptationRequest& request, Adaptation& report)
{
    const PartLayout& part = candidate.layout;
    requireFaces(request.lockedFaces, part);
    std::vector<Pairing> pairings = pairFaces(query, part);
    if (pairings.empty())
        throw Error(
            TargetText::tr(
                "The two shapes have too little in common: most faces of the query, such as its %1, correspond to none "
                "of the part. Choose a part of the same rough shape.")
                .arg(nameFaces({query.faceGroups.front().fileFaces.front()})));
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
        qCDebug(logging::pairing) << "the query's" << nameFaces(query.faceGroups[group].fileFaces) << "->"
                                  << (pairing.partners[group] == unpaired
                                          ? QString("unpaired")
                                          : nameFaces(part.faceGroups[pairing.partners[group]].fileFaces));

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
    // What is typed comes first, so that it wins where the query asks otherwise.
    ResizeRequest resize{.lockedFaces = request.lockedFaces};
    Dimensions listed = mapped(asked, &TargetDimension::dimension);
    if (!request.settings.empty())
        append(listed, candidate.dimensions());
    for (const Setting& setting : request.settings) {
        resize.targets.push_back(checked(dimensionWithId(setting.id, listed, part), setting.value));
        std::erase_if(asked, [&](const TargetDimension& target) { return target.dimension.id == setting.id; });
    }
    append(resize.targets, asked);
    return resize;
}

} // namespace cognate
