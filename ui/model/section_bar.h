#pragma once

#include "core/analysis/analysis.h"
#include "core/shape/measure/measurement.h"

#include <QWidget>

#include <memory>

class QCheckBox;
class QSlider;

namespace cognate::ui {

class LengthField;

/// Up to four section planes: one across each axis of the file, and one that a picked face gives.
class SectionBar : public QWidget {
    Q_OBJECT

public:
    SectionBar();

    void showModel(std::shared_ptr<const Analysis> model);
    /// Chooses the one plane that shows most from that side.
    void openToward(const Vec3& eye);
    [[nodiscard]] std::vector<Axis> planes() const;

    [[nodiscard]] bool awaitsFace() const;
    /// Cuts in a flat face or along the axis of a round one, and takes away the side of the `eye`. Without a face, it
    /// only stops waiting.
    void cutAt(const std::optional<MeasuredItem>& face, const Vec3& eye);

Q_SIGNALS:
    void changed();

private:
    struct Plane {
        Axis datum; ///< The offset is measured from its origin, along its direction.
        QCheckBox* on = nullptr;
        LengthField* offset = nullptr;
        QAction* flipped = nullptr;
        QSlider* slider = nullptr; ///< The plane of a face has none.
        Interval range;            ///< The offsets that the slider covers.
    };

    QWidget* addPlane(const QString& name, const Vec3& normal, QWidget* control);
    void followOffset(const Plane& plane);

    std::vector<Plane> m_planes;
    std::shared_ptr<const Analysis> m_model;
    QAction* m_pickFace;
};

} // namespace cognate::ui
