#include "core/base/units.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class UnitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup()
    {
        setLengthUnit(LengthUnit::Millimetre);
        QLocale::setDefault(QLocale::c());
    }

    void takesEitherUnitAndEitherDecimalMark()
    {
        const std::map<QString, double> lengths{{"12.5", 12.5}, {" 12,5 mm", 12.5},  {"-3", -3},       {"0,5in", 12.7},
                                                {"2 IN", 50.8}, {"1 3/8\"", 34.925}, {"-1/4\"", -6.35}};
        for (const auto& [text, millimetres] : lengths)
            COMPARE_NEAR(parseLength(text).value_or(0), millimetres, 1e-9);
        for (const char* text : {"", "mm", "1,2,3", "1/0", "3 cm", "nan", "inf"})
            QVERIFY2(!parseLength(text), text);
    }

    void aBareNumberIsInTheUnitThatIsShown()
    {
        setLengthUnit(LengthUnit::Inch);
        QCOMPARE(parseLength("2").value(), 50.8);
        QCOMPARE(parseLength("2mm").value(), 2.0);
        QCOMPARE(lengthText(9.525), "0.375 in");
        QCOMPARE(areaText(25.4 * 50.8), "2 in²");
        QCOMPARE(volumeText(25.4 * 25.4 * 12.7), "0.5 in³");
    }

    void showsTheDecimalMarkOfTheLocale()
    {
        QLocale::setDefault(QLocale::German);
        QCOMPARE(lengthText(1234.5), "1234,5 mm");
        QCOMPARE(formatLength(-0.001), "0");
    }
};

COGNATE_TEST(UnitsTest)

} // namespace cognate::tests

#include "units_test.moc"
