#include "core/io/fcstd/document.h"
#include "core/io/model_reader.h"
#include "core/model/face_graph_builder.h"
#include "core/model/mass_properties.h"
#include "core/reuse/adapt/solid/resizable_solid.h"
#include "core/worker/history_tasks.h"
#include "core/worker/worker.h"
#include "resources/samples/families.h"
#include "tests/history/history_parts.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace cognate::tests {

class DocumentTest : public QObject {
    Q_OBJECT

    struct Flexed {
        PartHistory history;
        QString path;
        QJsonObject report;

        [[nodiscard]] Shape withLarger(const QString& alias) const
        {
            return readModel(path + '.' + alias + ".brep").shape;
        }
        [[nodiscard]] QStringList list(const char* key) const { return report[key].toVariant().toStringList(); }
    };

    Flexed flexed(const QString& name, const Shape& shape, bool partial = false)
    {
        Flexed result{.path = m_scratch / (name + ".FCStd")};
        result.history = m_worker.run(
            Rebuild{.path = putStep(m_scratch / (name + ".step"), shape), .partial = partial, .output = result.path});
        QProcess freeCad;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("FLEX_DOCUMENT", result.path);
        environment.insert("FREECAD_USER_HOME", m_scratch / ".");
        freeCad.setProcessEnvironment(environment);
        freeCad.start(freeCadPrograms().value(0), {COGNATE_SOURCE_DIR "/tests/history/flex.py"});
        freeCad.waitForFinished(-1);
        result.report = QJsonDocument::fromJson(contentOf(result.path + ".json")).object();
        return result;
    }

    /// Whether a solid has a size, as a designer would measure it.
    static bool hasSize(const FaceGraph& graph, const history::NamedSize& size, double value)
    {
        using enum history::NamedSize::Kind;
        const auto hasRadius = [&](double radius) {
            return anyOf(graph.faces, [&](const Face& face) {
                return !face.surface.isPlane() && sameLength(face.surface.radius, radius);
            });
        };
        if (size.kind == Diameter || size.kind == Bore || size.kind == Radius)
            return hasRadius(size.kind == Radius ? value : value / 2);
        for (const Vec3& way :
             norm(size.direction) > 0 ? std::vector{size.direction} : std::vector{alongX, alongY, alongZ}) {
            std::vector<double> levels;
            for (const int index : indicesOf(graph.faces)) {
                const Surface& surface = graph.faces[index].surface;
                const double middle = dot(surface.axis.origin, way);
                append(levels, surface.isCylinder() && perpendicular(surface.axis.direction, way)
                                   ? std::vector{middle - surface.radius, middle + surface.radius}
                                   : std::vector{graph.extent({index}, way).low, graph.extent({index}, way).high});
            }
            if (anyOf(levels,
                      [&](double a) { return anyOf(levels, [&](double b) { return sameLength(b - a, value); }); }))
                return true;
        }
        return false;
    }

    Scratch m_scratch;
    Worker m_worker{{.program = cliProgram()}};

private Q_SLOTS:
    void theDocumentIsWhatADesignerWouldHaveMade()
    {
        const Flexed plate = flexed("plate", moved(mountingPlate(), {10, 20, 30}, unit({1, 2, 3}), 1));
        QCOMPARE(plate.list("types"),
                 (QStringList{"App::Line", "App::Origin", "App::Plane", "PartDesign::Body", "PartDesign::Chamfer",
                              "PartDesign::Hole", "PartDesign::Pad", "Sketcher::SketchObject", "Spreadsheet::Sheet"}));
        QCOMPARE(plate.list("labels").value(1), "Round boss Ø20 × 10");
        QCOMPARE(plate.list("loose"), QStringList());
        for (const char* relation : {"Horizontal", "Vertical", "Tangent", "Equal", "Symmetric", "Coincident"})
            QVERIFY2(plate.list("constraints").contains(relation), relation);
        VERIFY_MENTIONS(QString(ZipArchive(contentOf(plate.path)).read(viewsMember)), R"(<Bool value="true"/>)");
        COMPARE_NEAR(massPropertiesOf(readModel(plate.path).shape).centroid,
                     massPropertiesOf(readModel(m_scratch / "plate.step").shape).centroid, 1e-4);

        // The four holes round the boss are an interface, which stays in the middle and keeps its spacing.
        std::vector<double> places;
        for (const Face& face : buildFaceGraph(plate.withLarger("Length")).faces)
            if (face.surface.isCylinder() &&
                (sameLength(face.surface.radius, 2.25) || sameLength(face.surface.radius, 10)))
                places.push_back(std::round(face.centroid.x * 1000) / 1000);
        QCOMPARE(sortedUnique(places), (std::vector<double>{-32, 0, 32}));
        COMPARE_NEAR(exactSizesOf(plate.withLarger("Length")), (Vec3{88, 50, 16}), 1e-6);
        // The holes still go through.
        const FaceGraph thicker = buildFaceGraph(plate.withLarger("Thickness"));
        QCOMPARE(thicker.faces.size(), buildFaceGraph(mountingPlate()).faces.size());
        COMPARE_NEAR(thicker.extent(indicesOf(thicker.faces), alongZ).length(), 16.6, 1e-6);
    }

    void eachNamedSizeOfTheSamplesCanChange_data()
    {
        QTest::addColumn<int>("family");
        QTest::addColumn<int>("member");
        const std::vector<Family> families{brackets(), covers(), flanges(), housings(), shafts()};
        // The members of a family mostly differ in their sizes, and each takes FreeCAD several seconds.
        const int stride = qEnvironmentVariableIsSet("COGNATE_ALL_SAMPLES") ? 1 : 4;
        for (const int family : indicesOf(families))
            for (int member = 0; member < sizeOf(families[family]); member += stride)
                QTest::newRow(qPrintable(families[family][member].name)) << family << member;
    }

    void eachNamedSizeOfTheSamplesCanChange()
    {
        QFETCH(int, family);
        QFETCH(int, member);
        const SamplePart sample = std::vector{brackets(), covers(), flanges(), housings(), shafts()}[family][member];
        const Flexed part = flexed(sample.name, sample.model());
        QVERIFY(part.history.sizes.size() >= 3);
        QCOMPARE(part.list("loose"), QStringList());
        QCOMPARE(part.report["failed"].toObject(), QJsonObject());
        const MassProperties before = massPropertiesOf(sample.model());
        for (const history::NamedSize& size : part.history.sizes) {
            const Shape shape = part.withLarger(size.alias);

            const FaceGraph graph = buildFaceGraph(shape);
            if (size.kind == history::NamedSize::Kind::Count)
                QVERIFY2(massPropertiesOf(shape).volume < before.volume - 1, qPrintable(size.alias));
            else
                QVERIFY2(hasSize(graph, size, 1.1 * size.value), qPrintable(size.alias));
        }
    }

    void aBentTubeIsAPipeThatFollowsItsSizes()
    {
        const Flexed tube = flexed("tube", bentTube());
        QVERIFY(tube.list("types").contains("PartDesign::AdditivePipe"));
        QCOMPARE(tube.list("loose"), QStringList());
        COMPARE_NEAR(massPropertiesOf(tube.withLarger("Diameter")).volume, pi / 4 * (121 - 49) * (70 + 10 * pi), 0.1);
        COMPARE_NEAR(massPropertiesOf(tube.withLarger("Length")).volume, pi / 4 * (100 - 49) * (76 + 10 * pi), 0.1);
    }

    void aPartialDocumentSaysSo()
    {
        const Flexed block = flexed("block", blockWithLoftedPocket(), true);
        QCOMPARE(block.report["body"].toString(), "block (partial)");
        VERIFY_MENTIONS(block.report["comment"].toString(), "Missing or wrong: Unrecognised faces");
        COMPARE_NEAR(massPropertiesOf(readModel(block.path).shape).volume, 10 * (60 * 40 - 9 * pi), 1e-3);
    }
};

COGNATE_TEST(DocumentTest)

} // namespace cognate::tests

#include "document_test.moc"
