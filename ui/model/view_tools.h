#pragma once

#include "core/analysis/analysis.h"
#include "ui/viewer/view_style.h"

#include <QWidget>

#include <memory>

class QLabel;
class QSlider;

namespace cognate::ui {

class SectionBar;
class Viewer;

/// The row under a 3D view: standard views, how it draws, sections, measuring and an exploded view.
class ViewTools : public QWidget {
    Q_OBJECT

public:
    explicit ViewTools(Viewer& viewer);

    /// Ends any section and measurement of the model before.
    void showModel(std::shared_ptr<const Analysis> model);

private:
    struct Spot {
        int fileFace = 0;
        Vec3 point;
    };

    QList<QAction*> newViewActions();
    void applyStyle();
    void measureAt(int fileFace, const Vec3& point);
    void showMeasurement();
    void savePicture();

    Viewer& m_viewer;
    std::shared_ptr<const Analysis> m_model;
    ViewStyle m_style;
    std::vector<Spot> m_spots; ///< The one or two picked points that are being measured.
    QAction* m_section;
    QAction* m_measure;
    SectionBar* m_sectionBar;
    QSlider* m_explosion;
    QWidget* m_explosionRow;
    QLabel* m_measurement;
};

} // namespace cognate::ui
