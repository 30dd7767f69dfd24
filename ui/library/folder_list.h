#pragma once

#include "ui/session/indexing.h"

#include <QListWidget>

namespace cognate::ui {

/// The library's folders and their state, after a row for all of them.
class FolderList : public QListWidget {
    Q_OBJECT

public:
    explicit FolderList(Indexing& indexing);

    /// Returns an empty string if the row for all folders is selected.
    [[nodiscard]] QString currentFolder() const;
    [[nodiscard]] TextEncoding currentEncoding() const;

Q_SIGNALS:
    void folderChosen(const QString& folder);

private:
    void refresh(const LibraryContents& contents);

    std::vector<FolderState> m_folders;
};

} // namespace cognate::ui
