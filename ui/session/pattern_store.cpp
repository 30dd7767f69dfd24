#include "ui/session/pattern_store.h"

#include "core/base/logging.h"
#include "core/library/curation_store.h"
#include "core/search/library_mining.h"
#include "ui/session/remembered.h"

namespace cognate::ui {
namespace {

/// The user has only asked to see the patterns, so it is no failure if nothing can be written.
void tieIfPossible(const Library& library, const Catalogue& catalogue)
{
    try {
        tieLooseNotes(library, catalogue);
    } catch (const Error& error) {
        qCDebug(logging::files) << "Notes stay without ties:" << error.message();
    }
}

} // namespace

PatternStore::PatternStore(QString library)
    : m_library(std::move(library)), m_options(Remembered(m_library).miningOptions())
{
}

void PatternStore::mine()
{
    m_complete = false;
    m_job.start(
        [this, options = m_options, required = m_required](const Progress& progress) {
            const Library library(m_library);
            m_deferred = !required && library.database().value("SELECT count(*) FROM files").toInt() > largeLibrary;
            if (!m_deferred) {
                m_mined = mineLibrary(library, options, m_clusterer, progress);
                tieIfPossible(library, m_mined);
            }
            return curatedFrom(library);
        },
        [this](SharedCatalogue catalogue) {
            m_complete = true;
            publish(std::move(catalogue));
        });
}

void PatternStore::require()
{
    if (!std::exchange(m_required, true) && (m_job.isRunning() || m_deferred))
        mine();
}

void PatternStore::setOptions(const MiningOptions& options)
{
    m_options = options;
    Remembered(m_library).setMiningOptions(options);
    Q_EMIT optionsChanged();
    mine();
}

void PatternStore::setNotes(const Anchor& anchor, const PatternNotes& notes)
{
    curate([this, anchor, notes](const Library& library) { storeNotes(library, anchor, notes, m_mined); });
}

void PatternStore::create(const Anchor& anchor)
{
    const auto stored = std::make_shared<Anchor>();
    curate(
        [this, anchor, stored](const Library& library) {
            const Curation curation = storedCuration(library);
            *stored = anchorToStore(anchor, m_mined, curation);
            if (!curation.patterns.contains(*stored))
                storeNotes(library, *stored, {}, m_mined);
        },
        [this, stored] { Q_EMIT created(stored->id()); });
}

void PatternStore::remove(const Anchor& anchor)
{
    curate([anchor](const Library& library) { removeNotes(library, anchor); });
}

void PatternStore::setHidden(const std::vector<InstanceMark>& instances, bool hidden)
{
    curate([this, instances, hidden](const Library& library) {
        library.database().transaction([&] {
            for (const InstanceMark& instance : instances)
                storeInstanceHidden(library, instance, hidden, m_mined);
        });
    });
}

void PatternStore::curate(const std::function<void(const Library&)>& change, const std::function<void()>& then)
{
    m_job.commit(
        [this, change](const Progress&) {
            const Library library(m_library);
            change(library);
            return curatedFrom(library);
        },
        [this, then](SharedCatalogue catalogue) {
            publish(std::move(catalogue));
            if (then)
                then();
        });
}

SharedCatalogue PatternStore::curatedFrom(const Library& library) const
{
    return std::make_shared<Catalogue>(curated(m_mined, storedCuration(library)));
}

void PatternStore::publish(SharedCatalogue catalogue)
{
    m_catalogue = std::move(catalogue);
    Q_EMIT catalogueChanged();
}

} // namespace cognate::ui
