#include "ui/library/folder_list.h"

#include "ui/common/controls.h"
#include "ui/common/look.h"

#include <QDir>

namespace cognate::ui {

FolderList::FolderList(Indexing& indexing)
{
    setObjectName("folders");
    setAccessibleName(tr("Folders"));
    setFrameShape(NoFrame);
    setIconSize({22, 22});
    setSpacing(2);
    setTextElideMode(Qt::ElideMiddle);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(&indexing, &Indexing::contentsChanged, this, [this, &indexing] { refresh(indexing.contents()); });
    connect(this, &QListWidget::currentRowChanged, this, [this] { Q_EMIT folderChosen(currentFolder()); });
}

QString FolderList::currentFolder() const
{
    return currentRow() > 0 ? m_folders[currentRow() - 1].path : QString();
}

TextEncoding FolderList::currentEncoding() const
{
    return currentRow() > 0 ? m_folders[currentRow() - 1].encoding : TextEncoding::Guessed;
}

void FolderList::refresh(const LibraryContents& contents)
{
    const QString chosen = currentFolder();
    {
        const QSignalBlocker quiet(this);
        m_folders = contents.folders;
        clear();
        setCurrentItem(new QListWidgetItem(
            icon("library"), tr("All folders") + '\n' + tr("%n model(s)", nullptr, sizeOf(contents.entries)), this));
        for (const FolderState& folder : m_folders) {
            const QString state = folder.offline ? tr("Offline, %n model(s) kept", nullptr, folder.models)
                                                 : tr("%n model(s)", nullptr, folder.models);
            const QString advice =
                tr("This folder is out of reach. Connect its drive and choose Update, or remove it.");
            auto* item = new QListWidgetItem(icon(folder.offline ? "warning" : "folder"),
                                             QDir(folder.path).dirName() + '\n' + state, this);
            item->setToolTip(plainToolTip(folder.offline ? folder.path + '\n' + advice : folder.path));
            if (folder.path == chosen)
                setCurrentItem(item);
        }
    }
    if (currentFolder() != chosen)
        Q_EMIT folderChosen(currentFolder());
}

} // namespace cognate::ui
