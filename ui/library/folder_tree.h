#pragma once

#include "ui/session/indexing.h"

#include <QTreeWidget>

namespace cognate::ui {

/// The library's folders with their state and their subfolders, after a row for all of them.
class FolderTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit FolderTree(Indexing& indexing);

    /// Returns an empty string if the row for all folders is selected.
    [[nodiscard]] QString currentFolder() const;
    /// Null unless the selected row is a folder that was added to the library itself.
    [[nodiscard]] const FolderState* currentLibraryFolder() const;

Q_SIGNALS:
    void folderChosen(const QString& folder);

private:
    void refresh(const LibraryContents& contents);
    /// A folder gets its rows only when it is opened, since there may be very many.
    void addSubfolders(QTreeWidgetItem* parent);
    QTreeWidgetItem* addRow(QTreeWidgetItem* parent, const QString& path, const QString& text);

    std::vector<FolderState> m_folders;
    std::map<QString, int> m_subfolders;
    QSet<QString> m_opened;
    QString m_chosen;
};

} // namespace cognate::ui
