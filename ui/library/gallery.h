#pragma once

#include "ui/common/card.h"
#include "ui/session/session.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace cognate::ui {

class CardView;
class EmptyState;

/// The library's models as thumbnails, under a text filter.
class Gallery : public QWidget {
    Q_OBJECT

public:
    explicit Gallery(Session& session);

    /// An empty string shows all folders.
    void showFolder(const QString& folder);

private:
    void refresh();
    void explainEmptiness(bool anyInFolder);
    static Card cardOf(const LibraryEntry& entry);

    Session& m_session;
    QString m_folder;
    QLineEdit* m_filter;
    QLabel* m_count;
    CardView* m_cards;
    EmptyState* m_state;
};

} // namespace cognate::ui
