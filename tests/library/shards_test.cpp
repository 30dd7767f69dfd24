#include "core/library/curation_store.h"
#include "core/library/indexer.h"
#include "core/search/library_mining.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class ShardsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        for (int number = 1; number <= 3; ++number) {
            m_shards << m_scratch / QString("shard-%1.db").arg(number);
            indexFolders(m_shards.back(), {m_plates}, {.shard = Shard{number, 3}});
        }
    }

    void mergedShardsEqualOneIndex()
    {
        QCOMPARE(mergeShards(m_shards, m_scratch / "merged.db").indexed, 10);
        indexFolders(m_scratch / "whole.db", {m_plates});
        const Library merged(m_scratch / "merged.db");
        const Library whole(m_scratch / "whole.db");
        QCOMPARE(merged.entries(), whole.entries());
        QCOMPARE(mapped(loadCatalogue(whole, {}).patterns, &Pattern::frequency), (Indices{4, 4}));
        QCOMPARE(mapped(loadCatalogue(merged, {}).patterns, &Pattern::instances),
                 mapped(loadCatalogue(whole, {}).patterns, &Pattern::instances));
        QCOMPARE(indexFolders(m_scratch / "merged.db", {}).unchanged, 10);
    }

    void mergingKeepsTheUsersDataAndOtherFolders()
    {
        const QString path = m_scratch / "team.db";
        putStep(m_scratch / "other/a.step", plainPlate(80));
        indexFolders(path, {m_scratch / "other"});
        const Library library(path);
        library.record({.path = m_plates + "/deleted since.step", .error = "Cut short."});
        storeNotes(library, {Anchor::Sort::Own, "key"}, {"Kept"});
        mergeShards(m_shards, path);
        QCOMPARE(sizeOf(library.files()), 11);
        QCOMPARE(storedCuration(library).patterns.begin()->second.name, "Kept");
    }

    void aBadSetIsNamedAndChangesNothing()
    {
        const QString path = m_scratch / "untouched.db";
        Library(path, Library::IfMissing::Create).addFolder("/cad");
        const QByteArray before = contentOf(path);
        const auto withThird = [&](const QByteArray& change) {
            const QString third = putFile(m_scratch / "third.db", contentOf(m_shards[2]));
            Database(third).run(change);
            return refusalOf([&] { mergeShards({m_shards[0], m_shards[1], third}, path); });
        };
        VERIFY_MENTIONS(refusalOf([&] { mergeShards({m_shards[0], m_shards[2]}, path); }), "missing: 2/3");
        VERIFY_MENTIONS(refusalOf([&] { mergeShards(m_shards + QStringList{m_shards[1]}, path); }),
                        "Shard 2 is repeated");
        VERIFY_MENTIONS(withThird("UPDATE shard SET version = version + 1"), "third.db was made by another version");
        VERIFY_MENTIONS(withThird("PRAGMA user_version = 3"), "third.db was made by another version");
        VERIFY_MENTIONS(withThird("UPDATE shard SET finished = 0"), "third.db was not indexed to its end");
        VERIFY_MENTIONS(withThird("UPDATE shard SET count = 4"), "different");
        QCOMPARE(contentOf(path), before);
    }

    void aShardAndAWholeLibraryAreNotMistakenForEachOther()
    {
        Library(m_scratch / "own.db", Library::IfMissing::Create).addFolder(m_plates);
        VERIFY_MENTIONS(refusalOf([&] {
                            indexFolders(m_scratch / "own.db", {}, {.shard = Shard{1, 2}});
                        }),
                        "whole library");
        VERIFY_MENTIONS(refusalOf([&] { indexFolders(m_shards[0], {m_plates}); }), "is shard 1/3");
    }

private:
    Scratch m_scratch;
    const QString m_plates = putTenPlates(m_scratch / "plates");
    QStringList m_shards;
};

COGNATE_TEST(ShardsTest)

} // namespace cognate::tests

#include "shards_test.moc"
