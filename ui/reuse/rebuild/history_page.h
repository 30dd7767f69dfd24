#pragma once

#include "core/features/corrections.h"
#include "core/worker/history_tasks.h"
#include "ui/session/job.h"
#include "ui/session/model_place.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace cognate::ui {

class EmptyState;
class ReviewBar;
class Session;
class StepList;
class Viewer;

/// Replays a part's tree, lets the user step through it beside the part, and writes it as a FreeCAD document.
class HistoryPage : public QWidget {
    Q_OBJECT

public:
    explicit HistoryPage(Session& session);

    void open(const QString& file);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Replayed {
        Rebuild task;
        QByteArray geometry;
        Corrections corrections;
        Mesh mesh;
        Camera camera;
        PartHistory history;
    };

    static Replayed replayFile(const QString& library, const QString& file, const Progress& progress);
    void replay(const QString& file);
    void showStart();
    void showReplay();
    void showStep(int step);
    void showVerdict();
    void correct(const Indices& fileFaces);
    void write(const QString& output);

    Session& m_session;
    QString m_file;
    std::shared_ptr<const Replayed> m_replayed;
    bool m_isStale = false; ///< A tree has been corrected since the replay.
    QAction* m_choose;
    QLabel* m_partTitle;
    QLabel* m_stepTitle;
    Viewer* m_partView;
    Viewer* m_stepView;
    QSlider* m_slider;
    StepList* m_steps;
    ReviewBar* m_bar;
    EmptyState* m_state = nullptr;
    Job m_job;
};

} // namespace cognate::ui
