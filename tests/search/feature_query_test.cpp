#include "core/base/units.h"
#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"
#include "core/search/typed/feature_query.h"
#include "tests/interfaces/mounts.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class FeatureQueryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        // A blank of 90 × 60 × 1.5 with four holes for M3, two for M5 and a bore of Ø20.
        const Shape blank = drilled(box({-45, -30, 0}, {90, 60, 1.5}), cornersOf(31, 31), 3.2);
        m_tree =
            recogniseFeatures(buildFaceGraph(drilled(drilled(blank, {{-35, 0, 0}, {35, 0, 0}}, 5.5), {Vec3()}, 20)));
    }

    void tellsWhetherThePartIsAsDescribed_data()
    {
        QTest::addColumn<bool>("expected");
        for (const char* text :
             {"", "at least 4 M3 holes, sheet of 1.5, under 100 mm", "7 holes", "2 to 4 M5 holes", "hole Ø20",
              "1 hole over 10", "no pockets and 4 x M3 through holes", "SHEET 1,5 MM THICK", "over 3.5 in", "90"})
            QTest::newRow(text) << true;
        for (const char* text : {"at least 5 M3 holes", "6 holes", "more than 7 holes", "M8 hole", "sheet of 2",
                                 "under 90 mm", "no holes", "blind holes", "4 M3 holes, 1 bend", "hole Ø19.9"})
            QTest::newRow(text) << false;
    }

    void tellsWhetherThePartIsAsDescribed() const
    {
        QFETCH(bool, expected);
        const FeatureQuery query(QTest::currentDataTag());
        QCOMPARE(query.admitsLength(90) && query.matchIn(m_tree.features, childrenOf(m_tree.features), 0).has_value(),
                 expected);
    }

    void aSavedQueryMeansTheSameInOtherUnits()
    {
        setLengthUnit(LengthUnit::Inch);
        const QString portable = FeatureQuery("4 bores of 0.5; below 2").portableText();
        setLengthUnit(LengthUnit::Millimetre);
        QCOMPARE(portable, "4 holes of 12.7 mm, under 50.8 mm");
    }

    void namesWhatItDoesNotUnderstand()
    {
        const auto refusal = [](const QString& text) { return refusalOf([&] { std::ignore = FeatureQuery(text); }); };
        VERIFY_MENTIONS(refusal("4 wheels"), "\"wheels\" is not understood");
        VERIFY_MENTIONS(refusal("4 wheels"), "nut traps");
        VERIFY_MENTIONS(refusal("2 ribs, holes pockets"), "\"holes pockets\"");
        VERIFY_MENTIONS(refusal("holes at least"), "\"holes at least\"");
    }

private:
    FeatureTree m_tree;
};

COGNATE_TEST(FeatureQueryTest)

} // namespace cognate::tests

#include "feature_query_test.moc"
