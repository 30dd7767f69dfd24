#include "core/features/description.h"
#include "core/shape/comparison/differences.h"
#include "core/shape/comparison/face_matching.h"
#include "core/shape/comparison/sameness.h"

#include <QCoreApplication>

#include <map>

namespace cognate {
namespace {

struct DifferenceText {
    Q_DECLARE_TR_FUNCTIONS(Difference)
};

/// A feature, as the table needs it.
struct Listed {
    int index = 0;
    QString text;
    Vec3 place; ///< In the query's frame.
    bool paired = false;
};

/// The features of both parts that are of one kind.
struct Kind {
    std::vector<Listed> inQuery;
    std::vector<Listed> inResult;
};

/// Pairs each query feature with the nearest result feature that is still free and `fits`.
template <class Fits, class Take>
void pairUp(Kind& kind, Fits fits, Take take)
{
    for (Listed& mine : kind.inQuery) {
        Listed* nearest = nullptr;
        for (Listed& theirs : kind.inResult)
            if (!mine.paired && !theirs.paired &&
                (!nearest || distance(mine.place, theirs.place) < distance(mine.place, nearest->place)) &&
                fits(mine, theirs))
                nearest = &theirs;
        if (nearest) {
            mine.paired = nearest->paired = true;
            take(mine, *nearest);
        }
    }
}

class FeatureTable {
public:
    FeatureTable(const ComparedShape& query, const ComparedShape& result, const Placement& alignment)
        : m_query(query), m_result(result), m_alignment(alignment), m_margin(marginOf(query))
    {
    }

    std::vector<Difference> rows() &&
    {
        std::map<QString, Kind> kinds;
        for (const int index : indicesOf(m_query.tree.features))
            kinds[singularName(m_query, index)].inQuery.push_back(listed(m_query, index, {}));
        for (const int index : indicesOf(m_result.tree.features))
            kinds[singularName(m_result, index)].inResult.push_back(listed(m_result, index, m_alignment));
        for (auto& [name, kind] : kinds)
            addRows(name, kind);
        return std::move(m_rows);
    }

private:
    /// Names an array after its members, so that four holes are compared with six, or with one.
    static QString singularName(const ComparedShape& shape, int index)
    {
        Feature one = shape.tree.features[index];
        if (one.form == Form::Array)
            one.form = Form::Basic;
        one.count = 1;
        return capitalised(kindName(one));
    }

    static Listed listed(const ComparedShape& shape, int index, const Placement& pose)
    {
        const Feature& feature = shape.tree.features[index];
        return {index, describe(feature), pose(shape.graph.centroid(feature.faces))};
    }

    /// Compares surfaces and not faces, because a pocket has not moved when a hole is drilled in its floor.
    [[nodiscard]] bool inSamePlace(const Listed& mine, const Listed& theirs) const
    {
        const Feature& feature = m_query.tree.features[mine.index];
        return feature.type == FeatureType::Primary ||
               allOf(m_result.tree.features[theirs.index].faces, [&](int inResult) {
                   const Face& other = m_result.graph.faces[inResult];
                   return anyOf(feature.faces, [&](int inQuery) {
                       const Face& face = m_query.graph.faces[inQuery];
                       return other.surface.kind == SurfaceKind::Freeform
                                  ? distance(face.centroid, m_alignment(other.centroid)) <= 2 * m_margin
                                  : liesOnSurfaceOf(face, other, m_alignment, m_margin);
                   });
               });
    }

    [[nodiscard]] QString elsewhere(const Listed& mine, const Listed& theirs) const
    {
        const double away = distance(mine.place, theirs.place);
        return m_query.tree.features[mine.index].count == 1 && away > m_margin
                   ? DifferenceText::tr("%1, %2 away").arg(theirs.text, lengthText(away))
                   : DifferenceText::tr("%1, placed differently").arg(theirs.text);
    }

    void addRows(const QString& name, Kind& kind)
    {
        const auto sameText = [](const Listed& mine, const Listed& theirs) { return mine.text == theirs.text; };
        const auto addPair = [&](const Listed& mine, const Listed& theirs) {
            m_rows.push_back({name, mine.text, sameText(mine, theirs) ? elsewhere(mine, theirs) : theirs.text,
                              m_query.tree.fileFacesOf({mine.index}), m_result.tree.fileFacesOf({theirs.index})});
        };
        pairUp(
            kind,
            [&](const Listed& mine, const Listed& theirs) {
                return sameText(mine, theirs) && inSamePlace(mine, theirs);
            },
            [](const Listed&, const Listed&) {});
        pairUp(kind, sameText, addPair);
        pairUp(
            kind, [](const Listed&, const Listed&) { return true; }, addPair);
        for (const Listed& mine : kind.inQuery)
            if (!mine.paired)
                m_rows.push_back(
                    {.what = name, .inQuery = mine.text, .queryFaces = m_query.tree.fileFacesOf({mine.index})});
        for (const Listed& theirs : kind.inResult)
            if (!theirs.paired)
                m_rows.push_back(
                    {.what = name, .inResult = theirs.text, .resultFaces = m_result.tree.fileFacesOf({theirs.index})});
    }

    const ComparedShape& m_query;
    const ComparedShape& m_result;
    Placement m_alignment;
    double m_margin;
    std::vector<Difference> m_rows;
};

} // namespace

std::vector<Difference> featureDifferences(const ComparedShape& query, const ComparedShape& result,
                                           const Placement& alignment)
{
    if (query.tree.features.empty() || result.tree.features.empty())
        return {}; // The features of a mesh are unknown, so none can be reported as missing.
    return FeatureTable(query, result, alignment).rows();
}

} // namespace cognate
