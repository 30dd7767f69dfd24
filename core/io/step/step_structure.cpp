#include "core/io/step/step_structure.h"

#include "core/base/error.h"
#include "core/base/grouping.h"
#include "core/io/limits.h"
#include "core/io/step/step_strings.h"

#include <QCoreApplication>

namespace cognate {
namespace {

/// Draughting models are no shapes, although they map shapes into their views.
bool isShapeRepresentation(const StepValue& record)
{
    const QByteArrayView type = record.type();
    if (type.isEmpty())
        return !record.as("SHAPE_REPRESENTATION").isEmpty() && record.as("DRAUGHTING_MODEL").isEmpty();
    return type.contains("SHAPE_REPRESENTATION") && !type.contains("RELATIONSHIP") &&
           !type.startsWith("CONTEXT_DEPENDENT");
}

bool hasTransformation(const StepValue& relationship)
{
    return !relationship.as("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION").isEmpty();
}

bool relatesShapes(const StepValue& record)
{
    return !record.as("SHAPE_REPRESENTATION_RELATIONSHIP").isEmpty() || hasTransformation(record);
}

Placement inverseOf(const Placement& placement)
{
    const auto& [x, y, z] = placement.axes;
    Placement inverse{.axes = {{{x.x, y.x, z.x}, {x.y, y.y, z.y}, {x.z, y.z, z.z}}}, .scale = 1 / placement.scale};
    inverse.shift = -inverse(placement.shift);
    return inverse;
}

/// Returns the first of the vectors that has a direction, as a unit vector.
Vec3 firstDirection(std::initializer_list<Vec3> vectors)
{
    constexpr double shortest = 1e-6; // Less than this is what rounding leaves of a parallel direction.
    for (const Vec3& vector : vectors)
        if (norm(vector) > shortest)
            return unit(vector);
    return {};
}

Error unknownUnit()
{
    return Error(QCoreApplication::translate(
        "StepReader", "The file's unit of length cannot be understood. Export it again in millimetres."));
}

} // namespace

Placement chained(const Placement& outer, const Placement& inner)
{
    return {.axes = {outer.turn(inner.axes[0]), outer.turn(inner.axes[1]), outer.turn(inner.axes[2])},
            .scale = outer.scale * inner.scale,
            .shift = outer(inner.shift)};
}

StepStructure::StepStructure(const StepRecords& records) : m_records(records)
{
    std::map<int, StepValue> occurrences; // These are keyed by the relationship that places them.
    for (const auto& [id, record] : records.all())
        if (isShapeRepresentation(record))
            m_representations.push_back(id);
        else if (record.type() == "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")
            occurrences[record[0].reference()] = records.at(records.at(record[1])[2]);
        else if (record.type() == "SHAPE_DEFINITION_REPRESENTATION")
            if (const StepValue shaped = records.at(record[0])[2];
                records.at(shaped).type() == "PRODUCT_DEFINITION" ||
                records.at(shaped).type() == "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")
                m_products.emplace(record[1].reference(), shaped.reference());
    findViews(occurrences);

    for (const auto& [id, record] : records.all())
        if (relatesShapes(record) && (hasTransformation(record) || occurrences.contains(id)))
            addRelationship(record, occurrences[id]);
    for (const int parent : m_representations)
        for (const StepValue& item : itemsOf(parent))
            if (const StepValue mapping = item.as("MAPPED_ITEM"); !mapping.isEmpty()) {
                // In a complex entity the item's name stands in another part, so the fields are counted from the end.
                const StepValue map = records.at(mapping.fromEnd(2));
                m_uses.emplace(map[1].reference(),
                               StatedUse{parent, records.at(map[0]), records.at(mapping.fromEnd(1))});
            }
}

void StepStructure::findViews(const std::map<int, StepValue>& occurrences)
{
    std::map<int, int> indexOf;
    for (const int index : indicesOf(m_representations))
        indexOf[m_representations[index]] = index;
    Pairs links;
    const auto link = [&](int one, int other) {
        if (indexOf.contains(one) && indexOf.contains(other))
            links.emplace_back(indexOf[one], indexOf[other]);
    };
    for (const auto& [id, record] : m_records.all())
        if (relatesShapes(record) && !hasTransformation(record) && !occurrences.contains(id)) {
            const StepValue ends = record.inherited("REPRESENTATION_RELATIONSHIP");
            link(ends[2].reference(), ends[3].reference());
        }
    std::map<int, int> firstOfProduct;
    for (const auto& [representation, product] : m_products)
        link(representation, firstOfProduct.try_emplace(product, representation).first->second);

    for (const Indices& group : connectedGroups(indicesOf(m_representations), links)) {
        m_views.push_back(mapped(group, [&](int index) { return m_representations[index]; }));
        for (const int view : m_views.back())
            m_viewsOf[view] = sizeOf(m_views) - 1;
    }
}

void StepStructure::addRelationship(const StepValue& relationship, const StepValue& occurrence)
{
    const StepValue ends = relationship.inherited("REPRESENTATION_RELATIONSHIP");
    const StepValue motion =
        m_records.at(relationship.as("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION").fromEnd(1));
    const bool hasTwoFrames = motion.type() == "ITEM_DEFINED_TRANSFORMATION";
    int child = ends[2].reference();
    StatedUse use{ends[3].reference(), hasTwoFrames ? m_records.at(motion[2]) : StepValue(),
                  hasTwoFrames ? m_records.at(motion[3]) : motion};
    // Some exporters name the assembly first. The occurrence tells which of the two it is.
    if (const int assembly = occurrence[3].reference();
        assembly != 0 && productOf(child) == assembly && productOf(use.parent) != assembly) {
        std::swap(child, use.parent);
        std::swap(use.from, use.to);
    }
    m_uses.emplace(child, use);
}

std::vector<StepValue> StepStructure::itemsOf(int representation) const
{
    return mapped(m_records.at(representation).inherited("REPRESENTATION")[1].items(),
                  [&](const StepValue& item) { return m_records.at(item); });
}

Indices StepStructure::viewsOf(int representation) const
{
    const auto found = m_viewsOf.find(representation);
    return found == m_viewsOf.end() ? Indices{representation} : m_views[found->second];
}

std::vector<StepStructure::Use> StepStructure::usesOf(int representation) const
{
    std::vector<Use> uses;
    for (const int view : viewsOf(representation))
        for (auto [use, end] = m_uses.equal_range(view); use != end; ++use) {
            const auto& [parent, from, to] = use->second;
            uses.push_back({parent, chained(frameOf(to, parent), inverseOf(frameOf(from, view)))});
        }
    return uses;
}

int StepStructure::productOf(int representation) const
{
    for (const int view : viewsOf(representation))
        if (const auto found = m_products.find(view); found != m_products.end())
            return found->second;
    return 0;
}

QString StepStructure::nameOf(int product) const
{
    const StepValue named = m_records.at(m_records.at(m_records.at(product)[2])[2]);
    const QString name = decodeStepString(named[1].string()).trimmed();
    return name.isEmpty() ? decodeStepString(named[0].string()).trimmed() : name;
}

double StepStructure::millimetresPerUnit(int representation) const
{
    const StepValue context = m_records.at(m_records.at(representation).inherited("REPRESENTATION")[2]);
    for (const StepValue& reference : context.as("GLOBAL_UNIT_ASSIGNED_CONTEXT").fromEnd(1).items())
        if (const StepValue unit = m_records.at(reference); !unit.as("LENGTH_UNIT").isEmpty())
            return millimetresOf(unit, 0);
    return 1;
}

double StepStructure::millimetresOf(const StepValue& unit, int depth) const
{
    requireNesting(depth);
    if (const StepValue converted = unit.as("CONVERSION_BASED_UNIT"); !converted.isEmpty()) {
        const StepValue measure = m_records.at(converted.fromEnd(1)).inherited("MEASURE_WITH_UNIT");
        const double factor = (measure[0].type().isEmpty() ? measure[0] : measure[0][0]).number();
        if (factor <= 0)
            throw unknownUnit();
        return factor * millimetresOf(m_records.at(measure[1]), depth + 1);
    }
    constexpr std::array<std::pair<const char*, double>, 9> prefixes{{{".NANO.", 1e-6},
                                                                      {".MICRO.", 1e-3},
                                                                      {".MILLI.", 1},
                                                                      {".CENTI.", 10},
                                                                      {".DECI.", 100},
                                                                      {"$", 1e3},
                                                                      {".DECA.", 1e4},
                                                                      {".HECTO.", 1e5},
                                                                      {".KILO.", 1e6}}};
    for (const auto& [prefix, millimetres] : prefixes)
        if (unit.as("SI_UNIT").fromEnd(2).text == prefix)
            return millimetres;
    throw unknownUnit();
}

/// Reads an axis placement or a Cartesian transformation operator, with the default axes of ISO 10303-42. Only the
/// operator can scale and mirror. Anything else gives the identity.
Placement StepStructure::frameOf(const StepValue& item, int representation) const
{
    const auto vectorAt = [&](const StepValue& reference) { return m_records.at(reference).fromEnd(1).vector(); };
    const bool isOperator = item.type() == "CARTESIAN_TRANSFORMATION_OPERATOR_3D";
    // The operator's last fields are its X and Y axes, its origin, its scale and its Z axis.
    const Vec3 z = firstDirection({unit(vectorAt(isOperator ? item.fromEnd(1) : item[2])), {0, 0, 1}});
    const Vec3 x = firstDirection(
        {across(unit(vectorAt(isOperator ? item.fromEnd(5) : item[3])), z), across({1, 0, 0}, z), {0, 1, 0}});
    Placement frame{.axes = {x, cross(z, x), z},
                    .shift = vectorAt(isOperator ? item.fromEnd(3) : item[1]) * millimetresPerUnit(representation)};
    if (isOperator && dot(vectorAt(item.fromEnd(4)), frame.axes[1]) < 0)
        frame.axes[1] = -frame.axes[1];
    if (isOperator && item.fromEnd(2).number() > 0)
        frame.scale = item.fromEnd(2).number();
    return frame;
}

} // namespace cognate
