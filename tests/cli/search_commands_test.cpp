#include "tests/cli/command_line.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class SearchCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        putTenPlates(m_scratch / "cad");
        putStep(m_scratch / "cad/copy.step", moved(motorPlate(80), {1, 2, 3}, {1, 1, 0}, 1));
        putFile(m_scratch / "cad/tetrahedron.obj",
                "v 0 0 0\nv 6 0 0\nv 0 6 0\nv 0 0 6\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
        QCOMPARE(run({"index", "cad"}).record()["indexed"], 12);
    }

    void searchGivesALineAFileWithTheBestFirst()
    {
        const Outcome outcome = run({"search", "cad/boss-2.step", "absent.step", "cad/tetrahedron.obj", "--top", "3"});
        QCOMPARE(outcome.status, 2);
        QCOMPARE(outcome.column("file"), (QStringList{"cad/boss-2.step", "absent.step", "cad/tetrahedron.obj"}));
        const QJsonValue results = outcome.records()[0]["results"];
        QCOMPARE(results.toArray().size(), 3);
        QCOMPARE(results[0]["file"], m_scratch / "cad/boss-2.step");
        QCOMPARE(results[0]["similarity"], 1);
        QCOMPARE(results[1]["reasons"]["features"], 1);
        QCOMPARE(outcome.records()[2]["results"][0]["kind"], "mesh");
    }

    void measuresAMesh()
    {
        const QJsonValue info = runCli(m_scratch / ".", {"info", "cad/tetrahedron.obj", "--json"}).record();
        QCOMPARE(info["kind"], "mesh");
        COMPARE_NEAR(info["volume"].toDouble(), 36, 1e-6);
    }

    void searchByFacesGivesTheFacesThatMatched()
    {
        const QJsonValue faces = run({"features", "cad/boss-1.step"}).record()["regions"][0]["faces"];
        const QJsonValue results =
            run({"search", "cad/boss-1.step", "--faces", faces.toVariant().toStringList().join(','), "--same-sizes"})
                .record()["results"];
        QCOMPARE(results.toArray().size(), 4);
        QCOMPARE(results[0]["faces"], faces);
    }

    void setsDigitsAndFindsThemAgain()
    {
        const QJsonValue code = run({"code", "cad/pocket-1.step", "--set", "******7"}).record();
        QCOMPARE(code["code"].toString().at(6), '7');
        QCOMPARE(code["digits"][6]["set"], true);
        QCOMPARE(code["digits"][0]["set"], false);
        const QJsonValue results =
            run({"search", "--code", "******7", "--top", "1", "--save", "sevens", "--csv", "sevens.csv"})
                .record()["results"];
        QCOMPARE(results.toArray().size(), 1);
        VERIFY_MENTIONS(contentOf(m_scratch / "sevens.csv"), "pocket-1.step");
        QCOMPARE(run({"search", "--saved", "sevens"}).record()["results"], results);
        QCOMPARE(run({"search", "cad/motor-1.step", "--within", "sevens"}).record()["results"][0]["file"],
                 results[0]["file"]);
        QCOMPARE(run({"search", "--delete-saved", "sevens"}).output, "");
    }

    void listsDuplicatesAndComparesParts()
    {
        const QJsonValue group = run({"duplicates"}).record();
        QCOMPARE(group["relation"], "identical");
        QCOMPARE(group["files"], (QJsonArray{m_scratch / "cad/copy.step", m_scratch / "cad/motor-1.step"}));
        QCOMPARE(run({"compare", "cad/copy.step", "cad/motor-1.step"}).record()["differences"], QJsonArray());
        const QJsonValue longer = run({"compare", "cad/motor-1.step", "cad/motor-2.step"}).record();
        QVERIFY(longer["relation"].isNull());
        VERIFY_MENTIONS(itemWith(longer["differences"], "what", "Length")["second"].toString(), "90");
    }

    void refusalsNameTheCause()
    {
        putFile(m_scratch / "points.obj", "v 0 0 0\nv 1 0 0\n");
        const auto refusal = [&](const QStringList& arguments) { return run(arguments).record()["error"].toString(); };
        VERIFY_MENTIONS(refusal({"search", "points.obj"}), "triangles");
        VERIFY_MENTIONS(refusal({"search", "--code", "12q"}), "digit");
        VERIFY_MENTIONS(refusal({"search", "cad/boss-1.step", "--faces", "99"}), "no face 99");
        VERIFY_MENTIONS(refusal({"search", "cad/tetrahedron.obj", "--faces", "1"}), "mesh has no faces");
        VERIFY_MENTIONS(refusal({"search", "--saved", "nothing"}), "no saved search");
    }

private:
    Outcome run(const QStringList& arguments)
    {
        return runCli(m_scratch / ".", arguments + QStringList{"--library", "library.db", "--json"});
    }

    Scratch m_scratch;
};

COGNATE_TEST(SearchCommandsTest)

} // namespace cognate::tests

#include "search_commands_test.moc"
