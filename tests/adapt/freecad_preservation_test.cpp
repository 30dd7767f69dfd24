#include "core/io/fcstd/external_links.h"
#include "core/io/model_reader.h"
#include "core/reuse/adapt/freecad/preservation.h"
#include "core/reuse/adapt/solid/resizable_solid.h"
#include "core/worker/adaptation_tasks.h"
#include "core/worker/worker.h"
#include "tests/adapt/adapt_parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>

namespace cognate::tests {

class FreeCadPreservationTest : public QObject {
    Q_OBJECT

    /// The script finds a cube of 10 called `box`, and addOn(), which makes an object of an add-on called "orders".
    QString documentOf(const QString& name, const QByteArray& python = {}) const
    {
        return putDocument(m_scratch / (name + ".FCStd"), R"(
import sys, types
document.removeObject("Body")
box = document.addObject("Part::Box", "Box")
sys.modules["orders"] = orders = types.ModuleType("orders")
exec("class Tag:\n    def __init__(self): self.order = '4711'", orders.__dict__)
def addOn(kind, name, source=None):
    item = document.addObject(kind, name)
    item.Proxy = orders.Tag()
    item.addProperty("App::PropertyLink", "For").For = source
    return item
)" + python);
    }

    static QString textOf(const QString& path) { return ZipArchive(contentOf(path)).read(documentMember); }

    /// Returns the path of a copy in which a pattern is replaced, and which has some more members.
    QString edited(const QString& path, const QString& pattern, const QString& replacement,
                   const ZipMembers& more = {}) const
    {
        const ZipArchive archive(contentOf(path));
        const QByteArray text = textOf(path).replace(QRegularExpression(pattern), replacement).toUtf8();
        ZipMembers members = mapped(archive.names(), [&](const QString& name) {
            return std::pair(name, name == documentMember ? text : archive.read(name));
        });
        append(members, more);
        return putFile(m_scratch / "edited.FCStd", zipped(members));
    }

    QString savedBy(const QString& version) const
    {
        return edited(m_cube, R"(ProgramVersion=".*?")", "ProgramVersion=\"" + version + '"');
    }

    AdaptationOutcome lengthened(const QString& path, const QString& program = {}) const
    {
        QFile::remove(m_output);
        return Worker({.program = cliProgram()})
            .run(Adapt{.request = {.candidate = path, .settings = {{"Box.Length", 25}}},
                       .output = m_output,
                       .freeCad = {.program = program}});
    }

    QString refusalFor(const QString& path, const QString& program = {}) const
    {
        const QString refusal = refusalOf([&] { lengthened(path, program); });
        return QFile::exists(m_output) ? QString() : refusal;
    }

    Scratch m_scratch;
    QString m_cube;
    QString m_output = m_scratch / "out/new.FCStd";

private Q_SLOTS:
    void initTestCase()
    {
        m_cube = documentOf("cube");
        putFile(m_output, {});
    }

    void aNewerDocumentIsRefusedWithBothVersions()
    {
        const QString program = freeCadPrograms().value(0);
        const QString refusal = refusalFor(savedBy("98.1R39109 (Git)"), program);
        VERIFY_MENTIONS(refusal, "FreeCAD 98.1");
        VERIFY_MENTIONS(refusal, "FreeCAD " + parseDocument(ZipArchive(contentOf(m_cube))).release.toString());
        VERIFY_MENTIONS(refusal, "STEP");
    }

    void anOlderDocumentIsWrittenWithANote()
    {
        const AdaptationOutcome outcome = lengthened(savedBy("0.9R1"));
        QCOMPARE(outcome.documentNotes.size(), 1);
        VERIFY_MENTIONS(outcome.documentNotes.front(), "saved by FreeCAD 0.9");
        QVERIFY(lengthened(m_cube).documentNotes.empty());
    }

    void theOldestFreeCadThatIsNewEnoughIsChosen()
    {
        // Each of these is the real FreeCAD, which claims another version and notes that it has opened a document.
        const QByteArray real = freeCadPrograms().value(0).toUtf8();
        QByteArray folders;
        for (const QByteArray& version : QByteArrayList{"3", "9", "10", "11"}) {
            const QString disguise = putFile(m_scratch / ("v" + version + "/disguise.py"),
                                             "import FreeCAD\nFreeCAD.Version = lambda: ['98', '" + version + "']\n");
            const QString program = putScript(m_scratch / ("v" + version + "/FreeCADCmd"),
                                              "grep -q document \"$COGNATE_JOB\" && echo " + version + " >'" +
                                                  (m_scratch / "ran").toUtf8() + "'\nexec '" + real + "' '" +
                                                  disguise.toUtf8() + "' \"$@\"");
            folders.prepend(QFileInfo(program).path().toUtf8() + ':');
        }
        const QString broken = putScript(m_scratch / "broken/freecadcmd", "echo no libFreeCADApp >&2; exit 127");
        const auto restore = qScopeGuard([path = qgetenv("PATH"), named = qgetenv("COGNATE_FREECAD")] {
            qputenv("PATH", path);
            qputenv("COGNATE_FREECAD", named);
        });
        qputenv("PATH", QFileInfo(broken).path().toUtf8() + ':' + folders + qgetenv("PATH"));
        qunsetenv("COGNATE_FREECAD");
        QVERIFY(lengthened(savedBy("98.4R1")).written);
        QCOMPARE(contentOf(m_scratch / "ran"), "9\n");
        VERIFY_MENTIONS(refusalFor(m_cube, broken), "no libFreeCADApp");
    }

    void theCommandLineNamesTheProgram()
    {
        QProcess command;
        command.start(cliProgram(), {"resize", m_cube, "--set", "Box.Length=25", "--output", m_output, "--freecad",
                                     "no-such-freecad", "--json"});
        QVERIFY(command.waitForFinished(-1));
        VERIFY_MENTIONS(QString(command.readAllStandardOutput()), "not installed as no-such-freecad");
    }

    void whatAddOnsAndUsersStoredIsKept()
    {
        const QString path = edited(documentOf("tagged", R"(
addOn("App::FeaturePython", "Tag")
box.addProperty("App::PropertyString", "Supplier").Supplier = "Dupont & fils"
box.addProperty("App::PropertyPythonObject", "Stock").Stock = orders.Tag()
document.Meta = {"revision": "C"})"),
                                    "^", "", {{"thumbnails/Thumbnail.png", "picture"}, {"orders/list.txt", "4711"}});
        const QByteArray before = contentOf(path);
        QVERIFY(lengthened(path).documentNotes.empty());
        const FreeCadDocument written = parseDocument(ZipArchive(contentOf(m_output)));
        const XmlElement& proxy = written.find("Tag")->value("Proxy");
        QCOMPARE(QByteArray::fromBase64(proxy.text("value").toUtf8()), R"({"order": "4711"})");
        QCOMPARE(proxy.text("module"), "orders");
        QCOMPARE(written.find("Box")->value("Supplier").text("value"), "Dupont & fils");
        QCOMPARE(written.find("Box")->value("Stock").text("module"), "orders");
        QCOMPARE(written.label, "tagged");
        VERIFY_MENTIONS(textOf(m_output), R"(key="revision" value="C")");
        QCOMPARE(ZipArchive(contentOf(m_output)).read("orders/list.txt"), "4711");
        QCOMPARE(ZipArchive(contentOf(m_output)).read("thumbnails/Thumbnail.png"), "picture");
        QCOMPARE(contentOf(path), before);
    }

    void anAddOnThatDependsOnTheChangeWaitsOrIsNamed()
    {
        const AdaptationOutcome outcome = lengthened(documentOf("label", "addOn('App::FeaturePython', 'Tag', box)"));
        QCOMPARE(outcome.documentNotes.size(), 1);
        VERIFY_MENTIONS(outcome.documentNotes.front(), "orders");
        QVERIFY(textOf(m_output).contains(QRegularExpression(R"(name="Tag"[^>]*Touched="1")")));

        const QString refusal = refusalFor(documentOf("crate", "addOn('Part::FeaturePython', 'Crate', box)"));
        VERIFY_MENTIONS(refusal, "Crate depends on the change, and only the add-on orders");
    }

    void whatFreeCadWouldDropIsNamed()
    {
        const QString path = documentOf("foreign", "document.addObject('App::TextDocument', 'Notes')");
        VERIFY_MENTIONS(refusalFor(edited(path, "App::TextDocument", "Orders::Sheet")), "add-on Orders");
        VERIFY_MENTIONS(refusalFor(edited(path, R"(name="Label2")", R"(name="Grade")")), "\"Grade\"");
    }

    void onlyRecomputedNumbersMayDiffer()
    {
        const ZipArchive original(contentOf(m_cube));
        const auto verdictOn = [&](const QString& pattern, const QString& replacement, const Recomputation& done) {
            const ZipArchive saved(contentOf(edited(m_cube, pattern, replacement)));
            return refusalOf([&] { preserved(original, saved, done); });
        };
        const Recomputation ofBox{.recomputed = {"Box"}};
        QCOMPARE(verdictOn("(Float value=.)10", R"(\1-10)", ofBox), QString());
        VERIFY_MENTIONS(verdictOn("(Float value=.)10", R"(\1-10)", {}), "\"Height\" of Box");
        VERIFY_MENTIONS(verdictOn(R"(String value="Box")", R"(String value="Cube")", ofBox), "\"Label\" of Box");
        VERIFY_MENTIONS(verdictOn(R"(name="MapMode")", R"(name="Other")", ofBox), "\"MapMode\" of Box");
    }

    void aConversionMayMoveALinkButNotDropIt()
    {
        const auto saved = [](const QString& version, const QString& property, const QString& target) {
            return ZipArchive(zipped({{documentMember, QString(R"(<Document ProgramVersion="%1">
<Objects><Object name="Sketch"/></Objects><ObjectData><Object name="Sketch"><Properties>
<Property name="%2" type="App::PropertyLinkSubList">
<LinkSubList><Link obj="%3" sub=""/></LinkSubList></Property></Properties></Object></ObjectData></Document>)")
                                                           .arg(version, property, target)
                                                           .toUtf8()}}));
        };
        const ZipArchive original = saved("0.20R", "Support", "XY_Plane");
        QCOMPARE(refusalOf([&] { preserved(original, saved("1.0R", "AttachmentSupport", "XY_Plane"), {}); }),
                 QString());
        VERIFY_MENTIONS(refusalOf([&] { preserved(original, saved("1.0R", "AttachmentSupport", ""), {}); }), "Support");

        // Within one release, only a link that leads nowhere may go.
        const ZipArchive without = saved("0.20R", "Other", "XY_Plane");
        VERIFY_MENTIONS(refusalOf([&] { preserved(original, without, {}); }), "Support");
        QCOMPARE(refusalOf([&] { preserved(saved("0.20R", "Support", ""), without, {}); }), QString());
    }

    void valuesFromAnotherFileStayLinked()
    {
        putFile(m_scratch / "common/sizes.FCStd", {});
        const QString sizes = documentOf("common/sizes", R"(
sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
sheet.set("A1", "7")
sheet.setAlias("A1", "width"))");
        const QString path = documentOf("bound", "FreeCAD.openDocument('" + sizes.toUtf8() +
                                                     "')\nbox.setExpression('Width', 'sizes#Sheet.width')");
        const QByteArray before = contentOf(sizes);
        QVERIFY(lengthened(path).written);
        COMPARE_NEAR(exactSizesOf(readModel(m_output).shape), (Vec3{25, 7, 10}), 1e-4);
        QCOMPARE(externalFilesOf(contentOf(m_output)), QStringList{"../common/sizes.FCStd"});
        QCOMPARE(contentOf(sizes), before);

        // FreeCAD itself finds the spreadsheet from the new place.
        documentOf("probe", "new = FreeCAD.openDocument('" + m_output.toUtf8() + R"(')
new.Box.Width = 1
new.recompute()
assert new.Box.Width == 7 and new.Box.isValid())");
        QVERIFY(QFile::remove(sizes));
        VERIFY_MENTIONS(refusalFor(path), "common/sizes.FCStd");
    }

    void aLinkedDocumentMayHaveHadAnotherNameWhileItWasOpen()
    {
        // The names sort the other way round than the files, so FreeCAD also saves the links in another order.
        const QString path = documentOf("named", R"(
own = document.addObject('Spreadsheet::Sheet', 'Own')
for name, file, value in (('Early', 'widths', '7'), ('Late', 'heights', '4')):
    other = FreeCAD.newDocument(name)
    other.addObject('Spreadsheet::Sheet', 'Sheet').set('A1', value)
    other.recompute()
    other.saveAs(os.path.join(os.path.dirname(os.environ['DOCUMENT']), file + '.FCStd'))
own.set('A1', '=Early#Sheet.A1')
box.setExpression('Width', 'Early#Sheet.A1')
box.setExpression('Height', '<<heights>>#Sheet.A1'))");
        QVERIFY(lengthened(path).written);
        COMPARE_NEAR(exactSizesOf(readModel(m_output).shape), (Vec3{25, 7, 4}), 1e-4);

        const ZipArchive original(contentOf(path));
        for (const char* part : {"Sheet.A1", "widths.FCStd"}) {
            const ZipArchive saved(contentOf(edited(path, part, "Sheet.B1")));
            VERIFY_MENTIONS(refusalOf([&] { preserved(original, saved, {}); }), "ExpressionEngine");
        }
    }

    void aFailureGivesFreeCadsReason()
    {
        const QString path = documentOf("failing", "box.setExpression('Height', '20 mm - Length')");
        VERIFY_MENTIONS(refusalFor(path), "Box: Height of box too small");
    }
};

COGNATE_TEST(FreeCadPreservationTest)

} // namespace cognate::tests

#include "freecad_preservation_test.moc"
