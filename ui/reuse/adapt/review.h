#pragma once

#include "core/analysis/analysis.h"
#include "core/picture/camera.h"
#include "core/reuse/adapt/layout.h"
#include "core/worker/adaptation_tasks.h"
#include "ui/reuse/history.h"
#include "ui/session/job.h"

namespace cognate {
class Library;
} // namespace cognate

namespace cognate::ui {

/// An adaptation or a resizing under review: what has been asked for so far, and the preview that it comes to.
class Review : public QObject {
    Q_OBJECT

public:
    struct Subject {
        std::shared_ptr<const Mesh> mesh;
        PartLayout layout;
    };
    struct Subjects {
        Subject query; ///< In a resizing it has no mesh.
        Subject candidate;
        Dimensions dimensions; ///< The candidate's.
        HoleGroups holeGroups; ///< As they are read before the user has chosen anything.
        std::vector<HoleLayout> recurring;
        Camera camera;
    };

    explicit Review(QString library) : m_library(std::move(library)) {}

    [[nodiscard]] Job& job() { return m_job; }
    [[nodiscard]] const History<AdaptationRequest>& history() const { return m_history; }
    [[nodiscard]] const AdaptationRequest& request() const { return m_history.current(); }
    /// Null until the files have been read.
    [[nodiscard]] const Subjects* subjects() const { return m_subjects.get(); }
    [[nodiscard]] const Adaptation& report() const { return m_report; }
    [[nodiscard]] const HoleGroups& holeGroups() const;
    /// Null unless there is a verified result.
    [[nodiscard]] const std::shared_ptr<const Mesh>& preview() const { return m_preview; }
    /// Whether the report answers the request as it now stands.
    [[nodiscard]] bool isCurrent() const { return m_current; }

    void open(const QString& query, const QString& candidate);
    void edit(const std::function<void(AdaptationRequest&)>& change);
    void undo();
    void redo();
    void refresh();
    void discard();
    void apply(const QString& output, bool acceptDifference);

Q_SIGNALS:
    void opened();
    void changed();
    void written(const QString& path, const QStringList& notes);
    /// FreeCAD has built another solid. It is the preview now, and nothing has been written.
    void differed(const QString& path, const QString& difference);

private:
    [[nodiscard]] Adapt task() const;

    QString m_library;
    History<AdaptationRequest> m_history;
    std::shared_ptr<const Subjects> m_subjects;
    Adaptation m_report;
    std::shared_ptr<const Mesh> m_preview;
    bool m_current = false;
    Job m_job;
};

/// The spacings of holes that recur in a library. A large one gives none, because finding them reads every part.
std::vector<HoleLayout> recurringLayoutsIn(const Library& library, const Progress& progress);

} // namespace cognate::ui
