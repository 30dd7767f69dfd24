#include "core/assembly/match/matching.h"
#include "core/assembly/match/overlay_pose.h"
#include "tests/assembly/mechanisms.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {
namespace {

LabelledGraph randomGraph(std::mt19937& random)
{
    const auto count = 2 + random() % 6;
    const auto density = 1 + random() % 3;
    LabelledGraph graph{.arcs = std::vector<std::vector<LabelledGraph::Arc>>(count)};
    for (const int node : indicesOf(graph.arcs)) {
        graph.labels.push_back(static_cast<int>(random() % 3));
        for (int other = 0; other < node; ++other)
            if (const auto label = static_cast<int>(random() % 3); random() % 5 < density) {
                graph.arcs[node].push_back({other, label});
                graph.arcs[other].push_back({node, label});
            }
    }
    return graph;
}

bool mayExtend(const SubgraphProblem& problem, const Pairs& pairs, int q, int t)
{
    return problem.fits(q, t) && allOf(pairs, [&](const std::pair<int, int>& pair) {
               const std::optional<int> here = problem.query.labelBetween(q, pair.first);
               const std::optional<int> there = problem.target.labelBetween(t, pair.second);
               return pair.first != q && pair.second != t &&
                      (here ? there && problem.arcsFit[*here][*there] : !there || !problem.induced);
           });
}

/// Tries every partner, and none, for every node.
int largestByBruteForce(const SubgraphProblem& problem, Pairs& pairs, int q)
{
    if (q == sizeOf(problem.query.labels))
        return sizeOf(pairs);
    int largest = largestByBruteForce(problem, pairs, q + 1);
    for (const int t : indicesOf(problem.target.labels))
        if (mayExtend(problem, pairs, q, t)) {
            pairs.emplace_back(q, t);
            largest = std::max(largest, largestByBruteForce(problem, pairs, q + 1));
            pairs.pop_back();
        }
    return largest;
}

std::vector<AssemblyMatch> matchesOf(const Assembly& query, const Assembly& target, const MatchCriteria& criteria = {})
{
    return matchAssemblies(matchGraphOf(query, {}, criteria.ignoreFasteners),
                           matchGraphOf(target, {}, criteria.ignoreFasteners), criteria);
}

int partsMatched(const Assembly& query, const Assembly& target, const MatchCriteria& criteria = {})
{
    const std::vector<AssemblyMatch> matches = matchesOf(query, target, criteria);
    return matches.empty() ? 0 : sizeOf(matches.front().pairs);
}

double measureOf(const Measures& measures, Measure measure)
{
    return measures.at(static_cast<size_t>(measure)).value();
}

/// One part, and three others that each turn about one of the axes on it.
MatchGraph starTurningAbout(const std::array<Vec3, 3>& axes)
{
    Assembly star{.definitions = {{.volume = 1}}, .components = std::vector<Component>(4)};
    for (const int arm : indicesOf(axes))
        star.joints.push_back({{0, arm + 1}, ContactKind::Surface, {true, 0, 1, {}, {Axis{{}, axes.at(arm)}}}});
    return matchGraphOf(star, {}, false);
}

} // namespace

class MatcherTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_flange = analysed(boltedFlange(6));
        m_spindle = analysed(spindle());
        m_bearing = analysed(ballBearing(7));
    }

    void equalsBruteForceOnSmallRandomGraphs()
    {
        std::mt19937 random(5);
        const auto randomTable = [&] {
            return mapped(Indices(3), [&](int) { return mapped(Indices(3), [&](int) { return random() % 3 > 0; }); });
        };
        for (int round = 0; round < 400; ++round) {
            const LabelledGraph query = randomGraph(random);
            const LabelledGraph target = randomGraph(random);
            const SubgraphProblem problem{query, target, randomTable(), randomTable(), round % 4 > 0};
            Pairs checked;
            const int largest = largestByBruteForce(problem, checked, 0);
            const SubgraphSearch search = largestCommonSubgraph(problem, 0, 1'000'000);
            QVERIFY(search.complete);
            QCOMPARE(sizeOf(search.pairs), largest);
            QVERIFY(sizeBound(problem) >= largest);
            for (const auto& [q, t] : search.pairs) {
                QVERIFY(mayExtend(problem, checked, q, t));
                checked.emplace_back(q, t);
            }
        }
    }

    void givesTheJointMeasureOfTheThesis()
    {
        const Measures measures =
            measureMatch(starTurningAbout({alongX, alongX, alongX}), starTurningAbout({alongX, alongY, -alongY}),
                         {{0, 0}, {1, 1}, {2, 2}, {3, 3}});
        COMPARE_NEAR(measureOf(measures, Measure::Joint), 0.98, 0.005);
    }

    void scoresPointsAgainstLinesAndLoosePartsAsTheThesisDoes()
    {
        Assembly onPoints = m_bearing;
        for (Joint& joint : onPoints.joints)
            joint.kind = ContactKind::Point;
        COMPARE_NEAR(measureOf(matchesOf(m_bearing, onPoints).at(0).measures, Measure::Joint), 0.8, 1e-9);
        const MatchGraph graph = matchGraphOf(m_bearing, {}, false);
        QCOMPARE(measureOf(measureMatch(graph, graph, {{2, 2}, {3, 3}, {4, 4}}), Measure::Joint), 0);
    }

    void lowersOnlyTheStructureOfARegroupedFlange()
    {
        Assembly regrouped = m_flange;
        regrouped.groups.emplace_back();
        for (Component& component : regrouped.components)
            component.group = isFastener(component.kind) ? 0 : noGroup;
        const AssemblyMatch match = matchesOf(m_flange, regrouped).at(0);
        QCOMPARE(sizeOf(match.pairs), 14);
        for (const Measure same : {Measure::Shape, Measure::Joint, Measure::Position})
            COMPARE_NEAR(measureOf(match.measures, same), 1, 1e-6);
        COMPARE_NEAR(measureOf(match.measures, Measure::Structure), 1 - 2.0 * 2 * 12 / (14 * 14), 1e-9);
        COMPARE_NEAR(match.similarity(Extent::Global, {1, 1, 1, 0}), 1, 1e-6);
    }

    void findsAPlanetarySetOfPlainRingsByClass()
    {
        const Assembly toothed = analysed(planetarySet(true));
        const Assembly plain = analysed(planetarySet(false));
        QCOMPARE(partsMatched(toothed, plain, {.byShape = false, .byClass = true, .joints = JointCriterion::Contact}),
                 6);
        QVERIFY(partsMatched(toothed, plain, {.shapeWithin = 0.02}) < 6);
        QCOMPARE(partsMatched(toothed, m_flange, {.byShape = false, .byClass = true}), 0);
    }

    void matchesItselfInAnyPoseAndOrder()
    {
        std::mt19937 random(2);
        for (const Shapes& parts : {boltedFlange(5), spindle(), screwedTiles(6)}) {
            Shapes other = mapped(parts, [](const Shape& part) {
                return instanceOf(part, {50, -9, 200}, 2, {1, 2, 3});
            });
            std::shuffle(other.begin(), other.end(), random);
            const Assembly query = analysed(parts);
            const Assembly target = analysed(other);
            const AssemblyMatch match = matchesOf(query, target, {.joints = JointCriterion::ContactFreedom}).at(0);
            QVERIFY(match.exact);
            COMPARE_NEAR(match.similarity(Extent::Global), 1, 1e-4);
        }
    }

    void laysAResultOnTheQuery()
    {
        const Assembly target = analysed(mapped(spindle(), [](const Shape& part) {
            return instanceOf(part, {50, -9, 200}, 2, {1, 2, 3});
        }));
        const Pairs pairs = matchesOf(m_spindle, target).at(0).pairs;
        QCOMPARE(sizeOf(pairs), 21);
        const Placement pose = poseOfMatch(m_spindle, target, pairs);
        for (const auto& [q, t] : pairs)
            COMPARE_NEAR(pose(target.components[t].centroid), m_spindle.components[q].centroid, 1e-3);
    }

    void findsBothBearingsOfASpindle()
    {
        const std::vector<AssemblyMatch> matches = matchesOf(m_bearing, m_spindle);
        QCOMPARE(mapped(matches, [](const AssemblyMatch& match) { return sizeOf(match.pairs); }), (Indices{9, 9}));
        QCOMPARE(sortedUnique(Indices{matches[0].pairs[0].second, matches[1].pairs[0].second}), (Indices{3, 12}));
        COMPARE_NEAR(matches[0].similarity(Extent::Partial), 1, 1e-3);
        COMPARE_NEAR(matches[0].similarity(Extent::Global), 2.0 * 9 / (9 + 21), 1e-3);
        QCOMPARE(partsMatched(m_bearing, m_spindle, {.targetCoverage = 0.5}), 0);
        QCOMPARE(partsMatched(m_spindle, m_bearing, {.queryCoverage = 0.5}), 0);
    }

    void appliesEachCriterion()
    {
        const Assembly wider = analysed(boltedFlange(4, 90));
        QCOMPARE(partsMatched(m_flange, wider), 10);
        QCOMPARE(partsMatched(m_flange, wider, {.ignoreFasteners = true}), 2);
        QCOMPARE(partsMatched(m_flange, wider, {.bySize = true}), 0); // Equal screws alone are no match.
        QCOMPARE(partsMatched(m_flange, wider, {.bySize = true, .volumeWithin = 0.3, .areaWithin = 0.3}), 10);

        Assembly changed = m_flange;
        for (Arrangement& pattern : changed.arrangements)
            pattern.type = ArrangementType::Linear;
        QCOMPARE(partsMatched(m_flange, changed, {.byPattern = true}), 0);

        changed = m_flange;
        Joint& seat = changed.joints.at(1); // Of the first screw.
        seat.contacts.pop_back();
        QCOMPARE(partsMatched(m_flange, changed), 14);
        QCOMPARE(partsMatched(m_flange, changed, {.joints = JointCriterion::ContactFreedom}), 13);
        seat.freedom.translations = 1;
        QCOMPARE(partsMatched(m_flange, changed), 13);
        QCOMPARE(partsMatched(m_flange, changed, {.joints = JointCriterion::Contact}), 14);
        seat.kind = ContactKind::Unsolved;
        QCOMPARE(partsMatched(m_flange, changed, {.joints = JointCriterion::ContactFreedom}), 14);
    }

    void matchesWholeWithATenthOfItsJointsMissing()
    {
        std::mt19937 random(19);
        for (const Assembly* whole : {&m_flange, &m_spindle})
            for (int round = 0; round < 10; ++round) {
                Assembly poorer = *whole;
                std::shuffle(poorer.joints.begin(), poorer.joints.end(), random);
                poorer.joints.resize(poorer.joints.size() - (poorer.joints.size() + 9) / 10);
                for (const auto& matches : {matchesOf(*whole, poorer), matchesOf(poorer, *whole)}) {
                    QCOMPARE(matches.at(0).pairs.size(), whole->components.size());
                    QVERIFY(measureOf(matches[0].measures, Measure::Joint) <=
                            1.0 * sizeOf(poorer.joints) / sizeOf(whole->joints) + 1e-9);
                }
            }
    }

    void matchesBallsWithoutTheirRingsOnRequest()
    {
        Shapes inABox = ballBearing(7);
        inABox[0] = box({-30, -30, -8}, {60, 60, 5});
        inABox[1] = box({-30, -30, 3}, {60, 60, 5});
        const Assembly thrust = analysed(inABox);
        QCOMPARE(partsMatched(m_bearing, thrust), 0);
        QCOMPARE(partsMatched(m_bearing, thrust, {.disconnected = true}), 7);
    }

    void ranksASketchByItsSizesAndSubAssemblies()
    {
        const auto scoreOf = [](const AbstractQuery& sketch, const Assembly& target) {
            return matchAssemblies(matchGraphOf(sketch, false), matchGraphOf(target, {}, false), {.queryCoverage = 1})
                .at(0)
                .measures;
        };
        AbstractQuery sketch = exampleAbstractQuery();
        sketch.parts[0].size = m_spindle.definitionOf(0).descriptor.size[0] / 2;
        COMPARE_NEAR(measureOf(scoreOf(sketch, m_spindle), Measure::Shape), 0.5, 1e-6);
        sketch.parts[0].group = sketch.parts[1].group = 1;
        COMPARE_NEAR(measureOf(scoreOf(sketch, m_spindle), Measure::Structure), 1.0, 1e-9);
        sketch.parts[1].group = 2;
        COMPARE_NEAR(measureOf(scoreOf(sketch, m_spindle), Measure::Structure), 0.5, 1e-9);
        QCOMPARE(abstractQueryFromJson(abstractQueryToJson(sketch)), sketch);
    }

    void saysWhenTheBudgetLeavesAMatchUnproven()
    {
        Assembly changed = m_flange;
        changed.joints.at(1).freedom.translations = 1;
        QVERIFY(matchesOf(m_flange, changed).at(0).exact);
        const AssemblyMatch hurried = matchesOf(m_flange, changed, {.budget = 0}).at(0);
        QVERIFY(!hurried.exact);
        QCOMPARE(sizeOf(hurried.pairs), 13);
    }

    void findsTheMechanismOfAnAbstractQuery()
    {
        const auto matched = [](const AbstractQuery& abstractQuery, const Assembly& target) {
            const auto matches = matchAssemblies(matchGraphOf(abstractQuery, false), matchGraphOf(target, {}, false),
                                                 {.queryCoverage = 1});
            return matches.empty()
                       ? Indices()
                       : sortedUnique(mapped(matches[0].pairs, [](const auto& pair) { return pair.second; }));
        };
        AbstractQuery abstractQuery = exampleAbstractQuery();
        QCOMPARE(matched(abstractQuery, m_spindle), (Indices{0, 1, 2, 3, 12}));
        QCOMPARE(matched(abstractQuery, m_flange), Indices());
        abstractQuery.link(0, 3, AbstractQuery::Motion::Turns);
        QCOMPARE(sizeOf(matched(abstractQuery, m_spindle)), 5);
        QCOMPARE(abstractQueryFromJson(abstractQueryToJson(abstractQuery)), abstractQuery);
        abstractQuery.link(0, 3, AbstractQuery::Motion::Ball);
        QCOMPARE(matched(abstractQuery, m_spindle), Indices());
    }

private:
    Assembly m_flange;
    Assembly m_spindle;
    Assembly m_bearing;
};

COGNATE_TEST(MatcherTest)

} // namespace cognate::tests

#include "matcher_test.moc"
