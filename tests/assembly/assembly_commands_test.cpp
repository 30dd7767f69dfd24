#include "core/library/model_lookup.h"
#include "core/library/tolerances.h"
#include "core/search/library_mining.h"
#include "tests/assembly/mechanisms.h"
#include "tests/cli/command_line.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <STEPCAFControl_Writer.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

namespace cognate::tests {
namespace {

/// Writes the assembly, and beside it part-1.stp and so on.
void putSpreadAssembly(const QString& path, const Shapes& parts)
{
    const Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    XCAFDoc_DocumentTool::Set(document->Main(), false);
    const Handle(XCAFDoc_ShapeTool) shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
    const TDF_Label root = shapes->NewShape();
    for (int number = 1; const Shape& part : parts) {
        const TDF_Label label = shapes->AddShape(part, false);
        TDataStd_Name::Set(label, TCollection_ExtendedString("part-") + TCollection_ExtendedString(number++));
        shapes->AddComponent(root, label, TopLoc_Location());
    }
    shapes->UpdateAssemblies();
    STEPCAFControl_Writer writer;
    writer.Transfer(document, STEPControl_AsIs, "");
    writer.Write(qPrintable(path));
}

QStringList namesOfFiles(const QJsonValue& results)
{
    QStringList names;
    for (const QJsonValue result : results.toArray())
        names << QFileInfo(result["file"].toString()).completeBaseName();
    return names;
}

} // namespace

class AssemblyCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        putAssembly(m_scratch / "cad/flanges/flange-4.step", boltedFlange(4));
        putAssembly(m_scratch / "cad/flanges/flange-6.step", boltedFlange(6, 90));
        putAssembly(m_scratch / "cad/bearing.step", ballBearing(7));
        putAssembly(m_scratch / "cad/spindle.step", spindle());
        putStep(m_scratch / "cad/screw.step", hexScrew(6, 20));
        QCOMPARE(run({"index", "cad"}).record()["indexed"], 5);
    }

    void reportsTheLayersOfAnAssembly()
    {
        const QJsonValue flange = run({"assembly", "cad/flanges/flange-4.step", "--harmonics"}).record();
        const QJsonValue screw = itemWith(flange["components"], "id", 3);
        QCOMPARE(screw["class"], "screw");
        COMPARE_NEAR(screw["centroid"][0].toDouble(), 30, 1e-6);
        COMPARE_NEAR(flange["components"][0]["volume"].toDouble(), pi * 8 * (40 * 40 - 10 * 10 - 4 * 3 * 3), 1e-3);
        const QJsonValue seat = itemWith(flange["joints"], "between", QJsonArray{1, 3});
        QCOMPARE((QJsonArray{seat["contact"], seat["translations"], seat["rotations"]}), (QJsonArray{"surface", 0, 1}));
        QCOMPARE(itemWith(seat["contacts"], "surface", "plane")["translations"], 2);
        COMPARE_NEAR(flange["patterns"][0]["angle"].toDouble(), 90, 1e-6);
        QCOMPARE(flange["pattern_counts"]["circular-rotation"], 2);
        QCOMPARE(flange["parts"][2]["surfaces"]["plane"]["faces"], 9);
        QCOMPARE(flange["parts"][2]["harmonics"].toArray().size(), 544);
        QVERIFY(run({"assembly", "cad/bearing.step"}).record()["joints"][0]["rotations"].isNull());
        VERIFY_MENTIONS(runCli(m_scratch / "", {"assembly", "cad/bearing.step"}).output, "7 on a circle Ø32");
    }

    void writesTheBillOfMaterials()
    {
        QCOMPARE(run({"assembly", "cad/bearing.step", "--csv", "bill.csv"}).status, 0);
        VERIFY_MENTIONS(QString(contentOf(m_scratch / "bill.csv")),
                        "\r\n7,\"Ball\",sphere-like,,no,6.0,6.0,6.0,113.1\r\n");
        QCOMPARE(run({"assembly", "cad/bearing.step", "--csv", "cad/bearing.step"}).status, 2);
    }

    void takesAPartInsideAnAssemblyLikeAnyFile()
    {
        const auto answerTo = [&](const QStringList& words) {
            return runCli(m_scratch / ".", words + QStringList{"--json"});
        };
        const QString disc = "cad/flanges/flange-4.step#1";
        const double volume =
            answerTo({"assembly", "cad/flanges/flange-4.step"}).record()["components"][0]["volume"].toDouble();
        COMPARE_NEAR(answerTo({"info", disc}).record()["volume"].toDouble(), volume, 1e-6);
        QVERIFY(answerTo({"rebuild", disc}).record()["proven"].toBool());
        const double thickness =
            itemWith(answerTo({"dimensions", disc}).record()["dimensions"], "id", "size.z")["value"].toDouble();
        QCOMPARE(answerTo({"resize", disc, "--set", QString("size.z=%1").arg(2 * thickness), "--output", "thick.step"})
                     .status,
                 0);
        COMPARE_NEAR(answerTo({"info", "thick.step"}).record()["volume"].toDouble(), 2 * volume, 1e-3);
        VERIFY_MENTIONS(answerTo({"resize", disc, "--set", "size.z=30", "--output", "cad/flanges/flange-4.step"})
                            .record()["error"]
                            .toString(),
                        "is an input");
        VERIFY_MENTIONS(answerTo({"info", "cad/bearing.step#10"}).record()["error"].toString(),
                        "There is no component 10");
    }

    void aLibraryKeepsItsTolerancesAndReadsItsAssembliesAgain()
    {
        putAssembly(m_scratch / "gap/gap.step", {box({}, {9, 9, 9}), box({0, 0, 9.05}, {5, 5, 5})});
        putStep(m_scratch / "gap/block.step", box({}, {9, 9, 9}));
        const auto jointsIn = [&] {
            return sizeOf(assemblyOfFile(Library(m_scratch / "gap.db"), m_scratch / "gap/gap.step").joints);
        };
        QCOMPARE(runCli(m_scratch / ".", {"index", "gap", "--library", "gap.db"}).status, 0);
        QCOMPARE(jointsIn(), 0);
        QCOMPARE(runCli(m_scratch / ".", {"index", "--library", "gap.db", "--tolerance", "0.1", "--json"})
                     .record()["indexed"],
                 1);
        QCOMPARE(jointsIn(), 1);
        QCOMPARE(runCli(m_scratch / ".", {"index", "--library", "gap.db", "--json"}).record()["indexed"], 0);
    }

    void opensALibraryOfFormat6WithItsTolerances()
    {
        const Library library(
            putFile(m_scratch / "format-6.db", contentOf(COGNATE_SOURCE_DIR "/tests/library/data/format-6.db")));
        QCOMPARE(storedTolerances(library), (Tolerances{{"working-gap", 0.8}}));
    }

    void bodiesKeepTheirNames()
    {
        QByteArray text =
            contentOf(putStep(m_scratch / "bodies.step", together({box({}, {9, 9, 9}), box({20, 0, 0}, {5, 5, 5})})));
        for (const char* name : {"Foot", "Beam"})
            text.replace(text.indexOf("MANIFOLD_SOLID_BREP(''"), 22, QByteArray("MANIFOLD_SOLID_BREP('") + name + "'");
        putFile(m_scratch / "bodies.step", text);
        const QJsonValue components = run({"assembly", "bodies.step"}).record()["components"];
        QCOMPARE(components[0]["name"], "Foot");
        QCOMPARE(components[1]["name"], "Beam");
    }

    void pointsASinglePartToTheSearchForParts()
    {
        for (const char* command : {"assembly", "search-assembly"}) {
            const Outcome outcome = run({command, "cad/screw.step"});
            QCOMPARE(outcome.status, 2);
            VERIFY_MENTIONS(outcome.record()["error"].toString(), "search for parts");
        }
    }

    void ranksAndFilters()
    {
        QCOMPARE(found({"cad/flanges/flange-4.step", "--top", "2"}), (QStringList{"flange-4", "flange-6"}));
        QCOMPARE(found({"cad/flanges/flange-4.step", "--preset", "same-product"}), QStringList{"flange-4"});
        QCOMPARE(found({"cad/bearing.step", "--preset", "contains"}), (QStringList{"bearing", "spindle"}));
        QCOMPARE(found({"cad/bearing.step", "--patterns", "circular-rotation=2-5,linear=1-9"}), QStringList{"spindle"});
        QCOMPARE(found({"cad/bearing.step", "--folder", "cad/flanges"}), QStringList());
        QCOMPARE(found({"cad/spindle.step", "--components", "4-12", "--target-coverage", "1"}), QStringList{"bearing"});

        const QJsonValue inside =
            run({"search-assembly", "cad/bearing.step", "--weights", "shape=0"}).record()["results"][1];
        COMPARE_NEAR(inside["partial"].toDouble(), 1, 1e-6);
        COMPARE_NEAR(inside["global"].toDouble(), 0.6, 1e-6);
        QCOMPARE(inside["exact"], true);
        QCOMPARE(inside["other_matches"].toArray().size(), 1);
    }

    void savesAnAbstractQueryAndRefinesByIt()
    {
        putFile(m_scratch / "keyed.json",
                R"({"parts": ["shaft", "gear", "key"], "joints": [[1, 2], {"between": [1, 3], "motion": "slides"}]})");
        QCOMPARE(found({"--sketch", "keyed.json", "--save", "Keyed"}), QStringList{"spindle"});
        QCOMPARE(found({"--saved", "Keyed"}), QStringList{"spindle"});
        QCOMPARE(found({"cad/bearing.step", "--within", "Keyed"}), QStringList{"spindle"});
        QCOMPARE(run({"search-assembly", "--list-saved"}).column("name"), QStringList{"Keyed"});
        QCOMPARE(run({"search-assembly", "--delete-saved", "Keyed"}).column("name"), QStringList());
    }

    void refusesWhatItCannotSearchWith()
    {
        const auto refusal = [this](const QStringList& words) {
            return run(QStringList{"search-assembly"} + words).record()["error"].toString();
        };
        VERIFY_MENTIONS(refusal({"cad/bearing.step", "--components", "1,99"}), "no component 99");
        putFile(m_scratch / "bad.json", R"({"parts": ["shaft", "cog"]})");
        VERIFY_MENTIONS(refusal({"--sketch", "bad.json"}), "bad.json: \"cog\" is not a class");
        putFile(m_scratch / "bad.json", R"({"parts": ["shaft", "gear"], "joints": [[1, 3]]})");
        VERIFY_MENTIONS(refusal({"--sketch", "bad.json"}), "from 1 to 2");
        for (const QStringList& words :
             {QStringList{"--weights", "shape=2"}, {"--patterns", "linear=3-1"}, {"--parts-by", "colour"}})
            QCOMPARE(run(QStringList{"search-assembly", "cad/bearing.step"} + words).status, 1);
    }

    void keepsACorrectedClassForThePartWhereverItIsUsed()
    {
        const auto classOfScrew = [this](const QStringList& words) {
            return run(QStringList{"assembly"} + words).record()["components"][3]["class"];
        };
        putFile(m_scratch / "pinned.json", R"({"parts": ["shaft", "nut"], "joints": [[1, 2]]})");
        QCOMPARE(classOfScrew({"cad/flanges/flange-4.step", "--set-class", "3=shaft"}), "shaft");
        QCOMPARE(classOfScrew({"cad/flanges/flange-6.step"}), "shaft");
        QCOMPARE(found({"--sketch", "pinned.json"}), (QStringList{"flange-4", "flange-6"}));
        QCOMPARE(classOfScrew({"cad/flanges/flange-6.step", "--set-class", "5=auto"}), "screw");
        QCOMPARE(found({"--sketch", "pinned.json"}), QStringList());
    }

    void findsPartsInsideAssembliesOnceEach()
    {
        putStep(m_scratch / "nut.step", hexNut(8));
        QVERIFY(run({"search", "nut.step"}).record()["results"][0]["similarity"].toDouble(1) < 0.9);
        const QJsonValue results = run({"search", "nut.step", "--components"}).record()["results"];
        QVERIFY(results[0]["similarity"].toDouble() > 0.97 && results[1]["similarity"].toDouble(1) < 0.9);
        QCOMPARE(results[0]["component"], 7);
        QCOMPARE(results[0]["used_in"].toArray().size(), 2);
        QCOMPARE(
            namesOfFiles(
                run({"search", "cad/flanges/flange-6.step", "--component", "3", "--top", "1"}).record()["results"]),
            QStringList{"screw"});

        const QJsonValue uses = run({"where-used", "cad/screw.step"}).record()["used_in"];
        QCOMPARE(namesOfFiles(uses), (QStringList{"flange-4", "flange-6"}));
        QCOMPARE(uses[1]["count"], 6);
    }

    void countsAPartOnceInPatterns()
    {
        const Scratch scratch;
        const Shape plate = motorPlate(80);
        putStep(scratch / "cad/plate.step", plate);
        putAssembly(scratch / "cad/a.step", {plate, instanceOf(plate, {0, 0, 8}), moved(motorPlate(90), {0, 0, 16})});
        putAssembly(scratch / "cad/b.step", {motorPlate(90), moved(motorPlate(100), {0, 0, 8})});
        QCOMPARE(runCli(scratch / "", {"index", "cad", "--library", "l.db"}).status, 0);
        QCOMPARE(sizeOf(loadCatalogue(Library(scratch / "l.db"), {}).instances), 3);
    }

    void followsAnAssemblyOverSeveralFiles()
    {
        const Scratch scratch;
        const auto call = [&](const QStringList& words) {
            return runCli(scratch / "", words + QStringList{"--library", "l.db", "--json"}).record();
        };
        putSpreadAssembly(scratch / "top.stp", {tube(6, 12, 0, 9), cylinder({}, 6, 30), tube(6, 16, 9, 12)});
        QCOMPARE(call({"index", "."})["indexed"], 4);
        QCOMPARE(call({"assembly", "top.stp"})["joints"].toArray().size(), 3);
        QCOMPARE(call({"index", "."})["unchanged"], 4);

        QVERIFY(QFile::remove(scratch / "part-3.stp"));
        const QJsonValue rest = call({"assembly", "top.stp"});
        QCOMPARE(rest["missing_files"], QJsonArray{"part-3.stp"});
        QCOMPARE(rest["components"].toArray().size(), 2);
        QCOMPARE(call({"index", "."})["indexed"], 1);
        QCOMPARE(sizeOf(assemblyOfFile(Library(scratch / "l.db"), scratch / "top.stp").components), 2);

        QVERIFY(QFile::remove(scratch / "part-1.stp") && QFile::remove(scratch / "part-2.stp"));
        VERIFY_MENTIONS(call({"assembly", "top.stp"})["error"].toString(),
                        "missing: part-1.stp, part-2.stp and part-3.stp");
    }

    void findsTheUsersDataOfFormat3()
    {
        putFile(m_scratch / "old.db", contentOf(COGNATE_SOURCE_DIR "/tests/library/data/format-3.db"));
        const auto call = [this](const QStringList& words) {
            return runCli(m_scratch / "", words + QStringList{"--library", "old.db", "--json"}).record();
        };
        QCOMPARE(call({"index", "cad/flanges"})["indexed"], 2);
        // Only the first flange's upper disc was corrected to a gear, which the saved abstract query asks for.
        QCOMPARE(namesOfFiles(call({"search-assembly", "--saved", "Bolted gear"})["results"]), QStringList{"flange-4"});
    }

private:
    Outcome run(const QStringList& words) const
    {
        return runCli(m_scratch / "", words + QStringList{"--library", "library.db", "--json"});
    }

    QStringList found(const QStringList& words) const
    {
        const QJsonValue answer = run(QStringList{"search-assembly"} + words).record();
        return answer["results"].isArray() ? namesOfFiles(answer["results"]) : QStringList{answer["error"].toString()};
    }

    Scratch m_scratch;
};

COGNATE_TEST(AssemblyCommandsTest)

} // namespace cognate::tests

#include "assembly_commands_test.moc"
