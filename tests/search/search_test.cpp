#include "core/library/correction_store.h"
#include "core/library/indexer.h"
#include "core/library/model_lookup.h"
#include "core/search/duplicates.h"
#include "core/search/export/results_csv.h"
#include "core/search/search_store.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <BRepBuilderAPI_Transform.hxx>

namespace cognate::tests {
namespace {

/// A part with no symmetry, whose small hole lies at `x`.
Shape handedPart(double x)
{
    return minus(bossPlate(90), {cylinder({x, 10, -1}, 4, 10)});
}

Shape mappedBy(const Shape& shape, const std::function<void(gp_Trsf&)>& set)
{
    gp_Trsf map;
    set(map);
    return BRepBuilderAPI_Transform(shape, map, true).Shape();
}

QStringList stemsOf(const std::vector<LibraryEntry>& entries)
{
    QStringList stems;
    for (const LibraryEntry& entry : entries)
        stems << QFileInfo(entry.path).baseName();
    return stems;
}

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        QCOMPARE(indexFolders(m_scratch / "library.db", {putTenPlates(m_scratch / "cad")}).indexed, 10);
    }

    void ranksTheQuerysFamilyFirst()
    {
        QCOMPARE(found({.file = plate("motor-1"), .top = 4}),
                 (QStringList{"motor-1", "motor-2", "motor-3", "motor-4"}));
        const QString turned =
            putStep(m_scratch / "elsewhere/query.step", moved(bossPlate(110), {9, 8, 7}, {1, 1, 2}, 1));
        QCOMPARE(found({.file = turned, .preset = Preset::ShapeAndSize, .top = 1}), QStringList{"boss-4"});
    }

    void filtersBeforeItTakesTheTop()
    {
        const auto with = [&](SearchFilters filters) {
            return found({.file = plate("motor-1"), .filters = std::move(filters), .top = 2});
        };
        QCOMPARE(with({.smallest = 100}), (QStringList{"motor-3", "motor-4"}));
        QCOMPARE(with({.largest = 80, .text = "POCKET"}), QStringList{"pocket-1"});
        QCOMPARE(with({.within = QStringList{plate("boss-2")}}), QStringList{"boss-2"});
        QCOMPARE(with({.folder = m_scratch / "ca"}), QStringList());
        QCOMPARE(with({.kind = ModelKind::Mesh}), QStringList());
    }

    void findsARegionAndFollowsCorrections()
    {
        const Library library(m_scratch / "library.db");
        const Analysis query = analysisOf("pocket-1");
        const Query pocket{.by = Query::By::Faces, .file = plate("pocket-1"), .faces = query.tree.fileFacesOf({1})};
        QCOMPARE(found(pocket), (QStringList{"pocket-1", "pocket-2"}));

        const Analysis other = analysisOf("pocket-2");
        storeCorrections(library, plate("pocket-2"), other.geometry,
                         {{Correction::Action::Retype, other.tree.fileFacesOf({1}), FeatureType::Slot}});
        QCOMPARE(found(pocket), QStringList{"pocket-1"});
        storeCorrections(library, plate("pocket-2"), other.geometry, {});
    }

    void searchesByDigitsThatUsersSet()
    {
        const Library library(m_scratch / "library.db");
        storeDigits(library, analysisOf("boss-1").geometry, TechnologyCode::fromText("******25"));
        storeDigits(library, analysisOf("boss-2").geometry, TechnologyCode::fromText("******34"));
        Query query{.by = Query::By::Code, .code = TechnologyCode::fromText("******25*")};
        // The eight parts without these digits may be what is wanted.
        QCOMPARE(found(query).size(), 9);
        QCOMPARE(found(query).front(), "boss-1");
        QVERIFY(!found(query).contains("boss-2"));
        query.tolerance = 2;
        QCOMPARE(found(query).size(), 10);
        QCOMPARE(found(query).back(), "boss-2");
    }

    void namesTheCauseOfARefusal()
    {
        VERIFY_MENTIONS(refusalOf([&] { found({.by = Query::By::Faces, .file = plate("motor-1"), .faces = {11}}); }),
                        "no face 12");
        const Library empty(m_scratch / "empty.db", Library::IfMissing::Create);
        VERIFY_MENTIONS(refusalOf([&] { findDuplicates(empty, loadSearchIndex(empty)); }), "is empty");
    }

    void groupsCopiesAndLeavesOutNearMisses()
    {
        putStep(m_scratch / "copies/original.step", handedPart(70));
        putStep(m_scratch / "copies/turned.step", moved(handedPart(70), {100, 2, 3}, {3, 1, 2}, 2));
        putStep(m_scratch / "copies/mirrored.step",
                mappedBy(handedPart(70), [](gp_Trsf& map) { map.SetMirror(gp::YOZ()); }));
        putStep(m_scratch / "copies/larger.step",
                mappedBy(handedPart(70), [](gp_Trsf& map) { map.SetScaleFactor(2); }));
        putStep(m_scratch / "copies/hole-moved.step", handedPart(70.3));
        indexFolders(m_scratch / "copies.db", {m_scratch / "copies"});
        const Library library(m_scratch / "copies.db");
        QStringList groups;
        for (const DuplicateGroup& group : findDuplicates(library, loadSearchIndex(library)))
            groups << keyword(group.relation) + (": " + stemsOf(group.entries).join(' '));
        QCOMPARE(groups, (QStringList{"identical: original turned", "mirrored: mirrored original turned",
                                      "scaled: larger mirrored original turned"}));
    }

    void keepsAQueryWhole()
    {
        const Query query{Query::By::Faces,
                          "/a 'b'.step",
                          Preset::Rough,
                          {2, 8},
                          true,
                          TechnologyCode::fromText("1*3"),
                          2,
                          {1.5, 80, "/a", ModelKind::Mesh, "支架", QStringList{"/a/b.stl"}},
                          7};
        saveQuery(Library(m_scratch / "library.db"), "It's \"mine\"", query);
        QVERIFY(savedQueries(Library(m_scratch / "library.db")).at("It's \"mine\"") == query);
    }

    void namesStayTextInASpreadsheet()
    {
        for (const QString name : {"=1+1", "+x", "-x", "@x", " =x"})
            VERIFY_MENTIONS(resultsCsv({{.entry = {.path = "/a.step", .name = name}}}), ",\"'" + name + "\",");
        VERIFY_MENTIONS(resultsCsv({{.entry = {.path = "/a,b.step", .name = "2\" pipe"}}}),
                        R"("/a,b.step","2"" pipe")");
    }

private:
    [[nodiscard]] QString plate(const QString& stem) const { return m_scratch / ("cad/" + stem + ".step"); }

    Analysis analysisOf(const QString& stem)
    {
        return analysisOfFile(Library(m_scratch / "library.db"), plate(stem), m_worker);
    }

    QStringList found(const Query& query)
    {
        const Library library(m_scratch / "library.db");
        std::optional<Analysis> subject;
        if (!query.file.isEmpty())
            subject = withUserData(library, analysisOfFile(library, query.file, m_worker));
        return stemsOf(mapped(search(library, loadSearchIndex(library), query, subject ? &*subject : nullptr),
                              &SearchResult::entry));
    }

    Scratch m_scratch;
    Worker m_worker;
};

COGNATE_TEST(SearchTest)

} // namespace cognate::tests

#include "search_test.moc"
