#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"
#include "core/patterns/mining.h"
#include "core/patterns/pattern_text.h"
#include "core/patterns/revisions.h"
#include "tests/interfaces/mounts.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

/// A plate that is `width` wide, changed by a function.
MinedModel modelOf(double width, const std::function<Shape(const Shape&)>& change)
{
    static int serial = 0;
    const QByteArray name = QByteArray::number(++serial);
    const auto side = static_cast<float>(width);
    return {name, name, recogniseFeatures(buildFaceGraph(change(mountingPlate(width)))), {1.25F * side, side, 5}};
}

/// Adds four plates of clearly different sizes. The function is also given the plate's number, from 0.
void addFamily(std::vector<MinedModel>& models, const std::function<Shape(const Shape&, int)>& change)
{
    for (int member = 0; member < 4; ++member)
        models.push_back(modelOf(80 + 30 * member, [&](const Shape& plate) { return change(plate, member); }));
}

Shape withNutTrap(const Shape& plate, double acrossFlats, double hole)
{
    return minus(drilled(plate, {Vec3()}, hole),
                 {prism(ring({0, 0, 2.5}, acrossFlats / std::cos(pi / 6), 6), alongZ * 9)});
}

Shape withDrilledPocket(const Shape& plate, double length, double width)
{
    return drilled(minus(plate, {box({-length / 2, -width / 2, 3}, {length, width, 9})}),
                   {{-length / 4, 0, 0}, {length / 4, 0, 0}}, width / 3);
}

/// How common a pattern is plays no part in these tests.
Catalogue mined(const std::vector<MinedModel>& models, MiningOptions options = {})
{
    options.informationAbove = -1;
    return minePatterns(models, options);
}

QStringList listOf(const Catalogue& catalogue)
{
    QStringList titles;
    for (const Pattern& pattern : catalogue.patterns)
        if (pattern.isListed())
            titles << QString("%1 in %2").arg(pattern.title).arg(pattern.models);
    return titles;
}

} // namespace

/// Mines recognised parts, to see that a pattern is what a designer would call one.
class LikenessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_models.clear(); }

    void equalTreesInOtherProportionsAreNotOnePattern()
    {
        addFamily(m_models, [](const Shape& plate, int n) { return withDrilledPocket(plate, 24 + 4 * n, 18 + 2 * n); });
        addFamily(m_models, [](const Shape& plate, int n) { return withDrilledPocket(plate, 70 + 4 * n, 6 + n); });
        const QString title = "Rectangular pocket with through holes in %1";
        QCOMPARE(listOf(mined(m_models)), (QStringList{title.arg(4), title.arg(4)}));
        QCOMPARE(listOf(mined(m_models, {.distance = {.requireAlikeGeometry = false}})), {title.arg(8)});
    }

    void aFreeOutlineFoundsNoPattern()
    {
        addFamily(m_models, [](const Shape& plate, int n) {
            const Shape pocket =
                prism({{-20, -9, 3}, {20, -12, 3}, {24, 9.0 + n, 3}, {0, 6, 3}, {-17, 11, 3}}, alongZ * 9);
            return drilled(minus(plate, {pocket}), {{-10, 0, 0}, {10, 0, 0}}, 4);
        });
        QCOMPARE(listOf(mined(m_models)), QStringList());
        QCOMPARE(countFiltered(mined(m_models)).indefinite, 4);
        QCOMPARE(listOf(mined(m_models, {.definiteOnly = false})).size(), 1);
    }

    void nutTrapsAreNamedByTheirNutAndComeFirst()
    {
        addFamily(m_models, [](const Shape& plate, int) { return withDrilledPocket(plate, 24, 18); });
        addFamily(m_models, [](const Shape& plate, int n) { return withNutTrap(plate, 5.6 + 0.05 * n, 3.2); });
        addFamily(m_models, [](const Shape& plate, int) { return withNutTrap(plate, 8.2, 5.3); });
        const QStringList titles = listOf(mined(m_models));
        QCOMPARE(titles.size(), 3);
        QVERIFY(titles.first(2).contains("M3 nut trap in 4") && titles.first(2).contains("M5 nut trap in 4"));
    }

    void aScrewBossHasItsSizesAndItsScrew()
    {
        addFamily(m_models, [](const Shape& plate, int n) {
            return minus(plus(plate, {cylinder({0, 0, 5}, 6 + n % 2, 8)}),
                         {cylinder({0, 0, 6}, 2.8 + 0.4 * (n % 2), 9)});
        });
        const Catalogue catalogue = mined(m_models);
        QCOMPARE(listOf(catalogue), {"Screw boss Ø6–7 for M3 in 4"});
        QCOMPARE(sizesText(catalogue, catalogue.patterns.at(0)), "Ø6–7 × 8 · Ø2.8–3.2 × 7");
    }

    void aDeepSeatIsForABearingUnlessAScrewsHeadWouldSinkInIt()
    {
        const auto withSeats = [](double hole, double seat, double depth) {
            std::vector<MinedModel> models;
            addFamily(models, [&](const Shape& plate, int) {
                const Shape thick = plus(plate, {moved(plate, alongZ * 5), moved(plate, alongZ * 10)});
                return minus(drilled(thick, {Vec3()}, hole), {cylinder({0, 0, 15 - depth}, seat, 20)});
            });
            return listOf(mined(models));
        };
        QCOMPARE(withSeats(16, 22.1, 7), {"608 bearing seat in 4"});
        QCOMPARE(withSeats(10, 16.4, 9), {"Bearing seat in 4"});
        QCOMPARE(withSeats(6.6, 10.31, 6.73), QStringList());
    }

    void aBoltCircleMakesAnotherThingOfABoss()
    {
        for (const bool bolted : {false, true})
            addFamily(m_models, [&](const Shape& plate, int) {
                const Shape boss = minus(plus(plate, {cylinder({0, 0, 5}, 40, 6)}),
                                         {cylinder({0, 0, 7}, 12, 9), cylinder({0, 0, 9}, 18, 9)});
                return bolted ? drilled(boss, ring({0, 0, 8}, 30, 6), 3) : boss;
            });
        QCOMPARE(listOf(mined(m_models)).filter("Round boss").size(), 2);
    }

    void aHubIsNotALargeSpacer()
    {
        for (const double scale : {1, 8})
            addFamily(m_models, [&](const Shape& plate, int) {
                const Shape boss = plus(plate, {cylinder({0, 0, 5}, 6 * scale, 2 * scale)});
                return minus(boss,
                             {cylinder({-1.5 * scale, 0, 6}, scale, 30), cylinder({1.5 * scale, 0, 6}, scale, 30)});
            });
        QCOMPARE(listOf(mined(m_models)), QStringList(2, "Round boss with blind holes in 4"));
    }

    void aMotorMountIsNamedByItsMotor()
    {
        addFamily(m_models, [](const Shape& plate, int n) {
            return drilled(drilled(plate, cornersOf(31, 31), 3.2), {Vec3()}, 22 + n);
        });
        const Catalogue catalogue = mined(m_models);
        QCOMPARE(listOf(catalogue), {"NEMA 17 motor mount in 4"});
        QCOMPARE(sizesText(catalogue, catalogue.patterns.at(0)), "Ø22–25 · 4 × Ø3.2 on 31 × 31");
    }

    void variantsAreNamedByWhatTellsThemApart()
    {
        for (const double length : {24, 42})
            addFamily(m_models, [&](const Shape& plate, int) { return withDrilledPocket(plate, length, 18); });
        const Catalogue catalogue = mined(m_models, {.fineSpread = 0.01});
        const Pattern& pattern = catalogue.patterns.at(0);
        const auto names =
            mapped(pattern.parts, [&](const Pattern& variant) { return variantName(catalogue, pattern, variant); });
        QCOMPARE(sortedUnique(names), (std::vector<QString>{"Length 24", "Length 42"}));

        Pattern named = pattern.parts.at(0);
        named.notes.name = "For the short key";
        QCOMPARE(variantName(catalogue, pattern, named), "For the short key");
    }

    void revisionsCountOnceAndAFamilyOfSizesDoesNot()
    {
        for (int revision = 0; revision < 4; ++revision)
            m_models.push_back(modelOf(80, [&](const Shape& plate) {
                return drilled(withDrilledPocket(plate, 24, 18), {{40, 30, 0}}, 4 + revision);
            }));
        markRevisions(m_models);
        QCOMPARE(mined(m_models).designs, 1);
        QCOMPARE(listOf(mined(m_models)), QStringList());
        QCOMPARE(listOf(mined(m_models, {.countDesigns = false})).size(), 1);

        m_models.clear();
        addFamily(m_models, [](const Shape& plate, int) { return withDrilledPocket(plate, 24, 18); });
        markRevisions(m_models);
        QCOMPARE(mined(m_models).designs, 4);
    }

private:
    std::vector<MinedModel> m_models;
};

COGNATE_TEST(LikenessTest)

} // namespace cognate::tests

#include "likeness_test.moc"
