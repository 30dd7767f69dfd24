#include "core/base/error.h"
#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"
#include "core/shape/code/technology_code.h"
#include "resources/samples/modelling.h"

#include <QTest>

#include <BRep_Builder.hxx>
#include <TopoDS_Compound.hxx>

using namespace cognate;
using namespace cognate::samples;

namespace {

QString codeOf(const Shape& shape)
{
    const FaceGraph graph = buildFaceGraph(shape);
    return deriveCode(graph, recogniseFeatures(graph)).text();
}

Shapes bored(const std::vector<Vec3>& centres, double diameter)
{
    return mapped(centres, [&](const Vec3& centre) { return cylinder({centre.x, centre.y, -1}, diameter, 300); });
}

Shape hexagonBar(double acrossCorners, double height)
{
    return prism(ring({}, acrossCorners, 6), {0, 0, height});
}

Shape spurGear()
{
    constexpr int teeth = 18;
    std::vector<Vec3> outline;
    for (int tooth = 0; tooth < teeth; ++tooth)
        for (const auto& [share, radius] : {std::pair(0.0, 26.0), {0.2, 30.0}, {0.45, 30.0}, {0.65, 26.0}}) {
            const double angle = 2 * pi * (tooth + share) / teeth;
            outline.push_back({radius * std::cos(angle), radius * std::sin(angle), 0});
        }
    return minus(prism(outline, {0, 0, 10}), bored({{}}, 12));
}

Shape bentAngle()
{
    const auto corner = [](double at) {
        return [at](const Vec3& middle, const Vec3&) { return sameLength(middle.x, at) && sameLength(middle.y, at); };
    };
    const Shape angle = prism({{0, 0, 0}, {40, 0, 0}, {40, 2, 0}, {2, 2, 0}, {2, 30, 0}, {0, 30, 0}}, {0, 0, 150});
    return filleted(filleted(angle, 5, corner(0)), 3, corner(2));
}

struct CodedPart {
    const char* name;
    const char* code; ///< Read from the tables in docs/methods/codes.md.
    std::function<Shape()> build;
};

std::vector<CodedPart> codedParts()
{
    const auto shaft = [] { return plus(cylinder({}, 20, 150), {cylinder({0, 0, 50}, 30, 50)}); };
    return {
        {"washer", "001001", [] { return minus(cylinder({}, 24, 2), bored({{}}, 13)); }},
        {"flange", "011022",
         [] {
             const Shape blank = plus(cylinder({}, 100, 10), {cylinder({}, 50, 30)});
             return minus(minus(blank, bored({{}}, 30)), bored(ring({}, 78, 6), 8));
         }},
        {"spur gear", "001062", spurGear},
        {"disc on the limit", "000000", [] { return cylinder({}, 20, 10); }},
        {"grooved bush", "131001",
         [] {
             const Shape groove = minus(cylinder({0, 0, 30}, 50, 3), {cylinder({}, 36, 50)});
             return minus(cylinder({}, 40, 50), {groove, cylinder({}, 20, 50)});
         }},
        {"bush bored from both ends", "104001",
         [] {
             return minus(cylinder({}, 40, 50),
                          {cylinder({}, 16, 50), cylinder({}, 28, 10), cylinder({0, 0, 40}, 28, 10)});
         }},
        {"pin on the limit", "200000", [] { return cylinder({}, 10, 30); }},
        {"cross-drilled pin", "200030",
         [] {
             return minus(cylinder({}, 10, 60), {cylinder({-9, 0, 50}, 3, 18, alongX)});
         }},
        {"taper pin", "270000", [] { return cone({}, 10, 8, 60); }},
        {"stepped shaft", "240001", shaft},
        {"shaft with a keyway", "240301",
         [=] {
             return minus(shaft(), {moved(obround({-65, 0, 11}, {-85, 0, 11}, 8, 9), {}, alongY, pi / 2)});
         }},
        {"nut", "303000", [] { return minus(hexagonBar(19, 8), bored({{}}, 10)); }},
        {"bolt", "401000", [] { return plus(hexagonBar(19, 7), {cylinder({}, 10, 70)}); }},
        {"plate", "600032",
         [] {
             return minus(box({}, {80, 50, 8}), bored({{10, 10, 0}, {70, 10, 0}, {10, 40, 0}, {70, 40, 0}}, 5));
         }},
        {"plate with two bores", "604003",
         [] {
             return minus(box({}, {120, 60, 8}), bored({{30, 30, 0}, {90, 30, 0}}, 30));
         }},
        {"bar", "700004",
         [] {
             return box({}, {200, 20, 10});
         }},
        {"bent angle", "720053", bentAngle},
        {"bearing block", "801002",
         [] {
             return minus(box({}, {60, 50, 40}), bored({{30, 25, 0}}, 25));
         }},
        {"slotted block", "810502",
         [] {
             return minus(box({}, {60, 50, 40}), {box({25, -1, 34}, {8, 60, 9})});
         }},
        {"housing", "860302",
         [] {
             return minus(box({}, {80, 60, 40}), {box({4, 4, 4}, {72, 52, 40})});
         }},
    };
}

} // namespace

class CodeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void derivesTheDigitsInAnyPose_data()
    {
        QTest::addColumn<int>("index");
        const auto parts = codedParts();
        for (const int index : indicesOf(parts))
            QTest::newRow(parts[index].name) << index;
    }

    void derivesTheDigitsInAnyPose()
    {
        QFETCH(int, index);
        const CodedPart part = codedParts()[index];
        const Shape shape = part.build();
        QCOMPARE(codeOf(shape), QString(part.code) + "***");
        QCOMPARE(codeOf(moved(shape, {130, -40, 77}, {1, 2, 3}, 1 + index)), QString(part.code) + "***");
    }

    void codesTheLargestBody()
    {
        const BRep_Builder builder;
        TopoDS_Compound both;
        builder.MakeCompound(both);
        builder.Add(both, cylinder({0, 0, 50}, 5, 30));
        builder.Add(both, box({}, {200, 20, 10}));
        QCOMPARE(codeOf(both), "700004***");
    }

    void knowsNoDigitOfAMesh() { QCOMPARE(deriveCode({}, {}).text(), "*********"); }

    void readsCodes()
    {
        QCOMPARE(TechnologyCode::fromText("01102 2345").text(), "011022345");
        QCOMPARE(TechnologyCode::fromText("6?x*3").text(), "6***3****");
    }

    void refusesMalformedCodes_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("letter") << "12a"
                                << "\"a\"";
        QTest::newRow("long") << "0123456789"
                              << "10 digits";
        QTest::newRow("blank") << " "
                               << "empty";
    }

    void refusesMalformedCodes()
    {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        try {
            QFAIL(qPrintable("Read as " + TechnologyCode::fromText(text).text()));
        } catch (const Error& error) {
            QVERIFY2(error.message().contains(cause), error.what());
        }
    }

    void keepsDigitsThatAreSet()
    {
        QCOMPARE(TechnologyCode::fromText("611022").overriddenBy(TechnologyCode::fromText("*0****8")).text(),
                 "6010228**");
    }

    void sumsTheDifferencesAskedFor()
    {
        const auto between = [](const char* query, const char* part) {
            return codeDistance(TechnologyCode::fromText(query), TechnologyCode::fromText(part));
        };
        QCOMPARE(between("011022", "011022"), 0);
        QCOMPARE(between("2*4*0", "011022"), 2 + 3 + 2);
        QCOMPARE(between("*", "011022"), 0);
        QCOMPARE(between("011022", "01102"), -1);
        QCOMPARE(between("0110220", "011022"), 0); // Its material is not set, and may be the one.
    }

    void explainsDigitsByClass()
    {
        const auto round = TechnologyCode::fromText("1");
        const auto flat = TechnologyCode::fromText("6");
        QCOMPARE(digitTitle(round, 1), "External shape");
        QCOMPARE(digitMeaning(round, 4, 6), "Spur teeth");
        QCOMPARE(digitMeaning(flat, 4, 6), "Formed, with holes");
        QCOMPARE(digitMeaning({}, 4, 6), "");
        QCOMPARE(digitMeaning({}, 7, 3), "Tube");
        QCOMPARE(digitMeaning(flat, 6, TechnologyCode::any), "");
    }
};

QTEST_GUILESS_MAIN(CodeTest)
#include "code_test.moc"
