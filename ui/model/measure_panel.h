#pragma once

#include "core/analysis/analysis.h"
#include "core/shape/measure/measurement.h"
#include "ui/session/job.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace cognate::ui {

class Viewer;

/// The measurements of the open model, listed under its view and drawn in it as dimensions. A click measures one item,
/// and a second click turns that into the measurement between the two. It is hidden while there is nothing to show.
class MeasurePanel : public QWidget {
    Q_OBJECT

public:
    explicit MeasurePanel(Viewer& viewer);

    /// Clears the measurements of the model before.
    void showModel(const QString& file, std::shared_ptr<const Analysis> model);
    /// While it is active, the view lets edges, corners and centres be picked.
    void setActive(bool active);
    /// No item, or the same one again, keeps what the first click has measured.
    void take(std::optional<MeasuredItem> item);

private:
    struct Entry {
        int serial = 0;
        std::vector<MeasuredItem> items;
        Measurements found;
        QString note; ///< It stands in for the measurements while there are none.
    };

    void measure(Entry& entry);
    void closeEntry();
    static QStringList cellsOf(const Entry& entry);
    /// The selected entries, or all if none is selected.
    [[nodiscard]] Indices chosenEntries() const;
    void copy() const;
    void clear();
    void refresh();
    void draw();

    Viewer& m_viewer;
    QString m_file;
    std::shared_ptr<const Analysis> m_model;
    std::vector<Entry> m_entries;
    int m_lastSerial = 0;
    bool m_isActive = false;
    bool m_hasEdges = false;
    bool m_awaitsSecond = false; ///< The last entry has one item, and the next click gives it another.
    QAction* m_copy;
    QAction* m_clear;
    QLabel* m_hint;
    QTreeWidget* m_list;
    Job m_preparing;
    Job m_measuring;
};

} // namespace cognate::ui
