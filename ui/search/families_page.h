#pragma once

#include "core/search/families/families.h"
#include "ui/search/index_cache.h"
#include "ui/search/side_by_side.h"
#include "ui/session/session.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace cognate::ui {

class CardView;
class EmptyState;
class FamilyModel;
class Notice;

/// The library's families, and the table of the chosen one, in which its members are marked.
class FamiliesPage : public QWidget {
    Q_OBJECT

public:
    FamiliesPage(Session& session, std::shared_ptr<IndexCache> index);

    /// Does nothing if they have been found, or are being found, in the library as it is.
    void find();
    /// Chooses the family of a file, as soon as the families are known.
    void reveal(const QString& file);

Q_SIGNALS:
    void comparisonWanted(const std::vector<cognate::ui::ModelPair>& pairs, int chosen);

private:
    struct Found {
        std::shared_ptr<const SearchIndex> index;
        std::vector<ModelFamily> families;
    };

    QWidget* newMemberPane();
    [[nodiscard]] QStringList selectedFiles() const;
    void listFamilies();
    void showWanted();
    void showChosen();
    void offerActions();
    void compare();
    void exportTables();

    Session& m_session;
    std::shared_ptr<IndexCache> m_index;
    std::optional<std::vector<LibraryEntry>> m_examined;
    std::shared_ptr<const Found> m_found; ///< Null while they are being looked for.
    QString m_wanted;
    QAction* m_findAgain;
    QList<QAction*> m_onMembers;
    Notice* m_notice;
    QLabel* m_summary;
    QLabel* m_caption;
    CardView* m_cards;
    QTableView* m_members;
    FamilyModel* m_model;
    EmptyState* m_state = nullptr;
    Job m_finding;
    Job m_tabling;
    Job m_writing;
};

} // namespace cognate::ui
