#include "core/analysis/analysis.h"
#include "core/io/model_reader.h"
#include "core/model/reading_notes.h"
#include "tests/io/saved_forms.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace cognate::tests {
namespace {

constexpr double tetrahedronVolume = 25.4 * 25.4 * 25.4 / 6;

/// Returns stepOfTriangles() with some entities written anew. A number without a text is left out.
QByteArray trianglesWith(const std::map<int, QString>& entities)
{
    QString text = stepOfTriangles();
    for (const auto& [number, entity] : entities) {
        text.remove(QRegularExpression(QString("#%1 = [^;]*;").arg(number)));
        if (!entity.isEmpty())
            text.replace("DATA;", QString("DATA;\n#%1 = %2;").arg(number).arg(entity));
    }
    return text.toUtf8();
}

/// Adds the entities of the second file to the first, with 900 before each of their numbers.
QByteArray joinedSteps(QByteArray first, const QString& second, const QByteArray& more)
{
    const QString entities = second.section("DATA;", 1).section("ENDSEC;", 0, 0).replace('#', "#900");
    return first.insert(first.lastIndexOf("ENDSEC;"), entities.toUtf8() + more);
}

} // namespace

class StepTrianglesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachWayToStateUnitsAndPlacesIsRead_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<double>("tetrahedra");
        QTest::addColumn<double>("inchesAlongX");
        QTest::newRow("inches as a complex entity")
            << trianglesWith({{2, "(LENGTH_MEASURE_WITH_UNIT() MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#1))"}}) << 2.0
            << 11.0;
        QTest::newRow("inches by way of metres")
            << trianglesWith({{1, "(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT($,.METRE.))"},
                              {2, "LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE(2.54E-2),#1)"}})
            << 2.0 << 11.0;
        QTest::newRow("accuracy parameters")
            << trianglesWith({{9, "TESSELLATED_SHAPE_REPRESENTATION_WITH_ACCURACY_PARAMETERS('',(#8),#4,"
                                  "(LENGTH_MEASURE(0.01)))"}})
            << 2.0 << 11.0;
        std::map<int, QString> mappedItems{{16, "SHAPE_REPRESENTATION('whole',(#19,#20),#4)"},
                                           {17, "REPRESENTATION_MAP(#12,#9)"},
                                           {19, "MAPPED_ITEM('',#17,#12)"},
                                           {20, "MAPPED_ITEM('',#17,#13)"}};
        QTest::newRow("mapped items") << trianglesWith(mappedItems) << 2.0 << 11.0;
        mappedItems[13] = "CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,$,#11,2.,$)";
        QTest::newRow("a mapped item at twice the size") << trianglesWith(mappedItems) << 1.0 + 8 << 12.0;
    }

    void eachWayToStateUnitsAndPlacesIsRead()
    {
        QFETCH(QByteArray, content);
        QFETCH(double, tetrahedra);
        QFETCH(double, inchesAlongX);
        const Mesh mesh = std::get<Mesh>(readShape(putFile(m_scratch / "a.step", content)));
        COMPARE_NEAR(analyse(mesh, Detail::Info).info.volume, tetrahedra * tetrahedronVolume, 0.1);
        COMPARE_NEAR(mesh.extent(alongX).high, inchesAlongX * 25.4, 1e-3);
    }

    void aUnitThatCannotBeUnderstoodIsRefused()
    {
        const QString path = putFile(m_scratch / "a.step", trianglesWith({{2, ""}}));
        VERIFY_MENTIONS(refusalOf([&] { readShape(path); }), "unit of length");
    }

    void aProductOfTrianglesStandsBesideAnExactOne()
    {
        const Analysis both = analysisOf(joinedSteps(m_plate, stepOfTriangles(), m_product));
        QCOMPARE(both.info.kind, ModelKind::Assembly);
        QCOMPARE(both.info.solids, 3);
        COMPARE_NEAR(both.info.volume, 80 * 60 * 8 + 2 * tetrahedronVolume, 0.01);
        VERIFY_MENTIONS(notesOn(both.info).join(' '), "some parts only as triangles");
        QCOMPARE(both.geometry, analysisOf(m_plate).geometry);
    }

    void trianglesThatOnlyShowAnExactProductAreNotCountedAgain()
    {
        const QString exact =
            QRegularExpression(R"((#\d+) = ADVANCED_BREP_SHAPE_REPRESENTATION)").match(m_plate).captured(1);
        const QByteArray relationship = "#8000=SHAPE_REPRESENTATION_RELATIONSHIP('',''," + exact.toUtf8() + ",#9009);";
        const ModelInfo info = analysisOf(joinedSteps(m_plate, trianglesWith({{19, ""}, {20, ""}}), relationship)).info;
        COMPARE_NEAR(info.volume, 80 * 60 * 8, 1e-6);
        QCOMPARE(notesOn(info), QStringList());
    }

    void damagedTrianglesAreCountedAndTheExactProductStays()
    {
        const ModelInfo info = analysisOf(joinedSteps(m_plate, trianglesWith({{5, ""}}), m_product)).info;
        COMPARE_NEAR(info.volume, 80 * 60 * 8, 1e-6);
        VERIFY_MENTIONS(notesOn(info).join(' '), "missing here: 1");
    }

private:
    [[nodiscard]] Analysis analysisOf(const QByteArray& content) const
    {
        return analyse(readModel(putFile(m_scratch / "a.step", content)));
    }

    Scratch m_scratch;
    const QByteArray m_plate = foreignStep(plainPlate(80));
    /// This makes a product of the two tetrahedra.
    const QByteArray m_product = productAt(8000) + "#8001=PRODUCT_DEFINITION_SHAPE('','',#8000);"
                                                   "#8002=SHAPE_DEFINITION_REPRESENTATION(#8001,#90016);";
};

COGNATE_TEST(StepTrianglesTest)

} // namespace cognate::tests

#include "step_triangles_test.moc"
