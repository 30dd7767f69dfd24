#include "core/library/correction_store.h"
#include "core/model/model.h"
#include "core/search/search.h"
#include "core/search/shortlist.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {
namespace {

/// Four holes in a rectangle, and a pocket.
Shape variedPlate(std::mt19937& random)
{
    const auto among = [&](int count) { return static_cast<double>(random() % count); };
    const double pitch = 20 + 5 * among(3);
    const double diameter = 3 + 0.2 * among(3);
    Shapes cuts{box({50, 20, 8 - 2 - among(3)}, {10 + among(9), 8 + among(9), 8})};
    for (const double x : {10.0, 10 + pitch})
        for (const double y : {10.0, 35.0})
            cuts.push_back(cylinder({x, y, -1}, diameter, 10));
    return minus(plainPlate(80 + among(40)), cuts);
}

} // namespace

class ShortlistTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        std::mt19937 random(3);
        for (int number = 0; number < plateCount; ++number) {
            m_plates.push_back(analyse(Model{variedPlate(random)}));
            m_library.store({.path = pathOf(number), .hash = QString::number(number)}, &m_plates.back());
        }
    }

    void findsWhatReadingEveryFileFinds()
    {
        const Indices pocket = facesOf(0, FeatureType::Pocket);
        for (const Indices& pick : {facesOf(0, FeatureType::Hole), pocket, Indices{pocket[0], pocket[1]}})
            for (const bool sameSizes : {false, true})
                for (const int top : {1, 5, plateCount}) {
                    const PickMatcher matcher(m_plates[0], pick, sameSizes);
                    std::vector<double> all;
                    for (const int number : indicesOf(m_plates))
                        append(all,
                               mapped(matcher.matchesIn(m_library, QString::number(number)), &FoundFaces::similarity));
                    QVERIFY(!all.empty());
                    std::ranges::sort(all, std::greater());
                    all.resize(std::min(top, sizeOf(all)));
                    QCOMPARE(mapped(found(pick, sameSizes, top), &SearchResult::similarity), all);
                }
    }

    void readsOnlyTheFilesThatItLists()
    {
        int read = 0;
        const Progress counter([&](const Progress::Step& step) { read += step.current.isEmpty() ? 0 : 1; });
        QCOMPARE(sizeOf(found(facesOf(0, FeatureType::Pocket), false, 3, counter)), 3);
        QCOMPARE(read, 3);
    }

    void findsAFeatureThatOnlyACorrectionMade()
    {
        const Corrections toSlot{{Correction::Action::Retype, facesOf(0, FeatureType::Pocket), FeatureType::Slot}};
        const Corrections otherToSlot{{Correction::Action::Retype, facesOf(9, FeatureType::Pocket), FeatureType::Slot}};
        storeCorrections(m_library, pathOf(9), m_plates[9].geometry, otherToSlot);
        m_plates[0].tree = replayCorrections(m_plates[0], toSlot).tree;
        QCOMPARE(found(toSlot[0].faces, false, 1).at(0).entry.path, pathOf(9));
    }

private:
    static constexpr int plateCount = 16;

    static QString pathOf(int number) { return QString("/cad/%1.step").arg(number); }

    [[nodiscard]] Indices facesOf(int plate, FeatureType type) const
    {
        const FeatureTree& tree = m_plates[plate].tree;
        return tree.fileFacesOf(
            filtered(indicesOf(tree.features), [&](int i) { return tree.features[i].type == type; }));
    }

    [[nodiscard]] std::vector<SearchResult> found(const Indices& pick, bool sameSizes, int top,
                                                  const Progress& progress = {}) const
    {
        return search(m_library, loadSearchIndex(m_library),
                      {.by = Query::By::Faces, .faces = pick, .sameSizes = sameSizes, .top = top}, m_plates.data(),
                      progress);
    }

    Scratch m_scratch;
    Library m_library{m_scratch / "library.db", Library::IfMissing::Create};
    std::vector<Analysis> m_plates;
};

COGNATE_TEST(ShortlistTest)

} // namespace cognate::tests

#include "shortlist_test.moc"
