#include "core/search/families/family_table.h"

#include "core/features/description.h"
#include "core/library/model_lookup.h"

#include <QCoreApplication>

#include <map>

namespace cognate {
namespace {

struct FamilyText {
    Q_DECLARE_TR_FUNCTIONS(FamilyTable)
};

/// Overall sizes are measured on triangles, so those of one round part can differ by this share.
constexpr double facetScatter = 0.005;

using Values = std::vector<std::optional<double>>;

/// A feature of the family, as each member has it.
struct CommonFeature {
    QString kind;
    std::vector<std::optional<Feature>> inMember;
    QString label; ///< That of the latest member that has it, with its sizes and without its count.
};

Feature singleOf(Feature feature)
{
    feature.form = Form::Basic;
    feature.count = 1;
    return feature;
}

auto orderOfSize(const Feature& feature)
{
    const Sizes& s = feature.sizes;
    return std::tuple(-sortKey(s.diameter + s.radius), -sortKey(s.length), -sortKey(s.width), -sortKey(s.depth));
}

/// A model's features by their kinds, the largest first. Those of equal sizes are counted as one.
std::map<QString, Features> featuresByKind(const FeatureTree& tree)
{
    std::map<QString, Features> kinds;
    for (const Feature& feature : tree.features) {
        if (feature.type == FeatureType::Other)
            continue;
        Features& ofKind = kinds[capitalised(kindName(singleOf(feature)))];
        const auto equal = std::find_if(ofKind.begin(), ofKind.end(), [&](const Feature& other) {
            return describe(singleOf(other)) == describe(singleOf(feature));
        });
        if (equal == ofKind.end())
            ofKind.push_back(feature);
        else
            equal->count += feature.count;
    }
    for (auto& [kind, features] : kinds)
        sortBy(features, orderOfSize);
    return kinds;
}

/// Size variants have as many features of a kind, in the same order of size. Otherwise the member is a revision, whose
/// unchanged features are paired first.
void addFeatures(std::vector<CommonFeature>& common, const QString& kind, Features features, int member, int members)
{
    Indices open = filtered(indicesOf(common), [&](int index) { return common[index].kind == kind; });
    const auto fill = [&](int index, const Feature& feature) {
        common[index].inMember[member] = feature;
        common[index].label = describe(singleOf(feature));
        std::erase(open, index);
    };
    if (open.size() != features.size())
        std::erase_if(features, [&](const Feature& feature) {
            const QString label = describe(singleOf(feature));
            const auto same =
                std::find_if(open.begin(), open.end(), [&](int one) { return common[one].label == label; });
            if (same == open.end())
                return false;
            fill(*same, feature);
            return true;
        });
    for (const Feature& feature : features) {
        if (open.empty()) {
            open.push_back(sizeOf(common));
            common.push_back({kind, std::vector<std::optional<Feature>>(members)});
        }
        fill(open.front(), feature);
    }
}

bool agree(const std::optional<double>& a, const std::optional<double>& b, double share)
{
    return a && b ? std::abs(*a - *b) <= tolerance::length + share * std::max(*a, *b) : a == b;
}

bool varies(const Values& values, double share)
{
    const auto given = filtered(values, [](const std::optional<double>& value) { return value.has_value(); });
    return anyOf(given, [&](const std::optional<double>& value) { return !agree(value, given.front(), share); });
}

void addUnlessRepeated(FamilyTable& table, FamilyTable::Column column)
{
    if (column.isCount || !anyOf(table.columns, [&](const FamilyTable::Column& earlier) {
            return !earlier.isCount && allOf(indicesOf(column.values), [&](int member) {
                return agree(column.values[member], earlier.values[member], facetScatter);
            });
        }))
        table.columns.push_back(std::move(column));
}

void addColumns(FamilyTable& table, const CommonFeature& feature, const QString& name,
                const std::vector<std::array<float, 3>>& boxes)
{
    const Feature& example = **std::find_if(feature.inMember.begin(), feature.inMember.end(), std::identity());
    const qsizetype before = sizeOf(table.columns);
    for (const auto& [label, size] : lengthsOf(example)) {
        const Values values = mapped(feature.inMember, [size = size](const std::optional<Feature>& one) {
            return one && one->sizes.*size > 0 ? std::optional(one->sizes.*size) : std::nullopt;
        });
        const bool isOverall = example.type == FeatureType::Primary && allOf(indicesOf(values), [&](int member) {
                                   return !values[member] || anyOf(boxes[member], [&](double side) {
                                       return agree(side, values[member], facetScatter);
                                   });
                               });
        // The depth of a through hole is the thickness of something else.
        if (varies(values, 0) && !isOverall && !(example.through && size == &Sizes::depth))
            addUnlessRepeated(table, {name, label, false, values});
    }
    const Values counts = mapped(feature.inMember, [](const std::optional<Feature>& one) {
        return std::optional<double>(one ? one->count : 0);
    });
    if (varies(counts, 0) && example.type != FeatureType::Primary)
        table.columns.push_back(
            {sizeOf(table.columns) == before ? feature.label : name, FamilyText::tr("Count"), true, counts});
}

} // namespace

QString FamilyTable::Column::title() const
{
    return feature.isEmpty() ? size : FamilyText::tr("%1: %2").arg(feature, size);
}

QString FamilyTable::Column::textAt(int member) const
{
    const std::optional<double>& value = values[member];
    return !value ? "–" : isCount ? formatNumber(*value) : formatLength(*value);
}

FamilyTable tableOf(const Library& library, const SearchIndex& index, const ModelFamily& family)
{
    FamilyTable table{mapped(family.members, [&](int entry) { return index.entry(entry); })};
    const auto boxes = mapped(family.members, [&](int entry) { return index.descriptor(entry).size; });
    const std::array sides{FamilyText::tr("Length"), FamilyText::tr("Width"), FamilyText::tr("Height")};
    for (const int side : indicesOf(sides))
        if (const Values values = mapped(boxes, [&](const auto& box) { return std::optional<double>(box.at(side)); });
            varies(values, facetScatter))
            table.columns.push_back({{}, sides.at(side), false, values});

    std::vector<CommonFeature> common;
    for (const int member : indicesOf(table.members))
        if (table.members[member].kind == ModelKind::Part)
            for (const auto& [kind, features] : featuresByKind(correctedTreeOf(library, table.members[member].hash)))
                addFeatures(common, kind, features, member, sizeOf(table.members));
    const auto typeOf = [](const CommonFeature& feature) {
        return (*std::find_if(feature.inMember.begin(), feature.inMember.end(), std::identity()))->type;
    };
    sortBy(common, [&](const CommonFeature& feature) { return std::pair(typeOf(feature), feature.kind); });
    std::map<QString, int> numbers;
    for (const CommonFeature& feature : common) {
        const bool isOnly =
            countOf(common, [&](const CommonFeature& other) { return other.kind == feature.kind; }) == 1;
        addColumns(table, feature,
                   isOnly ? feature.kind : feature.kind + ' ' + QString::number(++numbers[feature.kind]), boxes);
    }
    return table;
}

} // namespace cognate
