#pragma once

#include "core/search/duplicates.h"
#include "ui/search/index_cache.h"
#include "ui/search/side_by_side.h"
#include "ui/session/session.h"

#include <QWidget>

class QLabel;

namespace cognate::ui {

class CardView;
class EmptyState;
struct Card;

/// The library's groups of identical, mirrored and scaled parts.
class DuplicatesPage : public QWidget {
    Q_OBJECT

public:
    DuplicatesPage(Session& session, std::shared_ptr<IndexCache> index);

    /// Does nothing if they have been found, or are being found, in the library as it is.
    void find();

Q_SIGNALS:
    void comparisonWanted(const std::vector<cognate::ui::ModelPair>& pairs, int chosen);

private:
    static QString nameOf(Sameness relation);
    void showGroups(std::vector<DuplicateGroup> groups);
    void listGroups();
    void exportGroups();
    void compareFrom(const Card& card);

    Session& m_session;
    std::shared_ptr<IndexCache> m_index;
    std::optional<std::vector<LibraryEntry>> m_examined;
    std::vector<DuplicateGroup> m_groups;
    bool m_awaited = false;
    QAction* m_findAgain;
    QLabel* m_summary;
    CardView* m_cards;
    EmptyState* m_state;
    Job m_job;
    Job m_writing;
};

} // namespace cognate::ui
