#pragma once

#include "core/library/correction_store.h"
#include "ui/session/job.h"
#include "ui/session/model_place.h"

namespace cognate::ui {

/// The open model and the user's corrections to it. Undo keeps snapshots of the list of corrections, and each change is
/// stored in the library as it is made.
class ModelDocument : public QObject {
    Q_OBJECT

public:
    explicit ModelDocument(QString library);

    [[nodiscard]] Job& job() { return m_job; }
    [[nodiscard]] bool isOpen() const { return m_state.analysis != nullptr; }
    [[nodiscard]] bool isIdle() const { return isOpen() && !m_job.isRunning(); }

    /// The file of the model that is open or being opened.
    [[nodiscard]] const QString& file() const { return m_file; }
    /// These three need an open model. A mesh has no faces, so its graph and its tree are empty.
    [[nodiscard]] bool isMesh() const { return analysis().info.kind == ModelKind::Mesh; }
    [[nodiscard]] const Analysis& analysis() const { return *m_state.analysis; }
    [[nodiscard]] std::shared_ptr<const Mesh> mesh() const { return {m_state.analysis, &analysis().mesh}; }

    [[nodiscard]] const std::shared_ptr<const Analysis>& sharedAnalysis() const { return m_state.analysis; }
    /// The assembly, with the classes that users had set when it was opened.
    [[nodiscard]] const Assembly& assembly() const { return m_state.assembly; }
    [[nodiscard]] const FeatureTree& tree() const { return m_state.current.tree; }
    [[nodiscard]] const Corrections& corrections() const { return m_state.current.corrections; }
    [[nodiscard]] const QStringList& skippedCorrections() const { return m_state.current.skipped; }
    [[nodiscard]] int outdatedCount() const { return m_state.outdated; }
    [[nodiscard]] bool canUndo() const { return !m_state.history.past.empty(); }
    [[nodiscard]] bool canRedo() const { return !m_state.history.future.empty(); }

    void open(const ModelPlace& place);

    // These need an idle document. A refusal arrives as the job's failure, and changes nothing.
    void correct(const Correction& correction);
    void undo();
    void redo();
    void backToAutomatic();

    void dismissOutdated();

Q_SIGNALS:
    void closed();
    void opened(const cognate::ui::ModelPlace& place, const cognate::Camera& camera);
    void treeChanged();
    void correctionsStored();

private:
    struct History {
        std::vector<Corrections> past;
        std::vector<Corrections> future;
    };

    struct State {
        std::shared_ptr<const Analysis> analysis;
        CorrectedTree current;
        History history;
        int outdated = 0;
        Assembly assembly;
    };

    static State load(const QString& libraryPath, const QString& file, const Progress& progress);
    [[nodiscard]] History historyAfterEdit() const;
    void restore(const Corrections& corrections, const History& history);
    void change(const std::function<CorrectedTree(const Analysis&)>& edit, const History& history);

    QString m_library;
    QString m_file;
    State m_state;
    Job m_job;
};

} // namespace cognate::ui
