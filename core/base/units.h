#pragma once

#include <QString>

#include <optional>

/// Sizes as people read and type them. Everywhere else they are millimetres.
namespace cognate {

enum class LengthUnit : std::uint8_t { Millimetre, Inch };

/// That of this process, for any thread. A worker takes it from its parent with each task.
LengthUnit lengthUnit();
void setLengthUnit(LengthUnit unit);

/// "mm" or "in".
QString unitSymbol();
double inShownUnit(double millimetres);

/// Without trailing zeros or groups of digits.
QString formatNumber(double value, int mostDecimals = 2);
/// The number alone, to a hundredth of a millimetre or a thousandth of an inch.
QString formatLength(double millimetres);

// With the unit.
QString lengthText(double millimetres);
QString extentText(double x, double y, double z);
QString areaText(double squareMillimetres);
QString volumeText(double cubicMillimetres);

/// With a decimal point or comma.
std::optional<double> parseNumber(QString text);
/// Millimetres from "12,5", "12.5 mm", "0.5in" or "1 3/8\"". A bare number is in the unit `bare`.
std::optional<double> parseLength(const QString& text, LengthUnit bare = lengthUnit());

} // namespace cognate
