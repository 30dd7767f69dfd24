#include "core/io/step/step_parser.h"
#include "core/io/step/step_text.h"
#include "resources/samples/mechanisms.h"
#include "tests/io/saved_forms.h"
#include "tests/support/parts.h"
#include "tests/support/suite.h"

#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <StepAP214.hxx>
#include <StepAP214_Protocol.hxx>
#include <StepData_StepWriter.hxx>

#include <sstream>

namespace cognate::tests {
namespace {

QByteArray printed(const Handle(StepData_StepModel) & entities)
{
    StepData_StepWriter printer(entities);
    printer.SendModel(StepAP214::Protocol());
    std::ostringstream text;
    printer.Print(text);
    return QByteArray::fromStdString(text.str());
}

} // namespace

class StepParserTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void agreesWithOpenCascadesScanner()
    {
        for (const QByteArray& text :
             {foreignStep(motorPlate(80), "AP203", "INCH"), foreignStep(together(ballBearing(3))),
              foreignStep(BRepBuilderAPI_NurbsConvert(bossPlate(80), true).Shape()), stepOfTriangles()}) {
            const QByteArray plain = plainStepText(text);
            const Handle(StepData_StepModel) entities = parseRegularStep(plain, StepAP214::Protocol());
            QVERIFY(!entities.IsNull());
            VERIFY_MENTIONS(printed(entities), "CARTESIAN_POINT");
            QCOMPARE(printed(entities), printed(parseAnyStep(plain, StepAP214::Protocol())));
        }
    }

    void leavesUnusualTextToIt()
    {
        for (const char* point : {"#1=cartesian_point('',(1.,2.));", "#1=CARTESIAN_POINT('',(.5,2E3));"}) {
            const QByteArray plain = plainStepText(stepWith(point));
            QVERIFY2(parseRegularStep(plain, StepAP214::Protocol()).IsNull(), point);
            QCOMPARE(parseStep(plain, StepAP214::Protocol())->NbEntities(), 1);
        }
    }
};

COGNATE_TEST(StepParserTest)

} // namespace cognate::tests

#include "step_parser_test.moc"
