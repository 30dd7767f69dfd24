#include "core/analysis/analysis.h"
#include "core/io/mesh_welding.h"
#include "core/model/model.h"
#include "core/shape/comparison/comparison.h"
#include "resources/samples/modelling.h"

#include <QTest>

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRep_Builder.hxx>
#include <ShapeUpgrade_ShapeDivideClosed.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <gp_Ax2.hxx>
#include <gp_GTrsf.hxx>

#include <map>
#include <random>

using namespace cognate;
using namespace cognate::samples;

namespace {

/// A plate that differs from its mirror image.
struct Plate {
    double length = 80;
    double holeX = 20;
    double holeDiameter = 6;

    [[nodiscard]] Shape shape() const
    {
        return minus(box({}, {length, 50, 8}),
                     {cylinder({holeX, 12, -1}, holeDiameter, 10), box({45, 25, 5}, {20, 14, 4})});
    }
};

Shape flange(double firstHoleShift = 0)
{
    std::vector<Vec3> centres = ring({}, 78, 6);
    centres.front().y += firstHoleShift;
    Shapes holes = mapped(centres, [](const Vec3& centre) { return cylinder(centre, 8, 10); });
    holes.push_back(cylinder({}, 30, 30));
    return minus(plus(cylinder({}, 100, 10), {cylinder({}, 50, 30)}), holes);
}

/// Its wall is a free-form face.
Shape ovalBar(double stretch = 1.5)
{
    gp_GTrsf wider;
    wider.SetValue(1, 1, stretch);
    return BRepBuilderAPI_GTransform(cylinder({}, 20, 40), wider).Shape();
}

Shape together(const Shapes& solids)
{
    const BRep_Builder builder;
    TopoDS_Compound compound;
    builder.MakeCompound(compound);
    for (const Shape& solid : solids)
        builder.Add(compound, solid);
    return compound;
}

Shape plateAndPin(double pinY = 40)
{
    return together({Plate().shape(), cylinder({10, pinY, 8}, 5, 20)});
}

const std::map<QString, std::function<Shape()>> parts{
    {"plate", [] { return Plate().shape(); }},
    {"flange", [] { return flange(); }},
    {"shaft",
     [] {
         return plus(cylinder({}, 20, 90), {cylinder({0, 0, 20}, 30, 30)});
     }},
    {"cube",
     [] {
         return box({}, {20, 20, 20});
     }},
    {"ball", [] { return BRepPrimAPI_MakeSphere(10).Shape(); }},
    {"oval bar", [] { return ovalBar(); }},
    {"two solids", [] { return plateAndPin(); }},
};

Shape posed(const Shape& shape, unsigned seed)
{
    std::mt19937 random(seed);
    std::uniform_real_distribution<double> any(-1, 1);
    const auto vector = [&] { return Vec3{any(random), any(random), any(random)}; };
    const Vec3 shift = vector() * 300;
    const Vec3 axis = vector();
    return moved(shape, shift, axis, pi * any(random));
}

Shape mirrored(const Shape& shape)
{
    gp_Trsf mirror;
    mirror.SetMirror(gp_Ax2());
    return BRepBuilderAPI_Transform(shape, mirror, true).Shape();
}

Shape scaled(const Shape& shape, double factor)
{
    gp_Trsf scale;
    scale.SetScale({}, factor);
    return BRepBuilderAPI_Transform(shape, scale, true).Shape();
}

Shape shuffled(const Shape& shape)
{
    Shapes faces;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
        faces.push_back(face.Current());
    std::shuffle(faces.begin(), faces.end(), std::mt19937(7));
    const BRep_Builder builder;
    TopoDS_Shell shell;
    builder.MakeShell(shell);
    for (const Shape& face : faces)
        builder.Add(shell, face);
    TopoDS_Solid solid;
    builder.MakeSolid(solid);
    builder.Add(solid, shell);
    return solid;
}

/// With every face that goes all the way round cut in two, as many exporters write it.
Shape split(const Shape& shape)
{
    ShapeUpgrade_ShapeDivideClosed divider(shape);
    divider.Perform();
    return divider.Result();
}

struct Part {
    Analysis analysis;

    Part(const Shape& shape) : analysis(analyse({.shape = BRepBuilderAPI_Copy(shape).Shape()})) {}
    Part(const Mesh& mesh) : analysis{.mesh = mesh} {}
    operator ComparedShape() const { return {analysis.graph, analysis.tree, analysis.mesh}; }
};

/// Only the triangles, as an STL file would hold them.
Mesh printed(const Shape& shape)
{
    const Part part(shape);
    std::vector<Mesh::Point> corners;
    for (const Mesh::Patch& patch : part.analysis.mesh.faces)
        for (const auto& triangle : patch.triangles)
            for (const int vertex : triangle)
                corners.push_back(patch.vertices[vertex].position);
    return weldedMesh(corners);
}

QString verdict(const Part& a, const Part& b)
{
    const auto sameness = samenessOf(a, b);
    return sameness ? keyword(*sameness) : "different";
}

QStringList rowsOf(const Comparison& comparison)
{
    QStringList rows;
    for (const Difference& row : comparison.differences)
        rows << row.what + ": " + row.inQuery + " | " + row.inResult;
    return rows;
}

bool fillsBox(const Mesh& mesh, const Vec3& size, double within)
{
    return allOf(std::array{alongX, alongY, alongZ}, [&](const Vec3& axis) {
        return std::abs(mesh.extent(axis).low) < within && std::abs(mesh.extent(axis).high - dot(size, axis)) < within;
    });
}

} // namespace

Q_DECLARE_METATYPE(Shape)

class ComparisonTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void findsCopies_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("ofMirrorImage");
        for (const auto& [name, build] : parts)
            QTest::newRow(qPrintable(name))
                << name << (name == "plate" || name == "two solids" ? "mirrored" : "identical");
    }

    void findsCopies()
    {
        QFETCH(QString, name);
        QFETCH(QString, ofMirrorImage);
        const Shape shape = parts.at(name)();
        const Part part(shape);
        for (unsigned seed = 1; seed <= 3; ++seed)
            QCOMPARE(verdict(part, posed(shape, seed)), "identical");
        QCOMPARE(verdict(part, posed(shuffled(shape), 4)), "identical");
        QCOMPARE(verdict(part, posed(split(shape), 5)), "identical");
        QCOMPARE(verdict(part, posed(mirrored(shape), 6)), ofMirrorImage);
        QCOMPARE(verdict(part, posed(scaled(shape, 25.4), 7)), "scaled");
        QCOMPARE(verdict(part, posed(scaled(mirrored(shape), 0.98), 8)), "scaled");
    }

    void findsCopiesAmongMeshes_data() { findsCopies_data(); }

    void findsCopiesAmongMeshes()
    {
        QFETCH(QString, name);
        QFETCH(QString, ofMirrorImage);
        const Shape shape = parts.at(name)();
        const Part mesh(printed(shape));
        QCOMPARE(verdict(shape, printed(posed(shape, 1))), "identical");
        QCOMPARE(verdict(mesh, printed(posed(split(shape), 2))), "identical");
        QCOMPARE(verdict(mesh, printed(posed(mirrored(shape), 3))), ofMirrorImage);
        QCOMPARE(verdict(mesh, printed(posed(scaled(shape, 2), 4))), "scaled");
    }

    void seesThroughSplineSurfaces()
    {
        const Shape shape = Plate().shape();
        QCOMPARE(verdict(shape, posed(BRepBuilderAPI_NurbsConvert(shape).Shape(), 1)), "identical");
    }

    void tellsNearMissesApart_data()
    {
        QTest::addColumn<Shape>("a");
        QTest::addColumn<Shape>("b");
        QTest::newRow("hole moved") << Plate().shape() << Plate{.holeX = 20.2}.shape();
        QTest::newRow("hole moved far") << Plate().shape() << Plate{.holeX = 28}.shape();
        QTest::newRow("hole widened") << Plate().shape() << Plate{.holeDiameter = 6.4}.shape();
        QTest::newRow("longer") << Plate().shape() << Plate{.length = 80.2}.shape();
        QTest::newRow("one hole of a circle") << flange() << flange(0.2);
        QTest::newRow("solid moved") << plateAndPin() << plateAndPin(40.2);
        QTest::newRow("free-form wall") << ovalBar() << ovalBar(1.6);
    }

    void tellsNearMissesApart()
    {
        QFETCH(Shape, a);
        QFETCH(Shape, b);
        QCOMPARE(verdict(a, posed(b, 1)), "different");
        QCOMPARE(verdict(b, posed(a, 2)), "different");
        QCOMPARE(verdict(printed(a), printed(posed(b, 3))), "different");
    }

    void findsNothingInACopy()
    {
        const Part result(posed(Plate().shape(), 1));
        const Comparison comparison = compareShapes(Part(Plate().shape()), result);
        QVERIFY(comparison.sameness == Sameness::Identical);
        QVERIFY(fillsBox(placed(result.analysis.mesh, comparison.alignment), {80, 50, 8}, 0.001));
        QVERIFY(comparison.differingQueryFaces.empty() && comparison.differences.empty());
    }

    void showsTheHoleThatMoved()
    {
        const Part query(Plate().shape());
        const Part result(posed(Plate{.holeX = 20.2}.shape(), 2));
        const Comparison comparison = compareShapes(query, result);
        QVERIFY(fillsBox(placed(result.analysis.mesh, comparison.alignment), {80, 50, 8}, 0.001));
        QCOMPARE(rowsOf(comparison), QStringList("Through hole: Through hole Ø6 | Through hole Ø6, 0.2 mm away"));
        QCOMPARE(comparison.differingQueryFaces.size(), 1U);
        QCOMPARE(query.analysis.graph.fileFaces[comparison.differingQueryFaces[0]].surface, SurfaceKind::Cylinder);
        QCOMPARE(comparison.differingResultFaces, comparison.differences[0].resultFaces);
    }

    void showsOneHoleOfACircle()
    {
        const Comparison comparison = compareShapes(Part(flange()), Part(posed(flange(1), 3)));
        QCOMPARE(comparison.differingQueryFaces.size(), 1U);
        QCOMPARE(comparison.differingResultFaces.size(), 1U);
    }

    void listsSizesThenFeatures()
    {
        const Shape longer = minus(Plate{.length = 100, .holeDiameter = 10}.shape(), {cylinder({90, 25, 4}, 4, 9)});
        const Part result(posed(longer, 4));
        const Comparison comparison = compareShapes(Part(Plate().shape()), result);
        QVERIFY(fillsBox(placed(result.analysis.mesh, comparison.alignment), {100, 50, 8}, 0.001));
        // 80 × 50 × 8 − 20 × 14 × 3 − π × 3² × 8 = 30934, and 100 × 50 × 8 − 840 − π × (5² × 8 + 2² × 4) = 38481.
        QCOMPARE(rowsOf(comparison),
                 QStringList({"Length: 80 mm | 100 mm", "Volume: 30934 mm³ | 38481 mm³",
                              "Surface area: 10378 mm² | 12749 mm²", "Blind hole:  | Blind hole Ø4 × 4",
                              "Plate: Plate 80 × 50 × 8 | Plate 100 × 50 × 8",
                              "Through hole: Through hole Ø6 | Through hole Ø10"}));
    }

    void alignsASimilarMesh()
    {
        const Part query(Plate().shape());
        const Part result(printed(posed(Plate{.holeX = 30}.shape(), 5)));
        const Comparison comparison = compareShapes(query, result);
        QVERIFY(fillsBox(placed(result.analysis.mesh, comparison.alignment), {80, 50, 8}, 0.05));
        QVERIFY(anyOf(comparison.differingQueryFaces,
                      [&](int face) { return query.analysis.graph.fileFaces[face].surface == SurfaceKind::Cylinder; }));
        QVERIFY(comparison.differingQueryFaces.size() <= 3); // The bore, and the two faces that its rims lie in.
        QCOMPARE(rowsOf(comparison), QStringList());
    }

    void keepsAMirroredMeshFacingOutward()
    {
        const Mesh mesh =
            placed(printed(box({}, {2, 2, 2})), {.axes = {-alongX, alongY, alongZ}, .shift = {1, -1, -1}});
        const Mesh::Patch& patch = mesh.faces.front();
        QCOMPARE(sizeOf(patch.triangles), 12);
        for (const auto& [a, b, c] : patch.triangles) {
            const Vec3 corner = patch.vertices[a].point();
            QVERIFY(dot(cross(patch.vertices[b].point() - corner, patch.vertices[c].point() - corner), corner) > 0);
            QVERIFY(dot(patch.vertices[a].normal(), corner) > 0);
        }
    }

    void comparesWithNothing()
    {
        const Part nothing{Mesh()};
        QCOMPARE(verdict(nothing, nothing), "different");
        QVERIFY(!compareShapes(Part(flange()), nothing).sameness);
    }
};

QTEST_GUILESS_MAIN(ComparisonTest)
#include "comparison_test.moc"
