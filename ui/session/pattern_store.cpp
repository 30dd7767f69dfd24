#include "ui/session/pattern_store.h"

#include "core/library/curation_store.h"
#include "core/search/library_mining.h"

namespace cognate::ui {

PatternStore::PatternStore(QString library) : m_library(std::move(library)) {}

void PatternStore::mine()
{
    m_complete = false;
    m_job.start(
        [this, options = m_options, required = m_required](const Progress& progress) {
            const Library library(m_library);
            m_deferred = !required && library.database().value("SELECT count(*) FROM files").toInt() > largeLibrary;
            if (!m_deferred)
                m_mined = mineLibrary(library, options, m_clusterer, progress);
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
    Q_EMIT optionsChanged();
    mine();
}

void PatternStore::setNotes(const Anchor& anchor, const PatternNotes& notes)
{
    curate([anchor, notes](const Library& library) { storeNotes(library, anchor, notes); });
}

void PatternStore::create(const Anchor& anchor)
{
    curate(
        [anchor](const Library& library) {
            if (!storedCuration(library).patterns.contains(anchor))
                storeNotes(library, anchor, {});
        },
        [this, anchor] { Q_EMIT created(anchor.id()); });
}

void PatternStore::remove(const Anchor& anchor)
{
    curate([anchor](const Library& library) { removeNotes(library, anchor); });
}

void PatternStore::setHidden(const std::vector<InstanceMark>& instances, bool hidden)
{
    curate([instances, hidden](const Library& library) {
        library.database().transaction([&] {
            for (const InstanceMark& instance : instances)
                storeInstanceHidden(library, instance, hidden);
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
