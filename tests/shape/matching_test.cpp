#include "core/analysis/analysis.h"
#include "core/model/model.h"
#include "core/shape/face_match.h"
#include "tests/support/parts.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

/// A bore amid four holes Ø4, and a stray hole Ø4, in a plate that is then turned.
Analysis mountWith(double bore, double circle, double thickness)
{
    Shapes holes = mapped(ring({40, 40, -1}, circle, 4), [](const Vec3& at) { return cylinder(at, 4, 50); });
    append(holes, {cylinder({40, 40, -1}, bore, 50), cylinder({93, 17, -1}, 4, 50)});
    return analyse(Model{moved(minus(box({}, {100, 80, thickness}), holes), {5, 6, 7}, {1, 2, 3}, thickness)},
                   Detail::Tree);
}

Indices facesOfArray(const Analysis& part)
{
    return part.tree.fileFacesOf(
        {maxBy(indicesOf(part.tree.features), [&](int f) { return part.tree.features[f].count; })});
}

Region mountOf(const Analysis& part)
{
    return maxBy(candidateRegions(part.tree), &Region::complexity);
}

} // namespace

class MatchingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onlyAWholeRegionCountsAsOne()
    {
        const Analysis part = mountWith(20, 36, 5);
        QCOMPARE(regionPicked(part.tree, part.tree.fileFacesOf(mountOf(part).features))->complexity, 3);
        QVERIFY(!regionPicked(part.tree, facesOfArray(part)));
        QVERIFY(!regionPicked(part.tree, part.tree.fileFacesOf({0})));
    }

    void findsARegionInAnySizeAndPrefersItsOwn()
    {
        const Analysis query = mountWith(20, 36, 5);
        const Analysis larger = mountWith(30, 50, 5);
        const RegionMatcher matcher(query.tree, mountOf(query), false);
        QCOMPARE(matcher.bestIn(query.tree)->similarity, 1.0);
        const FaceMatch match = matcher.bestIn(larger.tree).value();
        QCOMPARE(match.fileFaces, larger.tree.fileFacesOf(mountOf(larger).features));
        QVERIFY(match.similarity > 0.75 && match.similarity < 0.9); // Its holes are a third smaller against the bore.
        QVERIFY(!matcher.bestIn(analyse(Model{bossPlate(80)}, Detail::Tree).tree));
    }

    void sameSizesMeansThatItFitsWhateverTheThickness()
    {
        const Analysis query = mountWith(20, 36, 5);
        const RegionMatcher byTree(query.tree, mountOf(query), true);
        const FaceMatcher byFaces(query.graph, query.tree.fileFacesOf(mountOf(query).features), true);
        for (const auto& [bore, circle, thickness, fits] :
             {std::tuple{20, 36.0, 9, true}, {20, 36.3, 5, false}, {21, 36.0, 5, false}}) {
            const Analysis target = mountWith(bore, circle, thickness);
            QCOMPARE(byTree.bestIn(target.tree).has_value(), fits);
            QCOMPARE(byFaces.bestIn(target.graph).has_value(), fits);
        }
    }

    void findsLooseFacesByHowTheyLie()
    {
        const Analysis query = mountWith(20, 36, 5);
        const Analysis target = mountWith(12, 40, 6);
        const FaceMatch match =
            FaceMatcher(query.graph, facesOfArray(query), false).bestIn(withoutSamples(target.graph)).value();
        QCOMPARE(match.fileFaces, facesOfArray(target));
    }

    void facesMustMeetInTheSameWay()
    {
        const Analysis query = analyse(Model{pocketPlate(80)}, Detail::Tree);
        Indices corner = query.tree.fileFacesOf({1});
        sortBy(corner, [&](int face) { return -query.graph.fileFaces[face].area; });
        corner.resize(2); // The floor and a long wall.
        const FaceMatcher matcher(query.graph, corner, false);

        const Analysis other = analyse(Model{pocketPlate(120)}, Detail::Tree);
        const Indices pocket = other.tree.fileFacesOf({1});
        const Indices matched = matcher.bestIn(other.graph).value().fileFaces;
        QCOMPARE(sizeOf(matched), 2);
        QVERIFY(allOf(matched, [&](int face) { return contains(pocket, face); }));
        QVERIFY(
            !matcher.bestIn(analyse(Model{box({}, {20, 10, 3})}, Detail::Tree).graph)); // The same faces, but convex.
    }
};

COGNATE_TEST(MatchingTest)

} // namespace cognate::tests

#include "matching_test.moc"
