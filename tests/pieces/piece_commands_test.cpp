#include "core/io/mesh_writer.h"
#include "core/io/model_reader.h"
#include "core/worker/piece_worker.h"
#include "tests/cli/command_line.h"
#include "tests/pieces/piece_parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class PieceCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_pocket = featureFaces(pieces::AnalysedModel(readModel(putStep(m_scratch / "pocket.step", pocketPlate(80)))));
        for (const int face : m_pocket)
            m_pocketIds += (m_pocketIds.isEmpty() ? "" : ",") + QString::number(face + 1);
        putStep(m_scratch / "plate.step", plainPlate(80));
        putStep(m_scratch / "bump.step", slabUnder(bellAt(0, 0, 3, 5)));
        writeStl(pieces::meshOfCopy({plainPlate(80)}), m_scratch / "plate.stl");
        m_bump = run("freeform extract bump.step --face 1 --output bump.json --name Bump --keep --library library.db")
                     .record();
    }

    void transplants()
    {
        const QJsonValue answer =
            run("transplant pocket.step plate.step --at 40,30,8 --scale 2 --turn 90 --output new.step --faces " +
                m_pocketIds)
                .record();
        COMPARE_NEAR(answer["volume_change"].toDouble(), -4800.0, 1e-3);
        COMPARE_NEAR(exactVolume(readModel(m_scratch / "new.step").shape), 80 * 60 * 8 - 4800.0, 1e-3);
    }

    void extractsAndPastes()
    {
        constexpr double volume = 2 * pi * 3 * 25;
        COMPARE_NEAR(m_bump["volume"].toDouble(), volume, 0.01 * volume);
        QCOMPARE(m_bump["signature"].toArray().size(), 32);
        QCOMPARE(run("freeform paste bump.json plate.step --at 40,30,8 --gain=-0.5 --output dent.step").status, 0);
        COMPARE_NEAR(exactVolume(readModel(m_scratch / "dent.step").shape), 80 * 60 * 8 - volume / 2, 0.01 * volume);
        QCOMPARE(run("freeform paste Bump plate.stl --library library.db --at 40,30,8 --output raised.stl").status, 0);
        COMPARE_NEAR(run("info raised.stl").record()["volume"].toDouble(), 80 * 60 * 8 + volume, 0.03 * volume);
    }

    void searchesByAFaceOrAFeature()
    {
        for (const QString query :
             {"bump.step --face 1", "bump.step --at 3,0,2 --rectangle 60,50 --along 1,1,0", "Bump", "bump.json"}) {
            const QJsonValue best = run("freeform search --library library.db " + query).record()["results"][0];
            QCOMPARE(best["name"], "Bump");
            QVERIFY(best["similarity"].toDouble() > 0.97);
        }
        QCOMPARE(run("freeform list --library library.db").column("name"), QStringList{"Bump"});
    }

    void refusesAndWritesNothing_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        const QString transplant = "transplant pocket.step plate.step --faces " + m_pocketIds;
        QTest::newRow("off the target") << transplant + " --at 40,30,20" << 2
                                        << "plate.step: The point (40, 30, 20) is not on";
        QTest::newRow("no point") << transplant + " --at 40,30" << 1 << "--at takes 3 numbers";
        QTest::newRow("open") << "transplant pocket.step plate.step --at 40,30,8 --faces " +
                                     m_pocketIds.section(',', 0, 0)
                              << 2 << "pocket.step: These faces form no closed";
        QTest::newRow("on a mesh") << "transplant pocket.step plate.stl --at 40,30,8 --faces " + m_pocketIds << 2
                                   << "exact geometry";
        QTest::newRow("through") << "freeform paste bump.json plate.step --at 40,30,8 --gain=-3" << 2
                                 << "breaks through";
        QTest::newRow("mesh as STEP") << "freeform paste bump.json plate.stl --at 40,30,8" << 2 << ".stl";
        QTest::newRow("no feature") << "freeform paste pocket.step plate.step --face 1" << 2 << "not an embossing";
        QTest::newRow("plain") << "freeform extract plate.step --face 1" << 2 << "Nothing stands out";
        QTest::newRow("closed") << "freeform extract plate.stl" << 2 << "folds over";
        QTest::newRow("no verb") << "freeform lift" << 1 << "extract, paste";
    }

    void refusesAndWritesNothing()
    {
        QFETCH(QString, command);
        QFETCH(int, status);
        QFETCH(QString, cause);
        const Outcome outcome = run(command + " --output refused.step");
        QCOMPARE(outcome.status, status);
        VERIFY_MENTIONS(outcome.record()["error"].toString(), cause);
        QVERIFY(!QFile::exists(m_scratch / "refused.step"));
    }

    void neverWritesOverAnInput()
    {
        const QByteArray before = contentOf(m_scratch / "plate.step");
        for (const QString& command :
             QStringList{"transplant pocket.step plate.step --output ./plate.step --faces " + m_pocketIds,
                         "freeform paste bump.json plate.step --output plate.step"}) {
            const Outcome outcome = run(command + " --at 40,30,8");
            QCOMPARE(outcome.status, 2);
            VERIFY_MENTIONS(outcome.record()["error"].toString(), "is an input");
        }
        QCOMPARE(contentOf(m_scratch / "plate.step"), before);
    }

    void stopsABooleanThatHangs()
    {
        // The real worker gets the requests to read the two files, and never the third.
        const QByteArray relay =
            R"({ for _ in 1 2; do head -c 8 | tee "$0.size"; head -c $(od -An -td8 "$0.size"); done; cat >/dev/null; })";
        pieces::PieceWorker worker(
            {.timeLimit = 4,
             .program =
                 putScript(m_scratch / "stalling", relay + " | '" + QFile::encodeName(cliProgram()) + "' \"$@\"")});
        const pieces::Destination destination{m_scratch / "plate.step", {{40, 30, 8}}, m_scratch / "hung.step"};
        VERIFY_MENTIONS(refusalOf([&] {
                            worker.transplant({m_scratch / "pocket.step", m_pocket}, destination);
                        }),
                        "did not end within 4 s");
        QVERIFY(!QFile::exists(destination.output));
    }

private:
    Outcome run(const QString& command) { return runCli(m_scratch / ".", command.split(' ') << "--json"); }

    Scratch m_scratch;
    Indices m_pocket;
    QString m_pocketIds;
    QJsonValue m_bump;
};

COGNATE_TEST(PieceCommandsTest)

} // namespace cognate::tests

#include "piece_commands_test.moc"
