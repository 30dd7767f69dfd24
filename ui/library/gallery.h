#pragma once

#include "ui/common/card.h"
#include "ui/library/model_table.h"
#include "ui/session/session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QStackedWidget;

namespace cognate::ui {

class CardView;
class EmptyState;
class FilterBar;

/// The library's models as thumbnails or as a table, filtered and sorted.
class Gallery : public QWidget {
    Q_OBJECT

public:
    explicit Gallery(Session& session);

    /// An empty string shows all folders.
    void showFolder(const QString& folder);

private:
    QWidget* newTools();
    void addMenus();
    [[nodiscard]] QStringList selectedFiles() const;
    void sort(Listing::Order order, bool reversed);
    void refresh();
    void showModels(const ShownModels& models);
    void explainEmptiness(bool anyInFolder);
    static Card cardOf(const ListedModel& model, Mark mark);

    Session& m_session;
    Listing m_listing;
    QString m_folder;
    bool m_isBehind = false; ///< The library has changed while the models were being chosen.
    FilterBar* m_filters;
    QLabel* m_count;
    QComboBox* m_order;
    QAction* m_reverse;
    CardView* m_cards;
    ModelTable* m_table;
    QStackedWidget* m_views;
    EmptyState* m_state;
    Job m_choosing;
};

} // namespace cognate::ui
