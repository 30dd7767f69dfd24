#include "core/model/face_adjacency.h"
#include "core/model/face_graph_builder.h"
#include "core/model/model.h"
#include "tests/support/parts.h"
#include "tests/support/suite.h"

#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <BRep_Builder.hxx>
#include <ShapeUpgrade_ShapeDivideClosed.hxx>
#include <TopoDS_Compound.hxx>

namespace cognate::tests {
namespace {

std::vector<Face> facesOfKind(const FaceGraph& graph, SurfaceKind kind)
{
    return filtered(graph.faces, [&](const Face& face) { return face.surface.kind == kind; });
}

int joinsThatAre(const FaceGraph& graph, Convexity convexity)
{
    return countOf(graph.joins, [&](const Join& join) { return join.convexity == convexity; });
}

Shape boredPlate()
{
    return minus(plainPlate(80), {cylinder({30, 30, 0}, 20, 8)});
}

/// In a slanted pose, and with every surface stored as a B-spline.
FaceGraph graphOfSplines(const Shape& shape)
{
    return buildFaceGraph(BRepBuilderAPI_NurbsConvert(moved(shape, {5, -7, 11}, {1, 2, 3}, 0.8)).Shape());
}

} // namespace

class FaceGraphTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesTheVolumeOfItsSolid()
    {
        // Planes, a half cylinder, a bore and a cone, away from the origin.
        const Shape body =
            minus(plus(box({}, {40, 20, 10}), {cylinder({40, 10, 0}, 20, 10), cone({10, 10, 10}, 12, 0, 9)}),
                  {cylinder({30, 10, 0}, 6, 10)});
        const Model model{moved(body, {100, -50, 30}, unit({1, 2, 3}), 1)};
        COMPARE_NEAR(summarise(model).volume, 8000 + pi * (500 + 108 - 90), 1e-5);
    }

    void measuresABlock()
    {
        const FaceGraph graph = buildFaceGraph(box({1, 1, 1}, {2, 3, 5}));
        QCOMPARE(sortedUnique(mapped(graph.faces, [](const Face& face) { return qRound(face.area * 1000); })),
                 (Indices{6000, 10000, 15000}));
        COMPARE_NEAR(graph.area(indicesOf(graph.faces)), 62, 1e-9);
        COMPARE_NEAR(sumOf(graph.joins, &Join::length), 40, 1e-9);
        QCOMPARE(joinsThatAre(graph, Convexity::Convex), 12);
        const FaceAdjacency adjacency(graph);
        for (const int index : indicesOf(graph.faces)) {
            const Face& face = graph.faces[index];
            COMPARE_NEAR(face.surface.axis.direction, unit(face.centroid - Vec3{2, 2.5, 3.5}), 1e-9);
            QCOMPARE(sizeOf(adjacency.neighbours(index)), 4);
        }
    }

    void measuresCurvedFaces()
    {
        const Face wall = facesOfKind(buildFaceGraph(boredPlate()), SurfaceKind::Cylinder).at(0);
        COMPARE_NEAR(wall.area, pi * 20 * 8, 1e-4);
        COMPARE_NEAR(wall.centroid, (Vec3{30, 30, 4}), 1e-4);
        QVERIFY(wall.surface.hollow);

        const Face mantle = facesOfKind(buildFaceGraph(cone({}, 10, 4, 4)), SurfaceKind::Cone).at(0);
        COMPARE_NEAR(mantle.area, pi * (5 + 2) * 5, 1e-4);
        COMPARE_NEAR(mantle.surface.axis.origin, (Vec3{0, 0, 20.0 / 3}), 1e-6);
        QVERIFY(!mantle.surface.hollow);
    }

    void tellsConvexFromConcave()
    {
        const FaceGraph graph = buildFaceGraph(pocketPlate(80));
        QCOMPARE(joinsThatAre(graph, Convexity::Convex), 12 + 4);
        QCOMPARE(joinsThatAre(graph, Convexity::Concave), 4 + 4);
        for (const Join& join : graph.joins)
            COMPARE_NEAR(join.turn, pi / 2, 1e-9);
    }

    void findsTheEdgesOfFilletsSmooth()
    {
        const FaceGraph graph = buildFaceGraph(filleted(plainPlate(80), 5, running(alongZ)));
        QCOMPARE(joinsThatAre(graph, Convexity::Smooth), 8);
        QCOMPARE(joinsThatAre(graph, Convexity::Convex), 16);
    }

    void marksOnlyTheRimOfAPocketAsAnInnerLoop()
    {
        const auto rim = filtered(buildFaceGraph(pocketPlate(80)).joins,
                                  [](const Join& join) { return join.sides[0].innerLoop || join.sides[1].innerLoop; });
        QCOMPARE(sizeOf(rim), 4);
        COMPARE_NEAR(sumOf(rim, &Join::length), 2 * (20 + 10), 1e-9);
        for (const Join& join : rim) {
            QVERIFY(join.sides[0].innerLoop != join.sides[1].innerLoop);
            COMPARE_NEAR(join.sides.at(join.sides[0].innerLoop ? 0 : 1).normal, alongZ, 1e-9);
        }
    }

    void mergesTheHalvesOfASplitBore()
    {
        ShapeUpgrade_ShapeDivideClosed splitter(boredPlate());
        splitter.Perform();
        const FaceGraph graph = buildFaceGraph(splitter.Result());
        const auto halves =
            filtered(graph.fileFaces, [](const FileFace& face) { return face.surface == SurfaceKind::Cylinder; });
        QCOMPARE(sizeOf(halves), 2);
        QCOMPARE(halves[0].merged, halves[1].merged);
        QCOMPARE(sizeOf(graph.faces), 7);
        COMPARE_NEAR(graph.faces[halves[0].merged].area, pi * 20 * 8, 1e-3);
        COMPARE_NEAR(graph.sweptAngle({halves[0].merged}, {{30, 30, 0}, alongZ}), 2 * pi, 1e-6);
    }

    void groupsFacesThatASlotHasParted()
    {
        const FaceGraph graph = buildFaceGraph(minus(plainPlate(80), {box({30, 0, 5}, {10, 60, 3})}));
        const auto tops = filtered(graph.faces, [](const Face& face) { return sameLength(face.centroid.z, 8); });
        QCOMPARE(sizeOf(tops), 2);
        QCOMPARE(tops[0].surfaceGroup, tops[1].surfaceGroup);
        QCOMPARE(sizeOf(sortedUnique(mapped(graph.faces, &Face::surfaceGroup))), 9);
    }

    void seesPlanesAndCylindersInSplines()
    {
        const FaceGraph graph = graphOfSplines(boredPlate());
        QCOMPARE(sizeOf(facesOfKind(graph, SurfaceKind::Plane)), 6);
        const Surface bore = facesOfKind(graph, SurfaceKind::Cylinder).at(0).surface;
        COMPARE_NEAR(bore.radius, 10, 1e-3);
        QVERIFY(bore.hollow);
        QCOMPARE(joinsThatAre(graph, Convexity::Convex), 14);
    }

    void seesConesSpheresAndToriInSplines()
    {
        COMPARE_NEAR(facesOfKind(graphOfSplines(cone({}, 10, 4, 4)), SurfaceKind::Cone).at(0).surface.halfAngle,
                     std::atan(0.75), 1e-4);
        COMPARE_NEAR(facesOfKind(graphOfSplines(BRepPrimAPI_MakeSphere(7)), SurfaceKind::Sphere).at(0).surface.radius,
                     7, 1e-3);
        const Surface torus =
            facesOfKind(graphOfSplines(BRepPrimAPI_MakeTorus(20, 3)), SurfaceKind::Torus).at(0).surface;
        COMPARE_NEAR(torus.majorRadius, 20, 1e-3);
        COMPARE_NEAR(torus.radius, 3, 1e-3);
    }

    void doesNotTakeAnOvalForACylinder()
    {
        gp_GTrsf stretch;
        stretch.SetValue(1, 1, 1.05);
        const FaceGraph graph = buildFaceGraph(BRepBuilderAPI_GTransform(cylinder({}, 20, 10), stretch).Shape());
        QCOMPARE(sizeOf(facesOfKind(graph, SurfaceKind::Freeform)), 1);
        QCOMPARE(sizeOf(facesOfKind(graph, SurfaceKind::Plane)), 2);
    }

    void knowsABodyThatIsPlacedAgain()
    {
        gp_Trsf shift;
        shift.SetTranslation(gp_Vec(0, 0, 50));
        const Shape plate = plainPlate(80);
        TopoDS_Compound bodies;
        const BRep_Builder builder;
        builder.MakeCompound(bodies);
        for (const Shape& body : {plate, plate.Moved(shift), box({0, 0, 20}, {1, 1, 1})})
            builder.Add(bodies, body);
        QCOMPARE(mapped(buildFaceGraph(bodies).bodies, &Body::repeat), (std::vector{false, true, false}));
    }
};

COGNATE_TEST(FaceGraphTest)

} // namespace cognate::tests

#include "face_graph_test.moc"
