#include "core/base/error.h"
#include "core/reuse/adapt/feature_dimensions.h"
#include "core/reuse/adapt/inference.h"
#include "core/reuse/adapt/target_dimensions.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace cognate {
namespace {

struct DimensionIdText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

std::optional<Dimension> findById(const Dimensions& dimensions, const QString& id)
{
    const auto found = std::ranges::find(dimensions, id, &Dimension::id);
    return found != dimensions.end() ? std::optional(*found) : std::nullopt;
}

/// The radius of a face. In an array it is that of all members, and so is one that is listed.
Dimension radiusAt(const PartLayout& part, const Dimensions& listed, int fileFace)
{
    Dimension own = dimensionBetween(part, fileFace, fileFace);
    if (own.type != DimensionType::Radius)
        return own;
    if (part.tree.features[own.feature].form == Form::Array)
        return radiusOfFeatureAt(part, fileFace);
    return findById(listed, QString("radius.%1").arg(fileFace + 1)).value_or(own);
}

/// The distances along the part's main directions among all faces but blends and textures. They reach edges and
/// coplanar faces, which an id that is made of two faces does not, and scripts have kept their ids.
Dimensions spanningDimensionsOf(const PartLayout& part)
{
    return dimensionsAmong(part, filtered(indicesOf(part.faceGroups), [&](int group) {
                               const Feature& feature = part.featureOf(part.faceGroups[group]);
                               return !feature.isBlend() && !feature.isTexture();
                           }));
}

} // namespace

Dimension dimensionWithId(const QString& id, const Dimensions& listed, const PartLayout& part)
{
    static const QRegularExpression byFaces(R"(^([a-z-]+)\.(\d{1,7})(?:-(\d{1,7})([abc]?))?$)");
    const QRegularExpressionMatch words = byFaces.match(id);
    const QString word = words.captured(1);
    const int first = words.captured(2).toInt() - 1;
    const bool ofOneFace = words.hasMatch() && !words.hasCaptured(3);

    std::optional<Dimension> found = findById(listed, id);
    if (!found && id == "thickness")
        found = thicknessOf(part);
    if (!found && ofOneFace && (word == "radius" || word == "diameter")) {
        found = radiusAt(part, listed, first);
    } else if (!found && ofOneFace && word != "angle" && word != "distance") {
        requireFaces({first}, part);
        found = findById(arrayDimensions(part, first), id);
    }
    if (!found && (id.contains('+') || !words.captured(4).isEmpty()))
        found = findById(spanningDimensionsOf(part), id);
    if (!found && (word == "distance" || word == "angle"))
        found = dimensionBetween(part, first, ofOneFace ? first : words.captured(3).toInt() - 1);
    if (!found)
        throw Error(
            DimensionIdText::tr("The part has no dimension %1. \"dimensions\" lists those that it has.").arg(id));
    if (contains(QStringList{"distance", "angle", "radius", "diameter"}, word) &&
        (word == "diameter" ? "radius" : word) != keyword(found->type))
        throw Error(DimensionIdText::tr("The part has no dimension %1. Those faces have %2.").arg(id, found->id));
    found->id = id;
    found->isDiameter = found->isDiameter || word == "diameter";
    return *found;
}

} // namespace cognate
