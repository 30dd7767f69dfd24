#include "ui/common/length_field.h"

#include "core/base/units.h"

namespace cognate::ui {

LengthField::LengthField()
{
    setDecimals(4);
    setSingleStep(lengthUnit() == LengthUnit::Inch ? 25.4 / 16 : 1);
}

QString LengthField::textFromValue(double millimetres) const
{
    return lengthText(millimetres);
}

double LengthField::valueFromText(const QString& text) const
{
    // What is shown is rounded, and must not replace the value unless it was edited.
    return text == lengthText(value()) ? value() : parseLength(text).value_or(value());
}

QValidator::State LengthField::validate(QString& text, int& /*position*/) const
{
    const std::optional<double> length = parseLength(text);
    return length && *length >= minimum() && *length <= maximum() ? QValidator::Acceptable : QValidator::Intermediate;
}

} // namespace cognate::ui
