#include "core/io/model_reader.h"
#include "core/reuse/adapt/inference.h"
#include "core/reuse/adapt/target_dimensions.h"
#include "tests/adapt/adapt_parts.h"
#include "tests/cli/command_line.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QScopeGuard>

namespace cognate::tests {

class AdaptCommandsTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Outcome run(const QString& words) const
    {
        return runCli(m_scratch / ".", words.split(' ') << "--json");
    }
    [[nodiscard]] double volumeIn(const QString& file) const
    {
        return run("info " + file).record()["volume"].toDouble();
    }

    Scratch m_scratch;

private Q_SLOTS:
    void initTestCase()
    {
        putStep(m_scratch / "plate.step", drilledPlate(100, 60, 10));
        QCOMPARE(run("shape block 120 70 12,5 --output query.step").record()["volume"].toDouble(), 120 * 70 * 12.5);
    }

    void adaptReportsAndWritesOnlyWhenAsked()
    {
        const QJsonValue report = run("adapt query.step plate.step").record();
        QCOMPARE(report["pairs"].toArray().size(), 6);
        QCOMPARE(countOf(report["changes"].toArray(), [](const QJsonValue& one) { return one["follows"] == false; }),
                 3);
        QCOMPARE(report["unmet"], QJsonArray());
        QVERIFY(report["output"].isNull());
        QCOMPARE(run("adapt query.step plate.step --output adapted.step").status, 0);
        COMPARE_NEAR(volumeIn("adapted.step"), drilledPlateVolume(120, 70, 12.5), 1e-2);
    }

    void theLogIsSilentUnlessAskedForAndStaysOutOfTheJson()
    {
        const auto restore =
            qScopeGuard([before = qgetenv("QT_LOGGING_RULES")] { qputenv("QT_LOGGING_RULES", before); });
        qunsetenv("QT_LOGGING_RULES");
        const Outcome silent = run("adapt query.step plate.step");
        QCOMPARE(silent.errors, "");

        qputenv("QT_LOGGING_RULES", "cognate.*.debug=true");
        const Outcome logged = run("adapt query.step plate.step");
        QCOMPARE(logged.status, 0);
        VERIFY_MENTIONS(logged.errors, "cognate.pairing: ");
        QCOMPARE(logged.record()["pairs"].toArray().size(), 6);
        QCOMPARE(logged.output, silent.output);
    }

    void dimensionsAreListedAndCanBeSet()
    {
        const QJsonValue listed = run("dimensions plate.step").record()["dimensions"];
        COMPARE_NEAR(itemWith(listed, "id", "size.y")["value"].toDouble(), 60, 1e-5);
        const QJsonValue holes = itemWith(listed, "value", 3);
        QCOMPARE(holes["type"].toString(), "radius");
        QCOMPARE(holes["faces"].toArray().size(), 4);
        const QJsonValue changes =
            run("resize plate.step --set size.x=110 " + holes["id"].toString() + "=4 --output resized.step")
                .record()["changes"];
        COMPARE_NEAR(itemWith(changes, "dimension", "size.x")["from"].toDouble(), 100, 1e-5);
        QCOMPARE(itemWith(changes, "dimension", holes["id"])["to"].toDouble(), 4);
        COMPARE_NEAR(volumeIn("resized.step"), drilledPlateVolume(110, 60, 10) - 4 * pi * 7 * 10, 1e-2);
    }

    void featuresAreEditedAndTheReviewIsInTheJson()
    {
        const Shape plate = readModel(m_scratch / "plate.step").shape;
        const QString hole = faceNumberAt(plate, {10, 10, 5});
        const QJsonValue record = run("edit plate.step --remove " + faceNumberAt(plate, {50, 30, 6}) + " --hole " +
                                      hole + " --screw M8 --move " + hole + " --from " +
                                      faceNumberAt(plate, {0, 30, 5}) + ":25 --set size.y=70 --output edited.step")
                                      .record();
        COMPARE_NEAR(volumeIn("edited.step"), drilledPlateVolume(100, 70, 10) + 30 * 20 * 4 - 4 * pi * (16 - 9) * 10,
                     1e-2);
        QCOMPARE(itemWith(record["features"], "label", "Rectangular pocket 30 × 20 × 4")["change"].toString(),
                 "removed");
        QCOMPARE(itemWith(record["features"], "label", "Fillet R5")["asked"], false);
        COMPARE_NEAR(itemWith(record["changes"], "dimension", "move." + hole)["to"].toDouble(), 15, 1e-6);

        QCOMPARE(run("edit plate.step --repeat " + hole + " --count 6 --pitch 40 --output more.step").status, 0);
        COMPARE_NEAR(volumeIn("more.step"), drilledPlateVolume(100, 60, 10) - 2 * pi * 9 * 10, 1e-2);
        const QJsonValue wider =
            run("resize plate.step --set diameter." + hole + "=7 --output wider.step").record()["changes"][0];
        QCOMPARE(wider["from"].toDouble(), 6);
        QCOMPARE(wider["to"].toDouble(), 7);
        QCOMPARE(run("resize plate.step --set diameter." + hole + "=M4 --output screw.step").status, 0);
        COMPARE_NEAR(volumeIn("screw.step"), drilledPlateVolume(100, 60, 10) + 4 * pi * (9 - 4) * 10, 1e-2);
        for (const char* words : {"edit plate.step", "edit plate.step --move 3", "edit plate.step --count 4",
                                  "edit plate.step --hole 3 --kind oval"})
            QCOMPARE(run(words).status, 1);
    }

    /// These ids were listed by earlier releases, and cannot be made from two faces alone.
    void theIdsOfDistancesBetweenAxesKeepTheirDirections()
    {
        const Shape plate = readModel(m_scratch / "plate.step").shape;
        const PartLayout layout = dimensioned({plate}).layout;
        int tried = 0;
        for (const Dimension& dimension : dimensionsAmong(layout, indicesOf(layout.faceGroups)))
            if (dimension.from.kind == DimensionEnd::Kind::Axis) {
                COMPARE_NEAR(dimensionWithId(dimension.id, {}, layout).value, dimension.value, 1e-9);
                ++tried;
            }
        QVERIFY(tried > 0);
    }

    void aLibraryTellsWhichSpacingsRecurAndWhichPartsAreOfAKind()
    {
        putStep(m_scratch / "parts/plate.step", drilledPlate(100, 60, 10));
        putStep(m_scratch / "parts/lid.step",
                minus(prism({{-20, -20, 0}, {150, -5, 0}, {130, 90, 0}, {0, 70, 0}}, {0, 0, 3}),
                      {cylinder({10, 10, 0}, 6, 3), cylinder({90, 10, 0}, 6, 3), cylinder({10, 50, 0}, 6, 3),
                       cylinder({90, 50, 0}, 6, 3)}));
        putStep(m_scratch / "parts/angle.step", bentAngle(2, 3));
        putStep(m_scratch / "parts/screw.step", plus(cylinder({}, 6, 30), {cylinder({}, 10, 6)}));
        QCOMPARE(run("index parts --library parts.db").status, 0);
        QCOMPARE(run("dimensions plate.step").record()["interfaces"][0]["kept"], false);
        const QJsonValue kept =
            run("resize plate.step --set size.x=120 --library parts.db --output kept.step").record();
        QCOMPARE(kept["interfaces"][0]["kept"], true);
        QVERIFY(!QJsonDocument(kept["features"].toArray()).toJson().contains("pitch"));

        QCOMPARE(run("shape l-profile 80 50 60 4 --output l.step").status, 0);
        const QJsonArray found = run("search l.step --adaptable --library parts.db").record()["results"].toArray();
        QCOMPARE(found.size(), 1);
        VERIFY_MENTIONS(found[0]["file"].toString(), "angle.step");
    }

    void aRefusalWritesNothing()
    {
        const QByteArray before = contentOf(m_scratch / "plate.step");
        QVERIFY(QFile::link(m_scratch / "plate.step", m_scratch / "alias.step"));
        for (const auto& [words, cause] :
             {std::pair{"resize plate.step --set size.z=2 --output never.step", "would collapse"},
              {"resize plate.step --set size.z=-2 --output never.step", "above 0"},
              {"resize plate.step --set size.z=20 --output alias.step", "is an input"},
              {"adapt plate.step query.step --output plate.step", "is an input"},
              {"adapt query.step plate.step --output never.FCStd --freecad gone", "not installed"},
              {"edit plate.step --remove 1-30 --output never.step", "no face"},
              {"adapt query.step gone.step --output never.step", "gone.step"}}) {
            const Outcome outcome = run(words);
            QCOMPARE(outcome.status, 2);
            VERIFY_MENTIONS(outcome.record()["error"].toString(), cause);
        }
        QCOMPARE(run("resize plate.step --set size.z --output never.step").status, 1);
        QVERIFY(!QFile::exists(m_scratch / "never.step") && !QFile::exists(m_scratch / "never.FCStd"));
        QCOMPARE(contentOf(m_scratch / "plate.step"), before);
    }
};

COGNATE_TEST(AdaptCommandsTest)

} // namespace cognate::tests

#include "adapt_commands_test.moc"
