#include "tests/adapt/adapt_parts.h"
#include "tests/cli/command_line.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QJsonArray>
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
        QCOMPARE(report["changes"].toArray().size(), 3);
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

    void aRefusalWritesNothing()
    {
        const QByteArray before = contentOf(m_scratch / "plate.step");
        QVERIFY(QFile::link(m_scratch / "plate.step", m_scratch / "alias.step"));
        for (const auto& [words, cause] :
             {std::pair{"resize plate.step --set size.z=2 --output never.step", "would collapse"},
              {"resize plate.step --set size.z=-2 --output never.step", "above 0"},
              {"resize plate.step --set size.z=20 --output alias.step", "is an input"},
              {"adapt plate.step query.step --output plate.step", "is an input"},
              {"adapt query.step plate.step --output never.FCStd", "no FreeCAD document"},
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
