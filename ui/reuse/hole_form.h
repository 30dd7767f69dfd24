#pragma once

#include "core/reuse/edit/feature_edit.h"

#include <QWidget>

class QComboBox;

namespace cognate::ui {

/// The screw that some holes are to take, and what they are to have at their head ends.
class HoleForm : public QWidget {
    Q_OBJECT

public:
    HoleForm();

    /// Fills in the fields without emitting a signal. `own` is the screw that the holes now fit, if any.
    void showHoles(const QString& own, const QString& screw, HoleKind kind);
    /// It is empty if the size is to stay.
    [[nodiscard]] QString screw() const;
    [[nodiscard]] HoleKind kind() const;

Q_SIGNALS:
    void chosen();

private:
    QComboBox* m_screw;
    QComboBox* m_kind;
};

} // namespace cognate::ui
