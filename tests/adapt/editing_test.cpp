#include "core/reuse/verification.h"
#include "tests/adapt/adapt_parts.h"
#include "tests/support/suite.h"

#include <BRepBuilderAPI_GTransform.hxx>
#include <gp_GTrsf.hxx>

namespace cognate::tests {

/// Removing, moving and repeating features.
class EditingTest : public QObject {
    Q_OBJECT

    using Kind = FeatureEdit::Kind;

    static Shape row(int count, double pitch)
    {
        Shapes holes;
        for (int hole = 0; hole < count; ++hole)
            holes.push_back(cylinder({10 + hole * pitch, 15, 0}, 6, 5));
        return minus(box({}, {130, 30, 5}), holes);
    }

    /// A post Ø12 × 9 with a blind hole Ø4 × 6 and a fillet R1.5, on a block of 70 × 40 × 9.
    static Shape standoffAt(double x)
    {
        const auto atFoot = [x](const Vec3& middle, const Vec3& /*direction*/) {
            return sameLength(middle.z, 9) && sameLength(std::hypot(middle.x - x, middle.y - 20), 6);
        };
        return minus(filleted(plus(box({}, {70, 40, 9}), {cylinder({x, 20, 9}, 12, 9)}), 1.5, atFoot),
                     {cylinder({x, 20, 12}, 4, 6)});
    }

    static std::vector<double> placesOf(const AdaptedPart& adapted, double radius)
    {
        return sortedUnique(mapped(cylindersOfRadius(adapted.result->layout.graph, radius),
                                   [](const Vec3& at) { return std::round(at.x * 1e4) / 1e4; }));
    }

private Q_SLOTS:
    void oneMemberOfAnArrayIsRemoved()
    {
        const Shape plate = row(3, 20);
        const AdaptedPart result = editedBy(plate, {{Kind::Remove, {faceAt(plate, {30, 15, 2.5})}}});
        QCOMPARE(placesOf(result, 3), (std::vector<double>{10, 50}));
        COMPARE_NEAR(volumeOf(result), 130 * 30 * 5 - 2 * pi * 9 * 5, 1e-6);
        VERIFY_MENTIONS(changeOf(result, "through hole"), "count 3 → 2");
    }

    void aBossGoesWithItsHoleAndItsFillet()
    {
        const Shape part = standoffAt(20);
        const AdaptedPart result = editedBy(part, {{Kind::Remove, {faceAt(part, {20, 20, 18})}}});
        QCOMPARE(result.result->layout.graph.fileFaces.size(), 6);
        COMPARE_NEAR(volumeOf(result), 70 * 40 * 9, 1e-6);
        QCOMPARE(result.report.features.size(), 3);
        QVERIFY(allOf(result.report.features,
                      [](const FeatureChange& change) { return change.asked && change.text == "removed"; }));
    }

    void featuresAtEdgesAreRemovedAndTheFacesAroundThemJoined()
    {
        const Shape block = box({}, {60, 40, 20});
        const auto atOneEdge = [](const Vec3& middle, const Vec3& /*direction*/) {
            return distance(middle, Vec3{30, 0, 20}) < 1;
        };
        for (const auto& [part, centroid] : {std::pair{minus(block, {box({20, 0, 14}, {10, 40, 6})}), Vec3{25, 20, 14}},
                                             {minus(block, {box({50, 30, 12}, {10, 10, 8})}), {55, 35, 12}},
                                             {filleted(block, 3, atOneEdge), {30, 1, 19}},
                                             {chamfered(block, 3, atOneEdge), {30, 1.5, 18.5}}}) {
            const AdaptedPart result = editedBy(part, {{Kind::Remove, {faceAt(part, centroid)}}});
            COMPARE_NEAR(volumeOf(result), 60 * 40 * 20, 1e-6);
            QCOMPARE(result.result->layout.graph.fileFaces.size(), 6);
        }
    }

    void theBoreOfATubeIsRemovedButNotItsBody()
    {
        const Shape tube = minus(cylinder({}, 20, 30), {cylinder({}, 16, 30)});
        const FaceGraph graph = dimensioned({tube}).layout.graph;
        const int bore = maxBy(indicesOf(graph.fileFaces), [&](int face) { return surfaceOf(graph, face).hollow; });
        COMPARE_NEAR(volumeOf(editedBy(tube, {{Kind::Remove, {bore}}})), pi * 100 * 30, 1e-6);
        VERIFY_MENTIONS(refusalOf([&] {
                            editedBy(tube, {{Kind::Remove, {faceAt(tube, {0, 0, 30})}}});
                        }),
                        "belongs to the primary shape");
        VERIFY_MENTIONS(refusalOf([&] { editedBy(tube, {{Kind::Remove, {17}}}); }), "no face 18");
    }

    void aHoleMovesAndNothingElseDoes()
    {
        const Shape plate = row(3, 20);
        const AdaptedPart result = editedBy(plate, {{Kind::Move, {faceAt(plate, {10, 15, 2.5})}, {70, 4, 0}}});
        QCOMPARE(placesOf(result, 3), (std::vector<double>{30, 50, 80}));
        QCOMPARE(result.report.features.size(), 1);
        VERIFY_MENTIONS(result.report.features[0].text, "1 of 3: moved by 70, 4, 0");
    }

    void aBossMovesWithAllThatItCarries()
    {
        const Shape part = standoffAt(20);
        const AdaptedPart result = editedBy(part, {{Kind::Move, {faceAt(part, {20, 20, 18})}, {25, 0, 0}}});
        COMPARE_NEAR(volumeOf(result), volumeWithin(standoffAt(45)), 1e-4);
        QCOMPARE(placesOf(result, 2), std::vector<double>{45});
        QCOMPARE(changeOf(result, "Fillet"), "moved by 25 along X");
    }

    void aHoleGoesToItsDistancesFromTwoEdges()
    {
        const Shape plate = row(1, 0);
        const AdaptedPart result =
            editedBy(plate, {{.kind = Kind::Move,
                              .fileFaces = {faceAt(plate, {10, 15, 2.5})},
                              .fromSides = {{faceAt(plate, {130, 15, 2.5}), 12}, {faceAt(plate, {65, 0, 2.5}), 8}}}});
        COMPARE_NEAR(cylindersOfRadius(result.result->layout.graph, 3).at(0), (Vec3{118, 8, 2.5}), 1e-6);
    }

    void aDistanceFromTheInnerEdgeOfAnLCountsIntoItsLeg()
    {
        const Shape angle = minus(box({}, {100, 100, 5}), {box({20, 20, 0}, {80, 80, 5}), cylinder({80, 10, 0}, 6, 5)});
        const AdaptedPart result = editedBy(angle, {{.kind = Kind::Move,
                                                     .fileFaces = {faceAt(angle, {80, 10, 2.5})},
                                                     .fromSides = {{faceAt(angle, {60, 20, 2.5}), 7}}}});
        COMPARE_NEAR(cylindersOfRadius(result.result->layout.graph, 3).at(0), (Vec3{80, 13, 2.5}), 1e-6);
    }

    void aThroughHoleStillGoesThroughWhereThePartIsThicker()
    {
        const Shape stepped =
            minus(plus(box({}, {80, 30, 10}), {box({40, 0, -6}, {40, 30, 6})}), {cylinder({20, 15, 0}, 6, 10)});
        const AdaptedPart result = editedBy(stepped, {{Kind::Move, {faceAt(stepped, {20, 15, 5})}, {40, 0, 0}}});
        COMPARE_NEAR(volumeOf(result), 80 * 30 * 10 + 40 * 30 * 6 - pi * 9 * 16, 1e-3);
    }

    void aMoveOutOfThePartOrIntoAnotherFeatureIsRefusedWithItsRange()
    {
        const Shape plate = row(2, 20);
        const Indices hole{faceAt(plate, {10, 15, 2.5})};
        for (const auto& [by, room] : {std::pair{Vec3{0, 14, 0}, 12.0}, {{0, 40, 0}, 12}, {{17, 0, 0}, 14}}) {
            const QString refusal = refusalOf([&, step = by] { editedBy(plate, {{Kind::Move, hole, step}}); });
            VERIFY_MENTIONS(refusal, "\"2 × through hole Ø6\" cannot be moved");
            const double limit = refusal.section("up to ", 1).section(' ', 0, 0).toDouble();
            QVERIFY2(limit <= room && limit > room - 1, qPrintable(refusal));
        }
    }

    void aCircleStaysEvenlySpacedAndKeepsThePickedMember()
    {
        const Shape flange = boltedFlange(100, 40, 20);
        const Vec3 picked{20, 20 * std::sqrt(3), 5};
        for (const int count : {4, 7, 12}) {
            const AdaptedPart result =
                editedBy(flange, {{.kind = Kind::Repeat, .fileFaces = {faceAt(flange, picked)}, .count = count}});
            const std::vector<Vec3> holes = cylindersOfRadius(result.result->layout.graph, 4);
            QCOMPARE(holes.size(), count);
            for (int member = 0; member < count; ++member) {
                const Vec3 wanted = turnAbout({{}, alongZ}, 2 * pi * member / count)(picked);
                QVERIFY(anyOf(holes, [&](const Vec3& hole) { return distance(hole, wanted) < 1e-5; }));
            }
            COMPARE_NEAR(volumeOf(result), volumeWithin(flange) - (count - 6) * pi * 16 * 10, 1e-2);
            // Twelve holes still take the six bolts of the mating part.
            QCOMPARE(anyOf(result.report.warnings, [](const QString& text) { return text.contains("is broken"); }),
                     count != 12);
        }
        // Holes Ø8 on Ø80 touch from π / asin(0.1) = 31.4 on.
        const QString refusal = refusalOf(
            [&] { editedBy(flange, {{.kind = Kind::Repeat, .fileFaces = {faceAt(flange, picked)}, .count = 34}}); });
        // A slow machine gives up the search for that limit sooner.
        const int limit = refusal.section("It works up to ", 1).chopped(1).toInt();
        QVERIFY2(limit >= 20 && limit <= 31, qPrintable(refusal));
    }

    void theListedCountOfACircleKeepsTheMemberOnAnAxis()
    {
        Shapes holes = mapped(ring({}, 68, 7), [](const Vec3& centre) { return cylinder(centre, 6, 8); });
        std::rotate(holes.begin(), holes.begin() + 3, holes.end());
        const Shape disc = minus(cylinder({}, 90, 8), holes);
        const Dimensions listed = dimensioned({disc}).dimensions;
        const QString id = std::ranges::find(listed, DimensionRole::Count, &Dimension::role)->id;
        QVERIFY(
            anyOf(cylindersOfRadius(resizedTo(disc, {{id, 12}}).result.value().layout.graph, 3), [](const Vec3& hole) {
                return distance(hole, {34, 0, 4}) < 1e-5;
            }));
    }

    void membersThatAreNotRoundTurnWithTheirCircle()
    {
        const auto disc = [](int count) {
            Shapes pockets{cylinder({}, 20, 8)};
            for (int pocket = 0; pocket < count; ++pocket)
                pockets.push_back(moved(box({22, -3, 5}, {16, 6, 3}), {}, alongZ, 2 * pi * pocket / count));
            return minus(cylinder({}, 90, 8), pockets);
        };
        const AdaptedPart result =
            editedBy(disc(3), {{.kind = Kind::Repeat, .fileFaces = {faceAt(disc(3), {30, 0, 5})}, .count = 5}});
        for (const FileFace& wanted : dimensioned({disc(5)}).layout.graph.fileFaces)
            QVERIFY(anyOf(result.result->layout.graph.fileFaces, [&](const FileFace& face) {
                return sameSize(face.area, wanted.area) && distance(face.centroid, wanted.centroid) < 1e-4;
            }));
    }

    void aRowKeepsItsPitchAndGrowsWhereThereIsRoom()
    {
        const Shape plate = row(3, 20);
        for (const double picked : {10, 50})
            QCOMPARE(placesOf(editedBy(plate, {{.kind = Kind::Repeat,
                                                .fileFaces = {faceAt(plate, {picked, 15, 2.5})},
                                                .count = 5}}),
                              3),
                     (std::vector<double>{10, 30, 50, 70, 90}));
        const QString first = faceNumberAt(plate, {10, 15, 2.5});
        const AdaptedPart spread = resizedTo(plate, {{"pitch." + first, 35}, {"count." + first, 4}});
        QCOMPARE(placesOf(spread, 3), (std::vector<double>{10, 45, 80, 115}));
        QCOMPARE(changeOf(spread, "through hole"), "count 3 → 4; pitch 20 → 35");
        QCOMPARE(placesOf(editedBy(row(1, 0), {{.kind = Kind::Repeat,
                                                .fileFaces = {faceAt(row(1, 0), {10, 15, 2.5})},
                                                .by = {25, 0, 0},
                                                .count = 3}}),
                          3),
                 (std::vector<double>{10, 35, 60}));
    }

    void aGridTakesTwoPitchesAndWholeColumns()
    {
        const Shape plate = drilledPlate(100, 60, 10);
        const Indices hole{faceAt(plate, {10, 10, 5})};
        const AdaptedPart result =
            editedBy(plate, {{.kind = Kind::Repeat, .fileFaces = hole, .pitch = 70, .pitchAcross = 30}});
        for (const Vec3& at : cylindersOfRadius(result.result->layout.graph, 3))
            COMPARE_NEAR((Vec3{std::abs(at.x - 50), std::abs(at.y - 30), 0}), (Vec3{35, 15, 0}), 1e-6);
        QCOMPARE(placesOf(editedBy(plate, {{.kind = Kind::Repeat, .fileFaces = hole, .count = 6, .pitch = 40}}), 3),
                 (std::vector<double>{10, 50, 90}));
        VERIFY_MENTIONS(refusalOf([&] { editedBy(plate, {{.kind = Kind::Repeat, .fileFaces = hole, .count = 5}}); }),
                        "multiple of 2");
    }

    void editsWorkBesideFreeformFaces()
    {
        gp_GTrsf squash;
        squash.SetValue(2, 2, 0.6);
        const Shape cam = minus(BRepBuilderAPI_GTransform(cylinder({}, 80, 8), squash).Shape(),
                                {cylinder({10, 0, 0}, 6, 8), cylinder({-15, 0, 0}, 4, 8)});
        const AdaptedPart result = editedBy(
            cam, {{Kind::Remove, {faceAt(cam, {-15, 0, 4})}}, {Kind::Move, {faceAt(cam, {10, 0, 4})}, {5, 5, 0}}},
            {{"diameter." + faceNumberAt(cam, {10, 0, 4}), 9}});
        COMPARE_NEAR(volumeOf(result) - volumeWithin(cam), pi * 8 * (4 + 9 - 4.5 * 4.5), 0.5);
        COMPARE_NEAR(cylindersOfRadius(result.result->layout.graph, 4.5).at(0), (Vec3{15, 5, 4}), 1e-4);
        QCOMPARE(result.report.features.size(), 2);
    }

    void removingMakesRoomToShrinkAndGrowingMakesRoomToRepeat()
    {
        const Shape part = minus(standoffAt(45), {cylinder({12, 20, 0}, 6, 9)});
        COMPARE_NEAR(volumeOf(editedBy(part, {{Kind::Remove, {faceAt(part, {45, 20, 18})}}}, {{"size.x", 16}})),
                     (16 * 40 - pi * 9) * 9, 1e-4);

        const Shape plate = row(3, 20);
        const FeatureEdits eight{{.kind = Kind::Repeat, .fileFaces = {faceAt(plate, {10, 15, 2.5})}, .count = 8}};
        VERIFY_MENTIONS(refusalOf([&] { editedBy(plate, eight); }), "It works up to 6.");
        const AdaptedPart longer = editedBy(plate, eight, {{"size.x", 170}});
        COMPARE_NEAR(volumeOf(longer), (170 * 30 - 8 * pi * 9) * 5, 1e-3);
        QCOMPARE(faultOfSolid(longer.result->model.shape), QString());
    }
};

COGNATE_TEST(EditingTest)

} // namespace cognate::tests

#include "editing_test.moc"
