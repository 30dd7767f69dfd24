#pragma once

#include "core/features/corrections.h"
#include "ui/session/indexing.h"
#include "ui/session/pattern_store.h"
#include "ui/session/remembered.h"
#include "ui/session/thumbnails.h"
#include "ui/session/unfinished_work.h"

namespace cognate::ui {

/// What the replay of a tree has shown.
enum class Proof : std::uint8_t { NotReplayed, Proven, Improvised, Differs };

/// An open library: all that the workspaces share, and the way in which one asks for another.
class Session : public QObject {
    Q_OBJECT

public:
    /// Starts to bring the library, which must exist, up to date.
    explicit Session(const QString& library);

    [[nodiscard]] const QString& library() const { return m_library; }
    [[nodiscard]] Indexing& indexing() { return m_indexing; }
    [[nodiscard]] PatternStore& patterns() { return m_patterns; }
    [[nodiscard]] Thumbnails& thumbnails() { return m_thumbnails; }
    [[nodiscard]] UnfinishedWork& unfinishedWork() { return m_unfinishedWork; }
    [[nodiscard]] Remembered remembered() const { return Remembered(m_library); }

    void openModel(const ModelPlace& place) { Q_EMIT modelRequested(place); }
    void findSimilar(const ModelPlace& place) { Q_EMIT similarRequested(place); }
    /// Finds the parts that fit where these holes do.
    void findInterface(const ModelPlace& holes) { Q_EMIT interfaceRequested(holes); }
    void showFamily(const QString& file) { Q_EMIT familyRequested(file); }

    /// Each result can be adapted to the query; the user starts with the chosen one.
    void adapt(const QString& query, const QStringList& results, int chosen)
    {
        Q_EMIT adaptationRequested(query, results, chosen);
    }
    void resize(const QString& file) { Q_EMIT resizingRequested(file); }
    /// One region, or the instances of a pattern to choose from.
    void transplant(const std::vector<ModelPlace>& regions) { Q_EMIT transplantRequested(regions); }
    void liftFreeform(const ModelPlace& place) { Q_EMIT liftingRequested(place); }

    void makeEditable(const QString& file) { Q_EMIT historyRequested(file); }

    /// A tree is known by its geometry and its corrections.
    void noteReplay(const QByteArray& geometry, const Corrections& corrections, Proof proof);
    [[nodiscard]] Proof proofOf(const QByteArray& geometry, const Corrections& corrections) const;
    /// Tells the workspaces that a replay has stored another reading as a model's tree.
    void noteRereading(const QByteArray& geometry);

Q_SIGNALS:
    void modelRequested(const cognate::ui::ModelPlace& place);
    void similarRequested(const cognate::ui::ModelPlace& place);
    void interfaceRequested(const cognate::ui::ModelPlace& holes);
    void familyRequested(const QString& file);
    void adaptationRequested(const QString& query, const QStringList& results, int chosen);
    void resizingRequested(const QString& file);
    void transplantRequested(const std::vector<cognate::ui::ModelPlace>& regions);
    void liftingRequested(const cognate::ui::ModelPlace& place);
    void historyRequested(const QString& file);
    void replayed();
    void reread(const QByteArray& geometry);
    /// The user has corrected a model's features, and the library holds that now.
    void correctionsChanged();

private:
    QString m_library;
    Thumbnails m_thumbnails;
    PatternStore m_patterns;
    Indexing m_indexing;
    UnfinishedWork m_unfinishedWork;
    QTimer m_interimMining;
    QHash<QByteArray, Proof> m_proofs;
};

} // namespace cognate::ui
