#include "core/analysis/analysis.h"
#include "core/features/description.h"
#include "core/io/legacy_text.h"
#include "core/io/model_reader.h"
#include "core/io/zip_archive.h"
#include "core/model/reading_notes.h"
#include "tests/io/saved_forms.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QScopeGuard>

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepGProp.hxx>
#include <BRep_Builder.hxx>
#include <GProp_GProps.hxx>
#include <ShapeUpgrade_ShapeDivideClosed.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>

namespace cognate::tests {
namespace {

const double motorPlateVolume = (80 * 60 - pi * (10 * 10 + 4 * 2 * 2)) * 8;

Shape heapOf(const Shapes& shapes)
{
    TopoDS_Compound all;
    BRep_Builder().MakeCompound(all);
    for (const Shape& shape : shapes)
        BRep_Builder().Add(all, shape);
    return all;
}

/// Copies, which share no edge.
Shapes looseFacesOf(const Shape& shape)
{
    Shapes faces;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
        faces.push_back(BRepBuilderAPI_Copy(face.Current()).Shape());
    return faces;
}

Shape withRoundFacesHalved(const Shape& shape)
{
    ShapeUpgrade_ShapeDivideClosed divide(shape);
    divide.Perform();
    return divide.Result();
}

QByteArray wrappedAt(int columns, const QByteArray& text)
{
    QByteArray lines;
    for (qsizetype at = 0; at < text.size(); at += columns)
        lines += text.mid(at, columns) + "\r\n";
    return lines;
}

QStringList featureLabels(const Analysis& analysis)
{
    QStringList labels;
    for (const Feature& feature : analysis.tree.features)
        labels << describe(feature);
    labels.sort();
    return labels;
}

} // namespace

class SavedFormsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFormGivesTheSameVolumeAndTree_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("content");
        const auto row = [](const char* name, const QByteArray& content) {
            QTest::newRow(name) << QString(name) << content;
        };
        const auto changed = [&](const char* from, const char* to) { return QByteArray(m_step).replace(from, to); };
        const Shape plate = motorPlate(80);
        row("no extension", m_step);
        row("misnamed.stl", m_step);
        row("schräg 支架 (1).STP.3", m_step);
        row("crlf.step", changed("\n", "\r\n"));
        row("cr.step", changed("\n", "\r"));
        row("one line.step", changed("\n", ""));
        row("bom.step", "\xEF\xBB\xBF" + m_step);
        row("utf16.step", encoded(m_step, "UTF-16"));
        row("utf16 without a mark.step", encoded(m_step, "UTF-16BE"));
        row("comment.step", "/* It's ISO-10303-21; (see\nEND-ISO-10303-21; */\n" + m_step);
        row("padded.step", m_step + QByteArray(100'000, '\0') + "\x1A");
        row("named data.step", changed("DATA;", "DATA('the; part',('AUTOMOTIVE_DESIGN'));"));
        row("two sections.step", changed("\n#40 =", "\nENDSEC;\nDATA('b',('AUTOMOTIVE_DESIGN'));\n#40 ="));
        row("anchors.step", changed("DATA;", "ANCHOR;\n<top> = #1;\nENDSEC;\nDATA;"));
        row("wrapped everywhere.step", wrappedAt(5, changed("\n", "")));
        row("gzip.stpZ", gzipped(m_step));
        row("two members.stp.gz", gzipped(m_step.first(999)) + gzipped(m_step.sliced(999)));
        row("zip.stpZ", zipped({{"readme.txt", "Hello"}, {"../../escaped.stp", m_step}}));
        row("inches.step", foreignStep(plate, "AP203", "INCH"));
        row("loose.step", foreignStep(heapOf(looseFacesOf(plate))));
        row("split.step", foreignStep(withRoundFacesHalved(plate)));
        row("splines.step", foreignStep(BRepBuilderAPI_NurbsConvert(plate, true).Shape()));
        row("part.igs", igesOf(plate));
        row("cr.igs", igesOf(plate).replace('\n', '\r'));
        row("no line ends.igs", igesOf(plate).replace("\n", ""));
        row("blank lines.igs", "\r\n \r\n" + igesOf(plate).replace("\n", "\r\n\r\n"));
        row("part.brep", brepOf(plate));
        row("crlf.brep", brepOf(plate).replace("\n", "\r\n"));
    }

    void everyFormGivesTheSameVolumeAndTree()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, content);
        const Analysis analysis = analyse(readModel(putFile(m_scratch / ("a/b/" + name), content)), Detail::Tree);
        QCOMPARE(analysis.info.kind, ModelKind::Part);
        COMPARE_NEAR(analysis.info.volume, motorPlateVolume, motorPlateVolume / 100'000);
        QCOMPARE(featureLabels(analysis).size(), 3); // They are the plate, its bore and the circle of holes.
        QCOMPARE(featureLabels(analysis), featureLabels(analyse(Model{motorPlate(80)}, Detail::Tree)));
        QCOMPARE(notesOn(analysis.info), QStringList());
        QVERIFY(!QFile::exists(m_scratch / "escaped.stp"));
    }

    void aSolidThatIsInsideOutIsTurned_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("BREP") << brepOf(motorPlate(80).Reversed());
        QTest::newRow("STEP") << foreignStep(motorPlate(80).Reversed());
    }

    void aSolidThatIsInsideOutIsTurned()
    {
        QFETCH(QByteArray, content);
        GProp_GProps body;
        BRepGProp::VolumeProperties(readModel(putFile(m_scratch / "inverted", content)).shape, body);
        COMPARE_NEAR(body.Mass(), motorPlateVolume, 0.01);
    }

    void namesAreDecoded_data()
    {
        QTest::addColumn<QByteArray>("stored");
        QTest::addColumn<QString>("name");
        QTest::newRow("escapes") << QByteArray(R"(\X2\652F67B6\X0\ \X\D8 Geh\S\duse)") << "支架 Ø Gehäuse";
        QTest::newRow("apostrophes") << QByteArray("1'',2'' O'Ring") << "1',2' O'Ring";
        QTest::newRow("like a comment") << QByteArray("a/* ((( b") << "a/* ((( b";
        const std::map<QByteArray, QStringList> names{
            {"UTF-8", {"法兰 Ø20", "Крышка"}},
            {"GBK",
             {"法兰", "齿轮轴", "底座", "电机支架 2", "内六角螺钉M6", "垫片", "轴", "减速器箱体", "軸承壓蓋", "齒輪箱",
              "馬達固定座"}},
            {"BIG5", {"軸承壓蓋", "法蘭", "齒輪軸", "內六角螺釘M6", "底座", "蓋板 2", "功能鍵"}},
            {"EUC-KR", {"브래킷", "모터 고정판", "베어링 하우징", "육각 볼트 M8", "덮개"}},
            {"CP932", {"ソケット", "表カバー", "歯車", "ﾌﾞﾗｹｯﾄ", "六角ボルト M8"}},
            {"CP1251", {"Вал", "Крышка", "ФЛАНЕЦ", "Болт М8", "шайба", "Корпус насоса"}},
            {"CP1252", {"Größe", "Écrou à tête", "Welle Ø20", "Tür", "90° Winkel", "Peça"}}};
        for (const auto& [encoding, texts] : names)
            for (const QString& name : texts)
                QTest::newRow(encoding + ' ' + name.toUtf8()) << encoded(name, encoding) << name;
    }

    void namesAreDecoded()
    {
        QFETCH(QByteArray, stored);
        QFETCH(QString, name);
        const QByteArray text = QByteArray(m_step).replace("'NAME'", '\'' + stored + '\'');
        QCOMPARE(readModel(putFile(m_scratch / "named.step", text)).name, name);
    }

    void aFoldersEncodingOverrulesTheGuess()
    {
        const QByteArray text = QByteArray(m_step).replace("'NAME'", '\'' + encoded("Łożysko", "CP1250") + '\'');
        const QScopeGuard reset([] { setFolderEncodings({}); });
        setFolderEncodings({{m_scratch / "poland", TextEncoding::Windows1250}});
        QCOMPARE(readModel(putFile(m_scratch / "poland/a/named.step", text)).name, "Łożysko");
        QCOMPARE(encodingOfFile(m_scratch / "poland2/named.step"), TextEncoding::Guessed);
    }

    void aBodyLendsItsNameToAProductWithout()
    {
        const QByteArray named = QByteArray(m_step).replace("SOLID_BREP(''", "SOLID_BREP('Cover'");
        QCOMPARE(readModel(putFile(m_scratch / "both.step", named)).name, "NAME");
        QCOMPARE(readModel(putFile(m_scratch / "body.step", QByteArray(named).replace("'NAME'", "''"))).name, "Cover");
    }

    void eachPartOfAnAssemblyHasItsOwnUnit()
    {
        QByteArray text = foreignStep(heapOf({box({}, {1, 2, 3}), box({100, 0, 0}, {10, 10, 10})}));
        // The contexts are those of the assembly, and of each part in turn.
        text.replace(text.indexOf(".MILLI.", text.indexOf("CLOSED_SHELL")), 7, ".CENTI.");
        COMPARE_NEAR(summarise(readModel(putFile(m_scratch / "mixed.step", text))).volume, 6000 + 1000, 1e-6);
    }

    void anOpenShellIsReadWithANote()
    {
        Shapes faces = looseFacesOf(plainPlate(80));
        faces.pop_back();
        const Analysis analysis = analyse(readModel(putFile(m_scratch / "open.step", foreignStep(heapOf(faces)))));
        QCOMPARE(analysis.info.kind, ModelKind::Part);
        QCOMPARE(sizeOf(analysis.mesh.faces), 5);
        COMPARE_NEAR(analysis.descriptor.size[0], 80, 0.5);
        VERIFY_MENTIONS(notesOn(analysis.info).join(' '), "do not close into a solid");
    }

    void aFaceThatTheReaderDropsIsReported()
    {
        QString text = m_step;
        const QRegularExpressionMatch plane = QRegularExpression(R"(= PLANE\(''.#\d+\))").match(text);
        text.replace(plane.capturedStart(), plane.capturedLength(), "= SURFACE('')");
        const ModelInfo info = summarise(readModel(putFile(m_scratch / "dropped.step", text.toUtf8())));
        QCOMPARE(info.faces, 10);
        QCOMPARE(info.droppedFaces, 1);
        VERIFY_MENTIONS(notesOn(info).join(' '), "could not be read");
    }

    void tessellatedStepIsAMeshInPlace()
    {
        const QString path = putFile(m_scratch / "tessellated.step", stepOfTriangles());
        const Analysis analysis = analyse(std::get<Mesh>(readShape(path)));
        COMPARE_NEAR(analysis.info.volume, 2 * std::pow(25.4, 3) / 6, 0.1);
        COMPARE_NEAR(analysis.mesh.extent(alongX).high, 11 * 25.4, 1e-3);
        VERIFY_MENTIONS(notesOn(analysis.info).join(' '), "only triangles");
        VERIFY_MENTIONS(refusalOf([&] { readModel(path); }), "needs exact faces");
    }

    void aMeshSavedAsFlatFacesIsAMesh()
    {
        constexpr int sides = 100;
        const auto rim = [](int i) {
            return gp_Pnt(10 * std::cos(2 * pi * i / sides), 10 * std::sin(2 * pi * i / sides), 0);
        };
        Shapes facets;
        for (int side = 0; side < sides; ++side)
            for (const double tip : {-6, 6})
                facets.push_back(BRepBuilderAPI_MakeFace(
                    BRepBuilderAPI_MakePolygon(rim(side), rim(side + 1), {0, 0, tip}, true).Wire()));
        const Mesh mesh = std::get<Mesh>(readShape(putFile(m_scratch / "facets.brep", brepOf(heapOf(facets)))));
        COMPARE_NEAR(analyse(mesh).info.volume, sides * 50 * std::sin(2 * pi / sides) * 12 / 3, 0.01);
    }

private:
    Scratch m_scratch;
    const QByteArray m_step = contentOf(putStep(m_scratch / "NAME.step", motorPlate(80)));
};

COGNATE_TEST(SavedFormsTest)

} // namespace cognate::tests

#include "saved_forms_test.moc"
