#include "core/io/model_reader.h"
#include "core/library/freeform_feature_store.h"
#include "core/library/indexer.h"
#include "core/search/library_mining.h"
#include "resources/samples/sample_library.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <BRepCheck_Analyzer.hxx>

#include <set>

namespace cognate::tests {

class SampleLibraryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_count = writeSampleLibrary(m_scratch / "samples");
        QCOMPARE(indexFolders(m_scratch / "library.db", {m_scratch / "samples"}).indexed, m_count);
    }

    void holdsSixtyValidPartsThatAllDiffer()
    {
        std::set<QString> names;
        std::set<int> volumes;
        for (const LibraryEntry& entry : Library(m_scratch / "library.db").entries()) {
            const Model model = readModel(entry.path);
            const ModelInfo info = summarise(model);
            QVERIFY2((info.solids == 1 || info.kind == ModelKind::Assembly) &&
                         BRepCheck_Analyzer(model.shape).IsValid(),
                     qPrintable(entry.path));
            names.insert(info.name);
            volumes.insert(qRound(info.volume));
        }
        QVERIFY(m_count >= 60);
        QCOMPARE(sizeOf(names), m_count);
        QCOMPARE(sizeOf(volumes), m_count);
    }

    void yieldsTheRegionsThatWereReusedAsPatterns()
    {
        const Catalogue catalogue = loadCatalogue(Library(m_scratch / "library.db"), {});
        const auto listed = filtered(catalogue.patterns, std::mem_fn(&Pattern::isListed));
        QVERIFY(listed.size() >= 8);
        const auto shareAPattern = [&](const QStringList& parts) {
            return anyOf(listed, [&](const Pattern& pattern) {
                const auto files = mapped(pattern.instances, [&](int instance) {
                    return QFileInfo(catalogue.models[catalogue.instances[instance].model].file).baseName();
                });
                return allOf(parts, [&](const QString& part) { return contains(files, part); });
            });
        };
        QVERIFY(shareAPattern({"motor-bracket-nema-23", "gearbox-adapter-nema-23"}));
        QVERIFY(!shareAPattern({"motor-bracket-nema-17", "motor-bracket-nema-23"}));
        QVERIFY(shareAPattern({"idler-bracket-608", "bearing-flange-6204", "winch-gear-case"}));
        QVERIFY(shareAPattern({"x-carriage", "main-board-tray"}));
    }

    void holdsFreeformFeatures()
    {
        const pieces::FeatureShelf shelf = pieces::keptFeatures(Library(m_scratch / "library.db"));
        QCOMPARE(mapped(shelf.features, [](const pieces::KeptFeature& kept) { return kept.feature.name; }),
                 (std::vector<QString>{"Dimple", "Grip", "Ripple"}));
    }

    void writesOnlyWhatIsMissing()
    {
        const QString removed = m_scratch / "samples/shafts/pump-shaft.step";
        QVERIFY(QFile::remove(removed));
        const QString edited = putFile(m_scratch / "samples/covers/serial-panel.step", "The user's own");
        QCOMPARE(writeSampleLibrary(m_scratch / "samples"), m_count);
        QCOMPARE(readModel(removed).name, "Pump shaft");
        QCOMPARE(contentOf(edited), "The user's own");
    }

private:
    Scratch m_scratch;
    int m_count = 0;
};

COGNATE_TEST(SampleLibraryTest)

} // namespace cognate::tests

#include "sample_library_test.moc"
