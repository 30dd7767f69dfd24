#include "core/analysis/analysis.h"
#include "core/assembly/breakdown.h"
#include "core/io/fcstd/stored_arrays.h"
#include "core/io/fcstd/xml_element.h"
#include "core/io/linked_files.h"
#include "core/io/model_reader.h"
#include "core/io/zip_archive.h"
#include "core/model/occ.h"
#include "core/model/reading_notes.h"
#include "tests/adapt/adapt_parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <TopExp_Explorer.hxx>

namespace cognate::tests {

class FreeCadReadingTest : public QObject {
    Q_OBJECT

    /// The script finds a hidden block of 11 × 7 × 5 off the origin. Each pose() is another seeded random placement.
    /// expect() has FreeCAD write down the volume and the centroid of each solid that some objects show. Where
    /// FreeCAD's shape of a whole group differs from its 3D view, the script names the members as (group, path).
    QString documentOf(const QString& name, const QByteArray& python) const
    {
        return putDocument(m_scratch / (name + ".FCStd"), R"(
import json, random, Mesh
random.seed(1)
def pose():
    some = lambda: Vector(*(random.uniform(-50, 50) for _ in "xyz"))
    return FreeCAD.Placement(some(), FreeCAD.Rotation(some(), random.uniform(20, 160)))
def add(kind, name, **properties):
    item = document.addObject(kind, name)
    for key, value in properties.items():
        setattr(item, key, value)
    return item
def box(name, length=11, **more):
    return add("Part::Box", name, Length=length, Width=7, Height=5, Placement=pose(), **more)
def link(target, **more):
    return add("App::Link", "Link", LinkedObject=target, Placement=pose(), **more)
def part(*members, **more):
    item = add("App::Part", "Part", Placement=pose(), **more)
    item.addObjects(members)
    return item
def folder(*members, **more):
    return add("App::DocumentObjectGroup", "Folder", Group=members, **more)
def expect(*shown):
    document.recompute()
    shapes = [Part.getShape(*item) if isinstance(item, tuple) else Part.getShape(item) for item in shown]
    solids = [solid for shape in shapes for solid in shape.Solids]
    with open(os.environ["DOCUMENT"] + ".json", "w") as file:
        json.dump([[abs(solid.Volume), *solid.CenterOfMass] for solid in solids], file)
document.removeObject("Body")
block = box("Block", Visibility=False)
)" + python);
    }

    Scratch m_scratch;

private Q_SLOTS:
    void solidsAreWhereFreeCadHasThem_data()
    {
        QTest::addColumn<int>("solids");
        QTest::addColumn<QString>("script");
        QTest::newRow("scaled") << 3 << R"(
expect(link(block, Scale=2), link(block, Scale=0.5, LinkTransform=True), link(block, Scale=2)))";
        QTest::newRow("mirrored and stretched") << 4 << R"(
expect(*(link(block, ScaleVector=Vector(*v)) for v in ((-1, 1, 1), (-2, -2, -2), (1, 2, 3), (1, -2, 3)))))";
        QTest::newRow("links to links") << 2 << R"(
inner = link(block, ScaleVector=Vector(2, 1, -1), LinkTransform=True, Visibility=False)
expect(link(inner, Scale=3), link(inner, ScaleVector=Vector(1, 2, 1), LinkTransform=True)))";
        QTest::newRow("members") << 4 << R"(
inner = part(box("A", 12), box("B", 13))
outer = part(inner, box("C", 14), Visibility=False)
document.B.Label = "Bolt"
copy = link(outer, Scale=2, Visibility=False)
expect(link((outer, "Part.A.")), link((outer, "Part.$Bolt."), LinkTransform=True), link((outer, "C.")),
       link((copy, "Part.B."))))";
        QTest::newRow("link groups") << 4 << R"(
inner = add("App::LinkGroup", "Inner", ElementList=[box("A", 12), box("B", 13), link(block)], Placement=pose())
inner.setElementVisible("A", False)
outer = add("App::LinkGroup", "Outer", ElementList=[inner], Placement=pose())
expect(outer, link(inner)))";
        QTest::newRow("collapsed array") << 4 << R"(
array = link(block, ShowElement=False, ElementCount=4, Scale=2)
array.PlacementList = [pose() for _ in range(4)]
array.ScaleList = [Vector(1, 1, 1), Vector(3, 3, 3), Vector(-1, 1, 1), Vector(2, 2, 2)]
array.setElementVisible("0", False)
expect(array, link((array, "1."))))";
        QTest::newRow("expanded array") << 3 << R"(
array = link(block, ElementCount=3, LinkTransform=True)
for index, element in enumerate(array.ElementList):
    element.Placement, element.Scale = pose(), index + 1
array.setElementVisible(array.ElementList[0].Name, False)
expect((array, "1."), (array, "2."), link(array.ElementList[1])))";
        QTest::newRow("Draft arrays") << 13 << R"(
import Draft
rows = Draft.make_ortho_array(block, Vector(20, 0, 0), Vector(0, 20, 0), Vector(0, 0, 20), 3, 2, 1, use_link=True)
ring = Draft.make_polar_array(block, 5, 360, Vector(100, 0, 0), use_link=True)
path = Draft.make_path_array(block, Draft.make_line(Vector(), Vector(0, 0, 90)), 3, use_link=True)
document.recompute()
rows.Placement, ring.ExpandArray = pose(), True
rows.setElementVisible("1", False)
expect(rows, ring, path))";
        QTest::newRow("hidden groups") << 2 << R"(
part(part(box("A")), Visibility=False)
folder(folder(box("B")), Visibility=False)
shown = part(box("C", 12), box("D", Visibility=False), folder(box("E", 13)))
expect((shown, "C."), (shown, "E.")))";
        QTest::newRow("link to a folder") << 2 << R"(
copy = link(folder(box("A", 12), box("B", 13), box("C", 14), Visibility=False))
copy.setElementVisible("A", False)
expect(copy))";
        QTest::newRow("member hidden in one link") << 3 << R"(
both = part(box("A", 12), box("B", 13))
copy = link(both)
copy.ColoredElements = (copy, ["A.!hide"])
expect(both, (copy, "B.")))";
    }

    void solidsAreWhereFreeCadHasThem()
    {
        QFETCH(int, solids);
        QFETCH(QString, script);
        const QString path = documentOf(QTest::currentDataTag(), script.toUtf8());
        const Model model = readModel(path);
        QCOMPARE(notesOn(summarise(model)), QStringList());
        std::vector<GProp_GProps> found;
        for (TopExp_Explorer solid(model.shape, TopAbs_SOLID); solid.More(); solid.Next())
            BRepGProp::VolumeProperties(solid.Current(), found.emplace_back());
        const QJsonArray expected = QJsonDocument::fromJson(contentOf(path + ".json")).array();
        QCOMPARE(expected.size(), solids);
        QCOMPARE(sizeOf(found), solids);
        for (const QJsonValue solid : expected) {
            const Vec3 centroid{solid[1].toDouble(), solid[2].toDouble(), solid[3].toDouble()};
            const GProp_GProps nearest =
                maxBy(found, [&](const GProp_GProps& one) { return -distance(toVec3(one.CentreOfMass()), centroid); });
            COMPARE_NEAR(toVec3(nearest.CentreOfMass()), centroid, 1e-6);
            COMPARE_NEAR(nearest.Mass(), solid[0].toDouble(), 1e-6);
        }
    }

    void componentsHaveTheLabelsOfTheirObjects()
    {
        const Model model =
            readModel(documentOf("labels", R"(box("A", Label="Left jaw"); box("B", 20, Label="Screw") )"));
        QCOMPARE(sortedUnique(mapped(breakDown(model).uses, &Breakdown::Use::name)),
                 (std::vector<QString>{"Left jaw", "Screw"}));
    }

    void theInputsOfAShapeAreNotShownThroughALink()
    {
        const ModelInfo info = summarise(readModel(documentOf("cut", R"(
cut = add("Part::Cut", "Cut", Base=add("Part::Box", "A"), Tool=add("Part::Box", "B", Height=4))
link(part(document.A, document.B, cut)))")));
        QCOMPARE(info.solids, 2);
        COMPARE_NEAR(info.volume, 2 * 600, 1e-6);
    }

    void aMeshAloneIsAMeshAndBesideAShapeABody()
    {
        const QByteArray script = R"(
mesh = add("Mesh::Feature", "Scan", Mesh=Mesh.createBox(2, 3, 4))
mesh.Placement.Base = Vector(100, 0, 0)
add("App::Link", "Link", LinkedObject=mesh, ScaleVector=Vector(-2, 2, 2))
add("Points::Feature", "Cloud")
)";
        const Mesh alone = std::get<Mesh>(readShape(documentOf("mesh", script)));
        COMPARE_NEAR(alone.extent({1, 0, 0}).length(), 103, 1e-4);
        const ModelInfo ofMesh = analyse(alone, Detail::Info).info;
        COMPARE_NEAR(ofMesh.volume, 24 * 9, 1e-3);
        VERIFY_MENTIONS(notesOn(ofMesh).join(' '), "1 (Cloud)");

        const ModelInfo mixed = summarise(readModel(documentOf("mixed", script + R"(
block.Visibility = True
add("Mesh::Feature", "Fine", Mesh=Mesh.createSphere(5, 80)))")));
        QCOMPARE(mixed.solids, 3);
        COMPARE_NEAR(mixed.volume, 385 + 24 * 9, 1e-3);
        VERIFY_MENTIONS(notesOn(mixed).join(' '), "2 (Cloud and Fine)");
    }

    void aMeshLeavesTheFingerprintOfTheShapesBesideIt()
    {
        const auto fingerprintOf = [&](const QByteArray& isShown) {
            const QString path = documentOf(
                "beside",
                "add('Mesh::Feature', 'Scan', Mesh=Mesh.createBox(2, 3, 4), Visibility=" + isShown + ")\nbox('Later')");
            return analyse(readModel(path), Detail::Tree).geometry;
        };
        QCOMPARE(fingerprintOf("True"), fingerprintOf("False"));
    }

    void whatIsNotUnderstoodIsCounted()
    {
        const ModelInfo info = summarise(readModel(documentOf("unknown", R"(
block.Visibility = True
add("App::VRMLObject", "Scenery")
add("App::VRMLObject", "Backdrop", Visibility=False)
add("App::Link", "Broken")
add("Spreadsheet::Sheet", "Sizes")
add("Sketcher::SketchObject", "Sketch")
part(folder()))")));
        QCOMPARE(info.solids, 1);
        QCOMPARE(info.unreadObjects, (std::vector<QString>{"Scenery", "Broken"}));
    }

    void aLinkedFileIsFoundUnderAnEscapedName()
    {
        const QString other = documentOf("nuts & bolts", {});
        const QString path = documentOf("user", R"(
link(FreeCAD.openDocument(os.path.join(os.path.dirname(os.environ["DOCUMENT"]), "nuts & bolts.FCStd")).Block))");
        QCOMPARE(linkedFilesOf(path), QStringList{other});
    }

    void linksInACircleAndShortListsAreRefused()
    {
        const QByteArray text = R"(<Document><Objects><Object type="App::Link" name="A"/></Objects><ObjectData>
<Object name="A"><Properties><Property name="LinkedObject"><XLink name="A" sub="B."/></Property></Properties></Object>
</ObjectData></Document>)";
        const QString path = putFile(m_scratch / "circle.FCStd", zipped({{"Document.xml", text}}));
        VERIFY_MENTIONS(refusalOf([&] { readModel(path); }), "limit");
        VERIFY_MENTIONS(refusalOf([] { storedPlacements(QByteArray::fromHex("ffffffff00")); }), "damaged");
    }

    void editingATagKeepsEveryOtherByte()
    {
        const QByteArray before = "<?xml version='1.0'?>\r\n<!-- <x> --><a k='>'><![CDATA[<y>]]><é></é>";
        const QByteArray text = before + "<b k='/>' j='1'/><c></c></a>";
        const XmlElement root = parseXml(text);
        QCOMPARE(editedXml(text, {{root["b"].position, root["b"].attributesWith("k", "\"&\n")},
                                  {root["c"].position, root["c"].attributesWith("n", "2")}}),
                 before + R"(<b k="&quot;&amp;&#10;" j="1"/><c n="2"></c></a>)");
    }
};

COGNATE_TEST(FreeCadReadingTest)

} // namespace cognate::tests

#include "freecad_reading_test.moc"
