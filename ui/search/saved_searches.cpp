#include "ui/search/saved_searches.h"

#include "core/library/search/search_store.h"
#include "ui/common/dialogs.h"

#include <QFileInfo>
#include <QInputDialog>

namespace cognate::ui {

SavedSearches::SavedSearches(QString library, QWidget* parent)
    : QMenu(tr("Saved searches"), parent), m_library(std::move(library)),
      m_save(addAction(tr("Save this search…"), this, &SavedSearches::askForName)), m_delete(addMenu(tr("Delete")))
{
    m_save->setEnabled(false);
    addSeparator();
    connect(&m_job, &Job::failed, this, [this](const QString& message) { showProblem(parentWidget(), message); });
    change([](const Library&) {});
}

void SavedSearches::setCurrent(const Query& query)
{
    m_current = query;
    m_save->setEnabled(true);
}

void SavedSearches::askForName()
{
    auto* dialog = new QInputDialog(parentWidget());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Save this search"));
    dialog->setLabelText(tr("Name:"));
    dialog->setOkButtonText(tr("Save"));
    dialog->setTextValue(m_current.file.isEmpty() ? tr("Code %1").arg(m_current.code.text())
                                                  : tr("Like %1").arg(QFileInfo(m_current.file).completeBaseName()));
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this, query = m_current](const QString& name) { save(name.simplified(), query); });
    dialog->open();
}

void SavedSearches::save(const QString& name, const Query& query)
{
    const auto store = [=, this] { change([=](const Library& library) { saveQuery(library, name, query); }); };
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
            return savedQueries(library);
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
            change([name](const Library& library) { deleteQuery(library, name); });
        });
    }
    m_delete->setEnabled(!m_queries.empty());
}

} // namespace cognate::ui
