#include "core/reuse/adapt/freecad/parameters.h"

#include <QRegularExpression>

namespace cognate {
namespace {

/// A dimension below this, in millimetres or degrees, only says that two things coincide, and cannot be scaled.
constexpr double leastDrivingValue = 1e-6;

/// Returns the cell with a plain number that a formula such as "Sheet.width / 2" is a multiple of.
std::optional<Parameter> cellBehind(const FreeCadDocument& document, const QString& formula)
{
    static const QRegularExpression multiple(
        R"(^-?\s*(?:[\d.]+\s*\*\s*)?(?:<<(.+)>>|(\w+))\.(\w+)(?:\s*[*/]\s*[\d.]+)?$)",
        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression number(R"(^=?\s*(-?[\d.]+)\s*(mm|deg|°)?\s*$)");
    const QRegularExpressionMatch reference = multiple.match(formula);
    if (!reference.hasMatch())
        return {};
    // FreeCAD 0.18 and older write a label without its brackets. The name of an object goes before such a label.
    const bool isName = document.find(reference.captured(2)) != nullptr;
    const QString called = reference.captured(1) + reference.captured(2);
    for (const auto& [name, sheet] : document.objects) {
        if ((isName ? name : sheet.label()) != called)
            continue;
        for (const XmlElement& cell : sheet.value("cells").children) {
            const QRegularExpressionMatch content = number.match(cell.text("content"));
            if ((cell.text("alias") == reference.captured(3) || cell.text("address") == reference.captured(3)) &&
                content.hasMatch())
                return Parameter{.object = name,
                                 .property = cell.text("address"),
                                 .isCell = true,
                                 .unit = content.captured(2).replace("°", "deg"),
                                 .value = content.captured(1).toDouble()};
        }
    }
    return {};
}

} // namespace

void Parametrics::add(const FreeCadDocument& document, Parameter own, const Dimension& dimension)
{
    if (dimension.value < leastDrivingValue)
        return;
    if (const std::optional<Parameter> cell = cellBehind(document, own.formula); cell && cell->value != 0)
        own = *cell;
    const auto known = std::find_if(parameters.begin(), parameters.end(), [&](const Parameter& other) {
        return std::tie(other.object, other.property, other.constraint) ==
               std::tie(own.object, own.property, own.constraint);
    });
    dimensions.push_back({dimension, static_cast<int>(known - parameters.begin()), dimension.value / own.value});
    if (known == parameters.end())
        parameters.push_back(own);
}

void Parametrics::addProperty(const FreeCadDocument& document, const DocumentObject& feature, const QString& property,
                              Dimension dimension)
{
    dimension.source = DimensionSource::Feature;
    dimension.id = feature.name + '.' + property;
    dimension.label = feature.label() + ": " + property;
    add(document,
        {.object = feature.name,
         .property = property,
         .unit = dimension.type == DimensionType::Count   ? ""
                 : dimension.type == DimensionType::Angle ? "deg"
                                                          : "mm",
         .value = feature.number(property),
         .formula = feature.formulaOf(property)},
        dimension);
}

void Parametrics::imply(const PromotedDimension& source, Dimension implied, double share)
{
    implied.id = source.dimension.id;
    implied.source = source.dimension.source;
    dimensions.push_back({std::move(implied), source.parameter, source.gain * share, true});
}

DimensionEnd endAt(const PartLayout& part, const Vec3& point, const Vec3& direction)
{
    for (const FaceGroup& faceGroup : part.faceGroups)
        if (const Surface& plane = faceGroup.surface;
            plane.isPlane() && parallel(plane.axis.direction, direction) && sameLength(plane.heightOf(point), 0))
            return {DimensionEnd::Kind::Face, faceGroup.fileFaces, point};
    for (const FaceGroup& faceGroup : part.faceGroups)
        if (const Surface& round = faceGroup.surface; round.isCylinder() &&
                                                      perpendicular(round.axis.direction, direction) &&
                                                      sameLength(round.axis.distanceTo(point), 0))
            return {DimensionEnd::Kind::Axis, faceGroup.fileFaces, point};
    return {.point = point};
}

Parametrics promoteDimensions(const FreeCadDocument& document, const PartLayout& part)
{
    Parametrics found;
    const std::map<QString, gp_Trsf> frames = document.frames();
    for (const QString& name : document.order)
        if (const auto frame = frames.find(name); frame != frames.end()) {
            const DocumentObject& object = *document.find(name);
            const bool isPattern = object.type.endsWith("Pattern") || object.type.endsWith("MultiTransform");
            // The steps of a multiple pattern have no features of their own to repeat, and are promoted with it.
            if (object.type.startsWith("Sketcher::"))
                promoteSketch(document, object, frame->second, part, found);
            else if (!isPattern)
                promoteFeature(document, object, frame->second, part, found);
            else if (!object.links("Originals").isEmpty())
                promotePattern(document, object, frame->second, part, found);
        }
    return found;
}

} // namespace cognate
