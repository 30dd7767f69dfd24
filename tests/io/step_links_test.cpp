#include "core/io/linked_files.h"
#include "core/io/model_reader.h"
#include "core/library/indexer.h"
#include "tests/io/saved_forms.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class StepLinksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anAssemblyFollowsItsPart_data()
    {
        QTest::addColumn<QByteArray>("stored");
        QTest::addColumn<QString>("file");
        const auto row = [](const char* tag, const QByteArray& stored, const QString& file) {
            QTest::newRow(tag) << stored << file;
        };
        row("escaped", R"(\X2\652F67B6\X0\ Geh\S\duse.stp)", "支架 Gehäuse.stp");
        row("apostrophe", "O''Ring.step", "O'Ring.step");
        row("wrapped", "pla\r\nte.s\ntep", "plate.step");
        row("backslashes", R"(.\\parts\\plate.step)", "parts/plate.step");
        row("single backslashes", R"(parts\plate.step)", "parts/plate.step");
        row("another case", "PARTS/PLATE.STEP", "parts/plate.step");
        row("another computer", R"(C:\\work\\plate.step)", "plate.step");
    }

    void anAssemblyFollowsItsPart()
    {
        QFETCH(QByteArray, stored);
        QFETCH(QString, file);
        const Scratch scratch;
        const QString assembly = putFile(scratch / "cad/whole.step", referenceTo(stored));
        const QString part = putStep(scratch / ("cad/" + file), plainPlate(80));
        QCOMPARE(linkedFilesOf(assembly), QStringList{part});
        COMPARE_NEAR(summarise(readModel(assembly)).volume, 80 * 60 * 8, 1e-6);

        QCOMPARE(indexFolders(scratch / "library.db", {scratch / "cad"}, {.jobs = 1}).indexed, 2);
        putStep(part, motorPlate(80));
        QCOMPARE(indexFolders(scratch / "library.db", {}, {.jobs = 1}).indexed, 2);
    }
};

COGNATE_TEST(StepLinksTest)

} // namespace cognate::tests

#include "step_links_test.moc"
