#include "core/io/content_hash.h"
#include "core/library/correction_store.h"
#include "core/library/indexer.h"
#include "core/search/library_mining.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class CorrectionStoreTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch.emplace();
        m_file = putStep(*m_scratch / "cad/plate.step", pocketPlate(80));
        reindex();
        const Analysis analysis = analysisOf(m_file);
        m_corrections = {{Correction::Action::Retype, analysis.tree.fileFacesOf({1}), FeatureType::Slot}};
        QCOMPARE(minedType(), FeatureType::Pocket);
        storeCorrections(library(), m_file, analysis.geometry, m_corrections);
    }

    void changeWhatIsMined() { QCOMPARE(minedType(), FeatureType::Slot); }

    void surviveLeavingTheLibrary()
    {
        QCOMPARE(library().removeFolder(*m_scratch / "cad"), 1);
        reindex();
        QCOMPARE(minedType(), FeatureType::Slot);
    }

    void followAFileThatIsMovedAndRenamed()
    {
        QVERIFY(QDir().mkdir(*m_scratch / "cad/released") &&
                QFile::rename(m_file, *m_scratch / "cad/released/A-113.stp"));
        reindex();
        QCOMPARE(minedType(), FeatureType::Slot);
    }

    void followAPartThatIsSavedAgainInAnotherPose()
    {
        putStep(m_file, moved(pocketPlate(80), {300, 2, 1}, {1, 1, 0}, 0.7));
        QCOMPARE(reindex(), 1);
        QCOMPARE(minedType(), FeatureType::Slot);
        QVERIFY(outdatedFor(m_file).empty());
    }

    void areOutdatedByAnotherGeometryUntilTheirsComesBack()
    {
        putStep(m_file, pocketPlate(181.5));
        QCOMPARE(reindex(), 1);
        QCOMPARE(minedType(), FeatureType::Pocket);
        QCOMPARE(outdatedFor(m_file), m_corrections);

        dismissOutdatedCorrections(library(), m_file, analysisOf(m_file).geometry);
        QVERIFY(outdatedFor(m_file).empty());

        putStep(m_file, pocketPlate(80));
        reindex();
        QCOMPARE(minedType(), FeatureType::Slot);
    }

    void areOutdatedAlsoInAFileThatWasRenamedBeforeItChanged()
    {
        const QString renamed = *m_scratch / "cad/renamed.step";
        QVERIFY(QFile::rename(m_file, renamed));
        reindex();
        putStep(renamed, motorPlate(80));
        reindex();
        QCOMPARE(outdatedFor(renamed), m_corrections);
    }

    void stayOutdatedInAFileThatIsRenamedAfterItChanged()
    {
        putStep(m_file, motorPlate(80));
        reindex();
        const QString renamed = *m_scratch / "cad/renamed.step";
        QVERIFY(QFile::rename(m_file, renamed));
        reindex();
        QCOMPARE(outdatedFor(renamed), m_corrections);
    }

    void goBackToAutomatic()
    {
        storeCorrections(library(), m_file, analysisOf(m_file).geometry, {});
        QCOMPARE(minedType(), FeatureType::Pocket);
    }

    void areSkippedOneByOneWhereTheyNoLongerApply()
    {
        const CorrectedTree result =
            replayCorrections(analysisOf(m_file), {{Correction::Action::Delete, {99}}, m_corrections[0]});
        QCOMPARE(result.skipped.size(), 1);
        QCOMPARE(result.tree.features.at(1).type, FeatureType::Slot);
    }

private:
    Library library() { return Library(*m_scratch / "library.db"); }
    int reindex() { return indexFolders(*m_scratch / "library.db", {*m_scratch / "cad"}).indexed; }
    Analysis analysisOf(const QString& file) { return library().analysis(hashOfFile(file)).value(); }
    Corrections outdatedFor(const QString& file)
    {
        return outdatedCorrections(library(), file, analysisOf(file).geometry);
    }

    /// Of the library's only region.
    FeatureType minedType() { return loadCatalogue(library(), {}).instances.at(0).tree.at(0).type; }

    std::optional<Scratch> m_scratch;
    QString m_file;
    Corrections m_corrections;
};

COGNATE_TEST(CorrectionStoreTest)

} // namespace cognate::tests

#include "correction_store_test.moc"
