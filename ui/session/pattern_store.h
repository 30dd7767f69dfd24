#pragma once

#include "core/patterns/curation.h"
#include "core/patterns/tree_clusterer.h"
#include "ui/session/job.h"

namespace cognate {
class Library;
}

namespace cognate::ui {

/// With more files than this, the window loads trees and descriptors only when they are first needed.
constexpr int largeLibrary = 5000;

/// Never changed once it is made, so views and threads may keep it while the next one is mined.
using SharedCatalogue = std::shared_ptr<const Catalogue>;

/// A library's regions and patterns, and what users say about them.
class PatternStore : public QObject {
    Q_OBJECT

public:
    explicit PatternStore(QString library);

    /// Never null.
    [[nodiscard]] const SharedCatalogue& catalogue() const { return m_catalogue; }
    /// The options that were asked for last. The catalogue reflects them once mining ends.
    [[nodiscard]] const MiningOptions& options() const { return m_options; }
    [[nodiscard]] Job& job() { return m_job; }
    /// Whether mining was cancelled or failed, which leaves the catalogue behind the library or the options.
    [[nodiscard]] bool isInterrupted() const { return !m_job.isRunning() && !m_complete; }

    /// A large library is not mined until require() says that someone is looking at the result.
    void mine();
    void require();
    void setOptions(const MiningOptions& options);

    void setNotes(const Anchor& anchor, const PatternNotes& notes);
    /// Creates a user-defined or a compound pattern, unless it exists.
    void create(const Anchor& anchor);
    void remove(const Anchor& anchor);
    void setHidden(const std::vector<InstanceMark>& instances, bool hidden);

Q_SIGNALS:
    void optionsChanged();
    void catalogueChanged();
    void created(const QString& patternId);

private:
    void curate(const std::function<void(const Library&)>& change, const std::function<void()>& then = {});
    [[nodiscard]] SharedCatalogue curatedFrom(const Library& library) const;
    void publish(SharedCatalogue catalogue);

    QString m_library;
    MiningOptions m_options;
    SharedCatalogue m_catalogue = std::make_shared<Catalogue>();
    bool m_complete = true;
    bool m_required = false;
    std::atomic_bool m_deferred = false;
    // Only the job's thread touches these two.
    Catalogue m_mined; ///< Before curation.
    TreeClusterer m_clusterer;
    Job m_job;
};

} // namespace cognate::ui
