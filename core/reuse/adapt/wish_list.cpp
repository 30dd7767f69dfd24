#include "core/reuse/adapt/wish_list.h"

#include "core/base/error.h"
#include "core/reuse/adapt/inference.h"
#include "core/reuse/adapt/pairing.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace cognate {
namespace {

struct WishText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

/// One that is listed, or else any two faces.
Dimension dimensionWithId(const QString& id, const Dimensions& listed, const PartLayout& part)
{
    for (const Dimension& dimension : listed)
        if (dimension.id == id)
            return dimension;
    static const QRegularExpression byFaces(R"(^(distance|radius|angle)\.(\d{1,7})(?:-(\d{1,7})[abc]?)?$)");
    const QRegularExpressionMatch words = byFaces.match(id);
    if (!words.hasMatch())
        throw Error(WishText::tr("The part has no dimension %1. \"dimensions\" lists those that it has.").arg(id));
    const int first = words.captured(2).toInt() - 1;
    Dimension found = dimensionBetween(part, first, words.hasCaptured(3) ? words.captured(3).toInt() - 1 : first);
    if (words.captured(1) != keyword(found.type))
        throw Error(WishText::tr("The part has no dimension %1. Those faces have %2.").arg(id, found.id));
    found.id = id;
    return found;
}

Wish checked(const Dimension& dimension, double value)
{
    if (!(value > 0 && value < 1e7))
        throw Error(WishText::tr("%1 cannot be %2: give a value above 0.").arg(dimension.id).arg(value));
    if (dimension.type == DimensionType::Angle && dimension.source == DimensionSource::Inferred && value >= 180)
        throw Error(WishText::tr("%1 cannot be %2: give an angle below 180°.").arg(dimension.id).arg(value));
    return {dimension, value};
}

void requireFaces(const Indices& fileFaces, const PartLayout& part)
{
    for (const int face : fileFaces)
        if (face < 0 || face >= sizeOf(part.facetOfFileFace))
            throw Error(WishText::tr("There is no face %1: the part has faces 1 to %2.")
                            .arg(face + 1)
                            .arg(part.facetOfFileFace.size()));
}

void force(const ForcedPair& pair, const PartLayout& query, const PartLayout& candidate, Pairing& pairing)
{
    requireFaces({pair.query}, query);
    const int own = query.facetOfFileFace[pair.query];
    int partner = unpaired;
    if (pair.candidate != unpaired) {
        requireFaces({pair.candidate}, candidate);
        partner = candidate.facetOfFileFace[pair.candidate];
        const Surface& a = query.facets[own].surface;
        const Surface& b = candidate.facets[partner].surface;
        const bool alongEachOther = a.kind == SurfaceKind::Sphere || parallel(pairing.pose.turn(a.axis.direction),
                                                                              b.axis.direction, std::sin(degrees(50)));
        if (a.kind != b.kind || a.hollow != b.hollow || a.kind == SurfaceKind::Freeform || !alongEachOther)
            throw Error(
                WishText::tr("Face %1 of the query cannot be paired with face %2: they differ in kind or direction.")
                    .arg(pair.query + 1)
                    .arg(pair.candidate + 1));
        std::replace(pairing.partners.begin(), pairing.partners.end(), partner, unpaired);
    }
    pairing.partners[own] = partner;
}

/// The paper's case of a dimension without a counterpart. Those of small details would only be noise.
std::vector<Change> withoutCounterpart(const PartLayout& query, const Pairing& pairing)
{
    const double slight = 0.003 * sumOf(query.facets, &Facet::area);
    const Indices notable = filtered(indicesOf(query.facets), [&](int facet) {
        return pairing.partners[facet] != unpaired ||
               (query.facets[facet].area > slight && !query.featureOf(query.facets[facet]).isBlend());
    });
    std::vector<Change> unmet;
    for (Dimension& dimension : dimensionsAmong(query, notable)) {
        const Indices alone = filtered(
            dimension.fileFaces(), [&](int face) { return pairing.partners[query.facetOfFileFace[face]] == unpaired; });
        if (alone.empty() || sameLength(dimension.value, 0))
            continue;
        const Wish wish{{.id = "query." + dimension.id,
                         .label = WishText::tr("In the query: %1").arg(dimension.label),
                         .type = dimension.type},
                        dimension.value};
        unmet.push_back(
            {wish, Change::State::Unmet,
             WishText::tr("Nothing in the part corresponds to the query's %1.").arg(nameFaces({alone.front()}))});
    }
    return unmet;
}

} // namespace

Demands demandsOfResizing(const DimensionedPart& part, const AdaptationRequest& request)
{
    requireFaces(request.lockedFaces, part.layout);
    const Dimensions listed = part.dimensions();
    Demands demands{.lockedFaces = request.lockedFaces, .strict = true};
    for (const Setting& setting : request.settings)
        demands.wishes.push_back(checked(dimensionWithId(setting.id, listed, part.layout), setting.value));
    for (const QString& id : request.freed)
        if (const Dimension freed = dimensionWithId(id, listed, part.layout); freed.type == DimensionType::Radius)
            append(demands.freedFaces, freed.from.fileFaces);
    demands.heldSizes = filtered(listed, [&](const Dimension& size) {
        // A distance or a diameter that is itself an overall size has been set, under another name.
        const auto setsIt = [&](const Wish& wish) {
            const Dimension& own = wish.dimension;
            if (own.type == DimensionType::Radius)
                return sameLength(2 * own.value, size.value) && !own.from.fileFaces.empty() &&
                       !surfaceOf(part.layout.graph, own.from.fileFaces.front()).hollow &&
                       anyOf(size.to.fileFaces, [&](int face) { return contains(own.from.fileFaces, face); });
            return own.type == size.type && parallel(own.direction, size.direction) &&
                   sameLength(own.value, size.value);
        };
        return size.isOverallSize() && !contains(request.freed, size.id) && !anyOf(demands.wishes, setsIt);
    });
    return demands;
}

Demands demandsOfQuery(const PartLayout& query, const DimensionedPart& candidate, const AdaptationRequest& request,
                       Adaptation& report)
{
    const PartLayout& part = candidate.layout;
    requireFaces(request.lockedFaces, part);
    std::vector<Pairing> pairings = pairFaces(query, part);
    if (pairings.empty())
        throw Error(
            WishText::tr(
                "The two shapes have too little in common: most faces of the query, such as its %1, correspond to none "
                "of the part. Choose a part of the same rough shape.")
                .arg(nameFaces({query.facets.front().fileFaces.front()})));
    if (request.alternative < 0 || request.alternative >= sizeOf(pairings))
        throw Error(WishText::tr("There is no alternative %1: choose one from 1 to %2.")
                        .arg(request.alternative + 1)
                        .arg(pairings.size()));
    Pairing& pairing = pairings[request.alternative];
    for (const ForcedPair& pair : request.pairs)
        force(pair, query, part, pairing);

    report.alternatives = sizeOf(pairings);
    report.pose = pairing.pose;
    for (const int facet : indicesOf(query.facets))
        if (pairing.partners[facet] != unpaired)
            report.pairs.push_back({query.facets[facet].fileFaces, part.facets[pairing.partners[facet]].fileFaces});
    report.changes = withoutCounterpart(query, pairing);

    Wishes asked = wishesOf(query, part, pairing);
    sortBy(asked, [&](const Wish& wish) {
        return maxBy(mapped(wish.dimension.fileFaces(), [&](int face) { return part.facetOfFileFace[face]; }),
                     std::identity());
    });
    // What is typed comes first, so that it wins where the query asks otherwise.
    Demands demands{.lockedFaces = request.lockedFaces};
    Dimensions listed = mapped(asked, &Wish::dimension);
    if (!request.settings.empty())
        append(listed, candidate.dimensions());
    for (const Setting& setting : request.settings) {
        demands.wishes.push_back(checked(dimensionWithId(setting.id, listed, part), setting.value));
        std::erase_if(asked, [&](const Wish& wish) { return wish.dimension.id == setting.id; });
    }
    append(demands.wishes, asked);
    return demands;
}

} // namespace cognate
