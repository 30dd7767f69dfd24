#pragma once

#include "core/analysis/analysis.h"
#include "ui/viewer/view_style.h"

#include <QWidget>

#include <memory>

class QSlider;

namespace cognate::ui {

class MeasurePanel;
class SectionBar;
class Viewer;

/// The row under a 3D view: standard views, how it draws, sections, measuring and an exploded view.
class ViewTools : public QWidget {
    Q_OBJECT

public:
    explicit ViewTools(Viewer& viewer);

    /// Ends any section and measurement of the model before.
    void showModel(const QString& file, std::shared_ptr<const Analysis> model);

Q_SIGNALS:
    /// Tells whether a section or measuring is on, whose controls take some of the view's height.
    void busyChanged(bool busy);

private:
    QList<QAction*> newViewActions();
    void applyStyle();
    void savePicture();

    Viewer& m_viewer;
    ViewStyle m_style;
    QAction* m_section;
    QAction* m_measure;
    SectionBar* m_sectionBar;
    QSlider* m_explosion;
    QWidget* m_explosionRow;
    MeasurePanel* m_measurements;
};

} // namespace cognate::ui
