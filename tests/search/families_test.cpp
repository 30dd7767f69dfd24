#include "core/library/indexer.h"
#include "core/library/marks.h"
#include "core/library/up_axes.h"
#include "tests/cli/command_line.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDir>

namespace cognate::tests {

class FamiliesTest : public QObject {
    Q_OBJECT

    static Shape flange(double diameter, int bolts, double bolt)
    {
        Shapes holes = mapped(ring({}, 0.75 * diameter, bolts), [&](const Vec3& at) { return cylinder(at, bolt, 8); });
        holes.push_back(cylinder({}, 0.3 * diameter, 20));
        return minus(plus(cylinder({}, diameter, 8), {cylinder({0, 0, 8}, 0.5 * diameter, 12)}), holes);
    }

private Q_SLOTS:
    /// The names say nothing of what belongs together.
    void init()
    {
        m_scratch.emplace();
        const auto put = [this](const char* name, const Shape& shape) {
            putStep(*m_scratch / "cad" + name + ".step", shape);
        };
        put("/a", flange(100, 6, 9));
        put("/b", motorPlate(80));
        put("/c", moved(flange(60, 6, 5.5), {5, 6, 7}, {1, 2, 3}, 1));
        put("/d", minus(motorPlate(80), {cylinder({70, 10, 0}, 3, 8)}));
        put("/e", flange(80, 6, 6.6));
        put("/washer", minus(cylinder({}, 20, 2), {cylinder({}, 10.5, 2)}));
        put("/tube", minus(cylinder({}, 20, 80), {cylinder({}, 16, 80)}));
        QCOMPARE(run({"index", "cad"}).record()["indexed"], 7);
    }

    void groupsSizesAndRevisionsAndTablesWhatDiffers()
    {
        const auto families = run({"families"}).records();
        QCOMPARE(families.size(), 2);
        QCOMPARE(namesIn(families[0]["members"]), "c e a");
        QCOMPARE(namesIn(families[1]["members"]).split(' ').size(), 2);
        QCOMPARE(valuesOf(families[0], "Length"), "60 80 100");
        QCOMPARE(valuesOf(families[0], "Through hole 2: Diameter"), "5.5 6.6 9");
        QCOMPARE(valuesOf(families[0], "Through hole 2: Circle diameter"), "45 60 75");
        QVERIFY(!families[0]["sizes"].toArray().contains("Height")); // All are 20 high.
        QCOMPARE(families[1]["sizes"].toArray(), QJsonArray{"Through hole Ø3: Count"});
        QCOMPARE(run({"families", "cad/d.step"}).records().size(), 1);
        VERIFY_MENTIONS(run({"families", "absent.step"}).record()["error"].toString(), "absent.step");
    }

    void thePreferredComesFirstInItsFamilyAlone()
    {
        const auto found = [this] { return namesIn(run({"search", "cad/a.step", "--top", "3"}).record()["results"]); };
        QCOMPARE(found(), "a e c");
        run({"mark", "cad/c.step", "cad/tube.step", "--as", "preferred"});
        run({"mark", "cad/a.step", "--as", "obsolete"});
        QCOMPARE(found(), "c e a");
        const QJsonValue only = run({"search", "cad/a.step", "--top", "1"}).record()["results"];
        QCOMPARE(namesIn(only), "c");
        QCOMPARE(only[0]["mark"], "preferred");
        run({"mark", "cad/a.step", "cad/c.step", "--as", "none"});
        QCOMPARE(found(), "a e c");
    }

    void aMarkTellsCopiesApartAndFollowsItsFile()
    {
        const auto markOf = [this](const char* name) {
            return Marks(Library(*m_scratch / "library.db")).of(*m_scratch / name);
        };
        QVERIFY(QFile::copy(*m_scratch / "cad/b.step", *m_scratch / "cad/copy.step"));
        run({"index"});
        run({"mark", "cad/b.step", "cad/a.step", "--as", "preferred"});
        QCOMPARE(markOf("cad/copy.step"), Mark::None);

        QVERIFY(QDir().rename(*m_scratch / "cad/a.step", *m_scratch / "cad/moved.step"));
        putStep(*m_scratch / "cad/b.step", motorPlate(95));
        run({"index"});
        QCOMPARE(markOf("cad/moved.step"), Mark::Preferred);
        QCOMPARE(markOf("cad/b.step"), Mark::Preferred);
        run({"mark", "cad/moved.step", "--as", "none"});
        QCOMPARE(markOf("cad/moved.step"), Mark::None);

        QCOMPARE(run({"mark", "cad/e.step", "absent.step", "--as", "obsolete"}).status, 2);
        QCOMPARE(markOf("cad/e.step"), Mark::None);
    }

    void familiesAndDuplicatesAreWrittenAsCsv()
    {
        QVERIFY(QFile::copy(*m_scratch / "cad/tube.step", *m_scratch / "cad/other.step"));
        run({"index"});
        run({"mark", "cad/other.step", "cad/e.step", "--as", "obsolete"});
        run({"families", "--csv", "families.csv"});
        run({"duplicates", "--csv", "duplicates.csv"});
        VERIFY_MENTIONS(QString(contentOf(*m_scratch / "families.csv")),
                        QString("/e.step','e',obsolete,'Through hole 2: Diameter',6.60,mm").replace('\'', '"'));
        VERIFY_MENTIONS(
            QString(contentOf(*m_scratch / "duplicates.csv")),
            QString("1,identical,'%1','tube',obsolete").replace('\'', '"').arg(*m_scratch / "cad/other.step"));
    }

    void opensALibraryOfFormat7WithItsMarksAndUpAxes()
    {
        const Library library(
            putFile(*m_scratch / "format-7.db", contentOf(COGNATE_SOURCE_DIR "/tests/library/data/format-7.db")));
        QCOMPARE(Marks(library).of("/cad/plate.step"), Mark::Preferred);
        QCOMPARE(UpAxes(library).at("/cad/plate.step"), UpAxis::Y);
    }

private:
    Outcome run(const QStringList& words)
    {
        return runCli(*m_scratch / ".", words + QStringList{"--library", "library.db", "--json"});
    }

    static QString namesIn(const QJsonValue& files)
    {
        QStringList names;
        for (const QJsonValue file : files.toArray())
            names << QFileInfo(file["file"].toString()).baseName();
        return names.join(' ');
    }

    static QString valuesOf(const QJsonValue& family, const QString& size)
    {
        const auto column = family["sizes"].toVariant().toStringList().indexOf(size);
        QStringList values;
        for (const QJsonValue member : family["members"].toArray())
            values << QString::number(std::round(member["values"][column].toDouble() * 10) / 10);
        return values.join(' ');
    }

    std::optional<Scratch> m_scratch;
};

COGNATE_TEST(FamiliesTest)

} // namespace cognate::tests

#include "families_test.moc"
