#include "core/io/content_hash.h"
#include "core/library/indexer.h"
#include "core/library/model_lookup.h"
#include "core/search/library_mining.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace cognate::tests {
namespace {

/// Indexed, unchanged, removed and failed.
Indices tallyOf(const IndexReport& report)
{
    return {report.indexed, report.unchanged, report.removed, sizeOf(report.failed)};
}

QStringList namesIn(const QString& library)
{
    QStringList names;
    for (const LibraryEntry& entry : Library(library).entries())
        names << QFileInfo(entry.path).fileName();
    return names;
}

/// Every region with its faces and sizes, and every pattern with its instances.
QStringList findingsIn(const QString& library)
{
    const Catalogue catalogue = loadCatalogue(Library(library), {});
    QStringList lines;
    for (const Instance& instance : catalogue.instances)
        lines << catalogue.models[instance.model].file + fineKey(instance.tree) + QDebug::toString(instance.fileFaces);
    for (const Pattern& pattern : catalogue.patterns)
        lines << pattern.anchor.id() + QDebug::toString(pattern.instances);
    return lines;
}

} // namespace

class IndexerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch.emplace();
        m_cad = *m_scratch / "cad";
        m_library = *m_scratch / "library.db";
        putStep(m_cad + "/motor.step", motorPlate(80));
        putStep(m_cad + "/parts/boss.STP", bossPlate(80));
    }

    void indexesModelFilesInAllSubfolders()
    {
        putFile(m_cad + "/notes.txt", "Not a model");
        QCOMPARE(index(), (Indices{2, 0, 0, 0}));
        const std::vector<LibraryEntry> entries = Library(m_library).entries();
        QCOMPARE(mapped(entries, &LibraryEntry::path), (std::vector{m_cad + "/motor.step", m_cad + "/parts/boss.STP"}));
        QCOMPARE(entries[1].name, "boss");
        COMPARE_NEAR(Library(m_library).analysis(entries[1].hash).value().info.volume,
                     80 * 60 * 8 + pi * (12 * 12 * 10 - 6 * 6 * 3 - 3 * 3 * 5), 1e-3);
    }

    void doesNotOpenUnchangedFiles()
    {
        index();
        int opened = 0;
        const Progress counting([&](const Progress::Step&) { ++opened; });
        QCOMPARE(tallyOf(indexFolders(m_library, {}, withoutReader(), counting)), (Indices{0, 2, 0, 0}));
        QCOMPARE(opened, 0);
    }

    void doesNotReadAFileThatWasOnlyTouched()
    {
        index();
        QFile file(m_cad + "/motor.step");
        QVERIFY(file.open(QIODevice::ReadWrite) &&
                file.setFileTime(QDateTime::fromSecsSinceEpoch(1), QFile::FileModificationTime));
        QCOMPARE(index(withoutReader()), (Indices{0, 2, 0, 0}));
    }

    void readsAChangedFileAndDropsWhatItWas()
    {
        index();
        const QString before = hashOfFile(m_cad + "/motor.step");
        putStep(m_cad + "/motor.step", plainPlate(80));
        QCOMPARE(index(), (Indices{1, 1, 0, 0}));
        QCOMPARE(sizeOf(meshOfFile(Library(m_library), m_cad + "/motor.step").value().faces), 6);
        QVERIFY(!Library(m_library).hasAnalysis(before));
    }

    void letsRemovedFilesLeave()
    {
        index();
        QVERIFY(QFile::remove(m_cad + "/motor.step"));
        QCOMPARE(index(), (Indices{0, 1, 1, 0}));
        QCOMPARE(namesIn(m_library), QStringList{"boss.STP"});
    }

    void followsMovedAndCopiedFilesWithoutReadingThem()
    {
        index();
        QVERIFY(QFile::rename(m_cad + "/motor.step", m_cad + "/parts/renamed.step"));
        QVERIFY(QFile::copy(m_cad + "/parts/boss.STP", m_cad + "/copy.step"));
        QCOMPARE(index(withoutReader()), (Indices{2, 1, 1, 0}));
        QCOMPARE(namesIn(m_library), (QStringList{"copy.step", "boss.STP", "renamed.step"}));
    }

    void readsEverythingAgainAfterAnOlderAnalysis()
    {
        index();
        Library(m_library).database().run("UPDATE files SET version = version - 1");
        Library(m_library).database().run("UPDATE models SET version = version - 1");
        QCOMPARE(index(), (Indices{2, 0, 0, 0}));
        QCOMPARE(sizeOf(loadCatalogue(Library(m_library), {}).models), 2);
    }

    void resumesAfterACancel()
    {
        const Progress stopAtTheSecond([&](const Progress::Step& step) {
            if (step.done == 1)
                stopAtTheSecond.cancel();
        });
        const IndexReport report = indexFolders(m_library, {m_cad}, {.jobs = 1}, stopAtTheSecond);
        QVERIFY(report.cancelled);
        QCOMPARE(tallyOf(report), (Indices{1, 0, 0, 0}));
        QCOMPARE(index(), (Indices{1, 1, 0, 0}));
    }

    void findsTheSameWithAnyNumberOfWorkers()
    {
        putTenPlates(m_cad);
        QCOMPARE(index({.jobs = 1}), (Indices{12, 0, 0, 0}));
        indexFolders(*m_scratch / "other.db", {m_cad}, {.jobs = 5});
        QCOMPARE(findingsIn(*m_scratch / "other.db"), findingsIn(m_library));
        QCOMPARE(findingsIn(m_library).size(),
                 5 + 2 * 5 + 2 + 2); // Regions of motor, boss and pocket plates; patterns.
    }

    void listsBadFilesWithTheirCausesAndIndexesTheRest()
    {
        putFile(m_cad + "/empty.step", "");
        QString text = contentOf(m_cad + "/motor.step");
        putFile(m_cad + "/gutted.step",
                text.remove(QRegularExpression(R"(#\d+ = (DIRECTION|ORIENTED_EDGE)[^;]*;)")).toUtf8());
        QCOMPARE(index({.jobs = 1}), (Indices{2, 0, 0, 2}));
        const std::vector<FileRecord> failures = Library(m_library).failures();
        VERIFY_MENTIONS(failures.at(0).error, "empty");
        QCOMPARE(failures.at(1).path, m_cad + "/gutted.step");
    }

    void triesAFailedFileAgainOnlyWhenAsked()
    {
        QCOMPARE(index(withoutReader()), (Indices{0, 0, 0, 2}));
        QCOMPARE(index(), (Indices{0, 0, 0, 2}));
        QCOMPARE(index({.retryFailed = true}), (Indices{2, 0, 0, 0}));
    }

    void blamesNoFileForAMissingReader()
    {
        VERIFY_MENTIONS(refusalOf([&] { index({.worker = {.program = *m_scratch / "absent"}}); }), "cannot be started");
        QCOMPARE(index(), (Indices{2, 0, 0, 0}));
    }

    void refusesAMissingFolderBeforeMakingALibrary()
    {
        VERIFY_MENTIONS(refusalOf([&] {
                            indexFolders(m_library, {m_cad, *m_scratch / "absent"});
                        }),
                        *m_scratch / "absent");
        QVERIFY(!QFile::exists(m_library));
    }

    void keepsTheFilesOfAFolderThatIsOutOfReach()
    {
        index();
        QVERIFY(QDir().rename(m_cad, *m_scratch / "unplugged"));
        QCOMPARE(indexFolders(m_library, {}).offline, QStringList{m_cad});
        Worker unused(withoutReader().worker);
        QCOMPARE(analysisOfFile(Library(m_library), m_cad + "/motor.step", unused).info.faces, 11);
    }

    void removesOnlyFilesThatNoOtherFolderHolds()
    {
        putStep(m_cad + "2/pocket.step", pocketPlate(80));
        QCOMPARE(tallyOf(indexFolders(m_library, {m_cad, m_cad + "/parts/", m_cad + "2"})), (Indices{3, 0, 0, 0}));
        QCOMPARE(Library(m_library).removeFolder(m_cad), 1);
        QCOMPARE(namesIn(m_library), (QStringList{"boss.STP", "pocket.step"}));
    }

    void countsAFileOnceWhereverLinksLeadToIt()
    {
        putStep(*m_scratch / "elsewhere/pocket.step", pocketPlate(80));
        QVERIFY(QFile::link(m_cad, m_cad + "/parts/loop"));
        QVERIFY(QFile::link(m_cad + "/parts", m_cad + "/latest"));
        QVERIFY(QFile::link(*m_scratch / "elsewhere", m_cad + "/bought"));
        QCOMPARE(index(), (Indices{3, 0, 0, 0}));
        // Commands look a file up by this path.
        for (const char* name : {"/latest/boss.STP", "/parts/boss.STP", "/bought/pocket.step"})
            QVERIFY2(meshOfFile(Library(m_library), libraryPathOf(m_cad + name)).has_value(), name);
        QVERIFY(QFile::remove(m_cad + "/bought"));
        QCOMPARE(index(), (Indices{0, 2, 1, 0}));
    }

private:
    Indices index(const IndexOptions& options = {}) { return tallyOf(indexFolders(m_library, {m_cad}, options)); }

    /// Any file that is read with these options fails.
    IndexOptions withoutReader() { return {.worker = {.program = putScript(*m_scratch / "broken", "exit 1")}}; }

    std::optional<Scratch> m_scratch;
    QString m_cad;
    QString m_library;
};

COGNATE_TEST(IndexerTest)

} // namespace cognate::tests

#include "indexer_test.moc"
