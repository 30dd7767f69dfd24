#pragma once

#include "core/model/mesh.h"

#include <QWidget>

#include <memory>

class QCheckBox;
class QSlider;

namespace cognate::ui {

/// Up to three section planes, one across each axis of the file.
class SectionBar : public QWidget {
    Q_OBJECT

public:
    SectionBar();

    void showModel(const std::shared_ptr<const Mesh>& mesh);
    /// Chooses the one plane that shows most from that side.
    void openToward(const Vec3& eye);
    [[nodiscard]] std::vector<Axis> planes() const;

Q_SIGNALS:
    void changed();

private:
    struct Plane {
        Vec3 normal;
        QCheckBox* on = nullptr;
        QSlider* position = nullptr;
        QAction* flipped = nullptr;
    };

    std::vector<Plane> m_planes;
    std::shared_ptr<const Mesh> m_mesh;
    mutable std::vector<Interval> m_extents; ///< Measured when they are first needed.
};

} // namespace cognate::ui
