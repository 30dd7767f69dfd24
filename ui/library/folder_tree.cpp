#include "ui/library/folder_tree.h"

#include "ui/common/controls.h"
#include "ui/common/item_views.h"
#include "ui/common/look.h"

#include <QDir>
#include <QHeaderView>
#include <QScrollBar>

namespace cognate::ui {
namespace {

QString folderOf(const QTreeWidgetItem* row)
{
    return row == nullptr ? QString() : row->data(0, Qt::UserRole).toString();
}

} // namespace

FolderTree::FolderTree(Indexing& indexing)
{
    setObjectName("folders");
    setAccessibleName(tr("Folders"));
    setFrameShape(NoFrame);
    setColumnCount(2);
    setHeaderHidden(true);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(0);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    muteColumn(*this, 1);
    setIndentation(14);
    setIconSize({20, 20});
    setTextElideMode(Qt::ElideMiddle);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(&indexing, &Indexing::contentsChanged, this, [this, &indexing] { refresh(indexing.contents()); });
    connect(this, &QTreeWidget::currentItemChanged, this, [this] { Q_EMIT folderChosen(m_chosen = currentFolder()); });
    connect(this, &QTreeWidget::itemCollapsed, this, [this](QTreeWidgetItem* row) { m_opened.remove(folderOf(row)); });
    connect(this, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* row) {
        m_opened.insert(folderOf(row));
        addSubfolders(row);
    });
}

QString FolderTree::currentFolder() const
{
    return folderOf(currentItem());
}

const FolderState* FolderTree::currentLibraryFolder() const
{
    const int place = indexOfTopLevelItem(currentItem());
    return place > 0 ? &m_folders[place - 1] : nullptr;
}

QTreeWidgetItem* FolderTree::addRow(QTreeWidgetItem* parent, const QString& path, const QString& text)
{
    auto* row = new QTreeWidgetItem(parent, {text});
    row->setIcon(0, icon("folder"));
    row->setData(0, Qt::UserRole, path);
    row->setToolTip(0, plainToolTip(path));
    row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    if (const auto first = m_subfolders.upper_bound(path + '/');
        first != m_subfolders.end() && isInFolder(first->first, path)) {
        row->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        if (m_opened.contains(path)) {
            addSubfolders(row);
            row->setExpanded(true);
        }
    }
    if (path == m_chosen)
        setCurrentItem(row);
    return row;
}

void FolderTree::addSubfolders(QTreeWidgetItem* parent)
{
    if (parent->childCount() > 0)
        return;
    const QString above = folderOf(parent) + '/';
    for (auto below = m_subfolders.upper_bound(above); below != m_subfolders.end() && below->first.startsWith(above);
         ++below)
        if (const QString name = below->first.mid(above.size()); !name.contains('/'))
            addRow(parent, below->first, name)->setText(1, QString::number(below->second));
}

void FolderTree::refresh(const LibraryContents& contents)
{
    const int scrolled = verticalScrollBar()->value();
    {
        const QSignalBlocker quiet(this);
        m_subfolders.clear();
        for (const FolderState& folder : contents.folders) {
            m_subfolders.insert(folder.subfolders.begin(), folder.subfolders.end());
            if (!contains(mapped(m_folders, &FolderState::path), folder.path))
                m_opened.insert(folder.path);
        }
        m_folders = contents.folders;
        clear();
        auto* all = new QTreeWidgetItem(this, {tr("All folders"), QString::number(contents.entries.size())});
        all->setIcon(0, icon("library"));
        all->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        setCurrentItem(all);
        for (const FolderState& folder : m_folders) {
            const QString name = QDir(folder.path).dirName();
            QTreeWidgetItem* row =
                addRow(invisibleRootItem(), folder.path, folder.offline ? tr("%1 (offline)").arg(name) : name);
            row->setText(1, QString::number(folder.models));
            if (folder.offline) {
                row->setIcon(0, icon("warning"));
                row->setToolTip(0, plainToolTip(folder.path + '\n' +
                                                tr("This folder is out of reach. Connect its drive and choose Update, "
                                                   "or remove it.")));
            }
        }
    }
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    if (std::exchange(m_chosen, currentFolder()) != currentFolder())
        Q_EMIT folderChosen(m_chosen);
}

} // namespace cognate::ui
