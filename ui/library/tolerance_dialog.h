#pragma once

#include "core/library/tolerances.h"

#include <QDialog>

class QDoubleSpinBox;

namespace cognate::ui {

/// Asks for the lengths by which a library finds the joints of its assemblies.
class ToleranceDialog : public QDialog {
    Q_OBJECT

public:
    ToleranceDialog(const Tolerances& stored, QWidget* parent);

    [[nodiscard]] Tolerances tolerances() const;

private:
    void showOptions(const ContactOptions& options);

    std::vector<QDoubleSpinBox*> m_fields; ///< In the order of toleranceFields.
};

} // namespace cognate::ui
