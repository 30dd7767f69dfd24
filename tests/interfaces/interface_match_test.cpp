#include "core/features/recognition.h"
#include "core/interfaces/interface_match.h"
#include "core/model/face_graph_builder.h"
#include "tests/interfaces/mounts.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

/// Picks all faces of a shape that pass a test.
std::optional<InterfaceMatcher> matcherOf(const Shape& shape, const std::function<bool(const Surface&)>& isPicked)
{
    const FaceGraph graph = buildFaceGraph(shape);
    return InterfaceMatcher::ofPick(graph, recogniseFeatures(graph),
                                    filtered(indicesOf(graph.fileFaces), [&](int face) {
                                        return isPicked(graph.faces[graph.fileFaces[face].merged].surface);
                                    }));
}

/// Searches with all holes of the query. Returns 0 if the target has no match.
double similarityOf(const Shape& query, const Shape& target)
{
    const std::optional<InterfaceMatcher> matcher = matcherOf(query, &Surface::isCylinder);
    if (!matcher)
        throw Error("The holes are no interface.");
    const std::vector<InterfaceMatch> matches = matcher->matchesIn(buildFaceGraph(target));
    return matches.empty() ? 0 : matches.front().similarity;
}

} // namespace

class InterfaceMatchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theSameHolesMatchWhollyInAnyPose()
    {
        const Shape target = drilled(motorMount(3.2, 22, 100), cornersOf(90, 66), 3.2);
        QCOMPARE(similarityOf(motorMount(3.2, 22), moved(target, {5, 6, 700}, {3, 1, 1}, 0.7)), 1.0);
    }

    void theMatingSideAndAMissingBoreAreNearMatches()
    {
        const double tapped = similarityOf(motorMount(3.2, 22), motorMount(2.5, 22));
        const double withoutBore = similarityOf(motorMount(3.2, 22), motorMount(3.2, 0));
        QVERIFY(1 > tapped && tapped > withoutBore && withoutBore >= InterfaceMatcher::leastSimilarity);
    }

    void anotherCountSpacingOrScrewDoesNotFit()
    {
        const Shape bored = drilled(mountingPlate(), {Vec3()}, 22);
        QCOMPARE(similarityOf(motorMount(3.2, 22), drilled(bored, ring({}, 40, 8), 3.2)), 0.0);
        QCOMPARE(similarityOf(motorMount(3.2, 22), drilled(bored, cornersOf(32, 32), 3.2)), 0.0);
        QCOMPARE(similarityOf(motorMount(3.2, 22), motorMount(6.6, 22)), 0.0);
        QCOMPARE(similarityOf(motorMount(3.3, 22), motorMount(4.5, 22)), 0.0); // The motor's screws are not M4.
    }

    void findsAMirrorImage()
    {
        // Blind holes cannot be turned over into their mirror image.
        const auto handed = [](double side) {
            return minus(mountingPlate(), {cylinder({-30 * side, -20, 2}, 4, 9), cylinder({25 * side, -20, 2}, 4, 9),
                                           cylinder({10 * side, 22, 2}, 4, 9)});
        };
        QCOMPARE(similarityOf(handed(1), handed(-1)), 1.0);
    }

    void onlyTwoOrMoreHolesAreAnInterface()
    {
        QVERIFY(!matcherOf(drilled(mountingPlate(), {Vec3()}, 22), &Surface::isCylinder));
        QVERIFY(!matcherOf(motorMount(3.2, 22), [](const Surface&) { return true; }));
        QVERIFY(!matcherOf(minus(mountingPlate(), {obround({0, 0, -1}, {20, 0, -1}, 5, 9)}), &Surface::isCylinder));
    }
};

COGNATE_TEST(InterfaceMatchTest)

} // namespace cognate::tests

#include "interface_match_test.moc"
