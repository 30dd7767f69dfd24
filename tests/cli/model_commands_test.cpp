#include "core/analysis/analysis.h"
#include "core/io/model_reader.h"
#include "tests/cli/command_line.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class ModelCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        // A wedge of 30°, with two holes across it.
        const Shape wedge = prism({{0, 0, 0}, {90, 0, 0}, {0, 90 * std::tan(degrees(30)), 0}}, {0, 0, 10});
        putStep(m_scratch / "wedge.step", minus(wedge, {cylinder({10, 10, 0}, 6, 10), cylinder({22, 15, 0}, 8, 10)}));
        m_faces = run({"features", "wedge.step"})["faces"].toArray();
    }

    void measuresAFaceAndBetweenTwo()
    {
        const auto measure = [&](const QStringList& faces, const char* key) {
            return run({"measure", "wedge.step", "--faces", faces.join(',')})[key].toDouble();
        };
        const QString small = faceAt({10, 10, 5});
        const QString foot = faceAt({45, 0, 5});
        COMPARE_NEAR(measure({small}, "diameter"), 6, 1e-9);
        COMPARE_NEAR(measure({foot}, "area"), 900, 1e-6);
        COMPARE_NEAR(measure({small, faceAt({22, 15, 5})}, "axis_distance"), 13, 1e-6);
        COMPARE_NEAR(measure({small, foot}, "axis_distance"), 10, 1e-6);
        COMPARE_NEAR(measure({foot, faceAt({45, 26, 5})}, "angle"), 30, 1e-6);
        COMPARE_NEAR(measure({faceAt({30, 17, 0}), faceAt({30, 17, 10})}, "distance"), 10, 1e-9);
        VERIFY_MENTIONS(runCli(m_scratch / ".", {"measure", "wedge.step", "--faces", small, "--units", "in"}).output,
                        "Diameter 0.236 in");
        VERIFY_MENTIONS(run({"measure", "wedge.step", "--faces", "99"})["error"].toString(), "no face 99");
    }

    void measuresEdgesCornersAndCentresNearPoints()
    {
        QCOMPARE(run({"measure", "wedge.step", "--edge", "44,1,9"})["length"].toDouble(), 90);
        const QJsonValue corners = run({"measure", "wedge.step", "--corner", "1,1,1", "--corner", "88,0,9"});
        COMPARE_NEAR(corners["distance"].toDouble(), std::sqrt(8200), 1e-9);
        QCOMPARE(corners["along"].toArray(), QJsonArray({90, 0, 10}));
        COMPARE_NEAR(
            run({"measure", "wedge.step", "--centre", "9,9,0", "--centre", "23,14,0"})["axis_distance"].toDouble(), 13,
            1e-6);
        COMPARE_NEAR(run({"measure", "wedge.step", "--face-at", "10,-1,5"})["wall_thickness"].toDouble(), 7, 1e-6);
        VERIFY_MENTIONS(run({"measure", "wedge.step"})["error"].toString(), "--edge");
    }

    void convertsWithoutChangingTheVolume()
    {
        const double volume = (90 * 90 * std::tan(degrees(30)) / 2 - pi * (9 + 16)) * 10;
        for (const char* name : {"copy.step", "copy.stl", "copy.glb"}) {
            QCOMPARE(run({"convert", "wedge.step", "--output", name})["output"].toString(), name);
            COMPARE_NEAR(run({"info", name})["volume"].toDouble(), volume, volume / 1000);
        }
        VERIFY_MENTIONS(run({"convert", "wedge.step", "--output", "wedge.step"})["error"].toString(),
                        "never overwritten");
        VERIFY_MENTIONS(run({"convert", "wedge.step", "--output", "a.dwg"})["error"].toString(), ".stl");
        QVERIFY(!QFile::exists(m_scratch / "a.dwg"));
    }

private:
    [[nodiscard]] QJsonValue run(const QStringList& words) const
    {
        return runCli(m_scratch / ".", words + QStringList{"--json"}).record();
    }

    /// The id of the one whose centroid is nearest.
    [[nodiscard]] QString faceAt(const Vec3& point) const
    {
        return QString::number(1 + maxBy(indicesOf(m_faces), [&](int face) {
                                   const QJsonValue at = m_faces[face]["centroid"];
                                   return -distance(point, {at[0].toDouble(), at[1].toDouble(), at[2].toDouble()});
                               }));
    }

    Scratch m_scratch;
    QJsonArray m_faces;
};

COGNATE_TEST(ModelCommandsTest)

} // namespace cognate::tests

#include "model_commands_test.moc"
