#include "core/base/units.h"

#include <QLocale>
#include <QRegularExpression>

#include <atomic>
#include <cmath>

namespace cognate {
namespace {

constexpr double millimetresPerInch = 25.4;

std::atomic<LengthUnit> shownUnit = LengthUnit::Millimetre;

QString formatAmount(double amount)
{
    const double size = std::abs(amount);
    return size < 100 ? formatNumber(amount, size < 1 ? 4 : 2) : QLocale().toString(amount, 'f', 0);
}

} // namespace

LengthUnit lengthUnit()
{
    return shownUnit;
}

void setLengthUnit(LengthUnit unit)
{
    shownUnit = unit;
}

QString unitSymbol()
{
    return shownUnit == LengthUnit::Inch ? "in" : "mm";
}

double inShownUnit(double millimetres)
{
    return shownUnit == LengthUnit::Inch ? millimetres / millimetresPerInch : millimetres;
}

QString formatNumber(double value, int mostDecimals)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const double steps = std::pow(10, mostDecimals);
    return locale.toString(std::round(value * steps) / steps + 0.0, 'f', QLocale::FloatingPointShortest);
}

QString formatLength(double millimetres)
{
    return formatNumber(inShownUnit(millimetres), shownUnit == LengthUnit::Inch ? 3 : 2);
}

QString formatRange(double low, double high)
{
    const QString from = formatLength(low);
    const QString to = formatLength(high);
    return from == to ? from : from + "–" + to;
}

QString lengthText(double millimetres)
{
    return formatLength(millimetres) + ' ' + unitSymbol();
}

QString extentText(double x, double y, double z)
{
    const auto side = [](double length) {
        const int decimals = (shownUnit == LengthUnit::Inch ? 2 : 1) + (length < 1 ? 1 : 0);
        return formatNumber(inShownUnit(length), decimals);
    };
    return QString("%1 × %2 × %3 %4").arg(side(x), side(y), side(z), unitSymbol());
}

QString areaText(double squareMillimetres)
{
    return formatAmount(inShownUnit(inShownUnit(squareMillimetres))) + ' ' + unitSymbol() + "²";
}

QString volumeText(double cubicMillimetres)
{
    return formatAmount(inShownUnit(inShownUnit(inShownUnit(cubicMillimetres)))) + ' ' + unitSymbol() + "³";
}

std::optional<double> parseNumber(QString text)
{
    bool valid = false;
    const double value = text.replace(',', '.').replace(QChar(0x2212), '-').toDouble(&valid);
    return valid && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<double> parseLength(const QString& text, LengthUnit bare)
{
    static const QRegularExpression withUnit(R"(^(.*?)\s*(mm|in|inch|"|″)?$)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression fraction(R"(^(-)?(?:(\d+)[ -])?(\d+)/0*([1-9]\d*)$)");
    const QRegularExpressionMatch length = withUnit.match(text.trimmed());
    std::optional<double> value = parseNumber(length.captured(1));
    if (const QRegularExpressionMatch parts = fraction.match(length.captured(1)); parts.hasMatch())
        value = (parts.captured(1).isEmpty() ? 1 : -1) *
                (parts.captured(2).toDouble() + parts.captured(3).toDouble() / parts.captured(4).toDouble());
    const QString unit = length.captured(2).toLower();
    const bool inInches = unit.isEmpty() ? bare == LengthUnit::Inch : unit != "mm";
    return value && inInches ? *value * millimetresPerInch : value;
}

} // namespace cognate
