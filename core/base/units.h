#pragma once

#include <QString>

#include <optional>

/// The unit in which lengths are shown and typed. Everywhere else they are millimetres.
namespace cognate {

enum class LengthUnit : std::uint8_t { Millimetre, Inch };

/// Returns this process's display unit, on any thread. A worker receives it from its parent with each task.
LengthUnit lengthUnit();
void setLengthUnit(LengthUnit unit);

/// "mm" or "in".
QString unitSymbol();
double inShownUnit(double millimetres);

/// Formats a number for the user's locale, without trailing zeros or thousands separators.
QString formatNumber(double value, int mostDecimals = 2);
/// Formats a length without its unit, to a hundredth of a millimetre or a thousandth of an inch.
QString formatLength(double millimetres);
/// Formats "3.2–3.4", or one length if both look the same.
QString formatRange(double low, double high);

// These four functions append the unit's symbol.
QString lengthText(double millimetres);
QString extentText(double x, double y, double z);
QString areaText(double squareMillimetres);
QString volumeText(double cubicMillimetres);

/// Parses a finite number that is written with either a decimal point or a decimal comma.
std::optional<double> parseNumber(QString text);
/// Millimetres from "12,5", "12.5 mm", "0.5in" or "1 3/8\"". A bare number is in the unit `bare`.
std::optional<double> parseLength(const QString& text, LengthUnit bare = lengthUnit());

} // namespace cognate
