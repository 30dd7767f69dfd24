#pragma once

#include "core/reuse/freeform/freeform_feature.h"
#include "ui/reuse/history.h"
#include "ui/reuse/pieces/piece_job.h"
#include "ui/session/model_place.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace cognate::ui {

class EmptyState;
class PartPane;
class ReviewBar;
class SeparationView;
class Session;
class WarningList;

/// Lifts a freeform feature off faces of a part, or out of a rectangle on it.
class LiftPage : public QWidget {
    Q_OBJECT

public:
    explicit LiftPage(Session& session);

    void open(const ModelPlace& place);

Q_SIGNALS:
    void pasteRequested(const cognate::pieces::FreeformFeature& feature);
    void searchRequested(const cognate::pieces::FreeformFeature& feature);

private:
    /// What is sampled, and how finely.
    struct Area {
        Indices faces;
        pieces::Window window;
        int grid = pieces::automaticGrid;

        [[nodiscard]] bool isEmpty() const { return faces.empty() && !window.isSet(); }
        bool operator==(const Area&) const = default;
    };
    struct Choice {
        Area area;
        double cutoff = 0;
    };

    QWidget* newResultPane();
    void startAfresh();
    void pickFace(int fileFace, bool adding);
    void pickRectangle(const Vec3& from, const Vec3& to, const Vec3& right);
    void change(const Choice& choice);
    void refresh();
    void showScan(pieces::Scan scan);
    void showVerdict();
    /// Completes the feature off the window's thread, runs `work` on it there, and then `done` here.
    void withFeature(const std::function<void(const pieces::FreeformFeature&)>& work,
                     const std::function<void(const pieces::FreeformFeature&)>& done);
    void keep();
    void save(const QString& path);

    Session& m_session;
    ModelPlace m_wanted;
    History<Choice> m_history;
    Area m_scanned;
    std::shared_ptr<const pieces::Scan> m_scan;
    QAction* m_dragging;
    PartPane* m_source;
    SeparationView* m_view;
    QComboBox* m_grid;
    QLineEdit* m_name;
    WarningList* m_warnings;
    QList<QAction*> m_uses;
    EmptyState* m_result;
    ReviewBar* m_bar;
    PieceJob m_scanning;
    Job m_keeping;
};

} // namespace cognate::ui
