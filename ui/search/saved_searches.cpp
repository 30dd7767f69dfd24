#include "ui/search/saved_searches.h"

#include "core/search/assemblies/assembly_store.h"
#include "core/search/search_store.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"

#include <QFileInfo>
#include <QInputDialog>

namespace cognate::ui {
namespace {

void forgetSearch(const Library& library, const QString& name)
{
    deleteQuery(library, name);
    deleteAssemblyQuery(library, name);
}

void keepSearch(const Library& library, const QString& name, const AnyQuery& query)
{
    library.database().transaction([&] {
        forgetSearch(library, name);
        if (const auto* ofParts = std::get_if<Query>(&query))
            saveQuery(library, name, *ofParts);
        else
            saveAssemblyQuery(library, name, std::get<AssemblyQuery>(query));
    });
}

} // namespace

SavedSearches::SavedSearches(QString library, QWidget* parent)
    : QMenu(tr("Saved searches"), parent), m_library(std::move(library)),
      m_save(addAction(tr("Save this search…"), this, &SavedSearches::askForName)), m_delete(addMenu(tr("Delete")))
{
    enableIf(m_save, false, tr("There is no search to save yet."));
    addSeparator();
    connect(&m_job, &Job::failed, this, [this](const QString& message) { showProblem(parentWidget(), message); });
    change([](const Library&) {});
}

void SavedSearches::setCurrent(const AnyQuery& query)
{
    m_current = query;
    enableIf(m_save, true, {});
}

QString SavedSearches::suggestedName() const
{
    const QString file = std::visit([](const auto& query) { return query.file; }, m_current);
    if (!file.isEmpty())
        return tr("Like %1").arg(QFileInfo(file).completeBaseName());
    const auto* ofParts = std::get_if<Query>(&m_current);
    if (ofParts != nullptr && ofParts->by == Query::By::Description)
        return ofParts->filters.features;
    return ofParts != nullptr ? tr("Code %1").arg(ofParts->code.text()) : tr("Mechanism");
}

void SavedSearches::askForName()
{
    auto* dialog = new QInputDialog(parentWidget());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Save this search"));
    dialog->setLabelText(tr("Name:"));
    dialog->setOkButtonText(tr("Save"));
    dialog->setTextValue(suggestedName());
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this, query = m_current](const QString& name) { save(name.simplified(), query); });
    dialog->open();
}

void SavedSearches::save(const QString& name, const AnyQuery& query)
{
    const auto store = [=, this] { change([=](const Library& library) { keepSearch(library, name, query); }); };
    if (name.isEmpty())
        showProblem(parentWidget(), tr("The search was not saved: it needs a name."));
    else if (m_queries.contains(name))
        confirm(parentWidget(), tr("There is a saved search called \"%1\". Replace it?").arg(name), tr("Replace"),
                store);
    else
        store();
}

void SavedSearches::change(const std::function<void(const Library&)>& edit)
{
    m_job.commit(
        [path = m_library, edit](const Progress&) {
            const Library library(path);
            edit(library);
            Queries all;
            for (const auto& saved : savedQueries(library))
                all.insert(saved);
            for (const auto& saved : savedAssemblyQueries(library))
                all.insert(saved);
            return all;
        },
        [this](Queries queries) { list(std::move(queries)); });
}

void SavedSearches::list(Queries queries)
{
    m_queries = std::move(queries);
    qDeleteAll(std::exchange(m_listed, {}));
    for (const auto& saved : m_queries) {
        const QString text = QString(saved.first).replace('&', "&&");
        m_listed << addAction(text, this, [this, saved] { Q_EMIT chosen(saved.second); });
        m_listed << m_delete->addAction(text, this, [this, name = saved.first] {
            change([name](const Library& library) { forgetSearch(library, name); });
        });
    }
    enableIf(m_delete->menuAction(), !m_queries.empty(), tr("No search has been saved."));
}

} // namespace cognate::ui
