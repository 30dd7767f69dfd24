#include "ui/reuse/pieces/feature_browser.h"

#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/common/notice.h"
#include "ui/reuse/pieces/feature_text.h"
#include "ui/session/session.h"

#include <QListWidget>

namespace cognate::ui {
namespace {

constexpr QSize featurePicture{88, 66};

} // namespace

FeatureBrowser::FeatureBrowser(Session& session)
    : m_session(session), m_filter(new QLineEdit), m_list(new QListWidget), m_state(new EmptyState(m_list)),
      m_ranking(new Notice), m_notice(new Notice),
      m_similar(newAction(m_list, "search", tr("Find similar embossings"),
                          [this] { rankBy(pieces::FreeformFeature(current()->kept.feature)); })),
      m_save(newAction(m_list, "export", tr("Save to a file…"), [this] { saveCurrent(); })),
      m_remove(newAction(m_list, "delete", tr("Remove from the library…"), [this] { removeCurrent(); }))
{
    m_filter->setPlaceholderText(tr("Find an embossing by name"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_list->setObjectName("freeformFeatures");
    m_list->setAccessibleName(tr("Embossings"));
    m_list->setIconSize(featurePicture);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    QAction* open = newAction(this, "folder", tr("Open an embossing…"), [this] { openFile(); });
    const auto button = [](QAction* action) { return toolButton(action, Qt::ToolButtonIconOnly); };
    fillWithStack(this, {row({m_filter}, 8), m_ranking, m_notice, m_state,
                         row({button(open), button(m_save), button(m_similar), nullptr, button(m_remove)}, 4)});

    connect(m_filter, &QLineEdit::textChanged, this, &FeatureBrowser::list);
    connect(m_list, &QListWidget::itemSelectionChanged, this, &FeatureBrowser::followSelection);
    connect(&m_job, &Job::failed, m_notice, &Notice::tell);
    connect(&session.indexing().job(), &Job::runningChanged, this, [this](bool running) {
        if (!running && isVisible())
            reload();
    });
    list();
}

void FeatureBrowser::showEvent(QShowEvent* /*event*/)
{
    reload();
}

FeatureBrowser::Entry FeatureBrowser::entryOf(const pieces::KeptFeature& kept, double pixelRatio)
{
    const QSize pixels = featurePicture * pixelRatio;
    const Image image = pieces::thumbnailOf(kept.feature.relief, pixels.width(), pixels.height());
    QImage picture = QImage(&image.pixels.front().red, image.width, image.height, QImage::Format_RGBA8888).copy();
    picture.setDevicePixelRatio(pixelRatio);
    return {kept.file + '\n' + kept.feature.name, kept, picture};
}

void FeatureBrowser::reload()
{
    m_job.start(
        [library = m_session.library(), ratio = devicePixelRatio()](const Progress& progress) {
            const pieces::FeatureShelf shelf = pieces::keptFeatures(Library(library), progress);
            return std::pair(mapped(shelf.features,
                                    [&](const pieces::KeptFeature& kept) {
                                        progress.throwIfCancelled();
                                        return entryOf(kept, ratio);
                                    }),
                             shelf.failures);
        },
        [this](const std::pair<std::vector<Entry>, QStringList>& read) {
            std::erase_if(m_entries, [](const Entry& entry) { return !entry.loose; });
            append(m_entries, read.first);
            if (!read.second.empty())
                m_notice->tell(read.second.front());
            list();
        });
}

void FeatureBrowser::showLoose(const pieces::FreeformFeature& feature, const QString& file)
{
    m_job.commit([kept = pieces::KeptFeature{feature, file},
                  ratio = devicePixelRatio()](const Progress&) { return entryOf(kept, ratio); },
                 [this](Entry entry) {
                     entry.key = m_selected = QString::number(++m_looseCount);
                     entry.loose = true;
                     std::erase_if(m_entries, [](const Entry& other) { return other.loose; });
                     m_entries.insert(m_entries.begin(), entry);
                     m_filter->clear();
                     list();
                     Q_EMIT chosen(entry.key, entry.kept.feature);
                 });
}

void FeatureBrowser::rankBy(const pieces::FreeformFeature& query)
{
    m_query = query.signature;
    m_ranking->offer(tr("Most like %1").arg(nameOf(query)), tr("By name"), [this] {
        m_query.reset();
        list();
    });
    list();
}

void FeatureBrowser::select(const QString& key)
{
    if (std::exchange(m_selected, key) != key)
        list();
}

void FeatureBrowser::list()
{
    const auto likeness = [this](int index) {
        return m_query ? pieces::similarityOf(*m_query, m_entries[index].kept.feature.signature) : 0;
    };
    Indices order = filtered(indicesOf(m_entries), [this](int index) {
        return nameOf(m_entries[index].kept.feature).contains(m_filter->text().trimmed(), Qt::CaseInsensitive);
    });
    sortBy(order, [&](int index) { return -likeness(index); });

    const QSignalBlocker quiet(m_list);
    m_list->clear();
    for (const int index : order) {
        const Entry& entry = m_entries[index];
        QStringList lines{nameOf(entry.kept.feature), sizeTextOf(entry.kept.feature.relief)};
        if (m_query)
            lines << tr("%1% alike").arg(qRound(100 * likeness(index)));
        else if (entry.loose)
            lines << tr("Not in the library");
        auto* item = new QListWidgetItem(QPixmap::fromImage(entry.picture), lines.join('\n'), m_list);
        item->setData(Qt::UserRole, entry.key);
        item->setToolTip(plainToolTip(lines.front() + '\n' + entry.kept.file));
        if (entry.key == m_selected)
            m_list->setCurrentItem(item);
    }
    if (m_entries.empty())
        m_state->showMessage({}, tr("The library has no embossings yet. Lift one off a part, open a file, or "
                                    "add the sample library."));
    else
        m_state->showContent();
    enableActions();
}

void FeatureBrowser::enableActions()
{
    const Entry* entry = current();
    enableIf(m_similar, entry != nullptr, tr("Select an embossing first."));
    enableIf(m_save, entry != nullptr, tr("Select an embossing first."));
    enableIf(m_remove, entry != nullptr && !entry->loose && entry->kept.file.isEmpty(),
             tr("Only an embossing that the library itself keeps can be removed. One in a file leaves with its file."));
}

const FeatureBrowser::Entry* FeatureBrowser::current() const
{
    const auto found = std::find_if(m_entries.begin(), m_entries.end(),
                                    [this](const Entry& entry) { return entry.key == m_selected; });
    return found == m_entries.end() ? nullptr : &*found;
}

void FeatureBrowser::followSelection()
{
    if (m_list->selectedItems().empty())
        return;
    m_selected = m_list->selectedItems().front()->data(Qt::UserRole).toString();
    enableActions();
    Q_EMIT chosen(m_selected, current()->kept.feature);
}

void FeatureBrowser::openFile()
{
    chooseFile(this, tr("Open an embossing"), featureFileFilter(), [this](const QString& path) {
        m_job.commit([path](const Progress&) { return pieces::readFeatureFile(path); },
                     [this, path](const pieces::FreeformFeature& feature) { showLoose(feature, path); });
    });
}

void FeatureBrowser::saveCurrent()
{
    const pieces::FreeformFeature feature = current()->kept.feature;
    chooseNewFile(this, tr("Save the embossing"), featureFileFilter(), fileNameFor(feature.name),
                  IfPresent::AskToReplace, [this, feature](const QString& path) {
                      m_job.commit([feature, path](const Progress&) { pieces::writeFeatureFile(feature, path); },
                                   [this] { reload(); });
                  });
}

void FeatureBrowser::removeCurrent()
{
    const QString name = current()->kept.feature.name;
    confirm(this, tr("Remove \"%1\" from the library? This cannot be undone.").arg(name), tr("Remove"), [this, name] {
        m_job.commit(
            [library = m_session.library(), name](const Progress&) { pieces::forgetFeature(Library(library), name); },
            [this] { reload(); });
    });
}

} // namespace cognate::ui
