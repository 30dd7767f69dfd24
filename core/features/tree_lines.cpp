#include "core/features/tree_lines.h"

#include "core/features/description.h"
#include "core/features/feature_tree.h"

#include <map>

namespace cognate {
namespace {

/// Equal labels mean equal features, except where a label gives no sizes.
bool mayShareALine(const Feature& feature)
{
    return feature.type != FeatureType::Other && feature.style != Style::Lettering;
}

QString labelOfSeveral(Feature feature, int count)
{
    feature.form = Form::Array;
    feature.count = count;
    return describe(feature);
}

/// A bolt circle or a grid was meant as a whole, and so shares a line only with its equals. A pair or a row is often
/// only some of many that happen to line up.
QString groupingKeyOf(const Feature& feature)
{
    return labelOfSeveral(feature,
                          feature.layout == Layout::Circle || feature.layout == Layout::Grid ? feature.count : 1);
}

class LineWriter {
public:
    explicit LineWriter(const Features& features)
        : m_features(features), m_children(childrenOf(features)), m_kinds(features.size())
    {
        // Children come after their parents, so going backward numbers them first.
        std::map<std::pair<QString, Indices>, int> known;
        for (int feature = sizeOf(features) - 1; feature >= 0; --feature) {
            Indices below = mapped(m_children[feature], [&](int child) { return m_kinds[child]; });
            std::sort(below.begin(), below.end());
            m_kinds[feature] = mayShareALine(features[feature])
                                   ? known.try_emplace({groupingKeyOf(features[feature]), below}, feature).first->second
                                   : feature;
        }
    }

    std::vector<TreeLine> write() &&
    {
        for (const int feature : indicesOf(m_features))
            if (m_features[feature].parent == noFeature)
                addSubtree(feature, -1);
        return std::move(m_lines);
    }

private:
    int addLine(const QString& label, const Indices& features, int parent)
    {
        m_lines.push_back({label, features, parent, parent < 0 ? 0 : m_lines[parent].depth + 1});
        return sizeOf(m_lines) - 1;
    }

    void addSubtree(int feature, int parent)
    {
        const int line = addLine(describe(m_features[feature]), {feature}, parent);
        std::map<int, Indices> equals;
        for (const int child : m_children[feature])
            equals[m_kinds[child]].push_back(child);
        for (const int child : m_children[feature]) {
            const Indices& members = equals[m_kinds[child]];
            if (child != members.front())
                continue;
            const int above = members.size() > 1 ? addLine(labelOfGroup(members), members, line) : line;
            for (const int member : members)
                addSubtree(member, above);
        }
    }

    [[nodiscard]] QString labelOfGroup(const Indices& members) const
    {
        int count = 0;
        for (const int member : members)
            count += m_features[member].count;
        return labelOfSeveral(m_features[members.front()], count);
    }

    const Features& m_features;
    std::vector<Indices> m_children;
    Indices m_kinds; ///< It is the same number for equal features with equal children.
    std::vector<TreeLine> m_lines;
};

} // namespace

std::vector<TreeLine> linesOf(const Features& features)
{
    return LineWriter(features).write();
}

} // namespace cognate
