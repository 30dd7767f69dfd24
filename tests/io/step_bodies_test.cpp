#include "core/analysis/analysis.h"
#include "core/base/parallel.h"
#include "core/io/model_reader.h"
#include "core/io/step/step_writer.h"
#include "core/worker/worker.h"
#include "resources/samples/mechanisms.h"
#include "resources/samples/showpieces.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace cognate::tests {
namespace {

/// Adds entities that nothing uses, until the file is large enough to be read solid by solid.
QByteArray padded(QByteArray step)
{
    QByteArray padding;
    for (int number = 9'000'000; padding.size() < (2 << 20); ++number)
        padding += '#' + QByteArray::number(number) + "=DIRECTION('" + QByteArray(500, 'x') + "',(0.,0.,1.));\n";
    return step.insert(step.lastIndexOf("ENDSEC;"), padding);
}

} // namespace

class StepBodiesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void solidBySolidGivesWhatReadingTheWholeGives_data()
    {
        QTest::addColumn<int>("threads");
        QTest::newRow("one thread") << 1;
        QTest::newRow("five threads") << 5;
    }

    void solidBySolidGivesWhatReadingTheWholeGives()
    {
        QFETCH(const int, threads);
        Model spindle = sampleAssemblies().front();
        spindle.faceColours.assign(fileFacesOf(spindle.shape).Extent(), Colour::fromHex(0x2060A0));
        spindle.faceColours[1] = Colour::fromHex(0xFF0000);
        writeStep(spindle, m_scratch / "whole.step");
        setThreadsForOneTask(1);
        const Model whole = readCounting(m_scratch / "whole.step");
        QCOMPARE(m_solidsReported, 0);
        const Analysis expected = analyse(whole);

        setThreadsForOneTask(threads);
        const Model shared =
            readCounting(putFile(m_scratch / "large.step", padded(contentOf(m_scratch / "whole.step"))));
        QCOMPARE(m_solidsReported, contentOf(m_scratch / "whole.step").count("MANIFOLD_SOLID_BREP("));
        QCOMPARE(mapped(shared.products, &Product::name), mapped(whole.products, &Product::name));
        QCOMPARE(shared.productOfFace, whole.productOfFace);
        QVERIFY(shared.faceColours == whole.faceColours);
        QVERIFY(shared.faceColours[1] == Colour::fromHex(0xFF0000));
        const Analysis actual = analyse(shared);
        QCOMPARE(actual.geometry, expected.geometry);
        QCOMPARE(actual.info.volume, expected.info.volume);
        QCOMPARE(actual.info.droppedFaces, 0);
        QCOMPARE(actual.tree.features.size(), expected.tree.features.size());
        QCOMPARE(actual.assembly.joints.size(), expected.assembly.joints.size());
        QCOMPARE(actual.descriptor.harmonics, expected.descriptor.harmonics);
    }

    void eachSolidKeepsItsOwnUnit()
    {
        Shapes cubes;
        for (int cube = 0; cube < 8; ++cube)
            cubes.push_back(instanceOf(box({}, {1, 1, 1}), {100.0 * cube, 0, 0}));
        writeStep({together(cubes), ModelKind::Assembly}, m_scratch / "cubes.step");
        QByteArray text = contentOf(m_scratch / "cubes.step");
        // The first unit is the assembly's. Every second cube is then made to be in centimetres.
        int units = 0;
        for (qsizetype at = 0; (at = text.indexOf(".MILLI.", at + 1)) > 0;)
            if (units++ % 2 == 1)
                text.replace(at, 7, ".CENTI.");
        QCOMPARE(units, 9);
        setThreadsForOneTask(4);
        COMPARE_NEAR(summarise(readCounting(putFile(m_scratch / "mixed.step", padded(text)))).volume, 4004, 1e-6);
        QCOMPARE(m_solidsReported, 8);
    }

    void aDamagedSolidIsRefusedAsInASmallFile()
    {
        const QString text =
            contentOf(putStep(m_scratch / "two.step", together({plainPlate(80), moved(plainPlate(90), {0, 0, 50})})));
        const QString line = QRegularExpression(R"(#\d+ = EDGE_CURVE\([^;]*;)").match(text).captured();
        const QString path = putFile(m_scratch / "damaged.step", padded(QString(text).remove(line).toUtf8()));
        VERIFY_MENTIONS(refusalOf([&] { readModel(path); }), "some of its faces or edges are missing");
    }

    void aFileWithoutShapesSaysSo()
    {
        const QString path = putFile(m_scratch / "empty.step", stepWith("#1=DIRECTION('',(0.,0.,1.));"));
        VERIFY_MENTIONS(refusalOf([&] { readModel(path); }), "no geometry");
    }

    void onlyTheDefaultLimitsGrowWithAFile()
    {
        QFile sparse(putFile(m_scratch / "huge.step", ""));
        QVERIFY(sparse.resize(qint64{500} << 20));
        QCOMPARE(WorkerOptions().suitedTo(sparse.fileName()).timeLimit, 1000);
        QCOMPARE(WorkerOptions().suitedTo(sparse.fileName()).memoryLimit, 8000);
        QCOMPARE(WorkerOptions().suitedTo(putFile(m_scratch / "small.step", "")).timeLimit, 180);
        QCOMPARE(WorkerOptions{.timeLimit = 20}.suitedTo(sparse.fileName()).timeLimit, 20);
    }

private:
    Model readCounting(const QString& path)
    {
        m_solidsReported = 0;
        return std::get<Model>(
            readShape(path, Progress([this](const Progress::Step& step) { m_solidsReported = step.done; })));
    }

    Scratch m_scratch;
    qint64 m_solidsReported = 0;
};

COGNATE_TEST(StepBodiesTest)

} // namespace cognate::tests

#include "step_bodies_test.moc"
#include "tests/io/saved_forms.h"
