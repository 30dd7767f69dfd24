#include "core/library/up_axes.h"
#include "tests/cli/command_line.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class ListingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        for (const auto& [name, shape, year] : {std::tuple{"cad/z/m3.step", motorPlate(120), 2021},
                                                {"cad/a/m10.step", plainPlate(80), 2023},
                                                {"cad/z/deep/B.step", bossPlate(100), 2019}}) {
            QFile file(putStep(m_scratch / name, shape));
            QVERIFY(file.open(QIODevice::Append));
            file.setFileTime(QDate(year, 1, 1).startOfDay(Qt::UTC), QFile::FileModificationTime);
        }
        QCOMPARE(run({"index", "cad"}).status, 0);
    }

    void sortsAndFilters_data()
    {
        QTest::addColumn<QString>("names");
        QTest::newRow("--sort name") << "B m3 m10";
        QTest::newRow("--sort size") << "m10 B m3";
        QTest::newRow("--sort date --reverse") << "m10 m3 B";
        QTest::newRow("--sort folder") << "m10 B m3";
        QTest::newRow("--min-size 90 --max-size 110") << "B";
        QTest::newRow("--folder cad/z") << "B m3";
        QTest::newRow("--has bosses") << "B";
        QTest::newRow("--kind mesh") << "";
    }

    void sortsAndFilters()
    {
        QFETCH(QString, names);
        QStringList listed;
        for (const QString& file : run(("list " + QString(QTest::currentDataTag())).split(' ')).column("file"))
            listed << QFileInfo(file).baseName();
        QCOMPARE(listed.join(' '), names);
    }

    void givesSizesAndDates()
    {
        const QJsonValue plate = run({"list", "m10.step"}).record();
        QCOMPARE(plate["size"].toArray(), QJsonArray({80, 60, 8}));
        QCOMPARE(plate["modified"], "2023-01-01T00:00:00Z");
    }

    void aRoundPartHasItsTrueDiameter()
    {
        putStep(m_scratch / "round/disc.step", moved(cylinder({}, 19, 6), {1, 2, 3}, {1, 2, 3}, 1));
        runCli(m_scratch / ".", {"index", "round", "--library", "round.db"});
        const QJsonValue size = runCli(m_scratch / ".", {"list", "--library", "round.db", "--json"}).record()["size"];
        COMPARE_NEAR(Vec3({size[0].toDouble(), size[1].toDouble(), size[2].toDouble()}), Vec3({19, 19, 6}), 1e-3);
    }

    void anUpAxisHoldsInSubfoldersWithoutTheirOwn()
    {
        QCOMPARE(run({"folders", "cad", "--up", "y"}).record()["up"], "y");
        run({"folders", "cad/z/deep", "--up", "z"});
        const Library library(m_scratch / "library.db");
        QCOMPARE(upOfFile(library, m_scratch / "cad/z/m3.step"), Vec3({0, 1, 0}));
        QCOMPARE(upOfFile(library, m_scratch / "cad/z/deep/B.step"), Vec3({0, 0, 1}));
        QCOMPARE(upOfFile(library, m_scratch / "cad-2/other.step"), Vec3());
        QCOMPARE(run({"folders", "absent", "--up", "y"}).status, 2);
    }

private:
    Outcome run(const QStringList& words)
    {
        return runCli(m_scratch / ".", words + QStringList{"--library", "library.db", "--json"});
    }

    Scratch m_scratch;
};

COGNATE_TEST(ListingTest)

} // namespace cognate::tests

#include "listing_test.moc"
