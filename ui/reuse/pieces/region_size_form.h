#pragma once

#include "core/reuse/edit/region_sizes.h"

#include <QWidget>

class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace cognate::ui {

class HoleForm;

/// The count, the spacing and the screw that a region is to have when it lands. Only those that it has are shown.
class RegionSizeForm : public QWidget {
    Q_OBJECT

public:
    RegionSizeForm();

    /// Fills in the fields without emitting a signal. `own` are the sizes in the region's source.
    void showSizes(const pieces::RegionSizes& own, const pieces::RegionSizes& asked);
    /// Those that differ from the region's own.
    [[nodiscard]] pieces::RegionSizes asked() const;

Q_SIGNALS:
    void edited();

private:
    pieces::RegionSizes m_own;
    QFormLayout* m_form;
    QSpinBox* m_count;
    QDoubleSpinBox* m_pitch;
    QDoubleSpinBox* m_circle;
    HoleForm* m_holes;
};

} // namespace cognate::ui
