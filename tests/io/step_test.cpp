#include "core/io/model_reader.h"
#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"
#include "resources/samples/mechanisms.h"
#include "tests/io/saved_forms.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRep_Builder.hxx>
#include <TopoDS_Compound.hxx>

namespace cognate::tests {
namespace {

QString putForeignStep(const QString& path, const Shape& shape, const char* schema, const char* unit)
{
    return putFile(path, foreignStep(shape, schema, unit));
}

/// Copies of one plate, stacked.
Model stackOfPlates(int count)
{
    const Shape plate = plainPlate(80);
    TopoDS_Compound stack;
    const BRep_Builder builder;
    builder.MakeCompound(stack);
    for (int level = 1; level <= count; ++level) {
        gp_Trsf lift;
        lift.SetTranslation(gp_Vec(0, 0, 8 * level));
        builder.Add(stack, plate.Moved(lift));
    }
    return {.shape = stack, .kind = ModelKind::Assembly, .name = "Stack"};
}

} // namespace

class StepTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsBackWhatItWrote()
    {
        const ModelInfo info = summarise(readModel(putStep(m_scratch / "plate.step", motorPlate(80))));
        QCOMPARE(info.kind, ModelKind::Part);
        QCOMPARE(info.name, "plate");
        QCOMPARE(info.solids, 1);
        QCOMPARE(info.faces, 11);
        const double holes = pi * (10 * 10 + 4 * 2 * 2);
        COMPARE_NEAR(info.volume, (80 * 60 - holes) * 8, 1e-3);
        COMPARE_NEAR(info.area, 2 * (80 * 60 - holes) + (2 * (80 + 60) + pi * (20 + 4 * 4)) * 8, 1e-3);
    }

    void keepsNames_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("German") << "Gehäuse Ø12";
        QTest::newRow("Chinese") << "电机支架";
        QTest::newRow("Chinese and longer than a line") << QString("电机支架").repeated(12);
        QTest::newRow("apostrophe") << "Idler's 1' arm";
        QTest::newRow("backslash") << R"(A\B)";
        QTest::newRow("longer than a line") << QString("Motor bracket, left hand. ").repeated(6).trimmed();
    }

    void keepsNames()
    {
        QFETCH(QString, name);
        QCOMPARE(readModel(putStep(m_scratch / (name + ".step"), plainPlate(80))).name, name);
    }

    void writesNamesInTheStandardsEscapes()
    {
        writeStep({.shape = plainPlate(80), .name = "支架 Ø 🔩"}, m_scratch / "escaped.step");
        const QByteArray text = contentOf(m_scratch / "escaped.step");
        VERIFY_MENTIONS(text, R"('\X2\652F67B6\X0\ \X2\00D8\X0\ \X4\0001F529\X0\')");
        QVERIFY(allOf(text, [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); }));
    }

    void keepsTheColourOfEachFace()
    {
        Model model{.shape = plainPlate(80), .faceColours = std::vector<Colour>(6)};
        model.faceColours[1] = Colour::fromHex(0xFF0000);
        model.faceColours[4] = Colour::fromHex(0x336699);
        writeStep(model, m_scratch / "painted.step");
        QCOMPARE(readModel(m_scratch / "painted.step").faceColours, model.faceColours);
    }

    void readsEverySchemaAndUnitAsMillimetres_data()
    {
        QTest::addColumn<QByteArray>("schema");
        QTest::addColumn<QByteArray>("unit");
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("unitName");
        QTest::newRow("AP203 in inches") << QByteArray("AP203") << QByteArray("INCH") << "CONFIG_CONTROL_DESIGN"
                                         << "inch";
        QTest::newRow("AP214 in metres") << QByteArray("AP214IS") << QByteArray("M") << "AUTOMOTIVE_DESIGN"
                                         << "metre";
        QTest::newRow("AP242 in millimetres") << QByteArray("AP242DIS") << QByteArray("MM") << "AP242"
                                              << "millimetre";
    }

    void readsEverySchemaAndUnitAsMillimetres()
    {
        QFETCH(QByteArray, schema);
        QFETCH(QByteArray, unit);
        QFETCH(QString, header);
        QFETCH(QString, unitName);
        const QString path = putForeignStep(m_scratch / "foreign.stp", plainPlate(80), schema.data(), unit.data());
        VERIFY_MENTIONS(contentOf(path), header);
        const ModelInfo info = summarise(readModel(path));
        QCOMPARE(info.units, unitName);
        QCOMPARE(info.name, "");
        COMPARE_NEAR(info.volume, 80 * 60 * 8, 1e-3);
    }

    void writesMillimetresAfterReadingInches()
    {
        const Model model = readModel(putForeignStep(m_scratch / "inch.step", plainPlate(80), "AP203", "INCH"));
        writeStep(model, m_scratch / "again.step");
        const ModelInfo info = summarise(readModel(m_scratch / "again.step"));
        QCOMPARE(info.units, "millimetre");
        COMPARE_NEAR(info.volume, 80 * 60 * 8, 1e-3);
    }

    void placesEveryPartOfAnAssembly()
    {
        writeStep(stackOfPlates(3), m_scratch / "stack.step");
        const ModelInfo info = summarise(readModel(m_scratch / "stack.step"));
        QCOMPARE(info.kind, ModelKind::Assembly);
        QCOMPARE(info.name, "Stack");
        QCOMPARE(info.solids, 3);
        QCOMPARE(info.faces, 18);
        COMPARE_NEAR(info.volume, 3 * 80 * 60 * 8, 1e-3);
    }

    void takesAnAssemblyOfOneForAPart()
    {
        writeStep(stackOfPlates(1), m_scratch / "wrapped.step");
        QCOMPARE(readModel(m_scratch / "wrapped.step").kind, ModelKind::Part);
    }

    void aPartWithADatumLineIsOneProductWithItsName()
    {
        const Scratch scratch;
        const TopoDS_Shape line = BRepBuilderAPI_MakeEdge(gp_Pnt(), gp_Pnt(0, 0, 30)).Shape();
        const Model model =
            readModel(putStep(scratch / "post.step", samples::together({samples::box({}, {9, 9, 9}), line})));
        QCOMPARE(model.products[model.productOfFace.at(0)].name, "post");
        QCOMPARE(sizeOf(model.products), 1);
    }

    void overlooksMissingEntitiesThatTheShapeDoesNotNeed()
    {
        QString text = contentOf(putStep(m_scratch / "sound.step", plainPlate(80)));
        const qsizetype whole = text.size();
        QVERIFY(text.remove(QRegularExpression(R"(#\d+ = PRODUCT_CONTEXT[^;]*;)")).size() < whole);
        QCOMPARE(summarise(readModel(putFile(m_scratch / "sloppy.step", text.toUtf8()))).faces, 6);
    }

    void refusesWithTheCause_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const QByteArray whole = contentOf(putStep(m_scratch / "whole.step", plainPlate(80)));
        QTest::newRow("empty") << QByteArray(" \n") << "empty";
        QTest::newRow("half") << whole.first(whole.size() / 2) << "cut short";
        QTest::newRow("web page") << QByteArray("<!DOCTYPE html><p>Sign in") << "web page";
        QTest::newRow("web page that shows the file") << "<!DOCTYPE html><pre>" + whole + "</pre>"
                                                      << "web page";
        QTest::newRow("LFS") << QByteArray("version https://git-lfs.github.com/spec/v1\n") << "git lfs pull";
        QTest::newRow("archive") << QByteArray("PK\3\4\0\0", 6) << "compressed file is damaged";
        QTest::newRow("gibberish") << QByteArray("ISO-10303-21;\n((( ;\nEND-ISO-10303-21;") << "cannot be parsed";
        QTest::newRow("edges missing")
            << QString(whole).remove(QRegularExpression(R"(#\d+ = EDGE_CURVE[^;]*;)")).toUtf8() << "edges are missing";
        QTest::newRow("only a point") << contentOf(putForeignStep(m_scratch / "point.step",
                                                                  BRepBuilderAPI_MakeVertex(gp_Pnt()), "AP214IS", "MM"))
                                      << "no geometry";
    }

    void refusesWithTheCause()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        VERIFY_MENTIONS(refusalOf([&] { readModel(putFile(m_scratch / "bad.step", content)); }), cause);
    }

    void refusesWhatIsNoFile()
    {
        VERIFY_MENTIONS(refusalOf([&] { readModel(m_scratch / "absent.step"); }), "does not exist");
        VERIFY_MENTIONS(refusalOf([&] { readModel(m_scratch / "."); }), "not a file");
    }

    void namesThePlaceThatCannotBeWritten()
    {
        const QString file = putFile(m_scratch / "file", "kept");
        VERIFY_MENTIONS(refusalOf([&] { writeStep({plainPlate(80)}, file + "/plate.step"); }), file + "/plate.step");
        VERIFY_MENTIONS(refusalOf([&] { makeFolder(file); }), "cannot be created");
        QCOMPARE(contentOf(file), "kept");
    }

private:
    Scratch m_scratch;
};

COGNATE_TEST(StepTest)

} // namespace cognate::tests

#include "step_test.moc"
