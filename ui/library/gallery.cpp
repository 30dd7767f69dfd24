#include "ui/library/gallery.h"

#include "ui/common/card_view.h"
#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/common/model_kind_name.h"

#include <QDir>

namespace cognate::ui {
namespace {

/// The path above the library's folder is the same for all its files, and would make them all match.
QString searchableText(const LibraryEntry& entry, const std::vector<FolderState>& folders)
{
    const auto folder = std::find_if(folders.begin(), folders.end(),
                                     [&](const FolderState& state) { return isInFolder(entry.path, state.path); });
    return entry.name + '\n' + entry.path.mid(folder == folders.end() ? 0 : folder->path.size());
}

} // namespace

Gallery::Gallery(Session& session)
    : m_session(session), m_filter(searchField(tr("Filter by file, subfolder or product name"))), m_count(new QLabel),
      m_cards(new CardView(session.thumbnails(), {})), m_state(new EmptyState(m_cards))
{
    m_filter->setObjectName("modelFilter");
    m_cards->setObjectName("gallery");
    m_cards->setAccessibleName(tr("Models"));
    m_cards->offerFindSimilar(session);
    fillWithStack(this, {row({m_filter, m_count}, 8), m_state});

    connect(m_filter, &QLineEdit::textChanged, this, &Gallery::refresh);
    connect(&session.indexing(), &Indexing::contentsChanged, this, &Gallery::refresh);
    connect(m_cards, &CardView::opened, this, [this](const Card& card) { m_session.openModel(card.place); });
}

void Gallery::showFolder(const QString& folder)
{
    m_folder = folder;
    refresh();
}

void Gallery::refresh()
{
    const LibraryContents& contents = m_session.indexing().contents();
    const QStringList words = m_filter->text().simplified().split(' ', Qt::SkipEmptyParts);
    const Indices inFolder = filtered(indicesOf(contents.entries), [&](int entry) {
        return m_folder.isEmpty() || isInFolder(contents.entries[entry].path, m_folder);
    });
    const Indices matching = words.isEmpty() ? inFolder : filtered(inFolder, [&](int entry) {
        const QString text = searchableText(contents.entries[entry], contents.folders);
        return allOf(words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    });

    m_count->setText(matching.size() == inFolder.size()
                         ? tr("%n model(s)", nullptr, sizeOf(inFolder))
                         : tr("%1 of %n model(s)", nullptr, sizeOf(inFolder)).arg(matching.size()));
    if (matching.empty())
        explainEmptiness(!inFolder.empty());
    else
        m_state->showContent();
    m_cards->setCards(sizeOf(matching),
                      [&contents, matching](int card) { return cardOf(contents.entries[matching[card]]); });
}

void Gallery::explainEmptiness(bool anyInFolder)
{
    if (anyInFolder)
        m_state->showMessage(tr("No model matches"), tr("Try fewer words, or clear the filter."));
    else if (m_session.indexing().job().isRunning())
        m_state->showMessage(tr("Reading your files"), tr("Each model appears here as soon as it has been read."));
    else
        m_state->showMessage(tr("No models here"), tr("Put CAD or mesh files into the folder, or add another folder."));
}

Card Gallery::cardOf(const LibraryEntry& entry)
{
    const QFileInfo file(entry.path);
    const bool namedOtherwise = !entry.name.isEmpty() && entry.name != file.completeBaseName();
    return {.key = entry.path,
            .title = file.completeBaseName(),
            .details = {namedOtherwise ? entry.name : file.dir().dirName()},
            .toolTip = namedOtherwise ? entry.name + '\n' + entry.path : entry.path,
            .badge = entry.kind == ModelKind::Part ? QString() : modelKindName(entry.kind),
            .place = {entry.path, entry.hash.toLatin1()}};
}

} // namespace cognate::ui
