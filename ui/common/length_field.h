#pragma once

#include <QDoubleSpinBox>

namespace cognate::ui {

/// Holds millimetres, shows them in the user's unit, and takes either unit with a decimal point or comma.
class LengthField : public QDoubleSpinBox {
    Q_OBJECT

public:
    LengthField();

    [[nodiscard]] QString textFromValue(double millimetres) const override;
    [[nodiscard]] double valueFromText(const QString& text) const override;
    QValidator::State validate(QString& text, int& position) const override;
    void fixup(QString&) const override {} // Qt's own would drop a comma as a separator of thousands.
};

} // namespace cognate::ui
