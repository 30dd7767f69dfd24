#pragma once

#include "core/base/vec3.h"

#include <QWidget>

#include <array>

namespace cognate::ui {

/// Shows in a corner of a view which ways the file's X, Y and Z point.
class AxisTriad : public QWidget {
public:
    explicit AxisTriad(QWidget* view);

    /// Takes the directions of the screen in the model, and draws again if they have changed.
    void follow(const Vec3& right, const Vec3& up);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Vec3 m_right{1, 0, 0};
    Vec3 m_up{0, 1, 0};
};

} // namespace cognate::ui
