#pragma once

#include "core/search/query.h"
#include "ui/session/indexing.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace cognate::ui {

/// A choice among the library's folders and their subfolders. An entry's data is its path, and empty for all.
QComboBox* newFolderBox();
void listFolders(QComboBox& box, const LibraryContents& contents);
void showFolder(QComboBox& box, const QString& folder);

/// Narrows a list of models by text, kind, size and features. A search can also be kept to a folder, or to the results
/// of another.
class FilterBar : public QWidget {
    Q_OBJECT

public:
    enum class Purpose : std::uint8_t { Search, Gallery };

    explicit FilterBar(Purpose purpose);

    void showFilters(const SearchFilters& filters);
    void offerFolders(const LibraryContents& contents);
    /// The files that "Within these results" would keep to.
    void offerResults(const QStringList& files);
    void focusFeatures();

Q_SIGNALS:
    void edited(const cognate::SearchFilters& filters);

private:
    QLineEdit* newSizeField(const QString& name, const QString& placeholder, double SearchFilters::*limit);
    void takeFeatures();
    void passOn();

    SearchFilters m_filters;
    QStringList m_results;
    QLineEdit* m_text;
    QLineEdit* m_features;
    QLabel* m_featureProblem;
    QComboBox* m_folder;
    QComboBox* m_kind;
    QLineEdit* m_smallest;
    QLineEdit* m_largest;
    QAction* m_within;
    QAction* m_clear;
};

} // namespace cognate::ui
